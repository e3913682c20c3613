"""The design of beams whose axial force differs from case to case."""

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.core.arrays import Array
from rcxl.core.record import Record
from rcxl.members.beam.design import design_beams, needed_steel
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import areas_of


def needed_under_both(beams: BeamMembers, greatest_N: Array) -> Free:
    """Find the steel that each section needs and is not given, under its own axial force or under `greatest_N`."""
    needed = needed_steel(beams)
    if not (greatest_N > beams.N).any():
        return needed
    compressed = needed_steel(beams.replace(N=greatest_N))
    return needed.replace(bottom=needed.bottom | compressed.bottom, top=needed.top | compressed.top)


def design_under_both(rec: Record, beams: BeamMembers, greatest_N: Array, free: Free) -> BeamMembers:
    """Choose steel for the beams' own axial force, which is their least, and for a `greatest_N` that makes a column.

    A smaller compression only helps, so it asks for nothing more.
    """
    chosen = design_beams(rec, beams, free)
    compressed = beams.replace(N=greatest_N)
    twice = np.unique(beams.member[compressed.as_column & (greatest_N > beams.N)])
    if not twice.size:
        return chosen
    rows = np.flatnonzero(np.isin(beams.member, twice))
    part = rec.part(twice)
    as_columns = design_beams(part, compressed.of_members(twice), free.take(rows))
    heavier = {
        name: _heavier(getattr(chosen, name)[rows], getattr(as_columns, name)) for name in ("bottom", "top", "bars2")
    }
    # The stirrups are chosen again, as the heavier bars may lie at another depth.
    for_both = design_beams(
        part, beams.of_members(twice), free.take(rows), first_bars=lambda _, bare, __: bare.replace(**heavier)
    )
    steel = {name: getattr(chosen, name).copy() for name in free.masks}
    for name, values in steel.items():
        values[rows] = getattr(for_both, name)
    return chosen.replace(**steel)


def _heavier(bars: Array, others: Array) -> Array:
    """Take in each section the bars that have the greater area."""
    return np.where(areas_of(others) > areas_of(bars), others, bars)

"""Bars and stirrups for the beams of a frame."""

from math import isnan

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import RATIO
from rcxl.core.record import Column, Record, Table
from rcxl.members.beam.model import BeamMembers
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.structures.building import DEAD, Analysis, labels
from rcxl.structures.span_bars import designed_spans, span_table
from rcxl.structures.span_sections import Hinging, Reinforcement, Run
from rcxl.structures.sway import Stability
from rcxl.structures.verdicts import list_earthquake, rests_on

#: The beams' bars are chosen for a column whose ties are inside this distance of its far face.
_BEHIND_THE_TIES = 60.0


def designed_beams(
    rec: Record, analysis: Analysis, storeys: Stability, steel: Reinforcement, overstrength: float
) -> BeamMembers:
    """Every beam's sections with their steel, floor by floor. `overstrength` is NaN if it is not known."""
    building, magnifier = analysis.building, storeys.on_floors
    clause = rules.cite(rec.basis, "magnified beams")
    rec.step("", "Magnifier on each floor's beams", magnifier.max(1), RATIO, "from the storey below or above", clause)
    beams, sway = building.beams, np.nan_to_num(magnifier.T, nan=1)
    rigid = np.pad(beams.pinned == 0, ((0, 0), (0, 1)))
    run = Run(
        b=beams.b.ravel(),
        h=beams.h.ravel(),
        bf=beams.bf.ravel(),
        hf=beams.hf.ravel(),
        supports=building.supports,
        continues=(rigid[:, :-1] & rigid[:, 1:]).ravel(),
        support=np.where(beams.pinned.ravel() > 0, "simple", "end"),
        g=building.g.ravel(),
        q=building.q.ravel(),
        dead=analysis.on_beams(DEAD),
        category=building.category,
        hinging=_hinging(analysis, overstrength * sway) if rules.seismic_beams.find(rec.basis) else None,
    )
    return designed_spans(rec, analysis.spans, analysis.beam_combinations(sway), run, steel)


def _hinging(analysis: Analysis, overstrong_sway: Array) -> Hinging:
    """Without an earthquake load, the gravity loads that act with one are taken as unfactored."""
    building, factors = analysis.building, analysis.factors
    shaken = np.flatnonzero(factors.quake)
    dead, live = (factors.dead[shaken], factors.live[shaken]) if shaken.size else np.ones((2, 1))
    overstrong = [] if isnan(overstrong_sway[0, 0]) else analysis.beam_combinations(overstrong_sway)
    widths = building.columns.b
    rigid = np.pad(building.beams.pinned == 0, ((0, 0), (1, 1)))
    ending = ~np.column_stack([rigid[:, :-2].ravel(), rigid[:, 2:].ravel()])
    return Hinging(
        framed=building.beams.pinned.ravel() == 0,
        column=np.minimum(widths[:, :-1], widths[:, 1:]).ravel(),
        gravity=(dead.max() * building.g + live.max() * building.q).ravel(),
        least_gravity=dead.min() * building.g.ravel(),
        overstrong=[overstrong[k] for k in shaken] if overstrong else [],
        room=np.where(ending, np.column_stack(building.supports[:2]) - _BEHIND_THE_TIES, np.inf),
    )


def frame_beams(rec: Record, analysis: Analysis, storeys: Stability, beams: BeamMembers) -> Table:
    """For each designed beam: its forces, its steel, their utilisation and its verdict."""
    building = analysis.building
    unstable = np.isnan(storeys.on_floors).any(1).repeat(len(building.bays))

    def in_frame(members: Checklist) -> None:
        members.failed(
            type_named("Sway", subject="storey magnifier"),
            unstable,
            "a storey beside it is unstable: enlarge the columns or beams",
        )
        rests_on(members, "Stability index", "stability index")
        rests_on(members, "Support moments", "support moment")
        members.unchecked(type_named("Axial force"), "a floor is taken to carry it")
        list_earthquake(members, bool(building.E.any()))
        if code := rules.seismic_joints.find(rec.basis):
            long = ~exceeds(code.LONG_SPAN, analysis.spans.length)
            members.unchecked(
                type_named("Vertical earthquake"), "a span this long may need its own modal analysis", long
            )

    names = labels("B", building.g.shape)
    return [Column("Beam", names), *span_table(rec, beams, in_frame, "Beam", names)]

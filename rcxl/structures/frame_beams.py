"""Bars and stirrups for the beams of a frame."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import RATIO
from rcxl.core.record import Column, Record, Table
from rcxl.members.beam.axial import AXIAL_FORCE
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.structures.building import DEAD, Analysis, labels
from rcxl.structures.span_bars import designed_spans
from rcxl.structures.span_results import span_table
from rcxl.structures.span_sections import Hinging, Reinforcement, SpanRun
from rcxl.structures.sway import Stability
from rcxl.structures.verdicts import list_earthquake, rests_on

STOREY_SWAY = CheckType("Sway", subject="storey magnifier")
VERTICAL_EARTHQUAKE = CheckType("Vertical earthquake")

#: The beams' bars are chosen for a column whose ties are inside this distance of its far face.
_BEHIND_THE_TIES = 60.0


def designed_beams(
    rec: Record, analysis: Analysis, storeys: Stability, steel: Reinforcement, overstrength: float
) -> BeamMembers:
    """Give every beam's sections with their steel, floor by floor. `overstrength` is NaN if it is not known."""
    building = analysis.building
    beams = building.beams
    largest = storeys.on_floors.max(axis=1)
    clause = rules.cite(rec.basis, "magnified beams")
    rec.step("", "Magnifier on each floor's beams", largest, RATIO, "from the storey below or above", clause)
    sway = np.nan_to_num(storeys.on_floors.T, nan=1)
    rigid = beams.pinned == 0
    hinging = None
    if rules.seismic_beams.find(rec.basis):
        hinging = _hinging(analysis, sway, overstrength)
    run = SpanRun(
        b=beams.b.ravel(),
        h=beams.h.ravel(),
        bf=beams.bf.ravel(),
        hf=beams.hf.ravel(),
        supports=building.supports,
        continues=(rigid & _in_next_bay(rigid)).ravel(),
        support=np.where(rigid, "end", "simple").ravel(),
        g=building.g.ravel(),
        q=building.q.ravel(),
        dead=analysis.on_beams(DEAD),
        category=building.category,
        hinging=hinging,
    )
    return designed_spans(rec, analysis.spans, analysis.beam_combinations(sway), run, steel)


def _in_next_bay(flags: Array) -> Array:
    """Give each beam the flag of the beam to its right; False in the last bay."""
    return np.pad(flags[:, 1:], ((0, 0), (0, 1)))


def _in_bay_before(flags: Array) -> Array:
    """Give each beam the flag of the beam to its left; False in the first bay."""
    return np.pad(flags[:, :-1], ((0, 0), (1, 0)))


def _hinging(analysis: Analysis, sway: Array, overstrength: float) -> Hinging:
    """Gather what a seismic code asks of the beams. Without an earthquake load, gravity loads are unfactored."""
    building = analysis.building
    factors = analysis.factors
    with_earthquake = np.flatnonzero(factors.quake)
    on_dead = factors.dead[with_earthquake] if with_earthquake.size else np.ones(1)
    on_live = factors.live[with_earthquake] if with_earthquake.size else np.ones(1)
    overstrong = []
    if not np.isnan(overstrength):
        combinations = analysis.beam_combinations(overstrength * sway)
        overstrong = [combinations[k] for k in with_earthquake]

    rigid = building.beams.pinned == 0
    widths = building.columns.b
    supports = building.supports
    room_at_left = np.where(_in_bay_before(rigid).ravel(), np.inf, supports.left - _BEHIND_THE_TIES)
    room_at_right = np.where(_in_next_bay(rigid).ravel(), np.inf, supports.right - _BEHIND_THE_TIES)
    return Hinging(
        framed=rigid.ravel(),
        column=np.minimum(widths[:, :-1], widths[:, 1:]).ravel(),
        gravity=(on_dead.max() * building.g + on_live.max() * building.q).ravel(),
        least_gravity=on_dead.min() * building.g.ravel(),
        overstrong=overstrong,
        room=np.column_stack([room_at_left, room_at_right]),
    )


def frame_beams(rec: Record, analysis: Analysis, storeys: Stability, beams: BeamMembers) -> Table:
    """Give for each designed beam its forces, its steel, their utilisation and its verdict."""
    building = analysis.building
    unstable = np.isnan(storeys.on_floors).any(axis=1).repeat(len(building.bays))

    def check_in_frame(members: Checklist) -> None:
        """List what the frame as a whole says of each beam."""
        members.failed(STOREY_SWAY, unstable, "a storey beside it is unstable: enlarge the columns or beams")
        rests_on(members, "Stability index", "stability index")
        rests_on(members, "Support moments", "support moment")
        members.unchecked(AXIAL_FORCE, "a floor is taken to carry it")
        list_earthquake(members, bool(building.E.any()))
        if code := rules.seismic_joints.find(rec.basis):
            long = ~exceeds(code.LONG_SPAN, analysis.spans.length)
            members.unchecked(VERTICAL_EARTHQUAKE, "a span this long may need its own modal analysis", long)

    names = labels("B", building.g.shape)
    return [Column("Beam", names), *span_table(rec, beams, check_in_frame, "Beam", names)]

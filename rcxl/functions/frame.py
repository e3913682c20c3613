"""A regular plane frame: its forces, reactions and drifts, and the cases that govern its members."""

from typing import Any, NamedTuple

import numpy as np

from rcxl.analysis.frame import EndForces
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE, LENGTH, MOMENT, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.functions._building import analyse_with_patterns, loaded_building
from rcxl.functions._frame_arguments import COMBINED_FRAME, EXAMPLE, FRAME, E
from rcxl.functions._given import by_argument_name
from rcxl.structures import column_demands
from rcxl.structures.building import (
    DEAD,
    EARTHQUAKE,
    LATERAL,
    LIVE,
    QUAKE,
    UPLIFT,
    Analysis,
    Building,
    joint_sways,
    labels,
)
from rcxl.structures.span_forces import span_forces

_FRAME_WITH_E = (*FRAME, E)


class _MemberForces(NamedTuple):
    """The forces along the columns or the beams, with an element for each member and load case."""

    N: Array
    V_start: Array
    V_end: Array
    M_start: Array
    M_middle: Array
    M_end: Array


@worksheet(*_FRAME_WITH_E, result=TABLE, category="Frames", example=f'FRAME_FORCES({EXAMPLE}, "TS500")')
def FRAME_FORCES(rec: Record, *given: Any) -> Table:
    """Unfactored forces in every member of a plane frame, under dead load, full live load and lateral load.

    "C2-1" is the column of storey 2 on line 1, and "B2-1" the beam of floor 2 in bay 1. Members
    start at the bottom or the left, and forces are at the centres of the joints. Compression is
    positive. A moment is positive with tension under a beam or on the right of a column, and shear
    is the slope of the moment. Uplift and E, where they are given, are further cases.
    """
    building = loaded_building(rec, by_argument_name(_FRAME_WITH_E, given))
    analysis = Analysis(rec, building)
    cases = _cases_by_name(building)
    places = np.array(list(cases.values()))
    columns = _member_forces(analysis.columns, building.heights[:, None, None], w=0.0)
    beams = _member_forces(analysis.beams, building.bays[:, None], w=analysis.solution.w)

    def down_the_table(in_columns: Array, in_beams: Array) -> Array:
        """One force for the columns and then for the beams, each case by case."""
        return np.concatenate([in_columns[..., places], in_beams[..., places]], axis=None)

    members = labels("C", building.Pg.shape) + labels("B", building.g.shape)
    return [
        Column("Member", [member for member in members for _ in cases]),
        Column("Case", list(cases) * len(members)),
        Column("N", down_the_table(columns.N, beams.N), FORCE),
        Column("V start", down_the_table(columns.V_start, beams.V_start), FORCE),
        Column("V end", down_the_table(columns.V_end, beams.V_end), FORCE),
        Column("M start", down_the_table(columns.M_start, beams.M_start), MOMENT),
        Column("M middle", down_the_table(columns.M_middle, beams.M_middle), MOMENT),
        Column("M end", down_the_table(columns.M_end, beams.M_end), MOMENT),
    ]


@worksheet(*_FRAME_WITH_E, result=TABLE, category="Frames", example=f'FRAME_REACTIONS({EXAMPLE}, "TS500")')
def FRAME_REACTIONS(rec: Record, *given: Any) -> Table:
    """Unfactored reactions at the bases of a plane frame, under dead load, full live load and lateral load.

    They act on the frame: H to the right, R upwards and M anticlockwise.
    """
    building = loaded_building(rec, by_argument_name(_FRAME_WITH_E, given))
    columns = Analysis(rec, building).columns
    cases = _cases_by_name(building)
    places = np.array(list(cases.values()))
    # The columns of the lowest storey stand on the bases.
    N = columns.N[0][:, places].ravel()
    M_base = columns.start[0][:, places].ravel()
    M_top = columns.end[0][:, places].ravel()
    lines = len(building.bays) + 1
    return [
        Column("Line", np.arange(1, lines + 1).repeat(len(cases))),
        Column("Case", list(cases) * lines),
        Column("H", (M_base - M_top) / building.heights[0], FORCE),
        Column("R", N, FORCE),
        Column("M", -M_base, MOMENT),
    ]


@worksheet(*FRAME, result=TABLE, category="Frames", example=f'FRAME_DRIFT({EXAMPLE}, "ACI318-19")')
def FRAME_DRIFT(rec: Record, *given: Any) -> Table:
    """First-order sway of a plane frame under unfactored loads: a row for each storey, from the lowest.

    The movements are those of the left joint on top of the storey, to the right, under dead load,
    full live load, lateral load and all three. The drift is the storey's largest on any line under
    the lateral load alone; the ratio is that over the storey's height.
    """
    building = loaded_building(rec, by_argument_name(FRAME, given))
    heights = building.heights
    sways = joint_sways(rec, building)
    dead = sways.dead[1:, 0]
    live = sways.live[1:, 0]
    lateral = sways.lateral[1:, 0]
    drift = abs(sways.lateral[1:] - sways.lateral[:-1]).max(1)
    return [
        Column("Storey", np.arange(1.0, len(heights) + 1)),
        Column("Level", np.add.accumulate(heights), LENGTH),
        Column("Dead", dead, SIZE),
        Column("Live", live, SIZE),
        Column("Lateral", lateral, SIZE),
        Column("Total", dead + live + lateral, SIZE),
        Column("Drift", drift, SIZE),
        Column("Drift ratio", drift / heights),
    ]


@worksheet(*COMBINED_FRAME, result=TABLE, category="Frames", example=f'FRAME_BEAMS({EXAMPLE}, "TS500")')
def FRAME_BEAMS(rec: Record, *given: Any) -> Table:
    """First-order design moments and shears of a plane frame's beams at the column faces: a row for each beam.

    They are the worst over the code's combinations, lateral load both ways, and every arrangement
    of live load on the whole frame. The columns are as in BEAM_FACES; the faces are those of the
    columns below.
    """
    analysis = analyse_with_patterns(rec, by_argument_name(COMBINED_FRAME, given))
    forces = span_forces(rec, analysis.spans, analysis.beam_combinations(), analysis.building.supports)
    return [Column("Beam", labels("B", analysis.building.g.shape)), *forces.columns()]


@worksheet(*COMBINED_FRAME, result=TABLE, category="Frames", example=f'FRAME_COLUMNS({EXAMPLE}, "ACI318-19")')
def FRAME_COLUMNS(rec: Record, *given: Any) -> Table:
    """The combinations and live-load patterns that govern each column of a plane frame, ready for the magnifier.

    Each column has five rows: largest N, large N with large M (the greatest |M| + 0.4 h N), largest
    M, least N with large M (the greatest |M| − 0.4 h N) and least N. Mns is from gravity load and Ms
    from lateral load; both are first order, at the joints' centres, and positive with tension on the
    right, so that ends of one sign mean single curvature. The pattern marks each floor's loaded bays ■.
    Under EC2, Hi is the frame's imperfection, whose moments are in Ms.
    """
    analysis = analyse_with_patterns(rec, by_argument_name(COMBINED_FRAME, given))
    building = analysis.building
    demands, (column, combination, weighting) = column_demands.governing_picks(analysis)
    Mns_bottom, Mns_top = demands.gravity[:, column, combination, weighting]
    Ms_bottom, Ms_top = demands.lateral[:, column, combination, weighting]
    storey = column // (len(building.bays) + 1)
    V = ((Mns_top + Ms_top) - (Mns_bottom + Ms_bottom)) / building.heights[storey]
    column_names = labels("C", building.Pg.shape)
    combination_names = analysis.factors.names
    return [
        Column("Column", [column_names[k] for k in column]),
        Column("Governs", list(column_demands.AIMS) * len(column_names)),
        Column("Combination", [combination_names[k] for k in combination]),
        Column("N", demands.N[column, combination, weighting], FORCE),
        Column("N dead", demands.sustained[column, combination, weighting], FORCE),
        Column("Mns bottom", Mns_bottom, MOMENT),
        Column("Mns top", Mns_top, MOMENT),
        Column("Ms bottom", Ms_bottom, MOMENT),
        Column("Ms top", Ms_top, MOMENT),
        Column("V", V, FORCE),
        Column("Pattern", column_demands.patterns(analysis, demands, column, combination, weighting)),
    ]


def _cases_by_name(building: Building) -> dict[str, int]:
    """The unfactored load cases that the tables list, each with its place among those that were analysed."""
    cases = {"dead": DEAD, "live": LIVE, "lateral": LATERAL}
    if building.uplift:
        cases["uplift"] = UPLIFT
    if building.E.any() and building.lateral != EARTHQUAKE:
        cases[EARTHQUAKE] = QUAKE
    return cases


def _member_forces(ends: EndForces, length: Array, w: "Array | float") -> _MemberForces:
    """The shears and the moment at the middle, by statics from the end moments and the line load."""
    from_moments = (ends.end - ends.start) / length
    from_load = w * length / 2
    return _MemberForces(
        N=ends.N,
        V_start=from_moments + from_load,
        V_end=from_moments - from_load,
        M_start=ends.start,
        M_middle=(ends.start + ends.end) / 2 + from_load * length / 4,
        M_end=ends.end,
    )

"""A regular plane frame, from the sway check to the bars of every member."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Argument, ratio
from rcxl.catalogue.callouts import ANY_BAR, STIRRUP
from rcxl.catalogue.common import CMIN_DUR, CODE, COVER, DC, EXPOSURE, FY, PARTITIONS, callout, size
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.codes import rules
from rcxl.core.arrays import or_blank
from rcxl.core.quantities import FORCE, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.functions._building import analyse_with_patterns, loaded_building, show_combinations
from rcxl.functions._frame_arguments import COMBINED_FRAME, EXAMPLE, FOR_COMBINATIONS, OPTIONAL, REQUIRED
from rcxl.functions._given import by_argument_name
from rcxl.functions._reinforcement import STEEL, TRANSVERSE_FY, beam_reinforcement
from rcxl.structures.building import Analysis
from rcxl.structures.column_bars import frame_columns
from rcxl.structures.column_cases import Detail
from rcxl.structures.frame_beams import designed_beams, frame_beams
from rcxl.structures.frame_joints import frame_joints
from rcxl.structures.sway import storey_stability


def _for_joints(argument: Argument) -> Argument:
    """An argument of FRAME_BEAM_BARS as FRAME_COLUMN_BARS takes it, to design the beams again."""
    return argument.but(
        help=f"TBDY, for the joints: the beams' {argument.name}, as given to FRAME_BEAM_BARS"
    ).optional()


_SIZES = (
    callout("sizes", "").but(help='Bar sizes to choose from, such as "Ø16+Ø20"; the usual ones if left out').optional()
)
_OVERSTRENGTH = ratio(
    "D", "TBDY: the overstrength factor, which caps the capacity shears; no cap if left out", 1, 3
).optional()
_CROSS_BEAMS = size(
    "cross", "TBDY: width of the beams that cross the frame on both sides; without them no joint is confined", 100
).optional(0)
_BEAMS = (
    *REQUIRED,
    COVER,
    FY,
    CODE,
    *OPTIONAL,
    *STEEL,
    EXPOSURE,
    PARTITIONS,
    *FOR_COMBINATIONS,
    CMIN_DUR,
    _OVERSTRENGTH,
)
_COLUMNS = (
    *REQUIRED,
    DC,
    FY,
    CODE,
    *OPTIONAL,
    TRANSVERSE_FY,
    _SIZES,
    EXPOSURE,
    *FOR_COMBINATIONS,
    CMIN_DUR,
    _OVERSTRENGTH,
    _for_joints(COVER),
    _for_joints(STIRRUP),
    _for_joints(ANY_BAR),
    _for_joints(PARTITIONS),
    _CROSS_BEAMS,
)


@worksheet(*COMBINED_FRAME, result=TABLE, category="Frames", example=f'FRAME_STABILITY({EXAMPLE}, "ACI318-19")')
def FRAME_STABILITY(rec: Record, *given: Any) -> Table:
    """The stability index of each storey of a plane frame, whether it sways, and its sway magnifier.

    The index is the largest over the combinations, with live load everywhere. V and the mean drift are those of
    the unfactored lateral load; under EC2 the drift is with the design modulus. The frame is "braced" up to an index
    of 0.05 (0.09 under EC2), otherwise "sway", or "unstable" past a magnifier of 2.5 (2.41 under TS 500). The
    magnifier is the largest that any moment takes. Under EC2 it has the nominal stiffness with creep, unless
    stiffness is given.
    """
    analysis = Analysis(rec, loaded_building(rec, by_argument_name(COMBINED_FRAME, given)))
    show_combinations(rec, analysis)
    stability = storey_stability(rec, analysis)
    storeys = np.arange(len(stability.N))
    worst = stability.indices.argmax(1)
    unstable = np.isnan(stability.magnifier).any(1)
    magnified = analysis.factors.swaying | rules.slenderness(rec.basis).MAGNIFIES_GRAVITY
    magnifier = np.where(magnified, stability.magnifier, 1).max(1)
    combination_names = analysis.factors.names
    return [
        Column("Storey", storeys + 1),
        Column("Combination", [combination_names[k] for k in worst]),
        Column("ΣN", stability.N[storeys, worst], FORCE),
        Column("V", stability.shear, FORCE),
        Column("Drift", stability.drift, SIZE),
        Column("Index", stability.indices[storeys, worst]),
        Column("Frame", np.select([unstable, stability.sways], ["unstable", "sway"], "braced").tolist()),
        Column("Magnifier", or_blank(np.where(unstable, np.nan, magnifier))),
    ]


@worksheet(*_COLUMNS, result=TABLE, category="Frames", example=f'FRAME_COLUMN_BARS({EXAMPLE}, 50, "S420", "TS500")')
def FRAME_COLUMN_BARS(rec: Record, *given: Any) -> Table:
    """Magnified moments, bars and utilisation of every column of a plane frame: a row for each column.

    Every combination is checked with the live-load patterns that can govern, as braced or sway
    by FRAME_STABILITY; the row shows the worst. Bars lie as in SEC_RECT, and the utilisation
    is COL_RATIO's. Av/s is the steel that shear needs, and Ties meet that and the code's rules.
    Out of the frame's plane a column is taken as braced over its storey, under the minimum eccentricity.
    Check is "OK", or "FAIL:" and why, by all of COL_CHECK's list; four columns give its scope. Where no bars
    are enough, the row shows the most that fit.

    Under TBDY 2018 with an earthquake load, each row also has the joint on top of its column, by JOINT_CHECK. The
    beams are designed first, as by FRAME_BEAM_BARS, and the columns are then made stronger than them.
    """
    inputs = by_argument_name(_COLUMNS, given)
    analysis = _analyse_for_design(rec, inputs)
    stability = storey_stability(rec, analysis)
    overstrength = inputs["D"][0]
    cover_assumed = np.isnan(inputs["cover"][0])
    if cover_assumed:
        inputs["cover"] = rules.detailing(rec.basis).usual_cover(rec.silent(), inputs["exposure"], np.zeros(1))
    steel = beam_reinforcement(inputs)

    joints = None
    if rules.seismic_joints.find(rec.basis) is not None and analysis.building.E.any():
        beams = designed_beams(rec.silent(), analysis, stability, steel, overstrength)
        joints = frame_joints(rec, analysis, beams, inputs["cross"][0])
    detail = Detail(
        dc=inputs["dc"][0],
        fy=steel.fy,
        fyw=steel.fyw,
        sizes=inputs["sizes"][0],
        exposure=steel.exposure,
        cmin_dur=steel.cmin_dur,
        overstrength=overstrength,
        beams_assumed=joints is not None and cover_assumed,
    )
    return frame_columns(rec, analysis, stability, detail, joints)


@worksheet(*_BEAMS, result=TABLE, category="Frames", example=f'FRAME_BEAM_BARS({EXAMPLE}, 25, "S420", "TS500")')
def FRAME_BEAM_BARS(rec: Record, *given: Any) -> Table:
    """Bars, stirrups and utilisation of every beam of a plane frame: a row for each beam, as in BEAM_BARS.

    The forces are those of FRAME_BEAMS, with the lateral load's part magnified as in the columns
    beside a storey that sways. Axial force in the beams is not counted. Under TBDY 2018 the stirrups are for the
    capacity shear too, which V/Vr then includes.
    """
    inputs = by_argument_name(_BEAMS, given)
    analysis = _analyse_for_design(rec, inputs)
    stability = storey_stability(rec, analysis)
    beams = designed_beams(rec, analysis, stability, beam_reinforcement(inputs), inputs["D"][0])
    return frame_beams(rec, analysis, stability, beams)


def _analyse_for_design(rec: Record, inputs: Mapping[str, Any]) -> Analysis:
    """Analyse the frame, and note an earthquake load that comes without a seismic code."""
    analysis = analyse_with_patterns(rec, inputs)
    without_seismic_code = bool(analysis.building.E.any()) and rules.seismic_columns.find(rec.basis) is None
    rec.note(without_seismic_code, "no seismic code's rules for ductile detailing are applied")
    return analysis

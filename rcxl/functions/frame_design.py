"""A regular plane frame, from the sway check to the bars of every member."""

from collections.abc import Sequence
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
from rcxl.functions._building import ARGUMENTS, EXAMPLE, MORE, OPTIONAL, REQUIRED, analysed, combined
from rcxl.functions._reinforcement import STEEL, reinforcement
from rcxl.structures.building import Analysis
from rcxl.structures.column_bars import frame_columns
from rcxl.structures.column_cases import Detail
from rcxl.structures.frame_beams import designed_beams, frame_beams
from rcxl.structures.frame_joints import frame_joints
from rcxl.structures.span_sections import Reinforcement
from rcxl.structures.sway import Stability, stability

_SIZES = (
    callout("sizes", "").but(help='Bar sizes to choose from, such as "Ø16+Ø20"; the usual ones if left out').optional()
)
_OVERSTRENGTH = ratio(
    "D", "TBDY: the overstrength factor, which caps the capacity shears; no cap if left out", 1, 3
).optional()
_BEAMS = (*REQUIRED, COVER, FY, CODE, *OPTIONAL, *STEEL, EXPOSURE, PARTITIONS, *MORE, CMIN_DUR, _OVERSTRENGTH)
_COLUMNS = (
    *(*REQUIRED, DC, FY, CODE, *OPTIONAL, STEEL[0], _SIZES, EXPOSURE, *MORE, CMIN_DUR, _OVERSTRENGTH),
    *(
        argument.but(help=f"TBDY, for the joints: the beams' {argument.name}, as given to FRAME_BEAM_BARS").optional()
        for argument in (COVER, STIRRUP, ANY_BAR, PARTITIONS)
    ),
    size(
        "cross", "TBDY: width of the beams that cross the frame on both sides; without them no joint is confined", 100
    ).optional(0),
)


@worksheet(*ARGUMENTS, *MORE, result=TABLE, category="Frames", example=f'FRAME_STABILITY({EXAMPLE}, "ACI318-19")')
def FRAME_STABILITY(rec: Record, *given: Any) -> Table:
    """The stability index of each storey of a plane frame, whether it sways, and its sway magnifier.

    The index is the largest over the combinations, with live load everywhere. V and the mean drift are those of
    the unfactored lateral load; under EC2 the drift is with the design modulus. The frame is "braced" up to an index
    of 0.05 (0.09 under EC2), otherwise "sway", or "unstable" past a magnifier of 2.5 (2.41 under TS 500). The
    magnifier is the largest that any moment takes.
    """
    analysis = analysed(rec, given)
    combined(rec, analysis)
    found, factors = stability(rec, analysis), analysis.factors
    storeys, worst = np.arange(len(found.N)), found.indices.argmax(1)
    unstable = np.isnan(found.magnifier).any(1)
    magnified = factors.swaying | rules.slenderness(rec.basis).MAGNIFIES_GRAVITY
    magnifier = np.where(magnified, found.magnifier, 1).max(1)
    return [
        Column("Storey", storeys + 1),
        Column("Combination", [factors.names[k] for k in worst]),
        Column("ΣN", found.N[storeys, worst], FORCE),
        Column("V", found.shear, FORCE),
        Column("Drift", found.drift, SIZE),
        Column("Index", found.indices[storeys, worst]),
        Column("Frame", np.select([unstable, found.sways], ["unstable", "sway"], "braced").tolist()),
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
    analysis, storeys, named = _prepared(rec, _COLUMNS, given)
    steel, joints = _beam_steel(rec, named), None
    jointed = rules.seismic_joints.find(rec.basis) is not None and bool(analysis.building.E.any())
    if jointed:
        beams = designed_beams(rec.silent(), analysis, storeys, steel, named["D"][0])
        joints = frame_joints(rec, analysis, beams, named["cross"][0])
    detail = Detail(
        dc=named["dc"][0],
        fy=steel.fy,
        fyw=steel.fyw,
        sizes=named["sizes"][0],
        exposure=steel.exposure,
        cmin_dur=steel.cmin_dur,
        overstrength=named["D"][0],
        beams_assumed=jointed and np.isnan(named["cover"][0]),
    )
    return frame_columns(rec, analysis, storeys, detail, joints)


@worksheet(*_BEAMS, result=TABLE, category="Frames", example=f'FRAME_BEAM_BARS({EXAMPLE}, 25, "S420", "TS500")')
def FRAME_BEAM_BARS(rec: Record, *given: Any) -> Table:
    """Bars, stirrups and utilisation of every beam of a plane frame: a row for each beam, as in BEAM_BARS.

    The forces are those of FRAME_BEAMS, with the lateral load's part magnified as in the columns
    beside a storey that sways. Axial force in the beams is not counted. Under TBDY 2018 the stirrups are for the
    capacity shear too, which V/Vr then includes.
    """
    analysis, storeys, named = _prepared(rec, _BEAMS, given)
    beams = designed_beams(rec, analysis, storeys, _beam_steel(rec, named), named["D"][0])
    return frame_beams(rec, analysis, storeys, beams)


def _prepared(
    rec: Record, arguments: Sequence[Argument], given: tuple[Any, ...]
) -> tuple[Analysis, Stability, dict[str, Any]]:
    """The analysis, its sway check, and the arguments by name."""
    named = dict(zip((argument.name for argument in arguments if argument is not CODE), given, strict=True))
    analysis = analysed(rec, tuple(named[argument.name] for argument in (*REQUIRED, *OPTIONAL, *MORE)), patterns=True)
    plain = bool(analysis.building.E.any()) and rules.seismic_columns.find(rec.basis) is None
    rec.note(plain, "no seismic code's rules for ductile detailing are applied")
    return analysis, stability(rec, analysis), named


def _beam_steel(rec: Record, named: dict[str, Any]) -> Reinforcement:
    """With no cover given, the beams have the code's usual one."""
    cover = named["cover"]
    if np.isnan(cover[0]):
        cover = rules.detailing(rec.basis).usual_cover(rec.silent(), named["exposure"], np.zeros(1))
    names = "fc", "fy", "fyw", "stirrup", "bar", "exposure", "partitions", "cmin_dur"
    return reinforcement(cover, *(named[name] for name in names))

"""Axially loaded members, and the limits on a column's size, steel, spirals and ties."""

from typing import TYPE_CHECKING

import numpy as np

from rcxl.catalogue.arguments import Choice, Number
from rcxl.catalogue.common import (
    CODE,
    COLUMN_B,
    COLUMN_H,
    FC,
    FY,
    FYW,
    SECTION,
    UNITS,
    B,
    H,
    N,
    callout,
    length,
    size,
    steel_area,
)
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.errors import OUTSIDE, InputError
from rcxl.core.quantities import AREA, FORCE, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.materials.bars import US_TEN, names_us_ten
from rcxl.members.column import detailing

if TYPE_CHECKING:
    from rcxl.codes import topics

AG = Number("Ag", "Gross area of the section", AREA, 2500, 1e10, usual=(6e4, 2e6))
AST = steel_area("As", "All the longitudinal steel")
CORE = size("core", "Diameter of the core, to the outside of the spiral")
SPIRAL_BAR = steel_area("bar", "The spiral's bar", 10, 1300)
BARS = callout("bars", "The longitudinal bars")
COMPRESSION = N.but(help="Design axial compression", low=0)


def _largest_diameter(callouts: Array) -> Array:
    """The diameter of the largest bar in each callout."""
    return np.array([bars.largest for bars in callouts.tolist()])


def _smallest_diameter(callouts: Array) -> Array:
    """The diameter of the smallest bar in each callout."""
    return np.array([bars.smallest for bars in callouts.tolist()])


def _confinement_rules(rec: Record) -> "topics.Seismic":
    """The rules for a ductile column's confined zones. A code that has none is refused."""
    seismic = rules.seismic.find(rec.basis)
    if seismic:
        return seismic
    message = f"rcxl has no rules for seismic detailing under {rec.basis.title}: COL_TIE_SMAX gives the ties without it"
    raise InputError(message, OUTSIDE)


@worksheet(AG, AST, FC, FY, CODE, result=FORCE, category="Columns", example='COL_N0(160000, "8Ø20", 25, 420, "TS500")')
def COL_N0(rec: Record, Ag: Array, As: Array, fc: Array, fy: Array) -> Array:
    """Design squash load of a tied column, and a spiral column's first peak (φP0 under ACI, before its cap)."""
    return detailing.axial(rec, Ag, As, fc, fy).squash


@worksheet(
    AG, AST, FC, FY, CODE, result=FORCE, category="Columns", example='COL_NMAX(160000, "8Ø20", 25, 420, "ACI318-19")'
)
def COL_NMAX(rec: Record, Ag: Array, As: Array, fc: Array, fy: Array) -> Array:
    """Largest design compression that the code allows: ACI's φPn,max, or TS 500's 0.9 fcd Ac up to the squash load.

    Under EC2 it is the squash load, with no eccentricity. Under TBDY2018 it is 0.40 fck Ac, the limit for G + Q + E.
    """
    return detailing.largest_load(rec, Ag, As, fc, fy)


@worksheet(
    CORE,
    AST,
    SPIRAL_BAR,
    size("s", "Pitch of the spiral", 5),
    FC,
    FY,
    FYW,
    CODE,
    result=FORCE,
    category="Columns",
    example='COL_N0_SPIRAL(340, "8Ø16", "Ø10", 40, 25, 220, 220, "TS500 nominal")',
)
def COL_N0_SPIRAL(rec: Record, core: Array, As: Array, bar: Array, s: Array, fc: Array, fy: Array, fyw: Array) -> Array:
    """Second peak of a spiral column: the strength of its confined core after the shell spalls.

    It comes only at very large strains, so neither code designs on it. TS 500's material factors
    are applied; ACI has no φ for it, so code must say nominal.
    """
    return detailing.second_peak(rec, core=core, As=As, bar=bar, s=s, fc=fc, fy=fy, fyw=fyw)


@worksheet(AST, FY, CODE, result=FORCE, category="Columns", example='COL_NT("4Ø20", "S420", "TS500")')
def COL_NT(rec: Record, As: Array, fy: Array) -> Array:
    """Design strength of a member in axial tension, as a positive number."""
    return rules.columns(rec.basis).tension_strength(rec, As, fy)


@worksheet(AG, FC, CODE, result=FORCE, category="Columns", example='COL_NT_CRACK(90000, "C25", "TS500")')
def COL_NT_CRACK(rec: Record, Ag: Array, fc: Array) -> Array:
    """Axial tension that cracks a member, Ac fctd (TS 500) or Ac fctm (EC2)."""
    return rules.columns(rec.basis).cracking_load(rec, Ag, fc)


@worksheet(AG, FC, FY, CODE, result=AREA, category="Columns", example='COL_NT_ASMIN(90000, "C25", "S420", "TS500")')
def COL_NT_ASMIN(rec: Record, Ag: Array, fc: Array, fy: Array) -> Array:
    """Least steel with which a tension member outlasts cracking: 1.5 Ac fctk/fyk (TS 500), Ac fctm/fyk (EC2)."""
    return rules.columns(rec.basis).least_tension_steel(rec, Ag, fc, fy)


@worksheet(
    COMPRESSION,
    FC,
    FY,
    CODE,
    Choice(
        "rule", "TS 500 only; code if left out, which is seismic under TBDY2018", "code", "seismic", "preliminary"
    ).optional("code"),
    result=AREA,
    category="Columns",
    example='COL_AGMIN(2400, "C30", "S420", "TS500")',
)
def COL_AGMIN(rec: Record, N: Array, fc: Array, fy: Array, rule: Array) -> Array:
    """Least gross area of a column for its axial load.

    Under TS 500: N/(0.9 fcd); "seismic" is N/(0.40 fck) by TBDY 2018, for N under G + Q + E;
    "preliminary" is N/(0.75 fcd). Each has its least size. Under ACI: the area whose axial cap is N
    with 1% of steel.
    """
    if rules.seismic_columns.find(rec.basis):
        rec.refuse(rule == "preliminary", "rule is preliminary, which gives less than TBDY2018 allows: leave it out")
        rule = np.full_like(rule, "seismic")
    return rules.columns(rec.basis).least_area(rec, N, fc, fy, rule)


@worksheet(
    AG,
    CODE,
    steel_area("required", "TS 500 only: the steel that strength needs, to allow less than 1%", 1e-6).optional(),
    N.but(help='EC2 needs the design axial load, or "none"', low=1, words={"none": 0.0}).optional(),
    FY.but(help="EC2 needs the steel's yield strength, or its grade").optional(),
    result=AREA,
    category="Columns",
    example='COL_ASMIN(160000, "TS500")',
)
def COL_ASMIN(rec: Record, Ag: Array, required: Array, N: Array, fy: Array) -> Array:
    """Least longitudinal steel of a column: 1%. TS 500 allows down to 0.5% where that is 1.3 times the need.

    TBDY2018 does not allow that. EC2 asks for 0.2%, and 0.10 N/fyd.
    """
    return detailing.least_column_steel(rec, Ag, required, N, fy)


@worksheet(
    AG,
    CODE,
    Choice("zone", "Where in the column, clear of laps if left out", "clear", "lap").optional("clear"),
    result=AREA,
    category="Columns",
    example='COL_ASMAX(160000, "TS500")',
)
def COL_ASMAX(rec: Record, Ag: Array, zone: Array) -> Array:
    """Largest longitudinal steel of a column: 4% (6% at laps) under TS 500, 4% (8%) under EC2, 8% under ACI."""
    return detailing.most_column_steel(rec, Ag, zone == "lap")


@worksheet(
    AG, CORE, FC, FYW, CODE, result=RATIO, category="Columns", example='COL_SPIRAL_RHO(125664, 340, 25, 220, "TS500")'
)
def COL_SPIRAL_RHO(rec: Record, Ag: Array, core: Array, fc: Array, fyw: Array) -> Array:
    """Least volumetric ratio of a spiral."""
    return detailing.least_spiral_ratio(rec, Ag, core, fc, fyw)


@worksheet(
    SPIRAL_BAR,
    AG,
    CORE,
    FC,
    FYW,
    CODE,
    result=SIZE,
    category="Columns",
    example='COL_SPIRAL_PITCH("Ø10", 125664, 340, 25, 220, "TS500")',
)
def COL_SPIRAL_PITCH(rec: Record, bar: Array, Ag: Array, core: Array, fc: Array, fyw: Array) -> Array:
    """Largest pitch of a spiral that gives the least ratio, within the code's limits."""
    return detailing.spiral_pitch(rec, bar=bar, Ag=Ag, core=core, fc=fc, fyw=fyw)


@worksheet(
    Choice("shape", "The section; flanged is an I, T or L", "rectangular", "round", "flanged", "box"),
    CODE,
    result=SIZE,
    category="Columns",
    example='COL_HMIN("round", "TS500")',
)
def COL_HMIN(rec: Record, shape: Array) -> Array:
    """Least side, diameter or wall thickness of a column under TS 500, or the larger one under TBDY2018."""
    code = rules.seismic_columns.find(rec.basis) or rules.columns(rec.basis)
    least = code.least_size(rec, shape)
    message = (
        f"code is {rec.basis.title}, which has no such rule: it sets no least size of a column, "
        "so try one with COL_DESIGN"
    )
    rec.refuse(least == 0, message)
    return least


@worksheet(SECTION, UNITS, result=SIZE, category="Columns", example='COL_GAP(SEC_RECT(400, 400, "8Ø24", 40))')
def COL_GAP(rec: Record, section: Array) -> Array:
    """Clear distance between the two closest bars of a section."""
    sections = section.tolist()
    gap = np.array([shape.gap for shape in sections], dtype=float)
    layered = np.array([shape.layered for shape in sections])
    rec.refuse(layered, "section is in layers, which do not say where the bars lie across the width")
    rec.refuse(np.isinf(gap), "section has only one bar")
    return rec.step("", "Clear distance", gap, SIZE, "from the section: between centres, less the two radii")


@worksheet(BARS, CODE, result=SIZE, category="Columns", example='COL_GAPMIN("8Ø28", "TS500")')
def COL_GAPMIN(rec: Record, bars: Array) -> Array:
    """Least clear distance between a column's bars, with aggregate up to 30 mm, or 20 mm under EC2."""
    code = rules.columns(rec.basis)
    largest = _largest_diameter(bars)
    least = code.clear_spacing(rec.basis, largest)
    clause = rules.cite(rec.basis, "column bar spacing")
    rec.step("", "Least clear distance", least, SIZE, code.CLEAR_SPACING_FORMULA, clause, Ø=largest)
    return np.asarray(least)


@worksheet(BARS, CODE, result=SIZE, category="Columns", example='COL_TIE_SIZE("8Ø28", "TS500")')
def COL_TIE_SIZE(rec: Record, bars: Array) -> Array:
    """Least diameter of the ties round a column's bars."""
    return rules.ties(rec.basis).least_tie(rec, _largest_diameter(bars))


@worksheet(
    COLUMN_B,
    COLUMN_H,
    BARS,
    callout("tie", "").but(help='The tie\'s bar, such as "Ø10" or "#3"'),
    CODE,
    Choice("zone", "Part of the column, middle if left out", "middle", "end", "lap").optional("middle"),
    result=SIZE,
    category="Columns",
    example='COL_TIE_SMAX(400, 400, "8Ø24", "Ø8", "TS500", "end")',
)
def COL_TIE_SMAX(rec: Record, b: Array, h: Array, bars: Array, tie: Array, zone: Array) -> Array:
    """Largest spacing of a column's ties, by the detailing rules alone: shear may need them closer.

    "end" is the confined length of a highly ductile column by TBDY 2018, and "lap" is TS 500's
    rule over a lap splice, with TBDY's under TBDY2018. Under EC2, "end" is within the larger side of a beam or slab.
    ACI's hoops for special frames are not covered.
    """
    shorter_side = np.where(b > 0, np.minimum(b, h), h)
    smallest_bar = _smallest_diameter(bars)
    largest_bar = _largest_diameter(bars)
    tie_size = _smallest_diameter(tie)
    _refuse_unsuitable_tie(rec, tie, tie_size, largest_bar)

    in_middle = rules.ties(rec.basis).tie_spacing(rec, shorter_side, smallest_bar, tie_size)
    spacing = in_middle
    at_lap = zone == "lap"
    if at_lap.any():
        spacing = np.where(at_lap, _spacing_over_lap(rec, shorter_side, largest_bar, in_middle), spacing)
    at_end = zone == "end"
    if at_end.any():
        with rec.needed_in(at_end):
            spacing = np.where(at_end, _spacing_at_end(rec, shorter_side, smallest_bar, in_middle), spacing)
    return spacing


def _refuse_unsuitable_tie(rec: Record, tie: Array, tie_size: Array, largest_bar: Array) -> None:
    """Refuse a tie that is too thick to be meant, or too thin for the column's bars."""
    is_us_ten = np.array([names_us_ten(str(bars), rec.basis.units) for bars in tie.tolist()])
    rec.refuse(is_us_ten, f"tie: no stirrup or tie is that thick: {US_TEN}")
    least = rules.ties(rec.basis).least_tie(rec, largest_bar)
    rec.refuse(exceeds(least, tie_size), "tie is thinner than the {least} that these bars need", least=(least, SIZE))


def _spacing_over_lap(rec: Record, shorter_side: Array, largest_bar: Array, in_middle: Array) -> Array:
    """The largest spacing of ties over a lap splice, which is never more than in the middle of the column."""
    spacing = rules.ties(rec.basis).lap_tie_spacing(rec, shorter_side, largest_bar, in_middle)
    spacing = np.minimum(spacing, in_middle)
    seismic = rules.seismic_columns.find(rec.basis)
    if seismic:
        spacing = np.minimum(spacing, seismic.lap_tie_spacing(rec, shorter_side))
    return spacing


def _spacing_at_end(rec: Record, shorter_side: Array, smallest_bar: Array, in_middle: Array) -> Array:
    """The largest spacing of ties at a column's end: by the code's rule for ends, or else that of a confined zone."""
    code = rules.ties(rec.basis)
    if code.CLOSER_AT_ENDS:
        return code.end_spacing(rec, in_middle)
    return rules.seismic(rec.basis).end_tie_spacing(rec, shorter_side, smallest_bar)


@worksheet(
    COLUMN_B,
    COLUMN_H,
    length("ln", "Clear length"),
    CODE,
    result=SIZE,
    category="Columns",
    example='COL_CONFINED_LENGTH(400, 400, 3.5, "TS500")',
)
def COL_CONFINED_LENGTH(rec: Record, b: Array, h: Array, ln: Array) -> Array:
    """Length of the confined zone at each end of a ductile column, as a section size."""
    return _confinement_rules(rec).confined_length(rec, np.maximum(b, h), ln)


@worksheet(
    B,
    H,
    size("cover", "Cover to the outside of the ties", 5, 200),
    size("s", "Spacing of the ties", 25, 600),
    COMPRESSION,
    FC,
    FYW,
    CODE,
    result=AREA,
    category="Columns",
    example='COL_ASH(400, 400, 25, 100, 1500, "C30", "S420", "TS500")',
)
def COL_ASH(rec: Record, b: Array, h: Array, cover: Array, s: Array, N: Array, fc: Array, fyw: Array) -> Array:
    """Area of the tie legs that cross the width b in each set of the confined length, by TBDY 2018.

    The core is measured to the outside of the ties. Swap b and h for the other direction.
    """
    rec.refuse(np.minimum(b, h) <= 4 * cover, "cover = {cover} leaves almost no core", cover=(cover, SIZE))
    core_width = b - 2 * cover
    core_depth = h - 2 * cover
    formula = "(b − 2 cover) (h − 2 cover)"
    Ack = rec.step("Ack", "Core area", core_width * core_depth, AREA, formula, b=b, h=h, cover=cover)
    return _confinement_rules(rec).confining_steel(rec, N=N, Ac=b * h, Ack=Ack, bk=core_width, s=s, fc=fc, fyw=fyw)

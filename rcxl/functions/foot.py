"""Pad and strip footings."""

from typing import Any

import numpy as np

from rcxl.analysis.combinations import takes_service_factors
from rcxl.catalogue.arguments import Choice
from rcxl.catalogue.callouts import NO_BARS
from rcxl.catalogue.common import CMIN_DUR, CODE, FC, FY, UNITS
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.loads import CATEGORY, WIND
from rcxl.catalogue.spread import each
from rcxl.core.arrays import Array
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA_LOAD, LENGTH, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.functions._checks import check_table, spread
from rcxl.members.checks.outline import show_checks
from rcxl.members.checks.verdict import verdicts
from rcxl.members.footing import inputs as foot
from rcxl.members.footing.cases import CHARACTERISTIC, COMBINED, footing_cases
from rcxl.members.footing.check import check_footings
from rcxl.members.footing.design import Free, design_footings
from rcxl.members.footing.ground import greatest_contact
from rcxl.members.footing.model import FootingLoads, Footings, greatest_pressure
from rcxl.members.ground import arguments as _soil
from rcxl.structures.verdicts import clipped

CASE = Choice(
    "case",
    "Kind of load: unfactored, for rcxl to combine, or else already combined",
    *CHARACTERISTIC,
    *COMBINED,
    aliases={"G": "D", "dead": "D", "Q": "L", "live": "L", "wind": "W", "earthquake": "E", "snow": "S"}
    | {"SLS": "service", "ULS": "factored", "strength": "factored"},
)
_ARGUMENTS = (
    *(each(item) for item in (foot.N, foot.MX, foot.MY, CASE)),
    *(foot.C1, foot.C2, foot.COVER, FC, FY, CODE),
    *(item.optional() for item in (foot.B, foot.L, foot.H, foot.BARS_X, foot.BARS_Y, *foot.SOIL)),
    *(each(item).optional() for item in (foot.VX, foot.VY)),
    *(item.optional() for item in (foot.TOP, foot.ENDS, foot.DOWELS, foot.FC_COLUMN, _soil.PHI)),
    _soil.COHESION.optional(0),
    _soil.CU.optional(),
    *(item.optional(0) for item in (foot.EX, foot.EY)),
    *(item.optional() for item in (foot.SUPPORT, foot.EXPOSURE, CMIN_DUR, _soil.FS_SLIDING, _soil.FS_OVERTURNING)),
    *(WIND, CATEGORY),
)
_FORCES = ("N", "Mx", "My", "Vx", "Vy")
_EXAMPLE = (
    '({{900, 450}}, 0, {{40, 25}}, {{"D", "L"}}, 450, 450, 75, "C30", "S420", "ACI318-19", {}, 250, 18, 1.5, "none")'
)
_CHECKED = _EXAMPLE.format('2.7, 2.7, 600, "Ø16/125", "Ø16/125"')


@worksheet(
    foot.N.but(help="Vertical load on the soil, with the footing's own weight", low=1),
    foot.MX.but(help="Moment about x at the underside"),
    foot.MY.but(help="Moment about y at the underside"),
    *(foot.B.but(low=50, high=3e5), foot.L.but(low=50, high=3e5), UNITS),
    result=AREA_LOAD,
    category="Footings",
    example="FOOT_PRESSURE(1000, 400, 300, 2.5, 3)",
)
def FOOT_PRESSURE(rec: Record, N: Array, Mx: Array, My: Array, B: Array, L: Array) -> Array:
    """Greatest pressure under a rigid rectangle on soil that takes no tension. It is exact where the base lifts.

    Mx moves the load along L, and My along B. A load outside the base is refused.
    """
    ex = rec.step("ex", "Eccentricity along B", abs(My) / N, LENGTH, "|My|/N", My=My, N=N)
    ey = rec.step("ey", "Eccentricity along L", abs(Mx) / N, LENGTH, "|Mx|/N", Mx=Mx, N=N)
    for e, side, name in ((ex, B, "B"), (ey, L, "L")):
        message = f"the resultant is {{e}} from the centre, outside the base: enlarge {name} past {{least}}"
        rec.refuse(2 * e >= side * (1 - 1e-9), message, e=(e, LENGTH), least=(2 * e, LENGTH))
    return greatest_pressure(rec, N, ex, ey, B, L)[1]


def _footing(rec: Record, arguments: tuple[Any, ...]) -> tuple[Footings, Free, FootingLoads, list[str]]:
    """One footing, what it leaves to design, and its load cases with their names."""
    given = spread(rec, _ARGUMENTS, arguments)
    footing, free = foot.footings_of(rec, {name: values[:1] for name, values in given.items()})
    forces, kinds = np.nan_to_num([given[name] for name in _FORCES]), given["case"]
    service_wind = (kinds == "W").any() and takes_service_factors(rec.basis, given["wind"][0])
    return footing, free, *footing_cases(rec.basis, kinds, forces, bool(service_wind), given["category"][0] or "")


@worksheet(
    *_ARGUMENTS,
    result=TABLE,
    category="Footings",
    example="FOOT_CHECK" + _CHECKED,
    remembered=True,
)
def FOOT_CHECK(rec: Record, *given: Any) -> Table:
    """Every check of a pad or strip footing, as a table of check, demand, limit, unit, ratio, status and clause.

    It covers the soil's pressure, under EC2 its bearing resistance, sliding and overturning; bending, shear and
    punching; and bearing, dowels and anchorage. It needs B, h and bars_x. A pad's L is B if left out, and its bars_y
    are bars_x. The footing's weight is added to the loads. See RC_VERDICT.
    """
    footing, loads, names = _sized(rec, given)
    return check_table(rec, check_footings(rec, footing, loads), names)


def _sized(rec: Record, given: tuple[Any, ...]) -> tuple[Footings, FootingLoads, list[str]]:
    footing, free, loads, names = _footing(rec, given)
    message = "B, h and bars_x are needed to check a footing: FOOT_DESIGN chooses them"
    rec.refuse(free.B | free.h | free.bars_x, message, code=UNREADABLE)
    footing = footing.resized(L=np.where(free.L, footing.base.B, footing.base.L))
    bars_y = footing.bars_x.where(free.bars_y & ~footing.base.strip, footing.bars_y)
    return footing._replace(bars_y=bars_y), loads, names


@worksheet(
    *_ARGUMENTS, result=TABLE, category="Footings", example="FOOT_DESIGN" + _EXAMPLE.format(", , , , "), remembered=True
)
def FOOT_DESIGN(rec: Record, *given: Any) -> Table:
    """The footing that passes FOOT_CHECK, as a header and one row: B, L, h, its bars, ends, dowels and the verdict.

    What is given is kept, and the rest is chosen: the least plan for the soil, then the least thickness that needs no
    stirrups. Chosen dowels are the least for the axial load; give the column's bars as dowels to have those anchored.
    """
    footing, free, loads, names = _footing(rec, given)
    footing, dowels = design_footings(rec, footing, loads, free)
    (verdict,) = verdicts(show_checks(rec, check_footings(rec, footing, loads), names))
    base, units = footing.base, rec.basis.units
    stated = spread(rec, _ARGUMENTS, given)["dowels"][0]
    return [
        Column("B", base.B, LENGTH),
        Column("L", base.L, LENGTH),
        Column("h", base.h, SIZE),
        Column("Bars along x", footing.bars_x.texts(units)),
        Column("Bars along y", footing.bars_y.texts(units)),
        Column("Top bars", [footing.top.texts(units)[0] or NO_BARS]),
        Column("Ends", ["hooked" if footing.hooked[0] else "straight"]),
        Column("Dowels", [str(stated or dowels[0] or NO_BARS)]),
        Column("Check", [clipped(verdict.word)]),
    ]


@worksheet(*_ARGUMENTS, result=TABLE, category="Footings", example="FOOT_XY" + _CHECKED)
def FOOT_XY(rec: Record, *given: Any) -> Table:
    """Table of x, y and the soil's pressure at the corners of the part of a footing that bears, for drawing.

    It takes the arguments of FOOT_CHECK, and the service case with the greatest pressure; failing that, any case.
    x and y are from the footing's centre, and the first corner is repeated.
    """
    footing, loads, names = _sized(rec, given)
    case, x, y, pressure = greatest_contact(rec, footing.base, loads)
    return [
        Column("x", x, LENGTH),
        Column("y", y, LENGTH),
        Column("Pressure", pressure, AREA_LOAD),
        Column("Case", [names[case]] * len(x)),
    ]

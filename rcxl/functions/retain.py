"""Cantilever retaining walls."""

from rcxl.catalogue.function import worksheet
from rcxl.catalogue.inputs import Free
from rcxl.codes import allowable, rankine
from rcxl.core.arrays import Array
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA_LOAD, LENGTH, RATIO
from rcxl.core.record import Column, Record, Table
from rcxl.functions._members import chosen_columns, designed, member_function, tabulate_checks, verdict_columns
from rcxl.kinds.retaining import RETAINING
from rcxl.members.retaining.cases import retaining_case_names
from rcxl.members.retaining.inputs import PHI, SLOPE, RetainingWalls
from rcxl.members.retaining.pressures import service_pressures

_WALL = {"H": 4, "gamma": 18, "phi": 32, "cover": 50, "fc": "C30", "fy": "S420", "code": "ACI318-19"}
_WALL |= {"qa": 200, "friction": 0.55, "water": "none", "surcharge": 10, "cover_base": 75}
_SIZES = {"B": 2.8, "toe": 0.6, "t": 350, "hb": 400}
_BARS = {"stem_bars": "Ø16/150", "bottom": "Ø16/250", "top": "Ø16/150", "secondary": "Ø16/250"}


@worksheet(
    PHI.but(help="Angle of shearing resistance of the soil", low=1, high=60),
    SLOPE.optional(0).but(high=60),
    result=RATIO,
    category="Retaining walls",
    example="RETAIN_KA(30, 10)",
)
def RETAIN_KA(rec: Record, phi: Array, slope: Array) -> Array:
    """Rankine's coefficient of active earth pressure. On a vertical plane, Ka γ z acts parallel to the slope."""
    return rankine.active(rec, allowable.design_tangent(rec, phi, phi < 0), slope)


@member_function(RETAINING, "check", category="Retaining walls", example=_WALL | _SIZES | _BARS)
def RETAIN_CHECK(rec: Record, wall: RetainingWalls) -> Table:
    """Every check of a cantilever retaining wall, as a table of check, demand, limit, unit, ratio, status and clause.

    It covers the soil's pressure, under EC2 its bearing resistance, sliding and overturning, under Rankine's active
    pressure with surcharge and water; and the stem, the toe and the heel. Forces are those on a metre, or a foot. It
    needs B, toe, t, hb and stem_bars. See RC_VERDICT.
    """
    _require_sizes(rec, wall)
    return tabulate_checks(rec, RETAINING, wall)


def _require_sizes(rec: Record, wall: RetainingWalls) -> None:
    """Refuse a wall that still has to be designed."""
    free = Free.where_blank(wall)
    message = (
        'B, toe, t, hb and stem_bars are needed to check a wall: RETAIN_DESIGN chooses them. For no toe, give "none"'
    )
    rec.refuse(free.B | free.toe | free.t | free.hb | free.stem_bars, message, code=UNREADABLE)


@member_function(RETAINING, "design", category="Retaining walls", example=_WALL)
def RETAIN_DESIGN(rec: Record, wall: RetainingWalls) -> Table:
    """The wall that passes RETAIN_CHECK, as a header and one row: B, toe, t, hb, its bars, their ends and the verdict.

    What is given is kept, and the rest is chosen: the thinnest stem and base that need no stirrups and no more than
    0.8% of steel, and the narrowest base. It needs friction, and qa or under EC2 the strength of the soil below.
    """
    chosen = designed(rec, RETAINING, wall)
    return [*chosen_columns(rec, chosen), *verdict_columns(rec, RETAINING, chosen)]


@member_function(RETAINING, "check", category="Retaining walls", example=_WALL | _SIZES | _BARS, remembered=False)
def RETAIN_XY(rec: Record, wall: RetainingWalls) -> Table:
    """Table of the unfactored pressures on a wall, for drawing: under the base, and behind the heel's end.

    It takes the arguments of RETAIN_CHECK, and the case with the greatest pressure on the soil. x is from the tip of
    the toe, and z from the underside. Both pressures include the water's, and are straight between the three rows.
    """
    _require_sizes(rec, wall)
    service = service_pressures(rec, wall)
    case = retaining_case_names(rec.basis)[service.case]
    return [
        Column("x", service.below.positions, LENGTH),
        Column("Pressure below", service.below.pressures, AREA_LOAD),
        Column("z", service.behind.positions, LENGTH),
        Column("Pressure behind", service.behind.pressures, AREA_LOAD),
        Column("Case", [case] * len(service.below.positions)),
    ]

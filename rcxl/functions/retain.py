"""Cantilever retaining walls."""

from typing import Any

from rcxl.catalogue.common import CMIN_DUR, CODE, FC, FY
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.codes import allowable, rankine
from rcxl.core.arrays import Array
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA_LOAD, LENGTH, RATIO, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.functions._checks import check_table, spread
from rcxl.members.checks.outline import show_checks
from rcxl.members.checks.verdict import verdicts
from rcxl.members.ground import arguments as _soil
from rcxl.members.retaining import inputs as wall
from rcxl.members.retaining.check import check_walls
from rcxl.members.retaining.design import design_walls
from rcxl.members.retaining.ground import service_pressures
from rcxl.members.retaining.model import Walls, case_names
from rcxl.structures.verdicts import clipped

_ARGUMENTS = (
    *(wall.H, wall.GAMMA, wall.PHI, wall.COVER, FC, FY, CODE),
    *(
        item.optional()
        for item in (wall.B, wall.TOE, wall.T, wall.HB, wall.STEM, wall.BOTTOM, wall.TOP, wall.SECONDARY)
    ),
    *(item.optional() for item in (_soil.QA, _soil.FRICTION, wall.WATER)),
    *(item.optional(0) for item in (wall.SURCHARGE, wall.SLOPE, wall.DEAD)),
    *(item.optional() for item in (wall.COVER_BASE, wall.T_TOP, wall.ENDS, wall.DEPTH, wall.PHI_BASE, wall.GAMMA_BASE)),
    _soil.COHESION.optional(0),
    *(item.optional() for item in (_soil.CU, wall.PASSIVE, wall.RELIEF, wall.EXPOSURE, wall.EXPOSURE_BASE, CMIN_DUR)),
    *(item.optional() for item in (_soil.FS_SLIDING, _soil.FS_OVERTURNING)),
)
_EXAMPLE = '(4, 18, 32, 50, "C30", "S420", "ACI318-19", {}, 200, 0.55, "none", 10, , , 75)'.format
_CHECKED = _EXAMPLE('2.8, 0.6, 350, 400, "Ø16/150", "Ø16/250", "Ø16/150", "Ø16/250"')


@worksheet(
    wall.PHI.but(help="Angle of shearing resistance of the soil", low=1, high=60),
    wall.SLOPE.optional(0).but(high=60),
    result=RATIO,
    category="Retaining walls",
    example="RETAIN_KA(30, 10)",
)
def RETAIN_KA(rec: Record, phi: Array, slope: Array) -> Array:
    """Rankine's coefficient of active earth pressure. On a vertical plane, Ka γ z acts parallel to the slope."""
    return rankine.active(rec, allowable.design_tangent(rec, phi, phi < 0), slope)


@worksheet(
    *_ARGUMENTS,
    result=TABLE,
    category="Retaining walls",
    example="RETAIN_CHECK" + _CHECKED,
    remembered=True,
)
def RETAIN_CHECK(rec: Record, *given: Any) -> Table:
    """Every check of a cantilever retaining wall, as a table of check, demand, limit, unit, ratio, status and clause.

    It covers the soil's pressure, under EC2 its bearing resistance, sliding and overturning, under Rankine's active
    pressure with surcharge and water; and the stem, the toe and the heel. Forces are those on a metre, or a foot. It
    needs B, toe, t, hb and stem_bars. See RC_VERDICT.
    """
    return check_table(rec, check_walls(rec, _sized(rec, given)), case_names(rec.basis))


def _sized(rec: Record, given: tuple[Any, ...]) -> Walls:
    walls, free = wall.walls_of(rec.basis, spread(rec, _ARGUMENTS, given))
    message = "B, toe, t, hb and stem_bars are needed to check a wall: RETAIN_DESIGN chooses them"
    rec.refuse(free.B | free.toe | free.t | free.hb | free.stem, f'{message}. For no toe, give "none"', code=UNREADABLE)
    return walls


@worksheet(
    *_ARGUMENTS, result=TABLE, category="Retaining walls", example="RETAIN_DESIGN" + _EXAMPLE(", " * 7), remembered=True
)
def RETAIN_DESIGN(rec: Record, *given: Any) -> Table:
    """The wall that passes RETAIN_CHECK, as a header and one row: B, toe, t, hb, its bars, their ends and the verdict.

    What is given is kept, and the rest is chosen: the thinnest stem and base that need no stirrups and no more than
    0.8% of steel, and the narrowest base. It needs friction, and qa or under EC2 the strength of the soil below.
    """
    walls = design_walls(rec, *wall.walls_of(rec.basis, spread(rec, _ARGUMENTS, given)))
    (verdict,) = verdicts(show_checks(rec, check_walls(rec, walls), case_names(rec.basis)))
    outline, titles = walls.site.outline, ("Stem bars", "Bottom bars", "Top bars", "Secondary bars")
    return [
        Column("B", outline.B, LENGTH),
        Column("Toe", outline.toe if outline.toe[0] else ["none"], LENGTH),
        Column("t", outline.t, SIZE),
        Column("hb", outline.hb, SIZE),
        *(Column(title, bars.texts(rec.basis.units)) for title, bars in zip(titles, walls[1:5], strict=True)),
        Column("Ends", ["hooked" if walls.hooked[0] else "straight"]),
        Column("Check", [clipped(verdict.word)]),
    ]


@worksheet(*_ARGUMENTS, result=TABLE, category="Retaining walls", example="RETAIN_XY" + _CHECKED)
def RETAIN_XY(rec: Record, *given: Any) -> Table:
    """Table of the unfactored pressures on a wall, for drawing: under the base, and behind the heel's end.

    It takes the arguments of RETAIN_CHECK, and the case with the greatest pressure on the soil. x is from the tip of
    the toe, and z from the underside. Both pressures include the water's, and are straight between the three rows.
    """
    case, (x, below), (z, behind) = service_pressures(rec, _sized(rec, given).site)
    return [
        Column("x", x, LENGTH),
        Column("Pressure below", below, AREA_LOAD),
        Column("z", z, LENGTH),
        Column("Pressure behind", behind, AREA_LOAD),
        Column("Case", [case_names(rec.basis)[case]] * len(x)),
    ]

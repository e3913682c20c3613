"""Punching steel in plan, for drawing."""

import math
from typing import NamedTuple

import numpy as np

from rcxl.catalogue.callouts import LinkCallout
from rcxl.catalogue.common import UNITS
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.errors import InputError
from rcxl.core.quantities import SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.members.punching.arguments import C1, C2, POSITION, D
from rcxl.members.punching.inputs import SlabConnections
from rcxl.members.punching.perimeters import support_of
from rcxl.sections.cage import punching_legs, radial_legs
from rcxl.sections.control_perimeter import rounded_perimeter, spread_along
from rcxl.sections.outer_perimeter import outer_perimeter
from rcxl.sections.perimeter import Support

_STEEL = LinkCallout("steel", 'Legs in one line round the column, their size, and the lines\' spacing: "16L-Ø10/100"')
#: The points that draw a rounded perimeter.
OUTLINE_POINTS = 49
#: Without a design code, the first line and the outer perimeter lie this share of d from the face and the last line.
_USUAL_GAP = 0.5


class _SteelPlan(NamedTuple):
    """The x and y of each leg, and of the points of the perimeter outside the legs."""

    x: Array
    y: Array
    perimeter_x: Array
    perimeter_y: Array


@worksheet(
    C1,
    C2,
    D,
    _STEEL,
    SlabConnections.declared["lines"].argument.but(required=True),
    UNITS.but(help='Units: "SI" (the default), "US" or "MKS"; with the design code for its layout'),
    POSITION,
    result=TABLE,
    category="Punching",
    example='PUNCH_XY(400, 400, 250, "8L-Ø10/120", 2)',
)
def PUNCH_XY(rec: Record, c1: Array, c2: Array, d: Array, steel: Array, lines: Array, position: Array) -> Table:
    """Table of x and y of each leg or stud, and of the perimeter outside them, from the column's centre, for drawing.

    x lies along c1, and the free edges on the negative sides. The layout is that which PUNCH_CHECK takes under
    the same code: arms from the faces, or under EC2 legs evenly all round.
    """
    links = steel[0]
    if links is None or math.isnan(links.spacing):
        raise InputError('steel must give legs, size and spacing, as "16L-Ø10/100" does')
    column = support_of(c1, c2, position)
    code = rules.punching_steel.find(rec.basis)
    first = code.FIRST_LINE if code else _USUAL_GAP
    beyond = code.OUTER_LINE if code else _USUAL_GAP
    distances = first * d[0] + links.spacing * np.arange(int(lines[0]))
    reach = distances[-1] + beyond * d
    if code and code.RADIAL:
        plan = _all_round(rec, column, d, legs=links.legs, distances=distances, reach=reach)
    else:
        plan = _in_arms(rec, column, legs=links.legs, distances=distances, reach=reach)
    rows = max(len(plan.x), len(plan.perimeter_x))
    return [
        _filled_up("x", plan.x, rows),
        _filled_up("y", plan.y, rows),
        _filled_up("perimeter x", plan.perimeter_x, rows),
        _filled_up("perimeter y", plan.perimeter_y, rows),
    ]


def _all_round(rec: Record, column: Support, d: Array, *, legs: int, distances: Array, reach: Array) -> _SteelPlan:
    """Spread the legs evenly along lines at these distances from the face, inside a rounded perimeter."""
    outer = rounded_perimeter(column, d, reach)
    rec.step("uout", "Outer perimeter", outer.u, SIZE, "summed round the column")
    x, y = radial_legs(column, legs, distances)
    perimeter_x, perimeter_y = spread_along(outer, np.linspace(0, 1, OUTLINE_POINTS))
    return _SteelPlan(x=x, y=y, perimeter_x=perimeter_x, perimeter_y=perimeter_y)


def _in_arms(rec: Record, column: Support, *, legs: int, distances: Array, reach: Array) -> _SteelPlan:
    """Share the legs among arms from the faces, inside a perimeter that joins the arms' ends."""
    outer = outer_perimeter(column, reach)
    rec.step("uo", "Outer perimeter", outer.u, SIZE, "summed round the ends of the arms")
    x, y = punching_legs(column, legs, distances)
    centroid_x, centroid_y = outer.centroid
    return _SteelPlan(x=x, y=y, perimeter_x=outer.x[:, 0] + centroid_x, perimeter_y=outer.y[:, 0] + centroid_y)


def _filled_up(title: str, places: Array, rows: int) -> Column:
    """Give a column of coordinates, with empty cells below them."""
    empty = [None] * (rows - len(places))
    return Column(title, [*places.round(9).tolist(), *empty], SIZE)

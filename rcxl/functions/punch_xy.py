"""Punching steel in plan, for drawing."""

import math

import numpy as np

from rcxl.catalogue.callouts import LinkCallout
from rcxl.catalogue.common import UNITS
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.errors import InputError
from rcxl.core.quantities import SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.functions.punch_member import LINES
from rcxl.members.punching.arguments import C1, C2, POSITION, D
from rcxl.members.punching.perimeters import support
from rcxl.sections.cage import punching_legs, radial_legs
from rcxl.sections.control_perimeter import rounded_perimeter, spread_along
from rcxl.sections.outer_perimeter import outer_perimeter

STEEL = LinkCallout("steel", 'Legs in one line round the column, their size, and the lines\' spacing: "16L-Ø10/100"')
#: The points that draw a rounded perimeter.
OUTLINE_POINTS = 49


@worksheet(
    *(
        C1,
        C2,
        D,
        STEEL,
        LINES.but(required=True),
        UNITS.but(help='Units: "SI" (the default), "US" or "MKS"; with the design code for its layout'),
        POSITION,
    ),
    result=TABLE,
    category="Punching",
    example='PUNCH_XY(400, 400, 250, "8L-Ø10/120", 2)',
)
def PUNCH_XY(rec: Record, c1: Array, c2: Array, d: Array, steel: Array, lines: Array, position: Array) -> Table:
    """Table of x and y of each leg or stud, and of the perimeter outside them, from the column's centre, for drawing.

    x lies along c1, and the free edges on the negative sides. The layout is that which PUNCH_CHECK takes under
    the same code: arms from the faces, or under EC2 legs evenly all round.
    """
    links, column = steel[0], support(c1, c2, position)
    if links is None or math.isnan(links.spacing):
        raise InputError('steel must give legs, size and spacing, as "16L-Ø10/100" does')
    code = rules.punching_steel.find(rec.basis)
    first, beyond = (code.FIRST_LINE, code.OUTER_LINE) if code else (0.5, 0.5)
    distances = first * d[0] + links.spacing * np.arange(int(lines[0]))
    reach = distances[-1] + beyond * d
    if code and code.RADIAL:
        line = rounded_perimeter(column, d, reach)
        rec.step("uout", "Outer perimeter", line.u, SIZE, "summed round the column")
        places = [*radial_legs(column, links.legs, distances), *spread_along(line, np.linspace(0, 1, OUTLINE_POINTS))]
    else:
        outer = outer_perimeter(column, reach)
        rec.step("uo", "Outer perimeter", outer.u, SIZE, "summed round the ends of the arms")
        corners = outer.x[:, 0] + outer.centroid[0], outer.y[:, 0] + outer.centroid[1]
        places = [*punching_legs(column, links.legs, distances), *corners]
    rows = max(map(len, places))
    return [
        Column(name, [*values.round(9).tolist(), *[None] * (rows - len(values))], SIZE)
        for name, values in zip(("x", "y", "perimeter x", "perimeter y"), places, strict=True)
    ]

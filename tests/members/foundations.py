"""A footing and a wall to vary, and their tables by name."""

from typing import NamedTuple

import rcxl
from rcxl.catalogue.working import working
from rcxl.functions import find
from tests.catalogue.pencil import faults

PAD = {"N": 1500, "Mx": 0, "My": 0, "case": "factored", "c1": 400, "c2": 400, "cover": 75, "fc": 30, "fy": 420}
PAD |= {"code": "ACI318-19", "B": 2.5, "L": 2.5, "h": 591, "bars_x": "Ø16/150", "bars_y": "Ø16/150"}
EC, TS, STRIP = {"code": "EC2"}, {"code": "TS500"}, {"c2": "wall", "L": None, "N": 400, "c1": 300}
WALL = {"H": 4, "gamma": 18, "phi": 30, "cover": 50, "fc": 30, "fy": 420, "code": "ACI318-19", "B": 3, "toe": 0.8}
WALL |= {"t": 400, "hb": 400, "stem_bars": "Ø16/150", "bottom": "Ø16/200", "top": "Ø16/150", "qa": 200, "friction": 0.5}


class Row(NamedTuple):
    demand: float
    limit: float
    unit: str
    ratio: float
    status: str
    clause: str
    missing: str


def rows_of(name, given, worked=False):
    """With `worked`, the numbers of the working must give its values too."""
    function = find(name)
    if worked:
        assert not faults(working(function, [given.get(argument.name) for argument in function.arguments]))
    return {row[0]: Row(*row[1:]) for row in getattr(rcxl, name)(**given)[1:]}


def pad(worked=False, **changes):
    return rows_of("FOOT_CHECK", PAD | changes, worked)


def wall(worked=False, **changes):
    return rows_of("RETAIN_CHECK", WALL | changes, worked)


def failures(rows):
    return [name for name, row in rows.items() if row.status == "FAIL"]

"""Pad and strip footings."""

import numpy as np

from rcxl.catalogue.callouts import NO_BARS
from rcxl.catalogue.common import UNITS, force, moment
from rcxl.catalogue.function import worksheet
from rcxl.core.arrays import Array
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA_LOAD, LENGTH
from rcxl.core.record import Column, Record, Table
from rcxl.functions._members import chosen_columns, designed, member_function, tabulate_checks, verdict_columns
from rcxl.kinds.footing import FOOTING
from rcxl.members.footing.check import footings_and_loads
from rcxl.members.footing.ground import heaviest_contact
from rcxl.members.footing.inputs import SpreadFootings
from rcxl.members.ground.arguments import SIDE
from rcxl.members.ground.resultant import Resultant, contact_pressure

_LOADS = {"N": [900, 450], "Mx": 0, "My": [40, 25], "case": ["D", "L"]}
_COLUMN = {"c1": 450, "c2": 450, "cover": 75, "fc": "C30", "fy": "S420", "code": "ACI318-19"}
_SOIL = {"qa": 250, "gamma": 18, "depth": 1.5, "water": "none"}
_TO_DESIGN = _LOADS | _COLUMN | _SOIL
_TO_CHECK = _TO_DESIGN | {"B": 2.7, "L": 2.7, "h": 600, "bars_x": "Ø16/125", "bars_y": "Ø16/125"}


@worksheet(
    force("N", "Vertical load on the soil, with the footing's own weight").but(low=1),
    moment("Mx", "Moment about x at the underside"),
    moment("My", "Moment about y at the underside"),
    SIDE.but("B", "Side of the footing along x", low=50, high=3e5),
    SIDE.but("L", "Side of the footing along y", low=50, high=3e5),
    UNITS,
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
    _refuse_outside(rec, ex, B, "B")
    _refuse_outside(rec, ey, L, "L")
    return contact_pressure(rec, Resultant(V=N, ex=ex, ey=ey, B=B, L=L)).greatest


def _refuse_outside(rec: Record, e: Array, side: Array, name: str) -> None:
    """Refuse an eccentricity that reaches the edge of a side."""
    message = "the resultant is {e} from the centre, outside the base: enlarge {name} past {least}"
    rec.refuse(2 * e >= side * (1 - 1e-9), message, e=(e, LENGTH), name=name, least=(2 * e, LENGTH))


@member_function(FOOTING, "check", category="Footings", example=_TO_CHECK)
def FOOT_CHECK(rec: Record, footing: SpreadFootings) -> Table:
    """Every check of a pad or strip footing, as a table of check, demand, limit, unit, ratio, status and clause.

    It covers the soil's pressure, under EC2 its bearing resistance, sliding and overturning; bending, shear and
    punching; and bearing, dowels and anchorage. It needs B, h and bars_x. A pad's L is B if left out, and its bars_y
    are bars_x. The footing's weight is added to the loads. See RC_VERDICT.
    """
    return tabulate_checks(rec, FOOTING, _fully_sized(rec, footing))


def _fully_sized(rec: Record, entries: SpreadFootings) -> SpreadFootings:
    """Let a pad be along y as it is along x, unless it says otherwise; and refuse one that is still to be designed."""
    is_pad = ~entries.is_strip
    entries = entries.replace(
        L=np.where(is_pad & entries.left_out("L"), entries.B, entries.L),
        bars_y=entries.bars_x.where(is_pad & entries.left_out("bars_y"), entries.bars_y),
    )
    footing, _ = footings_and_loads(rec, entries)
    message = "B, h and bars_x are needed to check a footing: FOOT_DESIGN chooses them"
    rec.refuse(footing.left_out("B") | footing.left_out("h") | footing.left_out("bars_x"), message, code=UNREADABLE)
    return entries


@member_function(FOOTING, "design", category="Footings", example=_TO_DESIGN)
def FOOT_DESIGN(rec: Record, footing: SpreadFootings) -> Table:
    """The footing that passes FOOT_CHECK, as a header and one row: B, L, h, its bars, ends, dowels and the verdict.

    What is given is kept, and the rest is chosen: the least plan for the soil, then the least thickness that needs no
    stirrups. Chosen dowels are the least for the axial load; give the column's bars as dowels to have those anchored.
    """
    chosen = designed(rec, FOOTING, footing)
    return [*chosen_columns(rec, chosen.first_rows(), none=NO_BARS), *verdict_columns(rec, FOOTING, chosen)]


@member_function(FOOTING, "check", category="Footings", example=_TO_CHECK, remembered=False)
def FOOT_XY(rec: Record, entries: SpreadFootings) -> Table:
    """Table of x, y and the soil's pressure at the corners of the part of a footing that bears, for drawing.

    It takes the arguments of FOOT_CHECK, and the service case with the greatest pressure; failing that, any case.
    x and y are from the footing's centre, and the first corner is repeated.
    """
    entries = _fully_sized(rec, entries)
    footing, loads = footings_and_loads(rec, entries)
    contact = heaviest_contact(rec, footing, loads)
    return [
        Column("x", contact.x, LENGTH),
        Column("y", contact.y, LENGTH),
        Column("Pressure", contact.pressure, AREA_LOAD),
        Column("Case", [entries.cases.names()[contact.case]] * len(contact.x)),
    ]

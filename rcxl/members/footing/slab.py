"""The forces in a footing's slab: its cantilevers, and its punching. Sagging puts the bottom bars in tension."""

from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, take
from rcxl.core.peaks import worst_reach
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.spaced_bars import Layer
from rcxl.members.footing.model import FootingLoads, Footings, Standing, greatest_pressure, stood
from rcxl.sections.contact import Contact, contact, outer_forces
from rcxl.sections.foundation import PunchingZone, Use
from rcxl.sections.perimeter import Support
from rcxl.sections.strip import Strip

Axis: TypeAlias = Literal["x", "y"]
AXES: tuple[Axis, Axis] = ("x", "y")
_SIDES = np.array([[1.0], [-1.0]])
#: The places of the shear and the moment in what `outer_parts` gives.
SHEAR, BENDING = 0, 1


class Span(NamedTuple):
    """A footing along one axis: its bottom bars that way, and its two cantilevers, towards + and −.

    The cantilevers run to the critical section for moment, and `clear` is the lesser distance from a face to an edge.
    """

    axis: Axis
    strip: Strip
    bars: Layer
    side: Array
    column: Array
    cantilevers: Array
    clear: Array
    #: Where it spans at all: a strip footing does not along y.
    spans: Mask

    @property
    def d(self) -> Array:
        return self.strip.depth(self.bars.diameter)


class Pressed(NamedTuple):
    """The soil's pressure under a case, and the weight `w` that acts against it. It is NaN if there is no balance."""

    case: Standing
    soil: Contact

    def along(self, axis: Axis) -> Contact:
        return self.soil if axis == "x" else self.soil.turned()


def spans_of(footings: Footings) -> tuple[Span, Span]:
    """The bars along the longer side lie lowest: those along x in a square, and in a strip."""
    base, column, (c1, c2) = footings.base, footings.column, footings.column.sides
    x_lowest = base.strip | (base.B >= base.L)
    bars_x, bars_y = footings.bars_x, footings.bars_y

    def span(axis: Axis, bars: Layer, below: Array, sides: tuple[Array, Array], c: Array, offset: Array) -> Span:
        strip = Strip(sides[1], base.h, footings.cover + below, footings.fc, footings.fy)
        cantilevers = (sides[0] - np.where(column.masonry, c / 2, c)) / 2 - _SIDES * offset
        clear = (sides[0] - np.where(column.round, column.c1, c)) / 2 - abs(offset)
        spans = ~base.strip | (axis == "x")
        return Span(axis, strip, bars, sides[0], c, np.where(spans, cantilevers, 0), clear, spans)

    return (
        span("x", bars_x, np.where(x_lowest, 0, bars_y.diameter), (base.B, base.L), c1, base.ex),
        span("y", bars_y, np.where(x_lowest, bars_x.diameter, 0), (base.L, base.B), c2, base.ey),
    )


def top_strip(footings: Footings, span: Span) -> Strip:
    """The top bars are taken to be in the inner layer both ways."""
    return span.strip._replace(cover=footings.cover + footings.top.diameter)


def strength_cases(rec: Record, footings: Footings, loads: FootingLoads) -> tuple[Array, Pressed]:
    """The cases that the slab must carry, with the pressure in each. A twin differs only where the base lifts."""
    rows = np.flatnonzero(loads.serve(Use.STRENGTH) & ~loads.twin)
    case = stood(rec.trial(len(rows)), footings.base, loads, rows)
    after = rows[case.lifts & (rows + 1 < len(loads.twin))] + 1
    if (twins := after[loads.twin[after]]).size:
        rows = np.r_[rows, twins]
        case = stood(rec.trial(len(rows)), footings.base, loads, rows)
    return rows, Pressed(
        case, contact(np.where(case.inside, case.V, np.nan), case.ex, case.ey, case.base.B, case.base.L)
    )


def pressed(rec: Record, footings: Footings, loads: FootingLoads, governing: Array) -> Pressed:
    """With its working, under one case for each member."""
    case = stood(rec, footings.base, loads, governing)
    V = np.where(case.inside, case.V, np.nan)
    return Pressed(case, greatest_pressure(rec, V, case.ex, case.ey, case.base.B, case.base.L)[0])


def outer_parts(under: Pressed, axis: Axis, reach: Array) -> tuple[Array, Array]:
    """The net upward force within `reach` of each edge, and its moment about that part's inner side."""
    soil, weight = under.along(axis), under.case.w * under.along(axis).L
    force, moment = np.array(
        [outer_forces(soil, side, own) for side, own in zip((1, -1), reach, strict=True)]
    ).swapaxes(0, 1)
    return force - weight * reach, moment - weight * reach**2 / 2


def worst_sections(under: Pressed, axis: Axis, reach: Array, part: int, sense: int) -> Array:
    """From each edge to where the `SHEAR` or the `BENDING` is greatest, upward (`sense` 1) or downward (−1).

    That is the critical section at `reach`, unless the net pressure changes its sign on the way there.
    """
    soil, w = under.along(axis), under.case.w

    def towards(side: int, own: Array) -> Array:
        def force(at: Array, rows: Array) -> Array:
            bearing = outer_forces(take(soil, rows), side, at)[part]
            return sense * (bearing - w[rows] * soil.L[rows] * (at, at**2 / 2)[part])

        # The pressure on the centre line is at most the mean across the width.
        lightest = soil.at(side * (soil.B / 2 - own * (sense > 0)), 0)
        return worst_reach(force, own, (sense * side * soil.slope_x > 0) & (lightest < w))

    return np.array([towards(1, reach[0]), towards(-1, reach[1])])


def greatest_force(under: Pressed, axis: Axis, reach: Array, part: int, sense: int = 1) -> Array:
    """In each case, the greatest of either cantilever at its `worst_sections`; negative if it is reversed."""
    sections = worst_sections(under, axis, reach, part, sense)
    return (sense * outer_parts(under, axis, sections)[part]).max(0)


def shear_reach(rec: Record, span: Span, d: Values) -> Array:
    """From each edge to the critical section for shear."""
    return np.maximum(span.cantilevers - rules.footings(rec.basis).SHEAR_DISTANCE * d, 0)


def _shown_part(rec: Record, under: Pressed, span: Span, side: Array, reach: Array) -> Terms:
    """Write the mean net pressure at both ends of the outer part of one cantilever, where it is linear."""
    soil, w = under.along(span.axis), under.case.w
    sign = 1 - 2 * side
    half = abs(soil.slope_y) * soil.L / 2
    edge, inner = (soil.centre + soil.slope_x * sign * (soil.B / 2 - distance) for distance in (0, reach))
    linear = np.minimum(edge, inner) >= half
    for symbol, where, value in (("pe", "edge", edge), ("ps", "section", inner)):
        formula = "q − w; q is the soil's mean pressure across the width there"
        net = np.where(linear, value - w, np.nan)
        rec.step(symbol, f"Net pressure at the {where}", net, AREA_LOAD, formula, q=(value, AREA_LOAD))
    return {"b": (soil.L, LENGTH), "pe": (edge - w, AREA_LOAD), "ps": (inner - w, AREA_LOAD)}


def _shown_cantilever(rec: Record, span: Span, side: Array, masonry: Mask) -> Array:
    a = span.cantilevers[side, np.arange(len(side))]
    own = "B" if span.axis == "x" else "L"
    offset = span.cantilevers.mean(0) - a
    terms: Terms = {own: span.side, "c": (span.column, LENGTH), "e": (-offset, LENGTH)}
    formula = f"({own} − c)/2 | ({own} − c)/2 + e; the column is off the centre"
    formula = formula.replace("− c)", "− c/2)") if masonry[0] else formula
    clause = rules.cite(rec.basis, "masonry section" if masonry.any() else "footing section")
    return rec.step("a", "Cantilever", a, LENGTH, formula, clause, **terms)


def design_moment(rec: Record, under: Pressed, span: Span, masonry: Mask, sense: int) -> Array:
    """The greater sagging (`sense` 1) or hogging (−1) of the two cantilevers, as a magnitude."""
    reach = worst_sections(under, span.axis, span.cantilevers, BENDING, sense)
    force, moment = outer_parts(under, span.axis, reach)
    side = np.nan_to_num(sense * moment).argmax(0)
    worst = side, np.arange(len(side))
    a = reach[worst]
    if (a < _shown_cantilever(rec, span, side, masonry)).any():
        rec.step("a", "From the edge to the greatest moment", a, LENGTH, "solved for: there is no shear there")
    terms = _shown_part(rec, under, span, side, a)
    terms |= _soil_terms(under, span, force[worst], moment[worst], a)
    linear, lifted = "b a² (2 pe + ps)/6", "R z − w b a²/2"
    if sense < 0:
        linear, lifted = f"−{linear}", "w b a²/2 | w b a²/2 − R z"
    formula = f"{linear} | {lifted}; the soil in contact gives R at z from the section | 0"
    return rec.step("Md", "Moment at the section", np.maximum(sense * moment[worst], 0), MOMENT, formula, **terms)


def _soil_terms(under: Pressed, span: Span, force: Array, moment: Array, reach: Array) -> Terms:
    weight = under.case.w * span.strip.b * reach
    soil = force + weight
    return {"R": (soil, FORCE), "z": ((moment + weight * reach / 2) / soil, LENGTH)}


def design_shear(rec: Record, under: Pressed, span: Span, masonry: Mask, d: Array, sense: int) -> Array:
    """The greater upward (`sense` 1) or downward (−1) shear at the two critical sections, as a magnitude."""
    reach = worst_sections(under, span.axis, shear_reach(rec, span, d), SHEAR, sense)
    force, moment = outer_parts(under, span.axis, reach)
    side = np.nan_to_num(sense * force).argmax(0)
    worst = side, np.arange(len(side))
    _shown_cantilever(rec, span, side, masonry)
    formula = "a − d ≥ 0" if rules.footings(rec.basis).SHEAR_DISTANCE else "a; shear is taken at the face"
    formula += " | solved for: there is no net pressure there"
    rec.step("av", "From the edge to the section", reach[worst], LENGTH, formula, d=(d, LENGTH))
    terms = _shown_part(rec, under, span, side, reach[worst])
    terms |= _soil_terms(under, span, force[worst], moment[worst], reach[worst])
    linear, lifted = ("b av (pe + ps)/2", "R − w b av") if sense > 0 else ("−b av (pe + ps)/2", "w b av − R")
    formula = f"{linear} | {lifted}; R is from the soil in contact | 0"
    return rec.step("Vd", "Shear at the section", np.maximum(sense * force[worst], 0), FORCE, formula, **terms)


def punching_zones(rec: Record, footings: Footings, spans: tuple[Span, Span]) -> PunchingZone:
    """Each member's, as yet without loads."""
    column, (x, y) = footings.column, spans
    terms: Terms = {"dx": x.d, "dy": y.d}
    d = rec.step("d", "Mean effective depth", (x.d + y.d) / 2, SIZE, "(dx + dy)/2", **terms)
    rho = np.sqrt(x.bars.steel(1) / x.d * y.bars.steel(1) / y.d)
    support = Support(column.c1, column.c2, column.round, np.zeros(len(d), dtype=int))
    none, room = np.zeros_like(d), np.minimum(x.clear, y.clear)
    return PunchingZone(support, d, rho, footings.fc, N=none, M1=none, M2=none, p=none, room=room)


def loaded_zones(rec: Record, zones: PunchingZone, under: Pressed) -> PunchingZone:
    """The pressure at the column's centre is taken all over the zone, where a lifting base would give more.

    A column that pulls has the top face in tension, whose bars are not counted.
    """
    case, loads = under.case, under.case.loads
    gross = under.soil.at(case.base.ex, case.base.ey)
    formula = "q − w; q is the soil's pressure under the column"
    p = rec.step("p", "Net pressure round the column", gross - case.w, AREA_LOAD, formula, q=(gross, AREA_LOAD))
    own = take(zones, loads.member)
    return own._replace(rho=np.where(loads.N < 0, 0, own.rho), N=loads.N, M1=loads.My, M2=loads.Mx, p=p)


def edge_clearance(rec: Record, footings: Footings, spans: tuple[Span, Span]) -> tuple[Array, Array]:
    """What a column off the centre needs to its nearer edge, for a closed perimeter to govern; and what it has."""
    d = (spans[0].d + spans[1].d) / 2
    near = np.array([span.clear for span in spans])
    far = near + 2 * abs(np.array([footings.base.ex, footings.base.ey]))
    needed = np.where(footings.base.strip, 0, np.minimum(d, far / 2))
    worst = (needed - near).argmax(0), np.arange(len(d))
    formula = "min(d, a/2); a runs to the farther edge"
    return rec.step("", "Least distance to the edge", needed[worst], SIZE, formula, d=d, a=far[worst]), near[worst]

"""The shear and the moment in the cantilevers of a footing's slab.

A `reach` runs inwards from an edge. An array of them has a row for the + side and one for the − side, and a column for
each case. A `sense` is that of the net load: upward, which sags the slab, or downward, which hogs it.
"""

from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, take
from rcxl.core.peaks import worst_reach
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT
from rcxl.core.record import Record, Terms
from rcxl.members.footing.pressure import SlabPressure
from rcxl.members.footing.spans import FootingSpan, PlanAxis
from rcxl.sections.contact import Contact, outer_forces

UPWARD = 1
DOWNWARD = -1

_Effect: TypeAlias = Literal["shear", "moment"]


class NetForces(NamedTuple):
    """The net upward force on the slab outside a section, and its moment about that section."""

    shear: Array
    moment: Array

    def of(self, effect: _Effect) -> Array:
        """Give the one or the other."""
        return self.shear if effect == "shear" else self.moment


class _WorseSide(NamedTuple):
    """Of each case's two cantilevers, that with the greater force: its row, its worst section and the forces there."""

    row: Array
    reach: Array
    shear: Array
    moment: Array


def _net_forces_on_side(soil: Contact, w: Array, side: int, reach: Array) -> NetForces:
    """Work out the forces within `reach` of the edge on the + or the − `side`, less those of the weight `w`."""
    force, moment = outer_forces(soil, side, reach)
    weight = w * soil.L
    return NetForces(force - weight * reach, moment - weight * reach**2 / 2)


def net_forces(pressure: SlabPressure, axis: PlanAxis, reach: Array) -> NetForces:
    """Work out the forces within `reach` of both edges."""
    soil = pressure.along(axis)
    plus = _net_forces_on_side(soil, pressure.w, 1, reach[0])
    minus = _net_forces_on_side(soil, pressure.w, -1, reach[1])
    return NetForces(np.array([plus.shear, minus.shear]), np.array([plus.moment, minus.moment]))


def _worst_sections(pressure: SlabPressure, axis: PlanAxis, reach: Array, effect: _Effect, sense: int) -> Array:
    """Find the reach from each edge at which a force is greatest in a `sense`.

    That is the critical section at `reach`, unless the net pressure changes its sign on the way there.
    """
    soil = pressure.along(axis)
    w = pressure.w

    def on_side(side: int, critical: Array) -> Array:
        """Search the cantilever on the + or the − side."""

        def force_at(tried: Array, rows: Array) -> Array:
            """Work out the force in some of the cases."""
            return sense * _net_forces_on_side(take(soil, rows), w[rows], side, tried).of(effect)

        # The pressure on the centre line is at most the mean across the width.
        lightest_at = soil.B / 2 - critical if sense == UPWARD else soil.B / 2
        may_turn = (sense * side * soil.slope_x > 0) & (soil.at(side * lightest_at, 0) < w)
        return worst_reach(force_at, critical, may_turn)

    return np.array([on_side(1, reach[0]), on_side(-1, reach[1])])


def _greatest(pressure: SlabPressure, axis: PlanAxis, reach: Array, effect: _Effect, sense: int) -> Array:
    """Work out in each case the greater force of the two cantilevers; negative if both act the other way."""
    sections = _worst_sections(pressure, axis, reach, effect, sense)
    return (sense * net_forces(pressure, axis, sections).of(effect)).max(0)


def slab_moments(pressure: SlabPressure, span: FootingSpan, sense: int = UPWARD) -> Array:
    """Work out each case's greatest moment. `span` has a row for each footing."""
    return _greatest(pressure, span.axis, span.cantilevers[:, pressure.member], "moment", sense)


def slab_shears(pressure: SlabPressure, span: FootingSpan, d: Array, sense: int = UPWARD) -> Array:
    """Work out each case's greatest shear. `span` and the effective depth `d` have a row for each footing."""
    reach = span.shear_reach(pressure.statics.footings.basis, d)
    return _greatest(pressure, span.axis, reach[:, pressure.member], "shear", sense)


def _worse_side(pressure: SlabPressure, axis: PlanAxis, reach: Array, effect: _Effect, sense: int) -> _WorseSide:
    """Pick in each case the cantilever with the greater force."""
    sections = _worst_sections(pressure, axis, reach, effect, sense)
    forces = net_forces(pressure, axis, sections)
    row = np.nan_to_num(sense * forces.of(effect)).argmax(0)
    worse = (row, np.arange(len(row)))
    return _WorseSide(row=row, reach=sections[worse], shear=forces.shear[worse], moment=forces.moment[worse])


def worked_moment(rec: Record, pressure: SlabPressure, span: FootingSpan, sense: int) -> Array:
    """Work out, with its steps, each footing's moment in its one case, as a magnitude."""
    worse = _worse_side(pressure, span.axis, span.cantilevers, "moment", sense)
    cantilever = _show_cantilever(rec, span, worse.row, pressure.statics.footings.masonry)
    if (worse.reach < cantilever).any():
        formula = "solved for: there is no shear there"
        rec.step("a", "From the edge to the greatest moment", worse.reach, LENGTH, formula)
    terms = _show_net_pressure(rec, pressure, span, worse)
    if sense == UPWARD:
        formula = "b a² (2 pe + ps)/6 | R z − w b a²/2"
    else:
        formula = "−b a² (2 pe + ps)/6 | w b a²/2 | w b a²/2 − R z"
    formula += "; the soil in contact gives R at z from the section | 0"
    return rec.step("Md", "Moment at the section", np.maximum(sense * worse.moment, 0), MOMENT, formula, **terms)


def worked_shear(rec: Record, pressure: SlabPressure, span: FootingSpan, d: Array, sense: int) -> Array:
    """Work out, with its steps, each footing's shear in its one case, as a magnitude."""
    worse = _worse_side(pressure, span.axis, span.shear_reach(rec.basis, d), "shear", sense)
    _show_cantilever(rec, span, worse.row, pressure.statics.footings.masonry)
    formula = "a − d ≥ 0" if rules.footings(rec.basis).SHEAR_DISTANCE else "a; shear is taken at the face"
    formula += " | solved for: there is no net pressure there"
    rec.step("av", "From the edge to the section", worse.reach, LENGTH, formula, d=(d, LENGTH))
    terms = _show_net_pressure(rec, pressure, span, worse)
    formula = "b av (pe + ps)/2 | R − w b av" if sense == UPWARD else "−b av (pe + ps)/2 | w b av − R"
    formula += "; R is from the soil in contact | 0"
    return rec.step("Vd", "Shear at the section", np.maximum(sense * worse.shear, 0), FORCE, formula, **terms)


def _show_cantilever(rec: Record, span: FootingSpan, row: Array, masonry: Mask) -> Array:
    """Write the length of one of the two cantilevers, and give it back."""
    a = span.cantilevers[row, np.arange(len(row))]
    side = "B" if span.axis == "x" else "L"
    column = "c/2" if masonry[0] else "c"
    formula = f"({side} − {column})/2 | ({side} − {column})/2 + e; the column is off the centre"
    terms: Terms = {side: span.side, "c": (span.column, LENGTH), "e": (a - span.cantilevers.mean(0), LENGTH)}
    clause = rules.cite(rec.basis, "masonry section" if masonry.any() else "footing section")
    return rec.step("a", "Cantilever", a, LENGTH, formula, clause, **terms)


def _show_net_pressure(rec: Record, pressure: SlabPressure, span: FootingSpan, worse: _WorseSide) -> Terms:
    """Write the mean net pressure at the edge and at the section, where it is linear between them.

    Give back the terms of the force's formula: those pressures, and the soil's own force R at z from the section.
    """
    soil = pressure.along(span.axis)
    w = pressure.w
    side = np.where(worse.row == 0, 1, -1)
    at_edge = soil.centre + soil.slope_x * side * soil.B / 2
    at_section = soil.centre + soil.slope_x * side * (soil.B / 2 - worse.reach)
    bears_all_over = np.minimum(at_edge, at_section) >= abs(soil.slope_y) * soil.L / 2
    formula = "q − w; q is the soil's mean pressure across the width there"
    pe = np.where(bears_all_over, at_edge - w, np.nan)
    ps = np.where(bears_all_over, at_section - w, np.nan)
    rec.step("pe", "Net pressure at the edge", pe, AREA_LOAD, formula, q=(at_edge, AREA_LOAD))
    rec.step("ps", "Net pressure at the section", ps, AREA_LOAD, formula, q=(at_section, AREA_LOAD))

    weight = w * span.strip.b * worse.reach
    R = worse.shear + weight
    return {
        "b": (soil.L, LENGTH),
        "pe": (at_edge - w, AREA_LOAD),
        "ps": (at_section - w, AREA_LOAD),
        "R": (R, FORCE),
        "z": ((worse.moment + weight * worse.reach / 2) / R, LENGTH),
    }

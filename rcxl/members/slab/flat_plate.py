"""A flat plate on a grid of columns, by the direct design method. Its edges are flush with the outer columns."""

from functools import partial

import numpy as np

from rcxl.codes import direct_design, rules
from rcxl.codes.slab_methods import Column
from rcxl.core.arrays import Array
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT
from rcxl.core.record import Record, Terms
from rcxl.members.slab.model import FACES, INNER, Axis, Cuts, Floors, Forces, Loads, Method, cuts_of, towards_shear
from rcxl.members.strip.check import unit_width


def plates(floors: Floors, loads: Loads) -> Method:
    cuts = [cuts_of(floors, face, floors.across(face.axis).number + (not face.middle)) for face in FACES]
    left_out = (
        ("Lateral load", "the method is for gravity load alone: other members must brace the building", True),
        ("Integrity steel", "bottom bars must pass through each column", True),
    )
    return Method(cuts, partial(_forces, floors, loads), {"x": "two-way", "y": "two-way"}, left_out=left_out)


def frame_width(axis: Axis, slab: Array, line: Array) -> Array:
    """What a line of columns carries along `axis`: to the middle of each span, or to the slab's edge."""
    halves = axis.span(slab, line - 1) / 2, axis.span(slab, line) / 2
    return np.where(np.isnan(halves), axis.support[slab] / 2, halves).sum(0)


def _column_strip(across: Axis, slab: Array, line: Array, L: Array) -> Array:
    halves = [direct_design.half_strip(L, across.span(slab, line + side)) for side in (-1, 0)]
    return np.where(np.isnan(halves), across.support[slab] / 2, halves).sum(0)


def _widths(floors: Floors, cuts: Cuts) -> tuple[Array, Array]:
    """A strip's own width, and that of the frame whose moment it shares.

    A middle strip is two halves, of two frames. Each frame's part is spread evenly over its halves.
    """
    across, slab, line = floors.across(cuts.face.axis), cuts.slab, cuts.across
    L = floors.along(cuts.face.axis).span(slab, cuts.span)
    if not cuts.face.middle:
        return _column_strip(across, slab, line, L), frame_width(across, slab, line)
    half = across.span(slab, line) / 2 - direct_design.half_strip(L, across.span(slab, line))
    frames = [(frame_width(across, slab, own), _column_strip(across, slab, own, L)) for own in (line, line + 1)]
    return 2 * half, half * sum(frame / (frame - strip) for frame, strip in frames)


def _place(axis: Axis, cuts: Cuts) -> Array:
    at_end = (cuts.span == 0) | (cuts.span == axis.number[cuts.slab] - 1)
    if not cuts.face.top:
        return np.where(at_end, "end span", "inner span")
    return np.select([axis.held(cuts.slab, cuts.slot) != INNER, at_end], ["edge", "first inner"], "inner")


def _forces(floors: Floors, loads: Loads, rec: Record, cuts: Cuts) -> Forces:
    axis, slab, b = floors.along(cuts.face.axis), cuts.slab, unit_width(rec.basis)
    w, place, (strip, frame) = loads.design[slab], _place(axis, cuts), _widths(floors, cuts)
    ln = direct_design.clear_span(rec, axis.span(slab, cuts.span), axis.support[slab])
    rec.step("l2", "Width of the frame", frame, LENGTH, "from the spans across it")
    rec.step("bs", "Width of the strip in it", strip, LENGTH, "from the spans: a column strip is a quarter each side")
    whole = direct_design.static_moment(rec, w, frame, ln) * direct_design.share_of_static(rec, place)
    share = direct_design.column_strip_share(rec, place)
    share, formula = (1 - share, "(1 − kc) km Mo b/bs") if cuts.face.middle else (share, "kc km Mo b/bs")
    M = rec.step("M", "Design moment", share * whole * b / strip, MOMENT, formula, b=b)
    factor = 0.5 + direct_design.END_SPAN_SHEAR * (place == "first inner")
    V = np.where(cuts.face.top, factor * w * b * ln, np.nan)
    terms: Terms = {"kv": factor, "w": (w, AREA_LOAD), "b": b, "ln": ln}
    formula = "kv w b ln; kv is 1/2, and more beside an end span"
    towards_shear(rec, cuts).step("V", "Mean shear across the frame", V, FORCE, formula, **terms)
    return Forces(M, V, np.ones(len(slab), dtype=bool))


def column_at(floors: Floors, cuts: Cuts, d: Array) -> Column:
    along, across, slab = floors.along(cuts.face.axis), floors.across(cuts.face.axis), cuts.slab
    edge, beside = along.held(slab, cuts.slot) != INNER, across.held(slab, cuts.across) != INNER
    return Column(along.support[slab], across.support[slab], floors.h[slab], d, edge, beside)


def unbalanced(
    rec: Record, floors: Floors, loads: Loads, axis: str, slab: Array, line: Array, across: Array, punching: bool
) -> Array:
    """The moment along an axis that goes into the column on grid lines `line` and `across`.

    At an edge it is the frame's own, or for `punching` the larger one that the method asks for.
    """
    grid, width = floors.along(axis), frame_width(floors.across(axis), slab, across)
    quiet, edge = rec.trial(len(slab)), grid.held(slab, line) != INNER
    spans = [direct_design.clear_span(quiet, grid.span(slab, line + side), grid.support[slab]) for side in (-1, 0)]
    longer, shorter = np.fmax(*spans), np.minimum(*spans)
    dead, live = loads.factored_dead[slab], loads.factored_live[slab]
    inner = direct_design.inner_transfer(rec, dead, live, width, longer, shorter)
    Mo = direct_design.static_moment(rec, dead + live, width, np.where(edge, longer, np.nan))
    if punching:
        return np.where(edge, direct_design.edge_transfer(rec, Mo), inner)
    share = direct_design.share_of_static(quiet, np.full(len(slab), "edge"))
    rec.step("Msc", "Moment into an edge column", share * Mo, MOMENT, "km Mo", direct_design.SHARES, km=share)
    return np.where(edge, share * Mo, inner)


def transferred(rec: Record, floors: Floors, loads: Loads, cuts: Cuts, d: Array) -> tuple[Array, Array]:
    """At a column strip's top cuts: the moment into the column, and what that asks of the strip's width of bars."""
    whole = unbalanced(rec, floors, loads, cuts.face.axis, cuts.slab, cuts.slot, cuts.across, punching=False)
    share, band = rules.slabs(rec.basis).transfer_band(rec, column_at(floors, cuts, d))
    b = unit_width(rec.basis)
    return whole, rec.step(
        "Mb", "Moment in that width", share * whole * b / band, MOMENT, "γf Msc b/be", Msc=whole, b=b
    )

"""A flat plate on a grid of columns, by the direct design method. Its edges are flush with the outer columns."""

from functools import partial
from typing import NamedTuple

import numpy as np

from rcxl.codes import direct_design, rules
from rcxl.codes.slab_methods import PlateColumn
from rcxl.core.arrays import Array, Mask, or_else
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT
from rcxl.core.record import Record, Terms
from rcxl.members.checks.check import CheckType
from rcxl.members.punching.check import INTEGRITY_STEEL
from rcxl.members.slab.cuts import CutForces, Cuts, LeftToEngineer, SlabAnalysis, cuts_of
from rcxl.members.slab.faces import FACES
from rcxl.members.slab.grid import INNER, GridAxis
from rcxl.members.slab.inputs import FloorSlabs
from rcxl.members.slab.loads import FloorLoads
from rcxl.members.strip.check import unit_width

LATERAL_LOAD = CheckType("Lateral load")


class FrameColumns(NamedTuple):
    """Columns of the frames along an `axis`, by their slab, their grid `line` along it and their line `across` it."""

    axis: str
    slab: Array
    line: Array
    across: Array


class TransferredMoment(NamedTuple):
    """The `whole` moment into a column, and what that asks of a strip's width of the bars close to it."""

    whole: Array
    by_bending: Array


class _FrameMoments(NamedTuple):
    """The moment into a column if it is an inner one; and the static moment of the span, if it is at an `edge`."""

    edge: Mask
    inner: Array
    static: Array


def analyse_flat_plates(slabs: FloorSlabs, loads: FloorLoads) -> SlabAnalysis:
    """Analyse flat plates. There is a middle strip in each bay, and a column strip on each line of columns."""
    cuts = []
    for face in FACES:
        bays = slabs.across(face.axis).number
        cuts.append(cuts_of(slabs, face, bays if face.middle else bays + 1))
    left_out = (
        LeftToEngineer(LATERAL_LOAD, "the method is for gravity load alone: other members must brace the building"),
        LeftToEngineer(INTEGRITY_STEEL, "bottom bars must pass through each column"),
    )
    forces = partial(_plate_forces, slabs, loads)
    return SlabAnalysis(cuts=cuts, forces=forces, roles={"x": "two-way", "y": "two-way"}, left_out=left_out)


def frame_width(axis: GridAxis, slab: Array, line: Array) -> Array:
    """Give what a line of columns carries along `axis`: to the middle of each span, or to the slab's edge."""
    to_edge = axis.support[slab] / 2
    return or_else(axis.span(slab, line - 1) / 2, to_edge) + or_else(axis.span(slab, line) / 2, to_edge)


def _column_strip_width(across: GridAxis, slab: Array, line: Array, L: Array) -> Array:
    """Give the width of the strip on a line of columns, in a span of the length `L`."""
    to_edge = across.support[slab] / 2
    before = direct_design.half_strip(L, across.span(slab, line - 1))
    after = direct_design.half_strip(L, across.span(slab, line))
    return or_else(before, to_edge) + or_else(after, to_edge)


def _strip_and_frame(slabs: FloorSlabs, cuts: Cuts) -> tuple[Array, Array]:
    """Give a strip's own width, and that of the frame whose moment it shares.

    A middle strip is two halves, of two frames. Each frame's part is spread evenly over its halves.
    """
    across = slabs.across(cuts.face.axis)
    slab = cuts.slab
    L = slabs.along(cuts.face.axis).span(slab, cuts.span)
    if not cuts.face.middle:
        return _column_strip_width(across, slab, cuts.across, L), frame_width(across, slab, cuts.across)

    def frame_over_halves(line: Array) -> Array:
        """Give the width of the frame on a line of columns, over that of its half middle strips."""
        frame = frame_width(across, slab, line)
        return frame / (frame - _column_strip_width(across, slab, line, L))

    bay = across.span(slab, cuts.across)
    half = bay / 2 - direct_design.half_strip(L, bay)
    return 2 * half, half * (frame_over_halves(cuts.across) + frame_over_halves(cuts.across + 1))


def _place_in_frame(axis: GridAxis, cuts: Cuts) -> Array:
    """Name each cut's place as the method's tables do."""
    end_span = axis.is_end_span(cuts.slab, cuts.span)
    if not cuts.face.top:
        return np.where(end_span, "end span", "inner span")
    return np.select([axis.held(cuts.slab, cuts.slot) != INNER, end_span], ["edge", "first inner"], "inner")


def _plate_forces(slabs: FloorSlabs, loads: FloorLoads, rec: Record, cuts: Cuts) -> CutForces:
    """Give a strip's share of its frame's moment at some cuts, and at a support the frame's mean shear."""
    axis = slabs.along(cuts.face.axis)
    slab = cuts.slab
    b = unit_width(rec.basis)
    w = loads.design[slab]
    place = _place_in_frame(axis, cuts)
    strip, frame = _strip_and_frame(slabs, cuts)
    ln = direct_design.clear_span(rec, axis.span(slab, cuts.span), axis.support[slab])
    rec.step("l2", "Width of the frame", frame, LENGTH, "from the spans across it")
    rec.step("bs", "Width of the strip in it", strip, LENGTH, "from the spans: a column strip is a quarter each side")
    in_frame = direct_design.static_moment(rec, w, frame, ln) * direct_design.share_of_static(rec, place)
    kc = direct_design.column_strip_share(rec, place)
    if cuts.face.middle:
        M = rec.step("M", "Design moment", (1 - kc) * in_frame * b / strip, MOMENT, "(1 − kc) km Mo b/bs", b=b)
    else:
        M = rec.step("M", "Design moment", kc * in_frame * b / strip, MOMENT, "kc km Mo b/bs", b=b)
    kv = 0.5 + np.where(place == "first inner", direct_design.END_SPAN_SHEAR, 0)
    V = kv * w * b * ln if cuts.face.top else np.full_like(ln, np.nan)
    terms: Terms = {"kv": kv, "w": (w, AREA_LOAD), "b": b, "ln": ln}
    formula = "kv w b ln; kv is 1/2, and more beside an end span"
    cuts.towards_shear(rec).step("V", "Mean shear across the frame", V, FORCE, formula, **terms)
    return CutForces(M, V, np.ones(len(slab), dtype=bool))


def column_at(slabs: FloorSlabs, cuts: Cuts, d: Array) -> PlateColumn:
    """Give the column under each of a column strip's top cuts."""
    along = slabs.along(cuts.face.axis)
    across = slabs.across(cuts.face.axis)
    return PlateColumn(
        c1=along.support[cuts.slab],
        c2=across.support[cuts.slab],
        h=slabs.h[cuts.slab],
        d=d,
        edge=along.held(cuts.slab, cuts.slot) != INNER,
        beside=across.held(cuts.slab, cuts.across) != INNER,
    )


def _frame_moments(rec: Record, slabs: FloorSlabs, loads: FloorLoads, columns: FrameColumns) -> _FrameMoments:
    """Work out what the spans beside some columns bring to them."""
    axis = slabs.along(columns.axis)
    slab = columns.slab
    width = frame_width(slabs.across(columns.axis), slab, columns.across)
    trial = rec.trial(len(slab))
    before = direct_design.clear_span(trial, axis.span(slab, columns.line - 1), axis.support[slab])
    after = direct_design.clear_span(trial, axis.span(slab, columns.line), axis.support[slab])
    # At an edge there is one span, and the shorter is NaN.
    longer = np.fmax(before, after)
    shorter = np.minimum(before, after)
    dead = loads.factored_dead[slab]
    live = loads.factored_live[slab]
    edge = axis.held(slab, columns.line) != INNER
    inner = direct_design.inner_transfer(rec, dead, live, width, longer, shorter)
    static = direct_design.static_moment(rec, dead + live, width, np.where(edge, longer, np.nan))
    return _FrameMoments(edge, inner, static)


def moment_for_punching(rec: Record, slabs: FloorSlabs, loads: FloorLoads, columns: FrameColumns) -> Array:
    """Give the moment into some columns. At an edge the method asks for more than the frame's own."""
    frame = _frame_moments(rec, slabs, loads, columns)
    return np.where(frame.edge, direct_design.edge_transfer(rec, frame.static), frame.inner)


def transferred_moment(rec: Record, slabs: FloorSlabs, loads: FloorLoads, cuts: Cuts, d: Array) -> TransferredMoment:
    """Give the frame's own moment into the column at each of a column strip's top cuts."""
    columns = FrameColumns(axis=cuts.face.axis, slab=cuts.slab, line=cuts.slot, across=cuts.across)
    frame = _frame_moments(rec, slabs, loads, columns)
    km = direct_design.share_of_static(rec.trial(len(d)), np.full(len(d), "edge"))
    rec.step("Msc", "Moment into an edge column", km * frame.static, MOMENT, "km Mo", direct_design.SHARES, km=km)
    whole = np.where(frame.edge, km * frame.static, frame.inner)
    share, band = rules.slabs(rec.basis).transfer_band(rec, column_at(slabs, cuts, d))
    b = unit_width(rec.basis)
    by_bending = rec.step("Mb", "Moment in that width", share * whole * b / band, MOMENT, "γf Msc b/be", Msc=whole, b=b)
    return TransferredMoment(whole, by_bending)

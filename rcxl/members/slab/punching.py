"""Punching at every column of a flat plate, by the check of a slab connection."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import direct_design, rules
from rcxl.codes.slab_methods import PlateColumn
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import AREA_LOAD, FORCE, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import Check, CheckType, value_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import PUNCHING
from rcxl.members.punching.check import LEAST_TOP_STEEL, check_connections, check_load_transfer, list_long_supports
from rcxl.members.punching.inputs import SlabConnections
from rcxl.members.slab.batch import SlabBatch
from rcxl.members.slab.faces import BarFace, SlabBars, layer_at
from rcxl.members.slab.flat_plate import FrameColumns, frame_width, moment_for_punching
from rcxl.members.slab.grid import INNER, GridAxis
from rcxl.members.strip.check import bending_resistance
from rcxl.sections.strip import Strip

CORNER_BY_BENDING = CheckType(
    "Shear that lets all the moment go by bending", RATIO, "corner column", place="corner column"
)

_REMEDIES = (
    (PUNCHING, "enlarge h or the columns, or design punching steel with PUNCH_DESIGN"),
    (LEAST_TOP_STEEL, "add top bars, or enlarge h or the columns"),
)
#: Stands for no top steel, so that the check of the least steel still has a ratio.
_LEAST_RATIO = 1e-5


class _ColumnKind(NamedTuple):
    """A kind of column, by whether it stands at an end of x and of y."""

    name: str
    position: str
    ends_x: bool
    ends_y: bool


_INNER = _ColumnKind(name="inner column", position="interior", ends_x=False, ends_y=False)
_AT_END_OF_X = _ColumnKind(name="edge column at an end of x", position="edge", ends_x=True, ends_y=False)
_AT_END_OF_Y = _ColumnKind(name="edge column at an end of y", position="edge", ends_x=False, ends_y=True)
_CORNER = _ColumnKind(name="corner column", position="corner", ends_x=True, ends_y=True)


class _PlateConnections(NamedTuple):
    """The columns of one kind, each a load case of its slab's connection, with the top bars over them."""

    connections: SlabConnections
    top_x: Layer
    top_y: Layer


def check_plate_punching(rec: Record, batch: SlabBatch, bars: SlabBars) -> list[Check]:
    """Check each kind of column under its worst load."""
    # The load is gravity alone, to which a seismic code's rule on punching does not apply.
    rec = rec.part(np.arange(rec.rows))
    rec.basis = rec.basis._replace(seismic=None)
    checks = []
    for kind in (_INNER, _AT_END_OF_X, _AT_END_OF_Y, _CORNER):
        checks += _check_columns(rec, batch, bars, kind)
    return checks


def _check_columns(rec: Record, batch: SlabBatch, bars: SlabBars, kind: _ColumnKind) -> list[Check]:
    """Check the columns of one kind. Each check's working starts with the steps that find their loads."""
    first_step = len(rec.steps)
    columns = _plate_connections(rec, batch, bars, kind)
    connections = columns.connections
    concentric = _relieved_corners(rec, batch, columns) if kind is _CORNER else np.full(rec.rows, np.nan)
    relieved = ~np.isnan(concentric)
    if relieved.any():
        formula = "from the low shear, and top bars that carry all of Msc within their band"
        clause = rules.cite(rec.basis, CORNER_BY_BENDING.subject)
        rec.step("γf", "Share that goes by bending", np.where(relieved, 1, np.nan), RATIO, formula, clause)
        by_bending = relieved[connections.member]
        connections = connections.replace(
            M1=np.where(by_bending, 0, connections.M1), M2=np.where(by_bending, 0, connections.M2)
        )
    load_steps = range(first_step, len(rec.steps))
    members = Checklist(rec, _REMEDIES)
    cases = members.cases(connections.member)
    check_load_transfer(cases, connections, kind.name)
    members.at_most(CORNER_BY_BENDING, concentric, rules.slabs(rec.basis).CORNER_SHEAR, where=relieved)
    if kind is _INNER:
        # Every column of a slab has the same sides, so this is said once.
        list_long_supports(cases, connections)
    return [
        check._replace(
            # A slab's cases are its sections, of which a column is none.
            case=np.full(rec.rows, -1),
            working=check.working._replace(own=[*load_steps, *check.working.own]),
        )
        for check in cases.checks
    ]


def _relieved_corners(rec: Record, batch: SlabBatch, columns: _PlateConnections) -> Array:
    """Give the concentric ratio of corners that fail with their moments, and may pass those by bending; or NaN."""
    code = rules.slabs(rec.basis)
    if not code.CORNER_SHEAR:
        return np.full(rec.rows, np.nan)
    corners = columns.connections
    slabs = batch.slabs.take(corners.member)
    count = len(corners.member)
    none = np.zeros(count)
    with_moments = value_of(check_connections(rec.trial(), corners), PUNCHING)
    concentric = value_of(check_connections(rec.trial(), corners.replace(M1=none, M2=none)), PUNCHING)

    def band_resistance(bars: Layer, c1: Array, c2: Array) -> Array:
        """Give the moment along c1 that the bars close to a corner column resist, as if they were the inner layer."""
        trial = rec.trial(count)
        d = slabs.h - slabs.cover - np.nan_to_num(columns.top_x.diameter + columns.top_y.diameter - bars.diameter / 2)
        free = np.ones(count, dtype=bool)
        _, width = code.transfer_band(trial, PlateColumn(c1=c1, c2=c2, h=slabs.h, d=d, edge=free, beside=free))
        band = Strip(b=width, h=slabs.h, cover=slabs.cover, fc=slabs.fc, fy=slabs.fy)
        return bending_resistance(trial, band, d, np.nan_to_num(bars.steel(width), nan=1))

    weak_x = exceeds(corners.M1, band_resistance(columns.top_x, corners.c1, corners.c2))
    weak_y = exceeds(corners.M2, band_resistance(columns.top_y, corners.c2, corners.c1))
    bars_suffice = ~np.isin(np.arange(rec.rows), corners.member[weak_x | weak_y])
    relieved = exceeds(with_moments, 1) & (concentric <= code.CORNER_SHEAR) & bars_suffice
    return np.where(relieved, concentric, np.nan)


def _plate_connections(rec: Record, batch: SlabBatch, bars: SlabBars, kind: _ColumnKind) -> _PlateConnections:
    """Make a load case of each column of a kind. An inner one makes two, for the live load's pattern along x and y."""
    slabs = batch.slabs
    patterns = np.ones(2 if kind is _INNER else 1, dtype=bool)
    on_x = _column_lines(slabs.x, kind.ends_x)
    on_y = _column_lines(slabs.y, kind.ends_y)
    slab, line_x, line_y, pattern = np.nonzero(on_x[:, :, None, None] & on_y[:, None, :, None] & patterns)
    along_x = FrameColumns(axis="x", slab=slab, line=line_x, across=line_y)
    along_y = FrameColumns(axis="y", slab=slab, line=line_y, across=line_x)

    work = rec.attempt(len(slab))
    N = _column_load(work, batch, along_x)
    Mx = moment_for_punching(work, slabs, batch.loads, along_x)
    My = moment_for_punching(work, slabs, batch.loads, along_y)
    if kind is _INNER:
        Mx = np.where(pattern == 0, Mx, 0)
        My = np.where(pattern == 1, My, 0)
    top_x = layer_at(bars[BarFace("x", top=True)], (slab, line_x))
    top_y = layer_at(bars[BarFace("y", top=True)], (slab, line_y))
    if batch.outer == "x":
        d = _mean_depth(work, batch, slab, outer=top_x, inner=top_y)
    else:
        d = _mean_depth(work, batch, slab, outer=top_y, inner=top_x)
    lesser_steel = np.minimum(np.nan_to_num(top_x.steel(1.0)), np.nan_to_num(top_y.steel(1.0)))

    # A connection's first side lies across its free edge.
    turned = kind is _AT_END_OF_Y
    cx = slabs.support_x[slab]
    cy = slabs.support_y[slab]
    connections = SlabConnections(
        rec.basis,
        slab,
        V=N,
        p=batch.loads.design[slab],
        position=np.full(len(slab), kind.position, dtype=object),
        c1=cy if turned else cx,
        c2=cx if turned else cy,
        M1=My if turned else Mx,
        M2=Mx if turned else My,
        d=d,
        h=slabs.h[slab],
        fc=slabs.fc[slab],
        fy=slabs.fy[slab],
        rho=np.maximum(lesser_steel / d, _LEAST_RATIO),
    )
    return _PlateConnections(connections, top_x, top_y)


def _column_lines(axis: GridAxis, at_end: bool) -> Mask:
    """Say, by slab and grid line, which lines are at an end of the axis; or else which are inner ones."""
    count, spans = axis.spans.shape
    slab, line = np.indices((count, spans + 1))
    exists = line <= axis.number[:, None]
    return exists & ((axis.held(slab, line) != INNER) == at_end)


def _column_load(rec: Record, batch: SlabBatch, along_x: FrameColumns) -> Array:
    """Work out the load on some columns, from the slab that each carries."""
    slabs = batch.slabs
    slab = along_x.slab
    lx = frame_width(slabs.x, slab, along_x.line)
    ly = frame_width(slabs.y, slab, along_x.across)
    area = lx * ly
    added = _from_end_spans(slabs.x, slab, along_x.line) * ly + _from_end_spans(slabs.y, slab, along_x.across) * lx
    kv = rec.step("kv", "Factor for the end spans beside it", 1 + added / area, RATIO, "from the end spans' moments")
    w = batch.loads.design[slab]
    terms: Terms = {"w": (w, AREA_LOAD), "lx": lx, "ly": ly}
    return rec.step("N", "Load on the column", kv * w * area, FORCE, "kv w lx ly; of the slab that it carries", **terms)


def _from_end_spans(axis: GridAxis, slab: Array, line: Array) -> Array:
    """Give the length of slab whose load the unequal moments of an end span add to its inner column."""
    last = axis.number[slab] - 1
    first_span = np.where(line == 1, axis.spans[slab, 0], 0)
    last_span = np.where(line == last, axis.spans[slab, last], 0)
    return direct_design.END_SPAN_SHEAR * np.maximum(first_span + last_span - axis.support[slab], 0)


def _mean_depth(rec: Record, batch: SlabBatch, slab: Array, *, outer: Layer, inner: Layer) -> Array:
    """Work out the mean effective depth of the two layers of top bars."""
    h = batch.slabs.h[slab]
    cover = batch.slabs.cover[slab]
    outer_size = np.nan_to_num(outer.diameter)
    inner_size = np.nan_to_num(inner.diameter)
    d = h - cover - (3 * outer_size + inner_size) / 4
    terms: Terms = {"h": h, "cover": cover, "Ø1": outer_size, "Ø2": inner_size}
    return rec.step("d", "Mean effective depth", d, SIZE, "h − cover − (3 Ø1 + Ø2)/4; Ø1 is the outer layer", **terms)

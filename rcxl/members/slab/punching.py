"""Punching at every column of a flat plate, by the check of a slab connection."""

import numpy as np

from rcxl.codes import direct_design, rules
from rcxl.codes.slab_methods import Column
from rcxl.core.arrays import Array, Mask, exceeds, take
from rcxl.core.quantities import AREA_LOAD, FORCE, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import FAIL, NOT_CHECKED, Check, value_of
from rcxl.members.checks.strengths import type_named
from rcxl.members.punching.check import check_connections
from rcxl.members.punching.model import Connections
from rcxl.members.punching.perimeters import Thickening
from rcxl.members.slab.flat_plate import frame_width, unbalanced
from rcxl.members.slab.model import INNER, Axis, Bars, Face, Floors, Loads
from rcxl.members.strip.check import bending_resistance
from rcxl.sections.strip import Strip

#: Each kind of column, by whether it is at an end of x and of y.
_KINDS = {
    (False, False): "inner column",
    (True, False): "edge column at an end of x",
    (False, True): "edge column at an end of y",
    (True, True): "corner column",
}
#: The connection's checks that are also the slab's own, or that do not concern it.
_LEFT_OUT = ("Concrete strength", "Steel strength", "Safety factors", "Bending of the slab", "Seismic rules", "Fire")
_REMEDY = "enlarge h or the columns, or design punching steel with PUNCH_DESIGN"
_OTHER_REMEDY = "add top bars, or enlarge h or the columns"


def check_punching(rec: Record, floors: Floors, loads: Loads, bars: Bars, outer: str) -> list[Check]:
    """Each kind of column under its worst load. `outer` is the axis whose bars lie nearer the faces."""
    found: dict[str, Check] = {}
    # The load is gravity alone, to which a seismic code's rule on punching does not apply.
    rec = rec.part(np.arange(rec.rows))
    rec.basis = rec.basis._replace(seismic=None)
    for ends, kind in _KINDS.items():
        first = len(rec.steps)
        connections, top = _connections(rec, floors, loads, bars, outer, ends)
        relief = ""
        if all(ends) and (relieved := _by_bending_alone(rec, connections, floors, top)).any():
            relief, kept = rules.cite(rec.basis, "corner column"), ~relieved[connections.member]
            formula = "from the low shear, and top bars that carry all of Msc within their band"
            rec.step("γf", "Share that goes by bending", np.where(relieved, 1, np.nan), RATIO, formula, relief)
            connections = connections._replace(M1=connections.M1 * kept, M2=connections.M2 * kept)
        given = range(first, len(rec.steps))
        for check in check_connections(rec, connections):
            if check.type.title in _LEFT_OUT:
                continue
            if (check.status == NOT_CHECKED).all():
                found.setdefault(check.type.title, check)
                continue
            subject, _, place = check.type.title.partition(", ")
            name = f"{subject}, {' '.join(filter(None, (kind, place)))}"
            remedy = _REMEDY if subject == "Punching" else np.where(check.reason == "", _OTHER_REMEDY, check.reason)
            reason = np.where(check.status == FAIL, remedy, check.reason).astype(object)
            working = check.working._replace(own=[*given, *check.working.own])
            check = check._replace(
                type=check.type.at(name.partition(", ")[2]), reason=reason, case=np.full(rec.rows, -1), working=working
            )
            found[name] = check._replace(clause="; ".join(filter(None, (check.clause, relief))))
    return list(found.values())


def _by_bending_alone(rec: Record, corners: Connections, floors: Floors, top: list[Layer]) -> Mask:
    """The slabs whose corner columns fail with their moments, and may pass those by bending instead."""
    code, none = rules.slabs(rec.basis), np.zeros_like(corners.d)
    if not code.CORNER_SHEAR:
        return np.zeros(rec.rows, dtype=bool)
    bent, concentric = (
        value_of(check_connections(rec.trial(), each), type_named("Punching"))
        for each in (corners, corners._replace(M1=none, M2=none))
    )
    trial, own, free = rec.trial(len(none)), take(floors, corners.member), none == 0
    weak = np.zeros(len(none), dtype=bool)
    for bars, M, sides in zip(
        top, (corners.M1, corners.M2), ((corners.c1, corners.c2), (corners.c2, corners.c1)), strict=True
    ):
        # Either layer is taken to be the inner one.
        d = own.h - own.cover - np.nan_to_num(top[0].diameter + top[1].diameter - bars.diameter / 2)
        width = code.transfer_band(trial, Column(sides[0], sides[1], own.h, d, free, free))[1]
        band, As = Strip(width, own.h, own.cover, own.fc, own.fy), np.nan_to_num(bars.steel(width), nan=1)
        weak |= exceeds(M, bending_resistance(trial, band, d, As))
    return exceeds(bent, 1) & (concentric <= code.CORNER_SHEAR) & (np.bincount(corners.member, weak) == 0)


def _lines(axis: Axis, at_end: bool) -> Array:
    slab, line = np.indices((len(axis.spans), axis.spans.shape[1] + 1))
    return (line <= axis.number[:, None]) & ((axis.held(slab, line) != INNER) == at_end)


def _from_end_spans(axis: Axis, slab: Array, line: Array) -> Array:
    """The length of slab whose load the unequal moments of an end span add to its inner column."""
    beside = (line == 1) * axis.span(slab, 0 * line) + (line == axis.number[slab] - 1) * axis.span(
        slab, axis.number[slab] - 1
    )
    return direct_design.END_SPAN_SHEAR * np.maximum(beside - axis.support[slab], 0)


def _connections(
    rec: Record, floors: Floors, loads: Loads, bars: Bars, outer: str, ends: tuple[bool, bool]
) -> tuple[Connections, list[Layer]]:
    """A case for each column, and its top bars along x and y. An inner one has two, for live load along each."""
    turns = np.ones(1 + (not any(ends)), dtype=bool)
    present = _lines(floors.x, ends[0])[:, :, None, None] & _lines(floors.y, ends[1])[:, None, :, None] & turns
    slab, i, j, turn = np.nonzero(present)
    work, w, own = rec.attempt(len(slab)), loads.design[slab], take(floors, slab)
    sides = frame_width(floors.x, slab, i), frame_width(floors.y, slab, j)
    extra = _from_end_spans(floors.x, slab, i) * sides[1] + _from_end_spans(floors.y, slab, j) * sides[0]
    area = sides[0] * sides[1]
    factor = work.step(
        "kv", "Factor for the end spans beside it", 1 + extra / area, RATIO, "from the end spans' moments"
    )
    terms: Terms = {"w": (w, AREA_LOAD), "lx": sides[0], "ly": sides[1]}
    N = work.step(
        "N", "Load on the column", factor * w * area, FORCE, "kv w lx ly; of the slab that it carries", **terms
    )
    moments = [
        unbalanced(work, floors, loads, axis, slab, line, across, punching=True) * (any(ends) | (turn == k))
        for k, (axis, line, across) in enumerate((("x", i, j), ("y", j, i)))
    ]
    top = {axis: take(bars[Face(axis, True)], (slab, line)) for axis, line in (("x", i), ("y", j))}  # type: ignore[arg-type]
    diameters = {axis: np.nan_to_num(layer.diameter) for axis, layer in top.items()}
    first, second = diameters[outer], diameters["y" if outer == "x" else "x"]
    d = own.h - own.cover - (3 * first + second) / 4
    formula = "h − cover − (3 Ø1 + Ø2)/4; Ø1 is the outer layer"
    work.step("d", "Mean effective depth", d, SIZE, formula, h=own.h, cover=own.cover, Ø1=first, Ø2=second)
    ratios = [np.nan_to_num(layer.steel(1.0)) / d for layer in top.values()]
    columns = [own.x.support, own.y.support]
    # The first side lies across a free edge.
    order = slice(None, None, -1 if ends == (False, True) else 1)
    (c1, c2), (M1, M2), blank = columns[order], moments[order], np.full(len(slab), np.nan)
    connections = Connections(
        member=slab,
        c1=c1,
        c2=c2,
        position=np.full(len(slab), ("interior", "edge", "corner")[sum(ends)], dtype=object),
        d=d,
        h=own.h,
        fc=own.fc,
        drop=Thickening(blank, blank, blank),
        capital=Thickening(blank, blank, blank),
        steel=np.full(len(slab), None),
        lines=blank,
        studs=np.zeros(len(slab), dtype=bool),
        fyw=blank,
        N=N,
        p=w,
        M1=M1,
        M2=M2,
        at_column=np.zeros(len(slab), dtype=bool),
        principal=np.ones(len(slab), dtype=bool),
        rho=np.maximum(np.minimum(*ratios), 1e-5),
        fy=own.fy,
    )
    return connections, list(top.values())

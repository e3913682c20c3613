"""The slabs that are refused: those that the inputs do not describe, and those outside their method."""

import numpy as np

from rcxl.codes import direct_design, rules
from rcxl.codes.slab_methods import FLAT_PLATE, ONE_WAY, TWO_WAY
from rcxl.core.arrays import Array, Mask, exceeds, missing
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA_LOAD, LENGTH, PLAN_AREA, SIZE
from rcxl.core.record import Record, Shown
from rcxl.members.slab.model import BEAM, COEFFICIENTS, COLUMN, CONTINUOUS, FIXED, FREE, SIMPLE, Axis, Floors, loads_of

_EDGES = {ONE_WAY: (BEAM, SIMPLE, FIXED, FREE), TWO_WAY: (BEAM, FIXED, CONTINUOUS), FLAT_PLATE: (COLUMN,)}
#: A clear span shorter than this many thicknesses is no slab's, nor is a cantilever shorter than one.
_DEEP = 4.0
#: The tables of panels hold to this ratio of the sides, and of live to dead load.
_PANEL_ASPECT, _PANEL_LIVE = 2.0, 3.0


def longest(axis: Axis) -> Array:
    return np.fmax.reduce(axis.spans, axis=1)


def shortest(axis: Axis) -> Array:
    return np.fmin.reduce(axis.spans, axis=1)


def steepest(spans: Array) -> Array:
    """The largest ratio of two spans that adjoin."""
    ratios = spans[:, 1:] / spans[:, :-1]
    return np.fmax.reduce(np.fmax(ratios, 1 / ratios), axis=1, initial=1)


def vet(rec: Record, floors: Floors) -> None:
    two_ways = floors.system != ONE_WAY
    rec.refuse(two_ways & (floors.y.number == 0), "ly is needed unless the slab is one-way", code=UNREADABLE)
    message = "method is for one-way slabs: leave it out"
    rec.refuse(two_ways & ~missing(floors.method), message, code=UNREADABLE)
    message = "support_x is needed: it is the side of a flat plate's columns"
    rec.refuse((floors.system == FLAT_PLATE) & ~(floors.x.support > 0), message, code=UNREADABLE)
    message = "cover = {cover} leaves no room for top and bottom bars in h = {h}: enlarge h, or check the units"
    rec.refuse(floors.cover >= floors.h / 2, message, cover=(floors.cover, SIZE), h=(floors.h, SIZE))
    _grid(rec, floors, "x", np.ones_like(two_ways))
    _grid(rec, floors, "y", two_ways)
    dead = loads_of(rec.silent(), floors).dead
    aspect = np.fmax(longest(floors.x) / shortest(floors.y), longest(floors.y) / shortest(floors.x))
    _coefficients(rec, floors, dead, (floors.method == COEFFICIENTS) & (floors.x.number > 1))
    _panels(rec, floors, dead, aspect)
    _plates(rec, floors, dead, aspect)


def _grid(rec: Record, floors: Floors, name: str, spanning: Mask) -> None:
    axis = floors.along(name)
    for system, words in _EDGES.items():
        for end, held in (("start", axis.start), ("end", axis.end)):
            hint = "; give all its spans in lx" * (system == ONE_WAY)
            message = f'{name}_{end} = "{{held}}" is no edge of a {system} slab, which takes {", ".join(words)}{hint}'
            rec.refuse(spanning & (floors.system == system) & ~np.isin(held, words), message, held=held)
    cantilevers = 1 * (axis.start == FREE) + (axis.end == FREE)
    clamped = (axis.start == FIXED) | (axis.end == FIXED)
    message = "nothing holds the cantilever: make its other edge fixed, or add the span behind it to lx"
    rec.refuse(spanning & (cantilevers >= axis.number) & ~clamped, message)
    slab, index = np.ogrid[: len(axis.spans), : axis.spans.shape[1]]
    free = (axis.held(slab, index) == FREE) | (axis.held(slab, index + 1) == FREE)
    clear = axis.clear(slab, index)
    stubby = exceeds(np.where(free, 1, _DEEP) * floors.h[:, None], clear).any(1)
    message = f"l{name} leaves a clear span of {{ln}}, too short for a slab of h = {{h}}: check the units of both"
    rec.refuse(spanning & stubby, message, ln=(np.fmin.reduce(clear, axis=1), LENGTH), h=(floors.h, SIZE))


def _coefficients(rec: Record, floors: Floors, dead: Array, wanted: Mask) -> None:
    table, axis = rules.slabs(rec.basis).one_way(rec.basis), floors.x
    spans = axis.spans - axis.support[:, None] * table.clear
    step = steepest(spans) if table.adjoining else longest(axis) / shortest(axis)
    bay = shortest(axis) * np.nan_to_num(shortest(floors.y))

    def refuse(where: Mask, limit: str, **shown: Shown) -> None:
        rec.refuse(wanted & where, f'the coefficients need {limit}: make method "elastic"', **shown)

    refuse(~np.isin(axis.start, (BEAM, SIMPLE)) | ~np.isin(axis.end, (BEAM, SIMPLE)), "edges that are beam or simple")
    refuse(axis.number < table.fewest_spans, f"{table.fewest_spans} spans or more")
    refuse(exceeds(step, table.span_ratio), f"spans within a ratio of {table.span_ratio:.3g}, not {{step}}", step=step)
    refuse(
        exceeds(floors.live, table.live_ratio * dead), f"a live load of at most {table.live_ratio:g} × the dead load"
    )
    refuse(exceeds(floors.live, table.most_live), "a live load of at most {most}", most=(table.most_live, AREA_LOAD))
    if table.least_bay:
        refuse(~exceeds(bay, table.least_bay), "bays of over {least}, by lx and ly", least=(table.least_bay, PLAN_AREA))


def _panels(rec: Record, floors: Floors, dead: Array, aspect: Array) -> None:
    panels = floors.system == TWO_WAY
    message = (
        f"a panel's sides are as {{aspect}} to 1, past {_PANEL_ASPECT:g}: it is a one-way slab along its shorter side"
    )
    rec.refuse(panels & exceeds(aspect, _PANEL_ASPECT), message, aspect=aspect)
    message = (
        f"live is over {_PANEL_LIVE:g} × the dead load, past the coefficients of a panel: enlarge h, or analyse it"
    )
    rec.refuse(panels & exceeds(floors.live, _PANEL_LIVE * dead), message)


def _plates(rec: Record, floors: Floors, dead: Array, aspect: Array) -> None:
    def refuse(where: Mask, limit: str, remedy: str = "") -> None:
        message = (
            f"the direct design method needs {limit} ({direct_design.LIMITS}): {remedy}analyse the slab as a frame"
        )
        rec.refuse((floors.system == FLAT_PLATE) & where, message)

    for name in "xy":
        axis = floors.along(name)
        refuse(axis.number < direct_design.FEWEST_SPANS, f"three spans or more in l{name}")
        uneven = exceeds(1 - 1 / steepest(axis.spans), direct_design.MOST_DIFFERENCE)
        refuse(uneven, f"spans in l{name} that differ from the next by at most a third of the longer")
    refuse(exceeds(aspect, direct_design.MOST_ASPECT), "panels at most twice as long as they are wide")
    heavy = exceeds(floors.live, direct_design.MOST_LIVE * dead)
    refuse(heavy, "a live load of at most twice the dead load", "enlarge h, or ")

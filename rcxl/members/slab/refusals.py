"""The slabs that are refused: those that the inputs do not describe, and those outside their method."""

import numpy as np

from rcxl.codes import direct_design, rules
from rcxl.codes.slab_methods import FLAT_PLATE, ONE_WAY, TWO_WAY
from rcxl.core.arrays import Array, Mask, exceeds, missing
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA_LOAD, LENGTH, PLAN_AREA, SIZE
from rcxl.core.record import Record, Shown
from rcxl.members.slab.faces import FACES
from rcxl.members.slab.grid import BEAM, COLUMN, CONTINUOUS, FIXED, FREE, SIMPLE, steepest_step
from rcxl.members.slab.inputs import COEFFICIENTS, FloorSlabs, listed_spans
from rcxl.members.slab.loads import floor_loads
from rcxl.members.slab.sections import slab_sections

_EDGES = {ONE_WAY: (BEAM, SIMPLE, FIXED, FREE), TWO_WAY: (BEAM, FIXED, CONTINUOUS), FLAT_PLATE: (COLUMN,)}
#: A clear span shorter than this many thicknesses is no slab's, nor is a cantilever shorter than one.
_DEEP = 4.0
#: The tables of panels hold to this ratio of the sides, and of live to dead load.
_PANEL_ASPECT = 2.0
_PANEL_LIVE = 3.0


def refuse_bad_slabs(rec: Record, slabs: FloorSlabs) -> None:
    """Refuse the slabs that cannot be analysed as given. Their bars may still be blank."""
    _refuse_repeated_list(rec, "x", slabs.lx, slabs.nx)
    _refuse_repeated_list(rec, "y", slabs.ly, slabs.ny)
    _refuse_unused_bars(rec, slabs)
    two_ways = slabs.system != ONE_WAY
    rec.refuse(two_ways & (slabs.y.number == 0), "ly is needed unless the slab is one-way", code=UNREADABLE)
    rec.refuse(two_ways & ~missing(slabs.method), "method is for one-way slabs: leave it out", code=UNREADABLE)
    message = "support_x is needed: it is the side of a flat plate's columns"
    rec.refuse((slabs.system == FLAT_PLATE) & (slabs.support_x == 0), message, code=UNREADABLE)
    message = "cover = {cover} leaves no room for top and bottom bars in h = {h}: enlarge h, or check the units"
    rec.refuse(slabs.cover >= slabs.h / 2, message, cover=(slabs.cover, SIZE), h=(slabs.h, SIZE))
    _refuse_grid(rec, slabs, "x", np.ones_like(two_ways))
    _refuse_grid(rec, slabs, "y", two_ways)
    dead = floor_loads(rec.silent(), slabs).dead
    aspect = np.fmax(slabs.x.longest / slabs.y.shortest, slabs.y.longest / slabs.x.shortest)
    _refuse_past_coefficients(rec, slabs, dead)
    _refuse_past_panels(rec, slabs, dead, aspect)
    _refuse_past_direct_design(rec, slabs, dead, aspect)
    _refuse_long_list(rec, slabs)


def _refuse_repeated_list(rec: Record, axis: str, spans: Array, number: Array) -> None:
    """Refuse a number of equal spans beside a list of them."""
    listed = listed_spans(spans).shape[1]
    if listed > 1:
        message = f"n{axis} repeats one span, but l{axis} lists {listed}: give one or the other"
        rec.refuse(~np.isnan(number), message, code=UNREADABLE)


def _refuse_unused_bars(rec: Record, slabs: FloorSlabs) -> None:
    """Refuse bars for a face that this kind of slab does not have."""
    for face in FACES:
        if face.middle:
            unused = slabs.system != FLAT_PLATE
        elif face.top and face.axis == "y":
            unused = slabs.system == ONE_WAY
        else:
            continue
        given = ~getattr(slabs, face.key).missing.all(1)
        message = f"{face.key} is given, but a {{system}} slab has no such bars"
        rec.refuse(unused & given, message, code=UNREADABLE, system=slabs.system)


def _refuse_long_list(rec: Record, slabs: FloorSlabs) -> None:
    """Refuse a list of bars that is longer than that of the sections."""
    if listed := slabs.listed_bars.shape[1]:
        sections = np.array([len(slab_sections(slabs, slab)) for slab in range(rec.rows)])
        message = f"bars has {listed} entries, but the slab has {{sections}} sections: see SLAB_DESIGN"
        rec.refuse(listed > sections, message, code=UNREADABLE, sections=sections)


def _refuse_grid(rec: Record, slabs: FloorSlabs, name: str, spanning: Mask) -> None:
    """Refuse the edges and the spans along an axis, in the slabs that span along it."""
    axis = slabs.along(name)
    for system, words in _EDGES.items():
        hint = "; give all its spans in lx" if system == ONE_WAY else ""
        for end, held in (("start", axis.start), ("end", axis.end)):
            message = f'{name}_{end} = "{{held}}" is no edge of a {system} slab, which takes {", ".join(words)}{hint}'
            rec.refuse(spanning & (slabs.system == system) & ~np.isin(held, words), message, held=held)
    free_edges = np.count_nonzero([axis.start == FREE, axis.end == FREE], axis=0)
    clamped = (axis.start == FIXED) | (axis.end == FIXED)
    message = "nothing holds the cantilever: make its other edge fixed, or add the span behind it to lx"
    rec.refuse(spanning & (free_edges >= axis.number) & ~clamped, message)
    slab = np.arange(len(axis.spans))[:, None]
    span = np.arange(axis.spans.shape[1])
    clear = axis.clear(slab, span)
    least = np.where(axis.is_cantilever(slab, span), 1, _DEEP) * slabs.h[:, None]
    message = f"l{name} leaves a clear span of {{ln}}, too short for a slab of h = {{h}}: check the units of both"
    shortest = np.fmin.reduce(clear, axis=1)
    rec.refuse(spanning & exceeds(least, clear).any(1), message, ln=(shortest, LENGTH), h=(slabs.h, SIZE))


def takes_coefficients(slabs: FloorSlabs) -> Mask:
    """Say which slabs are analysed by the code's coefficients. A single span never is."""
    return (slabs.method == COEFFICIENTS) & (slabs.x.number > 1)


def _refuse_past_coefficients(rec: Record, slabs: FloorSlabs, dead: Array) -> None:
    """Refuse a one-way slab that is outside the limits of the code's coefficients."""
    table = rules.slabs(rec.basis).one_way(rec.basis)
    axis = slabs.x
    wanted = takes_coefficients(slabs)

    def refuse(where: Mask, limit: str, **shown: Shown) -> None:
        """Refuse the slabs that break one limit."""
        rec.refuse(wanted & where, f'the coefficients need {limit}: make method "elastic"', **shown)

    refuse(~np.isin(axis.start, (BEAM, SIMPLE)) | ~np.isin(axis.end, (BEAM, SIMPLE)), "edges that are beam or simple")
    refuse(axis.number < table.fewest_spans, f"{table.fewest_spans} spans or more")
    spans = axis.spans - axis.support[:, None] if table.clear else axis.spans
    step = steepest_step(spans) if table.adjoining else axis.longest / axis.shortest
    refuse(exceeds(step, table.span_ratio), f"spans within a ratio of {table.span_ratio:.3g}, not {{step}}", step=step)
    refuse(exceeds(slabs.live, table.live_ratio * dead), f"a live load of at most {table.live_ratio:g} × the dead load")
    refuse(exceeds(slabs.live, table.most_live), "a live load of at most {most}", most=(table.most_live, AREA_LOAD))
    if table.least_bay:
        bay = axis.shortest * np.nan_to_num(slabs.y.shortest)
        refuse(~exceeds(bay, table.least_bay), "bays of over {least}, by lx and ly", least=(table.least_bay, PLAN_AREA))


def _refuse_past_panels(rec: Record, slabs: FloorSlabs, dead: Array, aspect: Array) -> None:
    """Refuse a two-way slab that is outside the tables of panels."""
    panels = slabs.system == TWO_WAY
    message = (
        f"a panel's sides are as {{aspect}} to 1, past {_PANEL_ASPECT:g}: it is a one-way slab along its shorter side"
    )
    rec.refuse(panels & exceeds(aspect, _PANEL_ASPECT), message, aspect=aspect)
    message = (
        f"live is over {_PANEL_LIVE:g} × the dead load, past the coefficients of a panel: enlarge h, or analyse it"
    )
    rec.refuse(panels & exceeds(slabs.live, _PANEL_LIVE * dead), message)


def _refuse_past_direct_design(rec: Record, slabs: FloorSlabs, dead: Array, aspect: Array) -> None:
    """Refuse a flat plate that is outside the limits of the direct design method."""
    plates = slabs.system == FLAT_PLATE

    def refuse(where: Mask, limit: str, remedy: str = "analyse the slab as a frame") -> None:
        """Refuse the plates that break one limit."""
        rec.refuse(plates & where, f"the direct design method needs {limit} ({direct_design.LIMITS}): {remedy}")

    for name in "xy":
        axis = slabs.along(name)
        refuse(axis.number < direct_design.FEWEST_SPANS, f"three spans or more in l{name}")
        uneven = exceeds(1 - 1 / steepest_step(axis.spans), direct_design.MOST_DIFFERENCE)
        refuse(uneven, f"spans in l{name} that differ from the next by at most a third of the longer")
    refuse(exceeds(aspect, direct_design.MOST_ASPECT), "panels at most twice as long as they are wide")
    heavy = exceeds(slabs.live, direct_design.MOST_LIVE * dead)
    refuse(heavy, "a live load of at most twice the dead load", "enlarge h, or analyse the slab as a frame")

"""Two-way panels on stiff beams, by the code's coefficients."""

from functools import partial

import numpy as np

from rcxl.codes import rules
from rcxl.codes.slab_methods import Panel
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import AREA_LOAD, FORCE, MOMENT, RATIO
from rcxl.core.record import Record, Terms
from rcxl.members.slab.limits import steepest
from rcxl.members.slab.model import BEAM, Axis, Cuts, Face, Floors, Forces, Loads, Method, cuts_of, towards_shear
from rcxl.members.strip.check import unit_width
from rcxl.sections.strip import Role

#: A neighbour shorter than this share of a span does not fix its edge, so midspan is also worked without it.
_FIXING = 0.8
#: Past this ratio of two spans that adjoin, the shorter may hog at its middle.
_UNEVEN = 1.5


def panels(floors: Floors, loads: Loads, long: str) -> Method:
    """`long` is the axis along which every panel is longer, or ""."""
    faces = [Face(axis, top) for axis in "xy" for top in (False, True)]
    roles: dict[str, Role] = {axis: "long" if axis == long else "two-way" for axis in "xy"}
    outer = [(axis.start == BEAM) | (axis.end == BEAM) for axis in (floors.x, floors.y)]
    beyond = np.any([held != BEAM for axis in (floors.x, floors.y) for held in (axis.start, axis.end)], axis=0)
    uneven = exceeds(np.maximum(steepest(floors.x.spans), steepest(floors.y.spans)), _UNEVEN)
    left_out = (
        ("Corner steel", "the coefficients take the outer corners as held down and reinforced", outer[0] | outer[1]),
        ("Panels beyond the edges", "they must fix those edges, whose top bars must serve both sides", beyond),
        ("Top bars across a span", "a short span beside a long one may hog all along: carry them through", uneven),
        ("Supporting beams", "they are taken as rigid: use BEAM_CHECK", True),
    )
    cuts = [cuts_of(floors, face, floors.across(face.axis).number) for face in faces]
    return Method(cuts, partial(_forces, floors, loads), roles, left_out=left_out)


def continuous_edges(axis: Axis, slab: Array, span: Array, fixing: float = 0.0) -> Array:
    """How many of a span's two ends are continuous, with a neighbour of at least the share `fixing` of its length."""
    own = axis.span(slab, span)
    ends = (
        (axis.held(slab, span + side) != BEAM) & ~exceeds(fixing * own, axis.span(slab, span + 2 * side - 1))
        for side in (0, 1)
    )
    return np.sum(list(ends), axis=0)


def is_short(floors: Floors, cuts: Cuts) -> Mask:
    """The cuts whose bars span their panel's shorter side; in a square panel, both ways."""
    own = floors.along(cuts.face.axis).span(cuts.slab, cuts.span)
    return ~exceeds(own, floors.across(cuts.face.axis).span(cuts.slab, cuts.across))


def _forces(floors: Floors, loads: Loads, rec: Record, cuts: Cuts) -> Forces:
    code, (face, slab, span, _, bay) = rules.slabs(rec.basis), cuts
    along, across, short = floors.along(face.axis), floors.across(face.axis), is_short(floors, cuts)
    sides = along.span(slab, span), across.span(slab, bay)
    clear = np.where(short, along.clear(slab, span), across.clear(slab, bay))
    shorter, longer = np.minimum(*sides), np.maximum(*sides)
    ratio = rec.step("m", "Long side over short", longer / shorter, RATIO, "Ll/Ls", Ll=longer, Ls=shorter)
    length = code.panel_span(rec, shorter, clear, floors.h[slab])
    panel = Panel(ratio, short, continuous_edges(along, slab, span), continuous_edges(across, slab, bay))
    if face.top:
        sheared = along.held(slab, cuts.slot) != BEAM
        coefficient = code.panel_hogging(rec, panel, sheared)
    else:
        sheared = panel.own < 2
        coefficient = code.panel_sagging(rec, _worse_at_midspan(rec, panel, floors, cuts))
    terms: Terms = {"α": coefficient, "w": (loads.design[slab], AREA_LOAD), "b": unit_width(rec.basis), "ln": clear}
    load = loads.design[slab] * unit_width(rec.basis)
    M = rec.step("M", "Design moment", coefficient * load * length**2, MOMENT, "α w b ls²", **terms)
    V = np.where(sheared, np.where(face.top & (panel.own == 1), 5 / 8, 1 / 2), np.nan) * load * clear
    formula = "w b ln/2; the short span takes it all | 5/8 w b ln; the short span takes it all, propped"
    towards_shear(rec, cuts).step("V", "Design shear at the face", V, FORCE, formula, **terms)
    return Forces(M, V, np.ones(len(slab), dtype=bool))


def _worse_at_midspan(rec: Record, panel: Panel, floors: Floors, cuts: Cuts) -> Panel:
    """The panel as it is, or without the edges that only a short neighbour fixes."""
    code, axis, trial = rules.slabs(rec.basis), cuts.face.axis, rec.trial(len(cuts.slab))
    own = continuous_edges(floors.along(axis), cuts.slab, cuts.span, _FIXING)
    other = continuous_edges(floors.across(axis), cuts.slab, cuts.across, _FIXING)
    worse = code.panel_sagging(trial, panel._replace(own=own, other=other)) > code.panel_sagging(trial, panel)
    return panel._replace(own=np.where(worse, own, panel.own), other=np.where(worse, other, panel.other))

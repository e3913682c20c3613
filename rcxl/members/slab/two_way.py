"""Two-way panels on stiff beams, by the code's coefficients."""

from functools import partial

import numpy as np

from rcxl.codes import rules
from rcxl.codes.slab_methods import Panel
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import AREA_LOAD, FORCE, MOMENT, RATIO
from rcxl.core.record import Record, Terms
from rcxl.members.checks.check import CheckType
from rcxl.members.slab.cuts import TOP_BARS_THROUGH, CutForces, Cuts, LeftToEngineer, SlabAnalysis, cuts_of
from rcxl.members.slab.faces import FACES
from rcxl.members.slab.grid import BEAM, GridAxis, steepest_step
from rcxl.members.slab.inputs import FloorSlabs
from rcxl.members.slab.loads import FloorLoads
from rcxl.members.strip.check import unit_width
from rcxl.sections.strip import Role

CORNER_STEEL = CheckType("Corner steel")
PANELS_BEYOND = CheckType("Panels beyond the edges")
SUPPORTING_BEAMS = CheckType("Supporting beams")

#: A neighbour shorter than this share of a span does not fix its edge, so midspan is also worked without it.
_FIXING = 0.8
#: Past this ratio of two spans that adjoin, the shorter may hog at its middle.
_UNEVEN = 1.5


def analyse_panels(slabs: FloorSlabs, loads: FloorLoads, long_axis: str) -> SlabAnalysis:
    """Analyse two-way slabs. `long_axis` is that along which every panel is longer, or ""."""
    roles: dict[str, Role] = {axis: "long" if axis == long_axis else "two-way" for axis in "xy"}
    discontinuous = np.array([slabs.x.start, slabs.x.end, slabs.y.start, slabs.y.end]) == BEAM
    uneven = exceeds(np.maximum(steepest_step(slabs.x.spans), steepest_step(slabs.y.spans)), _UNEVEN)
    held_down = "the coefficients take the outer corners as held down and reinforced"
    fixing = "they must fix those edges, whose top bars must serve both sides"
    hogging = "a short span beside a long one may hog all along: carry them through"
    left_out = (
        LeftToEngineer(CORNER_STEEL, held_down, discontinuous.any(0)),
        LeftToEngineer(PANELS_BEYOND, fixing, ~discontinuous.all(0)),
        LeftToEngineer(TOP_BARS_THROUGH, hogging, uneven),
        LeftToEngineer(SUPPORTING_BEAMS, "they are taken as rigid: use BEAM_CHECK"),
    )
    cuts = [cuts_of(slabs, face, slabs.across(face.axis).number) for face in FACES if not face.middle]
    return SlabAnalysis(cuts=cuts, forces=partial(_panel_forces, slabs, loads), roles=roles, left_out=left_out)


def continuous_edges(axis: GridAxis, slab: Array, span: Array, fixing: float = 0.0) -> Array:
    """Count a span's continuous ends, which have a neighbour of at least the share `fixing` of its length."""
    least = fixing * axis.span(slab, span)
    at_start = (axis.held(slab, span) != BEAM) & ~exceeds(least, axis.span(slab, span - 1))
    at_end = (axis.held(slab, span + 1) != BEAM) & ~exceeds(least, axis.span(slab, span + 1))
    return np.count_nonzero([at_start, at_end], axis=0)


def spans_short_side(slabs: FloorSlabs, cuts: Cuts) -> Mask:
    """Say which cuts' bars span their panel's shorter side. In a square panel they do both ways."""
    along = slabs.along(cuts.face.axis).span(cuts.slab, cuts.span)
    across = slabs.across(cuts.face.axis).span(cuts.slab, cuts.across)
    return ~exceeds(along, across)


def _panel_forces(slabs: FloorSlabs, loads: FloorLoads, rec: Record, cuts: Cuts) -> CutForces:
    """Give the moment at some cuts by the coefficients, and the shear as if the short span took all the load."""
    code = rules.slabs(rec.basis)
    slab = cuts.slab
    along = slabs.along(cuts.face.axis)
    across = slabs.across(cuts.face.axis)
    short = spans_short_side(slabs, cuts)
    span = along.span(slab, cuts.span)
    bay = across.span(slab, cuts.across)
    shorter = np.minimum(span, bay)
    longer = np.maximum(span, bay)
    ln = np.where(short, along.clear(slab, cuts.span), across.clear(slab, cuts.across))
    ratio = rec.step("m", "Long side over short", longer / shorter, RATIO, "Ll/Ls", Ll=longer, Ls=shorter)
    length = code.panel_span(rec, shorter, ln, slabs.h[slab])
    panel = Panel(
        ratio=ratio,
        short=short,
        own=continuous_edges(along, slab, cuts.span),
        other=continuous_edges(across, slab, cuts.across),
    )
    if cuts.face.top:
        continuous = along.held(slab, cuts.slot) != BEAM
        coefficient = code.panel_hogging(rec, panel, continuous)
        shear_share = np.where(continuous, np.where(panel.own == 1, 5 / 8, 1 / 2), np.nan)
    else:
        coefficient = code.panel_sagging(rec, _worse_at_midspan(rec, panel, slabs, cuts))
        shear_share = np.where(panel.own < 2, 1 / 2, np.nan)
    w = loads.design[slab]
    b = unit_width(rec.basis)
    terms: Terms = {"α": coefficient, "w": (w, AREA_LOAD), "b": b, "ln": ln}
    M = rec.step("M", "Design moment", coefficient * (w * b) * length**2, MOMENT, "α w b ls²", **terms)
    V = shear_share * (w * b) * ln
    formula = "w b ln/2; the short span takes it all | 5/8 w b ln; the short span takes it all, propped"
    cuts.towards_shear(rec).step("V", "Design shear at the face", V, FORCE, formula, **terms)
    return CutForces(M, V, np.ones(len(slab), dtype=bool))


def _worse_at_midspan(rec: Record, panel: Panel, slabs: FloorSlabs, cuts: Cuts) -> Panel:
    """Give the panel as it is, or if that is worse without the edges that only a short neighbour fixes."""
    code = rules.slabs(rec.basis)
    trial = rec.trial(len(cuts.slab))
    released = panel._replace(
        own=continuous_edges(slabs.along(cuts.face.axis), cuts.slab, cuts.span, _FIXING),
        other=continuous_edges(slabs.across(cuts.face.axis), cuts.slab, cuts.across, _FIXING),
    )
    worse = code.panel_sagging(trial, released) > code.panel_sagging(trial, panel)
    return panel._replace(
        own=np.where(worse, released.own, panel.own), other=np.where(worse, released.other, panel.other)
    )

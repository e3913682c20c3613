"""What the checks of a beam in service share: its kind of span, its tension steel, and its end moments."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.cracks import TensionZone
from rcxl.core.arrays import Array, Mask, exceeds, missing
from rcxl.core.quantities import LINE_LOAD, MOMENT
from rcxl.core.record import Record, Terms
from rcxl.members.beam.flexure import beam_shape
from rcxl.members.beam.model import BeamMembers, Face
from rcxl.sections.layered import Tee


class Deflections(NamedTuple):
    """For each beam, at mid-span or at a cantilever's tip; NaN where it has no service moments or no span.

    `section` is the one with the largest moment. `creep` is what time adds, over the `sustained` deflection. A code
    that works by curvature has only the quasi-permanent load in its `total`.
    """

    section: Array
    dead: Array
    full: Array
    live: Array
    sustained: Array
    creep: Array
    total: Array


def kinds_of(beams: BeamMembers) -> Array:
    """Each span's kind. An unknown one is the worst that it can be: simple if it sags, and otherwise a cantilever."""
    worst = np.where(beams.anywhere(beams.M_sag > 0), "simple", "cantilever")
    return np.where(missing(beams.span.support), worst, beams.span.support)


def in_tension(rec: Record, beams: BeamMembers, bottom: Face, top: Face, sagging: Mask) -> tuple[Tee, Face]:
    """Each section's shape and tension steel. The flange counts only where it is `sagging`."""
    face = Face(*(np.where(sagging, below, above) for below, above in zip(bottom, top, strict=True)))
    sizes = (np.where(sagging, size, np.nan) for size in (beams.bf, beams.hf))
    return beam_shape(rec, beams.b, face.d, *sizes), face


def end_sections(beams: BeamMembers, cantilever: Mask) -> list[tuple[Array, Mask]]:
    """Each beam's first and last section, and whether that is a support that hogs."""
    full, last = beams.service[1], np.append(beams.starts[1:], len(beams.b)) - 1
    return [(end, (full[end] < 0) & ~cantilever) for end in (beams.starts, last)]


def end_moments(rec: Record, M: Array, peak: Array, ends: list[tuple[Array, Mask]], load: Array, L: Array) -> Array:
    """The sum of the end moments that go with the span moment at `peak`: from statics, not from their own envelope."""
    envelope = sum(np.where(hogs, abs(M[end]), 0) for end, hogs in ends)
    value = np.nan_to_num(np.clip(2 * (load * L**2 / 8 - M[peak]), 0, envelope))
    formula = "2 (w L²/8 − M) ≤ Me,max; by statics, and at most the end sections' own moments"
    terms: Terms = {"w": (load, LINE_LOAD), "L": L, "M": M[peak], "Me_max": envelope}
    rec.step("Me", "Sum of the end moments", np.where(value > 0, value, np.nan), MOMENT, formula, **terms)
    return value


def load_pattern(M: Array, load: Array, L: Array, cantilever: Mask) -> Array:
    """A word of `LOADS`. A cantilever's load may stand at its tip, unless a uniform load accounts for its moment."""
    uniform = ~exceeds(M, 1.02 * np.nan_to_num(load) * L**2 / 2)
    return np.where(cantilever, np.where(uniform, "cantilever", "cantilever point"), "uniform")


def tension_zone(rec: Record, beams: BeamMembers, face: Face, x: Array, n: Array) -> TensionZone:
    """A face's bars under a sustained load. Mixed sizes count as the largest."""
    centroid = beams.h - face.d
    outer = centroid - face.centroid + face.outer
    return TensionZone(
        b=beams.b,
        h=beams.h,
        x=x,
        fc=beams.fc,
        n=n,
        As=face.As,
        number=face.number,
        diameter=face.largest,
        spacing=face.spacing,
        centroid=centroid,
        outer=outer,
        cover=outer - face.largest / 2,
        plain=rules.anchorage(rec.basis).is_plain(beams.fy),
        sustained=np.ones(len(x), dtype=bool),
    )

"""TS 500: the placing of a beam's bars, its flange, cover and web bars."""

import numpy as np

from rcxl.codes.clauses import lacking, unconfirmed
from rcxl.codes.exposure import BY_EXPOSURE, Durability, refuse_classes
from rcxl.codes.results import WebBars
from rcxl.codes.tables import by_word
from rcxl.core.arrays import SLACK, Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, LENGTH, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.materials.bars import Bar, metric_bar

OVERHANG = unconfirmed(
    "TS 500 6.3.6", "A flange's overhang is at most 6 hf and half the clear distance to the next web"
)
SOIL_COVER = unconfirmed("TS 500 Table 9.3", "Cover of 50 mm against soil")
GAP = unconfirmed("TS 500 9.5.2", "Clear spacing of bars: 25 mm (7.3 has 20), the diameter, 4/3 of the aggregate")
EXTENSION_IS_ANCHORED = False
LEAST_BAR = 12.0
#: The least width and depth of a beam (7.3).
LEAST_SIZES = (200.0, 300.0)
WEB_BARS = "TS 500 Eq. 7.6"
DEEP_BEAM = unconfirmed(
    "TS 500 8.5", "A beam is deep where its clear span is under 2.5 h if continuous, or 1.5 h if simple"
)

CHECKS_FLANGE_SHEAR = False
DEEP_LOAD_DEPTHS = 0.0
STIRRUP_BENDS = unconfirmed("Practice for stirrups", "Each leg of a stirrup is bent round a bar")
flange_shear = lacking("rcxl has a rule for shear between web and flange under EC2 alone")


def beam_bars(basis: Basis) -> list[Bar]:
    """The sizes that a choice of beam bars draws on."""
    return [metric_bar(size) for size in range(12, 33, 2)]


def stirrup_bars(basis: Basis) -> list[Bar]:
    """The sizes that a choice of stirrups or ties draws on, the usual one first."""
    return [metric_bar(size) for size in (8, 10, 12)]


def widest_spacing(rec: Record, fy: Array, clear_cover: Array) -> Array:
    """The code limits the width of cracks (13.3), not the spacing of a beam's bars."""
    return np.full_like(fy, np.inf)


DEEP_WEB, WEB_BAR_SPACING = 600.0, 300.0


def flange_width(rec: Record, b: Array, hf: Array, ln: Array, support: Array, sides: Array, clear: Array) -> Array:
    """Effective width of a flange on one or two `sides` (6.3.6). `clear` is NaN where it sets no limit."""
    share = by_word(support, {"simple": 1.0, "end": 0.8, "interior": 0.6, "cantilever": 1.5})
    formula = "k ln; k is 1.0 simple, 0.8 in an end span, 0.6 interior, 1.5 for a cantilever"
    lp = rec.step(
        "lp", "Length between points of inflection", share * ln, LENGTH, formula, "TS 500 6.3.6", k=share, ln=ln
    )
    overhang = np.fmin(np.minimum(0.1 * lp, 6 * hf), clear / 2)
    rec.step("bo", "Overhang on a side", overhang, SIZE, "min(0.1 lp, 6 hf, clear/2)", OVERHANG, hf=hf, clear=clear)
    return b + sides * overhang


def least_cover(rec: Record, exposure: Array, diameter: Array, durability: Durability = BY_EXPOSURE) -> Array:
    """Cover of a beam or column (Table 9.3)."""
    value = by_word(exposure, {"interior": 20.0, "exterior": 25.0, "soil": 50.0})
    refuse_classes(rec, value, durability)
    clause = SOIL_COVER if (exposure == "soil").any() else "TS 500 Table 9.3"
    formula = "looked up: 20 mm inside, 25 outside, 50 against soil"
    return rec.step("cc,min", "Least clear cover", value, SIZE, formula, clause)


usual_cover = least_cover


def extension(rec: Record, d: Array, diameter: Array, bent: Mask) -> Array:
    """How far a bar runs past the point where it is no longer needed (7.3)."""
    value = np.where(bent, np.maximum(8 * diameter, d / 3), np.maximum(20 * diameter, d))
    formula = "max(20 Ø, d) | max(8 Ø, d/3); a bent bar"
    return rec.step("x0", "Extension past the theoretical point", value, SIZE, formula, "TS 500 7.3", Ø=diameter, d=d)


def continued_share(rec: Record, support: Array) -> Array:
    """The share of the span steel that runs into a support (7.3)."""
    value = np.where(support == "simple", 1 / 2, 1 / 3)
    formula = "looked up: 1/2 in a simple span, 1/3 in a continuous one"
    return rec.step("", "Share of the span steel", value, RATIO, formula, "TS 500 7.3")


def web_bars(rec: Record, b: Array, h: Array, d: Array, fc: Array, fy: Array, clear_cover: Array) -> WebBars:
    """Web bars of a beam deeper than 600 mm: a row for each 300 mm past that, at most 300 mm apart (7.3)."""
    area = web_steel(rec, b, h, d)
    depth = np.maximum(h - DEEP_WEB, 2 * d - h - WEB_BAR_SPACING)
    rows = np.where(exceeds(h, DEEP_WEB), np.ceil(depth / WEB_BAR_SPACING - SLACK), 0)
    formula = "0; as h ≤ 600 mm | ceil(max(h − 600 mm, 2 d − h − 300 mm)/(300 mm))"
    rec.step("", "Web bars on each face", rows, RATIO, formula, WEB_BARS, h=h, d=d)
    return WebBars(rows=rows, area=area, sizes=[metric_bar(10), *beam_bars(rec.basis)])


def web_steel(rec: Record, b: Array, h: Array, d: Array) -> Array:
    """The area of web bars, both faces together (Eq. 7.6)."""
    value = np.where(exceeds(h, DEEP_WEB), 0.001 * b * d, 0)
    formula = "0.001 b d; as h > 600 mm | 0; as h ≤ 600 mm"
    return rec.step("Asl", "Web steel, both faces together", value, AREA, formula, WEB_BARS, b=b, d=d, h=h)


def layer_gap(basis: Basis, diameter: Array, aggregate: Values = np.nan) -> Array:
    """Clear distance between layers of bars (9.5.2)."""
    return np.maximum(diameter, 25.0)


def least_gap(rec: Record, diameter: Array, aggregate: Array) -> Array:
    """Clear spacing of the bars of a layer (9.5.2)."""
    value = np.fmax(layer_gap(rec.basis, diameter), 4 / 3 * aggregate)
    formula = "max(25 mm, Ø, 4/3 aggregate)"
    return rec.step("gap,min", "Least clear spacing", value, SIZE, formula, GAP, Ø=diameter, aggregate=aggregate)


def deep_span(support: Array) -> Array:
    """The least clear span, in depths, of a beam that is not deep (8.5)."""
    return np.where(support == "simple", 1.5, 2.5)


def compression_tie_spacing(rec: Record, side: Array, smallest: Array, tie: Array) -> Array:
    """The code asks nothing more of stirrups round compression bars than it does for shear (8.1.6)."""
    return np.full_like(side, np.inf)


def end_fixity(basis: Basis) -> float:
    """The code asks for no top steel at a simple support."""
    return 0.0


def largest_bar(cover: Array, link: Array) -> Array:
    """The cover sets no limit on the bars for bond."""
    return np.full_like(cover, np.inf)


def least_compression_tie(rec: Record, largest: Array) -> Array:
    """The code asks no size of the stirrups round compression bars (8.1.6)."""
    return np.zeros_like(largest)


def unbraced_span(b: Array, h: Array) -> Array:
    """rcxl knows of no rule of the code on lateral bracing."""
    return np.full_like(b, np.inf)

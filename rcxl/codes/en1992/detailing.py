"""EN 1992-1-1: the placing of a beam's bars, its flange and its skin bars."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import EN_1992, Citation, confirmed, lacking, unconfirmed
from rcxl.codes.en1992 import cover, flange, shear
from rcxl.codes.en1992.annexes import RECOMMENDED, annex
from rcxl.codes.en1992.concrete import mean_tensile_strength
from rcxl.codes.results import WebBars
from rcxl.codes.tables import by_word
from rcxl.core.arrays import SLACK, Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, LENGTH, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.bars import Bar, metric_bar

GAP = "EN 1992-1-1 8.2(2)"
FLANGE = "EN 1992-1-1 Eq. 5.7"
ZERO_MOMENT = confirmed(
    "EN 1992-1-1 Figure 5.2", "l0 is 0.85 l in an end span, 0.7 l inside, 0.15 (l1 + l2) at a support", EN_1992
)
CONTINUED = "EN 1992-1-1 9.2.1.4(1), 9.2.1.5(1)"
SKIN = confirmed("EN 1992-1-1 7.3.3(3)", "Area of the skin bars of a beam 1000 mm deep or more", EN_1992)
SKIN_ROWS = unconfirmed("Practice for skin bars", "Under EN 1992-1-1 they are at most 250 mm apart, up to mid-depth")
DEEP_BEAM = confirmed("EN 1992-1-1 5.3.1(3)", "A beam is deep where its span is under 3 h", EN_1992)
COMPRESSION_TIES = confirmed(
    "EN 1992-1-1 9.2.1.2(3)", "Links round a beam's compression bars are at most 15 Ø apart", EN_1992
)
FIXITY = confirmed("EN 1992-1-1 9.2.1.2(1)", "A simple support takes 0.15 of the span moment", EN_1992)
UK_FIXITY = unconfirmed("EN 1992-1-1 9.2.1.2(1) with UK NA", "In the UK a simple support takes 0.25 of the span moment")
CLAUSES: Mapping[str, Citation] = {
    "flange width": f"{FLANGE}; {ZERO_MOMENT}",
    "flange shear": "EN 1992-1-1 6.2.4",
    "flange steel": flange.STEEL,
    "end fixity": lambda basis: FIXITY if end_fixity(basis) == RECOMMENDED.end_fixity else UK_FIXITY,
    "cover": cover.COVER,
    "continued steel": CONTINUED,
    "web bars": SKIN,
    "stirrup bends": "EN 1992-1-1 8.5(1)",
    "deep beam": DEEP_BEAM,
    "bar fit": GAP,
    "beam size": "",
    "compression ties": COMPRESSION_TIES,
}
EXTENSION_IS_ANCHORED = True
LEAST_BAR = 0.0
LEAST_SIZES = (0.0, 0.0)
#: The size of aggregate that is taken where none is given.
USUAL_AGGREGATE = 20.0
#: A beam needs skin bars from this depth. They stand at most so far apart, by practice.
DEEP_WEB, SKIN_SPACING = 1000.0, 250.0

least_cover = cover.least_cover
largest_bar = cover.largest_bar
usual_cover = cover.usual_cover
CHECKS_FLANGE_SHEAR = True
DEEP_LOAD_DEPTHS = 0.0
flange_shear = flange.flange_shear
web_steel = lacking("EN 1992-1-1's skin bars go by fc and fy: use BAR_WEB")


def beam_bars(basis: Basis) -> list[Bar]:
    """The sizes that a choice of beam bars draws on."""
    return [metric_bar(size) for size in (12, 16, 20, 25, 32)]


def stirrup_bars(basis: Basis) -> list[Bar]:
    """The sizes that a choice of links draws on, the usual one first."""
    return [metric_bar(size) for size in (8, 10, 12)]


def layer_gap(basis: Basis, diameter: Array, aggregate: Values = np.nan) -> Array:
    """Clear distance between layers of bars, which is that within a layer (8.2(2))."""
    return np.maximum(np.maximum(diameter, np.nan_to_num(aggregate, nan=USUAL_AGGREGATE) + 5), 20.0)


def least_gap(rec: Record, diameter: Array, aggregate: Array) -> Array:
    """Clear spacing of the bars of a layer (8.2(2))."""
    formula = "max(Ø, aggregate + 5 mm, 20 mm); the aggregate is 20 mm unless it is given"
    terms: Terms = {"Ø": diameter, "aggregate": np.nan_to_num(aggregate, nan=USUAL_AGGREGATE)}
    value = layer_gap(rec.basis, diameter, aggregate)
    return rec.step("gap,min", "Least clear spacing", value, SIZE, formula, GAP, **terms)


def widest_spacing(rec: Record, fy: Array, clear_cover: Array) -> Array:
    """The width of cracks is calculated (7.3.4), which takes the place of a limit on the spacing."""
    return np.full_like(fy, np.inf)


def flange_width(rec: Record, b: Array, hf: Array, ln: Array, support: Array, sides: Array, clear: Array) -> Array:
    """Effective width of a flange on one or two `sides` (Eq. 5.7). `clear` is NaN where it sets no limit."""
    share = by_word(support, {"simple": 1.0, "end": 0.85, "interior": 0.7, "cantilever": 1.0})
    formula = "k ln; k is 0.85 in an end span, 0.7 in an interior one, and otherwise 1"
    l0 = rec.step(
        "l0", "Length between points of zero moment", share * ln, LENGTH, formula, ZERO_MOMENT, k=share, ln=ln
    )
    overhang = np.fmin(0.2 * l0, np.minimum(0.1 * clear + 0.1 * l0, clear / 2))
    formula = "min(0.2 l0, 0.2 clear/2 + 0.1 l0, clear/2)"
    return b + sides * rec.step("bo", "Overhang on a side", overhang, SIZE, formula, FLANGE, clear=clear)


def extension(rec: Record, d: Array, diameter: Array, bent: Mask) -> Array:
    """The shift al at cot θ = 2.5, its largest (Eq. 9.2). The bar's anchorage starts there."""
    value = shear.lever_arm(rec, d) * shear.FLATTEST / 2
    formula = "2.5 z/2; at the flattest strut"
    return rec.step("x0", "Extension past the theoretical point", value, SIZE, formula, "EN 1992-1-1 Eq. 9.2")


def continued_share(rec: Record, support: Array) -> Array:
    """β2, the share of the span steel that runs into a support (9.2.1.4(1), 9.2.1.5(1))."""
    value = np.full(len(support), 0.25)
    return rec.step("", "Share of the span steel", value, RATIO, "looked up: 1/4 at any support", CONTINUED)


def web_bars(rec: Record, b: Array, h: Array, d: Array, fc: Array, fy: Array, clear_cover: Array) -> WebBars:
    """Skin bars between the tension steel and mid-depth: Eq. 7.1 with kc = 0.4, k = 0.5 and σs = fyk (7.3.3(3))."""
    deep = ~exceeds(DEEP_WEB, np.nan_to_num(h))
    rec.refuse(deep & np.isnan(fc), "give fc: EN 1992-1-1's skin bars go by the tensile strength", code=UNREADABLE)
    rec = rec if deep.any() else rec.silent()
    rows = np.where(deep, np.maximum(np.ceil((d - h / 2) / SKIN_SPACING - SLACK), 1), 0)
    formula = "0; as h < 1000 mm | ceil((d − h/2)/(250 mm)) ≥ 1"
    rec.step("", "Skin bars on each face", rows, RATIO, formula, SKIN_ROWS, h=h, d=d)
    area = np.where(deep, 0.4 * 0.5 * mean_tensile_strength(rec, fc) * b * h / 2 / fy, 0)
    formula = "0.4 × 0.5 fctm (b h/2)/fyk | 0; as h < 1000 mm"
    rec.step("Asl", "Skin steel, both faces together", area, AREA, formula, SKIN, b=b, h=h, fyk=fy)
    return WebBars(rows=rows, area=area, sizes=[metric_bar(10), *beam_bars(rec.basis)])


def deep_span(support: Array) -> Array:
    """The least span, in depths, of a beam that is not deep (5.3.1(3))."""
    return np.full(len(support), 3.0)


def compression_tie_spacing(rec: Record, side: Array, smallest: Array, tie: Array) -> Array:
    """Largest spacing of the links that hold compression bars (9.2.1.2(3))."""
    name = "Largest spacing round compression bars"
    return rec.step("s,max", name, 15 * smallest, SIZE, "15 Ø", COMPRESSION_TIES, Ø=smallest)


def end_fixity(basis: Basis) -> float:
    """β1, the share of the span moment for which a simple support in monolithic work is reinforced (9.2.1.2(1))."""
    return annex(basis).end_fixity


def least_compression_tie(rec: Record, largest: Array) -> Array:
    """The code limits the spacing of the links that hold compression bars, not their size (9.2.1.2(3))."""
    return np.zeros_like(largest)


def unbraced_span(b: Array, h: Array) -> Array:
    """The longest length at which lateral instability may be ignored; none if h is over 2.5 b (Eq. 5.40a)."""
    return np.where(exceeds(h, 2.5 * b), 0, 50.0 * b / np.cbrt(h / b))

"""ACI 318: the placing of a beam's bars, its flange, cover and skin bars."""

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import coefficients, edition, either_length
from rcxl.codes.aci318.ties import least_tie, tie_spacing
from rcxl.codes.clauses import ACI_318_25, ACI_AND_CIRSOC, CIRSOC_201, lacking
from rcxl.codes.exposure import BY_EXPOSURE, Durability, refuse_classes
from rcxl.codes.results import WebBars
from rcxl.codes.tables import by_word
from rcxl.core.arrays import SLACK, Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.bars import US_BARS, Bar, metric_bar

FLANGE = Clause("8.10.2, 8.10.3", "Table 6.3.2.1", rule="Effective flange width", read_in=ACI_318_25)
COVER = Clause(
    "7.7.1", "Table 20.6.1.3.1", "Table 20.5.1.3.1", rule="Cover of a beam exposed to weather", read_in=ACI_318_25
)
EXTENSION = Clause("12.10.3", "9.7.3.3")
CONTINUED = Clause("12.11.1", "9.7.3.8", rule="Share of the span steel that runs into a support", read_in=ACI_318_25)
SKIN = Clause("10.6.7", "9.7.2.3", rule="Skin bars of a beam deeper than 900 mm (36 in)", read_in=ACI_318_25)
GAP = Clause(
    "7.6.1",
    "25.2.1",
    rule="Clear spacing of bars: 25 mm (1 in), the diameter, 4/3 of the aggregate",
    read_in=CIRSOC_201,
)
CRACK_SPACING = Clause(
    "10.6.4", "Table 24.3.2", rule="Largest spacing of tension bars for crack control", read_in=ACI_AND_CIRSOC
)
DEEP_BEAM = Clause(
    "10.7.1",
    "9.9.1.1",
    rule="A beam is deep with a clear span of 4 h or less, or a point load within 2 h",
    read_in=ACI_AND_CIRSOC,
)
DEEP_LOAD_DEPTHS = 2.0
STIRRUP_BENDS = Clause("12.13.3", "25.7.1.2", rule="Each bend of a stirrup encloses a bar", read_in=CIRSOC_201)
EXTENSION_IS_ANCHORED = False
LEAST_BAR = 0.0
LEAST_SIZES = (0.0, 0.0)
COMPRESSION_TIES = Clause("7.11.1", "9.7.6.4", rule="Ties round a beam's compression bars", read_in=ACI_318_25)
CHECKS_FLANGE_SHEAR = False
flange_shear = lacking("rcxl has a rule for shear between web and flange under EC2 alone")
web_steel = lacking("ACI 318 sets the spacing of skin bars, not their area: use BAR_WEB")


def beam_bars(basis: Basis) -> list[Bar]:
    """The sizes that a choice of beam bars draws on."""
    if basis.inch_pound:
        return [US_BARS[size] for size in range(4, 12)]
    return [metric_bar(size) for size in (12, 16, 20, 25, 28, 32)]


def stirrup_bars(basis: Basis) -> list[Bar]:
    """The sizes that a choice of stirrups or ties draws on, the usual one first."""
    if basis.inch_pound:
        return [US_BARS[size] for size in (3, 4, 5)]
    return [metric_bar(size) for size in (10, 12, 16)]


def layer_gap(basis: Basis, diameter: Array, aggregate: Values = np.nan) -> Array:
    """Clear distance between layers of bars (25.2.2)."""
    return np.full_like(diameter, either_length(basis, mm=25.0, inches=1.0))


def least_gap(rec: Record, diameter: Array, aggregate: Array) -> Array:
    """Clear spacing of the bars of a layer (25.2.1)."""
    value = np.fmax(np.maximum(layer_gap(rec.basis, diameter), diameter), 4 / 3 * aggregate)
    formula = "max(25 mm (1 in), db, 4/3 aggregate)"
    return rec.step(
        "gap,min", "Least clear spacing", value, SIZE, formula, GAP(rec.basis), db=diameter, aggregate=aggregate
    )


def widest_spacing(rec: Record, fy: Array, clear_cover: Array) -> Array:
    """Largest spacing of the bars nearest the tension face, at the service stress that may be assumed (24.3.2)."""
    basis, k = rec.basis, coefficients(rec.basis)
    share, assumed = edition(basis).service_stress
    first, second = k.crack_spacing
    per_stress = either_length(basis, mm=1.0, inches=1.0) / (share * fy / k.unit)
    value = np.minimum(first * per_stress - 2.5 * clear_cover, second * per_stress)
    formula = f"min({first:g} mm (in)/(fs/MPa (psi)) − 2.5 cc, {second:g} mm (in)/(fs/MPa (psi))); fs is {assumed}"
    return rec.step(
        "sb,max", "Largest bar spacing", value, SIZE, formula, CRACK_SPACING(basis), fs=share * fy, cc=clear_cover
    )


def flange_width(rec: Record, b: Array, hf: Array, ln: Array, support: Array, sides: Array, clear: Array) -> Array:
    """Effective width of a flange on one or two `sides` (Table 6.3.2.1). `clear` is NaN where it sets no limit."""
    if edition(rec.basis).quarter_span_flange:
        by_span, term = np.maximum(ln / 4 - b, 0) / 2, "(ln/4 − b)/2"
    else:
        by_span, term = ln / 8, "ln/8"
    of_tee, of_ell = np.minimum(8 * hf, by_span), np.minimum(6 * hf, ln / 12)
    overhang = np.fmin(np.where(sides == 2, of_tee, of_ell), clear / 2)
    formula = f"min(8 hf, {term}, clear/2) | min(6 hf, ln/12, clear/2) | 0; the web is as wide as the flange may be"
    return b + sides * rec.step(
        "bo", "Overhang on a side", overhang, SIZE, formula, FLANGE(rec.basis), b=b, hf=hf, ln=ln, clear=clear
    )


def least_cover(rec: Record, exposure: Array, diameter: Array, durability: Durability = BY_EXPOSURE) -> Array:
    """Cover of a beam or column (Table 20.5.1.3.1). `diameter` is NaN where unknown, which counts as a large bar."""
    inside = either_length(rec.basis, mm=40.0, inches=1.5)
    outside = np.where(diameter <= 16.0, inside, either_length(rec.basis, mm=50.0, inches=2.0))
    soil = either_length(rec.basis, mm=75.0, inches=3.0)
    value = by_word(exposure, {"interior": inside, "exterior": outside, "soil": soil})
    refuse_classes(rec, value, durability)
    formula = "looked up: 40 mm (1.5 in) inside; 50 (2) in weather, for bars over 16 mm; 75 (3) cast against soil"
    return rec.step("cc,min", "Least clear cover", value, SIZE, formula, COVER(rec.basis))


usual_cover = least_cover


def extension(rec: Record, d: Array, diameter: Array, bent: Mask) -> Array:
    """How far a bar runs past the point where it is no longer needed (9.7.3.3)."""
    value = np.maximum(12 * diameter, d)
    terms: Terms = {"db": diameter, "d": d}
    return rec.step(
        "x0", "Extension past the theoretical point", value, SIZE, "max(12 db, d)", EXTENSION(rec.basis), **terms
    )


def continued_share(rec: Record, support: Array) -> Array:
    """The share of the span steel that runs into a support (9.7.3.8). An end span's outer support may be simple."""
    value = np.where(support == "interior", 1 / 4, 1 / 3)
    formula = "looked up: 1/3 at a simple support, 1/4 at a continuous one"
    return rec.step("", "Share of the span steel", value, RATIO, formula, CONTINUED(rec.basis))


def web_bars(rec: Record, b: Array, h: Array, d: Array, fc: Array, fy: Array, clear_cover: Array) -> WebBars:
    """Skin bars over the tension half of a beam deeper than 900 mm (9.7.2.3)."""
    basis = rec.basis
    bar, deep = beam_bars(basis)[0], either_length(basis, mm=900.0, inches=36.0)
    spacing = widest_spacing(rec, fy, clear_cover)
    if edition(basis).skin_by_effective_depth:
        by_area = 1000.0 * bar.area / np.maximum(d - either_length(basis, mm=750.0, inches=30.0), 1)
        spacing = np.minimum(np.minimum(d / 6, either_length(basis, mm=300.0, inches=12.0)), by_area)
        needed, reach = exceeds(d, deep), d / 2
        formula = "0; as d ≤ 900 mm (36 in) | ceil(d/(2 s)); s is min(d/6, 300 mm, 1000 Ab/(d − 750 mm))"
    else:
        needed, reach = exceeds(h, deep), d - h / 2
        formula = "0; as h ≤ 900 mm (36 in) | ceil((d − h/2)/sb,max) ≥ 1"
    rec.refuse(needed & (spacing < 50), "cover and fy leave no practical spacing for skin bars: reduce either")
    rows = np.where(needed, np.maximum(np.ceil(reach / spacing - SLACK), 1), 0)
    rec.step("", "Skin bars on each face", rows, RATIO, formula, SKIN(basis), d=d, h=h, s=spacing)
    return WebBars(rows=rows, area=2 * rows * bar.area * edition(basis).skin_by_effective_depth, sizes=beam_bars(basis))


def deep_span(support: Array) -> Array:
    """The least clear span, in depths, of a beam that is not deep. At 4 itself it still is (9.9.1.1)."""
    return np.full(len(support), 4.0 + 100 * SLACK)


def compression_tie_spacing(rec: Record, side: Array, smallest: Array, tie: Array) -> Array:
    """Largest spacing of the stirrups that hold compression bars: that of a column's ties (9.7.6.4.3)."""
    return tie_spacing(rec, side, smallest, tie)


def end_fixity(basis: Basis) -> float:
    """The code asks for no top steel at a simple support."""
    return 0.0


def largest_bar(cover: Array, link: Array) -> Array:
    """The cover sets no limit on the bars for bond."""
    return np.full_like(cover, np.inf)


def least_compression_tie(rec: Record, largest: Array) -> Array:
    """Least diameter of the stirrups that hold compression bars: that of a column's ties (9.7.6.4.2)."""
    return least_tie(rec, largest)


def unbraced_span(b: Array, h: Array) -> Array:
    """The longest length that needs no lateral bracing (9.2.3.1)."""
    return 50.0 * b

"""The direct design method for a flat plate without beams, which is ACI 318-14's under every code."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import unconfirmed
from rcxl.codes.slab_methods import PlateColumn
from rcxl.codes.tables import by_word
from rcxl.core.arrays import Array
from rcxl.core.quantities import AREA_LOAD, LENGTH, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms

LIMITS = "ACI 318-14 8.10.2"
STATIC = "ACI 318-14 8.10.3.2"
SHORT_SPAN = unconfirmed("ACI 318-14 8.10.3.2.1", "The clear span of the direct design method is at least 0.65 l1")
SHARES = "ACI 318-14 8.10.4"
STRIPS = "ACI 318-14 8.10.5"
TRANSFER = "ACI 318-14 8.10.4.6, 8.10.7.2"

FEWEST_SPANS = 3
#: A panel's longer side over its shorter; the difference of adjoining spans over the longer; live over dead load.
MOST_ASPECT, MOST_DIFFERENCE, MOST_LIVE = 2.0, 1 / 3, 2.0

#: The share of Mo at each place, and the column strip's part of that.
_OF_STATIC: Mapping[str, float] = {
    "edge": 0.26,
    "end span": 0.52,
    "first inner": 0.7,
    "inner span": 0.35,
    "inner": 0.65,
}
_OF_COLUMN_STRIP: Mapping[str, float] = {
    "edge": 1.0,
    "end span": 0.6,
    "first inner": 0.75,
    "inner span": 0.6,
    "inner": 0.75,
}
#: The shear that the unequal end moments of an end span move to its inner column, over w l2 ln.
END_SPAN_SHEAR = (_OF_STATIC["first inner"] - _OF_STATIC["edge"]) / 8


def clear_span(rec: Record, L: Array, support: Array) -> Array:
    """ln (8.10.3.2.1)."""
    value = np.maximum(L - support, 0.65 * L)
    clause = SHORT_SPAN if (value > L - support).any() else STATIC
    return rec.step("ln", "Clear span", value, LENGTH, "l1 − c1 ≥ 0.65 l1", clause, l1=L, c1=support)


def static_moment(rec: Record, w: Array, width: Array, ln: Array) -> Array:
    """Mo of a frame of this width (8.10.3.2)."""
    terms: Terms = {"w": (w, AREA_LOAD), "l2": width, "ln": ln}
    return rec.step("Mo", "Total static moment", w * width * ln**2 / 8, MOMENT, "w l2 ln²/8", STATIC, **terms)


def share_of_static(rec: Record, place: Array) -> Array:
    """The share of Mo at a support or in a span (8.10.4.1, Table 8.10.4.2)."""
    formula = "looked up: 0.26, 0.52 and 0.70 along an end span; 0.65 and 0.35 in an inner span"
    return rec.step("km", "Share of Mo", by_word(place, _OF_STATIC), RATIO, formula, SHARES)


def column_strip_share(rec: Record, place: Array) -> Array:
    """The column strip's part of a moment, with no beams (8.10.5)."""
    formula = "looked up: 1 at an edge, 0.75 at an inner support, 0.6 in a span"
    return rec.step("kc", "Share of the column strip", by_word(place, _OF_COLUMN_STRIP), RATIO, formula, STRIPS)


def half_strip(along: Array, across: Array) -> Array:
    """A column strip's width on one side of its line (8.4.1.5)."""
    return np.minimum(along, across) / 4


def edge_transfer(rec: Record, Mo: Array) -> Array:
    """The moment that an edge column takes, for punching (8.10.4.6)."""
    return rec.step("Msc", "Moment into an edge column", 0.3 * Mo, MOMENT, "0.3 Mo", TRANSFER, Mo=Mo)


def inner_transfer(rec: Record, dead: Array, live: Array, width: Array, longer: Array, shorter: Array) -> Array:
    """The moment that an inner column takes, with half the live load on the longer span (8.10.7.2)."""
    value = 0.07 * width * ((dead + 0.5 * live) * longer**2 - dead * shorter**2)
    terms: Terms = {"wD": (dead, AREA_LOAD), "wL": (live, AREA_LOAD), "l2": width, "la": longer, "lb": shorter}
    formula = "0.07 l2 [(wD + 0.5 wL) la² − wD lb²]; la and lb are the longer and the shorter clear span"
    return rec.step("Msc", "Moment into an inner column", value, MOMENT, formula, TRANSFER, **terms)


def transfer_band(rec: Record, column: PlateColumn) -> tuple[Array, Array]:
    """γf, the share of a column's moment that goes by bending, and the width that carries it (8.4.2.3)."""
    clause, (c1, c2, h, d, edge, beside) = "ACI 318-14 8.4.2.3", column
    b1 = rec.step("b1", "Critical section, along", c1 + d / (1 + edge), SIZE, "c1 + d | c1 + d/2", c1=c1, d=d)
    b2 = rec.step("b2", "Critical section, across", c2 + d / (1 + beside), SIZE, "c2 + d | c2 + d/2", c2=c2, d=d)
    share = 1 / (1 + 2 / 3 * np.sqrt(b1 / b2))
    rec.step("γf", "Share that goes by bending", share, RATIO, "1/(1 + 2/3 √(b1/b2))", clause)
    width, formula = c2 + 3 * h / (1 + beside), "c2 + 3 h | c2 + 1.5 h; beside a free edge"
    return share, rec.step("be", "Width that carries it", width, SIZE, formula, clause, c2=c2, h=h)

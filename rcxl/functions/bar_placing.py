"""Bars across a web, and the parts of a stirrup callout."""

import numpy as np

from rcxl.catalogue.callouts import ANY_BAR, STIRRUP, written
from rcxl.catalogue.common import BW, CODE, COVER, FC, FY, UNITS, D, H, steel_area
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.quantities import AREA, RATIO, SIZE, TEXT
from rcxl.core.record import Column, Record, Table
from rcxl.members.bars.layout import cage_of, place, sets_of, show_layout
from rcxl.members.beam.arguments import AGGREGATE, BARS, STIRRUPS
from rcxl.members.beam.bar_design import fit_area, web_bars
from rcxl.members.beam.stirrups import stirrup_arrays

ACROSS = (BW, BARS, COVER, CODE, STIRRUP, AGGREGATE)


@worksheet(
    steel_area("As", "Steel to provide"),
    BW,
    COVER,
    CODE,
    STIRRUP,
    AGGREGATE,
    ANY_BAR,
    result=TEXT,
    category="Beams",
    example='BAR_FIT(960, 250, 25, "TS500")',
)
def BAR_FIT(rec: Record, As: Array, b: Array, cover: Array, stirrup: Array, aggregate: Array, bar: Array) -> Array:
    """Bars of one size with at least this area that fit a web in up to three layers, no more than 300 mm apart.

    More layers lower the effective depth. To design for a moment, use RC_BARS, which allows for that.
    """
    cage = cage_of(rec, b, cover, stirrup, aggregate)
    bars = fit_area(rec, As, cage, bar)
    show_layout(rec, cage, place(rec, cage, sets_of(bars)))
    return written(bars)


@worksheet(*ACROSS, result=RATIO, category="Beams", example='BAR_LAYERS(250, "6Ø20", 25, "TS500")')
def BAR_LAYERS(rec: Record, b: Array, bars: Array, cover: Array, stirrup: Array, aggregate: Array) -> Array:
    """Number of layers that bars need in a web, at the code's least clear spacing."""
    cage = cage_of(rec, b, cover, stirrup, aggregate)
    layout = place(rec, cage, sets_of(bars))
    show_layout(rec, cage, layout)
    return layout.layers


@worksheet(*ACROSS, result=SIZE, category="Beams", example='BAR_GAP(250, "3Ø20", 25, "TS500")')
def BAR_GAP(rec: Record, b: Array, bars: Array, cover: Array, stirrup: Array, aggregate: Array) -> Array:
    """Clear spacing of the bars in the outer layer of a web."""
    cage = cage_of(rec, b, cover, stirrup, aggregate)
    layout = place(rec, cage, sets_of(bars))
    rec.refuse(layout.counts[0] < 2, "bars is a single bar, which has no spacing")
    show_layout(rec, cage, layout)
    return layout.gap


@worksheet(STIRRUPS, UNITS, result=AREA, category="Shear", example='BAR_AV("4L-T12@250")')
def BAR_AV(rec: Record, stirrups: Array) -> Array:
    """Area of all the legs of a stirrup callout. A leading number counts legs; without one there are two."""
    return stirrup_arrays(rec, stirrups).Av


@worksheet(STIRRUPS, UNITS, result=SIZE, category="Shear", example='BAR_SPACING("Ø8/150")')
def BAR_SPACING(rec: Record, stirrups: Array) -> Array:
    """Spacing in a stirrup callout. It is read in the section unit of code, unless it has its own, as in "Ø8/15 cm"."""
    return stirrup_arrays(rec, stirrups).s


@worksheet(FY, COVER, CODE, STIRRUP, result=SIZE, category="Beams", example='BAR_SMAX(60000, 1.5, "ACI318-19 US")')
def BAR_SMAX(rec: Record, fy: Array, cover: Array, stirrup: Array) -> Array:
    """Largest centre spacing of the bars at a tension face, for ACI's control of cracking. Otherwise see RC_CRACK."""
    # Only the cover to the bars counts, so the web's width is not asked for.
    cage = cage_of(rec, b=np.full_like(cover, np.nan), cover=cover, stirrup=stirrup)
    spacing = rules.detailing(rec.basis).widest_spacing(rec, fy, cage.edge)
    message = f"{rec.basis.title} limits the width of cracks (RC_CRACK), not the spacing of a beam's bars"
    rec.refuse(np.isinf(spacing), message)
    message = "cover = {cover} leaves no spacing that controls cracks: reduce it or fy"
    rec.refuse(spacing <= 0, message, cover=(cover, SIZE))
    return spacing


@worksheet(
    BW,
    H,
    D,
    COVER,
    FY,
    CODE,
    STIRRUP,
    FC.but(help="Concrete strength or class, which Eurocode 2 needs").optional(),
    result=TEXT,
    category="Beams",
    example='BAR_WEB(300, 800, 750, 25, "S420", "TS500")',
)
def BAR_WEB(rec: Record, b: Array, h: Array, d: Array, cover: Array, fy: Array, stirrup: Array, fc: Array) -> Array:
    """Web (skin) bars of a deep beam, both faces together, or "none" where the code asks for none.

    TS 500 spreads them over the depth of a beam over 600 mm; ACI over the tension half of one over 900 mm (36 in),
    and Eurocode 2 of one of 1000 mm or more.
    """
    cage = cage_of(rec, b, cover, stirrup)
    return written(web_bars(rec, cage, h=h, d=d, fc=fc, fy=fy))


@worksheet(*ACROSS, result=TABLE, category="Beams", example='BAR_XY(250, "6Ø20", 25, "TS500")')
def BAR_XY(rec: Record, b: Array, bars: Array, cover: Array, stirrup: Array, aggregate: Array) -> Table:
    """Centres of the bars in a web, for drawing: x from the middle of the web and y from the nearer face.

    The bars of a layer are evenly spread, at the height of their centroid.
    """
    cage = cage_of(rec, b, cover, stirrup, aggregate)
    sets = sets_of(bars)
    layout = place(rec, cage, sets)
    corner_x = (b - sets.largest) / 2 - cage.edge
    # A table is of one beam, which is the first and only one in these arrays.
    counts = layout.counts[:, 0].astype(int)
    x = np.concatenate([_spread_across(count, corner_x[0]) for count in counts])
    y = np.repeat(layout.heights[:, 0], counts)
    return [Column("x", x, SIZE), Column("y", y, SIZE)]


def _spread_across(count: int, corner_x: float) -> Array:
    """Spread the bars of a layer evenly from −`corner_x` to `corner_x`. A lone bar lies in the middle."""
    if count == 1:
        return np.zeros(1)
    return np.linspace(-corner_x, corner_x, count)

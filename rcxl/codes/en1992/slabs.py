"""EN 1992-1-1: slabs."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import EN_1992, FLAT_SLAB_GUIDE, Citation, confirmed, unconfirmed
from rcxl.codes.deflection import Proportions
from rcxl.codes.en1992 import detailing, flexure, service, shear
from rcxl.codes.slab_methods import FLAT_PLATE, OneWayCoefficients, Panel, PlateColumn, SlabSpan
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, LENGTH, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.bars import Bar, metric_bar
from rcxl.sections.beam import Web
from rcxl.sections.strip import Role, Strip

LEAST_STEEL = "EN 1992-1-1 9.3.1.1(1)"
SECONDARY = "EN 1992-1-1 9.3.1.1(2)"
SPACING = "EN 1992-1-1 9.3.1.1(3)"
FIXITY = "EN 1992-1-1 9.3.1.2(2)"
COEFFICIENTS = confirmed(
    "BS 8110-1 Table 3.12",
    "The limits of the coefficients of a one-way slab; and its moments, read for a flat slab",
    FLAT_SLAB_GUIDE,
)
SHEAR_COEFFICIENTS = unconfirmed("BS 8110-1 Table 3.12 for shear", "Shear coefficients of a one-way slab")
PANELS = "BS 8110-1 3.5.3.4"
TRANSFER = confirmed(
    "EN 1992-1-1 9.4.2, I.1.2", "The width and the most moment of an edge column in a flat slab", EN_1992
)
GATHERED = confirmed(
    "EN 1992-1-1 9.4.1(2)", "Half a flat slab's top steel lies within an eighth of each panel", EN_1992
)

DEPTH_COVERS_PARTITIONS = True
STIFF_BEAMS = 0.0
EQUILIBRIUM = "EQU"
CORNER_SHEAR = 0.0
GATHERED_BARS = f"put two thirds of a column strip's top bars in its middle half ({GATHERED})"
#: Extra steel counts in span over depth up to this factor, under either annex.
_MOST_FOR_STEEL = 1.5

CLAUSES: Mapping[str, Citation] = {
    "slab steel": LEAST_STEEL,
    "secondary steel": SECONDARY,
    "slab bar spacing": SPACING,
    "slab shear": "EN 1992-1-1 6.2.2",
    "slab thickness": "EN 1992-1-1 7.4.2",
    "slab cover": "EN 1992-1-1 4.4.1",
    "moment transfer": TRANSFER,
}

least_cover = detailing.least_cover


def slab_bars(basis: Basis, role: Role) -> list[Bar]:
    """The sizes that a choice of slab bars draws on."""
    return [metric_bar(size) for size in (10, 12, 16, 20, 25, 32)]


def least_steel(rec: Record, strip: Strip, d: Array, role: Role) -> Array:
    """A slab has a beam's least steel (9.3.1.1(1))."""
    value = flexure.least_ratio(rec, strip.fc, strip.fy) * strip.b * d
    return rec.step("As,min", "Least steel", value, AREA, "ρmin b d", LEAST_STEEL, b=strip.b, d=d)


def secondary_steel(rec: Record, strip: Strip, main: Array) -> Array:
    """Secondary steel: a fifth of the main steel (9.3.1.1(2))."""
    return rec.step("As,min", "Secondary steel", 0.2 * main, AREA, "0.2 As; As is the main steel", SECONDARY, As=main)


def widest_spacing(rec: Record, strip: Strip, role: Role) -> Array:
    """Largest spacing of bars where the moment is greatest (9.3.1.1(3))."""
    times, cap = (3, 400.0) if role == "secondary" else (2, 250.0)
    value = np.minimum(times * strip.h, cap)
    return rec.step("s,max", "Largest spacing", value, SIZE, f"min({times} h, {cap:g} mm)", SPACING, h=strip.h)


def shear_resistance(rec: Record, web: Web, As: Array, size_effect: bool) -> Array:
    """VRd,c (6.2.2). Its size factor k is never waived."""
    return shear.concrete_shear(rec, web._replace(As=As))


def least_both_ways(rec: Record, fy: Array) -> Array:
    """The code sets no least sum of the two directions' steel (9.3.1.1)."""
    return np.zeros_like(fy)


def least_thickness(rec: Record, span: SlabSpan) -> Array:
    """The thickness at which the span over the effective depth is at its limit, with the steel as it is (7.4.2)."""
    support = np.full(len(span.L), "flat slab") if span.system == FLAT_PLATE else span.support
    surplus = np.minimum(span.provided / span.required, _MOST_FOR_STEEL * span.fy / 500)
    formula = f"ρs/ρ ≤ {_MOST_FOR_STEEL:g} fyk/(500 MPa); ρs is provided, and ρ required"
    rec.step("m", "Surplus of steel", surplus, RATIO, formula, ρs=span.provided, ρ=span.required, fyk=span.fy)
    member = Proportions(
        L=span.L,
        support=support,
        fc=span.fc,
        fy=span.fy,
        rho=span.required,
        rho2=np.zeros_like(span.L),
        surplus=surplus,
        flange=np.ones_like(span.L),
        fragile=span.fragile,
    )
    limit = service.span_depth(rec, member)
    terms: Terms = {"L": span.L, "n": limit, "h": span.h, "d": span.d}
    formula = "L/n + h − d; n is the largest span over depth"
    return rec.step("h,min", "Least thickness", span.L / limit + span.h - span.d, SIZE, formula, **terms)


def one_way(basis: Basis) -> OneWayCoefficients:
    """The code has none. These are British practice: all spans loaded, and a fifth of the hogging redistributed."""
    spans = {"simple end span": 0.086, "end span": 0.075, "inner span": 0.063}
    return OneWayCoefficients(
        moments=spans | {"edge": 0.04, "first inner": 0.086, "inner": 0.063},
        shears={"simple edge": 0.4, "edge": 0.46, "first inner": 0.6, "inner": 0.5},
        clause=f"{COEFFICIENTS}; {SHEAR_COEFFICIENTS}",
        clear=False,
        mean=False,
        fewest_spans=3,
        span_ratio=1 / 0.85,
        adjoining=False,
        live_ratio=1.25,
        most_live=5e-3,
        least_bay=30e6,
        redistributed=0.2,
    )


def edge_moment(rec: Record, load: Array, L: Array, ln: Array, sagging: Array) -> Array:
    """At an edge that is cast with a beam, and analysed as pinned (9.3.1.2(2))."""
    formula = "0.25 Ms; Ms is the span's moment"
    return rec.step("Me", "Moment at a built-in edge", 0.25 * sagging, MOMENT, formula, FIXITY, Ms=sagging)


def panel_span(rec: Record, L: Array, ln: Array, h: Array) -> Array:
    """The effective span (5.3.2.2)."""
    clause = "EN 1992-1-1 5.3.2.2"
    return rec.step("ls", "Short span", np.minimum(L, ln + h), LENGTH, "min(L, ln + h)", clause, L=L, ln=ln, h=h)


def _at_midspan(rec: Record, panel: Panel) -> Array:
    """By the yield-line equations behind BS 8110's table, in which a continuous edge has 4/3 of the span's moment."""
    edges = 4 - panel.own - panel.other
    along = (24 + 2 * edges + 1.5 * edges**2) / 1000
    formula = "(24 + 2 nd + 1.5 nd²)/1000; nd counts the discontinuous edges"
    rec.step("βy", "Coefficient of the long span", along, RATIO, formula, PANELS, nd=edges)
    own, other = (np.where(panel.short, 2 + count * (np.sqrt(7 / 3) - 1), np.nan) for count in (panel.own, panel.other))
    formula = "2 + n (√(7/3) − 1); n of them are continuous"
    rec.step("κl", "Restraint of the long edges", own, RATIO, formula, PANELS, n=panel.own)
    rec.step("κs", "Restraint of the short edges", other, RATIO, formula, PANELS, n=panel.other)
    across = 2 / 9 * (3 - np.sqrt(18 * along) * other / panel.ratio) / own**2
    formula = "2/9 (3 − √(18 βy) κs/r)/κl² | βy"
    value = np.where(panel.short, across, along)
    return rec.step("βs", "Coefficient at midspan", value, RATIO, formula, PANELS, r=(panel.ratio, RATIO))


def panel_sagging(rec: Record, panel: Panel) -> Array:
    """The coefficient at midspan of a panel whose corners are held down."""
    return _at_midspan(rec, panel)


def panel_hogging(rec: Record, panel: Panel, continuous: Array) -> Array:
    """The coefficient at an edge. One that is not `continuous` takes a quarter of that at midspan (9.3.1.2(2))."""
    value = _at_midspan(rec, panel) * np.where(continuous, 4 / 3, 0.25)
    formula = "4/3 βs; at a continuous edge | 0.25 βs; at a discontinuous edge"
    return rec.step("α", "Moment coefficient", value, RATIO, formula, f"{PANELS}; {FIXITY}")


def transfer_band(rec: Record, column: PlateColumn) -> tuple[Array, Array]:
    """All of an edge column's moment goes by bending, within be (9.4.2). An inner column's needs no band."""
    share = rec.step("γf", "Share that goes by bending", 1.0 * column.edge, RATIO, "1; at an edge | 0", TRANSFER)
    terms: Terms = {"c1": column.c1, "c2": column.c2}
    width, formula = column.c2 + column.c1 / (1 + column.beside), "c2 + c1 | c2 + c1/2; at a corner"
    return share, rec.step("be", "Width that carries it", width, SIZE, formula, TRANSFER, **terms)


def most_edge_moment(rec: Record, column: PlateColumn, fc: Array) -> Array:
    """Mt,max (I.1.2(5))."""
    width = transfer_band(rec.silent(), column)[1]
    terms: Terms = {"be": width, "d": column.d, "fck": fc}
    value = 0.17 * width * column.d**2 * fc
    return rec.step("Mt,max", "Most moment into an edge column", value, MOMENT, "0.17 be d² fck", TRANSFER, **terms)

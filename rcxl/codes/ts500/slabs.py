"""TS 500: slabs."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes import direct_design, slab_methods
from rcxl.codes.clauses import Citation, unconfirmed
from rcxl.codes.exposure import Durability
from rcxl.codes.slab_methods import OneWayCoefficients, Panel, PlateColumn, SlabSpan, interpolated
from rcxl.codes.ts500 import detailing, service
from rcxl.codes.ts500.shear import cracking_shear
from rcxl.core.arrays import Array, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, LENGTH, LINE_LOAD, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.bars import Bar, metric_bar
from rcxl.sections.beam import Web
from rcxl.sections.strip import Role, Strip

ONE_WAY = unconfirmed("TS 500 11.2.3", "Least steel and largest spacing of a one-way slab")
TWO_WAY = unconfirmed("TS 500 11.4.5", "Least steel and largest spacing of a two-way slab")
COEFFICIENTS = unconfirmed("TS 500 11.2.2", "Moment coefficients of a one-way slab, their limits, and 80 mm")
PANELS = unconfirmed("TS 500 Table 11.1", "Moment coefficients of a two-way panel on beams")
THICKNESS = unconfirmed("TS 500 11.4.2", "Least thickness of a two-way panel and of a flat plate")
COVER = unconfirmed("TS 500 Table 9.3", "Cover of 15 mm in a slab or a wall indoors")

DEPTH_COVERS_PARTITIONS = False
STIFF_BEAMS = 0.0
EQUILIBRIUM = "strength"
CORNER_SHEAR = 0.0
GATHERED_BARS = ""

#: Table 11.1, by the long span over the short. Its lines are: four continuous edges; one discontinuous; two that
#: adjoin; the two short ones; the two long ones; three; four. The long span takes the first column.
_SHAPES = (1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2.0)
_SAGGING = (
    (0.025, 0.030, 0.034, 0.038, 0.041, 0.045, 0.053, 0.062),
    (0.031, 0.035, 0.040, 0.043, 0.046, 0.049, 0.056, 0.064),
    (0.037, 0.042, 0.047, 0.050, 0.053, 0.055, 0.062, 0.068),
    (0.044, 0.046, 0.049, 0.051, 0.053, 0.055, 0.058, 0.060),
    (0.044, 0.053, 0.060, 0.065, 0.068, 0.071, 0.077, 0.080),
    (0.044, 0.049, 0.054, 0.058, 0.061, 0.064, 0.069, 0.074),
    (0.050, 0.057, 0.062, 0.067, 0.071, 0.075, 0.081, 0.083),
)
_HOGGING = (
    (0.033, 0.040, 0.045, 0.050, 0.054, 0.059, 0.071, 0.083),
    (0.042, 0.047, 0.053, 0.057, 0.061, 0.065, 0.075, 0.085),
    (0.049, 0.056, 0.062, 0.066, 0.070, 0.073, 0.082, 0.090),
    (0.056, 0.061, 0.065, 0.069, 0.071, 0.073, 0.077, 0.080),
    (0.056,) * 8,
    (0.058, 0.065, 0.071, 0.077, 0.081, 0.085, 0.092, 0.098),
    (0.0,) * 8,
)
#: The line, by the number of continuous long edges and of continuous short ones.
_LINES = np.array([[6, 5, 4], [5, 2, 1], [3, 1, 0]])
#: A steel weaker than this, in MPa, takes the ratios of S220.
RIBBED = 400.0

CLAUSES: Mapping[str, Citation] = {
    "slab steel": "TS 500 11.2.3, 11.4.5",
    "secondary steel": ONE_WAY,
    "slab bar spacing": "TS 500 11.2.3, 11.4.5",
    "slab shear": "TS 500 8.1.3, 8.1.4",
    "steel both ways": TWO_WAY,
    "slab thickness": "TS 500 Table 13.1",
    "slab cover": COVER,
    "moment transfer": "ACI 318-14 8.4.2.3",
}

transfer_band = direct_design.transfer_band


def slab_bars(basis: Basis, role: Role) -> list[Bar]:
    """The sizes that a choice of slab bars draws on."""
    return [metric_bar(size) for size in (8, 10, 12, 14, 16, 18, 20, 22, 26, 32)]


def least_steel(rec: Record, strip: Strip, d: Array, role: Role) -> Array:
    """The least steel of a one-way slab (11.2.3), or of each direction of a two-way slab (11.4.5)."""
    terms: Terms = {"b": strip.b, "d": d}
    if role != "one-way":
        return rec.step("As,min", "Least steel", 0.0015 * strip.b * d, AREA, "0.0015 b d", TWO_WAY, **terms)
    value = np.where(exceeds(RIBBED, strip.fy), 0.003, 0.002) * strip.b * d
    return rec.step("As,min", "Least steel", value, AREA, "0.002 b d | 0.003 b d; for S220", ONE_WAY, **terms)


def secondary_steel(rec: Record, strip: Strip, main: Array) -> Array:
    """Distribution steel: a fifth of the main steel (11.2.3)."""
    return rec.step("As,min", "Distribution steel", main / 5, AREA, "As/5; As is the main steel", ONE_WAY, As=main)


def widest_spacing(rec: Record, strip: Strip, role: Role) -> Array:
    """Largest spacing of bars (11.2.3, 11.4.5)."""
    if role == "secondary":
        return rec.step("s,max", "Largest spacing", np.full_like(strip.h, 300.0), SIZE, "300 mm", ONE_WAY)
    cap = 250.0 if role == "long" else 200.0
    value, clause = np.minimum(1.5 * strip.h, cap), ONE_WAY if role == "one-way" else TWO_WAY
    return rec.step("s,max", "Largest spacing", value, SIZE, f"min(1.5 h, {cap:g} mm)", clause, h=strip.h)


def shear_resistance(rec: Record, web: Web, As: Array, size_effect: bool) -> Array:
    """A slab needs no stirrups up to the diagonal cracking strength (8.1.3, 8.1.4)."""
    return cracking_shear(rec, web)


def least_both_ways(rec: Record, fy: Array) -> Array:
    """The least sum of the steel ratios of a two-way slab's two directions (11.4.5)."""
    value = np.where(exceeds(RIBBED, fy), 0.004, 0.0035)
    return rec.step("", "Least sum of the two ratios", value, RATIO, "0.0035 | 0.004; for S220", TWO_WAY)


def least_cover(rec: Record, exposure: Array, diameter: Array, durability: Durability) -> Array:
    """Cover of a slab or a wall (Table 9.3). Out of doors it is taken as a beam's."""
    inside = exposure == "interior"
    as_beam = detailing.least_cover(rec.silent() if inside.all() else rec, exposure, diameter, durability)
    shown = rec if inside.any() else rec.silent()
    shown.step("cc,min", "Least clear cover", np.where(inside, 15.0, np.nan), SIZE, "15 mm; indoors", COVER)
    return np.where(inside, 15.0, as_beam)


def least_thickness(rec: Record, span: SlabSpan) -> Array:
    """The least thickness (11.2.2, 11.4.2), from which deflection need not be calculated either (Table 13.1)."""
    if span.system == slab_methods.FLAT_PLATE:
        value = np.maximum(span.L / 30, 200.0)
        return rec.step("h,min", "Least thickness", value, SIZE, "L/30 ≥ 200 mm", THICKNESS, L=span.L)
    one_way = span.system == slab_methods.ONE_WAY
    stiff = service.least_depth(
        rec, span.L, span.support, span.fy, np.full(len(span.L), "slab" if one_way else "two-way")
    )
    if one_way:
        return rec.step("h,min", "Least thickness", np.maximum(stiff, 80.0), SIZE, "h,min ≥ 80 mm", COEFFICIENTS)
    terms: Terms = {"ll": span.ln_long, "ls": span.ln, "αs": span.continuous}
    m = rec.step("m", "Long clear span over short", span.ln_long / span.ln, RATIO, "ll/ls", **terms)
    value = np.maximum(np.maximum(span.ln / (15 + 20 / m) * (1 - span.continuous / 4), stiff), 80.0)
    formula = "max(ls (1 − αs/4)/(15 + 20/m), h,min, 80 mm); αs is the continuous share of the perimeter"
    return rec.step("h,min", "Least thickness", value, SIZE, formula, THICKNESS, **terms)


def one_way(basis: Basis) -> OneWayCoefficients:
    """The moments of 11.2.2, at the centres of the supports. It gives no shears: those are a propped span's."""
    spans = {"simple end span": 1 / 11, "end span": 1 / 11, "inner span": 1 / 15}
    return OneWayCoefficients(
        moments=spans | {"edge": 1 / 24, "two spans": 1 / 8, "first inner": 1 / 9, "inner": 1 / 10},
        shears={"simple edge": 0.5, "edge": 0.5, "two spans": 5 / 8, "first inner": 5 / 8, "inner": 0.5},
        clause=COEFFICIENTS,
        clear=False,
        mean=True,
        fewest_spans=2,
        span_ratio=1 / 0.8,
        adjoining=True,
        live_ratio=2.0,
    )


def edge_moment(rec: Record, load: Array, L: Array, ln: Array, sagging: Array) -> Array:
    """At an edge that is cast with a beam, and analysed as pinned (11.2.2)."""
    terms: Terms = {"wb": (load, LINE_LOAD), "L": L}
    return rec.step("Me", "Moment at a built-in edge", load * L**2 / 24, MOMENT, "wb L²/24", COEFFICIENTS, **terms)


def panel_span(rec: Record, L: Array, ln: Array, h: Array) -> Array:
    """The span of Table 11.1 is the clear one."""
    return rec.step("ls", "Short span", ln, LENGTH, "ln; between the faces of the beams", PANELS, ln=ln)


def _of_table(table: tuple[tuple[float, ...], ...], panel: Panel) -> Array:
    line = np.where(panel.short, _LINES[panel.own, panel.other], _LINES[panel.other, panel.own])
    return interpolated(table, line, _SHAPES, np.where(panel.short, panel.ratio, 1))


def panel_sagging(rec: Record, panel: Panel) -> Array:
    """The coefficient at midspan (Table 11.1)."""
    formula = "looked up: by the discontinuous edges and the ratio of the sides"
    return rec.step("α", "Moment coefficient", _of_table(_SAGGING, panel), RATIO, formula, PANELS)


def panel_hogging(rec: Record, panel: Panel, continuous: Array) -> Array:
    """The coefficient at an edge (Table 11.1). One that is not `continuous` takes half of that at midspan (11.4.3)."""
    value = np.where(continuous, _of_table(_HOGGING, panel), _of_table(_SAGGING, panel) / 2)
    formula = "looked up: by the discontinuous edges and the ratio of the sides; at such an edge, half the span's"
    return rec.step("α", "Moment coefficient", value, RATIO, formula, PANELS)


def most_edge_moment(rec: Record, column: PlateColumn, fc: Array) -> Array:
    """The code sets no limit on the moment into an edge column but that of punching (8.3)."""
    return np.full_like(fc, np.inf)

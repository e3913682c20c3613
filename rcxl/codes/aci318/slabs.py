"""ACI 318: slabs."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes import direct_design
from rcxl.codes.aci318 import detailing, service, shear
from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import coefficients, edition, either_length, either_stress
from rcxl.codes.clauses import ACI_318_25, MCCORMAC, Citation, unconfirmed
from rcxl.codes.exposure import Durability
from rcxl.codes.slab_methods import ONE_WAY, TWO_WAY, OneWayCoefficients, Panel, PlateColumn, SlabSpan, interpolated
from rcxl.core.arrays import Array, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, FOOT, FORCE, LENGTH, LINE_LOAD, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.bars import US_BARS, Bar, metric_bar
from rcxl.sections.beam import Web
from rcxl.sections.strip import Role, Strip

LEAST_STEEL = Clause(
    "10.5.4, 7.12.2.1",
    "Tables 7.6.1.1, 8.6.1.1",
    "7.6.1.1, 8.6.1.1",
    rule="Least steel of a slab at grades other than 420 MPa (60,000 psi)",
    read_in=ACI_318_25,
    earlier_read_in=MCCORMAC,
)
SHRINKAGE = Clause("7.12.2.1", "24.4.3.2")
SPACING = Clause(
    "7.12.2.2, 13.3.2", "8.7.2.2, 24.4.3.3", rule="Two-way bars within 2 h, secondary within 5 h", read_in=ACI_318_25
)
ONE_WAY_SPACING = Clause(
    "7.6.5", "7.7.2.3", rule="Bars of a one-way slab are within 3 h", read_in=ACI_318_25, years=(2019,)
)
NO_SIZE_FACTOR = Clause(
    "", "", "Table 22.5.5.1, 13.2.6.2", unconfirmed="A footing takes no size factor in one-way shear", years=(2019,)
)
COEFFICIENTS = Clause(
    "8.3.3", "6.5", rule="The limits of the coefficients, and 1/9, 1/12 and a free end's 1/11", read_in=ACI_318_25
)
COVER = Clause(
    "7.7.1", "Table 20.6.1.3.1", "Table 20.5.1.3.1", rule="Cover of a slab or a wall indoors", read_in=ACI_318_25
)
PLATE_DEPTH = Clause(
    "Table 9.5(c)", "Table 8.3.1.1", rule="Thickness of a flat plate, but for Grade 60", read_in=ACI_318_25
)
PANEL_DEPTH = Clause("9.5.3.3", "Table 8.3.1.2")
CORNER = Clause(
    "13.5.3.3",
    "Table 8.4.2.3.4",
    "Table 8.4.2.2.4",
    rule="γf may be 1 at a corner column under half of φvc",
    read_in=ACI_318_25,
)
PANELS = unconfirmed("ACI 318-63 Method 2", "Moment coefficients of a two-way panel on stiff beams")

DEPTH_COVERS_PARTITIONS = False
#: From this αfm on, Table 8.3.1.2 gives stiffer beams no more credit.
STIFF_BEAMS = 2.0
EQUILIBRIUM = "strength"
CORNER_SHEAR = 0.5
GATHERED_BARS = ""

#: Of Method 2, by the number of discontinuous edges and the short span over the long. The long span takes the last.
_SHAPES = (0.5, 0.6, 0.7, 0.8, 0.9, 1.0)
_SAGGING = (
    (0.062, 0.047, 0.041, 0.036, 0.030, 0.025),
    (0.064, 0.052, 0.047, 0.041, 0.036, 0.031),
    (0.068, 0.059, 0.054, 0.048, 0.043, 0.037),
    (0.074, 0.068, 0.062, 0.056, 0.050, 0.044),
    (0.083, 0.080, 0.072, 0.064, 0.057, 0.050),
)
_AT_CONTINUOUS = (
    (0.083, 0.063, 0.055, 0.048, 0.040, 0.033),
    (0.085, 0.069, 0.062, 0.055, 0.048, 0.041),
    (0.090, 0.078, 0.071, 0.064, 0.057, 0.049),
    (0.098, 0.090, 0.082, 0.074, 0.066, 0.058),
)
#: From one discontinuous edge on.
_AT_DISCONTINUOUS = (
    (0.042, 0.035, 0.031, 0.027, 0.024, 0.021),
    (0.045, 0.039, 0.036, 0.032, 0.028, 0.025),
    (0.049, 0.045, 0.041, 0.037, 0.033, 0.029),
    (0.055, 0.053, 0.047, 0.043, 0.038, 0.033),
)

CLAUSES: Mapping[str, Citation] = {
    "slab steel": Clause("10.5.4", "7.6.1.1, 8.6.1.1"),
    "secondary steel": SHRINKAGE,
    "slab bar spacing": Clause("7.6.5, 13.3.2", "7.7.2, 8.7.2"),
    "slab shear": Clause("11.5.5.1", "7.6.3.1, 22.5.5.1"),
    "slab thickness": Clause("9.5.2.1, 9.5.3", "7.3.1.1, 8.3.1"),
    "slab cover": COVER,
    "corner column": CORNER,
    "stiff beams": PANEL_DEPTH,
    "moment transfer": Clause("13.5.3", "8.4.2.3", "8.4.2.2"),
}

transfer_band = direct_design.transfer_band


def slab_bars(basis: Basis, role: Role) -> list[Bar]:
    """The sizes that a choice of slab bars draws on."""
    if basis.inch_pound:
        return [US_BARS[size] for size in range(3 if role == "secondary" else 4, 12)]
    return [metric_bar(size) for size in (10, 12, 16, 20, 25, 32)]


def _gross_ratio(rec: Record, fy: Array) -> Array:
    """The least steel over Ag (7.6.1.1, 24.4.3.2). Before 318-19 it goes by the grade."""
    basis, grade = rec.basis, either_stress(rec.basis, mpa=420.0, psi=60_000.0)
    clause = SHRINKAGE if np.allclose(fy, grade) else LEAST_STEEL
    if edition(basis).numbering >= 2019:
        return rec.step("ρmin", "Least steel ratio", np.full_like(fy, 0.0018), RATIO, "0.0018", clause(basis))
    value = np.where(exceeds(grade, fy), 0.002, np.maximum(0.0018 * grade / fy, 0.0014))
    shown = f"{grade / coefficients(basis).unit:g} MPa (psi)"
    formula = f"0.002; as fy < {shown} | 0.0018 × {shown}/fy ≥ 0.0014"
    return rec.step("ρmin", "Least steel ratio", value, RATIO, formula, clause(basis), fy=fy)


def least_steel(rec: Record, strip: Strip, d: Array, role: Role) -> Array:
    """As,min of a slab in bending (7.6.1.1, 8.6.1.1)."""
    value = _gross_ratio(rec, strip.fy) * strip.b * strip.h
    return rec.step("As,min", "Least steel", value, AREA, "ρmin b h", b=strip.b, h=strip.h)


def secondary_steel(rec: Record, strip: Strip, main: Array) -> Array:
    """Shrinkage and temperature steel (24.4.3.2)."""
    value = _gross_ratio(rec, strip.fy) * strip.b * strip.h
    name = "Shrinkage and temperature steel"
    return rec.step("As,min", name, value, AREA, "ρmin b h", SHRINKAGE(rec.basis), b=strip.b, h=strip.h)


def widest_spacing(rec: Record, strip: Strip, role: Role) -> Array:
    """Largest spacing of bars (7.7.2.2, 7.7.2.3, 8.7.2.2, 24.4.3.3)."""
    basis, times = rec.basis, {"one-way": 3, "secondary": 5}.get(role, 2)
    value = np.minimum(times * strip.h, either_length(basis, mm=450.0, inches=18.0))
    formula, clause = f"min({times} h, 450 mm (18 in))", SPACING
    if role == "one-way":
        value = np.minimum(value, detailing.widest_spacing(rec, strip.fy, strip.cover))
        formula, clause = "min(3 h, 450 mm (18 in), sb,max)", ONE_WAY_SPACING
    return rec.step("s,max", "Largest spacing", value, SIZE, formula, clause(basis), h=strip.h)


def shear_resistance(rec: Record, web: Web, As: Array, size_effect: bool) -> Array:
    """φVc with no stirrups (Table 22.5.5.1). A shallow foundation takes no size factor (13.2.6.2)."""
    if size_effect or not edition(rec.basis).size_effect:
        Vc = shear._nominal_concrete(rec, web, True, As)
    else:
        slope, cap = (8.0, 5.0) if rec.basis.inch_pound else (0.66, 0.42)
        root_fc = shear.capped_root(rec, web.fc)
        terms: Terms = {"b": web.b, "d": web.d, "As": As, "root_fc": root_fc}
        rho = rec.step("ρw", "Tension steel ratio", As / (web.b * web.d), RATIO, "As/(b d)", **terms)
        Vc = np.minimum(slope * np.cbrt(rho), cap) * root_fc * web.b * web.d
        formula = f"min({slope:g} ρw^(1/3), {cap:g}) √fc b d; with no size factor"
        rec.step("Vc", "Shear carried by concrete", Vc, FORCE, formula, NO_SIZE_FACTOR(rec.basis), **terms)
    return rec.step("φVc", "Design shear of concrete", Vc * shear.phi(rec), FORCE, "φ Vc")


def least_both_ways(rec: Record, fy: Array) -> Array:
    """The code sets no least sum of the two directions' steel (8.6.1.1)."""
    return np.zeros_like(fy)


def least_cover(rec: Record, exposure: Array, diameter: Array, durability: Durability) -> Array:
    """Cover of a slab or a wall (Table 20.5.1.3.1). It is less than a beam's only indoors, to No. 36 (#11) bars."""
    light = (exposure == "interior") & (diameter <= 36.0)
    as_beam = detailing.least_cover(rec.silent() if light.all() else rec, exposure, diameter, durability)
    inside = np.where(light, either_length(rec.basis, mm=20.0, inches=0.75), np.nan)
    shown = rec if light.any() else rec.silent()
    shown.step("cc,min", "Least clear cover", inside, SIZE, "20 mm (0.75 in); indoors", COVER(rec.basis))
    return np.where(light, inside, as_beam)


def least_thickness(rec: Record, span: SlabSpan) -> Array:
    """The thickness from which deflection need not be calculated (Tables 7.3.1.1, 8.3.1.1 and 8.3.1.2)."""
    if span.system == ONE_WAY:
        return service.least_depth(rec, span.L, span.support, span.fy, np.full(len(span.L), "slab"))
    return _panel_thickness(rec, span) if span.system == TWO_WAY else _plate_thickness(rec, span)


def _panel_thickness(rec: Record, span: SlabSpan) -> Array:
    """On beams whose αfm is above 2 (Table 8.3.1.2)."""
    basis, scale = rec.basis, either_stress(rec.basis, mpa=1400.0, psi=200_000.0)
    terms: Terms = {"ln": span.ln_long, "ls": span.ln, "fy": span.fy}
    beta = rec.step("β", "Long clear span over short", span.ln_long / span.ln, RATIO, "ln/ls", **terms)
    value = span.ln_long * (0.8 + span.fy / scale) / (36 + 9 * beta)
    value = np.maximum(value, either_length(basis, mm=90.0, inches=3.5))
    formula = "ln (0.8 + fy/(1400 MPa (200000 psi)))/(36 + 9 β) ≥ 90 mm (3.5 in)"
    return rec.step("h,min", "Least thickness", value, SIZE, formula, PANEL_DEPTH(basis), **terms)


def _plate_thickness(rec: Record, span: SlabSpan) -> Array:
    """Of an outer panel with no edge beam and no drop panel (Table 8.3.1.1). Every span crosses such a panel."""
    basis, clause = rec.basis, PLATE_DEPTH(rec.basis)
    top = (550.0, 80_000.0, 27) if edition(basis).numbering >= 2019 else (520.0, 75_000.0, 28)
    grades = [either_stress(basis, mpa=mpa, psi=psi) for mpa, psi in ((280.0, 40_000.0), (420.0, 60_000.0), top[:2])]
    rec.refuse(exceeds(span.fy, grades[-1]), f"fy is past {clause}, which gives the thickness of a flat plate")
    share = np.interp(span.fy, grades, (1 / 33, 1 / 30, 1 / top[2]))
    formula = f"looked up: 33, 30 and {top[2]} at the three grades, with the thickness interpolated"
    rec.step("n", "Clear span over thickness", 1 / share, RATIO, formula, clause)
    value = np.maximum(span.ln * share, either_length(basis, mm=125.0, inches=5.0))
    return rec.step("h,min", "Least thickness", value, SIZE, "ln/n ≥ 125 mm (5 in)", clause, ln=span.ln)


def one_way(basis: Basis) -> OneWayCoefficients:
    """Tables 6.5.2 and 6.5.4, for a slab whose built-in edge is a spandrel beam."""
    spans = {"simple end span": 1 / 11, "end span": 1 / 14, "inner span": 1 / 16}
    return OneWayCoefficients(
        moments=spans | {"edge": 1 / 24, "two spans": 1 / 9, "first inner": 1 / 10, "inner": 1 / 11},
        shears={"simple edge": 0.5, "edge": 0.5, "two spans": 1.15 / 2, "first inner": 1.15 / 2, "inner": 0.5},
        clause=COEFFICIENTS,
        clear=True,
        mean=True,
        fewest_spans=2,
        span_ratio=1.2,
        adjoining=True,
        live_ratio=3.0,
        short_spans=(10 * FOOT if basis.inch_pound else 3000.0, 1 / 12),
    )


def edge_moment(rec: Record, load: Array, L: Array, ln: Array, sagging: Array) -> Array:
    """At an edge that is cast with a beam, and analysed as pinned (Table 6.5.2)."""
    terms: Terms = {"wb": (load, LINE_LOAD), "ln": ln}
    name, clause = "Moment at a built-in edge", COEFFICIENTS(rec.basis)
    return rec.step("Me", name, load * ln**2 / 24, MOMENT, "wb ln²/24", clause, **terms)


def panel_span(rec: Record, L: Array, ln: Array, h: Array) -> Array:
    """The span of Method 2."""
    return rec.step("ls", "Short span", np.minimum(L, ln + 2 * h), LENGTH, "min(L, ln + 2 h)", PANELS, L=L, ln=ln, h=h)


def _of_method_2(rec: Record, table: tuple[tuple[float, ...], ...], line: Array, panel: Panel) -> Array:
    value = interpolated(table, line, _SHAPES, np.where(panel.short, 1 / panel.ratio, 1))
    formula = "looked up: by the number of discontinuous edges and the ratio of the sides"
    return rec.step("α", "Moment coefficient", value, RATIO, formula, PANELS)


def panel_sagging(rec: Record, panel: Panel) -> Array:
    """The coefficient at midspan of a middle strip (Method 2)."""
    return _of_method_2(rec, _SAGGING, 4 - panel.own - panel.other, panel)


def panel_hogging(rec: Record, panel: Panel, continuous: Array) -> Array:
    """The coefficient at an edge, which is `continuous` or cast with its beam (Method 2)."""
    discontinuous = 4 - panel.own - panel.other
    line = np.where(continuous, discontinuous, len(_AT_CONTINUOUS) + discontinuous - 1)
    return _of_method_2(rec, _AT_CONTINUOUS + _AT_DISCONTINUOUS, line, panel)


def most_edge_moment(rec: Record, column: PlateColumn, fc: Array) -> Array:
    """The code limits the moment into an edge column by the steel alone (8.4.2.2)."""
    return np.full_like(fc, np.inf)

"""ACI 318: walls that are not special structural walls."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.aci318 import shear as one_way
from rcxl.codes.aci318 import slender_walls
from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import edition, either_length, either_stress, root
from rcxl.codes.aci318.materials import phi_limits
from rcxl.codes.clauses import ACI_318_25, ACI_AND_CIRSOC, Citation
from rcxl.codes.wall_terms import DEPTH_SHARE, Curtain, Wall, WallShear, WebLimit
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import FORCE, RATIO, SIZE
from rcxl.core.record import Record, Terms

SHEAR = Clause("11.10", "11.5.4", unconfirmed="A wall's in-plane shear, taken as in 318-11", years=(2002, 2014))
LEAST_STEEL = Clause(
    "11.10.9, 14.3", "Table 11.6.1, 11.6.2", rule="Least steel of a wall under low shear", read_in=ACI_318_25
)
SPACING = Clause(
    "11.10.9, 14.3.5", "11.7.2.1, 11.7.3.1", rule="Bars for shear are within lw/3 and lw/5", read_in=ACI_318_25
)
TENSION = Clause("", "", "11.5.4.4", rule="αc of a wall in tension", read_in=ACI_AND_CIRSOC, years=(2019,))
BEARING = Clause("14.5.2", "11.5.3.1")

#: A shorter member is a column (2.3). The code sets no most steel for a wall, so a column's stands.
LEAST_ASPECT = 3.0
MOST_RATIO = 0.08
TIED_RATIO = 0.01
#: Only bars that are needed in compression are tied (11.7.4.1).
ALWAYS_TIED = False
#: The simplified method needs this thickness of an exterior basement or foundation wall (Table 11.3.1.1).
THINNEST_BASEMENT = 190.0

CLAUSES: Mapping[str, Citation] = {
    "wall strength": Clause("14.4", "11.5.2"),
    "wall shear": SHEAR,
    "wall steel": LEAST_STEEL,
    "most wall steel": Clause("10.9.1", "10.6.1.1"),
    "wall bar spacing": SPACING,
    "wall curtains": Clause(
        "14.3.4", "11.7.2.3", rule="Two curtains in a wall over 250 mm (10 in) thick", read_in=ACI_AND_CIRSOC
    ),
    "wall size": Clause("2.1", "2.3", rule="A wall is over three times as long as it is thick", read_in=ACI_318_25),
    "bearing wall": BEARING,
    "slender wall": slender_walls.METHOD,
}

cracked_bending = slender_walls.cracked_bending


def least_thickness(rec: Record, wall: Wall) -> Array:
    """The code sets a least thickness only for its simplified method (Table 11.3.1.1)."""
    return np.zeros_like(wall.t)


def least_curtains(basis: Basis, t: Array) -> Array:
    """Two layers of bars in a wall over 250 mm (10 in) thick (11.7.2.3)."""
    return 1.0 + exceeds(t, either_length(basis, mm=250.0, inches=10.0))


def _by_aspect(rec: Record, wall: Wall) -> Array:
    """Vc of 318-19 (11.5.4.3, 11.5.4.4). A wall whose height is not known is slender."""
    basis, clause = rec.basis, SHEAR(rec.basis)
    squat, slender = (3.0, 2.0) if basis.inch_pound else (0.25, 0.17)
    aspect = np.nan_to_num(wall.Hw / wall.lw, nan=2.0)
    in_tension = slender * np.maximum(1 + wall.N / wall.area / either_stress(basis, mpa=3.5, psi=500.0), 0)
    alpha = np.where(wall.N < 0, in_tension, np.interp(aspect, (1.5, 2.0), (squat, slender)))
    formula = (
        f"{slender:g} (1 + N/(Ag 3.5 MPa (500 psi))) ≥ 0; in tension | "
        f"looked up: {squat:g} up to Hw/lw = 1.5, and {slender:g} from 2"
    )
    cited = TENSION(basis) if (wall.N < 0).any() else clause
    rec.step("αc", "Factor on √fc", alpha, RATIO, formula, cited, N=np.where(wall.N < 0, wall.N, np.nan), Ag=wall.area)
    root_fc = one_way.capped_root(rec, wall.fc)
    terms: Terms = {"root_fc": root_fc, "t": wall.t, "lw": wall.lw}
    return rec.step(
        "Vc", "Shear carried by concrete", alpha * root_fc * wall.area, FORCE, "αc √fc t lw", clause, **terms
    )


def _by_cracking(rec: Record, wall: Wall, d: Array) -> Array:
    """Vc before 318-19: the lesser of web and flexural shear cracking (318-14 Table 11.5.4.6)."""
    basis, clause, (lw, t, N) = rec.basis, SHEAR(rec.basis), (wall.lw, wall.t, wall.N)
    metric = (0.27 if edition(basis).numbering >= 2014 else 0.25, 0.05, 0.1)
    web, floor, slope = (3.3, 0.6, 1.25) if basis.inch_pound else metric
    root_fc = one_way.capped_root(rec, wall.fc)
    terms: Terms = {"root_fc": root_fc, "t": t, "lw": lw, "d": d, "N": N, "M": wall.M, "V": wall.V}
    by_web = web * root_fc * t * d + N * d / (4 * lw)
    rec.step("Vcw", "At web cracking", by_web, FORCE, f"{web:g} √fc t d + N d/(4 lw)", clause, **terms)
    arm = wall.M / np.where(wall.V > 0, wall.V, np.nan) - lw / 2
    by_bending = (
        (floor * root_fc + lw * (slope * root_fc + 0.2 * N / (lw * t)) / np.where(arm > 0, arm, np.nan)) * t * d
    )
    formula = f"[{floor:g} √fc + lw ({slope:g} √fc + 0.2 N/(lw t))/(M/V − lw/2)] t d"
    rec.step("Vci", "At flexural shear cracking", by_bending, FORCE, formula, clause, **terms)
    value = np.maximum(np.fmin(by_web, by_bending), 0)
    return rec.step("Vc", "Shear carried by concrete", value, FORCE, "min(Vcw, Vci) ≥ 0 | Vcw ≥ 0", clause)


def _concrete(rec: Record, wall: Wall) -> tuple[Array, Array]:
    """Vc, and the length of wall that carries shear."""
    if edition(rec.basis).numbering >= 2019:
        return _by_aspect(rec, wall), wall.lw
    d = rec.step("d", "Effective depth", DEPTH_SHARE * wall.lw, SIZE, "0.8 lw", SHEAR(rec.basis), lw=wall.lw)
    return _by_cracking(rec, wall, d), d


def shear(rec: Record, wall: Wall) -> WallShear:
    """φVn in the wall's plane (11.5.4)."""
    basis, clause, year = rec.basis, SHEAR(rec.basis), edition(rec.basis).numbering
    Vc, d = _concrete(rec, wall)
    length, terms = "lw" if year >= 2019 else "d", {"t": wall.t, "lw": wall.lw, "d": d, "ρh": wall.rho_h, "fc": wall.fc}
    Vs = wall.rho_h * one_way.stirrup_strength(rec, wall.fy) * wall.t * d
    rec.step("Vs", "Shear carried by the horizontal bars", Vs, FORCE, f"ρh fyt t {length}", clause, **terms)
    cap = {2002: (5 / 6, 10.0), 2014: (0.83, 10.0), 2019: (0.66, 8.0)}[year][basis.inch_pound]
    most = cap * root(basis, wall.fc) * wall.t * d
    rec.step("Vn,max", "Most nominal shear", most, FORCE, f"{cap:.4g} √fc t {length}", clause, **terms)
    phi = one_way.phi(rec)
    value = rec.step("φVn", "Design shear resistance", phi * np.minimum(Vc + Vs, most), FORCE, "φ min(Vc + Vs, Vn,max)")
    return WallShear(value, phi * most)


def _sheared(rec: Record, wall: Wall) -> tuple[Mask, Array]:
    """Where the shear is over half of φVc (11.6.2), and the ρt that its strength needs."""
    quiet = rec.silent()
    (Vc, d), phi = _concrete(quiet, wall), one_way.phi(quiet)
    needed = np.maximum(wall.V / phi - Vc, 0) / (one_way.stirrup_strength(quiet, wall.fy) * wall.t * d)
    heavy = exceeds(wall.V, phi * Vc / 2)
    return rec.step("", "The shear is high", heavy, RATIO, "V > 0.5 φ Vc", V=wall.V, φ=phi, Vc=Vc), needed


def _small_bars(basis: Basis, wall: Wall, diameter: Array) -> Mask:
    """Up to No. 16 (#5), of Grade 420 (60) or more (Table 11.6.1)."""
    return ~exceeds(diameter, 16.0) & ~exceeds(either_stress(basis, mpa=420.0, psi=60_000.0), wall.fy)


def _spacing(rec: Record, wall: Wall, needed: Array, parts: int) -> Array:
    value = np.minimum(3 * wall.t, either_length(rec.basis, mm=450.0, inches=18.0))
    value = np.where(needed > 0, np.minimum(value, wall.lw / parts), value)
    formula = f"min(3 t, 450 mm (18 in)) | lw/{parts}; the shear needs steel"
    return rec.towards("wall bar spacing").step(
        "s,max", "Largest spacing", value, SIZE, formula, SPACING(rec.basis), t=wall.t, lw=wall.lw
    )


def vertical_limit(rec: Record, wall: Wall, diameter: Array) -> WebLimit:
    """ρl (Table 11.6.1, 11.6.2) and its spacing (11.7.2.1). A wall whose height is not known is squat."""
    heavy, needed = _sheared(rec, wall)
    aspect = np.nan_to_num(wall.Hw / wall.lw, nan=0.5)
    with_shear = np.maximum(
        np.minimum(0.0025 + 0.5 * (2.5 - aspect) * np.maximum(wall.rho_h - 0.0025, 0), needed), 0.0025
    )
    value = np.where(heavy, with_shear, np.where(_small_bars(rec.basis, wall, diameter), 0.0012, 0.0015))
    formula = (
        "0.0025 | min(0.0025 + 0.5 (2.5 − r) (ρh − 0.0025), ρs); r is Hw/lw, and ρs what the shear needs | "
        "looked up: 0.0012 for small bars of 420 MPa (60000 psi) steel, and otherwise 0.0015"
    )
    terms: Terms = {"r": (aspect, RATIO), "ρh": wall.rho_h, "ρs": needed}
    rec.step("ρv,min", "Least vertical ratio", value, RATIO, formula, LEAST_STEEL(rec.basis), **terms)
    return WebLimit(value, _spacing(rec, wall, needed, 3))


def horizontal_limit(rec: Record, wall: Wall, diameter: Array) -> WebLimit:
    """ρt (Table 11.6.1, 11.6.2) and its spacing (11.7.3.1)."""
    heavy, needed = _sheared(rec, wall)
    value = np.where(~heavy & _small_bars(rec.basis, wall, diameter), 0.002, 0.0025)
    formula = "looked up: 0.002 for small bars of 420 MPa (60000 psi) steel under low shear, and otherwise 0.0025"
    rec.step("ρh,min", "Least horizontal ratio", value, RATIO, formula, LEAST_STEEL(rec.basis))
    return WebLimit(value, _spacing(rec, wall, needed, 5))


def bearing_strength(rec: Record, wall: Wall, k: Array) -> Array:
    """φPn by the simplified method (11.5.3.1); NaN where the wall is too thin for it (Table 11.3.1.1)."""
    thick = ~exceeds(np.maximum(wall.lu / 25, either_length(rec.basis, mm=100.0, inches=4.0)), wall.t)
    phi = phi_limits(rec.basis._replace(spiral=False))[0]
    # The method has no k below 0.8 (Table 11.5.3.2).
    k = np.maximum(k, 0.8)
    value = np.where(thick, phi * 0.55 * wall.fc * wall.area * (1 - (k * wall.lu / (32 * wall.t)) ** 2), np.nan)
    terms: Terms = {"φ": phi, "fc": wall.fc, "Ag": wall.area, "k": k, "lu": wall.lu, "t": wall.t}
    formula = "φ 0.55 fc Ag [1 − (k lu/(32 t))²]"
    return rec.step("φPn", "Strength by the simplified method", value, FORCE, formula, BEARING(rec.basis), **terms)


def limit_as_slab(rec: Record, wall: Wall, curtain: Curtain, M_out: Array, used: Array) -> WebLimit:
    """A wall has the same limits on its bars whichever way it bends (11.6, 11.7)."""
    return WebLimit(np.zeros_like(wall.t), np.full_like(wall.t, np.inf))

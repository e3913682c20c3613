"""TBDY 2018 7.6: rectangular walls of high ductility. The relief of 7.6.1.3 for buildings of walls is not taken."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import Citation, unconfirmed
from rcxl.codes.tbdy2018 import columns, joints
from rcxl.codes.ts500.concrete import design_tensile_strength, steel_strength
from rcxl.codes.wall_terms import Wall, WallEarthquake, WallShear, WebLimit, Zone
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, FORCE, LENGTH, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms

SIZES = "TBDY 2018 7.6.1.2"
WEB = "TBDY 2018 7.6.3.1"
ZONE_LENGTH = "TBDY 2018 7.6.2.3"
ZONE_STEEL = "TBDY 2018 7.6.5.1"
TIES = "TBDY 2018 7.6.5.2"
CROSSTIES = "TBDY 2018 7.6.3.3"
MOMENTS = "TBDY 2018 7.6.6.1"
BEAMS = "TBDY 2018 7.6.6.2"
SHEARS = "TBDY 2018 7.6.6.3"
ENVELOPE = unconfirmed("TBDY 2018 Fig. 7.12(c)", "Above a third of its height, a wall's shear falls to half the base's")
MOST_SHEAR = unconfirmed("TBDY 2018 Eq. 7.18", "The root of fck in the limit on a wall's shear")
JOINT = unconfirmed("TBDY 2018 Eq. 7.19", "μ is 1 at a roughened construction joint")

LEAST_ASPECT = columns.WALL_RATIO
MOST_ZONE_RATIO = 0.03
FEWEST_BARS, LEAST_BAR = 4, 14.0
LEAST_TIE, CLOSEST_TIES = 8.0, 50.0

CLAUSES: Mapping[str, Citation] = {
    "wall shear": "TBDY 2018 7.6.7.1",
    "wall joint": JOINT,
    "wall steel": WEB,
    "wall bar spacing": WEB,
    "wall curtains": WEB,
    "wall size": SIZES,
    "wall axial limit": "TBDY 2018 7.6.1.1",
    "wall zone": ZONE_LENGTH,
    "wall zone steel": ZONE_STEEL,
    "wall zone ties": TIES,
    "wall crossties": CROSSTIES,
    "wall against beams": BEAMS,
}


def least_thickness(rec: Record, wall: Wall) -> Array:
    """Of a wall that no other holds along its length (7.6.1.2)."""
    value = np.fmax(np.maximum(wall.lw / 30, 250.0), wall.lu / 16)
    formula = "max(250 mm, lu/16, lw/30) | max(250 mm, lw/30)"
    return rec.step("t,min", "Least thickness", value, SIZE, formula, SIZES, lu=wall.lu, lw=wall.lw)


def least_curtains(basis: Basis, t: Array) -> Array:
    """There are bars at each face (7.6.3.1)."""
    return np.full_like(t, 2.0)


def _limit(rec: Record, wall: Wall, symbol: str, name: str) -> WebLimit:
    ratio = rec.step(symbol, name, np.full_like(wall.t, 0.0025), RATIO, "0.0025", WEB)
    spacing = np.full_like(wall.t, 250.0)
    return WebLimit(
        ratio, rec.towards("wall bar spacing").step("s,max", "Largest spacing", spacing, SIZE, "250 mm", WEB)
    )


def vertical_limit(rec: Record, wall: Wall, diameter: Array) -> WebLimit:
    """The web's least vertical steel and its spacing (7.6.3.1)."""
    return _limit(rec, wall, "ρv,min", "Least vertical ratio")


def horizontal_limit(rec: Record, wall: Wall, diameter: Array) -> WebLimit:
    """The web's least horizontal steel and its spacing (7.6.3.1)."""
    return _limit(rec, wall, "ρh,min", "Least horizontal ratio")


def is_slender(lw: Array, Hw: Array) -> Mask:
    """Whether a wall has boundary zones and a capacity shear (7.6.2.1, 7.6.6)."""
    return exceeds(Hw, 2 * lw)


def squat_factor(rec: Record, lw: Array, Hw: Array) -> Array:
    """The factor on the analysed forces of a squat wall (4.3.4.9)."""
    value = np.where(is_slender(lw, Hw), np.nan, np.minimum(3 / (1 + Hw / lw), 2))
    rec.step("ks", "Factor for a squat wall", value, RATIO, "3/(1 + Hw/lw) ≤ 2", "TBDY 2018 4.3.4.9", Hw=Hw, lw=lw)
    return np.nan_to_num(value, nan=1)


def critical_height(rec: Record, lw: Array, Hw: Array) -> Array:
    """Hcr (Eq. 7.15)."""
    value = np.minimum(np.maximum(lw, Hw / 6), 2 * lw)
    return rec.step("Hcr", "Critical height", value, LENGTH, "max(lw, Hw/6) ≤ 2 lw", "TBDY 2018 Eq. 7.15", lw=lw, Hw=Hw)


def design_moment(rec: Record, M: Array, lw: Array, Hw: Array, quake: WallEarthquake) -> Array:
    """The base's moment over Hcr, and then parallel to the line from the base's to none at the top (7.6.6.1)."""
    raised = is_slender(lw, Hw) & (quake.level >= 0) & ~np.isnan(quake.M_base)
    if not raised.any():
        return M
    beyond = np.maximum(quake.level - critical_height(rec, lw, Hw), 0)
    value = np.where(raised, np.fmax(M, quake.M_base * (1 - beyond / Hw)), M)
    terms: Terms = {"M": M, "Mb": quake.M_base, "z": (quake.level, LENGTH), "Hw": Hw}
    formula = "M | Mb (1 − max(z − Hcr, 0)/Hw); Mb is at the base, and z is the level"
    return rec.step("Md", "Moment of the envelope", value, MOMENT, formula, MOMENTS, **terms)


def moment_for_beams(rec: Record, M_beams: Array) -> Array:
    """A storey's half of what Eq. 7.3 asks of the wall above and below a floor (7.6.6.2)."""
    value = joints.moment_of_columns(rec.silent(), M_beams, np.zeros_like(M_beams)) / 2
    formula = "1.2 Mb/2; Mb sums the beams, and the next storey takes the other half"
    return rec.step("Mr,min", "Moment that the wall must resist", value, MOMENT, formula, BEAMS, Mb=M_beams)


def design_shear(rec: Record, wall: Wall, Mr: Array, quake: WallEarthquake) -> Array:
    """Ve (7.6.6.3), with all the shear taken to be from earthquake. `Mr` is NaN unless the section is the base."""
    slender, share = is_slender(wall.lw, wall.Hw), np.where(quake.coupled, 1.4, 1.2)
    above = quake.level > 0
    Mr, Md = np.where(above, quake.Mr_base, Mr), np.where(above, quake.M_base, wall.M)
    terms: Terms = {"Vd": wall.V, "k": share, "D": (quake.D, RATIO), "βv": quake.beta_v, "Mr": Mr, "Md": Md}
    most = np.where(slender, share * quake.D * wall.V, np.nan)
    rec.step("VD", "Shear with overstrength", most, FORCE, "k D Vd; k is 1.2, or 1.4 if coupled", SHEARS, **terms)
    factor = quake.beta_v * 1.25 * Mr / np.where(slender & (Md > 0), Md, np.nan)
    by_capacity, formula = factor * wall.V, "βv 1.25 Mr Vd/Md; Mr and Md are at the base"
    rec.step("Vp", "Shear at the moment capacity", by_capacity, FORCE, formula, "TBDY 2018 Eq. 7.16", **terms)
    value = np.fmax(np.fmin(most, by_capacity), wall.V)
    upper = slender & exceeds(quake.level, wall.Hw / 3) & ~np.isnan(quake.V_base)
    if upper.any():
        at_base = np.fmin(share * quake.D, factor) * quake.V_base
        floor = np.where(upper, at_base * (1.25 - 0.75 * quake.level / wall.Hw), np.nan)
        terms |= {"Vb": quake.V_base, "z": (quake.level, LENGTH), "Hw": wall.Hw}
        shape = "Vb (1.25 − 0.75 z/Hw); Vb is at the base, and z is the level"
        formula = f"k D {shape} | (βv 1.25 Mr/Md) {shape}"
        value = np.fmax(value, rec.step("Vz", "Shear of the envelope", floor, FORCE, formula, ENVELOPE, **terms))
    return rec.step("Ve", "Design shear", value, FORCE, "min(Vp, VD) | VD | Vz | Vd", SHEARS, **terms)


def shear(rec: Record, wall: Wall, coupled: Mask) -> WallShear:
    """Vr (Eq. 7.17) within the limit of Eq. 7.18."""
    fctd, fywd = design_tensile_strength(rec, wall.fc), steel_strength(rec, wall.fy, "fywd")
    terms: Terms = {"Ach": wall.area, "ρh": wall.rho_h, "fck": wall.fc}
    most = np.where(coupled, 0.65, 0.85) * wall.area * np.sqrt(wall.fc)
    rec.step("Vmax", "Limit on the shear", most, FORCE, "0.85 Ach √fck | 0.65 Ach √fck; coupled", MOST_SHEAR, **terms)
    value = np.minimum(wall.area * (0.65 * fctd + wall.rho_h * fywd), most)
    rec.step("Vr", "Shear resistance", value, FORCE, "Ach (0.65 fctd + ρh fywd) ≤ Vmax", "TBDY 2018 Eq. 7.17", **terms)
    return WallShear(value, most)


def joint_shear(rec: Record, wall: Wall) -> Array:
    """Shear friction across a roughened construction joint (Eq. 7.19). A net tension takes its steel first."""
    fctd, fyd = design_tensile_strength(rec, wall.fc), steel_strength(rec.silent(), np.minimum(wall.fy, 500.0))
    pull = np.maximum(-wall.N, 0)
    terms: Terms = {"Ac": wall.area, "fck": wall.fc, "As": wall.As, "fyd": fyd, "Nt": pull}
    most = np.minimum(0.2 * wall.fc, 3.3 + 0.08 * wall.fc) * wall.area
    rec.step("Vj,max", "Limit at the joint", most, FORCE, "min(0.2 fck, 3.3 MPa + 0.08 fck) Ac", JOINT, **terms)
    value = np.minimum(fctd * wall.area + np.maximum(wall.As * fyd - pull, 0), most)
    formula = "fctd Ac + As fyd ≤ Vj,max | fctd Ac + max(As fyd − Nt, 0) ≤ Vj,max; Nt is the tension"
    return rec.step("Vj", "Resistance of the joint", value, FORCE, formula, JOINT, **terms)


def axial_limit(rec: Record, Ag: Array, fc: Array) -> Array:
    """The limit on the largest compression under G + Q + E (7.6.1.1)."""
    name = "Limit on the axial load under G + Q + E"
    return rec.step("Ndm,max", name, 0.35 * fc * Ag, FORCE, "0.35 fck Ac", "TBDY 2018 7.6.1.1", fck=fc, Ac=Ag)


def zone(rec: Record, lw: Array, t: Array, Hw: Array, level: Array) -> Zone:
    """A boundary zone's least length (7.6.2.3) and steel (7.6.5.1). A level that is not known is within Hcr."""
    needed = is_slender(lw, Hw)
    critical = needed & ~(level >= critical_height(rec, lw, Hw))
    terms: Terms = {"lw": lw, "t": t}
    length = np.where(critical, 2, 1) * np.maximum(0.1 * lw, t)
    formula = "max(0.2 lw, 2 t); within Hcr | max(0.1 lw, t); above Hcr"
    rec.step("lz,min", "Least length of a zone", length, SIZE, formula, ZONE_LENGTH, **terms)
    steel = np.maximum(np.where(critical, 0.002, 0.001) * lw * t, FEWEST_BARS * np.pi * LEAST_BAR**2 / 4)
    formula = "0.002 lw t; within Hcr | 0.001 lw t; above Hcr | looked up: 4Ø14"
    rec.towards("wall zone steel").step("Asz,min", "Least steel of a zone", steel, AREA, formula, ZONE_STEEL, **terms)
    return Zone(needed, critical, length, steel)


def crossties(rec: Record, lw: Array, Hw: Array, level: Array, bar: Array, tie: Array) -> Array:
    """The least number in a square metre of web (7.6.3.3). More make up for being thinner than the horizontal `bar`."""
    number = np.where(level >= critical_height(rec, lw, Hw), 4.0, 10.0) * np.maximum(bar / tie, 1)
    formula = "10 max(Øh/Øt, 1); within Hcr | 4 max(Øh/Øt, 1); above Hcr"
    return rec.step("n,min", "Least crossties in a square metre", number, RATIO, formula, CROSSTIES, Øh=bar, Øt=tie)


def tie_spacing(rec: Record, t: Array, bar: Array, critical: Mask) -> Array:
    """Largest spacing of a boundary zone's ties (7.6.5.2(b), (c))."""
    value = np.where(critical, np.minimum(np.minimum(t / 3, 6 * bar), 150.0), np.minimum(t, 200.0))
    formula = "min(t/3, 6 Ø, 150 mm); within Hcr | min(t, 200 mm); above Hcr"
    return rec.step("s,max", "Largest spacing of the ties", value, SIZE, formula, TIES, t=t, Ø=bar)


def widest_legs(rec: Record, tie: Array) -> Array:
    """The largest distance between the legs of a boundary zone's ties (7.6.5.2(a))."""
    return rec.step("a,max", "Largest distance between legs", 25 * tie, SIZE, "25 Øt", TIES, Øt=tie)


def confining_steel(rec: Record, core: Array, s: Array, fc: Array, fy: Array) -> Array:
    """The legs across a side `core` of a zone within Hcr: two thirds of Eq. 7.1's second condition (7.6.5.2(b))."""
    terms: Terms = {"s": s, "bk": core, "fck": fc, "fywk": fy}
    value = 2 / 3 * 0.075 * s * core * fc / fy
    return rec.step("Ash,min", "Least area of the legs", value, AREA, "2/3 × 0.075 s bk fck/fywk", TIES, **terms)

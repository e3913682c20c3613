"""EN 1992-1-1: one-way shear, with vertical links and the variable strut angle. Links take no concrete term."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import Citation, lacking
from rcxl.codes.en1992 import strengths
from rcxl.codes.en1992.annexes import annex
from rcxl.codes.en1992.concrete import design_strength, refuse_lightweight, steel_strength
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, FORCE, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.sections.beam import Web

#: z over d.
LEVER = 0.9
#: The largest ρl that counts (6.2.2(1)).
MOST_RATIO = 0.02
#: The limits of cot θ (Eq. 6.7N).
STEEPEST, FLATTEST = 1.0, 2.5
LARGEST_COT = FLATTEST
#: An annex's limit on cot θ in tension sets in over this mean stress, so that an analysis's round-off changes nothing.
TOKEN_TENSION = 0.02
SHIFTS_MOMENT = True

CONCRETE = "EN 1992-1-1 Eq. 6.2"
ANGLE = "EN 1992-1-1 6.2.3(2)"
LINKS = "EN 1992-1-1 Eq. 6.8"
STRUTS = "EN 1992-1-1 Eq. 6.9"
LEAST = "EN 1992-1-1 Eq. 9.5N"
SPACING = "EN 1992-1-1 Eq. 9.6N, 9.8N"
CLAUSES: Mapping[str, Citation] = {
    "shear": lambda basis: f"EN 1992-1-1 6.2{annex(basis).mark}",
    "least stirrups": LEAST,
    "stirrup spacing": SPACING,
    "biaxial shear": "",
    "shift": "EN 1992-1-1 6.2.3(7), 9.2.1.3",
}
SYMBOLS: Mapping[str, str] = {"Vc": "VRd,c", "Vr": "VRd", "V/Vr": "VEd/VRd"}

cracking_shear = lacking("EN 1992-1-1 has no cracking shear apart from VRd,c: use RC_VC")


def counted_strength(rec: Record, fc: Array) -> Array:
    """The fck that counts in shear (3.1.2(2))."""
    strengths.refuse_too_strong(rec, fc)
    national = annex(rec.basis)
    value = np.minimum(fc, national.shear_fck)
    if np.any(value < fc):
        formula, clause = f"min(fck, {national.shear_fck:g} MPa)", f"EN 1992-1-1 3.1.2(2){national.mark}"
        rec.step("", "Strength that counts in shear", value, STRESS, formula, clause, fck=fc)
    return value


def strut_strength(rec: Record, fc: Array) -> Array:
    """ν fcd, the strength of concrete that is cracked in shear (Eq. 6.6N). αcw is 1 without prestress."""
    fck = counted_strength(rec, fc)
    fcd, nu = design_strength(rec, fck, shear=True), strengths.cracked_factor(fck)
    formula = "0.6 (1 − fck/(250 MPa))"
    rec.step("ν", "Strength factor of cracked concrete", nu, RATIO, formula, "EN 1992-1-1 Eq. 6.6N", fck=fck)
    return rec.step("σRd", "Strength of the struts", nu * fcd, STRESS, "ν fcd", STRUTS)


def lever_arm(rec: Record, d: Array) -> Array:
    """z (6.2.3(1))."""
    return rec.step("z", "Lever arm", LEVER * d, SIZE, "0.9 d", "EN 1992-1-1 6.2.3(1)", d=d)


def concrete_stress(rec: Record, d: Array, rho: Array, fck: Array, clause: str) -> Array:
    """vRd,c without axial force, in shear (Eq. 6.2) and in punching (Eq. 6.47), from the ρl and fck that count."""
    gamma = rec.basis.gamma_c
    k = rec.step("k", "Size factor", np.minimum(1 + np.sqrt(200 / d), 2), RATIO, "1 + √(200 mm/d) ≤ 2", clause, d=d)
    least, formula = 0.035 * k * np.sqrt(k * fck), "0.035 k^1.5 √fck"
    rec.step("vmin", "Least shear strength", least, STRESS, formula, "EN 1992-1-1 Eq. 6.3N", fck=fck)
    stress = np.maximum(0.18 / gamma * k * np.cbrt(100 * rho * fck), least)
    formula = f"0.18 MPa/{gamma:g} × k (100 ρl fck/MPa)^(1/3) ≥ vmin"
    return rec.step("vRd,c", "Shear strength without links", stress, STRESS, formula, clause, fck=fck, ρl=rho)


def concrete_shear(rec: Record, web: Web) -> Array:
    """VRd,c of a member without links (Eq. 6.2). Where `web.As` is not known, it is that of vmin."""
    refuse_lightweight(rec, web.lightweight)
    b, d, As = web.b, web.d, np.nan_to_num(web.As)
    rec.refuse(As > b * d / 4, "As = {As} is over a quarter of b d: check its units", As=(As, AREA))
    fck, rho = counted_strength(rec, web.fc), np.minimum(As / (b * d), MOST_RATIO)
    rec.step("ρl", "Ratio of the anchored tension steel", rho, RATIO, "As/(b d) ≤ 0.02", CONCRETE, As=As, b=b, d=d)
    stress = concrete_stress(rec, d, rho, fck, CONCRETE)
    formula = "vRd,c b d"
    if np.any(web.axial):
        axial = np.minimum(web.axial, 0.2 * design_strength(rec, fck, shear=True))
        rec.step("σcp", "Axial stress that counts", axial, STRESS, "N/Ag ≤ 0.2 fcd", CONCRETE, N_Ag=web.axial)
        stress, formula = np.maximum(stress + 0.15 * axial, 0), f"{formula} | (vRd,c + 0.15 σcp) b d ≥ 0"
    return rec.step("VRd,c", "Shear resistance without links", stress * b * d, FORCE, formula, CONCRETE, b=b, d=d)


def stirrup_strength(rec: Record, fyw: Array) -> Array:
    """fywd (6.2.3(3))."""
    return steel_strength(rec, fyw, "fywd")


def _flattest(rec: Record, web: Web) -> Values:
    """The largest cot θ (6.2.3(2)). One that is given must be within it."""
    most: Values = FLATTEST
    if np.any(web.axial):
        most = np.interp(-web.axial, (0, TOKEN_TENSION), (FLATTEST, annex(rec.basis).cot_in_tension))
    rec.refuse(np.greater(web.cot, most + 0.01), "cot = {cot} is above the {most} allowed here", cot=web.cot, most=most)
    return most


def _angle(rec: Record, web: Web, found: Array, formula: str, **terms: object) -> Array:
    """cot θ as it is given, or else as it was `found`."""
    given = ~np.isnan(web.cot)
    formula = f"{formula} | as given, or that of torsion" if np.any(given) else formula
    clause = f"{ANGLE}{annex(rec.basis).mark}"
    return rec.step("cot θ", "Strut angle", np.where(given, web.cot, found), RATIO, formula, clause, **terms)


def flattest_cot(stress: Array, strength: Array, most: Values) -> Array:
    """The largest cot θ from 1 to `most` at which struts of this `strength` carry a shear `stress`; 1 if none does."""
    half = strength / (2 * np.maximum(stress, 1e-9 * strength))
    return np.clip(half + np.sqrt(np.maximum(half**2 - 1, 0)), STEEPEST, most)


def angle_for(rec: Record, web: Web, symbol: str, stress: Array, strength: Array) -> Array:
    """The flattest cot θ at which the struts carry the stress of the step `symbol` (6.2.3(2))."""
    most = _flattest(rec, web)
    half = f"σRd/(2 {symbol})"
    cap = "2.5" if np.all(most == FLATTEST) else "limit"
    formula = (
        f"{cap}; as {symbol} ≤ σRd/({cap} + 1/{cap}) | {half} + √(({half})² − 1); the flattest that the struts allow | "
        "1; the struts crush at any angle"
    )
    return _angle(rec, web, flattest_cot(stress, strength, most), formula, limit=most)


def strut_angle(rec: Record, V: Array, web: Web) -> Array:
    """The cot θ that needs the fewest links for V (6.2.3(2), Eq. 6.9)."""
    strength, z = strut_strength(rec, web.fc), lever_arm(rec, web.d)
    stress = rec.step("vEd", "Shear stress", V / (web.b * z), STRESS, "V/(b z)", V=V, b=web.b)
    return angle_for(rec, web, "vEd", stress, strength)


def _struts(rec: Record, web: Web, strength: Array, cot: Values, formula: str) -> Array:
    value = web.b * LEVER * web.d * strength / (cot + 1 / cot)
    return rec.step("VRd,max", "Web crushing limit", value, FORCE, formula, STRUTS, b=web.b, cot_θ=(cot, RATIO))


def crushing_shear(rec: Record, web: Web) -> Array:
    """VRd,max at 45°, which no links can raise, or at the angle that is given (Eq. 6.9)."""
    _flattest(rec, web)
    strength = strut_strength(rec, web.fc)
    lever_arm(rec, web.d)
    formula = "b z σRd/2; at cot θ = 1 | b z σRd/(cot θ + 1/cot θ)"
    return _struts(rec, web, strength, np.fmax(web.cot, STEEPEST), formula)


def least_stirrups(rec: Record, b: Array, fc: Array, fyw: Array) -> Array:
    """The least Asw/s (Eq. 9.4, 9.5N)."""
    strengths.refuse_too_strong(rec, fc)
    terms: Terms = {"b": b, "fck": fc, "fywk": fyw}
    value = 0.08 * np.sqrt(fc) / fyw * b
    return rec.step("Av/s,min", "Least stirrups", value, AREA_PER_LENGTH, "0.08 √fck b/fywk", LEAST, **terms)


def _counts(web: Web) -> Mask:
    """Where VRd,c may stand in for the resistance of links: the tension steel is known."""
    return np.greater(web.As, 0) & np.greater(web.concrete, 0)


def _with_links(rec: Record, web: Web, avs: Array, fyw: Array) -> Array:
    """The lesser of VRd,s and VRd,max, at the angle that makes it greatest (Eq. 6.8, 6.9)."""
    fywd, strength, z = stirrup_strength(rec, fyw), strut_strength(rec, web.fc), lever_arm(rec, web.d)
    most, linked = _flattest(rec, web), np.where(avs > 0, avs, np.nan)
    best = np.clip(np.sqrt(np.maximum(web.b * strength / (linked * fywd) - 1, 1)), STEEPEST, most)
    formula = "√(max(b σRd/((Av/s) fywd) − 1, 1)) ≤ limit; links and struts are equally strong below the limit"
    cot = _angle(rec, web, best, formula, b=web.b, Av_s=avs, limit=most)
    links = linked * z * fywd * cot
    rec.step("VRd,s", "Shear carried by links", links, FORCE, "(Av/s) z fywd cot θ", LINKS, Av_s=avs)
    return np.minimum(links, _struts(rec, web, strength, cot, "b z σRd/(cot θ + 1/cot θ)"))


def resistance(rec: Record, web: Web, avs: Array, fyw: Array, As: Array) -> Array:
    """VRd: that of the links alone, or VRd,c where there are none, or where `As` is known and makes it more (6.2.1)."""
    refuse_lightweight(rec, web.lightweight)
    least = least_stirrups(rec.towards("least stirrups"), web.b, web.fc, fyw)
    rec.note(exceeds(least, avs), "The stirrups are below the code's minimum")
    web, linked = web._replace(As=np.fmax(As, web.As)), avs > 0
    counts, plain, truss = ~linked | _counts(web), np.zeros_like(web.d), np.zeros_like(web.d)
    if counts.any():
        note_stirrups(rec, web, ~linked)
        shown = web._replace(d=np.where(counts, web.d, np.nan))
        plain = np.where(counts, concrete_shear(rec, shown), 0) * web.concrete
    if linked.any():
        truss = np.where(linked, _with_links(rec, web, avs, fyw), 0)
    formula = "min(VRd,s, VRd,max); the concrete adds nothing to links | VRd,c | 0"
    return rec.step("VRd", "Shear resistance", np.maximum(truss, plain), FORCE, formula, "EN 1992-1-1 6.2.1")


def stirrups_for(rec: Record, V: Array, web: Web, fyw: Array) -> Array:
    """The Asw/s that carries all of V (Eq. 6.8); none where `web.As` is known and V is within VRd,c (6.2.1(4))."""
    refuse_lightweight(rec, web.lightweight)
    fywd, known = stirrup_strength(rec, fyw), _counts(web)
    plain = known & ~exceeds(V, concrete_shear(rec, web)) if known.any() else False
    value = np.where(plain, 0, V / (LEVER * web.d * fywd * strut_angle(rec, V, web)))
    formula = "V/(z fywd cot θ) | 0; as V ≤ VRd,c"
    return rec.step("Av/s,V", "Stirrups for shear", value, AREA_PER_LENGTH, formula, LINKS, V=V)


def largest_spacing(rec: Record, V: Array, web: Web, end: Mask, diameter: Array) -> tuple[Array, Array]:
    """Largest spacing of links along the beam (Eq. 9.6N), and of their legs across it (Eq. 9.8N)."""
    rec.note(end, "EN 1992-1-1 has no closer end zones, and the seismic rules of EN 1998 are not applied")
    along = rec.step("s,max", "Largest stirrup spacing", 0.75 * web.d, SIZE, "0.75 d", SPACING, d=web.d)
    return along, rec.towards("spacing of the stirrup legs").step(
        "st,max", "Largest spacing of legs", np.minimum(along, 600.0), SIZE, "0.75 d ≤ 600 mm", SPACING, d=web.d
    )


def trial_depth(rec: Record, V: Array, b: Array, fc: Array) -> Array:
    """A first effective depth: the least at which the struts may lie at cot θ = 2.5 (Eq. 6.9)."""
    value = V * (FLATTEST + 1 / FLATTEST) / (LEVER * b * strut_strength(rec, fc))
    return rec.step("d", "Effective depth", value, SIZE, "V (2.5 + 1/2.5)/(0.9 b σRd)", STRUTS, V=V, b=b)


def needs_least_stirrups(rec: Record, V: Array, web: Web) -> Mask:
    """Where a column's ties must meet the rules for shear steel: past VRd,c (6.2.1(5))."""
    return exceeds(V, concrete_shear(rec, web))


def biaxial_limit(basis: Basis) -> tuple[float, float] | None:
    """The code has no rule for shear in two directions at once (6.2)."""
    return None


def note_stirrups(rec: Record, web: Web, where: "Mask | bool" = True) -> None:
    """Say what VRd,c rests on (6.2.2(1))."""
    rec.note(where, "VRd,c is the resistance without links. It is never added to that of links")
    rec.note(where & ~np.greater(web.As, 0), "As is not given, so VRd,c is that of vmin, its least value")


def note_spacing(rec: Record, s: Array, d: Array) -> None:
    """Remark on links that are further apart than the code ever allows (Eq. 9.6N)."""
    rec.note(exceeds(s, 0.75 * d), "s is above 0.75 d, the most that the code allows")


def refuse_angle(rec: Record, cot: Values) -> None:
    """The angle is the designer's (6.2.3(2)), and each provision that takes it holds it to its limits."""


def show_concrete_share(rec: Record, web: Web) -> None:
    """The links carry all of the shear (6.2.3(3)), so there is no share to show."""


def shift(rec: Record, V: Array, web: Web, avs: Array, fyw: Array) -> Array:
    """al, by which shear moves the moment diagram outwards (Eq. 9.2).

    The struts are at the angle given, or else as steep as the links allow.
    """
    z, fywd = lever_arm(rec, web.d), stirrup_strength(rec, fyw)
    with np.errstate(all="ignore"):
        needed = np.where(avs > 0, V / (avs * z * fywd), np.inf)
    formula = "V/((Av/s) z fywd), within 1 to 2.5; the steepest that the links allow | 2.5; the flattest"
    cot = _angle(rec, web, np.clip(needed, STEEPEST, FLATTEST), formula, V=V, Av_s=avs)
    return rec.step("al", "Shift of the moment diagram", z * cot / 2, SIZE, "z cot θ/2", "EN 1992-1-1 Eq. 9.2")

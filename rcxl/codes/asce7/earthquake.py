"""ASCE 7 section 12.8: the equivalent lateral force procedure, drift and P-delta effects."""

from collections.abc import Mapping
from functools import partial
from math import isnan

import numpy as np

from rcxl.codes.asce7 import soft_ground, systems
from rcxl.codes.asce7.editions import cite, since_2022
from rcxl.codes.clauses import MCCORMAC, Citation, confirmed, unconfirmed
from rcxl.codes.earthquake import BaseShear, Drifts, Rating, ResponseFactors, Site, Structure, Sway, elastic_spectrum
from rcxl.codes.loads import plain
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.quantities import ACCELERATION, FOOT, FORCE, LENGTH, RATIO, SECONDS, SIZE
from rcxl.core.record import Record, Terms

rate = systems.rate

WEIGHT = confirmed("ASCE 7 12.7.2", "The seismic weight takes 25% of storage loads and no other live load", MCCORMAC)
ANY_BUILDING = unconfirmed("ASCE 7-22 12.6", "The equivalent lateral force procedure is allowed for any building")
DRIFT_LIMIT = unconfirmed("ASCE 7 12.12.1", "Drift limits in risk category III, and over ρ for frames in D to F")
STABILITY = unconfirmed("ASCE 7 12.8.7", "θ is at most 0.5/Cd ≤ 0.25, and above 0.1 brings the factor 1/(1 − θ)")
IRREGULAR = unconfirmed("ASCE 7 12.3.2.2", "A soft storey or a jump in mass, unless the drift ratios are within 130%")

CLAUSES: Mapping[str, Citation] = {
    "site factors": partial(cite, clause="11.4"),
    "soft ground": soft_ground.SOFT_GROUND,
    "spectrum": partial(cite, clause="11.4.6", since="11.4.5.2"),
    "seismic importance": partial(cite, clause="Table 1.5-2"),
    "seismic class": systems.CATEGORY,
    "seismic system": systems.SYSTEM_TABLE,
    "seismic weight": WEIGHT,
    "seismic stiffness": partial(cite, clause="12.7.3"),
    "static method": lambda basis: ANY_BUILDING if since_2022(basis) else "ASCE 7-16 Table 12.6-1",
    "period": partial(cite, clause="12.8.2"),
    "base shear": partial(cite, clause="12.8.1"),
    "seismic forces": partial(cite, clause="12.8.3"),
    "seismic drift": DRIFT_LIMIT,
    "second-order index": STABILITY,
}
SYSTEMS: tuple[str, ...] = tuple(systems.TABLE)
RISKS: tuple[str, ...] = tuple(systems.IMPORTANCE)
FRAMES: tuple[str, ...] = systems.FRAMES
STIFFNESS: tuple[float, float] | None = None
INDEX_TAKES_LIVE = True

_DRIFT_LIMITS = {"I": 0.02, "II": 0.02, "III": 0.015, "IV": 0.01}
#: The least TL on the maps.
_LEAST_TL = 4.0
#: To this height Cu Ta is within 0.5 s for every concrete system and site.
_ALWAYS_STIFF = 25 * FOOT


def short_acceleration(rec: Record, Ss: Array, soil: Array) -> Array:
    """SDS from the site coefficient Fa (11.4.4, 11.4.5)."""
    return _design_acceleration(rec, Ss, soil, ("SDS", "Fa", "Ss"), "at short periods")


def second_acceleration(rec: Record, S1: Array, soil: Array) -> Array:
    """SD1 from the site coefficient Fv (11.4.4, 11.4.5)."""
    return _design_acceleration(rec, S1, soil, ("SD1", "Fv", "S1"), "at 1 s")


def _design_acceleration(rec: Record, mapped: Array, soil: Array, symbols: tuple[str, str, str], where: str) -> Array:
    design, factor, given = symbols
    rec.refuse(since_2022(rec.basis), f"ASCE 7-22 has no site coefficients: take {design} from the ASCE Hazard Tool")
    F = np.array([np.nan if isinstance(cell, str) else cell for cell in soil], dtype=float)
    rec.refuse(
        np.isnan(F), f"soil = {{soil}} is TBDY's; under ASCE 7-16 give the coefficient {factor} itself", soil=soil
    )
    rec.note(True, "This holds nothing for site classes D to F: give site_class for the base shear (ASCE 7-16 11.4.8)")
    formula, terms = f"2 {factor} {given}/3", plain(**{factor: F, given: mapped})
    value = 2 / 3 * F * mapped
    return rec.step(design, f"Design acceleration {where}", value, ACCELERATION, formula, "ASCE 7-16 11.4.5", **terms)


def spectrum(rec: Record, T: Values, site: Site) -> Array:
    """Sa of the two-period spectrum (11.4.6)."""
    _note_long_period(rec, T, site)
    message = "The spectrum holds nothing for site classes D to F, which may need more (ASCE 7-16 11.4.8)"
    rec.note(not since_2022(rec.basis), message)
    return elastic_spectrum(rec, T, site, ("Sa", "T0", "Ts"), cite(rec.basis, "11.4.6", "11.4.5.2"))


def _note_long_period(rec: Record, T: Values, site: Site) -> None:
    rec.note(np.isnan(site.TL) & exceeds(T, _LEAST_TL), "TL is not given, so T is taken as below it, which is safe")


def live_share(rec: Record, use: str) -> float:
    """The share of the live load in the effective seismic weight (12.7.2)."""
    value = 0.25 if use == "storage" else 0.0
    return rec.step("n", "Share of the live load in the mass", value, RATIO, f"looked up: {use}", WEIGHT)


def design_period(rec: Record, site: Site, structure: Structure, rating: Rating, T: float) -> float:
    """T with its cap (12.8.2), for a building that Table 12.6-1 of 7-16 allows the static method."""
    period = rating.empirical_period if isnan(T) else min(T, rating.longest_period)
    terms = plain(T=T, Ta=rating.empirical_period, Tmax=rating.longest_period)
    rec.step("T", "Period", period, SECONDS, "Ta" if isnan(T) else "T ≤ Tmax", cite(rec.basis, "12.8.2"), **terms)
    tall = bool(exceeds(structure.height, 160 * FOOT))
    small = structure.storeys <= 2 and structure.risk in ("I", "II") and not tall
    if rating.design_class not in systems.SEVERE or small:
        return period
    if since_2022(rec.basis):
        rec.note(tall or structure.irregular == "severe", f"7-22 allows the static method here ({ANY_BUILDING})")
        return period
    barred = f"in {rating.design_class} it needs a modal analysis (ASCE 7-16 Table 12.6-1)"
    rec.refuse(structure.irregular == "severe", f"the building is severely irregular, and {barred}")
    rec.refuse(tall and structure.irregular != "none", f"the building is irregular and over 160 ft high, and {barred}")
    longest = 3.5 * site.SD1 / site.SDS
    rec.refuse(
        tall & ~exceeds(longest, period),
        f"the building is over 160 ft high with T = {{T}}, not below 3.5 Ts = {{longest}}, and {barred}",
        T=(period, SECONDS),
        longest=(longest, SECONDS),
    )
    return period


def irregular_storeys(rec: Record, sway: Sway, weights: Array) -> bool:
    """Whether there is a soft storey or a jump in mass (Table 12.3-2) that the drifts do not excuse (12.3.2.2)."""
    stiffness, ratio = sway.shear / sway.mean_drift, sway.mean_drift / sway.height
    three_above = (stiffness[1:-2] + stiffness[2:-1] + stiffness[3:]) / 3
    soft = exceeds(0.7 * stiffness[1:], stiffness[:-1]).any() or exceeds(0.8 * three_above, stiffness[:-3]).any()
    # A light roof does not count, nor do the drifts of the top two storeys.
    heavy = exceeds(weights[1:], 1.5 * weights[:-1]).any() or exceeds(weights[:-2], 1.5 * weights[1:-1]).any()
    found = bool((soft or heavy) and exceeds(ratio[:-2], 1.3 * ratio[1:-1]).any())
    formula = "from the storeys' stiffnesses, masses and drifts"
    return rec.step("", "Soft storey or jump in mass", found, RATIO, formula, IRREGULAR)


def base_shear(
    rec: Record, W: Values, T: Values, site: Site, response: ResponseFactors, for_drift: bool = False
) -> BaseShear:
    """V = Cs W (12.8.1). That for drift has only the floor near a fault (12.8.6.1)."""
    R = response.R
    Ie = response.importance
    clause = cite(rec.basis, "12.8.1.1")
    _note_long_period(rec, T, site)
    terms: Terms = {"W": W, **plain(T=T, R=R, Ie=Ie, SDS=site.SDS, SD1=site.SD1, S1=site.S1, TL=site.TL)}
    ground = soft_ground.ground_factor(rec, site, T)
    falling = ground.value * site.SD1 / T * np.where(np.greater(T, site.TL), site.TL / T, 1.0)
    spectral = np.minimum(site.SDS, falling) * Ie / R
    SD1 = "kD SD1" if np.any(ground.value > 1) else "SD1"
    formula = f"SDS Ie/R ≤ {SD1} TL Ie/(T² R); as T > TL | SDS Ie/R ≤ {SD1} Ie/(T R)"
    rec.step("Cs", "Seismic response coefficient", spectral, RATIO, formula, clause, **terms)
    near_fault = np.where(np.isnan(site.S1) | exceeds(0.6, site.S1), 0.0, 0.5 * site.S1 * Ie / R)
    usual = np.maximum(0.044 * site.SDS * Ie, 0.01)
    _require_S1(rec, site, np.maximum(spectral, usual) * R / Ie, clause)
    if for_drift:
        floor, formula = near_fault, "0.5 S1 Ie/R; as S1 ≥ 0.6 | default: none, for drift"
    else:
        floor = np.maximum(usual, near_fault)
        formula = "max(0.044 SDS Ie, 0.01, 0.5 S1 Ie/R); as S1 ≥ 0.6 | max(0.044 SDS Ie, 0.01)"
    rec.step("Cs,min", "Least coefficient", floor, RATIO, formula, clause, **terms)
    name = "Base shear for drift" if for_drift else "Base shear"
    value = np.maximum(spectral, floor) * W
    V = rec.step("V", name, value, FORCE, "max(Cs, Cs,min) W", cite(rec.basis, "12.8.1"), **terms)
    return BaseShear(V, floor * W, ground.conditions)


def _require_S1(rec: Record, site: Site, elastic: Array, clause: str) -> None:
    """A blank S1 is refused where its floor would govern on usual ground, and noted where it could on rock.

    `elastic` is Cs R/Ie without that floor. S1 is SD1 where Fv is 1.5, and 1.875 SD1 at the least Fv, 0.8.
    """

    def governs(S1: Values) -> Mask:
        return np.isnan(site.S1) & ~exceeds(0.6, S1) & exceeds(0.5 * S1, elastic)

    message = f"S1 is blank; at this SD1 and period the floor 0.5 S1 Ie/R is likely to govern ({clause}): give S1"
    rec.refuse(governs(site.SD1), message)
    rec.note(
        governs(1.875 * site.SD1), "S1 is not given, so it is taken as below 0.6: from there Cs has a further floor"
    )


def floor_forces(rec: Record, V: Values, levels: Array, weights: Array, T: float) -> Array:
    """Fx (12.8.3)."""
    clause = cite(rec.basis, "12.8.3")
    if isnan(T):
        matters = len(levels) > 1 and bool(exceeds(levels[-1], _ALWAYS_STIFF))
        rec.refuse(matters, f"T is blank; the distribution over the height needs the period ({clause})")
        k = rec.step("k", "Distribution exponent", 1.0, RATIO, "default: one storey, or too low for T over 0.5", clause)
    else:
        k = float(np.clip(1 + (T - 0.5) / 2, 1, 2))
        rec.step("k", "Distribution exponent", k, RATIO, "1 + (T − 0.5)/2, within 1 to 2", clause, **plain(T=T))
    share = weights * levels**k / (weights @ levels**k)
    terms: Terms = {"wx": (weights, FORCE), "hx": (levels, LENGTH)}
    terms |= {"w": (weights[:, None], FORCE), "h": (levels[:, None], LENGTH)}
    formula = "wx hx^k/Σ(w h^k) | from the floor's weight × height^k, over their sum"
    rec.step("Cvx", "Share of each floor", share, RATIO, formula, clause, **terms)
    rec.note(True, f"The forces hold neither ρ nor the accidental eccentricity of ±5% ({cite(rec.basis, '12.8.4')})")
    return rec.step("Fx", "Floor forces", share * V, FORCE, "Cvx V", clause, V=V)


def drifts(rec: Record, site: Site, structure: Structure, rating: Rating, sway: Sway) -> Drifts:
    """The stability coefficient (12.8.7), and the design drift (12.8.6) with its limit (12.12.1)."""
    Cd = rating.amplification
    terms: Terms = {"Δe": sway.drift, "Δmean": sway.mean_drift, "hsx": sway.height, "Px": sway.load, "Vx": sway.shear}
    terms |= plain(Cd=Cd, Ie=rating.importance, ρ=rating.redundancy)
    index = sway.mean_drift * sway.load / (sway.shear * sway.height)
    rec.step("θ", "Stability coefficients", index, RATIO, "Px Δmean/(Vx hsx)", STABILITY, **terms)
    most = rec.step("θmax", "Greatest coefficient", min(0.5 / Cd, 0.25), RATIO, "0.5/Cd ≤ 0.25", STABILITY, **terms)
    factor = np.where(exceeds(index, 0.1), 1 / (1 - np.minimum(index, most)), 1.0)
    formula = "1/(1 − min(θ, θmax)); as θ > 0.1 | 1; as θ ≤ 0.1"
    rec.step("ad", "P-delta factors", factor, RATIO, formula, STABILITY)
    design = factor * Cd * sway.drift / rating.importance
    rec.step("Δ", "Design drifts", design, SIZE, "ad Cd Δe/Ie", cite(rec.basis, "12.8.6"), **terms)
    ratio = rec.step("", "Drift ratios", design / sway.height, RATIO, "Δ/hsx", DRIFT_LIMIT, **terms)
    limit, formula = _DRIFT_LIMITS[structure.risk], f"looked up: risk category {structure.risk}"
    if structure.system in FRAMES and rating.design_class in systems.SEVERE:
        limit, formula = limit / rating.redundancy, f"{limit}/ρ"
    rec.step("", "Drift limit", limit, RATIO, formula, DRIFT_LIMIT, **terms)
    return Drifts(design, ratio, limit, index, 0.1, most, factor)

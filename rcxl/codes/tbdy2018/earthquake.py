"""TBDY 2018 chapter 4: the equivalent earthquake load method, drift and second-order effects."""

from math import inf, isnan

import numpy as np

from rcxl.codes.earthquake import BaseShear, Drifts, Rating, ResponseFactors, Site, Structure, Sway
from rcxl.codes.loads import plain
from rcxl.codes.tbdy2018 import ground_motion, systems
from rcxl.core.arrays import Array, Values, exceeds
from rcxl.core.quantities import FORCE, LENGTH, RATIO, SECONDS, SIZE
from rcxl.core.record import Record, Terms

short_acceleration = ground_motion.short_acceleration
second_acceleration = ground_motion.second_acceleration
spectrum = ground_motion.spectrum
rate = systems.rate

CLAUSES = {
    "site factors": "TBDY 2018 Eq. 2.1, Tables 2.1, 2.2",
    "spectrum": ground_motion.SPECTRUM,
    "seismic importance": "TBDY 2018 Table 3.1",
    "seismic class": "TBDY 2018 Tables 3.2, 3.3",
    "seismic system": systems.SYSTEM_TABLE,
    "seismic weight": "TBDY 2018 Eq. 4.16, Table 4.3",
    "seismic stiffness": "TBDY 2018 Table 4.2",
    "static method": "TBDY 2018 Table 4.4",
    "period": "TBDY 2018 4.7.3",
    "base shear": "TBDY 2018 Eq. 4.19",
    "seismic forces": "TBDY 2018 Eq. 4.22, 4.23",
    "seismic drift": "TBDY 2018 Eq. 4.33, 4.34",
    "second-order index": "TBDY 2018 Eq. 4.35 to 4.37",
}
SYSTEMS: tuple[str, ...] = tuple(systems.TABLE)
RISKS: tuple[str, ...] = tuple(systems.IMPORTANCE)
FRAMES: tuple[str, ...] = ("A11", "A31")
STIFFNESS: tuple[float, float] | None = (0.35, 0.7)
INDEX_TAKES_LIVE = False

_LIVE_SHARES = {"storage": 0.8, "schools": 0.6, "assembly": 0.6, "shops": 0.6}
#: Table 4.4 allows the static method no higher in any class.
_TALLEST_STATIC = 42e3
#: Ch of concrete buildings.
_HYSTERESIS = 0.5


def live_share(rec: Record, use: str) -> float:
    """n, the share of the live load that counts as mass (Table 4.3)."""
    value = _LIVE_SHARES.get(use, 0.3)
    return rec.step("n", "Share of the live load in the mass", value, RATIO, f"looked up: {use}", "TBDY 2018 Table 4.3")


def design_period(rec: Record, site: Site, structure: Structure, rating: Rating, T: float) -> float:
    """Tp with its cap (4.7.3), for a building that Table 4.4 allows the static method."""
    DTS, severe = systems.design_class(site), structure.irregular == "severe"
    most = systems.tallest(DTS, (4 if DTS <= 2 else 5) + severe)
    cause = " with ηbi over 2 or a soft storey" * severe
    _refuse_height(rec, structure.height, most, f"in {rating.design_class}{cause} ")
    rec.refuse(
        isnan(rating.empirical_period),
        f"walls is blank; the period of system {structure.system} needs them ({systems.WALL_PERIOD})",
    )
    if isnan(T):
        rec.refuse(
            DTS <= 2 and bool(exceeds(structure.height, systems.tallest(DTS, 6))),
            f"T is blank; in {rating.design_class} the empirical period serves only to 17.5 m (TBDY 2018 4.7.3.3): "
            "give the period from an analysis",
        )
        empirical = plain(TpA=rating.empirical_period)
        return rec.step("Tp", "Period", rating.empirical_period, SECONDS, "TpA", "TBDY 2018 4.7.3.3", **empirical)
    terms = plain(T=T, Tmax=rating.longest_period)
    return rec.step("Tp", "Period", min(T, rating.longest_period), SECONDS, "T ≤ Tmax", "TBDY 2018 4.7.3.2", **terms)


def irregular_storeys(rec: Record, sway: Sway, weights: Array) -> bool:
    """B2: whether a storey's mean drift ratio is over twice that of the storey above or below (Table 3.6)."""
    ratio = sway.mean_drift / sway.height
    steps = ratio[1:] / ratio[:-1]
    largest = float(np.max([steps, 1 / steps], initial=1))
    formula = "from the mean drift ratios of adjacent storeys; over 2 is a soft storey"
    rec.step("ηki", "Stiffness irregularity", largest, RATIO, formula, "TBDY 2018 Table 3.6")
    return bool(exceeds(largest, 2.0))


def _refuse_height(rec: Record, H: float, most: float, where: str = "") -> None:
    rec.refuse(
        exceeds(H, most),
        f"the building is {{H}} high, and {where}the static method ends at {{most}} ({CLAUSES['static method']}): "
        "it needs a modal analysis",
        H=(H, LENGTH),
        most=(most, LENGTH),
    )


def base_shear(
    rec: Record, W: Values, T: Values, site: Site, response: ResponseFactors, for_drift: bool = False
) -> BaseShear:
    """VtE (Eq. 4.1, 4.8, 4.19). That for drift has no floor (4.9.1.1)."""
    R, importance, D = response
    Sae, TB = spectrum(rec, T, site), np.divide(site.SD1, site.SDS)
    short = exceeds(TB, T)
    D = systems.overstrength(rec, R, D, short)
    rec.refuse(exceeds(D, R), "D = {D} is more than R = {R}: check the order of the arguments", D=D, R=R)
    terms: Terms = {"W": W, **plain(T=T, TB=TB, R=R, I=importance, D=D, Sae=Sae, SDS=site.SDS)}
    Ra = np.where(short, D + (R / importance - D) * T / TB, R / importance)
    formula = "R/I; as T ≥ TB | D + (R/I − D) T/TB; as T < TB"
    rec.step("Ra", "Load reduction factor", Ra, RATIO, formula, "TBDY 2018 Eq. 4.1", **terms)
    reduced = W * Sae / Ra
    if for_drift:
        rec.step("VtE", "Base shear for drift", reduced, FORCE, "W Sae/Ra", "TBDY 2018 4.9.1.1", **terms)
        return BaseShear(reduced, np.zeros_like(reduced))
    clause = CLAUSES["base shear"]
    least = np.asarray(0.04 * W * importance * site.SDS)
    rec.step("Vmin", "Least base shear", least, FORCE, "0.04 W I SDS", clause, **terms)
    value = rec.step("VtE", "Base shear", np.maximum(reduced, least), FORCE, "W Sae/Ra ≥ Vmin", clause, **terms)
    return BaseShear(value, least)


def floor_forces(rec: Record, V: Values, levels: Array, weights: Array, T: float) -> Array:
    """FiE (Eq. 4.23), with the top force (Eq. 4.22) in the roof's."""
    _refuse_height(rec, levels[-1], _TALLEST_STATIC)
    top = 0.0075 * len(levels) * V
    rec.step("ΔFN", "Top force", top, FORCE, "0.0075 N VtE", "TBDY 2018 Eq. 4.22", VtE=V, **plain(N=len(levels)))
    share = weights * levels / (weights @ levels)
    terms: Terms = {"wi": (weights, FORCE), "Hi": levels, "w": (weights[:, None], FORCE), "H": levels[:, None]}
    formula = "wi Hi/Σ(w H) | from the floor's weight × height, over their sum"
    rec.step("Ci", "Share of each floor", share, RATIO, formula, "TBDY 2018 Eq. 4.23", **terms)
    forces: Array = (V - top) * share
    rec.step("FiE", "Floor forces, without the top force", forces, FORCE, "(VtE − ΔFN) Ci", "TBDY 2018 Eq. 4.23", VtE=V)
    rec.note(True, "Apply the forces with an accidental eccentricity of ±5%, or more by Eq. 4.29 (TBDY 2018 4.5.10)")
    return np.append(forces[:-1], forces[-1] + top)


def drifts(rec: Record, site: Site, structure: Structure, rating: Rating, sway: Sway) -> Drifts:
    """The effective drift and its limit (4.9.1), and the second-order index with its factor (4.9.2)."""
    R, D = rating.amplification, rating.overstrength
    terms: Terms = {"Δ": sway.drift, "h": (sway.height, SIZE), **plain(R=R, D=D, I=rating.importance, Ch=_HYSTERESIS)}
    design = R / rating.importance * sway.drift
    rec.step("δ", "Effective drifts", design, SIZE, "(R/I) Δ", "TBDY 2018 Eq. 4.33", **terms)
    clause = "TBDY 2018 Eq. 4.34"
    ratio = _frequent_share(rec, site, sway) * design / sway.height
    rec.step("", "Drift ratios", ratio, RATIO, "λ δ/h", clause, **terms)
    limit, infill = (0.016, "flexible joints") if sway.separated else (0.008, "infill in contact")
    rec.step("", "Drift limit", limit, RATIO, f"looked up: {infill}, κ = 1", clause)
    index = sway.mean_drift * sway.load / (sway.shear * sway.height)
    terms |= {"Δmean": sway.mean_drift, "ΣW": (sway.load, FORCE), "V": sway.shear}
    rec.step("θ", "Second-order indices", index, RATIO, "Δmean ΣW/(V h)", "TBDY 2018 Eq. 4.35", **terms)
    negligible = 0.12 * D / (_HYSTERESIS * R)
    rec.step("", "Index that may be neglected", negligible, RATIO, "0.12 D/(Ch R)", "TBDY 2018 Eq. 4.36", **terms)
    factor = max(0.88 + _HYSTERESIS * R / D * index.max(), 1.0)
    formula = "0.88 + Ch R θmax/D ≥ 1"
    rec.step("βII", "Second-order factor", factor, RATIO, formula, "TBDY 2018 Eq. 4.37", θmax=index.max(), **terms)
    return Drifts(design, ratio, limit, index, negligible, inf, np.full(len(index), factor))


def _frequent_share(rec: Record, site: Site, sway: Sway) -> float:
    """λ, the DD-3 spectrum over that of DD-2 (4.9.1.4)."""
    name, clause = "Ratio of the DD-3 to the DD-2 spectrum", "TBDY 2018 4.9.1.4"
    if sway.frequent is None:
        rec.note(True, "No DD-3 spectrum is given, so λ = 1, which overstates the drift ratio")
        return rec.step("λ", name, 1.0, RATIO, "default: no DD-3 spectrum", clause)
    rec.refuse(isnan(sway.period), f"T is blank; λ needs the building's period ({clause})")
    DD3, DD2 = (spectrum(rec.silent(), sway.period, level).item() for level in (sway.frequent, site))
    rec.refuse(exceeds(DD3, DD2), "the DD-3 spectrum is above that of DD-2, the rarer earthquake: check their order")
    return rec.step("λ", name, float(DD3 / DD2), RATIO, "Sae3/Sae2", clause, **plain(Sae3=DD3, Sae2=DD2))

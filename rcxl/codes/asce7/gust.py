"""ASCE 7 section 26.11: the gust-effect factor."""

import numpy as np

from rcxl.codes.asce7.editions import cite, since_2022
from rcxl.codes.clauses import CIRSOC_102, confirmed, unconfirmed
from rcxl.codes.loads import plain
from rcxl.codes.tables import by_word
from rcxl.codes.wind import BuildingBlock, WindSite, admittance
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import FOOT, FREQUENCY, LENGTH, MPH, RATIO, VELOCITY
from rcxl.core.record import Record, Terms

FRAME_FREQUENCY = confirmed("ASCE 7 26.11.3", "A concrete frame has n1 = 43.5/h^0.9", CIRSOC_102)
ESTIMATE_LIMITS = confirmed(
    "ASCE 7 26.11.2.1", "n1 may be estimated to 300 ft, and below 4 times the depth", CIRSOC_102
)
FREQUENCY_RULE = unconfirmed("ASCE 7 26.11", "A building is rigid to 60 ft; the damping is 2%")
MEAN_SPEED_D = unconfirmed("ASCE 7-16 Table 26.11-1", "The mean hourly speed factor of exposure D is 0.80")
RIGID = 0.85
LOW_RISE = 60 * FOOT
_NEEDS_ANALYSIS = (
    f"above 300 ft, or from 4 times the depth, the natural frequency needs an analysis ({ESTIMATE_LIMITS})"
)

#: Table 26.11-1: c, ℓ in ft, ε̄ and zmin in ft; and by edition ᾱ and b̄.
_INTENSITY = {"B": 0.30, "C": 0.20, "D": 0.15}
_SCALE = {"B": 320, "C": 500, "D": 650}
_SCALE_POWER = {"B": 1 / 3, "C": 1 / 5, "D": 1 / 8}
_LOWEST = {"B": 30, "C": 15, "D": 7}
_MEAN_SPEED = {
    False: ({"B": 1 / 4, "C": 1 / 6.5, "D": 1 / 9}, {"B": 0.45, "C": 0.65, "D": 0.80}),
    True: ({"B": 1 / 4.5, "C": 1 / 6.4, "D": 1 / 8}, {"B": 0.47, "C": 0.66, "D": 0.78}),
}


def building_factor(rec: Record, h: float, block: BuildingBlock, site: WindSite) -> float:
    """The factor that was given; or else a rigid building's (26.11.1), or a flexible one's at a frame's frequency."""
    given = np.asarray(site.gust).item()
    clause = cite(rec.basis, "26.11.1")
    if not np.isnan(given):
        return float(rec.step("G", "Gust-effect factor", given, RATIO, "as given", clause))
    height = np.array([h])
    width = np.array([block.width])
    depth = np.array([block.depth])
    message = f"gust is blank, and {_NEEDS_ANALYSIS}: give gust from WIND_GUST with that n1"
    rec.refuse(exceeds(height, LOW_RISE) & _past_estimate(height, depth), message)
    if not exceeds(1.0, _frame_frequency(height)).any():
        return rec.step("G", "Gust-effect factor", RIGID, RATIO, "default: a rigid building", clause)

    rec.note(True, "The building is flexible, and n1 is a concrete frame's. For another, give gust from WIND_GUST")
    blank = np.array([np.nan])
    flexible = gust_factor(rec, height, width, depth, site, n1=blank, damping=blank).item()
    value = max(float(flexible), RIGID)
    return rec.step("G", "Gust-effect factor taken", value, RATIO, "G ≥ 0.85", FREQUENCY_RULE, **plain(G=flexible))


def gust_factor(rec: Record, h: Array, b: Array, d: Array, site: WindSite, n1: Array, damping: Array) -> Array:
    """G of a rigid building (26.11.4), and Gf of one whose n1 is below 1 Hz (26.11.5)."""
    exposure, clause = site.exposure, cite(rec.basis, "26.11.4")
    n1 = _frequency(rec, h, d, n1)
    c, scale, power, lowest = (by_word(exposure, row) for row in (_INTENSITY, _SCALE, _SCALE_POWER, _LOWEST))
    terms: Terms = {"h": (h, LENGTH), "B": b, "zmin": (lowest * FOOT, LENGTH), "l": scale * FOOT, **plain(c=c, ε=power)}
    z = rec.step("z", "Equivalent height", np.maximum(0.6 * h, lowest * FOOT), LENGTH, "0.6 h ≥ zmin", clause, **terms)
    Iz = rec.step(
        "Iz", "Turbulence intensity", c * (33 * FOOT / z) ** (1 / 6), RATIO, "c (33 ft/z)^(1/6)", clause, **terms
    )
    Lz = scale * FOOT * (z / (33 * FOOT)) ** power
    rec.step("Lz", "Length scale of turbulence", Lz, LENGTH, "l (z/(33 ft))^ε", clause, **terms)
    Q = (1 + 0.63 * ((b + h) / Lz) ** 0.63) ** -0.5
    rec.step("Q", "Background response", Q, RATIO, "1/√(1 + 0.63 ((B + h)/Lz)^0.63)", clause, **terms)
    flexible = exceeds(1.0, n1)
    resonant = np.where(flexible, _resonance(rec, (h, b, d), site, n1, damping, z, Lz), 0.0) if flexible.any() else 0.0
    value: Array = 0.925 * (1 + 1.7 * Iz * np.hypot(3.4 * Q, resonant)) / (1 + 1.7 * 3.4 * Iz)
    formula = (
        "0.925 (1 + 1.7 × 3.4 Iz Q)/(1 + 1.7 × 3.4 Iz); rigid | "
        "0.925 (1 + 1.7 Iz √((3.4 Q)² + (gR R)²))/(1 + 1.7 × 3.4 Iz); flexible"
    )
    return rec.step("G", "Gust-effect factor", value, RATIO, formula, cite(rec.basis, "Eq. 26.11-6, 26.11-10"))


def _past_estimate(h: Array, d: Array) -> Mask:
    """Where the approximate frequency may not be used (26.11.2.1)."""
    return exceeds(h, 300 * FOOT) | ~exceeds(4 * d, h)


def _frame_frequency(h: Array) -> Array:
    """The lower bound on a concrete frame's n1, in Hz, which is below 1 from a height of 66 ft (26.11.3)."""
    return 43.5 / (h / FOOT) ** 0.9


def _frequency(rec: Record, h: Array, d: Array, n1: Array) -> Array:
    """n1 as given, or the lower bound for a concrete frame. It stays NaN for a low-rise building, which is rigid."""
    estimated = np.isnan(n1) & exceeds(h, LOW_RISE)
    rec.refuse(estimated & _past_estimate(h, d), f"n1 is blank; {_NEEDS_ANALYSIS}")
    estimate = np.where(estimated, _frame_frequency(h), np.nan)
    rec.step("n1", "Approximate frequency", estimate, FREQUENCY, "43.5/(h/ft)^0.9", FRAME_FREQUENCY, h=(h, LENGTH))
    return np.where(estimated, estimate, n1)


def _resonance(
    rec: Record, sizes: tuple[Array, Array, Array], site: WindSite, n1: Array, damping: Array, z: Array, Lz: Array
) -> Array:
    """gR R (Eq. 26.11-11 to 26.11-16)."""
    clause, later = cite(rec.basis, "26.11.5"), since_2022(rec.basis)
    power, factor = (by_word(site.exposure, row) for row in _MEAN_SPEED[later])
    beta = np.where(np.isnan(damping), 0.02, damping)
    rec.note(np.isnan(damping), f"The damping is taken as 2% ({FREQUENCY_RULE})")
    terms: Terms = {"V": (site.V, VELOCITY), **plain(n1=n1, b=factor, α=power, β=beta)}
    speed = factor * (z / (33 * FOOT)) ** power * 88 / 60 * site.V / MPH
    source = MEAN_SPEED_D if not later and np.any(site.exposure == "D") else clause
    rec.step("Vz", "Mean hourly speed in ft/s", speed, RATIO, "b (z/(33 ft))^α (88/60) V/mph", source, **terms)
    N1 = rec.step("N1", "Reduced frequency", n1 * Lz / FOOT / speed, RATIO, "n1 (Lz/ft)/Vz", clause, **terms)
    Rn = 7.47 * N1 / (1 + 10.3 * N1) ** (5 / 3)
    rec.step("Rn", "Spectral energy", Rn, RATIO, "7.47 N1/(1 + 10.3 N1)^(5/3)", clause)
    admitted = []
    for name, coefficient, size in zip("hBL", (4.6, 4.6, 15.4), sizes, strict=True):
        eta, formula = coefficient * n1 * size / FOOT / speed, f"{coefficient} n1 ({name}/ft)/Vz"
        rec.step("η", f"Reduced size for {name}", eta, RATIO, formula, clause, **terms, **{name: (size, LENGTH)})
        admitted.append(admittance(rec, f"R{name}", eta, clause))
    Rh, RB, RL = admitted
    R = np.sqrt(Rn * Rh * RB * (0.53 + 0.47 * RL) / beta)
    rec.step("R", "Resonant response", R, RATIO, "√(Rn Rh RB (0.53 + 0.47 RL)/β)", clause, **terms)
    root = np.sqrt(2 * np.log(3600 * n1))
    formula = "√(2 log(3600 n1)) + 0.577/√(2 log(3600 n1))"
    gR: Array = rec.step("gR", "Peak factor for resonance", root + 0.577 / root, RATIO, formula, clause, **terms)
    return np.asarray(gR * R)

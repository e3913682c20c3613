"""Stress-strain laws of concrete in compression, in X = ε/ε0 and Y = f/fc. Concrete carries no tension."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Values, exceeds
from rcxl.core.quantities import PSI, RATIO, STRESS
from rcxl.core.record import Record, Terms
from rcxl.materials.laws import (
    POINTS,
    WANG,
    ChosenLaw,
    Law,
    LawWords,
    Parameter,
    fraction,
    fraction_through,
    regression,
)

#: The extreme-fibre strain at which a moment-curvature curve stops, unless the model sets eu=.
STRAIN_LIMIT = 0.006
HOGNESTAD_END = 0.0038

CONCRETE = LawWords(
    {
        "wang": "fc e0 Ec ei fi f2i eu",
        "wang-light": "fc e0 Ec ei fi f2i eu",
        "hognestad": "e0 eu",
        "parabola": "e0 eu",
        "smith-young": "e0 eu",
        "desayi-krishnan": "e0 eu",
        "saenz": "e0 Ec n eu",
        "saenz-cubic": "e0 Ec eu",
        "popovics": "e0 Ec n eu",
        "sturman": "e0 n eu",
        POINTS: "eu",
    },
    {"desayi": "desayi-krishnan", "wanglightweight": "wang-light"},
    {
        "fc": Parameter("peak stress", STRESS, 4, 300),
        "e0": Parameter("strain at the peak", RATIO, 0.0005, 0.03),
        "Ec": Parameter("modulus", STRESS, 2000, 1e5),
        "ei": Parameter("strain at the inflection point", RATIO, 0.0005, 0.1),
        "fi": Parameter("stress at the inflection point", STRESS, 0.01, 300),
        "f2i": Parameter("stress at the strain 2 ei − e0", STRESS, 0.01, 300),
        "n": Parameter("exponent", RATIO, 1.2, 20),
        "eu": Parameter("strain at which the curve stops", RATIO, 0.001, 0.05),
    },
)

#: Slope on fc in ksi, and intercept, of each key point in psi: Table 4.4.
_REGRESSIONS = {
    "wang": {
        "e0": (0.000125, 0.0023),
        "Ec": (271e3, 978e3),
        "ei": (0.00005, 0.00401),
        "fi": (580, 774),
        "f2i": (85, 2024),
    },
    "wang-light": {
        "e0": (0.0002, 0.00217),
        "Ec": (180.9e3, 1127e3),
        "ei": (0.00016, 0.00329),
        "fi": (704, -471),
        "f2i": (262, -47),
    },
}
_STRONGEST = {"wang": 90.0, "wang-light": 8000 * PSI}


def concrete_law(rec: Record, model: ChosenLaw, fc: Values) -> Law:
    """The law that `model` names, for concrete of strength `fc`."""
    given = dict(model.settings)
    if model.name == POINTS:
        law = _own_points(model)
    elif model.name in _REGRESSIONS:
        law = _wang(rec, model.name, given, given.get("fc", fc))
    else:
        law = _classic(rec, model.name, given, fc)
    if model.points or "fc" in given:
        shown: dict[str, Any] = {"peak": (law.strength, STRESS), "fc": (fc, STRESS)}
        apart = np.abs(np.log(law.strength / fc))
        rec.refuse(
            apart > math.log(2.5), "the concrete curve peaks at {peak} but fc = {fc}: check their units", **shown
        )
        rec.note(
            apart > 0.01, "The concrete curve is used as given, with its peak of {peak} and not fc = {fc}", **shown
        )
    return law


def strain_limit(model: ChosenLaw, law: Law) -> float:
    """The extreme-fibre strain at which a moment-curvature curve stops."""
    return min(dict(model.settings).get("eu", STRAIN_LIMIT), float(law.end))


def _own_points(model: ChosenLaw) -> Law:
    strains, stresses = np.array(model.points).T
    peak = stresses.argmax()
    marks = float(stresses[peak]), float(strains[peak]), float(strains[-1]), tuple(strains[1:-1].tolist())
    return Law(lambda strain: np.asarray(np.interp(strain, strains, stresses)), (), *marks)


def rising_constant(A: Values) -> Values:
    """D of the ascending branch, which is still on its initial tangent at 0.45 fc: Eq. 2.48."""
    return (A - 1) ** 2 / 0.55


def falling_end(A: Values, D: Values) -> Values:
    """X at which the descending branch reaches zero or stops falling; the stress is level from there."""
    slope = A - 2 + 2 * D
    return np.minimum(A / np.maximum(1 - D, 1e-12) + (D >= 1) * 1e15, 1 + 2 * (A + D - 1) / np.maximum(-slope, 1e-12))


def wang_stress(strain: Array, fc: Values, e0: Values, A1: Values, A2: Values, D2: Values, last: Values) -> Array:
    X = np.minimum(np.maximum(strain / e0, 0), last)
    rising = X < 1
    return fc * np.maximum(fraction(X, np.where(rising, A1, A2), np.where(rising, rising_constant(A1), D2)), 0)


def _wang(rec: Record, name: str, given: dict[str, float], fc: Values) -> Law:
    if missing := [key for key in _REGRESSIONS[name] if key not in given]:
        rec.refuse(
            exceeds(20, fc) | exceeds(fc, _STRONGEST[name]),
            'fc = {fc} is outside the {low} to {high} that the model "{name}" covers: use "hognestad" or "popovics", '
            "or give the curve's own key points",
            fc=(fc, STRESS),
            low=(20, STRESS),
            high=(_STRONGEST[name], STRESS),
            name=name,
        )
    points = []
    for key, (slope, intercept) in _REGRESSIONS[name].items():
        meaning, quantity, _, _ = CONCRETE.parameters[key]
        if key in missing:
            value = (slope * fc / (1000 * PSI) + intercept) * (PSI if quantity is STRESS else 1)
            origin = regression(slope, "fc", intercept, "psi" * (quantity is STRESS)), f"{WANG} Table 4.4"
        else:
            value, origin = given[key], ("given", "")
        points.append(rec.step(key, f"Concrete: {meaning}", value, quantity, *origin, fc=fc))
    e0, Ec, ei, fi, f2i = points
    rec.refuse(
        (ei <= e0) | (fi >= fc) | (f2i >= fi),
        "the concrete's key points must fall after the peak: ei = {ei} past e0 = {e0}, and fc = {fc} above fi = {fi} "
        "above f2i = {f2i}",
        ei=ei,
        e0=e0,
        fc=(fc, STRESS),
        fi=(fi, STRESS),
        f2i=(f2i, STRESS),
    )
    A1 = _initial_slope(rec, Ec, e0, fc)
    Xi, Xf = ei / e0, 2 * ei / e0 - 1
    near, far = fraction_through(Xi, fi / fc), fraction_through(Xf, f2i / fc)
    D2 = (far - near) / (Xf - Xi)
    A2 = near - D2 * Xi
    last = falling_end(A2, D2)
    rec.refuse(
        (A2 + D2 <= 1) | exceeds(Xf, last),
        "no smoothly falling curve passes through fi = {fi} and f2i = {f2i}: read them again, or use NL_POINTS",
        fi=(fi, STRESS),
        f2i=(f2i, STRESS),
    )
    rec.step("D1", "Ascending constant", rising_constant(A1), RATIO, "(A1 − 1)²/0.55", f"{WANG} Eq. 2.48")
    rec.step("A2", "Descending constant", A2, RATIO, "solved for the curve through fi and f2i", f"{WANG} Eq. 2.50")
    rec.step("D2", "Descending constant", D2, RATIO, "solved for the curve through fi and f2i", f"{WANG} Eq. 2.50")
    rec.step("", "Concrete law", name, formula="Y = [AX + (D − 1)X²]/[1 + (A − 2)X + DX²]; X = ε/e0, Y = f/fc")
    ends = [np.minimum(X, last) * e0 for X in ((2.5, 6, last) if len(missing) == 5 else (Xi, Xf, 2 * Xf, last))]
    return Law(wang_stress, (fc, e0, A1, A2, D2, last), fc, e0, breaks=(e0, *ends))


def _initial_slope(rec: Record, Ec: Values, e0: Values, fc: Values) -> Values:
    A = Ec * e0 / fc
    rec.refuse(
        (A < 1.05) | (A > 10),
        "Ec = {Ec} must be 1.05 to 10 times the secant fc/e0 = {secant}: set e0= or Ec= after the concrete's name",
        Ec=(Ec, STRESS),
        secant=(fc / e0, STRESS),
    )
    terms: Terms = {"Ec": Ec, "e0": e0, "fc": fc}
    return rec.step(
        "A1", "Initial modulus over the secant at the peak", A, RATIO, "Ec e0/fc", f"{WANG} Eq. 2.1", **terms
    )


class _Shape(NamedTuple):
    """Y(X, *constants), the way it is written, and where it is published."""

    Y: Callable[..., Array]
    formula: str
    clause: str


def _hognestad(X: Array, slope: Values) -> Array:
    return np.where(X < 1, X * (2 - X), 1 - slope * (X - 1))


def _saenz(X: Array, A: Values, n: float) -> Array:
    return A * X / (1 + (A - n / (n - 1)) * X + X**n / (n - 1))


def _cubic(X: Array, A: Values, last: Values) -> Array:
    X = np.minimum(X, last)
    return X * (A + X * (3 - 2 * A + X * (A - 2)))


_SHAPES = {
    "hognestad": _Shape(_hognestad, "2X − X², then straight to 0.85 at a strain of 0.0038", "Hognestad 1951"),
    "parabola": _Shape(lambda X: X * (2 - X), "2X − X²", f"{WANG} Eq. 2.7"),
    "smith-young": _Shape(lambda X: X * np.exp(1 - X), "X exp(1 − X)", f"{WANG} Eq. 2.3"),
    "desayi-krishnan": _Shape(lambda X: 2 * X / (1 + X * X), "2X/(1 + X²)", f"{WANG} Eq. 2.21"),
    "saenz": _Shape(_saenz, "A1 X/[1 + (A1 − n/(n − 1))X + Xⁿ/(n − 1)]", f"{WANG} Eqs. 2.25, 2.36"),
    "saenz-cubic": _Shape(_cubic, "A1 X + (3 − 2 A1)X² + (A1 − 2)X³, level once it stops falling", f"{WANG} Eq. 2.10"),
    "popovics": _Shape(lambda X, n: n * X / (n - 1 + X**n), "nX/(n − 1 + Xⁿ)", f"{WANG} Eq. 2.30"),
    "sturman": _Shape(lambda X, n: (n * X - X**n) / (n - 1), "(nX − Xⁿ)/(n − 1)", f"{WANG} Eq. 2.19"),
}


def _classic(rec: Record, name: str, given: dict[str, float], fc: Values) -> Law:
    def setting(key: str, default: Values, formula: str = "default") -> Any:
        meaning, quantity, _, _ = CONCRETE.parameters[key]
        origin = "given" if key in given else formula
        return rec.step(key, f"Concrete: {meaning}", given.get(key, default), quantity, origin, fc=fc)

    def slope() -> Values:
        return _initial_slope(rec, setting("Ec", 4700 * fc**0.5, "4700 √(fc/MPa) MPa"), e0, fc)

    e0, end = setting("e0", 0.002), math.inf
    constants: tuple[Values, ...] = ()
    breaks: tuple[Values, ...] = (1, 3, 8)
    if name == "hognestad":
        rec.refuse(e0 > 0.0035, "e0 = {e0} must be at most 0.0035: Hognestad's curve ends at 0.0038", e0=e0)
        constants, end = (0.15 * e0 / (HOGNESTAD_END - e0),), given.get("eu", HOGNESTAD_END)
        breaks = (1, 1 + (HOGNESTAD_END - e0) / (0.15 * e0))
    elif name == "parabola":
        breaks = (2,)
    elif name == "sturman":
        n = setting("n", 1.9)
        constants, breaks = (n,), (1, n ** (1 / (n - 1)))
    elif name == "saenz":
        constants = slope(), setting("n", 2.0)
    elif name == "saenz-cubic":
        A = slope()
        rec.refuse(A >= 3, "Ec e0/fc = {A} must be under 3 for saenz-cubic to peak at e0: set e0= or Ec=", A=A)
        # Where the cubic reaches zero, or else where it would turn upward.
        zero, turn = 2 * A / (2 * A - 3 + np.sqrt(np.abs(9 - 4 * A))), A / np.maximum(3 * A - 6, 0.75)
        last = np.where(np.less(A, 2.25), zero, turn)
        constants, breaks = (A, last), (last,)
    elif name == "popovics":
        rec.refuse("n" in given and "Ec" in given, "popovics takes n= or Ec=, not both: each fixes the other")
        A = 2.0 if "n" in given else slope()
        constants = (setting("n", A / (A - 1), "A1/(A1 − 1)"),)
    if name in ("saenz", "popovics") and np.count_nonzero(sharp := np.greater(constants[-1], 4)):
        # A large exponent makes a sharp peak, which needs shorter pieces.
        pairs = (0.75, 1), (1, 3), (1.2, 8), (1.6, 8), (3, 8), (8, 8)
        breaks = tuple(np.where(sharp, short, usual)[()] for short, usual in pairs)
    Y, formula, clause = _SHAPES[name]
    rec.step("", "Concrete law", name, formula=f"Y = {formula}; X = ε/e0, Y = f/fc", clause=clause)

    def stress(strain: Array, fc: Values, *constants: Values) -> Array:
        return fc * np.maximum(Y(np.maximum(strain / e0, 0.0), *constants), 0.0)

    return Law(stress, (fc, *constants), fc, e0, end, tuple(X * e0 for X in breaks))

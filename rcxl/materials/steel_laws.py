"""Stress-strain laws of reinforcing steel, the same in tension and in compression."""

import math
from itertools import pairwise
from typing import Any

import numpy as np

from rcxl.core.arrays import Array, Values, exceeds
from rcxl.core.quantities import PSI, RATIO, STRESS
from rcxl.core.record import Record
from rcxl.core.roots import find_root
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

STEEL = LawWords(
    {
        "wang": "Es esh Eh fsu esu fsf esf",
        "wang-no-plateau": "Es Eh fsu esu fsf esf",
        "elastic-plastic": "Es esf",
        "sargin": "Es esh Eh fsu esf",
        "sargin-no-plateau": "Es fe fsu v esf",
        "goldberg-richard": "Es fsu esf",
        POINTS: "",
    },
    {"elastoplastic": "elastic-plastic", "epp": "elastic-plastic", "goldberg": "goldberg-richard"},
    {
        "Es": Parameter("modulus", STRESS, 1e5, 2.5e5),
        "esh": Parameter("strain at which hardening starts", RATIO, 0.0005, 0.1),
        "Eh": Parameter("modulus at the start of hardening", STRESS, 100, 2.5e5),
        "fsu": Parameter("tensile strength", STRESS, 130, 2500),
        "esu": Parameter("strain at the tensile strength", RATIO, 0.005, 0.4),
        "fsf": Parameter("stress at fracture", STRESS, 130, 2500),
        "esf": Parameter("strain at fracture", RATIO, 0.005, 0.5),
        "fe": Parameter("stress at the elastic limit", STRESS, 50, 850),
        "v": Parameter("exponent", RATIO, 0.2, 20),
    },
)

_KSI = 1000 * PSI
#: Slope on fy, and intercept, in ksi: Table 3.3.
_REGRESSIONS = {
    "Es": (-54.39, 33023),
    "esh": (-0.00009, 0.0145),
    "Eh": (-9.44, 1788),
    "fsu": (0.523, 73.2),
    "esu": (-0.00023, 0.0867),
    "fsf": (0.274, 77.0),
    "esf": (-0.00221, 0.2868),
}
_WEAKEST, _STRONGEST = 400.0, 520.0


class _Settings:
    """A model's constants: as its text gives them, or else from fy by the regressions for Grade 60 bars."""

    def __init__(self, rec: Record, model: ChosenLaw, fy: Values) -> None:
        self.rec, self.name, self.given, self.fy = rec, model.name, dict(model.settings), fy

    def get(self, key: str, default: Values, origin: str = "default", clause: str = "") -> Any:
        meaning, quantity, _, _ = STEEL.parameters[key]
        if key in self.given:
            default, origin, clause = self.given[key], "given", ""
        return self.rec.step(key, f"Steel: {meaning}", default, quantity, origin, clause, fy=self.fy)

    def estimate(self, *keys: str) -> list[Any]:
        if missing := [f"{key}=" for key in keys if key not in self.given]:
            self.rec.refuse(
                exceeds(_WEAKEST, self.fy) | exceeds(self.fy, _STRONGEST),
                'fy = {fy} is outside the {low} to {high} that the model "{name}" covers: use "elastic-plastic", or '
                "give {keys} after its name",
                fy=(self.fy, STRESS),
                low=(_WEAKEST, STRESS),
                high=(_STRONGEST, STRESS),
                name=self.name,
                keys=", ".join(missing),
            )
        values = []
        for key in keys:
            (slope, intercept), stress = _REGRESSIONS[key], STEEL.parameters[key].quantity is STRESS
            value = (slope * self.fy / _KSI + intercept) * (_KSI if stress else 1)
            values.append(self.get(key, value, regression(slope, "fy", intercept, "ksi" * stress), f"{WANG} Table 3.3"))
        return values

    def rising(self, **values: Values) -> None:
        """Refuse unless the values rise in the order given."""
        for low, high in pairwise(values):
            quantity = STRESS if low[0] == "f" else RATIO
            self.rec.refuse(
                np.greater_equal(values[low], values[high]),
                f"the steel's {low} = {{low}} must be less than its {high} = {{high}}",
                low=(values[low], quantity),
                high=(values[high], quantity),
            )

    def law(self, formula: str, clause: str) -> None:
        self.rec.step("", "Steel law", self.name, formula=formula, clause=clause)


def steel_law(rec: Record, model: ChosenLaw, fy: Values) -> Law:
    """The law that `model` names, for steel that yields at `fy`."""
    settings = _Settings(rec, model, fy)
    if model.name == POINTS:
        law = _own_points(rec, model, fy)
    elif model.name.startswith("wang"):
        law = _wang(settings, fy)
    else:
        Es = settings.get("Es", rec.basis.steel_modulus)
        law = {"elastic-plastic": _elastic_plastic, "sargin": _sargin}.get(model.name, _rounded)(settings, fy, Es)
        settings.rising(ey=law.knee, esf=law.end)
    rec.step("ey", "Steel: strain at which the stress reaches fy", law.knee, RATIO, "fy/Es | from the law above", fy=fy)
    return law


def _own_points(rec: Record, model: ChosenLaw, fy: Values) -> Law:
    strains, stresses = np.array(model.points).T
    # Text holds six figures, so a plateau typed at fy may lie a little under it.
    reached = np.minimum(np.searchsorted(np.maximum.accumulate(stresses), fy * (1 - 1e-4)), len(strains) - 1)
    rec.refuse(
        (fy * (1 - 1e-4) > stresses.max()) | (3 * fy < stresses.max()),
        "the steel's points peak at {peak}, so fy = {fy} is not their yield strength: check fy and the units",
        peak=(stresses.max(), STRESS),
        fy=(fy, STRESS),
    )
    share = np.minimum((fy - stresses[reached - 1]) / (stresses[reached] - stresses[reached - 1]), 1)
    knee = strains[reached - 1] + share * (strains[reached] - strains[reached - 1])
    return Law(lambda e: np.copysign(np.interp(abs(e), strains, stresses), e), (), fy, knee, float(strains[-1]))


def _plastic_stress(strain: Array, Es: Values, fy: Values) -> Array:
    return np.minimum(np.maximum(Es * strain, -fy), fy)


def elastic_plastic(fy: Values, Es: Values, fracture: float) -> Law:
    return Law(_plastic_stress, (Es, fy), fy, fy / Es, fracture)


def _elastic_plastic(settings: _Settings, fy: Values, Es: Values) -> Law:
    settings.law("Es ε, at most fy", f"{WANG} Eqs. 3.1, 3.2")
    return elastic_plastic(fy, Es, settings.get("esf", math.inf))


def _hardening_stress(strain: Array, Es: Values, fy: Values, esh: Values, span: Values, *more: Values) -> Array:
    gain, A, D, last = more
    size = np.abs(strain)
    X = np.minimum(np.maximum((size - esh) / span, 0), last)
    return np.copysign(np.minimum(Es * size, fy) + gain * fraction(X, A, D), strain)


def _wang(settings: _Settings, fy: Values) -> Law:
    rec, keys = settings.rec, STEEL.models[settings.name]
    found = dict(zip(keys, settings.estimate(*keys), strict=True))
    Es, Eh, fsu, esu, fsf, esf = (found[key] for key in STEEL.models["wang-no-plateau"])
    esh = found.get("esh", fy / Es)
    settings.rising(fy=fy, fsf=fsf, fsu=fsu)
    settings.rising(ey=fy / Es * (1 - 1e-9), esh=esh, esu=esu, esf=esf)
    span, gain = esu - esh, fsu - fy
    last = (esf - esh) / span
    formula = "Eh (esu − esh)/(fsu − fy)"
    A = rec.step("A", "Hardening constant", Eh * span / gain, RATIO, formula, f"{WANG} Eq. 3.9", fy=fy, esh=esh)
    D = (fraction_through(last, (fsf - fy) / gain) - A) / last
    rec.step("D", "Hardening constant", D, RATIO, "solved for the curve through fsf at esf", f"{WANG} Eq. 3.9")
    rec.refuse(
        A + D <= 1,
        "no smooth hardening curve starts at Eh = {Eh} and ends at fsf = {fsf}: read them again, or use NL_POINTS",
        Eh=(Eh, STRESS),
        fsf=(fsf, STRESS),
    )
    formula = "Es ε to fy; from esh, fy + (fsu − fy)[AX + (D − 1)X²]/[1 + (A − 2)X + DX²]; X = (ε − esh)/(esu − esh)"
    settings.law(formula, f"{WANG} Eq. 3.6")
    return Law(_hardening_stress, (Es, fy, esh, span, gain, A, D, last), fy, fy / Es, esf)


def _sargin(settings: _Settings, fy: Values, Es: Values) -> Law:
    esh, Eh, fsu = settings.estimate("esh", "Eh", "fsu")
    settings.rising(fy=fy, fsu=fsu)
    settings.rising(ey=fy / Es * (1 - 1e-9), esh=esh)
    span = 2 * (fsu - fy) / Eh
    formula = "esh + 2 (fsu − fy)/Eh"
    settings.rec.step("esu", "Steel: strain at fsu", esh + span, RATIO, formula, f"{WANG} Eq. 3.5", fy=fy)
    esf = settings.get("esf", esh + 2 * span, "where the parabola is back at fy")
    settings.law("Es ε to fy; from esh, fy + Eh (ε − esh)[1 − Eh (ε − esh)/(4 (fsu − fy))]", f"{WANG} Eq. 3.3")
    # With A = 2 and D = 0 the hardening fraction is the parabola 2X − X².
    return Law(_hardening_stress, (Es, fy, esh, span, fsu - fy, 2.0, 0.0, 2.0), fy, fy / Es, esf)


def _knee(Z: Any, v: Any) -> Any:
    """Z/(1 + Z^v)^(1/v), safe from overflow."""
    small, large = np.minimum(Z, 1), np.maximum(Z, 1)
    return small / (1 + (small / large) ** v) ** (1 / v)


def _rounded_stress(strain: Array, Es: Values, fe: Values, gain: Values, v: Values) -> Array:
    elastic = Es * np.abs(strain)
    return np.copysign(np.minimum(elastic, fe) + gain * _knee(np.maximum(elastic - fe, 0) / gain, v), strain)


def _rounded(settings: _Settings, fy: Values, Es: Values) -> Law:
    """Sargin's curve for steel without a yield point. Goldberg and Richard's is the same with no straight part."""
    rec, sargin = settings.rec, settings.name == "sargin-no-plateau"
    (fsu,) = settings.estimate("fsu")
    fe = settings.get("fe", 0.8 * fy, "0.8 fy") if sargin else 0.0
    settings.rising(fe=fe, fy=fy, fsu=fsu)
    gain = fsu - fe
    share = (fy - fe) / gain
    if sargin:
        Z, Y = (np.atleast_1d(value) for value in (share + 0.002 * Es / gain, share))
        v = find_root(lambda v, rows: _knee(Z[rows], v) - Y[rows], 0 * Y + 0.05, 0 * Y + 1e4)
        v = settings.get("v", v.reshape(np.shape(fy))[()], "solved for fy at 0.2% offset", f"{WANG} Eq. 3.20")
        formula = "Es ε to fe; then fe + (fsu − fe) Z/(1 + Z^v)^(1/v); Z = (Es ε − fe)/(fsu − fe)"
    else:
        v = rec.step("v", "Steel: exponent", math.log(2) / np.log(fsu / fy), RATIO, "log(2)/log(fsu/fy)", fy=fy)
        formula = "fsu Z/(1 + Z^v)^(1/v); Z = Es ε/fsu"
    settings.law(formula, f"{WANG} Eq. {'3.11' if sargin else '3.21'}")
    knee = (fe + gain * share / (1 - share**v) ** (1 / v)) / Es
    return Law(_rounded_stress, (Es, fe, gain, v), fy, knee, settings.get("esf", math.inf))

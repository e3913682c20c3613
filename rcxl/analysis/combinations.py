"""Load combinations: the explicit list for an analysis, and the envelope of load effects."""

from collections.abc import Collection, Iterable, Mapping
from itertools import product
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.equations import REVERSIBLE, Equation, Options, Term
from rcxl.codes.registry import DEFAULT_WIND
from rcxl.core.arrays import Array, objects
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError


class Combination(NamedTuple):
    """One set of signed factors, by the letters of `codes.equations.LOADS`."""

    name: str
    factors: dict[str, float]
    clause: str

    def factor(self, load: str) -> float:
        return self.factors.get(load, 0.0)


class Extreme(NamedTuple):
    """An equation's worst value in each row, and which of its `_options` each term takes there."""

    equation: Equation
    value: Array
    choices: list[Array]


def symbol(basis: Basis, load: str) -> str:
    """A load's letter in the code's own notation."""
    return rules.symbol(basis, load) if load in ("D", "L") else load


def fixes_wind_level(basis: Basis) -> bool:
    """Whether the basis leaves no choice of level. The default wind code's loads may have been raised to strength."""
    return basis.wind not in (None, DEFAULT_WIND)


def takes_service_factors(basis: Basis, stated: str | None = None) -> bool:
    """Whether wind takes service-level factors in place of the concrete code's own, strength-level ones.

    The level is the one `stated`, "service" or "strength", or else that of the wind code, if the basis names one.
    A level that the wind code contradicts, or that the concrete code has no factor for, is refused.
    """
    either_level = rules.combinations(basis).takes_strength_wind(basis)
    level, cause, remedy = stated, f"wind = {stated}", "give W at service level"
    if basis.wind and (stated is None or fixes_wind_level(basis)):
        level = "strength" if rules.building_wind(basis).STRENGTH_LEVEL else "service"
        cause, remedy = f"{basis.wind.title} wind is at {level} level", "choose another wind code or concrete code"
        if stated not in (None, level):
            raise InputError(f"wind = {stated}, but {cause}: leave wind out", OUTSIDE)
    if level == "strength" and not either_level:
        raise InputError(f"{cause}, but {basis.title} has factors for service-level wind only: {remedy}", OUTSIDE)
    return level == "service" and either_level


def combinations(
    basis: Basis,
    loads: Collection[str],
    *,
    service_wind: bool = False,
    half_live: bool = False,
    absent: bool = False,
    state: str = "strength",
    category: str = "",
    high_snow: bool = False,
) -> list[Combination]:
    """Each distinct combination for a structure that carries `loads`, with wind and earthquake both ways.

    An equation written for a load that the structure lacks is left out. With `absent`, each
    equation is also given with every selection of its variable loads taken away. A basis that
    `fixes_wind_level` overrides `service_wind`. The other keywords are those of `Options`.
    """
    code = rules.combinations(basis)
    if "W" in loads and fixes_wind_level(basis):
        service_wind = takes_service_factors(basis)
    if "E" in loads:
        code.admit_earthquake(basis)
    found: dict[frozenset[tuple[str, float]], Combination] = {}
    for equation in code.equations(basis, Options(state, service_wind, half_live, category, high_snow)):
        if equation.purpose and not {*equation.purpose, *equation.also} & set(loads):
            continue
        terms = [options for term in equation.terms if (options := _options(term, loads, absent))]
        for choice in product(*terms):
            factors = {load: factor for load, factor in choice if factor}
            if factors and (not equation.leading or factors.keys() & equation.leading):
                found.setdefault(
                    frozenset(factors.items()), Combination(_name(basis, choice), factors, equation.clause)
                )
    return list(found.values())


def extremes(basis: Basis, effects: Mapping[str, Array], sense: int, given: Options) -> list[Extreme]:
    """Every equation's largest (`sense` 1) or smallest (−1) value. Variable loads act only where they add to it."""
    found = []
    for equation in rules.combinations(basis).equations(basis, given):
        total, choices = np.zeros_like(effects["D"]), []
        for term in equation.terms:
            if options := _options(term, effects, absent=True):
                # The absent option goes first, so that a load of zero is never named.
                values = np.array([sense * factor * effects[load] for load, factor in reversed(options)])
                total = total + sense * values.max(axis=0)
                choices.append(len(options) - 1 - values.argmax(axis=0))
        found.append(Extreme(equation, total, choices))
    return found


def governing(found: list[Extreme], sense: int) -> Array:
    """The place in `found` of the worst equation in each row; the first of equals."""
    return np.argmax([sense * extreme.value for extreme in found], axis=0)


def case_names(basis: Basis, extreme: Extreme, loads: Collection[str]) -> Array:
    """The combination that gives each row's extreme, such as "0.9D − 1.6W"."""
    terms = [options for term in extreme.equation.terms if (options := _options(term, loads, absent=True))]
    shape = [len(options) for options in terms]
    distinct, rows = np.unique(np.ravel_multi_index(extreme.choices, shape), return_inverse=True)
    picks = zip(*np.unravel_index(distinct, shape), strict=True)
    names = [_name(basis, (options[k] for options, k in zip(terms, pick, strict=True))) for pick in picks]
    return objects(names)[rows]


def case_formula(basis: Basis, extreme: Extreme, loads: Collection[str]) -> str:
    """For the working: the terms that act in the first row, and then the equation that they are taken from."""
    terms = [options for term in extreme.equation.terms if (options := _options(term, loads, absent=True))]
    acting = [options[choice[0]] for options, choice in zip(terms, extreme.choices, strict=True)]
    text = " ".join(f"{'+−'[factor < 0]} {abs(factor):g} {symbol(basis, load)}" for load, factor in acting if factor)
    return f"{text.removeprefix('+ ') or 0}; of {equation_text(basis, extreme.equation, loads)}"


def equation_text(basis: Basis, equation: Equation, loads: Collection[str]) -> str:
    """An equation as its code prints it, with the terms in `loads` and those that it is written for."""
    parts = []
    for term in equation.terms:
        shown = {load: factor for load, factor in term.items() if load in loads or load in equation.purpose}
        text = " or ".join(f"{_factor_text(factor)}{symbol(basis, load)}" for load, factor in shown.items())
        if shown:
            sign = "±" if set(shown) <= set(REVERSIBLE) else "+"
            parts.append(f"{sign} ({text})" if len(shown) > 1 else f"{sign} {text}")
    return " ".join(parts).removeprefix("+ ")


def _options(term: Term, loads: Collection[str], absent: bool) -> list[tuple[str, float]]:
    """The ways in which a term can act; a factor of 0, last, is its absence. Dead load is never absent."""
    options = [
        (load, sign * factor)
        for load, factor in term.items()
        if load in loads
        for sign in ((1, -1) if load in REVERSIBLE else (1,))
    ]
    return [*options, (options[0][0], 0.0)] if options and absent and "D" not in term else options


def _factor_text(factor: float) -> str:
    """From one to five decimals."""
    text = f"{factor:.5f}"
    return text[:-4] + text[-4:].rstrip("0")


def _name(basis: Basis, choice: Iterable[tuple[str, float]]) -> str:
    parts = (f"{'+' if f > 0 else '−'} {_factor_text(abs(f))}{symbol(basis, load)}" for load, f in choice if f)
    return " ".join(parts).removeprefix("+ ")

"""Load combinations: the explicit list for an analysis, and the envelope of load effects."""

from collections.abc import Collection, Iterable, Mapping
from itertools import product
from typing import NamedTuple, TypeAlias

import numpy as np

from rcxl.codes import rules
from rcxl.codes.equations import REVERSIBLE, CombinationOptions, Equation, Term
from rcxl.codes.registry import DEFAULT_WIND
from rcxl.core.arrays import Array, objects
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError

#: A load's letter and its signed factor. A factor of 0 means that the load is absent.
_Action: TypeAlias = tuple[str, float]


class Combination(NamedTuple):
    """One set of signed factors, by the letters of `codes.equations.LOADS`."""

    name: str
    factors: dict[str, float]
    clause: str

    def factor(self, load: str) -> float:
        """The factor on a load, which is 0 if the combination leaves it out."""
        return self.factors.get(load, 0.0)


class Extreme(NamedTuple):
    """An equation's worst value in each row, and which of its alternatives each term takes there."""

    equation: Equation
    value: Array
    choices: list[Array]


def load_symbol(basis: Basis, load: str) -> str:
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
    takes_either_level = rules.combinations(basis).takes_strength_wind(basis)
    level = stated
    cause = f"wind = {stated}"
    remedy = "give W at service level"
    if basis.wind and (stated is None or fixes_wind_level(basis)):
        level = "strength" if rules.building_wind(basis).STRENGTH_LEVEL else "service"
        cause = f"{basis.wind.title} wind is at {level} level"
        remedy = "choose another wind code or concrete code"
        if stated not in (None, level):
            raise InputError(f"wind = {stated}, but {cause}: leave wind out", OUTSIDE)
    if level == "strength" and not takes_either_level:
        raise InputError(f"{cause}, but {basis.title} has factors for service-level wind only: {remedy}", OUTSIDE)
    return level == "service" and takes_either_level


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
    `fixes_wind_level` overrides `service_wind`. The other keywords are those of `CombinationOptions`.
    """
    code = rules.combinations(basis)
    if "W" in loads and fixes_wind_level(basis):
        service_wind = takes_service_factors(basis)
    if "E" in loads:
        code.admit_earthquake(basis)
    options = CombinationOptions(
        state=state, service_wind=service_wind, half_live=half_live, category=category, high_snow=high_snow
    )
    distinct: dict[frozenset[_Action], Combination] = {}
    for equation in code.equations(basis, options):
        if not _applies(equation, loads):
            continue
        for actions in product(*_term_alternatives(equation, loads, absent=absent)):
            factors = {load: factor for load, factor in actions if factor}
            lacks_leading_load = equation.leading and factors.keys().isdisjoint(equation.leading)
            if not factors or lacks_leading_load:
                continue
            key = frozenset(factors.items())
            if key not in distinct:
                distinct[key] = Combination(_combination_name(basis, actions), factors, equation.clause)
    return list(distinct.values())


def equation_extremes(
    basis: Basis, effects: Mapping[str, Array], sense: int, options: CombinationOptions
) -> list[Extreme]:
    """Every equation's largest (`sense` 1) or smallest (−1) value. Variable loads act only where they add to it."""
    extremes = []
    for equation in rules.combinations(basis).equations(basis, options):
        total = np.zeros_like(effects["D"])
        choices = []
        for alternatives in _term_alternatives(equation, effects, absent=True):
            # The load's absence goes first, so that a load of zero is never named.
            values = np.array([sense * factor * effects[load] for load, factor in reversed(alternatives)])
            total = total + sense * values.max(axis=0)
            choices.append(len(alternatives) - 1 - values.argmax(axis=0))
        extremes.append(Extreme(equation, total, choices))
    return extremes


def governing_equation(extremes: list[Extreme], sense: int) -> Array:
    """The place in `extremes` of the worst equation in each row; the first of equals."""
    return np.argmax([sense * extreme.value for extreme in extremes], axis=0)


def extreme_names(basis: Basis, extreme: Extreme, loads: Collection[str]) -> Array:
    """The combination that gives each row's extreme, such as "0.9D − 1.6W"."""
    terms = _term_alternatives(extreme.equation, loads, absent=True)
    # Rows that make the same choices get the same number, so that each name is written once.
    shape = [len(alternatives) for alternatives in terms]
    numbers = np.ravel_multi_index(extreme.choices, shape)
    distinct, name_of_row = np.unique(numbers, return_inverse=True)
    names = []
    for choices in zip(*np.unravel_index(distinct, shape), strict=True):
        actions = [alternatives[choice] for alternatives, choice in zip(terms, choices, strict=True)]
        names.append(_combination_name(basis, actions))
    return objects(names)[name_of_row]


def extreme_formula(basis: Basis, extreme: Extreme, loads: Collection[str]) -> str:
    """For the working: the terms that act in the first row, and then the equation that they are taken from."""
    terms = _term_alternatives(extreme.equation, loads, absent=True)
    formula = ""
    for alternatives, choices in zip(terms, extreme.choices, strict=True):
        load, factor = alternatives[choices[0]]
        if factor:
            sign = "+" if factor > 0 else "−"
            formula = _with_term(formula, sign, f"{abs(factor):g} {load_symbol(basis, load)}")
    return f"{formula or 0}; of {equation_text(basis, extreme.equation, loads)}"


def equation_text(basis: Basis, equation: Equation, loads: Collection[str]) -> str:
    """An equation as its code prints it, with the terms in `loads` and those that it is written for."""
    text = ""
    for term in equation.terms:
        shown = [load for load in term if load in loads or load in equation.purpose]
        if not shown:
            continue
        alternatives = " or ".join(_factored_load_text(basis, load, term[load]) for load in shown)
        if len(shown) > 1:
            alternatives = f"({alternatives})"
        sign = "±" if set(shown) <= set(REVERSIBLE) else "+"
        text = _with_term(text, sign, alternatives)
    return text


def _applies(equation: Equation, loads: Collection[str]) -> bool:
    """Whether an equation can govern a structure that carries these loads."""
    return not equation.purpose or any(load in loads for load in equation.purpose + equation.also)


def _term_alternatives(equation: Equation, loads: Collection[str], *, absent: bool) -> list[list[_Action]]:
    """The ways in which each term of an equation can act. A term that has none of the `loads` is left out."""
    terms = [_alternatives(term, loads, absent) for term in equation.terms]
    return [alternatives for alternatives in terms if alternatives]


def _alternatives(term: Term, loads: Collection[str], absent: bool) -> list[_Action]:
    """The ways in which a term can act. With `absent` the last is its absence, but dead load is never absent."""
    alternatives = []
    for load, factor in term.items():
        if load in loads:
            alternatives.append((load, factor))
            if load in REVERSIBLE:
                alternatives.append((load, -factor))
    if alternatives and absent and "D" not in term:
        first_load, _ = alternatives[0]
        alternatives.append((first_load, 0.0))
    return alternatives


def _combination_name(basis: Basis, actions: Iterable[_Action]) -> str:
    """The loads that act, written as a sum such as "0.9D − 1.6W"."""
    name = ""
    for load, factor in actions:
        if factor:
            sign = "+" if factor > 0 else "−"
            name = _with_term(name, sign, _factored_load_text(basis, load, abs(factor)))
    return name


def _factored_load_text(basis: Basis, load: str, factor: float) -> str:
    """A load's letter after its factor, which has from one to five decimals: "1.0G", "1.35G"."""
    digits = f"{factor:.5f}".rstrip("0")
    if digits.endswith("."):
        digits += "0"
    return digits + load_symbol(basis, load)


def _with_term(text: str, sign: str, term: str) -> str:
    """A written sum with one more term. A first term has no plus sign."""
    if text:
        return f"{text} {sign} {term}"
    return term if sign == "+" else f"{sign} {term}"

"""Load combinations and their envelope."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from rcxl.analysis import combinations
from rcxl.catalogue.arguments import Choice, Parsed, ratio
from rcxl.catalogue.common import CODE
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.loads import CATEGORY, WIND
from rcxl.codes import rules
from rcxl.codes.equations import LOADS, STATES, CombinationOptions
from rcxl.core.arrays import Array, Mask
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError, quoted
from rcxl.core.quantities import RATIO, TEXT
from rcxl.core.record import Column, Record, Table, Terms
from rcxl.functions._given import by_argument_name

_EFFECT = ratio("D", "Effect of dead load (G): a force, moment or load with its sign, in any one unit", -1e15, 1e15)
LIVE = Choice(
    "live",
    "ACI: half takes 0.5L beside wind, earthquake and roof loads. Not for garages, places of assembly or L above "
    "4.8 kN/m² (100 psf). Full if left out",
    "full",
    "half",
).optional("full")
STATE = Choice(
    "state",
    "What the combinations are for; strength if left out. Service is EN 1990's characteristic, and the last four are "
    "its alone",
    *STATES,
    aliases={"ULS": "strength", "set B": "strength", "characteristic": "service", "SLS": "service", "set A": "EQU"},
).optional("strength")
SNOW = Choice(
    "snow", "EN 1990's ψ of snow: high above 1000 m and in the Nordic countries; low if left out", "low", "high"
).optional("low")
EFFECTS = (
    _EFFECT,
    _EFFECT.but("L", "Effect of live load (Q)"),
    CODE,
    _EFFECT.but("W", "Effect of wind; it is taken both ways").optional(0),
    _EFFECT.but("E", "Effect of earthquake, at strength level; it is taken both ways").optional(0),
    WIND,
    _EFFECT.but("Lr", "Effect of roof live load").optional(0),
    _EFFECT.but("S", "Effect of snow").optional(0),
    _EFFECT.but("R", "Effect of rain").optional(0),
    _EFFECT.but("H", "Effect of earth pressure").optional(0),
    _EFFECT.but("F", "Effect of fluid pressure").optional(0),
    _EFFECT.but("T", "Effect of temperature, shrinkage, creep or settlement; taken with its own sign only").optional(0),
    LIVE,
    CATEGORY,
    STATE,
    SNOW,
)
#: The sense of an extreme: the most positive effect, or the most negative.
_LARGEST, _SMALLEST = 1, -1


class _FactorChoices(NamedTuple):
    """The arguments that choose among a code's factors."""

    wind: str | None
    live: str
    category: str | None
    state: str
    snow: str


@worksheet(*EFFECTS, result=RATIO, category="Loads", example='LOAD_MAX(80, 60, "TS500", 45)')
def LOAD_MAX(rec: Record, *given: Array) -> Array:
    """Largest (most positive) factored effect of all the code's load combinations, in the unit of the effects.

    Wind and earthquake act both ways. Every load but the dead load is left out where it relieves.
    """
    return _worst_combination(rec, given, _LARGEST)


@worksheet(*EFFECTS, result=RATIO, category="Loads", example='LOAD_MIN(80, 60, "ACI318-19", 65, 0, "service")')
def LOAD_MIN(rec: Record, *given: Array) -> Array:
    """Smallest (most negative) factored effect of all the code's load combinations, in the unit of the effects.

    Wind and earthquake act both ways. Every load but the dead load is left out where it relieves,
    so a positive dead load alone gives 0.9D, or 1.0G under EC2.
    """
    return _worst_combination(rec, given, _SMALLEST)


@worksheet(*EFFECTS, result=TEXT, category="Loads", example='LOAD_MAXCASE(80, 60, "TS500", 45)')
def LOAD_MAXCASE(rec: Record, *given: Array) -> Array:
    """The combination that gives LOAD_MAX, such as "1.0G + 1.3Q + 1.3W"."""
    return _worst_combination(rec, given, _LARGEST, named=True)


@worksheet(*EFFECTS, result=TEXT, category="Loads", example='LOAD_MINCASE(80, 60, "ACI318-19", 65, 0, "service")')
def LOAD_MINCASE(rec: Record, *given: Array) -> Array:
    """The combination that gives LOAD_MIN, such as "0.9D − 1.6W"."""
    return _worst_combination(rec, given, _SMALLEST, named=True)


@worksheet(*EFFECTS, result=TABLE, category="Loads", example='LOAD_TABLE(80, 60, "ACI318-02", 45)')
def LOAD_TABLE(rec: Record, *given: Array) -> Table:
    """Each of the code's load combinations with the largest and the smallest effect that it gives.

    For strength there are eight rows under TS 500, seven under ACI 318 and 13 under EC2 (15 with 6.10ab).
    """
    effects, words = _effects_and_words(given)
    ((choices, rows),) = _rows_by_choices(words, rec.rows)
    options = _combination_options(rec, choices, effects, rows)
    largest = combinations.equation_extremes(rec.basis, effects, _LARGEST, options)
    smallest = combinations.equation_extremes(rec.basis, effects, _SMALLEST, options)
    equations = [extreme.equation for extreme in largest]
    return [
        Column("Combination", [combinations.equation_text(rec.basis, equation, effects) for equation in equations]),
        Column("Largest", [extreme.value[0] for extreme in largest]),
        Column("Smallest", [extreme.value[0] for extreme in smallest]),
        Column("Clause", [equation.clause for equation in equations]),
    ]


def _load_letters(text: str, basis: Basis) -> tuple[str, ...]:
    """The loads that a text lists, in the order of `LOADS`. Dead load is always among them."""
    spellings = {load.upper(): load for load in LOADS} | {"G": "D", "Q": "L"}
    words = re.findall(r"[^\s,;+]+", text.upper())
    if not words or any(word not in spellings for word in words):
        raise InputError(f'{quoted(text)} is no list of loads such as "D L W"; the letters are {", ".join(spellings)}')
    listed = {spellings[word] for word in words}
    return tuple(load for load in LOADS if load == "D" or load in listed)


@worksheet(
    CODE,
    Parsed(
        "loads", 'The loads that act, of D (G), L (Q), W, E, Lr, S, R, H, F and T; "D L W E" if left out', _load_letters
    ).optional(("D", "L", "W", "E")),
    WIND,
    Choice("absent", "Whether to add each combination with its variable loads taken away", "no", "yes").optional("no"),
    LIVE,
    CATEGORY,
    STATE,
    SNOW,
    result=TABLE,
    category="Loads",
    example='LOAD_FACTORS("ACI318-19", "D L W", "service")',
)
def LOAD_FACTORS(
    rec: Record, loads: Array, wind: Array, absent: Array, live: Array, category: Array, state: Array, snow: Array
) -> Table:
    """The code's load combinations as a table of factors, a row for each, with wind and earthquake both ways.

    Use it where effects must be combined together, such as a column's axial load and moment.
    """
    letters = loads[0]
    choices = _FactorChoices(wind=wind[0], live=live[0], category=category[0], state=state[0], snow=snow[0])
    unit_effects = dict.fromkeys(letters, np.ones(1))
    options = _combination_options(rec, choices, unit_effects, rows=np.ones(1, dtype=bool))
    cases = combinations.combinations(rec.basis, letters, absent=absent[0] == "yes", **options._asdict())
    table = [Column("Combination", [case.name for case in cases])]
    for load in letters:
        table.append(Column(combinations.load_symbol(rec.basis, load), [case.factor(load) for case in cases]))
    table.append(Column("Clause", [case.clause for case in cases]))
    return table


def _worst_combination(rec: Record, given: Sequence[Array], sense: int, *, named: bool = False) -> Array:
    """Each row's extreme factored effect or, if it is `named`, the combination that gives it."""
    effects, words = _effects_and_words(given)
    result = np.full(rec.rows, np.nan, dtype=object if named else float)
    for choices, rows in _rows_by_choices(words, rec.rows):
        options = _combination_options(rec, choices, effects, rows)
        with rec.needed_in(rows):
            row_effects = {load: effect[rows] for load, effect in effects.items()}
            extremes = combinations.equation_extremes(rec.basis, row_effects, sense, options)
            _write_extremes(rec, extremes, row_effects)
            if named:
                by_equation = [combinations.extreme_names(rec.basis, extreme, effects) for extreme in extremes]
            else:
                by_equation = [extreme.value for extreme in extremes]
            worst = combinations.governing_equation(extremes, sense)
            result[rows] = np.array(by_equation)[worst, np.arange(len(worst))]
    return result


def _effects_and_words(given: Sequence[Array]) -> tuple[dict[str, Array], dict[str, Array]]:
    """The arguments `EFFECTS` by name: the effects of the loads that act in any row, and then the words."""
    effects = {}
    words = {}
    for name, values in by_argument_name(EFFECTS, given).items():
        if name not in LOADS:
            words[name] = values
        elif name in ("D", "L") or values.any():
            effects[name] = values
    return effects, words


def _rows_by_choices(words: Mapping[str, Array], count: int) -> list[tuple[_FactorChoices, Mask]]:
    """Each distinct set of words among `count` rows, with the rows that have it."""
    groups: list[tuple[dict[str, Any], Mask]] = [({}, np.ones(count, dtype=bool))]
    # Each argument in turn splits the groups that the earlier ones have made.
    for name, column in words.items():
        split = []
        for word in dict.fromkeys(column):
            has_word = column == word
            for chosen, rows in groups:
                alike = rows & has_word
                if alike.any():
                    split.append((chosen | {name: word}, alike))
        groups = split
    return [(_FactorChoices(**chosen), rows) for chosen, rows in groups]


def _combination_options(
    rec: Record, choices: _FactorChoices, effects: Mapping[str, Array], rows: Mask
) -> CombinationOptions:
    """The options of some rows that make the same choices. Loads that the basis cannot factor are refused."""

    def acting(*loads: str) -> Mask:
        """Those of the rows in which any of these loads has an effect."""
        acts = np.zeros(len(rows), dtype=bool)
        for load in loads:
            if load in effects:
                acts |= effects[load] != 0
        return acts & rows

    basis = rec.basis
    code = rules.combinations(basis)
    rec.refuse(basis.nominal, "code has the word nominal, which does not apply to loads: leave it out")
    service_wind = False
    with rec.needed_in(acting("W")):
        service_wind = combinations.takes_service_factors(basis, choices.wind)
    with rec.needed_in(acting("E")):
        code.admit_earthquake(basis)
    if basis.wind and choices.wind == "strength" and not rules.building_wind(basis).STRENGTH_LEVEL:
        rec.note(acting("W"), f"wind = strength, so W must already be 1.6 times {basis.wind.title}'s load")
    options = CombinationOptions(
        state=choices.state,
        service_wind=service_wind,
        half_live=choices.live == "half",
        category=choices.category or "",
        high_snow=choices.snow == "high",
    )
    code.note_loads(rec, acting, options)
    return options


def _write_extremes(rec: Record, extremes: Sequence[combinations.Extreme], effects: Mapping[str, Array]) -> None:
    """Write each equation's extreme effect into the working."""
    terms: Terms = {combinations.load_symbol(rec.basis, load): (effect, RATIO) for load, effect in effects.items()}
    for extreme in extremes:
        formula = combinations.extreme_formula(rec.basis, extreme, effects)
        rec.step("U", "Factored effect", extreme.value, RATIO, formula, extreme.equation.clause, **terms)

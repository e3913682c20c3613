"""Load combinations and their envelope."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from rcxl.analysis import combinations
from rcxl.catalogue.arguments import Choice, Parsed, ratio
from rcxl.catalogue.common import CODE
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.loads import CATEGORY, WIND
from rcxl.codes import rules
from rcxl.codes.equations import LOADS, STATES, Options
from rcxl.core.arrays import Array, Mask
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError, quoted
from rcxl.core.quantities import RATIO, TEXT
from rcxl.core.record import Column, Record, Table, Terms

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


class _Stated(NamedTuple):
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
    return _envelope(rec, given, 1)


@worksheet(*EFFECTS, result=RATIO, category="Loads", example='LOAD_MIN(80, 60, "ACI318-19", 65, 0, "service")')
def LOAD_MIN(rec: Record, *given: Array) -> Array:
    """Smallest (most negative) factored effect of all the code's load combinations, in the unit of the effects.

    Wind and earthquake act both ways. Every load but the dead load is left out where it relieves,
    so a positive dead load alone gives 0.9D, or 1.0G under EC2.
    """
    return _envelope(rec, given, -1)


@worksheet(*EFFECTS, result=TEXT, category="Loads", example='LOAD_MAXCASE(80, 60, "TS500", 45)')
def LOAD_MAXCASE(rec: Record, *given: Array) -> Array:
    """The combination that gives LOAD_MAX, such as "1.0G + 1.3Q + 1.3W"."""
    return _envelope(rec, given, 1, named=True)


@worksheet(*EFFECTS, result=TEXT, category="Loads", example='LOAD_MINCASE(80, 60, "ACI318-19", 65, 0, "service")')
def LOAD_MINCASE(rec: Record, *given: Array) -> Array:
    """The combination that gives LOAD_MIN, such as "0.9D − 1.6W"."""
    return _envelope(rec, given, -1, named=True)


@worksheet(*EFFECTS, result=TABLE, category="Loads", example='LOAD_TABLE(80, 60, "ACI318-02", 45)')
def LOAD_TABLE(rec: Record, *given: Array) -> Table:
    """Each of the code's load combinations with the largest and the smallest effect that it gives.

    For strength there are eight rows under TS 500, seven under ACI 318 and 13 under EC2 (15 with 6.10ab).
    """
    effects, [(stated, rows)] = _read(given)
    options = _settled(rec, stated, effects, rows)
    most, least = (combinations.extremes(rec.basis, effects, sense, options) for sense in (1, -1))
    return [
        Column("Combination", [combinations.equation_text(rec.basis, e.equation, effects) for e in most]),
        Column("Largest", [e.value[0] for e in most]),
        Column("Smallest", [e.value[0] for e in least]),
        Column("Clause", [e.equation.clause for e in most]),
    ]


def _load_letters(text: str, basis: Basis) -> tuple[str, ...]:
    known = {load.upper(): load for load in LOADS} | {"G": "D", "Q": "L"}
    words = re.findall(r"[^\s,;+]+", text.upper())
    if not words or not set(words) <= set(known):
        raise InputError(f'{quoted(text)} is no list of loads such as "D L W"; the letters are {", ".join(known)}')
    return tuple(load for load in LOADS if load == "D" or load in map(known.get, words))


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
    stated = _Stated(wind[0], live[0], category[0], state[0], snow[0])
    options = _settled(rec, stated, dict.fromkeys(loads[0], np.ones(1)), np.ones(1, dtype=bool))
    rows = combinations.combinations(rec.basis, loads[0], absent=absent[0] == "yes", **options._asdict())
    return [
        Column("Combination", [row.name for row in rows]),
        *(Column(combinations.symbol(rec.basis, load), [row.factor(load) for row in rows]) for load in loads[0]),
        Column("Clause", [row.clause for row in rows]),
    ]


def _settled(rec: Record, stated: _Stated, effects: Mapping[str, Array], rows: Mask) -> Options:
    """The options of some rows that state the same. Loads that the basis cannot factor are refused."""

    def acting(*loads: str) -> Mask:
        return np.asarray(sum(effects.get(load, 0) != 0 for load in loads) > 0) & rows

    basis, code = rec.basis, rules.combinations(rec.basis)
    rec.refuse(basis.nominal, "code has the word nominal, which does not apply to loads: leave it out")
    service_wind = False
    with rec.needed_in(acting("W")):
        service_wind = combinations.takes_service_factors(basis, stated.wind)
    with rec.needed_in(acting("E")):
        code.admit_earthquake(basis)
    if basis.wind and stated.wind == "strength" and not rules.building_wind(basis).STRENGTH_LEVEL:
        rec.note(acting("W"), f"wind = strength, so W must already be 1.6 times {basis.wind.title}'s load")
    options = Options(stated.state, service_wind, stated.live == "half", stated.category or "", stated.snow == "high")
    code.note_loads(rec, acting, options)
    return options


def _read(given: tuple[Array, ...]) -> tuple[dict[str, Array], list[tuple[_Stated, Mask]]]:
    """The effects that act in any row, by letter, and each distinct set of words with its rows."""
    values = dict(zip((a.name for a in EFFECTS if a is not CODE), given, strict=True))
    sets: list[tuple[tuple[Any, ...], Mask]] = [((), np.ones(len(values["D"]), dtype=bool))]
    for name in _Stated._fields:
        column = values.pop(name)
        split = (((*words, word), rows & (column == word)) for word in dict.fromkeys(column) for words, rows in sets)
        sets = [(words, rows) for words, rows in split if rows.any()]
    effects = {load: value for load, value in values.items() if load in ("D", "L") or value.any()}
    return effects, [(_Stated(*words), rows) for words, rows in sets]


def _envelope(rec: Record, given: tuple[Array, ...], sense: int, named: bool = False) -> Array:
    effects, sets = _read(given)
    result = np.full(rec.rows, np.nan, dtype=object if named else float)
    for stated, rows in sets:
        options = _settled(rec, stated, effects, rows)
        with rec.needed_in(rows):
            own = {load: value[rows] for load, value in effects.items()}
            found = combinations.extremes(rec.basis, own, sense, options)
            worst = combinations.governing(found, sense)
            terms: Terms = {combinations.symbol(rec.basis, load): (value, RATIO) for load, value in own.items()}
            for extreme in found:
                text = combinations.case_formula(rec.basis, extreme, effects)
                rec.step("U", "Factored effect", extreme.value, RATIO, text, extreme.equation.clause, **terms)
            values = [combinations.case_names(rec.basis, e, effects) if named else e.value for e in found]
            result[rows] = np.array(values)[worst, np.arange(len(worst))]
    return result

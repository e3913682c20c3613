"""What the name of a load case says of its forces: one unfactored load, a service combination, or a factored one."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from rcxl.analysis.combinations import Combination, combinations
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError
from rcxl.tables.forces.cases import load_named, names_service

_SIGN = re.compile("[-+−–±]")
_TERM = re.compile(r"\s*(?P<factor>\d*[.,]?\d+)?\s*[*×]?\s*(?P<load>\w+)\s*")
#: A factor that a name leaves as ψ, as in "G+psiQ+EX", stands for some part of its load.
_PSI = re.compile(r"[\d.,]* ?[*×]? ?(psi|ψ)_?[012₀₁₂]?[.·]?", re.IGNORECASE)
_SOME_PART = "0.3"
_LONGEST_NAME = 200
#: A name may round its factors by this much.
_ROUNDING = 0.006


class CaseMeaning(NamedTuple):
    """A name that says nothing, such as "COMB1", is that of a factored combination."""

    #: The letter of the one unfactored load that it names; "" for a combination.
    load: str = ""
    #: A combination may be both, as TS 500's G + Q + E is.
    service: bool = False
    factored: bool = True
    #: The factor on each load by its letter, where the name spells them out.
    factors: Mapping[str, float] | None = None


@lru_cache(maxsize=4096)
def case_meaning(name: str, basis: Basis) -> CaseMeaning:
    """Read a case's name. A sum such as "D+0.6W" is looked for among the code's own combinations."""
    if load := load_named(name):
        return CaseMeaning(load=load, factored=False)
    factors = _spelt_factors(name)
    if names_service(name):
        return CaseMeaning(service=True, factored=False, factors=factors)
    if factors is None or not any(_is_within(factors, listed) for listed in _listed(basis, factors, "service")):
        return CaseMeaning(factors=factors)
    for_strength = any(_is_same(factors, listed) for listed in _listed(basis, factors, "strength"))
    return CaseMeaning(service=True, factored=for_strength, factors=factors)


def _spelt_factors(name: str) -> dict[str, float] | None:
    """Read the largest factor on each load in a sum such as "G+Q-EX+0.3EY"; None for any other name."""
    factors: dict[str, float] = {}
    for text in _SIGN.split(_PSI.sub(_SOME_PART, name[:_LONGEST_NAME])):
        term = _TERM.fullmatch(text)
        load = load_named(term["load"]) if term else ""
        if not term or not load:
            return None
        factor = float((term["factor"] or "1").replace(",", "."))
        factors[load] = max(factors.get(load, 0), factor)
    return factors


def _listed(basis: Basis, factors: Mapping[str, float], state: str) -> list[Combination]:
    """List the code's combinations of these loads, with the wind at either level; none if it cannot combine them."""
    loads = {"D", *factors}
    try:
        at_strength_level = combinations(basis, loads, absent=True, state=state)
        return at_strength_level + combinations(basis, loads, absent=True, state=state, service_wind=True)
    except InputError:
        return []


def _is_within(factors: Mapping[str, float], listed: Combination) -> bool:
    """Whether some factors have a combination's dead load, and no more than it has of any other."""
    same_dead = abs(factors.get("D", 0) - listed.factor("D")) < _ROUNDING
    return same_dead and all(factor < abs(listed.factor(load)) + _ROUNDING for load, factor in factors.items())


def _is_same(factors: Mapping[str, float], listed: Combination) -> bool:
    """Whether some factors are those of a combination, whatever their signs."""
    loads = {*factors, *listed.factors}
    return all(abs(factors.get(load, 0) - abs(listed.factor(load))) < _ROUNDING for load in loads)

"""A footing's load cases, from the entries of loads that are already combined and of those that are still to be.

An array of forces has N, Mx, My, Vx and Vy along its first axis.
"""

from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

import numpy as np

from rcxl.analysis.combinations import combinations, takes_service_factors
from rcxl.codes import rules
from rcxl.codes.equations import REVERSIBLE
from rcxl.core.arrays import Array, Mask, take
from rcxl.core.basis import Basis
from rcxl.members.footing.loads import FootingLoads
from rcxl.sections.foundation import Use

#: The kinds of load that an entry may be.
COMBINED = ("service", "factored")
CHARACTERISTIC = ("D", "L", "W", "E", "Lr", "S")

#: Keeps the moments and the horizontal forces of an array of forces.
_WITHOUT_N = np.array([0, 1, 1, 1, 1])


class LoadEntries(NamedTuple):
    """Loads as they were given, with an element for each entry. `member` rises."""

    member: Array
    kind: Array
    forces: Array
    #: The level of the wind and the category of the live load, or None.
    wind: Array
    category: Array
    #: The structure's overstrength factor, or NaN.
    overstrength: Array
    #: Of an entry that is one of the code's own combinations, its factor on the footing's weight and its `Use` flags.
    #: Any other has no flags.
    weight: Array
    use: Array


class FootingCases(NamedTuple):
    """The load cases of some footings, and where each came from."""

    loads: FootingLoads
    #: The place of the entry that gave it already combined; or -1, and then the name of its `combination`.
    entry: Array
    combination: Array

    def names(self) -> list[str]:
        """Name the cases of one footing."""
        names = []
        for case, entry in enumerate(self.entry.tolist()):
            weight = self.loads.weight[case]
            if entry < 0:
                names.append(self.combination[case])
            elif weight == 1:
                names.append(f"case {entry + 1}")
            else:
                names.append(f"case {entry + 1}, with {weight:g} × the footing's weight")
        return names


class _Action(NamedTuple):
    """The forces of one load, or of one of its alternatives, which the `remark` names."""

    remark: str
    forces: Array


class _CombinedLoad(NamedTuple):
    """The forces of one combination, with its factor on the dead load."""

    name: str
    forces: Array
    weight: float
    use: Use


def footing_cases(basis: Basis, entries: LoadEntries) -> FootingCases:
    """Make each footing's cases: first those of its combined entries, and then the combinations of the others."""
    service = entries.kind == "service"
    factored = entries.kind == "factored"
    has_use = entries.use != 0
    parts = [_given_cases(basis, entries, service & ~has_use, factored & ~has_use)]
    if has_use.any():
        parts.append(_cases_as_stated(entries, np.flatnonzero(has_use)))
    for member in np.unique(entries.member[~service & ~factored]).tolist():
        parts.append(_combined_cases(basis, entries, member))
    return parts[0] if len(parts) == 1 else _in_order_of_member(parts)


def _loads_of(member: Array, forces: Array, *, weight: Array, use: Array, twin: Mask) -> FootingLoads:
    """Name the parts of an array of forces."""
    N, Mx, My, Vx, Vy = forces
    return FootingLoads(member=member, N=N, Mx=Mx, My=My, Vx=Vx, Vy=Vy, weight=weight, use=use, twin=twin)


def _given_cases(basis: Basis, entries: LoadEntries, service: Mask, factored: Mask) -> FootingCases:
    """Make the cases of the entries that come already combined.

    A factored load does not tell its factor on the footing's own weight, so it is taken with the least and the most.
    """
    table = rules.footings(basis).GROUND.COMBINED
    options = [*table["service"], *table["factored"]]
    weights = np.array([weight for weight, _ in options])
    uses = np.array([use.value for _, use in options])
    for_strength = uses & Use.STRENGTH.value != 0
    twins = for_strength & np.r_[False, for_strength[:-1]]
    for_service = np.arange(len(options)) < len(table["service"])
    uses[for_service] |= Use.LEAST_LOAD.value
    entry, option = np.nonzero(np.where(for_service, service[:, None], factored[:, None]))
    member = entries.member[entry]
    loads = _loads_of(member, entries.forces[:, entry], weight=weights[option], use=uses[option], twin=twins[option])
    return FootingCases(loads, entry, np.full(len(entry), ""))


def _cases_as_stated(entries: LoadEntries, places: Array) -> FootingCases:
    """Make one case of each of the entries at some places, which state their weights and their uses."""
    loads = _loads_of(
        entries.member[places],
        entries.forces[:, places],
        weight=entries.weight[places],
        use=entries.use[places],
        twin=np.zeros(len(places), dtype=bool),
    )
    return FootingCases(loads, places, np.full(len(places), ""))


def _combined_cases(basis: Basis, entries: LoadEntries, member: int) -> FootingCases:
    """Make the cases of one footing's characteristic entries, by the code's combinations."""
    places = np.flatnonzero(entries.member == member)
    kinds = entries.kind[places]
    service_wind = "W" in kinds and takes_service_factors(basis, entries.wind[places[0]])
    actions = _actions(kinds, entries.forces[:, places])
    if "E" in actions:
        actions["E"] = _with_overstrength(basis, actions["E"], entries.overstrength[places[0]])
    combined = list(_combine(basis, actions, service_wind, entries.category[places[0]] or ""))
    count = len(combined)
    loads = _loads_of(
        np.full(count, member),
        np.transpose([load.forces for load in combined]),
        weight=np.array([load.weight for load in combined]),
        use=np.array([load.use.value for load in combined]),
        twin=np.zeros(count, dtype=bool),
    )
    return FootingCases(loads, np.full(count, -1), np.array([load.name for load in combined], dtype=object))


def _actions(kinds: Array, forces: Array) -> dict[str, list[_Action]]:
    """Gather the entries by load. Those of one load add up, but those of wind or of earthquake are alternatives."""
    # The footing's own weight is always there.
    actions = {"D": [_Action("", np.zeros(len(forces)))]}
    for load in CHARACTERISTIC:
        places = np.flatnonzero((kinds == load) & forces.any(0))
        if load in REVERSIBLE and len(places) > 1:
            actions[load] = [_Action(f", {load} of case {place + 1}", forces[:, place]) for place in places]
        elif places.size:
            actions[load] = [_Action("", forces[:, places].sum(1))]
    return actions


def _with_overstrength(basis: Basis, earthquakes: list[_Action], overstrength: float) -> list[_Action]:
    """Enlarge the earthquake's forces as a seismic code does for a foundation, if the overstrength is known."""
    seismic = rules.seismic_footings.find(basis)
    factor = 1.0 if seismic is None or np.isnan(overstrength) else seismic.earthquake_factor(overstrength)
    if factor == 1:
        return earthquakes
    return [_Action(f"{action.remark}, with {factor:g} × E", factor * action.forces) for action in earthquakes]


def _combine(
    basis: Basis, actions: Mapping[str, list[_Action]], service_wind: bool, category: str
) -> Iterator[_CombinedLoad]:
    """Give every combination of every set that the code has for the ground, with each choice of the alternatives."""
    dead_moments = actions["D"][0].forces * _WITHOUT_N
    for state, use in rules.footings(basis).GROUND.STATES.items():
        set_name = "" if state == "strength" or Use.PRESSURE in use else f" ({state})"
        listed = combinations(basis, actions, service_wind=service_wind, absent=True, state=state, category=category)
        most_dead = max(combination.factor("D") for combination in listed)
        for combination in listed:
            weight = combination.factor("D")
            flags = use | Use.EARTHQUAKE if combination.factor("E") else use
            for choice in product(*(actions[load] for load in combination.factors)):
                factored = zip(combination.factors.values(), choice, strict=True)
                forces = np.asarray(sum(factor * action.forces for factor, action in factored))
                name = combination.name + set_name + "".join(action.remark for action in choice)
                yield _CombinedLoad(name=name, forces=forces, weight=weight, use=flags)
                # In equilibrium alone, what overturns in the dead load is adverse while what restores is favourable.
                if use == Use.OVERTURNING and weight < most_dead and dead_moments.any():
                    adverse = forces + (most_dead - weight) * dead_moments
                    name = f"{name}, with its dead moments adverse"
                    yield _CombinedLoad(name=name, forces=adverse, weight=weight, use=flags)


def _in_order_of_member(parts: list[FootingCases]) -> FootingCases:
    """Put several lists of cases together, keeping the order of each footing's."""
    columns = zip(*(part.loads for part in parts), strict=True)
    cases = FootingCases(
        loads=FootingLoads(*map(np.concatenate, columns)),
        entry=np.concatenate([part.entry for part in parts]),
        combination=np.concatenate([part.combination for part in parts]),
    )
    return take(cases, np.argsort(cases.loads.member, kind="stable"))

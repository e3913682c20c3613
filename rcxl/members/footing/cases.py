"""The load cases of one footing, from loads that are still to be combined and from those that are."""

from itertools import product

import numpy as np

from rcxl.analysis.combinations import combinations
from rcxl.codes import rules
from rcxl.codes.equations import REVERSIBLE
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.members.footing.loads import combined_cases
from rcxl.members.footing.model import FootingLoads
from rcxl.sections.foundation import Use

COMBINED = ("service", "factored")
CHARACTERISTIC = ("D", "L", "W", "E", "Lr", "S")


def footing_cases(
    basis: Basis, kinds: Array, forces: Array, service_wind: bool, category: str
) -> tuple[FootingLoads, list[str]]:
    """The cases and their names. `forces` has the rows N, Mx, My, Vx and Vy, and an entry for each of `kinds`.

    Entries of one load add up, except that those of wind, and those of earthquake, are alternatives.
    """
    given = np.flatnonzero(np.isin(kinds, COMBINED))
    loads, source = combined_cases(basis, np.zeros(len(given), dtype=int), forces[:, given], kinds[given] == "service")
    names = [
        f"case {given[place] + 1}" + f", with {weight:g} × the footing's weight" * (weight != 1)
        for place, weight in zip(source.tolist(), loads.weight.tolist(), strict=True)
    ]
    found = _combined(basis, kinds, forces, service_wind, category) if len(given) < len(kinds) else []
    if found:
        own_names, own_forces, weights, uses = zip(*found, strict=True)
        none = np.zeros(len(found), dtype=int)
        N, Mx, My, Vx, Vy = np.transpose(own_forces)
        more = FootingLoads(none, N, Mx, My, Vx, Vy, np.array(weights), np.array(uses), none > 0)
        loads, names = FootingLoads(*map(np.concatenate, zip(loads, more, strict=True))), [*names, *own_names]
    return loads, names


def _combined(
    basis: Basis, kinds: Array, forces: Array, service_wind: bool, category: str
) -> list[tuple[str, Array, float, int]]:
    """Each combination's name, forces, factor on the dead load and use."""
    entries: dict[str, list[tuple[str, Array]]] = {"D": [("", np.zeros(len(forces)))]}
    for load in CHARACTERISTIC:
        places = np.flatnonzero((kinds == load) & forces.any(0))
        if load in REVERSIBLE and len(places) > 1:
            entries[load] = [(f", {load} of case {place + 1}", forces[:, place]) for place in places]
        elif places.size:
            entries[load] = [("", forces[:, places].sum(1))]
    found, dead = [], entries["D"][0][1]
    for state, use in rules.footings(basis).GROUND.STATES.items():
        remark = f" ({state})" * (state != "strength" and Use.PRESSURE not in use)
        listed = combinations(basis, entries, service_wind=service_wind, absent=True, state=state, category=category)
        for each in listed:
            for choice in product(*(entries[load] for load in each.factors)):
                total = sum(factor * own for factor, (_, own) in zip(each.factors.values(), choice, strict=True))
                name = each.name + remark + "".join(which for which, _ in choice)
                found.append((name, np.asarray(total), each.factor("D"), use.value))
                # In equilibrium alone, what overturns in the dead load is adverse while what steadies is favourable.
                more = max(other.factor("D") for other in listed) - each.factor("D")
                if use == Use.OVERTURNING and more and dead[1:].any():
                    parted = total + more * np.r_[0, dead[1:]]
                    found.append((f"{name}, with its dead moments adverse", parted, each.factor("D"), use.value))
    return found

"""The sample members, loaded close to their limits, and their checks by name."""

import random
from functools import cache
from typing import NamedTuple

import rcxl
from rcxl.kinds.registry import MEMBER_KINDS
from tests.kinds.samples import SAMPLES, drawn

#: The inputs that grow together as a member is loaded.
LOADS = {
    "beam": "M_sag M_hog V T N M_dead M_live g q Vdy V_cap",
    "column": "N Mx My M1x M1y Msx Ms1x Vy Vx T Ndm",
    "joint": "N N_above",
    "punching": "V M1 M2",
    "footing": "N Mx My Vx Vy",
    "retaining": "surcharge dead_surcharge",
    "wall": "N M V M_out V_out M_base Mr_base V_base Ndm",
    "panel": "dead live",
}


class Row(NamedTuple):
    ratio: float | None
    status: str


class Checked(NamedTuple):
    """The rows of a table of checks, by title."""

    rows: dict

    @property
    def passes(self):
        return not self.failures

    @property
    def failures(self):
        return {title for title, row in self.rows.items() if row.status == "FAIL"}


def check(kind, inputs, basis):
    """A member's checks; None if it is refused. An input that is None is left out."""
    given = {name: value for name, value in inputs.items() if value is not None}
    try:
        if kind.name == "column":
            given["section"] = rcxl.SEC_RECT(given["b"], given["h"], given["bars"], given["dc"], given.get("nb"))
        taken = {item.name: given[item.name] for item in kind.inputs.listed("check") if item.name in given}
        _, *table = getattr(rcxl, f"{kind.prefix}_CHECK")(code=basis, **taken)
    except rcxl.InputError:
        return None
    return Checked({title: Row(None if ratio == "" else ratio, status) for title, _, _, _, ratio, status, *_ in table})


def times(value, factor):
    return [entry * factor for entry in value] if isinstance(value, list) else value * factor


def loaded(kind, inputs, factor):
    """The same member under its loads times a factor."""
    return inputs | {name: times(inputs[name], factor) for name in LOADS[kind.name].split() if name in inputs}


@cache
def near_limit(name, basis):
    """A sample's kind, and its inputs under loads that pass, but would not if they were 3 % more."""
    kind = MEMBER_KINDS[SAMPLES[name].kind]
    inputs = drawn(kind, SAMPLES[name], basis, seed=0)
    passing, failing = 0.25, 16.0
    while failing > 1.03 * passing:
        factor = (passing * failing) ** 0.5
        checked = check(kind, loaded(kind, inputs, factor), basis)
        if checked and checked.passes:
            passing = factor
        else:
            failing = factor
    inputs = loaded(kind, inputs, passing)
    checked = check(kind, inputs, basis)
    assert checked and checked.passes, checked and checked.failures
    return kind, inputs


def past_limits(name, basis, count):
    """Members that fail for different reasons: one is overloaded, and each of the others has one number changed."""
    kind, inputs = near_limit(name, basis)
    members = [loaded(kind, inputs, 1.1)]
    chance = random.Random(f"{name} {basis}")
    numbers = [key for key, value in inputs.items() if isinstance(value, float)]
    for key in chance.sample(numbers, len(numbers)):
        changed = inputs | {key: inputs[key] * chance.choice([0.2, 0.5, 2, 6])}
        checked = check(kind, changed, basis)
        if checked and not checked.passes:
            members.append(changed)
        if len(members) == count:
            break
    return members

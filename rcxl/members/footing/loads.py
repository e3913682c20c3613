"""A footing's cases from loads that come already combined."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, take
from rcxl.core.basis import Basis
from rcxl.members.footing.model import FootingLoads
from rcxl.sections.foundation import Use


def combined_cases(basis: Basis, member: Array, forces: Array, service: Mask) -> tuple[FootingLoads, Array]:
    """The cases of service and factored `forces`, whose rows are N, Mx, My, Vx and Vy; and the source of each.

    A factored load does not tell its factor on the footing's own weight, so it is taken with the least and the most.
    """
    table = rules.footings(basis).GROUND.COMBINED
    options = [*table["service"], *table["factored"]]
    weight, use = np.array([factor for factor, _ in options]), np.array([own.value for _, own in options])
    of_service = np.arange(len(options)) < len(table["service"])
    strength = use & Use.STRENGTH.value != 0
    twin = strength & np.r_[False, strength[:-1]]
    source, option = np.nonzero(service[:, None] == of_service)
    N, Mx, My, Vx, Vy = forces[:, source]
    return FootingLoads(member[source], N, Mx, My, Vx, Vy, weight[option], use[option], twin[option]), source


def of_members(loads: FootingLoads, rows: Array, count: int) -> tuple[FootingLoads, Array]:
    """The cases of some of `count` members, numbered afresh, and their places. `rows` rise."""
    number = np.full(count, -1)
    number[rows] = np.arange(len(rows))
    places = np.flatnonzero(number[loads.member] >= 0)
    return take(loads, places)._replace(member=number[loads.member[places]]), places

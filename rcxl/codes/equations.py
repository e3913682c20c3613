"""The form in which every code's load combinations are written down."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

#: Dead, live, wind, earthquake, roof live, snow, rain, earth pressure, fluid, imposed deformation.
LOADS = ("D", "L", "W", "E", "Lr", "S", "R", "H", "F", "T")
#: Loads that act in either direction.
REVERSIBLE = ("W", "E")

#: The factor on each of a term's alternatives, as in 0.5(Lr or S or R). One acts at a time.
Term: TypeAlias = Mapping[str, float]


class Equation(NamedTuple):
    """A combination as its code prints it. It is written for the loads in `purpose`; if empty, for any structure."""

    clause: str
    purpose: tuple[str, ...]
    terms: tuple[Term, ...]
    #: Other loads for which it can govern.
    also: tuple[str, ...] = ()


def each(**factors: float) -> tuple[Term, ...]:
    """Terms that all act together."""
    return tuple({load: factor} for load, factor in factors.items())


def either(**factors: float) -> tuple[Term, ...]:
    """One term with alternatives."""
    return (factors,)

"""The form in which every code's load combinations are written down."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError
from rcxl.core.record import Record

#: Dead, live, wind, earthquake, roof live, snow, rain, earth pressure, fluid, imposed deformation.
LOADS = ("D", "L", "W", "E", "Lr", "S", "R", "H", "F", "T")
#: Loads that act in either direction.
REVERSIBLE = ("W", "E")
#: What a set of combinations is for. Every code has the first two; the rest are EN 1990's.
STATES = ("strength", "service", "frequent", "quasi-permanent", "EQU", "set C")
#: EN 1990's categories of imposed load.
CATEGORIES = ("A", "B", "C", "D", "E", "F", "G", "H")

#: The factor on each of a term's alternatives, as in 0.5(Lr or S or R). One acts at a time.
Term: TypeAlias = Mapping[str, float]


class Equation(NamedTuple):
    """A combination as its code prints it. It is written for the loads in `purpose`; if empty, for any structure."""

    clause: str
    purpose: tuple[str, ...]
    terms: tuple[Term, ...]
    #: Other loads for which it can govern.
    also: tuple[str, ...] = ()
    #: The loads that it is pointless without, as another equation then covers it.
    leading: tuple[str, ...] = ()


class CombinationOptions(NamedTuple):
    """What settles a code's factors, beside the basis."""

    #: One of `STATES`.
    state: str = "strength"
    #: W is a service-level load, under a code whose factors are for strength-level wind.
    service_wind: bool = False
    #: ACI's 0.5L.
    half_live: bool = False
    #: One of `CATEGORIES`; empty if none was given.
    category: str = ""
    #: The site is more than 1000 m above the sea.
    high_snow: bool = False


def refuse_eurocode_options(basis: Basis, options: CombinationOptions) -> None:
    """For a code that has strength and service combinations alone."""
    if options.state not in STATES[:2]:
        raise InputError(f"state = {options.state} is EN 1990's: {basis.title} has strength and service", OUTSIDE)


def note_eurocode_options(rec: Record, options: CombinationOptions) -> None:
    """For a code that has no ψ factors."""
    unused = bool(options.category) or options.high_snow
    rec.note(unused, f"category and snow set EN 1990's ψ factors: {rec.basis.title} does not use them")


def refuse_foreign_vertical(basis: Basis) -> None:
    """For a code that ASCE 7's vertical component cannot join."""
    if basis.setting("sds", 0):
        raise InputError(f"sds= gives ASCE 7's vertical component, which goes with ACI 318, not {basis.title}", OUTSIDE)


def each(**factors: float) -> tuple[Term, ...]:
    """Terms that all act together."""
    return tuple({load: factor} for load, factor in factors.items())


def either(**factors: float) -> tuple[Term, ...]:
    """One term with alternatives."""
    return (factors,)

"""TS 500: load combinations."""

from collections.abc import Callable

from rcxl.codes.clauses import unconfirmed
from rcxl.codes.equations import (
    CombinationOptions,
    Equation,
    Term,
    each,
    note_eurocode_options,
    refuse_eurocode_options,
    refuse_foreign_vertical,
)
from rcxl.core.arrays import Mask
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError
from rcxl.core.record import Record

CLAUSE = "TS 500 6.2.6"
OTHER_LOADS = unconfirmed(CLAUSE, "Roof live load, snow and rain count in Q; 1.4F is added wherever Q appears")
SERVICE = unconfirmed(CLAUSE, "Service combinations: every load factor is 1")


def _live(factor: float, fluid: float = 1.4) -> tuple[Term, ...]:
    return each(L=factor, Lr=factor, S=factor, R=factor, F=fluid)


EQUATIONS = (
    Equation(CLAUSE, (), each(D=1.4) + _live(1.6)),
    Equation(CLAUSE, ("T",), each(D=1.0) + _live(1.2) + each(T=1.2)),
    Equation(CLAUSE, ("W",), each(D=1.0) + _live(1.3) + each(W=1.3)),
    Equation(CLAUSE, ("W",), each(D=0.9, W=1.3)),
    Equation(CLAUSE, ("E",), each(D=1.0) + _live(1.0) + each(E=1.0)),
    Equation(CLAUSE, ("E",), each(D=0.9, E=1.0)),
    Equation(CLAUSE, ("H",), each(D=1.4) + _live(1.6) + each(H=1.6)),
    Equation(CLAUSE, ("H",), each(D=0.9, H=1.6)),
)
_UNFACTORED = each(D=1.0) + _live(1.0, fluid=1.0) + each(H=1.0, T=1.0)
SERVICE_EQUATIONS = (
    Equation(SERVICE, (), _UNFACTORED),
    Equation(SERVICE, ("W",), _UNFACTORED + each(W=1.0)),
    Equation(SERVICE, ("W",), each(D=1.0, W=1.0, H=1.0)),
    Equation(SERVICE, ("E",), _UNFACTORED + each(E=1.0)),
    Equation(SERVICE, ("E",), each(D=1.0, E=1.0, H=1.0)),
)


def equations(basis: Basis, options: CombinationOptions) -> tuple[Equation, ...]:
    """The eight equations of 6.2.6, or the unfactored loads for service."""
    refuse_eurocode_options(basis, options)
    if options.half_live:
        raise InputError("live = half is ACI 318's relief: TS 500 has none", OUTSIDE)
    return EQUATIONS if options.state == "strength" else SERVICE_EQUATIONS


def takes_strength_wind(basis: Basis) -> bool:
    """The factors of 6.2.6 are for service-level wind."""
    return False


def admit_earthquake(basis: Basis) -> None:
    """6.2.6 has no vertical component."""
    refuse_foreign_vertical(basis)


def note_loads(rec: Record, acting: Callable[..., Mask], options: CombinationOptions) -> None:
    """Say how the loads that 6.2.6 does not name are taken."""
    note_eurocode_options(rec, options)
    if options.state == "strength":
        message = f"Lr, S and R count in Q, and 1.4F is added wherever Q appears ({OTHER_LOADS})"
        rec.note(acting("Lr", "S", "R", "F"), message)

"""TS 500: load combinations for the ultimate limit state."""

from collections.abc import Callable

from rcxl.codes.clauses import unconfirmed
from rcxl.codes.equations import Equation, Term, each
from rcxl.core.arrays import Mask
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError
from rcxl.core.record import Record

CLAUSE = "TS 500 6.2.6"
OTHER_LOADS = unconfirmed(CLAUSE, "Roof live load, snow and rain count in Q; 1.4F is added wherever Q appears")


def _live(factor: float) -> tuple[Term, ...]:
    return each(L=factor, Lr=factor, S=factor, R=factor, F=1.4)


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


def equations(basis: Basis, service_wind: bool, half_live: bool) -> tuple[Equation, ...]:
    """The eight equations of 6.2.6."""
    if half_live:
        raise InputError("live = half is ACI 318's relief: TS 500 has none", OUTSIDE)
    return EQUATIONS


def takes_strength_wind(basis: Basis) -> bool:
    """The factors of 6.2.6 are for service-level wind."""
    return False


def note_loads(rec: Record, acting: Callable[..., Mask], service_wind: Mask) -> None:
    """Say how the loads that 6.2.6 does not name are taken."""
    rec.note(
        acting("Lr", "S", "R", "F"), f"Lr, S and R count in Q, and 1.4F is added wherever Q appears ({OTHER_LOADS})"
    )

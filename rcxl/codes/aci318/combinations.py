"""ACI 318: load combinations for strength."""

from collections.abc import Callable
from typing import Any

from rcxl.codes.aci318.editions import edition
from rcxl.codes.clauses import unconfirmed
from rcxl.codes.equations import Equation, each, either
from rcxl.core.arrays import Mask
from rcxl.core.basis import Basis
from rcxl.core.record import Record

OTHER_LOADS = unconfirmed(
    "ACI 318-14 and 318-19 5.3.6 to 5.3.8", "Factors on fluid, earth pressure and imposed deformation (1.2T, with 1.6L)"
)


def equations(basis: Basis, service_wind: bool, half_live: bool) -> tuple[Equation, ...]:
    """The seven equations of 5.3.1. Wind is service-level in 318-02, and in later editions where `service_wind`.

    With `half_live`, L takes 0.5 in the third to the fifth (5.3.3).
    """
    later = edition(basis).strength_wind
    W = 1.0 if later and not service_wind else 1.6
    L = 0.5 if half_live else 1.0
    # Later editions print the equations without F and H, and add them by 5.3.7 and 5.3.8.
    earth = each(H=1.6) if later else ()
    pressures = each(F=1.2, H=1.6) if later else ()
    roof = either(Lr=0.5, S=0.5, R=0.5)
    rows: tuple[tuple[Any, ...], ...] = (
        ((), each(D=1.4, F=1.4) + earth),
        ((), each(D=1.2, L=1.6) + roof + each(F=1.2, T=1.2, H=1.6)),
        (("Lr", "S", "R"), each(D=1.2) + either(Lr=1.6, S=1.6, R=1.6) + either(L=L, W=W / 2) + pressures),
        (("W",), each(D=1.2, W=W, L=L) + roof + pressures),
        (("E",), each(D=1.2, E=1.0, L=L, S=0.2) + pressures),
        (("W",), each(D=0.9, W=W, H=1.6), ("H",)),
        (("E",), each(D=0.9, E=1.0, H=1.6)),
    )
    numbered = zip(edition(basis).equation_numbers, rows, strict=True)
    return tuple(Equation(f"{basis.title} Eq. {number}", *row) for number, row in numbered)


def takes_strength_wind(basis: Basis) -> bool:
    """Whether the factors on wind are for a strength-level load unless told otherwise (5.3.5)."""
    return edition(basis).strength_wind


def note_loads(rec: Record, acting: Callable[..., Mask], service_wind: Mask) -> None:
    """Say how wind and the loads outside the printed equations are taken (5.3.5 to 5.3.8)."""
    if edition(rec.basis).strength_wind:
        blows = acting("W")
        rec.note(blows & ~service_wind, 'W is taken as strength-level (1.0W). For UBC-97 wind, give wind = "service"')
        message = f"W is service-level: 1.6W and 0.8W replace 1.0W and 0.5W ({rec.basis.title} 5.3.5)"
        rec.note(blows & service_wind, message)
        rec.note(acting("F", "H", "T"), f"F, H and T are added to the printed equations ({OTHER_LOADS})")

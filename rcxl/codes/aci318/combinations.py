"""ACI 318: load combinations. For service it takes those of ASCE 7."""

from collections.abc import Callable
from typing import Any

from rcxl.codes.aci318.asce_combinations import VERTICAL, service_equations, vertical_component
from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import edition
from rcxl.codes.clauses import ACI_318_25, unconfirmed
from rcxl.codes.equations import (
    CombinationOptions,
    Equation,
    each,
    either,
    note_eurocode_options,
    refuse_eurocode_options,
)
from rcxl.core.arrays import Mask
from rcxl.core.basis import Basis
from rcxl.core.record import Record

PRESSURES = Clause(
    "", "5.3.7, 5.3.8", rule="Factors on fluid and earth pressure", read_in=ACI_318_25, years=(2014, 2019)
)
RESTRAINT = unconfirmed("Practice for restraint", "The factor on T, which ACI 318 5.3.6 leaves open, is 1.2, with 1.6L")


def equations(basis: Basis, options: CombinationOptions) -> tuple[Equation, ...]:
    """The seven equations of 5.3.1. Wind is service-level in 318-02, and in later editions where `service_wind`.

    With `half_live`, L takes 0.5 in the third to the fifth (5.3.3). With SDS, D takes the vertical component of E.
    """
    refuse_eurocode_options(basis, options)
    later = edition(basis).strength_wind
    service_wind = options.service_wind or not later
    if options.state == "service":
        return service_equations(basis, service_wind)
    W = 1.6 if service_wind else 1.0
    L = 0.5 if options.half_live else 1.0
    Ev = vertical_component(basis)
    # Later editions print the equations without F and H, and add them by 5.3.7 and 5.3.8.
    earth = each(H=1.6) if later else ()
    pressures = each(F=1.2, H=1.6) if later else ()
    roof = either(Lr=0.5, S=0.5, R=0.5)
    rows: tuple[tuple[Any, ...], ...] = (
        ((), each(D=1.4, F=1.4) + earth),
        ((), each(D=1.2, L=1.6) + roof + each(F=1.2, T=1.2, H=1.6)),
        (("Lr", "S", "R"), each(D=1.2) + either(Lr=1.6, S=1.6, R=1.6) + either(L=L, W=W / 2) + pressures),
        (("W",), each(D=1.2, W=W, L=L) + roof + pressures),
        (("E",), each(D=round(1.2 + Ev, 9), E=1.0, L=L, S=0.2) + pressures),
        (("W",), each(D=0.9, W=W, H=1.6), ("H",)),
        (("E",), each(D=round(0.9 - Ev, 9), E=1.0, H=1.6)),
    )
    numbered = zip(edition(basis).equation_numbers, rows, strict=True)
    return tuple(Equation(f"{basis.title} Eq. {number}", *row) for number, row in numbered)


def takes_strength_wind(basis: Basis) -> bool:
    """Whether the factors on wind are for a strength-level load unless told otherwise (5.3.5)."""
    return edition(basis).strength_wind


def admit_earthquake(basis: Basis) -> None:
    """E may already hold its vertical component (5.3.1), so SDS is optional."""


def note_loads(rec: Record, acting: Callable[..., Mask], options: CombinationOptions) -> None:
    """Say how wind and the loads outside the printed equations are taken (5.3.5 to 5.3.8)."""
    note_eurocode_options(rec, options)
    if vertical_component(rec.basis):
        rec.note(acting("E"), f"D takes the vertical component, 0.2 SDS D; E must hold the redundancy ρ ({VERTICAL})")
    elif rec.basis.wind:
        rec.note(acting("E"), "code has no sds=, so E must already hold the vertical component")
    if edition(rec.basis).strength_wind and options.state == "strength":
        if options.service_wind:
            rec.note(acting("W"), f"W is service-level: 1.6W and 0.8W replace 1.0W and 0.5W ({rec.basis.title} 5.3.5)")
        elif rec.basis.wind is None:
            rec.note(acting("W"), 'W is taken as strength-level (1.0W). For UBC-97 wind, give wind = "service"')
        rec.note(acting("F", "H"), f"F and H are added to the printed equations ({PRESSURES(rec.basis)})")
        rec.note(acting("T"), f"T is added to the second equation with a factor of 1.2 ({RESTRAINT})")

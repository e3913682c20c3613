"""TBDY 2018: its two earthquake combinations, in place of TS 500's."""

from collections.abc import Callable

from rcxl.codes.equations import CombinationOptions, Equation, each
from rcxl.codes.ts500 import combinations as ts500
from rcxl.core.arrays import Mask
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError
from rcxl.core.record import Record

CLAUSES = {"combinations": f"{ts500.CLAUSE}; TBDY 2018 4.4.4"}

takes_strength_wind = ts500.takes_strength_wind


def equations(basis: Basis, options: CombinationOptions) -> tuple[Equation, ...]:
    """TS 500's equations without earthquake, and Eq. 4.11 and 4.12, which serve for the ground too.

    They take 0.3 of the vertical component Ed(Z) = (2/3) SDS G (Eq. 4.10).
    """
    vertical = 0.3 * 2 / 3 * basis.setting("sds", 0)
    fluid = 1.4 if options.state == "strength" else 1.0
    downward = each(D=round(1 + vertical, 9), L=1.0, Lr=1.0, S=0.2, R=1.0, F=fluid, E=1.0)
    upward = each(D=round(0.9 - vertical, 9), H=1.0, E=1.0)
    others = [equation for equation in ts500.equations(basis, options) if "E" not in equation.purpose]
    return (*others, Equation("TBDY 2018 Eq. 4.11", ("E",), downward), Equation("TBDY 2018 Eq. 4.12", ("E",), upward))


def admit_earthquake(basis: Basis) -> None:
    """An earthquake load never acts without its vertical component (4.4.4.1)."""
    if not basis.setting("sds", 0):
        message = 'an earthquake load needs SDS for its vertical component: add it to code, as "TS500 TBDY2018 sds=1.2"'
        raise InputError(message, OUTSIDE)


def note_loads(rec: Record, acting: Callable[..., Mask], options: CombinationOptions) -> None:
    """Say what E must hold (4.4.2), and where Eq. 4.10 is not enough (4.4.3.1)."""
    ts500.note_loads(rec, acting, options)
    shaken = acting("E")
    rec.note(shaken, "E is the horizontal effect, with 30% of the other direction's (TBDY 2018 Eq. 4.9)")
    rec.note(
        shaken,
        "The factors on G hold ±0.2 SDS for the vertical component. In DTS 1 and 2 that does not cover spans from "
        "20 m, cantilevers from 5 m, columns on beams or inclined columns (TBDY 2018 4.4.3.1)",
    )

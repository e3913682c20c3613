"""Clauses as data, so that the working and the verification page can say which are unconfirmed."""

from collections.abc import Callable
from typing import NamedTuple, NoReturn, TypeAlias

from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError


class Unconfirmed(NamedTuple):
    """A provision in use that no source at hand confirms."""

    clause: str
    subject: str


UNCONFIRMED: list[Unconfirmed] = []


def unconfirmed(clause: str, subject: str) -> str:
    """List a provision as unconfirmed, and give its clause marked with †. Call it at module level."""
    UNCONFIRMED.append(Unconfirmed(clause, subject))
    return f"{clause} †"


#: A clause as text, or as a function of the basis where the editions number it differently.
Citation: TypeAlias = str | Callable[[Basis], str]


def lacking(message: str) -> Callable[..., NoReturn]:
    """Stands for a provision that a code does not have. Asking for it is refused with this message."""

    def refuse(*_: object, **__: object) -> NoReturn:
        raise InputError(message, OUTSIDE)

    return refuse

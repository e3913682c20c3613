"""Clauses as data, so that the working and the verification page can say which were read, and where."""

from collections.abc import Callable
from typing import NamedTuple, NoReturn, TypeAlias

from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError


class Unconfirmed(NamedTuple):
    """A provision in use that no source at hand confirms."""

    clause: str
    subject: str


class Confirmed(NamedTuple):
    """A provision in use, and the text in which it was read."""

    clause: str
    subject: str
    text: str


UNCONFIRMED: list[Unconfirmed] = []
CONFIRMED: list[Confirmed] = []

#: The texts in which provisions were read.
EN_1992 = "EN 1992-1-1:2004"
ACI_318_25 = "ACI 318-25"
CIRSOC_201 = "CIRSOC 201-2025"
ACI_AND_CIRSOC = f"{ACI_318_25} and {CIRSOC_201}"
CIRSOC_102 = "CIRSOC 102-2025"
TBDY_2018 = "TBDY 2018"
MCCORMAC = "McCormac and Brown, 9th edition"
SCIA_FOUNDATIONS = "SCIA Engineer, Topic Training: Foundations"
FLAT_SLAB_GUIDE = "The Concrete Centre's guide to flat slabs"

#: What each text is, for a checker who must judge how near it stands to the edition that is cited.
TEXTS = {
    EN_1992: "The standard itself, with the corrigenda of 2008 and 2010. It has neither A1:2014 nor a national annex.",
    ACI_318_25: "The edition after 318-19, in inch-pound units and with its commentary; chapters 1 to 24.",
    CIRSOC_201: "Argentina's adoption of ACI 318-19, in SI and with the same clause numbers. It has local changes.",
    CIRSOC_102: "Argentina's wind code, adapted from ASCE 7-10.",
    TBDY_2018: "The regulation itself, in Turkish, in a transcription that has lost the root signs.",
    MCCORMAC: "The textbook Design of Reinforced Concrete, to ACI 318-11 and ASCE 7-10.",
    SCIA_FOUNDATIONS: "A vendor's manual of 2024, which restates EN 1997-1 6.5 and Annex D.",
    FLAT_SLAB_GUIDE: "One page of a design guide to EN 1992-1-1, in a poor scan.",
}


def unconfirmed(clause: str, subject: str) -> str:
    """List a provision as unconfirmed, and give its clause marked with †. Call it at module level."""
    UNCONFIRMED.append(Unconfirmed(clause, subject))
    return f"{clause} †"


def confirmed(clause: str, subject: str, text: str) -> str:
    """List a provision with the text in which it was read, and give its clause. Call it at module level."""
    CONFIRMED.append(Confirmed(clause, subject, text))
    return clause


#: A clause as text, or as a function of the basis where the editions number it differently.
Citation: TypeAlias = str | Callable[[Basis], str]


def lacking(message: str) -> Callable[..., NoReturn]:
    """Stands for a provision that a code does not have. Asking for it is refused with this message."""

    def refuse(*_: object, **__: object) -> NoReturn:
        raise InputError(message, OUTSIDE)

    return refuse

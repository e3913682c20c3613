"""Inputs that several templates have."""

from rcxl.books.kit import Sheet
from rcxl.codes.exposure import CLASSES, SURROUNDINGS
from rcxl.core.quantities import SIZE

#: No real cover, nor distance from a face to its bars, is larger.
MOST_COVER = 200.0
CONCRETES = ("C20", "C25", "C30", "C35", "C40", "4000 psi", "5000 psi")


def exposure(sheet: Sheet, name: str = "exposure") -> None:
    hint = "Soil means cast against it. The classes are Eurocode 2's alone."
    sheet.choice(name, "Exposure, for the cover", "interior", (*SURROUNDINGS, *CLASSES), hint=hint)


def cmin_dur(sheet: Sheet) -> None:
    clause = "Eurocode 2; UK needs it"
    sheet.input("cmin_dur", "Cover for durability", None, SIZE, symbol="cmin,dur", positive=True, clause=clause)


def or_none(cell: str) -> str:
    """A force as a _CHECK function takes it: a blank leaves its check out, and a 0 is an answer."""
    return f'IF({cell}="","",IF({cell}=0,"none",{cell}))'

"""Inputs that several templates have."""

from rcxl.books.kit import Sheet, by_units
from rcxl.codes.exposure import CLASSES, SURROUNDINGS
from rcxl.core.quantities import SIZE

#: No real cover, nor distance from a face to its bars, is larger.
MOST_COVER = 200.0
CONCRETES = ("C20", "C25", "C30", "C35", "C40", "4000 psi", "5000 psi")
#: The end of a complaint about a number that looks as if it were in other units.
NOT_CONVERTED = "Inputs are not converted when the units change."


def exposure(sheet: Sheet, name: str = "exposure") -> None:
    """Add the drop-down of the exposure that sets the least cover."""
    hint = "Soil means cast against it. The classes are Eurocode 2's alone."
    sheet.choice(name, "Exposure, for the cover", "interior", (*SURROUNDINGS, *CLASSES), hint=hint)


def cmin_dur(sheet: Sheet) -> None:
    """Add the input of Eurocode 2's cover for durability."""
    clause = "Eurocode 2; UK needs it"
    sheet.input("cmin_dur", "Cover for durability", None, SIZE, symbol="cmin,dur", positive=True, clause=clause)


def require_storey_height(sheet: Sheet, height: str, storey: str) -> None:
    """Refuse a storey too low to stand in. `storey` is what the complaint calls it."""
    sheet.require(f"{height}>={by_units(1.8, 6, 1.8)}", f"{storey} is under 1.8 m (6 ft) high. {NOT_CONVERTED}")

"""The inputs that the footing and the retaining wall share."""

from itertools import count

from rcxl.books.kit import Draft, Sheet, provided
from rcxl.codes import rules
from rcxl.codes.exposure import CLASSES, SURROUNDINGS
from rcxl.core import quantities as q
from rcxl.members.ground.soil import has_resistance

STEELS = ("S420", "S500", "B500B", "Grade 60")
SPACED = "Size and spacing, such as Ø16/150 or #5@8."


def eurocode(remark: str = "") -> str:
    """The remark beside an input that only the Eurocodes use."""
    return f'=IF(eurocode=1,"{remark}","Not used by this code")'


def exposure(sheet: Sheet, name: str, text: str, default: str | None) -> None:
    hint = "Soil means cast against it. Eurocode 2 also takes a class, such as XC2 for concrete on blinding."
    clause = "" if default else "Blank: formed, against soil"
    sheet.input(name, text, default, q.TEXT, suggest=(*SURROUNDINGS[1:], *CLASSES), clause=clause, hint=hint)


def allowable(sheet: Sheet, default: float) -> None:
    hint = "Gross: it is compared with the pressure under service loads, the base's weight and the soil on it."
    text = "Allowable gross pressure"
    sheet.input("qa", text, default, q.AREA_LOAD, positive=True, hint=hint)


def water(sheet: Sheet, text: str) -> None:
    hint = "A depth, or none, or surface. Left blank, ground water is named as not checked."
    sheet.input("water", text, "none", q.LENGTH, suggest=("none", "surface"), optional=True, hint=hint)


def friction(sheet: Sheet, default: float, optional: bool = False) -> None:
    text = "Friction under the base, unfactored"
    sheet.input("friction", text, default, symbol="tan δ", positive=True, optional=optional)


def strength(sheet: Sheet, name: str, default: float, remark: str = "") -> None:
    """The soil's strength for EN 1997. `c_e` and `cu_e` are blank under a code that does not take them."""
    book = sheet.book
    book.value("eurocode", provided(rules.footings, lambda _, basis: int(has_resistance(basis))))
    text, clause = "Angle of shearing resistance below", remark or eurocode("Drained resistance")
    sheet.input(name, text, default, q.ANGLE, symbol="φ′", positive=True, optional=True, clause=clause)
    sheet.input("cohesion", "Effective cohesion below", None, q.AREA_LOAD, symbol="c′", clause=eurocode())
    clause = eurocode("Undrained resistance")
    sheet.input("cu", "Undrained shear strength below", None, q.AREA_LOAD, positive=True, clause=clause)
    for own, given in (("c_e", "cohesion"), ("cu_e", "cu")):
        book.value(own, f'IF(eurocode=1,IF({given}="","",{given}),"")')


def safety_factors(sheet: Sheet) -> None:
    clause = '=IF(eurocode=1,"Blank: partial factors alone","Blank: 1.5")'
    for name, text in (("FS_s", "sliding"), ("FS_o", "overturning")):
        sheet.input(name, f"Safety factor against {text}", None, symbol="", low=1, clause=clause)


def briefly(book: Draft, *groups: str) -> list[str]:
    """Lists of names under short ones, since an array formula has few characters."""
    numbers = count(1)

    def alias(name: str) -> str:
        short = f"u_{next(numbers)}"
        book.value(short, name)
        return short

    return [",".join(map(alias, group.split(","))) for group in groups]

"""The inputs that the footing and the retaining wall share."""

from rcxl.books.kit import Form, Sheet, provided
from rcxl.codes import rules
from rcxl.codes.exposure import CLASSES, SURROUNDINGS

STEELS = ("S420", "S500", "B500B", "Grade 60")
SPACED = "Size and spacing, such as Ø16/150 or #5@8."


def if_eurocode(remark: str = "") -> str:
    """Write the remark beside an input that only the Eurocodes use."""
    return f'=IF(eurocode=1,"{remark}","Not used by this code")'


def ask_exposure(form: Form, sheet: Sheet, argument: str, default: str | None, name: str = "") -> None:
    """Ask for the exposure of a face against the soil."""
    hint = "Soil means cast against it. Eurocode 2 also takes a class, such as XC2 for concrete on blinding."
    clause = "" if default else "Blank: formed, against soil"
    form.ask(sheet, argument, default, name=name, suggest=(*SURROUNDINGS[1:], *CLASSES), clause=clause, hint=hint)


def ask_cohesion(form: Form, sheet: Sheet) -> None:
    """Ask for c′ and cu. They are passed only under a code that takes them, which is when `eurocode` is 1."""
    form.book.value("eurocode", provided(rules.footings, lambda footings, _: int("cu" in footings.GROUND.STRENGTHS)))
    form.ask(sheet, "cohesion", clause=if_eurocode())
    form.ask(sheet, "cu", clause=if_eurocode("Undrained resistance"))
    pass_if_eurocode(form, "cohesion", "c_e")
    pass_if_eurocode(form, "cu", "cu_e")


def pass_if_eurocode(form: Form, argument: str, name: str) -> None:
    """Pass an input through a cell of this name, which is blank under any other code."""
    form.book.value(name, f'IF(eurocode=1,IF({argument}="","",{argument}),"")')
    form.passes(argument, name, set_by=argument)


def ask_safety_factors(form: Form, sheet: Sheet) -> None:
    """Ask for the safety factors against sliding and overturning."""
    clause = '=IF(eurocode=1,"Blank: partial factors alone","Blank: 1.5")'
    form.ask(sheet, "FS_sliding", name="FS_s", symbol="", low=1, positive=False, clause=clause)
    form.ask(sheet, "FS_overturning", name="FS_o", symbol="", low=1, positive=False, clause=clause)

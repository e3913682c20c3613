"""What the schedule templates share. Their checks are the formulas of `rcxl schedule`."""

from collections.abc import Mapping, Sequence
from typing import Any

from rcxl.books.kit import Calc, Chart, Check, Column, Input, Series, Sheet, Template
from rcxl.bulk.schedule.checking import PASSING, governs_formula, ratio_formula
from rcxl.bulk.schedule.fields import Step
from rcxl.bulk.schedule.formulas import names, written
from rcxl.core import quantities as q

ROWS = 40


def examples(columns: Sequence[Input], rows: Sequence[Sequence[Any]]) -> list[Column]:
    """The inputs, holding these rows."""
    for column, values in zip(columns, zip(*rows, strict=True), strict=True):
        column.values = values
    return list(columns)


def renamed(step: Step, same: Mapping[str, str]) -> Step:
    """A step with other columns in place of some."""
    return step._replace(formula=written(step.formula, {key: same.get(key, key) for key in names(step.formula)}))


def spelled(formula: str, own: Sequence[str], shared: Sequence[str] = ()) -> str:
    """A step's formula in a table whose `own` columns are these. Other keys are the same row of the other table."""
    cells = {key: f"[{key}]" if key in own else f"INDEX({key},[#])" for key in names(formula)}
    return written(formula, cells | {key: key for key in shared} | {"code": "basis"})


def verdicts(steps: Sequence[Step], span: int) -> list[Column]:
    """The columns that end a row of the schedule."""
    return [
        Calc("ratio", "Ratio", spelled(ratio_formula(steps), ()), digits=2),
        Check("status", "Result", f"[ratio]<={PASSING}", ratio="ratio", description="Every member of the schedule"),
        Calc("governs", "Governs", spelled(governs_formula(steps), ["ratio"]), q.TEXT, span=span),
    ]


def summary(sheet: Sheet, not_checked: str) -> None:
    """Above the table, so that it is on the first page with the verdict."""
    sheet.result("worst", "Greatest demand over capacity", "MAX(ratio)", digits=2, main=True)
    sheet.result("worst_member", "In member", 'INDEX(id,MATCH(worst,ratio,0))&""', q.TEXT, main=True)
    sheet.note(f"Not checked: {not_checked}.")


def working(
    book: Template, steps: Sequence[Step], titles: Mapping[str, str], shared: Sequence[str], columns: int, note: str
) -> None:
    """A sheet with each step of each member, and the chart of their ratios."""
    sheet = book.sheet("Working", landscape=True, columns=columns)
    own = [step.key for step in steps]
    worked: list[Column] = [Calc("", "Member", 'INDEX(id,[#])&""', q.TEXT)]
    for step in steps:
        title = titles.get(step.key) or step.check.capitalize() or step.key
        span = 4 if step.key == "shape" else 1
        digits = 2 if step.check else None
        worked.append(
            Calc(step.key, title, spelled(step.formula, own, shared), step.quantity, span=span, digits=digits)
        )
    sheet.heading("Utilisation")
    sheet.charts(
        Chart(
            "Demand over capacity",
            "",
            "Ratio",
            [Series("Ratio", "id", "ratio")],
            kind="bar",
            y_range=(0, None),
            y_format="0.0",
            legend=False,
        ),
        rows=13,
    )
    sheet.heading("Working")
    sheet.note(note)
    sheet.table("working", ROWS, worked, numbered="", used="COUNTA(INDEX(members,[#],0))>0")

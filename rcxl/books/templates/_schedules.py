"""What the schedule templates share. Each row calls the member's _CHECK function."""

from collections.abc import Sequence
from typing import Any

from rcxl.books.kit import Calc, Chart, Check, Column, Input, Scope, Series, Sheet, Template
from rcxl.books.templates._shared.printing import close_rows
from rcxl.core import quantities as q

ROWS = 40


def examples(columns: Sequence[Input], rows: Sequence[Sequence[Any]]) -> list[Column]:
    """The inputs, with these rows in the first of them."""
    for column, values in zip(columns, zip(*rows, strict=True), strict=False):
        column.values = values
    return list(columns)


def row_of(*names: str) -> str:
    """The same row of columns in the other table, as arguments."""
    return ",".join(f"INDEX({name},[#])" for name in names)


def ratio_of(call: str, name: str, title: str, check: str) -> Calc:
    return Calc(name, title, f'IFERROR(RC_UTILISATION({call},"{check}"),"")', digits=2)


def verdicts(span: int) -> list[Column]:
    """The columns that end a row of the schedule."""
    scope = Scope("id", "governs", "ratio", "not_checked", "unconfirmed")
    return [
        Calc("ratio", "Ratio", row_of("utilisation"), digits=2),
        Check("status", "Result", f'{row_of("verdicts")}="OK"', description="Every member", scope=scope),
        Calc("governs", "Governs", row_of("governing"), q.TEXT, span=span),
    ]


def summary(sheet: Sheet) -> None:
    """Above the table, so that it is on the first page with the verdict."""
    sheet.result("worst", "Greatest demand over capacity", "MAX(ratio)", digits=2, main=True)
    sheet.result("worst_member", "In member", 'IFERROR(INDEX(id,MATCH(worst,ratio,0))&"","")', q.TEXT, main=True)


def on_one_page(sheet: Sheet, table: str) -> None:
    close_rows(sheet, table)
    sheet.one_page = True


def working(book: Template, steps: Sequence[Column], call: str, note: str) -> None:
    """A sheet with the members' `steps`, and one with each verdict's scope and the chart of the ratios."""
    member, used = Calc("", "Member", f'{row_of("id")}&""', q.TEXT), "COUNTA(INDEX(members,[#],0))>0"
    sheet = book.sheet("Working", landscape=True, columns=1 + sum(step.span for step in steps))
    sheet.heading("Working")
    sheet.note(note)
    sheet.table("working", ROWS, [member, *steps], numbered="", used=used)
    on_one_page(sheet, "working")

    sheet = book.sheet("Scope", landscape=True, columns=22)
    sheet.heading("What each verdict covers")
    columns = [
        member,
        Calc("verdicts", "Result", f'RC_VERDICT({call},"status")', q.TEXT),
        Calc("utilisation", "Ratio", f'IFERROR(RC_UTILISATION({call}),"")', digits=2),
        Calc("governing", "Governs", f'RC_VERDICT({call},"governs")', q.TEXT, span=3),
        Calc("not_checked", "Not checked", f'RC_VERDICT({call},"not checked")', q.TEXT, span=8, wrap=True),
        Calc(
            "unconfirmed",
            "Rests on unconfirmed clauses",
            f'RC_VERDICT({call},"unconfirmed")',
            q.TEXT,
            span=8,
            wrap=True,
        ),
    ]
    sheet.table("scopes", ROWS, columns, numbered="", used=used)
    # The chart shares the second page with the rows that are seldom used.
    sheet.heading("Utilisation")
    bars = [Series("Ratio", "id", "ratio")]
    sheet.charts(
        Chart("Demand over capacity", "", "Ratio", bars, kind="bar", y_range=(0, None), y_format="0.0", legend=False),
        rows=17,
    )

"""What the schedule templates share. Each row calls the member's _CHECK function."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from rcxl.books.kit import Calc, Chart, CheckColumn, Input, Scope, Series, Sheet, TableColumn, Template, call
from rcxl.books.kit.banner import INPUT_NAMES
from rcxl.books.kit.formulas import literal
from rcxl.books.templates._shared.expressions import in_row
from rcxl.books.templates._shared.printing import close_rows
from rcxl.core import quantities as q

#: The most members that a schedule has room for.
_ROWS = 40
_MEMBER_NAME = Calc("", "Member", f'{in_row("id")}&""', q.TEXT)
_MEMBER_IN_USE = "COUNTA(INDEX(members,[#],0))>0"


class ScheduleSheets(NamedTuple):
    """A schedule has these sheets, in this order."""

    members: Sheet
    working: Sheet
    scope: Sheet
    further: Sheet


def add_sheets(book: Template, *, member_columns: int, working_columns: int) -> ScheduleSheets:
    """Add the sheets, with room for the tables of the first two."""
    return ScheduleSheets(
        members=book.sheet("Schedule", landscape=True, columns=member_columns),
        working=book.sheet("Working", landscape=True, columns=working_columns),
        scope=book.sheet("Scope", landscape=True, columns=22),
        further=book.sheet("Further inputs"),
    )


def show_worst(sheet: Sheet) -> None:
    """Show the greatest ratio and its member. Above the table, they are on the first page with the verdict."""
    sheet.result("worst", "Greatest demand over capacity", "MAX(ratio)", digits=2, main=True)
    sheet.result("worst_member", "In member", 'IFERROR(INDEX(id,MATCH(worst,ratio,0))&"","")', q.TEXT, main=True)


def ask_members(
    sheet: Sheet, inputs: Sequence[Input], examples: Sequence[Sequence[Any]], steel: Sequence[TableColumn]
) -> None:
    """Write a row for each member: its inputs, the `steel` that it uses and its verdict.

    `examples` has a row of values for the first few inputs of each of the first few members.
    """
    for column, values in zip(inputs, zip(*examples, strict=True), strict=False):
        column.values = values
    scope = Scope(
        names="id",
        governs="governs",
        ratios="ratio",
        not_checked="not_checked",
        unconfirmed="unconfirmed",
        missing="missing",
    )
    verdict = [
        Calc("ratio", "Ratio", in_row("utilisation"), digits=2),
        CheckColumn("status", "Result", f'{in_row("verdicts")}="OK"', description="Every member", scope=scope),
        Calc("governs", "Governs", in_row("governing"), q.TEXT, span=2),
    ]
    sheet.table("members", _ROWS, [*inputs, *steel, *verdict], numbered="", gaps=True)
    _fit_on_one_page(sheet, "members")


def ratio_column(checks: str, name: str, title: str, check: str) -> Calc:
    """Show the ratio of the check with this title in a call of a _CHECK function, where the member has it."""
    ratio = call("RC_UTILISATION", checks=checks, check=literal(check))
    return Calc(name, title, f'IFERROR({ratio},"")', digits=2)


def show_working(sheet: Sheet, steps: Sequence[TableColumn], note: str) -> None:
    """Show each member's steps, under a note."""
    sheet.heading("Working")
    sheet.note(note)
    sheet.table("working", _ROWS, [_MEMBER_NAME, *steps], numbered="", used=_MEMBER_IN_USE)
    _fit_on_one_page(sheet, "working")


def show_scope(sheet: Sheet, checks: str) -> None:
    """Show each member's verdict from a call of its _CHECK function, with what it leaves out; and chart the ratios."""

    def verdict(part: str) -> str:
        """Give one part of a member's verdict."""
        return call("RC_VERDICT", checks=checks, part=literal(part))

    missing = call("RC_VERDICT", checks=checks, part=literal("missing"), names=INPUT_NAMES)
    sheet.heading("What each verdict covers")
    columns = [
        _MEMBER_NAME,
        Calc("verdicts", "Result", verdict("status"), q.TEXT),
        Calc("utilisation", "Ratio", f'IFERROR({call("RC_UTILISATION", checks=checks)},"")', digits=2),
        Calc("governing", "Governs", verdict("governs"), q.TEXT, span=3),
        Calc("not_checked", "Not checked", verdict("not checked"), q.TEXT, span=7, wrap=True),
        Calc("unconfirmed", "Rests on unconfirmed clauses", verdict("unconfirmed"), q.TEXT, span=4, wrap=True),
        Calc("missing", "Missing", missing, q.TEXT, span=5, wrap=True, amber=True),
    ]
    sheet.table("scopes", _ROWS, columns, numbered="", used=_MEMBER_IN_USE)
    # The chart shares the second page with the rows that are seldom used.
    sheet.heading("Utilisation")
    ratios = [Series("Ratio", "id", "ratio")]
    chart = Chart(
        "Demand over capacity", "", "Ratio", ratios, kind="bar", y_range=(0, None), y_format="0.0", legend=False
    )
    sheet.charts(chart, rows=17)


def _fit_on_one_page(sheet: Sheet, table: str) -> None:
    """Print a sheet on one page, with the rows of its table close together."""
    close_rows(sheet, table)
    sheet.one_page = True

"""The sheet that works a schedule's worst members, or those named."""

from collections.abc import Sequence

from openpyxl import Workbook
from openpyxl.worksheet.pagebreak import Break

from rcxl.books.kit import style
from rcxl.books.outcome import Check, shown
from rcxl.books.plain import Page
from rcxl.books.report import steps
from rcxl.bulk.schedule.run import Results
from rcxl.bulk.schedule.summary import worst_first
from rcxl.catalogue.working import working
from rcxl.core.errors import InputError, quoted
from rcxl.kinds.engine import RowVerdict
from rcxl.members.checks.check import NOT_CHECKED, WORDS
from rcxl.recalc.addresses import Area

WORKED, MOST_WORKED = 5, 200


def working_page(book: Workbook, results: Results, footer: str, live: bool, names: Sequence[str] = ()) -> Page:
    """A name is a member's, on every storey, or as in "C1, Storey 2". Raises InputError for an unknown one."""
    verdicts = _named(results, names) if names else [v for v in worst_first(results) if v.place is not None][:WORKED]
    page = Page(book, "Working", steps.WIDTHS, footer)
    page.across(f"Working of the {'named' if names else 'worst'} members", style.TITLE, 28)
    if live:
        page.across("As calculated when this workbook was written: it does not follow changes.", style.NOTE)
    page.across("† marks a provision that is not confirmed against the code's own text.", style.NOTE)
    for number, verdict in enumerate(verdicts):
        if number:
            page.cells.row_breaks.append(Break(page.row))
        ratio = "" if verdict.ratio is None else f" at {verdict.ratio:.3f}"
        case = f" ({verdict.case})" * bool(verdict.case)
        page.heading(f"{_name(results, verdict)}: {verdict.status}{ratio}, {verdict.governs}{case}")
        if verdict.place is not None:
            _member(page, results, verdict.place)
    return page


def _name(results: Results, verdict: RowVerdict) -> str:
    members = results.members
    return ", ".join(filter(None, (members.ids[verdict.row], members.storeys[verdict.row])))


def _named(results: Results, names: Sequence[str]) -> list[RowVerdict]:
    known: dict[str, list[int]] = {}
    for place, verdict in enumerate(results.verdicts):
        for name in (results.members.ids[verdict.row], _name(results, verdict)):
            known.setdefault(_key(name), []).append(place)
    if unknown := [name for name in names if _key(name) not in known]:
        raise InputError(f"--member: {quoted(unknown[0])} is not in the schedule")
    places = dict.fromkeys(place for name in names for place in known[_key(name)])
    if len(places) > MOST_WORKED:
        raise InputError(f"--member names {len(places):,} members; at most {MOST_WORKED} are worked")
    return [results.verdicts[place] for place in places]


def _key(name: str) -> str:
    return "".join(name.casefold().split())


def _member(page: Page, results: Results, place: int) -> None:
    function, arguments = results.sheet.call(results.layout.call, place)
    table = function.cells(*arguments)
    checks = [Check(*row) for row in table[1:]] if isinstance(table, list) else []
    _checks(page, checks)
    rows = steps.rows(working(function, arguments), steps.named(function, arguments), set())
    for row in (steps.bar("Working", function.name), steps.HEADER, *rows):
        page.line(*((value, look, form, span) for value, look, span, form in row.cells), height=row.height)


def _checks(page: Page, checks: Sequence[Check]) -> None:
    """The member check's table, with demand and limit as text."""
    top, text = page.row + 1, style.TEXT._replace(size=9)
    for name, demand, limit, unit, ratio, status, clause in checks:
        compared = f"{' against '.join(shown(part) for part in (demand, limit) if part != '')} {unit}".strip()
        made = status != WORDS[NOT_CHECKED]
        page.line(
            (name, text),
            (f"{compared}   ({clause})".strip() if made else clause, text),
            (None if ratio == "" else ratio, style.VALUE._replace(size=9), "0.000"),
            (status, style.WORD._replace(size=9), "General", 2),
        )
    page.status_colours(Area(page.name, top, 4, max(page.row, top), 4))
    page.line(height=6)

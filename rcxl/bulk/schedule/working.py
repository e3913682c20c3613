"""The sheet that works a schedule's worst members, or those named."""

from collections.abc import Sequence

from openpyxl import Workbook
from openpyxl.worksheet.pagebreak import Break

from rcxl.books import outcome
from rcxl.books.kit import style
from rcxl.books.plain import PlainPage
from rcxl.books.report import steps
from rcxl.bulk.schedule.results import Results
from rcxl.catalogue.working import working
from rcxl.core.errors import InputError, quoted
from rcxl.kinds.engine import RowVerdict
from rcxl.members.checks.check import NOT_CHECKED, WORDS
from rcxl.recalc.addresses import Area

#: So many of the worst members are worked, and at most so many that are named.
WORKED = 5
MOST_WORKED = 200

_TEXT = style.TEXT._replace(size=9)
_RATIO = style.VALUE._replace(size=9)
_STATUS = style.WORD._replace(size=9)
_STATUS_COLUMN = 4


def working_page(book: Workbook, results: Results, footer: str, live: bool, names: Sequence[str] = ()) -> PlainPage:
    """Add the sheet of working. A name is a member's, on every storey, or as in "C1, Storey 2". Raises InputError."""
    if names:
        title = "Working of the named members"
        verdicts = _named_members(results, names)
    else:
        title = "Working of the worst members"
        verdicts = [verdict for verdict in results.worst_first() if verdict.place is not None][:WORKED]
    page = PlainPage(book, "Working", steps.WIDTHS, footer)
    page.across(title, style.TITLE, 28)
    if live:
        page.across("As calculated when this workbook was written: it does not follow changes.", style.NOTE)
    page.across("† marks a provision that is not confirmed against the code's own text.", style.NOTE)
    for number, verdict in enumerate(verdicts):
        if number:
            page.cells.row_breaks.append(Break(page.row))
        page.heading(_member_heading(results, verdict))
        if verdict.row in results.members.beyond_row:
            page.across("That verdict is of all its sections or loads. This working is of its row alone.", style.NOTE)
        if verdict.place is not None:
            _write_member(page, results, verdict.place)
    return page


def _member_heading(results: Results, verdict: RowVerdict) -> str:
    """A member's name and verdict, as in "C1, Storey 2: OK at 0.812, shear (COMB3)"."""
    ratio = "" if verdict.ratio is None else f" at {verdict.ratio:.3f}"
    case = f" ({verdict.case})" if verdict.case else ""
    return f"{results.name_of(verdict)}: {verdict.status}{ratio}, {verdict.governs}{case}"


def _named_members(results: Results, names: Sequence[str]) -> list[RowVerdict]:
    """The verdicts of the members with these names, each once. An unknown name is refused, and so are too many."""
    places_by_name: dict[str, list[int]] = {}
    for place, verdict in enumerate(results.verdicts):
        for name in (results.members.ids[verdict.row], results.name_of(verdict)):
            places_by_name.setdefault(_folded(name), []).append(place)
    for name in names:
        if _folded(name) not in places_by_name:
            raise InputError(f"--member: {quoted(name)} is not in the schedule")
    places = dict.fromkeys(place for name in names for place in places_by_name[_folded(name)])
    if len(places) > MOST_WORKED:
        raise InputError(f"--member names {len(places):,} members; at most {MOST_WORKED} are worked")
    return [results.verdicts[place] for place in places]


def _folded(name: str) -> str:
    """A name without case or spaces."""
    return "".join(name.casefold().split())


def _write_member(page: PlainPage, results: Results, place: int) -> None:
    """Write the checks of one member under its governing case, and then their working."""
    function, arguments = results.sheet.call(results.layout.call, place)
    table = function.cells(*arguments)
    # The table's first row is its header. An error is no table.
    _write_checks(page, [outcome.SheetCheck.of_row(row) for row in table[1:]] if isinstance(table, list) else [])
    rows = steps.rows(working(function, arguments), steps.named(function, arguments), seen=set())
    for row in (steps.bar("Working", function.name), steps.HEADER, *rows):
        pieces = [(value, look, form, span) for value, look, span, form in row.cells]
        page.line(*pieces, height=row.height)


def _write_checks(page: PlainPage, checks: Sequence[outcome.SheetCheck]) -> None:
    """Write the member check's table, with demand and limit as text."""
    top = page.row + 1
    for check in checks:
        page.line(
            (check.description, _TEXT),
            (check.clause if check.status == WORDS[NOT_CHECKED] else _demand_against_limit(check), _TEXT),
            (None if check.ratio == "" else check.ratio, _RATIO, "0.000"),
            (check.status, _STATUS, "General", 2),
        )
    page.status_colours(Area(page.name, top=top, left=_STATUS_COLUMN, bottom=max(page.row, top), right=_STATUS_COLUMN))
    page.line(height=6)


def _demand_against_limit(check: outcome.SheetCheck) -> str:
    """A check's numbers and its clause, as in "120 against 150 kN   (TS 500 8.1)"."""
    numbers = " against ".join(outcome.shown(number) for number in (check.demand, check.limit) if number != "")
    with_unit = f"{numbers} {check.unit}".strip()
    return f"{with_unit}   ({check.clause})".strip()

"""The banner under a sheet's title: the status with what governs, what is missing, and the rest of the scope."""

from collections.abc import Sequence

from rcxl.books.kit import style
from rcxl.books.kit.draft import Draft
from rcxl.books.kit.formulas import literal
from rcxl.books.kit.grid import Grid
from rcxl.books.kit.style import Look
from rcxl.books.outcome import BEYOND, CHECKS, GOVERNS, MISSING, OVERTYPED, WHY
from rcxl.members.checks.left_out import ZERO_LOADS

STATUS_ROW, MISSING_ROW, SCOPE_ROW = 5, 6, 7
#: The name of the text that tells RC_VERDICT what this template calls the inputs of a member's check.
INPUT_NAMES = "rcxl_names"

#: A verdict of no more lines than this has one for what is missing, and one for its scope.
_SHORT = 2
_NOTHING_MISSING = "No check is waiting for an input."
_WANTED = "rcxl_wanted"
#: In the list of what is missing, these stand round the name of an input.
_ROUND_A_NAME = ("(", ")", ", ", " and ", " or ")
_SAID = Look(9, wrap=True, box=style.RULE, indent=1)
_CAPTION = Look(9, bold=True, ink=style.GREY, align="center", box=style.RULE)


def write_banner(sheet: Grid, lines: int, *, with_scope: bool) -> None:
    """Write the banner. Its rows grow with `lines`, the number that the whole verdict may take."""
    span = sheet.columns - 2
    status = sheet.put(STATUS_ROW, 1, "=verdict", Look(13, bold=True, align="center", box=style.RULE), 2)
    sheet.status_colours(status)
    headline = sheet.put(STATUS_ROW, 3, f'={OVERTYPED}&TRIM({WHY}&" "&{GOVERNS})', _SAID, span)
    sheet.when(headline.local, f'OR($A${STATUS_ROW}="ERROR",{OVERTYPED}<>"")', style.ALARM)
    sheet.height(STATUS_ROW, 36 if lines > _SHORT else 26)

    caption = sheet.put(MISSING_ROW, 1, "Missing", _CAPTION, 2)
    listed = f'=IF(verdict="ERROR","",IF({MISSING}="",{literal(_NOTHING_MISSING)},{MISSING}))'
    sheet.put(MISSING_ROW, 3, listed, _SAID._replace(ink=style.GREY), span)
    sheet.when(caption._replace(right=sheet.columns).local, f'{MISSING}<>""', *style.AMBER)
    sheet.height(MISSING_ROW, 2 + 12 * ((lines + 1) // 2))
    # The verdict stays in view while inputs further down are changed.
    sheet.cells.freeze_panes = f"A{SCOPE_ROW}"
    sheet.row = SCOPE_ROW

    if with_scope:
        sheet.put(SCOPE_ROW, 1, "Scope", _CAPTION, 2)
        sheet.put(SCOPE_ROW, 3, f'=IF({BEYOND}="","–",{BEYOND})', _SAID._replace(size=8, ink=style.GREY), span)
        sheet.height(SCOPE_ROW, 3 + 10.5 * (max(3, lines - 1) if lines > _SHORT else 1))
        sheet.row += 1


def part_of_verdict(book: Draft, part: str) -> str:
    """An expression for one part of RC_VERDICT on all a template's checks; "" while the verdict is ERROR."""
    if not book.workings.checks:
        return '""'
    return f'IF(verdict="ERROR","",IFERROR(RC_VERDICT({CHECKS},"{part}",{INPUT_NAMES}),""))'


def define_scope(book: Draft) -> None:
    """Name the cells that say what governs, what is missing, and what else is left out."""
    renamed = [f"{argument}={name}" for argument, name in book.names_of_arguments().items() if name != argument]
    book.value(INPUT_NAMES, literal("; ".join(renamed)))
    book.value(GOVERNS, f'SUBSTITUTE({part_of_verdict(book, "headline")},"Fails on ","Governed by ")')
    book.value(MISSING, part_of_verdict(book, "missing"))
    if book.can_define("missing"):
        book.define("missing", book.names[MISSING])

    not_covered = book.value("", part_of_verdict(book, "not covered"))
    unconfirmed = book.value("", part_of_verdict(book, "unconfirmed"))
    sentences = [
        f'IF({not_covered}="","","Not checked: "&{not_covered}&". ")',
        f'IF({unconfirmed}="","","Rests on unconfirmed clauses: "&{unconfirmed}&". ")',
    ]
    if book.workings.checks_members:
        sentences.append(f'IF(verdict="ERROR","",{literal(ZERO_LOADS)})')
    book.value(BEYOND, f"TRIM({'&'.join(sentences)})")


def mark_wanted_inputs(book: Draft, sheets: Sequence[Grid]) -> None:
    """Colour an input amber while the banner names it. Of a table's column, the title is coloured."""
    wanted = MISSING
    for mark in _ROUND_A_NAME:
        wanted = f'SUBSTITUTE({wanted},"{mark}","|")'
    book.value(_WANTED, wanted)
    sheets_by_title = {sheet.cells.title: sheet for sheet in sheets}
    for name, spellings in book.spellings_of_inputs().items():
        area = book.names[name]
        cell = area if area.single else area.at(0, 0).moved(-2, 0)
        tests = [f'ISNUMBER(FIND("|{spelling}|",{_WANTED}))' for spelling in spellings]
        sheets_by_title[area.sheet].when(cell.local, f"OR({','.join(tests)})", *style.AMBER)

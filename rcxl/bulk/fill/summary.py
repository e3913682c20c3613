"""The summary of filled sheets, and the calculation package."""

import io
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from rcxl.books.frozen import frozen
from rcxl.books.kit import style
from rcxl.books.pdf import printed
from rcxl.books.plain import (
    CENTRED,
    LEFT,
    TABLE_HEADER,
    Piece,
    PlainPage,
    fitted_width,
    new_workbook,
    number_format,
    packaged,
)
from rcxl.books.report import printing
from rcxl.bulk.fill.run import Filled, Filling
from rcxl.catalogue.cells import CellError
from rcxl.core.files import writing
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area
from rcxl.tables.headers import label, word

#: Workbooks given to LibreOffice at a time.
_BATCH = 25
#: The columns that are not centred.
_LOOKS = {"id": LEFT, "explanation": LEFT._replace(wrap=True), "file": LEFT}
_MISSING_HEADERS = ("missing", "missing (checked)")
_LOOKS |= dict.fromkeys(_MISSING_HEADERS, LEFT._replace(wrap=True))


def summary_rows(filling: Filling, sheets: Sequence[Filled]) -> list[list[Any]]:
    """A header, and for each member its verdict, results and file, the row that it came from, and what is missing."""
    result_names = dict.fromkeys(name for sheet in sheets for name in sheet.results)
    # Each column is its header and then its cells.
    columns: list[list[Any]] = [["id", *(sheet.name for sheet in sheets)]]
    if "storey" in filling.members.naming:
        columns.append(["storey", *(sheet.storey for sheet in sheets)])
    if any(sheet.status for sheet in sheets):
        # A result of the template's own keeps its name.
        header = "verdict" if "status" in map(word, result_names) else "status"
        columns.append([header, *(sheet.status for sheet in sheets)])
    for name in result_names:
        columns.append([name, *(_result_cell(sheet.results.get(name)) for sheet in sheets)])
    columns.append(["explanation", *(sheet.remark for sheet in sheets)])
    columns.append(["file", *(sheet.path.name for sheet in sheets)])

    taken = {word(column[0]) for column in columns}
    for place, name in filling.members.input_columns().items():
        header = f"{name} (members)" if word(name) in taken else name
        columns.append([header, *(_input_cell(sheet.row[place]) for sheet in sheets)])
    if any(sheet.missing for sheet in sheets):
        columns.append([_missing_header([column[0] for column in columns]), *(sheet.missing for sheet in sheets)])
    return [list(row) for row in zip(*columns, strict=True)]


def _missing_header(others: Sequence[str]) -> str:
    """The header of the column of what is missing. A column of the user's own keeps its name."""
    return _MISSING_HEADERS[1] if _MISSING_HEADERS[0] in map(word, others) else _MISSING_HEADERS[0]


def _result_cell(value: Any) -> Any:
    """A result as the summary has it, an error by its code."""
    return value.code if isinstance(value, CellError) else value


def _input_cell(cell: Any) -> Any:
    """A cell of the members' table as the summary repeats it."""
    return label(cell) if isinstance(cell, str) else cell


def summary_workbook(filling: Filling, rows: Sequence[Sequence[Any]], titled: bool = False) -> bytes:
    """Make the workbook: the table, printed as far as the files' names, and a sheet that says what went where.

    One that is `titled` is for the package: it has a title above the table, and units in its headers.
    """
    names, *body = rows
    subject = f"{filling.job.template.name} for {filling.members.table.where}"
    title = f"Summary of {subject}"
    book = new_workbook(title)
    columns = list(zip(*body, strict=True))
    widths = [fitted_width(name, cells, 50) for name, cells in zip(names, columns, strict=True)]
    page = PlainPage(book, "Summary", widths, title, landscape=True)
    on_paper = names.index("file") + 1
    if titled:
        page.line(("Summary of the calculations", style.TITLE, "General", on_paper), height=28)
        page.line((subject, style.TEXT, "General", on_paper), height=22)
        page.cells.print_title_rows = f"{page.row + 1}:{page.row + 1}"
        page.cells.print_area = Area("", top=1, left=1, bottom=page.row + len(rows), right=on_paper).local
        headers = [_with_unit(name, filling.unit_of(name)) for name in names]
    else:
        page.filtered(len(body), on_paper)
        headers = list(names)
    page.status_colours(Area(page.name, top=page.row + 2, left=2, bottom=page.row + len(rows), right=len(names)))

    if names[-1] in _MISSING_HEADERS:
        page.amber(Area(page.name, top=page.row + 2, left=len(names), bottom=page.row + len(rows), right=len(names)))
    looks = [_LOOKS.get(name, CENTRED) for name in names]
    header_looks = [TABLE_HEADER._replace(align=look.align, indent=look.indent) for look in looks]
    page.line(*zip(headers, header_looks, strict=True), height=42)
    forms = [_column_format(cells) for cells in columns]
    for row in body:
        page.line(*map(_piece, row, looks, forms))

    notes = PlainPage(book, "Notes", [110], title, landscape=True)
    notes.across(title, style.TITLE, 28)
    for note in filling.notes:
        notes.across(note, style.TEXT)
    return packaged(book, [page, notes]).to_bytes()


def _with_unit(name: str, unit: str) -> str:
    """A header with its unit in brackets, if it has one."""
    return f"{name} ({unit})" if unit else name


def _column_format(cells: Sequence[Any]) -> str:
    """The number format that suits a column's largest number."""
    largest = max((abs(cell) for cell in cells if isinstance(cell, float)), default=0)
    return number_format(largest, fixed=True)


def _piece(cell: Any, look: style.Look, form: str) -> Piece:
    """One cell of the table. Only a number takes its column's format."""
    if isinstance(cell, float):
        return cell, look, form
    return None if cell == "" else cell, look, "General"


def printable_copy(book: Book) -> bytes:
    """Copy the sheet as values, fitted to the page unless it has its own print set-up."""
    package = frozen(book)
    printing.prepare(package, book)
    return package.to_bytes()


def write_package(path: Path, parts: Sequence[tuple[str, bytes]], advance: Callable[[float], None]) -> None:
    """Write one PDF of these workbooks, with a bookmark for the title of each."""
    from pypdf import PdfWriter

    package = PdfWriter()
    for start in range(0, len(parts), _BATCH):
        advance(start / len(parts))
        titles, workbooks = zip(*parts[start : start + _BATCH], strict=True)
        for title, data in zip(titles, printed(workbooks), strict=True):
            package.append(io.BytesIO(data), title, import_outline=False)
    package.compress_identical_objects()
    with writing(path) as scratch:
        package.write(scratch)

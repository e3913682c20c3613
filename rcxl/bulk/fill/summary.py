"""The summary of filled sheets, and the calculation package."""

import io
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from rcxl.books.frozen import frozen
from rcxl.books.kit import style
from rcxl.books.pdf import printed
from rcxl.books.plain import CENTRED, LEFT, TABLE_HEADER, Page, fitted_width, new_workbook, number_format, packaged
from rcxl.books.report import printing
from rcxl.bulk.fill.run import Filled, Filling
from rcxl.catalogue.cells import CellError
from rcxl.core.files import writing
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area
from rcxl.tables.headers import label, word

#: Workbooks given to LibreOffice at a time.
_BATCH = 25


def summary_rows(filling: Filling, sheets: Sequence[Filled]) -> list[list[Any]]:
    """A header, and for each member its verdict, results and file, then the row that it came from."""
    columns: list[tuple[str, list[Any]]] = [("id", [sheet.name for sheet in sheets])]
    columns += [("storey", [sheet.storey for sheet in sheets])] * ("storey" in filling.naming)
    results = dict.fromkeys(name for sheet in sheets for name in sheet.results)
    # A result of the template's own keeps its name.
    status = "verdict" if "status" in map(word, results) else "status"
    columns += [(status, [sheet.status for sheet in sheets])] * any(sheet.status for sheet in sheets)
    columns += [(name, [_plain(sheet.results.get(name)) for sheet in sheets]) for name in results]
    columns += [("explanation", [sheet.remark for sheet in sheets]), ("file", [sheet.path.name for sheet in sheets])]
    naming, taken = {bound.place for bound in filling.naming.values()}, {word(name) for name, _ in columns}
    for place, name in filling.columns():
        if place not in naming:
            cells = [label(cell) if isinstance(cell := sheet.row[place], str) else cell for sheet in sheets]
            columns.append((f"{name} (members)" if word(name) in taken else name, cells))
    return [list(row) for row in zip(*([name, *cells] for name, cells in columns), strict=True)]


def _plain(value: Any) -> Any:
    return value.code if isinstance(value, CellError) else value


def summary_workbook(filling: Filling, rows: Sequence[Sequence[Any]], titled: bool = False) -> bytes:
    """The table, printed as far as the files' names, and a sheet that says what went where.

    One that is `titled` is for the package: it has a title above the table, and units in its headers.
    """
    header, *body = rows
    title = f"Summary of {filling.job.template.name} for {filling.table.where}"
    book = new_workbook(title)
    columns = list(zip(*body, strict=True))
    page = Page(book, "Summary", [fitted_width(h, c, 50) for h, c in zip(header, columns, strict=True)], title, True)
    on_paper = header.index("file") + 1
    if titled:
        page.line(("Summary of the calculations", style.TITLE, "General", on_paper), height=28)
        page.line(
            (f"{filling.job.template.name} for {filling.table.where}", style.TEXT, "General", on_paper), height=22
        )
        page.cells.print_title_rows = f"{page.row + 1}:{page.row + 1}"
        page.cells.print_area = Area("", 1, 1, page.row + len(rows), on_paper).local
    else:
        page.filtered(len(body), on_paper)
    page.status_colours(Area(page.name, page.row + 2, 2, page.row + len(rows), len(header)))
    units = [filling.unit_of(name) if titled else "" for name in header]
    headings = [f"{name} ({unit})" if unit else name for name, unit in zip(header, units, strict=True)]
    looks = [
        LEFT._replace(wrap=name == "explanation") if name in ("id", "explanation", "file") else CENTRED
        for name in header
    ]
    page.line(
        *((h, TABLE_HEADER._replace(align=k.align, indent=k.indent)) for h, k in zip(headings, looks, strict=True)),
        height=42,
    )
    forms = [
        number_format(max((abs(c) for c in cells if isinstance(c, float)), default=0), fixed=True) for cells in columns
    ]
    for row in body:
        page.line(
            *(
                (None if c == "" else c, look, form if isinstance(c, float) else "General")
                for c, look, form in zip(row, looks, forms, strict=True)
            )
        )
    notes = Page(book, "Notes", [110], title, True)
    notes.across(title, style.TITLE, 28)
    for note in filling.notes:
        notes.across(note, style.TEXT)
    return packaged(book, [page, notes]).to_bytes()


def printable_copy(book: Book) -> bytes:
    """The sheet as values, fitted to the page unless it has its own print set-up."""
    package = frozen(book)
    printing.prepare(package, book)
    return package.to_bytes()


def write_package(path: Path, parts: Sequence[tuple[str, bytes]], advance: Callable[[float], None]) -> None:
    """One PDF of these workbooks, with a bookmark for each."""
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

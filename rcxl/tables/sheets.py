"""A file as sheets of raw rows. Nothing here knows what a header is."""

import os
import re
import zipfile
from collections.abc import Callable, Iterator
from itertools import accumulate, product
from pathlib import Path
from typing import Any, TypeAlias

from rcxl.core.errors import InputError
from rcxl.core.files import reading
from rcxl.tables.grid import Row, SourceGrid, SourceSheet
from rcxl.tables.text import text_sheets

MOST_BYTES = 400_000_000
#: A workbook's sheet is held as a full rectangle, at 32 bytes a cell.
MOST_CELLS = 25_000_000

#: Stands in a cell whose formula was never calculated, so that it is not taken for a blank.
UNCALCULATED = "#UNCALCULATED"
#: The columns and texts of cells that calamine does not read, by row.
Unread: TypeAlias = dict[int, list[tuple[int, str]]]


def open_sheets(path: Path, encoding: str, notes: list[str]) -> list[SourceSheet]:
    """The sheets of a workbook or text file, told apart by content rather than by name."""
    with reading(path) as file:
        if (size := path.stat().st_size) > MOST_BYTES:
            raise InputError(f"{path} holds {size / 1e6:,.0f} MB; the most is {MOST_BYTES // 10**6} MB: split it")
        start = file.read(4)
        if start == b"PK\x03\x04":
            return _zipped_sheets(path)
        if start == b"\xd0\xcf\x11\xe0":
            return _xls_sheets(path)
        return text_sheets(path, start + file.read(MOST_BYTES), encoding, notes)


class Unreadable(InputError):
    """A workbook that the library could not read, as against one that is past a limit."""


def _guarded(path: Path, work: Callable[[], Any]) -> Any:
    """Run a third-party reader, whose complaints about a damaged file are of every kind, Rust panics included."""
    try:
        return work()
    except (InputError, KeyboardInterrupt, PermissionError):
        raise
    except BaseException as error:
        cause = " ".join(str(error).split())[:80]
        raise Unreadable(f"{path} is damaged, encrypted or no spreadsheet ({cause}): save it again as .xlsx") from None


def _zipped_sheets(path: Path) -> list[SourceSheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    def load() -> tuple[CalamineWorkbook, dict[str, str], dict[str, Unread]]:
        with zipfile.ZipFile(path) as package:
            if sum(part.file_size for part in package.infolist()) > 3 * MOST_BYTES:
                raise InputError(f"{path} unpacks to over {3 * MOST_BYTES // 10**6:,} MB: save the one table as CSV")
            parts = _sheet_parts(package)
            errors = _ods_errors(path, package) if "content.xml" in package.namelist() else {}
        with path.open("rb") as file:
            return CalamineWorkbook.from_filelike(file), parts, errors

    book, parts, errors = _guarded(path, load)

    def grids(name: str) -> list[SourceGrid]:
        hidden = _unread_cells(path, name, parts[name]) if name in parts else errors.get(name, {})
        sheet = book.get_sheet_by_name(name)
        spans = sheet.merged_cell_ranges

        def rows() -> Iterator[Row]:
            margin = [""] * sheet.start[1] if sheet.start else []
            source = sheet.iter_rows() if sheet.start else iter(())
            for number in range(max(sheet.end[0] if sheet.end else -1, max(hidden, default=-1)) + 1):
                row = margin + next(source, [])
                for column, text in hidden.get(number, ()):
                    row += [""] * (column + 1 - len(row))
                    row[column] = text
                yield row

        return [SourceGrid(rows, sheet.height, None if spans is None else [(*first, *last) for first, last in spans])]

    def sheet(name: str, hidden: bool) -> SourceSheet:
        return SourceSheet(name, lambda: _guarded(path, lambda: grids(name)), hidden)

    return [
        sheet(about.name, about.visible != SheetVisibleEnum.Visible)
        for about in book.sheets_metadata
        if about.typ == SheetTypeEnum.WorkSheet
    ]


def _sheet_parts(package: zipfile.ZipFile) -> dict[str, str]:
    """Each sheet's part in an .xlsx; nothing for other formats."""
    from lxml import etree

    if "xl/workbook.xml" not in package.namelist():
        return {}
    parser = etree.XMLParser(resolve_entities=False)
    links = etree.fromstring(package.read("xl/_rels/workbook.xml.rels"), parser)
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    parts = {}
    for sheet in etree.fromstring(package.read("xl/workbook.xml"), parser).iter("{*}sheet"):
        target = next(targets.get(str(link), "") for key, link in sheet.items() if str(key).endswith("}id"))
        parts[sheet.get("name", "")] = target[1:] if target.startswith("/") else f"xl/{target}"
    return parts


def _check_span(path: Path, name: str, height: int, width: int) -> None:
    if height * width > MOST_CELLS:
        raise InputError(
            f"{path}, sheet {name}, spans {height:,} rows by {width:,} columns; the most is {MOST_CELLS:,} cells:"
            " clear the stray cells, or save the table as CSV"
        )


def _ods_errors(path: Path, package: zipfile.ZipFile) -> dict[str, Unread]:
    """Each sheet's errors, which calamine gives as blanks.

    OpenDocument repeats rows and cells by a count, so a small file can span more than memory holds. That is refused.
    """
    from lxml import etree

    table = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
    kind = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
    name, rows, width = "", 0, 0
    errors: dict[str, Unread] = {}
    with package.open("content.xml") as content:
        tags = (f"{table}table", f"{table}table-row")
        for event, element in etree.iterparse(content, ("start", "end"), tag=tags, resolve_entities=False):
            if event == "start" and element.tag == tags[0]:
                name, rows, width = element.get(f"{table}name", ""), 0, 0
            elif event == "end" and element.tag == tags[1]:
                top, rows = rows, rows + int(element.get(f"{table}number-rows-repeated", 1))
                edges = [0, *accumulate(int(cell.get(f"{table}number-columns-repeated", 1)) for cell in element)]
                filled = [k for k, cell in enumerate(element) if len(cell) or "value" in str(cell.keys())]
                if filled:
                    _check_span(path, name, rows, width := max(width, edges[filled[-1] + 1]))
                for k in (k for k in filled if element[k].get(kind) == "error"):
                    text = element[k].findtext("{*}p") or ""
                    for row, column in product(range(top, rows), range(edges[k], edges[k + 1])):
                        error = text if text.startswith("#") else "#VALUE!"
                        errors.setdefault(name, {}).setdefault(row, []).append((column, error))
                element.clear()
    return errors


_CELL = rb'<(?:\w+:)?c (?=[^>]*?\br="([A-Z]{%s})(\d+)")'
_ERROR = re.compile(_CELL % b"1,3" + rb'[^>]*?\bt="e"[^>]*>.*?(?:<(?:\w+:)?v>([^<]*)|</(?:\w+:)?c>)', re.DOTALL)
_NO_VALUE = re.compile(
    _CELL % b"1,3" + rb"([^>]*)><(?:\w+:)?f\b(?:[^>]*/>|[^>]*>[^<]*</(?:\w+:)?f>)"
    rb"(<(?:\w+:)?v ?/>|<(?:\w+:)?v></(?:\w+:)?v>)?</(?:\w+:)?c>"
)
_FAR_RIGHT = re.compile(rb' r="([A-Z]{2,3})\d+"[^>]*(?<!/)>')
_ROW_NUMBER = re.compile(rb' r="[A-Z]+(\d+)"')


def _unread_cells(path: Path, name: str, part: str) -> Unread:
    """Errors and formulas without a value, by row: calamine gives both as blanks.

    It also aborts the process on a sheet with a stray cell far out, so that is refused here.
    """
    from openpyxl.utils import column_index_from_string

    with zipfile.ZipFile(path) as package:
        xml = package.read(part)
    width = max((column_index_from_string(letters.decode()) for letters in set(_FAR_RIGHT.findall(xml))), default=20)
    last = _ROW_NUMBER.match(xml, max(0, xml.rfind(b' r="', 0, max(xml.rfind(b"</c>"), xml.rfind(b":c>"), 0))))
    _check_span(path, name, int(last[1]) if last else 0, width)
    found: list[tuple[bytes, bytes, str]] = []
    if b't="e"' in xml:
        found += [(letters, row, text.decode() or "#VALUE!") for letters, row, text in _ERROR.findall(xml)]
    if b"f>" in xml:
        found += [
            (c, r, UNCALCULATED) for c, r, kind, empty in _NO_VALUE.findall(xml) if not (empty and b"str" in kind)
        ]
    cells: Unread = {}
    for letters, row, text in found:
        cells.setdefault(int(row) - 1, []).append((column_index_from_string(letters.decode()) - 1, text))
    return cells


def _xls_sheets(path: Path) -> list[SourceSheet]:
    """Excel 97-2003, by xlrd: calamine would give its error cells as blanks."""
    import xlrd  # type: ignore[import-untyped]

    def load() -> Any:
        with open(os.devnull, "w") as silence:
            return xlrd.open_workbook(file_contents=path.read_bytes(), formatting_info=True, logfile=silence)

    book = _guarded(path, load)

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#VALUE!")
        if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 2e6:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    def sheet(source: Any) -> SourceSheet:
        merged = [(top, left, bottom - 1, right - 1) for top, bottom, left, right in source.merged_cells]
        grid = SourceGrid(lambda: ([value(cell) for cell in row] for row in source.get_rows()), source.nrows, merged)
        return SourceSheet(source.name, lambda: [grid], bool(source.visibility))

    return [sheet(source) for source in book.sheets()]

"""Open a workbook of any kind: .xls, .xlsb and .ods go through LibreOffice, with their macros not run."""

import io
import tempfile
import zipfile
from pathlib import Path

from rcxl.books.libreoffice import convert, libreoffice
from rcxl.catalogue.cells import ERROR_CODES
from rcxl.core.errors import InputError
from rcxl.recalc import Book
from rcxl.recalc.contents import Place, Value
from rcxl.recalc.package import COMPOUND_FILE, Package, read_file
from rcxl.tables.sheets import Unreadable, open_sheets

#: LibreOffice's reader of each kind. Left to guess, it would open a damaged file as text.
_FILTERS = {".xls": "MS Excel 97", ".xlsb": "Calc MS Excel 2007 Binary", ".ods": "calc8"}


def open_book(path: Path) -> Book:
    """The workbook, whatever its name ends in. The file is not changed. Raises InputError."""
    data = read_file(path)
    kind = _kind(data)
    if not kind:
        return Book(Package(data, str(path), path))
    program = libreoffice()
    if program is None:
        raise InputError(
            f"{path} is an {kind} workbook, which rcxl reads through LibreOffice: install that, or open the workbook"
            " and save it as .xlsx first"
        )
    saved = _saved_values(path, kind)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        source = Path(folder, f"book{kind}")
        source.write_bytes(data)
        convert(program, [source], "xlsx:Calc MS Excel 2007 XML", _FILTERS[kind])
        if not source.with_suffix(".xlsx").exists():
            raise InputError(
                f"LibreOffice cannot open {path}, which may be damaged or have a password: save it as .xlsx"
            )
        book = Book(Package(read_file(source.with_suffix(".xlsx"), name=path), str(path), path))
    for name in saved.keys() & book.saved.keys():
        book.saved[name] |= saved[name]
    book.notes.append(f"{path.name} was converted to .xlsx by LibreOffice. Its macros were not run and are not kept.")
    return book


def _saved_values(path: Path, kind: str) -> dict[str, dict[Place, Value]]:
    """The numbers and texts that the file itself holds, since LibreOffice recalculates some cells as it converts."""
    try:
        grids = {} if kind == ".xlsb" else {sheet.name: sheet.grids()[0] for sheet in open_sheets(path, "", [])}
    except Unreadable:
        return {}  # LibreOffice may yet read it
    return {
        name: {
            (row, column): cell if isinstance(cell, str | bool) else float(cell)
            for row, cells in enumerate(grid.rows(), 1)
            for column, cell in enumerate(cells, 1)
            if isinstance(cell, float | int) or (isinstance(cell, str) and cell and cell not in ERROR_CODES)
        }
        for name, grid in grids.items()
    }


def _kind(data: bytes) -> str:
    if data.startswith(COMPOUND_FILE):
        return ".xls"
    if not data.startswith(b"PK\x03\x04"):
        return ""
    names = {name.lower() for name in zipfile.ZipFile(io.BytesIO(data)).namelist()}
    return ".xlsb" if "xl/workbook.bin" in names else ".ods" if "mimetype" in names else ""

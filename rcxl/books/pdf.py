"""PDF through LibreOffice, from the values stored in a workbook.

`python -m rcxl.books.pdf BOOK.xlsx OUT.pdf [NAME=VALUE]...` prints a workbook as it stands.
"""

import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from rcxl.books.libreoffice import convert, libreoffice
from rcxl.core.errors import InputError
from rcxl.core.files import writing


def write_pdf(workbook: bytes, path: Path) -> None:
    """Print a workbook that holds no formulas. Raises InputError."""
    (data,) = printed([workbook])
    with writing(path) as scratch:
        scratch.write_bytes(data)


def printed(workbooks: Sequence[bytes]) -> list[bytes]:
    """A PDF of each workbook, from one run of LibreOffice. Raises InputError."""
    program = libreoffice()
    if program is None:
        raise InputError("a PDF needs LibreOffice, which is not installed: open the .xlsx and print it instead")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        sources = [folder / f"report{number or ''}.xlsx" for number in range(len(workbooks))]
        for source, workbook in zip(sources, workbooks, strict=True):
            source.write_bytes(workbook)
        convert(program, sources, "pdf")
        made = [source.with_suffix(".pdf") for source in sources]
        if not all(path.exists() for path in made):
            raise InputError("LibreOffice could not make the PDF: open the .xlsx and print it instead")
        return [path.read_bytes() for path in made]


if __name__ == "__main__":
    from rcxl.books.frozen import frozen
    from rcxl.recalc import Book
    from rcxl.recalc.typed import assign

    book = Book.open(sys.argv[1])
    for setting in sys.argv[3:]:
        assign(book, setting)
    write_pdf(frozen(book).to_bytes(), Path(sys.argv[2]))

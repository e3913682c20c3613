"""PDF through LibreOffice, from the values stored in a workbook.

`python -m rcxl.books.pdf BOOK.xlsx OUT.pdf [NAME=VALUE]...` prints a workbook as it stands.
"""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from rcxl.core.errors import InputError
from rcxl.core.files import writing

TIME_LIMIT = 300


def libreoffice() -> str | None:
    """LibreOffice's program, if it is installed."""
    folders = [os.environ.get(name, "") for name in ("PROGRAMFILES", "PROGRAMFILES(X86)")]
    usual = [str(Path(folder, "LibreOffice", "program", "soffice.exe")) for folder in folders if folder]
    names = ("soffice", "libreoffice", *usual, "/Applications/LibreOffice.app/Contents/MacOS/soffice")
    return next(filter(None, map(shutil.which, names)), None)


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
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = [
            program,
            profile,
            "--headless",
            "--norestore",
            "--convert-to",
            "pdf",
            "--outdir",
            name,
            *map(str, sources),
        ]
        quiet = subprocess.DEVNULL
        # On Linux a Python extension crashes LibreOffice if the first python3 on the PATH is not the system's.
        first = f"{os.defpath}:" * (sys.platform == "linux")
        shell = os.environ | {"PATH": first + os.environ.get("PATH", "")}
        process = subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet, env=shell, start_new_session=True)
        try:
            process.wait(TIME_LIMIT)
        except subprocess.TimeoutExpired:
            raise InputError(f"LibreOffice did not finish the PDF in {TIME_LIMIT} s") from None
        finally:
            _stop(process)
        made = [source.with_suffix(".pdf") for source in sources]
        if not all(path.exists() for path in made):
            raise InputError("LibreOffice could not make the PDF: open the .xlsx and print it instead")
        return [path.read_bytes() for path in made]


def _stop(process: "subprocess.Popen[bytes]") -> None:
    if process.poll() is None:
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


if __name__ == "__main__":
    from rcxl.books.frozen import frozen
    from rcxl.recalc import Book
    from rcxl.recalc.typed import assign

    book = Book.open(sys.argv[1])
    for setting in sys.argv[3:]:
        assign(book, setting)
    write_pdf(frozen(book).to_bytes(), Path(sys.argv[2]))

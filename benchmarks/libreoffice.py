"""Separate cells in a real LibreOffice: recalculating them beside plain Python, and opening them beside that."""

import shutil
import tempfile
from pathlib import Path

import openpyxl

import rcxl
from benchmarks.timing import Result, best_of, side_by_side
from tests.hosts.calc import running_calc

CELLS = 10_000


def run() -> list[Result]:
    soffice = shutil.which("soffice") or shutil.which("libreoffice")
    if soffice is None:
        print("LibreOffice is not installed, so its benchmark is left out")
        return []
    beams = [[200.0 + k % 20 * 10, 400.0 + k / 64, 600.0 + k % 977] for k in range(CELLS)]

    def in_python(_: int) -> list[float]:
        return [rcxl.RC_MR(b, d, As, 25.0, 420.0, "TS500") for b, d, As in beams]

    book = openpyxl.Workbook()
    for row, beam in enumerate(beams, 1):
        book.active.append([*beam, f'=RC_MR(A{row},B{row},C{row},25,420,"TS500")'])
    with tempfile.TemporaryDirectory() as folder, running_calc(soffice, Path(folder)) as calc:
        book.save(path := Path(folder, "beams.xlsx"))
        opening, ours = side_by_side(lambda _: calc.open(path), lambda _: calc.recalculate(), 3)
        calc.open(path)
        cells = calc.get(f"D1:D{CELLS}")
    equal = sum(cell == value for (cell,), value in zip(cells, in_python(0), strict=True))
    job, agreement = f"{CELLS:,} separate RC_MR cells in LibreOffice", f"{equal:,} cells equal"
    return [
        Result(job, "the same calls in Python", ours, best_of(in_python, 2), 10, agreement=agreement),
        Result("Opening that workbook, binding and calculating it", "recalculating it", opening, ours, 3),
    ]

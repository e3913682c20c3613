"""Recalculating a workbook that uses rcxl functions, with no spreadsheet installed.

book = Book.open(Path("beam.xlsx"))
book.set("M", 180)
problems = book.recalculate()
book["Mr"], book["Beam!G12"]
book.save(Path("out.xlsx"))
"""

from rcxl.recalc.book import Book
from rcxl.recalc.problems import Problem

__all__ = ["Book", "Problem"]

"""A template workbook: its sheets, names and verdict."""

import io
import re
from datetime import datetime

from openpyxl.worksheet.formula import ArrayFormula

import rcxl
from rcxl.books import pages
from rcxl.books.kit import banner, overtyping
from rcxl.books.kit.draft import Draft
from rcxl.books.kit.formulas import Formula, calls, literal
from rcxl.books.kit.sheet import Sheet
from rcxl.books.kit.workings import first_filled
from rcxl.books.outcome import CHECKS, MAIN, OVERTYPED, SCOPE, TITLE, WHY
from rcxl.recalc import Book
from rcxl.recalc.package import Package

_TOO_NEW = "CONCAT FILTER IFNA IFS LAMBDA LET MAXIFS MINIFS SEQUENCE SORT SWITCH TEXTJOIN UNIQUE XLOOKUP XMATCH XOR"
#: Excel's macros cannot enter a longer array formula, as the add-in must to bind one.
ARRAY_LIMIT = 255
_MADE = datetime(2026, 1, 1)


class Template(Draft):
    """A workbook under construction, with its sheets and its verdict, whose banner grows with `verdict_lines`."""

    def __init__(self, title: str, verdict_lines: int = 3) -> None:
        super().__init__()
        self._verdict_lines = verdict_lines
        self.title = title
        self.sheets: list[Sheet] = []

    def sheet(self, name: str, title: str = "", *, landscape: bool = False, columns: int = 0) -> Sheet:
        """A new sheet under a title block. More `columns` than the usual 12 (18 in landscape) print smaller."""
        cells = self.workbook.create_sheet(name, len(self.sheets))
        sheet = Sheet(self, cells, columns or (18 if landscape else 12), landscape)
        sheet.title_block(
            title or (f"{self.title}: {name}" if self.sheets else self.title),
            not self.sheets,
            self._verdict_lines,
        )
        self.sheets.append(sheet)
        return sheet

    def _first(self, title: str, complaints: list[str]) -> str:
        listed = self.workings.column(title, [Formula(text) for text in complaints or ['""']])
        place = self.workings.cell(first_filled(listed)).ref
        return self.workings.cell(Formula(f'IF({place}=0,"",INDEX({listed.ref},{place}))')).ref

    def _conclude(self) -> None:
        hidden = self.workings
        bad = self._first("Bad inputs", hidden.bad_inputs)
        self.value("inputs_ok", f'IFERROR({bad}="",FALSE)')
        said = hidden.column("Reasons", [Formula(text) for text in hidden.reasons or ['""']])
        # A function that was handed an error says so; the error's own reason is the one to show.
        cells = [said.at(row, 0).ref for row in range(said.height)]
        why = self._first("Own reasons", [f'IF(ISNUMBER(FIND(" is the error #",LEFT({c},110))),"",{c})' for c in cells])
        broken, failed, good = list(hidden.errors), [], '"Every input is valid and every result is calculated."'
        if hidden.checks:
            checks = hidden.block("Checks", hidden.checks)
            self.define(CHECKS, checks)
            for row in range(checks.height):
                name, word = checks.at(row, 0).ref, checks.at(row, 5).ref
                broken.append(f'IF({word}="ERROR",{name}&" cannot be checked","")')
                failed.append(f'IF({word}="FAIL",{name},"")')
            words = checks._replace(left=checks.left + 5, right=checks.left + 5).ref
            count = f'COUNTIF({words},"FAIL")'
            good = f'IF(COUNTIF({words},"OK")>0,"Every check that was made passes.",{good})'
        else:
            count = "0"
        error, failure = self._first("Errors", broken), self._first("Failures", failed)
        verdict = f'IF(AND(inputs_ok,{error}=""),IF({count}>0,"FAIL","OK"),"ERROR")'
        self.value("verdict", f'IFERROR({verdict},"ERROR")')
        fails = f'IF({count}=1,"This check fails: ",{count}&" checks fail. The first is: ")&{failure}&"."'
        cause = f'IF(ISERROR(RC_BETA1(25)),"The rcxl add-in is not loaded: run rcxl doctor.",{error})'
        trouble = f'IF({bad}<>"",{bad},IF({why}<>"",{why},{cause}))'
        text = f'IF(verdict="OK",{good},IF(verdict="FAIL",{fails},{trouble}))'
        self.value(WHY, f'IFERROR({text},"A cell holds an error.")')
        banner.define_scope(self)
        self.value(OVERTYPED, overtyping.sentence(self, self.sheets))
        self.value(SCOPE, f'SUBSTITUTE({banner.part_of_verdict(self, "scope")},"Fails on ","Governed by ")')
        self.value("problem", f'{OVERTYPED}&TRIM({WHY}&" "&{SCOPE})')
        banner.mark_wanted_inputs(self, self.sheets)
        self.value(TITLE, literal(self.title))
        if self.main:
            self.define(MAIN, hidden.block("Main results", self.main))

    def _vet(self) -> None:
        for sheet in self.workbook.worksheets:
            for cell in sheet._cells.values():
                formula = str(getattr(cell.value, "text", cell.value)) if cell.data_type == "f" else ""
                if len(formula) > 8192:
                    raise ValueError(f"{sheet.title}!{cell.coordinate}: the formula is too long for Excel")
                if isinstance(cell.value, ArrayFormula) and len(formula) >= ARRAY_LIMIT:
                    message = f"an array formula must be under {ARRAY_LIMIT} characters; this has {len(formula)}"
                    raise ValueError(f"{sheet.title}!{cell.coordinate}: {message}")
                if formula and (newer := calls(formula).intersection(_TOO_NEW.split())):
                    raise ValueError(f"{sheet.title}!{cell.coordinate}: {min(newer)} is not in every spreadsheet")

    def finish(self) -> Book:
        """The workbook, calculated. Call it once. Raises ValueError if the defaults give an error."""
        book = self.calculated()
        if problems := book.recalculate():
            raise ValueError(f"{self.title} has errors with its default inputs:\n" + "\n".join(map(str, problems[:12])))
        return book

    def calculated(self, paper: int = pages.A4) -> Book:
        """In place of `finish`: the workbook whatever its errors."""
        if "units" not in self.names:
            self.value("units", '"SI"')
        for step in self.last:
            step()
        self._conclude()
        self.define_aliases()
        for sheet in self.sheets:
            sheet.finish(self.title, paper)
        self._vet()
        workbook = self.workbook
        workbook.active = 0
        self.workings.cells.sheet_view.tabSelected = False
        workbook.calculation.fullCalcOnLoad, workbook.calculation.calcId = None, 191029
        workbook.properties.title, workbook.properties.creator = self.title, f"rcxl {rcxl.__version__}"
        workbook.properties.created = _MADE
        stream = io.BytesIO()
        workbook.save(stream)
        package = Package(stream.getvalue(), self.title)
        core = package.parts["docProps/core.xml"]
        package.parts["docProps/core.xml"] = re.sub(rb"\d{4}-\d\d-\d\dT[\d:]+", _MADE.isoformat().encode(), core)
        return Book(package)

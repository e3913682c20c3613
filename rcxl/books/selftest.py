"""The self-test: a workbook in which a spreadsheet must give what this installation of rcxl gives.

It is saved without calculated values, so that only a real calculation can show PASS.
"""

import textwrap
from itertools import groupby
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

import rcxl
from rcxl.books.kit import style
from rcxl.books.kit.formulas import literal
from rcxl.books.kit.page import Page
from rcxl.catalogue.function import Function
from rcxl.core.files import writing
from rcxl.functions import catalogue, example_arguments, find
from rcxl.recalc.addresses import Area

NAME = "selftest"
SUMMARY = "Calls every function in your spreadsheet, and shows PASS or FAIL."
_CELLS = "Cells"
_VERDICT_ROW = 3
_BEAM: tuple[float | str, ...] = (250, 460, "3Ø18", "C25", "S420", "TS500")


class _Cells:
    """The second sheet: for each call its arguments, what Python gives, and what the spreadsheet gives."""

    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.row = sheet, 1
        sheet.column_dimensions["A"].width = 26

    def put(self, value: Any, left: int = 2) -> Area:
        rows = value if isinstance(value, list) else [[value]]
        area = Area(_CELLS, self.row, left, self.row + len(rows) - 1, left + len(rows[0]) - 1)
        for place, item in zip(area.cells(), (item for row in rows for item in row), strict=True):
            if item not in (None, ""):
                self.sheet.cell(*place, item).data_type = "s" if isinstance(item, str) else "n"
        return area

    def part(self, caption: str, height: int) -> None:
        self.sheet.cell(self.row, 1, caption).font = style.NOTE.font()
        self.row += height

    def call(self, function: Function, given: list[Any]) -> tuple[Area, Area]:
        """Returns the first cell of the block, and the cell that counts the differences."""
        heading = self.put(function.name, 1)
        self.sheet.cell(self.row, 1).font = style.HEADING.font()
        self.row += 1
        arguments: list[Area] = []
        for value in given:
            arguments.append(self.put(value, arguments[-1].right + 1 if arguments else 2))
        self.part("Arguments", max(area.height for area in arguments))
        expected = self.put(function.cells(*given))
        self.part("Python gives", expected.height)
        got = expected.moved(expected.height, 0)
        formula = f"={function.name}({','.join(area.local for area in arguments)})"
        self.sheet.cell(got.top, got.left).value = formula if got.single else ArrayFormula(got.local, formula)
        self.part("This spreadsheet gives", got.height)
        ours, theirs, count = expected.local, got.local, self.put(None)
        near = f"IF(ISNUMBER({theirs}),IF(ABS({theirs}-{ours})<=0.000000001*(1+ABS({ours})),0,1),1)"
        differs = f'IF(ISERROR({theirs}),1,IF(ISNUMBER({ours}),{near},IF(EXACT({theirs}&"",{ours}&""),0,1)))'
        self.sheet[count.local] = ArrayFormula(count.local, f"=SUM({differs})")
        self.part("Cells that differ", 2)
        return heading, count


def _behaviours(cells: _Cells) -> list[tuple[str, str]]:
    """What a host could get wrong besides a function's value, each with a condition that must hold."""
    strengths = cells.put([[20.0], [4000.0], [None], [35.0]])
    blank, zero, strain = (cells.put(value, left) for left, value in enumerate((None, 0.0, 0.00345678), 3))
    cells.sheet[strain.local].number_format = '"$"#,##0.00'
    cells.part("Inputs of the first tests", 5)
    long = _long_array(cells)
    rows, phi = f"RC_BETA1({strengths.ref})", find("RC_PHI").cells(0.00345678, 420.0)
    beam = ",".join(map(literal, _BEAM))
    return [
        ("Input outside the method is a real #NUM!", _is_error("RC_BETA1(4000)", 6)),
        ("Unreadable input is a real #VALUE!", _is_error('RC_BETA1("soft")', 3)),
        ("An error that goes in comes out", "ERROR.TYPE(RC_BETA1(1/0))=2"),
        ("A blank required cell is refused", _is_error(f"RC_PHI({blank.ref},420)", 3)),
        ("A cell that holds 0 is not taken for a blank", f"RC_PHI({zero.ref},420)=0.65"),
        ("A currency format does not round an input", f"ABS(RC_PHI({strain.ref},420)-{phi!r})<0.000000001"),
        ("Optional arguments can be skipped", f"RC_MR({beam},,,600,100)>RC_MR({beam})"),
        ("Long text goes in", 'RC_BETA1("C20"&REPT(" ",300))=0.85'),
        ("Text that comes out equals the same text typed", f'RC_MODE({beam})="{find("RC_MODE").cells(*_BEAM)}"'),
        ("A bad row of a range is an error", f"ERROR.TYPE(INDEX({rows},2,1))=6"),
        ("A blank row of a range stays blank", f'INDEX({rows},3,1)=""'),
        ("The other rows of that range are calculated", f"ABS(INDEX({rows},4,1)-0.8)<0.000000001"),
        ("An array formula of over 255 characters is calculated", f"ABS(SUM({long.ref})-1.65)<0.000000001"),
    ]


def _long_array(cells: _Cells) -> Area:
    """Excel enters such a formula again only by Replace, which may fail in silence."""
    area = cells.put([[None], [None]])
    cells.sheet[area.at(0, 0).local] = ArrayFormula(area.local, "=RC_BETA1({20;35}" + "+0" * 130 + ")")
    cells.part("A long array formula", 3)
    return area


def _is_error(call: str, number: int) -> str:
    """LibreOffice's ERROR.TYPE needs the INDEX."""
    return f"AND(ISERROR({call}),ERROR.TYPE(INDEX({call},1,1))={number})"


def _status(condition: str) -> str:
    return f'=IFERROR(IF({condition},"PASS","FAIL"),"FAIL")'


def _conclude(page: Page, first: int) -> None:
    statuses, count = f"$C${first}:$C${page.row}", sum(cell.data_type == "f" for cell in page.cells["C"])
    failed = f'{count}-COUNTIF({statuses},"PASS")'
    first_failure = f'INDEX($A${first}:$A${page.row},MATCH("FAIL",{statuses},0))'
    trouble = f'{failed}&" of {count} tests fail. The first is: "&{first_failure}'
    absent = '"The rcxl add-in is not loaded: run rcxl doctor."'
    sentence = f'=IF({failed}=0,"All {count} tests pass.",IF(ISERROR(RC_BETA1(25)),{absent},{trouble}))'
    page.put(_VERDICT_ROW, 1, _status(f"{failed}=0"), style.WORD._replace(size=16))
    page.put(_VERDICT_ROW, 2, sentence, style.TEXT._replace(size=12, indent=1), 2)
    page.height(_VERDICT_ROW, 34)
    for word, (ink, fill) in (("PASS", style.STATUS["OK"]), ("FAIL", style.STATUS["FAIL"])):
        rule = CellIsRule("equal", [f'"{word}"'], font=Font(color="FF" + ink), fill=style.solid(fill))  # type: ignore[no-untyped-call]
        page.cells.conditional_formatting.add(f"A{_VERDICT_ROW} {statuses.replace('$', '')}", rule)


def write(path: Path) -> None:
    workbook = Workbook()
    workbook.worksheets[0].title = "Self-test"
    page, cells = Page(workbook.worksheets[0], (24, 86, 12)), _Cells(workbook.create_sheet(_CELLS))
    page.put(1, 1, "Self-test of the add-in", style.TITLE, 2)
    page.put(1, 3, f"rcxl {rcxl.__version__}", style.BRAND)
    page.height(1, 28)
    note = "If the line above is empty, enable editing and recalculate. Click a function's name to see its cells."
    page.put(_VERDICT_ROW + 1, 1, note, style.NOTE, 3)
    page.row = first = _VERDICT_ROW + 3
    page.put(first - 1, 1, "Errors, blanks and ranges", style.HEADING, 3)
    for description, condition in _behaviours(cells):
        page.put(page.row, 1, description, style.TEXT, 2)
        page.put(page.row, 3, _status(condition), style.WORD)
        page.row += 1
    for category, functions in groupby(catalogue().values(), lambda function: function.category):
        page.put(page.row + 1, 1, category, style.HEADING, 3)
        page.row += 2
        for function in functions:
            heading, differences = cells.call(function, example_arguments(function))
            page.put(page.row, 1, function.name, style.TEXT)
            page.put(page.row, 2, textwrap.shorten(function.summary, 105, placeholder=" …"), style.UNIT)
            page.put(page.row, 3, _status(f"AND(ISNUMBER({differences.ref}),{differences.ref}=0)"), style.WORD)
            page.cells.cell(page.row, 1).hyperlink = Hyperlink(f"A{page.row}", location=heading.ref)
            page.row += 1
    _conclude(page, first)
    page.finish("Self-test")
    page.cells.freeze_panes = f"A{_VERDICT_ROW + 1}"
    with writing(path) as scratch:
        workbook.save(scratch)

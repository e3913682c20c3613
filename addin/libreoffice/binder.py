"""Bind a workbook's rcxl calls when it opens, and give them their plain names before it is saved.

Calc reads `RC_MR(...)` in a file as an unknown name, and saves a typed call as ORG.RCXL.FUNCTIONS.RC_MR,
which Excel does not know. But an add-in token that holds the plain name both calculates and is saved
as it stands. So both jobs are one: put that token in place of any other spelling.
Some formulas do not survive being read as tokens. They are entered as text, and keep the long name.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import ExitStack
from itertools import groupby
from pathlib import Path
from typing import Any, Callable, NamedTuple, Tuple  # noqa: UP035

import unohelper
from com.sun.star.sheet.CellFlags import FORMULA
from com.sun.star.sheet.FillDirection import TO_BOTTOM
from com.sun.star.sheet.FormulaLanguage import ENGLISH
from com.sun.star.task import XJob

SERVICE = "org.rcxl.Binder"
NAMES = set(json.loads(Path(__file__).with_name("settings.json").read_text("utf-8"))["functions"])
LONG_NAME = "org.rcxl.Functions."
PREFIX = re.compile(r"^(.*!)?(ORG\.RCXL\.FUNCTIONS\.|_XLUDF\.|_XLL\.|_XLDUDF_)*")
TEXT, QUOTED = r'"(?:[^"]|"")*"', r"'(?:[^']|'')*'"
CALL = re.compile(rf"{TEXT}|(?<![\w.])((?:(?:{QUOTED}|\[\d+\]|[\w.]+)!)?[\w.]+)(?=\s*\()|{QUOTED}")
#: References to tables, error constants and lists of texts.
LOST_IN_TOKENS = re.compile(rf'{TEXT}|{QUOTED}|(\[|#|(?<=.)\{{[^}}]*")')
ROW = re.compile(rf"{TEXT}|{QUOTED}|\w+(?=[.(])|(?<=[A-Z])(\d+)\b(?!\()")
PUSH = 0
SHORTEST_RUN = 8
#: A cell's column, row and text.
Formula = Tuple[int, int, str]  # noqa: UP006


class Holder(NamedTuple):
    """How a cell, an array or a defined name is read and written."""

    text: Callable[[], str]
    enter: Callable[[str], Any]
    tokens: Callable[[], Any]
    enter_tokens: Callable[[Any], Any]


def plain_name(spelling: str | None) -> str | None:
    name = PREFIX.sub("", (spelling or "").upper())
    return name if name in NAMES else None


def renamed(formula: str, prefix: str = "") -> str:
    return CALL.sub(lambda call: prefix + name if (name := plain_name(call[1])) else call[0], formula)


def calls_rcxl(formula: str) -> bool:
    return "_" in formula and any(map(plain_name, CALL.findall(formula)))


def has_long_name(formula: str) -> bool:
    return LONG_NAME.upper() in formula.upper()


def relative(formula: str, row: int) -> str:
    """The same for each cell of a formula that was filled down."""
    return ROW.sub(lambda found: f"[{int(found[1]) - row}]" if found[1] else found[0], formula)


class Binder(unohelper.Base, XJob):
    def __init__(self, context: Any) -> None:
        mapper = context.ServiceManager.createInstanceWithContext("com.sun.star.sheet.FormulaOpCodeMapper", context)
        self.external = mapper.OpCodeExternal
        opening, closing = mapper.getMappings(("[", "]"), ENGLISH)
        self.link = [opening.OpCode, PUSH, closing.OpCode]

    def execute(self, arguments: Any) -> None:
        event = {item.Name: item.Value for group in arguments if group.Name == "Environment" for item in group.Value}
        workbook = event.get("Model")
        if workbook is not None and workbook.supportsService("com.sun.star.sheet.SpreadsheetDocument"):
            self.bind(workbook, opening=event["EventName"] == "OnLoadFinished")

    def bind(self, workbook: Any, opening: bool) -> None:
        wanted = calls_rcxl if opening else has_long_name
        sheets = [(sheet, list(formula_cells(sheet, wanted))) for sheet in workbook.Sheets]
        names = [name for owner in (workbook, *workbook.Sheets) for name in owner.NamedRanges if wanted(name.Content)]
        if not names and not any(cells for _, cells in sheets):
            return
        with ExitStack() as restore:
            restore.callback(workbook.setModified, workbook.isModified())
            hold_still(workbook, restore)
            restore.callback(workbook.calculateAll if opening else workbook.calculate)
            for name in names:
                self.rebind(Holder(name.getContent, name.setContent, name.getTokens, name.setTokens))
            for sheet, cells in sheets:
                self.bind_cells(sheet, cells, restore)

    def bind_cells(self, sheet: Any, cells: list[Formula], restore: ExitStack) -> None:
        is_open = bool(cells) and unprotected(sheet, restore)
        done, known = set(), {}
        for run in filled_runs(cells) if is_open else ():
            done.update(self.bind_run(sheet, run))
        for column, row, formula in cells:
            if (column, row) in done:
                continue
            cell = sheet.getCellByPosition(column, row)
            if not formula.startswith("{"):
                # Reading tokens is slow, so a filled column shares them, if a wrong guess can be undone.
                shape = (column, relative(formula, row) if is_open else row)
                holder = Holder(cell.getFormula, cell.setFormula, cell.getTokens, cell.setTokens)
                known[shape] = self.rebind(holder, known.get(shape))
            elif is_open:
                block = sheet.createCursorByRange(cell)
                block.collapseToCurrentArray()
                area = block.RangeAddress
                rows, columns = range(area.StartRow, area.EndRow + 1), range(area.StartColumn, area.EndColumn + 1)
                done.update((across, down) for across in columns for down in rows)
                self.rebind(Holder(cell.getFormula, block.setArrayFormula, block.getArrayTokens, block.setArrayTokens))

    def bind_run(self, sheet: Any, run: list[Formula]) -> Iterator[tuple[int, int]]:
        """Bind the first cell and fill it down, which is far quicker than cell by cell. Yields the cells that are done.

        Filling copies formats too, so it is kept to cells that have the same.
        """
        column, top = run[0][:2]
        for part in [
            each.RangeAddress for each in sheet.getCellRangeByPosition(column, top, column, run[-1][1]).CellFormatRanges
        ]:
            own = run[part.StartRow - top : part.EndRow - top + 1]
            cell = sheet.getCellByPosition(column, part.StartRow)
            if len(own) < SHORTEST_RUN or cell.getIsMerged():
                continue
            self.rebind(Holder(cell.getFormula, cell.setFormula, cell.getTokens, cell.setTokens))
            block = sheet.getCellRangeByPosition(column, part.StartRow, column, part.EndRow)
            block.fillAuto(TO_BOTTOM, 1)
            for (_, row, formula), (filled,) in zip(own, block.getFormulaArray()):  # noqa: B905
                if filled == renamed(formula):
                    yield column, row
                else:
                    sheet.getCellByPosition(column, row).setFormula(renamed(formula, LONG_NAME))

    def rebind(self, holder: Holder, tokens: Any = None) -> Any:
        """Returns the tokens that give the formula with plain names, if there are any."""
        formula = holder.text()
        plain = renamed(formula)
        if not any(LOST_IN_TOKENS.findall(plain)):
            tokens = tokens or self.bound(holder.tokens())
            holder.enter_tokens(tokens)
            if holder.text() == plain:
                return tokens
        holder.enter(renamed(formula[1:-1] if formula.startswith("{=") else formula, LONG_NAME))
        return None

    def bound(self, tokens: Any) -> Any:
        kept: list[Any] = []
        for token in tokens:
            if token.OpCode != PUSH and isinstance(token.Data, str) and plain_name(token.Data):
                token.OpCode, token.Data = self.external, plain_name(token.Data)
                # Excel's link to its add-in file, `[1]!` or `'rcxl.xlam'!`, may arrive as tokens of its own.
                if [before.OpCode for before in kept[-4:-1]] == self.link:
                    del kept[-4:]
                elif len(kept) > 1 and kept[-2].OpCode != PUSH and ".xlam" in str(kept[-2].Data).lower():
                    del kept[-2:]
            kept.append(token)
        return tuple(kept)


def formula_cells(sheet: Any, wanted: Any) -> Iterator[Formula]:
    """Each wanted formula. The text of an array is in braces."""
    for block in sheet.queryContentCells(FORMULA):
        corner = block.RangeAddress
        for row, formulas in enumerate(block.getFormulaArray(), corner.StartRow):
            for column, formula in enumerate(formulas, corner.StartColumn):
                if wanted(formula):
                    yield column, row, formula


def filled_runs(cells: list[Formula]) -> Iterator[list[Formula]]:
    """Cells one below another whose formulas look filled down."""
    plain = sorted(cell for cell in cells if not cell[2].startswith("{"))
    for _, found in groupby(enumerate(plain), lambda at: (at[1][0], at[1][1] - at[0], relative(at[1][2], at[1][1]))):
        run = [cell for _, cell in found]
        if len(run) >= SHORTEST_RUN and not any(LOST_IN_TOKENS.findall(renamed(run[0][2]))):
            yield run


def hold_still(workbook: Any, restore: ExitStack) -> None:
    """No calculation, drawing or undo step for each cell; and a read-only workbook is bound too."""
    restore.callback(workbook.enableAutomaticCalculation, workbook.isAutomaticCalculationEnabled())
    workbook.enableAutomaticCalculation(False)
    workbook.addActionLock()
    restore.callback(workbook.removeActionLock)
    workbook.UndoManager.lock()
    restore.callback(workbook.UndoManager.unlock)
    restore.callback(workbook.setPropertyValue, "IsChangeReadOnlyEnabled", workbook.IsChangeReadOnlyEnabled)
    workbook.IsChangeReadOnlyEnabled = True


def unprotected(sheet: Any, restore: ExitStack) -> bool:
    """Lift a sheet's protection for the while. One that has a password is left as it is."""
    if sheet.isProtected():
        try:
            sheet.unprotect("")
        except Exception:
            return False
        restore.callback(sheet.protect, "")
    return True


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Binder, SERVICE, (SERVICE,))

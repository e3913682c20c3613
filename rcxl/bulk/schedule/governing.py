"""The sheet of the members' governing cases, with every calculated column worked."""

import numpy as np

from rcxl.bulk.schedule.formulas import FormulaSheet, SheetColumn
from rcxl.bulk.schedule.layouts.layout import Calculated, ResultLayout
from rcxl.core.arrays import Array, objects, or_blank
from rcxl.kinds.engine import judge_governing
from rcxl.kinds.loads import LoadCases
from rcxl.kinds.row_rules import Judged
from rcxl.kinds.rows import MemberRows
from rcxl.members.checks.check import value_of
from rcxl.members.checks.verdict import verdicts


def governing_sheet(layout: ResultLayout, members: MemberRows, governing: LoadCases) -> FormulaSheet:
    """The inputs and the calculated columns of one case for each member."""
    fixed = {key: SheetColumn(members.cells[key]) for key, column in members.columns.items() if not column.load}
    sheet = FormulaSheet(members.code, members.count, fixed).at(governing.member)
    for key, values in governing.loads.items():
        if key in members.columns:
            sheet.columns[key] = _or_empty(values) if members.columns[key].nought else SheetColumn(values)
    if not governing.member.size:
        sheet.columns |= {column.key: SheetColumn(np.zeros(0)) for column in layout.calculated}
        return sheet
    judged = judge_governing(layout.rules, members, governing)
    case_verdicts = verdicts(judged.checks, layout.rules.input_namer(members))
    sheet.columns["not_checked"] = SheetColumn(objects([verdict.not_checked for verdict in case_verdicts]))
    sheet.columns["missing"] = SheetColumn(objects([verdict.missing for verdict in case_verdicts]))
    for column in layout.calculated:
        sheet.columns[column.key] = _worked(column, sheet, judged, members.basis.units)
    return sheet


def _worked(column: Calculated, sheet: FormulaSheet, judged: Judged, units: str) -> SheetColumn:
    """The values of a calculated column: from the member check, or else from its formula."""
    if column.check:
        ratio = value_of(judged.checks, column.check)
        return _or_empty(np.where(sheet[column.under] == 0, 0, ratio) if column.under else ratio)
    if column.judged:
        return _or_empty(judged.values[column.key] / column.quantity.factor(units))
    return sheet.work(column.formula)


def _or_empty(values: Array) -> SheetColumn:
    """Numbers as a column, with an empty cell where there is none."""
    return SheetColumn(np.where(np.isfinite(values), or_blank(values), ""))

"""The sheet with the table of results, as values or as formulas."""

from collections.abc import Mapping
from typing import Any

from openpyxl import Workbook
from openpyxl.formatting.rule import DataBarRule

from rcxl.books.kit import style
from rcxl.books.kit.formulas import Formula, literal
from rcxl.books.plain import CENTRED, LEFT, TABLE_HEADER, Piece, PlainPage, fitted_width
from rcxl.bulk.schedule.formulas import with_addresses
from rcxl.bulk.schedule.layouts.layout import row_call, utilisation_or_blank
from rcxl.bulk.schedule.result_table import ColumnRole, ResultColumn, ResultTable, result_table
from rcxl.bulk.schedule.results import Results
from rcxl.catalogue.cells import CellError
from rcxl.core.quantities import FORCE, MOMENT, SYSTEMS, TEXT
from rcxl.kinds.engine import ERROR, RowVerdict
from rcxl.recalc.addresses import Area, letters

#: The greatest width of a column, in characters.
_WIDEST = {"governs": 44, "not_checked": 120, "missing": 120}
_USUAL_WIDEST = 60
_PRINTED = (ColumnRole.VERDICT, ColumnRole.INPUT)
_INPUTS = (ColumnRole.INPUT, ColumnRole.DETAIL)
#: Stands for the number of the row in a formula that serves every row.
_ROW = "{0}"
#: Stands for the text that tells RC_VERDICT what the schedule calls the inputs.
_NAMES = "input_names"
#: No formula gives these from one row, where a verdict rests on several sections.
_OF_WHOLE_MEMBER = ("ratio", "status", "governs", "not_checked", "missing")


def results_page(book: Workbook, results: Results, footer: str, live: bool) -> tuple[PlainPage, dict[str, Area]]:
    """Add the sheet of results. Gives it, and the cells of each column that has a key."""
    table = result_table(results)
    columns = table.columns
    count = len(results.verdicts)
    widths = [fitted_width(column.header, column.cells, _WIDEST.get(column.key, _USUAL_WIDEST)) for column in columns]
    page = PlainPage(book, "Results", widths, f"{footer}. The Summary says what was not checked.", landscape=True)
    areas = {
        column.key: Area(page.name, top=2, left=number, bottom=count + 1, right=number)
        for number, column in enumerate(columns, 1)
        if column.key
    }
    page.filtered(count, printed=sum(column.role in _PRINTED for column in columns))
    page.status_colours(areas["status"])
    page.amber(areas["missing"])
    bars = DataBarRule("num", 0, "num", 1, color="FF9DB7D5", minLength=0, maxLength=100)  # type: ignore[no-untyped-call]
    page.cells.conditional_formatting.add(areas["ratio"].local, bars)

    looks = [_look_of(column, live) for column in columns]
    forms = [_number_format_of(column, results.members.basis.units) for column in columns]
    header_looks = [TABLE_HEADER._replace(align=look.align, indent=look.indent) for look in looks]
    page.line(*zip([column.header for column in columns], header_looks, strict=True), height=42)

    formulas = _row_formulas(results, table, areas) if live else {}
    for index, verdict in enumerate(results.verdicts):
        pieces: list[Piece] = []
        for column, look, form in zip(columns, looks, forms, strict=True):
            value = column.cells[index]
            if live and verdict.row in results.members.beyond_row and column.key in _OF_WHOLE_MEMBER:
                if column.key == "status":
                    value = Formula(_status_until_edited(columns, index, page.row + 1, value)), value
            elif column.key in formulas and verdict.place is not None:
                formula = formulas[column.key].replace(_ROW, str(page.row + 1))
                value = _live_cell(results, verdict, column.key, formula, value)
            pieces.append((value, look, form))
        page.line(*pieces)
    return page, areas


def _row_formulas(results: Results, table: ResultTable, areas: Mapping[str, Area]) -> dict[str, str]:
    """The formula of each live column, on the cells of the row `_ROW`."""
    formulas = {step.key: step.formula for step in table.calculated}

    def verdict_part(part: str) -> str:
        """The call that gives one part of the row's verdict."""
        return row_call("RC_VERDICT", checks=table.call, part=f'"{part}"')

    formulas["ratio"] = utilisation_or_blank(table.call)
    formulas["status"] = f'IFERROR({verdict_part("status")}, "{ERROR}")'
    formulas["governs"] = f'IFERROR({verdict_part("governs")}, "see the errors in this row")'
    formulas["not_checked"] = verdict_part("not checked")
    formulas["missing"] = row_call("RC_VERDICT", checks=table.call, part='"missing"', names=_NAMES)
    addresses = {key: letters(area.left) + _ROW for key, area in areas.items()}
    addresses["code"] = "code"
    names = results.rules.input_names(results.members)
    addresses[_NAMES] = literal("; ".join(f"{name}={header}" for name, header in names.items() if header != name))
    return {key: with_addresses(formula, addresses) for key, formula in formulas.items()}


def _status_until_edited(columns: list[ResultColumn], index: int, row: int, status: str) -> str:
    """The formula of a status that cannot follow its row's inputs, and so is an error once one of them changes."""
    unchanged = []
    for number, column in enumerate(columns, 1):
        if column.role in _INPUTS:
            cell = column.cells[index]
            address = f"{letters(number)}{row}"
            if cell is None or isinstance(cell, str):
                unchanged.append(f"{address}={literal(cell or '')}")
            else:
                unchanged.append(f"ABS(N({address})-({cell:.12g}))<0.000001")
    return f'IF(AND({",".join(unchanged)}), "{status}", "{ERROR}")'


def _live_cell(results: Results, verdict: RowVerdict, key: str, formula: str, value: Any) -> tuple[Formula, Any]:
    """A cell's formula, and the value that a spreadsheet will find for it."""
    if key == "not_checked":
        return _not_checked_cell(results, verdict, formula)
    if key == "missing":
        return _missing_cell(results, verdict, formula)
    column = results.sheet.columns.get(key)
    if column and column.causes is not None and (error := column.causes.item(verdict.place or 0)):
        return Formula(formula), CellError(error.code)
    return Formula(formula), "" if value is None else value


def _not_checked_cell(results: Results, verdict: RowVerdict, formula: str) -> tuple[Formula, str]:
    """The cell of what was not checked. Its formula knows the governing case alone, so the rest comes before it."""
    by_formula = results.sheet["not_checked"][verdict.place]
    others = "".join(f"{what}; " for what in results.not_checked_in(verdict) if what not in by_formula)
    if others:
        formula = f"{literal(others)}&{formula}"
    return Formula(formula), others + "; ".join(by_formula)


def _missing_cell(results: Results, verdict: RowVerdict, formula: str) -> tuple[Formula, str]:
    """The cell of what is missing. As with what was not checked, the formula knows the governing case alone."""
    by_formula = results.sheet["missing"][verdict.place]
    others = [what for what in results.missing_in(verdict) if what not in by_formula]
    if others:
        formula = row_call("RC_DISTINCT", lists=f"{literal('; '.join(others) + '; ')}&{formula}")
    return Formula(formula), "; ".join([*others, *by_formula])


def _look_of(column: ResultColumn, live: bool) -> style.Look:
    """How a column's cells are drawn. In a live table the inputs look like those of a template."""
    if column.role in _INPUTS:
        return CENTRED._replace(ink=style.INPUT_INK, fill=style.INPUT_FILL) if live else CENTRED
    if column.key in ("ratio", "status"):
        return CENTRED._replace(bold=True)
    if column.quantity is not TEXT:
        return CENTRED
    if column.role is ColumnRole.REMARK:
        return LEFT._replace(ink=style.GREY)
    return LEFT._replace(bold=column.key == "id")


def _number_format_of(column: ResultColumn, units: str) -> str:
    """A column's number format. The inputs are shown as they were typed, but for the loads."""
    if column.role in _INPUTS:
        if column.quantity not in (FORCE, MOMENT):
            return "General"
        return "0.00" if units == "MKS" else "0.0"
    if column.key in ("ratio", "status"):
        return "0.000"
    if column.quantity is TEXT:
        return "General"
    return style.number_formats(column.quantity, None)[SYSTEMS.index(units)]

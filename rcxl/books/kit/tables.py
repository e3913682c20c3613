"""Tables of inputs, calculated columns, columns of an array, and checks row by row."""

import re
from collections.abc import Sequence
from typing import Any

from openpyxl.styles import Border, Side
from openpyxl.styles.numbers import NumberFormat

from rcxl.books.kit import style
from rcxl.books.kit.columns import Calc, CheckColumn, Input, Scope, TableColumn, Taken
from rcxl.books.kit.formulas import Formula, expression, literal, reason, unit_label
from rcxl.books.kit.grid import Grid
from rcxl.books.kit.workings import Array, VerdictRow, first_filled
from rcxl.books.outcome import NOT_CHECKED
from rcxl.core.quantities import SYSTEMS
from rcxl.recalc.addresses import Area


def status(condition: str, applies: str = "") -> Formula:
    """OK, FAIL, ERROR or n/a."""
    word = f'IF({expression(condition)},"OK","FAIL")'
    if applies:
        word = f'IF({expression(applies)},{word},"n/a")'
    return Formula(f'IF(inputs_ok,IFERROR({word},"ERROR"),"ERROR")')


def _distinct(lists: str) -> Formula:
    """The items of a column of lists, each once."""
    return Formula(f'IFERROR(RC_DISTINCT({lists}),"")')


_FAR_BELOW = 500
_PLACEHOLDER = re.compile(r'"(?:[^"]|"")*"|\[(?P<upto>:?)(?P<name>#|\w+)(?P<shift>[+-]\d+)?(?P<onward>:?)\]')


class SheetTable:
    """Lays a table out at a sheet's next free row."""

    def __init__(
        self, grid: Grid, name: str, rows: int, columns: Sequence[TableColumn], numbered: str, used: str, stretch: bool
    ) -> None:
        self.grid, self.name, self.rows, self.used = grid, name, rows, used
        self.title = name.replace("_", " ").strip().capitalize() or "Table"
        self.inputs = [column for column in columns if isinstance(column, Input)]
        self.columns = [Calc("", numbered, "[#]", digits=0), *columns] if numbered else list(columns)
        self.source = self._source(columns)
        self.spans = [column.span for column in self.columns]
        spare = grid.columns - sum(self.spans)
        if spare < 0:
            raise ValueError(f"table {name} is {sum(self.spans)} columns wide; the sheet has {grid.columns}")
        # Inputs stay unmerged, so that they can be pasted and passed as one range.
        elastic = [k for k, c in enumerate(self.columns) if not isinstance(c, Input) and (k or not numbered)]
        for k in elastic[::-1] * (min(spare // len(elastic), 2) if stretch and elastic else 0):
            self.spans[k] += 1
        self.right, self.top = sum(self.spans), grid.row + 2
        lefts = [1 + sum(self.spans[:k]) for k in range(len(self.spans))]
        self.places = [Area(grid.cells.title, self.top, left, self.top + rows - 1, left) for left in lefts]
        self.areas = {c.name: area for c, area in zip(self.columns, self.places, strict=True) if c.name}

    def _source(self, columns: Sequence[TableColumn]) -> Array | None:
        """The array whose unused rows are unused in the table too."""
        arrays = [column.array for column in columns if isinstance(column, Taken)]
        if self.used:
            return arrays[0] if len(arrays) == len(columns) and len(set(arrays)) == 1 else None
        return arrays[0] if arrays and not self.inputs else None

    def _place(self, column: TableColumn) -> Area:
        return next(area for other, area in zip(self.columns, self.places, strict=True) if other is column)

    def _filled(self, formula: str, row: int, full: bool = False) -> str:
        """A formula with its [placeholders] made cells of `row`, which counts from 0."""

        def cell(found: re.Match[str]) -> str:
            if not found["name"]:
                return found[0]
            at = row + int(found["shift"] or 0)
            if found["name"] == "#":
                return str(at + 1)
            area = self.areas[found["name"]]
            if not 0 <= at < self.rows:
                return "0"
            top, bottom = (
                area.top if found["upto"] else area.top + at,
                area.bottom if found["onward"] else area.top + at,
            )
            area = area._replace(top=top, bottom=bottom)
            return area.ref if full else area.local

        return _PLACEHOLDER.sub(cell, expression(formula))

    def _in_use(self, row: int) -> str:
        source = self.source
        filled = "TRUE" if source is None else source.in_use.at(row, 0).ref if row < source.rows else "FALSE"
        if self.used:
            wanted = f"IFERROR({self._filled(self.used, row, full=True)},{str(row == 0).upper()})"
            return f"AND({filled},{wanted})" if source else wanted
        if self.inputs:
            typed = "&".join(self._place(column).at(row, 0).ref for column in self.inputs)
            return f"IFERROR(LEN(TRIM({typed}))>0,TRUE)"
        return filled

    def _flags(self) -> Area:
        """A cell for each row, which is TRUE while it is in use."""
        if self.source and not self.used and self.source.rows == self.rows:
            return self.source.in_use
        flags = [Formula(self._in_use(row)) for row in range(self.rows)]
        return self.grid.book.workings.column(f"{self.title}: row in use", flags)

    def write(self, least: int, gaps: bool) -> None:
        grid, workings = self.grid, self.grid.book.workings
        flags = self._flags()
        for column, area, span in zip(self.columns, self.places, self.spans, strict=True):
            measure = unit_label(getattr(column, "quantity", ""))
            grid.put(self.top - 2, area.left, column.title, style.HEADER, span)
            grid.put(self.top - 1, area.left, measure, style.HEADER_UNIT, span)
            grid.book.define(column.name, area)
            if isinstance(column, Input):
                self._write_input(column, area, span)
            else:
                self._write_formulas(column, area, span, flags)
        if not any(unit_label(getattr(column, "quantity", "")) for column in self.columns):
            grid.height(self.top - 1, 2)
        typed = [self._place(column) for column in self.inputs if not column.extra] or self.places
        if self.name not in self.areas:
            grid.book.define(self.name, typed[0]._replace(right=typed[-1].right))
        self._remarks(flags, gaps)
        if self.inputs:
            whole = typed[0]._replace(right=self._place(self.inputs[-1]).right)
            grid.book.last.append(lambda: self._guard_end(whole))
        if self.inputs and least:
            message = literal(f"{self.title}: fill at least {least} row{'s' * (least > 1)}")
            workings.bad_inputs.append(f'IF(SUMPRODUCT(--{flags.ref})<{least},{message},"")')
        grid.together += [(self.top - 2, self.top + min(self.rows, 3) - 1)]
        if self.rows <= 25:
            grid.together += [(self.top - 2, self.top + self.rows - 1)]
        grid.row = self.top + self.rows
        grid.gap(4)

    def _write_input(self, column: Input, area: Area, span: int) -> None:
        if len(column.values) > self.rows:
            raise ValueError(f"{column.title} has more values than the table has rows")
        look = style.INPUT._replace(align="center", indent=0)
        form = "General" if column.digits is None else self.grid.number_format(area, column.quantity, column.digits)
        for row in range(self.rows):
            value = column.values[row] if row < len(column.values) else None
            self.grid.put(area.top + row, area.left, value, look, span, form)
        self.grid.book.quantities[column.name] = column.quantity
        self.grid.validate(area, column.entry, column.title, column.hint)

    def _write_formulas(self, column: Any, area: Area, span: int, flags: Area) -> None:
        grid, check = self.grid, isinstance(column, CheckColumn)
        form = "General" if check else grid.number_format(area, column.quantity, column.digits)
        look = style.CELL._replace(bold=check, under=style.FAINT if self.inputs else "")
        if column.wrap:
            look = style.Look(8, wrap=True, indent=1)
        for row in range(self.rows):
            if isinstance(column, Taken):
                taken = column.array.comparable if column.array is self.source else column.array.copied
                value: str = taken(row + 1, column.index) if row < column.array.rows else '""'
            else:
                value = self._filled(status(column.condition, column.applies) if check else column.formula, row)
            grid.put(area.top + row, area.left, f'=IF({flags.at(row, 0).ref},{value},"")', look, span, form)
            if column.wrap:
                grid.height(area.top + row, 23)
        if check:
            grid.status_colours(area)
            self._summarise(column, area)
            return
        if column.amber:
            grid.when(area._replace(right=area.left + span - 1).local, f'${area.at(0, 0).local}<>""', *style.AMBER)
        if not self.inputs:
            line = Border(bottom=Side("thin", color="FF" + style.FAINT))
            whole = area._replace(right=area.left + span - 1)
            # LibreOffice applies one rule to a cell, so the rule that draws the line carries the decimals too.
            for system, code in zip(SYSTEMS, style.number_formats(column.quantity, column.digits), strict=True):
                if code != form:
                    shown = NumberFormat(grid.book.format_id(code), code)
                    grid.when(whole.local, f'AND($A{area.top}<>"",units="{system}")', border=line, numFmt=shown)
            grid.ruled(whole)
        failed = f'{literal(self.title)}&": "&{literal(column.title)}&" cannot be calculated"'
        grid.book.workings.errors.append(f'IF(SUMPRODUCT(--ISERROR({area.ref}))>0,{failed},"")')

    def _summarise(self, column: CheckColumn, area: Area) -> None:
        word = '"n/a"'
        for shown in ("OK", "FAIL", "ERROR"):
            word = f'IF(COUNTIF({area.ref},"{shown}")>0,"{shown}",{word})'
        if column.scope:
            return self._summarise_members(column.description, column.scope, area, Formula(word))
        ratios = self.areas[column.ratio].ref if column.ratio else ""
        ratio = Formula(f'IF(COUNT({ratios})>0,MAX({ratios}),"")') if ratios else ""
        description = column.description or Formula(f'{literal(self.title)}&": "&{literal(column.title)}')
        self.grid.book.workings.checks.append(
            VerdictRow(description, ratio=ratio, status=Formula(word), clause=column.clause)
        )

    def _summarise_members(self, description: str, scope: Scope, area: Area, word: Formula) -> None:
        """A row for the worst member, and one for what any member's check leaves out."""
        workings, largest = self.grid.book.workings, f"MAX({scope.ratios})"
        unrated = f'AND(COUNTIF({area.ref},"FAIL")>0,{largest}<=1)'
        row = workings.cell(
            Formula(f'IFERROR(IF({unrated},MATCH("FAIL",{area.ref},0),MATCH({largest},{scope.ratios},0)),0)')
        ).ref
        governs = f"INDEX({scope.governs},{row})"
        worst = f'UPPER(LEFT({governs},1))&MID({governs},2,200)&" in {scope.noun}"&INDEX({scope.names},{row})'
        name = f"IF({row}=0,{literal(description)},{worst})"
        ratio = Formula(f'IF({row}=0,"",INDEX({scope.ratios},{row}))')
        workings.checks.append(VerdictRow(Formula(name), ratio=ratio, status=word, clause=_distinct(scope.unconfirmed)))
        left_out = VerdictRow(_distinct(scope.not_checked), status=NOT_CHECKED, missing=_distinct(scope.missing))
        workings.checks.append(left_out)
        workings.checks_members = True

    def _guard_end(self, typed: Area) -> None:
        """Refuse rows that were inserted, or typed between the table and whatever stands below it."""
        grid = self.grid
        cells = grid.cells._cells.items()
        later = [row for (row, column), cell in cells if row > typed.bottom and column <= typed.right and cell.value]
        last, below = typed._replace(top=typed.bottom), min(later, default=typed.bottom + _FAR_BELOW)
        beyond = f"COUNTA({last._replace(bottom=below - 1).ref})>COUNTA({last.ref})"
        message = (
            f"{self.title}: the table has {self.rows} rows. Clear what is typed under it, or remove the rows "
            f"that were added."
        )
        grid.book.workings.bad_inputs.append(f'IF(OR({beyond},ROWS({typed.ref})>{self.rows}),{literal(message)},"")')

    def _complaint(self, row: int, flags: Area, gaps: bool) -> Formula:
        complaint = '""'
        for column in reversed(self.inputs):
            message = f"{literal(column.title)}&{literal(f' needs {column.entry.wanted}')}"
            complaint = f"IF({column.entry.test(self._place(column).at(row, 0).ref)},{complaint},{message})"
        if row and not gaps and not self.used:
            complaint = f'IF({flags.at(row - 1, 0).ref},{complaint},"the row above is empty")'
        return Formula(f'IF({flags.at(row, 0).ref},{complaint},"")')

    def _reason(self, row: int, explained: list[Calc]) -> Formula:
        why = '""'
        for column in reversed(explained):
            own = reason(self._filled(column.formula, row, full=True))
            longer = f"IF(ISERROR({self._place(column).at(row, 0).ref}),{own},{why})"
            why = longer if len(longer) < 8000 else why
        return Formula(why)

    def _remarks(self, flags: Area, gaps: bool) -> None:
        """Beside each row: what is wrong with its inputs, or else the reason for its first error."""
        grid, workings, rows = self.grid, self.grid.book.workings, range(self.rows)
        explained = [
            column for column in self.columns if isinstance(column, Calc) and reason(self._filled(column.formula, 0))
        ]
        found = []
        if self.inputs:
            found.append(workings.column(f"{self.title}: inputs", [self._complaint(r, flags, gaps) for r in rows]))
            workings.bad_inputs.append(self._first(found[-1]))
        if explained:
            found.append(workings.column(f"{self.title}: reasons", [self._reason(r, explained) for r in rows]))
            workings.reasons.append(self._first(found[-1]))
        for row in rows if found else ():
            first, last = found[0].at(row, 0).ref, found[-1].at(row, 0).ref
            grid.remark(self.top + row, first if first == last else f'IF({first}="",{last},{first})')
        for array in dict.fromkeys(column.array for column in self.columns if isinstance(column, Taken)):
            grid.remark(self.top - 1, array.reason)

    def _first(self, remarks: Area) -> str:
        row = self.grid.book.workings.cell(first_filled(remarks)).ref
        return f'IF({row}=0,"",{literal(self.title)}&", row "&{row}&": "&INDEX({remarks.ref},{row}))'

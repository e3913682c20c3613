"""The hidden sheet: array formulas, chart data, lists, and what the verdict is made of."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.worksheet import Worksheet

from rcxl.books.kit.formulas import Formula, expression, is_formula, literal, reason
from rcxl.recalc.addresses import Area

NAME = "Workings"
_TOP = 3


def first_filled(texts: Area) -> Formula:
    """The place of the first text that is not empty, or 0."""
    filled = f'({texts.ref}<>"")'
    rank = f"SUMPRODUCT(MAX({filled}*({texts.bottom + 1}-ROW({texts.ref}))))"
    return Formula(f"IF(SUMPRODUCT(--{filled})=0,0,{texts.height + 1}-{rank})")


class VerdictRow(NamedTuple):
    """A row of the table that the verdict is made of, as a _CHECK function has it. Each is a label or a formula."""

    description: str
    demand: str = ""
    limit: str = ""
    unit: str = ""
    ratio: str = ""
    status: str = ""
    clause: str = ""
    #: The inputs that would settle a check that is not made; or, for a table of members, all that they are missing.
    missing: str = ""


class Workings:
    """Hands out columns of the hidden sheet."""

    def __init__(self, cells: Worksheet) -> None:
        self.cells = cells
        self._next = 1
        self._loose: Area | None = None
        #: Expressions that give "" or a complaint: about inputs, and about results.
        self.bad_inputs: list[str] = []
        self.errors: list[str] = []
        #: Cells that hold the reason for an error.
        self.reasons: list[str] = []
        self.checks: list[VerdictRow] = []
        #: Whether any of those rows is of a member's check, which takes a load that is not given as zero.
        self.checks_members = False
        cells["A1"] = "Working cells of this template. #N/A marks an unused row or a gap in a chart, and is no fault."

    def reserve(self, title: str, rows: int, columns: int = 1) -> Area:
        area = Area(NAME, _TOP, self._next, _TOP + rows - 1, self._next + columns - 1)
        self.cells.cell(_TOP - 1, self._next, None if is_formula(title) else title)
        self._next += columns
        return area

    def block(self, title: str, rows: Sequence[Sequence[Any]]) -> Area:
        """Write rows of labels, numbers and formulas."""
        area = self.reserve(title, len(rows), len(rows[0]))
        for (row, column), value in zip(area.cells(), (value for line in rows for value in line), strict=True):
            self.cells.cell(row, column, f"={expression(value)}" if is_formula(value) else value)
        return area

    def column(self, title: str, values: Sequence[Any]) -> Area:
        return self.block(title, [[value] for value in values])

    def each(self, title: str, formula: str, rows: int) -> Area:
        """Fill a column with one array formula, which recalculates far more quickly than a formula in each cell."""
        area = self.reserve(title, rows)
        self.cells[area.at(0, 0).local] = ArrayFormula(area.local, f"={formula}")
        return area

    def cell(self, value: Any) -> Area:
        """Write one label or formula."""
        above = self._loose
        self._loose = self.reserve("Single values", 1) if above is None else above.moved(1, 0)
        self.cells.cell(self._loose.top, self._loose.left, f"={expression(value)}" if is_formula(value) else value)
        return self._loose


class Array:
    """A fixed-size array formula on the hidden sheet, with room for `rows` rows under its header.

    Rows and columns count from 1, the header being row 0. In LibreOffice the text in such cells is not
    equal to the same text elsewhere until it has been joined to "": compare `copied` or `column`, not `cell`.
    """

    def __init__(
        self, workings: Workings, title: str, formula: str, rows: int, columns: int, header: bool, watched: bool = True
    ) -> None:
        self._workings, self._title, self._header = workings, title, header
        self.rows, self.columns = rows, columns
        # A spare row shows when the result has outgrown its room.
        self.area = area = workings.reserve(title, rows + 2 * header, columns)
        self._copies: dict[int, Area] = {}
        self._whole_copies: dict[int, Area] = {}
        place = f"{get_column_letter(area.left)}{area.top}"
        workings.cells[place] = ArrayFormula(area.local, f"={expression(formula)}")
        first = area.at(0, 0).ref
        self.failed = f"ISERROR({first})"
        if not header:
            self.failed = f"OR({self.failed},SUMPRODUCT(--ISERR({area.ref}))>0)"
        if not watched:
            return
        why = reason(formula) or '""'
        self.reason = workings.cell(Formula(f'IF({self.failed},{why},"")')).ref
        workings.reasons.append(f'IF({self.reason}="","",{literal(title)}&": "&{self.reason})')
        outgrown = '""'
        if header:
            spare = area.at(rows + 1, 0).ref
            # A result of one row, a header alone, is repeated down the whole range.
            outgrown = (
                f'IF(ISNA({spare}),"",IF({spare}&""={first}&"","",{literal(f"{title} has more than {rows} rows")}))'
            )
        workings.errors.append(f"IF({self.failed},{literal(f'{title} cannot be calculated')},{outgrown})")

    def _raw(self, row: int, column: int) -> str:
        if not (1 - self._header <= row <= self.rows and 1 <= column <= self.columns):
            raise ValueError(f"{self._title} has no row {row}, column {column}")
        return self.area.at(row - 1 + self._header, column - 1).ref

    def unused(self, row: int) -> Formula:
        """Whether a row is past the end of the result. After an error the first row alone is used."""
        first, own = self.area.at(0, 0).ref, self._raw(row, 1)
        if self._header:
            return Formula(f'IF(ISERROR({first}),{str(row > 1).upper()},IF(ISNA({own}),TRUE,{own}&""={first}&""))')
        return Formula(f'IF(ISERROR({own}),{f"ISNA({own})" if row > 1 else "FALSE"},{own}&""="")')

    @cached_property
    def in_use(self) -> Area:
        """A cell for each row, which is TRUE up to the end of the result."""
        flags = [Formula(f"NOT({self.unused(row)})") for row in range(1, self.rows + 1)]
        return self._workings.column(f"{self._title}: row in use", flags)

    def cell(self, row: int, column: int) -> Formula:
        """One value; #N/A past the end of the result."""
        return Formula(self._raw(row, column))

    def plotted(self, column: int) -> Formula:
        """A column under its header as it stands, with errors or text in the unused rows: for charts alone."""
        return Formula(self.area.at(self._header, column - 1)._replace(bottom=self.area.bottom - self._header).ref)

    def comparable(self, row: int, column: int) -> Formula:
        """One value of a row that is in use, with its text joined to ""."""
        own = self._raw(row, column)
        return Formula(f'IF(ISTEXT({own}),{own}&"",{own})')

    def copied(self, row: int, column: int) -> Formula:
        """One value, or "" in an unused row."""
        return Formula(f'IF({self.unused(row)},"",{self.comparable(row, column)})')

    def listed(self, column: int) -> Formula:
        """As `column` but quicker, as one array formula: for numbers, and for text that no formula compares."""
        if column not in self._whole_copies:
            title, formula = f"{self._title}, column {column}", f'IF({self.in_use.ref},{self.plotted(column)},"")'
            self._whole_copies[column] = self._workings.each(title, formula, self.rows)
        return Formula(self._whole_copies[column].ref)

    def column(self, column: int) -> Formula:
        """A column under its header, with "" in the unused rows: for MAX, SUM and MATCH."""
        if column not in self._copies:
            flags = (self.in_use.at(row, 0).ref for row in range(self.rows))
            cells = [Formula(f'IF({used},{self.comparable(row, column)},"")') for row, used in enumerate(flags, 1)]
            self._copies[column] = self._workings.column(f"{self._title}, column {column}", cells)
        return Formula(self._copies[column].ref)

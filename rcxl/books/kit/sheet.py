"""A calculation sheet, written line by line from the top."""

from collections.abc import Sequence
from typing import Any

from rcxl.books.kit import style
from rcxl.books.kit.banner import write_banner
from rcxl.books.kit.charts import Chart, draw
from rcxl.books.kit.columns import TableColumn
from rcxl.books.kit.entries import Entry
from rcxl.books.kit.formulas import Formula, expression, factor, literal, unit_label
from rcxl.books.kit.grid import Grid
from rcxl.books.kit.style import Digits, Look
from rcxl.books.kit.tables import SheetTable, status
from rcxl.books.kit.workings import VerdictRow
from rcxl.books.outcome import NOT_CHECKED
from rcxl.codes.registry import choices
from rcxl.core.quantities import RATIO, SYSTEMS, TEXT, Quantity
from rcxl.core.standard import Standard
from rcxl.recalc.addresses import Area


class Sheet(Grid):
    """Each method that writes a line returns its value cell's address, for use in formulas.

    A `quantity` gives the unit and the decimal places; a label in its place is shown as the unit.
    `digits` is decimal places, a tuple of them for SI, US and MKS, or a number format.
    """

    _headings = 0
    _heading_end = _checks_end = 0

    def title_block(self, title: str, first: bool, verdict_lines: int) -> None:
        """Write the title, the fields of the job and the banner. On the `first` sheet the fields are inputs."""
        wide = self.columns - 7
        self.put(1, 1, title, style.TITLE, self.columns - 3)
        self.put(1, self.columns - 2, "Calculation sheet · inputs are yellow", style.BRAND, 3)
        self.height(1, 28)
        for row, fields in enumerate(style.FIELDS, 2):
            for (caption, name), column, span in zip(fields, (1, wide + 2, wide + 5), (wide, 2, 2), strict=True):
                self.put(row, column, caption, style.CAPTION)
                look = style.FIELD._replace(ink=style.INPUT_INK, fill=style.INPUT_FILL) if first else style.FIELD
                value = None if first else f'=IF({name}="","",{name})'
                cell = self.put(row, column + 1, value, look, span, "yyyy-mm-dd" if name == "date" else "General")
                if first:
                    self.book.define(name, cell)
            self.height(row, 17)
        self.height(4, 7)
        write_banner(self, verdict_lines, with_scope=first)

    def heading(self, text: str) -> None:
        """A numbered section heading."""
        self.gap()
        self._headings += 1
        number = f"{self._headings}   "
        shown = Formula(f'"{number}"&{literal(text)}') if isinstance(text, Formula) or text[0] == "=" else number + text
        self.put(self.row, 1, shown, style.HEADING, self.columns)
        self.height(self.row, 19)
        self.together.append((self.row, self.row + 3))
        self.row = self._heading_end = self.row + 1

    def note(self, text: str) -> None:
        """A remark across the page."""
        self.put(self.row, 1, text, style.NOTE, self.columns)
        self.row += 1

    def _line(
        self, description: str, symbol: str, value: Any, look: Look, quantity: Quantity | str, clause: str, form: str
    ) -> Area:
        row, wide = self.row, self._wide
        look = look._replace(over=style.NAVY) if row == self._heading_end else look
        self.put(row, 1, description, style.TEXT, wide)
        self.put(row, wide + 1, symbol, style.SYMBOL)
        cell = self.put(row, wide + 2, value, look, 2, form)
        self.put(row, wide + 4, unit_label(quantity), style.UNIT)
        self.put(row, wide + 5, clause, style.CLAUSE, self.columns - wide - 4)
        self.row += 1
        return cell

    @property
    def _wide(self) -> int:
        return (self.columns - 2) // 2

    def basis(
        self, code: str | None = "TS500", units: str = "SI", codes: Sequence[Standard] = (), more: str = ""
    ) -> None:
        """The drop-downs `code` (unless it is None) and `units`, and `basis`, the text that functions take.

        `more` is an expression for further words of it, such as a wind code.
        """
        if code is not None:
            self.standard("code", "Design code", code, [standard.word for standard in codes] or choices())
        self.choice("units", "Units", units, SYSTEMS, clause="Inputs are not converted")
        words = 'units&""' if code is None else 'code&" "&units'
        self.book.value("basis", f'{words}&" "&{more}' if more else words)

    def input(
        self,
        name: str,
        description: str,
        default: float | str | None,
        quantity: Quantity | str = RATIO,
        *,
        symbol: str | None = None,
        clause: str = "",
        low: float | str | None = 0,
        high: float | str | None = None,
        positive: bool = False,
        integer: bool = False,
        optional: bool = False,
        text: bool = False,
        suggest: Sequence[str | float] = (),
        hint: str = "",
    ) -> Formula:
        """An input: a number of at least 0 unless told otherwise (`low=None` admits any sign).

        With `text`, a text default or `suggest` (a drop-down that admits other values) it takes anything,
        and the functions judge it. A default of None is blank and optional. `hint` shows on selection.
        """
        text, optional = text or isinstance(default, str), optional or default is None
        entry = Entry(text, low, high, positive, integer, optional, suggest, free=True)
        return self._entry(name, description, default, quantity, _symbol(name, symbol), clause, entry, hint)

    def standard(self, name: str, description: str, default: str, options: Sequence[str]) -> Formula:
        """A drop-down of words of `code`, which `rcxl new --code` can set."""
        self.book.codes[name] = options
        return self.choice(name, description, default, options)

    def choice(
        self,
        name: str,
        description: str,
        default: str | float,
        options: Sequence[str | float],
        *,
        symbol: str = "",
        clause: str = "",
        hint: str = "",
    ) -> Formula:
        """An input from a drop-down."""
        return self._entry(name, description, default, TEXT, symbol, clause, Entry(options=options), hint)

    def _entry(
        self,
        name: str,
        description: str,
        default: Any,
        quantity: Quantity | str,
        symbol: str,
        clause: str,
        entry: Entry,
        hint: str,
    ) -> Formula:
        cell = self._line(description, symbol, default, style.INPUT, quantity, clause, "General")
        self.book.define(name, cell)
        self.book.quantities[name] = quantity
        self.validate(cell, entry, description, hint)
        said = self.remark(cell.top, f'IF({entry.test(cell.local)},"",{literal(f"Enter {entry.wanted}")})')
        self.when(cell.local, f'{said.local}<>""', *style.STATUS["ERROR"])
        self.book.workings.bad_inputs.append(f'IF({said.ref}="","",{literal(description)}&": "&{said.ref})')
        return Formula(cell.ref)

    def require(self, condition: str, message: str) -> None:
        """A condition on the inputs, such as "d<h". While it is false the verdict is ERROR, with this message."""
        self.book.workings.bad_inputs.append(f'IF(IFERROR({expression(condition)},TRUE),"",{literal(message)})')
        self.book.workings.errors.append(f'IF(ISERROR({expression(condition)}),{literal(message)},"")')

    def plausible(self, value: str, quantity: Quantity, most: float, what: str) -> None:
        """Refuse a value over `most`, in N and mm, which shows that the units were switched and the numbers left."""
        limit = f"{quantity.show(most, 'SI')} ({quantity.show(most, 'US')})"
        message = f"{what} is over {limit}. Inputs are not converted when the units change."
        self.require(f"MAX({value})*{factor(quantity)}<={most:g}", message)

    def unchecked(self, subjects: str, applies: str = "TRUE", *, give: str = "") -> None:
        """Add to what the verdict says was not checked, while a condition holds. Semicolons part the subjects.

        If `give` names the inputs that would settle it, it is missing.
        """
        holds, title = f"IFERROR({expression(applies)},TRUE)", literal(subjects[0].upper() + subjects[1:])
        name, word = Formula(f'IF({holds},{title},"")'), Formula(f'IF({holds},"{NOT_CHECKED}","n/a")')
        self.book.workings.checks.append(VerdictRow(name, status=word, missing=give))

    def result(
        self,
        name: str,
        description: str,
        formula: str,
        quantity: Quantity | str = RATIO,
        *,
        symbol: str | None = None,
        clause: str = "",
        digits: Digits = None,
        main: bool = False,
    ) -> Formula:
        """A calculated line. A `main` result is bold, and is listed by `rcxl demo` and the report's summary."""
        place = Area(self.cells.title, self.row, self._wide + 2, self.row, self._wide + 2)
        form = self.number_format(place, quantity, digits)
        look = style.VALUE._replace(bold=True, fill=style.PALE) if main else style.VALUE
        symbol = _symbol(name, symbol)
        cell = self._line(description, symbol, expression(formula), look, quantity, clause, form)
        self.book.define(name, cell)
        self.watch(cell, description, formula)
        if main:
            self.book.main.append([description, symbol, Formula(cell.ref), unit_label(quantity), clause])
        return Formula(cell.ref)

    def check(
        self,
        name: str,
        description: str,
        demand: str | float,
        capacity: str | float | None = None,
        quantity: Quantity | str = RATIO,
        *,
        clause: str = "",
        digits: Digits = None,
        applies: str = "",
    ) -> Formula:
        """A check that `demand` is at most `capacity`; or, without a capacity, that `demand` is true.

        For a minimum, the least value allowed is the demand. While `applies` is false it shows "n/a".
        """
        wide, demand = self.columns - 8, expression(demand)
        if self._checks_end != self.row:
            titles = ("Check", "Demand", "Limit", "Unit", "Ratio", "Result", "Clause")
            for title, column, span in zip(
                titles, (1, *range(wide + 1, wide + 7)), (wide, 1, 1, 1, 1, 1, 3), strict=True
            ):
                align = {"Check": "left", "Clause": "right"}.get(title, "center")
                self.put(self.row, column, title, style.HEADER._replace(align=align), span)
            self.together.append((self.row, self.row + 1))
            self.row += 1
        row, look = self.row, style.CELL._replace(under=style.FAINT)
        self.put(row, 1, description, style.TEXT, wide)
        left, right, measure, ratio = (self.put(row, wide + k, None, look) for k in range(1, 5))
        test: str = demand
        if capacity is not None:
            form = self.number_format(left._replace(right=right.left), quantity, digits)
            for cell, formula in ((left, demand), (right, expression(capacity))):
                shown = f'IF({expression(applies)},{formula},"")' if applies else formula
                self.put(row, cell.left, Formula(shown), look, 1, form)
                self.watch(cell, description, formula)
            a, b = left.local, right.local
            self.put(row, measure.left, unit_label(quantity), look._replace(size=9, ink=style.GREY))
            self.put(row, ratio.left, f'=IF(COUNT({a}:{b})=2,IF({b}>0,{a}/{b},""),"")', look, 1, "0.00")
            # A demand that equals its limit may differ from it in the last digit.
            test = f"IF(COUNT({a}:{b})=2,{a}<={b}+ABS({b})/10^12,NA())"
        word = self.put(row, wide + 5, status(test, applies), style.WORD)
        self.status_colours(word)
        self.put(row, wide + 6, clause, style.CLAUSE, 3)
        self.book.define(name, word)
        shown_cells = [Formula(f'IF({c.ref}="","",{c.ref})') for c in (left, right, measure, ratio)]
        self.book.workings.checks.append(VerdictRow._make([description, *shown_cells, Formula(word.ref), clause, ""]))
        self.row = self._checks_end = row + 1
        return Formula(word.ref)

    def table(
        self,
        name: str,
        rows: int,
        columns: Sequence[TableColumn],
        *,
        numbered: str = "No.",
        used: str = "",
        least: int = 1,
        gaps: bool = False,
        beside: Chart | None = None,
    ) -> dict[str, Formula]:
        """A table of up to `rows` rows; returns each named column's range. `name` covers its inputs, if it has any.

        `numbered` is the title of a first column of row numbers; "" for none. A row is used while the
        condition `used` holds (such as "[#]<=n"); by default while one of its inputs is filled, or else
        while the first `Taken` column has it. A table of inputs needs `least` rows, without `gaps`
        between them. A chart `beside` it takes the rest of the page's width.
        """
        first = self.row
        table = SheetTable(self, name, rows, columns, numbered, used, stretch=beside is None)
        table.write(least, gaps)
        if beside is not None:
            height = min(max(rows + 2, 16), 24)
            draw(self, beside, Area(self.cells.title, first, table.right + 1, first + height - 1, self.columns))
            self.row = max(self.row, first + height)
        return {key: Formula(area.ref) for key, area in table.areas.items()}

    def charts(self, *charts: Chart, rows: int = 18, spans: Sequence[int] = ()) -> None:
        """Charts side by side, `rows` rows high, equally wide or each over its `spans` columns."""
        self.gap(4)
        for k, chart in enumerate(charts):
            left, right = (sum(spans[:n]) if spans else self.columns * n // len(charts) for n in (k, k + 1))
            draw(self, chart, Area(self.cells.title, self.row, left + 1, self.row + rows - 1, right))
        self.row += rows


def _symbol(name: str, symbol: str | None) -> str:
    """A short name serves as its own symbol."""
    plain = name.replace("_", "")
    return symbol if symbol is not None else plain if len(plain) <= 3 else ""

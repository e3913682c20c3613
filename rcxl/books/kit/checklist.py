"""The table of a member's _CHECK function, as a sheet of a template."""

from rcxl.books.kit import style
from rcxl.books.kit.formulas import Formula, literal
from rcxl.books.kit.sheet import Sheet
from rcxl.books.kit.template import Template
from rcxl.books.kit.workings import VerdictRow
from rcxl.books.outcome import NOT_CHECKED
from rcxl.recalc.addresses import Area

_FIGURE = "[>=100]0;[>=1]0.0#;0.0###"
_CELL = style.CELL._replace(under="")
#: Each column's title, width, look and number format.
_COLUMNS = (
    ("Check", 3, style.Look(shrink=True), "General"),
    ("Demand", 1, _CELL, _FIGURE),
    ("Limit", 1, _CELL, _FIGURE),
    ("Unit", 1, _CELL._replace(size=9, ink=style.GREY), "General"),
    ("Ratio", 1, _CELL, "0.00"),
    ("Result", 1, _CELL._replace(size=9, bold=True), "General"),
    ("Clause, or what would settle it", 6, style.Look(8, ink=style.GREY, wrap=True, indent=1), "General"),
)
_STATUS = 6
#: The function's last column, which only the verdict reads.
_MISSING = 8


class CheckSheet:
    """Every row counts towards the verdict. Make it before the other sheets use it, and `show` it last."""

    def __init__(self, book: Template, formula: str, rows: int = 42) -> None:
        """`rows` is more than the member has checks."""
        self.book, self.array = book, book.array("Checks", formula, rows, _MISSING)
        book.workings.checks_members = True

    def status(self, name: str, *checks: str) -> None:
        """Name the worst status of some checks; a * in their names stands for any text."""
        names, words = self.array.column(1), self.array.column(_STATUS)
        found = '"n/a"'
        for word in ("OK", NOT_CHECKED, "FAIL"):
            count = "+".join(f'COUNTIFS({names},{literal(check)},{words},"{word}")' for check in checks)
            found = f'IF({count}>0,"{word}",{found})'
        self.book.value(name, f'IF(AND(inputs_ok,NOT({self.array.failed})),{found},"ERROR")')

    def show(self, title: str) -> Sheet:
        sheet = self.book.sheet("Checks", title, columns=sum(span for _, span, _, _ in _COLUMNS))
        sheet.heading("Every check of the member")
        sheet.note(
            "For a minimum, the demand is the least allowed. † marks a clause not confirmed against the code's text."
        )
        top, left, places = sheet.row + 1, 1, []
        for index, (header, span, look, form) in enumerate(_COLUMNS, 1):
            sheet.put(top - 1, left, header, style.HEADER._replace(align=look.align, indent=look.indent), span)
            for row in range(self.array.rows):
                sheet.put(top + row, left, self._cell(row + 1, index), look, span, form)
            places.append(Area(sheet.cells.title, top, left, top + self.array.rows - 1, left))
            left += span
        sheet.status_colours(places[_STATUS - 1])
        sheet.remark(top - 1, self.array.reason)
        sheet.ruled(places[0]._replace(right=sheet.columns))
        for row in range(self.array.rows):
            sheet.height(top + row, 20)
            cells = [place.at(row, 0).ref for place in places]
            shown = [Formula(f'IF({cell}="","",{cell})') for cell in cells]
            wanted = Formula(f'IFERROR({self.array.copied(row + 1, _MISSING)},"")')
            self.book.workings.checks.append(VerdictRow._make([*shown, wanted]))
        sheet.row = top + self.array.rows
        return sheet

    def _cell(self, row: int, index: int) -> Formula:
        value = self.array.copied(row, index)
        if index == _STATUS:
            return Formula(f'IF({self.array.unused(row)},"",IF(inputs_ok,IFERROR({value},"ERROR"),"ERROR"))')
        return Formula(f"IFERROR({value},{literal('The member' * (index == 1))})")

"""The three sections at which the beam template checks a span. Its tables and lists have a row for each."""

from collections.abc import Sequence
from typing import NamedTuple

from rcxl.books.kit import Calc, Draft, Formula, Sheet, TableColumn
from rcxl.books.templates._shared.table_columns import BeamSteelTable
from rcxl.core import quantities as q


class SpanPlace(NamedTuple):
    """A support or the middle of the span has its own bars and its own zone of stirrups."""

    #: Its row in each table, from 1.
    row: int
    #: What the names of its inputs and results end with.
    key: str
    title: str
    zone: str
    sags: bool

    @property
    def tension_face(self) -> str:
        """Name the face that its design moment puts in tension."""
        return "bottom" if self.sags else "top"

    @property
    def other_face(self) -> str:
        """Name the face that its design moment puts in compression."""
        return "top" if self.sags else "bottom"

    @property
    def tension_column(self) -> BeamSteelTable:
        """Give the design's column with the bars of the tension face."""
        return BeamSteelTable.BOTTOM if self.sags else BeamSteelTable.TOP

    @property
    def other_column(self) -> BeamSteelTable:
        """Give the design's column with the bars of the other face."""
        return BeamSteelTable.TOP if self.sags else BeamSteelTable.BOTTOM

    def of(self, name: str) -> str:
        """Give its cell of a named list."""
        return f"INDEX({name},{self.row})"


LEFT_SUPPORT = SpanPlace(row=1, key="left", title="Left support", zone="Left 2 h", sags=False)
MID_SPAN = SpanPlace(row=2, key="span", title="Span", zone="Between", sags=True)
RIGHT_SUPPORT = SpanPlace(row=3, key="right", title="Right support", zone="Right 2 h", sags=False)
PLACES = (LEFT_SUPPORT, MID_SPAN, RIGHT_SUPPORT)
SUPPORTS = (LEFT_SUPPORT, RIGHT_SUPPORT)

#: In a table, this holds in the span's row.
IN_THE_SPAN = f"[#]={MID_SPAN.row}"
#: In a support's row of a table, these are its actions at the centre line.
SUPPORT_MOMENT = f"IF([#]={LEFT_SUPPORT.row},M_left,M_right)"
SUPPORT_SHEAR = f"IF([#]={LEFT_SUPPORT.row},V_left,V_right)"


def name_list(book: Draft, name: str, formulas: Sequence[str]) -> None:
    """Name a hidden list with a formula for each place."""
    book.define(name, book.workings.column(name, [Formula(formula) for formula in formulas]))


def by_place(formulas: Sequence[str]) -> str:
    """Pick the formula of a table's row, from one for each place."""
    return f"CHOOSE([#],{','.join(formulas)})"


def section_table(sheet: Sheet, name: str, columns: Sequence[TableColumn]) -> None:
    """Write a table whose rows are named after the sections."""
    titles = by_place([f'"{place.title}"' for place in PLACES])
    sheet.table(name, len(PLACES), [Calc("", "Section", titles, q.TEXT, span=2), *columns], numbered="", used="TRUE")


def zone_table(sheet: Sheet, name: str, columns: Sequence[TableColumn]) -> None:
    """Write a table whose rows are named after the zones of stirrups."""
    titles = by_place([f'"{place.zone}"' for place in PLACES])
    sheet.table(name, len(PLACES), [Calc("", "Zone", titles, q.TEXT, span=2), *columns], numbered="", used="TRUE")

"""What the sheets of a template share: the defined names and the hidden sheet."""

import re
from collections.abc import Callable, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.workbook.defined_name import DefinedName

from rcxl.books.kit import workings
from rcxl.books.kit.formulas import Formula, expression
from rcxl.books.kit.workings import Array, Workings
from rcxl.core.quantities import Quantity
from rcxl.functions import lookup
from rcxl.recalc.addresses import Area, read_area
from rcxl.recalc.book import ALIAS

_NAME = re.compile(r"(?!(?:r\d*)?(?:c\d*)?$|true$|false$)[a-z_]\w*", re.IGNORECASE | re.ASCII)


class Draft:
    """A workbook's names and working cells."""

    def __init__(self) -> None:
        self.workbook = Workbook()
        hidden = self.workbook.worksheets[0]
        hidden.title, hidden.sheet_state = workings.NAME, "hidden"
        self.workings = Workings(hidden)
        self.names: dict[str, Area] = {}
        #: The quantity of each input, and the options of each drop-down of design codes.
        self.quantities: dict[str, Quantity | str] = {}
        self.codes: dict[str, Sequence[str]] = {}
        self.main: list[list[str]] = []
        #: What must wait until every name is defined.
        self.last: list[Callable[[], None]] = []
        self._aliases: dict[str, str] = {}
        self._formats: dict[str, int] = {}

    def define(self, name: str, area: Area) -> None:
        """Give cells a name, unless it is empty."""
        if not name:
            return
        if fault := self._fault_of(name):
            raise ValueError(fault)
        self.names[name] = area
        self.workbook.defined_names[name] = DefinedName(name, attr_text=area.ref)

    def can_define(self, name: str) -> bool:
        """Whether a name is free, and one that a spreadsheet takes."""
        return not self._fault_of(name)

    def _fault_of(self, name: str) -> str:
        """Why a name cannot be defined; "" if it can."""
        if not _NAME.fullmatch(name) or read_area(name, ""):
            return f"{name!r} cannot be a name: a spreadsheet would not take it, or reads it as a cell"
        if lookup(name):
            return f"{name!r} cannot be a name: LibreOffice would save a second one for the function"
        if other := next((other for other in self.names if other.lower() == name.lower()), None):
            return f"the name {name!r} is already taken by {other!r}"
        return ""

    def also_set_by(self, **inputs: str) -> None:
        """Let `--set` find inputs by the names of the function's arguments: `also_set_by(surcharge="live")`.

        An argument that the template calculates may name its formula's cell; setting it is then refused.
        """
        self._aliases |= inputs

    def define_aliases(self) -> None:
        """Write the second names, once every input is defined. A name that is an input's own stays that input's."""
        own = {name.replace("_", "").lower() for name in self.quantities}
        for argument, name in self._aliases.items():
            if argument.replace("_", "").lower() not in own:
                alias = DefinedName(ALIAS + argument, attr_text=self.names[name].ref, hidden=True)
                self.workbook.defined_names[alias.name] = alias

    def typed(self, name: str) -> list[Any]:
        """What the cells of an input hold."""
        area = self.names[name]
        return [self.workbook[area.sheet].cell(*place).value for place in area.cells()]

    def retype(self, name: str, values: Sequence[Any]) -> None:
        """Give an input other defaults, and clear the rest of its column."""
        area = self.names[name]
        if name not in self.quantities or len(values) > area.height:
            raise ValueError(f"{name} is no input with room for {len(values)} values")
        for row, place in enumerate(area.cells()):
            self.workbook[area.sheet].cell(*place).value = values[row] if row < len(values) else None

    def value(self, name: str, formula: str) -> Formula:
        """A named formula on the hidden sheet. An error in it counts against the verdict only where it is used."""
        cell = self.workings.cell(expression(formula))
        self.define(name, cell)
        return Formula(cell.ref)

    def array(self, title: str, formula: str, rows: int, columns: int, *, header: bool = True) -> Array:
        """A table function with room for `rows` rows; more of them make the verdict ERROR.

        Without a `header` it is a call on ranges, and `rows` and `columns` are exactly its size.
        """
        return Array(self.workings, title, formula, rows, columns, header)

    def sketch(self, title: str, formula: str, rows: int, columns: int) -> Array:
        """A table function that only a drawing uses. It is blank where it fails, and has no say in the verdict."""
        return Array(self.workings, title, f'IFERROR({formula},"")', rows, columns, True, watched=False)

    def format_id(self, code: str) -> int:
        """A number for a conditional number format, clear of those that cells take."""
        return self._formats.setdefault(code, 300 + len(self._formats))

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


def _as_set(name: str) -> str:
    """A name as `--set` matches it, which is without case or underscores."""
    return name.replace("_", "").lower()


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
        self._settled_by: dict[str, str] = {}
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

    def settled_by(self, **inputs: str) -> None:
        """Name the inputs that a calculated argument comes from, for when it is missing: `settled_by(M_dead="g")`.

        "" says that the template has no way to give an argument, so that its check belongs to the scope.
        """
        self._settled_by |= inputs

    def names_of_arguments(self) -> dict[str, str]:
        """What the banner calls each argument of a member's check: its own name, wherever `--set` takes that."""
        inputs = {_as_set(name): name for name in self.quantities}
        names = {}
        for argument, name in self._aliases.items():
            is_anothers = inputs.get(_as_set(argument), name) != name
            names[argument] = name if is_anothers and name in self.quantities else argument
        return names | self._settled_by

    def spellings_of_inputs(self) -> dict[str, list[str]]:
        """The names by which the banner may call each input."""
        spellings = {name: [name] for name in self.quantities}
        for argument, called in self.names_of_arguments().items():
            name = self._aliases.get(argument, "")
            if called == argument != name and name in spellings:
                spellings[name].append(argument)
        return spellings

    def define_aliases(self) -> None:
        """Write the second names, once every input is defined. A name that is an input's own stays that input's."""
        own = {_as_set(name) for name in self.quantities}
        for argument, name in self._aliases.items():
            if _as_set(argument) not in own:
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

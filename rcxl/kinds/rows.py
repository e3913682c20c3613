"""Members as rows under named columns, read into the units of the code."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Number
from rcxl.codes.words import read_basis
from rcxl.core.arrays import Array, Mask, groups, objects
from rcxl.core.errors import InputError, quoted
from rcxl.core.quantities import RATIO, SIZE
from rcxl.kinds.columns import NamedColumn
from rcxl.kinds.loads import LoadCases
from rcxl.kinds.sizes import read_sides, without_noise
from rcxl.materials.bars import US_TEN, names_us_ten
from rcxl.tables.decimals import Decimals, checked
from rcxl.tables.headers import label, name_key

_DASHES = ("", "-", "–", "—")
_PLAIN_HEADER = re.compile(r"[^;=(){}]{1,40}")
#: No member has as little steel as this, in per cent.
_THINNEST_STEEL = 0.04


class MemberRows:
    """Each input as `cells` for formulas, and as `working` values in N and mm, with an element for each row.

    The rows start blank, and `read` fills a column. `lines` are their numbers in `source`, for messages. Where several
    rows are the cases of one member, its first row stands for it: `first` points there.
    """

    def __init__(
        self, columns: Sequence[NamedColumn], code: str, lines: Sequence[int], source: str, remarks: list[str]
    ) -> None:
        self.columns = {column.key: column for column in columns}
        self.code = code
        self.basis = read_basis(code)
        self.lines = lines
        self.source = source
        self.count = count = len(lines)
        self.ids = [f"row {line}" for line in lines]
        self.storeys = [""] * count
        self.cases = [""] * count
        self.first = np.arange(count)
        #: The first of the rows that each is checked together with, as the sections of one beam are.
        self.together = np.arange(count)
        #: The rows whose verdict rests on more than their own cells.
        self.beyond_row: set[int] = set()
        #: By row and face, the areas of steel that a model gives at a beam's two ends, where they differ.
        self.end_steel: dict[int, dict[str, tuple[float, float]]] = {}
        #: Whether it is not known if the rows' own N is positive in compression or in tension.
        self.axial_sign_open = False
        #: The header that each column was given under, and the size of its unit where it states one.
        self.headers: dict[str, str] = {}
        self.header_units: dict[str, float] = {}

        self.cells: dict[str, Array] = {}
        self.working: dict[str, Array] = {}
        self.given: dict[str, Mask] = {}
        for key, column in self.columns.items():
            self.cells[key] = np.zeros(count) if column.numeric else np.full(count, "", dtype=object)
            self.working[key] = np.zeros(count) if column.argument.numeric else np.full(count, None)
            self.given[key] = np.zeros(count, dtype=bool)
        #: The cells that hold a 0 or a dash, which are otherwise read as blank; and the text of unreadable ones.
        self.nought: set[tuple[str, int]] = set()
        self.unreadable: dict[tuple[str, int], str] = {}
        #: The cells under a header in per cent that were taken as shares, as they are so small.
        self._taken_as_shares: list[tuple[str, int]] = []

        #: Why a row cannot be checked; "" if it can.
        self.errors = np.full(count, "", dtype=object)
        #: What was assumed in each row, and in the whole run.
        self.notes: list[list[str]] = [[] for _ in lines]
        self.remarks = remarks
        #: What else was not checked in a row, and in all of them.
        self.unchecked: dict[int, list[str]] = {}
        self.ignored: list[str] = []
        #: Those of both that an input would settle, each as the list of what is missing has it.
        self.missing_as: dict[str, str] = {}
        #: The inputs that were designed in a row.
        self.designed: dict[int, list[str]] = {}

    def read(self, key: str, cells: Sequence[Any], decimals: Decimals) -> None:
        """Fill a column with cells as they were typed. One that cannot be read is an error of its row."""
        column = self.columns[key]
        unit = column.argument.quantity.factor(self.basis.units)
        scale = self.header_units.get(key, unit) / unit
        for row, cell in enumerate(cells):
            try:
                self._put(key, row, _typed(column, cell, scale, decimals))
            except InputError as error:
                self.unreadable[key, row] = label(cell)
                if column.extra:
                    self.notes[row].append(f"Not read: {error}.")
                else:
                    self.refuse_row(row, str(error), key)
                continue
            in_per_cent = column.argument.quantity is RATIO and scale != 1 and not str(cell).endswith("%")
            if in_per_cent and self.cells[key][row] == decimals.number(cell) != 0:
                self._taken_as_shares.append((key, row))
            if names_us_ten(cell, self.basis.units):
                self.notes[row].append(f"{US_TEN}.")
            if not self.given[key][row] and label(cell):
                self.nought.add((key, row))

    def gather_members(self) -> None:
        """Once every column is read, tell which rows are one member, and name its extra cells that were not read."""
        if "case" in self.headers:
            fixed = [self.cells[key].tolist() for key, column in self.columns.items() if not column.load]
            self.first = self.first_alike(*fixed)
        else:
            for row, first in enumerate(self.first_alike().tolist()):
                if first != row:
                    self.notes[row].append(f"Row {self.lines[first]} has the same id.")
        for key, row in self._taken_as_shares:
            what = f"{key} as a per cent, since it was taken as a share"
            self.leave_unchecked(int(self.first[row]), what, missing=f"{what} ({key} without % in its header)")
        for (key, row), text in self.unreadable.items():
            if self.columns[key].extra:
                self.leave_unchecked(
                    int(self.first[row]),
                    f"{key} (cannot read {quoted(text)})",
                    missing=f"a cell that cannot be read ({self.header_of(key)})",
                )

    def first_alike(self, *columns: Sequence[Any]) -> Array:
        """For each row, the first with the same id and storey, and the same cells in these columns."""
        keys = zip(map(name_key, self.ids), map(name_key, self.storeys), *columns, strict=True)
        seen: dict[tuple[Any, ...], int] = {}
        return np.array([seen.setdefault(key, row) for row, key in enumerate(keys)], dtype=int)

    def _put(self, key: str, row: int, cell: Any) -> None:
        """Read one cell in the units of the code. Raises InputError."""
        column = self.columns[key]
        argument = column.argument
        if cell == "":
            return
        if cell == 0 and not argument.keeps_zero and not (isinstance(argument, Number) and argument.accepts(0)):
            # A 0 stands for a blank wherever it is no possible value.
            if not column.nought:
                return
            cell = "none"
        value = argument.read(cell, self.basis)
        if column.vet:
            column.vet(value, self.basis)
        if isinstance(argument, Number) and argument.text is None:
            words = [word for word, number in argument.words.items() if number == value and not column.nought]
            cell = words[0] if words else without_noise(value / argument.quantity.factor(self.basis.units))
        elif isinstance(value, str):
            cell = value
        self.working[key][row] = value
        self.cells[key][row] = cell
        self.given[key][row] = True

    @property
    def sound(self) -> Mask:
        """The rows that have no error."""
        return self.errors == ""

    @property
    def leading(self) -> Mask:
        """The rows that stand for a member."""
        return self.first == np.arange(self.count)

    def refuse_row(self, row: int, message: str, key: str = "") -> None:
        """Make an error of a row, which names the input `key`. A row keeps its first."""
        if not self.errors[row]:
            self.errors[row] = message if re.match(rf"{key}\b", message) else f"{key}: {message}"

    def refuse(self, where: Mask, message: str) -> None:
        """Make errors of some rows. A row keeps its first."""
        self.errors[where & self.sound] = message

    def require(self, *keys: str, where: "Mask | bool" = True) -> None:
        """Refuse those of some rows in which any of these inputs is blank."""
        self.require_each(dict.fromkeys(keys, where))

    def require_each(self, needed: "Mapping[str, Mask | bool]") -> None:
        """Refuse the rows in which an input is blank where it is needed, naming all such inputs at once."""
        blank = {key: where & ~self.given[key] & self.sound for key, where in needed.items()}
        for row in np.flatnonzero(np.any(list(blank.values()), axis=0)).tolist():
            first, *others = [key for key in blank if blank[key][row]]
            self.errors[row] = f"{first} is blank; it is required: {self.columns[first].argument.help}"
            if others:
                self.errors[row] += f". Also blank: {', '.join(others)}"

    def gather_errors(self) -> None:
        """Let an error in any of a member's rows be the member's."""
        for row in np.flatnonzero(~self.sound & ~self.leading).tolist():
            self.refuse_row(self.first[row], f"row {self.lines[row]}: {self.errors[row]}")

    def leave_unchecked(self, row: int, what: str, *, missing: str = "") -> None:
        """Add to what a member's verdict says was not checked. If an input would settle it, `missing` names both."""
        self.unchecked.setdefault(row, []).append(what)
        if missing:
            self.missing_as[what] = missing

    def ignore(self, what: str, *, missing: str = "") -> None:
        """Do the same for every member."""
        self.ignored.append(what)
        if missing:
            self.missing_as[what] = missing

    def header_of(self, key: str) -> str:
        """What the schedule calls a column: its header there, unless that would not read as one name in a list."""
        header = self.headers.get(key, "")
        return header if _PLAIN_HEADER.fullmatch(header) else key

    def fill(self, key: str, where: "Mask | bool", cells: Any) -> None:
        """Give an input these cells where it is blank, as if they had been typed."""
        cells = np.broadcast_to(np.asarray(cells, dtype=object), self.count)
        for row in np.flatnonzero(where & ~self.given[key] & self.sound).tolist():
            self.supply(key, row, cells[row])

    def supply(self, key: str, row: int, cell: Any) -> None:
        """Give one row a cell. If that cannot be read, the row is an error."""
        try:
            self._put(key, row, cell)
        except InputError as error:
            self.refuse_row(row, str(error), key)

    def supply_all(self, key: str, rows: Array, cell: Any) -> None:
        """Give some rows the same cell, which is read once. Raises InputError."""
        if rows.size:
            self._put(key, int(rows[0]), cell)
            for column in (self.cells[key], self.working[key], self.given[key]):
                column[rows] = column[rows[:1]]

    def copy(self, source: str, key: str, where: "Mask | bool" = True) -> None:
        """Let one input stand for another that is blank."""
        self.fill(key, where & self.given[source], self.cells[source])

    def put_designed(self, key: str, rows: Array, cells: Iterable[Any]) -> None:
        """Put in what a design has chosen. A cell of "" or 0 is none."""
        for cell, places in groups(objects(list(cells))):
            if cell:
                self.supply_all(key, rows[places], cell)
                for row in rows[places].tolist():
                    self.designed.setdefault(row, []).append(key)

    def is_nought(self, key: str, rows: Array) -> Mask:
        """Which of some rows hold a 0 or a dash that was read as a blank."""
        return np.array([(key, row) in self.nought for row in rows.tolist()], dtype=bool)

    def open_to_design(self, key: str, rows: Array, others_chosen: Mask) -> Mask:
        """Where lesser steel may be chosen: beside other chosen steel, or in an empty cell of a column of its own."""
        unreadable = np.array([(key, row) in self.unreadable for row in rows.tolist()], dtype=bool)
        return (others_chosen | (key in self.headers)) & ~self.is_nought(key, rows) & ~unreadable

    def sides(self) -> tuple[Mask, Array, Array]:
        """The rows whose `size` is two sides or a diameter, with the first side or "round", and the second."""
        first = np.full(self.count, "", dtype=object)
        second = np.full(self.count, "", dtype=object)
        unit = SIZE.factor(self.basis.units)
        for row, text in enumerate(self.cells["size"].tolist()):
            if sides := read_sides(text, self.header_units.get("size", unit), unit):
                first[row], second[row] = sides
        return first != "", first, second

    def load(self, key: str) -> Array:
        """A load in the units of the code; NaN where one that may be left out is."""
        if self.columns[key].nought:
            return np.where(self.given[key], self.cells[key], np.nan).astype(float)
        return self.cells[key]

    def in_working_units(self, key: str, values: Array) -> Array:
        """A load's values in N and mm. One that has no column has no unit."""
        if key not in self.columns:
            return values
        argument = self.columns[key].argument
        return values * argument.quantity.factor(self.basis.units) if argument.numeric else values

    def value(self, key: str, rows: Array, default: Any = np.nan) -> Array:
        """An input of some rows in N and mm; `default` where it is blank."""
        return np.where(self.given[key][rows], self.working[key][rows], default)

    def own_cases(self, where: Mask, keys: Sequence[str]) -> LoadCases:
        """The loads that these rows give themselves."""
        rows = np.flatnonzero(where & self.sound & self.sound[self.first])
        loads = {key: self.load(key)[rows] for key in keys}
        return LoadCases(self.first[rows], loads, lambda k, _: self.cases[rows[k]] or "as scheduled")


def _typed(column: NamedColumn, cell: Any, scale: float, decimals: Decimals) -> Any:
    """A cell as it would be typed into a function: a number in the code's units, text, or "" for a blank."""
    if isinstance(cell, str):
        cell = checked(cell)
        if cell in _DASHES:
            return ""
    if not isinstance(column.argument, Number):
        return "" if cell in (0, "0") else label(cell)
    number = decimals.number(cell)
    if number is None:
        return cell
    if column.argument.quantity is RATIO and _is_a_share_already(column.argument, cell, number):
        scale = 1
    return without_noise(number * scale)


def _is_a_share_already(argument: Number, cell: Any, number: float) -> bool:
    """Whether a cell under a header in per cent has the sign itself, or is too small to be in per cent.

    A workbook's cell that shows 15% holds 0.15.
    """
    is_small = argument.high < 0.1
    return str(cell).endswith("%") or number <= min(argument.high, _THINNEST_STEEL if is_small else 1)

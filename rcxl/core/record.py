"""The record of a calculation: its steps, its notes and the rows that it refuses.

Every calculation writes into the record that it is given. A cell shows the value that the
calculation returns; RC_EXPLAIN and the reports lay out the record.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeAlias, TypeVar

import numpy as np

from rcxl.core.arrays import Array, Mask
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError
from rcxl.core.outline import Member, Outline
from rcxl.core.quantities import RATIO, Quantity, figure

T = TypeVar("T")

#: A value for a message: `(values, quantity)` is shown in the user's units, anything else as it is.
Shown: TypeAlias = Any
#: The values of a formula's symbols: see `Record.step`.
Terms: TypeAlias = dict[str, Any]


class Step(NamedTuple):
    """One line of working. `value` is in working units; text is shown as it is.

    `terms` gives values to the symbols of `formula` that earlier steps do not.
    """

    symbol: str
    name: str
    value: Any
    quantity: Quantity
    formula: str
    clause: str
    terms: Terms
    #: The rows that it is for (None for all), the number of all rows, and the check that it goes towards, if it says.
    place: tuple[Array | None, int, str]

    @property
    def towards(self) -> str:
        """The check that it was written towards; "" for the next one."""
        return self.place[2]

    def element(self, row: int) -> int | None:
        """Where `value` has this row's; None if it has none for it."""
        (rows, count, _), size = self.place, np.size(self.value)
        if count == 1 or rows is None or len(rows) == count:
            return 0 if size == 1 else row if row < size == count else None
        found = np.flatnonzero(rows == row)
        return None if not found.size else int(found[0]) if size == len(rows) else 0 if size == 1 else None


class Finding(NamedTuple):
    """Something said of some rows; `describe(k)` is the message for `rows[k]`."""

    rows: Array
    code: str
    describe: Callable[[int], str]


class Column(NamedTuple):
    """A table's column in working units. Text stays text and None is an empty cell."""

    name: str
    values: "Array | Sequence[Any]"
    quantity: Quantity = RATIO
    #: The rows of an array of numbers that are left empty.
    blank: Sequence[int] = ()


Table: TypeAlias = list[Column]
#: For `Record.towards`: steps that a member's check shows only if another step takes them up.
ASIDE = "aside"


class AllRefused(Exception):
    """No row is left to calculate."""


class Record:
    """The working of one calculation over `rows` rows, on one design basis."""

    #: Set by a member's check, whose working is then laid out by it and not in the order of the steps.
    outline: Callable[[], Outline] | None = None
    #: Set by the design of a structure.
    members: Callable[[], list[Member]] | None = None

    def __init__(self, basis: Basis, rows: int = 1) -> None:
        self.basis = basis
        self.rows = rows
        self.steps: list[Step] = []
        self.notes: list[Finding] = []
        self.refusals: list[Finding] = []
        self._refused = np.zeros(rows, dtype=bool)
        self._index: Array | None = None
        self._place: tuple[Array | None, int, str] = None, rows, ""

    def step(
        self,
        symbol: str,
        name: str,
        value: T,
        quantity: Quantity = RATIO,
        formula: str = "",
        clause: str = "",
        **terms: Any,
    ) -> T:
        """Write a line of working and hand its value back.

        `terms` are the values of the formula's symbols, each an array or `(array, quantity)`. Those that would cost
        time come from `more`, a function of the row that is called only if the working is shown.
        """
        # Step(...) itself takes three times as long, which shows in a call of one row.
        self.steps.append(tuple.__new__(Step, (symbol, name, value, quantity, formula, clause, terms, self._place)))
        return value

    def refuse(self, where: "Mask | bool", message: str, /, *, code: str = OUTSIDE, **shown: Shown) -> None:
        """Give an error in the rows `where`; a row keeps its first error. The others go on.

        `message` names the argument, its value, the limit and the remedy, with `{fields}` from
        `shown`. In a record of one row `where` may have any length, such as one for each storey.
        """
        if where is not False and np.count_nonzero(where):
            finding = self._finding(where, code, message, shown)
            self.refusals.append(finding)
            self._refused[finding.rows] = True
            if self._refused.all():
                raise AllRefused

    def note(self, where: "Mask | bool", message: str, /, **shown: Shown) -> None:
        """Remark in the working on the rows `where`, such as a value outside the code's own scope."""
        if np.count_nonzero(where):
            self.notes.append(self._finding(where, "", message, shown))

    @contextmanager
    def needed_in(self, where: Mask) -> Iterator[None]:
        """Around provisions that only some rows need: if the code lacks one, those rows alone are refused."""
        try:
            yield
        except InputError as error:
            self.refuse(where, "{cause}", code=error.code, cause=str(error))

    @property
    def refused(self) -> Mask:
        """The rows refused so far. Their values mean nothing, so a loop need not wait for them."""
        return self._refused if self._index is None else self._refused[self._index]

    def part(self, rows: Array) -> "Record":
        """This record, for a calculation on the rows with these indices alone."""
        part = Record.__new__(Record)
        part.__dict__.update(self.__dict__)
        part.rows = len(rows)
        part._index = rows if self._index is None else self._index[rows]
        part._place = part._index, *self._place[1:]
        return part

    def towards(self, check: str) -> "Record":
        """This record, for steps that belong to a later check than the next: that with this name or subject."""
        marked = Record.__new__(Record)
        marked.__dict__.update(self.__dict__, _place=(*self._place[:2], check))
        return marked

    def silent(self) -> "Record":
        """This record's refusals without its working, for repeated steps that would crowd it."""
        silent = Record.__new__(Record)
        silent.__dict__.update(self.__dict__, steps=[], notes=[])
        return silent

    def trial(self, rows: int | None = None) -> "Record":
        """A separate record for trial values: its refusals only mark `refused`, and never stop it."""
        rows = self.rows if rows is None else rows
        # The spare row is never refused, so AllRefused is never raised.
        trial = Record(self.basis, rows + 1).part(np.arange(rows))
        trial._place = None, rows, self._place[2]
        return trial

    def attempt(self, rows: int) -> "Record":
        """A `trial` whose steps go into this record's working."""
        attempt = self.trial(rows)
        attempt.steps = self.steps
        return attempt

    def _finding(self, where: "Mask | bool", code: str, message: str, shown: dict[str, Shown]) -> Finding:
        if self.rows == 1:
            places, rows = np.flatnonzero(where)[:1], np.zeros(1, dtype=int)
        else:
            places = rows = np.flatnonzero(np.broadcast_to(where, self.rows))
        units = self.basis.units

        def describe(k: int) -> str:
            fields = {name: _show(value, int(places[k]), units) for name, value in shown.items()}
            return message.format(**fields) if fields else message

        return Finding(rows if self._index is None else self._index[rows], code, describe)


def _show(shown: Shown, place: int, units: str) -> str:
    values, quantity = shown if isinstance(shown, tuple) else (shown, None)
    flat = np.ravel(values)
    value = flat[place if flat.size > 1 else 0]
    if quantity is not None:
        return str(quantity.show(float(value), units))
    return figure(value) if isinstance(value, float) else str(value)

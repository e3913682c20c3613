"""Kinds of argument. Each turns what a cell holds into what a calculation takes."""

import copy
import math
import re
from collections.abc import Callable, Mapping
from numbers import Real
from typing import Any, Self

import numpy as np

from rcxl.catalogue.cells import ERROR_CODES, CellError, is_blank, is_zero
from rcxl.codes.words import concrete_words, read_basis
from rcxl.core.arrays import SLACK, Array
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError, quoted
from rcxl.core.numbers import read_measure, tidy
from rcxl.core.quantities import RATIO, SYSTEMS, TEXT, Quantity, figure


class Argument:
    """A named argument. A range in its place gives a result for each cell, unless it is `whole`."""

    quantity: Quantity = TEXT
    #: The range is one value (a list of storeys, an outline), not a value for each row.
    whole = False
    #: The calculation takes floats; otherwise objects.
    numeric = False
    #: A lone 0 is read as any other number, though the argument is optional; see `Number.keeping_zero`.
    keeps_zero = False
    #: Sentences that end its description, such as what a blank means.
    remark = ""

    def __init__(self, name: str, help: str) -> None:
        self.name = name
        self.help = help
        self.required = True
        self.default: Any = None

    def but(self, name: str = "", help: str = "", **changes: Any) -> Self:
        """The same argument under another name, help or limits (`low=`, `high=`)."""
        other = copy.copy(self)
        vars(other).update(changes, name=name or self.name, help=help or self.help)
        return other

    def optional(self, default: Any = None) -> Self:
        """The same argument, `default` (in working units) when blank, omitted or a meaningless 0.

        With no default a number arrives as NaN, and anything else as None.
        """
        return self.but(required=False, default=default)

    @property
    def description(self) -> str:
        """What a function wizard shows: the help with what the argument takes, and any remark."""
        return ". ".join(filter(None, (self.help_with_values, self.remark)))

    @property
    def help_with_values(self) -> str:
        """The help with the units of each system."""
        units = dict.fromkeys(self.quantity.labels)
        return f"{self.help} ({', '.join(units)})" if any(units) else self.help

    @property
    def none_is_zero(self) -> bool:
        """Whether the word "none" stands for a 0, which a bare 0 cannot, as it may be a blank."""
        return False

    @property
    def zero_is_blank(self) -> bool:
        """Whether a lone 0 is read as a blank, since some hosts send a blank so."""
        return not self.required and not self.keeps_zero

    def under(self, basis: Basis) -> "Argument":
        """The argument as a basis has it, for one whose unit depends on the code."""
        return self

    def read(self, cell: Any, basis: Basis) -> Any:
        """One cell's value for the calculation. Raises InputError."""
        if cell is None:
            return self.absent()
        if type(cell) is str and cell[:1].isalnum():
            return self.convert(cell, basis)
        if isinstance(cell, str) and cell in ERROR_CODES:
            cell = CellError(cell)
        if isinstance(cell, CellError):
            raise InputError(f"{self.name} is the error {cell.code}: mend the cell that it comes from", cell.code)
        if is_blank(cell) or (self.zero_is_blank and is_zero(cell)):
            return self.absent()
        if isinstance(cell, float | np.floating) and math.isnan(cell):
            raise InputError(f"{self.name} is not a number (NaN): mend the value that it comes from", OUTSIDE)
        return self.convert(cell, basis)

    def absent(self) -> Any:
        if self.required:
            raise InputError(f"{self.name} is blank; it is required: {self.help}")
        return self.default

    def convert(self, cell: Any, basis: Basis) -> Any:
        """The value of a cell that is neither blank nor an error."""
        raise NotImplementedError

    def parsed(self, parse: Callable[..., Any], *what: Any) -> Any:
        """Run a parser, putting this argument's name before its complaint."""
        try:
            return parse(*what)
        except InputError as error:
            raise InputError(f"{self.name}: {error}", error.code) from None


class Number(Argument):
    """A quantity between `low` and `high`, in working units.

    `usual` is the everyday range, for guessing which unit a refused value was meant in. `words`
    stand for numbers ("pinned": inf). `text(cell, units)` reads other text, such as grades, or gives None.
    """

    numeric = True

    def __init__(
        self,
        name: str,
        help: str,
        quantity: Quantity,
        low: float,
        high: float,
        *,
        usual: tuple[float, float] | None = None,
        integer: bool = False,
        words: Mapping[str, float] | None = None,
        text: Callable[[str, str], float | None] | None = None,
    ) -> None:
        super().__init__(name, help)
        self.quantity, self.low, self.high, self.usual = quantity, low, high, usual
        self.integer, self.words, self.text = integer, words or {}, text

    def optional(self, default: Any = None) -> Self:
        if self.low <= 0 <= self.high and default != 0 and not self.keeps_zero:
            raise TypeError(f"{self.name}: hosts send a blank as 0, so 0 must be the default, out of range, or kept")
        return super().optional(math.nan if default is None else float(default))

    def keeping_zero(self) -> Self:
        """The same argument, of which a 0 is never a blank: it is a value if it is in range, and otherwise refused.

        LibreOffice sends a blank cell as 0, so a 0 that is in range must be no milder than a blank.
        """
        return self.but(keeps_zero=True)

    @property
    def none_is_zero(self) -> bool:
        return self.words.get("none") == 0

    def accepts(self, value: Any) -> Any:
        """Whether values in working units are in range."""
        inside = (value >= self.low - SLACK * abs(self.low)) & (value <= self.high + SLACK * abs(self.high))
        return inside & (value % 1 == 0) if self.integer else inside

    def read(self, cell: Any, basis: Basis) -> Any:
        if type(cell) is float or (type(cell) is int and abs(cell) < 1e300):
            value = cell * self.quantity.factor(basis.units)
            if (self.low <= value <= self.high and not self.integer) or self.accepts(value):
                return value
        return self.absent() if cell is None else super().read(cell, basis)

    def convert(self, cell: Any, basis: Basis) -> float:
        if isinstance(cell, str):
            word = tidy(cell).lower()
            if word in self.words:
                return self.words[word]
            value = self.parsed(read_measure, cell, self.quantity, basis.units)
            if value is None and self.text:
                value = self.parsed(self.text, cell, basis.units)
            if value is None:
                raise InputError(f"{self.name} = {quoted(cell)} cannot be read. It takes: {self.description}")
            if value == 0 and self.zero_is_blank:
                return float(self.default)
        elif isinstance(cell, bool | np.bool_) or not (isinstance(cell, Real) or hasattr(cell, "as_integer_ratio")):
            raise InputError(f"{self.name} = {quoted(cell)} is not a number. It takes: {self.description}")
        else:
            try:
                value = float(cell) * self.quantity.factor(basis.units)
            except OverflowError:
                value = math.inf
        if not self.accepts(value):
            raise InputError(self._complaint(value, basis.units), OUTSIDE)
        return float(value)

    def limits(self, system: str) -> str:
        """The valid range in a system's units."""
        return f"{figure(self.low / self.quantity.factor(system))} to {self.quantity.show(self.high, system)}"

    def _complaint(self, value: float, system: str) -> str:
        given = f"{self.name} = {self.quantity.show(value, system)}"
        if self.low <= value <= self.high:
            return f"{given} is not a whole number"
        return f"{given} is outside {self.limits(system)}{self._likely_cause(value, system)}"

    def _likely_cause(self, value: float, system: str) -> str:
        if value < 0 <= self.low:
            return "; give it without a sign"
        if self.usual is None:
            return ""
        typed, own = value / self.quantity.factor(system), self.quantity.unit(system)
        advice = {self.quantity.unit(other): other for other in reversed(SYSTEMS)}
        for unit in (*self.quantity.labels, *self.quantity.sizes):
            if unit != own and self.usual[0] <= typed * self.quantity.sizes[unit] <= self.usual[1]:
                if unit not in advice:
                    return f"; {figure(typed)} looks like {unit}: give it {f'in {own}' if own else 'as a fraction'}"
                remedy = f"add {advice[unit]} to code" if system == "SI" else f"put {advice[unit]} for {system} in code"
                return f"; {figure(typed)} looks like {unit}: {remedy}"
        return ""


def ratio(name: str, help: str, low: float, high: float, **more: Any) -> Number:
    """A number without a unit."""
    return Number(name, help, RATIO, low, high, **more)


def count(name: str, help: str, low: int, high: int) -> Number:
    """A whole number."""
    return Number(name, help, RATIO, low, high, integer=True)


class Choice(Argument):
    """One of some words, in any case. The calculation gets the word as it is spelled here."""

    def __init__(self, name: str, help: str, *words: str, aliases: Mapping[str, str] | None = None) -> None:
        super().__init__(name, help)
        self.words = words
        self._spellings = {_spelling(word): word for word in words}
        self._spellings |= {_spelling(alias): word for alias, word in (aliases or {}).items()}

    @property
    def help_with_values(self) -> str:
        """The help with the words to choose from."""
        return f"{self.help}: {', '.join(self.words)}"

    def convert(self, cell: Any, basis: Basis) -> str:
        if type(cell) is str and cell in self.words:
            return cell
        word = self._spellings.get(_spelling(f"{cell:g}" if isinstance(cell, float) else str(cell)))
        if word is None:
            raise InputError(f"{self.name} = {quoted(cell)} is not one of {', '.join(self.words)}")
        return word


def _spelling(word: str) -> str:
    return re.sub(r"[\s_]|(?<=.)-", "", tidy(word).lower())


class Parsed(Argument):
    """Text that `parse(text, basis)` turns into an object, or refuses with an InputError."""

    def __init__(self, name: str, help: str, parse: Callable[[str, Basis], Any]) -> None:
        super().__init__(name, help)
        self.parse = parse

    def convert(self, cell: Any, basis: Basis) -> Any:
        if not isinstance(cell, str):
            raise InputError(f"{self.name} = {quoted(cell)} is not text. It takes: {self.help}")
        return self.parsed(self.parse, cell, basis)


class Code(Argument):
    """The design basis. It reaches the calculation as `rec.basis`, not as a parameter.

    Required, it must name a standard. Optional, `default` is the word of the standard when none is named.
    """

    def optional(self, default: Any = "") -> Self:
        return super().optional(default)

    def absent(self) -> Basis:
        return self.convert("", Basis())

    def convert(self, cell: Any, basis: Basis) -> Basis:
        if not isinstance(cell, str):
            raise InputError(f'code = {quoted(cell)} is not text such as "TS500": check the order of the arguments')
        found = read_basis(cell, self.default or "")
        if self.required and found.concrete is None:
            raise InputError(f"code names no standard: give {concrete_words()}")
        return found


class Raw(Argument):
    """A cell or range handed over as it came, errors included."""

    whole = True

    def read(self, cell: Any, basis: Basis) -> Any:
        return cell


def column_of(argument: Argument, values: list[Any]) -> Array:
    """Values that `argument` has read, as the array that a calculation takes."""
    return np.array(values, dtype=float) if argument.numeric else np.fromiter(values, object, len(values))

"""The kinds of column in a table."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import NamedTuple

from rcxl.books.kit import style
from rcxl.books.kit.entries import Entry
from rcxl.books.kit.workings import Array
from rcxl.core.quantities import RATIO, TEXT, Quantity


@dataclass
class TableColumn:
    """`span` is its width in grid columns. Tables without inputs are widened to fill the page.

    Text that may `wrap` has two small lines.
    """

    name: str
    title: str
    _: KW_ONLY
    span: int = 1
    digits: style.Digits = None
    wrap: bool = False
    #: It lists what is missing, and is amber where it holds anything.
    amber: bool = False


@dataclass
class Input(TableColumn):
    """A column to type in, with the limits of `Sheet.input`; `options` makes it a drop-down.

    An `extra` one lies outside the range that the table's name covers.
    """

    quantity: Quantity | str = RATIO
    values: Sequence[float | str | None] = ()
    _: KW_ONLY
    low: float | str | None = 0
    high: float | str | None = None
    positive: bool = False
    integer: bool = False
    optional: bool = False
    text: bool = False
    options: Sequence[str | float] = ()
    hint: str = ""
    extra: bool = False

    @property
    def entry(self) -> Entry:
        text = self.text or self.quantity is TEXT or any(isinstance(value, str) for value in self.values)
        return Entry(text, self.low, self.high, self.positive, self.integer, self.optional, self.options)


@dataclass
class Calc(TableColumn):
    """A formula for each used row."""

    formula: str
    quantity: Quantity | str = RATIO


@dataclass
class Taken(TableColumn):
    """Column `index` (from 1) of an array."""

    array: Array
    index: int
    quantity: Quantity | str = RATIO


class Scope(NamedTuple):
    """The ranges that hold each member's name, governing check, ratio, omissions, † clauses and what is missing."""

    names: str
    governs: str
    ratios: str
    not_checked: str
    unconfirmed: str
    missing: str
    noun: str = ""


@dataclass
class CheckColumn(TableColumn):
    """OK in each used row where `condition` is true. `ratio` names the column of utilisations, for the report.

    A column of members' verdicts has their `scope`.
    """

    condition: str
    _: KW_ONLY
    clause: str = ""
    applies: str = ""
    ratio: str = ""
    description: str = ""
    scope: Scope | None = None

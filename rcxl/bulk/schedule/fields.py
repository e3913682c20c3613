"""The columns of a schedule: those that are read, those that are calculated, and the loads."""

from collections.abc import Callable
from typing import NamedTuple

from rcxl.catalogue.arguments import Argument, Number
from rcxl.core.arrays import Array
from rcxl.core.quantities import RATIO, Quantity
from rcxl.tables.headers import Field


class Input(NamedTuple):
    """A column of the schedule, read as the catalogue reads `argument`. A `load` differs from case to case.

    A `shorthand` only stands for other inputs, as a size of "300x600" does, and is not in the results.
    """

    argument: Argument
    aliases: str = ""
    load: bool = False
    shorthand: bool = False

    @property
    def key(self) -> str:
        return self.argument.name

    @property
    def field(self) -> Field:
        return Field(self.key, self.aliases, self.argument.quantity)

    @property
    def numeric(self) -> bool:
        """Whether it is always a number, and so 0 when blank. Grades and callouts stay as they were typed."""
        return isinstance(self.argument, Number) and self.argument.text is None and not self.argument.words


class Step(NamedTuple):
    """A calculated column. With a `check` it is a ratio that must not exceed 1.

    A `limit` of the code, such as the least steel, counts towards a member's ratio only when it is broken.
    `refusal` is what governs where its formula finds the member too small.
    """

    key: str
    formula: str
    quantity: Quantity = RATIO
    check: str = ""
    limit: bool = False
    refusal: str = ""


class Demands(NamedTuple):
    """A row for each set of loads to check: its member, and the loads in the units of the code."""

    member: Array
    loads: dict[str, Array]
    #: The name of a row's case, given the key of the step that governs.
    case: Callable[[int, str], str]

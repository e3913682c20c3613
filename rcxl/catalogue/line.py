"""A row of working, as RC_EXPLAIN and the reports show it."""

from dataclasses import dataclass, replace
from typing import Any

_COLUMNS = ("step", "formula", "value", "unit", "clause")


@dataclass(frozen=True)
class Line(tuple[Any, ...]):
    """A row of working. Besides steps there are rows named Basis, Note, Result, Error and "Row n".

    A step reads `symbol = formula = numbers = value unit`. Its `step` is its name and symbol: "Flexural rigidity, EI".
    A check's group opens with a heading and closes with the row "Demand against limit", whose `numbers` compares the
    two and whose `value` is their ratio. A line unpacks as its first five fields; read the rest by name.
    """

    step: str
    formula: str = ""
    value: float | str = ""
    unit: str = ""
    clause: str = ""
    #: The formula with the numbers and units in it; empty if it has none. It may go on with its conditions after
    #: "; ". A step that is solved for has "solved: " and its equilibrium.
    numbers: str = ""
    symbol: str = ""
    #: Opens a group: `step` is the check's name as in the table, and `formula` its governing case.
    heading: bool = False

    def __new__(cls, *fields: Any, **named: Any) -> "Line":
        line = dict.fromkeys(_COLUMNS, "") | dict(zip(_COLUMNS, fields, strict=False)) | named
        return super().__new__(cls, (line[name] for name in _COLUMNS))

    def __getnewargs__(self) -> tuple[Any, ...]:
        return tuple(self)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def _replace(self, **changes: Any) -> "Line":
        return replace(self, **changes)

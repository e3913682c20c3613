"""RC_EXPLAIN: the working of any function."""

import textwrap
from collections.abc import Sequence
from typing import Any

from rcxl.catalogue.arguments import Parsed, Raw
from rcxl.catalogue.cells import is_blank
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.working import LONGEST_TEXT, Line, working
from rcxl.core.arrays import Array
from rcxl.core.record import Column, Record, Table
from rcxl.functions import find

MOST_ARGUMENTS = 50


@worksheet(
    Parsed("name", 'Name of the function, such as "RC_MR"', lambda text, _: find(text)),
    *(Raw(f"arg_{k}", f"Argument {k} of that function").optional() for k in range(1, MOST_ARGUMENTS + 1)),
    result=TABLE,
    category="Working",
    example='RC_EXPLAIN("RC_MR", 250, 460, "3Ø18", "C25", "S420", "TS500")',
)
def RC_EXPLAIN(rec: Record, name: Array, *arguments: Any) -> Table:
    """The working of any function as a table of step, formula, value, unit, clause and numbers, or why it fails.

    Give the function's name, then the same arguments that it takes. The last column is the formula with the
    numbers and units in it. A member's check is worked check by check, each under its governing case. Of a call on
    ranges the first 20 rows are worked, and later errors are listed. A clause marked † is one that rcxl's authors
    could not confirm against a source.
    """
    function = name[0]
    lines = []
    for line in working(function, without_trailing_blanks(arguments)):
        lines += _wrapped_to_cells(line)
    return [
        Column("step", [line.step for line in lines]),
        Column("formula", [line.formula for line in lines]),
        Column("value", [line.value for line in lines]),
        Column("unit", [line.unit for line in lines]),
        Column("clause", [line.clause for line in lines]),
        Column("numbers", [line.numbers for line in lines]),
    ]


def without_trailing_blanks(arguments: Sequence[Any]) -> list[Any]:
    """The arguments up to the last that is not blank: those that are meant for the named function."""
    given = list(arguments)
    while given and is_blank(given[-1]):
        given.pop()
    return given


def _wrapped_to_cells(line: Line) -> list[Line]:
    """A line of working, with numbers that are too long for one cell carried on in lines of their own."""
    first, *rest = textwrap.wrap(line.numbers, LONGEST_TEXT) or [""]
    continuations = [Line("", numbers=numbers) for numbers in rest]
    return [line._replace(numbers=first), *continuations]

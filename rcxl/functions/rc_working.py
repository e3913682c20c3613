"""RC_EXPLAIN: the working of any function."""

from typing import Any

from rcxl.catalogue.arguments import Parsed, Raw
from rcxl.catalogue.cells import is_blank
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.working import working
from rcxl.core.arrays import Array
from rcxl.core.record import Column, Record, Table
from rcxl.functions import find

MOST_ARGUMENTS = 40


@worksheet(
    Parsed("name", 'Name of the function, such as "RC_MR"', lambda text, _: find(text)),
    *(Raw(f"arg_{k}", f"Argument {k} of that function").optional() for k in range(1, MOST_ARGUMENTS + 1)),
    result=TABLE,
    category="Working",
    example='RC_EXPLAIN("RC_MR", 250, 460, "3Ø18", "C25", "S420", "TS500")',
)
def RC_EXPLAIN(rec: Record, name: Array, *arguments: Any) -> Table:
    """The working of any function as a table of step, formula, value, unit and clause, or the reason for its error.

    Give the function's name, then the same arguments that it takes. Of a call on ranges the first
    20 rows are worked, and later errors are listed. A clause marked † is one that rcxl's authors
    could not confirm against a source.
    """
    given = list(arguments)
    while given and is_blank(given[-1]):
        given.pop()
    lines = working(name[0], given)
    fields = "step", "formula", "value", "unit", "clause"
    return [Column(field, [getattr(line, field) for line in lines]) for field in fields]

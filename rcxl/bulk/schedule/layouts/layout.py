"""The calculated columns of a kind's results, and the call of its check that --live writes."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rcxl.core.quantities import RATIO, Quantity
from rcxl.functions import find
from rcxl.kinds.columns import NamedColumn
from rcxl.kinds.row_rules import RowRules
from rcxl.members.checks.check import CheckType


class Calculated(NamedTuple):
    """A calculated column. One that is `judged` has its values from the member check, and its formula gives the same.

    With a `check` it shows the largest ratio of that type, which is 0 where the load `under` is.
    """

    key: str
    formula: str
    quantity: Quantity = RATIO
    judged: bool = False
    check: CheckType | None = None
    under: str = ""


@dataclass(frozen=True)
class ResultLayout:
    """What the results of one kind show beside their verdicts and inputs."""

    rules: RowRules[Any]
    #: The call of its _CHECK function on a row of the results.
    call: str
    calculated: Sequence[Calculated]
    #: The inputs that go on the printed page. The rest follow them, off it.
    printed: Collection[str]
    #: The inputs that are in the results even if they are all blank.
    always: Sequence[str] = ()
    #: The inputs that hold longitudinal steel, and the one that holds the member's length.
    steel: Sequence[str] = ()
    length: str = ""
    #: Its kind of check, where it has no `length`.
    scope: str = "member"
    #: By the check that governs, the inputs whose choice could have made it pass.
    chosen_for: Mapping[str, Collection[str]] = field(default_factory=dict)


def row_call(function: str, /, **arguments: str | float) -> str:
    """The formula of a call, from its arguments by name. Each is an expression in the keys of the columns."""
    declared = find(function)
    if any(argument.name == "code" for argument in declared.arguments):
        arguments = {"code": "code", **arguments}
    texts = ['""' if value is None else str(value) for value in declared.in_order(arguments)]
    return f"{function}({', '.join(texts)})"


def member_call(rules: RowRules[Any], function: str = "", /, **stated: str) -> str:
    """A call with the arguments of a kind's check: each from its column, unless it is `stated` otherwise."""
    columns = {column.key: column for column in rules.columns}
    arguments = {}
    for item in rules.kind.inputs.listed("check"):
        if item.key in columns:
            arguments[item.name] = _as_argument(columns[item.key])
    return row_call(function or f"{rules.kind.prefix}_CHECK", **arguments | stated)


def _as_argument(column: NamedColumn) -> str:
    """A column as an argument. Where a 0 is not a blank, a blank goes as empty text, which no host turns into a 0."""
    if column.nought:
        return nought_as_none(column.key)
    if column.argument.keeps_zero:
        return f'IF({column.key}="", "", {column.key})'
    return column.key


def utilisation_or_blank(check_call: str, **arguments: str) -> str:
    """The formula of the largest ratio in the table that a call gives, which is blank where there is none."""
    return f'IFERROR({row_call("RC_UTILISATION", checks=check_call, **arguments)}, "")'


def ratio_column(check_call: str, key: str, check: CheckType, under: str = "") -> Calculated:
    """The column with the ratio of one check in the table that a call gives. Its type may be that of `anywhere`."""
    name = check.name if check.is_anywhere else check.title
    formula = utilisation_or_blank(check_call, check=f'"{name}"')
    if under:
        formula = f"IF({under}=0, 0, {formula})"
    return Calculated(key, formula, judged=True, check=check, under=under)


def nought_as_none(key: str) -> str:
    """A column in which a 0 is an answer, as an argument."""
    return f'IF({key}="", "", IF({key}=0, "none", {key}))'

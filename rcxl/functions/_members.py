"""The worksheet functions of a kind of member, made from its declaration."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Argument, Code, Number
from rcxl.catalogue.function import TABLE, Function
from rcxl.catalogue.inputs import Free, MemberInput, Purpose
from rcxl.catalogue.spread import Entries
from rcxl.core.arrays import Array
from rcxl.core.errors import UNREADABLE
from rcxl.core.record import Column, Record, Table
from rcxl.functions._checks import check_table
from rcxl.kinds.kind import Kind, Members
from rcxl.members.checks.outline import show_checks
from rcxl.members.checks.verdict import Verdict, verdicts
from rcxl.structures.verdicts import clipped, governing_columns, missing_column, not_checked_column, unconfirmed_column


class Nested(str):
    """In an example, a formula such as a call of SEC_RECT, where a plain str is text."""


def member_function(
    kind: Kind[Members], purpose: Purpose, *, category: str, example: Mapping[str, Any], remembered: bool = True
) -> Callable[[Callable[[Record, Members], Table]], Function]:
    """Declare a function that takes the arguments of a kind's _CHECK or _DESIGN function, and gives a table.

    The decorated function gets the record and one member's inputs. `example` has the arguments of a call, by name.
    """
    arguments = kind.inputs.arguments(purpose)
    items = [kind.inputs.declared[argument.name] for argument in arguments if not isinstance(argument, Code)]

    def declare(calculate: Callable[[Record, Members], Table]) -> Function:
        def from_arguments(rec: Record, *given: Any) -> Table:
            values, count = _spread(rec, items, given)
            return calculate(rec, kind.inputs(rec.basis, np.zeros(count, dtype=int), **values))

        from_arguments.__name__ = calculate.__name__
        from_arguments.__doc__ = calculate.__doc__
        formula = _example_call(calculate.__name__, arguments, example)
        return Function(from_arguments, tuple(arguments), TABLE, category, formula, remembered)

    return declare


def tabulate_checks(rec: Record, kind: Kind[Members], inputs: Members) -> Table:
    """The table of one member's checks."""
    return check_table(rec, kind.check(rec, inputs), kind.cases(inputs))


def designed(rec: Record, kind: Kind[Members], inputs: Members) -> Members:
    """One member with all that it leaves blank chosen."""
    assert kind.design is not None
    return kind.design(rec, inputs, Free.where_blank(inputs))


def chosen_columns(rec: Record, chosen: Members, *names: str, none: str = "") -> Table:
    """A design's columns for some inputs, or else for all that can be designed. `none` stands for no steel."""
    items = [chosen.declared[name] for name in names] or [item for item in chosen.declared.values() if item.designed]
    table = []
    for item in items:
        cells = item.shown(getattr(chosen, item.name), rec.basis.units)
        if isinstance(item.argument, Number):
            table.append(Column(item.designed, cells, item.argument.quantity))
        else:
            table.append(Column(item.designed, [cell or none for cell in cells]))
    return table


def verdict_columns(rec: Record, kind: Kind[Members], chosen: Members, rows: int = 1) -> Table:
    """The last columns of a design, with the verdict of its member. Its checks become the record's working."""
    (verdict,) = verdicts(show_checks(rec, kind.check(rec, chosen), kind.cases(chosen)))
    return [Column("Check", [clipped(verdict.word)] * rows), *design_scope(verdict, rows)]


def design_scope(verdict: Verdict, rows: int = 1) -> Table:
    """The columns that say what governs a design, what it rests on, what is missing and all that was not checked."""
    repeated = [verdict] * rows
    return [
        *governing_columns(repeated),
        unconfirmed_column(repeated),
        missing_column(repeated),
        not_checked_column(repeated),
    ]


def _spread(rec: Record, items: Sequence[MemberInput], given: Sequence[Any]) -> tuple[dict[str, Array], int]:
    """The values that were given, each with an element for each entry of the longest list; and that number.

    A list whose entries may be blank is filled up with blanks. One that is a single value of the member, such as a
    slab's spans, becomes a row.
    """
    named = [(item, value) for item, value in zip(items, given, strict=True) if value is not None]
    count = max((len(value) for item, value in named if item.per), default=1)
    values = {}
    for item, value in named:
        if item.argument.whole:
            value = value[None]
        elif isinstance(value, Entries) and not value.single[0] and len(value) < count:
            message = f"{item.name} has {len(value)} entries where another list has {count}: "
            message += "give one for each, or one for all"
            rec.refuse(item.argument.required, message, code=UNREADABLE)
            value = np.concatenate([value, item.blanks(count - len(value))])
        value = np.asarray(value)
        values[item.name] = value if len(value) == count else value.repeat(count, axis=0)
    return values, count


def _example_call(name: str, arguments: Sequence[Argument], example: Mapping[str, Any]) -> str:
    """The formula that gives a function these arguments."""
    names = [argument.name for argument in arguments]
    last = max(names.index(given) for given in example)
    return f"{name}({', '.join(_typed(example.get(argument)) for argument in names[: last + 1])})"


def _typed(value: Any) -> str:
    """A value as it is typed in a formula."""
    if value is None:
        return ""
    if isinstance(value, list):
        return "{" + ", ".join(map(_typed, value)) + "}"
    if isinstance(value, str) and not isinstance(value, Nested):
        return f'"{value}"'
    return str(value)

"""The page of each kind of member's inputs, from its declaration."""

from typing import Any

from rcxl.books.reference.markdown import escaped, page, table
from rcxl.catalogue.inputs import MemberInput
from rcxl.kinds.registry import ROW_RULES
from rcxl.kinds.row_rules import RowRules

_INTRODUCTION = (
    "An input has one name as a function's argument and after `--set` on a [template](templates.md). A template starts "
    "with an example's values, and not with blanks. Its page says which inputs it works out from others, such as a "
    "column's N from the frame's loads, and which words it takes by a drop-down or as 0. A [schedule](schedules.md) "
    "takes an input under the headers shown, and may have shorthands besides. Units are those of SI; "
    "[other systems](conventions.md) have their own."
)


def pages() -> dict[str, str]:
    """Write the page, by its path within the manual."""
    parts = [part for rules in ROW_RULES.values() for part in _section_of(rules)]
    return {"inputs.md": page("The inputs of each kind of member", _INTRODUCTION, *parts)}


def _section_of(rules: RowRules[Any]) -> list[str]:
    """Write a kind's heading, where its inputs are taken, and their table."""
    kind = rules.kind
    functions = f"`{kind.prefix}_CHECK`"
    if kind.design:
        functions += f", `{kind.prefix}_DESIGN`"
    rows = [_row_of(item, rules) for item in kind.inputs.declared.values()]
    return [
        f"## {kind.noun.capitalize()}s",
        f"{functions} and `rcxl schedule --kind {rules.name}`. Inputs in bold are required.",
        table(("Input", "Unit", "Meaning", "Headers in a schedule"), rows),
    ]


def _row_of(item: MemberInput, rules: RowRules[Any]) -> list[str]:
    """Write one input's row."""
    name = f"**`{item.name}`**" if item.is_required else f"`{item.name}`"
    meaning = escaped(". ".join(filter(None, (item.argument.help, item.meanings))))
    if item.only:
        meaning += f". Only `{rules.kind.prefix}_{item.only.upper()}` takes it"
    headers = "None"
    for column in rules.columns:
        if column.key == item.key:
            headers = ", ".join(filter(None, (f"`{column.key}`", escaped(column.aliases))))
    return [name, item.argument.quantity.unit("SI"), meaning, headers]

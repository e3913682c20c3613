"""Formulas without the branches that a schedule never takes, so that they stay short enough to read in a cell."""

from collections.abc import Mapping, Sequence

from rcxl.bulk.schedule.formulas import OPERATORS, parsed
from rcxl.bulk.schedule.layouts.layout import Calculated
from rcxl.core.syntax import Node, text_of
from rcxl.functions import lookup


def trimmed(steps: Sequence[Calculated], fixed: Mapping[str, float | str]) -> list[Calculated]:
    """The steps with `fixed` values for some inputs. A step that comes to a constant or to another column goes."""
    known = {key: _constant(value) for key, value in fixed.items()}
    kept = []
    for step in steps:
        node = _folded(parsed(step.formula), known)
        if node.parts:
            kept.append(step._replace(formula=text_of(node)))
        else:
            known[step.key] = node
    return kept


def _constant(value: float | str) -> Node:
    return Node("text", value) if isinstance(value, str) else Node("number", f"{value:g}")


def _value(node: Node) -> float | str | None:
    """A constant's value; None for any other node."""
    return float(node.text) if node.kind == "number" else node.text if node.kind == "text" else None


def _folded(node: Node, known: Mapping[str, Node]) -> Node:
    if node.kind == "reference":
        return known.get(node.text, node)
    parts = [_folded(part, known) for part in node.parts]
    values = list(map(_value, parts))
    if node.kind == "infix" and None not in values and node.text not in ("/", "&"):
        return _constant(OPERATORS[node.text](*values))
    if node.kind == "infix" and node.text == "+" and 0 in values:
        return parts[values[0] == 0]
    if node.kind == "call" and node.text == "IF" and values[0] is not None:
        return parts[1] if values[0] else parts[2]
    if node.kind == "call" and node.text == "IF" and parts[1] == parts[2]:
        return parts[1]
    if node.kind == "call" and (function := lookup(node.text)):
        # An rcxl function takes a 0 or "" as it does an argument that is left out.
        while parts and not function.arguments[len(parts) - 1].required and _value(parts[-1]) in (0, ""):
            parts.pop()
    return node._replace(parts=tuple(parts))

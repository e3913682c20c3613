"""Formulas without the branches that a schedule never takes, so that they stay short enough to read in a cell."""

from collections.abc import Mapping, Sequence

from rcxl.bulk.schedule.formulas import OPERATORS, formula_tree
from rcxl.bulk.schedule.layouts.layout import Calculated
from rcxl.core.syntax import Node, text_of
from rcxl.functions import lookup


def trimmed(steps: Sequence[Calculated], fixed: Mapping[str, float | str]) -> list[Calculated]:
    """The steps with `fixed` values for some inputs. A step that comes to a constant or to another column goes."""
    known = {key: _constant(value) for key, value in fixed.items()}
    kept = []
    for step in steps:
        node = _simplified(formula_tree(step.formula), known)
        if node.parts:
            kept.append(step._replace(formula=text_of(node)))
        else:
            known[step.key] = node
    return kept


def _constant(value: float | str) -> Node:
    """A text or a number as a part of a formula."""
    return Node("text", value) if isinstance(value, str) else Node("number", f"{value:g}")


def _value_of(node: Node) -> float | str | None:
    """A constant's value; None for any other node."""
    if node.kind == "number":
        return float(node.text)
    if node.kind == "text":
        return node.text
    return None


def _simplified(node: Node, known: Mapping[str, Node]) -> Node:
    """A part of a formula with the `known` columns put in, and with what then follows worked out."""
    if node.kind == "reference":
        return known.get(node.text, node)
    node = node._replace(parts=tuple(_simplified(part, known) for part in node.parts))
    if node.kind == "infix":
        return _simplified_operation(node)
    if node.kind == "call" and node.text == "IF":
        return _simplified_if(node)
    if node.kind == "call":
        return _without_last_blanks(node)
    return node


def _simplified_operation(operation: Node) -> Node:
    """Work out an operation on two constants, and drop a 0 that is added."""
    left, right = operation.parts
    first = _value_of(left)
    second = _value_of(right)
    if first is not None and second is not None and operation.text not in ("/", "&"):
        return _constant(OPERATORS[operation.text](first, second))
    if operation.text == "+" and first == 0:
        return right
    if operation.text == "+" and second == 0:
        return left
    return operation


def _simplified_if(call: Node) -> Node:
    """Keep one branch of an IF whose test is a constant, or whose branches are the same."""
    test, if_true, if_false = call.parts
    outcome = _value_of(test)
    if outcome is not None:
        return if_true if outcome else if_false
    return if_true if if_true == if_false else call


def _without_last_blanks(call: Node) -> Node:
    """Drop the last arguments of an rcxl function that are 0 or "", which it takes as left out."""
    function = lookup(call.text)
    if function is None:
        return call
    parts = list(call.parts)
    while parts and not function.arguments[len(parts) - 1].required and _value_of(parts[-1]) in (0, ""):
        parts.pop()
    return call._replace(parts=tuple(parts))

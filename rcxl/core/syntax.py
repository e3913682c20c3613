"""The one parser of formulas: those of workbooks, of `rcxl eval` and of schedules.

formualizer's own tree does not tell the error #N/A from the text "#N/A", so this one is built from its tokens.
"""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from rcxl.core.errors import quoted
from rcxl.core.saved_names import plain_name


class NotComputable(Exception):
    """A formula that cannot be calculated here. The message says why."""


class Node(NamedTuple):
    """`kind` is number, text, logical, error, reference, omitted, call, array, row, prefix, postfix or infix."""

    kind: str
    text: str = ""
    parts: tuple["Node", ...] = ()


_BINDING = {"=": 1, "<>": 1, "<": 1, ">": 1, "<=": 1, ">=": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}
_BINDING |= {"%": 6, ",": 8, " ": 9, ":": 10, "#": 11}
_PREFIX = 7
_DEEPEST = 128
_OPERANDS = {"Number": "number", "Text": "text", "Logical": "logical", "Error": "error", "Range": "reference"}
_UNREADABLE = "the formula cannot be read"


#: A kind, a subtype and the text, as formualizer names them.
Token: TypeAlias = tuple[str, str, str]
_SIMPLE = re.compile(
    r'\s*("(?:[^"]|"")*"|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|[A-Za-z_][\w.]*(?:\s*\()?|\S)'
)
_BRACKETS = {"(": "Paren", "{": "Array"}


def workbook_tokens(formula: str) -> list[Token]:
    """The tokens of any formula that a spreadsheet can save."""
    import formualizer

    try:
        return [(str(t.token_type), str(t.subtype), t.value) for t in formualizer.tokenize(f"={formula}").tokens()]
    except (formualizer.TokenizerError, formualizer.ParserError, ValueError):
        raise NotComputable(_UNREADABLE) from None


def simple_tokens(formula: str) -> list[Token]:
    """The tokens of a formula that refers to no cells, without the time that formualizer takes to load."""
    tokens: list[Token] = []
    opened: list[str] = []
    for text in _SIMPLE.findall(formula):
        if text.endswith(("(", "{")) and text[0] != '"':
            opened.append(_BRACKETS.get(text, "Func"))
            tokens.append((opened[-1], "Open", "".join(text.split())))
        elif text in ")}":
            matches = opened and (opened[-1] == "Array") == (text == "}")
            tokens.append((opened.pop() if matches else "Other", "Close", text))
        elif text in ",;":
            tokens.append(("Sep", "Arg" if text == "," else "Row", text))
        elif text in "+-*/^":
            follows_value = tokens and (tokens[-1][0] == "Operand" or tokens[-1][1] == "Close")
            tokens.append(("OpInfix" if follows_value else "OpPrefix", "", text))
        else:
            tokens.append(_simple_operand(text))
    return tokens


def _simple_operand(text: str) -> Token:
    if len(text) > 1 and text[0] == '"':
        return "Operand", "Text", text
    if re.match(r"\.?[0-9]", text):
        return "Operand", "Number", text
    if re.match(r"[A-Za-z_]", text):
        return "Operand", "Logical" if text.upper() in ("TRUE", "FALSE") else "Range", text
    return "Other", "", text


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self._depth = 0
        self._tokens = [("End", "", "")] + [token for token in reversed(tokens) if token[0] != "Whitespace"]

    def _take(self, kind: str, subtype: str = "") -> bool:
        found = self._tokens[-1][0] == kind and subtype in ("", self._tokens[-1][1])
        if found:
            self._tokens.pop()
        return found

    def _unexpected(self, wanted: str) -> NotComputable:
        kind, _, text = self._tokens[-1]
        return NotComputable(
            f"{_UNREADABLE}: expected {wanted} but found {'the end' if kind == 'End' else quoted(text)}"
        )

    def whole(self) -> Node:
        node = self._expression(0)
        if self._tokens[-1][0] != "End":
            raise self._unexpected("the end of the formula")
        return node

    def _expression(self, floor: int, commas: bool = True) -> Node:
        """Without `commas`, a comma ends it and is no union of ranges."""
        node = self._operand(commas)
        while True:
            kind, _, sign = self._tokens[-1]
            sign = sign.strip() or " "
            if kind not in ("OpInfix", "OpPostfix") or _BINDING.get(sign, 0) <= floor or (sign == "," and not commas):
                return node
            self._tokens.pop()
            if kind == "OpPostfix":
                node = Node("postfix", sign, (node,))
            else:
                node = Node("infix", sign, (node, self._expression(_BINDING[sign], commas)))

    def _operand(self, commas: bool) -> Node:
        self._depth += 1
        if self._depth > _DEEPEST:
            raise NotComputable(f"the formula is nested more than {_DEEPEST} deep")
        node = self._primary(commas)
        self._depth -= 1
        return node

    def _primary(self, commas: bool) -> Node:
        if self._tokens[-1][0] not in ("Operand", "OpPrefix") and self._tokens[-1][1] != "Open":
            raise self._unexpected("a number, text in double quotes or a function")
        kind, subtype, text = self._tokens.pop()
        if kind == "Operand":
            if subtype == "Error":
                self._take("Operand", "Range")  # a deleted sheet leaves #REF!A1
                return Node("error", text[text.index("#") :].upper())
            return Node(
                _OPERANDS.get(subtype, "reference"), text[1:-1].replace('""', '"') if subtype == "Text" else text
            )
        if kind == "OpPrefix":
            return Node("prefix", text, (self._expression(_PREFIX, commas),))
        if (kind, subtype) == ("Paren", "Open"):
            node = self._expression(0)
            if self._take("Paren", "Close"):
                return node
        elif (kind, subtype) == ("Func", "Open"):
            name = plain_name(text[:-1]).removeprefix("_XLFN.").removeprefix("_XLWS.")
            node = Node("call", name, () if self._take("Func", "Close") else self._list("Func")[0].parts)
            return self._invoked(node) if name == "LAMBDA" and self._take("Paren", "Open") else node
        elif (kind, subtype) == ("Array", "Open"):
            return Node("array", "", self._list("Array"))
        raise self._unexpected('")"')

    def _invoked(self, function: Node) -> Node:
        """LAMBDA(x,x+1)(2) is a call without a name, whose first argument is the LAMBDA."""
        parts = [function]
        while not self._take("Paren", "Close"):
            if len(parts) > 1 and not (self._take("Sep") or self._take("OpInfix")):
                raise self._unexpected('"," or ")"')
            parts.append(self._expression(0, commas=False))
        return Node("call", "", tuple(parts))

    def _list(self, kind: str) -> tuple[Node, ...]:
        rows: list[list[Node]] = [[]]
        while True:
            omitted = self._tokens[-1][0] == "Sep" or self._tokens[-1][:2] == (kind, "Close")
            rows[-1].append(Node("omitted") if omitted else self._expression(0))
            if self._take(kind, "Close"):
                return tuple(Node("row", "", tuple(row)) for row in rows)
            if kind == "Array" and self._take("Sep", "Row"):
                rows.append([])
            elif not self._take("Sep"):
                raise self._unexpected('"," or ")"' if kind == "Func" else '"}"')


@lru_cache(maxsize=4096)
def parse(formula: str, tokenize: Callable[[str], list[Token]] = workbook_tokens) -> Node:
    """Raises NotComputable."""
    if not formula.strip():
        raise NotComputable(_UNREADABLE)
    return _Parser(tokenize(formula.removeprefix("="))).whole()


def text_of(node: Node, floor: int = 0) -> str:
    """A tree as a formula, with only the brackets that it needs."""
    match node.kind:
        case "text":
            return '"' + node.text.replace('"', '""') + '"'
        case "call":
            return f"{node.text}({','.join(map(text_of, node.parts))})"
        case "array":
            return "{" + ";".join(map(text_of, node.parts)) + "}"
        case "row":
            return ",".join(map(text_of, node.parts))
        case "prefix":
            return node.text + text_of(node.parts[0], _PREFIX)
        case "postfix":
            return text_of(node.parts[0], _BINDING[node.text]) + node.text
        case "infix":
            binding = _BINDING[node.text]
            text = text_of(node.parts[0], binding - 1) + node.text + text_of(node.parts[1], binding)
            return f"({text})" if binding <= floor or node.text == "," else text
    return node.text


def walk(node: Node) -> Iterator[Node]:
    """Every node of a tree, the innermost first."""
    for part in node.parts:
        yield from walk(part)
    yield node

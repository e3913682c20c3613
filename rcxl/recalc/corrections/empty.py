"""Arguments that are left empty, as in CONCATENATE(A1,). The engine takes nearly every one as 0."""

from collections.abc import Sequence

from rcxl.core.syntax import Node, NotComputable
from rcxl.recalc.builtins import BRANCH

_TEXT, _ONE, _TRUE = Node("text"), Node("number", "1"), Node("logical", "TRUE")
_ALL = range(255)

#: What stands for an empty argument, by its place from 0. A call is one on the first argument.
MEANT: dict[str, dict[int, Node]] = {
    "ADDRESS": {2: _ONE},
    "CONCATENATE": dict.fromkeys(_ALL, _TEXT),
    "REPLACE": {0: _TEXT, 3: _TEXT},
    "SEARCH": {0: _TEXT, 1: _TEXT},
    "SEQUENCE": dict.fromkeys(range(4), _ONE),
    "SUBSTITUTE": dict.fromkeys(range(3), _TEXT),
    "TAKE": {1: Node("call", "ROWS"), 2: Node("call", "COLUMNS")},
    "TEXT": {1: _TEXT},
    "TEXTJOIN": dict.fromkeys(_ALL, _TEXT) | {1: _TRUE},
    **{name: {1: _ONE} for name in ("CEILING.MATH", "CEILING.PRECISE", "FLOOR.MATH", "FLOOR.PRECISE")},
    **{name: {2: _TRUE} for name in ("LINEST", "LOGEST")},
    **{name: {2: _ONE} for name in ("TEXTAFTER", "TEXTBEFORE")},
}
#: The places where spreadsheets disagree on an empty argument, or the engine cannot do without it.
_UNSURE: dict[str, Sequence[int]] = {
    **dict.fromkeys(("GCD", "LCM"), _ALL),
    **dict.fromkeys(("FIXED", "HYPERLINK", "LINEST", "LOGEST"), (1,)),
    **dict.fromkeys(("AVERAGEIF", "FILTER", "SUMIF"), (2,)),
    **dict.fromkeys(("GROWTH", "TREND"), (1, 2)),
    **dict.fromkeys(("TEXTAFTER", "TEXTBEFORE", "TEXTSPLIT"), (5,)),
}


_OPEN_BRANCH = Node("refused", 'an empty branch is joined to text, where it may be 0 or nothing: write "" or 0 in it')


def joined(node: Node) -> Node:
    """A part of a text. If it takes an empty branch, Excel's documents say 0 and LibreOffice gives nothing."""
    if node.kind != "call" or node.text not in BRANCH:
        return node
    branches = (_OPEN_BRANCH if part.kind == "omitted" else joined(part) for part in node.parts[1:])
    first = map(joined, node.parts[:1]) if node.text == "IFERROR" else node.parts[:1]
    return node._replace(parts=(*first, *branches))


def filled(name: str, arguments: Sequence[Node]) -> list[Node]:
    """The arguments, with what a spreadsheet takes for the empty ones. Raises NotComputable."""
    given = list(map(joined, arguments) if name in ("CONCAT", "CONCATENATE", "TEXTJOIN") else arguments)
    for place in (place for place, argument in enumerate(arguments) if argument.kind == "omitted"):
        if place in _UNSURE.get(name, ()):
            raise NotComputable(f"{name} with its argument {place + 1} left empty is not supported")
        meant = MEANT.get(name, {}).get(place, given[place])
        given[place] = meant._replace(parts=(arguments[0],)) if meant.kind == "call" else meant
    return given

"""Rewriting the references, constants and operators of a formula for the engine."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from rcxl.core.syntax import Node, NotComputable
from rcxl.recalc import builtins
from rcxl.recalc.addresses import LAST_COLUMN, LAST_ROW, Area
from rcxl.recalc.contents import CellFormula, Contents, Place, SheetContents
from rcxl.recalc.corrections import empty, operators
from rcxl.recalc.corrections.texts import regional
from rcxl.recalc.references import resolve

_LONGEST = 400_000
_DEEPEST_NAME = 32
_ABSOLUTE = re.compile(r"(?:^|!)\$[A-Z]+\$\d+(?::\$[A-Z]+\$\d+)?$")
_RUNS = {sign: run for run in (("+", "-"), ("*", "/"), ("&",)) for sign in run}


class Piece(NamedTuple):
    """Part of a rewritten formula. `many`: it may give more than one value. `areas`: it is these cells."""

    text: str
    many: bool = False
    areas: tuple[Area, ...] = ()


class Closure(NamedTuple):
    """A LAMBDA, with the names that were `bound` and the `shift` of references where it was written."""

    node: Node
    bound: "dict[str, Piece | Closure]"
    shift: Place


def literal(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


class Rewriter:
    """Gathers the cells that one formula `reads` and the `functions` that it calls. A subclass rewrites the calls."""

    def __init__(self, contents: Contents, extents: dict[str, Place], formula: CellFormula, site: int) -> None:
        self.contents, self.extents, self.formula, self.site = contents, extents, formula, site
        self.here, self.shift = formula.cell, formula.shift
        self.reads: list[Area] = []
        #: Those of them that arithmetic or a date function takes as numbers.
        self.figures: list[Area] = []
        self.functions: set[str] = set()
        #: The blank rows kept at the end of a whole column, and whether one was worked as an array.
        self.spare, self.shortened = 1, False
        #: Whether the text depends on where the formula or its cells are.
        self.placed = False
        self._bound: dict[str, Piece | Closure] = {}
        self._calling: tuple[Node, ...] = ()
        self._depth = 0

    def value(self, node: Node, array: bool) -> Piece:
        """A node where one value is wanted, or in an array formula one for each element."""
        piece = self._piece(node, array)
        if len(piece.areas) > 1:
            return Piece("#VALUE!")
        if piece.many and not array and piece.areas:
            return self._read(self._intersected(piece.areas[0]))
        if piece.many and not array and node.kind == "call" and node.text in builtins.GIVE_CELLS:
            return Piece(f"(@{piece.text})")
        trimmed = self._trimmed(piece)
        self.shortened |= trimmed.areas != piece.areas
        return self._read(trimmed)

    def _read(self, piece: Piece) -> Piece:
        self.reads += piece.areas
        return piece

    def _as_numbers(self, pieces: Sequence[Piece]) -> None:
        for piece in pieces:
            self.figures += piece.areas
            if piece.text[:1] == '"' and (reason := regional(piece.text[1:-1])):
                raise NotComputable(reason)

    def _cells(self, *areas: Area) -> Piece:
        return Piece(",".join(area.ref for area in areas), len(areas) > 1 or not areas[0].single, areas)

    def _own_sheet(self, area: Area, function: str) -> SheetContents:
        if area.sheet not in self.contents.sheets:
            raise NotComputable(f"{function} of another workbook is not supported")
        return self.contents.sheets[area.sheet]

    def _intersected(self, area: Area) -> Piece:
        self.placed = True
        row = area.top if area.height == 1 else self.here.top
        column = area.left if area.width == 1 else self.here.left
        return self._cells(Area(area.sheet, row, column, row, column)) if area.holds(row, column) else Piece("#VALUE!")

    def _trimmed(self, piece: Piece, alone: bool = False) -> Piece:
        """Whole columns and rows, cut off where the cells end: on any sheet, unless it is `alone` in its call."""
        if not piece.many or len(piece.areas) != 1:
            return piece
        area = piece.areas[0]
        rows, columns = self.extents[area.sheet] if alone else map(max, zip(*self.extents.values(), strict=True))
        bottom = max(rows + self.spare, area.top) if area.bottom == LAST_ROW else area.bottom
        right = max(columns + self.spare, area.left) if area.right == LAST_COLUMN else area.right
        area = area._replace(bottom=min(bottom, LAST_ROW), right=min(right, LAST_COLUMN))
        if area.height * area.width > operators.MOST_ELEMENTS:
            raise NotComputable(f"the range {area} has more than {operators.MOST_ELEMENTS:,} cells")
        return self._cells(area)

    def _piece(self, node: Node, array: bool) -> Piece:
        if node.kind == "reference":
            piece = self._reference(node.text)
        elif node.kind == "call":
            piece = self._call(node.text, node.parts, array)
        elif node.kind in ("infix", "prefix", "postfix"):
            piece = self._operation(node, array)
        elif node.kind == "array":
            rows = (",".join(self._constant(item) for item in row.parts) for row in node.parts)
            piece = Piece("{" + ";".join(rows) + "}", True)
        else:
            return Piece(self._constant(node))
        if len(piece.text) > _LONGEST:
            raise NotComputable("the formula is too long once its names are written out")
        return piece

    def _constant(self, node: Node) -> str:
        if node.kind == "prefix":
            return node.text + self._constant(node.parts[0])
        if node.kind == "refused":
            raise NotComputable(node.text)
        if node.kind not in ("text", "number", "logical", "error", "omitted"):
            raise NotComputable("the formula cannot be read")
        return literal(node.text) if node.kind == "text" else node.text.upper()

    def _reference(self, text: str) -> Piece:
        if bound := self._bound.get(text.upper()):
            if isinstance(bound, Closure):
                raise NotComputable("a LAMBDA is supported only where it is called, or in MAP")
            return bound
        found = resolve(self.contents, text, self.here, self.shift)
        if isinstance(found, list):
            self.placed |= not _ABSOLUTE.search(text) if self._depth else "[" in text
            return self._cells(*found)
        if self._depth >= _DEEPEST_NAME:
            raise NotComputable(f"the name {text[:60]} is defined by itself")
        outer = self.shift, self._bound, self._depth
        if ":" not in text:  # a name's relative references are written as from A1
            self.shift, self._bound = (self.here.top - 1, self.here.left - 1), {}
        self._depth += 1
        piece = self._piece(found, array=True)
        self.shift, self._bound, self._depth = outer
        return piece

    def _operation(self, node: Node, array: bool) -> Piece:
        sign = node.text
        if sign in (":", " ", ","):
            return self._range_operation(sign, *(self._piece(part, array) for part in node.parts))
        if sign in ("@", "#"):
            return self._call("SINGLE" if sign == "@" else "ANCHORARRAY", node.parts, array)
        if sign == "+" and node.kind == "prefix":
            return self.value(node.parts[0], array)._replace(areas=())
        operands, signs = [node], [""]
        # A run such as a+b-c is taken flat, so that a long one nests no deeper than a short one.
        while operands[0].kind == "infix" and (len(operands) == 1 or operands[0].text in _RUNS.get(sign, ())):
            signs.insert(1, operands[0].text)
            operands[:1] = operands[0].parts
        operands = list(map(empty.joined, operands)) if sign == "&" else operands
        pieces = [self.value(part, array) for part in (operands if node.kind == "infix" else node.parts)]
        texts, many = [piece.text for piece in pieces], any(piece.many for piece in pieces)
        if sign not in operators.OPERATORS:
            self._as_numbers(pieces)
        if node.kind != "infix":
            return Piece(f"({sign}{texts[0]})" if node.kind == "prefix" else f"({texts[0]}{sign})", many)
        worded = sign in ("=", "<>") and any(part.kind == "text" and not part.text for part in operands)
        if sign in operators.OPERATORS and not worded:
            return Piece(f"RCXL_{operators.OPERATORS[sign]}({','.join(texts)})", many)
        return Piece(f"({''.join(map(str.__add__, signs, texts))})", many)

    def _range_operation(self, sign: str, left: Piece, right: Piece) -> Piece:
        self.placed = True
        if sign == "," and left.areas and right.areas:
            return self._cells(*left.areas, *right.areas)
        if len(left.areas) == len(right.areas) == 1:
            a, b = left.areas[0], right.areas[0]
            low, high = (min, max) if sign == ":" else (max, min)
            area = Area(
                a.sheet, low(a.top, b.top), low(a.left, b.left), high(a.bottom, b.bottom), high(a.right, b.right)
            )
            if a.sheet != b.sheet:
                return Piece("#VALUE!")
            return self._cells(area) if area.height > 0 and area.width > 0 else Piece("#NULL!")
        if sign != ":":
            raise NotComputable("a union or intersection of calculated ranges is not supported")
        self.functions.add(":")
        return Piece(f"{self._read(left).text}:{self._read(right).text}", True)

    def _call(self, name: str, arguments: Sequence[Node], array: bool) -> Piece:
        raise NotImplementedError

"""LET, LAMBDA and MAP. The engine lacks the last two, so each call is written out in full."""

from collections.abc import Sequence

from rcxl.core.syntax import Node, NotComputable
from rcxl.recalc.addresses import Area
from rcxl.recalc.pieces import Closure, Piece, Rewriter
from rcxl.recalc.references import named_formula

#: The most elements that MAP is written out for.
MOST_MAPPED = 2000
_DEEPEST = 16


class Binder(Rewriter):
    def _let(self, arguments: Sequence[Node]) -> Piece:
        outer = self._bound
        self._bound = dict(outer)
        for key, bound in zip(arguments[:-1:2], arguments[1::2], strict=True):
            self._bound[key.text.upper()] = self._argument(bound)
        piece, self._bound = self._piece(arguments[-1], array=True), outer
        self._refuse_random("LET")
        return piece

    def _refuse_random(self, name: str) -> None:
        """A value that is written out twice would be drawn twice."""
        if any(function.startswith("RAND") for function in self.functions):
            raise NotComputable(f"random numbers inside {name} are not supported")

    def _argument(self, node: Node) -> Piece | Closure:
        return self._closure(node) or self._piece(node, array=True)

    def _closure(self, node: Node) -> Closure | None:
        """The LAMBDA that a node is, or names."""
        if node.kind == "call" and node.text == "LAMBDA" and node.parts:
            return Closure(node, dict(self._bound), self.shift)
        if node.kind != "reference":
            return None
        if bound := self._bound.get(node.text.upper()):
            return bound if isinstance(bound, Closure) else None
        named = named_formula(self.contents, node.text, self.here.sheet)
        if named and named.kind == "call" and named.text == "LAMBDA" and named.parts:
            return Closure(named, {}, (self.here.top - 1, self.here.left - 1))
        return None

    def _applied(self, closure: Closure, given: Sequence[Piece | Closure]) -> Piece:
        *parameters, body = closure.node.parts
        if len(given) != len(parameters) or any(isinstance(each, Piece) and not each.text for each in given):
            raise NotComputable("a LAMBDA is supported only with all its arguments given")
        if self._calling.count(closure.node) > 1 or len(self._calling) >= _DEEPEST:
            raise NotComputable("a LAMBDA that calls itself is not supported")
        outer = self._bound, self.shift, self._calling
        self._bound = closure.bound | {key.text.upper(): each for key, each in zip(parameters, given, strict=True)}
        self.shift, self._calling = closure.shift, (*self._calling, closure.node)
        piece = self._piece(body, array=True)
        self._bound, self.shift, self._calling = outer
        self._refuse_random("LAMBDA")
        return piece

    def _map(self, arguments: Sequence[Node]) -> Piece:
        closure = self._closure(arguments[-1]) if len(arguments) > 1 else None
        if closure is None:
            raise NotComputable("MAP needs arrays and then a LAMBDA")
        grids = [self._elements(argument) for argument in arguments[:-1]]
        if len({(len(grid), len(grid[0])) for grid in grids}) > 1:
            raise NotComputable("MAP of arrays that differ in size is not supported")
        results = [
            self._read(self._applied(closure, given)).text
            for rows in zip(*grids, strict=True)
            for given in zip(*rows, strict=True)
        ]
        return Piece(f"RCXL_GRID({len(grids[0][0])},{','.join(results)})", True)

    def _elements(self, node: Node) -> list[list[Piece]]:
        if node.kind == "array":
            return [[Piece(f"({self._constant(item)})") for item in row.parts] for row in node.parts]
        piece = self._piece(node, array=True)
        if not piece.many:
            return [[piece]]
        area: Area | None = piece.areas[0] if len(piece.areas) == 1 else None
        if area is None or area.height * area.width > MOST_MAPPED:
            raise NotComputable(f"MAP is supported over typed arrays and plain ranges of up to {MOST_MAPPED:,} cells")
        return [[self._cells(area.at(down, across)) for across in range(area.width)] for down in range(area.height)]

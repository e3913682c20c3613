"""SUBTOTAL and AGGREGATE, which pass over other totals and hidden rows. The engine sees neither."""

from collections.abc import Sequence

from rcxl.core.syntax import Node, NotComputable
from rcxl.recalc.addresses import Area
from rcxl.recalc.corrections import guards
from rcxl.recalc.pieces import Piece, Rewriter

#: The functions that SUBTOTAL numbers from 1. AGGREGATE has more, and its last ones take a rank or a share.
_SUBTOTALS = ("AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", "STDEV", "STDEVP", "SUM", "VAR", "VARP")
_RANKED = ("LARGE", "SMALL", "PERCENTILE.INC", "QUARTILE.INC", "PERCENTILE.EXC", "QUARTILE.EXC")
_AGGREGATES = (*_SUBTOTALS, "MEDIAN", "MODE.SNGL", *_RANKED)


def _typed(arguments: Sequence[Node], place: int) -> int:
    """A whole number that was typed as an argument; -1 for anything else."""
    node = arguments[place] if place < len(arguments) else Node("text")
    return 0 if node.kind == "omitted" else int(node.text) if node.kind == "number" and node.text.isdecimal() else -1


class Totals(Rewriter):
    def _subtotal(self, arguments: Sequence[Node]) -> Piece:
        code = _typed(arguments, 0)
        pieces = [self._trimmed(self._piece(argument, array=True)) for argument in arguments[1:]]
        if not 1 <= code % 100 <= len(_SUBTOTALS) or not all(piece.areas for piece in pieces):
            raise NotComputable("SUBTOTAL is supported with a typed function number and plain ranges")
        runs: list[Area] = []
        for area in (area for piece in pieces for area in piece.areas):
            sheet = self._own_sheet(area, "SUBTOTAL")
            filtered = sheet.root.find("{*}autoFilter/{*}filterColumn") is not None
            tabled = any(table.area.sheet == area.sheet for table in self.contents.tables.values())
            if code < 100 and tabled and any(area.top <= row <= area.bottom for row in sheet.hidden_rows):
                raise NotComputable("SUBTOTAL cannot tell a table's filtered rows from hidden ones")
            runs += self._runs(area, code > 100 or filtered, ("SUBTOTAL(",))
        return Piece(f"{_SUBTOTALS[code % 100 - 1]}({self._listed(runs)})")

    def _aggregate(self, arguments: Sequence[Node]) -> Piece:
        code, options = _typed(arguments, 0), _typed(arguments, 1)
        if not (1 <= code <= len(_AGGREGATES) and 0 <= options <= 7 and len(arguments) > 2):
            raise NotComputable("AGGREGATE is supported with a typed function number and option")
        name = _AGGREGATES[code - 1]
        ranked = name in _RANKED
        rank = [self.value(argument, array=self.formula.kind != "plain") for argument in arguments[3:] if ranked]
        if ranked and (len(rank) != 1 or rank[0].many):
            raise NotComputable("AGGREGATE is supported with one rank")
        hidden, nested = options % 2 == 1, ("SUBTOTAL(", "AGGREGATE(") if options < 4 else ()
        parts = []
        for argument in arguments[2 : 3 if ranked else None]:
            piece = self._trimmed(self._piece(argument, array=True))
            if piece.areas:
                runs = [run for area in piece.areas for run in self._runs(area, hidden, nested)]
                parts += [self._listed(runs)] if runs else []
            elif ranked and argument.kind in ("infix", "prefix", "array") and argument.text != ":":
                parts.append(piece.text)
            else:
                raise NotComputable("AGGREGATE is supported over plain ranges, and from 14 on over arithmetic on them")
        kept = f"RCXL_KEPT({','.join([str(int(options % 4 > 1)), *parts])})"
        if name == "COUNTA":
            return Piece(f"(COUNTA({kept})-1)")
        return Piece(guards.call(name, [kept, *(piece.text for piece in rank)], self.site))

    def _runs(self, area: Area, hidden: bool, nested: Sequence[str]) -> list[Area]:
        """The cells that count: without `hidden` rows, and without the formulas that call one of `nested`."""
        sheet = self._own_sheet(area, "AGGREGATE")
        runs: list[Area] = []
        for column in range(area.left, area.right + 1):
            for row in range(area.top, area.bottom + 1):
                other = sheet.formulas.get((row, column))
                if (hidden and row in sheet.hidden_rows) or (other and any(n in other.text.upper() for n in nested)):
                    continue
                if runs and (runs[-1].left, runs[-1].bottom) == (column, row - 1):
                    runs[-1] = runs[-1]._replace(bottom=row)
                else:
                    runs.append(Area(area.sheet, row, column, row, column))
        return runs

    def _listed(self, runs: Sequence[Area]) -> str:
        return self._read(self._cells(*runs)).text if runs else '{""}'

"""Rewrite a workbook's formula as one that formualizer calculates as a spreadsheet would.

Names, tables and shared formulas become plain ranges; a range where one value is wanted is
intersected, or in an array formula worked element by element; and rcxl calls, comparisons and the
functions in `corrections` become callbacks.
"""

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from rcxl.catalogue.function import TABLE
from rcxl.core.errors import InputError
from rcxl.core.syntax import Node, NotComputable, parse
from rcxl.functions import catalogue, find, lookup
from rcxl.recalc import builtins
from rcxl.recalc.addresses import LAST_COLUMN, LAST_ROW, Area, letters
from rcxl.recalc.contents import CellFormula, Contents, Place
from rcxl.recalc.corrections import empty, guards
from rcxl.recalc.lambdas import Binder
from rcxl.recalc.pieces import Piece, literal
from rcxl.recalc.references import BROKEN
from rcxl.recalc.totals import Totals

#: The functions that `_Writer._special` settles by where cells are.
_OF_PLACES = ("ROW", "COLUMN", "ROWS", "COLUMNS", "SINGLE", "ANCHORARRAY")
_SPECIAL = {*_OF_PLACES, "LET", "LAMBDA", "AGGREGATE", "CELL", "MAP", "SUBTOTAL", "ISFORMULA"}
#: Those that are translated alike wherever their cells are.
_ANYWHERE = (builtins.SUPPORTED - _SPECIAL - {*builtins.TAKE_CRITERIA, "OFFSET", "INDIRECT"}) | {"ISFORMULA"}


class Translation(NamedTuple):
    """`reads` has the cells that the formula refers to. `roams`: it works out others (OFFSET, INDIRECT).

    `placed`: the text depends on where the formula or its cells are, in more than their addresses.
    """

    text: str
    reads: list[Area]
    functions: set[str]
    figures: Sequence[Area] = ()
    refusal: str = ""
    placed: bool = False

    @property
    def roams(self) -> bool:
        return not self.functions.isdisjoint(("OFFSET", "INDIRECT", ":"))


def translate(contents: Contents, extents: dict[str, Place], formula: CellFormula, site: int) -> Translation:
    """`site` is the number by which the callbacks know the formula."""
    writer = _Writer(contents, extents, formula, site)
    try:
        if formula.kind == "dataTable":
            raise NotComputable("what-if data tables are not supported")
        if contents.settings.get("fullPrecision") in ("0", "false"):
            raise NotComputable('the option "Set precision as displayed" is not supported')
        tree = parse(formula.text)
        text = writer.whole(tree)
        if writer.shortened and "RCXL_CALL(" not in text:
            # Whole columns are cut short, which is right only if one more blank row changes nothing.
            writer.spare += 1
            text = f"RCXL_SAME({site},{text},{writer.whole(tree)})"
        if formula.kind != "plain":
            text = f"RCXL_HOLD({site},{text})"
        placed = writer.placed or not all(name in _ANYWHERE or lookup(name) for name in writer.functions)
        return Translation(text, writer.reads, writer.functions, writer.figures, placed=placed)
    except NotComputable as reason:
        return Translation("", [], writer.functions, refusal=str(reason))
    except RecursionError:
        return Translation("", [], writer.functions, refusal="the formula is nested too deeply")


class _Writer(Binder, Totals):
    def _call(self, name: str, arguments: Sequence[Node], array: bool) -> Piece:
        self.functions.add(name)
        if function := lookup(name) if "_" in name else None:
            pieces = [self.value(argument, array=True) for argument in arguments]
            listed = "".join("," + (piece.text or '""') for piece in pieces)
            many = function.result is TABLE or any(piece.many for piece in pieces)
            return Piece(f'RCXL_CALL({self.site},"{name}"{listed})', many)
        if name in _SPECIAL and (special := self._special(name, arguments, array)):
            return special
        if name not in builtins.SUPPORTED:
            callee, passed = (Node("reference", name), arguments) if name else (arguments[0], arguments[1:])
            if closure := self._closure(callee):
                return self._applied(closure, [self._argument(argument) for argument in passed])
            raise NotComputable(_unknown(name) if name else "the formula cannot be read")
        array = array or name in builtins.TAKE_ARRAYS
        pieces = [self._branch(name, k, argument, array) for k, argument in enumerate(empty.filled(name, arguments))]
        spread = [place for place, piece in enumerate(pieces) if piece.many and builtins.takes_value(name, place)]
        if name in builtins.TAKE_DATES:
            self._as_numbers(pieces)
        if name == "OFFSET" and len(pieces) in (3, 4, 5) and not spread:
            return self._offset(*pieces)
        if name in builtins.TAKE_CRITERIA and not _align(name, pieces):
            return Piece("#VALUE!")
        texts = [self._read(piece).text for piece in pieces]
        if name == "CHOOSE" and spread:
            spread = [place for place, piece in enumerate(pieces) if piece.many]
        if spread and name not in builtins.SPREAD_THEMSELVES:
            if name in ("OFFSET", "INDIRECT"):
                raise NotComputable(f"{name} with an array of positions is not supported")
            if name in ("VALUE", "DATEVALUE"):
                texts = [f"RCXL_READABLE({self.site},{texts[0]})"]
            called, given = guards.prepared(name, texts)
            places = sum(1 << place for place in spread)
            return Piece(f'RCXL_EACH("{called}",{places},{",".join(text or "0" for text in given)})', True)
        many = bool(spread) or builtins.gives_many(name, arguments, [piece.many for piece in pieces])
        return Piece(guards.call(name, texts, self.site), many)

    def _branch(self, name: str, place: int, argument: Node, array: bool) -> Piece:
        """An argument. A branch that cannot be calculated spoils its formula only if it is taken."""
        outer, nested = (self._bound, self.shift, self._depth, self._calling), self._depth or self._calling
        try:
            return self._given(name, place, argument, array)
        except NotComputable as reason:
            # Going on inside a name that is defined by itself would never end.
            if not place or name not in builtins.BRANCH or nested:
                raise
            self._bound, self.shift, self._depth, self._calling = outer
            self.placed = True
            return Piece(f"RCXL_REFUSE({self.site},{literal(str(reason))})")

    def _given(self, name: str, place: int, argument: Node, array: bool) -> Piece:
        if builtins.takes_value(name, place):
            return self.value(argument, array)
        piece = self._piece(argument, array or builtins.takes_array(name, place))
        if len(piece.areas) > 1 and name not in builtins.TAKE_LISTS:
            raise NotComputable(f"{name} of several ranges at once is not supported")
        if name in ("INDEX", "OFFSET", "COUNTBLANK", "COUNTIF"):
            return piece
        trimmed = self._trimmed(piece, alone=name in ("HLOOKUP", "MATCH", "VLOOKUP") or name in builtins.TAKE_LISTS)
        self.shortened |= name == "COUNTIFS" and trimmed.areas != piece.areas
        return trimmed

    def _offset(self, base: Piece, *given: Piece) -> Piece:
        """OFFSET from known cells goes through a callback, which notes where it leads."""
        if len(base.areas) != 1:
            self.functions.add(":")
            return Piece(f"OFFSET({','.join(piece.text for piece in (base, *given))})", True)
        self._own_sheet(base.areas[0], "OFFSET")
        usual = (0, 0, base.areas[0].height, base.areas[0].width)
        texts = (text or str(own) for text, own in zip_longest((piece.text for piece in given), usual))
        address = base.areas[0].ref.replace('"', '""')
        return Piece(f'INDIRECT(RCXL_OFFSET({self.site},"{address}",{",".join(texts)}))', True)

    def whole(self, tree: Node) -> str:
        """The whole formula. As in a spreadsheet, a cell's last sum that cancels to its final digits is 0."""
        if self.formula.kind != "plain":
            return self.value(tree, array=True).text
        piece = self.value(tree, array=False)
        if piece.many:
            return f"@({piece.text})"
        if tree.kind == "infix" and tree.text in "+-" and tree.parts[1].kind in ("reference", "number"):
            return f"RCXL_SNAP({piece.text},{self.value(tree.parts[1], array=False).text})"
        return piece.text

    def _special(self, name: str, arguments: Sequence[Node], array: bool) -> Piece | None:
        """Functions that are settled by where cells are, before any value is known."""
        if name == "LET" and len(arguments) % 2:
            return self._let(arguments)
        if name == "LAMBDA":
            raise NotComputable("a LAMBDA is supported only where it is called, or in MAP")
        own = {"AGGREGATE": self._aggregate, "CELL": self._cell, "MAP": self._map, "SUBTOTAL": self._subtotal}
        if name in own:
            return own[name](arguments)
        if name == "ISFORMULA" and len(arguments) == 1:
            return self._is_formula(arguments[0])
        if name not in _OF_PLACES:
            return None
        piece = self._piece(arguments[0], array=True) if arguments else self._cells(self.formula.area)
        if len(piece.areas) != 1:
            if name == "ANCHORARRAY":
                return Piece(BROKEN.text)
            if name in ("ROW", "COLUMN") and array and piece.many:
                cells = self._read(piece).text
                size = f"ROWS({cells}),1" if name == "ROW" else f"1,COLUMNS({cells})"
                return Piece(f"SEQUENCE({size},{name}(INDEX({cells},1,1)))", True)
            return Piece(f"(@{piece.text})" if name == "SINGLE" else f"{name}({self._read(piece).text})")
        area = piece.areas[0] if arguments or self.formula.kind != "spill" else self.here
        if name == "SINGLE":
            return self._intersected(area)
        if name == "ANCHORARRAY":
            source = self._own_sheet(area, "A spill").formulas.get((area.top, area.left))
            return self._cells(source.area) if source and source.kind != "plain" else Piece(BROKEN.text)
        if name in ("ROWS", "COLUMNS"):
            return Piece(str(area.height if name == "ROWS" else area.width))
        line = area._replace(right=area.left) if name == "ROW" else area._replace(bottom=area.top)
        area = self._trimmed(self._cells(line)).areas[0] if array else area.at(0, 0)
        self.shortened |= array and area != line
        first, count = (area.top, area.height) if name == "ROW" else (area.left, area.width)
        size = f"{count},1" if name == "ROW" else f"1,{count}"
        return Piece(str(first)) if count == 1 else Piece(f"SEQUENCE({size},{first})", True)

    def _is_formula(self, argument: Node) -> Piece:
        piece = self._piece(argument, array=True)
        if piece.text == BROKEN.text:
            return piece
        if len(piece.areas) != 1 or not piece.areas[0].single:
            raise NotComputable("ISFORMULA is supported for one plain cell")
        area = piece.areas[0]
        sheet = self._own_sheet(area, "ISFORMULA")
        return Piece(f'RCXL_ISFORMULA({literal(sheet.name)},"${letters(area.left)}${area.top}")')

    def _cell(self, arguments: Sequence[Node]) -> Piece:
        """CELL, for what does not depend on formats. Without a reference, a spreadsheet takes the cell last changed."""
        what = arguments[0].text.lower() if arguments and arguments[0].kind == "text" else ""
        areas = self._piece(arguments[1], array=True).areas if len(arguments) > 1 else (self.here,)
        if len(areas) == 1 and what == "filename":
            return Piece(f"RCXL_FILENAME({literal(self._own_sheet(areas[0], 'CELL').name)})")
        if len(areas) == 1 and what in ("row", "col") and len(arguments) > 1:
            return Piece(str(areas[0].top if what == "row" else areas[0].left))
        raise NotComputable('CELL is supported for "filename", "row" and "col" of a plain cell')


def _align(name: str, pieces: list[Piece]) -> bool:
    """Give the values of a SUMIF the shape of its tested range. False if the ranges of a SUMIFS differ in shape."""
    if name.endswith("IFS"):
        ranges = (piece.areas for place, piece in enumerate(pieces) if not builtins.takes_value(name, place))
        return len({(area.height, area.width) for areas in ranges for area in areas}) <= 1
    if len(pieces) == 3 and pieces[0].areas and pieces[2].areas:
        tested, area = pieces[0].areas[0], pieces[2].areas[0]
        bottom, right = area.top + tested.height - 1, area.left + tested.width - 1
        area = area._replace(bottom=min(bottom, LAST_ROW), right=min(right, LAST_COLUMN))
        pieces[2] = Piece(area.ref, True, (area,))
    return True


def _unknown(name: str) -> str:
    if any(name.startswith(other.partition("_")[0] + "_") for other in catalogue()):
        try:
            find(name)
        except InputError as error:
            return str(error)
    return f"the function {name[:60]} is not supported"

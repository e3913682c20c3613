"""Which of a template's formulas lead to which."""

import re
from collections.abc import Collection, Iterable, Iterator

from rcxl.recalc import Book
from rcxl.recalc.addresses import Area, read_area
from rcxl.recalc.contents import CellFormula

#: Text, which is passed over, or a name or an address that is not a function's.
_OPERAND = re.compile(r"""\"[^"]*"|((?:'(?:[^']|'')+'!|\w+!)?[\w$.]+(?::[\w$]+)?(?![\w$.(]))""")
#: Every formula leads to the verdict.
_VERDICT = {"VERDICT", "PROBLEM", "INPUTS_OK"}
_FEW = 2000


def precedents(book: Book, starts: Iterable[Area], ends: Collection[Area] = ()) -> set[Area]:
    """The areas of the formulas in `starts`, and of all that they read, as far as the formulas in `ends`."""
    waiting = list(starts)
    seen, found = set(waiting), set()
    owners = {
        sheet.name: {place: formula for formula in sheet.formulas.values() for place in formula.area.cells()}
        for sheet in book.contents.sheets.values()
    }
    while waiting:
        area = waiting.pop()
        cells = owners.get(area.sheet, {})
        places = area.cells() if area.height * area.width < _FEW else (p for p in cells if area.holds(*p))
        for formula in filter(None, map(cells.get, places)):
            if formula.area not in found and formula.area not in ends:
                found.add(formula.area)
                waiting += (new := set(_read(book, formula)) - seen)
                seen |= new
    return found


def _read(book: Book, formula: CellFormula) -> Iterator[Area]:
    for text in set(_OPERAND.findall(formula.text)):
        named = book.contents.names.get(("", text.upper()))
        area = read_area(named, "") if named else read_area(text, formula.area.sheet, *formula.shift)
        if area and text.upper() not in _VERDICT:
            yield area

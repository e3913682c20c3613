"""Translating a workbook: formulas of one shape share a translation, unless it depends on where their cells are."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from rcxl.recalc.addresses import LAST_COLUMN, LAST_ROW, Area, column_number, letters, read_area
from rcxl.recalc.contents import CellFormula, Contents, Place
from rcxl.recalc.shapes import CELL, FIRST_NUMBER, FIRST_ROW, NUMBER, Shape, is_plain, shape_of, wordless_shape_of
from rcxl.recalc.translate import Translation, translate

#: Stands for the number by which the callbacks know a formula: the last placeholder of a number.
_SITE = FIRST_NUMBER + 9999


@lru_cache(maxsize=65536)
def _cell(text: str, shift: Place) -> tuple[str, tuple[int, ...]] | None:
    """A cell's fixed address and its sides; None if it lies past the sheet's edge, and so is a name."""
    name = text.rstrip("0123456789")
    row, column = int(text[len(name) :][:9]), column_number(name.strip("$"))
    if shift != (0, 0) or column > LAST_COLUMN or row > LAST_ROW or text[len(name)] == "0":
        if (cell := read_area(text, "", *shift)) is None:
            return None
        row, column = cell.top, cell.left
    return f"${letters(column)}${row}", (row, column, row, column)


class _Areas:
    """The areas that a shape refers to: those that all its formulas share, and its placeholders."""

    def __init__(self, areas: Sequence[Area]) -> None:
        distinct = dict.fromkeys(areas)
        self._fixed = [area for area in distinct if area.left != LAST_COLUMN]
        self._open = [((area.sheet,), area.top - FIRST_ROW) for area in distinct if area.left == LAST_COLUMN]

    def placed(self, sides: Sequence[tuple[int, ...]]) -> list[Area]:
        return self._fixed + [Area._make(sheet + sides[place]) for sheet, place in self._open]


class _Pattern:
    """The translation of a shape, to be filled with each formula's own cells, constants and site."""

    def __init__(self, shape: Shape, translation: Translation) -> None:
        self._functions = translation.functions
        self._reads, self._figures = _Areas(translation.reads), _Areas(translation.figures)
        text = translation.text.replace("{", "{{").replace("}", "}}").replace(str(_SITE), "{site}")
        text = CELL.sub(lambda found: f"{{{int(found[1]) - FIRST_ROW}}}", text)
        self._text = NUMBER.sub(lambda found: f"{{{int(found[0]) - FIRST_NUMBER + len(shape.cells)}}}", text)

    def filled(self, shape: Shape, shift: Place, site: int) -> Translation | None:
        """None if what looks like a cell is a name."""
        cells = [cell for text in shape.cells if (cell := _cell(text, shift))]
        if len(cells) < len(shape.cells):
            return None
        addresses, sides = zip(*cells, strict=True) if cells else ((), ())
        text = self._text.format(*addresses, *shape.constants, site=site)
        return Translation(text, self._reads.placed(sides), self._functions, self._figures.placed(sides))


def _pattern(contents: Contents, extents: dict[str, Place], formula: CellFormula, shape: Shape) -> _Pattern | None:
    if shape.text == formula.text:
        return None
    translation = translate(contents, extents, replace(formula, text=shape.text), _SITE)
    return None if translation.placed or translation.refusal else _Pattern(shape, translation)


def _alike(
    formulas: Sequence[CellFormula], sites: Iterable[int], shaped: Callable[[str], Shape]
) -> Iterator[list[tuple[int, Shape]]]:
    """The groups of two or more formulas that have one shape."""
    groups: dict[tuple[object, ...], list[tuple[int, Shape]]] = {}
    for site in sites:
        formula = formulas[site]
        shape = shaped(formula.text)
        # A range stays in the shape, and moves with a shared formula.
        key = shape.text, formula.area.sheet, formula.kind, ":" in shape.text and formula.shift
        groups.setdefault(key, []).append((site, shape))
    return (group for group in groups.values() if len(group) > 1)


def translations(contents: Contents, extents: dict[str, Place], formulas: Sequence[CellFormula]) -> list[Translation]:
    found: list[Translation | None] = [None] * len(formulas)
    plain = all(map(is_plain, (*contents.names.values(), *contents.sheets)))
    for shaped in (shape_of, wordless_shape_of) if plain else ():
        waiting = [site for site, translation in enumerate(found) if translation is None]
        for group in _alike(formulas, waiting, shaped):
            first, shape = group[0]
            if pattern := _pattern(contents, extents, formulas[first], shape):
                for site, shape in group:
                    found[site] = pattern.filled(shape, formulas[site].shift, site)
    return [shared or translate(contents, extents, formulas[site], site) for site, shared in enumerate(found)]

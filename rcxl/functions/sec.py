"""Sections as text, for the COL_ and NL_ functions. The code of the function that receives one gives its units."""

from collections.abc import Callable
from typing import Any

from rcxl.catalogue.arguments import Argument, Number, count, ratio
from rcxl.catalogue.common import callout
from rcxl.catalogue.function import worksheet
from rcxl.catalogue.lists import ListOf, RowsOf
from rcxl.core.arrays import Array, groups, objects
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE, InputError
from rcxl.core.quantities import TEXT
from rcxl.core.record import Record
from rcxl.materials.bars import Bars, read_bars
from rcxl.sections import text
from rcxl.sections.geometry import Point
from rcxl.sections.lots import labelled
from rcxl.sections.polygons import MOST_BARS, MOST_POINTS


def _typed_size(name: str, help: str) -> Number:
    """An argument that is a size, left as it is typed until a function with a code reads the section."""
    return ratio(name, f"{help} (mm, in, cm: as the code that the section is used with)", 0.01, 1e5)


class _AreaOrBars(Argument):
    """An area in the section's own units, or a callout, which is kept because its units are fixed."""

    def convert(self, cell: Any, basis: Basis) -> float | Bars:
        """The bars that the cell calls out, or else its number."""
        bars = self.parsed(read_bars, cell) if isinstance(cell, str) else None
        return bars or ratio(self.name, self.help, 0, 1e8).convert(cell, basis)


X = ratio("x", "Coordinate x", -1e8, 1e8)
Y = ratio("y", "Coordinate y", -1e8, 1e8)
BARS = callout("bars", "All the bars")
DC = _typed_size("dc", "Distance from the face to the bar centres")


def _section_texts(rec: Record, write: Callable[..., str], *columns: Array) -> Array:
    """Each row's section, as `write` makes it from its `columns`. Each distinct one is written and checked once."""
    if rec.rows == 1:
        return _one_section_text(rec, write(*[column.item() for column in columns]))
    rows = zip(*[column.tolist() for column in columns], strict=True)
    distinct, section_of_row = labelled(list(rows))
    texts = [write(*values) for values in distinct]
    _refuse_unsound_sections(rec, texts, section_of_row)
    return rec.step("", "Section", objects(texts)[section_of_row], TEXT)


def _one_section_text(rec: Record, section: str) -> Array:
    """The result of a call that describes one section. Raises InputError if the section cannot be built."""
    text.check_text(section)
    return rec.step("", "Section", objects([section]), TEXT)


def _refuse_unsound_sections(rec: Record, texts: list[str], section_of_row: Array) -> None:
    """Refuse the rows whose section, which is one of `texts`, cannot be built."""
    faults = {}
    for place, section in enumerate(texts):
        try:
            text.check_text(section)
        except InputError as error:
            faults[place] = error
    if not faults:
        return
    for place, rows in groups(section_of_row):
        if place in faults:
            rec.part(rows).refuse(True, str(faults[place]), code=faults[place].code)


def _callout_texts(bars: Array) -> Array:
    """Each row's bars as text, which is written once for each distinct callout. A single row is left as it is."""
    if len(bars) == 1:
        return bars
    distinct, callout_of_row = labelled(bars.tolist())
    return objects([str(bar_set) for bar_set in distinct])[callout_of_row]


@worksheet(
    _typed_size("b", "Width, along x"),
    _typed_size("h", "Depth, along y"),
    BARS,
    DC,
    count("nb", "Bars on each b face, corners included; the most even spacing if left out", 2, 2500).optional(0),
    result=TEXT,
    category="Sections",
    example='SEC_RECT(400, 400, "8Ø24", 40)',
)
def SEC_RECT(rec: Record, b: Array, h: Array, bars: Array, dc: Array, nb: Array) -> Array:
    """A rectangular section with bars round its edge.

    Give an even number of bars. Of two sizes, as in "4Ø20+4Ø16", the four larger go in the corners.
    """
    return _section_texts(rec, text.rectangle_text, b, h, _callout_texts(bars), dc, nb.astype(int))


@worksheet(
    _typed_size("b", "Web width"),
    _typed_size("h", "Overall depth"),
    ListOf(_typed_size("depths", "Depth of each layer from the top"), 200),
    ListOf(_AreaOrBars("areas", 'Steel in each layer, as an area or bars such as "3Ø20"'), 200),
    _typed_size("bf", "Flange width").optional(0),
    _typed_size("hf", "Flange thickness").optional(0),
    result=TEXT,
    category="Sections",
    example='SEC_LAYERS(300, 500, {40, 460}, {"2Ø12", "4Ø20"})',
)
def SEC_LAYERS(rec: Record, b: Array, h: Array, depths: Array, areas: Array, bf: Array, hf: Array) -> Array:
    """A rectangle or tee with layers of steel, for bending about x.

    Layers do not say where bars lie across the width, so such a section takes no My.
    """
    message = f"depths has {len(depths)} entries but areas has {len(areas)}"
    rec.refuse(len(depths) != len(areas), message, code=UNREADABLE)
    layers = [(depth, area) for depth, area in zip(depths.tolist(), areas, strict=True) if area]
    rec.refuse(not layers, "areas holds no steel")

    def write(b: float, h: float, bf: float, hf: float) -> str:
        """The text of one row's outline, with the layers that all rows share."""
        return text.layers_text(b, h, layers, bf, hf)

    return _section_texts(rec, write, b, h, bf, hf)


@worksheet(
    _typed_size("D", "Outer diameter"),
    BARS,
    DC,
    _typed_size("t", "Wall thickness of a ring; solid if left out").optional(0),
    result=TEXT,
    category="Sections",
    example='SEC_CIRCLE(500, "8Ø20", 50)',
)
def SEC_CIRCLE(rec: Record, D: Array, bars: Array, dc: Array, t: Array) -> Array:
    """A circle, or a ring with wall t, with evenly spaced bars and one of them at the bottom."""
    return _section_texts(rec, text.circle_text, D, _callout_texts(bars), dc, t)


@worksheet(
    RowsOf("outline", "Rows of x, y: the corners in order, either way round", X, Y, most=MOST_POINTS),
    RowsOf(
        "bars",
        'Rows of x, y and an area or a bar such as "Ø20"',
        X,
        Y,
        _AreaOrBars("area", "Steel area"),
        most=MOST_BARS,
    ),
    RowsOf(
        "holes",
        "Rows of x, y; end each hole with a blank row or by repeating its first corner",
        X,
        Y,
        most=MOST_POINTS,
        gaps=True,
    ).optional(()),
    result=TEXT,
    category="Sections",
    example="SEC_POLY({0, 0; 300, 0; 150, 300}, {150, 240, 314; 150, 40, 942})",
)
def SEC_POLY(rec: Record, outline: tuple[Array, ...], bars: tuple[Array, ...], holes: list[tuple[Array, ...]]) -> Array:
    """Any polygon, with holes and with bars anywhere: an L, a box, a core wall.

    The origin may be anywhere; moments are taken about the gross centroid. A self-crossing outline,
    a bar outside the concrete and overlapping bars are refused.
    """
    # Each list arrives as its columns, and is turned back into rows.
    corners = list(zip(*outline, strict=True))
    placed_bars = list(zip(*bars, strict=True))
    loops = []
    for x, y in holes:
        loops += _closed_loops(list(zip(x, y, strict=True)))
    return _one_section_text(rec, text.polygon_text(corners, loops, placed_bars))


def _closed_loops(points: list[Point]) -> list[list[Point]]:
    """Split a run of corners into loops, each of which ends where its first corner comes again."""
    loops: list[list[Point]] = [[]]
    for point in points:
        if len(loops[-1]) > 2 and point == loops[-1][0]:
            loops.append([])
        else:
            loops[-1].append(point)
    return [loop for loop in loops if loop]

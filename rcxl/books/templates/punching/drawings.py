"""The punching template's drawings. Along a direction with a free edge, distances are from that edge.

Directions are numbered 1 and 2, as c1 and c2 are. `table` is that of PUNCH_TABLE.
"""

import math
from typing import NamedTuple

from rcxl.books.kit import Array, Chart, Draft, Margins, Series, call, label, style
from rcxl.books.kit.marks import LEFT, RIGHT, TOP, Mark, Side, Spot, dimension, only, size_text
from rcxl.books.templates._shared.drawing import held
from rcxl.core import quantities as q
from rcxl.functions.punch_xy import OUTLINE_POINTS

_CONCRETE_COLOUR = style.NAVY
_SLAB_COLOUR = style.GREY
_STEEL_COLOUR = style.SERIES[4]
_MOST_LEGS = 240
_POINTS_IN_A_CORNER = 8
_COLUMN_SIDE_2 = 'IF(shape="round",c_1,c_2)'
_HAS_STEEL = "N(lines_used)>0"


class _LoadedPart(NamedTuple):
    """A part with its `row` in the table, and the conditions under which it `exists` and is `round`."""

    name: str
    row: int
    exists: str
    round: str
    colour: str

    def depth(self, table: Array) -> str:
        """Give the effective depth of the section outside it."""
        return table.cell(self.row, 2)

    def perimeter_size(self, table: Array, direction: int) -> str:
        """Give the overall size of its perimeter."""
        return table.cell(self.row, 2 + direction)

    def counted_size(self, table: Array, direction: int) -> str:
        """Give the size of the loaded area that its perimeter goes round."""
        return f"({self.perimeter_size(table, direction)}-reach*{self.depth(table)}*IF(free_{direction},1,2))"


_COLUMN = _LoadedPart(name="Column", row=1, exists="TRUE", round='shape="round"', colour=style.SERIES[1])
_CAPITAL = _LoadedPart(name="Capital", row=2, exists="has_capital", round='shape="round"', colour=style.SERIES[3])
_DROP_PANEL = _LoadedPart(name="Drop panel", row=3, exists="has_drop", round='drop="round"', colour=style.SERIES[2])
_PARTS = (_COLUMN, _CAPITAL, _DROP_PANEL)


class _DrawnSteel(NamedTuple):
    """The legs or studs, the perimeter outside them, and their callout."""

    legs: Series
    perimeter: Series
    callout: Mark


def _ring(book: Draft, part: _LoadedPart, size_1: str, size_2: str, distance: str = "0") -> tuple[list[str], list[str]]:
    """Give x and y of the line at a distance round a part, cut off at the free edges. Past d its corners are round."""
    sizes = {1: held(book, size_1, part.exists), 2: held(book, size_2, part.exists)}
    halves = {direction: held(book, f"{size}/2+{distance}", part.exists) for direction, size in sizes.items()}
    corner = held(book, f"IF({part.round},{halves[1]},IF(reach>1,{distance},0))", part.exists)

    def coordinate(direction: int, sign: int, on_circle: float, radius: str) -> str:
        """Give one coordinate of a point on a corner's arc, which on a unit circle would be `on_circle`."""
        place = f"({sign}*{halves[direction]}{on_circle - sign:+.5f}*{radius})"
        return f"IF(free_{direction},MAX({sizes[direction]}/2+{place},0),{place})"

    xs = []
    ys = []
    for quadrant, (sign_1, sign_2) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        # On the side of a free edge a perimeter runs straight to it.
        free_edges = [edge for edge, sign in (("free_1", sign_1), ("free_2", sign_2)) if sign < 0]
        radius = f"IF(OR({','.join(free_edges)}),0,{corner})" if free_edges and distance != "0" else corner
        for step in range(_POINTS_IN_A_CORNER):
            turn = (quadrant + step / (_POINTS_IN_A_CORNER - 1)) * math.pi / 2
            xs.append(coordinate(1, sign_1, math.cos(turn), radius))
            ys.append(coordinate(2, sign_2, math.sin(turn), radius))
    return [*xs, xs[0]], [*ys, ys[0]]


def _centred_dimension(
    size: str,
    direction: int,
    side: Side,
    offset: float,
    *,
    exists: str = "TRUE",
    colour: str = _SLAB_COLOUR,
    of: str = "",
) -> Mark:
    """Give the dimension of something that is centred on the column, or starts at a free edge."""
    start = f"IF(free_{direction},0,-{size}/2)"
    return dimension(only(exists, size_text(size)), start, f"{start}+{size}", side, offset, of=of, colour=colour)


def connection_plan(book: Draft, table: Array) -> Chart:
    """Draw the column, the capital and the drop panel, with their perimeters, any steel and the free edges."""
    drop_2 = 'IF(AND(drop="rectangular",SUM(drop_2)>0),drop_2,drop_1)'
    series = [
        _solid(book, _COLUMN, "c_1", _COLUMN_SIDE_2, width=1.75),
        _solid(book, _CAPITAL, _CAPITAL.counted_size(table, 1), _CAPITAL.counted_size(table, 2), width=0.75),
        _solid(book, _DROP_PANEL, "drop_1", drop_2, width=0.75),
    ]
    steel = _drawn_steel(book)
    marks = [
        steel.callout,
        _centred_dimension("c_1", 1, "above", 8, of=f"{_COLUMN_SIDE_2}/IF(free_2,1,2)"),
        _centred_dimension(_COLUMN_SIDE_2, 2, "left", 8, of="IF(free_1,0,-c_1/2)"),
    ]
    for part in _PARTS:
        series.append(_perimeter_line(book, table, part))
        marks += _perimeter_dimensions(table, part)
    steel_1 = f"MAX({steel.perimeter.x})*IF(free_1,1,2)"
    steel_2 = f"MAX({steel.perimeter.y})*IF(free_2,1,2)"
    extents = f"{table.column(3)},{table.column(4)},c_1,{_COLUMN_SIDE_2},{steel.perimeter.x},{steel_2}"
    series += [_free_edges(book, f"1.1*MAX({extents})"), steel.legs, steel.perimeter]
    marks.append(_centred_dimension(f"({steel_1})", 1, "below", 23, exists=_HAS_STEEL, colour=_STEEL_COLOUR))
    marks.append(_centred_dimension(f"({steel_2})", 2, "right", 36, exists=_HAS_STEEL, colour=_STEEL_COLOUR))
    title = label("Plan, with the perimeter outside each part", q.SIZE)
    return Chart(title, "", "", series, equal=True, marks=marks, margins=Margins(32, 94, 38, 52))


def _solid(book: Draft, part: _LoadedPart, size_1: str, size_2: str, width: float) -> Series:
    """Draw a part's outline in plan."""
    xs, ys = _ring(book, part, size_1, size_2)
    return Series("", xs, ys, colour=_CONCRETE_COLOUR, width=width)


def _perimeter_line(book: Draft, table: Array, part: _LoadedPart) -> Series:
    """Draw the perimeter outside a part, which the legend names."""
    distance = f"reach*{part.depth(table)}"
    xs, ys = _ring(book, part, part.counted_size(table, 1), part.counted_size(table, 2), distance)
    return Series(f'=IF({part.exists},"{part.name}","–")', xs, ys, colour=part.colour, dashed=True, width=1.5)


def _perimeter_dimensions(table: Array, part: _LoadedPart) -> list[Mark]:
    """Give the two sizes of a part's perimeter, each part's farther out than the last."""
    below = 15 * part.row - 7
    beside = 2 * below - 10
    return [
        _centred_dimension(part.perimeter_size(table, 1), 1, "below", below, exists=part.exists, colour=part.colour),
        _centred_dimension(part.perimeter_size(table, 2), 2, "right", beside, exists=part.exists, colour=part.colour),
    ]


def _free_edges(book: Draft, length: str) -> Series:
    """Draw the slab's edge beside an edge column, or both beside a corner column."""
    far = held(book, length, "free_1")
    zero = f"0*{far}"
    bottom = f"-IF(free_2,0,{far}/2)"
    xs = [zero, zero, f"IF(free_2,{far},{zero})"]
    ys = [f"{far}/IF(free_2,1,2)", bottom, bottom]
    return Series("", xs, ys, colour=_SLAB_COLOUR, width=2.5)


def _drawn_steel(book: Draft) -> _DrawnSteel:
    """Draw the steel that is used. PUNCH_XY measures from the column's centre, and the plan from a free edge."""
    places = call("PUNCH_XY", c1="c_1", c2="side_2", d="d", steel="steel_used", lines="lines_used", position="position")
    layout = book.sketch("Steel", places, _MOST_LEGS, 4)
    centre_x = held(book, "IF(free_1,c_1/2,0)")
    centre_y = held(book, f"IF(free_2,{_COLUMN_SIDE_2}/2,0)")

    def moved(column: int, rows: int, centre: str) -> str:
        """Give the first rows of a column of coordinates, moved by that of the column's centre."""
        cells = layout.area.at(1, column)._replace(bottom=layout.area.top + rows).local
        return book.workings.each("Steel", f'IF(ISNUMBER({cells}),{cells}+N({centre}),"")', rows).ref

    legs_x = moved(0, _MOST_LEGS, centre_x)
    legs_y = moved(1, _MOST_LEGS, centre_y)
    perimeter_x = moved(2, OUTLINE_POINTS, centre_x)
    perimeter_y = moved(3, OUTLINE_POINTS, centre_y)
    too_many = f'IF(ISNUMBER({layout.area.at(_MOST_LEGS + 1, 0).ref}),", not all drawn","")'
    words = only(_HAS_STEEL, f'lines_used&" lines of "&steel_used&{too_many}')
    return _DrawnSteel(
        legs=Series("", legs_x, legs_y, line=False, size=3, colour=_STEEL_COLOUR),
        perimeter=Series("", perimeter_x, perimeter_y, colour=_STEEL_COLOUR, dashed=True, width=1.5),
        callout=Mark(words, [Spot(f"({LEFT}+{RIGHT})/2", TOP, dy=26)], "above", colour=_STEEL_COLOUR),
    )


def connection_section(book: Draft, table: Array) -> Chart:
    """Draw a cut along c1, with the failure surface that each critical section stands for: at 45°, or out to it."""
    head = held(book, "IF(has_capital,cap_1,c_1)")
    panel = held(book, f"IF(has_drop,drop_1,{head})")
    slab = held(book, f"{panel}+MAX(3,2.5*reach)*h")
    soffit = held(book, "-h-IF(has_drop,drop_depth,0)")
    neck = held(book, f"{soffit}-IF(has_capital,cap_depth,0)")
    # The whole size and the level at each corner of one side, from the top down.
    corners = [
        ("c_1", "1.5*h"),
        ("c_1", "0"),
        (slab, "0"),
        (slab, "-h"),
        (panel, "-h"),
        (panel, soffit),
        (head, soffit),
        ("c_1", neck),
        ("c_1", f"{neck}-1.5*h"),
    ]
    right = [(_face_of(size, 1), level) for size, level in corners]
    left = [(_face_of(size, -1), level) for size, level in reversed(corners)]
    outline = [*right, *left, right[0]]
    series = [Series("", [x for x, _ in outline], [y for _, y in outline], colour=_CONCRETE_COLOUR)]
    for part in _PARTS:
        series += _failure_surfaces(book, table, part)
    marks = [
        _centred_dimension("c_1", 1, "above", 8),
        _centred_dimension(head, 1, "below", 8, exists="has_capital"),
        _centred_dimension(panel, 1, "below", 24, exists="has_drop"),
        dimension(size_text("h"), "-h", 0, "left", 8),
        dimension(only("has_drop", size_text("drop_depth")), soffit, "-h", "right", 12),
        dimension(only("has_capital", size_text("cap_depth")), neck, soffit, "left", 8),
    ]
    title = label("Section along c1, with the failure surfaces", q.SIZE)
    return Chart(title, "", "", series, equal=True, marks=marks, margins=Margins(34, 38, 24, 40))


def _face_of(size: str, side: int) -> str:
    """Give x of the right (1) or the left (−1) face of something that is centred on the column."""
    from_edge = size if side > 0 else "0"
    return f"IF(free_1,{from_edge},{side}*{size}/2)"


def _failure_surfaces(book: Draft, table: Array, part: _LoadedPart) -> list[Series]:
    """Draw the surface from each face of a part up to the top steel. There is none at a free edge."""
    d = held(book, part.depth(table), part.exists)
    size = held(book, part.counted_size(table, 1), part.exists)
    surfaces = []
    for side, drawn in ((1, "1"), (-1, "IF(free_1,NA(),1)")):
        face = _face_of(size, side)
        xs = [f"{drawn}*{face}", f"{drawn}*({face}+{side}*MAX(1,reach)*{d})"]
        ys = [f"{drawn}*(d-h-{d})", f"{drawn}*(d-h+0*{d})"]
        surfaces.append(Series("", xs, ys, colour=part.colour, width=1.5, dashed=True))
    return surfaces

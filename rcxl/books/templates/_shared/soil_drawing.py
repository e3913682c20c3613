"""What the drawings of the footing and of the retaining wall share."""

from typing import TypeAlias

from rcxl.books.kit import Series, by_units, factor, style, unit
from rcxl.books.kit.marks import figure_text
from rcxl.core import quantities as q

CONCRETE = style.NAVY
STEEL = style.SERIES[1]
SOIL = style.GREY
PRESSURE = style.SERIES[2]

#: The number of section sizes in a length, such as mm in a metre.
PER_LENGTH = f"({factor(q.LENGTH)}/{factor(q.SIZE)})"

#: The x and y of each corner of a line, as numbers or as expressions.
Corners: TypeAlias = list[tuple[str | float, str | float]]


def corner_line(corners: Corners, colour: str, width: float = 1.75, dashed: bool = False) -> Series:
    """Draw a line through some corners."""
    xs = [x for x, _ in corners]
    ys = [y for _, y in corners]
    return Series("", xs, ys, colour=colour, width=width, dashed=dashed)


def pressure_text(value: str) -> str:
    """Write the expression that gives a pressure with its unit."""
    return f'{figure_text(value, by_units(0, 0, 1))}&" "&{unit(q.AREA_LOAD)}'

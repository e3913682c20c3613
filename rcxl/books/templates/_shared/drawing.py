"""What several templates' drawings share."""

from collections.abc import Sequence

from rcxl.books.kit import Draft, Formula, Series, style
from rcxl.books.kit.marks import Spot

#: The first colours of a chart's series.
NAVY, RED, GREEN, AMBER = style.SERIES[:4]


def held(book: Draft, formula: str, exists: str = "TRUE") -> str:
    """Hold a number in a hidden cell, which has text where there is nothing to draw."""
    return book.workings.cell(f'=IFERROR(IF({exists},{formula},""),"")').ref


def line_through(spots: Sequence[Spot], colour: str = "", width: float = Series.width, name: str = "") -> Series:
    """Join some spots by one unbroken line, whose width is in points."""
    xs = [spot.x for spot in spots]
    ys = [spot.y for spot in spots]
    return Series(name, xs, ys, colour=colour, width=width)


def running_sums(book: Draft, name: str, lengths: str) -> list[str]:
    """Name the distances from the start to each end of some lengths, 0 first, and give their cells."""
    area = book.names[lengths]
    sums = [Formula(f"SUM({area._replace(bottom=row).ref})") for row in range(area.top, area.bottom + 1)]
    cells = book.workings.column(name, [0, *sums])
    book.define(name, cells)
    return [cells.at(row, 0).ref for row in range(cells.height)]

"""The building frame's lines and labels, and its elevation with the wind and the members that fail.

Excel joins a chart's points across a gap, so each series is one unbroken line that goes back along the members.
The bays and storeys that are not in use have no length.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import Self

from rcxl.books.kit import Chart, Draft, Formula, Margins, Series, by_units, label, style
from rcxl.books.kit.marks import BOTTOM, RIGHT, Mark, Spot, arrow, dimension, figure_text, only
from rcxl.books.templates._shared.drawing import GREEN, NAVY, line_through, running_sums
from rcxl.books.templates._shared.expressions import cell_of
from rcxl.books.templates.building_frame.calls import BEAMS, COLUMNS, LINES, STOREYS
from rcxl.core import quantities as q

FRAME_MARGINS = Margins(left=36, right=100, top=26, bottom=34)
_LONGEST_ARROW = "MAX(B,H)/6"


@dataclass(frozen=True)
class FrameLines:
    """These are the cells of each column line's x from the left, and of each floor's y from the ground."""

    x: list[str]
    y: list[str]

    @classmethod
    def named_in(cls, book: Draft) -> Self:
        """Add up the bays and the storeys, under the names `grid_x` and `grid_y`."""
        x = running_sums(book, "grid_x", "bays")
        y = running_sums(book, "grid_y", "heights")
        return cls(x, y)

    def members(self) -> Series:
        """Draw the centre lines of the columns and beams."""
        roof = self.y[-1]
        right_edge = self.x[-1]
        path = []
        for x in self.x:
            path += [Spot(x, 0), Spot(x, roof), Spot(x, 0)]
        for y in self.y:
            path += [Spot(0, y), Spot(right_edge, y), Spot(0, y)]
        return line_through(path, NAVY, width=2)

    def labels(self) -> list[Mark]:
        """Mark the numbers of the column lines, the widths of the bays, and each floor's number and level."""
        marks = []
        for line in range(LINES):
            used = f"{line}<=bay_count"
            x = self.x[line]
            marks.append(Mark(only(used, f'"({line + 1})"'), [Spot(x, BOTTOM, dy=-17)], "below", colour=NAVY))
            if line > 0:
                previous = self.x[line - 1]
                width = only(used, figure_text(f"{x}-{previous}", 2))
                marks.append(dimension(width, previous, x, "below", 14))
        for floor in range(1, STOREYS + 1):
            y = self.y[floor]
            words = only(f"{floor}<=storey_count", f'"Floor {floor}, +"&{figure_text(y, 2)}')
            marks.append(Mark(words, [Spot(RIGHT, y, dx=22)], "right", colour=NAVY))
        return marks


def elevation(book: Draft, lines: FrameLines) -> Chart:
    """Draw the frame with an arrow for the wind on each floor, and a dot on each member that fails."""
    failures = _failures(book, lines)
    marks = [*lines.labels(), *_wind_arrows(book, lines)]
    title = Formula(f"{label('Elevation', q.LENGTH)}&{label(' and wind forces', q.FORCE)}")
    return Chart(
        title,
        "",
        "",
        [lines.members(), failures],
        equal=True,
        legend=True,
        marks=marks,
        margins=FRAME_MARGINS,
        reach=[(f"-{_LONGEST_ARROW}", 0)],
    )


def _wind_arrows(book: Draft, lines: FrameLines) -> list[Mark]:
    """Draw the wind force on each floor as an arrow to scale."""
    scale = book.value("", f"{_LONGEST_ARROW}/MAX(wind_forces)")
    arrows = []
    for floor in range(1, STOREYS + 1):
        y = lines.y[floor]
        force = f"INDEX(wind_forces,{floor})"
        words = only(f"{floor}<=storey_count", figure_text(force, by_units(1, 2, 2)))
        tail = Spot(f"-{force}*{scale}", y)
        arrows.append(arrow(words, tail, Spot(0, y), towards="right", side="left", colour=GREEN))
    return arrows


def _failures(book: Draft, lines: FrameLines) -> Series:
    """Put a dot at the middle of each member that fails."""
    middles_of_bays = _middles(book, lines.x)
    middles_of_storeys = _middles(book, lines.y)
    xs = []
    ys = []
    for row in range(COLUMNS):
        fails = f'{cell_of(book, "column_checks", row)}="FAIL"'
        xs.append(only(fails, f"INDEX(grid_x,MOD({row},(bay_count+1))+1)"))
        ys.append(only(fails, f"INDEX({middles_of_storeys},INT({row}/(bay_count+1))+1)"))
    for row in range(BEAMS):
        fails = f'{cell_of(book, "beam_checks", row)}="FAIL"'
        xs.append(only(fails, f"INDEX({middles_of_bays},MOD({row},bay_count)+1)"))
        # The first of the levels is the ground, which has no beams.
        ys.append(only(fails, f"INDEX(grid_y,INT({row}/bay_count)+2)"))
    x = book.workings.column("Failures", xs).ref
    y = book.workings.column("Failures", ys).ref
    _, fail_fill = style.STATUS["FAIL"]
    return Series("Member that fails", x, y, line=False, marker="circle", size=9, colour=fail_fill)


def _middles(book: Draft, ends: list[str]) -> str:
    """Give a hidden column of the places halfway between some ends."""
    middles = [Formula(f"({start}+{end})/2") for start, end in pairwise(ends)]
    return book.workings.column("Middles", middles).ref

"""Drawings of the building frame.

Excel joins a chart's points across a gap, so each series is one unbroken line that goes back
along the members. The bays and storeys that are not in use have no length.
"""

from itertools import pairwise

from rcxl.books.kit import Array, Chart, Draft, Formula, Margins, Series, by_units, label, style, unit
from rcxl.books.kit.marks import BOTTOM, RIGHT, Mark, Side, Spot, arrow, dimension, figure_text, only
from rcxl.books.kit.plotted import Data
from rcxl.books.templates._shared.designed_members import running_sums
from rcxl.core import quantities as q
from rcxl.recalc.addresses import Area

BAYS, STOREYS = 6, 12
#: Stretches into which a beam's parabola is cut.
_PIECES = 6

_BEAMS, _COLUMNS = style.SERIES[1:3]
_MARGINS = Margins(36, 100, 26, 34)

Point = tuple[str, str]


def _series(name: str, path: list[Point], colour: str, width: float) -> Series:
    return Series(name, [x for x, _ in path], [y for _, y in path], colour=colour, width=width)


class Drawing:
    """Defines `grid_x` and `grid_y`, the places of the column lines and the floors."""

    def __init__(self, book: Draft) -> None:
        self.book = book
        self.x, self.y = running_sums(book, "grid_x", "bays"), running_sums(book, "grid_y", "heights")

    def _cell(self, formula: str) -> str:
        return self.book.workings.cell(Formula(formula)).ref

    def _middles(self, ends: list[str]) -> str:
        return self.book.workings.column("Middles", [Formula(f"({a}+{b})/2") for a, b in pairwise(ends)]).ref

    def _framed(self, *series: Series) -> list[Series]:
        """The frame's lines hide where a series goes back along them. Hosts differ in which series is on top."""
        x, y = self.x, self.y
        path = [point for line in x for point in ((line, "0"), (line, y[-1]), (line, "0"))]
        path += [point for floor in y for point in (("0", floor), (x[-1], floor), ("0", floor))]
        frame = _series("", path, style.NAVY, 2)
        return [frame, *series, frame]

    def _grid(self) -> list[Mark]:
        """The numbers of the column lines, the widths of the bays, and each floor's number and level."""
        x, marks = self.x, []
        for line in range(BAYS + 1):
            used = f"{line}<=bay_count"
            marks.append(
                Mark(only(used, f'"({line + 1})"'), [Spot(x[line], BOTTOM, dy=-17)], "below", colour=style.NAVY)
            )
            if line:
                width = only(used, figure_text(f"{x[line]}-{x[line - 1]}", 2))
                marks.append(dimension(width, x[line - 1], x[line], "below", 14))
        for floor, y in enumerate(self.y[1:], 1):
            words = only(f"{floor}<=storey_count", f'"Floor {floor}, +"&{figure_text(y, 2)}')
            marks.append(Mark(words, [Spot(RIGHT, y, dx=22)], "right", colour=style.NAVY))
        return marks

    def _peaks(self, block: Area, scale: str, largest: str) -> list[Mark]:
        """In each storey: the largest moment of its columns, and the greatest and least of its beams."""
        workings, marks = self.book.workings, []
        places = workings.block("Member and end", [[3 * n, 3 * n + 1, 3 * n + 2] for n in range(BAYS + 1)])

        def found(first: int, members: int, pick: str) -> tuple[str, str, str, str]:
            moments = block._replace(top=block.top + first, bottom=block.top + first + members - 1).local
            codes = places._replace(bottom=places.top + members - 1).local
            M = self._cell(pick.format(moments))
            code = self._cell(f"SUMPRODUCT(MAX((ABS({moments}-{M})<={largest}/10^6)*{codes}))")
            words = only(f"ABS({M})>{largest}/50", figure_text(f"ABS({M})", by_units(0, 0, 1)))
            return words, M, f"INT({code}/3)", f"MOD({code},3)/2"

        for storey in range(STOREYS):
            low, high = self.y[storey : storey + 2]
            words, M, line, t = found(
                storey * (BAYS + 1), BAYS + 1, "IF(MAX({0})>=-MIN({0})*0.999999,MAX({0}),MIN({0}))"
            )
            # A little way along the column, clear of the beams' figures.
            spot = Spot(f"INDEX(grid_x,{line}+1)+MAX({scale}*{M},0)", f"{low}+(0.25+{t}/2)*({high}-{low})")
            marks.append(Mark(words, [spot], "right", colour=_COLUMNS))
            sides: tuple[tuple[str, Side], ...] = (("MAX({},0)", "below"), ("MIN({},0)", "above"))
            for pick, side in sides:
                words, M, bay, t = found(STOREYS * (BAYS + 1) + storey * BAYS, BAYS, pick)
                x = f"INDEX(grid_x,{bay}+1)+(0.12+0.76*{t})*INDEX(bays,{bay}+1)"
                marks.append(Mark(words, [Spot(x, f"{high}-{scale}*{M}")], side, colour=_BEAMS))
        return marks

    def failures(self, columns: str, beams: str) -> Series:
        """A mark at the middle of each member that fails, from the names of the columns' and the beams' checks."""
        xs: list[str] = []
        ys: list[str] = []
        mid_x, mid_y = (self._middles(ends) for ends in (self.x, self.y))
        for name, across, x, y, first in (
            (columns, "(bay_count+1)", "grid_x", mid_y, 1),
            (beams, "bay_count", mid_x, "grid_y", 2),
        ):
            checks = self.book.names[name]
            for row in range(checks.height):
                fails = f'{checks.at(row, 0).ref}="FAIL"'
                xs.append(f'IF({fails},INDEX({x},MOD({row},{across})+1),"")')
                ys.append(f'IF({fails},INDEX({y},INT({row}/{across})+{first}),"")')
        places = [self.book.workings.column("Failures", [Formula(cell) for cell in cells]).ref for cells in (xs, ys)]
        return Series("Member that fails", *places, line=False, marker="circle", size=9, colour=style.STATUS["FAIL"][1])

    def elevation(self, failures: Series) -> Chart:
        """The frame with an arrow for the wind on each floor."""
        scale, marks = self._cell("MAX(B,H)/6/MAX(wind_forces)"), self._grid()
        for storey, y in enumerate(self.y[1:], 1):
            force = f"INDEX(wind_forces,{storey})"
            words = only(f"{storey}<=storey_count", figure_text(force, by_units(1, 2, 2)))
            marks.append(arrow(words, Spot(f"-{force}*{scale}", y), Spot(0, y), "right", "left", style.SERIES[2]))
        title = Formula(f"{label('Elevation', q.LENGTH)}&{label(' and wind forces', q.FORCE)}")
        series, reach = [self._framed()[0], failures], [("-MAX(B,H)/6", 0)]
        return Chart(title, "", "", series, equal=True, legend=True, marks=marks, margins=_MARGINS, reach=reach)

    def moments(self, forces: Array) -> tuple[Chart, str]:
        """The diagram of `case_number`, out of `case_count`, from a table of FRAME_FORCES, and its largest moment."""
        workings, x, y = self.book.workings, self.x, self.y

        def values(member: str, used: str) -> list[Formula]:
            row = self._cell(f"IF({used},case_count*({member})+case_number,0)")
            return [Formula(f"IF({row},INDEX({forces.plotted(k)},{row}),0)") for k in (6, 7, 8)]

        posts = [(storey, line) for line in range(BAYS + 1) for storey in range(STOREYS)]
        girders = [(storey, bay) for storey in range(STOREYS) for bay in range(BAYS)]
        rows = [values(f"{s}*(bay_count+1)+{n}", f"AND({s}<storey_count,{n}<=bay_count)") for s, n in sorted(posts)]
        first = "storey_count*(bay_count+1)"
        rows += [values(f"{first}+{s}*bay_count+{n}", f"AND({s}<storey_count,{n}<bay_count)") for s, n in girders]
        block = workings.block("Moments drawn", rows)
        largest = self._cell(f"MAX(MAX({block.ref}),-MIN({block.ref}))")
        scale = self._cell(f"IF({largest}>0,0.4*MIN(bays,heights)/{largest},0)")
        cells = [[block.at(row, k).ref for k in range(3)] for row in range(block.height)]
        moments = iter([*(cells[storey * (BAYS + 1) + line] for storey, line in posts), *cells[len(posts) :]])
        columns: list[Point] = []
        for storey, line in posts:
            (start, _, end), at, low, high = next(moments), x[line], y[storey], y[storey + 1]
            columns += [(at, "0")] * (storey == 0)
            columns += [(f"{at}+{scale}*{start}", low), (f"{at}+{scale}*{end}", high), (at, high)]
            columns += [(at, "0")] * (storey == STOREYS - 1)
        beams: list[Point] = []
        for storey, bay in girders:
            M, level, left, right = next(moments), y[storey + 1], x[bay], x[bay + 1]
            beams += [("0", level)] * (bay == 0)
            for t in (k / _PIECES for k in range(_PIECES + 1)):
                shares = (1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1)
                moment = "".join(f"{share:+.4f}*{cell}" for share, cell in zip(shares, M, strict=True) if share)
                beams.append((f"{1 - t:.4f}*{left}+{t:.4f}*{right}", f"{level}-{scale}*({moment.lstrip('+')})"))
            beams += [(right, level), *[("0", level)] * (bay == BAYS - 1)]
        series = [_series("Columns", columns, _COLUMNS, 1.25), _series("Beams", beams, _BEAMS, 1.25)]
        title = Formula(f'"Moments under "&case&" load ("&{unit(q.MOMENT)}&"), with the peaks of each storey"')
        marks = [*self._grid(), *self._peaks(block, scale, largest)]
        return Chart(title, "", "", self._framed(*series), equal=True, marks=marks, margins=_MARGINS), largest


def against_height(title: str, quantity: q.Quantity, values: Data, levels: Data) -> Chart:
    series = [Series("", values, levels, marker="circle", size=5)]
    return Chart(title, label(title, quantity), label("Height", q.LENGTH), series, x_range=(0, None), y_range=(0, None))

"""Drawings of the building frame.

Excel joins a chart's points across a gap, so each series is one unbroken line that goes back
along the members. The bays and storeys that are not in use have no length.
"""

from rcxl.books.kit import Array, Chart, Draft, Formula, Series, label, style
from rcxl.books.kit.charts import Data
from rcxl.books.templates._frame_parts import running_sums
from rcxl.core import quantities as q

BAYS, STOREYS = 6, 12
#: Stretches into which a beam's parabola is cut.
_PIECES = 6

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

    def _framed(self, *series: Series) -> list[Series]:
        """The frame's lines hide where a series goes back along them. Hosts differ in which series is on top."""
        x, y = self.x, self.y
        path = [point for line in x for point in ((line, "0"), (line, y[-1]), (line, "0"))]
        path += [point for floor in y for point in (("0", floor), (x[-1], floor), ("0", floor))]
        frame = _series("", path, style.NAVY, 2)
        return [frame, *series, frame]

    def failures(self, columns: tuple[Array, int], beams: tuple[Array, int]) -> Series:
        """A mark at the middle of each member whose design table, in the given column, says FAIL."""
        xs: list[str] = []
        ys: list[str] = []
        for (table, index), upright in ((columns, 1), (beams, 0)):
            for row in range(table.rows):
                storey, place = f"INT({row}/(bay_count+{upright}))", f"MOD({row},bay_count+{upright})"
                x = f"(INDEX(grid_x,{place}+1)+INDEX(grid_x,{place}+{2 - upright}))/2"
                y = f"(INDEX(grid_y,{storey}+{2 - upright})+INDEX(grid_y,{storey}+2))/2"
                for cells, value in ((xs, x), (ys, y)):
                    cells.append(f'IFERROR(IF(LEFT({table.cell(row + 1, index)},4)="FAIL",{value},""),"")')
        places = [self.book.workings.column("Failures", [Formula(cell) for cell in cells]).ref for cells in (xs, ys)]
        return Series("Member that fails", *places, line=False, marker="circle", size=9, colour=style.STATUS["FAIL"][1])

    def elevation(self, failures: Series) -> Chart:
        """The frame with an arrow for the wind on each floor."""
        scale, tip = self._cell("MAX(B,H)/6/MAX(wind_forces)"), self._cell("MAX(B,H)/80")
        path: list[Point] = []
        for storey, y in enumerate(self.y[1:], 1):
            force = f"INDEX(wind_forces,MIN({storey},storey_count))"
            head, neck = ("0", y), f"-2*{tip}"
            path += [head, (f"-{force}*{scale}", y), head, (neck, f"{y}+{tip}/2"), (neck, f"{y}-{tip}/2"), head]
        return Chart(
            "Elevation", "", "", [*self._framed(_series("Wind", path, style.SERIES[2], 1.5)), failures], equal=True
        )

    def moments(self, forces: Array, cases: int) -> tuple[Chart, str]:
        """The diagram of `case_number` from a table of FRAME_FORCES, and its largest moment."""
        workings, x, y = self.book.workings, self.x, self.y

        def values(member: str, used: str) -> list[Formula]:
            row = f"1+{cases}*({member})+case_number"
            return [Formula(f"IF({used},INDEX({forces.area.ref},{row},{k}),0)") for k in (6, 7, 8)]

        posts = [(storey, line) for line in range(BAYS + 1) for storey in range(STOREYS)]
        girders = [(storey, bay) for storey in range(STOREYS) for bay in range(BAYS)]
        rows = [values(f"{s}*(bay_count+1)+{n}", f"AND({s}<storey_count,{n}<=bay_count)") for s, n in posts]
        first = "storey_count*(bay_count+1)"
        rows += [values(f"{first}+{s}*bay_count+{n}", f"AND({s}<storey_count,{n}<bay_count)") for s, n in girders]
        block = workings.block("Moments drawn", rows)
        largest = self._cell(f"MAX(MAX({block.ref}),-MIN({block.ref}))")
        scale = self._cell(f"IF({largest}>0,0.4*MIN(bays,heights)/{largest},0)")
        moments = iter([[block.at(row, k).ref for k in range(3)] for row in range(block.height)])
        columns: list[Point] = []
        for storey, line in posts:
            (start, _, end), at, low, high = next(moments), x[line], y[storey], y[storey + 1]
            columns += [(at, low), (f"{at}+{scale}*{start}", low), (f"{at}+{scale}*{end}", high), (at, high)]
            columns += [(at, "0")] * (storey == STOREYS - 1)
        beams: list[Point] = []
        for storey, bay in girders:
            M, level, left, right = next(moments), y[storey + 1], x[bay], x[bay + 1]
            beams.append((left, level))
            for t in (k / _PIECES for k in range(_PIECES + 1)):
                shares = (1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1)
                moment = "".join(f"{share:+.4f}*{cell}" for share, cell in zip(shares, M, strict=True) if share)
                beams.append((f"{left}+{t:.4f}*({right}-{left})", f"{level}-{scale}*({moment.lstrip('+')})"))
            beams += [(right, level), *[("0", level)] * (bay == BAYS - 1)]
        series = [_series("Columns", columns, style.SERIES[2], 1.25), _series("Beams", beams, style.SERIES[1], 1.25)]
        return Chart('="Moments under "&case&" load"', "", "", self._framed(*series), equal=True), largest


def against_height(title: str, quantity: q.Quantity, values: Data, levels: Data) -> Chart:
    series = [Series("", values, levels, marker="circle", size=5)]
    return Chart(title, label(title, quantity), label("Height", q.LENGTH), series, x_range=(0, None), y_range=(0, None))

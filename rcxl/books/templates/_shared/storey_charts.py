"""The drawing and the charts of the wind template."""

from typing import NamedTuple

from rcxl.books.kit import Array, Chart, Draft, Formula, Margins, Series, by_units, label, style, unit
from rcxl.books.kit.marks import WORDLESS, Mark, Spot, arrow, dimension, figure_text, only
from rcxl.core import quantities as q
from rcxl.recalc.addresses import Area


class Bands(NamedTuple):
    """Hidden rows of from, to, coefficient, windward and leeward pressure, which are read as an `Array` is."""

    area: Area

    @property
    def rows(self) -> int:
        return self.area.height

    @property
    def columns(self) -> int:
        return self.area.right - self.area.left + 1

    def cell(self, row: int, column: int) -> Formula:
        return Formula(self.area.at(row - 1, column - 1).ref)

    def unused(self, row: int) -> Formula:
        return Formula(f"NOT(ISNUMBER({self.cell(row, 2)}))")


def _points(array: Array | Bands, *path: tuple[str, str]) -> tuple[list[str], list[str]]:
    """A line through the points of `path` in each row of an array, where {k} is the row's column k.

    {0} is column 2 of the row before. Unused rows bring the line back to the axis at the roof.
    """
    xs, ys = [], []
    for row in range(1, array.rows + 1):
        cells = [array.cell(row, k) for k in range(1, array.columns + 1)]
        below = array.cell(row - 1, 2) if row > 1 else "0"
        for x, y in path:
            xs.append(f"IF({array.unused(row)},0,{x.format('', *cells)})")
            ys.append(f"IF({array.unused(row)},H,{y.format(below, *cells)})")
    return [*xs, "0"], [*ys, "H"]


def _against_height(title: str, quantity: q.Quantity, *series: Series) -> Chart:
    return Chart(title, label(title, quantity), label("Height", q.LENGTH), series, y_range=(0, None), legend=False)


def building(book: Draft, bands: Bands, storeys: int) -> Chart:
    """The building from the side, with the wind from the left, and each wall's pressure drawn outside it."""
    red, green = style.SERIES[1:3]
    scale = book.value("", "IFERROR(MAX(H,depth)/4/MAX(windward),0)")
    eaves = "H+N(parapet)"
    ridge = book.value("", 'IFERROR(H+IF(ridge="along",breadth,depth)/2*TAN(RADIANS(N(slope))),H)')
    top = f"MAX({eaves},{ridge})"
    suction, roof = f"depth-{scale}*{bands.cell(1, 5)}", f"{top}+MAX(H,depth)/9"
    # The floors are one line that goes from wall to wall.
    floors = [f"MIN(N(INDEX(levels,{k // 2 + 1}))+({k // 2}>=storeys)*H,H)" for k in range(2 * storeys)]
    walls = [("0", "depth")[(k + 1) // 2 % 2] for k in range(2 * storeys)]
    xs, ys = _points(bands, (f"-{scale}*{{4}}", "{1}"), (f"-{scale}*{{4}}", "{2}"))
    apex = [f'IF(ridge="along",{end},depth/2)' for end in ("0", "depth")]
    series = [
        Series("", [0, 0, "depth", "depth", 0], [0, "H", "H", 0, 0], colour=style.NAVY),
        Series("", [0, 0, *apex, "depth", "depth"], [eaves, "H", ridge, ridge, "H", eaves], colour=style.NAVY),
        Series("", walls, floors, width=0.5, colour=style.NAVY),
        Series("", ["0", *xs], ["0", *ys], width=1, colour=red),
        Series("", ["depth", suction, suction, "depth"], [0, 0, "H", "H"], width=1, colour=green),
        Series("", [0, 0, "depth", "depth"], [top, roof, roof, top], width=1, colour=green),
    ]
    places = by_units(0, 1, 1)
    marks = [
        dimension(Formula(f'"B = "&{figure_text("depth", 2)}'), 0, "depth", "below"),
        dimension(Formula(f'"H = "&{figure_text("H", 2)}'), 0, "H", "right", 12),
        Mark(figure_text(f"-{bands.cell(1, 5)}", places), [Spot(f"(depth+{suction})/2", "H/2")], "above", colour=green),
    ]
    shown = "-H"
    for row in range(1, bands.rows + 1):
        # A band too near the last one that was named goes without, but for the top one.
        middle, push = f"({bands.cell(row, 1)}+{bands.cell(row, 2)})/2", bands.cell(row, 4)
        room = f"AND({middle}-{shown}>MAX(H,depth)/18,H-{bands.cell(row, 2)}>MAX(H,depth)/24)"
        named = book.value("", f"IFERROR(OR({room},{bands.cell(row, 2)}>H*0.999999),FALSE)")
        shown = book.value("", f"IF({named},{middle},{shown})")
        words = only(named, figure_text(push, places))
        marks.append(arrow(words, Spot(f"-{scale}*{push}", middle), Spot(0, middle), "right", "left", red))
    uplift = Formula(f'"uplift "&{figure_text("uplift", 2)}&" "&{unit(q.LINE_LOAD)}')
    for k in (1, 3, 5):
        x, y = f"depth*{k}/6", f"H*{k}/6"
        marks.append(arrow(WORDLESS, Spot("depth", y), Spot(suction, y), "right", "right", green))
        marks.append(arrow(uplift if k == 3 else WORDLESS, Spot(x, top), Spot(x, roof), "above", "above", green))
    title = Formula(f"{label('Building', q.LENGTH)}&{label(' and pressures', q.PRESSURE)}")
    return Chart(title, "", "", series, equal=True, marks=marks, margins=Margins(28, 58, 16, 28))


def storey_charts(floors: Array) -> tuple[Chart, Chart]:
    # The bars of the forces are one line that returns along the axis, since Excel joins points across a gap.
    bars = _points(floors, ("0", "{2}"), ("{3}", "{2}"), ("0", "{2}"))
    tips = Series("", floors.plotted(3), floors.plotted(2), line=False, size=5, colour=style.SERIES[2])
    steps = _points(floors, ("{4}", "{0}"), ("{4}", "{2}"))
    forces = _against_height("Floor force", q.FORCE, Series("", *bars, colour=style.SERIES[2]), tips)
    shears = _against_height("Storey shear", q.FORCE, Series("", *steps))
    forces.x_range = shears.x_range = (0, None)
    return forces, shears

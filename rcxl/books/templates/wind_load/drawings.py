"""The building from the side, with the wind from the left, and each surface's pressure drawn outside it."""

from rcxl.books.kit import Chart, Draft, Formula, Margins, Series, by_units, label, unit
from rcxl.books.kit.marks import WORDLESS, Mark, Spot, arrow, dimension, figure_text, only
from rcxl.books.templates._shared.drawing import GREEN, NAVY, RED, line_through
from rcxl.books.templates._shared.storey_charts import AXIS_AT_ROOF, parked_if
from rcxl.books.templates._shared.table_columns import BandTable
from rcxl.books.templates.wind_load.calls import MOST_BANDS, MOST_STOREYS, WallBands
from rcxl.core import quantities as q

#: The larger side of the building, by which the pressure blocks and the gaps between figures are sized.
_SIZE = "MAX(H,depth)"
_PARAPET_TOP = "H+N(parapet)"
_PRESSURE_PLACES = by_units(0, 1, 1)


def building_with_pressures(book: Draft, bands: WallBands) -> Chart:
    """Draw the building to scale, with the pressure on its windward wall and the suction on the other and the roof."""
    scale = book.value("", f"IFERROR({_SIZE}/4/MAX(windward),0)")
    ridge = book.value("", 'IFERROR(H+IF(ridge="along",breadth,depth)/2*TAN(RADIANS(N(slope))),H)')
    leeward = bands.cell(1, BandTable.LEEWARD)
    suction_edge = f"depth-{scale}*{leeward}"
    roof_top = f"MAX({_PARAPET_TOP},{ridge})"
    uplift_edge = f"{roof_top}+{_SIZE}/9"

    walls = [Spot(0, 0), Spot(0, "H"), Spot("depth", "H"), Spot("depth", 0), Spot(0, 0)]
    suction = [Spot("depth", 0), Spot(suction_edge, 0), Spot(suction_edge, "H"), Spot("depth", "H")]
    uplift = [Spot(0, roof_top), Spot(0, uplift_edge), Spot("depth", uplift_edge), Spot("depth", roof_top)]
    series = [
        line_through(walls, NAVY),
        _roof(ridge),
        _floors(),
        _windward_block(bands, scale),
        line_through(suction, GREEN, width=1),
        line_through(uplift, GREEN, width=1),
    ]
    suction_figure = figure_text(f"-{leeward}", _PRESSURE_PLACES)
    marks = [
        dimension(Formula(f'"B = "&{figure_text("depth", 2)}'), 0, "depth", "below"),
        dimension(Formula(f'"H = "&{figure_text("H", 2)}'), 0, "H", "right"),
        Mark(suction_figure, [Spot(f"(depth+{suction_edge})/2", "H/2")], "above", colour=GREEN),
        *_windward_arrows(book, bands, scale),
        *_suction_arrows(suction_edge, roof_top, uplift_edge),
    ]
    title = Formula(f"{label('Building', q.LENGTH)}&{label(' and pressures', q.PRESSURE)}")
    margins = Margins(left=28, right=58, top=16, bottom=28)
    return Chart(title, "", "", series, equal=True, marks=marks, margins=margins)


def _roof(ridge: str) -> Series:
    """Draw the parapets and the roof, whose ridge is a point if it lies across the wind and a line if along it."""
    path = [
        Spot(0, _PARAPET_TOP),
        Spot(0, "H"),
        Spot('IF(ridge="along",0,depth/2)', ridge),
        Spot('IF(ridge="along",depth,depth/2)', ridge),
        Spot("depth", "H"),
        Spot("depth", _PARAPET_TOP),
    ]
    return line_through(path, NAVY)


def _floors() -> Series:
    """Draw the floors as one line that goes from wall to wall and back. Those not in use lie on the roof."""
    path = []
    for below in range(MOST_STOREYS):
        level = f"MIN(N(INDEX(levels,{below + 1}))+({below}>=storeys)*H,H)"
        if below % 2 == 0:
            path += [Spot(0, level), Spot("depth", level)]
        else:
            path += [Spot("depth", level), Spot(0, level)]
    return line_through(path, NAVY, width=0.5)


def _windward_block(bands: WallBands, scale: str) -> Series:
    """Draw the steps of pressure up the windward wall."""
    path = [Spot(0, 0)]
    for row in range(1, MOST_BANDS + 1):
        x = f"-{scale}*{bands.cell(row, BandTable.WINDWARD)}"
        path.append(parked_if(bands.unused(row), x, bands.cell(row, BandTable.FROM)))
        path.append(parked_if(bands.unused(row), x, bands.cell(row, BandTable.TO)))
    return line_through([*path, AXIS_AT_ROOF], RED, width=1)


def _windward_arrows(book: Draft, bands: WallBands, scale: str) -> list[Mark]:
    """Draw each band's pressure as an arrow. A band too near the last arrow goes without, but for the top one."""
    arrows = []
    last_arrow = "-H"
    for row in range(1, MOST_BANDS + 1):
        top = bands.cell(row, BandTable.TO)
        middle = f"({bands.cell(row, BandTable.FROM)}+{top})/2"
        pressure = bands.cell(row, BandTable.WINDWARD)
        has_room = f"AND({middle}-{last_arrow}>{_SIZE}/18,H-{top}>{_SIZE}/24)"
        has_arrow = book.value("", f"IFERROR(OR({has_room},{top}>H*0.999999),FALSE)")
        last_arrow = book.value("", f"IF({has_arrow},{middle},{last_arrow})")
        words = only(has_arrow, figure_text(pressure, _PRESSURE_PLACES))
        tail = Spot(f"-{scale}*{pressure}", middle)
        arrows.append(arrow(words, tail, Spot(0, middle), towards="right", side="left", colour=RED))
    return arrows


def _suction_arrows(suction_edge: str, roof_top: str, uplift_edge: str) -> list[Mark]:
    """Draw three arrows out of the leeward wall and three out of the roof. The roof's middle one has the uplift."""
    uplift = Formula(f'"uplift "&{figure_text("uplift", 2)}&" "&{unit(q.LINE_LOAD)}')
    arrows = []
    for sixths in (1, 3, 5):
        y = f"H*{sixths}/6"
        head = Spot(suction_edge, y)
        arrows.append(arrow(WORDLESS, Spot("depth", y), head, towards="right", side="right", colour=GREEN))
        x = f"depth*{sixths}/6"
        head = Spot(x, uplift_edge)
        words = uplift if sixths == 3 else WORDLESS
        arrows.append(arrow(words, Spot(x, roof_top), head, towards="above", side="above", colour=GREEN))
    return arrows

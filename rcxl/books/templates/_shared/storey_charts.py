"""Charts of floor forces and storey shears against height. The template names the height of its roof `H`."""

from rcxl.books.kit import Array, Chart, Series, label
from rcxl.books.kit.marks import Spot
from rcxl.books.templates._shared.drawing import GREEN, line_through
from rcxl.books.templates._shared.table_columns import FloorTable
from rcxl.core import quantities as q

#: Where a line that is drawn up a building ends.
AXIS_AT_ROOF = Spot("0", "H")


def parked_if(unused: str, x: str, y: str) -> Spot:
    """Place a point of a line, which goes to the axis at the roof while its row is `unused`."""
    return Spot(f"IF({unused},{AXIS_AT_ROOF.x},{x})", f"IF({unused},{AXIS_AT_ROOF.y},{y})")


def against_height(title: str, quantity: q.Quantity, *series: Series, legend: bool | None = None) -> Chart:
    """Chart a quantity across the page against the height, both from 0."""
    return Chart(
        title,
        label(title, quantity),
        label("Height", q.LENGTH),
        series,
        x_range=(0, None),
        y_range=(0, None),
        legend=legend,
    )


def floor_force_chart(floors: Array) -> Chart:
    """Chart the force on each floor as a bar, from a table of WIND_BUILDING or EQ_STOREYS."""
    # The bars are one line that returns along the axis, since Excel joins points across a gap.
    path = []
    for row in range(1, floors.rows + 1):
        height = floors.cell(row, FloorTable.HEIGHT)
        foot = parked_if(floors.unused(row), "0", height)
        tip = parked_if(floors.unused(row), floors.cell(row, FloorTable.FORCE), height)
        path += [foot, tip, foot]
    bars = line_through([*path, AXIS_AT_ROOF], GREEN)
    tips = Series(
        "", floors.plotted(FloorTable.FORCE), floors.plotted(FloorTable.HEIGHT), line=False, size=5, colour=GREEN
    )
    return against_height("Floor force", q.FORCE, bars, tips, legend=False)


def storey_shear_chart(floors: Array) -> Chart:
    """Chart the shear in each storey as steps, from a table of WIND_BUILDING or EQ_STOREYS."""
    path = []
    bottom = "0"
    for row in range(1, floors.rows + 1):
        shear = floors.cell(row, FloorTable.SHEAR)
        top = floors.cell(row, FloorTable.HEIGHT)
        path.append(parked_if(floors.unused(row), shear, bottom))
        path.append(parked_if(floors.unused(row), shear, top))
        bottom = top
    steps = line_through([*path, AXIS_AT_ROOF])
    return against_height("Storey shear", q.FORCE, steps, legend=False)

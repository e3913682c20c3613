"""The chart of how many members lie in each band of utilisation."""

from typing import Any

from openpyxl.chart import BarChart
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumRef, StrRef
from openpyxl.chart.marker import DataPoint
from openpyxl.chart.series import Series
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor

from rcxl.books.kit import style
from rcxl.kinds.engine import FAIL
from rcxl.recalc.addresses import Area

#: With fewer members in the tallest bar, a spreadsheet would mark fractions of a member on the axis.
_FEW_MEMBERS = 8


def utilisation_histogram(names: Area, counts: Area, failing: list[int], tallest: float) -> Any:
    """A bar for each band, to the right of the table of their `names` and `counts`. The `failing` bands are red."""
    _, failure_fill = style.STATUS[FAIL]
    red = GraphicalProperties(solidFill=failure_fill)
    series = Series(cat=AxDataSource(strRef=StrRef(names.ref)), val=NumDataSource(NumRef(counts.ref)))
    series.spPr = GraphicalProperties(solidFill=style.NAVY)
    series.dPt = [DataPoint(band, spPr=red) for band in failing]

    chart: Any = BarChart(gapWidth=30, varyColors=False, ser=[series])
    chart.legend = None
    chart.roundedCorners = False
    chart.graphical_properties = GraphicalProperties(solidFill=style.WHITE, ln=LineProperties(noFill=True))
    _show_axis(chart.x_axis, "Demand over capacity")
    chart.x_axis.axPos = "b"
    _show_axis(chart.y_axis, "Members")
    chart.y_axis.majorUnit = 1 if tallest < _FEW_MEMBERS else None
    chart.y_axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill=style.FAINT))

    # An anchor counts from 0, so this one starts in the row of the table's header.
    top_left = AnchorMarker(col=2, colOff=90000, row=names.top - 2, rowOff=30000)
    bottom_right = AnchorMarker(col=10, colOff=0, row=names.bottom, rowOff=0)
    chart.anchor = TwoCellAnchor("twoCell", top_left, bottom_right)
    return chart


def _show_axis(axis: Any, title: str) -> None:
    """Show an axis, with its title outside the plot."""
    axis.delete = False
    axis.title = title
    axis.title.overlay = False

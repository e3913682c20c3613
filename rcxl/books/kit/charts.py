"""Native charts, and drawings to scale that are made of them."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal

from openpyxl.chart import BarChart, LineChart, ScatterChart
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumFmt, NumRef, StrRef
from openpyxl.chart.label import DataLabel, DataLabelList
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.legend import LegendEntry
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import Series as Plotted
from openpyxl.chart.series import SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, OneCellAnchor, TwoCellAnchor
from openpyxl.drawing.text import (
    CharacterProperties,
    Font,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
    RichTextProperties,
)
from openpyxl.drawing.xdr import XDRPositiveSize2D

from rcxl.books.kit import style
from rcxl.books.kit.formulas import is_formula
from rcxl.books.kit.grid import Grid
from rcxl.books.kit.marks import Mark, Value
from rcxl.books.kit.plotted import Data, Margins, Scale, categories, marked, numbers
from rcxl.recalc.addresses import Area

_EMU = 12700
_NARROW = Margins()
_POSITIONS: dict[str, Any] = {"left": "l", "right": "r", "above": "t", "below": "b"}


@dataclass
class Series:
    """A line, markers, or both. An empty name stays out of the legend.

    In a bar or line chart `x` holds the categories, and a list of them is one of labels.
    """

    name: str
    x: Data
    y: Data
    _: KW_ONLY
    line: bool = True
    marker: Literal["", "circle", "square", "diamond", "triangle", "x", "plus"] = ""
    size: int = 7
    width: float = 1.75
    dashed: bool = False
    colour: str = ""


@dataclass
class Chart:
    """`equal` makes a drawing: both directions to one scale, without axes. A limit of None is automatic."""

    title: str
    x_title: str
    y_title: str
    series: Sequence[Series]
    _: KW_ONLY
    kind: Literal["scatter", "line", "bar", "hbar"] = "scatter"
    equal: bool = False
    x_range: tuple[float | None, float | None] = (None, None)
    y_range: tuple[float | None, float | None] = (None, None)
    x_format: str = "General"
    y_format: str = "General"
    #: Positive values go down, as in a moment diagram on the tension side.
    y_down: bool = False
    legend: bool | None = None
    marks: Sequence[Mark] = ()
    margins: Margins = _NARROW
    #: Points that a drawing leaves room for, as if it showed them.
    reach: Sequence[tuple[Value, Value]] = ()


def draw(grid: Grid, chart: Chart, place: Area) -> None:
    """Reserve `place` for a chart. It is plotted when the template is finished, so its data may come later."""
    grid.together.append((place.top - 1, place.bottom))
    grid.book.last.append(lambda: _plot(grid, chart, place))


def _data(grid: Grid, chart: Chart, size: tuple[float, float]) -> tuple[list[tuple[Area, Area]], Scale | None]:
    gap = '""' if chart.equal else "NA()"
    copies: dict[int, tuple[Area, Area]] = {}
    for series in chart.series:
        if id(series) not in copies:
            x = numbers(grid, series.x, gap) if chart.kind == "scatter" else categories(grid, series.x)
            y = numbers(grid, series.y, gap)
            if x.height != y.height:
                raise ValueError(f"series {series.name!r} has {x.height} x values and {y.height} y values")
            copies[id(series)] = x, y
    scale = None
    if chart.equal:
        reach = [[numbers(grid, values, gap) for values in zip(*chart.reach, strict=True)]] if chart.reach else []
        scale = Scale(grid, [*copies.values(), *reach], size, chart.margins)
        copies = {key: (scale.column(x, 0), scale.column(y, 1)) for key, (x, y) in copies.items()}
    return [copies[id(series)] for series in chart.series], scale


def _letters(size: float, bold: bool = False, ink: str = style.GREY) -> CharacterProperties:
    return CharacterProperties(sz=int(100 * size), b=bold, solidFill=ink, latin=Font(typeface=style.FONT))


def _lettering(letters: CharacterProperties, text: str | None = None, turned: bool = False) -> RichText:
    paragraph = Paragraph(pPr=ParagraphProperties(defRPr=letters), endParaRPr=letters)
    paragraph.r = [] if text is None else [RegularTextRun(letters, text)]
    return RichText(RichTextProperties(rot=-5400000, vert="horz") if turned else None, p=[paragraph])


def _title(grid: Grid, text: str, letters: CharacterProperties, turned: bool = False) -> Title | None:
    if is_formula(text):
        source = Text(strRef=StrRef(grid.book.workings.cell(text).ref))
        return Title(source, overlay=False, txPr=_lettering(letters, None, turned))
    return Title(Text(rich=_lettering(letters, text, turned)), overlay=False) if text else None


def _stroke(colour: str, points: float = 0.75, dashed: bool = False) -> GraphicalProperties:
    dash: Any = "dash" if dashed else None
    return GraphicalProperties(ln=LineProperties(solidFill=colour, w=int(points * _EMU), prstDash=dash))


def _series(grid: Grid, chart: Chart, number: int, x: Area, y: Area) -> Plotted:
    series = chart.series[number]
    colour = series.colour or style.SERIES[number % len(style.SERIES)]
    name = SeriesLabel(strRef=StrRef(grid.book.workings.cell(series.name or " ").ref))
    plotted = (XYSeries if chart.kind == "scatter" else Plotted)(idx=number, order=number, tx=name)
    values = NumDataSource(NumRef(y.ref))
    if chart.kind == "scatter":
        plotted.xVal, plotted.yVal = AxDataSource(numRef=NumRef(x.ref)), values
    else:
        plotted.cat, plotted.val = AxDataSource(strRef=StrRef(x.ref)), values
    if "bar" in chart.kind:
        plotted.spPr, plotted.invertIfNegative = GraphicalProperties(solidFill=colour), False
        return plotted
    plotted.smooth = False
    plotted.spPr = _stroke(colour, series.width, series.dashed)
    if not series.line:
        plotted.spPr = GraphicalProperties(solidFill=colour, ln=LineProperties(noFill=True))
    symbol: Any = series.marker or ("none" if series.line else "circle")
    plotted.marker = Marker(
        symbol, series.size, GraphicalProperties(solidFill=colour, ln=LineProperties(solidFill=colour))
    )
    return plotted


def _mark(grid: Grid, mark: Mark, scale: Scale | None, number: int) -> Plotted:
    text, x, y = marked(grid, mark, scale)
    plotted = XYSeries(idx=number, order=number, tx=SeriesLabel(strRef=StrRef(text.ref)), smooth=False)
    plotted.xVal, plotted.yVal = AxDataSource(numRef=NumRef(x.ref)), NumDataSource(NumRef(y.ref))
    plotted.spPr = _stroke(mark.colour, mark.width, mark.dashed)
    filled = GraphicalProperties(solidFill=mark.colour, ln=LineProperties(solidFill=mark.colour))
    plotted.marker = Marker("circle", 4, filled) if mark.dot else Marker("none")
    words = _lettering(_letters(8.5, ink=mark.colour))
    words.bodyPr = RichTextProperties(lIns=_EMU, rIns=_EMU, tIns=0, bIns=0)
    # openpyxl would take "none" for a setting that is left out.
    vars(words.bodyPr)["wrap"] = "none"
    # Excel shows whatever is not switched off by name.
    off: dict[str, Any] = dict.fromkeys(
        ("showLegendKey", "showVal", "showCatName", "showPercent", "showBubbleSize"), False
    )
    named = DataLabel(mark.at, txPr=words, dLblPos=_POSITIONS[mark.side], showSerName=True, **off)
    if mark.dot:
        named.spPr = GraphicalProperties(solidFill=style.WHITE)
    plotted.dLbls = DataLabelList([named], txPr=words, showSerName=False, **off)
    return plotted


def _axes(grid: Grid, chart: Chart, plot: Any) -> None:
    across = chart.kind == "hbar"
    for axis, title, limits, form, upright in (
        (plot.x_axis, chart.x_title, chart.x_range, chart.x_format, across),
        (plot.y_axis, chart.y_title, chart.y_range, chart.y_format, not across),
    ):
        axis.delete, axis.axPos = chart.equal, "l" if upright else "b"
        axis.scaling.min, axis.scaling.max = limits
        if chart.equal:
            axis.majorGridlines = None
            continue
        axis.title = _title(grid, title, _letters(9), upright)
        axis.txPr, axis.spPr, axis.numFmt = _lettering(_letters(9)), _stroke(style.GREY), NumFmt(form, False)
        axis.tickLblPos, axis.majorTickMark, axis.crosses = "low", "out", "autoZero"
        if axis.majorGridlines is not None:
            axis.majorGridlines.spPr = _stroke(style.FAINT, 0.5)
    if chart.y_down:
        plot.y_axis.scaling.orientation, plot.x_axis.tickLblPos = "maxMin", "high"


def _plot(grid: Grid, chart: Chart, place: Area) -> None:
    plot: Any
    if chart.kind == "scatter":
        plot = ScatterChart(scatterStyle="lineMarker")
    else:
        plot = (
            LineChart()
            if chart.kind == "line"
            else BarChart(barDir="bar" if chart.kind == "hbar" else "col", gapWidth=60)
        )
    named = sum(bool(series.name) for series in chart.series)
    legend = named > 1 if chart.legend is None else chart.legend
    width, height = place.width * style.COLUMN_POINTS - 8, place.height * style.ROW_POINTS - 4
    size = width - 12, height - 28 - (26 if legend else 5)
    pairs, scale = _data(grid, chart, size)
    lines = [_series(grid, chart, k, x, y) for k, (x, y) in enumerate(pairs)]
    plot.ser = [*lines, *(_mark(grid, mark, scale, k) for k, mark in enumerate(chart.marks, len(lines)))]
    if len(plot.ser) > 255:
        raise ValueError(f"chart {chart.title!r} has more series and marks than the 255 that Excel takes")
    plot.title = _title(grid, chart.title, _letters(10.5, True, style.NAVY))
    plot.varyColors = plot.roundedCorners = plot.visible_cells_only = False
    plot.graphical_properties = GraphicalProperties(solidFill=style.WHITE, ln=_stroke(style.RULE, 0.5).ln)
    _axes(grid, chart, plot)
    if legend:
        plot.legend.position, plot.legend.overlay, plot.legend.txPr = "b", False, _lettering(_letters(9))
        names = [series.name for series in chart.series] + [""] * len(chart.marks)
        plot.legend.legendEntry = [LegendEntry(k, True) for k, name in enumerate(names) if not name]
    else:
        plot.legend = None
    start = AnchorMarker(place.left - 1, 3 * _EMU, place.top - 1, 2 * _EMU)
    if chart.equal:
        plot.x_axis.scaling.min, plot.x_axis.scaling.max = 0, size[0]
        plot.y_axis.scaling.min, plot.y_axis.scaling.max = 0, size[1]
        plot.layout = Layout(
            ManualLayout("inner", "edge", "edge", x=6 / width, y=28 / height, w=size[0] / width, h=size[1] / height)
        )
        plot.anchor = OneCellAnchor(start, XDRPositiveSize2D(int(width * _EMU), int(height * _EMU)))
    else:
        end = AnchorMarker(place.right - 1, int((style.COLUMN_POINTS - 4) * _EMU), place.bottom - 1, 13 * _EMU)
        plot.anchor = TwoCellAnchor("twoCell", start, end)
    grid.cells.add_chart(plot)

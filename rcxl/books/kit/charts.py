"""Native charts. Their data is copied to the hidden sheet, where anything but a number becomes a gap."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal

from openpyxl.chart import BarChart, LineChart, ScatterChart
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumFmt, NumRef, StrRef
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
from rcxl.books.kit.formulas import Formula, expression, is_formula
from rcxl.books.kit.grid import Grid
from rcxl.recalc.addresses import Area, read_area

_EMU = 12700

#: A defined name, a range (`array.column(2)`), or a list of numbers and formulas with None for a gap.
Data = str | Sequence[str | float | None]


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


def draw(grid: Grid, chart: Chart, place: Area) -> None:
    """Reserve `place` for a chart. It is plotted when the template is finished, so its data may come later."""
    grid.together.append((place.top - 1, place.bottom))
    grid.book.last.append(lambda: _plot(grid, chart, place))


def _expressions(grid: Grid, data: Data) -> list[str | None]:
    if not isinstance(data, str):
        return [None if item is None else expression(item) for item in data]
    area = grid.book.names.get(data) or read_area(data, grid.cells.title)
    if area is None:
        raise ValueError(f"chart data {data!r} is neither a name nor a range")
    return [Area(area.sheet, row, column, row, column).ref for row, column in area.cells()]


def _numbers(grid: Grid, title: str, items: Sequence[str | None], otherwise: str) -> Area:
    cells = [Formula(otherwise if item is None else f"IF(ISNUMBER({item}),{item},{otherwise})") for item in items]
    return grid.book.workings.column(title, cells)


def _data(grid: Grid, chart: Chart, aspect: float) -> list[tuple[Area, Area]]:
    workings, pairs = grid.book.workings, []
    for series in chart.series:
        xs, ys = _expressions(grid, series.x), _expressions(grid, series.y)
        if len(xs) != len(ys):
            raise ValueError(f"series {series.name!r} has {len(xs)} x values and {len(ys)} y values")
        missing = '""' if chart.equal else "NA()"
        if chart.kind == "scatter":
            x = _numbers(grid, "Chart x", xs, missing)
        elif isinstance(series.x, str):
            x = workings.column("Chart categories", [Formula(f'IFERROR({cell}&"","")') for cell in xs])
        else:
            x = workings.column("Chart categories", series.x)
        pairs.append((x, _numbers(grid, "Chart y", ys, missing)))
    return _to_scale(grid, pairs, aspect) if chart.equal else pairs


def _to_scale(grid: Grid, pairs: list[tuple[Area, Area]], aspect: float) -> list[tuple[Area, Area]]:
    """Points moved and scaled alike to fill fixed axes, since a chart's own limits cannot be formulas."""
    workings = grid.book.workings
    every = [",".join(pair[axis].ref for pair in pairs) for axis in (0, 1)]
    middle = [workings.cell(Formula(f"(MAX({cells})+MIN({cells}))/2")).ref for cells in every]
    wide, high = (f"(MAX({cells})-MIN({cells}))" for cells in every)
    half = workings.cell(Formula(f"0.54*MAX({wide}/{aspect:.4f},{high},1/10^9)")).ref

    def scaled(area: Area, axis: int) -> Area:
        cells = [area.at(row, 0).ref for row in range(area.height)]
        return workings.column(
            "To scale", [Formula(f"IF(ISNUMBER({c}),({c}-{middle[axis]})/{half},NA())") for c in cells]
        )

    return [(scaled(x, 0), scaled(y, 1)) for x, y in pairs]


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
    inner = 0.92, 1 - (32 + (30 if legend else 8)) / height
    aspect = round(inner[0] * width / (inner[1] * height), 4)
    plot.ser = [_series(grid, chart, k, x, y) for k, (x, y) in enumerate(_data(grid, chart, aspect))]
    plot.title = _title(grid, chart.title, _letters(10.5, True, style.NAVY))
    plot.varyColors = plot.roundedCorners = plot.visible_cells_only = False
    plot.graphical_properties = GraphicalProperties(solidFill=style.WHITE, ln=_stroke(style.RULE, 0.5).ln)
    _axes(grid, chart, plot)
    if legend:
        plot.legend.position, plot.legend.overlay, plot.legend.txPr = "b", False, _lettering(_letters(9))
        plot.legend.legendEntry = [LegendEntry(k, True) for k, series in enumerate(chart.series) if not series.name]
    else:
        plot.legend = None
    start = AnchorMarker(place.left - 1, 3 * _EMU, place.top - 1, 2 * _EMU)
    if chart.equal:
        plot.x_axis.scaling.min, plot.x_axis.scaling.max = -aspect, aspect
        plot.y_axis.scaling.min, plot.y_axis.scaling.max = -1, 1
        plot.layout = Layout(ManualLayout("inner", "edge", "edge", x=0.04, y=32 / height, w=inner[0], h=inner[1]))
        plot.anchor = OneCellAnchor(start, XDRPositiveSize2D(int(width * _EMU), int(height * _EMU)))
    else:
        end = AnchorMarker(place.right - 1, int((style.COLUMN_POINTS - 4) * _EMU), place.bottom - 1, 13 * _EMU)
        plot.anchor = TwoCellAnchor("twoCell", start, end)
    grid.cells.add_chart(plot)

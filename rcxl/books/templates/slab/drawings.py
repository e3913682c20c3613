"""The slab template's drawings: the grid in plan, and a cut along each direction with its bars.

A place that is not drawn holds text. Adding 0 times that place to another carries its error there, and so hides both.
"""

from rcxl.books.kit import Chart, Draft, Margins, Series, label, style
from rcxl.books.kit.marks import Mark, Side, Spot, dimension, figure_text, only
from rcxl.books.templates._shared.drawing import held
from rcxl.core import quantities as q

SPANS = 6
_BOTTOM_COLOUR = style.SERIES[0]
_TOP_COLOUR = style.SERIES[1]


def _span_length(axis: str, number: int) -> str:
    """Write the length of a span, or "" where there is none. The first stands for them all where it is repeated."""
    listed = f"INDEX(spans_{axis},{number})"
    repeated = f'IF({number}<=repeat_{axis},INDEX(spans_{axis},1),"")'
    return f'IF(N(repeat_{axis})>1,{repeated},IF(ISNUMBER({listed}),{listed},""))'


def _grid_lines(book: Draft, axis: str) -> list[str]:
    """Place each grid line. A one-way slab with no spans along y is drawn as wide as its longest span."""
    lines = [held(book, "0")]
    for number in range(1, SPANS + 1):
        span = _span_length(axis, number)
        if axis == "y" and number == 1:
            lines.append(held(book, f"IF(ISNUMBER({span}),{span},MAX(spans_x))"))
        else:
            lines.append(held(book, f"{lines[-1]}+{span}", f"ISNUMBER({span})"))
    return lines


def _last_line(book: Draft, lines: list[str]) -> str:
    """Place the last grid line that there is."""
    return held(book, f"MAX({','.join(lines)})")


def grid_plan(book: Draft) -> Chart:
    """Draw the slab's outline with its beams or its columns, and its spans."""
    xs = _grid_lines(book, "x")
    ys = _grid_lines(book, "y")
    width = _last_line(book, xs)
    depth = _last_line(book, ys)
    series = [Series("", [0, width, width, 0, 0], [0, 0, depth, depth, 0], colour=style.GREY, width=0.75)]
    for line in range(SPANS + 1):
        free_start = f'AND(x_start="free",{line}=0)'
        free_end = f'AND(x_end="free",{xs[line]}={width})'
        x = held(book, xs[line], f"AND(NOT(flat),NOT({free_start}),NOT({free_end}))")
        y = held(book, ys[line], 'system="two-way"')
        series.append(Series("", [x, x], [f"0*{x}", f"0*{x}+{depth}"], colour=style.NAVY, width=3))
        series.append(Series("", [f"0*{y}", f"0*{y}+{width}"], [y, y], colour=style.NAVY, width=3))
    column_xs = [f"IF(flat,{x}+0*{y},NA())" for x in xs for y in ys]
    column_ys = [f"IF(flat,{y}+0*{x},NA())" for x in xs for y in ys]
    series.append(Series("", column_xs, column_ys, line=False, marker="square", size=7, colour=style.NAVY))
    marks = _span_dimensions("x", xs, "below") + _span_dimensions("y", ys, "left")
    title = label("Plan, x across", q.LENGTH)
    return Chart(title, "", "", series, equal=True, marks=marks, margins=Margins(44, 14, 12, 30))


def _span_dimensions(axis: str, lines: list[str], side: Side) -> list[Mark]:
    """Give a dimension for each span along an axis."""
    marks = []
    for number in range(1, SPANS + 1):
        span = _span_length(axis, number)
        text = only(f"ISNUMBER({span})", figure_text(span, 2))
        marks.append(dimension(text, lines[number - 1], lines[number], side))
    return marks


def cut_along(book: Draft, axis: str) -> Chart:
    """Draw a cut with its supports and bars. The spans are to scale; the thickness and the bars' lengths are not."""
    cut = _SlabCut(book, axis)
    for line in range(SPANS + 1):
        cut.draw_top_bars(line)
        cut.draw_support(line)
        if line < SPANS:
            cut.draw_bottom_bars(line)
    if axis == "y":
        cut.draw_secondary_bars()
    title = f'="Bars along {axis}"&IF(flat,", in the column strips","")&": not to scale in depth or in their lengths"'
    below = [(0, f"-{cut.depth}")]
    return Chart(title, "", "", cut.series, equal=True, marks=cut.marks, margins=Margins(24, 24, 18, 8), reach=below)


class _SlabCut:
    """The lines and the callouts of a cut along one axis, as they are drawn. Grid lines are counted from 0."""

    def __init__(self, book: Draft, axis: str) -> None:
        self.book = book
        self.axis = axis
        self.lines = _grid_lines(book, axis)
        self.length = _last_line(book, self.lines)
        self.depth = held(book, f"{self.length}/28")
        #: The number of rows that come before this axis's in the table of sections.
        self.rows_before = "0" if axis == "x" else "(2*MAX(COUNT(spans_x),N(repeat_x))+1)*IF(flat,2,1)"
        xs: list[str | float] = [0, self.length, self.length, 0, 0]
        ys: list[str | float] = [0, 0, self.depth, self.depth, 0]
        self.series = [Series("", xs, ys, colour=style.NAVY, width=1.25)]
        self.marks: list[Mark] = []

    def _has_line(self, line: int) -> str:
        """Give the condition that the slab spans along this axis, as far as a grid line."""
        spans = "TRUE" if self.axis == "x" else "NOT(one_way)"
        return f"AND({spans},ISNUMBER({self.lines[line]}))"

    def draw_top_bars(self, line: int) -> None:
        """Draw the bars over a support, 0.3 of the way into each span. Those of a cantilever run to its tip."""
        centre = self.lines[line]
        start = end = centre
        if line > 0:
            start = f"({centre}*0.7+{self.lines[line - 1]}*0.3)"
        if line == 1:
            start = f'IF(AND(one_way,x_start="free"),0,{start})'
        if line < SPANS:
            next_line = self.lines[line + 1]
            end = f"IF(ISNUMBER({next_line}),{centre}*0.7+{next_line}*0.3,{centre})"
            end = f'IF(AND(one_way,x_end="free",{next_line}={self.length}),{self.length},{end})'
        self._draw_bars(f"{self.rows_before}+{2 * line + 1}", start, end, top=True, exists=self._has_line(line))

    def draw_support(self, line: int) -> None:
        """Draw the support on a grid line, unless that is a free edge."""
        free_start = f'AND({self.axis}_start="free",{line}=0)'
        free_end = f'AND({self.axis}_end="free",{self.lines[line]}={self.length})'
        free = f"AND(NOT(flat),OR({free_start},{free_end}))"
        x = held(self.book, self.lines[line], f"AND({self._has_line(line)},NOT({free}))")
        self.series.append(Series("", [x, x], [f"0*{x}", f"0*{x}-{self.depth}"], colour=style.NAVY, width=4))

    def draw_bottom_bars(self, span: int) -> None:
        """Draw the bars of the span that starts at a grid line."""
        start = f"{self.lines[span]}+{self.depth}/4"
        end = f"{self.lines[span + 1]}-{self.depth}/4"
        self._draw_bars(f"{self.rows_before}+{2 * span + 2}", start, end, top=False, exists=self._has_line(span + 1))

    def draw_secondary_bars(self) -> None:
        """Draw the bars across a one-way slab, which are the last row of its sections."""
        self._draw_bars(
            "section_count", f"{self.depth}/4", f"{self.length}-{self.depth}/4", top=False, exists="one_way"
        )

    def _draw_bars(self, row: str, start: str, end: str, *, top: bool, exists: str) -> None:
        """Draw the bars in a row of the table of sections, if it has any, with their callout."""
        callout = self.book.workings.cell(f'=IFERROR(IF({exists},INDEX(bars,{row})&"",""),"")').ref
        has_bars = f'{callout}<>""'
        left = held(self.book, start, has_bars)
        right = held(self.book, end, has_bars)
        middle = f"({left}+{right})/2"
        if top:
            level = f"0.75*{self.depth}+0*{left}"
            mark = Mark(only(has_bars, callout), [Spot(middle, self.depth)], "above", colour=_TOP_COLOUR)
        else:
            level = f"0.25*{self.depth}+0*{left}"
            mark = Mark(only(has_bars, callout), [Spot(middle, 0, dy=-2)], "below", colour=_BOTTOM_COLOUR)
        self.series.append(Series("", [left, right], [level, level], colour=mark.colour, width=2))
        self.marks.append(mark)

"""The slab template's drawings: the grid in plan, and a cut along each direction with its bars."""

from rcxl.books.kit import Chart, Draft, Margins, Series, label, style
from rcxl.books.kit.marks import Mark, Spot, dimension, figure_text, only
from rcxl.books.templates._shared.drawing import held
from rcxl.core import quantities as q

SPANS = 6
_BOTTOM, _TOP = style.SERIES[0], style.SERIES[1]


def _lines(book: Draft, axis: str) -> list[str]:
    """Where each grid line is. A one-way slab with no spans along y is drawn as wide as its longest span."""
    spans, lines = f"spans_{axis}", [held(book, "0")]
    for k in range(1, SPANS + 1):
        span = f"INDEX({spans},{k})"
        if axis == "y" and k == 1:
            lines.append(held(book, f"IF(ISNUMBER({span}),{span},MAX(spans_x))"))
        else:
            lines.append(held(book, f"{lines[-1]}+{span}", f"ISNUMBER({span})"))
    return lines


def plan(book: Draft) -> Chart:
    xs, ys = _lines(book, "x"), _lines(book, "y")
    width, depth = (held(book, f"MAX({','.join(lines)})") for lines in (xs, ys))
    series = [Series("", [0, width, width, 0, 0], [0, 0, depth, depth, 0], colour=style.GREY, width=0.75)]
    for k in range(SPANS + 1):
        x = held(book, xs[k], f'AND(NOT(flat),NOT(AND(x_start="free",{k}=0)),NOT(AND(x_end="free",{xs[k]}={width})))')
        y = held(book, ys[k], 'system="two-way"')
        series.append(Series("", [x, x], [f"0*{x}", f"0*{x}+{depth}"], colour=style.NAVY, width=3))
        series.append(Series("", [f"0*{y}", f"0*{y}+{width}"], [y, y], colour=style.NAVY, width=3))
    columns = [(f"IF(flat,{x}+0*{y},NA())", f"IF(flat,{y}+0*{x},NA())") for x in xs for y in ys]
    series.append(Series("", *zip(*columns, strict=True), line=False, marker="square", size=7, colour=style.NAVY))
    marks = []
    for axis, lines in (("x", xs), ("y", ys)):
        for k in range(1, SPANS + 1):
            span = f"INDEX(spans_{axis},{k})"
            text = only(f"ISNUMBER({span})", figure_text(span, 2))
            marks.append(dimension(text, lines[k - 1], lines[k], "below" if axis == "x" else "left"))
    return Chart(
        label("Plan, x across", q.LENGTH), "", "", series, equal=True, marks=marks, margins=Margins(44, 14, 12, 30)
    )


def cut(book: Draft, axis: str) -> Chart:
    """The spans are to scale, and the thickness and the lengths of the bars are not."""
    lines, drawn = _lines(book, axis), "TRUE" if axis == "x" else "NOT(one_way)"
    length = held(book, f"MAX({','.join(lines)})")
    depth = held(book, f"{length}/28")
    before = "0" if axis == "x" else "(2*COUNT(spans_x)+1)*IF(flat,2,1)"
    series = [Series("", [0, length, length, 0, 0], [0, 0, depth, depth, 0], colour=style.NAVY, width=1.25)]
    marks = []

    def bar(row: str, start: str, end: str, top: bool, exists: str) -> None:
        callout = book.workings.cell(f'=IFERROR(IF({exists},INDEX(bars,{row})&"",""),"")').ref
        ends = [held(book, place, f'{callout}<>""') for place in (start, end)]
        level, colour = f"{0.75 if top else 0.25}*{depth}+0*{ends[0]}", _TOP if top else _BOTTOM
        series.append(Series("", ends, [level, level], colour=colour, width=2))
        middle = Spot(f"({ends[0]}+{ends[1]})/2", depth if top else 0, dy=0 if top else -2)
        marks.append(Mark(only(f'{callout}<>""', callout), [middle], "above" if top else "below", colour=colour))

    for k, line in enumerate(lines):
        exists = f"AND({drawn},ISNUMBER({line}))"
        left = f"({line}*0.7+{lines[k - 1]}*0.3)" if k else line
        right = f"IF(ISNUMBER({lines[k + 1]}),{line}*0.7+{lines[k + 1]}*0.3,{line})" if k < SPANS else line
        # The top bars of a cantilever run to its tip.
        if k == 1:
            left = f'IF(AND(one_way,x_start="free"),0,{left})'
        if k < SPANS:
            right = f'IF(AND(one_way,x_end="free",{lines[k + 1]}={length}),{length},{right})'
        bar(f"{before}+{2 * k + 1}", left, right, True, exists)
        free = f'AND(NOT(flat),OR(AND({axis}_start="free",{k}=0),AND({axis}_end="free",{line}={length})))'
        support = held(book, line, f"AND({exists},NOT({free}))")
        series.append(Series("", [support] * 2, [f"0*{support}", f"0*{support}-{depth}"], colour=style.NAVY, width=4))
        if k < SPANS:
            ends = f"{line}+{depth}/4", f"{lines[k + 1]}-{depth}/4"
            bar(f"{before}+{2 * k + 2}", *ends, False, f"AND({drawn},ISNUMBER({lines[k + 1]}))")
    if axis == "y":
        bar("section_count", f"{depth}/4", f"{length}-{depth}/4", False, "one_way")
    title = f'="Bars along {axis}"&IF(flat,", in the column strips","")&": not to scale in depth or in their lengths"'
    return Chart(
        title, "", "", series, equal=True, marks=marks, margins=Margins(24, 24, 18, 8), reach=[(0, f"-{depth}")]
    )

"""The continuous beam to scale, with its top at 0. Unused spans have no length and no depth."""

from rcxl.books.kit import Array, Chart, Draft, Formula, Margins, Series, label, style
from rcxl.books.kit.marks import BOTTOM, Mark, Spot, arrow, dimension, figure_text, only
from rcxl.books.templates._beam_views import GREEN, RED, TO_SPAN, run_of_bars, stirrups
from rcxl.core import quantities as q

SPANS = LOADS = 8
_LENGTH = "SUM(spans)"


def _cell(book: Draft, name: str, row: int) -> str:
    return book.names[name].at(row, 0).ref


def _depth(book: Draft, span: int) -> str:
    return f"N({_cell(book, 'depths', span)})*{TO_SPAN}"


def _beam(book: Draft) -> list[Series]:
    xs, ys = ["0"], ["0"]
    for span in range(SPANS):
        xs += [_cell(book, "span_ends", span + end) for end in (0, 1)]
        ys += [f"-{_depth(book, span)}"] * 2
    under = [f"-MAX(depths)*{TO_SPAN}-{_LENGTH}/130"] * (SPANS + 1)
    return [
        Series("", [*xs, _LENGTH, "0"], [*ys, "0", "0"], colour=style.NAVY, width=1.25),
        Series("", "support_places", under, line=False, marker="triangle", size=9, colour=style.GREY),
    ]


def layout(book: Draft) -> Chart:
    """The spans, and the point loads as dead + live."""
    marks = []
    for span in range(SPANS):
        length, (start, end) = _cell(book, "spans", span), (_cell(book, "span_ends", span + k) for k in (0, 1))
        marks.append(dimension(only(f"N({length})>0", figure_text(length, 2)), start, end, "below", 16))
    for load in range(LOADS):
        x, dead, live = (_cell(book, f"load_{name}", load) for name in ("places", "dead", "live"))
        words = only(f"ISNUMBER({x})", f'{dead}&" + "&N({live})')
        marks.append(arrow(words, Spot(x, 0, dy=14), Spot(x, 0), "below", "above", RED))
    title = Formula(f"{label('Spans', q.LENGTH)}&{label(' and point loads, dead + live', q.FORCE)}")
    return Chart(title, "", "", _beam(book), equal=True, marks=marks, margins=Margins(20, 20, 26, 30))


def reinforcement(book: Draft, bars: Array) -> Chart:
    """The bars and stirrups of a table of BEAM_BARS."""
    inset = book.value("", f"IFERROR(1.5*cover*{TO_SPAN},0)")
    top = level = f"-{inset}"
    marks, zones = [], []

    def half_support(end: int) -> str:
        row = f'{end + 1}-IF(left_end="free",1,0)'
        return f"IF(OR({row}<1,{row}>support_count),0,N(INDEX(support_widths,{row}))/2*{TO_SPAN})"

    for span in range(SPANS):
        used, (start, end) = f"{span}<COUNT(spans)", (_cell(book, "span_ends", span + k) for k in (0, 1))
        steel = [bars.copied(span + 1, column) for column in range(6, 12)]
        *tops, bottom, close, wide = (book.value("", f'IFERROR({text},"")') for text in steel)
        left = book.value("", f"IFERROR({start}+IF({used},{half_support(span)},0),0)")
        right = book.value("", f"IFERROR({end}-IF({used},{half_support(span + 1)},0),0)")
        zone = book.value("", f"IFERROR(MIN(2*{_depth(book, span)},({right}-{left})/2),0)")
        level = book.value("", f"IFERROR(IF({used},{inset}-{_depth(book, span)},{level}),0)")
        zones += [(left, "", level), (f"{left}+{zone}", close, level)]
        zones += [(f"{right}-{zone}", wide, level), (right, close, level)]
        thirds = [f"({start}+{k}*({end}-{start})/3)" for k in range(4)]
        for k, text in enumerate(tops):
            marks += run_of_bars(text, thirds[k], thirds[k + 1], top, "above", 2)
        marks += run_of_bars(bottom, start, end, level, "below", -3)
        middle = f"({start}+{end})/2"
        marks += [
            Mark(only(used, f'"ends "&{close}'), [Spot(middle, BOTTOM, dy=-10)], "below", colour=GREEN),
            Mark(
                only(f"AND({used},{right}-{left}>2.001*{zone})", f'"middle "&{wide}'),
                [Spot(middle, BOTTOM, dy=-21)],
                "below",
                colour=GREEN,
            ),
        ]
    series = [*_beam(book), stirrups(book, "0", zones, top, 220)]
    return Chart("Bars and stirrups", "", "", series, equal=True, marks=marks, margins=Margins(14, 14, 16, 36))

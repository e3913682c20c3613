"""The continuous beam to scale, with its top at 0. Spans count from 0, and unused ones have no length and no depth."""

from dataclasses import dataclass

from rcxl.books.kit import Array, Chart, Draft, Formula, Margins, Series, label, style
from rcxl.books.kit.marks import BOTTOM, Mark, Spot, arrow, dimension, figure_text, only
from rcxl.books.templates._shared.drawing import GREEN, NAVY, RED, line_through
from rcxl.books.templates._shared.elevations import TO_SPAN, run_of_bars, stirrups
from rcxl.books.templates._shared.expressions import cell_of
from rcxl.books.templates._shared.table_columns import BeamTable
from rcxl.books.templates.continuous_beam.calls import POINT_LOADS, SPANS, SUPPORTS
from rcxl.core import quantities as q

_LENGTH = "SUM(spans)"
#: More stirrups than this are thinned out.
_MOST_STIRRUPS = 220


def _start(book: Draft, span: int) -> str:
    """Give the distance to the centre of the support on a span's left."""
    return cell_of(book, "span_ends", span)


def _end(book: Draft, span: int) -> str:
    """Give the distance to the centre of the support on a span's right."""
    return cell_of(book, "span_ends", span + 1)


def _depth(book: Draft, span: int) -> str:
    """Give a span's depth in the unit of its length."""
    return f"N({cell_of(book, 'depths', span)})*{TO_SPAN}"


def _beam_on_supports(book: Draft) -> list[Series]:
    """Draw the outline of the beam, and a triangle under each support."""
    outline = [Spot(0, 0)]
    for span in range(SPANS):
        soffit = f"-{_depth(book, span)}"
        outline += [Spot(_start(book, span), soffit), Spot(_end(book, span), soffit)]
    outline += [Spot(_LENGTH, 0), Spot(0, 0)]
    under_beam = f"-MAX(depths)*{TO_SPAN}-{_LENGTH}/130"
    return [
        line_through(outline, NAVY, width=1.25),
        Series("", "support_places", [under_beam] * SUPPORTS, line=False, marker="triangle", size=9, colour=style.GREY),
    ]


def spans_and_loads(book: Draft) -> Chart:
    """Draw the spans with their lengths, and the point loads as dead + live."""
    marks = []
    for span in range(SPANS):
        length = cell_of(book, "spans", span)
        words = only(f"N({length})>0", figure_text(length, 2))
        marks.append(dimension(words, _start(book, span), _end(book, span), "below", 16))
    for load in range(POINT_LOADS):
        x = cell_of(book, "load_places", load)
        dead = cell_of(book, "load_dead", load)
        live = cell_of(book, "load_live", load)
        words = only(f"ISNUMBER({x})", f'{dead}&" + "&N({live})')
        marks.append(arrow(words, Spot(x, 0, dy=14), Spot(x, 0), towards="below", side="above", colour=RED))
    title = Formula(f"{label('Spans', q.LENGTH)}&{label(' and point loads, dead + live', q.FORCE)}")
    margins = Margins(left=20, right=20, top=26, bottom=30)
    return Chart(title, "", "", _beam_on_supports(book), equal=True, marks=marks, margins=margins)


@dataclass(frozen=True)
class _DrawnSpan:
    """These are the formulas of one span's bars and stirrups, and of where they lie."""

    used: str
    #: The centres of its supports.
    start: str
    end: str
    top_left: str
    top_middle: str
    top_right: str
    bottom: str
    end_stirrups: str
    middle_stirrups: str
    left_face: str
    right_face: str
    #: The length over which the end stirrups run from each face.
    end_zone: str
    bottom_level: str


def reinforcement(book: Draft, bars: Array) -> Chart:
    """Draw the bars and stirrups of a table of BEAM_BARS."""
    inset = book.value("", f"IFERROR(1.5*cover*{TO_SPAN},0)")
    top_level = f"-{inset}"
    marks = []
    zones = []
    previous_level = top_level
    for number in range(SPANS):
        span = _drawn_span(book, bars, number, inset=inset, previous_level=previous_level)
        zones += _stirrup_zones(span)
        marks += _bar_marks(span, top_level)
        marks += _stirrup_marks(span)
        previous_level = span.bottom_level
    series = [*_beam_on_supports(book), stirrups(book, "0", zones, top_level, _MOST_STIRRUPS)]
    margins = Margins(left=14, right=14, top=16, bottom=36)
    return Chart("Bars and stirrups", "", "", series, equal=True, marks=marks, margins=margins)


def _drawn_span(book: Draft, bars: Array, span: int, *, inset: str, previous_level: str) -> _DrawnSpan:
    """Work out a span in hidden cells. Its bars are `inset` from the faces; an unused span keeps the previous level."""

    def callout(column: BeamTable) -> str:
        """Copy the text of some bars or stirrups."""
        return book.value("", f'IFERROR({bars.copied(span + 1, column)},"")')

    def place(formula: str) -> str:
        """Hold a length, which is 0 where it cannot be calculated."""
        return book.value("", f"IFERROR({formula},0)")

    used = f"{span}<COUNT(spans)"
    start = _start(book, span)
    end = _end(book, span)
    depth = _depth(book, span)
    callouts = {
        "top_left": callout(BeamTable.TOP_LEFT),
        "top_middle": callout(BeamTable.TOP_MIDDLE),
        "top_right": callout(BeamTable.TOP_RIGHT),
        "bottom": callout(BeamTable.BOTTOM),
        "end_stirrups": callout(BeamTable.END_STIRRUPS),
        "middle_stirrups": callout(BeamTable.MIDDLE_STIRRUPS),
    }
    left_face = place(f"{start}+IF({used},{_half_support(span)},0)")
    right_face = place(f"{end}-IF({used},{_half_support(span + 1)},0)")
    return _DrawnSpan(
        used=used,
        start=start,
        end=end,
        left_face=left_face,
        right_face=right_face,
        end_zone=place(f"MIN(2*{depth},({right_face}-{left_face})/2)"),
        bottom_level=place(f"IF({used},{inset}-{depth},{previous_level})"),
        **callouts,
    )


def _half_support(span: int) -> str:
    """Give half the width of the support at the start of a span, or 0 at a free end."""
    row = f'{span + 1}-IF(left_end="free",1,0)'
    return f"IF(OR({row}<1,{row}>support_count),0,N(INDEX(support_widths,{row}))/2*{TO_SPAN})"


def _stirrup_zones(span: _DrawnSpan) -> list[tuple[str, str, str]]:
    """List a span's zones as `stirrups` takes them: where each ends, its stirrups, and its bottom bars' level."""
    return [
        (span.left_face, "", span.bottom_level),
        (f"{span.left_face}+{span.end_zone}", span.end_stirrups, span.bottom_level),
        (f"{span.right_face}-{span.end_zone}", span.middle_stirrups, span.bottom_level),
        (span.right_face, span.end_stirrups, span.bottom_level),
    ]


def _bar_marks(span: _DrawnSpan, top_level: str) -> list[Mark]:
    """Draw the top bars over a third of the span each, and the bottom bars over all of it."""
    thirds = [f"({span.start}+{third}*({span.end}-{span.start})/3)" for third in range(4)]
    return [
        *run_of_bars(span.top_left, thirds[0], thirds[1], top_level, side="above", clear=2),
        *run_of_bars(span.top_middle, thirds[1], thirds[2], top_level, side="above", clear=2),
        *run_of_bars(span.top_right, thirds[2], thirds[3], top_level, side="above", clear=2),
        *run_of_bars(span.bottom, span.start, span.end, span.bottom_level, side="below", clear=-3),
    ]


def _stirrup_marks(span: _DrawnSpan) -> list[Mark]:
    """Name the stirrups under a span: those of its ends, and those of its middle if the ends leave one."""
    middle = f"({span.start}+{span.end})/2"
    has_middle = f"AND({span.used},{span.right_face}-{span.left_face}>2.001*{span.end_zone})"
    at_ends = only(span.used, f'"ends "&{span.end_stirrups}')
    in_middle = only(has_middle, f'"middle "&{span.middle_stirrups}')
    return [
        Mark(at_ends, [Spot(middle, BOTTOM, dy=-10)], "below", colour=GREEN),
        Mark(in_middle, [Spot(middle, BOTTOM, dy=-21)], "below", colour=GREEN),
    ]

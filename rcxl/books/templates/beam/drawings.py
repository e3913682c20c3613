"""The beam template's elevation, in the unit of spans, and its three sections."""

from itertools import pairwise

from rcxl.books.kit import Chart, Draft, Formula, Margins, Series, call, label, style
from rcxl.books.kit.marks import Mark, Spot, dimension, figure_text, leader, only, size_text
from rcxl.books.templates._shared.drawing import GREEN, RED, line_through
from rcxl.books.templates._shared.elevations import TO_SPAN, StirrupZone, run_of_bars, stirrups
from rcxl.books.templates.beam.calls import CORNER_BARS, PLACING, BarPlaceTable
from rcxl.books.templates.beam.places import LEFT_SUPPORT, MID_SPAN, PLACES, RIGHT_SUPPORT, SpanPlace
from rcxl.core import quantities as q

_MOST_STIRRUPS = 100
_MOST_BARS = 60
_MOST_LEGS = 8
#: A flange is broken off so far from the middle of the web, so that the bars stay legible.
_REACH = "0.7*b"


def elevation(book: Draft) -> Chart:
    """Draw the span from the centre of its left support, with its soffit at 0."""
    h = book.value("", f"IFERROR(h*{TO_SPAN},0)")
    left_face = book.value("", f"IFERROR(a/2*{TO_SPAN},0)")
    right_face = f"(L-{left_face})"
    bottom_level = book.value("", f"IFERROR(MIN(1.5*cover,h/4)*{TO_SPAN},0)")
    top_level = f"({h}-{bottom_level})"
    end_zone = book.value("", f"IFERROR(MIN(2*{h},l_n/2),0)")
    zone_ends = [f"{left_face}+{end_zone}", f"{right_face}-{end_zone}", right_face]
    zones = [StirrupZone(end, place.of("stirrups"), bottom_level) for place, end in zip(PLACES, zone_ends, strict=True)]
    series = [
        _span_outline(h, left_face, right_face),
        Series("", [0, "L"], [top_level, top_level], colour=GREEN, width=0.5),
        stirrups(book, left_face, zones, top_level, _MOST_STIRRUPS),
    ]
    marks = [
        *run_of_bars(LEFT_SUPPORT.of("top_bars"), "0", f"{left_face}+l_n/3", top_level, side="above", clear=6),
        *run_of_bars(RIGHT_SUPPORT.of("top_bars"), f"{right_face}-l_n/3", "L", top_level, side="above", clear=6),
        *run_of_bars(MID_SPAN.of("bottom_bars"), "0", "L", bottom_level, side="below", clear=-6),
        dimension(Formula(f'"L = "&{figure_text("L", 2)}'), 0, "L", "below", 34),
    ]
    for zone, (start, end) in zip(zones, pairwise([left_face, *zone_ends]), strict=True):
        text = f'{zone.callout}&" over "&{figure_text(f"{end}-({start})", 2)}'
        marks.append(dimension(only(f"{end}>{start}+L/1000", text), start, end, "below", 10, colour=GREEN))
    margins = Margins(left=16, right=16, top=14, bottom=48)
    return Chart(label("Elevation", q.LENGTH), "", "", series, equal=True, marks=marks, margins=margins)


def _span_outline(h: str, left_face: str, right_face: str) -> Series:
    """Outline the span, with a stub of each support."""
    left_end = f"-{left_face}"
    right_end = f"L+{left_face}"
    stub = f"-{h}/3"
    corners = [
        Spot(left_end, stub),
        Spot(left_end, h),
        Spot(right_end, h),
        Spot(right_end, stub),
        Spot(right_face, stub),
        Spot(right_face, 0),
        Spot(left_face, 0),
        Spot(left_face, stub),
        Spot(left_end, stub),
    ]
    return line_through(corners, style.NAVY, width=1.25)


def cross_section(book: Draft, place: SpanPlace) -> Chart:
    """Draw one section about the middle of its web, with its bars, its stirrups and its sizes."""
    callout = place.of("stirrups")
    hoop = _hoop_and_legs(book, callout)
    tension = place.of("tension")
    opposite = place.of("opposite")
    other = book.value("", f'IF({opposite}="none",{place.of("compression")},{opposite})')
    tension_dots, tension_leader = _bars_of_face(book, place, place.tension_face, tension, drawn=tension)
    other_dots, other_leader = _bars_of_face(
        book, place, place.other_face, other, drawn=f'IF({other}="none",{CORNER_BARS},{other})'
    )
    marks = [
        dimension(size_text("b"), "-b/2", "b/2", "below", 9),
        dimension(size_text("h"), 0, "h", "left", 6),
        dimension(Formula(f'"cover "&{size_text("cover")}'), "-b/2", "cover-b/2", "above", 6),
        leader(Formula(callout), "b/2-cover", "h/2", GREEN),
        tension_leader,
        other_leader,
    ]
    series = [other_dots, tension_dots, _section_outline(place), hoop]
    # The same reach gives the three drawings one scale.
    reach = [(f"-{_REACH}", "0"), (_REACH, "h")]
    margins = Margins(left=28, right=52, top=20, bottom=24)
    return Chart(label(place.title, q.SIZE), "", "", series, equal=True, marks=marks, margins=margins, reach=reach)


def _section_outline(place: SpanPlace) -> Series:
    """Outline the web, and the flange where it is in compression."""
    bf = "MAX(b,bf_used)" if place.sags else "b"
    underside = "h-hf_used" if place.sags else "h"
    right = f'MIN(IF(flange="L",{bf}-b/2,{bf}/2),{_REACH})'
    left = f'-IF(flange="L",b/2,{right})'
    corners = [
        Spot("-b/2", 0),
        Spot("b/2", 0),
        Spot("b/2", underside),
        Spot(right, underside),
        Spot(right, "h"),
        Spot(left, "h"),
        Spot(left, underside),
        Spot("-b/2", underside),
        Spot("-b/2", 0),
    ]
    return line_through(corners, style.NAVY)


def _hoop_and_legs(book: Draft, callout: str) -> Series:
    """Draw a stirrup with its inner legs. The legs that it does not have lie over its right side."""
    legs = book.value("", f'IFERROR(MAX(VALUE(LEFT({callout},FIND("L-",{callout})-1)),2),2)')
    path = [
        Spot("cover-b/2", "cover"),
        Spot("cover-b/2", "h-cover"),
        Spot("b/2-cover", "h-cover"),
        Spot("b/2-cover", "cover"),
    ]
    for leg in range(_MOST_LEGS - 1):
        x = f"(cover-b/2)*(1-2*MIN({leg}/({legs}-1),1))"
        path += [Spot(x, "cover"), Spot(x, "h-cover"), Spot(x, "cover")]
    return line_through(path, GREEN, width=1)


def _bars_of_face(book: Draft, place: SpanPlace, face: str, callout: str, drawn: str) -> tuple[Series, Mark]:
    """Draw the bars `drawn` at the top or the bottom face, and point `callout` at them unless it says none."""
    formula = call("BAR_XY", b="b", bars=drawn, **PLACING)
    bars = book.array(f"{place.title}: bars", formula, _MOST_BARS, len(BarPlaceTable))
    from_face = bars.plotted(BarPlaceTable.Y)
    level = f"h-{from_face}" if face == "top" else from_face
    levels = book.workings.each("Bar levels", f'IF(ISNUMBER({from_face}),{level},"")', _MOST_BARS)
    colour = RED if face == place.tension_face else style.GREY
    dots = Series("", bars.plotted(BarPlaceTable.X), levels.ref, line=False, size=5, colour=colour)
    rightmost = f"-{bars.cell(1, BarPlaceTable.X)}"
    return dots, leader(only(f'{callout}<>"none"', callout), rightmost, levels.at(0, 0).ref, colour)

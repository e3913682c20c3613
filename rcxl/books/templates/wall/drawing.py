"""The wall template's plan. The section lies along y, and is drawn along the page."""

from rcxl.books.kit import Chart, Draft, Margins, Series, call, label, style
from rcxl.books.kit.marks import Mark, Spot, dimension, only, size_text
from rcxl.core import quantities as q

_MOST_DRAWN = 240
_BAR_COLOUR = style.SERIES[1]
_TIE_COLOUR = style.SERIES[2]
_HAS_ZONES = "N(e_length)>0"
_HAS_TIES = 'AND(N(e_length)>0,e_ties<>"none")'


def wall_plan(book: Draft) -> Chart:
    """Draw the concrete, the horizontal bars, the ties and every vertical bar that is counted."""
    bars = book.sketch("Bars", call("SEC_BARS", section="section"), _MOST_DRAWN, 3)

    def box(left: str, right: str, half: str, *, colour: str, width: float, exists: str = "TRUE") -> Series:
        """Draw a rectangle that reaches `half` to each side of the wall's middle plane."""
        x1 = book.value("", f'IFERROR(IF({exists},{left},""),"")')
        x2 = book.value("", f'IFERROR(IF({exists},{right},""),"")')
        y = book.value("", f'IFERROR(IF({exists},{half},""),"")')
        return Series("", [x1, x2, x2, x1, x1], [f"-{y}", f"-{y}", y, y, f"-{y}"], colour=colour, width=width)

    inside = "t/2-cover"
    series = [
        box("-lw/2", "lw/2", "t/2", colour=style.NAVY, width=1.75),
        box("cover-lw/2", "lw/2-cover", f"IF(curtains=2,{inside},0)", colour=style.GREY, width=0.75),
        box("cover-lw/2", "e_length-cover-lw/2", inside, colour=_TIE_COLOUR, width=1.25, exists=_HAS_TIES),
        box("lw/2-cover", "lw/2+cover-e_length", inside, colour=_TIE_COLOUR, width=1.25, exists=_HAS_TIES),
        Series("", bars.plotted(2), bars.plotted(1), line=False, size=4, colour=_BAR_COLOUR),
    ]
    marks = _sizes_and_callouts(too_many=f"ISNUMBER({bars.area.at(_MOST_DRAWN + 1, 0).ref})")
    margins = Margins(44, 20, 22, 46)
    return Chart(label("Plan", q.SIZE), "", "", series, equal=True, legend=False, marks=marks, margins=margins)


def _sizes_and_callouts(too_many: str) -> list[Mark]:
    """Give the dimensions and the callouts. `too_many` is true where some bars are not drawn."""
    zone = only(_HAS_ZONES, size_text("e_length"))
    web = only("TRUE", f'"vertical "&v_bars&", horizontal "&h_bars&IF({too_many},"; not all drawn","")')
    return [
        dimension(size_text("lw"), "-lw/2", "lw/2", "below", 28),
        dimension(size_text("t"), "-t/2", "t/2", "left"),
        dimension(zone, "-lw/2", "e_length-lw/2", "below", 10),
        dimension(zone, "lw/2-e_length", "lw/2", "below", 10),
        Mark(web, [Spot(0, "t/2")], "above", colour=_BAR_COLOUR),
        Mark(only(_HAS_ZONES, "e_bars"), [Spot("(e_length-lw)/2", "t/2")], "above", colour=_BAR_COLOUR),
        Mark(only(_HAS_TIES, "e_ties"), [Spot("(lw-e_length)/2", "t/2")], "above", colour=_TIE_COLOUR),
    ]

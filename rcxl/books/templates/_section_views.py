"""A section's materials, its drawing to scale and its interaction diagram, for the templates that show one."""

from rcxl.books.kit import Chart, Draft, Series, Sheet, label, style, symbol
from rcxl.core import quantities as q

_POINTS = 60


def materials(sheet: Sheet) -> None:
    sheet.input("fc", "Concrete", "C30", q.STRESS, symbol=symbol("fc"), suggest=("C20", "C25", "C30", "C35", "C40"))
    sheet.input("fy", "Steel", "S420", q.STRESS, symbol=symbol("fy"), suggest=("S420", "S500", "Grade 60"))


def drawing(book: Draft, section: str, *, corners: int, bars: int, marker: int = 8) -> Chart:
    """The outline and the bars of the section that the formula `section` gives."""
    outline = book.array("Outline", f"SEC_OUTLINE({section},basis)", corners, 2)
    steel = book.array("Bars", f"SEC_BARS({section},basis)", bars, 3)
    series = [
        Series("", outline.column(1), outline.column(2)),
        Series("", steel.column(1), steel.column(2), line=False, size=marker, colour=style.SERIES[1]),
    ]
    return Chart("Section", "", "", series, equal=True, legend=False)


def interaction(book: Draft, section: str, *loads: Series, angle: str = "0", closed: bool = False) -> Chart:
    """The design N-M curve with `loads` on it; if `closed`, for both senses of the moment."""
    series = []
    for turn, sign in (("", ""), ("+180", "-"))[: 1 + closed]:
        table = book.array("Diagram", f"COL_DIAGRAM({section},fc,fy,basis,{angle}{turn},{_POINTS})", _POINTS, 10)
        M, N = ([f"{sign * (k == 2)}{table.cell(row + 1, k)}" for row in range(_POINTS)] for k in (2, 1))
        series.append(Series("" if turn else "Design strength", M, N, colour=style.SERIES[0]))
    axes = label("Moment", q.MOMENT), label("Axial load", q.FORCE)
    return Chart("Interaction diagram", *axes, [*series, *loads], x_range=(None if closed else 0, None))

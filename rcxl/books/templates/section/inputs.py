"""The section template's shape: a rectangle, a circle, a polygon or text, and the areas that follow from it."""

from rcxl.books.kit import Chart, Draft, Formula, Input, Sheet, call
from rcxl.books.templates._shared.expressions import by_choice
from rcxl.books.templates._shared.inputs import MOST_COVER, NOT_CONVERTED
from rcxl.books.templates._shared.table_columns import TieTable
from rcxl.books.templates._shared.verdict import explain_error
from rcxl.core import quantities as q

RECTANGLE_OR_CIRCLE = 'OR(shape="rectangle",shape="circle")'
_POLYGON_ROWS = 64


def shape_inputs(sheet: Sheet) -> None:
    """Add the shape and its sizes, and name its text `section`."""
    sheet.heading("Section")
    hint = "A polygon (L, tee, box, core wall) is typed on the Polygon sheet."
    shapes = ("rectangle", "circle", "polygon", "text")
    sheet.choice("shape", "Shape", "polygon", shapes, hint=hint, clause="Polygon: see the next sheet")
    sheet.input("b", "Width, along x", 400, q.SIZE, positive=True, optional=True, clause="Rectangle")
    both = "Rectangle, circle"
    sheet.input("h", "Depth along y, or diameter", 600, q.SIZE, positive=True, optional=True, clause=both)
    sheet.input("bars", "Bars round the edge", "12Ø20", q.TEXT, optional=True, clause=both)
    sheet.input("dc", "Face to the bar centres", 45, q.SIZE, positive=True, optional=True, clause=both)
    sheet.input("nb", "Bars on each b face", None, low=2, integer=True, clause="Rectangle; blank: evenly spaced")
    sheet.input("t", "Wall thickness of a ring", None, q.SIZE, positive=True, clause="Circle; blank: solid")
    hint = "A size such as Ø10, or legs, size and spacing such as 3L-Ø10/150. They are drawn, and not checked."
    sheet.input("tie", "Ties, for the drawing", None, q.TEXT, symbol="", text=True, clause=both, hint=hint)
    hint = "Such as LAYERS 300x600 2Ø12@40 4Ø20@560 bf=900 hf=120, or the result of any SEC_ function."
    sheet.input("typed", "Section text", None, q.TEXT, text=True, hint=hint, clause="Text")

    texts = {
        "polygon": call("SEC_POLY", outline="outline", bars="placed", holes="holes"),
        "circle": call("SEC_CIRCLE", D="h", bars="bars", dc="dc", t="t"),
        "rectangle": call("SEC_RECT", b="b", h="h", bars="bars", dc="dc", nb="nb"),
    }
    section = by_choice("shape", texts, otherwise=Formula('typed&""'))
    sheet.book.value("section", section)
    explain_error(sheet.book, "section", section)


def show_areas(sheet: Sheet) -> None:
    """Show the areas and the steel ratio, and refuse ties that cannot be drawn and sizes in the wrong units."""
    sheet.result("Ag", "Gross area", call("SEC_AREA", section="section"), q.AREA, main=True)
    sheet.result("Ast", "Steel area", call("SEC_AREA", section="section", part='"steel"'), q.AREA, main=True)
    sheet.result("rho", "Steel ratio", "100*Ast/Ag", "%", symbol="ρ", digits=2)

    solid = 'OR(shape="rectangle",AND(shape="circle",N(t)=0))'
    ties = call("SEC_TIES", section="section", ties="tie")
    # Row 2 is the one under the header.
    undrawn = f'IF(AND(tie<>"",{solid},ISTEXT(section)),ISERROR(INDEX({ties},2,{TieTable.X})),FALSE)'
    sheet.require(f"NOT({undrawn})", "The ties cannot be drawn: give a size such as Ø10 that fits outside the bars.")
    sheet.require("IFERROR(rho>=0.05,TRUE)", f"The steel is under 0.05% of the section. {NOT_CONVERTED}")
    sheet.plausible(f"IF({RECTANGLE_OR_CIRCLE},N(dc),0)", q.SIZE, 2 * MOST_COVER, "dc")


def polygon_inputs(sheet: Sheet, drawing: Chart) -> None:
    """Add the table of a polygon's corners, holes and bars, beside its drawing. It opens on an L."""
    sheet.heading("Corners, holes and bars")
    sheet.note(
        "Used while the shape is polygon. Give the corners in order, from any origin. Leave a blank row between holes. "
        "A bar is a size such as Ø20 or #6, or an area."
    )
    columns = [
        _coordinates("corner_x", "Corner x", [0, 700, 700, 250, 250, 0]),
        _coordinates("corner_y", "Corner y", [0, 0, 250, 250, 700, 700]),
        _coordinates("hole_x", "Hole x", []),
        _coordinates("hole_y", "Hole y", []),
        _coordinates("bar_x", "Bar x", [45, 45, 205, 205, 430, 430, 655, 655, 45, 205, 45, 205]),
        _coordinates("bar_y", "Bar y", [45, 205, 45, 205, 45, 205, 45, 205, 430, 430, 655, 655]),
        Input("bar_sizes", "Bar", q.TEXT, ["Ø20"] * 12, optional=True),
    ]
    sheet.table("polygon", _POLYGON_ROWS, columns, least=0, gaps=True, beside=drawing)
    _name_columns(sheet.book, "outline", first="corner_x", last="corner_y")
    _name_columns(sheet.book, "holes", first="hole_x", last="hole_y")
    _name_columns(sheet.book, "placed", first="bar_x", last="bar_sizes")


def _coordinates(name: str, title: str, values: list[float]) -> Input:
    """Make a column of coordinates, which may be negative or blank."""
    return Input(name, title, q.SIZE, values, low=None, optional=True)


def _name_columns(book: Draft, name: str, *, first: str, last: str) -> None:
    """Name the range from one column of a table to another."""
    book.define(name, book.names[first]._replace(right=book.names[last].right))

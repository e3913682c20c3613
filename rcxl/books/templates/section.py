"""Any section under axial load and biaxial bending: drawn to scale, with its load cases on N-M and Mx-My diagrams."""

from rcxl.books.kit import (
    Calc,
    Chart,
    Check,
    Example,
    Formula,
    Input,
    Series,
    Sheet,
    Template,
    by_units,
    cited,
    label,
    style,
    symbol,
    unit,
)
from rcxl.books.kit.formulas import reason
from rcxl.books.templates._shared import section_views as views
from rcxl.books.templates._shared.inputs import MOST_COVER
from rcxl.core import quantities as q

CASES = 15
POINTS = 64
_DIRECTIONS = 73
_SHAPES = {
    "rectangle": "SEC_RECT(b,h,bars,dc,nb)",
    "circle": "SEC_CIRCLE(h,bars,dc,t)",
    "polygon": "SEC_POLY(outline,placed,holes)",
}
_OUTLINE = ((0, 0), (700, 0), (700, 250), (250, 250), (250, 700), (0, 700))
_BARS = (
    *((x, y) for x in (45, 205, 430, 655) for y in (45, 205)),
    *((x, y) for y in (430, 655) for x in (45, 205)),
)
_LOADS = (
    ("1.4G + 1.6Q", 2400, 120, 90),
    ("G + Q + Ex", 1900, 60, 310),
    ("G + Q − Ex", 1500, 40, -280),
    ("G + Q + Ey", 1800, 330, -70),
    ("0.9G − Ey", 450, -260, 30),
    ("0.9G − Ex", -200, 20, -160),
)
#: The same cases, without the factors of any one code.
_CASES = ["Gravity", "Sway +x", "Sway −x", "Sway +y", "Sway −y, light", "Sway −x, uplift"]

EXAMPLE = Example(
    us={
        "fc": 4000,
        "fy": "Grade 60",
        "b": 16,
        "h": 24,
        "bars": "12#7",
        "dc": 2.5,
        "corner_x": [0, 28, 28, 10, 10, 0],
        "corner_y": [0, 0, 10, 10, 28, 28],
        "bar_x": [x for x in (2.5, 7.5, 16.5, 25.5) for _ in range(2)] + [2.5, 7.5] * 2,
        "bar_y": [2.5, 7.5] * 4 + [16.5, 16.5, 25.5, 25.5],
        "bar_sizes": ["#7"] * len(_BARS),
        "names": _CASES,
        "loads": [500, 400, 320, 380, 100, -45],
        "Mx": [80, 40, 30, 220, -180, 15],
        "My": [60, 210, -190, -50, 20, -110],
    },
    metric={"names": _CASES},
    loads=("loads", "Mx", "My"),
    by_code={"EC2": {"fc": "C30/37", "fy": "B500B"}},
)


def build() -> Template:
    book = Template("Section strength")
    sheet = book.sheet("Section")
    _section(sheet)
    _cases(sheet)
    sheet.page_break()
    called = f'IF(OR(shape="rectangle",shape="circle"),bars&"","Ast = "&ROUND(Ast,{by_units(0, 2, 2)}))'
    drawing = views.drawing(book, "section", "tie", called, corners=200, bars=300)
    _pictures(sheet, drawing)
    _polygon(book.sheet("Polygon", "Section strength: the polygon", columns=16), drawing)
    return book


def _section(sheet: Sheet) -> None:
    sheet.heading("Design basis")
    sheet.basis("TS500")
    views.materials(sheet)

    sheet.heading("Section")
    hint = "A polygon (L, tee, box, core wall) is typed on the Polygon sheet."
    sheet.choice("shape", "Shape", "polygon", (*_SHAPES, "text"), hint=hint, clause="Polygon: see the next sheet")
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
    section = 'typed&""'
    for shape, formula in _SHAPES.items():
        section = f'IF(shape="{shape}",{formula},{section})'
    sheet.book.value("section", section)
    sheet.book.workings.reasons.append(sheet.book.value("", f'IF(ISERROR(section),{reason(section)},"")'))
    sheet.result("Ag", "Gross area", "SEC_AREA(section,basis)", q.AREA, main=True)
    sheet.result("Ast", "Steel area", 'SEC_AREA(section,basis,"steel")', q.AREA, main=True)
    sheet.result("rho", "Steel ratio", "100*Ast/Ag", "%", symbol="ρ", digits=2)
    solid = 'OR(shape="rectangle",AND(shape="circle",N(t)=0))'
    undrawn = f'IF(AND(tie<>"",{solid},ISTEXT(section)),ISERROR(INDEX(SEC_TIES(section,tie,basis),2,1)),FALSE)'
    sheet.require(f"NOT({undrawn})", "The ties cannot be drawn: give a size such as Ø10 that fits outside the bars.")
    advice = "Inputs are not converted when the units change."
    sheet.require("IFERROR(rho>=0.05,TRUE)", f"The steel is under 0.05% of the section. {advice}")
    sheet.plausible('IF(OR(shape="rectangle",shape="circle"),N(dc),0)', q.SIZE, 2 * MOST_COVER, "dc")


def _cases(sheet: Sheet) -> None:
    sheet.heading("Factored load cases")
    sheet.note("Compression is positive. Mx compresses the top (+y) and My the right (+x), about the gross centroid.")
    names, N, Mx, My = zip(*_LOADS, strict=True)
    strength = cited("column strength")
    sheet.table(
        "cases",
        CASES,
        [
            Input("names", "Case", q.TEXT, names, span=3, optional=True),
            Input("loads", "N", q.FORCE, N, low=None),
            Input("Mx", "Mx", q.MOMENT, Mx, low=None),
            Input("My", "My", q.MOMENT, My, low=None),
            Calc("moments", "Resultant", "SQRT(SUMSQ([Mx],[My]))", q.MOMENT),
            Calc("angles", "Direction", "IF([moments]=0,0,DEGREES(ATAN2([Mx],[My])))", q.ANGLE, digits=0),
            Calc("ratios", "Demand over capacity", "COL_RATIO(section,[loads],[Mx],[My],fc,fy,basis)", span=2),
            Check(
                "passes",
                "Result",
                "[ratios]<=1",
                ratio="ratios",
                clause=strength,
                description="Axial load with bending",
            ),
        ],
    )
    sheet.book.value("worst", "IFERROR(MATCH(MAX(ratios),ratios,0),1)")
    sheet.result(
        "ratio",
        "Largest demand over capacity",
        "MAX(ratios)",
        clause='="Case "&worst&": "&INDEX(names,worst)',
        main=True,
    )
    limit = cited("axial limit")
    sheet.check(
        "axial",
        "Largest compression in a column",
        "MAX(loads,0)",
        "COL_NMAX(Ag,Ast,fc,fy,basis)",
        q.FORCE,
        clause=limit,
    )
    sheet.note("This is the strength of a section. A column's whole check is in COL_CHECK and column_schedule.")
    sheet.unchecked("slenderness; minimum eccentricity; shear; limits on the steel; bar spacing; cover; ties")


def _points(x: str, y: str) -> list[Series]:
    """The load cases, passing and failing apart, and the shown one ringed. {} in `x` and `y` is the case's number."""
    series = []
    for name, word, colour in (("Passes", "OK", style.SERIES[2]), ("Fails", "FAIL", style.SERIES[1])):
        xs = [f'IF(INDEX(passes,{k})="{word}",{x.format(k)},"")' for k in range(1, CASES + 1)]
        ys = [f'IF(INDEX(passes,{k})="{word}",{y.format(k)},"")' for k in range(1, CASES + 1)]
        series.append(Series(name, xs, ys, line=False, size=6, colour=colour))
    shown = Series(
        "Case shown",
        [x.format("shown")],
        [y.format("shown")],
        line=False,
        marker="diamond",
        size=11,
        colour=style.SERIES[3],
    )
    return [shown, *series]


def _pictures(sheet: Sheet, drawing: Chart) -> None:
    book = sheet.book
    sheet.heading("Diagrams")
    sheet.input(
        "show", "Case to cut the diagrams through", None, low=1, high=CASES, integer=True, clause="Blank: the worst"
    )
    sheet.require("N(show)<=COUNT(loads)", "The case to cut the diagrams through is not in the list.")
    book.value("shown", "IF(N(show)>0,show,worst)")
    book.value("plane", "N(INDEX(angles,shown))")
    book.value("level", "N(INDEX(loads,shown))")
    side = "INDEX(moments,{0})*IF(COS(RADIANS(INDEX(angles,{0})-plane))<0,-1,1)"
    diagram = views.interaction(book, "section", *_points(side, "INDEX(loads,{})"), angle="plane", closed=True)
    diagram.title = Formula('"N-M, with the moment at "&IFERROR(ROUND(plane,0),"?")&"°"')

    # Past the axial strength, and for steel in layers, there is no contour; the ratios above still hold.
    cut = "COL_CONTOUR(section,level,fc,fy,basis,{})".format
    book.value("has_contour", f"ISNUMBER(INDEX({cut(_DIRECTIONS)},2,1))")
    contour = book.array("Contour", f'IF(has_contour,{cut(_DIRECTIONS)},"")', _DIRECTIONS, 2)
    curve = Series("Design strength", contour.plotted(1), contour.plotted(2), colour=style.SERIES[0])
    title = Formula(f'IF(has_contour,"Mx-My","No Mx-My curve")&" at N = "&IFERROR(level,"?")&" "&{unit(q.FORCE)}')
    plan = Chart(title, label("Mx", q.MOMENT), label("My", q.MOMENT), [curve, *_points("INDEX(Mx,{})", "INDEX(My,{})")])
    sheet.charts(drawing, plan, rows=22)
    sheet.charts(diagram, rows=24)
    sheet.note(
        "Each curve is a cut through the case shown. The other cases lie off that cut, so judge them by their colour "
        "and ratio, not by their distance from the curve."
    )
    sheet.note(symbol("narrowing"))


def _polygon(sheet: Sheet, drawing: Chart) -> None:
    sheet.heading("Corners, holes and bars")
    sheet.note(
        "Used while the shape is polygon. Give the corners in order, from any origin. Leave a blank row between holes. "
        "A bar is a size such as Ø20 or #6, or an area."
    )

    def pair(name: str, title: str, points: tuple[tuple[int, int], ...]) -> list[Input]:
        return [
            Input(f"{name}_{axis}", f"{title} {axis}", q.SIZE, [point[k] for point in points], low=None, optional=True)
            for k, axis in enumerate("xy")
        ]

    size = Input("bar_sizes", "Bar", q.TEXT, ["Ø20"] * len(_BARS), optional=True)
    columns = [*pair("corner", "Corner", _OUTLINE), *pair("hole", "Hole", ()), *pair("bar", "Bar", _BARS), size]
    sheet.table("polygon", POINTS, columns, least=0, gaps=True, beside=drawing)
    names = sheet.book.names
    for name, first, last in (
        ("outline", "corner_x", "corner_y"),
        ("holes", "hole_x", "hole_y"),
        ("placed", "bar_x", "bar_sizes"),
    ):
        sheet.book.define(name, names[first]._replace(right=names[last].right))

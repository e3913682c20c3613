"""UBC-97 wind on a building of up to 40 storeys: pressures, floor forces, shears and overturning."""

from rcxl.books.kit import (
    Array,
    Calc,
    Chart,
    Draft,
    Example,
    Formula,
    Input,
    Margins,
    Series,
    Sheet,
    Taken,
    Template,
    by_units,
    label,
    style,
    unit,
)
from rcxl.books.kit.marks import WORDLESS, Mark, Spot, arrow, dimension, figure_text, only
from rcxl.codes.ubc97 import pressure
from rcxl.core import quantities as q

MOST_STOREYS = 40
BANDS = len(pressure.HEIGHTS) - 1
_SITE = "V,exposure,basis,importance"

EXAMPLE = Example(
    us={"V": 100, "storey_height": 12, "width": 25, "depth": 50, "breadth": 100, "dead": 140},
)


def build() -> Template:
    book = Template("Wind load on a building, UBC-97")
    sheet = book.sheet("Wind")
    bands = book.array("Wall pressures", f"WIND_BANDS(H,{_SITE})", BANDS, 6)
    floors = book.array("Floor forces", f"WIND_STOREYS(heights,width,{_SITE})", MOST_STOREYS, 5)
    _inputs(sheet)
    _results(sheet, floors)
    sheet.charts(_building(book, bands), *_storey_charts(floors), rows=17, spans=(6, 3, 3))
    sheet.note("For a building of constant width with a flat roof.")
    sheet.unchecked("parapets; cladding; drift")
    sheet.note("Each floor takes half a storey each way, so the lower half of the first storey bears on the ground.")
    sheet.page_break()
    _tables(sheet, bands, floors)
    # Close rows let all the storeys print on one page.
    for table in ("bands", "heights"):
        for row in range(book.names[table].top, book.names[table].bottom + 1):
            sheet.height(row, 12.75)
    return book


def _inputs(sheet: Sheet) -> None:
    sheet.heading("Site")
    sheet.basis(None)
    hint = "The 50-year fastest-mile speed at 10 m (33 ft). A 3-second gust speed is a higher number."
    sheet.input("V", "Basic wind speed (fastest mile)", 160, q.SPEED, clause="UBC-97 1618", positive=True, hint=hint)
    hint = "B: buildings or forest. C: flat and open. D: flat, facing open water."
    sheet.choice("exposure", "Exposure", "B", list(pressure.CE), clause="UBC-97 1616", hint=hint)
    sheet.choice("occupancy", "Occupancy", "standard", list(pressure.IMPORTANCE), clause="UBC-97 Table 16-K")
    sheet.input("Iw", "Your own importance factor", None, low=0.5, high=2, clause="Blank: by occupancy")

    sheet.heading("Building")
    sheet.input("storeys", "Number of storeys", 6, symbol="n", low=1, high=MOST_STOREYS, integer=True)
    sheet.input(
        "storey_height",
        "Usual storey height",
        3.4,
        q.LENGTH,
        symbol="h",
        positive=True,
        clause="Exceptions go in section 6",
    )
    hint = "The spacing of the frames, for one frame's forces; the building's whole width, for the total."
    sheet.input("width", "Loaded width (frame spacing)", 7.5, q.LENGTH, symbol="s", positive=True, hint=hint)
    sheet.input("depth", "Plan size along the wind", 15, q.LENGTH, symbol="B", positive=True)
    sheet.input("breadth", "Plan size across the wind", 30, q.LENGTH, symbol="L", positive=True)
    hint = "Unfactored, with beams, columns and walls. It resists overturning, so do not overestimate it."
    sheet.input("dead", "Dead load of each floor and the roof", 7, q.AREA_LOAD, symbol="g", positive=True, hint=hint)
    sheet.require(
        f"storey_height>={by_units(1.8, 6, 1.8)}",
        "The usual storey is under 1.8 m (6 ft) high. Inputs are not converted when the units change.",
    )
    sheet.require(
        f"dead<={by_units(30, 600, 3)}",
        "The dead load is over 30 kN/m² (600 psf, 3 tf/m²). Inputs are not converted when the units change.",
    )
    sheet.require("width<=breadth", "The loaded width is more than the plan size across the wind.")


def _results(sheet: Sheet, floors: Array) -> None:
    sheet.heading("Wind load, unfactored")
    result = sheet.result
    result("H", "Height of the roof", "SUM(heights)", q.LENGTH, clause="Σ h")
    result(
        "importance",
        "Importance factor",
        "IF(N(Iw)>0,Iw,WIND_IW(occupancy))",
        symbol="Iw",
        clause="UBC-97 Table 16-K",
        digits=2,
    )
    result("qs", "Stagnation pressure", "WIND_QS(V,basis)", q.PRESSURE, clause="UBC-97 Table 16-F", main=True)
    result("Ce", "Height and exposure coefficient at the roof", "WIND_CE(H,exposure,basis)", clause="UBC-97 Table 16-G")
    uplift = f"WIND_UPLIFT(H,width,{_SITE})"
    result("uplift", "Uplift on the flat roof", uplift, q.LINE_LOAD, symbol="w", clause="UBC-97 Table 16-H", main=True)
    result("base_shear", "Base shear", floors.cell(1, 4), q.FORCE, symbol="Vb", clause="UBC-97 1621.2", main=True)
    result("base_moment", "Base moment", floors.cell(1, 5), q.MOMENT, symbol="Mb", clause="UBC-97 1621.2", main=True)
    weight = f"storeys*dead*width*depth*{by_units(1, 0.001, 1)}"
    result("W", "Dead load on the loaded width", weight, q.FORCE, clause="n g s B")

    sheet.heading("Checks")
    sheet.check(
        "overturning",
        "Overturning: Mb + w B²/2 ≤ ⅔ W B/2",
        "base_moment+uplift*depth^2/2",
        "2/3*W*depth/2",
        q.MOMENT,
        clause="UBC-97 1621.1",
        digits=0,
    )
    sheet.check(
        "static", "Static method: height over least width", "H/MIN(depth,breadth)", 5, clause="UBC-97 1615", digits=2
    )


def _tables(sheet: Sheet, bands: Array, floors: Array) -> None:
    sheet.heading("Wall pressures: P = Ce Cq qs Iw")
    sheet.table(
        "bands",
        BANDS,
        [
            Taken("band_from", "From", bands, 1, q.LENGTH, span=2),
            Taken("band_to", "To", bands, 2, q.LENGTH, span=2),
            Taken("band_Ce", "Mean Ce", bands, 3, span=2),
            Taken("windward", "Windward, Cq = 0.8", bands, 4, q.PRESSURE, span=2, digits=1),
            Taken("leeward", "Leeward, Cq = −0.5", bands, 5, q.PRESSURE, span=2, digits=1),
            Taken("net", "Net", bands, 6, q.PRESSURE, span=2, digits=1),
        ],
        numbered="",
    )
    sheet.heading("Floor forces, from the lowest floor up")
    sheet.note("Shear and moment are at the foot of each storey. As service-level wind they take 1.6W in ACI 318.")
    hint = "Only for a storey that differs from the usual height."
    sheet.table(
        "storey_table",
        MOST_STOREYS,
        [
            Input("own_heights", "Exception", q.LENGTH, positive=True, optional=True, hint=hint),
            Calc("heights", "Storey height", "IF(N([own_heights])>0,[own_heights],storey_height)", q.LENGTH),
            Taken("levels", "Floor level", floors, 2, q.LENGTH),
            Taken("forces", "Floor force", floors, 3, q.FORCE, digits=2),
            Taken("shears", "Storey shear", floors, 4, q.FORCE),
            Taken("moments", "Overturning moment", floors, 5, q.MOMENT),
        ],
        numbered="Storey",
        used="[#]<=storeys",
    )
    sheet.require(
        'COUNTIFS(own_heights,">0",heights,">0")=COUNT(own_heights)',
        "Section 6 has a height above the top storey: clear it, or raise the number of storeys.",
    )


def _points(array: Array, *path: tuple[str, str]) -> tuple[list[str], list[str]]:
    """A line through the points of `path` in each row of an array, where {k} is the row's column k.

    {0} is column 2 of the row before. Unused rows bring the line back to the axis at the roof.
    """
    xs, ys = [], []
    for row in range(1, array.rows + 1):
        cells = [array.cell(row, k) for k in range(1, array.columns + 1)]
        below = array.cell(row - 1, 2) if row > 1 else "0"
        for x, y in path:
            xs.append(f"IF({array.unused(row)},0,{x.format('', *cells)})")
            ys.append(f"IF({array.unused(row)},H,{y.format(below, *cells)})")
    return [*xs, "0"], [*ys, "H"]


def _against_height(title: str, quantity: q.Quantity, *series: Series) -> Chart:
    return Chart(title, label(title, quantity), label("Height", q.LENGTH), series, y_range=(0, None), legend=False)


def _building(book: Draft, bands: Array) -> Chart:
    """The building from the side, with the wind from the left, and each wall's pressure drawn outside it."""
    red, green = style.SERIES[1:3]
    scale = book.value("", "IFERROR(MAX(H,depth)/4/MAX(windward),0)")
    suction, roof = f"depth-{scale}*{bands.cell(1, 5)}", "H+MAX(H,depth)/9"
    # The floors are one line that goes from wall to wall.
    floors = [f"MIN(N(INDEX(levels,{k // 2 + 1}))+({k // 2}>=storeys)*H,H)" for k in range(2 * MOST_STOREYS)]
    walls = [("0", "depth")[(k + 1) // 2 % 2] for k in range(2 * MOST_STOREYS)]
    xs, ys = _points(bands, (f"-{scale}*{{4}}", "{1}"), (f"-{scale}*{{4}}", "{2}"))
    series = [
        Series("", [0, 0, "depth", "depth", 0], [0, "H", "H", 0, 0], colour=style.NAVY),
        Series("", walls, floors, width=0.5, colour=style.NAVY),
        Series("", ["0", *xs], ["0", *ys], width=1, colour=red),
        Series("", ["depth", suction, suction, "depth"], [0, 0, "H", "H"], width=1, colour=green),
        Series("", [0, 0, "depth", "depth"], ["H", roof, roof, "H"], width=1, colour=green),
    ]
    places = by_units(0, 1, 1)
    marks = [
        dimension(Formula(f'"B = "&{figure_text("depth", 2)}'), 0, "depth", "below"),
        dimension(Formula(f'"H = "&{figure_text("H", 2)}'), 0, "H", "right", 12),
        Mark(figure_text(f"-{bands.cell(1, 5)}", places), [Spot(f"(depth+{suction})/2", "H/2")], "above", colour=green),
    ]
    shown = "-H"
    for row in range(1, BANDS + 1):
        # A band too near the last one that was named goes without, but for the top one.
        middle, push = f"({bands.cell(row, 1)}+{bands.cell(row, 2)})/2", bands.cell(row, 4)
        room = f"AND({middle}-{shown}>MAX(H,depth)/18,H-{bands.cell(row, 2)}>MAX(H,depth)/24)"
        named = book.value("", f"IFERROR(OR({room},{bands.cell(row, 2)}>H*0.999999),FALSE)")
        shown = book.value("", f"IF({named},{middle},{shown})")
        words = only(named, figure_text(push, places))
        marks.append(arrow(words, Spot(f"-{scale}*{push}", middle), Spot(0, middle), "right", "left", red))
    uplift = Formula(f'"uplift "&{figure_text("uplift", 2)}&" "&{unit(q.LINE_LOAD)}')
    for k in (1, 3, 5):
        x, y = f"depth*{k}/6", f"H*{k}/6"
        marks.append(arrow(WORDLESS, Spot("depth", y), Spot(suction, y), "right", "right", green))
        marks.append(arrow(uplift if k == 3 else WORDLESS, Spot(x, "H"), Spot(x, roof), "above", "above", green))
    title = Formula(f"{label('Building', q.LENGTH)}&{label(' and pressures', q.PRESSURE)}")
    return Chart(title, "", "", series, equal=True, marks=marks, margins=Margins(28, 58, 16, 28))


def _storey_charts(floors: Array) -> tuple[Chart, Chart]:
    # The bars of the forces are one line that returns along the axis, since Excel joins points across a gap.
    bars = _points(floors, ("0", "{2}"), ("{3}", "{2}"), ("0", "{2}"))
    tips = Series("", floors.plotted(3), floors.plotted(2), line=False, size=5, colour=style.SERIES[2])
    steps = _points(floors, ("{4}", "{0}"), ("{4}", "{2}"))
    forces = _against_height("Floor force", q.FORCE, Series("", *bars, colour=style.SERIES[2]), tips)
    shears = _against_height("Storey shear", q.FORCE, Series("", *steps))
    forces.x_range = shears.x_range = (0, None)
    return forces, shears

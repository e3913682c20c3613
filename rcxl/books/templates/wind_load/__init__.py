"""Wind on a building of up to 40 storeys by ASCE 7, EN 1991-1-4 or UBC-97: pressures, forces and overturning."""

from rcxl.books.kit import Array, Calc, Draft, Example, Formula, Input, Sheet, Taken, Template, by_units
from rcxl.books.kit.formulas import literal
from rcxl.books.templates._shared import UBC_BANDS, UBC_IMPORTANCE_CLAUSE, storey_charts, wind_site
from rcxl.books.templates._shared.storey_charts import Bands
from rcxl.books.templates._shared.wind_site import USUAL, by_wind, wind_arguments, wind_cited
from rcxl.core import quantities as q

MOST_STOREYS = 40
BANDS = UBC_BANDS
#: The most zones that are not on the windward wall.
ZONES = 14
#: The windward wall is shown in so many equal bands, under a code that has none of its own.
_EQUAL_BANDS = 10
_ROOF = "slope,ridge,parapet"
_ADJUSTED = "The floor forces also take ASCE 7's least load, or EN 1991's lack of correlation and friction."

EXAMPLE = Example(
    us={"V": 100, "storey_height": 12, "width": 25, "depth": 50, "breadth": 100, "dead": 140},
    by_code={**wind_site.EXAMPLES, "UK": {"qp": 900}, "UK US": {"qp": 19}},
)


def build() -> Template:
    book = Template("Wind load on a building")
    sheet = book.sheet("Wind")
    floors = book.array("Floor forces", f"WIND_BUILDING({_arguments('heights')},width)", MOST_STOREYS, 5)
    roof = book.array("Roof uplift", f"WIND_ROOF({_arguments('heights')},width,enclosure)", 1, 5)
    book.define("equal_bands", book.workings.column("Equal bands", [Formula(f"H/{_EQUAL_BANDS}")] * _EQUAL_BANDS))
    zones = book.array("Pressures", f"WIND_SURFACES({_arguments('equal_bands')},enclosure)", ZONES + BANDS, 7)
    bands = _bands(book, zones)
    _inputs(sheet)
    _results(sheet, floors, roof)
    drawing = storey_charts.building(book, bands, MOST_STOREYS)
    sheet.charts(drawing, *storey_charts.storey_charts(floors), rows=17, spans=(6, 3, 3))
    sheet.unchecked("cladding; drift; torsion")
    sheet.unchecked("parapets", USUAL)
    sheet.page_break()
    _further_inputs(sheet)
    _pressures(sheet, bands, zones)
    sheet.page_break()
    _floors(sheet, floors)
    return book


def _arguments(heights: str) -> str:
    return wind_arguments(heights, "breadth", "depth", "importance", _ROOF)


def _either(usual: str, other: str) -> Formula:
    """A label under UBC-97, and that under the other codes."""
    return Formula(f"IF({USUAL},{literal(usual)},{literal(other)})")


def _bands(book: Draft, zones: Array) -> Bands:
    """The windward wall's rows, which follow that of the leeward wall."""
    book.value("leeward_row", f'IFERROR(MATCH("Leeward wall",{zones.column(1)},0),0)')

    def value(column: int, below: int) -> Formula:
        return Formula(f"IF(leeward_row=0,NA(),INDEX({zones.plotted(column)},leeward_row+{below}))")

    rows = [[*(value(column, row) for column in (2, 3, 4, 5)), value(5, 0)] for row in range(1, BANDS + 1)]
    return Bands(book.workings.block("Bands of the windward wall", rows))


def _inputs(sheet: Sheet) -> None:
    sheet.heading("Site")
    sheet.basis(None, more="wind_code")
    wind_site.wind_site(sheet)
    sheet.input("Iw", "Your own importance factor", None, low=0.5, high=2, clause="For UBC-97. Blank: by occupancy")

    sheet.heading("Building")
    sheet.input("storeys", "Number of storeys", 6, symbol="n", low=1, high=MOST_STOREYS, integer=True)
    sheet.input(
        "storey_height",
        "Usual storey height",
        3.4,
        q.LENGTH,
        symbol="h",
        positive=True,
        clause="Exceptions go in section 8",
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


def _further_inputs(sheet: Sheet) -> None:
    sheet.heading("For ASCE 7 and EN 1991-1-4 alone")
    sheet.input("slope", "Slope of a gable roof", None, q.ANGLE, symbol="θ", high=75, clause="Blank: a flat roof")
    sheet.choice("ridge", "The ridge, to the wind", "across", ["across", "along"])
    sheet.input("parapet", "Height of the parapet", None, q.LENGTH, symbol="hp", clause="Blank: none")
    wind_site.wind_factors(sheet, "H", "breadth", "depth", _ROOF)


def _results(sheet: Sheet, floors: Array, roof: Array) -> None:
    sheet.heading("Wind load, unfactored")
    result = sheet.result
    result("H", "Height of the roof", "SUM(heights)", q.LENGTH, clause="Σ h")
    importance = f"IF(N(Iw)>0,Iw,IF({USUAL},WIND_IW(occupancy),1))"
    clause = _either(UBC_IMPORTANCE_CLAUSE, "The speed holds the risk")
    result("importance", "Importance factor", importance, symbol="Iw", clause=clause, digits=2)
    result(
        "qs",
        _either("Stagnation pressure", "Velocity pressure at the eaves"),
        f"IF({USUAL},WIND_QS(V,basis),IF(N(qp)>0,qp,WIND_Q(H,wind_speed,exposure,basis,Kzt,0,elevation)))",
        q.PRESSURE,
        symbol=_either("qs", "q"),
        clause=_either("UBC-97 Table 16-F", wind_cited("velocity pressure")),
        main=True,
    )
    result(
        "Ce",
        _either("Height and exposure coefficient at the roof", "Gust factor, from section 5"),
        f"IF({USUAL},WIND_CE(H,exposure,basis),gust)",
        symbol=_either("Ce", ""),
        clause=wind_cited("gust factor"),
    )
    clause = Formula(f"IF(N(slope)>0,{wind_cited('pitched roof')},{wind_cited('roof wind')})")
    result("uplift", "Mean uplift on the roof", roof.cell(1, 3), q.LINE_LOAD, symbol="w", clause=clause, main=True)
    clause = wind_cited("wind forces")
    result("base_shear", "Base shear", floors.cell(1, 4), q.FORCE, symbol="Vb", clause=clause, main=True)
    result("base_moment", "Base moment", floors.cell(1, 5), q.MOMENT, symbol="Mb", clause=clause, main=True)
    weight = f"storeys*dead*width*depth*{by_units(1, 0.001, 1)}"
    result("W", "Dead load on the loaded width", weight, q.FORCE, clause="n g s B")

    sheet.heading("Checks")
    sheet.check(
        "overturning",
        by_wind(lambda code, _: f"Overturning: Mb + w B a ≤ {code.OVERTURNING:.3g} W B/2"),
        f"base_moment+{roof.cell(1, 1)}*{roof.cell(1, 2)}",
        f"{by_wind(lambda code, _: code.OVERTURNING)}*W*depth/2",
        q.MOMENT,
        clause=wind_cited("wind overturning"),
        digits=0,
    )
    sheet.check(
        "static",
        "Static method: height over least width",
        "H/MIN(depth,breadth)",
        5,
        clause="UBC-97 1615",
        digits=2,
        applies=USUAL,
    )


def _pressures(sheet: Sheet, bands: Bands, zones: Array) -> None:
    def band(column: int) -> str:
        return f"INDEX({bands.area.ref},[#],{column})"

    sheet.heading(_either("Wall pressures: P = Ce Cq qs Iw", "External wall pressures, at the top of each band"))
    sheet.note(_either("Leeward suction takes Ce at the roof.", _ADJUSTED))
    mean_Ce = "INDEX(WIND_BANDS(H,V,exposure,basis,importance),[#]+1,3)"
    sheet.table(
        "bands",
        BANDS,
        [
            Calc("band_from", "From", band(1), q.LENGTH, span=2),
            Calc("band_to", "To", band(2), q.LENGTH, span=2),
            Calc("band_Ce", _either("Mean Ce", "Coefficient"), f"IF({USUAL},{mean_Ce},{band(3)})", span=2),
            Calc("windward", _either("Windward, Cq = 0.8", "Windward"), band(4), q.PRESSURE, span=2, digits=1),
            Calc("leeward", _either("Leeward, Cq = −0.5", "Leeward"), band(5), q.PRESSURE, span=2, digits=1),
            Calc("net", "Net", "[windward]-[leeward]", q.PRESSURE, span=2, digits=1),
        ],
        numbered="",
        used=f"ISNUMBER({band(2)})",
    )
    sheet.heading("The roof and the other walls, for the main frames")
    sheet.table(
        "zones",
        ZONES,
        [
            Taken("zone_names", "Surface", zones, 1, q.TEXT, span=3),
            Taken("zone_from", "From", zones, 2, q.LENGTH),
            Taken("zone_to", "To", zones, 3, q.LENGTH),
            Taken("coefficients", "Cp", zones, 4, digits=2),
            Taken("external", "External", zones, 5, q.PRESSURE, span=2, digits=1),
            Taken("with_pressure", "With internal pressure", zones, 6, q.PRESSURE, span=2, digits=1),
            Taken("with_suction", "With internal suction", zones, 7, q.PRESSURE, span=2, digits=1),
        ],
        numbered="",
        used="[#]<=leeward_row",
    )


def _floors(sheet: Sheet, floors: Array) -> None:
    sheet.heading("Floor forces, from the lowest floor up")
    sheet.note("Each floor takes half a storey each way, so the lower half of the first storey bears on the ground.")
    levels = (
        "As service-level wind they take 1.6W in ACI 318, 1.3W in TS 500 and 1.5W in EN 1990.",
        "As strength-level wind they take 1.0W in ACI 318-14 and 318-19.",
    )
    where = "Shear and moment are at the foot of each storey."
    sheet.note(by_wind(lambda code, _: f"{where} {levels[code.STRENGTH_LEVEL]}"))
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
        "Section 8 has a height above the top storey: clear it, or raise the number of storeys.",
    )

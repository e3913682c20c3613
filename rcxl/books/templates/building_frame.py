"""A plane frame of up to 6 bays and 12 storeys, from the wind speed to the bars of every column and beam."""

from typing import NamedTuple

from rcxl.books.kit import (
    Array,
    Calc,
    Example,
    Formula,
    Input,
    Sheet,
    Taken,
    Template,
    by_units,
    cited,
    factor,
    provided,
    style,
    symbol,
)
from rcxl.books.templates._frame_parts import (
    US_MATERIALS,
    beam_steel,
    causes,
    close_rows,
    first_failure,
    materials,
    verdicts,
)
from rcxl.books.templates._frame_views import BAYS, STOREYS, Drawing, against_height
from rcxl.books.templates._inputs import MOST_COVER
from rcxl.codes import rules
from rcxl.codes.ubc97 import limits, pressure
from rcxl.core import quantities as q

COLUMNS, BEAMS = STOREYS * (BAYS + 1), STOREYS * BAYS
CASES = ("dead", "live", "lateral", "uplift")
_COLUMN_CHECK, _BEAM_CHECK = 12, 15
_SITE = "spacing,V,exposure,basis,WIND_IW(occupancy)"
_FRAME = "bays,heights,column_sections,beam_sections,fc,dead_lines,live_lines,wind_forces"
_OPTIONS = 'basis,base,stiffness,"","service",weight,uplift,joint_loads'

EXAMPLE = Example(
    us={
        **US_MATERIALS,
        "dc": 2.5,
        "column_sizes": "#6+#8+#9",
        "V": 100,
        "spacing": 24,
        "bays": [18] * 3,
        "heights": [11] * 6,
        "edge_b": [16] * 6,
        "edge_h": [18] * 3 + [16] * 3,
        "inner_b": [18] * 3 + [16] * 3,
        "inner_h": [20] * 3 + [16] * 3,
        "beam_b": [14] * 6,
        "beam_h": [24] * 3 + [22] * 3,
        "dead": [110] * 5 + [100],
        "live": [50] * 5 + [20],
        "walls": [0.3] * 5,
        "posts": [5] * 6,
    },
    metric={"edge_h": [450] * 3 + [400] * 3, "inner_h": [550] * 3 + [450] * 3},
    loads=("dead", "live", "walls", "posts"),
    designed=("bar", "column_sizes"),
)


class _Tables(NamedTuple):
    wind: Array
    drift: Array
    stability: Array
    reactions: Array
    forces: Array
    columns: Array
    beams: Array


def build() -> Template:
    book = Template("Building frame", verdict_lines=6)
    frame, storeys, analysis = (
        book.sheet("Frame", "Building frame", columns=13),
        book.sheet("Storeys"),
        book.sheet("Analysis"),
    )
    columns, beams = book.sheet("Columns", columns=16), book.sheet("Beams", columns=17)
    whole = f"{_FRAME},{_OPTIONS}"
    tables = _Tables(
        book.array("Wind", f"WIND_STOREYS(heights,{_SITE})", STOREYS, 5),
        book.array("Frame", f"FRAME_DRIFT({whole})", STOREYS, 8),
        book.array("Sway check", f"FRAME_STABILITY({whole})", STOREYS, 8),
        book.array("Reactions", f"FRAME_REACTIONS({whole})", len(CASES) * (BAYS + 1), 5),
        book.array("Member forces", f"FRAME_FORCES({whole})", len(CASES) * (COLUMNS + BEAMS), 8),
        book.array(
            "Columns", f"FRAME_COLUMN_BARS({_FRAME},dc,fy,{_OPTIONS},fyw,column_sizes,surroundings)", COLUMNS, 19
        ),
        book.array(
            "Beams", f"FRAME_BEAM_BARS({_FRAME},cover,fy,{_OPTIONS},fyw,stirrup,bar,surroundings,carried)", BEAMS, 20
        ),
    )
    _basis(frame)
    _grid(frame)
    drawing = Drawing(book)
    _storeys(storeys, tables)
    _analysis(analysis, tables, drawing)
    _columns(columns, tables.columns)
    _beams(beams, tables.beams)
    frame.page_break()
    _summary(frame, tables)
    failed = drawing.failures((tables.columns, _COLUMN_CHECK), (tables.beams, _BEAM_CHECK))
    frame.charts(drawing.elevation(failed), rows=28)
    return book


def _basis(sheet: Sheet) -> None:
    sheet.heading("Design basis")
    materials(sheet, "ACI318-19", "Ø20", 40)
    sheet.input("dc", "Face of a column to its bars' centres", 65, q.SIZE, positive=True)
    sheet.plausible("dc", q.SIZE, MOST_COVER, "dc")
    hint = "One size, or several to choose from, such as Ø20+Ø25."
    sheet.input(
        "column_sizes",
        "Sizes of the columns' bars",
        "Ø16+Ø20+Ø25",
        q.TEXT,
        optional=True,
        clause="Blank: any usual size",
        hint=hint,
    )
    sheet.choice("base", "Bases", "fixed", ("fixed", "pinned"))
    cracked = provided(rules.analysis, lambda code, basis: "{:g} Ig and {:g} Ig".format(*code.CRACKED))
    clause = f'=IF(stiffness="cracked",{cracked},"")'
    sheet.choice("stiffness", "Stiffness of beams and columns", "cracked", ("cracked", "gross"), clause=clause)
    sheet.input("drift_limit", "Storey height over the drift allowed", 400, low=50, clause="Your own limit, under wind")

    sheet.heading("Wind, UBC-97")
    hint = "The 50-year fastest-mile speed at 10 m (33 ft). A 3-second gust speed is a higher number."
    sheet.input("V", "Basic wind speed (fastest mile)", 160, q.SPEED, clause="UBC-97 1618", positive=True, hint=hint)
    hint = "B: buildings or forest. C: flat and open. D: flat, facing open water."
    sheet.choice("exposure", "Exposure", "B", list(pressure.CE), clause="UBC-97 1616", hint=hint)
    sheet.choice("occupancy", "Occupancy", "standard", list(pressure.IMPORTANCE), clause="UBC-97 Table 16-K")


def _grid(sheet: Sheet) -> None:
    book = sheet.book
    sheet.heading("Grid")
    sheet.input(
        "spacing", "Spacing of the frames", 7.5, q.LENGTH, symbol="s", positive=True, clause="For wind and floors"
    )
    sheet.gap(4)
    widths = Input("bays", "Width", q.LENGTH, [5] * 3, positive=True, hint="Between column centres, from the left.")
    sheet.table("bay_table", BAYS, [widths, Calc("", "Ends at", "SUM([:bays])", q.LENGTH)], numbered="Bay")

    sheet.heading("Storeys, from the lowest up")
    sheet.note("Each row is a storey and the floor above it; the last is the roof. h lies in the plane of the frame.")

    def sides(name: str, title: str, b: list[int], h: list[int]) -> list[Input]:
        return [
            Input(f"{name}_{side}", f"{title} {side}", q.SIZE, v, positive=True) for side, v in (("b", b), ("h", h))
        ]

    sheet.table(
        "storey_table",
        STOREYS,
        [
            Input("heights", "Height", q.LENGTH, [3.4] * 6, positive=True, hint="Between beam centres."),
            *sides("edge", "Edge column", [350] * 6, [400] * 3 + [350] * 3),
            *sides("inner", "Inner column", [400] * 3 + [350] * 3, [500] * 3 + [400] * 3),
            *sides("beam", "Beam", [300] * 6, [600] * 3 + [550] * 3),
            Input("dead", "Floor dead", q.AREA_LOAD, [5.5] * 5 + [5], hint="Slab and finishes, without the frame."),
            Input("live", "Floor live", q.AREA_LOAD, [2.5] * 5 + [1]),
            Input("walls", "Dead on beams", q.LINE_LOAD, [4] * 5, optional=True, hint="Walls along the frame."),
            Input("posts", "Dead on columns", q.FORCE, [20] * 6, optional=True, hint="Cross beams and walls, on each."),
        ],
        numbered="Storey",
    )
    book.value("storey_count", "COUNT(heights)")
    book.value("bay_count", "COUNT(bays)")
    sheet.require(
        f"MIN(heights)>={by_units(1.8, 6, 1.8)}",
        "A storey is under 1.8 m (6 ft) high. Inputs are not converted when the units change.",
    )

    def cell(name: str, row: int) -> str:
        return book.names[name].at(row, 0).ref

    def section(name: str, row: int) -> str:
        return f'{cell(f"{name}_b", row)}&"x"&{cell(f"{name}_h", row)}'

    def by_storey(name: str, rows: list[list[str]]) -> None:
        used = [[Formula(f'IF({k}>storey_count,"",{value})') for value in row] for k, row in enumerate(rows, 1)]
        book.define(name, book.workings.block(name, used))

    each = range(STOREYS)
    by_storey(
        "column_sections",
        [
            [section("edge", k)]
            + [
                f'IF({n}>bay_count,"",IF({n}=bay_count,{section("edge", k)},{section("inner", k)}))'
                for n in range(1, BAYS + 1)
            ]
            for k in each
        ],
    )
    by_storey("beam_sections", [[section("beam", k)] for k in each])
    by_storey("joint_loads", [[f"N({cell('posts', k)})"] for k in each])


def _storeys(sheet: Sheet, tables: _Tables) -> None:
    wind, drift, stability = tables[:3]
    sheet.heading("Unfactored loads on the frame, and drift under wind")
    strip = f"spacing/{by_units(1, 1000, 1)}"
    sheet.table(
        "loads",
        STOREYS,
        [
            Taken("levels", "Floor level", wind, 2, q.LENGTH),
            Calc(
                "dead_lines",
                "Dead, without own weight",
                f"INDEX(dead,[#])*{strip}+N(INDEX(walls,[#]))",
                q.LINE_LOAD,
                span=2,
            ),
            Calc("live_lines", "Live", f"INDEX(live,[#])*{strip}", q.LINE_LOAD),
            Taken("wind_forces", "Wind force", wind, 3, q.FORCE, digits=2),
            Taken("wind_shears", "Storey shear", wind, 4, q.FORCE),
            Taken("sways", "Sway", drift, 5, q.SIZE, digits=(1, 3, 2)),
            Taken("drifts", "Storey drift", drift, 7, q.SIZE, digits=(2, 3, 3)),
            Calc(
                "allowed",
                "Drift allowed",
                f"INDEX(heights,[#])*{factor(q.LENGTH)}/{factor(q.SIZE)}/drift_limit",
                q.SIZE,
                digits=(2, 3, 3),
            ),
            Calc("drift_ratios", "Ratio", "[drifts]/[allowed]", digits=2, span=2),
        ],
        numbered="Storey",
        used="[#]<=storey_count",
    )
    sheet.heading("Sway check")
    clause = cited("stability index")
    sheet.note(f'="A storey sways where its index is over 0.05 ("&{clause}&"). The magnifier is its largest."')
    sheet.table(
        "sway_check",
        STOREYS,
        [
            Taken("", "Combination", stability, 2, q.TEXT, span=3),
            Taken("storey_loads", symbol("ΣN"), stability, 3, q.FORCE, span=2),
            Taken("", "V", stability, 4, q.FORCE),
            Taken("", "Mean drift", stability, 5, q.SIZE, digits=(2, 3, 3)),
            Taken("indices", Formula(f'"Index "&{symbol("index")}'), stability, 6),
            Taken("frames", "Frame", stability, 7, q.TEXT),
            Taken("magnifiers", Formula(f'"Magnifier "&{symbol("storey magnifier")}'), stability, 8, span=2),
        ],
        numbered="Storey",
    )

    def from_ground(table: Array, column: int) -> list[str]:
        return ["0", *(table.cell(row + 1, column) for row in range(STOREYS))]

    sheet.charts(
        against_height("Wind force", q.FORCE, "wind_forces", "levels"),
        against_height("Sway", q.SIZE, from_ground(drift, 5), from_ground(wind, 2)),
        rows=14,
    )
    close_rows(sheet, "loads", "sway_check")
    sheet.one_page = True


def _analysis(sheet: Sheet, tables: _Tables, drawing: Drawing) -> None:
    book = sheet.book
    sheet.heading("Load combinations")
    sheet.note(
        "Each takes the worst arrangement of live load. UBC-97 wind is service-level. Roof uplift acts with 0.9 of the "
        "dead load."
    )
    factors = book.array("Combinations", 'LOAD_FACTORS(basis,"D L W","service")', 6, 5)
    sheet.table(
        "combinations",
        6,
        [
            Taken("combination_names", "Combination", factors, 1, q.TEXT, span=4),
            *(
                Taken(f"{load.lower()}_factors", load, factors, k, digits=1)
                for k, load in enumerate(("Dead", "Live", "Wind"), 2)
            ),
            Taken("", "Clause", factors, 5, q.TEXT, span=4),
        ],
    )
    sheet.heading("Unfactored reactions: R upwards, H to the right, M anticlockwise")

    def reaction(case: str, part: str) -> Calc:
        place = f"{len(CASES)}*[#]-{len(CASES) - 1 - CASES.index(case)}"
        value = f"INDEX({tables.reactions.column(3 + 'HRM'.index(part))},{place})"
        title = f"{'Wind' if case == 'lateral' else case.title()} {part}"
        return Calc(title.lower().replace(" ", "_base_"), title, value, q.MOMENT if part == "M" else q.FORCE)

    parts = [reaction(case, part) for case in CASES for part in ("R" if case == "uplift" else "RHM")]
    place = Calc("line_places", "From the left", "INDEX(grid_x,[#])", q.LENGTH)
    sheet.table("reactions", BAYS + 1, [place, *parts], numbered="Line", used="[#]<=bay_count+1")

    sheet.page_break()
    sheet.heading("Unfactored moments, drawn on the tension side")
    sheet.choice(
        "case", "Load case to draw", "wind", ("dead", "live", "wind", "uplift"), clause="Wind blows from the left"
    )
    book.value("case_number", 'IF(case="dead",1,IF(case="live",2,IF(case="wind",3,4)))')
    chart, largest = drawing.moments(tables.forces, len(CASES))
    sheet.result("largest_moment", "Largest moment drawn", largest, q.MOMENT)
    sheet.charts(chart, rows=40)


def _columns(sheet: Sheet, columns: Array) -> None:
    sheet.heading("Columns, each under its governing combination and pattern")
    sheet.input(
        "shown", "Show the live-load pattern of column", "C1-2", q.TEXT, optional=True, clause="■ is a loaded bay"
    )
    pattern = f"INDEX({columns.column(13)},MATCH(shown,{columns.column(1)},0))"
    sheet.put(sheet.row, 1, f'=IFERROR("Floor by floor: "&{pattern},"")', style.TEXT, sheet.columns)
    sheet.row += 1
    sheet.note(
        "C2-1 is in storey 2, on line 1 from the left. Out of the frame's plane it is taken as braced over the storey."
    )
    section = "INDEX(column_sections,INT(([#]-1)/(bay_count+1))+1,MOD([#]-1,bay_count+1)+1)"
    sheet.table(
        "column_table",
        COLUMNS,
        [
            Taken("column_names", "Column", columns, 1, q.TEXT),
            Calc("", "b × h", section, q.SIZE),
            Taken("column_cases", "Combination", columns, 2, q.TEXT, span=2),
            Taken("column_N", symbol("N"), columns, 3, q.FORCE),
            Taken("first_order", "M, first order", columns, 4, q.MOMENT),
            Taken("clear_lengths", "Clear length", columns, 5, q.LENGTH),
            Taken("length_factors", "k", columns, 6, digits=2),
            Taken("column_M", "M, magnified", columns, 7, q.MOMENT),
            Taken("column_bars", "Bars", columns, 8, q.TEXT),
            Taken("steel_ratios", "Steel ratio", columns, 9, digits="0.0%"),
            Taken("column_ties", "Av/s", columns, 10, q.AREA_PER_LENGTH),
            Taken("ties", "Ties", columns, 14, q.TEXT, span=2),
            Taken("column_ratios", "Utilisation", columns, 11, digits=2),
            verdicts("column_checks", columns, _COLUMN_CHECK, "Every column"),
        ],
        numbered="",
    )
    causes(sheet, "column_table", columns, _COLUMN_CHECK)
    close_rows(sheet, "column_table", points=11.5)
    sheet.one_page = True


def _beams(sheet: Sheet, beams: Array) -> None:
    sheet.heading("Beams at the column faces, over every combination and pattern")
    sheet.note(
        "B2-1 is on floor 2, in bay 1. Top bars cover a third of the span each; end stirrups run for 2h from a face."
    )
    sheet.table(
        "beam_table",
        BEAMS,
        [
            Taken("beam_names", "Beam", beams, 1, q.TEXT),
            Calc("", "b × h", "INDEX(beam_sections,INT(([#]-1)/bay_count)+1)", q.SIZE),
            *(
                Taken(f"M_{place}", f"M {place}", beams, k, q.MOMENT)
                for k, place in enumerate(("left", "span", "right"), 2)
            ),
            Taken("beam_shears", "V", beams, 5, q.FORCE),
            *beam_steel(beams),
            verdicts("beam_checks", beams, _BEAM_CHECK, "Every beam"),
        ],
        numbered="",
    )
    causes(sheet, "beam_table", beams, _BEAM_CHECK)
    close_rows(sheet, "beam_table")
    sheet.one_page = True


def _summary(sheet: Sheet, tables: _Tables) -> None:
    result, wind = sheet.result, tables.wind
    sheet.heading("Main results")
    result("H", "Height of the roof", "SUM(heights)", q.LENGTH)
    result("B", "Width of the frame", "SUM(bays)", q.LENGTH)
    result(
        "uplift",
        "Wind uplift on the roof",
        f"WIND_UPLIFT(H,{_SITE})",
        q.LINE_LOAD,
        symbol="w",
        clause="UBC-97 Table 16-H",
    )
    result(
        "base_shear", "Base shear, unfactored", wind.cell(1, 4), q.FORCE, symbol="Vb", clause="UBC-97 1621.2", main=True
    )
    result("base_moment", "Base moment, unfactored", wind.cell(1, 5), q.MOMENT, symbol="Mb")
    result("roof_sway", "Sway of the roof under wind", "INDEX(sways,storey_count)", q.SIZE, digits=(1, 3, 2), main=True)
    result(
        "stability",
        "Largest stability index",
        "MAX(indices)",
        symbol=symbol("index"),
        clause="Braced up to 0.05",
        main=True,
    )
    heaviest = "MATCH(MAX(steel_ratios),steel_ratios,0)"
    text = f'IF(COUNT(steel_ratios)=0,"none",INDEX(column_bars,{heaviest})&" in "&INDEX(column_names,{heaviest}))'
    result("heaviest", "Column with the highest steel ratio", text, q.TEXT, main=True)

    sheet.heading("Checks")
    check = sheet.check
    check("drift", "Storey drift over the drift allowed", "MAX(drift_ratios)", 1, clause="Sheet Storeys", digits=2)
    check("stable", "Every storey is stable in sway", 'COUNTIF(frames,"unstable")=0', clause="Sheet Storeys")
    about_left = "SUMPRODUCT(dead_base_r,line_places)+SUM(dead_base_m)"
    resisting = f"2/3*MIN({about_left},B*SUM(dead_base_r)-({about_left}))"
    check(
        "overturning",
        "Overturning, to ⅔ of the dead load's moment",
        "base_moment+uplift*B^2/2",
        resisting,
        q.MOMENT,
        clause=limits.OVERTURNING,
        digits=0,
    )
    check("static", "Static wind method: height over width", "H/B", 5, clause=limits.SCOPE, digits=2)
    sheet.gap(4)
    for kind in ("column", "beam"):
        # On a visible sheet, a report would take a formula that holds "OK" for a check.
        passing = sheet.book.value("", f'COUNTIF({kind}_checks,"OK")&" of "&COUNTIF({kind}_checks,"?*")')
        result(f"{kind}s_passing", f"{kind.title()}s that pass", passing, q.TEXT, clause=f"Sheet {kind.title()}s")
    first_failure(sheet, tables.columns, _COLUMN_CHECK)
    first_failure(sheet, tables.beams, _BEAM_CHECK)
    sheet.note("The floors span onto the beams of this frame.")
    sheet.unchecked("moments out of the frame's plane; earthquake; joints; foundations")

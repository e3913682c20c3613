"""The building frame's sheets of results."""

from typing import NamedTuple

from rcxl.books.kit import Array, Calc, Formula, Sheet, Taken, by_units, cited, factor, provided, style, symbol
from rcxl.books.templates._shared import UBC_SCOPE_CLAUSE
from rcxl.books.templates._shared.designed_members import beam_steel, causes, first_failure, verdicts
from rcxl.books.templates._shared.printing import close_rows
from rcxl.books.templates._shared.wind_site import USUAL, by_wind, wind_cited
from rcxl.books.templates.building_frame.drawings import BAYS, STOREYS, Drawing, against_height
from rcxl.codes import rules
from rcxl.core import quantities as q

COLUMNS, BEAMS = STOREYS * (BAYS + 1), STOREYS * BAYS
CASES = ("dead", "live", "lateral", "uplift", "earthquake")
_COLUMN_CHECK, _BEAM_CHECK = 12, 15
_COLUMN_SCOPE, _BEAM_SCOPE = 16, 17
_COMBINATIONS = 12
_BRACED = provided(rules.slenderness, lambda code, _: f"{code.BRACED_INDEX:.2f}")


class Tables(NamedTuple):
    wind: Array
    roof: Array
    drift: Array
    stability: Array
    reactions: Array
    forces: Array
    columns: Array
    beams: Array


def storey_sheet(sheet: Sheet, tables: Tables) -> None:
    wind, drift, stability = tables.wind, tables.drift, tables.stability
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
            Calc("drift_ratios", "Ratio", "wind_share*[drifts]/[allowed]", digits=2, span=2),
        ],
        numbered="Storey",
        used="[#]<=storey_count",
    )
    sheet.heading("Sway check")
    clause = cited("stability index")
    sheet.note(f'="A storey sways where its index is over "&{_BRACED}&" ("&{clause}&"). The magnifier is its largest."')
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


def reaction(reactions: Array, case: str, part: str) -> Calc:
    value = f"INDEX({reactions.plotted(3 + 'HRM'.index(part))},case_count*([#]-1)+{CASES.index(case) + 1})"
    title = f"{'Wind' if case == 'lateral' else case.title()} {part}"
    return Calc(title.lower().replace(" ", "_base_"), title, value, q.MOMENT if part == "M" else q.FORCE)


def analysis_sheet(sheet: Sheet, tables: Tables, drawing: Drawing) -> None:
    book = sheet.book
    sheet.heading("Load combinations")
    level = by_wind(lambda code, _: "strength" if code.STRENGTH_LEVEL else "service")
    sheet.note(
        f'="Each takes the worst arrangement of live load. The wind is at "&{level}&" level. Roof uplift acts with the '
        'least dead load."'
    )
    formula = 'LOAD_FACTORS(basis,IF(shaken,"D L W E","D L W"),"","","",category)'
    factors = book.array("Combinations", formula, _COMBINATIONS, 6)
    fifth, sixth = (f"INDEX({factors.plotted(k)},[#])" for k in (5, 6))
    sheet.table(
        "combinations",
        _COMBINATIONS,
        [
            Taken("combination_names", "Combination", factors, 1, q.TEXT, span=4),
            *(
                Taken(f"{load.lower()}_factors", load, factors, k, digits=2)
                for k, load in enumerate(("Dead", "Live", "Wind"), 2)
            ),
            Calc("quake_factors", "Earthquake", f"IF(shaken,{fifth},0)", digits=2),
            Calc("", "Clause", f'IF(shaken,{sixth},{fifth})&""', q.TEXT, span=4),
        ],
        numbered="",
    )
    close_rows(sheet, "combinations")
    sheet.heading("Unfactored reactions: R upwards, H to the right, M anticlockwise")
    parts = [
        reaction(tables.reactions, case, part) for case in CASES[:-1] for part in ("R" if case == "uplift" else "RHM")
    ]
    place = Calc("line_places", "From the left", "INDEX(grid_x,[#])", q.LENGTH)
    sheet.table("reactions", BAYS + 1, [place, *parts], numbered="Line", used="[#]<=bay_count+1")

    sheet.page_break()
    sheet.heading("Unfactored moments, drawn on the tension side")
    drawn = [case.replace("lateral", "wind") for case in CASES]
    sheet.choice("case", "Load case to draw", "wind", drawn, clause="Wind and earthquake act from the left")
    sheet.require('OR(shaken,case<>"earthquake")', "The load case to draw is earthquake, but there is none.")
    book.value("case_number", 'IF(case="dead",1,IF(case="live",2,IF(case="wind",3,IF(case="uplift",4,case_count))))')
    chart, largest = drawing.moments(tables.forces)
    sheet.result("largest_moment", "Largest moment drawn", largest, q.MOMENT)
    sheet.charts(chart, rows=40)


def column_sheet(sheet: Sheet, columns: Array) -> None:
    sheet.heading("Columns, each under its governing combination and pattern")
    sheet.input(
        "shown", "Show the live-load pattern of column", "C1-2", q.TEXT, optional=True, clause="■ is a loaded bay"
    )
    pattern = f"INDEX({columns.plotted(13)},MATCH(shown,column_names,0))"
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
            Taken("column_cases", "Combination", columns, 2, q.TEXT, span=3),
            Taken("column_N", symbol("N"), columns, 3, q.FORCE),
            Taken("first_order", "M, first order", columns, 4, q.MOMENT),
            Taken("clear_lengths", "Clear length", columns, 5, q.LENGTH),
            Taken("length_factors", "k", columns, 6, digits=2),
            Taken("column_M", "M, magnified", columns, 7, q.MOMENT),
            Taken("column_bars", "Bars", columns, 8, q.TEXT),
            Taken("steel_ratios", "Steel ratio", columns, 9, digits="0.0%"),
            Taken("column_ties", "Av/s", columns, 10, q.AREA_PER_LENGTH),
            Taken("ties", "Ties", columns, 14, q.TEXT, span=2),
            Taken("middle_spacings", "Middle spacing", columns, 20, q.SIZE),
            Taken("column_ratios", "Utilisation", columns, 11, digits=2),
            verdicts("column_checks", columns, _COLUMN_CHECK, _COLUMN_SCOPE, "Every column"),
        ],
        numbered="",
    )
    causes(sheet, "column_table", columns, _COLUMN_CHECK)
    close_rows(sheet, "column_table", points=11.5)
    sheet.one_page = True


def beam_sheet(sheet: Sheet, beams: Array) -> None:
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
            verdicts("beam_checks", beams, _BEAM_CHECK, _BEAM_SCOPE, "Every beam"),
        ],
        numbered="",
    )
    causes(sheet, "beam_table", beams, _BEAM_CHECK)
    close_rows(sheet, "beam_table")
    sheet.one_page = True


def summary(sheet: Sheet, tables: Tables) -> None:
    result, wind, roof = sheet.result, tables.wind, tables.roof
    sheet.heading("Main results")
    result("H", "Height of the roof", "SUM(heights)", q.LENGTH)
    result("B", "Width of the frame", "SUM(bays)", q.LENGTH)
    result(
        "uplift",
        "Wind uplift on the roof",
        roof.cell(1, 4),
        q.LINE_LOAD,
        symbol="w",
        clause=wind_cited("roof wind"),
    )
    result(
        "base_shear",
        "Base shear under wind, unfactored",
        wind.cell(1, 4),
        q.FORCE,
        symbol="Vb",
        clause=wind_cited("wind forces"),
        main=True,
    )
    result("base_moment", "Base moment under wind, unfactored", wind.cell(1, 5), q.MOMENT, symbol="Mb")
    quake_shear = 'IF(shaken,seismic_shear,"none")'
    result(
        "quake_shear",
        "Base shear under earthquake",
        quake_shear,
        q.FORCE,
        symbol="VE",
        clause="Sheet Earthquake",
        main=True,
    )
    result("roof_sway", "Sway of the roof under wind", "INDEX(sways,storey_count)", q.SIZE, digits=(1, 3, 2), main=True)
    result(
        "stability",
        "Largest stability index",
        "MAX(indices)",
        symbol=symbol("index"),
        clause=f'="Braced up to "&{_BRACED}',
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
    resisting = f"{by_wind(lambda code, _: code.OVERTURNING)}*MIN({about_left},B*SUM(dead_base_r)-({about_left}))"
    check(
        "overturning",
        by_wind(
            lambda code, _: f"Overturning moment, to {code.OVERTURNING:.3g} of the dead load's moment".replace(
                "0.667", "⅔"
            )
        ),
        f"base_moment+{roof.cell(1, 1)}*{roof.cell(1, 2)}",
        resisting,
        q.MOMENT,
        clause=wind_cited("wind overturning"),
        digits=0,
    )
    check("static", "Static wind method: height over width", "H/B", 5, clause=UBC_SCOPE_CLAUSE, digits=2, applies=USUAL)
    sheet.gap(4)
    for kind in ("column", "beam"):
        # On a visible sheet, a report would take a formula that holds "OK" for a check.
        passing = sheet.book.value("", f'COUNTIF({kind}_checks,"OK")&" of "&COUNTIF({kind}_checks,"?*")')
        result(f"{kind}s_passing", f"{kind.title()}s that pass", passing, q.TEXT, clause=f"Sheet {kind.title()}s")
    first_failure(sheet, "column_checks", tables.columns, _COLUMN_CHECK)
    first_failure(sheet, "beam_checks", tables.beams, _BEAM_CHECK)
    sheet.note("The floors span onto the beams of this frame.")
    sheet.unchecked("moments out of the frame's plane; foundations")

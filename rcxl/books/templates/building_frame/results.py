"""The building frame's sheets Storeys and Analysis."""

from rcxl.books.kit import Array, Calc, Formula, Series, Sheet, Taken, by_units, cited, factor, provided, symbol
from rcxl.books.templates._shared.printing import close_rows
from rcxl.books.templates._shared.storey_charts import against_height
from rcxl.books.templates._shared.table_columns import FloorTable
from rcxl.books.templates._shared.wind_site import by_wind
from rcxl.books.templates.building_frame.calls import (
    CASES,
    LINES,
    MOST_COMBINATIONS,
    STOREYS,
    BaseReactionTable,
    FactorTable,
    FrameTables,
    StabilityTable,
    SwayTable,
    factor_table,
)
from rcxl.books.templates.building_frame.drawings import FrameLines
from rcxl.books.templates.building_frame.moments import MomentDiagram
from rcxl.codes import rules
from rcxl.core import quantities as q

#: The largest stability index of a storey that counts as braced, as text.
BRACED_INDEX_TEXT = provided(rules.slenderness, lambda code, _: f"{code.BRACED_INDEX:.2f}")
_DRIFT_DIGITS = (2, 3, 3)


def show_storeys(sheet: Sheet, tables: FrameTables) -> None:
    """Show each storey's loads, drift and sway check, and chart the wind forces and the sway."""
    _loads_and_drift(sheet, tables)
    _sway_check(sheet, tables.stability)
    forces = Series("", "wind_forces", "levels", marker="circle", size=5)
    sways = _from_ground(tables.sway, SwayTable.LATERAL)
    levels = _from_ground(tables.wind, FloorTable.HEIGHT)
    sway = Series("", sways, levels, marker="circle", size=5)
    sheet.charts(against_height("Wind force", q.FORCE, forces), against_height("Sway", q.SIZE, sway), rows=14)
    close_rows(sheet, "loads", "sway_check")
    sheet.one_page = True


def _from_ground(table: Array, column: int) -> list[str]:
    """List a column's value at each floor, after a 0 for the ground."""
    return ["0", *(table.cell(floor, column) for floor in range(1, STOREYS + 1))]


def _loads_and_drift(sheet: Sheet, tables: FrameTables) -> None:
    """Show the line loads on the beams, the wind forces, and the drift against the user's limit."""
    sheet.heading("Unfactored loads on the frame, and drift under wind")
    # In US units an area load is in pounds and a line load in kips.
    strip = f"spacing/{by_units(1, 1000, 1)}"
    dead = f"INDEX(dead,[#])*{strip}+N(INDEX(walls,[#]))"
    allowed = f"INDEX(heights,[#])*{factor(q.LENGTH)}/{factor(q.SIZE)}/drift_limit"
    columns = [
        Taken("levels", "Floor level", tables.wind, FloorTable.HEIGHT, q.LENGTH),
        Calc("dead_lines", "Dead, without own weight", dead, q.LINE_LOAD, span=2),
        Calc("live_lines", "Live", f"INDEX(live,[#])*{strip}", q.LINE_LOAD),
        Taken("wind_forces", "Wind force", tables.wind, FloorTable.FORCE, q.FORCE, digits=2),
        Taken("wind_shears", "Storey shear", tables.wind, FloorTable.SHEAR, q.FORCE),
        Taken("sways", "Sway", tables.sway, SwayTable.LATERAL, q.SIZE, digits=(1, 3, 2)),
        Taken("drifts", "Storey drift", tables.sway, SwayTable.DRIFT, q.SIZE, digits=_DRIFT_DIGITS),
        Calc("allowed", "Drift allowed", allowed, q.SIZE, digits=_DRIFT_DIGITS),
        Calc("drift_ratios", "Ratio", "wind_share*[drifts]/[allowed]", digits=2, span=2),
    ]
    sheet.table("loads", STOREYS, columns, numbered="Storey", used="[#]<=storey_count")


def _sway_check(sheet: Sheet, stability: Array) -> None:
    """Show each storey's stability index, whether it sways, and its moment magnifier."""
    sheet.heading("Sway check")
    clause = cited("stability index")
    sheet.note(
        f'="A storey sways where its index is over "&{BRACED_INDEX_TEXT}&" ("&{clause}&"). '
        'The magnifier is its largest."'
    )
    index_title = Formula(f'"Index "&{symbol("index")}')
    magnifier_title = Formula(f'"Magnifier "&{symbol("storey magnifier")}')
    columns = [
        Taken("", "Combination", stability, StabilityTable.COMBINATION, q.TEXT, span=3),
        Taken("storey_loads", symbol("ΣN"), stability, StabilityTable.SIGMA_N, q.FORCE, span=2),
        Taken("", "V", stability, StabilityTable.V, q.FORCE),
        Taken("", "Mean drift", stability, StabilityTable.DRIFT, q.SIZE, digits=_DRIFT_DIGITS),
        Taken("indices", index_title, stability, StabilityTable.INDEX),
        Taken("frames", "Frame", stability, StabilityTable.FRAME, q.TEXT),
        Taken("magnifiers", magnifier_title, stability, StabilityTable.MAGNIFIER, span=2),
    ]
    sheet.table("sway_check", STOREYS, columns, numbered="Storey")


def show_analysis(sheet: Sheet, tables: FrameTables, lines: FrameLines) -> None:
    """Show the load combinations, the reactions and a moment diagram."""
    _combinations(sheet)
    _reactions(sheet, tables.reactions)
    sheet.page_break()
    _moment_diagram(sheet, tables.forces, lines)


def _combinations(sheet: Sheet) -> None:
    """Show the factors of each load combination."""
    sheet.heading("Load combinations")
    level = by_wind(lambda code, _: "strength" if code.STRENGTH_LEVEL else "service")
    sheet.note(
        f'="Each takes the worst arrangement of live load. The wind is at "&{level}&" level. Roof uplift acts with the '
        'least dead load."'
    )
    factors = factor_table(sheet.book)
    after_wind = f"INDEX({factors.plotted(FactorTable.E)},[#])"
    after_earthquake = f"INDEX({factors.plotted(FactorTable.CLAUSE)},[#])"
    columns = [
        Taken("combination_names", "Combination", factors, FactorTable.COMBINATION, q.TEXT, span=4),
        Taken("dead_factors", "Dead", factors, FactorTable.D, digits=2),
        Taken("live_factors", "Live", factors, FactorTable.L, digits=2),
        Taken("wind_factors", "Wind", factors, FactorTable.W, digits=2),
        Calc("quake_factors", "Earthquake", f"IF(shaken,{after_wind},0)", digits=2),
        Calc("", "Clause", f'IF(shaken,{after_earthquake},{after_wind})&""', q.TEXT, span=4),
    ]
    sheet.table("combinations", MOST_COMBINATIONS, columns, numbered="")
    close_rows(sheet, "combinations")


def _reactions(sheet: Sheet, reactions: Array) -> None:
    """Show the reactions at the foot of each column line, but for those under earthquake."""
    sheet.heading("Unfactored reactions: R upwards, H to the right, M anticlockwise")
    columns = [
        Calc("line_places", "From the left", "INDEX(grid_x,[#])", q.LENGTH),
        *reaction_columns(reactions, "dead"),
        *reaction_columns(reactions, "live"),
        *reaction_columns(reactions, "wind"),
        _reaction_column(reactions, "uplift", BaseReactionTable.R, q.FORCE),
    ]
    sheet.table("reactions", LINES, columns, numbered="Line", used="[#]<=bay_count+1")


def reaction_columns(reactions: Array, case: str) -> list[Calc]:
    """List the columns R, H and M of a load case, for a table with a row for each column line."""
    return [
        _reaction_column(reactions, case, BaseReactionTable.R, q.FORCE),
        _reaction_column(reactions, case, BaseReactionTable.H, q.FORCE),
        _reaction_column(reactions, case, BaseReactionTable.M, q.MOMENT),
    ]


def _reaction_column(reactions: Array, case: str, component: BaseReactionTable, quantity: q.Quantity) -> Calc:
    """Make the column of one component of the reactions, named as in `dead_base_r`."""
    row = f"case_count*([#]-1)+{CASES.index(case) + 1}"
    name = f"{case}_base_{component.name.lower()}"
    title = f"{case.title()} {component.name}"
    return Calc(name, title, f"INDEX({reactions.plotted(component)},{row})", quantity)


def _moment_diagram(sheet: Sheet, forces: Array, lines: FrameLines) -> None:
    """Draw the moments of the load case that the user chooses."""
    book = sheet.book
    sheet.heading("Unfactored moments, drawn on the tension side")
    sheet.choice("case", "Load case to draw", "wind", CASES, clause="Wind and earthquake act from the left")
    sheet.require('OR(shaken,case<>"earthquake")', "The load case to draw is earthquake, but there is none.")
    book.value("case_number", 'IF(case="dead",1,IF(case="live",2,IF(case="wind",3,IF(case="uplift",4,case_count))))')
    diagram = MomentDiagram(book, lines, forces)
    chart = diagram.chart()
    sheet.result("largest_moment", "Largest moment drawn", diagram.largest, q.MOMENT)
    sheet.charts(chart, rows=40)

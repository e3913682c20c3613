"""The earthquake template's results: the base shear, the floor forces and the drift."""

from rcxl.books.kit import Array, Calc, CheckColumn, Formula, Input, Sheet, Taken
from rcxl.books.templates._shared.expressions import blank_unless, by_choice
from rcxl.books.templates._shared.printing import close_rows
from rcxl.books.templates._shared.seismic_site import BaseShearLines, by_seismic_code, seismic_clause, spectrum_results
from rcxl.books.templates._shared.table_columns import BaseShearTable, FloorTable
from rcxl.books.templates._shared.verdict import left_out
from rcxl.books.templates.seismic_load.calls import MOST_STOREYS, DriftTable, drift_force_table, drift_table
from rcxl.codes.earthquake import USES
from rcxl.core import quantities as q
from rcxl.core.record import Record


def show_earthquake_load(sheet: Sheet, building: Array, floors: Array) -> None:
    """Show the spectrum, the base shear and moment, and what the static method rests on."""
    sheet.heading("Earthquake load")
    sheet.result("H", "Height of the roof", "SUM(heights)", q.LENGTH, clause="Σ h")
    clause = seismic_clause("seismic weight")
    sheet.result("live_share", "Share of the live load in the mass", _live_share(), symbol="n", clause=clause, digits=2)
    spectrum_results(sheet)
    BaseShearLines(sheet, building).show()
    moment = floors.cell(1, FloorTable.OVERTURNING_MOMENT)
    clause = seismic_clause("seismic forces")
    sheet.result("base_moment", "Base moment", moment, q.MOMENT, symbol="Mb", clause=clause, main=True)
    sheet.book.value("base_shear", "seismic_shear")
    _notes_on_the_method(sheet, building)


def _live_share() -> Formula:
    """Look up the chosen code's share of the live load for the input `use`."""
    shares = {use: _live_share_of(use) for use in reversed(USES)}
    return by_choice("use", shares, otherwise=shares[USES[0]])


def _live_share_of(use: str) -> Formula:
    """Give the chosen code's share of the live load for one use of the floors."""
    return by_seismic_code(lambda code, basis: code.live_share(Record(basis), use))


def _notes_on_the_method(sheet: Sheet, building: Array) -> None:
    """Say that the static method is allowed, with the redundancy factor and the conditions to confirm."""
    rho = building.cell(1, BaseShearTable.REDUNDANCY)
    allowed = f'"The static method is allowed ("&{seismic_clause("static method")}&")."'
    redundancy = f'IF({rho}>1," Multiply the effects of these forces by ρ = "&{rho}&".","")'
    sheet.note(f'=IFERROR({allowed}&{redundancy},"")')
    conditions = sheet.book.value("", f'IFERROR({building.cell(1, BaseShearTable.TO_CONFIRM)}&"","")')
    sheet.note(f'=IF({conditions}="","","To confirm: "&{conditions}&".")')
    left_out(sheet, f'"Irregularities; overturning"&IF({conditions}="","","; what is listed to confirm")')


def show_floor_forces(sheet: Sheet, floors: Array) -> None:
    """Show each floor's weight, force, shear and moment, beside the inputs for a floor that differs."""
    sheet.heading("Floor forces, from the lowest floor up")
    sheet.note("Fill a yellow cell only where a floor differs. Shear and moment are at the foot of each storey.")
    columns = [
        Input("own_heights", "Own height", q.LENGTH, positive=True, optional=True),
        Input("own_dead", "Own dead", q.FORCE, positive=True, optional=True),
        Input("own_live", "Own live", q.FORCE, optional=True),
        Calc("heights", "Storey height", "IF(N([own_heights])>0,[own_heights],storey_height)", q.LENGTH),
        Calc("dead_loads", "Dead", "IF(ISNUMBER([own_dead]),[own_dead],IF([#]=storeys,roof_dead,dead))", q.FORCE),
        Calc("live_loads", "Live", "IF(ISNUMBER([own_live]),[own_live],IF([#]=storeys,roof_live,live))", q.FORCE),
        Calc("weights", "Seismic weight", "[dead_loads]+live_share*[live_loads]", q.FORCE),
        Taken("levels", "Floor level", floors, FloorTable.HEIGHT, q.LENGTH),
        Taken("forces", "Floor force", floors, FloorTable.FORCE, q.FORCE),
        Taken("shears", "Storey shear", floors, FloorTable.SHEAR, q.FORCE),
        Taken("moments", "Moment", floors, FloorTable.OVERTURNING_MOMENT, q.MOMENT),
    ]
    sheet.table("storey_table", MOST_STOREYS, columns, numbered="Storey", used="[#]<=storeys")
    _refuse_above_roof(sheet, "own_heights", "own_dead", "own_live")
    close_rows(sheet, "storey_table")


def _refuse_above_roof(sheet: Sheet, *columns: str) -> None:
    """Refuse a number in some columns of inputs that stands above the top storey."""
    in_storeys = "+".join(f"SUMPRODUCT(ISNUMBER({name})*ISNUMBER(heights))" for name in columns)
    in_all = f"COUNT({','.join(columns)})"
    message = f"Sheet {sheet.cells.title} has a value above the top storey: clear it, or raise the number of storeys."
    sheet.require(f"{in_storeys}={in_all}", message)


def show_drift(sheet: Sheet, building: Array) -> None:
    """Show the forces for drift, and check the drifts that the user finds under them."""
    book = sheet.book
    sheet.heading("Drift and second-order effects")
    sheet.note("Analyse the cracked building under these forces, and type each storey's greatest elastic drift.")
    book.value("drift_period", "IF(N(T)>0,T,period)")
    floors = drift_force_table(book, building)
    drifts_typed = book.value("", "COUNT(drifts)>0")
    checked = drift_table(book, drifts_typed)
    takes_all_live = by_seismic_code(lambda code, _: float(code.INDEX_TAKES_LIVE))
    load = f"IF({takes_all_live}=1,INDEX(dead_loads,[#])+INDEX(live_loads,[#]),INDEX(weights,[#]))"
    columns = [
        Taken("drift_forces", "Force for drift", floors, FloorTable.FORCE, q.FORCE),
        Taken("drift_shears", "Storey shear", floors, FloorTable.SHEAR, q.FORCE),
        Calc("index_loads", "Load, for θ", load, q.FORCE),
        Input("drifts", "Elastic drift", q.SIZE, optional=True),
        Taken("design_drifts", "Design drift", checked, DriftTable.DESIGN_DRIFT, q.SIZE, digits=(1, 2, 2)),
        Taken("drift_ratios", "Drift ratio", checked, DriftTable.DRIFT_RATIO, digits=4),
        Taken("drift_limits", "Limit", checked, DriftTable.DRIFT_LIMIT, digits=4),
        Taken("indices", "Index θ", checked, DriftTable.INDEX, digits=3),
        Taken("factors", "Factor on forces", checked, DriftTable.FACTOR, digits=2),
        Calc("drift_usage", "Ratio to limit", blank_unless(drifts_typed, "[drift_ratios]/[drift_limits]"), digits=2),
        CheckColumn(
            "drift_checks",
            "Result",
            f'INDEX({checked.column(DriftTable.STATUS)},[#])="OK"',
            clause=seismic_clause("seismic drift"),
            applies=drifts_typed,
            ratio="drift_usage",
            description="Drift and second-order index",
        ),
    ]
    sheet.table("drift_table", MOST_STOREYS, columns, numbered="Storey", used="[#]<=storeys")
    _refuse_above_roof(sheet, "drifts")
    advice = '"; second-order effects (raise the forces by the factor on sheet Drift)"'
    second_order = blank_unless("IFERROR(MAX(factors)>1,FALSE)", advice)
    left_out(sheet, f'"Accidental torsion"&IF({drifts_typed},{second_order},"")')
    sheet.unchecked("drift; second-order effects", f"NOT({drifts_typed})", give="drifts")
    close_rows(sheet, "drift_table", points=12)
    sheet.one_page = True

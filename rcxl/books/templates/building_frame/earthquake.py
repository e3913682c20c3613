"""The building frame's sheet Earthquake. Its results are blank unless the frame is `shaken`."""

from rcxl.books.kit import Array, Calc, CheckColumn, Formula, Sheet, Taken
from rcxl.books.templates._shared.expressions import blank_unless
from rcxl.books.templates._shared.printing import close_rows
from rcxl.books.templates._shared.seismic_site import (
    BaseShearLines,
    seismic_clause,
    seismic_site_inputs,
    spectrum_results,
    use_and_irregularity,
)
from rcxl.books.templates._shared.verdict import left_out
from rcxl.books.templates.building_frame.calls import (
    LINES,
    STOREYS,
    FrameTables,
    QuakeTable,
    base_shear_table,
    quake_table,
)
from rcxl.books.templates.building_frame.results import reaction_columns
from rcxl.core import quantities as q


def show_earthquake(sheet: Sheet, tables: FrameTables) -> None:
    """Add the site, and show the earthquake load with its drift and reactions."""
    storeys = quake_table(sheet.book)
    seismic_site_inputs(sheet, frames_only=True, active="shaken")
    _building_inputs(sheet)
    _base_shear(sheet, storeys)
    _floor_forces(sheet, storeys)
    sheet.heading("Reactions under the forces for design")
    reactions = reaction_columns(tables.reactions, "earthquake")
    sheet.table("quake_reactions", LINES, reactions, numbered="Line", used="AND(shaken,[#]<=bay_count+1)")
    close_rows(sheet, "quake_table", "quake_reactions")
    sheet.one_page = True
    left_out(sheet, 'IF(shaken,"Irregularities; overturning under earthquake","Earthquake")&IF(jointed,"","; joints")')


def _building_inputs(sheet: Sheet) -> None:
    """Add the floors' use, the irregularity, and the cross beams that confine the joints."""
    sheet.heading('="Building"&IF(shaken,""," (not in use: see Earthquake load on sheet Frame)")')
    hint = "Severe is TBDY's ηbi over 2, or ASCE 7's torsional or geometric irregularity. A soft storey is found."
    use_and_irregularity(sheet, irregular_hint=hint)
    hint = "Only if beams meet every column from both sides, across the frame."
    clause = "Blank: no joint is confined"
    sheet.input("cross", "TBDY: width of the cross beams", None, q.SIZE, symbol="", clause=clause, hint=hint)


def _base_shear(sheet: Sheet, storeys: Array) -> None:
    """Show the spectrum, the frame's period and the base shear. `D_cap` is the overstrength factor for the members."""
    book = sheet.book
    sheet.heading("Earthquake load on this frame, which carries the mass of its own floors")
    spectrum_results(sheet, active="shaken")
    period = blank_unless("shaken", storeys.cell(1, QuakeTable.CALCULATED_PERIOD))
    clause = "Rayleigh's quotient, cracked"
    sheet.result("frame_period", "Period of the frame", period, q.SECONDS, symbol="T", clause=clause, digits=3)
    BaseShearLines(sheet, base_shear_table(book), active="shaken", main=False).show()
    book.value("D_cap", blank_unless("jointed", "overstrength"))


def _floor_forces(sheet: Sheet, storeys: Array) -> None:
    """Show each storey's forces, and check its drift and second-order index. `quake` is the forces for design."""
    sheet.heading("Floor forces, drift and second-order effects")
    sheet.note(
        "The force for design holds the largest second-order factor, and ASCE 7's ρ. Drift has no cap on the period."
    )
    columns = [
        Taken("floor_weights", "Seismic weight", storeys, QuakeTable.WEIGHT, q.FORCE),
        Taken("seismic_forces", "Floor force", storeys, QuakeTable.FORCE, q.FORCE),
        Taken("seismic_shears", "Storey shear", storeys, QuakeTable.SHEAR, q.FORCE),
        Taken("quake", "Force for design", storeys, QuakeTable.DESIGN_FORCE, q.FORCE),
        Taken("seismic_drifts", "Design drift", storeys, QuakeTable.DESIGN_DRIFT, q.SIZE, digits=(1, 2, 2)),
        Taken("seismic_drift_ratios", "Drift ratio", storeys, QuakeTable.DRIFT_RATIO, digits=4),
        Taken("seismic_drift_limits", "Limit", storeys, QuakeTable.DRIFT_LIMIT, digits=4),
        Calc("seismic_drift_usage", "Ratio to limit", "[seismic_drift_ratios]/[seismic_drift_limits]", digits=2),
        Taken("seismic_indices", "Index θ", storeys, QuakeTable.INDEX, digits=3),
        Taken("seismic_factors", "Factor", storeys, QuakeTable.FACTOR, digits=2),
        CheckColumn(
            "seismic_drift_checks",
            "Result",
            f'INDEX({storeys.plotted(QuakeTable.STATUS)},[#])&""="OK"',
            clause=Formula(blank_unless("shaken", seismic_clause("seismic drift"))),
            ratio="seismic_drift_usage",
            description="Drift or second-order index under earthquake",
        ),
    ]
    sheet.table("quake_table", STOREYS, columns, numbered="Storey")

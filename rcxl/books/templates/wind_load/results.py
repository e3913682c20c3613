"""The wind template's results: the wind load, the checks, the pressures and the floor forces."""

from rcxl.books.kit import Array, Calc, Formula, Input, Sheet, Taken, by_units, call
from rcxl.books.templates._shared.expressions import label_if
from rcxl.books.templates._shared.table_columns import BandTable, FloorTable, RoofTable, SurfaceTable
from rcxl.books.templates._shared.wind_site import (
    IMPORTANCE_BY_OCCUPANCY,
    UNDER_UBC,
    by_wind,
    overturning_moment,
    wind_cited,
)
from rcxl.books.templates.wind_load.calls import MOST_BANDS, MOST_STOREYS, MOST_ZONES, WallBands, WindTables
from rcxl.codes.topics import BuildingWind
from rcxl.codes.ubc97.limits import SCOPE
from rcxl.codes.ubc97.pressure import IW_TABLE
from rcxl.core import quantities as q
from rcxl.core.basis import Basis


def _ubc_or_other(ubc: str, other: str) -> Formula:
    """Pick a label for UBC-97, or that for the other codes."""
    return label_if(UNDER_UBC, ubc, other)


def show_wind_load(sheet: Sheet, tables: WindTables) -> None:
    """Show the pressure with its factors, the uplift, the base shear and moment, and the dead load that restores."""
    sheet.heading("Wind load, unfactored")
    sheet.result("H", "Height of the roof", "SUM(heights)", q.LENGTH, clause="Σ h")
    _pressure_and_factors(sheet)

    uplift = tables.roof.cell(1, RoofTable.MEAN_LINE_LOAD)
    clause = label_if("N(slope)>0", wind_cited("pitched roof"), wind_cited("roof wind"))
    sheet.result("uplift", "Mean uplift on the roof", uplift, q.LINE_LOAD, symbol="w", clause=clause, main=True)
    clause = wind_cited("wind forces")
    shear = tables.floors.cell(1, FloorTable.SHEAR)
    sheet.result("base_shear", "Base shear", shear, q.FORCE, symbol="Vb", clause=clause, main=True)
    moment = tables.floors.cell(1, FloorTable.OVERTURNING_MOMENT)
    sheet.result("base_moment", "Base moment", moment, q.MOMENT, symbol="Mb", clause=clause, main=True)
    # In US units an area load is in pounds and a force in kips.
    weight = f"storeys*dead*width*depth*{by_units(1, 0.001, 1)}"
    sheet.result("W", "Dead load on the loaded width", weight, q.FORCE, clause="n g s B")


def _pressure_and_factors(sheet: Sheet) -> None:
    """Show UBC-97's Iw, qs and Ce, or what the other codes have in their places."""
    importance = f"IF(N(Iw)>0,Iw,{IMPORTANCE_BY_OCCUPANCY})"
    clause = _ubc_or_other(IW_TABLE, "The speed holds the risk")
    sheet.result("importance", "Importance factor", importance, symbol="Iw", clause=clause, digits=2)

    stagnation = call("WIND_QS", V="V")
    velocity = call("WIND_Q", z="H", V="wind_speed", exposure="exposure", Kzt="Kzt", elevation="elevation")
    sheet.result(
        "qs",
        _ubc_or_other("Stagnation pressure", "Velocity pressure at the eaves"),
        f"IF({UNDER_UBC},{stagnation},IF(N(qp)>0,qp,{velocity}))",
        q.PRESSURE,
        symbol=_ubc_or_other("qs", "q"),
        clause=_ubc_or_other("UBC-97 Table 16-F", wind_cited("velocity pressure")),
        main=True,
    )
    Ce = call("WIND_CE", z="H", exposure="exposure")
    sheet.result(
        "Ce",
        _ubc_or_other("Height and exposure coefficient at the roof", "Gust factor, from section 5"),
        f"IF({UNDER_UBC},{Ce},gust)",
        symbol=_ubc_or_other("Ce", ""),
        clause=wind_cited("gust factor"),
    )


def show_checks(sheet: Sheet, roof: Array) -> None:
    """Check overturning, and the scope of UBC-97's static method."""
    sheet.heading("Checks")
    share = by_wind(lambda code, _: code.OVERTURNING)
    sheet.check(
        "overturning",
        by_wind(lambda code, _: f"Overturning: Mb + w B a ≤ {code.OVERTURNING:.3g} W B/2"),
        overturning_moment(roof),
        f"{share}*W*depth/2",
        q.MOMENT,
        clause=wind_cited("wind overturning"),
        digits=0,
    )
    sheet.check(
        "static",
        "Static method: height over least width",
        "H/MIN(depth,breadth)",
        5,
        clause=SCOPE,
        digits=2,
        applies=UNDER_UBC,
    )


def show_wall_pressures(sheet: Sheet, bands: WallBands) -> None:
    """Show the pressures on the windward and leeward walls, band by band."""
    sheet.heading(_ubc_or_other("Wall pressures: P = Ce Cq qs Iw", "External wall pressures, at the top of each band"))
    sheet.note(
        _ubc_or_other(
            "Leeward suction takes Ce at the roof.",
            "The floor forces also take ASCE 7's least load, or EN 1991's lack of correlation and friction.",
        )
    )
    ubc_bands = call("WIND_BANDS", H="H", V="V", exposure="exposure", Iw="importance")
    # The first row of that table is its header.
    mean_Ce = f"INDEX({ubc_bands},[#]+1,{BandTable.CE})"
    coefficient = f"IF({UNDER_UBC},{mean_Ce},{bands.in_table(BandTable.CE)})"
    windward_title = _ubc_or_other("Windward, Cq = 0.8", "Windward")
    leeward_title = _ubc_or_other("Leeward, Cq = −0.5", "Leeward")
    columns = [
        Calc("band_from", "From", bands.in_table(BandTable.FROM), q.LENGTH, span=2),
        Calc("band_to", "To", bands.in_table(BandTable.TO), q.LENGTH, span=2),
        Calc("band_Ce", _ubc_or_other("Mean Ce", "Coefficient"), coefficient, span=2),
        Calc("windward", windward_title, bands.in_table(BandTable.WINDWARD), q.PRESSURE, span=2, digits=1),
        Calc("leeward", leeward_title, bands.in_table(BandTable.LEEWARD), q.PRESSURE, span=2, digits=1),
        Calc("net", "Net", "[windward]-[leeward]", q.PRESSURE, span=2, digits=1),
    ]
    sheet.table("bands", MOST_BANDS, columns, numbered="", used=f"ISNUMBER({bands.in_table(BandTable.TO)})")


def show_zones(sheet: Sheet, surfaces: Array) -> None:
    """Show the pressures on the roof, the side walls and the leeward wall."""

    def pressure(name: str, title: str, column: SurfaceTable) -> Taken:
        """Show a column of pressures."""
        return Taken(name, title, surfaces, column, q.PRESSURE, span=2, digits=1)

    sheet.heading("The roof and the other walls, for the main frames")
    columns = [
        Taken("zone_names", "Surface", surfaces, SurfaceTable.SURFACE, q.TEXT, span=3),
        Taken("zone_from", "From", surfaces, SurfaceTable.FROM, q.LENGTH),
        Taken("zone_to", "To", surfaces, SurfaceTable.TO, q.LENGTH),
        Taken("coefficients", "Cp", surfaces, SurfaceTable.COEFFICIENT, digits=2),
        pressure("external", "External", SurfaceTable.EXTERNAL),
        pressure("with_pressure", "With internal pressure", SurfaceTable.WITH_INTERNAL_PRESSURE),
        pressure("with_suction", "With internal suction", SurfaceTable.WITH_INTERNAL_SUCTION),
    ]
    sheet.table("zones", MOST_ZONES, columns, numbered="", used="[#]<=leeward_row")


def show_floor_forces(sheet: Sheet, floors: Array) -> None:
    """Show each floor's force, shear and moment, beside the input of a storey height that differs."""
    sheet.heading("Floor forces, from the lowest floor up")
    sheet.note(
        "Each floor takes half a storey each way, so the base shear leaves out the lower half of the first storey."
    )
    sheet.note(by_wind(_note_on_load_factors))
    hint = "Only for a storey that differs from the usual height."
    columns = [
        Input("own_heights", "Exception", q.LENGTH, positive=True, optional=True, hint=hint),
        Calc("heights", "Storey height", "IF(N([own_heights])>0,[own_heights],storey_height)", q.LENGTH),
        Taken("levels", "Floor level", floors, FloorTable.HEIGHT, q.LENGTH),
        Taken("forces", "Floor force", floors, FloorTable.FORCE, q.FORCE, digits=2),
        Taken("shears", "Storey shear", floors, FloorTable.SHEAR, q.FORCE),
        Taken("moments", "Overturning moment", floors, FloorTable.OVERTURNING_MOMENT, q.MOMENT),
    ]
    sheet.table("storey_table", MOST_STOREYS, columns, numbered="Storey", used="[#]<=storeys")
    sheet.require(
        'COUNTIFS(own_heights,">0",heights,">0")=COUNT(own_heights)',
        "Section 8 has a height above the top storey: clear it, or raise the number of storeys.",
    )


def _note_on_load_factors(code: BuildingWind, basis: Basis) -> str:
    """Say where the forces act, and which load factors go with a code's level of wind."""
    where = "Shear and moment are at the foot of each storey."
    if code.STRENGTH_LEVEL:
        return f"{where} As strength-level wind they take 1.0W in ACI 318-14 and 318-19."
    return f"{where} As service-level wind they take 1.6W in ACI 318, 1.3W in TS 500 and 1.5W in EN 1990."

"""The main results and the checks of the whole frame, on its first sheet."""

from math import isclose

from rcxl.books.kit import Array, Sheet, symbol
from rcxl.books.templates._shared.table_columns import FloorTable, RoofTable
from rcxl.books.templates._shared.wind_site import UNDER_UBC, by_wind, overturning_moment, wind_cited
from rcxl.books.templates.building_frame.calls import FrameTables
from rcxl.books.templates.building_frame.members import beam_verdicts, column_verdicts
from rcxl.books.templates.building_frame.results import BRACED_INDEX_TEXT
from rcxl.codes.topics import BuildingWind
from rcxl.codes.ubc97.limits import SCOPE
from rcxl.core import quantities as q
from rcxl.core.basis import Basis


def show_summary(sheet: Sheet, tables: FrameTables) -> None:
    """Show the main results, the checks of the whole frame, and how many members pass."""
    sheet.heading("Main results")
    sheet.result("H", "Height of the roof", "SUM(heights)", q.LENGTH)
    sheet.result("B", "Width of the frame", "SUM(bays)", q.LENGTH)
    _lateral_loads(sheet, tables)
    _response(sheet)

    sheet.heading("Checks")
    _frame_checks(sheet, tables.roof)
    sheet.gap(4)
    _count_passing(sheet, "columns_passing", "column_checks", "Columns")
    _count_passing(sheet, "beams_passing", "beam_checks", "Beams")
    column_verdicts(tables).show_first_failure(sheet)
    beam_verdicts(tables).show_first_failure(sheet)
    sheet.note("The floors span onto the beams of this frame.")
    sheet.unchecked("moments out of the frame's plane; foundations")


def _lateral_loads(sheet: Sheet, tables: FrameTables) -> None:
    """Show the uplift on the roof, and the base shear and moment."""
    uplift = tables.roof.cell(1, RoofTable.PEAK_LINE_LOAD)
    sheet.result("uplift", "Wind uplift on the roof", uplift, q.LINE_LOAD, symbol="w", clause=wind_cited("roof wind"))
    sheet.result(
        "base_shear",
        "Base shear under wind, unfactored",
        tables.wind.cell(1, FloorTable.SHEAR),
        q.FORCE,
        symbol="Vb",
        clause=wind_cited("wind forces"),
        main=True,
    )
    moment = tables.wind.cell(1, FloorTable.OVERTURNING_MOMENT)
    sheet.result("base_moment", "Base moment under wind, unfactored", moment, q.MOMENT, symbol="Mb")
    sheet.result(
        "quake_shear",
        "Base shear under earthquake",
        'IF(shaken,seismic_shear,"none")',
        q.FORCE,
        symbol="VE",
        clause="Sheet Earthquake",
        main=True,
    )


def _response(sheet: Sheet) -> None:
    """Show the sway of the roof, the largest stability index and the most heavily reinforced column."""
    sway = "INDEX(sways,storey_count)"
    sheet.result("roof_sway", "Sway of the roof under wind", sway, q.SIZE, digits=(1, 3, 2), main=True)
    sheet.result(
        "stability",
        "Largest stability index",
        "MAX(indices)",
        symbol=symbol("index"),
        clause=f'="Braced up to "&{BRACED_INDEX_TEXT}',
        main=True,
    )
    row = "MATCH(MAX(steel_ratios),steel_ratios,0)"
    heaviest = f'IF(COUNT(steel_ratios)=0,"none",INDEX(column_bars,{row})&" in "&INDEX(column_names,{row}))'
    sheet.result("heaviest", "Column with the highest steel ratio", heaviest, q.TEXT, main=True)


def _frame_checks(sheet: Sheet, roof: Array) -> None:
    """Check the drift, the stability in sway, overturning, and the scope of UBC-97's static method."""
    clause = "Sheet Storeys"
    sheet.check("drift", "Storey drift over the drift allowed", "MAX(drift_ratios)", 1, clause=clause, digits=2)
    sheet.check("stable", "Every storey is stable in sway", 'COUNTIF(frames,"unstable")=0', clause=clause)

    # The wind may come from either side, so the lesser of the dead load's two moments restores.
    about_left = "SUMPRODUCT(dead_base_r,line_places)+SUM(dead_base_m)"
    about_right = f"B*SUM(dead_base_r)-({about_left})"
    share = by_wind(lambda code, _: code.OVERTURNING)
    sheet.check(
        "overturning",
        by_wind(_overturning_description),
        overturning_moment(roof),
        f"{share}*MIN({about_left},{about_right})",
        q.MOMENT,
        clause=wind_cited("wind overturning"),
        digits=0,
    )
    description = "Static wind method: height over width"
    sheet.check("static", description, "H/B", 5, clause=SCOPE, digits=2, applies=UNDER_UBC)


def _overturning_description(code: BuildingWind, basis: Basis) -> str:
    """Describe the check of overturning, with a code's share of the restoring moment."""
    share = "⅔" if isclose(code.OVERTURNING, 2 / 3) else f"{code.OVERTURNING:.3g}"
    return f"Overturning moment, to {share} of the dead load's moment"


def _count_passing(sheet: Sheet, name: str, checks: str, members: str) -> None:
    """Show how many of a column of `checks` pass. `members` is what they are, and the name of their sheet."""
    # On a visible sheet, a report would take a formula that holds "OK" for a check.
    count = sheet.book.value("", f'COUNTIF({checks},"OK")&" of "&COUNTIF({checks},"?*")')
    sheet.result(name, f"{members} that pass", count, q.TEXT, clause=f"Sheet {members}")

"""The earthquake template's inputs for the building and its walls."""

from rcxl.books.kit import Input, Sheet
from rcxl.books.templates._shared.inputs import require_storey_height
from rcxl.books.templates._shared.printing import close_rows
from rcxl.books.templates._shared.seismic_site import UNDER_TBDY, copy_while, use_and_irregularity
from rcxl.books.templates.seismic_load.calls import MOST_STOREYS
from rcxl.core import quantities as q

_MOST_WALLS = 12


def building_inputs(sheet: Sheet) -> None:
    """Add the storeys, the loads of a usual floor and of the roof, the irregularity and the period."""
    sheet.heading("Building")
    sheet.input("storeys", "Number of storeys", 5, symbol="n", low=1, high=MOST_STOREYS, integer=True)
    clause = "Exceptions go on sheet Forces"
    sheet.input("storey_height", "Usual storey height", 3, q.LENGTH, symbol="h", positive=True, clause=clause)
    hint = "Unfactored, of the whole floor, with its beams, columns, walls and partitions."
    sheet.input("dead", "Dead load of a usual floor", 2700, q.FORCE, symbol="G", positive=True, hint=hint)
    sheet.input("live", "Live load of a usual floor", 1000, q.FORCE, symbol="Q")
    hint = "Add the snow that counts as mass: 30% of it under TBDY, and under ASCE 7 a share of heavy snow (12.7.2)."
    sheet.input("roof_dead", "Dead load of the roof", 2250, q.FORCE, symbol="G", positive=True, hint=hint)
    sheet.input("roof_live", "Live load of the roof", 500, q.FORCE, symbol="Q")
    hint = (
        "Severe is TBDY's ηbi over 2 or soft storey, or ASCE 7's torsional, stiffness, mass or vertical geometric "
        "irregularity."
    )
    use_and_irregularity(sheet, irregular_hint=hint)
    clause = "Blank: the empirical"
    sheet.input("T", "Period from your analysis", None, q.SECONDS, positive=True, high=20, clause=clause)
    require_storey_height(sheet, "storey_height", "The usual storey")


def wall_inputs(sheet: Sheet) -> None:
    """Add the walls' share of the base moment, their layout and their sizes, which TBDY 2018 alone takes."""
    sheet.heading(f'="Walls, for TBDY\'s systems that have them"&IF({UNDER_TBDY},""," (not in use)")')
    clause = "Blank: as the system asks"
    sheet.input("wall_share", "The walls' share of the base moment", None, positive=True, high=1, clause=clause)
    hint = "Lopsided: one wall takes over 1/3 of the overturning moment, or an edge line under 1/6. It takes 0.8 R."
    sheet.choice("layout", "Layout", "balanced", ("balanced", "lopsided"), clause="TBDY 2018 4.3.2.4", hint=hint)
    copy_while(sheet, UNDER_TBDY, "wall_share", copy="site_share")
    copy_while(sheet, UNDER_TBDY, "layout", copy="site_layout")
    sheet.note("For the period of A12, A13 and A32: each wall of the ground storey that lies along the earthquake.")
    sizes = [
        Input("wall_lengths", "Length", q.LENGTH, positive=True),
        Input("wall_widths", "Thickness", q.SIZE, positive=True),
    ]
    sheet.table("walls", _MOST_WALLS, sizes, numbered="Wall", least=0)
    close_rows(sheet, "walls", points=12)

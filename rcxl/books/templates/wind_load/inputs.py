"""The wind template's inputs: the site, the building and its roof."""

from rcxl.books.kit import Sheet, by_units
from rcxl.books.templates._shared.inputs import NOT_CONVERTED, require_storey_height
from rcxl.books.templates._shared.wind_site import wind_factors, wind_site_inputs
from rcxl.books.templates.wind_load.calls import BUILDING_SHAPE, MOST_STOREYS
from rcxl.core import quantities as q


def site_inputs(sheet: Sheet) -> None:
    """Add the units, the wind code, the site and the importance factor."""
    sheet.heading("Site")
    sheet.basis(None, more="wind_code")
    wind_site_inputs(sheet)
    sheet.input("Iw", "Your own importance factor", None, low=0.5, high=2, clause="For UBC-97. Blank: by occupancy")


def building_inputs(sheet: Sheet) -> None:
    """Add the storeys, the plan and the dead load."""
    sheet.heading("Building")
    sheet.input("storeys", "Number of storeys", 6, symbol="n", low=1, high=MOST_STOREYS, integer=True)
    clause = "Exceptions go in section 8"
    sheet.input("storey_height", "Usual storey height", 3.4, q.LENGTH, symbol="h", positive=True, clause=clause)
    hint = "The spacing of the frames, for one frame's forces; the building's whole width, for the total."
    sheet.input("width", "Loaded width (frame spacing)", 7.5, q.LENGTH, symbol="s", positive=True, hint=hint)
    sheet.input("depth", "Plan size along the wind", 15, q.LENGTH, symbol="B", positive=True)
    sheet.input("breadth", "Plan size across the wind", 30, q.LENGTH, symbol="L", positive=True)
    hint = "Unfactored, with beams, columns and walls. It resists overturning, so do not overestimate it."
    sheet.input("dead", "Dead load of each floor and the roof", 7, q.AREA_LOAD, symbol="g", positive=True, hint=hint)
    require_storey_height(sheet, "storey_height", "The usual storey")
    sheet.require(
        f"dead<={by_units(30, 600, 3)}", f"The dead load is over 30 kN/m² (600 psf, 3 tf/m²). {NOT_CONVERTED}"
    )
    sheet.require("width<=breadth", "The loaded width is more than the plan size across the wind.")


def roof_and_factor_inputs(sheet: Sheet) -> None:
    """Add the roof and the factors, which UBC-97 does not take."""
    sheet.heading("For ASCE 7 and EN 1991-1-4 alone")
    sheet.input("slope", "Slope of a gable roof", None, q.ANGLE, symbol="θ", high=75, clause="Blank: a flat roof")
    sheet.choice("ridge", "The ridge, to the wind", "across", ["across", "along"])
    sheet.input("parapet", "Height of the parapet", None, q.LENGTH, symbol="hp", clause="Blank: none")
    wind_factors(sheet, BUILDING_SHAPE)

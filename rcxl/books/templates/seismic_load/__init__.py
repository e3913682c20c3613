"""Earthquake on a building of up to 40 storeys by TBDY 2018 or ASCE 7: spectrum, base shear, floor forces and drift."""

from rcxl.books.kit import Example, Template
from rcxl.books.templates._shared.seismic_site import SEISMIC_CODES, seismic_site_inputs
from rcxl.books.templates._shared.storey_charts import floor_force_chart, storey_shear_chart
from rcxl.books.templates.seismic_load import calls, inputs, results
from rcxl.books.templates.seismic_load.drawings import spectrum_chart

EXAMPLE = Example(us={"storey_height": 10, "dead": 600, "live": 225, "roof_dead": 500, "roof_live": 110})


def build() -> Template:
    """Lay out the workbook: the site, the building and its base shear; the floor forces; and the drift."""
    book = Template("Earthquake load on a building")
    site_sheet = book.sheet("Site", book.title)
    force_sheet = book.sheet("Forces")
    drift_sheet = book.sheet("Drift")
    building = calls.building_table(book)
    floors = calls.floor_table(book)
    book.also_set_by(**calls.SECOND_NAMES)

    site_sheet.heading("Basis")
    site_sheet.standard("seismic_code", "Earthquake code", SEISMIC_CODES[0], SEISMIC_CODES)
    site_sheet.basis(None, more="seismic_code")
    seismic_site_inputs(site_sheet)
    inputs.building_inputs(site_sheet)
    inputs.wall_inputs(site_sheet)

    site_sheet.page_break()
    results.show_earthquake_load(site_sheet, building, floors)
    site_sheet.charts(spectrum_chart(book), rows=16)
    site_sheet.charts(floor_force_chart(floors), storey_shear_chart(floors), rows=14)
    results.show_floor_forces(force_sheet, floors)
    results.show_drift(drift_sheet, building)
    return book

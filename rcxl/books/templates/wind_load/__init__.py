"""Wind on a building of up to 40 storeys by ASCE 7, EN 1991-1-4 or UBC-97: pressures, forces and overturning."""

from rcxl.books.kit import Example, Template
from rcxl.books.templates._shared.storey_charts import floor_force_chart, storey_shear_chart
from rcxl.books.templates._shared.wind_site import UNDER_UBC, WIND_EXAMPLES
from rcxl.books.templates.wind_load import inputs, results
from rcxl.books.templates.wind_load.calls import SECOND_NAMES, wind_tables
from rcxl.books.templates.wind_load.drawings import building_with_pressures

EXAMPLE = Example(
    us={"V": 100, "storey_height": 12, "width": 25, "depth": 50, "breadth": 100, "dead": 140},
    by_code={**WIND_EXAMPLES, "UK": {"qp": 900}, "UK US": {"qp": 19}},
)


def build() -> Template:
    """Lay out the sheet's three pages: the building and its main results, the pressures, and the floor forces."""
    book = Template("Wind load on a building", verdict_lines=2)
    sheet = book.sheet("Wind")
    tables = wind_tables(book)
    book.also_set_by(**SECOND_NAMES)

    inputs.site_inputs(sheet)
    inputs.building_inputs(sheet)
    results.show_wind_load(sheet, tables)
    results.show_checks(sheet, tables.roof)
    drawing = building_with_pressures(book, tables.bands)
    forces = floor_force_chart(tables.floors)
    shears = storey_shear_chart(tables.floors)
    sheet.charts(drawing, forces, shears, rows=17, spans=(6, 3, 3))
    sheet.unchecked("cladding; drift; torsion")
    sheet.unchecked("parapets", UNDER_UBC)

    sheet.page_break()
    inputs.roof_and_factor_inputs(sheet)
    results.show_wall_pressures(sheet, tables.bands)
    results.show_zones(sheet, tables.surfaces)

    sheet.page_break()
    results.show_floor_forces(sheet, tables.floors)
    return book

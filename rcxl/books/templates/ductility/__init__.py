"""Moment-curvature and ductility of a section from full stress-strain curves, beside the ACI values."""

from rcxl.books.kit import Example, Template
from rcxl.books.templates.ductility import drawings, inputs, results
from rcxl.books.templates.ductility.calls import SECOND_NAMES, curve_table

EXAMPLE = Example(
    us={"fc": 4000, "fy": 60000, "b": 12, "h": 20, "As": "4#6", "d": 17.5, "As_2": "2#5", "d_2": 2.5, "L": 20},
)


def build() -> Template:
    """Lay out the workbook: the section, its response and its charts, and then the curve step by step."""
    book = Template("Moment-curvature and ductility", verdict_lines=2)
    sheet = book.sheet("Ductility")
    curve = curve_table(book)
    book.also_set_by(**SECOND_NAMES)

    inputs.material_inputs(sheet)
    inputs.section_inputs(sheet)
    inputs.load_inputs(sheet)
    inputs.show_section_text(sheet)
    results.show_response(sheet)
    results.show_deflections(sheet)
    results.show_comparison(sheet)
    results.show_check(sheet)

    sheet.page_break()
    sheet.heading("Curves")
    sheet.charts(drawings.response_chart(curve), rows=18)
    sheet.charts(*drawings.material_charts(book, curve), rows=15)
    sheet.charts(drawings.interaction_chart(book), rows=18)
    results.show_steps(book.sheet("Curve", "Moment-curvature, step by step"), curve)
    return book

"""Any section under axial load and biaxial bending: drawn to scale, with its load cases on N-M and Mx-My diagrams."""

from rcxl.books.kit import Example, Template, by_units
from rcxl.books.templates._shared import section_views
from rcxl.books.templates.section import inputs
from rcxl.books.templates.section.cases import show_cases
from rcxl.books.templates.section.drawings import show_diagrams

#: The load cases, without the factors of any one code.
_CASE_NAMES = ["Gravity", "Sway +x", "Sway −x", "Sway +y", "Sway −y, light", "Sway −x, uplift"]

EXAMPLE = Example(
    us={
        "fc": 4000,
        "fy": "Grade 60",
        "b": 16,
        "h": 24,
        "bars": "12#7",
        "dc": 2.5,
        "corner_x": [0, 28, 28, 10, 10, 0],
        "corner_y": [0, 0, 10, 10, 28, 28],
        "bar_x": [2.5, 2.5, 7.5, 7.5, 16.5, 16.5, 25.5, 25.5, 2.5, 7.5, 2.5, 7.5],
        "bar_y": [2.5, 7.5, 2.5, 7.5, 2.5, 7.5, 2.5, 7.5, 16.5, 16.5, 25.5, 25.5],
        "bar_sizes": ["#7"] * 12,
        "names": _CASE_NAMES,
        "loads": [500, 400, 320, 380, 100, -45],
        "Mx": [80, 40, 30, 220, -180, 15],
        "My": [60, 210, -190, -50, 20, -110],
    },
    metric={"names": _CASE_NAMES},
    loads=("loads", "Mx", "My"),
    by_code={"EC2": {"fc": "C30/37", "fy": "B500B"}},
)


def build() -> Template:
    """Lay out the workbook: the section, its load cases and its diagrams, and then the sheet for a polygon."""
    book = Template("Section strength")
    sheet = book.sheet("Section")
    book.also_set_by(N="loads", D="h")
    sheet.heading("Design basis")
    sheet.basis("TS500")
    section_views.materials(sheet)
    inputs.shape_inputs(sheet)
    inputs.show_areas(sheet)
    show_cases(sheet)

    sheet.page_break()
    callout = f'IF({inputs.RECTANGLE_OR_CIRCLE},bars&"","Ast = "&ROUND(Ast,{by_units(0, 2, 2)}))'
    drawing = section_views.drawing(book, "section", "tie", callout, corners=200, bars=300)
    show_diagrams(sheet, drawing)
    inputs.polygon_inputs(book.sheet("Polygon", "Section strength: the polygon", columns=16), drawing)
    return book

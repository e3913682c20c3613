"""A continuous beam of up to 8 spans under pattern live load: envelopes, reactions, bars and stirrups."""

from rcxl.books.kit import Example, Template
from rcxl.books.templates._shared.designed_members import US_MATERIALS, design_basis
from rcxl.books.templates._shared.drawing import running_sums
from rcxl.books.templates._shared.printing import close_rows
from rcxl.books.templates.continuous_beam import drawings, inputs, results
from rcxl.books.templates.continuous_beam.calls import SECOND_NAMES, span_tables

EXAMPLE = Example(
    us={
        **US_MATERIALS,
        "spans": [20, 16, 22, 6],
        "widths": [14] * 4,
        "depths": [24] * 4,
        "support_widths": [12, 16, 16, 16],
        "imposed": [1.5] * 4,
        "live": [1, 1, 1, 1.2],
        "load_x": [8, 6],
        "load_dead": [9, 3],
        "load_live": [6, 0],
    },
    metric={"cover": 40},
    by_code={"UK": {"cmin_dur": 15}, "UK US": {"cmin_dur": 0.6}},
    loads=("imposed", "live", "load_dead", "load_live"),
    designed=("bar",),
)


def build() -> Template:
    """Lay out the workbook: the beam and its loads on the first sheet, and its design on the second."""
    book = Template("Continuous beam", verdict_lines=5)
    beam_sheet = book.sheet("Beam", "Continuous beam", columns=14)
    design_sheet = book.sheet("Design", columns=13)
    tables = span_tables(book)
    book.also_set_by(**SECOND_NAMES)

    beam_sheet.heading("Design basis")
    design_basis(beam_sheet, code="TS500", bar="Ø16", cover=30)
    inputs.span_inputs(beam_sheet)
    inputs.support_inputs(beam_sheet)
    inputs.point_load_inputs(beam_sheet)
    close_rows(beam_sheet, "span_table", "supports", "point_loads")
    running_sums(book, "span_ends", "spans")
    beam_sheet.charts(drawings.spans_and_loads(book), rows=8)
    beam_sheet.one_page = True

    results.show_envelopes(design_sheet, tables.diagram)
    results.show_bars(design_sheet, tables.bars)
    design_sheet.charts(drawings.reinforcement(book, tables.bars), rows=9)
    design_sheet.page_break()
    results.show_forces(design_sheet, tables)
    results.show_reactions(design_sheet, tables.reactions)
    return book

"""A plane frame of up to 6 bays and 12 storeys, from wind and earthquake to the bars of every column and beam."""

from rcxl.books.kit import Template
from rcxl.books.templates.building_frame import earthquake, inputs, members, results, summary
from rcxl.books.templates.building_frame.calls import CASES, SECOND_NAMES, frame_tables
from rcxl.books.templates.building_frame.drawings import FrameLines, elevation
from rcxl.books.templates.building_frame.example import EXAMPLE

__all__ = ["EXAMPLE", "build"]


def build() -> Template:
    """Lay out the workbook: the inputs and the summary on the first sheet, and the results on the others."""
    book = Template("Building frame", verdict_lines=6)
    frame_sheet = book.sheet("Frame", "Building frame", columns=13)
    storey_sheet = book.sheet("Storeys")
    earthquake_sheet = book.sheet("Earthquake")
    analysis_sheet = book.sheet("Analysis")
    column_sheet = book.sheet("Columns", columns=18)
    beam_sheet = book.sheet("Beams", columns=17)
    joint_sheet = book.sheet("Joints")

    tables = frame_tables(book)
    book.value("case_count", f"{len(CASES)}-IF(shaken,0,1)")
    book.also_set_by(**SECOND_NAMES)
    book.settled_by(E="earthquake", D="system", exposure="surroundings")

    inputs.basis_inputs(frame_sheet)
    inputs.wind_inputs(frame_sheet)
    frame_sheet.page_break()
    inputs.grid_inputs(frame_sheet)
    lines = FrameLines.named_in(book)

    results.show_storeys(storey_sheet, tables)
    earthquake.show_earthquake(earthquake_sheet, tables)
    results.show_analysis(analysis_sheet, tables, lines)
    members.show_columns(column_sheet, tables)
    members.show_beams(beam_sheet, tables)
    members.show_joints(joint_sheet, tables)

    frame_sheet.page_break()
    summary.show_summary(frame_sheet, tables)
    frame_sheet.charts(elevation(book, lines), rows=28)
    return book

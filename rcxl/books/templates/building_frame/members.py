"""The building frame's sheets Columns, Beams and Joints."""

from rcxl.books.kit import Calc, Sheet, Taken, style, symbol
from rcxl.books.templates._shared.designed_members import MemberVerdicts, beam_steel
from rcxl.books.templates._shared.printing import close_rows
from rcxl.books.templates._shared.table_columns import BeamTable, ColumnTable
from rcxl.books.templates.building_frame.calls import BEAMS, COLUMNS, FrameTables
from rcxl.core import quantities as q


def column_verdicts(tables: FrameTables) -> MemberVerdicts:
    """Give the verdicts of the frame's columns."""
    return MemberVerdicts("column_checks", tables.columns, ColumnTable)


def beam_verdicts(tables: FrameTables) -> MemberVerdicts:
    """Give the verdicts of the frame's beams."""
    return MemberVerdicts("beam_checks", tables.beams, BeamTable)


def show_columns(sheet: Sheet, tables: FrameTables) -> None:
    """Show each column's governing forces, its bars and ties, and its verdict."""
    design = tables.columns
    verdicts = column_verdicts(tables)
    sheet.heading("Columns, each under its governing combination and pattern")
    sheet.input(
        "shown", "Show the live-load pattern of column", "C1-2", q.TEXT, optional=True, clause="■ is a loaded bay"
    )
    pattern = f"INDEX({design.plotted(ColumnTable.PATTERN)},MATCH(shown,column_names,0))"
    sheet.put(sheet.row, 1, f'=IFERROR("Floor by floor: "&{pattern},"")', style.TEXT, sheet.columns)
    sheet.row += 1
    sheet.note(
        "C2-1 is in storey 2, on line 1 from the left. Out of the frame's plane it is taken as braced over the storey."
    )
    storey = "INT(([#]-1)/(bay_count+1))+1"
    line = "MOD([#]-1,bay_count+1)+1"
    columns = [
        Taken("column_names", "Column", design, ColumnTable.COLUMN, q.TEXT),
        Calc("", "b × h", f"INDEX(column_sections,{storey},{line})", q.SIZE),
        Taken("column_cases", "Combination", design, ColumnTable.COMBINATION, q.TEXT, span=3),
        Taken("column_N", symbol("N"), design, ColumnTable.N, q.FORCE),
        Taken("first_order", "M, first order", design, ColumnTable.M_FIRST_ORDER, q.MOMENT),
        Taken("clear_lengths", "Clear length", design, ColumnTable.CLEAR_LENGTH, q.LENGTH),
        Taken("length_factors", "k", design, ColumnTable.K, digits=2),
        Taken("column_M", "M, magnified", design, ColumnTable.M_DESIGN, q.MOMENT),
        Taken("column_bars", "Bars", design, ColumnTable.BARS, q.TEXT),
        Taken("steel_ratios", "Steel ratio", design, ColumnTable.STEEL_RATIO, digits="0.0%"),
        Taken("column_ties", "Av/s", design, ColumnTable.AV_S, q.AREA_PER_LENGTH),
        Taken("ties", "Ties", design, ColumnTable.TIES, q.TEXT, span=2),
        Taken("middle_spacings", "Middle spacing", design, ColumnTable.MIDDLE_TIE_SPACING, q.SIZE),
        Taken("column_ratios", "Utilisation", design, ColumnTable.UTILISATION, digits=2),
        verdicts.column("Every column"),
    ]
    sheet.table("column_table", COLUMNS, columns, numbered="")
    verdicts.show_causes(sheet)
    close_rows(sheet, "column_table", points=11.5)
    sheet.one_page = True


def show_beams(sheet: Sheet, tables: FrameTables) -> None:
    """Show each beam's design forces, its bars and stirrups, and its verdict."""
    design = tables.beams
    verdicts = beam_verdicts(tables)
    sheet.heading("Beams at the column faces, over every combination and pattern")
    sheet.note(
        "B2-1 is on floor 2, in bay 1. Top bars cover a third of the span each; end stirrups run for 2h from a face."
    )
    floor = "INT(([#]-1)/bay_count)+1"
    columns = [
        Taken("beam_names", "Beam", design, BeamTable.BEAM, q.TEXT),
        Calc("", "b × h", f"INDEX(beam_sections,{floor})", q.SIZE),
        Taken("M_left", "M left", design, BeamTable.M_LEFT, q.MOMENT),
        Taken("M_span", "M span", design, BeamTable.M_SPAN, q.MOMENT),
        Taken("M_right", "M right", design, BeamTable.M_RIGHT, q.MOMENT),
        Taken("beam_shears", "V", design, BeamTable.V, q.FORCE),
        *beam_steel(design),
        verdicts.column("Every beam"),
    ]
    sheet.table("beam_table", BEAMS, columns, numbered="")
    verdicts.show_causes(sheet)
    close_rows(sheet, "beam_table")
    sheet.one_page = True


def show_joints(sheet: Sheet, tables: FrameTables) -> None:
    """Show the capacity design of each column and of the joint on top of it, while the frame is `jointed`."""
    design = tables.columns
    sheet.heading("Each column's hinges, and the joint on top of it")
    sheet.note(
        '=IF(jointed,"A failure here fails the column. The strong-column ratio is blank at the roof and under light '
        'loads.","Joints are checked under TS500 TBDY2018, with the earthquake load.")'
    )
    columns = [
        Taken("", "Column", design, ColumnTable.COLUMN, q.TEXT, span=2),
        Taken("confined_lengths", "Confined length", design, ColumnTable.CONFINED_LENGTH, q.SIZE, span=2),
        Taken("capacity_shears", "Capacity shear Ve", design, ColumnTable.CAPACITY_SHEAR, q.FORCE, span=2),
        Taken("joint_ties", "Ties in the joint", design, ColumnTable.JOINT_TIES, q.TEXT, span=2),
        Taken("joint_ratios", "Joint shear, ratio", design, ColumnTable.JOINT_SHEAR_RATIO, digits=2, span=2),
        Taken("strong_ratios", "Strong column, ratio", design, ColumnTable.STRONG_COLUMN_RATIO, digits=2, span=2),
    ]
    sheet.table("joint_table", COLUMNS, columns, numbered="", used="AND(jointed,[#]<=storey_count*(bay_count+1))")
    close_rows(sheet, "joint_table", points=11.5)
    sheet.one_page = True

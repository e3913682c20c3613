"""The frame-column template's sheet of one column's bars and ties, and its loads out of the frame's plane."""

from rcxl.books.kit import CheckSheet, Form, Formula, Series, Sheet, call, cited, style
from rcxl.books.templates._shared import section_views
from rcxl.books.templates._shared.checks import cell_of_check
from rcxl.books.templates._shared.drawing import RED
from rcxl.books.templates._shared.expressions import cell_of_call, label_if
from rcxl.books.templates._shared.inputs import MOST_COVER
from rcxl.books.templates._shared.table_columns import CheckListTable, ColumnSteelTable
from rcxl.books.templates.frame_column.calls import EARTHQUAKE
from rcxl.codes.exposure import CLASSES, SURROUNDINGS
from rcxl.core import quantities as q


def ask_bars(form: Form, sheet: Sheet) -> None:
    """Ask for the bars and ties, and show the section that they make."""
    sheet.heading(Formula('"Bars of column "&kind&IFERROR(": "&INDEX(kinds,kind)&", "&b&" × "&h,"")'))
    form.ask(sheet, "bars", "14Ø22")
    form.ask(sheet, "nb", low=2, positive=False, clause="Blank: evenly spaced")
    form.ask(sheet, "dc", 40)
    sheet.plausible("dc", q.SIZE, MOST_COVER, "dc")
    form.ask(sheet, "ties", name="tie", symbol="", clause="Blank: designed")
    form.ask(sheet, "s_middle", symbol="")
    form.ask(sheet, "exposure", "interior", options=(*SURROUNDINGS, *CLASSES))
    form.ask(sheet, "cmin_dur", clause="Eurocode 2; UK needs it")
    form.ask(sheet, "splices", "unknown", options=("unknown", "lapped", "coupled"), clause="TBDY 2018")
    form.ask(sheet, "Vey", name="Ve", label="A lower capacity shear, in the plane", clause="TBDY 2018")
    sheet.result("section", "Section", call("SEC_RECT", b="b", h="h", bars="bars", dc="dc", nb="nb"), q.TEXT)


def ask_other_plane(form: Form, sheet: Sheet) -> None:
    """Ask how the column is held out of the frame's plane."""
    sheet.heading("Out of the frame's plane")
    clause = "Unknown: taken as braced"
    form.ask(sheet, "frame_y", "unknown", label="The storey is", options=("unknown", "braced"), clause=clause)
    form.ask(sheet, "ln_y", label="Clear length", clause="Blank: the storey height")
    form.ask(sheet, "k_y", label="Effective length factor", low=0.5, high=10, positive=False, clause="Blank: 1")


def ask_other_loads(form: Form, sheet: Sheet) -> None:
    """Ask for the loads that a plane frame lacks. They have no clause, so that a report leaves out the blank ones."""
    sheet.heading("Design loads out of the frame's plane, the same in every combination")
    form.ask(sheet, "My", hint="The larger end moment, bending over b. Blank: not checked. 0: none.")
    form.ask(sheet, "M1y", hint="The same sign as My is single curvature. Blank: My acts all along.")
    form.ask(sheet, "Vx", hint="The shear that goes with My. 0: none.")
    form.ask(sheet, "T", hint="0: none. One that is too large to neglect is not checked, and the verdict says so.")


def show_steel(form: Form, sheet: Sheet, checks: CheckSheet) -> None:
    """Show the steel that is needed and provided, the lightest bars that pass, and the ties."""
    sheet.heading("Steel")
    needed = 'IF(COUNT(areas)=COUNT(loads),MAX(areas),"too much")'
    description = "Steel needed, placed as the chosen bars"
    sheet.result("As", description, needed, q.AREA, clause="For strength in the plane", main=True)
    area = call("BAR_AREA", bars="bars")
    sheet.result("provided", "Steel provided", area, q.AREA, symbol="Ast", clause="=bars", main=True)
    sheet.result("suggested", "Lightest bars that pass", _lightest_bars(form), q.TEXT, clause="Evenly spaced")
    _show_ties(form, sheet, checks)
    checks.status("strength", "Axial force and bending")
    checks.status("axial", "Axial limit*")
    checks.status("least_steel", "Minimum steel")
    checks.status("most_steel", "Maximum steel")
    checks.status("spacing", "Bar spacing")


def _lightest_bars(form: Form) -> Formula:
    """Design the bars afresh, in a hidden cell."""
    design = form.call("COL_DESIGN", bars=None, nb=None, ties="tie", s_middle="s_middle")
    verdict = cell_of_call(design, ColumnSteelTable.CHECK)
    bars = cell_of_call(design, ColumnSteelTable.BARS)
    return form.book.value("", f'IFERROR(IF({verdict}="OK",{bars},"none pass"),"none fit")')


def _show_ties(form: Form, sheet: Sheet, checks: CheckSheet) -> None:
    """Show the ties that go with the chosen bars, and their spacing in the middle of the column."""
    design = form.call("COL_DESIGN", ties="tie", s_middle="s_middle")
    clause = label_if("ductile", cited("column confinement"), cited("ties"))
    sheet.result("ties", "Ties", cell_of_call(design, ColumnSteelTable.TIES), q.TEXT, clause=clause, main=True)
    designed_spacing = cell_of_call(design, ColumnSteelTable.MIDDLE_SPACING)
    form.book.value("in_s", f'IF(s_middle="",IFERROR({designed_spacing},""),s_middle)')
    sheet.result("middle", "Their spacing in the middle", 'IF(N(in_s)>0,in_s,"the same")', q.SIZE, symbol="s")
    widest = cell_of_check(checks, "Tie spacing", CheckListTable.LIMIT, otherwise="–")
    description = "Largest spacing there, apart from shear"
    sheet.result("tie_spacing", description, widest, q.SIZE, symbol="s", clause=cited("ties"))


def draw(sheet: Sheet) -> None:
    """Chart the interaction diagram with each combination on it, beside a drawing of the section."""
    loads = [
        Series("Combinations", "moments", "loads", line=False, size=5, colour=style.SERIES[5]),
        Series("Magnification", ["M_2", "Md"], ["Nd", "Nd"], dashed=True, width=1, colour=RED),
        Series("Governing", ["Md"], ["Nd"], line=False, marker="diamond", size=10, colour=RED),
    ]
    drawing = section_views.drawing(sheet.book, "section", "ties", "bars", corners=5, bars=100, marker=10)
    sheet.charts(section_views.interaction(sheet.book, "section", *loads), drawing, rows=21)


def name_what_is_left_out(sheet: Sheet) -> None:
    """Let the verdict name the loads and the length that were not given."""
    sheet.book.settled_by(ln="lc", frame="kind", Ndm="")
    sheet.unchecked("moments out of the frame's plane", "COUNT(My)=0")
    sheet.unchecked("the clear length out of the plane, for capacity shear", 'AND(ductile,ln_y="")', give="ln_y")
    sheet.unchecked("earthquake load", f"AND(ductile,NOT({EARTHQUAKE}))", give="lateral")

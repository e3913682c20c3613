"""A schedule of columns under biaxial load: checks the bars that are given and chooses those that are blank."""

from enum import IntEnum, auto

from rcxl.books.kit import Calc, Example, Form, Input, Sheet, TableColumn, Template, call, symbol
from rcxl.books.kit.form import or_none
from rcxl.books.templates._shared import schedules
from rcxl.books.templates._shared.expressions import cell_of_call, in_row
from rcxl.books.templates._shared.inputs import MOST_COVER
from rcxl.books.templates._shared.schedules import ratio_column
from rcxl.books.templates._shared.table_columns import ColumnSteelTable
from rcxl.codes.exposure import CLASSES, SURROUNDINGS
from rcxl.core import quantities as q
from rcxl.kinds.column import COLUMN
from rcxl.members.column.model import SUSTAINED

_MEMBERS = (
    ("C1", 400, 400, "8Ø22", 45, "C30", "B420C", 3.0, 1500, 150, 40),
    ("C2", 300, 600, "10Ø20", 45, "C30", "B420C", 3.0, 1650, 240, 35),
    ("C3", 550, 550, "12Ø20", 45, "C30", "B420C", 3.0, 3730, 120, 60),
    ("C4", "round", 450, "10Ø22", 45, "C30", "B420C", 3.0, 1200, 125, 30),
    ("C5", 400, 500, None, 45, "C30", "B420C", 3.0, 2100, 260, 70),
    ("C6", 350, 350, "8Ø16", 45, "C30", "B420C", None, 900, 60, 20),
)

EXAMPLE = Example(
    us={
        "b": [16, 14, 22, "round", 16, 14],
        "h": [16, 24, 22, 20, 20, 14],
        "dc": [2.5] * 6,
        "ln": [10] * 5,
        "bars": ["8#8", "10#7", "12#7", "10#8", None, "8#6"],
        "fc": [4000] * 6,
        "fy": ["Grade 60"] * 6,
        "N": [300, 370, 780, 270, 430, 190],
        "Mx": [90, 170, 90, 90, 160, 40],
        "My": [25, 25, 45, 20, 45, 12],
    },
    metric={"dc": [65] * 6, "N": [1350, 1400, 3500, 1000, 1900, 850], "Mx": [120, 190, 120, 100, 220, 50]},
    by_code={"UK": {"cmin_dur": 15}, "UK US": {"cmin_dur": 0.6}, "TBDY2018": {"dc": [45] * 6}},
    loads=("N", "Mx", "My"),
    designed=("bars",),
)


class DesignMomentTable(IntEnum):
    """COL_MOMENTS gives one row."""

    CASE = auto()
    N = auto()
    MDX = auto()
    MDY = auto()


def build() -> Template:
    """Lay out the workbook: the columns, their working, each verdict's scope, and the inputs that are seldom needed."""
    book = Template("Column schedule", verdict_lines=4)
    sheets = schedules.add_sheets(book, member_columns=22, working_columns=20)
    form = Form(book, COLUMN)

    _ask_basis(form, sheets.members)
    schedules.show_worst(sheets.members)
    _ask_columns(sheets.members)
    _pass_each_row(form)
    _ask_sway(form, sheets.further)
    _ask_middle_spacing(form, sheets.further)
    form.ask_for_the_rest(sheets.further, "Further inputs, the same for every column")

    checks = form.call("COL_CHECK")
    note = (
        "Mdx and Mdy include the minimum eccentricity and slenderness, under a constant moment. Ties may stand at the "
        "wider spacing in the middle, where there is one. Columns without a unit are ratios."
    )
    schedules.show_working(sheets.working, [*_designed_steel(form), *_section_and_loads(form), *_ratios(checks)], note)
    schedules.show_scope(sheets.scope, checks)
    return book


def _ask_basis(form: Form, sheet: Sheet) -> None:
    """Ask for the code, and for what most schedules need and all their columns share."""
    sheet.heading("Basis and result")
    sheet.basis("TS500")
    form.ask(sheet, "k", 1, label="Effective length factor, in a braced storey", low=0.5, high=1, positive=False)
    form.ask(sheet, "Rm", SUSTAINED, high=1, symbol=symbol("sustained"))
    form.ask(sheet, "creep", low=0.01, high=8, positive=False, clause="Eurocode 2")
    form.ask(sheet, "exposure", "interior", options=(*SURROUNDINGS, *CLASSES))
    form.ask(sheet, "cmin_dur", clause="Eurocode 2; UK needs it")


def _ask_columns(sheet: Sheet) -> None:
    """Write the table in which each column is typed."""
    sheet.heading("Columns, each with its governing load case")
    inputs = [
        Input("id", "Member", q.TEXT),
        Input("b", "b", q.SIZE, text=True, hint='The width, or "round".'),
        Input("h", "h", q.SIZE, positive=True, hint="The depth that Mx bends over, or the diameter."),
        Input("bars", "Bars", q.TEXT, optional=True, hint="All the bars, such as 8Ø20. Blank: rcxl chooses them."),
        Input("dc", "dc", q.SIZE, positive=True, hint="From a face to the centres of its bars."),
        Input("fc", "Concrete", q.STRESS),
        Input("fy", "Steel", q.STRESS),
        Input("ln", "ln", q.LENGTH, optional=True, hint="Clear length. Blank: only the section is checked."),
        Input("N", "N", q.FORCE, low=None, hint="Compression is positive."),
        Input("Mx", "Mx", q.MOMENT, low=None, hint="The largest along the column, bending over h."),
        Input("My", "My", q.MOMENT, low=None, optional=True, hint="The largest along the column, bending over b."),
        Input("ties", "Ties", q.TEXT, optional=True, extra=True, hint="Such as 3L-Ø10/150. Blank: rcxl chooses them."),
        Input("Vy", "Vy", q.FORCE, low=None, optional=True, extra=True, hint="The shear that goes with Mx."),
        Input("Vx", "Vx", q.FORCE, low=None, optional=True, extra=True, hint="The shear that goes with My."),
        Input("Ndm", "Ndm", q.FORCE, optional=True, extra=True, hint="TBDY 2018: N under G + Q + E. Blank: N."),
    ]
    steel = [Calc("", "Bars used", in_row("steel"), q.TEXT), Calc("", "Ties used", in_row("links"), q.TEXT, span=2)]
    schedules.ask_members(sheet, inputs, _MEMBERS, steel)
    sheet.plausible("dc", q.SIZE, MOST_COVER, "A column's dc")
    sheet.unchecked("My where it is blank", "COUNT(My)<COUNT(Mx)", give="My")


def _pass_each_row(form: Form) -> None:
    """Pass each column's own inputs, and its section and ties as they stand after the design."""
    for argument in ("N", "Mx", "b", "h", "dc", "fc", "fy", "bars", "ln", "Ndm"):
        form.passes(argument, in_row(argument))
    form.passes("My", f"N({in_row('My')})")
    form.passes("Vy", or_none(in_row("Vy")))
    form.passes("Vx", or_none(in_row("Vx")))
    form.passes("section", in_row("shape"), set_by="shape")
    form.passes("ties", in_row("links"))


def _ask_sway(form: Form, sheet: Sheet) -> None:
    """Ask whether the storey sways. The first sheet's k is a braced storey's, and must never stand for a sway one's."""
    sheet.heading("Sway, the same for every column")
    form.ask(sheet, "frame", hint="For Mx. Blank: it is taken as braced, and the verdict says so.")
    hint = "A sway storey needs it, in place of the first sheet's k."
    sheet.input("k_sway", "Effective length factor, in a sway storey", None, symbol="k", low=1, high=10, hint=hint)
    form.ask(sheet, "frame_y", hint="Blank: as for Mx.")
    form.ask(sheet, "k_y", hint="Blank: as for Mx.")
    sheet.require(f'OR({_is_braced("frame")},k_sway<>"")', "A sway storey needs k_sway: give it under Further inputs.")
    sheet.require(
        f'OR({_is_braced("frame_y")},NOT({_is_braced("frame")}),k_y<>"")',
        "A storey that sways only for My needs k_y: give it under Further inputs.",
    )
    form.book.value("k_used", f"IF({_is_braced('frame')},k,k_sway)")
    form.passes("k", "k_used")


def _is_braced(name: str) -> str:
    """Give the condition that an input says that the storey is braced, or leaves it to be taken so."""
    return f'OR({name}="",{name}="braced",{name}="unknown")'


def _ask_middle_spacing(form: Form, sheet: Sheet) -> None:
    """Ask for the ties' spacing in the middle. The check takes each column's from the sheet Working."""
    sheet.heading("Ties, the same for every column")
    hint = "Each column's ties are then those of its ends and of laps. Blank: they run all along, or it is designed."
    form.ask(sheet, "s_middle", hint=hint)
    form.passes("s_middle", in_row("middle"))


def _designed_steel(form: Form) -> list[TableColumn]:
    """List the columns of each member's design, which keeps the bars and ties that are given."""
    design = form.call("COL_DESIGN", ties=in_row("ties"), s_middle="s_middle")
    middle_spacing = cell_of_call(design, ColumnSteelTable.MIDDLE_SPACING)
    return [
        Calc("steel", "Bars", cell_of_call(design, ColumnSteelTable.BARS), q.TEXT),
        Calc("links", "Ties", cell_of_call(design, ColumnSteelTable.TIES), q.TEXT, span=2),
        Calc("middle", "In the middle", f'IF(s_middle="",IFERROR({middle_spacing},""),s_middle)', q.SIZE),
    ]


def _section_and_loads(form: Form) -> list[TableColumn]:
    """List the columns of each member's section, its axial limit and its design moments."""
    circle = call("SEC_CIRCLE", D=in_row("h"), bars="[steel]", dc=in_row("dc"))
    rectangle = form.call("SEC_RECT", bars="[steel]")
    moments = form.call("COL_MOMENTS")
    return [
        Calc("shape", "Section", f'IF({in_row("b")}="round",{circle},{rectangle})', q.TEXT, span=4),
        Calc("Ag", "Ag", call("SEC_AREA", section="[shape]"), q.AREA),
        Calc("Ast", "Ast", call("SEC_AREA", section="[shape]", part='"steel"'), q.AREA),
        Calc("rho", "ρ", "100*[Ast]/[Ag]", q.PERCENT),
        Calc("Nmax", "Nmax", call("COL_NMAX", Ag="[Ag]", As="[Ast]", fc=in_row("fc"), fy=in_row("fy")), q.FORCE),
        Calc("Mdx", "Mdx", cell_of_call(moments, DesignMomentTable.MDX), q.MOMENT),
        Calc("Mdy", "Mdy", cell_of_call(moments, DesignMomentTable.MDY), q.MOMENT),
    ]


def _ratios(checks: str) -> list[TableColumn]:
    """List the columns of the ratios of each member's main checks."""
    return [
        ratio_column(checks, "strength", "N with M", "Axial force and bending"),
        ratio_column(checks, "axial", "Axial limit", "Axial limit"),
        ratio_column(checks, "shear", "Shear", "Shear"),
        ratio_column(checks, "least", "Least steel", "Minimum steel"),
        ratio_column(checks, "most", "Most steel", "Maximum steel"),
    ]

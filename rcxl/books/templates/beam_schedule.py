"""A schedule of beams: checks the steel that is given and chooses what is blank."""

from rcxl.books.kit import Calc, Example, Form, Input, Sheet, TableColumn, Template, provided
from rcxl.books.kit.form import or_none
from rcxl.books.templates._shared import schedules
from rcxl.books.templates._shared.expressions import cell_of_call, in_row
from rcxl.books.templates._shared.inputs import MOST_COVER
from rcxl.books.templates._shared.schedules import ratio_column
from rcxl.books.templates._shared.table_columns import BeamSteelTable
from rcxl.codes import rules
from rcxl.codes.exposure import CLASSES, SURROUNDINGS
from rcxl.core import quantities as q
from rcxl.kinds.beam import BEAM

_MEMBERS = (
    ("B101", 250, 500, "3Ø16", "4Ø16", "Ø8/150", "C30", "B420C", 78, 112, 118),
    ("B102", 300, 600, "4Ø18", "5Ø20", "Ø10/200", "C30", "B420C", 172, 265, 214),
    ("B103", 250, 500, "3Ø14", "3Ø16", "Ø8/200", "C30", "B420C", 52, 74, 86),
    ("B104", 300, 550, "4Ø20", None, "Ø8/180", "C30", "B420C", 190, None, 135),
    ("B105", 300, 600, None, None, None, "C30", "B420C", 205, 298, 236),
    ("B106", 350, 700, None, None, None, "C30", "B420C", 342, 486, 318),
)

_IN_FRAME = {"sds": 1, "bottom": [], "top": [], "stirrups": [], "role": [None, None, None, "secondary"]}
EXAMPLE = Example(
    us={
        "cover": 1.5,
        "stirrup_bar": "#3",
        "fc": [4000] * 6,
        "fy": ["Grade 60"] * 6,
        "b": [12, 14, 12, 14, 14, 16],
        "h": [20, 24, 20, 22, 24, 28],
        "bottom": ["3#6", "4#6", "3#5", "4#7"],
        "top": ["3#7", "4#8", "3#6"],
        "stirrups": ["#3@8", "#4@10", "#3@8", "#3@8"],
        "M_sag": [70, 125, 45, 150, 150, 250],
        "M_hog": [95, 215, 65, None, 220, 360],
        "V": [26, 48, 20, 30, 52, 70],
    },
    metric={
        "cover": 40,
        "stirrup_bar": "Ø10",
        "b": [300, 350, 300, 300, 300, 350],
        "stirrups": ["Ø10/150", "Ø10/180", "Ø10/200", "Ø10/180"],
        "top": ["4Ø16", "5Ø20", "3Ø16"],
        "M_hog": [112, 250, 74, None, 298, 486],
    },
    loads=("M_sag", "M_hog", "V"),
    designed=("bottom", "top", "stirrups"),
    by_code={
        "EC2": {"cover": 30, "stirrup_bar": "Ø8", "fy": ["B500"] * 6},
        "UK": {"cmin_dur": 15},
        "UK US": {"cmin_dur": 0.6},
        "TBDY2018": _IN_FRAME
        | {"cover": 25, "slab": 120, "clear_span": [4.6, 5.5, 4, 5.5, 6, 7], "Vdy": [70, 120, 50, 90, 130, 180]},
        "TBDY2018 US": _IN_FRAME | {"slab": 5, "clear_span": [15, 18, 13, 18, 20, 23], "Vdy": [16, 27, 11, 20, 29, 40]},
    },
)


def build() -> Template:
    """Lay out the workbook: the beams, their working, each verdict's scope, and the inputs that are seldom needed."""
    book = Template("Beam schedule", verdict_lines=4)
    sheets = schedules.add_sheets(book, member_columns=25, working_columns=19)
    form = Form(book, BEAM)
    book.settled_by(code="sds")

    _ask_basis(form, sheets.members)
    schedules.show_worst(sheets.members)
    sheets.members.heading("Beams")
    schedules.ask_members(sheets.members, _member_inputs(), _MEMBERS, _steel_used())
    repeated = 'SUMPRODUCT((id<>"")*(COUNTIF(id,id&"")>1))>0'
    sheets.members.unchecked("the rows of one mark as one beam (use the beam template)", repeated)
    _pass_each_row(form)
    _ask_flange(form, sheets.further)
    _ask_other_bars(form, sheets.further)
    form.ask_for_the_rest(sheets.further, "Further inputs, the same for every beam")

    checks = form.call("BEAM_CHECK")
    note = "Bars are checked at their depth as they fit the width. Columns without a unit are ratios."
    schedules.show_working(sheets.working, [*_designed_steel(form), *_resistances(checks), *_limits(checks)], note)
    schedules.show_scope(sheets.scope, checks)
    return book


def _ask_basis(form: Form, sheet: Sheet) -> None:
    """Ask for the code, and for what most schedules need and all their beams share."""
    sheet.heading("Basis and result")
    seismic = provided(rules.seismic_beams, lambda *_: 1)
    sheet.basis("TS500", more=f'IF(AND({seismic}=1,N(sds)>0),"sds="&sds,"")')
    form.ask(sheet, "cover", 25, suggest=())
    sizes = ("Ø8", "Ø10", "Ø12", "#3", "#4")
    sheet.input("stirrup_bar", "Bar of the stirrups that rcxl chooses", "Ø8", q.TEXT, suggest=sizes)
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    form.ask(sheet, "exposure", "interior", label="Exposure, for the cover", options=(*SURROUNDINGS, *CLASSES), hint="")
    form.ask(sheet, "cmin_dur", clause="Eurocode 2; UK needs it")
    description = "TBDY: short-period design acceleration"
    sheet.input("sds", description, None, q.ACCELERATION, symbol="SDS", high=4, positive=True)
    form.ask(sheet, "hf", name="slab", label="TBDY: thickness of the slab", symbol="hf")


def _member_inputs() -> list[Input]:
    """List the columns in which each beam is typed."""
    blank = "Blank: rcxl chooses them."
    supports = ("simple", "end", "interior", "cantilever")
    roles = ("frame", "secondary")
    simple_shear = "TBDY: shear of a simple span under gravity load."
    return [
        Input("id", "Member", q.TEXT),
        Input("b", "b", q.SIZE, positive=True),
        Input("h", "h", q.SIZE, positive=True),
        Input("bottom", "Bottom bars", q.TEXT, optional=True, hint=f"Such as 4Ø18 or 3#8. {blank}"),
        Input("top", "Top bars", q.TEXT, optional=True, hint=f"Such as 4Ø18 or 3#8. {blank}"),
        Input("stirrups", "Stirrups", q.TEXT, optional=True, hint=f"Such as Ø8/150 or 2#4@6. {blank}"),
        Input("fc", "Concrete", q.STRESS),
        Input("fy", "Steel", q.STRESS, hint="Of the bars and the stirrups."),
        Input("M_sag", "Sagging moment", q.MOMENT, hint="The largest along the beam; 0 if it has none."),
        Input("M_hog", "Hogging moment", q.MOMENT, low=None, optional=True, hint="Its sign is ignored."),
        Input("V", "Shear", q.FORCE, low=None, hint="Its sign is ignored."),
        Input("T", "Torque", q.MOMENT, low=None, optional=True, extra=True, hint="Blank: not checked. 0: it has none."),
        Input("span", "Span", q.LENGTH, optional=True, extra=True, hint="For deflection by depth, and deep beams."),
        Input("support", "Kind of span", q.TEXT, optional=True, extra=True, options=supports),
        Input("clear_span", "Clear span", q.LENGTH, optional=True, extra=True, hint="For TBDY's capacity shear."),
        Input("Vdy", "Vdy", q.FORCE, optional=True, extra=True, positive=True, hint=simple_shear),
        Input("role", "Role", q.TEXT, optional=True, extra=True, options=roles, hint="TBDY. Blank: frame."),
    ]


def _steel_used() -> list[TableColumn]:
    """List the columns that show each beam's steel, whether it was given or chosen."""
    compression = f'IF({in_row("compression")}="none","",{in_row("compression")}&" comp. ")'
    web = f'IF({in_row("web_bars")}="none","",{in_row("web_bars")}&" web")'
    return [
        Calc("", "Bottom used", in_row("lower"), q.TEXT),
        Calc("", "Top used", in_row("upper"), q.TEXT),
        Calc("", "Stirrups used", in_row("links"), q.TEXT),
        Calc("", "Other bars", f"{compression}&{web}", q.TEXT),
    ]


def _pass_each_row(form: Form) -> None:
    """Pass each beam's own inputs, and its steel as it stands after the design."""
    for argument in ("M_sag", "V", "b", "h", "fc", "fy", "span", "support", "Vdy", "role"):
        form.passes(argument, in_row(argument))
    form.passes("M_hog", f"N({in_row('M_hog')})")
    form.passes("T", or_none(in_row("T")))
    form.passes("ln", in_row("clear_span"), set_by="clear_span")
    form.passes("bottom", in_row("lower"))
    form.passes("top", in_row("upper"))
    form.passes("stirrups", in_row("links"))


def _ask_flange(form: Form, sheet: Sheet) -> None:
    """Ask for a flange. Without its width, the slab adds none."""
    sheet.heading("Flange, the same for every beam")
    form.ask(sheet, "bf", hint="It needs the thickness of the slab, on the first sheet. Blank: the slab adds no width.")
    form.passes("bf", f"IF(N(bf)>0,bf,IF(N(slab)>0,{in_row('b')},0))")
    form.ask(sheet, "flange", hint="T has slab on both sides, L on one. For Eurocode 2's shear in the flange.")
    form.ask(sheet, "flange_steel", hint="Per length of beam. For Eurocode 2's shear in the flange.")


def _ask_other_bars(form: Form, sheet: Sheet) -> None:
    """Ask for the compression and web bars. The design keeps those that are given, and the check takes its result."""
    sheet.heading("Other bars, the same for every beam")
    hint = "Such as 2Ø14. Blank: rcxl chooses them where they are needed."
    form.ask(sheet, "bars2", name="given_bars2", hint=hint)
    form.ask(sheet, "web_bars", name="given_web_bars", hint=hint)
    form.passes("bars2", in_row("compression"))
    form.passes("web_bars", in_row("web_bars"))


def _designed_steel(form: Form) -> list[TableColumn]:
    """List the columns of each beam's design, which keeps the steel that is given."""
    design = form.call(
        "BEAM_DESIGN",
        bottom=in_row("bottom"),
        top=in_row("top"),
        stirrups=f'IF({in_row("stirrups")}="",stirrup_bar,{in_row("stirrups")})',
        bars2="given_bars2",
        web_bars="given_web_bars",
    )
    return [
        Calc("lower", "Bottom bars", cell_of_call(design, BeamSteelTable.BOTTOM), q.TEXT),
        Calc("upper", "Top bars", cell_of_call(design, BeamSteelTable.TOP), q.TEXT),
        Calc("compression", "In compression", cell_of_call(design, BeamSteelTable.COMPRESSION_BARS), q.TEXT),
        Calc("web_bars", "Web bars", cell_of_call(design, BeamSteelTable.WEB_BARS), q.TEXT),
        Calc("links", "Stirrups", cell_of_call(design, BeamSteelTable.STIRRUPS), q.TEXT),
    ]


def _resistances(checks: str) -> list[TableColumn]:
    """List the columns of each beam's resistances, which follow from its loads and their ratios."""
    return [
        Calc("Mr_sag", "Mr, sagging", f'IFERROR(ABS({in_row("M_sag")})/[sagging],"")', q.MOMENT),
        ratio_column(checks, "sagging", "Sagging", "Sagging moment"),
        Calc("Mr_hog", "Mr, hogging", f'IFERROR(ABS({in_row("M_hog")})/[hogging],"")', q.MOMENT),
        ratio_column(checks, "hogging", "Hogging", "Hogging moment"),
        Calc("Vr", "Vr", f'IFERROR(ABS({in_row("V")})/[shear],"")', q.FORCE),
        ratio_column(checks, "shear", "Shear", "Shear"),
    ]


def _limits(checks: str) -> list[TableColumn]:
    """List the columns of the ratios of each beam's steel to its limits."""
    return [
        ratio_column(checks, "least_bottom", "Least bottom steel", "Minimum bottom steel"),
        ratio_column(checks, "most_bottom", "Most bottom steel", "Maximum bottom steel"),
        ratio_column(checks, "least_top", "Least top steel", "Minimum top steel"),
        ratio_column(checks, "most_top", "Most top steel", "Maximum top steel"),
        ratio_column(checks, "least_stirrups", "Least stirrups", "Minimum stirrups"),
        ratio_column(checks, "stirrup_gap", "Stirrup spacing", "Stirrup spacing"),
        ratio_column(checks, "capacity", "Capacity shear", "Capacity shear"),
    ]

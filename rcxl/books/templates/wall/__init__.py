"""A structural wall under up to 8 load cases: bending both ways, shear, slenderness and, by TBDY, its end zones."""

from dataclasses import replace

from rcxl.books.kit import (
    Array,
    Calc,
    CheckSheet,
    Example,
    Form,
    Input,
    Series,
    Sheet,
    Template,
    call,
    provided,
    style,
    symbol,
)
from rcxl.books.kit.form import or_none
from rcxl.books.outcome import CHECKS
from rcxl.books.templates._shared.inputs import CONCRETES, MOST_COVER
from rcxl.books.templates._shared.section_views import interaction
from rcxl.books.templates._shared.soil import STEELS
from rcxl.books.templates.wall.drawing import wall_plan
from rcxl.codes import rules
from rcxl.codes.exposure import CLASSES, SURROUNDINGS
from rcxl.core import quantities as q
from rcxl.kinds.wall import WALL

_CASES = 8
#: The name of the cell that shows each designed input, in the order of WALL_DESIGN's columns.
_USED = {
    "vertical": "v_bars",
    "horizontal": "h_bars",
    "end_bars": "e_bars",
    "end_length": "e_length",
    "ties": "e_ties",
    "crossties": "w_ties",
}
#: The labels of the results that are not those of their inputs.
_RESULT_LABELS = {"vertical": "Vertical bars of the web, each curtain", "horizontal": "Horizontal bars, each curtain"}

EXAMPLE = Example(
    us={
        "f_c": 4000,
        "fy": "Grade 60",
        "lw": 168,
        "t": 10,
        "cover": 1,
        "Hw": 60,
        "lu": 10,
        "axial": [800, 600, 350],
        "moments": [600, 5200, 5000],
        "shears": [25, 170, 160],
        "moments_out": [30, 20, 10],
        "shears_out": [5, 4, 2],
    },
    loads=("moments", "shears"),
)


def build() -> Template:
    """Build the wall's inputs, its design with a plan and an interaction diagram, and a sheet of its checks."""
    book = Template("Structural wall", verdict_lines=4)
    inputs = book.sheet("Wall", columns=14)
    results = book.sheet("Design", columns=14)
    form = Form(book, WALL)
    book.value("seismic", f"{provided(rules.seismic_walls, lambda *_: 1)}=1")
    _ask_wall(form, inputs)
    _ask_loads(form, inputs)
    _ask_bars(form, inputs)
    _ask_earthquake(form, inputs)
    form.ask_for_the_rest(inputs)
    inputs.one_page = True
    design = book.array("Design", form.array_call("WALL_DESIGN"), 1, len(_USED) + 1)
    checks = CheckSheet(book, form.array_call("WALL_CHECK", **_USED), rows=54)
    _show_bars(form, results, design)
    _show_strength(results)
    results.one_page = True
    checks.show("Structural wall: checks")
    return book


def _ask_wall(form: Form, sheet: Sheet) -> None:
    """Ask for the code, the materials and the wall's sizes."""
    sheet.heading("Wall")
    sheet.basis("TS500")
    form.ask(sheet, "fc", "C30", name="f_c", symbol=symbol("fc"), suggest=CONCRETES)
    form.ask(sheet, "fy", "S420", symbol=symbol("fy"), suggest=STEELS)
    form.ask(sheet, "lw", 4200)
    form.ask(sheet, "t", 250)
    form.ask(sheet, "cover", 25)
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    form.ask(sheet, "exposure", "interior", options=(*SURROUNDINGS, *CLASSES), clause="Classes: EC2")
    form.ask(sheet, "cmin_dur", clause="Eurocode 2; UK needs it")
    form.ask(sheet, "Hw", 18)
    form.ask(sheet, "lu", 3)
    form.ask(sheet, "k", 1, name="k_")


def _ask_loads(form: Form, sheet: Sheet) -> None:
    """Ask for the table of load cases."""

    def load(argument: str, name: str, values: list[float]) -> Input:
        """Give the table's column for a load, which the calls pass by its name."""
        item = WALL.inputs.declared[argument]
        form.passes(argument, name)
        return Input(name, item.label, item.argument.quantity, values, low=None, hint=item.hint)

    sheet.heading("Design loads, on the whole length")
    columns = [
        Input("names", "Case", q.TEXT, ["Gravity", "Lateral", "Lateral, light"], optional=True, span=2),
        load("N", "axial", [3600, 2700, 1600]),
        load("M", "moments", [800, 7200, 6800]),
        load("V", "shears", [110, 750, 720]),
        load("M_out", "moments_out", [40, 25, 15]),
        load("V_out", "shears_out", [25, 15, 10]),
        Calc("sizes", "|M|", "ABS([moments])", q.MOMENT),
    ]
    sheet.table("cases", _CASES, columns, numbered="")


def _ask_bars(form: Form, sheet: Sheet) -> None:
    """Ask for the steel, which may be left to the design."""
    sheet.heading("Bars: a blank is designed")
    form.ask(sheet, "curtains", 2, options=(2, 1))
    for argument in ("vertical", "horizontal", "end_bars", "end_length"):
        form.ask(sheet, argument)
    for argument in ("ties", "crossties"):
        form.ask(sheet, argument, clause="TBDY; heavy steel in EC2")


def _if_seismic(remark: str = "") -> str:
    """Give the remark beside an input that only a seismic code uses."""
    return f'=IF(seismic,"{remark}","Not used")'


def _ask_earthquake(form: Form, sheet: Sheet) -> None:
    """Ask for what a seismic code is told of the whole wall."""
    sheet.heading("Under a seismic code: give the loads as analysed")
    form.ask(sheet, "z", 0, name="z_", suggest=(), clause=_if_seismic())
    sheet.book.value("level", 'IF(N(z_)=0,"base",z_)')
    form.passes("z", "level", set_by="z_")
    for argument in ("M_base", "V_base"):
        form.ask(sheet, argument, clause=_if_seismic("Needed above the base"))
    form.ask(sheet, "Mr_base", clause=_if_seismic("Above the base"))
    form.ask(sheet, "M_beams", clause=_if_seismic())
    sheet.book.value("beams", or_none("M_beams"))
    form.passes("M_beams", "beams", set_by="M_beams")
    form.ask(sheet, "Ndm", clause=_if_seismic("Blank: largest N"))
    form.ask(sheet, "D", 2.5, low=1, high=3, positive=False, clause=_if_seismic())
    form.ask(sheet, "beta_v", 1.5, options=(1.5, 1), clause=_if_seismic())
    form.ask(sheet, "coupled", "no", options=("no", "yes"), clause=_if_seismic())


def _show_bars(form: Form, sheet: Sheet, design: Array) -> None:
    """Show the steel that is used, with its plan."""
    sheet.heading("Bars")
    for column, (argument, name) in enumerate(_USED.items(), 1):
        item = WALL.inputs.declared[argument]
        label = _RESULT_LABELS.get(argument, item.label)
        sheet.result(name, label, design.copied(1, column), item.argument.quantity, main=True)
    sheet.result("ratio", "Greatest demand over capacity", call("RC_UTILISATION", checks=CHECKS), digits=2, main=True)
    in_section = {argument: name for argument, name in _USED.items() if argument != "crossties"}
    sheet.book.value("section", form.call("WALL_SECTION", **in_section))
    sheet.charts(wall_plan(sheet.book), rows=11)


def _show_strength(sheet: Sheet) -> None:
    """Show the load cases on the interaction diagram."""
    sheet.heading("Strength in the plane")
    sheet.note("The cases are as typed. A seismic code may raise their moments: the checks and the report show that.")
    loads = Series("Load cases", "sizes", "axial", line=False, marker="diamond", colour=style.SERIES[1])
    diagram = interaction(sheet.book, "section", loads, fc="f_c")
    # Its last mark is the axial limit of a column.
    sheet.charts(replace(diagram, marks=diagram.marks[:-1]), rows=24)

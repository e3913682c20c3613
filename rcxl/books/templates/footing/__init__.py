"""A pad or strip footing, from its loads to its plan, thickness, bars and dowels."""

from rcxl.books.kit import CheckSheet, Example, Form, Formula, Input, Sheet, Template, call, cited, symbol
from rcxl.books.outcome import CHECKS
from rcxl.books.templates._shared import soil
from rcxl.books.templates._shared.inputs import CONCRETES, MOST_COVER
from rcxl.books.templates.footing.drawings import MOST_CORNERS, footing_plan, footing_section
from rcxl.core import quantities as q
from rcxl.kinds.footing import FOOTING
from rcxl.members.footing.cases import CHARACTERISTIC, COMBINED
from rcxl.members.footing.inputs import SpreadFootings

_LOAD_ROWS = 8
_KINDS = ["D", "L", "W"]
_FORCES = {"N": [900, 500, 60], "Mx": [10, 5, 0], "My": [35, 20, 180], "Vx": [0, 0, 60], "Vy": [0, 0, 0]}

#: The name of the cell that shows each designed input, in the order of FOOT_DESIGN's columns.
_USED = {
    "B": "B_used",
    "L": "L_used",
    "h": "h_used",
    "bars_x": "x_used",
    "bars_y": "y_used",
    "top": "top_used",
    "ends": "ends_used",
    "dowels": "dowels_used",
}

EXAMPLE = Example(
    us={
        "f_c": 4000,
        "fy": "Grade 60",
        "cover": 3,
        "c_1": 20,
        "c_2": 16,
        "N": [200, 110, 15],
        "Mx": [8, 4, 0],
        "My": [25, 15, 130],
        "Vx": [0, 0, 13],
        "qa": 5000,
        "gamma": 115,
        "depth": 5,
        "water": "none",
    },
    by_code={"EC2": {"fy": "B500B"}, "UK": {"cmin_dur": 25}, "UK US": {"cmin_dur": 1}},
)


def build() -> Template:
    """Lay out the footing's inputs, its design and drawings, and a sheet of its checks."""
    book = Template("Pad or strip footing")
    sheet = book.sheet("Footing")
    form = Form(book, FOOTING)
    _ask_materials(form, sheet)
    _ask_column(form, sheet)
    _ask_loads(form, sheet)
    _ask_ground(form, sheet)
    _ask_sizes_and_bars(form, sheet)
    form.ask_for_the_rest(sheet)
    checks = CheckSheet(book, form.array_call("FOOT_CHECK", **_USED), rows=60)
    _show_results(form, sheet, checks)
    contact = book.sketch("Pressure", form.array_call("FOOT_XY", **_USED), MOST_CORNERS, 4)
    sheet.charts(footing_plan(book, contact), footing_section(book, contact), rows=23)
    case = contact.cell(1, 4)
    sheet.note(f'=IF(ISTEXT({case}),"The pressure is drawn under "&{case}&".","")')
    checks.show("Footing: checks")
    return book


def _ask_materials(form: Form, sheet: Sheet) -> None:
    """Ask for the code, the materials and the cover."""
    sheet.heading("Column and materials")
    sheet.basis("TS500")
    form.ask(sheet, "fc", "C30", name="f_c", symbol=symbol("fc"), suggest=CONCRETES)
    form.ask(sheet, "fc_column", name="fcc", suggest=CONCRETES, clause="Blank: the same")
    form.ask(sheet, "fy", "S420", symbol=symbol("fy"), suggest=soil.STEELS)
    form.ask(sheet, "cover", 75, clause=cited("cover"))
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    soil.ask_exposure(form, sheet, "exposure", "soil")
    form.ask(sheet, "cmin_dur", clause="Eurocode 2; UK needs it")


def _ask_column(form: Form, sheet: Sheet) -> None:
    """Ask for the column or the wall. Its shape has a drop-down, which the functions take as a word for c2."""
    book = sheet.book
    hint = "A wall makes a strip footing, which runs along y. Its loads are those on a metre, or a foot."
    sheet.choice("shape", "Column, or wall", "rectangular", ("rectangular", "round", "wall"), hint=hint)
    book.value("wall", 'shape="wall"')
    form.ask(sheet, "c1", 500, name="c_1")

    unless_rectangular = '=IF(shape="rectangular","","Not used")'
    form.ask(sheet, "c2", 400, name="c_2", optional=True, suggest=(), clause=unless_rectangular)
    sheet.require('OR(shape<>"rectangular",SUM(c_2)>0)', "A rectangular column needs its side along y.")
    book.value("side_2", 'IF(shape="rectangular",c_2,shape)')
    form.passes("c2", "side_2", set_by="c_2")

    unless_wall = '=IF(wall,"","Not used")'
    form.ask(sheet, "support", "concrete", name="material", options=("concrete", "masonry"), clause=unless_wall)
    book.value("support", 'IF(wall,material,"")')
    form.passes("support", "support", set_by="material")

    form.ask(sheet, "ex")
    form.ask(sheet, "ey")


def _ask_loads(form: Form, sheet: Sheet) -> None:
    """Ask for a table of loads, and for how they are combined."""
    sheet.heading("Loads at the top of the footing, without its own weight")
    case = SpreadFootings.declared["case"]
    columns = [Input("kinds", case.label, q.TEXT, _KINDS, options=(*CHARACTERISTIC, *COMBINED), hint=case.hint)]
    for name, values in _FORCES.items():
        force = SpreadFootings.declared[name]
        columns.append(
            Input(name, force.label, force.argument.quantity, values, low=None, optional=name != "N", span=2)
        )
    sheet.table("loads", _LOAD_ROWS, columns)
    form.passes("case", "kinds")
    for name in _FORCES:
        _pass_with_zeros(form, name)
    sheet.note(
        "N is compression. Mx presses the +y side down, and My the +x side. Rows of W or of E act one at a time."
    )
    form.ask(sheet, "wind", suggest=("strength", "service"), clause="Blank: the code's")
    form.ask(sheet, "category", clause=soil.if_eurocode("Blank: B"))
    form.ask(sheet, "overstrength", symbol="", clause="TBDY needs it with E")


def _pass_with_zeros(form: Form, name: str) -> None:
    """Pass a column of forces through a hidden one, which has 0 for a blank in each row that has a kind of load."""
    book = form.book
    cells = []
    for row in range(_LOAD_ROWS):
        kind = book.names["kinds"].at(row, 0).ref
        force = book.names[name].at(row, 0).ref
        cells.append(Formula(f'IF({kind}="","",IF({force}="",0,{force}))'))
    book.define(f"all_{name}", book.workings.column(f"{name}, with 0 for a blank", cells))
    form.passes(name, f"all_{name}", set_by=name)


def _ask_ground(form: Form, sheet: Sheet) -> None:
    """Ask for the soil and the water."""
    sheet.heading("Soil, from the site's report")
    form.ask(sheet, "qa", 250)
    form.ask(sheet, "gamma", 18, optional=True)
    form.ask(sheet, "depth", 1.5, optional=True)
    form.ask(sheet, "water", "none", optional=True)
    form.ask(sheet, "friction", 0.45, optional=True)
    form.ask(sheet, "phi", 32, optional=True, clause=soil.if_eurocode("Drained resistance"))
    soil.ask_cohesion(form, sheet)
    soil.pass_if_eurocode(form, "phi", "phi_e")
    soil.ask_safety_factors(form, sheet)


def _ask_sizes_and_bars(form: Form, sheet: Sheet) -> None:
    """Ask for what may be left to the design."""
    sheet.page_break()
    sheet.heading("Sizes and bars: what is left blank is designed")
    form.ask(sheet, "B")
    form.ask(sheet, "L", name="L_", clause='=IF(wall,"Leave blank under a wall","")')
    form.ask(sheet, "h")
    for bars in ("bars_x", "bars_y", "top"):
        form.ask(sheet, bars, symbol="", hint=soil.SPACED)
    form.ask(sheet, "ends")
    form.ask(sheet, "dowels", clause="Blank: the least for N")


def _show_results(form: Form, sheet: Sheet, checks: CheckSheet) -> None:
    """Show the sizes and bars that are used, and name the status of each group of checks."""
    sheet.heading("Result")
    design = sheet.book.array("Design", form.array_call("FOOT_DESIGN"), 1, len(_USED) + 1)
    for column, (argument, name) in enumerate(_USED.items(), 1):
        value = design.copied(1, column)
        if argument == "top":
            sheet.result(name, "Top bars, both ways", value, q.TEXT, symbol="")
        else:
            form.show(sheet, argument, name, value, main=argument not in ("ends", "dowels"))
    sheet.result("ratio", "Greatest demand over capacity", call("RC_UTILISATION", checks=CHECKS), digits=2, main=True)
    checks.status("soil", "Soil pressure*", "Bearing resistance*")
    checks.status("stability", "Sliding*", "Overturning*", "Resultant*")
    checks.status("slab", "Bending*", "Shear*", "Punching*")

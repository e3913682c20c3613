"""A cantilever retaining wall under earth, surcharge and water: its stability, stem, toe and heel."""

from rcxl.books.kit import CheckSheet, Example, Form, Sheet, Template, call, cited, symbol
from rcxl.books.outcome import CHECKS
from rcxl.books.templates._shared import soil
from rcxl.books.templates._shared.inputs import CONCRETES, MOST_COVER
from rcxl.books.templates.retaining_wall.drawing import retaining_section
from rcxl.core import quantities as q
from rcxl.kinds.retaining import RETAINING

#: The name of the cell that shows each designed input, in the order of RETAIN_DESIGN's columns.
_USED = {
    "B": "B_used",
    "toe": "toe_used",
    "t": "t_used",
    "hb": "hb_used",
    "stem_bars": "stem_used",
    "bottom": "bottom_used",
    "top": "top_used",
    "secondary": "sec_used",
    "ends": "ends_used",
}

EXAMPLE = Example(
    us={
        "water": "none",
        "f_c": 4000,
        "fy": "Grade 60",
        "cover": 2,
        "cover_b": 3,
        "H": 15,
        "gamma": 115,
        "live": 200,
        "qa": 4000,
        "depth": 3,
    },
    by_code={"EC2": {"fy": "B500B"}, "UK": {"cmin_dur": 30}, "UK US": {"cmin_dur": 1.25}},
)


def build() -> Template:
    """The wall's inputs, its design and drawing, and a sheet of its checks."""
    book = Template("Cantilever retaining wall")
    sheet = book.sheet("Wall")
    form = Form(book, RETAINING)
    _ask_materials(form, sheet)
    _ask_backfill(form, sheet)
    _ask_ground(form, sheet)
    _ask_sizes_and_bars(form, sheet)
    form.ask_for_the_rest(sheet)
    checks = CheckSheet(book, form.array_call("RETAIN_CHECK", **_USED), rows=52)
    _show_results(form, sheet, checks)
    pressures = book.sketch("Pressures", form.array_call("RETAIN_XY", **_USED), 3, 5)
    sheet.charts(retaining_section(book, pressures), rows=34)
    case = pressures.cell(1, 5)
    sheet.note(f'=IF(ISTEXT({case}),"The pressures are drawn for the case: "&{case}&".","")')
    checks.show("Retaining wall: checks, for a metre or a foot")
    return book


def _ask_materials(form: Form, sheet: Sheet) -> None:
    """Ask for the code, the materials and the covers."""
    sheet.heading("Materials")
    sheet.basis("TS500")
    form.ask(sheet, "fc", "C30", name="f_c", symbol=symbol("fc"), suggest=CONCRETES)
    form.ask(sheet, "fy", "S420", symbol=symbol("fy"), suggest=soil.STEELS)
    form.ask(sheet, "cover", 50, clause=cited("cover"))
    form.ask(sheet, "cover_base", 75, name="cover_b")
    sheet.plausible("cover,cover_b", q.SIZE, MOST_COVER, "A cover")
    soil.ask_exposure(form, sheet, "exposure", None)
    soil.ask_exposure(form, sheet, "exposure_base", "soil", name="exposure_b")
    form.ask(sheet, "cmin_dur", clause="Eurocode 2; UK needs it")


def _ask_backfill(form: Form, sheet: Sheet) -> None:
    """Ask for the soil behind the wall, and what lies on it."""
    sheet.heading("Backfill and loads, unfactored")
    form.ask(sheet, "H", 4.5)
    form.ask(sheet, "gamma", 18)
    form.ask(sheet, "phi", 32)
    form.ask(sheet, "slope", 0, optional=True)
    form.ask(sheet, "surcharge", 10, name="live", optional=True)
    form.ask(sheet, "dead_surcharge", name="dead", clause="It also steadies the wall")
    form.ask(sheet, "water", "none", optional=True)
    sheet.result(
        "Ka", "Active coefficient, unfactored", call("RETAIN_KA", phi="phi", slope="slope"), digits=3, clause="Rankine"
    )


def _ask_ground(form: Form, sheet: Sheet) -> None:
    """Ask for the soil below the wall and in front of it."""
    sheet.heading("Soil below and in front, from the site's report")
    form.ask(sheet, "qa", 200)
    form.ask(sheet, "friction", 0.55)
    form.ask(sheet, "depth", 1, optional=True)
    form.ask(sheet, "gamma_base", name="gamma_b", clause="Blank: the backfill's")
    unused = '=IF(OR(eurocode=1,passive="counted"),"","Not used")'
    form.ask(sheet, "phi_base", 34, name="phi_b", optional=True, clause=unused)
    soil.ask_cohesion(form, sheet)
    form.ask(sheet, "passive", "ignored", options=("ignored", "counted"))
    form.ask(sheet, "relief", "counted", options=("counted", "ignored"))
    soil.ask_safety_factors(form, sheet)


def _ask_sizes_and_bars(form: Form, sheet: Sheet) -> None:
    """Ask for what may be left to the design."""
    sheet.heading("Sizes and bars: what is left blank is designed")
    for size in ("B", "toe", "t", "hb"):
        form.ask(sheet, size)
    form.ask(sheet, "t_top", clause="Blank: as at its foot")
    for bars, name in {"stem_bars": "stem", "bottom": "bottom", "top": "top", "secondary": "sec"}.items():
        form.ask(sheet, bars, name=name, symbol="", hint=soil.SPACED)
    form.ask(sheet, "ends")


def _show_results(form: Form, sheet: Sheet, checks: CheckSheet) -> None:
    """Show the sizes and bars that are used, and name the status of each group of checks."""
    sheet.page_break()
    sheet.heading("Result")
    design = sheet.book.array("Design", form.array_call("RETAIN_DESIGN"), 1, len(_USED) + 1)
    for column, (argument, name) in enumerate(_USED.items(), 1):
        form.show(sheet, argument, name, design.copied(1, column), main=argument not in ("secondary", "ends"))
    sheet.result("ratio", "Greatest demand over capacity", call("RC_UTILISATION", checks=CHECKS), digits=2, main=True)
    checks.status("soil", "Soil pressure", "Bearing resistance*")
    checks.status("stability", "Sliding*", "Overturning", "Resultant*")
    checks.status("strength", "Bending*", "Shear*")

"""A cantilever retaining wall under earth, surcharge and water: its stability, stem, toe and heel."""

from rcxl.books.kit import Checklist, Example, Sheet, Template, cited, symbol
from rcxl.books.outcome import CHECKS
from rcxl.books.templates import _soil
from rcxl.books.templates._retaining_views import section
from rcxl.books.templates._shared.inputs import CONCRETES, MOST_COVER, cmin_dur, or_none
from rcxl.core import quantities as q

_CALL = (
    "{}(H,gamma,phi,cover,f_c,fy,basis,{},qa,friction,water,live,slope,dead,cover_b,t_top,{},depth,phi_b,gamma_b,"
    "c_e,cu_e,passive,relief,exposure,exposure_b,cmin_dur,FS_s,FS_o)"
).format
_USED = "B_used,toe_used,t_used,hb_used,stem_used,bottom_used,top_used,sec_used", "ends_used"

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
    book = Template("Cantilever retaining wall")
    sheet = book.sheet("Wall")
    _materials(sheet)
    _backfill(sheet)
    _ground(sheet)
    _given(sheet)
    used = _soil.briefly(book, *_USED)
    checks = Checklist(book, _CALL("RETAIN_CHECK", *used), rows=52)
    _results(sheet, checks)
    pressures = book.sketch("Pressures", _CALL("RETAIN_XY", *used), 3, 5)
    sheet.charts(section(book, pressures), rows=34)
    sheet.note(
        f'=IF(ISTEXT({pressures.cell(1, 5)}),"The pressures are drawn for the case: "&{pressures.cell(1, 5)}&".","")'
    )
    checks.show("Retaining wall: checks, for a metre or a foot")
    return book


def _materials(sheet: Sheet) -> None:
    sheet.heading("Materials")
    sheet.basis("TS500")
    sheet.input("f_c", "Concrete", "C30", q.STRESS, symbol=symbol("fc"), suggest=CONCRETES)
    sheet.input("fy", "Steel", "S420", q.STRESS, symbol=symbol("fy"), suggest=_soil.STEELS)
    sheet.input("cover", "Clear cover", 50, q.SIZE, positive=True, clause=cited("cover"))
    sheet.input("cover_b", "Clear cover at the underside", 75, q.SIZE, positive=True)
    sheet.plausible("cover,cover_b", q.SIZE, MOST_COVER, "A cover")
    _soil.exposure(sheet, "exposure", "Exposure, for the cover", None)
    _soil.exposure(sheet, "exposure_b", "Exposure of the underside", "soil")
    cmin_dur(sheet)


def _backfill(sheet: Sheet) -> None:
    sheet.heading("Backfill and loads, unfactored")
    sheet.input("H", "Height, from the underside of the base", 4.5, q.LENGTH, positive=True)
    sheet.input("gamma", "Unit weight", 18, q.UNIT_WEIGHT, symbol="γ", positive=True)
    sheet.input("phi", "Angle of shearing resistance", 32, q.ANGLE, symbol="φ′", positive=True)
    sheet.input("slope", "Slope of the ground behind", 0, q.ANGLE, symbol="β", optional=True)
    sheet.input("live", "Live surcharge", 10, q.AREA_LOAD, symbol="q", optional=True)
    sheet.input("dead", "Dead surcharge", None, q.AREA_LOAD, symbol="qd", clause="It also steadies the wall")
    _soil.water(sheet, "Depth of the water table, from the top")
    sheet.result("Ka", "Active coefficient, unfactored", "RETAIN_KA(phi,slope)", digits=3, clause="Rankine")


def _ground(sheet: Sheet) -> None:
    sheet.heading("Soil below and in front, from the site's report")
    _soil.allowable(sheet, 200)
    _soil.friction(sheet, 0.55)
    text = "From the ground in front to the underside"
    sheet.input("depth", text, 1, q.LENGTH, symbol="D", positive=True, optional=True)
    sheet.input(
        "gamma_b", "Unit weight", None, q.UNIT_WEIGHT, symbol="γ", positive=True, clause="Blank: the backfill's"
    )
    _soil.strength(sheet, "phi_b", 34, '=IF(OR(eurocode=1,passive="counted"),"","Not used")')
    hint = "Count it only if the soil in front can never be dug away."
    sheet.choice("passive", "Passive resistance in front", "ignored", ("ignored", "counted"), hint=hint)
    hint = "Ignored, the heel carries all that lies on it, as in some textbooks."
    sheet.choice("relief", "Pressure under the heel, in its strength", "counted", ("counted", "ignored"), hint=hint)
    _soil.safety_factors(sheet)


_SIZES = (
    ("B", "Width of the base", q.LENGTH),
    ("toe", "Toe, in front of the stem", q.LENGTH),
    ("t", "Thickness of the stem at its foot", q.SIZE),
    ("hb", "Thickness of the base", q.SIZE),
)
_BARS = (
    ("stem", "Vertical bars at the stem's back"),
    ("bottom", "Bottom bars of the base"),
    ("top", "Top bars of the base"),
    ("sec", "Bars along the wall, both faces together"),
)


def _given(sheet: Sheet) -> None:
    sheet.heading("Sizes and bars: what is left blank is designed")
    for name, text, quantity in _SIZES:
        sheet.input(name, text, None, quantity, positive=name != "toe")
    sheet.input(
        "t_top", "Thickness of the stem at its top", None, q.SIZE, positive=True, clause="Blank: as at its foot"
    )
    for name, text in _BARS:
        sheet.input(name, text, None, q.TEXT, symbol="", text=True, hint=_soil.SPACED)
    sheet.input("ends", "Ends of the base's bars", None, q.TEXT, suggest=("straight", "hooked"))
    sheet.book.value("toe_given", or_none("toe"))


def _results(sheet: Sheet, checks: Checklist) -> None:
    sheet.page_break()
    sheet.heading("Result")
    design = sheet.book.array("Design", _CALL("RETAIN_DESIGN", "B,toe_given,t,hb,stem,bottom,top,sec", "ends"), 1, 10)
    lines = (*_SIZES, *((name, text, q.TEXT) for name, text in (*_BARS, ("ends", "Ends of the base's bars"))))
    for column, (name, text, quantity) in enumerate(lines, 1):
        letter = name * (column <= len(_SIZES))
        sheet.result(f"{name}_used", text, design.copied(1, column), quantity, symbol=letter, main=column <= 7)
    sheet.result("ratio", "Greatest demand over capacity", f"RC_UTILISATION({CHECKS})", digits=2, main=True)
    checks.status("soil", "Soil pressure", "Bearing resistance*")
    checks.status("stability", "Sliding*", "Overturning", "Resultant*")
    checks.status("strength", "Bending*", "Shear*")

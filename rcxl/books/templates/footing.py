"""A pad or strip footing, from its loads to its plan, thickness, bars and dowels."""

from rcxl.books.kit import Checklist, Example, Formula, Input, Sheet, Template, cited, symbol
from rcxl.books.outcome import CHECKS
from rcxl.books.templates import _soil
from rcxl.books.templates._footing_views import plan, section
from rcxl.books.templates._shared.inputs import CONCRETES, MOST_COVER, cmin_dur
from rcxl.codes.equations import CATEGORIES
from rcxl.core import quantities as q
from rcxl.members.footing.cases import CHARACTERISTIC, COMBINED

CASES = 8
_FORCES = ("N", "Mx", "My", "Vx", "Vy")
_CALL = (
    "{}(all_N,all_Mx,all_My,kinds,c_1,side_2,cover,f_c,fy,basis,{},qa,gamma,depth,water,friction,all_Vx,all_Vy,{},"
    "fcc,phi_e,c_e,cu_e,ex,ey,support,exposure,cmin_dur,FS_s,FS_o,wind,category)"
).format
_USED = "B_used,L_used,h_used,x_used,y_used", "top_used,ends_used,dowels_used"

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
    book = Template("Pad or strip footing")
    sheet = book.sheet("Footing")
    book.value("wall", 'shape="wall"')
    book.value("side_2", 'IF(shape="rectangular",c_2,shape)')
    book.value("support", 'IF(wall,material,"")')
    _member(sheet)
    _loads(sheet)
    _ground(sheet)
    _given(sheet)
    used = _soil.briefly(book, *_USED)
    checks = Checklist(book, _CALL("FOOT_CHECK", *used), rows=56)
    _results(sheet, checks)
    contact = book.sketch("Pressure", _CALL("FOOT_XY", *used), 6, 4)
    sheet.charts(plan(book, contact), section(book, contact), rows=23)
    sheet.note(f'=IF(ISTEXT({contact.cell(1, 4)}),"The pressure is drawn under "&{contact.cell(1, 4)}&".","")')
    checks.show("Footing: checks")
    return book


def _member(sheet: Sheet) -> None:
    sheet.heading("Column and materials")
    sheet.basis("TS500")
    sheet.input("f_c", "Concrete of the footing", "C30", q.STRESS, symbol=symbol("fc"), suggest=CONCRETES)
    sheet.input("fcc", "Concrete of the column", None, q.STRESS, suggest=CONCRETES, clause="Blank: the same")
    sheet.input("fy", "Steel", "S420", q.STRESS, symbol=symbol("fy"), suggest=_soil.STEELS)
    sheet.input("cover", "Clear cover", 75, q.SIZE, positive=True, clause=cited("cover"))
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    _soil.exposure(sheet, "exposure", "Exposure, for the cover", "soil")
    cmin_dur(sheet)
    hint = "A wall makes a strip footing, which runs along y. Its loads are those on a metre, or a foot."
    sheet.choice("shape", "Column, or wall", "rectangular", ("rectangular", "round", "wall"), hint=hint)
    sheet.input("c_1", "Side along x, diameter, or thickness of the wall", 500, q.SIZE, positive=True)
    unused = '=IF(shape="rectangular","","Not used")'
    sheet.input("c_2", "Side along y", 400, q.SIZE, positive=True, optional=True, clause=unused)
    sheet.require('OR(shape<>"rectangular",SUM(c_2)>0)', "A rectangular column needs its side along y.")
    sheet.choice("material", "The wall is of", "concrete", ("concrete", "masonry"), clause='=IF(wall,"","Not used")')
    for axis in "xy":
        sheet.input(f"e{axis}", f"Column's offset from the centre, along {axis}", None, q.LENGTH, low=None)


def _loads(sheet: Sheet) -> None:
    sheet.heading("Loads at the top of the footing, without its own weight")
    hint = "D, L, W, E, Lr and S are unfactored, and are combined by the code. Service and factored loads are not."
    columns = [Input("kinds", "Load", q.TEXT, ["D", "L", "W"], options=(*CHARACTERISTIC, *COMBINED), hint=hint)]
    values = ([900, 500, 60], [10, 5, 0], [35, 20, 180], [0, 0, 60], [0, 0, 0])
    columns += [
        Input(name, name, q.MOMENT if name[0] == "M" else q.FORCE, own, low=None, optional=name != "N", span=2)
        for name, own in zip(_FORCES, values, strict=True)
    ]
    sheet.table("loads", CASES, columns)
    book = sheet.book
    for name in _FORCES:
        rows = ((book.names[key].at(row, 0).ref for key in ("kinds", name)) for row in range(CASES))
        cells = [Formula(f'IF({kind}="","",IF({own}="",0,{own}))') for kind, own in rows]
        book.define(f"all_{name}", book.workings.column(f"{name}, with 0 for a blank", cells))
    sheet.note(
        "N is compression. Mx presses the +y side down, and My the +x side. Rows of W or of E act one at a time."
    )
    hint = "ACI 318 takes W at strength level unless you say service, as UBC-97 wind is."
    sheet.input(
        "wind", "Level of W", None, q.TEXT, suggest=("strength", "service"), clause="Blank: the code's", hint=hint
    )
    hint = "A homes, B offices, C assembly, D shops, E storage, F cars, G lorries, H roofs."
    clause = _soil.eurocode("Blank: B")
    sheet.input("category", "Category of L, for ψ", None, q.TEXT, suggest=CATEGORIES, clause=clause, hint=hint)


def _ground(sheet: Sheet) -> None:
    sheet.heading("Soil, from the site's report")
    _soil.allowable(sheet, 250)
    sheet.input("gamma", "Unit weight", 18, q.UNIT_WEIGHT, symbol="γ", positive=True, optional=True)
    sheet.input("depth", "From the ground to the underside", 1.5, q.LENGTH, symbol="D", positive=True, optional=True)
    _soil.water(sheet, "Depth of the water table")
    _soil.friction(sheet, 0.45, optional=True)
    _soil.strength(sheet, "phi", 32)
    sheet.book.value("phi_e", 'IF(eurocode=1,IF(phi="","",phi),"")')
    _soil.safety_factors(sheet)


def _given(sheet: Sheet) -> None:
    sheet.page_break()
    sheet.heading("Sizes and bars: what is left blank is designed")
    sheet.input("B", "Side along x", None, q.LENGTH, positive=True)
    sheet.input(
        "L_",
        "Side along y",
        None,
        q.LENGTH,
        symbol="L",
        positive=True,
        clause='=IF(wall,"Leave blank under a wall","")',
    )
    sheet.input("h", "Thickness", None, q.SIZE, positive=True)
    for name, text in (("bars_x", "Bottom bars along x"), ("bars_y", "Bottom bars along y"), ("top", "Top bars")):
        sheet.input(name, text, None, q.TEXT, symbol="", text=True, hint=_soil.SPACED)
    sheet.input("ends", "Ends of the bars", None, q.TEXT, suggest=("straight", "hooked"))
    hint = "Such as 8Ø20 or 8#6. Give the column's bars to have their anchorage checked."
    sheet.input("dowels", "Dowels", None, q.TEXT, text=True, clause="Blank: the least for N", hint=hint)


def _results(sheet: Sheet, checks: Checklist) -> None:
    sheet.heading("Result")
    design = sheet.book.array("Design", _CALL("FOOT_DESIGN", "B,L_,h,bars_x,bars_y", "top,ends,dowels"), 1, 9)
    lines = (
        ("B_used", "Side along x", q.LENGTH, "B"),
        ("L_used", "Side along y", q.LENGTH, "L"),
        ("h_used", "Thickness", q.SIZE, "h"),
        ("x_used", "Bottom bars along x", q.TEXT, ""),
        ("y_used", "Bottom bars along y", q.TEXT, ""),
        ("top_used", "Top bars, both ways", q.TEXT, ""),
        ("ends_used", "Ends of the bars", q.TEXT, ""),
        ("dowels_used", "Dowels", q.TEXT, ""),
    )
    for column, (name, text, quantity, letter) in enumerate(lines, 1):
        sheet.result(name, text, design.copied(1, column), quantity, symbol=letter, main=column <= 5)
    sheet.result("ratio", "Greatest demand over capacity", f"RC_UTILISATION({CHECKS})", digits=2, main=True)
    checks.status("soil", "Soil pressure*", "Bearing resistance*")
    checks.status("stability", "Sliding*", "Overturning*", "Resultant*")
    checks.status("slab", "Bending*", "Shear*", "Punching*")

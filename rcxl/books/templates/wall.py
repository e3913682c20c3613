"""A structural wall under up to 8 load cases: bending both ways, shear, slenderness and, by TBDY, its end zones."""

from dataclasses import replace

from rcxl.books.kit import (
    Calc,
    Chart,
    Checklist,
    Draft,
    Example,
    Input,
    Margins,
    Series,
    Sheet,
    Template,
    label,
    provided,
    style,
)
from rcxl.books.kit.marks import Mark, Spot, dimension, only, size_text
from rcxl.books.outcome import CHECKS
from rcxl.books.templates._shared.inputs import MOST_COVER, cmin_dur
from rcxl.books.templates._shared.section_views import interaction, materials
from rcxl.codes import rules
from rcxl.codes.exposure import CLASSES, SURROUNDINGS
from rcxl.core import quantities as q

_CASES, _MOST_DRAWN = 8, 240
_WALL = (
    "axial,moments,shears,lw,t,cover,f_c,fy,basis,{},Hw,lu,k_,moments_out,shears_out,curtains,exposure,cmin_dur,,,"
    "level,M_base,V_base,Ndm,D,beta_v,coupled,Mr_base,beams,{}"
).format
_TYPED = "vertical,horizontal,end_bars,end_length,ties", "crossties"
_USED = "v_bars,h_bars,e_bars,e_length,e_ties", "w_ties"
_RED, _GREEN = style.SERIES[1:3]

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
    book = Template("Structural wall", verdict_lines=4)
    inputs, results = book.sheet("Wall", columns=14), book.sheet("Design", columns=14)
    book.value("seismic", f"{provided(rules.seismic_walls, lambda *_: 1)}=1")
    book.value("level", 'IF(N(z_)=0,"base",z_)')
    book.value("beams", 'IF(M_beams="","",IF(M_beams=0,"none",M_beams))')
    design = book.array("Design", f"WALL_DESIGN({_WALL(*_TYPED)})", 1, 7)
    checks = Checklist(book, f"WALL_CHECK({_WALL(*_USED)})", rows=48)
    _wall(inputs)
    _loads(inputs)
    _steel(inputs)
    _earthquake(inputs)
    inputs.one_page = True
    results.heading("Bars")
    for column, (name, words, quantity) in enumerate(
        (
            ("v_bars", "Vertical bars of the web, each curtain", q.TEXT),
            ("h_bars", "Horizontal bars, each curtain", q.TEXT),
            ("e_bars", "Bars at each end", q.TEXT),
            ("e_length", "Length of each end zone", q.SIZE),
            ("e_ties", "Ties of each end zone", q.TEXT),
            ("w_ties", "Crossties in each m² of the web", q.TEXT),
        ),
        1,
    ):
        results.result(name, words, design.copied(1, column), quantity, main=True)
    results.result("ratio", "Greatest demand over capacity", f"RC_UTILISATION({CHECKS})", digits=2, main=True)
    book.value("section", "WALL_SECTION(lw,t,cover,v_bars,h_bars,basis,e_bars,e_length,e_ties,curtains)")
    results.charts(_plan(book), rows=11)
    results.heading("Strength in the plane")
    results.note("The cases are as typed. A seismic code may raise their moments: the checks and the report show that.")
    loads = Series("Load cases", "sizes", "axial", line=False, marker="diamond", colour=_RED)
    diagram = interaction(book, "section", loads, fc="f_c")
    # Its last mark is the axial limit of a column.
    results.charts(replace(diagram, marks=diagram.marks[:-1]), rows=24)
    results.one_page = True
    checks.show("Structural wall: checks")
    return book


def _wall(sheet: Sheet) -> None:
    sheet.heading("Wall")
    sheet.basis("TS500")
    materials(sheet, "f_c")
    sheet.input("lw", "Length in plan", 4200, q.SIZE, positive=True)
    sheet.input("t", "Thickness", 250, q.SIZE, positive=True)
    sheet.input("cover", "Clear cover to the horizontal bars", 25, q.SIZE, positive=True)
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    sheet.choice("exposure", "Exposure, for the cover", "interior", (*SURROUNDINGS, *CLASSES), clause="Classes: EC2")
    cmin_dur(sheet)
    sheet.input("Hw", "Height of the whole wall", 18, q.LENGTH, positive=True)
    sheet.input("lu", "Height of the storey", 3, q.LENGTH, positive=True)
    sheet.input("k_", "Effective length factor, out of the plane", 1, symbol="k", positive=True)


def _loads(sheet: Sheet) -> None:
    sheet.heading("Design loads, on the whole length")
    across = "Out of the wall's plane; 0 if there is none."
    sheet.table(
        "cases",
        _CASES,
        [
            Input("names", "Case", q.TEXT, ["Gravity", "Lateral", "Lateral, light"], optional=True, span=2),
            Input("axial", "N", q.FORCE, [3600, 2700, 1600], low=None, hint="Compression is positive."),
            Input("moments", "M", q.MOMENT, [800, 7200, 6800], low=None, hint="In the wall's plane."),
            Input("shears", "V", q.FORCE, [110, 750, 720], low=None, hint="In the wall's plane."),
            Input("moments_out", "M out", q.MOMENT, [40, 25, 15], low=None, hint=across),
            Input("shears_out", "V out", q.FORCE, [25, 15, 10], low=None, hint=across),
            Calc("sizes", "|M|", "ABS([moments])", q.MOMENT),
        ],
        numbered="",
    )


def _steel(sheet: Sheet) -> None:
    sheet.heading("Bars: a blank is designed")
    sheet.choice("curtains", "Curtains of bars", 2, (2, 1))
    hint = "Size and spacing in one curtain, such as Ø12/200 or #4@12."
    sheet.input("vertical", "Vertical bars of the web", None, q.TEXT, text=True, hint=hint)
    sheet.input("horizontal", "Horizontal bars", None, q.TEXT, text=True, hint=hint)
    sheet.input("end_bars", "Bars at each end", None, q.TEXT, text=True, hint="In two rows, such as 8Ø16; or none.")
    sheet.input("end_length", "Length of each end zone", None, q.SIZE, positive=True)
    hint = "Legs across the wall, size and spacing, such as 4L-Ø10/80."
    sheet.input("ties", "Ties of each end zone", None, q.TEXT, text=True, clause=_seismic(), hint=hint)
    hint = "Number and size, such as 10Ø10."
    sheet.input("crossties", "Crossties in each m² of the web", None, q.TEXT, text=True, clause=_seismic(), hint=hint)


def _seismic(remark: str = "") -> str:
    return f'=IF(seismic,"{remark}","Not used")'


def _earthquake(sheet: Sheet) -> None:
    sheet.heading("Under a seismic code: give the loads as analysed")
    sheet.input("z_", "Height of the storey's foot above the base", 0, q.LENGTH, symbol="z", clause=_seismic())
    above = _seismic("Above the base")
    sheet.input("M_base", "Largest moment at the base", None, q.MOMENT, positive=True, clause=above)
    sheet.input("V_base", "Largest shear at the base", None, q.FORCE, positive=True, clause=above)
    sheet.input("Mr_base", "Largest moment resistance at the base", None, q.MOMENT, positive=True, clause=above)
    hint = "The sum for the beams in the wall's plane, at the stronger of its two floors; 0 if there are none."
    sheet.input("M_beams", "Moment resistance of a floor's beams", None, q.MOMENT, clause=_seismic(), hint=hint)
    sheet.input(
        "Ndm", "Largest compression under G + Q + E", None, q.FORCE, positive=True, clause=_seismic("Blank: largest N")
    )
    sheet.input("D", "Overstrength factor", 2.5, low=1, high=3, clause=_seismic())
    hint = "1 only where walls take all the earthquake."
    sheet.choice("beta_v", "Dynamic factor on the shear", 1.5, (1.5, 1), symbol="βv", clause=_seismic(), hint=hint)
    sheet.choice("coupled", "Coupled to another wall", "no", ("no", "yes"), clause=_seismic())


def _plan(book: Draft) -> Chart:
    """The section lies along y, and is drawn along the page."""
    steel = book.sketch("Bars", "SEC_BARS(section,basis)", _MOST_DRAWN, 3)

    def box(left: str, right: str, half: str, colour: str, width: float, exists: str = "TRUE") -> Series:
        x1, x2, y = (book.value("", f'IFERROR(IF({exists},{text},""),"")') for text in (left, right, half))
        return Series("", [x1, x2, x2, x1, x1], [f"-{y}", f"-{y}", y, y, f"-{y}"], colour=colour, width=width)

    zoned, tied, inside = "N(e_length)>0", 'AND(N(e_length)>0,e_ties<>"none")', "t/2-cover"
    series = [
        box("-lw/2", "lw/2", "t/2", style.NAVY, 1.75),
        box("cover-lw/2", "lw/2-cover", f"IF(curtains=2,{inside},0)", style.GREY, 0.75),
        box("cover-lw/2", "e_length-cover-lw/2", inside, _GREEN, 1.25, tied),
        box("lw/2-cover", "lw/2+cover-e_length", inside, _GREEN, 1.25, tied),
        Series("", steel.plotted(2), steel.plotted(1), line=False, size=4, colour=_RED),
    ]
    part = f'IF(ISNUMBER({steel.area.at(_MOST_DRAWN + 1, 0).ref}),"; not all drawn","")'
    marks = [
        dimension(size_text("lw"), "-lw/2", "lw/2", "below", 28),
        dimension(size_text("t"), "-t/2", "t/2", "left"),
        dimension(only(zoned, size_text("e_length")), "-lw/2", "e_length-lw/2", "below", 10),
        dimension(only(zoned, size_text("e_length")), "lw/2-e_length", "lw/2", "below", 10),
        Mark(only("TRUE", f'"vertical "&v_bars&", horizontal "&h_bars&{part}'), [Spot(0, "t/2")], "above", colour=_RED),
        Mark(only(zoned, "e_bars"), [Spot("(e_length-lw)/2", "t/2")], "above", colour=_RED),
        Mark(only(tied, "e_ties"), [Spot("(lw-e_length)/2", "t/2")], "above", colour=_GREEN),
    ]
    return Chart(
        label("Plan", q.SIZE), "", "", series, equal=True, legend=False, marks=marks, margins=Margins(44, 20, 22, 46)
    )

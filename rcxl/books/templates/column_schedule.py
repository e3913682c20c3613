"""A schedule of columns under biaxial load: checks the bars that are given and chooses those that are blank."""

from rcxl.books.kit import Calc, Column, Example, Input, Template, symbol
from rcxl.books.templates import _schedules
from rcxl.books.templates._schedules import ratio_of, row_of
from rcxl.books.templates._shared.inputs import MOST_COVER, cmin_dur, exposure, or_none
from rcxl.core import quantities as q
from rcxl.members.column.model import SUSTAINED

_LOADS, _SIZES, _MATERIALS = (
    f"{row_of('N', 'Mx')},N({row_of('My')})",
    row_of("b", "h", "dc"),
    f"{row_of('fc', 'fy')},basis",
)
_MEMBER = (
    f'{or_none(row_of("Vy"))},{or_none(row_of("Vx"))},{row_of("ln")},k,"","","",{or_none("Rm")},"","","","",exposure'
)
#: The arguments from T on, with a place for s_middle.
_LATER = f'"","","","","","","",{{}},creep,cmin_dur,{row_of("Ndm")}'.format
_ALL_ALONG = _LATER('""')
_DESIGN = f'COL_DESIGN({_LOADS},{_SIZES},{_MATERIALS},{row_of("bars")},"","",{row_of("ties")},{_MEMBER},{_ALL_ALONG})'
_GIVEN = f"{_LOADS},{row_of('shape')},{_MATERIALS},{row_of('links')},{_MEMBER},{_LATER(row_of('middle'))}"
_CHECK = f"COL_CHECK({_GIVEN})"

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


def build() -> Template:
    book = Template("Column schedule", verdict_lines=4)
    sheet = book.sheet("Schedule", landscape=True, columns=22)
    sheet.heading("Basis and result")
    sheet.basis("TS500")
    sheet.input("k", "Effective length factor, in a braced storey", 1, low=0.5, high=1)
    sheet.input("Rm", "Sustained share of the axial load", SUSTAINED, high=1, symbol=symbol("sustained"))
    hint = "φ(∞,t0), which is multiplied by the sustained share. Blank: φef is 2.14, as A = 0.7."
    sheet.input("creep", "Creep coefficient", None, symbol="φ", low=0.01, high=8, clause="Eurocode 2", hint=hint)
    exposure(sheet)
    cmin_dur(sheet)
    _schedules.summary(sheet)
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
    used = [Calc("", "Bars used", row_of("steel"), q.TEXT), Calc("", "Ties used", row_of("links"), q.TEXT, span=2)]
    columns = [*_schedules.examples(inputs, _MEMBERS), *used, *_schedules.verdicts(2)]
    sheet.table("members", _schedules.ROWS, columns, numbered="", gaps=True)
    _schedules.on_one_page(sheet, "members")
    sheet.plausible("dc", q.SIZE, MOST_COVER, "A column's dc")
    sheet.unchecked("My where it is blank", "COUNT(My)<COUNT(Mx)")
    note = (
        "Mdx and Mdy include the minimum eccentricity and slenderness, under a constant moment. Ties may stand at the "
        "wider spacing in the middle, where there is one. Columns without a unit are ratios."
    )
    _schedules.working(book, _steps(), _CHECK, note)
    return book


def _steps() -> list[Column]:
    b, h, dc = map(row_of, ("b", "h", "dc"))
    shape = f'IF({b}="round",SEC_CIRCLE({h},[steel],{dc}),SEC_RECT({b},{h},[steel],{dc}))'
    return [
        Calc("steel", "Bars", f"INDEX({_DESIGN},2,1)", q.TEXT),
        Calc("links", "Ties", f"INDEX({_DESIGN},2,2)", q.TEXT, span=2),
        Calc("middle", "In the middle", f'IFERROR(INDEX({_DESIGN},2,4),"")', q.SIZE),
        Calc("shape", "Section", shape, q.TEXT, span=4),
        Calc("Ag", "Ag", "SEC_AREA([shape],basis)", q.AREA),
        Calc("Ast", "Ast", 'SEC_AREA([shape],basis,"steel")', q.AREA),
        Calc("rho", "ρ", "100*[Ast]/[Ag]", q.PERCENT),
        Calc("Nmax", "Nmax", f"COL_NMAX([Ag],[Ast],{_MATERIALS})", q.FORCE),
        Calc("Mdx", "Mdx", f"INDEX(COL_MOMENTS({_GIVEN}),2,3)", q.MOMENT),
        Calc("Mdy", "Mdy", f"INDEX(COL_MOMENTS({_GIVEN}),2,4)", q.MOMENT),
        ratio_of(_CHECK, "strength", "N with M", "Axial force and bending"),
        ratio_of(_CHECK, "axial", "Axial limit", "Axial limit"),
        ratio_of(_CHECK, "shear", "Shear", "Shear"),
        ratio_of(_CHECK, "least", "Least steel", "Minimum steel"),
        ratio_of(_CHECK, "most", "Most steel", "Maximum steel"),
    ]

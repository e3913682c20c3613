"""Punching of a flat slab at an interior, edge or corner column, with a drop panel, a capital, stirrups or studs."""

from rcxl.books.kit import Array, Calc, Checklist, Example, Sheet, Taken, Template, factor, symbol
from rcxl.books.outcome import CHECKS
from rcxl.books.templates._punching_views import plan, section
from rcxl.books.templates._shared.inputs import CONCRETES, or_none
from rcxl.core import quantities as q
from rcxl.members.punching.perimeters import POSITIONS

#: The inputs as the functions take them.
_GIVEN = {
    "load": "N-SUM(N_above)",
    "side_2": 'IF(shape="round","round",c_2)',
    "moment_1": or_none("M_1"),
    "moment_2": or_none("M_2"),
    "steel_kind": 'IF(has_steel,reinforcement,"")',
    "panel_1": "IF(has_drop,drop_1,0)",
    "panel_2": 'IF(drop="round","round",IF(has_drop,drop_2,0))',
    "panel_depth": "IF(has_drop,drop_depth,0)",
    "head_1": "IF(has_capital,cap_1,0)",
    "head_2": 'IF(AND(has_capital,shape<>"round"),cap_2,0)',
    "head_depth": "IF(has_capital,cap_depth,0)",
    "pivot": 'IF(about="column centre","column","perimeter")',
}
_GRADES = ("S420", "S500", "B500B", "Grade 60")
_SLAB = "c_1,side_2,d,fc,basis,position"
_THICKENINGS = 'panel_1,panel_2,panel_depth,head_1,head_2,head_depth,pivot,"principal",rho,beta'
_TABLE = f"PUNCH_TABLE(load,p,{_SLAB},M_1,M_2,{_THICKENINGS})"
_CONNECTION = f"load,{_SLAB},moment_1,moment_2,h,{{}},fyw,steel_kind,p,{_THICKENINGS},fy".format

EXAMPLE = Example(
    us={
        "fc": 4000,
        "fyw": "Grade 60",
        "h": 10,
        "d": 8.5,
        "c_1": 20,
        "c_2": 16,
        "drop_1": 84,
        "drop_2": 72,
        "drop_depth": 4,
        "cap_1": 32,
        "cap_depth": 10,
        "N": 760,
        "N_above": 570,
        "p": 300,
        "M_1": 60,
        "M_2": 20,
    },
    by_code={"EC2": {"rho": 0.012, "fyw": "B500B"}, "EC2 US": {"rho": 0.012}},
    loads=("N", "N_above", "p", "M_1", "M_2"),
)


def build() -> Template:
    book = Template("Punching at a column")
    sheet = book.sheet("Punching", columns=14)
    book.value("has_drop", 'drop<>"none"')
    book.value("has_capital", 'capital="yes"')
    book.value("free_1", 'position<>"interior"')
    book.value("free_2", 'position="corner"')
    for name, formula in _GIVEN.items():
        book.value(name, formula)
    table = book.array("Critical sections", _TABLE, 3, 9)
    # The perimeters' distance from the face, over d. A long column may count as shorter than it is.
    beyond = f'({table.cell(1, 3)}-c_1)/IF(free_1,1,2),({table.cell(1, 4)}-IF(shape="round",c_1,c_2))/IF(free_2,1,2)'
    book.value("reach", f"IFERROR(ROUND(MAX({beyond})/{table.cell(1, 2)},3),0.5)")
    _geometry(sheet)
    _loads(sheet)
    checks = Checklist(book, f"PUNCH_CHECK({_CONNECTION('steel_used,lines_used')})")
    _steel(sheet)
    _results(sheet, table, checks)
    _sections(sheet, table)
    sheet.charts(plan(book, table), section(book, table), rows=27, spans=(8, 6))
    checks.show("Punching at a column: checks")
    return book


def _steel(sheet: Sheet) -> None:
    sheet.heading("Punching steel")
    sheet.choice(
        "reinforcement", "Kind", "none", ("none", "stirrups", "studs"), clause="Without a drop panel or capital"
    )
    sheet.book.value("has_steel", 'reinforcement<>"none"')
    sheet.input("fyw", "Steel", "S420", q.STRESS, symbol=symbol("fyw"), suggest=_GRADES)
    hint = "Legs in one line round the column, their size and the spacing of the lines, such as 16L-Ø10/100."
    sheet.input("steel", "Legs, size and spacing", None, q.TEXT, text=True, clause="Blank: designed", hint=hint)
    sheet.input("lines", "Number of lines", None, low=1, integer=True, clause="With typed steel")
    sheet.require('OR(has_steel,steel&lines="")', "Punching steel is typed while its kind is none.")
    sheet.require(
        "NOT(AND(has_steel,OR(has_drop,has_capital)))", "Punching steel goes without a drop panel or capital."
    )


def _results(sheet: Sheet, table: Array, checks: Checklist) -> None:
    sheet.page_break()
    sheet.heading("Result")
    design = f"PUNCH_DESIGN({_CONNECTION('steel,lines')})"
    sheet.result("steel_used", "Punching steel", f'IF(has_steel,INDEX({design},2,1),"none")', q.TEXT, main=True)
    sheet.result("lines_used", "Lines of it", f"IF(has_steel,INDEX({design},2,2),0)", digits=0)
    sheet.result("ratio", "Greatest demand over capacity", f"RC_UTILISATION({CHECKS})", digits=2, main=True)
    worst = f"LOWER(INDEX(outside,MATCH(MAX(ratios),{table.column(9)},0)))"
    sheet.result("governs", "Most stressed section: outside the", worst, q.TEXT, main=True)
    checks.status("at_column", "Punching", "Punching, at the column*")
    checks.status("at_capital", "Punching outside the capital", "Punching, at the capital*")
    checks.status("at_drop", "Punching outside the drop panel", "Punching, at the drop*")


def _sections(sheet: Sheet, table: Array) -> None:
    sheet.heading("Critical sections, without punching steel")
    first, second = (f"[sides_{k}]-reach*[depths]*IF(free_{k},1,2)" for k in (1, 2))
    loaded = f'{first},IF(IF([#]=3,drop,shape)="round","round",{second}),[depths]'
    most = f'PUNCH_VMAX({loaded},h+[depths]-d,fc,basis,position,"stirrups",N(rho)*d/[depths])'
    # The perimeter round a compact head is shorter than that of a column of its size.
    with_steel = f'IF([depths]="","",{most}*[perimeters]/PUNCH_PERIMETER({loaded},basis,position))'
    strength = f"[resistances]*{factor(q.FORCE)}/([perimeters]*[depths]*{factor(q.SIZE)}^2*{factor(q.STRESS)})"
    places = (3, 1, 2)
    sheet.table(
        "sections",
        3,
        [
            Taken("outside", "Outside the", table, 1, q.TEXT, span=2),
            Taken("depths", "d", table, 2, q.SIZE),
            Taken("sides_1", "b1", table, 3, q.SIZE),
            Taken("sides_2", "b2", table, 4, q.SIZE),
            Taken("perimeters", symbol("perimeter"), table, 5, q.SIZE),
            Taken("shears", symbol("V,punching"), table, 6, q.FORCE),
            Taken("gammas", "γ", table, 7),
            Taken("resistances", symbol("punching resistance"), table, 8, q.FORCE),
            Calc(
                "stresses",
                symbol("punching stress"),
                f'IF([depths]="","",IF([gammas]>0,[shears]/[gammas]/[resistances],[ratios])*{strength})',
                q.STRESS,
                digits=places,
            ),
            Calc("strengths", symbol("punching strength"), f'IF([depths]="","",{strength})', q.STRESS, digits=places),
            Taken("ratios", "Ratio", table, 9, digits=2),
            Calc("with_steel", "Most with stirrups", with_steel, q.FORCE, span=2),
        ],
        numbered="",
    )
    sheet.note(
        "γ is mean over greatest shear stress. The last column, times γ, is the most that punching steel could give."
    )
    sheet.note('=IF(reach>1,"γ is 1/β. The ratio is the greater of those on the perimeter and at the face.","")')


def _geometry(sheet: Sheet) -> None:
    sheet.heading("Slab and column")
    sheet.basis("TS500")
    sheet.input("fc", "Concrete", "C30", q.STRESS, symbol=symbol("fc"), suggest=CONCRETES)
    sheet.input("h", "Slab thickness", 250, q.SIZE, positive=True)
    sheet.input("d", "Mean effective depth", 215, q.SIZE, positive=True)
    sheet.require("d<h", "The effective depth d must be less than the slab's thickness h.")
    hint = "A fraction, on the slab's d. Eurocode 2: √(ρy ρz) over the column and 3 d each side. ACI: the lesser way."
    clause = "Eurocode 2, ACI 318-19"
    sheet.input("rho", "Ratio of the top steel over the column", None, symbol="ρl", high=0.08, clause=clause, hint=hint)
    sheet.input("fy", "Its grade", None, q.STRESS, symbol=symbol("fy"), suggest=_GRADES, clause="ACI 318-19")
    sheet.choice("position", "Position", "interior", POSITIONS, clause="Flush with a free edge")
    sheet.choice("shape", "Shape of the column and its capital", "rectangular", ("rectangular", "round"))
    sheet.input("c_1", "Side (across a free edge) or diameter", 500, q.SIZE, positive=True)
    _size(sheet, "c_2", "Other side", 400, 'shape="round"')
    sheet.require('OR(shape="round",SUM(c_2)>0)', "A rectangular column needs its other side, c2.")
    sheet.plausible('c_1,IF(shape="round",0,N(c_2))', q.SIZE, 4000, "A side of the column")

    sheet.heading("Drop panel and capital")
    hint = "The whole size in plan. At a free edge, measure from that edge."
    sheet.choice("drop", "Drop panel", "rectangular", ("none", "rectangular", "round"))
    _size(sheet, "drop_1", "Size along c1, or diameter", 2000, "NOT(has_drop)", hint)
    _size(sheet, "drop_2", "Size along c2 (blank: square)", 1800, 'drop<>"rectangular"', hint)
    _size(sheet, "drop_depth", "Depth below the slab", 80, "NOT(has_drop)")
    sheet.require("OR(NOT(has_drop),SUM(drop_1)*SUM(drop_depth)>0)", "The drop panel needs its size and its depth.")
    sheet.choice("capital", "Capital", "yes", ("no", "yes"), clause="Counts within 45° (Eurocode 2: 1 in 2)")
    _size(sheet, "cap_1", "Size of its top along c1, or diameter", 800, "NOT(has_capital)", hint)
    _size(sheet, "cap_2", "Size along c2 (blank: same projection)", None, 'OR(NOT(has_capital),shape="round")', hint)
    _size(sheet, "cap_depth", "Depth below the drop panel or slab", 250, "NOT(has_capital)")
    sheet.require("OR(NOT(has_capital),SUM(cap_1)*SUM(cap_depth)>0)", "The capital needs its size and its depth.")


def _size(sheet: Sheet, name: str, text: str, default: float | None, unused: str, hint: str = "") -> None:
    """A size that the drop-downs can put out of use."""
    remark = f'=IF({unused},"Not used","")'
    sheet.input(name, text, default, q.SIZE, positive=True, optional=True, clause=remark, hint=hint)


def _loads(sheet: Sheet) -> None:
    sheet.heading("Design loads")
    sheet.input("N", "Axial load in the column below", 3840, q.FORCE, positive=True)
    sheet.input("N_above", "Axial load in the column above", 2880, q.FORCE, symbol="Na", optional=True)
    sheet.require("N>SUM(N_above)", "The column below must carry more than the column above.")
    sheet.input("p", "Load on the slab", 15, q.AREA_LOAD)
    hint = "The whole unbalanced moment. Positive loads the inner face of an edge or corner column, as gravity does."
    sheet.input("M_1", "Unbalanced moment along c1", 80, q.MOMENT, low=None, hint=hint)
    sheet.input("M_2", "Unbalanced moment along c2", 30, q.MOMENT, low=None, hint=hint)
    hint = "A frame analysis gives moments about the column's centre. The two differ only at edges and corners."
    hint += " Eurocode 2 always takes them about the column's centre."
    sheet.choice(
        "about", "The moments are about the", "column centre", ("column centre", "perimeter centroid"), hint=hint
    )
    sheet.require(
        'OR(reach<1,position="interior",about="column centre")',
        "Eurocode 2 takes the moments about the column's centre: give those, and choose it.",
    )
    hint = 'Blank: from the moments. Or a number, or "simple" for 1.15, 1.4 at an edge and 1.5 at a corner.'
    sheet.input(
        "beta", "Least factor for moment", None, symbol="β", suggest=("simple",), clause="Eurocode 2", hint=hint
    )

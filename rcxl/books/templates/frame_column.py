"""A column of a braced or sway storey: stability, slenderness, magnified moment and the check of its bars."""

import numpy as np

from rcxl.books.kit import (
    Array,
    Calc,
    Checklist,
    Draft,
    Example,
    Formula,
    Input,
    Series,
    Sheet,
    Taken,
    Template,
    cited,
    factor,
    provided,
    style,
    symbol,
)
from rcxl.books.templates._column_slenderness import SWAY, design_moments, governing, storey_buckling
from rcxl.books.templates._shared import section_views as views
from rcxl.books.templates._shared.inputs import MOST_COVER, cmin_dur, exposure, or_none
from rcxl.codes import rules
from rcxl.core import quantities as q

KINDS = 6
COMBINATIONS = 16
_N, _SUM_N, _M = symbol("N"), symbol("ΣN"), symbol("M,magnified")
_BY_INDEX, _BY_SUMS = "stability index", "buckling loads"
#: The arguments of COL_CHECK and COL_DESIGN: the combinations, and those that follow the ties.
_LOADS = "loads,tops,0"
_MEMBER = (
    'in_V,"",clear,k_used,frame,in_feet,"",in_Rm,ln_across,k_across,frame_y,"",exposure,"",storey_magnifiers,1,'
    'in_Ms,in_Ms1,in_Rs,k_braced,{},creep,cmin_dur,Ndm,Ve,"",splices'
).format
#: The hidden columns that those arguments are, and what each copies. Array formulas need short names.
_GIVEN = {
    "in_V": "column_shears",
    "in_feet": "feet",
    "in_Rm": "axial_shares",
    "in_Ms": "swaying_top",
    "in_Ms1": "swaying_foot",
    "in_Rs": "shares",
}
_QUAKE = 'lateral="earthquake"'

EXAMPLE = Example(
    us={
        "fc": 4000,
        "fy": "Grade 60",
        "lc": 13,
        "span": 20,
        "bw": 14,
        "hb": 22,
        "drift": 0.3,
        "drift_shear": 45,
        "Vg": 12,
        "Vq": 18,
        "widths": [18, 18],
        "depths": [18, 18],
        "bars": "8#8",
        "dc": 2.5,
        "Ng": [110, 180],
        "Mg_top": [60, 0],
        "Mg_foot": [-60, 0],
        "Nq": [60, 110],
        "Mq_top": [45, 8],
        "Mq_foot": [-45, -8],
    },
    metric={"widths": [450, 450], "depths": [450, 450], "bars": "8Ø25", "dc": 65},
    by_code={
        "UK": {"cmin_dur": 15},
        "UK US": {"cmin_dur": 0.6},
        "TBDY2018": {"widths": [500, 500], "depths": [500, 500], "bars": "12Ø20", "dc": 45},
    },
    loads=("Vg", "Vq", "Ng", "Nq", "Mg_top", "Mg_foot", "Mq_top", "Mq_foot"),
)


def build() -> Template:
    book = Template("Frame column", verdict_lines=5)
    book.value("by_curvature", provided(rules.slenderness, lambda code, _: int(code.BY_CURVATURE)))
    book.value("ductile", provided(rules.seismic_columns, lambda *_: 1))
    storey = book.sheet("Storey", "Frame column: the storey and its loads")
    _storey(storey)
    _columns(storey)
    _choice(storey)
    slender = book.sheet("Slenderness", "Frame column: sway and slenderness")
    slender.one_page = True
    _stability(slender)
    governing(slender)
    _combinations(slender)
    design = book.sheet("Bars", "Frame column: the bars")
    _section(design)
    checks = Checklist(book, f"COL_CHECK({_LOADS},section,fc,fy,basis,ties,{_MEMBER('in_s')})", rows=52)
    _steel(design, checks)
    _pictures(design)
    checks.show("Frame column: checks")
    design.unchecked("moments out of the frame's plane")
    design.unchecked("the clear length out of the plane, for capacity shear", 'AND(ductile,ln_y="")')
    design.unchecked("earthquake load", f"AND(ductile,NOT({_QUAKE}))")
    return book


def _storey(sheet: Sheet) -> None:
    sheet.heading("Design basis")
    sheet.basis("TS500", more='IF(AND(ductile,sds<>""),"sds="&sds,"")')
    views.materials(sheet)
    hint = "φ(∞,t0). It is multiplied by the quasi-permanent share of the load. Blank: φef is 2.14, as A = 0.7."
    sheet.input("creep", "Creep coefficient", None, symbol="φ", low=0.01, high=8, clause="Eurocode 2", hint=hint)
    hint = "For ψ: A homes, B offices, C assembly, D shops, E storage, F cars, G lorries, H roofs."
    sheet.choice("category", "Use of the floors", "B", tuple("ABCDEFGH"), clause="Eurocode 2", hint=hint)
    sheet.input(
        "sds", "Design acceleration at short periods", None, "g", symbol="SDS", low=0.01, high=4, clause="TBDY 2018"
    )
    sheet.require(f'OR(NOT(ductile),NOT({_QUAKE}),sds<>"")', "TBDY 2018's combinations need SDS: give it in section 1.")

    sheet.heading("Storey")
    sheet.input("lc", "Storey height, between joint centres", 4, q.LENGTH, positive=True)
    sheet.input("span", "Beam span, between joint centres", 6, q.LENGTH, symbol="lb", positive=True)
    sheet.input("bw", "Beam width", 300, q.SIZE, positive=True)
    sheet.input("hb", "Beam depth", 500, q.SIZE, positive=True)
    hint = "A column above or below is taken to match this one. Otherwise type your own joint ratios in section 3."
    sheet.choice("head", "At the top, the columns", "continue", ("continue", "stop"), hint=hint)
    sheet.choice("foot", "At the foot, the columns", "continue", ("continue", "are fixed", "are pinned"), hint=hint)
    hint = "From a first-order analysis with the code's cracked stiffness, under the storey shear on the next line."
    sheet.input("drift", "First-order drift of the storey", 8.2, q.SIZE, symbol="Δ", positive=True, hint=hint)
    sheet.input("drift_shear", "Storey shear that causes this drift", 203.2, q.FORCE, symbol="V", positive=True)
    hint = "The wind is service-level, as UBC-97's is, unless you choose strength wind (ACI 318-14 and 318-19)."
    sheet.choice("lateral", "Lateral load", "none", ("none", "wind", "strength wind", "earthquake"), hint=hint)
    hint = "The sum of the columns' shears, with their signs: 0 for gravity load on a symmetric frame."
    for name, load, shear in (("Vg", "dead", 56), ("Vq", "live", 78), ("Vw", "lateral", 0)):
        sheet.input(name, f"Storey shear from {load} load, unfactored", shear, q.FORCE, low=None, hint=hint)
    sheet.require(f"hb*{factor(q.SIZE)}<lc*{factor(q.LENGTH)}/2", "The beams take up half the storey: check the units.")


def _columns(sheet: Sheet) -> None:
    sheet.heading("Columns of the storey")
    hint = "Only where the joint is not as section 2 describes it. Under Eurocode 2 it is the flexibility k."
    sheet.table(
        "columns_of_storey",
        KINDS,
        [
            Input("kinds", "Kind", q.TEXT, ["Exterior", "Interior"], span=2),
            Input("counts", "How many", values=[2, 2], low=1, integer=True),
            Input("widths", "b", q.SIZE, [400, 400], positive=True),
            Input("depths", "h, in the frame", q.SIZE, [400, 400], positive=True),
            Input("beams", "Beams at a joint", values=[1, 2], options=(1, 2)),
            Input("own_top", "Own α, top", optional=True, hint=hint),
            Input("own_foot", "Own α, foot", optional=True, hint=hint),
            Calc("inertias", "Ig", "[widths]*[depths]^3/12", q.INERTIA, digits="0.000E+00"),
        ],
    )
    sheet.heading("Unfactored forces in each column")
    sheet.note("Compression is positive. Sign the moments as on a moment diagram: opposite signs are double curvature.")
    loads = [Calc("", "Kind", "INDEX(kinds,[#])", q.TEXT, span=2)]
    given = {"g": ((500, 800), (80, 0), (-80, 0)), "q": ((260, 500), (60, 10), (-60, -10)), "w": ((), (), ())}
    inputs = [
        Input(name, f"{title}, {word}", quantity, values, low=None, optional=name != "Ng")
        for (load, lists), word in zip(given.items(), ("dead", "live", "lateral"), strict=True)
        for (name, title, quantity), values in zip(
            ((f"N{load}", "N", q.FORCE), (f"M{load}_top", "M top", q.MOMENT), (f"M{load}_foot", "M foot", q.MOMENT)),
            lists,
            strict=True,
        )
    ]
    sheet.table("column_forces", KINDS, [*loads, *inputs], used="[#]<=COUNT(counts)")
    sheet.require("COUNT(Ng)=COUNT(counts)", "Sections 3 and 4 must have the same number of rows.")
    sheet.require(
        'OR(lateral<>"none",SUMSQ(Vw,Nw,Mw_top,Mw_foot)=0)',
        "Lateral forces are given while the lateral load is none: choose wind or earthquake, or clear them.",
    )
    sheet.require(
        'OR(lateral="none",Vw<>0)', "A lateral load is chosen, but its storey shear is 0: give it in section 2."
    )
    for load, words in zip("gqw", ("dead load", "live load", "wind or earthquake"), strict=True):
        sheet.require(
            f"OR(V{load}=0,kind>COUNT(counts),COUNT(INDEX(M{load}_top,kind),INDEX(M{load}_foot,kind))=2)",
            f"The {words} has a storey shear but no moments in the column to design: give both in section "
            f"4, 0 included.",
        )


def _choice(sheet: Sheet) -> None:
    book = sheet.book
    hint = "One kind of column is designed at a time: choose each in turn, with its own bars."
    named = '=IFERROR(INDEX(kinds,kind)&"","")'
    sheet.input("kind", "Number of the column to design", 1, low=1, high=KINDS, integer=True, hint=hint, clause=named)
    sheet.require("kind<=COUNT(counts)", "The column to design is not in the storey's list.")
    book.value("b", "INDEX(widths,kind)")
    book.value("h", "INDEX(depths,kind)")
    book.value("k_braced", 'COL_K(INDEX(alphas_top,kind),INDEX(alphas_foot,kind),"braced",basis)')
    book.value("k_sway", "MAX(INDEX(ks,kind),1)")
    book.value("k_used", f"IF({SWAY},k_sway,k_braced)")
    book.value("ln_across", 'IF(ln_y="",lc,ln_y)')
    book.value("k_across", 'IF(k_y="",1,k_y)')


def _joint(own: str, continues: str) -> str:
    other = f"IF({continues},INDEX(inertias,[#]),0),lc,IF(INDEX(beams,[#])=2,beam_inertia,0),span"
    found = f"COL_ALPHA(INDEX(inertias,[#]),lc,beam_inertia,span,basis,{other})"
    return f"IF(ISNUMBER(INDEX({own},[#])),INDEX({own},[#]),{found})"


def _stability(sheet: Sheet) -> None:
    book = sheet.book
    book.value("beam_inertia", "bw*hb^3/12")
    sheet.heading("Sway check and effective lengths")
    sheet.result("total", "Largest factored load on the storey", "MAX(storey_loads)", q.FORCE, symbol=_SUM_N)
    storey, clause = "total,drift,drift_shear,lc,basis", cited("stability index")
    sheet.result("psi", "Stability index", f"COL_STABILITY({storey})", symbol=symbol("index"), clause=clause, main=True)
    braced = provided(rules.slenderness, lambda code, _: f"Braced up to {code.BRACED_INDEX:.2g}")
    sheet.result("frame", "The storey is", f"COL_FRAME({storey})", q.TEXT, clause=braced, main=True)
    # These rules reach the check as inputs, so the verdict would not know of their clauses.
    stable = Formula('IF(by_curvature,IF(IFERROR(psi<1,FALSE),"OK","FAIL"),"n/a")')
    clauses = Formula(f'IF(by_curvature,{cited("stability index")}&"; "&{cited("joint ratio")},"")')
    book.workings.checks.append(["Stability of the storey", "", "", "", "", stable, clauses])
    clear = f'lc-hb*{factor(q.SIZE)}/{factor(q.LENGTH)}*IF(foot="continue",1,0.5)'
    sheet.result(
        "clear", "Clear length of the columns", clear, q.LENGTH, symbol="ln", clause="Between the beams' faces"
    )
    held = 'IF(foot="are fixed","fixed","pinned")'
    foot = _joint("own_foot", "TRUE")
    foot = f'IF(OR(foot="continue",ISNUMBER(INDEX(own_foot,[#]))),{foot},{held})'
    rigidity = "COL_EI(INDEX(inertias,[#]),fc,0,basis)"
    sheet.gap(4)
    sheet.table(
        "lengths",
        KINDS,
        [
            Calc("", "Kind", "INDEX(kinds,[#])", q.TEXT, span=2),
            Calc("alphas_top", "α, top", _joint("own_top", 'head="continue"'), digits=2),
            Calc("alphas_foot", "α, foot", foot, digits=2),
            Calc("ks", "k", "COL_K([alphas_top],[alphas_foot],frame,basis)", digits=2),
            Calc("", symbol("slenderness"), "COL_SLENDERNESS([ks]*clear,INDEX(depths,[#]),basis)", digits=1),
            Calc("buckling", "Ncr without creep", f"COL_NCR({rigidity},[ks]*clear,basis)", q.FORCE, span=3, digits=0),
            Calc("buckling_sums", "× how many", "[buckling]*INDEX(counts,[#])", q.FORCE, span=2, digits=0),
        ],
        used="[#]<=COUNT(counts)",
    )


def _section(sheet: Sheet) -> None:
    sheet.heading(Formula('"Bars of column "&kind&IFERROR(": "&INDEX(kinds,kind)&", "&b&" × "&h,"")'))
    sheet.input("bars", "Longitudinal bars", "10Ø24", q.TEXT, hint="Such as 8Ø20, 4Ø22+4Ø18 or 8#8; T will do for Ø.")
    sheet.input("nb", "Bars on each b face", None, low=2, integer=True, clause="Blank: evenly spaced")
    sheet.input("dc", "Face to the bar centres", 40, q.SIZE, positive=True)
    sheet.plausible("dc", q.SIZE, MOST_COVER, "dc")
    hint = "A size such as Ø10, or legs, size and spacing such as 3L-Ø10/150. What is left open is designed."
    sheet.input("tie", "Ties", None, q.TEXT, symbol="", text=True, clause="Blank: designed", hint=hint)
    hint = "The ties above are then those of the ends and of laps. Blank: they run all along, or it is designed."
    sheet.input("s_middle", "Their wider spacing in the middle", None, q.SIZE, symbol="", positive=True, hint=hint)
    exposure(sheet)
    cmin_dur(sheet)
    hint = "Laps that would fail are not checked until you say that the bars are lapped."
    sheet.choice(
        "splices", "The bars' splices are", "unknown", ("unknown", "lapped", "coupled"), clause="TBDY 2018", hint=hint
    )
    hint = (
        "From the beams' strength, or from gravity with D times the earthquake. Blank: from the column's own strength."
    )
    sheet.input(
        "Ve", "A lower capacity shear, in the plane", None, q.FORCE, positive=True, clause="TBDY 2018", hint=hint
    )
    sheet.result("section", "Section", "SEC_RECT(b,h,bars,dc,nb)", q.TEXT)
    sheet.heading("Out of the frame's plane")
    sheet.choice("frame_y", "The storey is", "unknown", ("unknown", "braced"), clause="Unknown: taken as braced")
    sheet.input("ln_y", "Clear length", None, q.LENGTH, positive=True, clause="Blank: the storey height")
    sheet.input("k_y", "Effective length factor", None, low=0.5, high=10, clause="Blank: 1")


def _factored(effect: str, only: str = "") -> str:
    """An effect combined by a row's factors. {} is the load's letter; `only` tests that load's storey shear."""
    terms = (f"INDEX(factors_{x},[#])*{effect.format(x)}" + (f"*(V{x}{only})" if only else "") for x in "gqw")
    return "+".join(terms)


def _hidden_columns(book: Draft, factors: Array) -> None:
    """For each combination, the parts of the calculation that the table has no room for."""

    def column(name: str, formula: str) -> None:
        rows = range(1, COMBINATIONS + 1)
        cells = [f'IF({factors.unused(row)},"",{formula.replace("[#]", str(row))})' for row in rows]
        book.define(name, book.workings.column(name, [Formula(cell) for cell in cells]))

    for place, load in enumerate("gqw", 2):
        column(f"factors_{load}", f"N(INDEX({factors.column(place)},[#]))")
    column("shears", _factored("V{}"))
    for end in ("top", "foot"):
        for part, only in (("held", "=0"), ("swaying", "<>0")):
            column(f"{part}_{end}", _factored(f"N(INDEX(M{{}}_{end},kind))", only))
    lasting = 'LOAD_MAX(INDEX(Ng,kind),N(INDEX(Nq,kind)),basis,0,0,"",0,0,0,0,0,0,"",category,"quasi-permanent")'
    book.value("lasting", f"IF(by_curvature,{lasting},0)")
    sustained = "IF(by_curvature,lasting,INDEX(factors_g,[#])*INDEX(Ng,kind))"
    column("axial_shares", f'COL_SUSTAINED({sustained},INDEX(loads,[#]),"braced",basis)')
    column("seismic_loads", "IF(INDEX(factors_w,[#])=0,0,INDEX(loads,[#]))")
    book.value("Ndm", f"MAX(IF({_QUAKE},MAX(seismic_loads),INDEX(Ng,kind)+N(INDEX(Nq,kind))),0.001)")
    book.value("in_Is", 'IF(by_curvature,SEC_INERTIA(section,basis,"steel"),0)')
    column("column_shears", "ABS(INDEX(tops,[#])-INDEX(feet,[#]))/clear")
    for name, source in _GIVEN.items():
        column(name, or_none(f"INDEX({source},[#])"))


def _combinations(sheet: Sheet) -> None:
    book = sheet.book
    acting = 'IF(lateral="none","D L",IF(lateral="earthquake","D L E","D L W"))'
    level = 'IF(lateral="strength wind","strength","service")'
    factors = book.array(
        "Combinations", f'LOAD_FACTORS(basis,{acting},{level},"yes","",IF(by_curvature,category,""))', COMBINATIONS, 4
    )
    _hidden_columns(book, factors)
    dead = "INDEX(factors_g,[#])*SUMPRODUCT(counts,Ng)"
    by_shear = "COL_SUSTAINED(INDEX(factors_g,[#])*Vg,INDEX(shears,[#]),frame,basis)"
    takes_load = provided(
        rules.slenderness, lambda code, basis: int(code.gravity_share(basis, np.zeros(1), np.ones(1))[0])
    )
    gravity = f"AND({takes_load},INDEX(shears,[#])=0)"
    allowed = provided(rules.slenderness, lambda code, _: int(code.BY_STABILITY_INDEX))
    by_load = f'COL_SUSTAINED({dead},[storey_loads],"braced",basis)'
    share = f"IF({SWAY},IF({gravity},{by_load},{by_shear}),INDEX(axial_shares,[#]))"
    by_index = "COL_MAGNIFIER_Q(psi*[storey_loads]/total,basis)"
    by_sums = f"COL_MAGNIFIER([storey_loads],{storey_buckling('[shares]')},basis)"
    storey = f'IF({SWAY},IF(AND({allowed},method="{_BY_INDEX}"),{by_index},{by_sums}),1)'
    sway, braced = design_moments("[#]")
    magnified = f"IF({SWAY},COL_MD_SWAY({sway}),COL_MD_BRACED({braced}))"
    demand = "section,[loads],[moments],0,fc,fy,basis"
    sheet.heading("Every load combination")
    hint = "A code that has no magnifier from the stability index always uses the buckling loads."
    sheet.choice("method", "Storey magnifier from the", _BY_INDEX, (_BY_INDEX, _BY_SUMS), hint=hint)
    sheet.require(
        f'OR(NOT(by_curvature),method="{_BY_INDEX}",creep<>"")',
        "Eurocode 2's buckling loads need the creep coefficient: give it in section 1.",
    )
    sheet.gap(4)
    sheet.table(
        "combinations",
        COMBINATIONS,
        [
            Taken("names", "Combination", factors, 1, q.TEXT, span=3),
            Calc("storey_loads", _SUM_N, f"{dead}+INDEX(factors_q,[#])*SUMPRODUCT(counts,Nq)", q.FORCE, digits=0),
            Calc("shares", symbol("sustained"), share),
            Calc("storey_magnifiers", symbol("storey magnifier"), storey),
            Calc("loads", _N, _factored("N(INDEX(N{},kind))"), q.FORCE),
            Calc("tops", "M top", "INDEX(held_top,[#])+INDEX(swaying_top,[#])", q.MOMENT),
            Calc("feet", "M foot", "INDEX(held_foot,[#])+INDEX(swaying_foot,[#])", q.MOMENT),
            Calc("moments", _M, f'IFERROR({magnified},"too slender")', q.MOMENT),
            Calc("ratios", "Ratio in the plane", f'IF(ISNUMBER([moments]),COL_RATIO({demand}),"")', digits=2),
            Calc("areas", "Steel needed", f'IF(ISNUMBER([moments]),IFERROR(COL_AS({demand}),"too much"),"")', q.AREA),
        ],
        numbered="",
    )


def _steel(sheet: Sheet, checks: Checklist) -> None:
    result = sheet.result
    sheet.heading("Steel")
    needed = 'IF(COUNT(areas)=COUNT(loads),MAX(areas),"too much")'
    result(
        "As", "Steel needed, placed as the chosen bars", needed, q.AREA, clause="For strength in the plane", main=True
    )
    result("provided", "Steel provided", "BAR_AREA(bars,basis)", q.AREA, symbol="Ast", clause="=bars", main=True)
    design = f'COL_DESIGN({_LOADS},b,h,dc,fc,fy,basis,{{}},"",tie,{_MEMBER("s_middle")})'.format
    lightest = sheet.book.value(
        "", f"""IFERROR(IF(INDEX({design('"",""')},2,3)="OK",INDEX({design('"",""')},2,1),"none pass"),"none fit")"""
    )
    result("suggested", "Lightest bars that pass", lightest, q.TEXT, clause="Evenly spaced")
    confined = Formula(f"IF(ductile,{cited('column confinement')},{cited('ties')})")
    result("ties", "Ties", f"INDEX({design('bars,nb')},2,2)", q.TEXT, clause=confined, main=True)
    wider = f'IFERROR(INDEX({design("bars,nb")},2,4),"")'
    sheet.book.value("in_s", f'IF(s_middle="",{wider},s_middle)')
    result("middle", "Their spacing in the middle", 'IF(N(in_s)>0,in_s,"the same")', q.SIZE, symbol="s")
    widest = f'IFERROR(INDEX({checks.array.column(3)},MATCH("Tie spacing",{checks.array.column(1)},0)),"–")'
    result("tie_spacing", "Largest spacing there, apart from shear", widest, q.SIZE, symbol="s", clause=cited("ties"))
    checks.status("strength", "Axial force and bending")
    checks.status("axial", "Axial limit*")
    checks.status("least_steel", "Minimum steel")
    checks.status("most_steel", "Maximum steel")
    checks.status("spacing", "Bar spacing")


def _pictures(sheet: Sheet) -> None:
    loads = (
        Series("Combinations", "moments", "loads", line=False, size=5, colour=style.SERIES[5]),
        Series("Magnification", ["M_2", "Md"], ["Nd", "Nd"], dashed=True, width=1, colour=style.SERIES[1]),
        Series("Governing", ["Md"], ["Nd"], line=False, marker="diamond", size=10, colour=style.SERIES[1]),
    )
    drawing = views.drawing(sheet.book, "section", "ties", "bars", corners=5, bars=100, marker=10)
    sheet.charts(views.interaction(sheet.book, "section", *loads), drawing, rows=21)

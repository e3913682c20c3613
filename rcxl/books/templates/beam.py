"""One span of a beam: bars at the span and supports, stirrups, anchorage, deflection and detailing."""

from functools import partial
from typing import Any

from rcxl.books.kit import (
    Calc,
    Chart,
    Checklist,
    Draft,
    Example,
    Formula,
    Series,
    Sheet,
    Template,
    by_units,
    cited,
    label,
    provided,
    symbol,
)
from rcxl.books.templates._beam_views import TO_SPAN, elevation, section
from rcxl.books.templates._inputs import MOST_COVER, or_none
from rcxl.codes import rules
from rcxl.core import quantities as q
from rcxl.core.basis import Basis

PLACES = ("Left support", "Span", "Right support")
KEYS = ("left", "span", "right")
ZONES = ("Left 2 h", "Between", "Right 2 h")
#: The steel and sizes of the section in row [#], for the tables that follow the first.
BARS, BARS2, DEPTH = "INDEX(tension,[#])", "INDEX(compression,[#])", "INDEX(depths,[#])"
STEEL2 = "INDEX(areas_2,[#]),INDEX(depths_2,[#])"
FLANGE = "IF([#]=2,bf_used,0),IF([#]=2,hf_used,0)"
CRACKED = f"b,{DEPTH},{BARS},fc,basis,{STEEL2},{FLANGE}"
#: The arguments that follow the bars, in functions that place them and in those that also need their strength.
PLACED, CAGE = "cover,basis,link,aggregate", "cover,fc,fy,basis,link"
SAG = (1, 3, 2)
#: The arguments of BEAM_CHECK and BEAM_DESIGN, but for the shears and the steel.
MEMBER = (
    "sagging,hogging,{V},b,h,cover,fc,fy,basis,{steel},L,support,torque,dead,live_moments,partitions,fyw,zones,{bars2},"
    '{web},bf_given,hf_used,exposure,l_n,"","","none",aggregate,use,sustained,g,q'
)

EXAMPLE = Example(
    us={
        "fc": 4000,
        "fy": "Grade 60",
        "fyw": "Grade 60",
        "L": 24,
        "a": 18,
        "b": 14,
        "h": 24,
        "cover": 1.5,
        "hf": 5,
        "bar": "#7",
        "g": 1.8,
        "q": 1,
        "M_left": 110,
        "M_span": 150,
        "M_right": 200,
        "V_left": 45,
        "V_right": 55,
    },
    metric={"fc": "C30", "fyw": "S420", "cover": 40},
    loads=("g", "q", "M_left", "M_span", "M_right", "V_left", "V_right"),
    designed=("bar",),
)


def _member(V: str, steel: str, bars2: str, web: str = '""') -> str:
    return MEMBER.format(V=V, steel=steel, bars2=bars2, web=web)


CHECKED = _member("shears", "bottom_bars,top_bars,stirrups", "compression", "web_bars")


def build() -> Template:
    book = Template("Beam design", verdict_lines=5)
    sheet = book.sheet("Beam")
    _beam(sheet)
    _loads(sheet)
    _steel(book, sheet)
    _results(sheet)
    _drawings(book, sheet)
    _margins(sheet)
    strength = book.sheet("Strength")
    _actions(book, strength)
    _bending(strength)
    _shear(strength)
    _detailing(strength)
    service = book.sheet("Service")
    _stiffness(book, service)
    _deflection(book, service)
    _cracking(service)
    _checks(book)
    return book


def _each(left: str, span: str, right: str) -> str:
    return f"CHOOSE([#],{left},{span},{right})"


def _listed(book: Draft, name: str, *sections: str) -> None:
    """Name a hidden list with a formula for each section."""
    book.define(name, book.workings.column(name, [Formula(formula) for formula in sections]))


def _place(title: str = "Section", names: tuple[str, str, str] = PLACES) -> Calc:
    return Calc("", title, _each(*(f'"{name}"' for name in names)), q.TEXT, span=2)


def _beam(sheet: Sheet) -> None:
    sheet.heading("Design basis and materials")
    sheet.basis("TS500")
    steels = ["S220", "S420", "S500", "Grade 40", "Grade 60", "Grade 80"]
    classes = ["C20", "C25", "C30", "C35", "C40", "4000 psi", "5000 psi"]
    sheet.input("fc", "Concrete", "C20", q.STRESS, symbol=symbol("fc"), suggest=classes)
    sheet.input("fy", "Bars", "S420", q.STRESS, symbol=symbol("fy"), suggest=steels)
    sheet.input("fyw", "Stirrups", "S220", q.STRESS, symbol=symbol("fyw"), suggest=steels)
    sheet.choice("exposure", "Exposure", "interior", ["interior", "exterior"])
    sheet.input("aggregate", "Largest aggregate", None, q.SIZE, symbol="", clause="Blank: up to 19 mm (3/4 in)")

    sheet.heading("Geometry")
    sheet.input("L", "Span, between centre lines", 5, q.LENGTH, positive=True)
    sheet.choice("support", "Kind of span", "end", ["simple", "end", "interior"])
    sheet.input("a", "Width of the supports", 400, q.SIZE, clause="0 if actions are at the faces")
    sheet.choice("carried", "Carried by", "columns", ["columns", "girders"], clause="On columns, shear is taken at d")
    sheet.input("b", "Web width", 300, q.SIZE, positive=True)
    sheet.input("h", "Overall depth", 500, q.SIZE, positive=True)
    sheet.input("cover", "Clear cover to the stirrups", 25, q.SIZE, positive=True)
    sheet.choice("flange", "Flange", "T", ["T", "L", "none"])
    sheet.input("hf", "Slab thickness", 120, q.SIZE, optional=True)
    sheet.input("clear", "Clear distance to the next web", None, q.SIZE, clause="Blank: no limit")
    sheet.require(f"L>a*{TO_SPAN}", "The supports are wider than the span")
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    sheet.require('OR(flange="none",hf>0)', "A flange needs the slab's thickness")


def _loads(sheet: Sheet) -> None:
    sheet.heading("Loads, and design actions from the analysis")
    sheet.input("g", "Uniform dead load, unfactored, with self-weight", 28, q.LINE_LOAD, positive=True)
    sheet.input("q", "Uniform live load, unfactored", 14, q.LINE_LOAD)
    moment, shear, centre = symbol("M"), symbol("V"), "At the centre line, no sign"
    sheet.input("M_left", "Hogging moment, left support", 80, q.MOMENT, symbol=moment, clause=centre)
    sheet.input("M_span", "Sagging moment in the span", 110, q.MOMENT, symbol=moment, positive=True)
    sheet.input("M_right", "Hogging moment, right support", 168, q.MOMENT, symbol=moment, clause=centre)
    sheet.input("V_left", "Shear, left support", 138, q.FORCE, symbol=shear, clause=centre, positive=True)
    sheet.input("V_right", "Shear, right support", 170, q.FORCE, symbol=shear, clause=centre, positive=True)
    sheet.input("T", "Torque", None, q.MOMENT, clause="Blank: not checked; 0: none")
    held = '(M_left>0)+(M_right>0)>=(support<>"simple")+(support="interior")'
    sheet.require(held, "An end span needs a hogging moment at one support, and an interior span at both")

    sheet.heading("Service")
    sheet.choice("use", "The beam carries a", "floor", ["floor", "roof"])
    hint = "Fragile: likely to be damaged by deflection. Tolerant: not likely to be."
    sheet.choice("partitions", "Partitions", "tolerant", ["fragile", "tolerant", "none"], hint=hint)
    sheet.input("sustained", "Fraction of the live load that is sustained", 0.3, high=1)
    scaled = "Blank: in proportion to the loads"
    sheet.input("M_dead", "Span moment under dead load", None, q.MOMENT, clause=scaled, positive=True)
    sheet.input("M_live", "Span moment under live load", None, q.MOMENT, clause=scaled)
    sheet.require('(M_dead="")=(M_live="")', "Give the span moments under both dead and live load, or neither")


def _steel(book: Draft, sheet: Sheet) -> None:
    sheet.heading("Steel to check: whatever is left blank is designed")
    bars = "Such as 4Ø16, 2Ø14+2Ø18 or 3#8"
    for key, place in zip(KEYS, PLACES, strict=True):
        face, other = ("bottom", "top") if key == "span" else ("top", "bottom")
        sheet.input(f"bars_{key}", f"{place}: {face} bars", None, q.TEXT, text=True, hint=bars)
        sheet.input(f"bars2_{key}", f"{place}: {other} bars counted in compression", None, q.TEXT, text=True, hint=bars)
    stirrups = "Legs (2 if not said), size and spacing, such as Ø8/150 or 4L-#4@6"
    sheet.input("stirrups_end", "Stirrups within 2 h of the supports", None, q.TEXT, text=True, hint=stirrups)
    sheet.input("stirrups_span", "Stirrups between", None, q.TEXT, text=True, hint=stirrups)
    sizes = ["Ø14", "Ø16", "Ø20", "Ø25", "#6", "#8"]
    sheet.input("bar", "Bar size to design with", None, q.TEXT, symbol="", text=True, suggest=sizes)
    sizes = ["Ø8", "Ø10", "Ø12", "#3", "#4"]
    sheet.input("stirrup", "Stirrup size to design with", None, q.TEXT, text=True, suggest=sizes)
    usual = by_units(*(provided(rules.detailing, partial(_usual_stirrup, units)) for units in q.SYSTEMS))
    end, span = (f'IF(stirrups_{zone}<>"",stirrups_{zone},IF(stirrup<>"",stirrup,{usual}))' for zone in ("end", "span"))
    _listed(book, "typed_stirrups", end, span, end)
    # The bars stand inside the thicker stirrup.
    inside = 'RC_D(b,h,"2Ø12",cover,basis,INDEX(typed_stirrups,{}))'.format
    book.value("link", f"INDEX(typed_stirrups,IF(IFERROR({inside(2)}<{inside(1)},FALSE),2,1))")


def _results(sheet: Sheet) -> None:
    sheet.page_break()
    sheet.heading("Reinforcement")
    for row, (key, place) in enumerate(zip(KEYS, PLACES, strict=True), 1):
        face, other = ("bottom", "top") if key == "span" else ("top", "bottom")
        beside = f'=IFERROR(IF(INDEX(compression,{row})="none","","with "&INDEX(compression,{row})&" {other}"),"")'
        sheet.result(f"steel_{key}", f"{place}: {face} bars", f"INDEX(tension,{row})", q.TEXT, clause=beside, main=True)
    for row, (key, zone) in enumerate((("left", "left 2 h"), ("span", "between"), ("right", "right 2 h")), 1):
        sheet.result(f"links_{key}", f"Stirrups, {zone}", f"INDEX(stirrups,{row})", q.TEXT, main=True)


def _drawings(book: Draft, sheet: Sheet) -> None:
    sheet.charts(elevation(book), rows=11)
    sheet.charts(*(section(book, row, place, PLACED) for row, place in enumerate(PLACES, 1)), rows=13)
    sheet.note(
        "Red: tension bars. Grey: compression bars, or corner bars where none are counted. The top bars are drawn over "
        "a third of the span: their cut-off points are not designed."
    )


def _margins(sheet: Sheet) -> None:
    sheet.heading("Demand and resistance")
    charts = []
    for title, quantity, places, demand, resistance in (
        ("Bending", q.MOMENT, PLACES, "moments", "resistances"),
        ("Shear", q.FORCE, ZONES, "shears", "shear_resistances"),
    ):
        series = [
            Series("Demand", places, demand, colour="9DB2D6"),
            Series("Resistance", places, resistance, colour="1F3864"),
        ]
        charts.append(Chart(label(title, quantity), "", "", series, kind="bar", y_range=(0, None)))
    sheet.charts(*charts, rows=11)
    sheet.unchecked("reversed moments; axial force")


def _actions(book: Draft, sheet: Sheet) -> None:
    sheet.heading("Span and actions")
    sheet.result("l_n", "Clear span", f"L-a*{TO_SPAN}", q.LENGTH)
    sheet.result(
        "w",
        "Design load",
        "LOAD_MAX(g,q,basis)",
        q.LINE_LOAD,
        clause=cited("combinations"),
    )
    width = 'IF(flange="none",b,RC_BF(b,hf,l_n,support,basis,flange,clear))'
    clause = cited("flange width")
    sheet.result("bf_used", "Effective flange width", width, q.SIZE, symbol="bf", clause=clause)
    book.value("bf_given", 'IF(flange="none",0,bf_used)')
    book.value("torque", or_none("T"))
    book.value("hf_used", 'IF(flange="none",0,hf)')
    statics = "Statics, within 2%"
    sheet.check(
        "moments_agree", "Moments cover w L²/8", "0.98*w*L^2/8", "M_span+(M_left+M_right)/2", q.MOMENT, clause=statics
    )
    sheet.check("shears_agree", "Shears cover w L", "0.98*w*L", "V_left+V_right", q.FORCE, clause=statics)


def _bending(sheet: Sheet) -> None:
    book = sheet.book
    sheet.heading("Bending")
    # A support whose moment vanishes at the face still gets the least steel.
    left, right = (f"IF(M_{side}>0,MAX(INDEX(moments,{row}),1/10^6),0)" for side, row in (("left", 1), ("right", 3)))
    _listed(book, "sagging", "0", "M_span", "0")
    _listed(book, "hogging", left, "0", right)
    _listed(book, "zones", '"end"', '"span"', '"end"')
    typed = {f"{kind}_{key}": f'IF({kind}_{key}="","none",{kind}_{key})' for kind in ("bars", "bars2") for key in KEYS}
    _listed(book, "own_bottom", '"none"', typed["bars_span"], '"none"')
    _listed(book, "own_top", typed["bars_left"], '"none"', typed["bars_right"])
    _listed(book, "own_second", *(typed[f"bars2_{key}"] for key in KEYS))
    left, right = (f'IF(M_{side}>0,INDEX(tension,{row}),"none")' for side, row in (("left", 1), ("right", 3)))
    _listed(book, "bottom_bars", '"none"', "INDEX(tension,2)", '"none"')
    _listed(book, "top_bars", left, '"none"', right)
    # The shear at d needs the bars, so they are chosen first, under the larger shear at the centre lines.
    book.value("V_most", "MAX(V_left,V_right)")
    first = _member("V_most", "own_bottom,own_top,typed_stirrups", "own_second")
    design = book.array("Design of the bars", f'BEAM_DESIGN({first},"",bar)', 3, 6)
    placed = f"b,h,[tension],{CAGE},[compression],{FLANGE},aggregate"
    at_face = "RC_MFACE(IF([#]=1,M_left,M_right),IF([#]=1,V_left,V_right),a,units)"
    chosen = _each(design.cell(1, 2), design.cell(2, 1), design.cell(3, 2)) + '&""'
    compressed = _each(*(design.cell(row, 3) for row in (1, 2, 3))) + '&""'
    columns = [
        _place(),
        Calc("moments", symbol("M"), f"IF([#]=2,M_span,{at_face})", q.MOMENT),
        Calc("compression", "Compression bars", compressed, q.TEXT, span=2),
        Calc("tension", "Tension bars", f'IF({chosen}="none",BAR_FIT(0,b,{PLACED},bar),{chosen})', q.TEXT, span=2),
        Calc("depths", "d", f"RC_D(b,h,[tension],{PLACED})", q.SIZE),
        Calc("strains", "εt", f"RC_EPST(b,[depths],[tension],fc,fy,basis,{STEEL2},{FLANGE})", digits=4),
        Calc("resistances", symbol("Mr"), f"RC_BARS_MR({placed})", q.MOMENT),
        Calc("bending_ratios", "Ratio", "[moments]/[resistances]", digits=2, span=2),
    ]
    sheet.table("bending_table", 3, columns, numbered="", used="TRUE")
    demand = f"INDEX(moments,[#]),b,{DEPTH}"
    alone, beside = f"RC_AS({demand},fc,fy,basis,0,{FLANGE})", f"RC_AS_WITH({demand},{STEEL2},fc,fy,basis,{FLANGE})"
    needed = f'IF(ISERROR([areas]),"",IFERROR(IF([areas_2]>0,{beside},{alone}),"> As,max"))'
    columns = [
        _place(),
        Calc("areas", "As", f"BAR_AREA({BARS},basis)", q.AREA, span=2),
        Calc("areas_2", "As2", f'IF({BARS2}="none",0,BAR_AREA({BARS2},basis))', q.AREA),
        Calc("depths_2", "d2", f'IF([areas_2]=0,"",h-RC_D(b,h,{BARS2},{PLACED}))', q.SIZE),
        Calc("needed_areas", "As,req", needed, q.AREA, span=2),
        Calc("least_areas", "As,min", f"RC_ASMIN(b,{DEPTH},fc,fy,basis)", q.AREA, span=2),
        Calc("most_areas", "As,max", f"RC_ASMAX(b,{DEPTH},fc,fy,basis,[areas_2],[depths_2],{FLANGE})", q.AREA, span=2),
    ]
    sheet.table("limits_table", 3, columns, numbered="", used="TRUE")
    sheet.note(_cited("Support moments are reduced by V a/3 to the face. ", "compatibility"))


def _cited(text: str, subject: str) -> str:
    return Formula(f'"{text}"&{cited(subject)}&"."')


def _usual_stirrup(units: str, code: Any, basis: Basis) -> str:
    return code.stirrup_bars(basis._replace(units=units))[0].label


def _shear(sheet: Sheet) -> None:
    sheet.heading("Shear")
    at_end = 'RC_VFACE(IF([#]=1,V_left,V_right),w,a,units,IF(carried="columns",[shear_depths],0))'
    between = f"MAX(MAX(V_left,V_right)-w*(a/2+2*h)*{TO_SPAN},0)"
    least = "MIN(IF(M_left>0,INDEX({0},1),INDEX({0},2)),INDEX({0},2),IF(M_right>0,INDEX({0},3),INDEX({0},2)))".format
    second = _member("shears", "bottom_bars,top_bars,typed_stirrups", "compression")
    design = sheet.book.array("Design of the stirrups", f"BEAM_DESIGN({second})", 3, 6)
    sheet.book.value("side_bars", design.copied(1, 4))
    web, used, zones = "b,[shear_depths]", "INDEX(stirrups,[#])", _place("Zone", ZONES)
    resistance = f"RC_STIRRUPS_VR({web},[stirrups],fc,fyw,basis,0,0,{least('areas')})"
    columns = [
        zones,
        Calc("shear_depths", "d", least("depths"), q.SIZE),
        Calc("shears", symbol("V"), f"IF([#]=2,{between},{at_end})", q.FORCE),
        Calc("concrete_shears", symbol("Vc"), f"RC_VC({web},fc,basis)", q.FORCE),
        Calc("crushing_shears", "Vmax", f"RC_VMAX({web},fc,basis)", q.FORCE),
        Calc("stirrups", "Stirrups", _each(*(design.cell(row, 5) for row in (1, 2, 3))) + '&""', q.TEXT, span=3),
        Calc("shear_resistances", symbol("Vr"), resistance, q.FORCE, span=2),
        Calc("shear_ratios", "Ratio", "[shears]/[shear_resistances]", digits=2),
    ]
    sheet.table("shear_table", 3, columns, numbered="", used="TRUE")
    given = "INDEX(shears,[#]),b,INDEX(shear_depths,[#]),fc,basis,INDEX(zones,[#])"
    bars = '&"+"&'.join(
        f'IF(INDEX({name},{k})="none",INDEX(tension,2),INDEX({name},{k}))'
        for name in ("top_bars", "compression")
        for k in (1, 2, 3)
    )
    sheet.book.value("all_bars", bars)
    columns = [
        zones,
        Calc("provided", "Av/s", f"BAR_AV({used},units)/[spacings]", q.AREA_PER_LENGTH, span=3, digits=(3, 4, 4)),
        Calc("least_provided", "Av/s,min", "RC_AVSMIN(b,fc,fyw,basis)", q.AREA_PER_LENGTH, span=3, digits=(3, 4, 4)),
        Calc("spacings", "s", f"BAR_SPACING({used},units)", q.SIZE, span=2),
        Calc("largest_spacings", "s,max", f"RC_SMAX({given},all_bars)", q.SIZE, span=2),
    ]
    sheet.table("stirrup_table", 3, columns, numbered="", used="TRUE")
    sheet.note(_cited("Shear falls away from a support by the uniform load w. ", "shear"))


def _detailing(sheet: Sheet) -> None:
    sheet.heading("Anchorage and detailing")
    bond = f'{BARS},IF([#]=2,"bottom","top"),fc,fy,basis,cover,[gaps]'
    columns = [
        _place(),
        Calc("layers", "Layers", f"BAR_LAYERS(b,{BARS},{PLACED})", digits=0),
        Calc("gaps", "Gap", f"BAR_GAP(b,{BARS},{PLACED})", q.SIZE),
        Calc("anchorages", "Straight anchorage", f"BAR_LD({bond})", q.SIZE, span=2),
        Calc("hooks", "Hooked anchorage", f"BAR_LDH({bond})", q.SIZE, span=2),
        Calc("laps", "Lap", f"BAR_LAP({bond})", q.SIZE, span=2),
        Calc("extensions", "Past a cut-off point", f"BAR_EXTENSION({BARS},{DEPTH},basis)", q.SIZE, span=2),
    ]
    sheet.table("anchorage_table", 3, columns, numbered="", used="TRUE")
    text = "Lengths to provide, for fully stressed bars all lapped at one section. "
    sheet.note(_cited(text, "anchorage"))
    clause = cited("continued steel")
    continued = "MAX(RC_ASSUPPORT(INDEX(areas,2),support,basis),INDEX(areas_2,1),INDEX(areas_2,3))"
    sheet.result("continued", "Bottom steel into the supports, at least As2", continued, q.AREA, clause=clause)
    clause = cited("web bars")
    sheet.result(
        "web_bars",
        "Web bars, both faces together",
        "side_bars",
        q.TEXT,
        clause=clause,
    )


def _stiffness(book: Draft, sheet: Sheet) -> None:
    book.value("span_dead", 'IF(M_dead="",M_span*g/w,M_dead)')
    book.value("span_live", 'IF(M_live="",M_span*q/w,M_live)')
    sheet.heading("Stiffness")
    effective = "INDEX(cracking,[#]),[gross],[cracked],basis"
    columns = [
        _place(),
        Calc("dead", "M, dead load", "IF([#]=2,span_dead,INDEX(moments,[#])*g/w)", q.MOMENT, span=2),
        Calc("full", "M, all load", "IF([#]=2,span_dead+span_live,INDEX(moments,[#])*(g+q)/w)", q.MOMENT, span=2),
        Calc("cracking", "Mcr", f"RC_MCR(b,h,fc,basis,{FLANGE})", q.MOMENT, span=3),
        Calc("axes", "Neutral axis, cracked", f"RC_XCR({CRACKED})", q.SIZE, span=3),
    ]
    sheet.table("service_table", 3, columns, numbered="", used="TRUE")
    _listed(book, "live_moments", *(f"INDEX(full,{row})-INDEX(dead,{row})" for row in (1, 2, 3)))
    columns = [
        _place(),
        Calc("gross", "Ig", f"RC_IG(b,h,units,{FLANGE})", q.INERTIA, span=2),
        Calc("cracked", "Icr", f"RC_ICR({CRACKED})", q.INERTIA, span=2),
        Calc("stiff_dead", "Ie, dead load", f"RC_IE(INDEX(dead,[#]),{effective})", q.INERTIA, span=3),
        Calc("stiff_full", "Ie, all load", f"RC_IE(INDEX(full,[#]),{effective})", q.INERTIA, span=3),
    ]
    sheet.table("stiffness_table", 3, columns, numbered="", used="TRUE")


def _deflection(book: Draft, sheet: Sheet) -> None:
    sheet.heading("Deflection at mid-span")
    clause = cited("least depth")
    sheet.result(
        "h_min",
        "Depth that would need no calculation",
        "RC_HMIN(L,support,fy,basis)",
        q.SIZE,
        symbol="hmin",
        clause=clause,
    )
    found = book.array("Deflections", f"BEAM_DEFLECTIONS({CHECKED})", 1, 6)
    dead, full, live, sustained, creep, total = (found.copied(1, column) for column in range(1, 7))
    clause = cited("deflection")
    sheet.result("sag_dead", "Immediate, under dead load", dead, q.SIZE, clause=clause, digits=SAG)
    sheet.result("sag_full", "Immediate, under all load", full, q.SIZE, clause=clause, digits=SAG)
    sheet.result("sag_live", "Immediate, under live load", live, q.SIZE, digits=SAG)
    sheet.result("sag_sustained", "Immediate, under the sustained load", sustained, q.SIZE, digits=SAG)
    sheet.result("creep", "Long-term multiplier, five years", creep, symbol="λ", clause=cited("long term"), digits=2)
    sheet.result("sag_total", "Long-term total", total, q.SIZE, digits=SAG)


def _checks(book: Template) -> None:
    checks = Checklist(book, f"BEAM_CHECK({CHECKED})")
    checks.show("Beam design: checks")
    checks.status("bending", "Sagging moment", "Hogging moment")
    checks.status("limits", "Minimum * steel", "Maximum * steel", "Size of the *", "Room for *")
    checks.status("shear", "Shear")
    checks.status("stirrups_ok", "Minimum stirrups", "Stirrup spacing", "Spacing of the stirrup legs")
    checks.status("covered", "Cover")
    checks.status("slender", "Deep beam")
    checks.status("live_deflection", "Deflection under live load")
    checks.status("later_deflection", "Deflection with partitions")
    checks.status("crack", "Crack control*")


def _cracking(sheet: Sheet) -> None:
    sheet.heading("Cracking")
    elastic = "INDEX(bending_ratios,[#])<=1"
    measured = f"AND(ISNUMBER(RC_CRACK_LIMIT(exposure,basis)),{elastic})"
    plain = 'IF(MAT_FYD(fy,basis)<MAT_FYD("250 MPa",basis),"plain","ribbed")'
    columns = [
        _place(),
        Calc(
            "stresses",
            "Steel stress",
            f'IF({elastic},RC_SIGMAS(INDEX(full,[#]),{CRACKED}),"")',
            q.STRESS,
            span=4,
            digits=0,
        ),
        Calc(
            "cracks",
            "Crack width",
            f'IF({measured},RC_CRACK([stresses],b,{BARS},{PLACED},{plain}),"")',
            q.SIZE,
            span=3,
            digits=(2, 4, 3),
        ),
        Calc(
            "crack_limits",
            "Limit",
            f'IF({measured},RC_CRACK_LIMIT(exposure,basis),"")',
            q.SIZE,
            span=3,
            digits=(2, 4, 3),
        ),
    ]
    sheet.table("crack_table", 3, columns, numbered="", used="TRUE")
    sheet.note("A code that has no crack width controls cracks by the spacing of the bars: see the Checks.")
    sheet.note("† marks a provision that was not confirmed against the standard's text.")

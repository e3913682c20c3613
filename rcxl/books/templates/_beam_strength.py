"""The beam template's sheet of bending, shear and anchorage."""

from rcxl.books.kit import (
    Calc,
    Checklist,
    Draft,
    Formula,
    Sheet,
    Template,
    cited,
    symbol,
)
from rcxl.books.templates._beam_parts import (
    BARS,
    BARS2,
    CAGE,
    DEPTH,
    FLANGE,
    KEYS,
    PLACED,
    STEEL2,
    ZONES,
    each,
    found_in,
    listed,
    member,
    place_column,
)
from rcxl.books.templates._beam_views import TO_SPAN
from rcxl.books.templates._shared.inputs import or_none
from rcxl.core import quantities as q


def strength_sheet(book: Template, checks: Checklist) -> None:
    sheet = book.sheet("Strength")
    _actions(book, sheet)
    _bending(sheet)
    _shear(sheet, checks)
    _detailing(sheet)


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
    book.value("bf_in", 'IF(flange="none",0,bf_used)')
    book.value("T_in", or_none("T"))
    book.value("hf_used", 'IF(flange="none",0,hf)')
    book.define("hf_in", book.names["hf_used"])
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
    listed(book, "sag", "N(M_left_sag)", "M_span", "N(M_right_sag)")
    listed(book, "hog", left, "0", right)
    listed(book, "zones", '"end"', '"span"', '"end"')
    typed = {
        f"{kind}_{key}": f'IF({kind}_{key}="","none",{kind}_{key})'
        for kind in ("bars", "bars2", "other")
        for key in KEYS
    }
    listed(book, "own_low", typed["other_left"], typed["bars_span"], typed["other_right"])
    listed(book, "own_top", typed["bars_left"], typed["other_span"], typed["bars_right"])
    listed(book, "own_2", *(typed[f"bars2_{key}"] for key in KEYS))
    left, right = (
        f'IF(M_{side}+truss+seismic>0,INDEX(tension,{row}),"none")' for side, row in (("left", 1), ("right", 3))
    )
    listed(book, "bottom_bars", "INDEX(opposite,1)", "INDEX(tension,2)", "INDEX(opposite,3)")
    listed(book, "top_bars", left, "INDEX(opposite,2)", right)
    book.define("lower", book.names["bottom_bars"])
    book.define("upper", book.names["top_bars"])
    # The shear at d needs the bars, so they are chosen first, under the larger shear at the centre lines.
    book.value("V_most", "MAX(V_left,V_right)")
    first = member("V_most", "own_low,own_top,hoops", "own_2", bar="bar")
    design = book.array("Design of the bars", f"BEAM_DESIGN({first})", 3, 6)
    listed(book, "opposite", *(f'{design.cell(row, face)}&""' for row, face in ((1, 1), (2, 2), (3, 1))))
    placed = f"b,h,[tension],{CAGE},[compression],{FLANGE},aggregate"
    at_face = "RC_MFACE(IF([#]=1,M_left,M_right),IF([#]=1,V_left,V_right),a,units)"
    chosen = each(design.cell(1, 2), design.cell(2, 1), design.cell(3, 2)) + '&""'
    compressed = each(*(design.cell(row, 3) for row in (1, 2, 3))) + '&""'
    columns = [
        place_column(),
        Calc("moments", symbol("M"), f"IF([#]=2,M_span,{at_face})", q.MOMENT),
        Calc("compression", "Compression bars", compressed, q.TEXT, span=2),
        Calc("tension", "Tension bars", f'IF({chosen}="none",BAR_FIT(0,b,{PLACED},bar),{chosen})', q.TEXT, span=2),
        Calc("depths", "d", f"RC_D(b,h,[tension],{PLACED})", q.SIZE),
        Calc("strains", "εt", f"RC_EPST(b,[depths],[tension],fc,fy,basis,{STEEL2},{FLANGE})", digits=4),
        Calc("resistances", symbol("Mr"), f"RC_BARS_MR({placed})", q.MOMENT),
        Calc("bending_ratios", "Ratio", "[moments]/[resistances]", digits=2, span=2),
    ]
    sheet.table("bending_table", 3, columns, numbered="", used="TRUE")
    book.define("second", book.names["compression"])
    share, stretched = "INDEX(redis,[#])", "AND(truss=1,INDEX(hog,[#])>0)"
    tension_flange = f"IF({stretched},bf_in,0),IF({stretched},hf_in,0),h,L"
    demand = f"INDEX(moments,[#]),b,{DEPTH}"
    alone, beside = (
        f"RC_AS({demand},fc,fy,basis,0,{FLANGE},{share})",
        f"RC_AS_WITH({demand},{STEEL2},fc,fy,basis,{FLANGE},{share})",
    )
    needed = f'IF(ISERROR([areas]),"",IFERROR(IF([areas_2]>0,{beside},{alone}),"> As,max"))'
    columns = [
        place_column(),
        Calc("areas", "As", f"BAR_AREA({BARS},basis)", q.AREA, span=2),
        Calc("areas_2", "As2", f'IF({BARS2}="none",0,BAR_AREA({BARS2},basis))', q.AREA),
        Calc("depths_2", "d2", f'IF([areas_2]=0,"",h-RC_D(b,h,{BARS2},{PLACED}))', q.SIZE),
        Calc("needed_areas", "As,req", needed, q.AREA, span=2),
        Calc("least_areas", "As,min", f"RC_ASMIN(b,{DEPTH},fc,fy,basis,{tension_flange})", q.AREA, span=2),
        Calc(
            "most_areas",
            "As,max",
            f"RC_ASMAX(b,{DEPTH},fc,fy,basis,[areas_2],[depths_2],{FLANGE},{share},h)",
            q.AREA,
            span=2,
        ),
    ]
    sheet.table("limits_table", 3, columns, numbered="", used="TRUE")
    sheet.note(_cited("Support moments are reduced by V a/3 to the face. Resistance: ", "compatibility"))


def _cited(text: str, subject: str) -> str:
    return Formula(f'"{text}"&{cited(subject)}&"."')


def _shear(sheet: Sheet, checks: Checklist) -> None:
    sheet.heading("Shear")
    # Struts are checked at the face. Where that steepens them, the stirrups are sized there too. So are the bottom
    # bars of a simple support.
    end = "RC_VFACE(IF([#]=1,V_left,V_right),w,a,units"
    flat = f"IF(truss=1,AND(N(T)=0,INDEX(hog,[#])>0,{end})<=RC_VMAX(b,[shear_depths],fc,basis,0,0,2.5)),TRUE)"
    at_end = f'{end},IF(AND(carried="columns",{flat}),[shear_depths],0))'
    between = f"MAX(MAX(V_left,V_right)-w*(a/2+2*h)*{TO_SPAN},0)"
    least = "MIN(IF(M_left>0,INDEX({0},1),INDEX({0},2)),INDEX({0},2),IF(M_right>0,INDEX({0},3),INDEX({0},2)))".format
    second = member("shears", "lower,upper,hoops", "second", bar="0")
    design = sheet.book.array("Design of the stirrups", f"BEAM_DESIGN({second})", 3, 6)
    sheet.book.value("side_bars", design.copied(1, 4))
    web, used, zones = "b,[shear_depths]", "INDEX(stirrups,[#])", place_column("Zone", ZONES)
    resistance = f"RC_STIRRUPS_VR({web},[stirrups],fc,fyw,basis,0,0,{least('areas')})"
    columns = [
        zones,
        Calc("shear_depths", "d", least("depths"), q.SIZE),
        Calc("shears", symbol("V"), f"IF([#]=2,{between},{at_end})", q.FORCE),
        Calc("concrete_shears", symbol("Vc"), f"RC_VC({web},fc,basis,0,0,0,{least('areas')})", q.FORCE),
        Calc("crushing_shears", "Vmax", f"RC_VMAX({web},fc,basis)", q.FORCE),
        Calc("stirrups", "Stirrups", each(*(design.cell(row, 5) for row in (1, 2, 3))) + '&""', q.TEXT, span=3),
        Calc("shear_resistances", symbol("Vr"), resistance, q.FORCE, span=2),
        Calc("shear_ratios", "Ratio", "[shears]/[shear_resistances]", digits=2),
    ]
    sheet.table("shear_table", 3, columns, numbered="", used="TRUE")
    given = "INDEX(shears,[#]),b,INDEX(shear_depths,[#]),fc,basis,INDEX(zones,[#])"
    bars = '&"+"&'.join(
        f'IF(INDEX({name},{k})="none",INDEX(tension,2),INDEX({name},{k}))'
        for name in ("top_bars", "compression", "bottom_bars")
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
    sheet.note(
        Formula('IF(truss=1,"VRd is that of the links alone, at their best strut angle: VRd,c is not added.","")')
    )
    capacity = "Capacity shear"
    sheet.result(
        "V_e",
        "Capacity shear within 2 h of a support",
        found_in(checks, capacity, 2),
        q.FORCE,
        symbol="Ve",
        clause="TBDY 2018 only",
    )
    sheet.result(
        "V_e_resisted",
        "Its resistance, without Vc where that applies",
        found_in(checks, capacity, 3),
        q.FORCE,
        symbol="Vr",
    )


def _detailing(sheet: Sheet) -> None:
    sheet.heading("Anchorage and detailing")
    position = 'IF([#]=2,"bottom","top")'
    bond = f"{BARS},{position},fc,fy,basis,cover,[gaps]"
    columns = [
        place_column(),
        Calc("layers", "Layers", f"BAR_LAYERS(b,{BARS},{PLACED})", digits=0),
        Calc("gaps", "Gap", f"BAR_GAP(b,{BARS},{PLACED})", q.SIZE),
        Calc("anchorages", "Straight anchorage", f"BAR_LD({bond})", q.SIZE, span=2),
        Calc("hooks", "Hooked anchorage", f"BAR_LDH({bond})", q.SIZE, span=2),
        Calc("laps", "Lap", f"BAR_LAP({bond})", q.SIZE, span=2),
        Calc(
            "extensions",
            "Past a cut-off point",
            f"BAR_EXTENSION({BARS},{DEPTH},basis,0,fc,fy,{position})",
            q.SIZE,
            span=2,
        ),
    ]
    sheet.table("anchorage_table", 3, columns, numbered="", used="TRUE")
    text = "Lengths to provide, for fully stressed bars all lapped at one section. "
    sheet.note(_cited(text, "anchorage"))
    clause = cited("continued steel")
    continued = "MAX(RC_ASSUPPORT(INDEX(areas,2),support,basis),INDEX(areas_2,1),INDEX(areas_2,3),{},{})".format(
        *(f'IF(INDEX(opposite,{row})="none",0,BAR_AREA(INDEX(opposite,{row}),basis))' for row in (1, 3))
    )
    sheet.result("continued", "Bottom steel into the supports, at least As2", continued, q.AREA, clause=clause)
    clause = cited("web bars")
    sheet.result(
        "web_bars",
        "Web bars, both faces together",
        "side_bars",
        q.TEXT,
        clause=clause,
    )

"""The beam template's sheet of bending, shear and anchorage."""

from rcxl.books.kit import Array, Calc, CheckSheet, Form, Formula, Sheet, call, cited, symbol
from rcxl.books.templates._shared.checks import cell_of_check
from rcxl.books.templates._shared.elevations import TO_SPAN
from rcxl.books.templates._shared.expressions import in_row, label_if
from rcxl.books.templates._shared.table_columns import BeamSteelTable, CheckListTable
from rcxl.books.templates.beam.calls import (
    COMPRESSION_BARS,
    COMPRESSION_STEEL,
    DEPTH,
    FLANGE,
    PLACING,
    TENSION_BARS,
    design_bars,
    design_stirrups,
)
from rcxl.books.templates.beam.places import (
    IN_THE_SPAN,
    LEFT_SUPPORT,
    MID_SPAN,
    PLACES,
    RIGHT_SUPPORT,
    SUPPORT_MOMENT,
    SUPPORT_SHEAR,
    SUPPORTS,
    by_place,
    name_list,
    section_table,
    zone_table,
)
from rcxl.core import quantities as q

_GRADES = {"fc": "fc", "fy": "fy"}
#: The decimal places of Av/s in SI, US and MKS units.
_AV_S_DIGITS = (3, 4, 4)


def strength_sheet(form: Form, checks: CheckSheet) -> None:
    """Add the sheet, and with it the design of the bars and the stirrups."""
    sheet = form.book.sheet("Strength")
    _span_and_actions(sheet)

    sheet.heading("Bending")
    _bending_table(sheet, design_bars(form))
    _limits_table(sheet)
    _note_with_clause(sheet, "Support moments are reduced by V a/3 to the face. Resistance: ", "compatibility")

    without_axial = "The resistances on this sheet leave out the axial force. Those of the Checks include it."
    sheet.note(label_if("N(axial)<>0", without_axial, ""))

    sheet.heading("Shear")
    web_design = design_stirrups(form)
    _shear_table(sheet, web_design)
    _stirrup_table(sheet)
    _note_with_clause(sheet, "Shear falls away from a support by the uniform load w. ", "shear")
    sheet.note(_truss_note())
    _capacity_shear(sheet, checks)

    sheet.heading("Anchorage and detailing")
    _anchorage_table(sheet)
    _note_with_clause(sheet, "Lengths to provide, for fully stressed bars all lapped at one section. ", "anchorage")
    _continued_steel(sheet)
    web_bars = form.book.value("side_bars", web_design.copied(1, BeamSteelTable.WEB_BARS))
    sheet.result("web_bars", "Web bars, both faces together", web_bars, q.TEXT, clause=cited("web bars"))


def _note_with_clause(sheet: Sheet, text: str, subject: str) -> None:
    """Write a note that ends with the chosen code's clause on a subject."""
    sheet.note(Formula(f'"{text}"&{cited(subject)}&"."'))


def _span_and_actions(sheet: Sheet) -> None:
    """Show the clear span, the design load and the flange, and check that the actions carry that load."""
    sheet.heading("Span and actions")
    sheet.result("l_n", "Clear span", f"L-a*{TO_SPAN}", q.LENGTH)
    sheet.result("w", "Design load", call("LOAD_MAX", D="g", L="q"), q.LINE_LOAD, clause=cited("combinations"))
    flange_width = call("RC_BF", b="b", hf="hf", ln="l_n", support="support", flange="flange", clear="clear")
    width = f'IF(flange="none",b,{flange_width})'
    sheet.result("bf_used", "Effective flange width", width, q.SIZE, symbol="bf", clause=cited("flange width"))
    statics = "Statics, within 2%"
    moments = "M_span+(M_left+M_right)/2"
    sheet.check("moments_agree", "Moments cover w L²/8", "0.98*w*L^2/8", moments, q.MOMENT, clause=statics)
    sheet.check("shears_agree", "Shears cover w L", "0.98*w*L", "V_left+V_right", q.FORCE, clause=statics)


def _bending_table(sheet: Sheet, design: Array) -> None:
    """Show each section's moment, its bars and their resistance."""
    book = sheet.book
    # A cell of an array is joined to "", so that LibreOffice can compare its text.
    name_list(book, "opposite", [f'{design.cell(place.row, place.other_column)}&""' for place in PLACES])
    compression = by_place([design.cell(place.row, BeamSteelTable.COMPRESSION_BARS) for place in PLACES]) + '&""'
    chosen = by_place([design.cell(place.row, place.tension_column) for place in PLACES]) + '&""'
    least_bars = call("BAR_FIT", As=0, b="b", bar="bar", **PLACING)
    at_face = call("RC_MFACE", M=SUPPORT_MOMENT, V=SUPPORT_SHEAR, a="a", code="units")
    placed_bars = {"b": "b", "h": "h", "bars": "[tension]", **PLACING}
    strain = call("RC_EPST", b="b", d="[depths]", As="[tension]", **_GRADES, **COMPRESSION_STEEL, **FLANGE)
    resistance = call("RC_BARS_MR", **placed_bars, bars2="[compression]", **_GRADES, **FLANGE)
    columns = [
        Calc("moments", symbol("M"), f"IF({IN_THE_SPAN},M_span,{at_face})", q.MOMENT),
        Calc("compression", "Compression bars", compression, q.TEXT, span=2),
        Calc("tension", "Tension bars", f'IF({chosen}="none",{least_bars},{chosen})', q.TEXT, span=2),
        Calc("depths", "d", call("RC_D", **placed_bars), q.SIZE),
        Calc("strains", "εt", strain, digits=4),
        Calc("resistances", symbol("Mr"), resistance, q.MOMENT),
        Calc("bending_ratios", "Ratio", "[moments]/[resistances]", digits=2, span=2),
    ]
    section_table(sheet, "bending_table", columns)
    book.define("second", book.names["compression"])


def _limits_table(sheet: Sheet) -> None:
    """Show each section's steel beside the areas that it needs, and the least and the most that it may have."""
    web = {"b": "b", "d": DEPTH, **_GRADES}
    section = {**web, **FLANGE, "redistribution": in_row("redis")}
    alone = call("RC_AS", M=in_row("moments"), **section)
    with_compression_bars = call("RC_AS_WITH", M=in_row("moments"), **section, **COMPRESSION_STEEL)
    needed = f'IF(ISERROR([areas]),"",IFERROR(IF([areas_2]>0,{with_compression_bars},{alone}),"> As,max"))'
    # RC_ASMIN counts a flange in tension as for a determinate beam.
    flange_counts = f'AND({in_row("hog")}>0,OR(support="simple",tension_flange=1))'
    least = call(
        "RC_ASMIN", **web, bf=f"IF({flange_counts},bf_in,0)", hf=f"IF({flange_counts},hf_used,0)", h="h", L="L"
    )
    most = call("RC_ASMAX", **section, As2="[areas_2]", d2="[depths_2]", h="h")
    area_2 = call("BAR_AREA", bars=COMPRESSION_BARS)
    from_far_face = call("RC_D", b="b", h="h", bars=COMPRESSION_BARS, **PLACING)
    columns = [
        Calc("areas", "As", call("BAR_AREA", bars=TENSION_BARS), q.AREA, span=2),
        Calc("areas_2", "As2", f'IF({COMPRESSION_BARS}="none",0,{area_2})', q.AREA),
        Calc("depths_2", "d2", f'IF([areas_2]=0,"",h-{from_far_face})', q.SIZE),
        Calc("needed_areas", "As,req", needed, q.AREA, span=2),
        Calc("least_areas", "As,min", least, q.AREA, span=2),
        Calc("most_areas", "As,max", most, q.AREA, span=2),
    ]
    section_table(sheet, "limits_table", columns)


def _shear_table(sheet: Sheet, design: Array) -> None:
    """Show each zone's shear, its stirrups and their resistance."""
    web = {"b": "b", "d": "[shear_depths]", "fc": "fc"}
    As = _least_in_tension("areas")
    between = f"MAX(MAX(V_left,V_right)-w*(a/2+2*h)*{TO_SPAN},0)"
    chosen = by_place([design.cell(place.row, BeamSteelTable.STIRRUPS) for place in PLACES]) + '&""'
    resistance = call("RC_STIRRUPS_VR", **web, stirrups="[stirrups]", fyw="fyw", As=As, cot="cot_theta")
    columns = [
        Calc("shear_depths", "d", _least_in_tension("depths"), q.SIZE),
        Calc("shears", symbol("V"), f"IF({IN_THE_SPAN},{between},{_end_shear(web)})", q.FORCE),
        Calc("concrete_shears", symbol("Vc"), call("RC_VC", **web, As=As), q.FORCE),
        Calc("crushing_shears", "Vmax", call("RC_VMAX", **web, cot="cot_theta"), q.FORCE),
        Calc("stirrups", "Stirrups", chosen, q.TEXT, span=3),
        Calc("shear_resistances", symbol("Vr"), resistance, q.FORCE, span=2),
        Calc("shear_ratios", "Ratio", "[shears]/[shear_resistances]", digits=2),
    ]
    zone_table(sheet, "shear_table", columns)


def _least_in_tension(name: str) -> str:
    """Give the least of a named list, over the span and the supports that hog."""
    span = MID_SPAN.of(name)
    left = f"IF(M_left>0,{LEFT_SUPPORT.of(name)},{span})"
    right = f"IF(M_right>0,{RIGHT_SUPPORT.of(name)},{span})"
    return f"MIN({left},{span},{right})"


def _end_shear(web: dict[str, str]) -> str:
    """Give the design shear of an end zone: at d from the face of a column, and otherwise at the face."""
    support = {"V": SUPPORT_SHEAR, "w": "w", "a": "a", "code": "units"}
    at_face = call("RC_VFACE", **support)
    # Struts are checked at the face. Where that steepens them, or a torque may, the stirrups are sized there too.
    crushing = call("RC_VMAX", **web, cot="IF(N(cot_theta)>0,cot_theta,flattest_cot)")
    struts_hold = f"IF(truss=1,AND(N(T)=0,{at_face}<={crushing}),TRUE)"
    # So are the bottom bars of a simple support, where the shear pulls on them.
    bars_hold = f"IF(shifts_moment=1,{in_row('hog')}>0,TRUE)"
    distance = f'IF(AND(carried="columns",{struts_hold},{bars_hold}),[shear_depths],0)'
    return call("RC_VFACE", **support, d=distance)


def _truss_note() -> Formula:
    """Say how the resistance is found, under a code that leaves the angle of the struts to the designer."""
    at_best = "VRd is that of the links alone, at their best strut angle: VRd,c is not added."
    as_given = "VRd is that of the links alone, at the given strut angle: VRd,c is not added."
    return label_if("truss=1", label_if("N(cot_theta)>0", as_given, at_best), "")


def _stirrup_table(sheet: Sheet) -> None:
    """Show each zone's stirrups beside the least that it may have, and their widest spacing."""
    callouts = [
        f'IF({place.of(name)}="none",{MID_SPAN.of("tension")},{place.of(name)})'
        for name in ("top_bars", "compression", "bottom_bars")
        for place in PLACES
    ]
    sheet.book.value("all_bars", '&"+"&'.join(callouts))
    area = call("BAR_AV", stirrups=in_row("stirrups"), code="units")
    spacing = call("BAR_SPACING", stirrups=in_row("stirrups"), code="units")
    least = call("RC_AVSMIN", b="b", fc="fc", fyw="fyw")
    widest = call(
        "RC_SMAX", V=in_row("shears"), b="b", d=in_row("shear_depths"), fc="fc", zone=in_row("zones"), bars="all_bars"
    )
    columns = [
        Calc("provided", "Av/s", f"{area}/[spacings]", q.AREA_PER_LENGTH, span=3, digits=_AV_S_DIGITS),
        Calc("least_provided", "Av/s,min", least, q.AREA_PER_LENGTH, span=3, digits=_AV_S_DIGITS),
        Calc("spacings", "s", spacing, q.SIZE, span=2),
        Calc("largest_spacings", "s,max", widest, q.SIZE, span=2),
    ]
    zone_table(sheet, "stirrup_table", columns)


def _capacity_shear(sheet: Sheet, checks: CheckSheet) -> None:
    """Show the capacity shear and its resistance, from the beam's check."""
    demand = cell_of_check(checks, "Capacity shear", CheckListTable.DEMAND)
    limit = cell_of_check(checks, "Capacity shear", CheckListTable.LIMIT)
    sheet.result("V_e", "Capacity shear within 2 h of a support", demand, q.FORCE, symbol="Ve", clause="TBDY 2018 only")
    sheet.result("V_e_resisted", "Its resistance, without Vc where that applies", limit, q.FORCE, symbol="Vr")


def _anchorage_table(sheet: Sheet) -> None:
    """Show how each section's tension bars lie, and their anchorage and lap lengths."""
    placed_bars = {"b": "b", "bars": TENSION_BARS, **PLACING}
    bar = {"bar": TENSION_BARS, "position": f'IF({IN_THE_SPAN},"bottom","top")', **_GRADES}
    bond = {**bar, "cc": "cover", "gap": "[gaps]"}
    columns = [
        Calc("layers", "Layers", call("BAR_LAYERS", **placed_bars), digits=0),
        Calc("gaps", "Gap", call("BAR_GAP", **placed_bars), q.SIZE),
        Calc("anchorages", "Straight anchorage", call("BAR_LD", **bond), q.SIZE, span=2),
        Calc("hooks", "Hooked anchorage", call("BAR_LDH", **bond), q.SIZE, span=2),
        Calc("laps", "Lap", call("BAR_LAP", **bond), q.SIZE, span=2),
        Calc("extensions", "Past a cut-off point", call("BAR_EXTENSION", **bar, d=DEPTH), q.SIZE, span=2),
    ]
    section_table(sheet, "anchorage_table", columns)


def _continued_steel(sheet: Sheet) -> None:
    """Show the bottom steel that runs into the supports: the code's share of the span's, and all that they count on."""
    areas: list[str] = [call("RC_ASSUPPORT", As=MID_SPAN.of("areas"), support="support")]
    areas += [support.of("areas_2") for support in SUPPORTS]
    for support in SUPPORTS:
        bars = support.of("opposite")
        areas.append(f'IF({bars}="none",0,{call("BAR_AREA", bars=bars)})')
    description = "Bottom steel into the supports, at least As2"
    sheet.result("continued", description, f"MAX({','.join(areas)})", q.AREA, clause=cited("continued steel"))

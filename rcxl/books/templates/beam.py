"""One span of a beam: bars at the span and supports, stirrups, anchorage, deflection and detailing."""

from functools import partial
from typing import Any

from rcxl.books.kit import (
    Chart,
    Checklist,
    Draft,
    Example,
    Series,
    Sheet,
    Template,
    by_units,
    label,
    provided,
    symbol,
)
from rcxl.books.templates._beam_parts import (
    CHECKED,
    KEYS,
    PLACED,
    PLACES,
    ZONES,
    listed,
)
from rcxl.books.templates._beam_service import service_sheet
from rcxl.books.templates._beam_strength import strength_sheet
from rcxl.books.templates._beam_views import TO_SPAN, elevation, section
from rcxl.books.templates._shared.inputs import MOST_COVER, cmin_dur
from rcxl.codes import rules
from rcxl.codes.exposure import CLASSES
from rcxl.core import quantities as q
from rcxl.core.basis import Basis

#: More checks than any one beam has.
_CHECKS = 58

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
    by_code={
        "EC2": {"fy": "B500", "fyw": "B500", "cover": 30, "h": 550},
        "UK": {"cmin_dur": 15},
        "UK US": {"cmin_dur": 0.6},
        "TBDY2018": {"cover": 25, "h": 550, "sds": 1, "Vdy": 110, "column": 400, "M_left_sag": 40, "M_right_sag": 60},
        "TBDY2018 US": {"sds": 1, "Vdy": 35, "column": 18, "M_left_sag": 40, "M_right_sag": 60},
    },
)


def build() -> Template:
    book = Template("Beam design", verdict_lines=5)
    sheet = book.sheet("Beam")
    _beam(sheet)
    _loads(sheet)
    _further(book, sheet)
    _steel(book, sheet)
    checks = Checklist(book, f"BEAM_CHECK({CHECKED})", rows=_CHECKS)
    _results(sheet)
    _drawings(book, sheet)
    _margins(sheet)
    strength_sheet(book, checks)
    service_sheet(book, checks)
    _checks(checks)
    return book


def _beam(sheet: Sheet) -> None:
    sheet.heading("Design basis and materials")
    sheet.basis("TS500", more="further_words")
    steels = ["S220", "S420", "S500", "B420C", "B500", "Grade 40", "Grade 60", "Grade 80"]
    classes = ["C20", "C25", "C30", "C35", "C40", "4000 psi", "5000 psi"]
    sheet.input("fc", "Concrete", "C20", q.STRESS, symbol=symbol("fc"), suggest=classes)
    sheet.input("fy", "Bars", "S420", q.STRESS, symbol=symbol("fy"), suggest=steels)
    sheet.input("fyw", "Stirrups", "S220", q.STRESS, symbol=symbol("fyw"), suggest=steels)
    sheet.choice(
        "exposure", "Exposure", "interior", ["interior", "exterior", *CLASSES], hint="The classes are Eurocode 2's."
    )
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
        reversal = "For earthquake, and at simple ends" if key != "span" else "For earthquake"
        sheet.input(f"other_{key}", f"{place}: {other} bars", None, q.TEXT, text=True, clause=reversal, hint=bars)
    stirrups = "Legs (2 if not said), size and spacing, such as Ø8/150 or 4L-#4@6"
    sheet.input("stirrups_end", "Stirrups within 2 h of the supports", None, q.TEXT, text=True, hint=stirrups)
    sheet.input("stirrups_span", "Stirrups between", None, q.TEXT, text=True, hint=stirrups)
    sizes = ["Ø14", "Ø16", "Ø20", "Ø25", "#6", "#8"]
    sheet.input("bar", "Bar size to design with", None, q.TEXT, symbol="", text=True, suggest=sizes)
    sizes = ["Ø8", "Ø10", "Ø12", "#3", "#4"]
    sheet.input("stirrup", "Stirrup size to design with", None, q.TEXT, text=True, suggest=sizes)
    usual = by_units(*(provided(rules.detailing, partial(_usual_stirrup, units)) for units in q.SYSTEMS))
    end, span = (f'IF(stirrups_{zone}<>"",stirrups_{zone},IF(stirrup<>"",stirrup,{usual}))' for zone in ("end", "span"))
    listed(book, "typed_stirrups", end, span, end)
    book.define("hoops", book.names["typed_stirrups"])
    # The bars stand inside the thicker stirrup.
    inside = 'RC_D(b,h,"2Ø12",cover,basis,INDEX(typed_stirrups,{}))'.format
    book.value("link", f"INDEX(typed_stirrups,IF(IFERROR({inside(2)}<{inside(1)},FALSE),2,1))")


def _further(book: Draft, sheet: Sheet) -> None:
    book.value("truss", provided(rules.shear, lambda code, _: int(code.VARIABLE_ANGLE)))
    book.value("seismic", provided(rules.seismic_beams, lambda *_: 1))
    sheet.page_break()
    sheet.heading("Redistribution, and further inputs of Eurocode 2")
    share = "Share by which the hogging moments were reduced"
    sheet.input("redistribution", share, None, symbol="1 − δ", high=0.3, clause="Blank: none")
    sheet.choice("equation", "Combination of loads", "6.10", ["6.10", "6.10ab"], clause="EN 1990")
    cmin_dur(sheet)
    sheet.input(
        "flange_steel", "Steel across the flange", None, q.STRIP_AREA, symbol="Asf/sf", clause="Blank: not checked"
    )

    sheet.heading("Earthquake, under TBDY 2018")
    hint = "Secondary: pinned to its columns, or carried by other beams."
    sheet.choice("role", "The beam's part in the frame", "frame", ["frame", "secondary"], hint=hint)
    sheet.input("sds", "Short-period design acceleration", None, q.ACCELERATION, symbol="SDS", high=4, positive=True)
    sheet.input("column", "Width of the columns across the beam", None, q.SIZE, symbol="bc", positive=True)
    for key, place in (("left", "left support"), ("right", "right support")):
        sheet.input(
            f"M_{key}_sag", f"Sagging moment, {place}", None, q.MOMENT, symbol=symbol("M"), clause="At the face"
        )
    hint = "At the face, under the gravity loads that act with the earthquake, point loads included."
    for name, side, blank in (("Vdy", "left", "not checked"), ("Vdy_right", "right", "as at the left")):
        what = f"Shear of a simple span, {side} support"
        sheet.input(name, what, None, q.FORCE, symbol="Vdy", clause=f"Blank: {blank}", positive=True, hint=hint)
    sheet.require('OR(Vdy<>"",Vdy_right="")', "Give Vdy at the left support too")
    sheet.input(
        "V_cap",
        "Shear under gravity and D × earthquake",
        None,
        q.FORCE,
        symbol="",
        clause="Blank: no cap on Ve",
        positive=True,
    )

    words = 'IF(AND(truss=1,equation="6.10ab"),equation,IF(AND(seismic=1,N(sds)>0),"sds="&sds,""))'
    book.value("further_words", words)
    for short, name in (("walls", "partitions"), ("expo", "exposure"), ("agg", "aggregate"), ("psi", "sustained")):
        book.define(short, book.names[name])
    book.value("cdur", "IF(truss=1,N(cmin_dur),0)")
    book.value("Asf", "N(flange_steel)")
    book.value("sides", 'IF(flange="L","L","T")')
    listed(book, "redis", "N(redistribution)", "0", "N(redistribution)")
    sections = "Vdy", f"MAX(MAX(Vdy,N(Vdy_right))-(g+q)*2*h*{TO_SPAN},0)", "IF(N(Vdy_right)>0,Vdy_right,Vdy)"
    listed(book, "V_dy", *(f'IF(N(Vdy)>0,{shear},"unknown")' for shear in sections))


def _results(sheet: Sheet) -> None:
    sheet.page_break()
    sheet.heading("Reinforcement")
    for row, (key, place) in enumerate(zip(KEYS, PLACES, strict=True), 1):
        face, other = ("bottom", "top") if key == "span" else ("top", "bottom")
        beside = f'=IFERROR(IF(INDEX(compression,{row})="none","","with "&INDEX(compression,{row})&" {other}"),"")'
        sheet.result(f"steel_{key}", f"{place}: {face} bars", f"INDEX(tension,{row})", q.TEXT, clause=beside, main=True)
    for row, (key, place) in enumerate(zip(KEYS, PLACES, strict=True), 1):
        name, bars = f"{place}: {'top' if key == 'span' else 'bottom'} bars", f"INDEX(opposite,{row})"
        sheet.result(f"steel2_{key}", name, f'IF({bars}="none","not designed",{bars})', q.TEXT)
    for row, (key, zone) in enumerate((("left", "left 2 h"), ("span", "between"), ("right", "right 2 h")), 1):
        sheet.result(f"links_{key}", f"Stirrups, {zone}", f"INDEX(stirrups,{row})", q.TEXT, main=True)


def _drawings(book: Draft, sheet: Sheet) -> None:
    sheet.charts(elevation(book), rows=11)
    sheet.charts(*(section(book, row, place, PLACED) for row, place in enumerate(PLACES, 1)), rows=13)
    sheet.note(
        "Red: tension bars. Grey: those of the other face, or corner bars where none are designed. "
        "The top bars are drawn over a third of the span: their cut-off points are not designed."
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
    sheet.unchecked("reversed moments", "COUNT(M_left_sag,M_right_sag)<2")
    sheet.unchecked("axial force")
    light = "AND(seismic=1,N(Vdy)>0,N(Vdy)+IF(N(Vdy_right)>0,Vdy_right,N(Vdy))<0.98*(g+q)*l_n)"
    sheet.unchecked("capacity shear under all of g + q", light)


def _usual_stirrup(units: str, code: Any, basis: Basis) -> str:
    return code.stirrup_bars(basis._replace(units=units))[0].label


def _checks(checks: Checklist) -> None:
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

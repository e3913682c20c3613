"""The beam template's inputs, which are all on its first sheet.

A report leaves out a blank input unless it has a clause, so one that is seldom given has only a hint.
"""

from rcxl.books.kit import Form, Sheet, symbol
from rcxl.books.templates._shared.elevations import TO_SPAN
from rcxl.books.templates._shared.inputs import CONCRETES, MOST_COVER
from rcxl.books.templates.beam.places import PLACES, SUPPORTS
from rcxl.codes.exposure import CLASSES
from rcxl.core import quantities as q

_STEELS = ("S220", "S420", "S500", "B420C", "B500", "Grade 40", "Grade 60", "Grade 80")
_BAR_SIZES = ("Ø14", "Ø16", "Ø20", "Ø25", "#6", "#8")
_STIRRUP_SIZES = ("Ø8", "Ø10", "Ø12", "#3", "#4")
_AT_THE_CENTRE = "At the centre line, no sign"


def ask_materials(form: Form, sheet: Sheet) -> None:
    """Ask for the code, the grades and the exposure."""
    sheet.heading("Design basis and materials")
    sheet.basis("TS500", more="further_words")
    form.ask(sheet, "fc", "C20", symbol=symbol("fc"), suggest=CONCRETES)
    form.ask(sheet, "fy", "S420", symbol=symbol("fy"), suggest=_STEELS)
    form.ask(sheet, "fyw", "S220", label="Stirrups", symbol=symbol("fyw"), suggest=_STEELS)
    form.ask(sheet, "exposure", "interior", options=("interior", "exterior", *CLASSES))
    form.ask(sheet, "aggregate", positive=False, clause="Blank: up to 19 mm (3/4 in)")


def ask_geometry(form: Form, sheet: Sheet) -> None:
    """Ask for the span, its supports and its section."""
    sheet.heading("Geometry")
    form.ask(sheet, "span", 5, name="L")
    form.ask(sheet, "support", "end", options=("simple", "end", "interior"))
    sheet.input("a", "Width of the supports", 400, q.SIZE, clause="0 if actions are at the faces")
    sheet.choice("carried", "Carried by", "columns", ("columns", "girders"), clause="On columns, shear is taken at d")
    form.ask(sheet, "b", 300)
    form.ask(sheet, "h", 500, suggest=())
    form.ask(sheet, "cover", 25, suggest=())
    form.ask(sheet, "flange", "T", options=("T", "L", "none"))
    form.ask(sheet, "hf", 120, optional=True, positive=False)
    sheet.input("clear", "Clear distance to the next web", None, q.SIZE, clause="Blank: no limit")
    sheet.require(f"L>a*{TO_SPAN}", "The supports are wider than the span")
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    sheet.require('OR(flange="none",hf>0)', "A flange needs the slab's thickness")


def ask_loads(form: Form, sheet: Sheet) -> None:
    """Ask for the uniform loads, and the design moments, shears, torque and axial force."""
    sheet.heading("Loads, and design actions from the analysis")
    form.ask(sheet, "g", 28, positive=True)
    form.ask(sheet, "q", 14)
    M = symbol("M")
    V = symbol("V")
    sheet.input("M_left", "Hogging moment, left support", 80, q.MOMENT, symbol=M, clause=_AT_THE_CENTRE)
    sheet.input("M_span", "Sagging moment in the span", 110, q.MOMENT, symbol=M, positive=True)
    sheet.input("M_right", "Hogging moment, right support", 168, q.MOMENT, symbol=M, clause=_AT_THE_CENTRE)
    sheet.input("V_left", "Shear, left support", 138, q.FORCE, symbol=V, clause=_AT_THE_CENTRE, positive=True)
    sheet.input("V_right", "Shear, right support", 170, q.FORCE, symbol=V, clause=_AT_THE_CENTRE, positive=True)
    form.ask(sheet, "T", low=0, clause="Blank: not checked; 0: none")
    hint = "Compression is positive. Blank: not checked. 0: none. The table of checks and the design count it."
    form.ask(sheet, "N", name="axial", symbol=symbol("N"), hint=hint)
    held = '(M_left>0)+(M_right>0)>=(support<>"simple")+(support="interior")'
    sheet.require(held, "An end span needs a hogging moment at one support, and an interior span at both")


def ask_service(form: Form, sheet: Sheet) -> None:
    """Ask for what deflection and cracking depend on."""
    sheet.heading("Service")
    form.ask(sheet, "use", "floor", options=("floor", "roof"))
    form.ask(sheet, "partitions", "tolerant", options=("fragile", "tolerant", "none"))
    form.ask(sheet, "sustained", 0.3, high=1)
    scaled = "Blank: in proportion to the loads"
    form.ask(sheet, "M_dead", low=0, positive=True, clause=scaled)
    form.ask(sheet, "M_live", low=0, clause=scaled)
    form.ask(sheet, "Ec", hint="Blank: the code's.")
    sheet.require('(M_dead="")=(M_live="")', "Give the span moments under both dead and live load, or neither")


def ask_eurocode(form: Form, sheet: Sheet) -> None:
    """Ask for the redistribution, and for what only Eurocode 2 uses."""
    sheet.heading("Redistribution, and further inputs of Eurocode 2")
    form.ask(sheet, "redistribution", high=0.3, clause="Blank: none")
    sheet.choice("equation", "Combination of loads", "6.10", ("6.10", "6.10ab"), clause="EN 1990")
    form.ask(sheet, "cmin_dur", clause="Eurocode 2; UK needs it")
    form.ask(sheet, "flange_steel", positive=False, clause="Blank: not checked")
    form.ask(sheet, "cot", name="cot_theta", hint="From 1 to 2.5, in every zone. Blank: the best in each.")
    form.ask(sheet, "creep", name="creep_phi", hint="Blank: by Annex B. 0: none.")
    form.ask(sheet, "shrinkage", hint="Such as 0.0004. Blank: by 3.1.4. 0: none.")


def ask_earthquake(form: Form, sheet: Sheet) -> None:
    """Ask for what only TBDY 2018 uses."""
    sheet.heading("Earthquake, under TBDY 2018")
    form.ask(sheet, "role", "frame", options=("frame", "secondary"))
    sheet.input("sds", "Short-period design acceleration", None, q.ACCELERATION, symbol="SDS", high=4, positive=True)
    form.ask(sheet, "column")
    for support in SUPPORTS:
        description = f"Sagging moment, {support.title.lower()}"
        sheet.input(f"M_{support.key}_sag", description, None, q.MOMENT, symbol=symbol("M"), clause="At the face")
    hint = "At the face, under the gravity loads that act with the earthquake, point loads included."
    for name, side, clause in (("Vdy", "left", "Blank: not checked"), ("Vdy_right", "right", "Blank: as at the left")):
        description = f"Shear of a simple span, {side} support"
        sheet.input(name, description, None, q.FORCE, symbol="Vdy", clause=clause, positive=True, hint=hint)
    sheet.require('OR(Vdy<>"",Vdy_right="")', "Give Vdy at the left support too")
    form.ask(sheet, "V_cap", symbol="", low=0, positive=True, clause="Blank: no cap on Ve")


def ask_steel(form: Form, sheet: Sheet) -> None:
    """Ask for the bars and stirrups to check, and the sizes to design the others with."""
    sheet.heading("Steel to check: whatever is left blank is designed")

    def ask_bars(name: str, description: str, clause: str = "") -> None:
        """Ask for a callout of bars."""
        sheet.input(name, description, None, q.TEXT, text=True, clause=clause, hint="Such as 4Ø16, 2Ø14+2Ø18 or 3#8")

    for place in PLACES:
        reversal = "For earthquake" if place.sags else "For earthquake, and Eurocode 2"
        ask_bars(f"bars_{place.key}", f"{place.title}: {place.tension_face} bars")
        ask_bars(f"bars2_{place.key}", f"{place.title}: {place.other_face} bars counted in compression")
        ask_bars(f"other_{place.key}", f"{place.title}: {place.other_face} bars", reversal)
    hint = "Legs (2 if not said), size and spacing, such as Ø8/150 or 4L-#4@6"
    sheet.input("stirrups_end", "Stirrups within 2 h of the supports", None, q.TEXT, text=True, hint=hint)
    sheet.input("stirrups_span", "Stirrups between", None, q.TEXT, text=True, hint=hint)
    form.ask(sheet, "bar", symbol="", suggest=_BAR_SIZES)
    sheet.input("stirrup", "Stirrup size to design with", None, q.TEXT, text=True, suggest=_STIRRUP_SIZES)

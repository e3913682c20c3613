"""Moment-curvature and ductility of a section from full stress-strain curves, beside the ACI values."""

from rcxl.books.kit import Array, Calc, Chart, Draft, Example, Formula, Series, Sheet, Taken, Template, label, style
from rcxl.books.kit.marks import Mark, Spot
from rcxl.books.templates._shared.section_views import control_points
from rcxl.codes.registry import editions_of
from rcxl.core import quantities as q
from rcxl.materials.concrete_laws import CONCRETE
from rcxl.materials.laws import POINTS
from rcxl.materials.steel_laws import STEEL
from rcxl.members.nonlinear.hinges import SHEAR_SPANS
from rcxl.sections.response import STEPS

_LOADED = "section,fc,fy,options,N,angle,concrete,steel"
_BEAM = "b,d,As,fc,fy,options,As_2,d_2,bf,hf"
_CURVATURE = (4, 6, 4)
_SAMPLES = 60
_REPORT = "Wang et al. 1977"

EXAMPLE = Example(
    us={"fc": 4000, "fy": 60000, "b": 12, "h": 20, "As": "4#6", "d": 17.5, "As_2": "2#5", "d_2": 2.5, "L": 20},
)


def build() -> Template:
    book = Template("Moment-curvature and ductility")
    sheet = book.sheet("Ductility")
    curve = book.array("Moment-curvature", f"NL_CURVE({_LOADED})", STEPS + 1, 8)
    _inputs(book, sheet)
    _results(sheet)
    _comparison(book, sheet)
    sheet.heading("Check")
    sheet.check(
        "ductile",
        "Curvature ductility: wanted ≤ μ",
        "wanted",
        'IF(mu_phi="none",0,mu_phi)',
        digits=2,
        applies="N(wanted)>0",
        clause="Your own target",
    )
    sheet.page_break()
    sheet.heading("Curves")
    sheet.charts(_response_chart(curve), rows=18)
    sheet.charts(*_material_charts(book, curve), rows=15)
    sheet.charts(_interaction_chart(book), rows=18)
    _listing(book.sheet("Curve", "Moment-curvature, step by step"), curve)
    return book


def _inputs(book: Draft, sheet: Sheet) -> None:
    sheet.heading("Materials")
    sheet.basis("ACI318-19", codes=editions_of("ACI318-19"))
    sheet.input("fc", "Concrete strength", 30, q.STRESS, text=True, clause="As tested or expected")
    hint = 'A law, with settings such as "wang eu=0.004", or text from NL_CONCRETE, NL_FIT or NL_POINTS.'
    sheet.input("concrete", "Concrete curve", "wang", suggest=[m for m in CONCRETE.models if m != POINTS], hint=hint)
    sheet.input("fy", "Steel yield strength", 420, q.STRESS, text=True, clause="As tested or expected")
    hint = 'A law, with settings such as "elastic-plastic esf=0.1", or text from NL_STEEL or NL_POINTS.'
    sheet.input("steel", "Steel curve", "wang", suggest=[m for m in STEEL.models if m != POINTS], hint=hint)
    sheet.choice("displaced", "Concrete area", "net", ["net", "gross"], clause="Net: less the bars")
    book.value("options", 'basis&" "&displaced')

    sheet.heading("Section and load")
    for name, description, default in (("b", "Web width", 300), ("h", "Overall depth", 500)):
        sheet.input(name, description, default, q.SIZE, positive=True)
    sheet.input("bf", "Flange width", None, q.SIZE, clause="Blank for a rectangle")
    sheet.input("hf", "Flange thickness", None, q.SIZE)
    sheet.input("As", "Tension steel", "4Ø20", q.AREA, clause="Bars or an area")
    sheet.input("d", "Its depth", 450, q.SIZE, positive=True)
    sheet.input("As_2", "Compression steel", "2Ø16", q.AREA, optional=True, clause="Blank for none")
    sheet.input("d_2", "Its depth", 50, q.SIZE, optional=True)
    hint = 'A SEC_ formula, or text such as "RECT 400x400 8Ø20 dc=40". It replaces the sizes and bars above.'
    sheet.input("own_section", "Or any other section", None, text=True, clause="From a SEC_ function", hint=hint)
    sheet.input("N", "Axial load, compression positive", 0, q.FORCE, low=None)
    hint = "0 compresses the top and 180 the bottom. Other angles need a section with its bars placed."
    sheet.input("angle", "Direction of the moment", 0, q.ANGLE, symbol="θ", low=-360, high=360, hint=hint)
    sheet.input("L", "Simple span", 6, q.LENGTH, optional=True, clause="Blank for no deflections")
    sheet.choice("loading", "Load on the span", "point", list(SHEAR_SPANS), clause="Point: at mid-span")
    sheet.input("wanted", "Curvature ductility wanted", 5, optional=True, low=1, clause="Blank for no check")

    depths = book.workings.column("Depths", [Formula("d"), Formula("d_2")]).ref
    areas = book.workings.column("Areas", [Formula("As"), Formula("As_2")]).ref
    book.value("own", 'TRIM(own_section&"")<>""')
    book.value("doubly", 'AND(TRIM(As_2&"")<>"",TRIM(As_2&"")<>"0")')
    layers = f"IF(doubly,SEC_LAYERS(b,h,{depths},{areas},bf,hf),SEC_LAYERS(b,h,d,As,bf,hf))"
    _long_line(sheet, "section", "Section analysed", f"IF(own,own_section,{layers})")
    sheet.require("OR(own,NOT(doubly),N(d_2)>0)", "The compression steel needs its depth.")
    sheet.require("OR(own,NOT(doubly),N(d_2)<d)", "The compression steel must lie above the tension steel.")


def _long_line(sheet: Sheet, name: str, description: str, formula: str) -> None:
    """A result in words, which runs to the edge of the page."""
    sheet.put(sheet.row, 1, description, style.TEXT, 3)
    cell = sheet.put(sheet.row, 4, Formula(formula), style.TEXT._replace(align="right", shrink=True), sheet.columns - 3)
    sheet.book.define(name, cell)
    sheet.watch(cell, description, formula)
    sheet.row += 1


def _results(sheet: Sheet) -> None:
    sheet.heading("Response, without factors")
    result = sheet.result
    result("Mu", "Peak moment", f"NL_MU({_LOADED})", q.MOMENT, main=True)
    result("phiu", "Curvature at the peak", f"NL_PHIU({_LOADED})", q.CURVATURE, symbol="φu", digits=_CURVATURE)
    # Once the peak is known, all that these can refuse is a section that does not yield.
    for name, description, function, quantity, symbol, digits in (
        ("My", "Moment at first yield", "NL_MY", q.MOMENT, "My", None),
        ("phiy", "Curvature at first yield", "NL_PHIY", q.CURVATURE, "φy", _CURVATURE),
        ("mu_phi", "Curvature ductility, φu/φy", "NL_DUCTILITY", q.RATIO, "μ", 2),
    ):
        formula = f'IF(Mu>0,IFERROR({function}({_LOADED}),"none"))'
        result(name, description, formula, quantity, symbol=symbol, digits=digits, main=name != "phiy")
    _long_line(sheet, "mode", "Behaviour", f"NL_MODE({_LOADED})")
    for name, description, call, quantity, symbol, equations in (
        ("hinge", "Hinge length, each side", "NL_HINGE(L,My,Mu", q.SIZE, "xp", "6.8"),
        ("delta_y", "Deflection at first yield", "NL_DELTAY(L,phiy", q.SIZE, "Δy", "6.13, 6.18"),
        ("delta_u", "Deflection at the peak", "NL_DELTAU(L,My,Mu,phiy,phiu", q.SIZE, "Δu", "6.12, 6.17"),
        ("mu_delta", "Displacement ductility", "NL_DUCTILITY_DELTA(My,Mu,phiy,phiu", q.RATIO, "μΔ", "6.14"),
    ):
        formula = f'IF(AND(N(L)>0,N=0,ISNUMBER(mu_phi)),{call},basis,loading),"n/a")'
        digits = 2 if quantity is q.RATIO else (1, 2, 2)
        result(name, description, formula, quantity, symbol=symbol, clause=f"{_REPORT}, {equations}", digits=digits)


def _comparison(book: Draft, sheet: Sheet) -> None:
    sheet.heading("Beside ACI 318")
    book.value("beam", "AND(NOT(own),N=0,angle=0)")
    for name, function in (("My", "NL_MY"), ("phiy", "NL_PHIY"), ("phiu", "NL_PHIU"), ("mu_phi", "NL_DUCTILITY")):
        book.value(f"{name}_aci", f'IF(beam,IFERROR({function}_ACI({_BEAM}),"none"),"n/a")')
    book.value("Mu_aci", 'IFERROR(COL_MR(section,N,fc,fy,options&" nominal",angle),"none")')
    weight = 'IF(ISNUMBER(SEARCH("light",concrete)),"light","normal")'
    book.value("phiu_proposed", f'IF(beam,IFERROR(NL_PHIU_PROPOSED({_BEAM},{weight}),"n/a"),"n/a")')
    book.value("mu_phi_proposed", 'IFERROR(phiu_proposed/phiy_aci,"n/a")')

    def column(name: str, title: str, quantity: q.Quantity, digits: style.Digits, proposed: str = "aci") -> Calc:
        formula = f'CHOOSE([#],{name},{name}_aci,{name}_{proposed},IFERROR("× "&FIXED({name}/{name}_aci,2),"n/a"))'
        return Calc("", title, formula, quantity, digits=digits, span=1 if quantity is q.MOMENT else 2)

    methods = '"Nonlinear","ACI 318, nominal","ACI with the proposed β1 and εcu","Nonlinear over ACI"'
    sheet.table(
        "comparison",
        4,
        [
            Calc("methods", "Method", f"CHOOSE([#],{methods})", q.TEXT, span=4),
            column("My", "My", q.MOMENT, None),
            column("phiy", "φy", q.CURVATURE, _CURVATURE),
            column("Mu", "Mu", q.MOMENT, None),
            column("phiu", "φu", q.CURVATURE, _CURVATURE, "proposed"),
            column("mu_phi", "μ", q.RATIO, 2, "proposed"),
        ],
        numbered="",
    )
    sheet.note("The closed forms are for the beam of section 2 without axial load. No value here is a design strength.")


def _response_chart(curve: Array) -> Chart:
    navy, red, green, amber = style.SERIES[:4]
    # A series with no x at all would be plotted against 1, 2, 3, so only y is ever missing.
    curvatures = ["0", "N(phiy_aci)", "N(phiu_aci)"]
    moments = [f"IF(ISNUMBER(phiu_aci),{moment},NA())" for moment in (0, "My_aci", "Mu_aci")]
    return Chart(
        "Moment-curvature",
        label("Curvature", q.CURVATURE),
        label("Moment", q.MOMENT),
        [
            Series("Nonlinear", curve.column(2), curve.column(3), colour=navy, width=2.25),
            Series("ACI 318", curvatures, moments, dashed=True, colour=amber),
            Series("First yield", ["N(phiy)"], ["My"], line=False, marker="circle", size=9, colour=green),
            Series("Peak", ["phiu"], ["Mu"], line=False, marker="diamond", size=10, colour=red),
        ],
        x_range=(0, None),
        y_range=(0, None),
    )


def _material_charts(book: Draft, curve: Array) -> list[Chart]:
    """Each law as far as the section strains it, with the point that it has reached at the peak moment."""
    book.value("peak_row", f"MATCH(MAX({curve.column(3)}),{curve.column(3)},0)")
    charts = []
    for title, function, law, column, reach, power in (
        ("Concrete", "NL_FC", "fc,basis,concrete", 1, "MAX({})", 1),
        ("Steel", "NL_FS", "fy,basis,steel", 5, "MIN(MAX(0.01,1.25*MAX({})),0.5)", 2),
    ):
        last = book.value(f"{title.lower()}_reach", reach.format(curve.column(column)))
        places = [Formula(f"{last}*({k}/{_SAMPLES})^{power}") for k in range(_SAMPLES + 1)]
        strains = book.workings.column(f"{title} strains", places).ref
        stresses = book.array(f"{title} curve", f"{function}({strains},{law})", _SAMPLES + 1, 1, header=False)
        peak = f"ABS(INDEX({curve.column(column)},peak_row))"
        series = [
            Series("", strains, stresses.column(1), colour=style.SERIES[0]),
            Series(
                "At the peak moment",
                [peak],
                [f"{function}({peak},{law})"],
                line=False,
                marker="diamond",
                size=9,
                colour=style.SERIES[1],
            ),
        ]
        charts.append(Chart(title, "Strain", label("Stress", q.STRESS), series, x_range=(0, None), y_range=(0, None)))
    return charts


def _interaction_chart(book: Draft) -> Chart:
    ours = book.array("Nonlinear diagram", "NL_DIAGRAM(section,fc,fy,options,angle,21,concrete,steel)", 21, 8)
    code = book.array("ACI diagram", "COL_DIAGRAM(section,fc,fy,options,angle,30)", 30, 10)
    navy, red, _, amber = style.SERIES[:4]
    most = f"MAX({code.column(1)})"
    cap = Mark(
        Formula(f'"axial cap "&ROUND({most},0)'),
        [Spot(0, most), Spot(f"MAX({code.column(2)})/4", most)],
        "above",
        1,
        style.GREY,
    )
    return Chart(
        "Interaction",
        label("Moment", q.MOMENT),
        label("Axial load", q.FORCE),
        [
            Series("Nonlinear peak", ours.column(2), ours.column(1), colour=navy, width=2.25),
            Series("ACI 318, nominal", code.column(8), code.column(7), dashed=True, colour=amber),
            Series("ACI 318, design", code.column(2), code.column(1), colour=style.GREY, width=1.25),
            Series("This load", ["Mu"], ["N"], line=False, marker="diamond", size=10, colour=red),
        ],
        marks=[*control_points(book, code), cap],
    )


def _listing(sheet: Sheet, curve: Array) -> None:
    sheet.heading("Steps of extreme-fibre strain")
    sheet.table(
        "steps",
        STEPS + 1,
        [
            Taken("strains", "Strain", curve, 1, digits=5),
            Taken("curvatures", "Curvature", curve, 2, q.CURVATURE, digits=_CURVATURE),
            Taken("moments", "Moment", curve, 3, q.MOMENT),
            Taken("depths", "c", curve, 4, q.SIZE),
            Taken("bar_strains", "Bar strain", curve, 5, digits=5),
            Taken("bar_stresses", "Bar stress", curve, 6, q.STRESS),
            Taken("directions", "Direction", curve, 7, q.ANGLE, digits=1),
            Taken("points", "Point", curve, 8, q.TEXT, span=5),
        ],
        numbered="",
    )
    for row in range(sheet.book.names["steps"].top, sheet.book.names["steps"].bottom + 1):
        sheet.height(row, 11.5)

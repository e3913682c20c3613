"""The ductility template's results: the key points of the response, the deflections, and ACI's values beside them."""

from rcxl.books.kit import Array, Calc, Draft, Formula, Sheet, Taken, call, style
from rcxl.books.templates._shared.printing import close_rows
from rcxl.books.templates.ductility.calls import CLOSED_FORM_BEAM, LOADED_SECTION, CurvatureTable
from rcxl.core import quantities as q

#: Decimal places in SI, US and MKS units.
_CURVATURE_DIGITS = (4, 6, 4)
_DEFLECTION_DIGITS = (1, 2, 2)
_SOURCE = "Wang et al. 1977"


def result_in_words(sheet: Sheet, name: str, description: str, formula: str) -> None:
    """Show a result that is text, and runs to the edge of the page."""
    description_span = 3
    sheet.put(sheet.row, 1, description, style.TEXT, description_span)
    look = style.TEXT._replace(align="right", shrink=True)
    cell = sheet.put(sheet.row, description_span + 1, Formula(formula), look, sheet.columns - description_span)
    sheet.book.define(name, cell)
    sheet.watch(cell, description, formula)
    sheet.row += 1


def show_response(sheet: Sheet) -> None:
    """Show the peak, first yield, the curvature ductility and the behaviour."""
    sheet.heading("Response, without factors")
    sheet.result("Mu", "Peak moment", call("NL_MU", **LOADED_SECTION), q.MOMENT, main=True)
    phiu = call("NL_PHIU", **LOADED_SECTION)
    sheet.result("phiu", "Curvature at the peak", phiu, q.CURVATURE, symbol="φu", digits=_CURVATURE_DIGITS)
    sheet.result("My", "Moment at first yield", _if_it_yields("NL_MY"), q.MOMENT, main=True)
    phiy = _if_it_yields("NL_PHIY")
    sheet.result("phiy", "Curvature at first yield", phiy, q.CURVATURE, symbol="φy", digits=_CURVATURE_DIGITS)
    sheet.result("mu_phi", "Curvature ductility, φu/φy", _if_it_yields("NL_DUCTILITY"), symbol="μ", digits=2, main=True)
    result_in_words(sheet, "mode", "Behaviour", call("NL_MODE", **LOADED_SECTION))


def _if_it_yields(function: str) -> str:
    """Call a function of first yield, with "none" for a section that does not yield."""
    # Once the peak is known, that is all that these functions can refuse.
    return f'IF(Mu>0,IFERROR({call(function, **LOADED_SECTION)},"none"))'


def show_deflections(sheet: Sheet) -> None:
    """Show the hinge length, the deflections and the displacement ductility of a simple span."""
    key_points = {"My": "My", "Mu": "Mu", "phiy": "phiy", "phiu": "phiu"}
    sheet.result(
        "hinge",
        "Hinge length, each side",
        _if_beam_with_span(call("NL_HINGE", L="L", My="My", Mu="Mu", load="loading")),
        q.SIZE,
        symbol="xp",
        clause=f"{_SOURCE}, 6.8",
        digits=_DEFLECTION_DIGITS,
    )
    sheet.result(
        "delta_y",
        "Deflection at first yield",
        _if_beam_with_span(call("NL_DELTAY", L="L", phiy="phiy", load="loading")),
        q.SIZE,
        symbol="Δy",
        clause=f"{_SOURCE}, 6.13, 6.18",
        digits=_DEFLECTION_DIGITS,
    )
    sheet.result(
        "delta_u",
        "Deflection at the peak",
        _if_beam_with_span(call("NL_DELTAU", L="L", **key_points, load="loading")),
        q.SIZE,
        symbol="Δu",
        clause=f"{_SOURCE}, 6.12, 6.17",
        digits=_DEFLECTION_DIGITS,
    )
    sheet.result(
        "mu_delta",
        "Displacement ductility",
        _if_beam_with_span(call("NL_DUCTILITY_DELTA", **key_points, load="loading")),
        symbol="μΔ",
        clause=f"{_SOURCE}, 6.14",
        digits=2,
    )


def _if_beam_with_span(formula: str) -> str:
    """Give a value where there is a span, no axial load and a section that yields, and else "n/a"."""
    return f'IF(AND(N(L)>0,N=0,ISNUMBER(mu_phi)),{formula},"n/a")'


def show_comparison(sheet: Sheet) -> None:
    """Show the key points by each method, and the nonlinear ones over ACI's."""
    sheet.heading("Beside ACI 318")
    _name_aci_values(sheet.book)
    methods = '"Nonlinear","ACI 318, nominal","ACI with the proposed β1 and εcu","Nonlinear over ACI"'
    columns = [
        Calc("methods", "Method", f"CHOOSE([#],{methods})", q.TEXT, span=4),
        Calc("", "My", _by_method("My", proposed="My_aci"), q.MOMENT),
        Calc("", "φy", _by_method("phiy", proposed="phiy_aci"), q.CURVATURE, digits=_CURVATURE_DIGITS, span=2),
        Calc("", "Mu", _by_method("Mu", proposed="Mu_aci"), q.MOMENT),
        Calc("", "φu", _by_method("phiu", proposed="phiu_proposed"), q.CURVATURE, digits=_CURVATURE_DIGITS, span=2),
        Calc("", "μ", _by_method("mu_phi", proposed="mu_phi_proposed"), digits=2, span=2),
    ]
    sheet.table("comparison", 4, columns, numbered="")
    sheet.note("The closed forms are for the beam of section 2 without axial load. No value here is a design strength.")


def _name_aci_values(book: Draft) -> None:
    """Name the key points on ACI's assumptions, and those with the proposed β1 and εcu."""
    book.value("beam", "AND(NOT(own),N=0,angle=0)")
    book.value("My_aci", _closed_form("NL_MY_ACI"))
    book.value("phiy_aci", _closed_form("NL_PHIY_ACI"))
    book.value("phiu_aci", _closed_form("NL_PHIU_ACI"))
    book.value("mu_phi_aci", _closed_form("NL_DUCTILITY_ACI"))
    nominal = call("COL_MR", section="section", N="N", fc="fc", fy="fy", code='options&" nominal"', angle="angle")
    book.value("Mu_aci", f'IFERROR({nominal},"none")')
    weight = 'IF(ISNUMBER(SEARCH("light",concrete)),"light","normal")'
    proposed = call("NL_PHIU_PROPOSED", **CLOSED_FORM_BEAM, weight=weight)
    book.value("phiu_proposed", f'IF(beam,IFERROR({proposed},"n/a"),"n/a")')
    book.value("mu_phi_proposed", 'IFERROR(phiu_proposed/phiy_aci,"n/a")')


def _closed_form(function: str) -> str:
    """Call one of ACI's closed forms, which holds only for a `beam`."""
    return f'IF(beam,IFERROR({call(function, **CLOSED_FORM_BEAM)},"none"),"n/a")'


def _by_method(name: str, proposed: str) -> str:
    """Give a named result for each row of the comparison: nonlinear, ACI's, proposed, and the first over the second."""
    aci = f"{name}_aci"
    ratio = f'IFERROR("× "&FIXED({name}/{aci},2),"n/a")'
    return f"CHOOSE([#],{name},{aci},{proposed},{ratio})"


def show_check(sheet: Sheet) -> None:
    """Check the curvature ductility against the user's target, if there is one."""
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


def show_steps(sheet: Sheet, curve: Array) -> None:
    """List every step of the moment-curvature curve."""
    sheet.heading("Steps of extreme-fibre strain")
    columns = [
        Taken("strains", "Strain", curve, CurvatureTable.STRAIN, digits=5),
        Taken("curvatures", "Curvature", curve, CurvatureTable.CURVATURE, q.CURVATURE, digits=_CURVATURE_DIGITS),
        Taken("moments", "Moment", curve, CurvatureTable.MOMENT, q.MOMENT),
        Taken("depths", "c", curve, CurvatureTable.C, q.SIZE),
        Taken("bar_strains", "Bar strain", curve, CurvatureTable.STEEL_STRAIN, digits=5),
        Taken("bar_stresses", "Bar stress", curve, CurvatureTable.STEEL_STRESS, q.STRESS),
        Taken("directions", "Direction", curve, CurvatureTable.CURVATURE_ANGLE, q.ANGLE, digits=1),
        Taken("points", "Point", curve, CurvatureTable.POINT, q.TEXT, span=5),
    ]
    sheet.table("steps", curve.rows, columns, numbered="")
    close_rows(sheet, "steps", points=11.5)

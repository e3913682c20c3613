"""The beam template's sheet of deflection and cracking."""

from rcxl.books.kit import Calc, CheckSheet, Form, Formula, Sheet, call, cited, provided
from rcxl.books.templates._shared.checks import cell_of_check
from rcxl.books.templates._shared.expressions import blank_unless, in_row, label_if
from rcxl.books.templates._shared.table_columns import CheckListTable
from rcxl.books.templates.beam.calls import COMPRESSION_STEEL, DEPTH, FLANGE, PLACING, TENSION_BARS, DeflectionTable
from rcxl.books.templates.beam.places import (
    IN_THE_SPAN,
    PLACES,
    SUPPORT_MOMENT,
    SUPPORT_SHEAR,
    name_list,
    section_table,
)
from rcxl.codes import rules
from rcxl.codes.cracks import CrackMethod
from rcxl.codes.deflection import DeflectionMethod
from rcxl.codes.topics import Service
from rcxl.core import quantities as q
from rcxl.core.basis import Basis

#: The decimal places in SI, US and MKS units.
_DEFLECTION_DIGITS = (1, 3, 2)
_CRACK_DIGITS = (2, 4, 3)
#: The arguments for the cracked section in a table's row.
_CRACKED = {"b": "b", "d": DEPTH, "As": TENSION_BARS, "fc": "fc", "n": "given_modular", **COMPRESSION_STEEL, **FLANGE}


def service_sheet(form: Form, checks: CheckSheet) -> None:
    """Add the sheet, and with it the service moments that the beam's check takes."""
    sheet = form.book.sheet("Service")
    sheet.heading("Stiffness")
    _service_moments(sheet)
    _inertias(sheet)
    _deflections(form, sheet)
    _cracking(sheet, checks)


def _service_moments(sheet: Sheet) -> None:
    """Show each section's service moments, its cracking moment and its neutral axis once it has cracked."""
    book = sheet.book
    book.value("span_dead", 'IF(M_dead="",M_span*g/w,M_dead)')
    book.value("span_live", 'IF(M_live="",M_span*q/w,M_live)')
    # The modular ratio is blank, and so the code's, unless Ec is given.
    Es = f"{call('RC_MODULAR', fc='fc')}*{call('RC_EC', fc='fc')}"
    book.value("given_modular", blank_unless("N(Ec)>0", f"{Es}/Ec"))
    # Service moments are not redistributed, so a support gets back what was taken from its centre line.
    at_centre = f"{SUPPORT_MOMENT}/(1-N(redistribution))"
    elastic = call("RC_MFACE", M=at_centre, V=SUPPORT_SHEAR, a="a", code="units")
    dead = f"IF({IN_THE_SPAN},span_dead,{elastic}*g/w)"
    full = f"IF({IN_THE_SPAN},span_dead+span_live,{elastic}*(g+q)/w)"
    columns = [
        Calc("dead", "M, dead load", dead, q.MOMENT, span=2),
        Calc("full", "M, all load", full, q.MOMENT, span=2),
        Calc("cracking", "Mcr", call("RC_MCR", b="b", h="h", fc="fc", **FLANGE), q.MOMENT, span=3),
        Calc("axes", "Neutral axis, cracked", call("RC_XCR", **_CRACKED), q.SIZE, span=3),
    ]
    section_table(sheet, "service_table", columns)
    name_list(book, "live", [f"{place.of('full')}-{place.of('dead')}" for place in PLACES])


def _inertias(sheet: Sheet) -> None:
    """Show each section's gross, cracked and effective moments of inertia."""
    section = {"Mcr": in_row("cracking"), "Ig": "[gross]", "Icr": "[cracked]"}
    columns = [
        Calc("gross", "Ig", call("RC_IG", b="b", h="h", code="units", **FLANGE), q.INERTIA, span=2),
        Calc("cracked", "Icr", call("RC_ICR", **_CRACKED), q.INERTIA, span=2),
        Calc("stiff_dead", "Ie, dead load", call("RC_IE", M=in_row("dead"), **section), q.INERTIA, span=3),
        Calc("stiff_full", "Ie, all load", call("RC_IE", M=in_row("full"), **section), q.INERTIA, span=3),
    ]
    section_table(sheet, "stiffness_table", columns)


def _deflections(form: Form, sheet: Sheet) -> None:
    """Show the deflections that the beam's check compares, and the depth that would need none worked out."""
    sheet.heading("Deflection at mid-span")
    by_curvature = f"{provided(rules.service, _deflects_by_curvature)}=1"
    least_depth = call("RC_HMIN", L="L", support="support", fy="fy")
    sheet.result(
        "h_min",
        "Depth that would need no calculation",
        f'IF({by_curvature},"n/a",{least_depth})',
        q.SIZE,
        symbol="hmin",
        clause=cited("least depth"),
    )
    table = form.book.array("Deflections", form.array_call("BEAM_DEFLECTIONS"), 1, len(DeflectionTable))

    def show(name: str, description: str, column: DeflectionTable, clause: str = "") -> None:
        """Show one deflection."""
        sheet.result(name, description, table.copied(1, column), q.SIZE, clause=clause, digits=_DEFLECTION_DIGITS)

    show("sag_dead", "Immediate, under dead load", DeflectionTable.DEAD, cited("deflection"))
    show("sag_full", "Immediate, under all load", DeflectionTable.ALL, cited("deflection"))
    show("sag_live", "Immediate, under live load", DeflectionTable.LIVE)
    show("sag_sustained", "Immediate, under the sustained load", DeflectionTable.SUSTAINED)
    description = label_if(by_curvature, "Increase by creep and shrinkage", "Long-term multiplier, five years")
    multiplier = table.copied(1, DeflectionTable.LAMBDA)
    sheet.result("creep", description, multiplier, symbol="λ", clause=cited("long term"), digits=2)
    description = label_if(by_curvature, "Long-term total, under the quasi-permanent load", "Long-term total")
    show("sag_total", description, DeflectionTable.TOTAL)


def _deflects_by_curvature(code: Service, _: Basis) -> int:
    """Give 1 for a code that finds deflection from the mean curvature."""
    return int(code.DEFLECTION_METHOD is DeflectionMethod.MEAN_CURVATURE)


def _cracks_by_strain(code: Service, _: Basis) -> int:
    """Give 1 for a code that finds the width of cracks from the mean strain."""
    return int(code.CRACK_METHOD is CrackMethod.MEAN_STRAIN)


def _cracking(sheet: Sheet, checks: CheckSheet) -> None:
    """Show the steel stress of each section that resists its moment, and its crack width if the code has one."""
    sheet.heading("Cracking")
    by_strain = f"{provided(rules.service, _cracks_by_strain)}=1"
    resists = f"{in_row('bending_ratios')}<=1"
    limit = call("RC_CRACK_LIMIT", exposure="exposure")
    has_width = f"AND(ISNUMBER({limit}),{resists})"
    stress = call("RC_SIGMAS", M=in_row("full"), **_CRACKED)
    by_stress = call("RC_CRACK", stress="[stresses]", b="b", bars=TENSION_BARS, surface=_surface(), **PLACING)
    width = f"IF({by_strain},{_checked_width(checks)},{blank_unless(has_width, by_stress)})"
    columns = [
        Calc("stresses", "Steel stress", blank_unless(resists, stress), q.STRESS, span=4, digits=0),
        Calc("cracks", "Crack width", width, q.SIZE, span=3, digits=_CRACK_DIGITS),
        Calc("crack_limits", "Limit", blank_unless(has_width, limit), q.SIZE, span=3, digits=_CRACK_DIGITS),
    ]
    section_table(sheet, "crack_table", columns)
    lasting = "The stress is under all the load. The width is under the quasi-permanent load, where it is greatest."
    spaced = "A code that has no crack width controls cracks by the spacing of the bars: see the Checks."
    sheet.note(label_if(by_strain, lasting, spaced))
    sheet.note("† marks a provision that was not confirmed against the standard's text.")


def _surface() -> str:
    """Give the surface of the bars, which are plain below 250 MPa."""
    strength = call("MAT_FYD", fy="fy")
    weakest_ribbed = call("MAT_FYD", fy='"250 MPa"')
    return f'IF({strength}<{weakest_ribbed},"plain","ribbed")'


def _checked_width(checks: CheckSheet) -> str:
    """Give the check's crack width, which takes creep into account, in the row of the section that governs its face."""
    title = Formula(f'"Crack control, "&IF({IN_THE_SPAN},"bottom","top")&" face"')
    clause = cell_of_check(checks, title, CheckListTable.CLAUSE)
    governs = f'ISNUMBER(SEARCH("section "&[#],{clause}))'
    return blank_unless(governs, cell_of_check(checks, title, CheckListTable.DEMAND))

"""Punching of a flat slab at an interior, edge or corner column, with a drop panel, a capital, stirrups or studs."""

from rcxl.books.kit import Array, Calc, CheckSheet, Example, Form, Sheet, Taken, Template, call, factor, symbol
from rcxl.books.outcome import CHECKS
from rcxl.books.templates.punching.drawings import connection_plan, connection_section
from rcxl.books.templates.punching.inputs import ask_connection
from rcxl.core import quantities as q
from rcxl.kinds.punching import CONNECTION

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
    """Build the connection's inputs, its critical sections and drawings, and a sheet of its checks."""
    book = Template("Punching at a column")
    sheet = book.sheet("Punching", columns=14)
    form = Form(book, CONNECTION)
    ask_connection(form, sheet)
    table = book.array("Critical sections", form.array_call("PUNCH_TABLE", N="load", M1="M_1", M2="M_2"), 3, 9)
    _define_reach(book, table)
    checks = CheckSheet(book, form.array_call("PUNCH_CHECK", steel="steel_used", lines="lines_used"))
    _show_results(form, sheet, table, checks)
    _show_sections(sheet, table)
    sheet.charts(connection_plan(book, table), connection_section(book, table), rows=27, spans=(8, 6))
    checks.show("Punching at a column: checks")
    return book


def _define_reach(book: Template, table: Array) -> None:
    """Name the perimeters' distance from the face, over d. A long column may count as shorter than it is."""
    along_1 = f"({table.cell(1, 3)}-c_1)/IF(free_1,1,2)"
    along_2 = f'({table.cell(1, 4)}-IF(shape="round",c_1,c_2))/IF(free_2,1,2)'
    book.value("reach", f"IFERROR(ROUND(MAX({along_1},{along_2})/{table.cell(1, 2)},3),0.5)")


def _show_results(form: Form, sheet: Sheet, table: Array, checks: CheckSheet) -> None:
    """Show the steel that is used and the worst section, and name the status of each section's checks."""
    sheet.page_break()
    sheet.heading("Result")
    design = form.call("PUNCH_DESIGN")
    sheet.result("steel_used", "Punching steel", f'IF(has_steel,INDEX({design},2,1),"none")', q.TEXT, main=True)
    sheet.result("lines_used", "Lines of it", f"IF(has_steel,INDEX({design},2,2),0)", digits=0)
    sheet.result("ratio", "Greatest demand over capacity", call("RC_UTILISATION", checks=CHECKS), digits=2, main=True)
    worst = f"LOWER(INDEX(outside,MATCH(MAX(ratios),{table.column(9)},0)))"
    sheet.result("governs", "Most stressed section: outside the", worst, q.TEXT, main=True)
    checks.status("at_column", "Punching", "Punching, at the column*")
    checks.status("at_capital", "Punching outside the capital", "Punching, at the capital*")
    checks.status("at_drop", "Punching outside the drop panel", "Punching, at the drop*")


def _show_sections(sheet: Sheet, table: Array) -> None:
    """Show a row for the section outside the column, the capital and the drop panel."""
    sheet.heading("Critical sections, without punching steel")
    strength = f"[resistances]*{factor(q.FORCE)}/([perimeters]*[depths]*{factor(q.SIZE)}^2*{factor(q.STRESS)})"
    stress = f"IF([gammas]>0,[shears]/[gammas]/[resistances],[ratios])*{strength}"
    places = (3, 1, 2)
    columns = [
        Taken("outside", "Outside the", table, 1, q.TEXT, span=2),
        Taken("depths", "d", table, 2, q.SIZE),
        Taken("sides_1", "b1", table, 3, q.SIZE),
        Taken("sides_2", "b2", table, 4, q.SIZE),
        Taken("perimeters", symbol("perimeter"), table, 5, q.SIZE),
        Taken("shears", symbol("V,punching"), table, 6, q.FORCE),
        Taken("gammas", "γ", table, 7),
        Taken("resistances", symbol("punching resistance"), table, 8, q.FORCE),
        Calc("stresses", symbol("punching stress"), _if_section(stress), q.STRESS, digits=places),
        Calc("strengths", symbol("punching strength"), _if_section(strength), q.STRESS, digits=places),
        Taken("ratios", "Ratio", table, 9, digits=2),
        Calc("with_steel", "Most with stirrups", _if_section(_most_with_stirrups()), q.FORCE, span=2),
    ]
    sheet.table("sections", 3, columns, numbered="")
    sheet.note(
        "γ is mean over greatest shear stress. The last column, times γ, is the most that punching steel could give."
    )
    as_typed = "These are the loads as typed. Under TBDY the checks raise the part that is from earthquake."
    sheet.note(f'=IF(ABS(N(V_quake))+ABS(N(M_1_quake))+ABS(N(M_2_quake))>0,"{as_typed}","")')
    sheet.note('=IF(reach>1,"γ is 1/β. The ratio is the greater of those on the perimeter and at the face.","")')


def _if_section(formula: str) -> str:
    """Leave a formula blank in the row of a part that the connection does not have."""
    return f'IF([depths]="","",{formula})'


def _most_with_stirrups() -> str:
    """Give the formula of the greatest resistance that stirrups could give to a row's section."""
    side_1 = "[sides_1]-reach*[depths]*IF(free_1,1,2)"
    side_2 = 'IF(IF([#]=3,drop,shape)="round","round",[sides_2]-reach*[depths]*IF(free_2,1,2))'
    loaded = {"c1": side_1, "c2": side_2, "d": "[depths]", "position": "position"}
    most = call("PUNCH_VMAX", **loaded, h="h+[depths]-d", fc="fc", steel='"stirrups"', rho="N(rho)*d/[depths]")
    # The perimeter round a compact head is shorter than that of a column of its size.
    return f"{most}*[perimeters]/{call('PUNCH_PERIMETER', **loaded)}"

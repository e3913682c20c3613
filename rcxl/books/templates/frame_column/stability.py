"""Whether the frame-column template's storey sways, and the effective length of each kind of column."""

from rcxl.books.kit import Calc, Draft, Formula, Sheet, call, cited, factor, provided, symbol
from rcxl.books.kit.workings import VerdictRow
from rcxl.books.templates._shared.expressions import in_row
from rcxl.books.templates.frame_column.calls import KIND_IN_USE, KINDS, SWAY
from rcxl.codes import rules
from rcxl.core import quantities as q


def show_stability(sheet: Sheet) -> None:
    """Class the storey under its largest factored load, and show each kind's effective length and buckling load."""
    sheet.heading("Sway check and effective lengths")
    sheet.result("total", "Largest factored load on the storey", "MAX(storey_loads)", q.FORCE, symbol=symbol("ΣN"))
    storey = {"sum_N": "total", "drift": "drift", "V": "drift_shear", "lc": "lc"}
    index = call("COL_STABILITY", **storey)
    sheet.result("psi", "Stability index", index, symbol=symbol("index"), clause=cited("stability index"), main=True)
    limit = provided(rules.slenderness, lambda code, _: f"Braced up to {code.BRACED_INDEX:.2g}")
    sheet.result("frame", "The storey is", call("COL_FRAME", **storey), q.TEXT, clause=limit, main=True)
    _check_stability(sheet.book)
    clear = f'lc-hb*{factor(q.SIZE)}/{factor(q.LENGTH)}*IF(foot="continue",1,0.5)'
    between = "Between the beams' faces"
    sheet.result("clear", "Clear length of the columns", clear, q.LENGTH, symbol="ln", clause=between)
    sheet.gap(4)
    _lengths_table(sheet)
    _name_length_factors(sheet.book)


def _check_stability(book: Draft) -> None:
    """Add the storey's stability to the verdict, with the clauses that reach the column's check only as inputs."""
    status = Formula('IF(by_curvature,IF(IFERROR(psi<1,FALSE),"OK","FAIL"),"n/a")')
    clauses = Formula(f'IF(by_curvature,{cited("stability index")}&"; "&{cited("joint ratio")},"")')
    book.workings.checks.append(VerdictRow("Stability of the storey", status=status, clause=clauses))


def _lengths_table(sheet: Sheet) -> None:
    """Show each kind's joint ratios, length factor, slenderness and buckling load."""
    sheet.book.value("beam_inertia", "bw*hb^3/12")
    at_top = _joint_ratio("own_top", continues='head="continue"')
    at_joint = f'OR(foot="continue",ISNUMBER({in_row("own_foot")}))'
    at_foot = f'IF({at_joint},{_joint_ratio("own_foot", continues="TRUE")},IF(foot="are fixed","fixed","pinned"))'
    k = call("COL_K", alpha1="[alphas_top]", alpha2="[alphas_foot]", frame="frame")
    slenderness = call("COL_SLENDERNESS", lk="[ks]*clear", h=in_row("depths"))
    buckling = call("COL_NCR", EI=call("COL_EI", Ig=in_row("inertias"), fc="fc", Rm=0), lk="[ks]*clear")
    columns = [
        Calc("", "Kind", in_row("kinds"), q.TEXT, span=2),
        Calc("alphas_top", "α, top", at_top, digits=2),
        Calc("alphas_foot", "α, foot", at_foot, digits=2),
        Calc("ks", "k", k, digits=2),
        Calc("", symbol("slenderness"), slenderness, digits=1),
        Calc("buckling", "Ncr without creep", buckling, q.FORCE, span=3, digits=0),
        Calc("buckling_sums", "× how many", f"[buckling]*{in_row('counts')}", q.FORCE, span=2, digits=0),
    ]
    sheet.table("lengths", KINDS, columns, used=KIND_IN_USE)


def _joint_ratio(given: str, continues: str) -> str:
    """Give α from the column of inputs `given`, or else from the members that meet at the joint."""
    of_the_members = call(
        "COL_ALPHA",
        Ic=in_row("inertias"),
        lc="lc",
        Ib="beam_inertia",
        lb="span",
        Ic2=f"IF({continues},{in_row('inertias')},0)",
        lc2="lc",
        Ib2=f"IF({in_row('beams')}=2,beam_inertia,0)",
        lb2="span",
    )
    return f"IF(ISNUMBER({in_row(given)}),{in_row(given)},{of_the_members})"


def _name_length_factors(book: Draft) -> None:
    """Name the length factors of the column to design: as if braced, as if it swayed, and as the storey is."""
    braced = call("COL_K", alpha1="INDEX(alphas_top,kind)", alpha2="INDEX(alphas_foot,kind)", frame='"braced"')
    book.value("k_braced", braced)
    book.value("k_sway", "MAX(INDEX(ks,kind),1)")
    book.value("k_used", f"IF({SWAY},k_sway,k_braced)")

"""The frame-column template's first sheet: the design basis, the storey, its columns and their forces."""

from collections.abc import Sequence

from rcxl.books.kit import Calc, Form, Input, Sheet, factor
from rcxl.books.templates._shared import section_views
from rcxl.books.templates._shared.expressions import in_row
from rcxl.books.templates.frame_column.calls import EARTHQUAKE, KIND_IN_USE, KINDS
from rcxl.core import quantities as q


def ask_basis(form: Form, sheet: Sheet) -> None:
    """Ask for the code, the materials, and what only Eurocode 2 or TBDY 2018 needs."""
    sheet.heading("Design basis")
    sheet.basis("TS500", more='IF(AND(ductile,sds<>""),"sds="&sds,"")')
    section_views.materials(sheet)
    form.passes("fc", "fc")
    form.passes("fy", "fy")
    hint = "φ(∞,t0). It is multiplied by the quasi-permanent share of the load. Blank: φef is 2.14, as A = 0.7."
    form.ask(sheet, "creep", low=0.01, high=8, positive=False, clause="Eurocode 2", hint=hint)
    hint = "For ψ: A homes, B offices, C assembly, D shops, E storage, F cars, G lorries, H roofs."
    sheet.choice("category", "Use of the floors", "B", tuple("ABCDEFGH"), clause="Eurocode 2", hint=hint)
    description = "Design acceleration at short periods"
    sheet.input("sds", description, None, "g", symbol="SDS", low=0.01, high=4, clause="TBDY 2018")
    sheet.require(
        f'OR(NOT(ductile),NOT({EARTHQUAKE}),sds<>"")', "TBDY 2018's combinations need SDS: give it in section 1."
    )


def ask_storey(sheet: Sheet) -> None:
    """Ask for the storey's sizes, its joints, its drift and its shears."""
    sheet.heading("Storey")
    sheet.input("lc", "Storey height, between joint centres", 4, q.LENGTH, positive=True)
    sheet.input("span", "Beam span, between joint centres", 6, q.LENGTH, symbol="lb", positive=True)
    sheet.input("bw", "Beam width", 300, q.SIZE, positive=True)
    sheet.input("hb", "Beam depth", 500, q.SIZE, positive=True)
    hint = "A column above or below is taken to match this one. Otherwise type your own joint ratios in section 3."
    sheet.choice("head", "At the top, the columns", "continue", ("continue", "stop"), hint=hint)
    sheet.choice("foot", "At the foot, the columns", "continue", ("continue", "are fixed", "are pinned"), hint=hint)
    hint = "From a first-order analysis with the code's cracked stiffness, under the storey shear on the next line."
    sheet.input("drift", "First-order drift of the storey", 8.2, q.SIZE, symbol="Δ", positive=True, hint=hint)
    sheet.input("drift_shear", "Storey shear that causes this drift", 203.2, q.FORCE, symbol="V", positive=True)
    hint = "The wind is service-level, as UBC-97's is, unless you choose strength wind (ACI 318-14 and 318-19)."
    sheet.choice("lateral", "Lateral load", "none", ("none", "wind", "strength wind", "earthquake"), hint=hint)
    hint = "The sum of the columns' shears, with their signs: 0 for gravity load on a symmetric frame."
    sheet.input("Vg", "Storey shear from dead load, unfactored", 56, q.FORCE, low=None, hint=hint)
    sheet.input("Vq", "Storey shear from live load, unfactored", 78, q.FORCE, low=None, hint=hint)
    sheet.input("Vw", "Storey shear from lateral load, unfactored", 0, q.FORCE, low=None, hint=hint)
    sheet.require(f"hb*{factor(q.SIZE)}<lc*{factor(q.LENGTH)}/2", "The beams take up half the storey: check the units.")


def ask_columns(sheet: Sheet) -> None:
    """Ask for each kind of column in the storey."""
    sheet.heading("Columns of the storey")
    hint = "Only where the joint is not as section 2 describes it. Under Eurocode 2 it is the flexibility k."
    columns = [
        Input("kinds", "Kind", q.TEXT, ["Exterior", "Interior"], span=2),
        Input("counts", "How many", values=[2, 2], low=1, integer=True),
        Input("widths", "b", q.SIZE, [400, 400], positive=True),
        Input("depths", "h, in the frame", q.SIZE, [400, 400], positive=True),
        Input("beams", "Beams at a joint", values=[1, 2], options=(1, 2)),
        Input("own_top", "Own α, top", optional=True, hint=hint),
        Input("own_foot", "Own α, foot", optional=True, hint=hint),
        Calc("inertias", "Ig", "[widths]*[depths]^3/12", q.INERTIA, digits="0.000E+00"),
    ]
    sheet.table("columns_of_storey", KINDS, columns)


def ask_forces(sheet: Sheet) -> None:
    """Ask for each kind's axial load and end moments, under dead, live and lateral load."""
    sheet.heading("Unfactored forces in each column")
    sheet.note("Compression is positive. Sign the moments as on a moment diagram: opposite signs are double curvature.")

    def force(name: str, title: str, quantity: q.Quantity, values: Sequence[float] = ()) -> Input:
        """Ask for a force of either sign, which may be left blank."""
        return Input(name, title, quantity, values, low=None, optional=True)

    columns = [
        Calc("", "Kind", in_row("kinds"), q.TEXT, span=2),
        Input("Ng", "N, dead", q.FORCE, [500, 800], low=None),
        force("Mg_top", "M top, dead", q.MOMENT, [80, 0]),
        force("Mg_foot", "M foot, dead", q.MOMENT, [-80, 0]),
        force("Nq", "N, live", q.FORCE, [260, 500]),
        force("Mq_top", "M top, live", q.MOMENT, [60, 10]),
        force("Mq_foot", "M foot, live", q.MOMENT, [-60, -10]),
        force("Nw", "N, lateral", q.FORCE),
        force("Mw_top", "M top, lateral", q.MOMENT),
        force("Mw_foot", "M foot, lateral", q.MOMENT),
    ]
    sheet.table("column_forces", KINDS, columns, used=KIND_IN_USE)
    _refuse_forces_that_disagree(sheet)


def _refuse_forces_that_disagree(sheet: Sheet) -> None:
    """Refuse forces that do not go with the list of columns, the lateral load or the storey's shears."""
    sheet.require("COUNT(Ng)=COUNT(counts)", "Sections 3 and 4 must have the same number of rows.")
    sheet.require(
        'OR(lateral<>"none",SUMSQ(Vw,Nw,Mw_top,Mw_foot)=0)',
        "Lateral forces are given while the lateral load is none: choose wind or earthquake, or clear them.",
    )
    sheet.require(
        'OR(lateral="none",Vw<>0)', "A lateral load is chosen, but its storey shear is 0: give it in section 2."
    )
    for letter, load in {"g": "dead load", "q": "live load", "w": "wind or earthquake"}.items():
        sheet.require(
            f"OR(V{letter}=0,kind>COUNT(counts),COUNT(INDEX(M{letter}_top,kind),INDEX(M{letter}_foot,kind))=2)",
            f"The {load} has a storey shear but no moments in the column to design: "
            "give both in section 4, 0 included.",
        )


def ask_which_column(sheet: Sheet) -> None:
    """Ask which kind of column to design, and name its sizes."""
    hint = "One kind of column is designed at a time: choose each in turn, with its own bars."
    named = '=IFERROR(INDEX(kinds,kind)&"","")'
    sheet.input("kind", "Number of the column to design", 1, low=1, high=KINDS, integer=True, hint=hint, clause=named)
    sheet.require("kind<=COUNT(counts)", "The column to design is not in the storey's list.")
    sheet.book.value("b", "INDEX(widths,kind)")
    sheet.book.value("h", "INDEX(depths,kind)")

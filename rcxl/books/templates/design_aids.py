"""Design aids, live for the chosen materials: ρb, K and j tables, Rn against ρ, and column charts."""

from collections.abc import Mapping
from functools import partial
from typing import Literal

import numpy as np

from rcxl.books.kit import (
    Calc,
    Chart,
    Draft,
    Example,
    Formula,
    Input,
    Series,
    Sheet,
    Template,
    by_code,
    call,
    cited,
    label,
    symbol,
)
from rcxl.books.kit.marks import WORDLESS, Mark, Spot
from rcxl.books.templates._shared.table_columns import ChartTable
from rcxl.codes import rules
from rcxl.core import quantities as q
from rcxl.core.basis import Basis
from rcxl.core.record import Record
from rcxl.members.beam.sizing import AREA_PER_FORCE
from rcxl.members.column.charts import LAYOUTS

_MATERIALS = {"fc": "fc", "fy": "fy"}
_COLUMN = {**_MATERIALS, "gamma": "gamma", "layout": "layout"}

#: The rows of the table against ρ, the points on a column's curve, and the rows of a table of concretes.
_RATIO_STEPS = 22
_CURVE_POINTS = 40
_MOST_CLASSES = 10
#: Decimal places in SI, US and MKS units.
_K_DIGITS = (0, 2, 1)
_RN_DIGITS = (2, 0, 1)

_CLASSES = ["C16", "C18", "C20", "C25", "C30", "C35", "C40", "C45", "C50"]
_EUROPEAN_HIGHER = ["C30/37", "C35/45", "C40/50", "C45/55", "C50/60", "C60/75", "C70/85", "C90/105"]
_STEELS = ["S220", "S420", "S500", "B500B", "Grade 40", "Grade 60", "Grade 80"]
_COLUMN_RATIOS = (0.01, 0.02, 0.03, 0.04, 0.05, 0.06)
#: The rows of the table of limits.
_LIMITS = ("ρmin", "ρl", "ρmax", "ρb")

EXAMPLE = Example(
    us={
        "fc": 4000,
        "fy": "Grade 60",
        "concretes": [3000, 3500, 4000, 4500, 5000, 6000, 7000, 8000],
        "fy_2": "Grade 40",
        "fy_3": "Grade 80",
    },
    metric={"concretes": ["C20", "C25", "C30", "C35", "C40", "C45", "C50"]},
    loads=("n", "m"),
    by_code={
        "EC2": {
            "fc": "C30/37",
            "fy": "B500B",
            "concretes": ["C20/25", "C25/30", *_EUROPEAN_HIGHER],
            "fy_2": "B400B",
            "fy_3": "B600B",
        },
        "TBDY2018": {
            "fy": "B420C",
            "concretes": ["C25", "C30", "C35", "C40", "C45", "C50", "C60", "C70", "C80"],
            "fy_2": "S420",
            "fy_3": "B500C",
        },
    },
)


def build() -> Template:
    """Lay out the workbook's sheets: for beams, for each class of concrete, and for columns."""
    book = Template("Design aids", verdict_lines=2)
    # The steel ratios that the functions take are all calculated.
    book.also_set_by(rho="curve_rho")
    sheet = book.sheet("Beams")
    sheet.heading("Design basis and materials")
    sheet.basis("TS500")
    concretes = [*_CLASSES, *_EUROPEAN_HIGHER, "3000 psi", "4000 psi", "5000 psi"]
    sheet.input("fc", "Concrete", "C25", q.STRESS, symbol=symbol("fc"), suggest=concretes)
    sheet.input("fy", "Steel", "S420", q.STRESS, symbol=symbol("fy"), suggest=_STEELS)
    _show_limits(sheet)
    _show_curve(sheet)
    _show_classes(book.sheet("Classes"))
    _show_columns(book.sheet("Columns"))
    return book


def _least_ratio(materials: Mapping[str, str]) -> str:
    """Give the least steel ratio of a beam."""
    # Any width and depth give the same ratio; these are valid in every system of units.
    least_area = call("RC_ASMIN", b=100, d=100, **materials)
    return f"{least_area}/100^2"


def _coefficient(function: str, rho: str, materials: Mapping[str, str] = _MATERIALS) -> str:
    """Call for Rn, K or j at a steel ratio, with a dash past the functions' range."""
    # They stop at 10% of steel, which ρb passes with mild steel in very strong concrete.
    return f'IF({rho}>0.1,"–",{call(function, rho=rho, **materials)})'


def _coefficient_columns(prefix: str, rho: str, span: int = 1) -> list[Calc]:
    """List the columns of Rn, K and j at a column of steel ratios."""
    return [
        Calc(f"{prefix}_Rn", "Rn", _coefficient("RC_RN", rho), q.STRESS, digits=_RN_DIGITS, span=span),
        Calc(f"{prefix}_K", "K", _coefficient("RC_K", rho), AREA_PER_FORCE, digits=_K_DIGITS, span=span),
        Calc(f"{prefix}_j", "j", _coefficient("RC_J", rho), digits=3, span=span),
    ]


def _show_limits(sheet: Sheet) -> None:
    """Show the limits on a beam's steel ratio, and Rn, K and j at each."""
    sheet.heading("Limits of a singly reinforced rectangle")
    show_ratio = partial(sheet.result, digits=4, main=True)
    least = _least_ratio(_MATERIALS)
    show_ratio("rho_min", "Least steel ratio", least, symbol="ρmin", clause=cited("least beam steel"))
    limit = call("RC_RHOL", **_MATERIALS)
    show_ratio("rho_l", symbol("limit ratio"), limit, symbol="ρl", clause=cited("limit ratio"))
    most = call("RC_RHOMAX", **_MATERIALS)
    show_ratio("rho_max", "Largest steel ratio", most, symbol="ρmax", clause=cited("most beam steel"))
    balanced = call("RC_RHOB", **_MATERIALS)
    show_ratio("rho_b", "Balanced ratio", balanced, symbol="ρb", clause=cited("balanced ratio"))
    sheet.gap()
    names = ",".join(f'"{name}"' for name in _LIMITS)
    columns = [
        Calc("", "At", f"CHOOSE([#],{names})", q.TEXT, span=3),
        Calc("limit_rho", "ρ", "CHOOSE([#],rho_min,rho_l,rho_max,rho_b)", digits=4, span=3),
        *_coefficient_columns("limit", "[limit_rho]", span=2),
    ]
    sheet.table("limits", len(_LIMITS), columns, numbered="")
    sheet.note(symbol("coefficients"))


def _show_curve(sheet: Sheet) -> None:
    """Show Rn, K and j in round steps of ρ up to the largest, beside a chart of Rn."""
    sheet.heading("Rn, K and j against ρ")
    sheet.book.value("step", f"0.0005*ROUNDUP(rho_max/{_RATIO_STEPS}/0.0005,0)")
    columns = [
        Calc("curve_rho", "ρ", "MIN([#]*step,rho_max)", digits=4),
        *_coefficient_columns("curve", "[curve_rho]"),
    ]
    series = [
        Series("Rn", "curve_rho", "curve_Rn"),
        _limit_point("ρmin", "circle"),
        _limit_point("ρmax", "square"),
        _limit_point("ρl", "diamond"),
    ]
    chart = Chart("Coefficient of resistance", "ρ = As/(b d)", label("Rn", q.STRESS), series, x_format="0.000")
    sheet.table("curve", _RATIO_STEPS, columns, numbered="", used="([#]-1)*step<rho_max-1/10^9", beside=chart)


def _limit_point(limit: str, marker: Literal["circle", "diamond", "square"]) -> Series:
    """Mark one of the limits on the chart of Rn."""
    row = _LIMITS.index(limit) + 1
    return Series(limit, [f"INDEX(limit_rho,{row})"], [f"INDEX(limit_Rn,{row})"], line=False, marker=marker, size=9)


def _show_classes(sheet: Sheet) -> None:
    """Show the limits for a list of concretes, with the chosen steel and with two others."""
    sheet.heading('="Limits for each concrete, with fy = "&fy')
    hint = "A class such as C25, or a strength such as 4000 psi"
    concretes = Input("concretes", "Concrete", q.TEXT, _CLASSES, hint=hint)
    columns = [concretes, *_class_columns("class", fc="[concretes]", fy="fy")]
    sheet.table("class_table", _MOST_CLASSES, columns, numbered="")
    sheet.note(
        "Tension steel alone serves where b d²/M is at least Kl and Km. Below Km it would be above the code's limit."
    )
    _show_other_steel(sheet, "second", fy="fy_2", default="S220")
    _show_other_steel(sheet, "third", fy="fy_3", default="S500")


def _show_other_steel(sheet: Sheet, ordinal: str, *, fy: str, default: str) -> None:
    """Add the input `fy` of a further steel, and show the limits for the same concretes with it."""
    sheet.heading(f"The same with a {ordinal} steel")
    sheet.input(fy, f"The {ordinal} steel", default, q.STRESS, symbol=symbol("fy"), suggest=_STEELS)
    concretes = Calc(f"{ordinal}_concretes", "Concrete", "INDEX(concretes,[#])", q.TEXT)
    columns = [concretes, *_class_columns(ordinal, fc=f"[{concretes.name}]", fy=fy)]
    sheet.table(f"{ordinal}_table", _MOST_CLASSES, columns, numbered="", used='INDEX(concretes,[#])<>""')


def _class_columns(prefix: str, *, fc: str, fy: str) -> list[Calc]:
    """List the columns of a concrete's block factor and its limits, with names that start with `prefix`."""
    materials = {"fc": fc, "fy": fy}

    def at_limit(subscript: str, title: str, function: str) -> list[Calc]:
        """List the columns of one limit's steel ratio, and of K and j at it."""
        rho = f"{prefix}_rho_{subscript}"
        K = _coefficient("RC_K", f"[{rho}]", materials)
        j = _coefficient("RC_J", f"[{rho}]", materials)
        return [
            Calc(rho, title, call(function, **materials), digits=4),
            Calc(f"{prefix}_K_{subscript}", f"K{subscript}", K, AREA_PER_FORCE, digits=_K_DIGITS),
            Calc(f"{prefix}_j_{subscript}", f"j{subscript}", j, digits=3),
        ]

    return [
        Calc(f"{prefix}_beta", symbol("block factor"), call("RC_BETA1", fc=fc), digits=3),
        Calc(f"{prefix}_rho_min", "ρmin", _least_ratio(materials), digits=4),
        *at_limit("l", "ρl", "RC_RHOL"),
        *at_limit("m", "ρmax", "RC_RHOMAX"),
        *at_limit("b", "ρb", "RC_RHOB"),
    ]


def _show_columns(sheet: Sheet) -> None:
    """Add a column's layout and a point (n, m), and show the steel that the point needs and the chart."""
    sheet.heading("Column")
    sheet.choice("layout", "Where the steel is", "three layers", list(LAYOUTS))
    sheet.input("gamma", "Distance between the outer bars over the depth", 0.8, symbol="d″/h", low=0.3, high=0.9)
    sheet.input("n", "Axial load, if a point is to be read", 0.471, low=None, clause=symbol("chart n"), optional=True)
    sheet.input("m", "Moment", 0.145, clause=symbol("chart m"), optional=True)
    sheet.require('(n="")=(m="")', "Give both n and m, or neither")
    limit = sheet.book.value("", by_code(_axial_limit))
    sheet.require(f'OR({limit}="",n="",n<={limit})', "n is above the code's limit on axial load: enlarge the column")
    rho = call("COL_CHART_RHO", n="n", m="m", **_COLUMN)
    description = "Total steel ratio, for strength alone"
    sheet.result("rho_t", description, f'IF(n="","",{rho})', symbol="ρt", digits=4, main=True)

    sheet.heading("Interaction chart")
    sheet.charts(_column_chart(sheet.book, limit), rows=32)
    sheet.note("Short columns bent about one axis: slenderness, least eccentricity and least steel are not applied.")
    sheet.note(symbol("chart note"))


def _column_chart(book: Draft, limit: str) -> Chart:
    """Chart n against m for each steel ratio, with the user's point and the cap on n that the cell `limit` holds."""
    curves = {}
    for rho in _COLUMN_RATIOS:
        formula = call("COL_CHART", rho=rho, **_COLUMN, points=_CURVE_POINTS)
        curves[rho] = book.array(f"Chart at {rho:.0%}", formula, _CURVE_POINTS, len(ChartTable))
    series = [
        Series(f"ρt = {rho:.0%}", curve.plotted(ChartTable.M), curve.plotted(ChartTable.N))
        for rho, curve in curves.items()
    ]
    series.append(Series("Demand", ["m"], ["n"], line=False, marker="diamond", size=10, colour="000000"))

    widest = curves[max(_COLUMN_RATIOS)]
    largest_m = f"MAX({widest.column(ChartTable.M)})"
    # With no cap the line lies on the axis: LibreOffice stretches the chart to take a hidden one at m = 1 and 2.
    spots = [Spot(f"{share}*{largest_m}", f"N({limit})") for share in (0, 0.9, 1)]
    words = Formula(f'IF(ISNUMBER({limit}),"axial cap","{WORDLESS}")')
    return Chart(
        '="Concrete "&fc&", steel "&fy&", "&layout&", d″/h = "&gamma',
        symbol("chart m"),
        symbol("chart n"),
        series,
        x_range=(0, None),
        x_format="0.00",
        y_format="0.0",
        marks=[Mark(words, spots, "above", at=1, width=1, dashed=True)],
    )


def _axial_limit(basis: Basis) -> str | float:
    """Give the n that no steel can raise, or a formula of empty text under a code that has none."""
    no_limit = '=""'
    code = rules.columns.find(basis)
    if code is None:
        return no_limit
    # With a unit area and fck = γc, fcd Ag is 1, so the limit on N is the limit on n.
    Ag = np.ones(1)
    fck = np.full(1, basis.gamma_c)
    limit = code.axial_limit(Record(basis), Ag, fck).item()
    return round(limit, 9) if np.isfinite(limit) else no_limit

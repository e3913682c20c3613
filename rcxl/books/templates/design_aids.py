"""Design aids, live for the chosen materials: ρb, K and j tables, Rn against ρ, and column charts."""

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
    cited,
    label,
    symbol,
)
from rcxl.books.kit.marks import WORDLESS, Mark, Spot
from rcxl.codes import rules
from rcxl.core import quantities as q
from rcxl.core.basis import Basis
from rcxl.core.record import Record
from rcxl.members.beam.sizing import AREA_PER_FORCE
from rcxl.members.column.charts import LAYOUTS

MATERIALS = "fc,fy,basis"
STEPS, POINTS, MOST_CLASSES = 22, 40, 10
CLASSES = ["C16", "C18", "C20", "C25", "C30", "C35", "C40", "C45", "C50"]
EUROPEAN_CLASSES = ["C20/25", "C25/30", "C30/37", "C35/45", "C40/50", "C45/55", "C50/60", "C60/75", "C70/85", "C90/105"]
STEELS = ["S220", "S420", "S500", "B500B", "Grade 40", "Grade 60", "Grade 80"]
COLUMN_RATIOS = (0.01, 0.02, 0.03, 0.04, 0.05, 0.06)
K_DIGITS, RN_DIGITS = (0, 2, 1), (2, 0, 1)
MARKS: tuple[tuple[str, int, Literal["circle", "diamond", "square"]], ...] = (
    ("ρmin", 1, "circle"),
    ("ρmax", 3, "square"),
    ("ρl", 2, "diamond"),
)

EXAMPLE = Example(
    us={
        "fc": 4000,
        "fy": "Grade 60",
        "concretes": [3000, 3500, 4000, 4500, 5000, 6000, 7000, 8000],
        "fy_2": "Grade 40",
        "fy_3": "Grade 80",
    },
    metric={"concretes": CLASSES[2:]},
    loads=("n", "m"),
    by_code={
        "EC2": {"fc": "C30/37", "fy": "B500B", "concretes": EUROPEAN_CLASSES, "fy_2": "B400B", "fy_3": "B600B"},
        "TBDY2018": {"fy": "B420C", "concretes": [*CLASSES[3:], "C60", "C70", "C80"], "fy_2": "S420", "fy_3": "B500C"},
    },
)


def build() -> Template:
    book = Template("Design aids")
    sheet = book.sheet("Beams")
    sheet.heading("Design basis and materials")
    sheet.basis("TS500")
    classes = [*CLASSES, *EUROPEAN_CLASSES[2:], "3000 psi", "4000 psi", "5000 psi"]
    sheet.input("fc", "Concrete", "C25", q.STRESS, symbol=symbol("fc"), suggest=classes)
    sheet.input("fy", "Steel", "S420", q.STRESS, symbol=symbol("fy"), suggest=STEELS)
    _limits(sheet)
    _curve(book, sheet)
    _classes(book.sheet("Classes"))
    _columns(book, book.sheet("Columns"))
    return book


def _at(function: str, ratio: str, materials: str = MATERIALS) -> str:
    """The functions stop at 10% of steel, which ρb passes with mild steel in very strong concrete."""
    return f'IF({ratio}>0.1,"–",{function}({ratio},{materials}))'


def _coefficients(prefix: str, ratio: str, span: int = 1) -> list[Calc]:
    return [
        Calc(f"{prefix}_Rn", "Rn", _at("RC_RN", ratio), q.STRESS, digits=RN_DIGITS, span=span),
        Calc(f"{prefix}_K", "K", _at("RC_K", ratio), AREA_PER_FORCE, digits=K_DIGITS, span=span),
        Calc(f"{prefix}_j", "j", _at("RC_J", ratio), digits=3, span=span),
    ]


def _limits(sheet: Sheet) -> None:
    sheet.heading("Limits of a singly reinforced rectangle")
    # Any width and depth give the same ratio; these are valid in every system of units.
    least = f"RC_ASMIN(100,100,{MATERIALS})/100^2"
    clause = cited("least beam steel")
    sheet.result("rho_min", "Least steel ratio", least, symbol="ρmin", clause=clause, digits=4, main=True)
    words = symbol("limit ratio")
    clause = cited("limit ratio")
    sheet.result("rho_l", words, f"RC_RHOL({MATERIALS})", symbol="ρl", clause=clause, digits=4, main=True)
    clause = cited("most beam steel")
    most = f"RC_RHOMAX({MATERIALS})"
    sheet.result("rho_max", "Largest steel ratio", most, symbol="ρmax", clause=clause, digits=4, main=True)
    clause = cited("balanced ratio")
    sheet.result("rho_b", "Balanced ratio", f"RC_RHOB({MATERIALS})", symbol="ρb", clause=clause, digits=4, main=True)
    sheet.gap()
    columns = [
        Calc("", "At", 'CHOOSE([#],"ρmin","ρl","ρmax","ρb")', q.TEXT, span=3),
        Calc("limit_rho", "ρ", "CHOOSE([#],rho_min,rho_l,rho_max,rho_b)", digits=4, span=3),
        *_coefficients("limit", "[limit_rho]", 2),
    ]
    sheet.table("limits", 4, columns, numbered="")
    sheet.note(symbol("coefficients"))


def _curve(book: Draft, sheet: Sheet) -> None:
    sheet.heading("Rn, K and j against ρ")
    book.value("step", f"0.0005*ROUNDUP(rho_max/{STEPS}/0.0005,0)")
    columns = [Calc("curve_rho", "ρ", "MIN([#]*step,rho_max)", digits=4), *_coefficients("curve", "[curve_rho]")]
    series = [
        Series("Rn", "curve_rho", "curve_Rn"),
        *(
            Series(name, [f"INDEX(limit_rho,{row})"], [f"INDEX(limit_Rn,{row})"], line=False, marker=marker, size=9)
            for name, row, marker in MARKS
        ),
    ]
    chart = Chart("Coefficient of resistance", "ρ = As/(b d)", label("Rn", q.STRESS), series, x_format="0.000")
    sheet.table("curve", STEPS, columns, numbered="", used="([#]-1)*step<rho_max-1/10^9", beside=chart)


def _classes(sheet: Sheet) -> None:
    sheet.heading('="Limits for each concrete, with fy = "&fy')
    hint = "A class such as C25, or a strength such as 4000 psi"
    _class_table(sheet, "class", Input("concretes", "Concrete", q.TEXT, CLASSES, hint=hint), "fy")
    sheet.note(
        "Tension steel alone serves where b d²/M is at least Kl and Km. Below Km it would be above the code's limit."
    )
    for steel, default, title in (("fy_2", "S220", "second"), ("fy_3", "S500", "third")):
        sheet.heading(f"The same with a {title} steel")
        sheet.input(steel, f"The {title} steel", default, q.STRESS, symbol=symbol("fy"), suggest=STEELS)
        _class_table(sheet, title, Calc(f"{title}_concretes", "Concrete", "INDEX(concretes,[#])", q.TEXT), steel)


def _class_table(sheet: Sheet, name: str, concrete: Input | Calc, steel: str) -> None:
    given = f"[{concrete.name}],{steel},basis"
    columns = [
        concrete,
        Calc(f"{name}_beta", symbol("block factor"), f"RC_BETA1([{concrete.name}],basis)", digits=3),
        Calc(f"{name}_rho_min", "ρmin", f"RC_ASMIN(100,100,{given})/100^2", digits=4),
    ]
    for key, function in (("l", "RC_RHOL"), ("m", "RC_RHOMAX"), ("b", "RC_RHOB")):
        ratio = f"{name}_rho_{key}"
        columns += [
            Calc(ratio, "ρmax" if key == "m" else f"ρ{key}", f"{function}({given})", digits=4),
            Calc(f"{name}_K_{key}", f"K{key}", _at("RC_K", f"[{ratio}]", given), AREA_PER_FORCE, digits=K_DIGITS),
            Calc(f"{name}_j_{key}", f"j{key}", _at("RC_J", f"[{ratio}]", given), digits=3),
        ]
    used = "" if isinstance(concrete, Input) else 'INDEX(concretes,[#])<>""'
    sheet.table(f"{name}_table", MOST_CLASSES, columns, numbered="", used=used)


def _columns(book: Draft, sheet: Sheet) -> None:
    sheet.heading("Column")
    sheet.choice("layout", "Where the steel is", "three layers", list(LAYOUTS))
    sheet.input("gamma", "Distance between the outer bars over the depth", 0.8, symbol="d″/h", low=0.3, high=0.9)
    axial, moment = symbol("chart n"), symbol("chart m")
    sheet.input("n", "Axial load, if a point is to be read", 0.471, low=None, clause=axial, optional=True)
    sheet.input("m", "Moment", 0.145, clause=moment, optional=True)
    sheet.require('(n="")=(m="")', "Give both n and m, or neither")
    limit = book.value("", by_code(_axial_limit))
    sheet.require(f'OR({limit}="",n="",n<={limit})', "n is above the code's limit on axial load: enlarge the column")
    needed = f'IF(n="","",COL_CHART_RHO(n,m,gamma,{MATERIALS},layout))'
    sheet.result("rho_t", "Total steel ratio, for strength alone", needed, symbol="ρt", digits=4, main=True)
    sheet.heading("Interaction chart")
    series = []
    for ratio in COLUMN_RATIOS:
        curve = book.array(f"Chart at {ratio:.0%}", f"COL_CHART({ratio},gamma,{MATERIALS},layout,{POINTS})", POINTS, 2)
        series.append(Series(f"ρt = {ratio:.0%}", curve.plotted(2), curve.plotted(1)))
    # With no cap the line lies on the axis: LibreOffice stretches the chart to take a hidden one at m = 1 and 2.
    ends = [Spot(f"{share}*MAX({curve.column(2)})", f"N({limit})") for share in (0, 0.9, 1)]
    cap = Mark(Formula(f'IF(ISNUMBER({limit}),"axial cap","{WORDLESS}")'), ends, "above", 1, width=1, dashed=True)
    series.append(Series("Demand", ["m"], ["n"], line=False, marker="diamond", size=10, colour="000000"))
    title = '="Concrete "&fc&", steel "&fy&", "&layout&", d″/h = "&gamma'
    sheet.charts(
        Chart(title, moment, axial, series, x_range=(0, None), x_format="0.00", y_format="0.0", marks=[cap]), rows=32
    )
    scope = "Short columns bent about one axis: slenderness, least eccentricity and least steel are not applied."
    sheet.note(scope)
    sheet.note(symbol("chart note"))


def _axial_limit(basis: Basis) -> str | float:
    """The n that no steel can raise, if the code has one."""
    code, one = rules.columns.find(basis), np.ones(1)
    limit = code.axial_limit(Record(basis), one, basis.gamma_c * one)[0] if code else np.inf
    return round(float(limit), 9) if np.isfinite(limit) else '=""'

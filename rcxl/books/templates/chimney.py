"""A chimney's shell checked level by level as a thin ring, with its interaction curves."""

from rcxl.books.kit import Array, Calc, Chart, CheckColumn, Example, Input, Series, Sheet, Template, call, factor, label
from rcxl.books.templates._shared.drawing import GREEN, NAVY, RED
from rcxl.books.templates._shared.printing import close_rows
from rcxl.books.templates._shared.table_columns import ChartTable
from rcxl.core import quantities as q
from rcxl.members.chimney.strength import FAMILY, FAMILY_STEEL

_MOST_LEVELS = 20
_CURVE_POINTS = 41
#: The colours of the standard curves, from the least steel to the most.
_SHADES = ("B9C4D0", "9FB0C3", "859CB6", "6B88A9", "51749C", "37608F")

#: `options` is the basis with the material factors.
_MATERIALS = {"fck": "fck", "fyk": "fyk", "code": "options"}
#: The ring in a row of the table of levels, without and with its steel, which is typed in percent.
_SHELL = {**_MATERIALS, "r": "[radii]", "t": "[walls]"}
_RING = {**_SHELL, "rho": "[steels]/100"}

#: The cells of the arguments that the template names otherwise.
SECOND_NAMES = {
    # These are inputs.
    "r": "radii",
    "t": "walls",
    "N": "N_low",
    "M": "moments",
    # These are calculated. The functions' rho is a fraction, so it must not be typed into the percentages.
    "rho": "parameters",
    "code": "options",
}

#: The template opens on a tapering shell 150 m high.
_DEFAULTS: dict[str, list[float]] = {
    "levels": [0, 15, 30, 45, 60, 75, 90, 105, 120, 135],
    "radii": [6000, 5750, 5500, 5250, 5000, 4750, 4500, 4250, 4000, 3750],
    "walls": [450, 420, 390, 360, 330, 300, 270, 240, 220, 200],
    "steels": [0.8, 0.8, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.25, 0.25],
    "N_low": [32000, 26500, 21700, 17400, 13700, 10400, 7600, 5200, 3200, 1500],
    "N_high": [43000, 35500, 29000, 23200, 18200, 13900, 10100, 7000, 4300, 2000],
    "moments": [430000, 355000, 286000, 222000, 165000, 115000, 75000, 42000, 19000, 4700],
}

EXAMPLE = Example(
    us={
        "fck": 5000,
        "fyk": 60000,
        "levels": list(range(0, 500, 50)),
        "radii": list(range(240, 140, -10)),
        "walls": [18, 17, 16, 14, 13, 12, 11, 10, 9, 8],
        "N_low": [7200, 6000, 4900, 3900, 3100, 2300, 1700, 1200, 700, 350],
        "N_high": [9700, 8000, 6500, 5200, 4100, 3100, 2300, 1600, 950, 450],
        "moments": [320000, 260000, 210000, 165000, 120000, 85000, 55000, 31000, 14000, 3500],
    },
)


def build() -> Template:
    """Lay out the workbook: the levels and their checks on the first sheet, and the curves on the second."""
    book = Template("Chimney shell under axial load and wind")
    book.also_set_by(**SECOND_NAMES)
    sheet = book.sheet("Chimney")
    _basis_inputs(sheet)
    _show_levels(sheet)
    _show_governing_level(sheet)
    sheet.charts(_moment_chart(), _utilisation_chart(), rows=16)
    sheet.unchecked("openings; second-order moments; temperature; ovalling; hoop steel; shear; crack width")

    curve_sheet = book.sheet("Curves", "Chimney shell: interaction curves")
    _show_curves(curve_sheet)
    _show_dimensionless(curve_sheet)
    close_rows(sheet, "levels")
    close_rows(curve_sheet, "parameters")
    return book


def _basis_inputs(sheet: Sheet) -> None:
    """Add the units, the strengths, the material factors and the least steel."""
    sheet.heading("Design basis")
    sheet.basis(None)
    sheet.input("fck", "Concrete strength", 35, q.STRESS, text=True, clause="Peak stress 0.85 Cs fck/γc")
    sheet.input("fyk", "Steel yield strength", 415, q.STRESS, text=True)
    sheet.input("gamma_c", "Material factor for concrete", 1.5, symbol="γc", low=1, high=3)
    sheet.input("gamma_s", "Material factor for steel", 1.15, symbol="γs", low=1, high=3)
    sheet.input("least", "Least vertical steel", 0.25, q.PERCENT, symbol="ρmin", high=4, clause="From your code")
    sheet.book.value("options", 'basis&" gc="&gamma_c&" gs="&gamma_s')
    sheet.note("The ring's strength follows no concrete code: take the factors above from yours.")


def _show_levels(sheet: Sheet) -> None:
    """Add the table of levels: each ring and its loads, and then its strength and checks."""
    sheet.heading("Levels, under factored loads")
    sheet.note("r is the mean radius. Mu is the lesser, and the ratio and the steel needed the greater, for the two N.")
    sheet.table("level_table", _MOST_LEVELS, [*_level_inputs(), *_level_results()], numbered="")
    sheet.require("SUMPRODUCT(--(N_low>N_high))=0", "At one level the least N is greater than the most N.")


def _level_inputs() -> list[Input]:
    """List the columns that the user types for each level."""
    radius_hint = "To the middle of the wall, in the unit shown."
    steel_hint = "Both faces together: 0.8 for 0.8%."
    load_hint = "Usually governs: less weight resists less moment."
    return [
        Input("levels", "Level", q.LENGTH, _DEFAULTS["levels"], low=None),
        Input("radii", "r", q.SIZE, _DEFAULTS["radii"], positive=True, hint=radius_hint),
        Input("walls", "t", q.SIZE, _DEFAULTS["walls"], positive=True),
        Input("steels", "Steel ρ", q.PERCENT, _DEFAULTS["steels"], low=0.05, high=6, hint=steel_hint),
        Input("N_low", "Least N", q.FORCE, _DEFAULTS["N_low"], hint=load_hint),
        Input("N_high", "Most N", q.FORCE, _DEFAULTS["N_high"]),
        Input("moments", "M", q.MOMENT, _DEFAULTS["moments"], hint="With the second-order moment."),
    ]


def _level_results() -> list[Calc | CheckColumn]:
    """List the columns of each level's strength and checks, for the worse of its two axial loads."""
    N_max = call("CHIM_NMAX", **_RING)
    squashed = f"[N_high]>={N_max}"
    Mu = _of_both_loads("MIN", "CHIM_MU", **_RING)
    rho = _of_both_loads("MAX", "CHIM_RHO", **_SHELL, M="[moments]")
    ratio = _of_both_loads("MAX", "CHIM_RATIO", **_RING, M="[moments]")
    # The test of the resistance lets its errors through, so that only a lack of steel shows as "over 4".
    needed = f'IF([resistances]>=0,IFERROR(MAX(100*{rho},least),"over 4"))'
    strong = f"AND([ratios]<=1,NOT({squashed}))"
    return [
        Calc("resistances", "Mu", f"IF({squashed},0,{Mu})", q.MOMENT, digits=0),
        Calc("needed", "ρ needed", needed, q.PERCENT, digits=2),
        Calc("ratios", "Ratio", f"IF({squashed},[N_high]/{N_max},{ratio})", digits=2),
        CheckColumn("strong", "Strength", strong, ratio="ratios", description="Strength at every level"),
        CheckColumn("enough", "Least ρ", "[steels]>=least", description="Least steel at every level"),
    ]


def _of_both_loads(worse: str, function: str, **arguments: str) -> str:
    """Call a function for a level's least and most axial load, and take the `worse` result, MIN or MAX."""
    under_least = call(function, N="[N_low]", **arguments)
    under_most = call(function, N="[N_high]", **arguments)
    return f"{worse}({under_least},{under_most})"


def _show_governing_level(sheet: Sheet) -> None:
    """Show the greatest utilisation and its level, whose row is named `worst`."""
    sheet.heading("Result")
    sheet.result("ratio", "Greatest utilisation", "MAX(ratios)", digits=2, clause="M/Mu at the same N", main=True)
    sheet.book.value("worst", "MATCH(ratio,ratios,0)")
    sheet.result("governs", "At level", "INDEX(levels,worst)", q.LENGTH, main=True)


def _moment_chart() -> Chart:
    """Chart the moment and the resistance against height."""
    series = [
        Series("Resistance Mu", "resistances", "levels", marker="circle", size=5, colour=NAVY),
        Series("Demand M", "moments", "levels", marker="circle", size=5, colour=RED),
    ]
    moment = label("Moment", q.MOMENT)
    return Chart("Moment", moment, label("Level", q.LENGTH), series, x_range=(0, None), x_format="#,##0")


def _utilisation_chart() -> Chart:
    """Chart the utilisation against height."""
    series = [
        Series("Ratio", "ratios", "levels", marker="circle", size=5, colour=NAVY),
        Series("Limit", [1, 1], ["MIN(levels)", "MAX(levels)"], dashed=True, colour=RED),
    ]
    return Chart("Utilisation", "Ratio", label("Level", q.LENGTH), series, x_range=(0, None))


def _show_curves(sheet: Sheet) -> None:
    """Chart the governing level's n-m curve and its loads among the standard curves."""
    book = sheet.book
    formula = call("CHIM_FAMILY", code="options", points=_CURVE_POINTS)
    family = book.array("Standard curves", formula, _CURVE_POINTS, len(ChartTable) * len(FAMILY))
    formula = call("CHIM_CURVE", rho="INDEX(steels,worst)/100", **_MATERIALS, points=_CURVE_POINTS)
    governing = book.array("Governing curve", formula, _CURVE_POINTS, len(ChartTable))
    sheet.heading("Interaction curves")
    m = "INDEX(m_demand,worst)"
    loads = ["INDEX(n_least,worst)", "INDEX(n_most,worst)"]
    series = [
        *_standard_curves(family),
        Series(
            "Governing level", governing.column(ChartTable.M), governing.column(ChartTable.N), width=2.25, colour=RED
        ),
        Series("Its loads", [m, m], loads, line=False, marker="diamond", size=8, colour=GREEN),
    ]
    sheet.charts(Chart("n-m curves", "m", "n", series, x_range=(0, None), y_range=(0, None)), rows=25)
    sheet.note(
        "The thin curves are for ρ fyk/fck as numbered, with ρ in percent and 415 MPa steel, for comparison only."
    )


def _standard_curves(family: Array) -> list[Series]:
    """Plot the curves of CHIM_FAMILY, which stand side by side, each under the name of its ρ fyk/fck."""
    curves = []
    for number, (rho, fck) in enumerate(FAMILY):
        columns_before = number * len(ChartTable)
        m = family.column(columns_before + ChartTable.M)
        n = family.column(columns_before + ChartTable.N)
        curves.append(Series(f"{100 * rho * FAMILY_STEEL / fck:.3g}", m, n, width=1, colour=_SHADES[number]))
    return curves


def _show_dimensionless(sheet: Sheet) -> None:
    """Show each level's steel, loads and resistance without dimensions."""
    # The strengths as numbers, though they may be typed as grades.
    unfactored = '"TS500 nominal "&units'
    sheet.book.value("fck_value", call("MAT_FCD", fc="fck", code=unfactored))
    sheet.book.value("fyk_value", call("MAT_FYD", fy="fyk", code=unfactored))
    fck_r_t = f"(fck_value*{factor(q.STRESS)}*INDEX(radii,[#])*INDEX(walls,[#])*{factor(q.SIZE)}^2)"
    fck_r2_t = f"({fck_r_t}*INDEX(radii,[#])*{factor(q.SIZE)})"
    sheet.heading("The levels without dimensions: n = N/(fck r t), m = M/(fck r² t)")
    columns = [
        Calc("", "Level", "INDEX(levels,[#])", q.LENGTH, span=2),
        Calc("parameters", "ρ fyk/fck", "INDEX(steels,[#])*fyk_value/fck_value", q.PERCENT, span=2, digits=2),
        Calc("n_least", "Least n", f"INDEX(N_low,[#])*{factor(q.FORCE)}/{fck_r_t}", span=2),
        Calc("n_most", "Most n", f"INDEX(N_high,[#])*{factor(q.FORCE)}/{fck_r_t}", span=2),
        Calc("m_demand", "m", f"INDEX(moments,[#])*{factor(q.MOMENT)}/{fck_r2_t}", span=2),
        Calc("m_resistance", "m at Mu", f"INDEX(resistances,[#])*{factor(q.MOMENT)}/{fck_r2_t}", span=2),
    ]
    sheet.table("ratio_table", _MOST_LEVELS, columns, numbered="", used="[#]<=COUNT(levels)")

"""A chimney's shell checked level by level as a thin ring, with its interaction curves."""

from rcxl.books.kit import Calc, Chart, Check, Draft, Example, Input, Series, Sheet, Template, factor, label, style
from rcxl.core import quantities as q
from rcxl.members.chimney.strength import FAMILY, FAMILY_STEEL

MOST_LEVELS = 20
_POINTS = 41
#: A tapering shell 150 m high: level, r, t, steel in percent, least and greatest N, and M.
_EXAMPLE = (
    (0, 6000, 450, 0.8, 32000, 43000, 430000),
    (15, 5750, 420, 0.8, 26500, 35500, 355000),
    (30, 5500, 390, 0.8, 21700, 29000, 286000),
    (45, 5250, 360, 0.7, 17400, 23200, 222000),
    (60, 5000, 330, 0.6, 13700, 18200, 165000),
    (75, 4750, 300, 0.5, 10400, 13900, 115000),
    (90, 4500, 270, 0.4, 7600, 10100, 75000),
    (105, 4250, 240, 0.3, 5200, 7000, 42000),
    (120, 4000, 220, 0.25, 3200, 4300, 19000),
    (135, 3750, 200, 0.25, 1500, 2000, 4700),
)
_RING = "[radii],[walls],[steels]/100,fck,fyk,options"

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
    book = Template("Chimney shell under axial load and wind")
    sheet = book.sheet("Chimney")
    sheet.heading("Design basis")
    sheet.basis(None)
    sheet.input("fck", "Concrete strength", 35, q.STRESS, text=True, clause="Peak stress 0.85 Cs fck/γc")
    sheet.input("fyk", "Steel yield strength", 415, q.STRESS, text=True)
    sheet.input("gamma_c", "Material factor for concrete", 1.5, symbol="γc", low=1, high=3)
    sheet.input("gamma_s", "Material factor for steel", 1.15, symbol="γs", low=1, high=3)
    sheet.input("least", "Least vertical steel", 0.25, q.PERCENT, symbol="ρmin", high=4, clause="From your code")
    book.value("options", 'basis&" gc="&gamma_c&" gs="&gamma_s')
    sheet.note("The ring's strength follows no concrete code: take the factors above from yours.")
    _levels(sheet)
    _summary(book, sheet)
    sheet.charts(*_height_charts(), rows=16)
    sheet.unchecked("openings; second-order moments; temperature; ovalling; hoop steel; shear; crack width")
    curves = book.sheet("Curves", "Chimney shell: interaction curves")
    _curves(book, curves)
    _dimensionless(book, curves)
    # Close rows let each sheet print on one page.
    for page, table in ((sheet, "levels"), (curves, "parameters")):
        for row in range(book.names[table].top, book.names[table].bottom + 1):
            page.height(row, 12.75)
    return book


def _levels(sheet: Sheet) -> None:
    sheet.heading("Levels, under factored loads")
    sheet.note("r is the mean radius. Mu is the lesser, and the ratio and the steel needed the greater, for the two N.")
    z, r, t, rho, low, high, M = zip(*_EXAMPLE, strict=True)
    squashed = f"[N_high]>=CHIM_NMAX({_RING})"

    def both(pick: str, call: str) -> str:
        return f"{pick}({call.format('[N_low]')},{call.format('[N_high]')})"

    ratio = both("MAX", f"CHIM_RATIO({{}},[moments],{_RING})")
    needed = both("MAX", "CHIM_RHO({},[moments],[radii],[walls],fck,fyk,options)")
    sheet.table(
        "level_table",
        MOST_LEVELS,
        [
            Input("levels", "Level", q.LENGTH, z, low=None),
            Input("radii", "r", q.SIZE, r, positive=True, hint="To the middle of the wall, in the unit shown."),
            Input("walls", "t", q.SIZE, t, positive=True),
            Input("steels", "Steel ρ", q.PERCENT, rho, low=0.05, high=6, hint="Both faces together: 0.8 for 0.8%."),
            Input("N_low", "Least N", q.FORCE, low, hint="Usually governs: less weight resists less moment."),
            Input("N_high", "Most N", q.FORCE, high),
            Input("moments", "M", q.MOMENT, M, hint="With the second-order moment."),
            Calc("resistances", "Mu", f"IF({squashed},0,{both('MIN', f'CHIM_MU({{}},{_RING})')})", q.MOMENT, digits=0),
            Calc(
                "needed",
                "ρ needed",
                f'IF([resistances]>=0,IFERROR(MAX(100*{needed},least),"over 4"))',
                q.PERCENT,
                digits=2,
            ),
            Calc("ratios", "Ratio", f"IF({squashed},[N_high]/CHIM_NMAX({_RING}),{ratio})", digits=2),
            Check(
                "strong",
                "Strength",
                f"AND([ratios]<=1,NOT({squashed}))",
                ratio="ratios",
                description="Strength at every level",
            ),
            Check("enough", "Least ρ", "[steels]>=least", description="Least steel at every level"),
        ],
        numbered="",
    )
    sheet.require("SUMPRODUCT(--(N_low>N_high))=0", "At one level the least N is greater than the most N.")


def _summary(book: Draft, sheet: Sheet) -> None:
    sheet.heading("Result")
    sheet.result("ratio", "Greatest utilisation", "MAX(ratios)", digits=2, clause="M/Mu at the same N", main=True)
    book.value("worst", "MATCH(ratio,ratios,0)")
    sheet.result("governs", "At level", "INDEX(levels,worst)", q.LENGTH, main=True)


def _height_charts() -> tuple[Chart, Chart]:
    level, (navy, red) = label("Level", q.LENGTH), style.SERIES[:2]
    moments = [
        Series("Resistance Mu", "resistances", "levels", marker="circle", size=5, colour=navy),
        Series("Demand M", "moments", "levels", marker="circle", size=5, colour=red),
    ]
    ratios = [
        Series("Ratio", "ratios", "levels", marker="circle", size=5, colour=navy),
        Series("Limit", [1, 1], ["MIN(levels)", "MAX(levels)"], dashed=True, colour=red),
    ]
    return (
        Chart("Moment", label("Moment", q.MOMENT), level, moments, x_range=(0, None), x_format="#,##0"),
        Chart("Utilisation", "Ratio", level, ratios, x_range=(0, None)),
    )


def _curves(book: Draft, sheet: Sheet) -> None:
    family = book.array("Standard curves", f"CHIM_FAMILY(options,{_POINTS})", _POINTS, 2 * len(FAMILY))
    own = book.array("Governing curve", f"CHIM_CURVE(INDEX(steels,worst)/100,fck,fyk,options,{_POINTS})", _POINTS, 2)
    sheet.heading("Interaction curves")
    shades = ("B9C4D0", "9FB0C3", "859CB6", "6B88A9", "51749C", "37608F")
    curves = [
        Series(
            f"{100 * rho * FAMILY_STEEL / fck:.3g}",
            family.column(2 * k + 2),
            family.column(2 * k + 1),
            width=1,
            colour=shade,
        )
        for k, ((rho, fck), shade) in enumerate(zip(FAMILY, shades, strict=True))
    ]
    red, green = style.SERIES[1:3]
    m, n_least, n_most = (f"INDEX({name},worst)" for name in ("m_demand", "n_least", "n_most"))
    curves += [
        Series("Governing level", own.column(2), own.column(1), width=2.25, colour=red),
        Series("Its loads", [m, m], [n_least, n_most], line=False, marker="diamond", size=8, colour=green),
    ]
    sheet.charts(Chart("n-m curves", "m", "n", curves, x_range=(0, None), y_range=(0, None)), rows=25)
    sheet.note(
        "The thin curves are for ρ fyk/fck as numbered, with ρ in percent and 415 MPa steel, for comparison only."
    )


def _dimensionless(book: Draft, sheet: Sheet) -> None:
    # The strengths as numbers, though they may be typed as grades.
    book.value("fck_value", 'MAT_FCD(fck,"TS500 nominal "&units)')
    book.value("fyk_value", 'MAT_FYD(fyk,"TS500 nominal "&units)')
    force = f"(fck_value*{factor(q.STRESS)}*INDEX(radii,[#])*INDEX(walls,[#])*{factor(q.SIZE)}^2)"
    moment = f"({force}*INDEX(radii,[#])*{factor(q.SIZE)})"
    sheet.heading("The levels without dimensions: n = N/(fck r t), m = M/(fck r² t)")
    sheet.table(
        "ratio_table",
        MOST_LEVELS,
        [
            Calc("", "Level", "INDEX(levels,[#])", q.LENGTH, span=2),
            Calc("parameters", "ρ fyk/fck", "INDEX(steels,[#])*fyk_value/fck_value", q.PERCENT, span=2, digits=2),
            Calc("n_least", "Least n", f"INDEX(N_low,[#])*{factor(q.FORCE)}/{force}", span=2),
            Calc("n_most", "Most n", f"INDEX(N_high,[#])*{factor(q.FORCE)}/{force}", span=2),
            Calc("m_demand", "m", f"INDEX(moments,[#])*{factor(q.MOMENT)}/{moment}", span=2),
            Calc("m_resistance", "m at Mu", f"INDEX(resistances,[#])*{factor(q.MOMENT)}/{moment}", span=2),
        ],
        numbered="",
        used="[#]<=COUNT(levels)",
    )

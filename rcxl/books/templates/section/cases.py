"""The section template's load cases, and their checks."""

from rcxl.books.kit import Calc, CheckColumn, Input, Sheet, call, cited
from rcxl.core import quantities as q

MOST_CASES = 15
_NAMES = ["1.4G + 1.6Q", "G + Q + Ex", "G + Q − Ex", "G + Q + Ey", "0.9G − Ey", "0.9G − Ex"]


def show_cases(sheet: Sheet) -> None:
    """Add the load cases, and check each against the strength and all against the cap on axial load."""
    sheet.heading("Factored load cases")
    sheet.note("Compression is positive. Mx compresses the top (+y) and My the right (+x), about the gross centroid.")
    _case_table(sheet)
    sheet.book.value("worst", "IFERROR(MATCH(MAX(ratios),ratios,0),1)")
    worst_case = '="Case "&worst&": "&INDEX(names,worst)'
    sheet.result("ratio", "Largest demand over capacity", "MAX(ratios)", clause=worst_case, main=True)
    cap = call("COL_NMAX", Ag="Ag", As="Ast", fc="fc", fy="fy")
    sheet.check("axial", "Largest compression in a column", "MAX(loads,0)", cap, q.FORCE, clause=cited("axial limit"))
    sheet.note("This is the strength of a section. A column's whole check is in COL_CHECK and column_schedule.")
    sheet.unchecked("slenderness; minimum eccentricity; shear; limits on the steel; bar spacing; cover; ties")


def _case_table(sheet: Sheet) -> None:
    """Add a row for each load case, with its resultant moment and its demand over capacity."""
    ratio = call("COL_RATIO", section="section", N="[loads]", Mx="[Mx]", My="[My]", fc="fc", fy="fy")
    columns = [
        Input("names", "Case", q.TEXT, _NAMES, span=3, optional=True),
        Input("loads", "N", q.FORCE, [2400, 1900, 1500, 1800, 450, -200], low=None),
        Input("Mx", "Mx", q.MOMENT, [120, 60, 40, 330, -260, 20], low=None),
        Input("My", "My", q.MOMENT, [90, 310, -280, -70, 30, -160], low=None),
        Calc("moments", "Resultant", "SQRT(SUMSQ([Mx],[My]))", q.MOMENT),
        Calc("angles", "Direction", "IF([moments]=0,0,DEGREES(ATAN2([Mx],[My])))", q.ANGLE, digits=0),
        Calc("ratios", "Demand over capacity", ratio, span=2),
        CheckColumn(
            "passes",
            "Result",
            "[ratios]<=1",
            ratio="ratios",
            clause=cited("column strength"),
            description="Axial load with bending",
        ),
    ]
    sheet.table("cases", MOST_CASES, columns)

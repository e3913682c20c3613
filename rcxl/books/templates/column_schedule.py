"""A schedule of columns under biaxial load: checks the bars that are given and chooses those that are blank."""

from rcxl.books.kit import Calc, Input, Template, symbol
from rcxl.books.templates import _schedules
from rcxl.bulk.schedule import columns
from rcxl.bulk.schedule.fields import Step
from rcxl.bulk.schedule.trimming import trimmed
from rcxl.core import quantities as q

_FIXED: dict[str, float | str] = {"outline": "", "nb": 0, "frame": "braced", "M1x": 0, "M1y": 0}
_FIXED |= {"curvature_x": "transverse", "curvature_y": "transverse"}
_SAME = {"bars": "steel", "ln_y": "ln", "k_y": "k"}
_TITLES = {"shape": "Section", "rho": "ρ", "strength": "N with M", "least": "Least steel", "most": "Most steel"}
_MEMBERS = (
    ("C1", 400, 400, "8Ø22", 45, "C30", "B420C", 3.0, 1500, 150, 40),
    ("C2", 300, 600, "10Ø20", 45, "C30", "B420C", 3.0, 1650, 240, 35),
    ("C3", 550, 550, "12Ø20", 45, "C30", "B420C", 3.0, 3730, 120, 60),
    ("C4", "round", 450, "10Ø22", 45, "C30", "B420C", 3.0, 1200, 125, 30),
    ("C5", 400, 500, None, 45, "C30", "B420C", 3.0, 2100, 260, 70),
    ("C6", 350, 350, "8Ø16", 45, "C30", "B420C", None, 900, 60, 20),
)


def build() -> Template:
    book = Template("Column schedule")
    sheet = book.sheet("Schedule", landscape=True, columns=18)
    steps = [_schedules.renamed(step, _SAME) for step in trimmed(columns.STEPS, _FIXED)]
    chosen = Step("steel", 'IF(bars="", COL_BARS(b, h, dc, N, Mdx, Mdy, fc, fy, code), bars)', q.TEXT)
    moments = [step for step in steps if step.key in ("Mdx", "Mdy")]
    steps = [*moments, chosen, *(step for step in steps if step not in moments)]
    sheet.heading("Basis and result")
    sheet.basis("TS500")
    sheet.input("k", "Effective length factor, in a braced storey", 1, low=0.5, high=1)
    sheet.input("Rm", "Sustained share of the axial load", columns.SUSTAINED, high=1, symbol=symbol("sustained"))
    _schedules.summary(
        sheet,
        "sway; shear; ties; bar spacing and laps; seismic rules; without ln, slenderness and minimum eccentricity",
    )
    sheet.heading("Columns, each with its governing load case")
    inputs = [
        Input("id", "Member", q.TEXT),
        Input("b", "b", q.SIZE, text=True, hint='The width, or "round".'),
        Input("h", "h", q.SIZE, positive=True, hint="The depth that Mx bends over, or the diameter."),
        Input("bars", "Bars", q.TEXT, optional=True, hint="All the bars, such as 8Ø20. Blank: rcxl chooses them."),
        Input("dc", "dc", q.SIZE, positive=True, hint="From a face to the centres of its bars."),
        Input("fc", "Concrete", q.STRESS),
        Input("fy", "Steel", q.STRESS),
        Input("ln", "ln", q.LENGTH, optional=True, hint="Clear length. Blank: only the section is checked."),
        Input("N", "N", q.FORCE, low=None, hint="Compression is positive."),
        Input("Mx", "Mx", q.MOMENT, low=None, hint="The largest along the column, bending over h."),
        Input("My", "My", q.MOMENT, low=None, optional=True, hint="The largest along the column, bending over b."),
    ]
    results = [
        Calc("", "Bars used", "INDEX(steel,[#])", q.TEXT),
        Calc("", "Check", 'IF([ln]=0,"section","member")', q.TEXT),
        *_schedules.verdicts(steps, 3),
    ]
    sheet.table("members", _schedules.ROWS, [*_schedules.examples(inputs, _MEMBERS), *results], numbered="", gaps=True)
    note = (
        "Mdx and Mdy include the minimum eccentricity and the magnifier, with Cm = 1. The last four columns are ratios;"
        " a limit of the code counts in the schedule only when it is broken."
    )
    _schedules.working(book, steps, _TITLES | {"steel": "Bars"}, ("k", "Rm"), 16, note)
    return book

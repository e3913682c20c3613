"""A schedule of beams in bending and shear: checks the steel that is given and chooses what is blank."""

from rcxl.books.kit import Calc, Input, Template
from rcxl.books.templates import _schedules
from rcxl.bulk.schedule import beams
from rcxl.bulk.schedule.fields import Step
from rcxl.bulk.schedule.trimming import trimmed
from rcxl.core import quantities as q

_FIXED: dict[str, float | str] = {"d": 0, "dc": 0, "bf": 0, "hf": 0, "As2": "", "d2": 0, "Av": 0, "s": 0}
_TITLES = {"link": "Stirrup bar", "lower": "Bottom bars", "upper": "Top bars", "links": "Stirrups"}
_TITLES |= {"As_bottom": "As, bottom", "d_bottom": "d, bottom", "Mr_sag": "Mr, sagging", "sagging": "Sagging"}
_TITLES |= {"As_top": "As, top", "d_top": "d, top", "Mr_hog": "Mr, hogging", "hogging": "Hogging"}
_TITLES |= {f"{end}_{face}": f"{end.title()} steel" for end in ("least", "most") for face in ("bottom", "top")}
_TITLES |= {"d_shear": "d, shear", "least_stirrups": "Least stirrups"}
_MEMBERS = (
    ("B101", 250, 500, "3Ø16", "4Ø16", "Ø8/150", "C30", "B420C", 78, 112, 118),
    ("B102", 300, 600, "4Ø18", "5Ø20", "Ø10/200", "C30", "B420C", 172, 265, 214),
    ("B103", 250, 500, "3Ø14", "3Ø16", "Ø8/200", "C30", "B420C", 52, 74, 86),
    ("B104", 300, 550, "4Ø20", None, "Ø8/180", "C30", "B420C", 190, None, 135),
    ("B105", 300, 600, None, None, None, "C30", "B420C", 205, 298, 236),
    ("B106", 350, 700, None, None, None, "C30", "B420C", 342, 486, 318),
)


def _steps() -> list[Step]:
    """The checks of `rcxl schedule`, after the steel is chosen. Until the stirrups are, their bar sets the depth."""
    chosen = 'IF({0}<>"", {0}, IF({1}, "", RC_BARS(ABS({2}), b, h, cover, fc, fy, code, link)))'
    steps = [
        Step("link", 'IF(stirrups="", stirrup_bar, stirrups)', q.TEXT),
        Step("lower", chosen.format("bottom", "AND(M_sag=0, M_hog<>0)", "M_sag"), q.TEXT),
        Step("upper", chosen.format("top", "M_hog=0", "M_hog"), q.TEXT),
    ]
    same = {"bottom": "lower", "top": "upper", "stirrups": "link", "fyw": "fy"}
    for step in trimmed(beams.STEPS, _FIXED):
        if not step.key.startswith("needed"):
            steps.append(_schedules.renamed(step, same))
        if step.key == "d_shear":
            designed = 'RC_STIRRUPS(V, b, d_shear, fc, fy, code, "span", "", 0, 0, stirrup_bar)'
            steps.append(Step("links", f'IF(stirrups="", {designed}, stirrups)', q.TEXT))
            same["stirrups"] = "links"
    return steps


def build() -> Template:
    book, steps = Template("Beam schedule"), _steps()
    sheet = book.sheet("Schedule", landscape=True, columns=18)
    sheet.heading("Basis and result")
    sheet.basis("TS500")
    sheet.input("cover", "Clear cover to the stirrups", 25, q.SIZE, positive=True)
    sheet.input(
        "stirrup_bar", "Bar of the stirrups that rcxl chooses", "Ø8", q.TEXT, suggest=("Ø8", "Ø10", "Ø12", "#3", "#4")
    )
    _schedules.summary(sheet, "; ".join(["axial force", *beams.NOT_CHECKED]))
    sheet.heading("Beams")
    blank = "Blank: rcxl chooses them."
    inputs = [
        Input("id", "Member", q.TEXT),
        Input("b", "b", q.SIZE, positive=True),
        Input("h", "h", q.SIZE, positive=True),
        Input("bottom", "Bottom bars", q.TEXT, optional=True, hint=f"Such as 4Ø18 or 3#8. {blank}"),
        Input("top", "Top bars", q.TEXT, optional=True, hint=f"Such as 4Ø18 or 3#8. {blank}"),
        Input("stirrups", "Stirrups", q.TEXT, optional=True, hint=f"Such as Ø8/150 or 2#4@6. {blank}"),
        Input("fc", "Concrete", q.STRESS),
        Input("fy", "Steel", q.STRESS, hint="Of the bars and the stirrups."),
        Input("M_sag", "Sagging moment", q.MOMENT, hint="The largest along the beam; 0 if it has none."),
        Input("M_hog", "Hogging moment", q.MOMENT, low=None, optional=True, hint="Its sign is ignored."),
        Input("V", "Shear", q.FORCE, low=None, hint="Its sign is ignored."),
    ]
    used = (("Bottom used", "lower"), ("Top used", "upper"), ("Stirrups used", "links"))
    results = [*(Calc("", title, f"INDEX({name},[#])", q.TEXT) for title, name in used), *_schedules.verdicts(steps, 2)]
    sheet.table("members", _schedules.ROWS, [*_schedules.examples(inputs, _MEMBERS), *results], numbered="", gaps=True)
    note = (
        "Each face is checked as singly reinforced, at the depth of its bars as they fit the width. Columns without a"
        " unit are ratios; a limit of the code counts in the schedule only when it is broken."
    )
    _schedules.working(book, steps, _TITLES, ("cover", "stirrup_bar"), len(steps) + 1, note)
    return book

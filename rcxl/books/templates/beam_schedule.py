"""A schedule of beams: checks the steel that is given and chooses what is blank."""

from rcxl.books.kit import Calc, Column, Example, Input, Template, provided
from rcxl.books.templates import _schedules
from rcxl.books.templates._schedules import ratio_of, row_of
from rcxl.books.templates._shared.inputs import MOST_COVER, cmin_dur, or_none
from rcxl.codes import rules
from rcxl.codes.exposure import CLASSES, SURROUNDINGS
from rcxl.core import quantities as q

_BEAM = f"{row_of('M_sag')},N({row_of('M_hog')}),{row_of('V', 'b', 'h')},cover,{row_of('fc', 'fy')},basis"
_SPAN = f'{row_of("span", "support")},{or_none(row_of("T"))},"","","","",""'
_LINKS = f'IF({row_of("stirrups")}="",stirrup_bar,{row_of("stirrups")})'
#: The arguments from the flange to Ec, and those from the creep coefficient on. The slab adds no width.
_MIDDLE = f"IF(N(slab)>0,{row_of('b')},0),slab,exposure,{row_of('clear_span')},0,0,0,0,0,0,0,0,0"
_LATER = f"0,0,cmin_dur,0,0,0,0,{row_of('Vdy')},0,0,{row_of('role')}"
_DESIGN = f'BEAM_DESIGN({_BEAM},{row_of("bottom", "top")},{_LINKS},{_SPAN},"","",{_MIDDLE},0,{_LATER})'
_CHECK = (
    f"BEAM_CHECK({_BEAM},{row_of('lower', 'upper', 'links')},{_SPAN},{row_of('compression', 'web_bars')},"
    f"{_MIDDLE},{_LATER})"
)
_MEMBERS = (
    ("B101", 250, 500, "3Ø16", "4Ø16", "Ø8/150", "C30", "B420C", 78, 112, 118),
    ("B102", 300, 600, "4Ø18", "5Ø20", "Ø10/200", "C30", "B420C", 172, 265, 214),
    ("B103", 250, 500, "3Ø14", "3Ø16", "Ø8/200", "C30", "B420C", 52, 74, 86),
    ("B104", 300, 550, "4Ø20", None, "Ø8/180", "C30", "B420C", 190, None, 135),
    ("B105", 300, 600, None, None, None, "C30", "B420C", 205, 298, 236),
    ("B106", 350, 700, None, None, None, "C30", "B420C", 342, 486, 318),
)

_IN_FRAME = {"sds": 1, "bottom": [], "top": [], "stirrups": [], "role": [None, None, None, "secondary"]}
EXAMPLE = Example(
    us={
        "cover": 1.5,
        "stirrup_bar": "#3",
        "fc": [4000] * 6,
        "fy": ["Grade 60"] * 6,
        "b": [12, 14, 12, 14, 14, 16],
        "h": [20, 24, 20, 22, 24, 28],
        "bottom": ["3#6", "4#6", "3#5", "4#7"],
        "top": ["3#7", "4#8", "3#6"],
        "stirrups": ["#3@8", "#4@10", "#3@8", "#3@8"],
        "M_sag": [70, 125, 45, 150, 150, 250],
        "M_hog": [95, 215, 65, None, 220, 360],
        "V": [26, 48, 20, 30, 52, 70],
    },
    metric={
        "cover": 40,
        "stirrup_bar": "Ø10",
        "b": [300, 350, 300, 300, 300, 350],
        "stirrups": ["Ø10/150", "Ø10/180", "Ø10/200", "Ø10/180"],
        "top": ["4Ø16", "5Ø20", "3Ø16"],
        "M_hog": [112, 250, 74, None, 298, 486],
    },
    loads=("M_sag", "M_hog", "V"),
    designed=("bottom", "top", "stirrups"),
    by_code={
        "EC2": {"cover": 30, "stirrup_bar": "Ø8", "fy": ["B500"] * 6},
        "UK": {"cmin_dur": 15},
        "UK US": {"cmin_dur": 0.6},
        "TBDY2018": _IN_FRAME
        | {"cover": 25, "slab": 120, "clear_span": [4.6, 5.5, 4, 5.5, 6, 7], "Vdy": [70, 120, 50, 90, 130, 180]},
        "TBDY2018 US": _IN_FRAME | {"slab": 5, "clear_span": [15, 18, 13, 18, 20, 23], "Vdy": [16, 27, 11, 20, 29, 40]},
    },
)


def _steps() -> list[Column]:
    chosen = (
        ("lower", "Bottom bars"),
        ("upper", "Top bars"),
        ("compression", "In compression"),
        ("web_bars", "Web bars"),
    )
    steps: list[Column] = [
        Calc(name, title, f"INDEX({_DESIGN},2,{k})", q.TEXT)
        for k, (name, title) in enumerate((*chosen, ("links", "Stirrups")), 1)
    ]
    for name, title, check, quantity in (
        ("Mr_sag", "Mr, sagging", "Sagging moment", q.MOMENT),
        ("Mr_hog", "Mr, hogging", "Hogging moment", q.MOMENT),
        ("Vr", "Vr", "Shear", q.FORCE),
    ):
        load = row_of({"Mr_sag": "M_sag", "Mr_hog": "M_hog", "Vr": "V"}[name])
        ratio = check.split()[0].lower()
        steps += [
            Calc(name, title, f'IFERROR(ABS({load})/[{ratio}],"")', quantity),
            ratio_of(_CHECK, ratio, ratio.title(), check),
        ]
    for face in ("bottom", "top"):
        steps += [
            ratio_of(_CHECK, f"least_{face}", f"Least {face} steel", f"Minimum {face} steel"),
            ratio_of(_CHECK, f"most_{face}", f"Most {face} steel", f"Maximum {face} steel"),
        ]
    return [
        *steps,
        ratio_of(_CHECK, "least_stirrups", "Least stirrups", "Minimum stirrups"),
        ratio_of(_CHECK, "stirrup_gap", "Stirrup spacing", "Stirrup spacing"),
        ratio_of(_CHECK, "capacity", "Capacity shear", "Capacity shear"),
    ]


def build() -> Template:
    book = Template("Beam schedule", verdict_lines=4)
    sheet = book.sheet("Schedule", landscape=True, columns=25)
    sheet.heading("Basis and result")
    seismic = provided(rules.seismic_beams, lambda *_: 1)
    sheet.basis("TS500", more=f'IF(AND({seismic}=1,N(sds)>0),"sds="&sds,"")')
    sheet.input("cover", "Clear cover to the stirrups", 25, q.SIZE, positive=True)
    sheet.input(
        "stirrup_bar", "Bar of the stirrups that rcxl chooses", "Ø8", q.TEXT, suggest=("Ø8", "Ø10", "Ø12", "#3", "#4")
    )
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    sheet.choice("exposure", "Exposure, for the cover", "interior", (*SURROUNDINGS, *CLASSES))
    cmin_dur(sheet)
    sheet.input(
        "sds", "TBDY: short-period design acceleration", None, q.ACCELERATION, symbol="SDS", high=4, positive=True
    )
    sheet.input("slab", "TBDY: thickness of the slab", None, q.SIZE, symbol="hf", positive=True)
    _schedules.summary(sheet)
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
        Input("T", "Torque", q.MOMENT, low=None, optional=True, extra=True, hint="Blank: not checked. 0: it has none."),
        Input("span", "Span", q.LENGTH, optional=True, extra=True, hint="For deflection by depth, and deep beams."),
        Input(
            "support",
            "Kind of span",
            q.TEXT,
            optional=True,
            extra=True,
            options=("simple", "end", "interior", "cantilever"),
        ),
        Input("clear_span", "Clear span", q.LENGTH, optional=True, extra=True, hint="For TBDY's capacity shear."),
        Input(
            "Vdy",
            "Vdy",
            q.FORCE,
            optional=True,
            extra=True,
            positive=True,
            hint="TBDY: shear of a simple span under gravity load.",
        ),
        Input(
            "role",
            "Role",
            q.TEXT,
            optional=True,
            extra=True,
            options=("frame", "secondary"),
            hint="TBDY. Blank: frame.",
        ),
    ]
    others = (
        f'IF({row_of("compression")}="none","",{row_of("compression")}&" comp. '
        f'")&IF({row_of("web_bars")}="none","",{row_of("web_bars")}&" web")'
    )
    used = (("Bottom used", row_of("lower")), ("Top used", row_of("upper")), ("Stirrups used", row_of("links")))
    results = [
        *(Calc("", title, formula, q.TEXT) for title, formula in (*used, ("Other bars", others))),
        *_schedules.verdicts(2),
    ]
    sheet.table("members", _schedules.ROWS, [*_schedules.examples(inputs, _MEMBERS), *results], numbered="", gaps=True)
    _schedules.on_one_page(sheet, "members")
    note = "Bars are checked at their depth as they fit the width. Columns without a unit are ratios."
    _schedules.working(book, _steps(), _CHECK, note)
    return book

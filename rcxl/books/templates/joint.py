"""A beam-column joint under earthquake: its shear, ties and anchorage, and the rule of the strong column."""

from rcxl.books.kit import CheckSheet, Example, Form, Input, Sheet, Template, call, symbol
from rcxl.books.outcome import CHECKS
from rcxl.books.templates._shared.inputs import CONCRETES, MOST_COVER
from rcxl.codes import rules
from rcxl.codes.registry import choices
from rcxl.codes.words import read_basis
from rcxl.core import quantities as q
from rcxl.kinds.joint import JOINT
from rcxl.members.checks.check import CheckType
from rcxl.members.joint.check import JOINT_ANCHORAGE, JOINT_SHEAR, STRONG_COLUMN
from rcxl.members.joint.ties import JOINT_TIES

_CASES = 8
_COLUMN = "RECT 500x500 12Ø20 dc=50"
_STEELS = ("B420C", "B500C", "S420", "Grade 60")

EXAMPLE = Example(
    us={
        "f_c": 4500,
        "fy": "Grade 60",
        "section": "RECT 20x20 12#6 dc=2",
        "above": "RECT 20x20 12#6 dc=2",
        "ties": "4L-#4@3.5",
        "beam": "12x24",
        "top": "4#6",
        "bottom": "3#6",
        "cover": 1.25,
        "N": [340, 220],
        "Vcol": [34, 30],
        "N_above": [270, 180],
    },
    mks={"section": "RECT 50x50 12Ø20 dc=5", "above": "RECT 50x50 12Ø20 dc=5", "beam": "30x60"},
)


def build() -> Template:
    """The joint's inputs and ratios on one page, and a sheet of its checks."""
    book = Template("Beam-column joint")
    sheet = book.sheet("Joint")
    sheet.one_page = True
    form = Form(book, JOINT)
    _ask_materials(form, sheet)
    _ask_columns(form, sheet)
    _ask_beams(form, sheet)
    _ask_loads(form, sheet)
    form.ask_for_the_rest(sheet)
    checks = CheckSheet(book, form.array_call("JOINT_CHECK"), rows=20)
    _show_ratios(sheet)
    checks.show("Beam-column joint: checks")
    return book


def _ask_materials(form: Form, sheet: Sheet) -> None:
    """Ask for the code, among those that have rules for joints, and for the materials."""
    codes = [words for words in choices() if rules.seismic_joints.find(read_basis(words))]
    sheet.heading("Materials")
    sheet.standard("code", "Design code", codes[0], codes)
    sheet.basis(None, more="code")
    form.ask(sheet, "fc", "C30", name="f_c", symbol=symbol("fc"), suggest=CONCRETES)
    form.ask(sheet, "fy", "B420C", symbol=symbol("fy"), suggest=_STEELS)
    form.ask(sheet, "fyw", clause="Blank: as the bars", suggest=_STEELS)


def _ask_columns(form: Form, sheet: Sheet) -> None:
    """Ask for the columns, and for the ties in the joint."""
    sheet.heading("Columns, with their depth h along the beams")
    form.ask(sheet, "section", _COLUMN)
    form.ask(sheet, "above", _COLUMN, optional=True, clause="At a top joint: none")
    form.ask(sheet, "ties", "4L-Ø10/100", optional=True)


def _ask_beams(form: Form, sheet: Sheet) -> None:
    """Ask for the beams in the joint's plane, and for those across it."""
    sheet.heading("Beams")
    form.ask(sheet, "position", "interior", options=("interior", "exterior"))
    form.ask(sheet, "beam", "300x600")
    form.ask(sheet, "top", "4Ø20", symbol="")
    form.ask(sheet, "bottom", "3Ø18")
    as_first = "Blank: as the first beam"
    form.ask(sheet, "beam2", clause=as_first)
    # A spreadsheet reads top2 as a cell.
    form.ask(sheet, "top2", name="top_2", clause=as_first)
    form.ask(sheet, "bottom2", clause=as_first)
    form.ask(sheet, "cover", 30)
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    form.ask(sheet, "stirrup", clause="Blank: Ø8")
    form.ask(sheet, "offset", clause="Blank: none")
    form.ask(sheet, "cross", clause="Blank: not confined")


def _ask_loads(form: Form, sheet: Sheet) -> None:
    """Ask for a table of the load cases."""
    declared = JOINT.inputs.declared
    sheet.heading("Design loads, in the combinations with earthquake")
    sheet.note("Each case is taken with sway both ways. Vcol is the smaller of the two columns' shears.")
    columns = [
        Input("names", "Case", q.TEXT, ["G + Q + E", "0.9 G + E"], optional=True, span=3),
        Input("N", "N, column below", q.FORCE, [1500, 1000], low=None, hint=declared["N"].hint, span=3),
        Input("N_above", "N, column above", q.FORCE, [1200, 800], low=None, optional=True, span=3),
        Input("Vcol", "Vcol", q.FORCE, [150, 140], hint=declared["Vcol"].hint, span=2),
    ]
    sheet.table("cases", _CASES, columns)
    for load in ("N", "N_above", "Vcol"):
        form.passes(load, load)


def _show_ratios(sheet: Sheet) -> None:
    """Show the ratio of each main check, or a dash where it is not made."""

    def show(name: str, description: str, check: CheckType) -> None:
        ratio = call("RC_UTILISATION", checks=CHECKS, check=f'"{check.name}"')
        sheet.result(name, description, f'IFERROR({ratio},"–")', digits=2, symbol="", main=True)

    sheet.heading("Demand over capacity")
    show("ratio", "Joint shear", JOINT_SHEAR)
    show("strong_column_ratio", "Strong column", STRONG_COLUMN)
    show("anchorage_ratio", "Anchorage of a beam that ends in the joint", JOINT_ANCHORAGE)
    show("ties_ratio", "Area of the ties", JOINT_TIES)

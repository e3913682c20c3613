"""A column of a braced or sway storey: stability, slenderness, magnified moment and the check of its bars."""

from rcxl.books.kit import CheckSheet, Example, Form, Template
from rcxl.books.templates.frame_column import bars, calls, storey
from rcxl.books.templates.frame_column.combinations import show_combinations
from rcxl.books.templates.frame_column.governing import show_governing_combination
from rcxl.books.templates.frame_column.stability import show_stability
from rcxl.kinds.column import COLUMN

#: No column has so many checks.
_CHECKS = 52

EXAMPLE = Example(
    us={
        "fc": 4000,
        "fy": "Grade 60",
        "lc": 13,
        "span": 20,
        "bw": 14,
        "hb": 22,
        "drift": 0.3,
        "drift_shear": 45,
        "Vg": 12,
        "Vq": 18,
        "widths": [18, 18],
        "depths": [18, 18],
        "bars": "8#8",
        "dc": 2.5,
        "Ng": [110, 180],
        "Mg_top": [60, 0],
        "Mg_foot": [-60, 0],
        "Nq": [60, 110],
        "Mq_top": [45, 8],
        "Mq_foot": [-45, -8],
    },
    metric={"widths": [450, 450], "depths": [450, 450], "bars": "8Ø25", "dc": 65},
    by_code={
        "UK": {"cmin_dur": 15},
        "UK US": {"cmin_dur": 0.6},
        "TBDY2018": {"widths": [500, 500], "depths": [500, 500], "bars": "12Ø20", "dc": 45},
    },
    loads=("Vg", "Vq", "Ng", "Nq", "Mg_top", "Mg_foot", "Mq_top", "Mq_foot"),
)


def build() -> Template:
    """Lay out the workbook: the storey, its slenderness, one column's bars, further inputs and the checks."""
    book = Template("Frame column", verdict_lines=5)
    form = Form(book, COLUMN)
    calls.name_code_rules(book)

    storey_sheet = book.sheet("Storey", "Frame column: the storey and its loads")
    storey.ask_basis(form, storey_sheet)
    storey.ask_storey(storey_sheet)
    storey.ask_columns(storey_sheet)
    storey.ask_forces(storey_sheet)
    storey.ask_which_column(storey_sheet)

    slenderness_sheet = book.sheet("Slenderness", "Frame column: sway and slenderness")
    slenderness_sheet.one_page = True
    show_stability(slenderness_sheet)
    show_governing_combination(slenderness_sheet)
    show_combinations(slenderness_sheet)

    bars_sheet = book.sheet("Bars", "Frame column: the bars")
    further_sheet = book.sheet("Further inputs", "Frame column: further inputs")
    bars.ask_bars(form, bars_sheet)
    bars.ask_other_plane(form, bars_sheet)
    bars.ask_other_loads(form, further_sheet)
    calls.pass_to_the_check(form)
    form.ask_for_the_rest(further_sheet)
    checks = CheckSheet(book, form.array_call("COL_CHECK"), rows=_CHECKS)
    bars.show_steel(form, bars_sheet, checks)
    bars.draw(bars_sheet)

    checks.show("Frame column: checks")
    bars.name_what_is_left_out(bars_sheet)
    return book

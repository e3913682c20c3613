"""One span of a beam: bars at the span and supports, stirrups, anchorage, deflection and detailing."""

from rcxl.books.kit import CheckSheet, Example, Form, Template
from rcxl.books.templates.beam import calls, inputs, results
from rcxl.books.templates.beam.service import service_sheet
from rcxl.books.templates.beam.strength import strength_sheet
from rcxl.kinds.beam import BEAM

#: No beam has so many checks.
_CHECKS = 58

EXAMPLE = Example(
    us={
        "fc": 4000,
        "fy": "Grade 60",
        "fyw": "Grade 60",
        "L": 24,
        "a": 18,
        "b": 14,
        "h": 24,
        "cover": 1.5,
        "hf": 5,
        "bar": "#7",
        "g": 1.8,
        "q": 1,
        "M_left": 110,
        "M_span": 150,
        "M_right": 200,
        "V_left": 45,
        "V_right": 55,
    },
    metric={"fc": "C30", "fyw": "S420", "cover": 40},
    loads=("g", "q", "M_left", "M_span", "M_right", "V_left", "V_right"),
    designed=("bar",),
    by_code={
        "EC2": {"fy": "B500", "fyw": "B500", "cover": 30, "h": 550},
        "UK": {"cmin_dur": 15},
        "UK US": {"cmin_dur": 0.6},
        "TBDY2018": {"cover": 25, "h": 550, "sds": 1, "Vdy": 110, "column": 400, "M_left_sag": 40, "M_right_sag": 60},
        "TBDY2018 US": {"sds": 1, "Vdy": 35, "column": 18, "M_left_sag": 40, "M_right_sag": 60},
    },
)


def build() -> Template:
    """Lay out the workbook: the inputs and the steel on the first sheet, then the strength, service and checks."""
    book = Template("Beam design", verdict_lines=5)
    sheet = book.sheet("Beam")
    form = Form(book, BEAM)
    calls.name_code_rules(book)

    inputs.ask_materials(form, sheet)
    inputs.ask_geometry(form, sheet)
    inputs.ask_loads(form, sheet)
    inputs.ask_service(form, sheet)
    sheet.page_break()
    inputs.ask_eurocode(form, sheet)
    inputs.ask_earthquake(form, sheet)
    inputs.ask_steel(form, sheet)
    calls.pass_to_the_check(form)
    form.ask_for_the_rest(sheet)
    checks = CheckSheet(book, form.array_call("BEAM_CHECK"), rows=_CHECKS)

    sheet.page_break()
    results.show_reinforcement(sheet)
    results.show_demand_and_resistance(sheet)
    results.name_what_is_left_out(sheet)
    strength_sheet(form, checks)
    service_sheet(form, checks)
    results.show_checks(checks)
    return book

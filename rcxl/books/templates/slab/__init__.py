"""A floor slab of up to 6 by 6 bays: one-way, two-way on beams, or a flat plate, with its bars."""

from rcxl.books.kit import Array, CheckSheet, Example, Form, Input, Sheet, Taken, Template, call, symbol
from rcxl.books.outcome import CHECKS
from rcxl.books.templates._shared.inputs import CONCRETES, MOST_COVER
from rcxl.books.templates.slab.drawings import SPANS, cut_along, grid_plan
from rcxl.codes.exposure import CLASSES, SURROUNDINGS
from rcxl.codes.slab_methods import SYSTEMS, TWO_WAY
from rcxl.core import quantities as q
from rcxl.kinds.panel import PANEL
from rcxl.members.slab.faces import FACES
from rcxl.members.slab.grid import BEAM, COLUMN, EDGES
from rcxl.members.slab.inputs import COEFFICIENTS, ELASTIC

#: A flat plate has two strips each way, each with a section at every support and in every span.
_SECTIONS = 4 * (2 * SPANS + 1)
#: Each edge, with the condition under which it is not used.
_EDGES = {"x_start": "flat", "x_end": "flat", "y_start": "OR(flat,one_way)", "y_end": "OR(flat,one_way)"}

EXAMPLE = Example(
    us={
        "f_c": 4000,
        "fy": "Grade 60",
        "h": 6.5,
        "cover": 0.75,
        "support_x": 12,
        "spans_x": [16, 18, 16],
        "spans_y": [20, 20],
        "dead": 30,
        "live": 60,
    },
    loads=("dead", "live"),
    by_code={"EC2 US": {"cover": 1}, "UK": {"cmin_dur": 15}, "UK US": {"cmin_dur": 0.6}},
)


def build() -> Template:
    """Build the slab's inputs with its drawings, a sheet of its sections and their bars, and a sheet of its checks."""
    book = Template("Floor slab", verdict_lines=4)
    inputs = book.sheet("Slab", columns=14)
    results = book.sheet("Bars", columns=14)
    further = book.sheet("Further inputs", "Floor slab: further inputs")
    form = Form(book, PANEL)
    book.value("one_way", 'system="one-way"')
    book.value("flat", 'system="flat plate"')
    _ask_slab(form, inputs)
    _ask_supports(form, inputs)
    _ask_spans(form, inputs)
    form.passes("bars", "own_bars")
    _ask_alike(form, further)
    form.ask_for_the_rest(further)
    design = book.array("Design", form.array_call("SLAB_DESIGN"), _SECTIONS, 7)
    book.value("section_count", f'SUMPRODUCT(--(IFERROR({design.column(1)},"")<>""))')
    checks = CheckSheet(book, form.array_call("SLAB_CHECK", bars="bars"), rows=78)
    _show_results(inputs)
    _show_sections(results, design)
    inputs.one_page = True
    results.one_page = True
    checks.show("Floor slab: checks")
    return book


def _unused_if(condition: str, otherwise: str = "") -> str:
    """Give the remark beside an input that some kinds of slab do not use."""
    return f'=IF({condition},"Not used","{otherwise}")'


def _ask_slab(form: Form, sheet: Sheet) -> None:
    """Ask for the code, the kind of slab, its materials and its loads."""
    sheet.heading("Slab and unfactored loads")
    sheet.basis("TS500")
    form.ask(sheet, "system", TWO_WAY, options=SYSTEMS)
    form.ask(sheet, "method", ELASTIC, options=(ELASTIC, COEFFICIENTS), clause=_unused_if("NOT(one_way)"))
    sheet.book.value("analysis", 'IF(one_way,method,"")')
    form.passes("method", "analysis", set_by="method")
    form.ask(sheet, "fc", "C30", name="f_c", symbol=symbol("fc"), suggest=CONCRETES)
    form.ask(sheet, "fy", "S420", symbol=symbol("fy"), suggest=("S420", "S500", "Grade 60"))
    form.ask(sheet, "h", 180)
    form.ask(sheet, "cover", 25)
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    form.ask(sheet, "exposure", "interior", options=(*SURROUNDINGS, *CLASSES), clause="Classes: EC2")
    form.ask(sheet, "cmin_dur", clause="Eurocode 2; UK needs it")
    form.ask(sheet, "weight", clause="Blank: 25 kN/m³ or 150 pcf")
    form.ask(sheet, "dead", 2, symbol=symbol("D"))
    form.ask(sheet, "live", 3.5, symbol=symbol("L"))
    form.ask(sheet, "category", text=True, suggest=(), clause="EN 1990; blank: B")
    form.ask(sheet, "partitions", "tolerant", options=("fragile", "tolerant", "none"))


def _ask_supports(form: Form, sheet: Sheet) -> None:
    """Ask for the supports, and for the edges, which a flat plate's calls leave blank."""
    sheet.heading("Grid and supports")
    form.ask(sheet, "support_x", 300, positive=False)
    form.ask(sheet, "support_y", clause="Blank: the same")
    form.ask(sheet, "alpha", clause=_unused_if('system<>"two-way"', "At least 2; ACI needs it"))
    words = [word for word in EDGES if word != COLUMN]
    for number, (edge, unused) in enumerate(_EDGES.items(), 1):
        form.ask(sheet, edge, BEAM, options=words, clause=_unused_if(unused))
        sheet.book.value(f"held_{number}", f'IF(flat,"",{edge})')
        form.passes(edge, f"held_{number}", set_by=edge)


def _ask_spans(form: Form, sheet: Sheet) -> None:
    """Ask for the table of spans, beside the plan."""

    def spans(argument: str, name: str, values: list[float]) -> Input:
        """Give the table's column for one direction, which the calls pass by its name."""
        item = PANEL.inputs.declared[argument]
        form.passes(argument, name)
        return Input(name, item.label, q.LENGTH, values, positive=True, optional=True, hint=item.hint)

    sheet.gap(4)
    columns = [spans("lx", "spans_x", [4.8, 5.4, 4.8]), spans("ly", "spans_y", [6, 6])]
    sheet.table("spans", SPANS, columns, numbered="Span", beside=grid_plan(sheet.book))


def _ask_alike(form: Form, sheet: Sheet) -> None:
    """Ask for what is the same all along the slab: a span that repeats, and the bars of a whole face."""
    sheet.heading("Equal spans")
    for axis in "xy":
        form.ask(sheet, f"n{axis}", name=f"repeat_{axis}", high=SPANS, hint="Where only the first span is listed.")
    sheet.heading("Bars of a whole face, in the sections that have none of their own")
    for face in FACES:
        form.ask(sheet, face.key, symbol="", hint="Such as Ø12/200 or #4@12. A blank is designed.")


def _show_results(sheet: Sheet) -> None:
    """Show the main results, and a cut each way."""
    sheet.gap()
    sheet.heading("Result")
    sheet.result("ratio", "Greatest demand over capacity", call("RC_UTILISATION", checks=CHECKS), digits=2, main=True)
    sheet.result("moment", "Largest moment", "MAX(moments)", q.STRIP_MOMENT, digits=2, main=True)
    sheet.result("heaviest", "Heaviest bars", "INDEX(bars,MATCH(MAX(areas),areas,0))", q.TEXT, main=True)
    sheet.charts(cut_along(sheet.book, "x"), rows=8)
    sheet.charts(cut_along(sheet.book, "y"), rows=8)


def _show_sections(sheet: Sheet, design: Array) -> None:
    """Show each section's forces and bars, with a column for bars to keep."""
    sheet.heading("Sections, each under the worst of the bays across it")
    sheet.note(
        "Type bars such as Ø12/200 or #4@12 to keep them; a blank is designed. Clear them when the grid changes."
    )
    columns = [
        Taken("names", "Section", design, 1, q.TEXT, span=4),
        Taken("places", "At", design, 2, q.LENGTH),
        Taken("moments", "Moment", design, 3, q.STRIP_MOMENT, span=2, digits=2),
        Taken("shears", "Shear", design, 4, q.LINE_LOAD),
        Taken("bars", "Bars", design, 5, q.TEXT, span=2),
        Taken("areas", "Area", design, 6, q.STRIP_AREA, span=2, digits=(0, 3, 2)),
        Input("own_bars", PANEL.inputs.declared["bars"].label, q.TEXT, optional=True),
    ]
    sheet.table("sections", _SECTIONS, columns, used="[#]<=MAX(section_count,1)", least=0)

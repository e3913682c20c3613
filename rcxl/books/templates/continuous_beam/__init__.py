"""A continuous beam of up to 8 spans under pattern live load: envelopes, reactions, bars and stirrups."""

from rcxl.analysis.combinations import combinations
from rcxl.analysis.continuous import BY_CODE, FIXED, FREE, FULL, PINNED, TWO_ARRANGEMENTS, WORST
from rcxl.books.kit import (
    Array,
    Calc,
    Chart,
    Example,
    Formula,
    Input,
    Series,
    Sheet,
    Taken,
    Template,
    by_units,
    label,
    provided,
    style,
)
from rcxl.books.templates._shared.designed_members import (
    US_MATERIALS,
    beam_steel,
    causes,
    first_failure,
    materials,
    running_sums,
    verdicts,
)
from rcxl.books.templates._shared.printing import close_rows
from rcxl.books.templates.continuous_beam.drawings import LOADS, SPANS, layout, reinforcement
from rcxl.codes import rules
from rcxl.core import quantities as q

_BEAM = "spans,dead,live,basis,left_end,right_end,given_loads,sections,given_supports,pattern"
_DESIGN = "spans,dead,live,sections,cover,fc,fy,basis,left_end,right_end,given_loads,given_supports,pattern"
_CHECK, _SCOPE = 15, 17

EXAMPLE = Example(
    us={
        **US_MATERIALS,
        "spans": [20, 16, 22, 6],
        "widths": [14] * 4,
        "depths": [24] * 4,
        "support_widths": [12, 16, 16, 16],
        "imposed": [1.5] * 4,
        "live": [1, 1, 1, 1.2],
        "load_x": [8, 6],
        "load_dead": [9, 3],
        "load_live": [6, 0],
    },
    metric={"cover": 40},
    by_code={"UK": {"cmin_dur": 15}, "UK US": {"cmin_dur": 0.6}},
    loads=("imposed", "live", "load_dead", "load_live"),
    designed=("bar",),
)


def build() -> Template:
    book = Template("Continuous beam", verdict_lines=5)
    inputs, results = book.sheet("Beam", "Continuous beam", columns=14), book.sheet("Design", columns=13)
    centres = book.array("Envelope", f"BEAM_ENVELOPE({_BEAM},category)", SPANS, 6)
    diagram = book.array("Diagram", f"BEAM_DIAGRAM({_BEAM},21,category)", 21 * SPANS + 2 * LOADS, 6)
    reactions = book.array("Reactions", f"BEAM_REACTIONS({_BEAM},category)", SPANS + 1, 6)
    bars = book.array("Bars", f"BEAM_BARS({_DESIGN},fyw,stirrup,bar,surroundings,carried,cmin_dur,category)", SPANS, 20)
    inputs.heading("Design basis")
    materials(inputs, "TS500", "Ø16", 30)
    _spans(inputs)
    _supports(inputs)
    _point_loads(inputs)
    close_rows(inputs, "span_table", "supports", "point_loads")
    running_sums(book, "span_ends", "spans")
    inputs.charts(layout(book), rows=8)
    inputs.one_page = True
    _envelopes(results, diagram)
    _bars(results, bars)
    results.charts(reinforcement(book, bars), rows=9)
    results.page_break()
    _forces(results, centres, bars, reactions)
    return book


def _given(sheet: Sheet, name: str, columns: tuple[str, ...], rows: int, used: str, first: str) -> None:
    """Name a copy of some input columns whose blanks are empty text, which no host turns into 0."""
    names = sheet.book.names
    block = []
    for row in range(rows):
        lead, *cells = (names[column].at(row, 0).ref for column in columns)
        wanted = used.format(row=row + 1, lead=lead)
        values = [first.format(lead), *(f'IF({cell}="","",{cell})' for cell in cells)]
        block.append([Formula(f'IF({wanted},{value},"")') for value in values])
    sheet.book.define(name, sheet.book.workings.block(name, block))


def _spans(sheet: Sheet) -> None:
    sheet.heading("Spans and unfactored loads, from the left")
    for side, default in (("left", PINNED), ("right", FREE)):
        sheet.choice(f"{side}_end", f"{side.title()} end", default, (PINNED, FIXED, FREE), clause="Free: a cantilever")
    hint = (
        "worst: of every arrangement. ACI: alternate spans, and those beside each support. full: on every span. "
        "code: the chosen code's own arrangements."
    )
    sheet.choice("pattern", "Arrangement of live load", WORST, (WORST, TWO_ARRANGEMENTS, FULL, BY_CODE), hint=hint)
    sheet.gap(4)
    flange = "A flange adds stiffness only: neither weight nor strength."
    own_weight = f"weight*[widths]*[depths]/{by_units(10**6, 144_000, 10**4)}"
    section = '[widths]&"x"&[depths]&IF(N([flange_widths])>0,"+"&[flange_widths]&"x"&[flange_depths],"")'
    sheet.table(
        "span_table",
        SPANS,
        [
            Input("spans", "Length", q.LENGTH, [6, 5, 6.5, 1.8], positive=True, hint="Between support centres."),
            Input("widths", "Web b", q.SIZE, [300] * 4, positive=True),
            Input("depths", "Depth h", q.SIZE, [600] * 4, positive=True),
            Input("flange_widths", "Flange bf", q.SIZE, positive=True, optional=True, hint=flange),
            Input("flange_depths", "Flange hf", q.SIZE, positive=True, optional=True, hint=flange),
            Input("imposed", "Dead", q.LINE_LOAD, [22] * 4, hint="Without the web's own weight."),
            Input("live", "Live", q.LINE_LOAD, [14, 14, 14, 18]),
            Calc("dead", "Dead with own weight", f"[imposed]+{own_weight}", q.LINE_LOAD, span=2),
            Calc("sections", "Section", section, q.TEXT, span=3),
        ],
        numbered="Span",
    )
    sheet.require(
        "SUMPRODUCT(--(ISNUMBER(flange_widths)<>ISNUMBER(flange_depths)))=0", "A flange needs both bf and hf."
    )


def _supports(sheet: Sheet) -> None:
    sheet.heading("Supports, from the left")
    sheet.note("A blank width is a knife edge. A column of length lc restrains the beam, with its far end fixed.")
    hint = "Yes only if every support can hold the beam down. The ties that do so are not checked."
    sheet.choice("held_down", "The supports can hold the beam down", "no", ("no", "yes"), hint=hint)
    sheet.gap(4)
    sheet.book.value("support_count", 'COUNT(spans)+1-IF(left_end="free",1,0)-IF(right_end="free",1,0)')
    columns = ("support_widths", "support_breadths", "below", "above")
    sheet.table(
        "supports",
        SPANS + 1,
        [
            Input(columns[0], "Width along", q.SIZE, [300, 400, 400, 400], optional=True),
            Input(columns[1], "Width across", q.SIZE, positive=True, optional=True, hint="Only for columns."),
            Input(columns[2], "lc below", q.LENGTH, positive=True, optional=True, hint="Length of the column."),
            Input(columns[3], "lc above", q.LENGTH, positive=True, optional=True, hint="Length of the column."),
            Calc(
                "support_places", "From the left end", 'INDEX(span_ends,[#]+IF(left_end="free",1,0))', q.LENGTH, span=2
            ),
        ],
        numbered="Support",
        used="[#]<=support_count",
        least=0,
    )
    _given(sheet, "given_supports", columns, SPANS + 1, "{row}<=support_count", "N({})")
    last = sheet.book.names["supports"]
    spare = "+".join(
        f"IF({row + 1}>support_count,COUNT({last._replace(top=top, bottom=top).ref}),0)"
        for row, top in enumerate(range(last.top, last.bottom + 1))
    )
    sheet.require(f"{spare}=0", "Section 3 has more rows than the beam has supports: clear the last ones.")


def _point_loads(sheet: Sheet) -> None:
    sheet.heading("Unfactored point loads")
    columns = ("load_spans", "load_x", "load_dead", "load_live")
    sheet.table(
        "point_loads",
        LOADS,
        [
            Input(columns[0], "Span", q.RATIO, [3, 4], low=1, high=SPANS, integer=True),
            Input(columns[1], "x in span", q.LENGTH, [2.5, 1.8], hint="From the left end of its own span."),
            Input(columns[2], "Dead", q.FORCE, [40, 12]),
            Input(columns[3], "Live", q.FORCE, [25, 0], optional=True),
            Calc("load_places", "From the left end", "INDEX(span_ends,[load_spans])+[load_x]", q.LENGTH, span=2),
        ],
        numbered="Load",
        least=0,
        gaps=True,
    )
    _given(sheet, "given_loads", columns, LOADS, "ISNUMBER({lead})", "{}")


def _envelopes(sheet: Sheet, diagram: Array) -> None:
    sheet.heading("Envelopes")
    cases = provided(
        rules.combinations, lambda _, basis: " and ".join(case.name for case in combinations(basis, ("D", "L")))
    )
    arrangement = (
        'IF(pattern="worst","in the worst of all its arrangements",'
        'IF(pattern="code","as the code arranges it",'
        'IF(pattern="ACI","on alternate spans and beside each support","on every span: it is not patterned")))'
    )
    sheet.note(f'="Under "&{cases}&", with live load "&{arrangement}&". Hogging is negative."')
    for title, quantity, first in (("Moment", q.MOMENT, 3), ("Shear", q.FORCE, 5)):
        series = [
            Series(name, diagram.plotted(2), diagram.plotted(k), colour=colour)
            for name, k, colour in (("Greatest", first + 1, style.SERIES[0]), ("Least", first, style.SERIES[1]))
        ]
        chart = Chart("", label("From the left end", q.LENGTH), label(title, quantity), series, legend=False)
        chart.title = "Moment, drawn on the tension side" if title == "Moment" else title
        chart.x_range, chart.y_down = (0, None), title == "Moment"
        sheet.charts(chart, rows=12)


def _forces(sheet: Sheet, centres: Array, bars: Array, reactions: Array) -> None:
    sheet.heading("Forces at the support centres, and for design")
    where = provided(rules.analysis, lambda code, _: code.MOMENT_SECTION_WORDS)
    sheet.note(f'="Design moments: from a support\'s centre, "&{where}&". Shear: the larger at a face."')
    ends = (("M left", q.MOMENT), ("M span", q.MOMENT), ("M right", q.MOMENT))
    sheet.table(
        "forces",
        SPANS,
        [
            Calc("", "Section", "INDEX(sections,[#])", q.TEXT, span=2),
            *(
                Taken(title.replace(" ", "_"), title, centres, k, quantity)
                for k, (title, quantity) in enumerate((*ends, ("V left", q.FORCE), ("V right", q.FORCE)), 2)
            ),
            *(
                Taken(f"design_{title.replace(' ', '_')}", f"Design {title}", bars, k, quantity)
                for k, (title, quantity) in enumerate((*ends, ("shear", q.FORCE)), 2)
            ),
        ],
        numbered="Span",
    )
    sheet.heading("Reactions")
    sheet.table(
        "reactions",
        SPANS + 1,
        [
            Taken("dead_reactions", "Dead, unfactored", reactions, 2, q.FORCE, span=2),
            Taken("live_reactions", "Full live, unfactored", reactions, 3, q.FORCE, span=2),
            Taken("least_reactions", "Least, factored", reactions, 4, q.FORCE, span=2),
            Taken("greatest_reactions", "Greatest, factored", reactions, 5, q.FORCE, span=2),
            Taken("support_moments", "Moment, factored", reactions, 6, q.MOMENT, span=2),
            Calc("holding", "Remark", 'IF([least_reactions]<0,"hold down","")', q.TEXT),
        ],
        numbered="Support",
    )
    lifts = "MIN(least_reactions)<-MAX(greatest_reactions)/10^9"
    sheet.check("seated", "No support lifts", f"NOT({lifts})", clause="Or set held down", applies='held_down="no"')
    sheet.unchecked("the hold-down of the support that lifts", f'AND(held_down="yes",{lifts})')


def _bars(sheet: Sheet, bars: Array) -> None:
    sheet.heading("Bars and stirrups")
    check = verdicts("span_checks", bars, _CHECK, _SCOPE, "Every span", "span ")
    check.span = 2
    sheet.table("bars", SPANS, [*beam_steel(bars), check], numbered="Span")
    causes(sheet, "bars", bars, _CHECK)
    first_failure(sheet, "span_checks", bars, _CHECK, "span ")
    sheet.result("hogging", "Largest hogging moment", "MIN(design_M_left,design_M_right)", q.MOMENT, main=True)
    sheet.result("sagging", "Largest sagging moment", "MAX(design_M_span)", q.MOMENT, main=True)
    sheet.result("shear", "Largest shear", "MAX(design_shear)", q.FORCE, main=True)
    sheet.note(
        "Top bars cover a third of the span each, bottom bars all of it; add anchorage. End stirrups run for 2h from "
        "each face."
    )

"""The continuous beam's spans, supports and point loads.

The functions take hidden copies of the last two, whose blanks are empty text, which no host turns into 0.
"""

from rcxl.analysis.continuous import BY_CODE, FIXED, FREE, FULL, PINNED, TWO_ARRANGEMENTS, WORST
from rcxl.books.kit import Calc, Draft, Input, Sheet, by_units
from rcxl.books.kit.marks import only
from rcxl.books.templates._shared.expressions import cell_of
from rcxl.books.templates.continuous_beam.calls import POINT_LOADS, SPANS, SUPPORTS
from rcxl.core import quantities as q


def span_inputs(sheet: Sheet) -> None:
    """Add the ends, the arrangement of live load, and each span's length, section and line loads."""
    sheet.heading("Spans and unfactored loads, from the left")
    ends = (PINNED, FIXED, FREE)
    sheet.choice("left_end", "Left end", PINNED, ends, clause="Free: a cantilever")
    sheet.choice("right_end", "Right end", FREE, ends, clause="Free: a cantilever")
    hint = (
        "worst: of every arrangement. ACI: alternate spans, and those beside each support. full: on every span. "
        "code: the chosen code's own arrangements."
    )
    sheet.choice("pattern", "Arrangement of live load", WORST, (WORST, TWO_ARRANGEMENTS, FULL, BY_CODE), hint=hint)
    sheet.gap(4)
    flange_hint = "A flange adds stiffness only: neither weight nor strength."
    # The divisor turns mm² or cm² into m², or in² into ft² and pounds into kips.
    self_weight = f"weight*[widths]*[depths]/{by_units(10**6, 144_000, 10**4)}"
    section = '[widths]&"x"&[depths]&IF(N([flange_widths])>0,"+"&[flange_widths]&"x"&[flange_depths],"")'
    columns = [
        Input("spans", "Length", q.LENGTH, [6, 5, 6.5, 1.8], positive=True, hint="Between support centres."),
        Input("widths", "Web b", q.SIZE, [300] * 4, positive=True),
        Input("depths", "Depth h", q.SIZE, [600] * 4, positive=True),
        Input("flange_widths", "Flange bf", q.SIZE, positive=True, optional=True, hint=flange_hint),
        Input("flange_depths", "Flange hf", q.SIZE, positive=True, optional=True, hint=flange_hint),
        Input("imposed", "Dead", q.LINE_LOAD, [22] * 4, hint="Without the web's own weight."),
        Input("live", "Live", q.LINE_LOAD, [14, 14, 14, 18]),
        Calc("dead", "Dead with own weight", f"[imposed]+{self_weight}", q.LINE_LOAD, span=2),
        Calc("sections", "Section", section, q.TEXT, span=3),
    ]
    sheet.table("span_table", SPANS, columns, numbered="Span")
    sheet.require(
        "SUMPRODUCT(--(ISNUMBER(flange_widths)<>ISNUMBER(flange_depths)))=0", "A flange needs both bf and hf."
    )


def support_inputs(sheet: Sheet) -> None:
    """Add each support's width and columns, and whether the supports can hold the beam down."""
    sheet.heading("Supports, from the left")
    sheet.note("A blank width is a knife edge. A column of length lc restrains the beam, with its far end fixed.")
    hint = "Yes only if every support can hold the beam down. The ties that do so are not checked."
    sheet.choice("held_down", "The supports can hold the beam down", "no", ("no", "yes"), hint=hint)
    sheet.gap(4)
    sheet.book.value("support_count", 'COUNT(spans)+1-IF(left_end="free",1,0)-IF(right_end="free",1,0)')
    columns = [
        Input("support_widths", "Width along", q.SIZE, [300, 400, 400, 400], optional=True),
        Input("support_breadths", "Width across", q.SIZE, positive=True, optional=True, hint="Only for columns."),
        Input("below", "lc below", q.LENGTH, positive=True, optional=True, hint="Length of the column."),
        Input("above", "lc above", q.LENGTH, positive=True, optional=True, hint="Length of the column."),
        Calc("support_places", "From the left end", 'INDEX(span_ends,[#]+IF(left_end="free",1,0))', q.LENGTH, span=2),
    ]
    sheet.table("supports", SUPPORTS, columns, numbered="Support", used="[#]<=support_count", least=0)
    _copy_supports(sheet.book)
    _refuse_spare_supports(sheet)


def _copy_supports(book: Draft) -> None:
    """Name `given_supports`, which has a row for each support of the beam. A blank width there is 0."""
    rows = []
    for row in range(SUPPORTS):
        width = f"N({cell_of(book, 'support_widths', row)})"
        column_sizes = [_text_if_blank(book, name, row) for name in ("support_breadths", "below", "above")]
        rows.append([only(f"{row + 1}<=support_count", value) for value in [width, *column_sizes]])
    book.define("given_supports", book.workings.block("given_supports", rows))


def _refuse_spare_supports(sheet: Sheet) -> None:
    """Refuse numbers in the rows past the beam's last support."""
    table = sheet.book.names["supports"]
    counts = []
    for row in range(SUPPORTS):
        cells = table._replace(top=table.top + row, bottom=table.top + row)
        counts.append(f"IF({row + 1}>support_count,COUNT({cells.ref}),0)")
    spare = "+".join(counts)
    sheet.require(f"{spare}=0", "Section 3 has more rows than the beam has supports: clear the last ones.")


def point_load_inputs(sheet: Sheet) -> None:
    """Add the table of point loads."""
    sheet.heading("Unfactored point loads")
    columns = [
        Input("load_spans", "Span", q.RATIO, [3, 4], low=1, high=SPANS, integer=True),
        Input("load_x", "x in span", q.LENGTH, [2.5, 1.8], hint="From the left end of its own span."),
        Input("load_dead", "Dead", q.FORCE, [40, 12]),
        Input("load_live", "Live", q.FORCE, [25, 0], optional=True),
        Calc("load_places", "From the left end", "INDEX(span_ends,[load_spans])+[load_x]", q.LENGTH, span=2),
    ]
    sheet.table("point_loads", POINT_LOADS, columns, numbered="Load", least=0, gaps=True)
    _copy_point_loads(sheet.book)


def _copy_point_loads(book: Draft) -> None:
    """Name `given_loads`, which has the rows that name a span."""
    rows = []
    for row in range(POINT_LOADS):
        span = cell_of(book, "load_spans", row)
        load = [_text_if_blank(book, name, row) for name in ("load_x", "load_dead", "load_live")]
        rows.append([only(f"ISNUMBER({span})", value) for value in [span, *load]])
    book.define("given_loads", book.workings.block("given_loads", rows))


def _text_if_blank(book: Draft, name: str, row: int) -> str:
    """Give a cell of a column of inputs, with empty text for a blank."""
    cell = cell_of(book, name, row)
    return f'IF({cell}="","",{cell})'

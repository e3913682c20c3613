"""A floor slab of up to 6 by 6 bays: one-way, two-way on beams, or a flat plate, with its bars."""

from rcxl.books.kit import Array, Checklist, Example, Input, Sheet, Taken, Template, symbol
from rcxl.books.outcome import CHECKS
from rcxl.books.templates._shared.inputs import CONCRETES, MOST_COVER, cmin_dur
from rcxl.books.templates._slab_views import SPANS, cut, plan
from rcxl.codes.exposure import CLASSES, SURROUNDINGS
from rcxl.codes.slab_methods import SYSTEMS
from rcxl.core import quantities as q
from rcxl.members.slab.grid import COLUMN, EDGES
from rcxl.members.slab.inputs import COEFFICIENTS, ELASTIC

#: A flat plate has two strips each way, each with a section at every support and in every span.
_SECTIONS = 4 * (2 * SPANS + 1)
_EDGES = [f"{axis}_{end}" for axis in "xy" for end in ("start", "end")]
_SLAB = (
    "dead,live,spans_x,h,cover,f_c,fy,basis,system,spans_y,support_x,support_y,{},held_1,held_2,held_3,held_4,"
    "analysis,partitions,exposure,cmin_dur,alpha,,category"
).format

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
    book = Template("Floor slab", verdict_lines=4)
    inputs, results = book.sheet("Slab", columns=14), book.sheet("Bars", columns=14)
    book.value("one_way", 'system="one-way"')
    book.value("flat", 'system="flat plate"')
    book.value("analysis", 'IF(one_way,method,"")')
    for number, edge in enumerate(_EDGES, 1):
        book.value(f"held_{number}", f'IF(flat,"",{edge})')
    design = book.array("Design", f"SLAB_DESIGN({_SLAB('own_bars')})", _SECTIONS, 7)
    book.value("section_count", f'SUMPRODUCT(--(IFERROR({design.column(1)},"")<>""))')
    checks = Checklist(book, f"SLAB_CHECK({_SLAB('bars')})", rows=76)
    _slab(inputs)
    _grid(inputs)
    _results(inputs)
    _sections(results, design)
    inputs.one_page = results.one_page = True
    checks.show("Floor slab: checks")
    return book


def _unless(condition: str, otherwise: str = "") -> str:
    return f'=IF({condition},"Not used","{otherwise}")'


def _slab(sheet: Sheet) -> None:
    sheet.heading("Slab and unfactored loads")
    sheet.basis("TS500")
    hint = "One-way spans along x. Two-way is on stiff beams. A flat plate needs three spans or more each way."
    sheet.choice("system", "Kind of slab", "two-way", SYSTEMS, hint=hint)
    hint = "Elastic: as a continuous beam, with the live load where it is worst. Coefficients: within their limits."
    sheet.choice(
        "method",
        "Analysis of a one-way slab",
        ELASTIC,
        (ELASTIC, COEFFICIENTS),
        clause=_unless("NOT(one_way)"),
        hint=hint,
    )
    sheet.input("f_c", "Concrete", "C30", q.STRESS, symbol=symbol("fc"), suggest=CONCRETES)
    sheet.input("fy", "Steel", "S420", q.STRESS, symbol=symbol("fy"), suggest=("S420", "S500", "Grade 60"))
    sheet.input("h", "Thickness", 180, q.SIZE, positive=True)
    sheet.input("cover", "Clear cover", 25, q.SIZE, positive=True)
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    sheet.choice("exposure", "Exposure, for the cover", "interior", (*SURROUNDINGS, *CLASSES), clause="Classes: EC2")
    cmin_dur(sheet)
    sheet.input("dead", "Dead load, besides the slab's own weight", 2, q.AREA_LOAD, symbol=symbol("D"))
    sheet.input("live", "Live load", 3.5, q.AREA_LOAD, symbol=symbol("L"))
    sheet.input("category", "Use of the floor, A to H", None, q.TEXT, text=True, clause="EN 1990; blank: B")
    hint = "Fragile ones are damaged by deflection."
    sheet.choice("partitions", "Partitions", "tolerant", ("fragile", "tolerant", "none"), hint=hint)


def _grid(sheet: Sheet) -> None:
    sheet.heading("Grid and supports")
    sheet.input("support_x", "Width of the beams or columns, along x", 300, q.SIZE)
    sheet.input(
        "support_y", "Width of the beams or columns, along y", None, q.SIZE, positive=True, clause="Blank: the same"
    )
    unused = _unless('system<>"two-way"', "ACI; at least 2")
    sheet.input(
        "alpha", "Mean stiffness of the beams over the slab's", None, symbol="αfm", positive=True, clause=unused
    )
    hint = "Beam: cast with one. One-way: also simple, fixed, or free for a cantilever. Two-way: also continuous."
    for edge in _EDGES:
        axis, end = edge.split("_")
        unused = _unless("flat" if axis == "x" else "OR(flat,one_way)")
        words = [word for word in EDGES if word != COLUMN]
        sheet.choice(edge, f"Edge at the {end} of {axis}", EDGES[0], words, clause=unused, hint=hint)
    sheet.gap(4)
    hint = "Between the centres of the supports."
    sheet.table(
        "spans",
        SPANS,
        [
            Input("spans_x", "Along x", q.LENGTH, [4.8, 5.4, 4.8], positive=True, optional=True, hint=hint),
            Input("spans_y", "Along y", q.LENGTH, [6, 6], positive=True, optional=True, hint=hint),
        ],
        numbered="Span",
        beside=plan(sheet.book),
    )


def _results(sheet: Sheet) -> None:
    sheet.gap()
    sheet.heading("Result")
    sheet.result("ratio", "Greatest demand over capacity", f"RC_UTILISATION({CHECKS})", digits=2, main=True)
    sheet.result("moment", "Largest moment", "MAX(moments)", q.STRIP_MOMENT, digits=2, main=True)
    sheet.result("heaviest", "Heaviest bars", "INDEX(bars,MATCH(MAX(areas),areas,0))", q.TEXT, main=True)
    sheet.charts(cut(sheet.book, "x"), rows=8)
    sheet.charts(cut(sheet.book, "y"), rows=8)


def _sections(sheet: Sheet, design: Array) -> None:
    sheet.heading("Sections, each under the worst of the bays across it")
    sheet.note(
        "Type bars such as Ø12/200 or #4@12 to keep them; a blank is designed. Clear them when the grid changes."
    )
    sheet.table(
        "sections",
        _SECTIONS,
        [
            Taken("names", "Section", design, 1, q.TEXT, span=4),
            Taken("places", "At", design, 2, q.LENGTH),
            Taken("moments", "Moment", design, 3, q.STRIP_MOMENT, span=2, digits=2),
            Taken("shears", "Shear", design, 4, q.LINE_LOAD),
            Taken("bars", "Bars", design, 5, q.TEXT, span=2),
            Taken("areas", "Area", design, 6, q.STRIP_AREA, span=2, digits=(0, 3, 2)),
            Input("own_bars", "Your bars", q.TEXT, optional=True),
        ],
        used="[#]<=MAX(section_count,1)",
        least=0,
    )

"""What the continuous-beam and building-frame templates share."""

from rcxl.books.kit import Array, Check, Column, Draft, Formula, Scope, Sheet, Taken, by_units, style, symbol
from rcxl.books.outcome import NOT_CHECKED
from rcxl.books.templates._shared.inputs import CONCRETES, MOST_COVER, cmin_dur, exposure
from rcxl.codes.equations import CATEGORIES
from rcxl.core import quantities as q

#: The inputs of `materials` in an example in US units.
US_MATERIALS = {"fc": 4000, "fy": "Grade 60", "fyw": "Grade 60", "weight": 150, "cover": 1.5, "bar": "#7"}


def materials(sheet: Sheet, code: str, bar: str, cover: float, more: str = "") -> None:
    """The basis, with `more` words as in `Sheet.basis`, and the materials."""
    sheet.basis(code, more=more)
    grades = ("S420", "S500", "Grade 60")
    sheet.input("fc", "Concrete", "C30", q.STRESS, symbol=symbol("fc"), suggest=CONCRETES)
    sheet.input("fy", "Bars", "S420", q.STRESS, symbol=symbol("fy"), suggest=grades)
    sheet.input("fyw", "Stirrups and ties", "S420", q.STRESS, symbol=symbol("fyw"), suggest=grades)
    sheet.input("weight", "Unit weight of the concrete", 25, q.UNIT_WEIGHT, symbol="γ", clause="0 adds no own weight")
    sheet.require(
        f"OR(weight=0,AND(weight>={by_units(10, 64, 1.1)},weight<={by_units(50, 318, 5)}))",
        "The unit weight is not that of concrete: 25 kN/m³, 150 pcf or 2.5 tf/m³. "
        "Inputs are not converted when the units change.",
    )
    sheet.input("cover", "Clear cover to the beams' stirrups", cover, q.SIZE, positive=True)
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    for name, description, default, sizes, blank in (
        ("bar", "Size of the beams' bars", bar, ("Ø14", "Ø16", "Ø20", "Ø25", "#5", "#6", "#8"), "the lightest"),
        ("stirrup", "Size of the stirrups", None, ("Ø8", "Ø10", "Ø12", "#3", "#4"), "the usual one"),
    ):
        sheet.input(
            name, description, default, q.TEXT, symbol="", optional=True, suggest=sizes, clause=f"Blank: {blank}"
        )
    exposure(sheet, "surroundings")
    cmin_dur(sheet)
    hint = "A homes, B offices, C assembly, D shops, E storage, F cars, G lorries, H roofs."
    sheet.choice("category", "Category of the floors", "B", CATEGORIES, clause="For EC2: EN 1990's ψ", hint=hint)
    hint = "Fragile: likely to be damaged by deflection. Tolerant: not likely to be."
    sheet.choice(
        "partitions", "Partitions on the beams", "not known", ("not known", "fragile", "tolerant", "none"), hint=hint
    )
    sheet.book.value("carried", 'IF(partitions="not known","",partitions)')


def running_sums(book: Draft, name: str, lengths: str) -> list[str]:
    """Name the distances from the start to each end of some lengths, 0 first, and give their cells."""
    area = book.names[lengths]
    sums = [Formula(f"SUM({area._replace(bottom=row).ref})") for row in range(area.top, area.bottom + 1)]
    cells = book.workings.column(name, [0, *sums])
    book.define(name, cells)
    return [cells.at(row, 0).ref for row in range(cells.height)]


def beam_steel(bars: Array) -> list[Column]:
    """The columns of a table of BEAM_BARS or FRAME_BEAM_BARS, from the bars on."""
    titles = ("Top left", "Top middle", "Top right", "Bottom")
    return [
        *(Taken(title.lower().replace(" ", "_"), title, bars, k, q.TEXT) for k, title in enumerate(titles, 6)),
        Taken("end_stirrups", "End stirrups", bars, 10, q.TEXT),
        Taken("middle_stirrups", "Middle stirrups", bars, 11, q.TEXT),
        Taken("web_bars", "Web bars", bars, 16, q.TEXT),
        Taken("bending_ratios", symbol("M/Mr"), bars, 12, digits=2),
        Taken("shear_ratios", symbol("V/Vr"), bars, 13, digits=2),
        Taken("beam_ratios", "Utilisation", bars, 14, digits=2),
    ]


def verdicts(name: str, members: Array, index: int, scope: int, description: str, noun: str = "") -> Check:
    """A check of the column of a design table that says "OK", or "FAIL:" and why. Its `scope` has four columns."""
    governs, ratios, not_checked, unconfirmed = (members.listed(scope + k) for k in range(4))
    found = Scope(members.plotted(1), governs, ratios, not_checked, unconfirmed, noun)
    return Check(name, "Result", f'INDEX({members.plotted(index)},[#])&""="OK"', description=description, scope=found)


def first_failure(sheet: Sheet, checks: str, members: Array, index: int, kind: str = "") -> None:
    """A line that names the first member to fail among `checks` and the cause, and is empty while all pass."""
    words, row = members.plotted(index), f'MATCH("FAIL",{checks},0)'
    cause = f'"First to fail is {kind}"&INDEX({members.plotted(1)},{row})&":"&MID(INDEX({words},{row}),6,200)&"."'
    sheet.put(sheet.row, 1, f'=IFERROR({cause},"")', style.REASON._replace(indent=0), sheet.columns)
    sheet.row += 1


def left_out(sheet: Sheet, subjects: str) -> None:
    """As `Sheet.unchecked`, for subjects that a formula gives."""
    sheet.book.workings.checks.append([Formula(subjects), "", "", "", "", NOT_CHECKED, ""])


def causes(sheet: Sheet, table: str, members: Array, index: int) -> None:
    """Beside each failing row of a table, why it fails."""
    top = sheet.book.names[table].top
    for row in range(members.rows):
        word = members.cell(row + 1, index)
        sheet.remark(top + row, f'IFERROR(MID({word},7,200),"")')

"""The look of templates and reports."""

from typing import Any, NamedTuple

from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

from rcxl.core import quantities as q

NAVY, GREY, RULE, PALE, WHITE = "1F3A5F", "5F6B7A", "C9D1DB", "E8EEF5", "FFFFFF"
INPUT_INK, INPUT_FILL = "0B3FB5", "FFF9E0"
#: Ink and fill of each word that a check can show.
STATUS = {"OK": ("14632E", "D5F0DB"), "FAIL": ("FFFFFF", "C62828"), "ERROR": ("7A3B00", "FFD699")}
UNCHECKED = (GREY, "EEF0F3")
#: Ink and fill of what is missing, which an input would settle.
AMBER = ("5C3D00", "FFD966")
ALARM = "B3261E"
SERIES = ("1F3A5F", "D1495B", "2A9D8F", "E09F3E", "6A4C93", "5F6B7A", "3A86C8", "8A5A44")

#: The captions and names of the title block, row by row.
FIELDS = (
    (("Project", "project"), ("Job no.", "job"), ("Date", "date")),
    (("Item", "item"), ("By", "by"), ("Checked", "checked")),
)

FONT = "Calibri"
#: A grid column, in characters and in points; and a row, in points.
COLUMN_WIDTH, COLUMN_POINTS, ROW_POINTS = 10.0, 52.5, 15.0


class Look(NamedTuple):
    """How a cell is drawn. `box` is the colour of a full border, `under` and `over` of one line."""

    size: float = 10
    bold: bool = False
    italic: bool = False
    ink: str = "1A1A1A"
    fill: str = ""
    align: str = "left"
    wrap: bool = False
    shrink: bool = False
    indent: int = 0
    box: str = ""
    under: str = ""
    over: str = ""

    def font(self) -> Font:
        return Font(name=FONT, size=self.size, bold=self.bold, italic=self.italic, color="FF" + self.ink)

    def pattern(self) -> PatternFill:
        return solid(self.fill) if self.fill else PatternFill()

    def border(self) -> Border:
        around = Side("thin", color="FF" + self.box) if self.box else Side()
        top, bottom = (Side("thin", color="FF" + colour) if colour else around for colour in (self.over, self.under))
        return Border(around, around, top, bottom)

    def alignment(self) -> Alignment:
        horizontal: Any = self.align
        return Alignment(
            horizontal, "center", wrap_text=self.wrap or None, shrink_to_fit=self.shrink or None, indent=self.indent
        )


def solid(colour: str) -> PatternFill:
    return PatternFill("solid", fgColor="FF" + colour, bgColor="FF" + colour)


FAINT = "E6EAEF"
TITLE = Look(15, bold=True, ink=WHITE, fill=NAVY, indent=1, shrink=True)
BRAND = Look(9, ink=WHITE, fill=NAVY, align="right", indent=1)
CAPTION = Look(9, ink=GREY, fill=PALE, box=RULE)
FIELD = Look(box=RULE, shrink=True)
HEADING = Look(11, bold=True, ink=NAVY, under=NAVY)
TEXT = Look(wrap=True, under=FAINT)
SYMBOL = Look(italic=True, align="right", shrink=True, under=FAINT, indent=1)
VALUE = Look(align="right", shrink=True, under=FAINT, indent=1)
INPUT = Look(ink=INPUT_INK, fill=INPUT_FILL, align="right", shrink=True, box=RULE, indent=1)
UNIT = Look(9, ink=GREY, shrink=True, under=FAINT, indent=1)
CLAUSE = Look(9, ink=GREY, align="right", wrap=True, under=FAINT)
NOTE = Look(9, italic=True, ink=GREY, wrap=True)
REASON = Look(9, ink=ALARM, indent=1)
HEADER = Look(9, bold=True, ink=NAVY, fill=PALE, align="center", wrap=True)
HEADER_UNIT = Look(9, ink=GREY, fill=PALE, align="center", shrink=True, under=RULE)
CELL = Look(align="center", shrink=True)
WORD = Look(bold=True, align="center", shrink=True, under=FAINT)

#: Decimal places in SI, US and MKS.
_PLACES = {
    q.SIZE.name: (0, 2, 1),
    q.LENGTH.name: (2, 2, 2),
    q.AREA.name: (0, 2, 2),
    q.VOLUME.name: (0, 0, 0),
    q.INERTIA.name: (0, 0, 0),
    q.STRESS.name: (2, 0, 1),
    q.FORCE.name: (1, 1, 2),
    q.MOMENT.name: (1, 1, 2),
    q.LINE_LOAD.name: (2, 3, 3),
    q.AREA_LOAD.name: (2, 1, 3),
    q.RIGIDITY.name: (0, 0, 0),
    q.CURVATURE.name: (5, 6, 5),
    q.AREA_PER_LENGTH.name: (3, 4, 4),
    q.PRESSURE.name: (0, 2, 1),
    **dict.fromkeys((q.SPEED.name, q.DAYS.name, q.MONTHS.name), (0, 0, 0)),
    **dict.fromkeys((q.ANGLE.name, q.PLAN_AREA.name), (1, 1, 1)),
    q.PERCENT.name: (2, 2, 2),
}

#: Decimal places, those of SI, US and MKS, or a number format; None for the quantity's usual ones.
Digits = int | tuple[int, int, int] | str | None


def number_formats(quantity: q.Quantity | str, digits: Digits) -> tuple[str, ...]:
    """The number format in each unit system."""
    if digits is None and quantity is q.INERTIA:
        return "0.000E+00", "0", "0"
    if digits is None:
        digits = "General" if quantity is q.TEXT else _PLACES.get(getattr(quantity, "name", ""), 3)
    if isinstance(digits, str):
        return (digits,) * 3
    return tuple(f"0.{'0' * n}".rstrip(".") for n in ((digits,) * 3 if isinstance(digits, int) else digits))

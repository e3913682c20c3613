"""The materials, bars and verdicts of the members that the continuous-beam and building-frame templates design."""

from dataclasses import dataclass

from rcxl.books.kit import Array, CheckColumn, Scope, Sheet, TableColumn, Taken, by_units, style, symbol
from rcxl.books.templates._shared.inputs import CONCRETES, MOST_COVER, NOT_CONVERTED, cmin_dur, exposure
from rcxl.books.templates._shared.table_columns import BeamTable, ColumnTable
from rcxl.codes.equations import CATEGORIES
from rcxl.core import quantities as q

#: The inputs of `design_basis` in an example in US units.
US_MATERIALS = {"fc": 4000, "fy": "Grade 60", "fyw": "Grade 60", "weight": 150, "cover": 1.5, "bar": "#7"}
#: The arguments that the design functions take from `design_basis`, beside fc.
DETAILING = {
    "cover": "cover",
    "fy": "fy",
    "fyw": "fyw",
    "stirrup": "stirrup",
    "bar": "bar",
    "exposure": "surroundings",
    "partitions": "carried",
    "cmin_dur": "cmin_dur",
    "category": "category",
}
#: The Check column of a design table says "OK", or else this, a space and the cause.
_FAILS = "FAIL:"


def design_basis(sheet: Sheet, *, code: str, bar: str, cover: float, more: str = "") -> None:
    """Add the code, the units, the materials and the detailing, with these defaults. `more` is as in `Sheet.basis`."""
    sheet.basis(code, more=more)
    _material_inputs(sheet)
    _detailing_inputs(sheet, bar, cover)
    _floor_inputs(sheet)


def _material_inputs(sheet: Sheet) -> None:
    """Add the grades, and the concrete's unit weight."""
    grades = ("S420", "S500", "Grade 60")
    sheet.input("fc", "Concrete", "C30", q.STRESS, symbol=symbol("fc"), suggest=CONCRETES)
    sheet.input("fy", "Bars", "S420", q.STRESS, symbol=symbol("fy"), suggest=grades)
    sheet.input("fyw", "Stirrups and ties", "S420", q.STRESS, symbol=symbol("fyw"), suggest=grades)
    sheet.input("weight", "Unit weight of the concrete", 25, q.UNIT_WEIGHT, symbol="γ", clause="0 adds no own weight")
    lightest = by_units(10, 64, 1.1)
    heaviest = by_units(50, 318, 5)
    sheet.require(
        f"OR(weight=0,AND(weight>={lightest},weight<={heaviest}))",
        f"The unit weight is not that of concrete: 25 kN/m³, 150 pcf or 2.5 tf/m³. {NOT_CONVERTED}",
    )


def _detailing_inputs(sheet: Sheet, bar: str, cover: float) -> None:
    """Add the beams' cover, the sizes of their bars and stirrups, and the exposure."""
    sheet.input("cover", "Clear cover to the beams' stirrups", cover, q.SIZE, positive=True)
    sheet.plausible("cover", q.SIZE, MOST_COVER, "The cover")
    sheet.input(
        "bar",
        "Size of the beams' bars",
        bar,
        q.TEXT,
        symbol="",
        optional=True,
        suggest=("Ø14", "Ø16", "Ø20", "Ø25", "#5", "#6", "#8"),
        clause="Blank: the lightest",
    )
    sheet.input(
        "stirrup",
        "Size of the stirrups",
        None,
        q.TEXT,
        symbol="",
        suggest=("Ø8", "Ø10", "Ø12", "#3", "#4"),
        clause="Blank: the usual one",
    )
    exposure(sheet, "surroundings")
    cmin_dur(sheet)


def _floor_inputs(sheet: Sheet) -> None:
    """Add the floors' category and partitions. `carried` is the partitions, or blank if they are not known."""
    hint = "A homes, B offices, C assembly, D shops, E storage, F cars, G lorries, H roofs."
    sheet.choice("category", "Category of the floors", "B", CATEGORIES, clause="For EC2: EN 1990's ψ", hint=hint)
    hint = "Fragile: likely to be damaged by deflection. Tolerant: not likely to be."
    kinds = ("not known", "fragile", "tolerant", "none")
    sheet.choice("partitions", "Partitions on the beams", "not known", kinds, hint=hint)
    sheet.book.value("carried", 'IF(partitions="not known","",partitions)')


def beam_steel(beams: Array) -> list[TableColumn]:
    """List the columns that show the bars, stirrups and ratios of a table of BEAM_BARS or FRAME_BEAM_BARS."""
    return [
        Taken("top_left", "Top left", beams, BeamTable.TOP_LEFT, q.TEXT),
        Taken("top_middle", "Top middle", beams, BeamTable.TOP_MIDDLE, q.TEXT),
        Taken("top_right", "Top right", beams, BeamTable.TOP_RIGHT, q.TEXT),
        Taken("bottom", "Bottom", beams, BeamTable.BOTTOM, q.TEXT),
        Taken("end_stirrups", "End stirrups", beams, BeamTable.END_STIRRUPS, q.TEXT),
        Taken("middle_stirrups", "Middle stirrups", beams, BeamTable.MIDDLE_STIRRUPS, q.TEXT),
        Taken("web_bars", "Web bars", beams, BeamTable.WEB_BARS, q.TEXT),
        Taken("bending_ratios", symbol("M/Mr"), beams, BeamTable.M_MR, digits=2),
        Taken("shear_ratios", symbol("V/Vr"), beams, BeamTable.V_VR, digits=2),
        Taken("beam_ratios", "Utilisation", beams, BeamTable.UTILISATION, digits=2),
    ]


@dataclass(frozen=True)
class MemberVerdicts:
    """Shows whether each member of a design table passes, and why it fails.

    `name` is that of the column of results on the sheet. `noun` goes before a member's name, as in "span 2".
    """

    name: str
    members: Array
    table: type[BeamTable] | type[ColumnTable]
    noun: str = ""

    @property
    def _member_names(self) -> str:
        """The first column names each member."""
        return self.members.plotted(1)

    def column(self, description: str, span: int = 1) -> CheckColumn:
        """Make the column of results, which counts towards the template's verdict."""
        scope = Scope(
            names=self._member_names,
            governs=self.members.listed(self.table.GOVERNS),
            ratios=self.members.listed(self.table.GOVERNING_RATIO),
            not_checked=self.members.listed(self.table.NOT_CHECKED),
            unconfirmed=self.members.listed(self.table.UNCONFIRMED),
            missing=self.members.listed(self.table.MISSING),
            noun=self.noun,
        )
        passes = f'INDEX({self.members.plotted(self.table.CHECK)},[#])&""="OK"'
        return CheckColumn(self.name, "Result", passes, description=description, scope=scope, span=span)

    def show_causes(self, sheet: Sheet) -> None:
        """Say beside each failing row why it fails."""
        top = sheet.book.names[self.name].top
        start_of_cause = len(_FAILS) + 2
        for row in range(self.members.rows):
            outcome = self.members.cell(row + 1, self.table.CHECK)
            sheet.remark(top + row, f'IFERROR(MID({outcome},{start_of_cause},200),"")')

    def show_first_failure(self, sheet: Sheet) -> None:
        """Add a line that names the first member to fail and the cause, and is empty while all pass."""
        row = f'MATCH("FAIL",{self.name},0)'
        member = f"INDEX({self._member_names},{row})"
        outcome = f"INDEX({self.members.plotted(self.table.CHECK)},{row})"
        cause = f"MID({outcome},{len(_FAILS) + 1},200)"
        sentence = f'"First to fail is {self.noun}"&{member}&":"&{cause}&"."'
        sheet.put(sheet.row, 1, f'=IFERROR({sentence},"")', style.REASON._replace(indent=0), sheet.columns)
        sheet.row += 1

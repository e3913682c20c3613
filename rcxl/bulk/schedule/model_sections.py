"""A section of an ETABS model as the cells of a schedule, with what is assumed and left out."""

from dataclasses import dataclass, field
from typing import Any

from rcxl.core.errors import InputError
from rcxl.core.quantities import AREA, SIZE, STRESS, Quantity
from rcxl.materials.bars import SOFT_METRIC_BARS, US_BARS, Bar, metric_bar
from rcxl.tables import etabs
from rcxl.tables.etabs import Export, ExportRow

#: The kinds of frame that are checked, each with the table of its sections' steel.
REINFORCING = {"column": etabs.COLUMN_STEEL, "beam": etabs.BEAM_STEEL}


@dataclass
class Supplied:
    """What the model gives a member, by the input that it concerns, or "" for any.

    Each holds only where the member takes that input from the model.
    """

    #: In the units of the code.
    cells: dict[str, Any] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)
    #: What goes unchecked because of the input.
    unchecked: dict[str, str] = field(default_factory=dict)
    #: A face's areas of steel in mm² at a beam's two ends, where they differ.
    end_steel: dict[str, tuple[float, float]] = field(default_factory=dict)
    #: Why the input is not known.
    faults: dict[str, str] = field(default_factory=dict)


def concrete_shape(export: Export, name: str) -> ExportRow | None:
    """A section's row in the table of concrete rectangles or of circles, if it has one."""
    return export.get(etabs.RECTANGLES, name) or export.get(etabs.CIRCLES, name)


def supplied_by_section(export: Export, name: str, kind: str, units: str) -> Supplied:
    """Read a column's or a beam's section. What cannot be read is a fault of that input alone."""
    section = _SectionReader(export, name, kind, units)
    readers = {"b": section.read_shape, "fc": section.read_concrete, "fy": section.read_steel_grades}
    if kind == "column":
        readers |= {"cover": section.read_column_cover, "bars": section.read_bars, "ties": section.read_ties}
    else:
        readers |= {"cover": section.read_beam_cover, "top": section.read_steel_areas}
    for key, read in readers.items():
        try:
            read()
        except InputError as error:
            section.supplied.faults[key] = str(error)
    return section.supplied


class _SectionReader:
    """Reads the parts of one section into `supplied`. A part that cannot be read raises InputError."""

    def __init__(self, export: Export, name: str, kind: str, units: str) -> None:
        self.export = export
        self.name = name
        self.kind = kind
        self.units = units
        self.supplied = Supplied(notes={"b": f"Section {name} of the model."})

    def read_shape(self) -> None:
        """Read the two sides, or a column's diameter."""
        if not self._is_round:
            self._supply("b", self._shape.number("b"), SIZE)
        elif self.kind == "beam":
            raise InputError(f"section {self.name} is round, and a round beam is not checked")
        else:
            self.supplied.cells["b"] = "round"
        self._supply("h", self._shape.number("h"), SIZE)

    def read_concrete(self) -> None:
        """Read the strength of the concrete."""
        section = self.export.get(etabs.SECTIONS, self.name) or self._shape
        concrete = self.export.find(etabs.CONCRETES, section.text("material"))
        self._supply("fc", concrete.number("fc"), STRESS)
        if _says_yes(concrete, "light"):
            self.supplied.unchecked[""] = "lightweight concrete (taken as of normal weight)"

    def read_steel_grades(self) -> None:
        """Read the yield strengths of the bars, and of the ties or stirrups."""
        bar_steel = self.export.find(etabs.REBARS, self._reinforcing.text("steel"))
        self._supply("fy", bar_steel.number("fy"), STRESS)
        tie_steel = self.export.find(etabs.REBARS, self._reinforcing.text("tie_steel"))
        self._supply("fyw", tie_steel.number("fy"), STRESS)

    def read_column_cover(self) -> None:
        """Read a column's clear cover."""
        self._supply("cover", self._reinforcing.number("cover"), SIZE)

    def read_beam_cover(self) -> None:
        """Read a beam's cover to the centre of its bars."""
        top = self._reinforcing.number("top_cover")
        bottom = self._reinforcing.number("bottom_cover")
        self._supply("dc", max(top, bottom), SIZE)
        if top != bottom:
            self.supplied.notes["dc"] = "dc is the larger of the top and bottom covers."

    def read_bars(self) -> None:
        """Read a column's bars, unless they are to be designed."""
        if self._is_designed:
            self.supplied.notes["bars"] = "The model leaves its bars and ties to be designed."
        elif self._has_bars_on_circle != self._is_round:
            raise InputError(f"the bars of section {self.name} do not follow its outline: give them in a schedule")
        elif self._is_round:
            bar = self._bar("bar")
            self.supplied.cells["bars"] = f"{self._reinforcing.number('on_circle'):g}{bar.label}"
        else:
            self.supplied.cells["bars"] = self._bars_of_rectangle()
            self.supplied.cells["nb"] = self._reinforcing.number("on_b")

    def read_ties(self) -> None:
        """Read a column's ties, unless they are to be designed."""
        if self._is_designed:
            return
        steel = self._reinforcing
        if self._has_bars_on_circle:
            legs = ""
            note = "Its hoops or spiral are taken as the code's words have it: tied, unless they say spiral."
            self.supplied.notes["ties"] = note
        else:
            legs = f"{steel.number('legs_along_h'):g}x{steel.number('legs_along_b'):g}L-"
        tie = self._bar("tie")
        spacing = self._in_units(steel.number("spacing"), SIZE)
        self.supplied.cells["ties"] = f"{legs}{tie.label}/{spacing:g}"

    def read_steel_areas(self) -> None:
        """Read a beam's top and bottom steel, where the model gives it at both ends."""
        for face in ("top", "bottom"):
            ends = (self._reinforcing.number(f"{face}_i"), self._reinforcing.number(f"{face}_j"))
            if min(ends) > 0:
                self._supply(face, min(ends), AREA)
                assumed = f"that the lesser {face} area of the model's two ends runs the whole span"
                self.supplied.unchecked[face] = assumed
                if max(ends) > min(ends):
                    self.supplied.end_steel[face] = ends
            elif max(ends) > 0:
                self.supplied.notes[face] = f"The model gives {face} steel at one end alone, so it is designed."

    @property
    def _shape(self) -> ExportRow:
        """The section's row among the rectangles or the circles."""
        if shape := concrete_shape(self.export, self.name):
            return shape
        raise InputError(f"section {self.name} is in neither table of concrete rectangles and circles: give its size")

    @property
    def _reinforcing(self) -> ExportRow:
        """The section's row in the table of steel."""
        return self.export.find(REINFORCING[self.kind], self.name)

    @property
    def _is_round(self) -> bool:
        """Whether the section is a circle, which has no width."""
        return "b" not in self._shape.cells

    @property
    def _is_designed(self) -> bool:
        """Whether the model leaves a column's steel to be designed."""
        return _says_yes(self._reinforcing, "designed")

    @property
    def _has_bars_on_circle(self) -> bool:
        """Whether a column's bars lie on a circle."""
        return self._reinforcing.text("pattern").lower().startswith("circ")

    def _bars_of_rectangle(self) -> str:
        """The callout of a rectangular column's bars, those at the corners first."""
        steel = self._reinforcing
        bar = self._bar("bar")
        corner = self._bar("corner") if steel.text("corner") else bar
        between_corners = 2 * (steel.number("on_b") + steel.number("on_h")) - 8
        if between_corners and corner.diameter < bar.diameter:
            raise InputError(f"the corner bars of section {self.name} are the smaller: give its bars in a schedule")
        if corner == bar or not between_corners:
            return f"{between_corners + 4:g}{corner.label}"
        return f"4{corner.label}+{between_corners:g}{bar.label}"

    def _bar(self, column: str) -> Bar:
        """The standard bar of a size's diameter. ETABS lets a size have any area, so that must be the bar's own."""
        size = self.export.find(etabs.BAR_SIZES, self._reinforcing.text(column))
        diameter = size.number("diameter")
        numbered = (*US_BARS.values(), *SOFT_METRIC_BARS.values()) if size.text("name")[:1] in "#Nn" else ()
        bar = next((bar for bar in numbered if abs(bar.diameter - diameter) < 0.15), metric_bar(round(diameter, 1)))
        # An area is exported to few figures: 0.8 cm² for a bar of 10 mm.
        if "area" in size.cells and abs(size.number("area") - bar.area) > max(0.03 * bar.area, 5):
            raise InputError(f"bar size {size.text('name')} has not the area of its diameter: give the bars")
        return bar

    def _supply(self, key: str, value: float, quantity: Quantity) -> None:
        """Give an input a value that is in N and mm."""
        self.supplied.cells[key] = self._in_units(value, quantity)

    def _in_units(self, value: float, quantity: Quantity) -> float:
        """A value in the units of the code, without the round-off of the conversion."""
        return float(f"{value / quantity.factor(self.units):.8g}")


def _says_yes(entry: ExportRow, column: str) -> bool:
    """Whether a cell of the export is Yes or True."""
    return entry.text(column).lower() in ("yes", "true")

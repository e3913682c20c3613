"""A section of an ETABS model as the cells of a schedule, with what is assumed and left out."""

from typing import Any, NamedTuple

from rcxl.core import quantities as q
from rcxl.core.errors import InputError
from rcxl.materials.bars import SOFT_METRIC_BARS, US_BARS, Bar, metric_bar
from rcxl.tables import etabs
from rcxl.tables.etabs import Entry, Export


class Supplied(NamedTuple):
    """A member's cells in the units of the code. The rest is by the input that it concerns, or "" for any.

    It holds only where that input is the model's: `notes`, what goes `unchecked`, and why it is unknown (`faults`).
    """

    cells: dict[str, Any]
    notes: dict[str, str]
    unchecked: dict[str, str]
    faults: dict[str, str]


def shape_of(export: Export, name: str) -> Entry | None:
    return export.get(etabs.RECTANGLES, name) or export.get(etabs.CIRCLES, name)


class Section:
    def __init__(self, export: Export, name: str, kind: str, units: str) -> None:
        self.export, self.name, self.kind, self.units = export, name, kind, units
        self.supplied = Supplied({}, {"b": f"Section {name} of the model."}, {}, {})
        self.cells, self.notes, self.unchecked, faults = self.supplied
        parts = {"b": self._shape, "fc": self._concrete, "fy": self._steel, "cover": self._cover}
        parts |= {"bars": self._bars, "ties": self._ties} if kind == "column" else {"top": self._areas}
        for key, read in parts.items():
            try:
                read()
            except InputError as error:
                faults[key] = str(error)

    def _in_units(self, value: float, quantity: q.Quantity) -> float:
        return float(f"{value / quantity.factor(self.units):.8g}")

    @property
    def _outline(self) -> Entry:
        if shape := shape_of(self.export, self.name):
            return shape
        raise InputError(f"section {self.name} is in neither table of concrete rectangles and circles: give its size")

    @property
    def _reinforcing(self) -> Entry:
        return self.export.find(etabs.COLUMN_STEEL if self.kind == "column" else etabs.BEAM_STEEL, self.name)

    @property
    def _designed(self) -> bool:
        return self._reinforcing.text("designed").lower() in ("yes", "true")

    def _shape(self) -> None:
        shape = self._outline
        if "b" not in shape.cells and self.kind == "beam":
            raise InputError(f"section {self.name} is round, and a round beam is not checked")
        self.cells["b"] = self._in_units(shape.number("b"), q.SIZE) if "b" in shape.cells else "round"
        self.cells["h"] = self._in_units(shape.number("h"), q.SIZE)

    def _concrete(self) -> None:
        section = self.export.get(etabs.SECTIONS, self.name) or self._outline
        concrete = self.export.find(etabs.CONCRETES, section.text("material"))
        self.cells["fc"] = self._in_units(concrete.number("fc"), q.STRESS)
        if concrete.text("light").lower() in ("yes", "true"):
            self.unchecked[""] = "lightweight concrete (taken as of normal weight)"

    def _steel(self) -> None:
        for key, column in (("fy", "steel"), ("fyw", "tie_steel")):
            steel = self.export.find(etabs.REBARS, self._reinforcing.text(column))
            self.cells[key] = self._in_units(steel.number("fy"), q.STRESS)

    def _cover(self) -> None:
        if self.kind == "column":
            self.cells["cover"] = self._in_units(self._reinforcing.number("cover"), q.SIZE)
            return
        covers = {self._reinforcing.number(f"{face}_cover") for face in ("top", "bottom")}
        self.cells["dc"] = self._in_units(max(covers), q.SIZE)
        if len(covers) > 1:
            self.notes["dc"] = "dc is the larger of the top and bottom covers."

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

    def _bars(self) -> None:
        if self._designed:
            self.notes["bars"] = "The model leaves its bars and ties to be designed."
            return
        steel, round_ = self._reinforcing, "b" not in self._outline.cells
        if steel.text("pattern").lower().startswith("circ") != round_:
            raise InputError(f"the bars of section {self.name} do not follow its outline: give them in a schedule")
        bar = self._bar("bar")
        if round_:
            self.cells["bars"] = f"{steel.number('on_circle'):g}{bar.label}"
            return
        corner = self._bar("corner") if steel.text("corner") else bar
        between = 2 * (steel.number("on_b") + steel.number("on_h")) - 8
        if between and corner.diameter < bar.diameter:
            raise InputError(f"the corner bars of section {self.name} are the smaller: give its bars in a schedule")
        mixed = f"4{corner.label}" + f"+{between:g}{bar.label}" * bool(between)
        self.cells["bars"] = f"{between + 4:g}{bar.label}" if corner == bar else mixed
        self.cells["nb"] = steel.number("on_b")

    def _ties(self) -> None:
        if self._designed:
            return
        steel, legs = self._reinforcing, ""
        if steel.text("pattern").lower().startswith("circ"):
            self.notes["ties"] = (
                "Its hoops or spiral are taken as the code's words have it: tied, unless they say spiral."
            )
        else:
            legs = f"{steel.number('legs_along_h'):g}x{steel.number('legs_along_b'):g}L-"
        self.cells["ties"] = f"{legs}{self._bar('tie').label}/{self._in_units(steel.number('spacing'), q.SIZE):g}"

    def _areas(self) -> None:
        for face in ("top", "bottom"):
            ends = [self._reinforcing.number(f"{face}_{end}") for end in "ij"]
            if min(ends) > 0:
                self.cells[face] = self._in_units(min(ends), q.AREA)
                self.unchecked[face] = f"that the lesser {face} area of the model's two ends runs the whole span"
            elif max(ends) > 0:
                self.notes[face] = f"The model gives {face} steel at one end alone, so it is designed."

"""The weight of the members' longitudinal steel, in kg and m, or in US units in lb and ft."""

from typing import NamedTuple

from rcxl.bulk.schedule.results import Results
from rcxl.core.quantities import AREA, KGF, LENGTH, POUND
from rcxl.kinds.engine import RowVerdict
from rcxl.materials.bars import read_bars

#: In kg for each mm³.
_STEEL_DENSITY = 7.85e-6
_KG_IN_POUND = POUND / KGF
#: The size of steel that is given as an area.
_BY_AREA = "by area"


class WeighedBars(NamedTuple):
    """The bars of one size in one member. Their `length` is the member's, or 0 if that is not known."""

    size: str
    number: int
    weight_per_length: float
    length: float

    @property
    def weight(self) -> float:
        """The weight of all these bars, or 0 if their length is not known."""
        return self.weight_per_length * self.length


def weight_unit(units: str) -> str:
    """The unit of weights in a system of units."""
    return "lb" if units == "US" else "kg"


def weigh_bars(results: Results, verdict: RowVerdict) -> list[WeighedBars]:
    """Weigh a member's longitudinal bars, each over its whole length and without laps."""
    if verdict.place is None:
        return []
    members = results.members
    units = members.basis.units
    # The weight of 1 mm² of steel over a unit of length.
    unit_weight = _STEEL_DENSITY * LENGTH.factor(units) / (_KG_IN_POUND if units == "US" else 1)
    length = float(members.cells[results.layout.length][verdict.row]) if results.layout.length else 0.0

    def weighed(size: str, number: int, area: float) -> WeighedBars:
        """The bars of one size, which have this area in all."""
        return WeighedBars(size=size, number=number, weight_per_length=area * unit_weight, length=length)

    steel = []
    for key in results.layout.steel:
        cell = members.cells[key][verdict.row]
        bars = read_bars(cell, units) if isinstance(cell, str) and cell.lower() != "none" else None
        if bars:
            steel += [weighed(bar.label, count, count * bar.area) for count, bar in bars.sets]
        elif cell and key != "web_bars":
            steel.append(weighed(_BY_AREA, 0, members.working[key][verdict.row]))
    if not steel and "Ast" in results.sheet.columns:
        steel.append(weighed(_BY_AREA, 0, results.sheet["Ast"][verdict.place] * AREA.factor(units)))
    return steel

"""Earthquake on a whole building: its classes, its base shear and its floor forces."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import isnan, nan
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Argument, Choice, ratio
from rcxl.catalogue.common import force, length, size
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.lists import ListOf, RowsOf
from rcxl.codes.earthquake import IRREGULARITIES, Rating, Site, Structure
from rcxl.codes.registry import registered
from rcxl.codes.topics import Earthquake
from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE, SECONDS
from rcxl.core.record import Column, Record, Table
from rcxl.functions._given import by_argument_name
from rcxl.functions._loads import storey_table
from rcxl.functions.eq import CODE, PERIOD, S1, SD1, SDS, SITE_CLASS, TL, acceleration, seismic_code
from rcxl.structures.earthquake import static_demand
from rcxl.structures.storeys import floor_levels, storeys_under


class _SystemChoice(Choice):
    """A choice of structural system, whose list is too long for a function wizard."""

    @property
    def description(self) -> str:
        """The help, without the list."""
        return self.help


def _earthquake_codes() -> list[Earthquake]:
    """The earthquake provisions of every registered standard that has them."""
    standards = [*registered("seismic"), *registered("wind")]
    topics = [standard.topics.get("earthquake") for standard in standards]
    return [topic for topic in topics if topic]


_CODES = _earthquake_codes()
_SYSTEMS = list(dict.fromkeys(word for code in _CODES for word in code.SYSTEMS))
_RISKS = list(dict.fromkeys(word for code in _CODES for word in sorted(code.RISKS)))

HEIGHTS = ListOf(length("heights", "Height of each storey, floor to floor, from the lowest up", 1000), 200)
WEIGHTS = ListOf(force("weights", "Seismic weight of each floor, from the lowest up; or one for all", 1, 1e12), 200)
SYSTEM = _SystemChoice(
    "system",
    "TBDY: A11 to A33 of Table 4.1. ASCE 7: special, intermediate or ordinary frame; special or ordinary wall or "
    "bearing wall; dual",
    *_SYSTEMS,
)
RISK = Choice(
    "risk",
    "TBDY's use class (BKS3 homes and offices, BKS1 hospitals and schools), or ASCE 7's risk category",
    *_RISKS,
    aliases={word[-1]: word for word in _RISKS if word[-1].isdigit()},
)
IRREGULAR = Choice(
    "irregular",
    "Severe is TBDY's ηbi over 2 or soft storey, or ASCE 7's torsional, stiffness, mass or vertical geometric "
    "irregularity; none if left out",
    *IRREGULARITIES,
).optional("none")
WALLS = RowsOf(
    "walls",
    "TBDY's A12, A13 and A32: rows of length and thickness of the ground storey's walls along this direction",
    length("length", "Length of a wall"),
    size("thickness", "Its thickness", 100, 3000),
    most=200,
).optional()
WALL_SHARE = ratio("share", "TBDY: the walls' share of the overturning moment, beside frames", 0.001, 1).optional()
LAYOUT = Choice(
    "layout",
    "TBDY: lopsided if one wall takes over 1/3 of the overturning moment or an edge line under 1/6, which takes 0.8 R",
    "balanced",
    "lopsided",
).optional("balanced")
SD13 = acceleration("SD13", "TBDY: SD1 of the DD-3 earthquake").optional()
INFILL = Choice(
    "infill", "TBDY: separated if flexible joints part it from the frame; attached if left out", "attached", "separated"
).optional("attached")
REDUNDANCY = ratio("rho", "ASCE 7: the redundancy factor; 1.3 in categories D to F if left out", 1, 1.3).optional()
MAPPED = S1.but(help="ASCE 7, which requires it: the mapped acceleration at 1 s")
CALCULATED = PERIOD.but(help="Period from an analysis, without its cap; the empirical one if left out").optional()

SITE_AND_SYSTEM = (SDS, SD1, SYSTEM, RISK, CODE)
_SYSTEM_ARGUMENTS = (HEIGHTS, *SITE_AND_SYSTEM, MAPPED, WALLS, WALL_SHARE, LAYOUT, REDUNDANCY)
_STATIC_ARGUMENTS = (
    HEIGHTS,
    WEIGHTS,
    *SITE_AND_SYSTEM,
    CALCULATED,
    IRREGULAR,
    MAPPED,
    TL,
    WALLS,
    WALL_SHARE,
    LAYOUT,
    REDUNDANCY,
    SITE_CLASS,
)


@dataclass(kw_only=True)
class SystemInputs:
    """The arguments that describe a building's site and structure. Those with defaults are not in every function."""

    heights: Array
    SDS: float
    SD1: float
    system: str
    risk: str
    S1: float
    share: float
    layout: str
    rho: float
    walls: tuple[Array, Array] | None = None
    irregular: str = "none"
    TL: float = nan
    site_class: str = ""

    @property
    def site(self) -> Site:
        """The design spectrum."""
        return Site(SDS=self.SDS, SD1=self.SD1, S1=self.S1, TL=self.TL, site_class=self.site_class)

    def structure(self, rec: Record) -> Structure:
        """The building as the code rates it. Its height is written into the working."""
        levels = floor_levels(rec, self.heights)
        return Structure(
            height=float(levels[-1]),
            storeys=len(levels),
            system=self.system,
            risk=self.risk,
            irregular=self.irregular,
            wall_share=self.share,
            lopsided=self.layout == "lopsided",
            walls=self.walls,
            redundancy=self.rho,
        )


@dataclass(kw_only=True)
class StaticInputs(SystemInputs):
    """The same with the floors' weights and the period, which is NaN if it is not given."""

    weights: Array
    T: float


def one_building(arguments: Sequence[Argument], given: Sequence[Any]) -> dict[str, Any]:
    """The arguments of a call on one building, by name: lists whole, and the others as single values."""
    lists = {argument.name for argument in arguments if argument.whole}
    values = by_argument_name(arguments, given)
    return {name: value if name in lists else value.item() for name, value in values.items()}


def for_each_storey(rec: Record, name: str, values: Array, heights: Array, *, or_one: bool = False) -> Array:
    """The list argument `name`, which must have an entry for each storey or, with `or_one`, one for all."""
    fits = len(values) == len(heights) or (or_one and len(values) == 1)
    rec.refuse(not fits, f"{name} has {len(values)} entries, and heights {len(heights)}: give one for each storey")
    return np.broadcast_to(values, heights.shape)


def _rating_columns(rating: Rating) -> Table:
    """A building's classes and factors, as a table of one row."""
    return [
        Column("Design class", [rating.design_class]),
        Column("Height class", [rating.height_class]),
        Column("Importance", [rating.importance]),
        Column("R", [rating.R]),
        Column("Overstrength", [rating.overstrength]),
        Column("Drift factor", [rating.amplification]),
        Column("Redundancy", [rating.redundancy]),
        _period_column("Empirical period", rating.empirical_period),
        _period_column("Longest period", rating.longest_period),
    ]


def _period_column(name: str, T: float) -> Column:
    """A column of one period, which is blank if the period is not known."""
    return Column(name, [None if isnan(T) else T], SECONDS)


@worksheet(
    *_SYSTEM_ARGUMENTS,
    result=TABLE,
    category="Earthquake",
    example='EQ_SYSTEM({3;3;3;3;3}, 1.166, 0.6825, "A11", "BKS3", "TBDY2018")',
)
def EQ_SYSTEM(rec: Record, *given: Any) -> Table:
    """A building's earthquake classes and factors, in one row: design and height class, I, R, overstrength, drift
    factor, redundancy, the empirical period and its cap. A system that the code does not allow there is refused.

    It holds for any method of analysis. The overstrength is TBDY's D or ASCE 7's Ω0, and the drift factor R or Cd.
    The last column lists what was assumed.
    """
    code = seismic_code(rec)
    inputs = SystemInputs(**one_building(_SYSTEM_ARGUMENTS, given))
    rating = code.rate(rec, inputs.site, inputs.structure(rec))
    return [*_rating_columns(rating), Column("To confirm", ["; ".join(rating.conditions)])]


@worksheet(
    *_STATIC_ARGUMENTS,
    result=TABLE,
    category="Earthquake",
    example='EQ_BUILDING({3;3;3;3;3}, {3000;3000;3000;3000;2400}, 1.166, 0.6825, "A11", "BKS3", "TBDY2018")',
)
def EQ_BUILDING(rec: Record, *given: Any) -> Table:
    """The equivalent static method in one row: the columns of EQ_SYSTEM, then the capped period, the weight, the least
    base shear, the base shear and that for drift. It is refused where the code does not allow the method.

    Pass the base shear and the period to EQ_STOREYS. The shear for drift is at the period without its cap, and has
    no floor but ASCE 7's near a fault. Neither holds the redundancy factor.
    """
    # A basis without an earthquake code is refused before anything else.
    seismic_code(rec)
    inputs = StaticInputs(**one_building(_STATIC_ARGUMENTS, given))
    weights = for_each_storey(rec, "weights", inputs.weights, inputs.heights, or_one=True)
    demand = static_demand(rec, inputs.heights, weights, site=inputs.site, structure=inputs.structure(rec), T=inputs.T)
    return [
        *_rating_columns(demand.rating),
        Column("Period", [demand.period], SECONDS),
        Column("Weight", [demand.weight], FORCE),
        Column("Least base shear", [demand.least_shear], FORCE),
        Column("Base shear", [demand.shear], FORCE),
        Column("Base shear for drift", [demand.drift_forces.sum()], FORCE),
        Column("To confirm", ["; ".join(demand.rating.conditions)]),
    ]


@worksheet(
    force("V", "Base shear", 1, 1e13),
    HEIGHTS,
    WEIGHTS,
    CODE,
    PERIOD.but(help="ASCE 7: the period, required above 25 ft (7.62 m)").optional(),
    result=TABLE,
    category="Earthquake",
    example='EQ_STOREYS(1611.8, {3;3;3;3;3}, {3000;3000;3000;3000;2400}, "TBDY2018")',
)
def EQ_STOREYS(rec: Record, V: Array, heights: Array, weights: Array, T: Array) -> Table:
    """A base shear shared among the floors, from the lowest up: level, height, force, shear and overturning moment.

    Under TBDY the roof's force includes the top force, and a building over 42 m is refused. Shear and moment are at
    the foot of the storey below each floor, so the first row has the base values.
    """
    weights = for_each_storey(rec, "weights", weights, heights, or_one=True)
    code = seismic_code(rec)
    levels = floor_levels(rec, heights)
    forces = code.floor_forces(rec, V, levels, weights, T.item())
    return storey_table(storeys_under(rec, heights, forces))

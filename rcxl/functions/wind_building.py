"""UBC-97 wind on a whole building."""

from rcxl.catalogue.common import force, length, moment
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.lists import ListOf
from rcxl.codes import rules
from rcxl.codes.ubc97 import limits
from rcxl.core.arrays import Array, exceeds, or_else
from rcxl.core.quantities import LENGTH, LINE_LOAD, PRESSURE, RATIO, TEXT
from rcxl.core.record import Column, Record, Table
from rcxl.functions._loads import storey_table
from rcxl.functions.wind import EXPOSURE, IW, SPEED, UNITS, WALL_AREA, Height, ubc_pressure
from rcxl.structures import wind

HEIGHTS = ListOf(
    length("heights", "Height of each storey, floor to floor, from the lowest up", high=limits.TALLEST), 200
)
WIDTH = length("width", "Width that faces the wind: the frame spacing, or the whole building's width", high=1e6)
ROOF = Height("H", "Mean roof height", 100)
ANY_HEIGHT = length("H", "Height of the building", high=1e6)
_BUILDING = (HEIGHTS, WIDTH, SPEED, EXPOSURE, UNITS, IW)


@worksheet(ROOF, SPEED, EXPOSURE, UNITS, IW, result=TABLE, category="Wind", example='WIND_BANDS(20.4, 160, "B")')
def WIND_BANDS(rec: Record, H: Array, V: Array, exposure: Array, Iw: Array) -> Table:
    """Wall pressures in each band of UBC-97's Ce table, from the ground to the roof: at most 13 rows.

    Windward Ce is the mean of the band; leeward Ce is at roof height. Suction is negative.
    """
    wall = rules.wind(rec.basis).wall_pressures(rec, H, V, exposure, Iw)
    return [
        Column("From", wall.edges[:-1], LENGTH),
        Column("To", wall.edges[1:], LENGTH),
        Column("Ce", wall.Ce),
        Column("Windward", wall.windward, PRESSURE),
        Column("Leeward", wall.leeward, PRESSURE),
        Column("Net", wall.windward - wall.leeward, PRESSURE),
    ]


@worksheet(*_BUILDING, result=TABLE, category="Wind", example='WIND_STOREYS({3.4;3.4;3.4;3.4;3.4;3.4}, 7.5, 160, "B")')
def WIND_STOREYS(rec: Record, heights: Array, width: Array, V: Array, exposure: Array, Iw: Array) -> Table:
    """UBC-97 wind forces by the normal-force method, from the lowest floor up: level, height, force, shear and
    overturning moment, at service level.

    Windward Ce is averaged over each band of the Ce table; leeward Ce is at roof height. Shear and moment
    are at the foot of the storey below each floor, so the first row has the base values. The lower half of
    the first storey's wall bears on the ground and is in no force.
    """
    storeys = wind.ubc_storey_forces(rec, heights, width=width, V=V, exposure=exposure, Iw=Iw)
    return storey_table(storeys)


@worksheet(*_BUILDING, result=TABLE, category="Wind", example='WIND_PROJECTED({4;3;3}, 20, 140, "C")')
def WIND_PROJECTED(rec: Record, heights: Array, width: Array, V: Array, exposure: Array, Iw: Array) -> Table:
    """The table of WIND_STOREYS by UBC-97's projected-area method, for buildings under 200 ft (60.96 m).

    Cq is 1.3 for a building up to 40 ft (12.19 m) high and 1.4 for a taller one. The method is not for gabled
    rigid frames.
    """
    storeys = wind.ubc_storey_forces(rec, heights, width=width, V=V, exposure=exposure, Iw=Iw, projected=True)
    return storey_table(storeys)


@worksheet(
    ROOF,
    WIDTH,
    SPEED,
    EXPOSURE,
    UNITS,
    IW,
    result=LINE_LOAD,
    category="Wind",
    example='WIND_UPLIFT(20.4, 7.5, 160, "B")',
)
def WIND_UPLIFT(rec: Record, H: Array, width: Array, V: Array, exposure: Array, Iw: Array) -> Array:
    """UBC-97 uplift on a strip of flat roof, as a line load along the wind, upward positive.

    It is also the projected-area method's uplift on any roof. For a pitched roof use WIND_P with WIND_CQ.
    """
    Cq = rules.wind(rec.basis).flat_roof_coefficient(rec)
    P = ubc_pressure(rec, H, V=V, exposure=exposure, Cq=Cq, Iw=Iw)
    return rec.step("w", "Roof uplift", -P * width, LINE_LOAD, "−P × width", width=(width, LENGTH))


@worksheet(
    moment("M", "Base moment of the horizontal wind forces, unfactored", 0),
    force("W", "Dead load that resists overturning, unfactored", 1),
    length("B", "Width of the base along the wind", high=1e6),
    UNITS,
    force("uplift", "Total roof uplift, taken at B/2", 0).optional(0),
    length("arm", "Distance from the leeward edge to the dead load; B/2 if left out", 10, 1e6).optional(),
    ANY_HEIGHT.but(help="Height of the building, to claim the one-third reduction of a low, squat one").optional(),
    result=RATIO,
    category="Wind",
    example='WIND_OVERTURNING(2228, 4500, 15, "SI", 94)',
)
def WIND_OVERTURNING(rec: Record, M: Array, W: Array, B: Array, uplift: Array, arm: Array, H: Array) -> Array:
    """Overturning moment over UBC-97's limit, two thirds of the dead-load resisting moment. At most 1 passes."""
    rec.refuse(exceeds(arm, B), "arm = {arm} lies outside the base, B = {B}", arm=(arm, LENGTH), B=(B, LENGTH))
    return rules.wind_limits(rec.basis).overturning_ratio(
        rec, M=M, W=W, B=B, uplift=uplift, arm=or_else(arm, B / 2), H=H
    )


@worksheet(
    ANY_HEIGHT,
    length("B", "Least width of the building in plan", high=1e6),
    UNITS,
    result=RATIO,
    category="Wind",
    example="WIND_SCOPE(20.4, 15)",
)
def WIND_SCOPE(rec: Record, H: Array, B: Array) -> Array:
    """The larger of H/(5 B) and H/400 ft. UBC-97's static wind method applies while this is at most 1."""
    return rules.wind_limits(rec.basis).scope_ratio(rec, H, B)


@worksheet(
    WALL_AREA.but("openings", "Area of the doors and windows in the most open wall", low=0),
    WALL_AREA.but(help="Whole area of that wall"),
    UNITS,
    result=TEXT,
    category="Wind",
    example="WIND_ENCLOSURE(12, 60)",
)
def WIND_ENCLOSURE(rec: Record, openings: Array, A: Array) -> Array:
    """Whether a building or storey is "open" (15% or more of one wall) or "enclosed", which decides Cq of cladding."""
    rec.refuse(exceeds(openings, A), "openings is more than the wall's area A: check the order of the arguments")
    return rules.wind_limits(rec.basis).enclosure(rec, openings, A)


@worksheet(ANY_HEIGHT, UNITS, result=LENGTH, category="Wind", example="WIND_INLAND(60)")
def WIND_INLAND(rec: Record, H: Array) -> Array:
    """How far inland from the shoreline UBC-97's exposure D reaches for a building of this height."""
    return rules.wind_limits(rec.basis).shore_reach(rec, H)

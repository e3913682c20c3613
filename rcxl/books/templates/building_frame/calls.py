"""The building frame's calls of the functions that load, analyse and design it, and the columns of their tables.

The tables of members list the columns storey by storey from the left, and then the beams in the same way.
"""

from enum import IntEnum, auto
from typing import NamedTuple

from rcxl.books.kit import Array, Draft, call
from rcxl.books.templates._shared.designed_members import DETAILING
from rcxl.books.templates._shared.expressions import blank_unless
from rcxl.books.templates._shared.seismic_site import SEISMIC_DRIFT, SEISMIC_SITE
from rcxl.books.templates._shared.table_columns import BaseShearTable, BeamTable, ColumnTable, FloorTable, RoofTable
from rcxl.books.templates._shared.wind_site import WIND_SITE

#: The largest frame that the template has room for.
BAYS = 6
STOREYS = 12
LINES = BAYS + 1
COLUMNS = STOREYS * LINES
BEAMS = STOREYS * BAYS
#: The load cases, in the order of each member's rows. The last is there only while the frame is `shaken`.
CASES = ("dead", "live", "wind", "uplift", "earthquake")
MOST_COMBINATIONS = 12

#: The frame under its gravity loads.
_FRAME = {
    "bays": "bays",
    "heights": "heights",
    "columns": "column_sections",
    "beams": "beam_sections",
    "fc": "fc",
    "g": "dead_lines",
    "q": "live_lines",
    "base": "base",
    "weight": "weight",
    "Pg": "joint_loads",
}
_UNDER_WIND = {**_FRAME, "stiffness": "stiffness", "W": "wind_forces", "uplift": "uplift"}
_UNDER_ALL_LOADS = {**_UNDER_WIND, "E": "quake"}
_DESIGN = {**_UNDER_ALL_LOADS, **DETAILING, "D": "D_cap"}
#: These are passed, though they are the defaults, so that the working states them.
FLAT_ROOF = {"slope": "0", "ridge": '"across"', "parapet": "0"}
_WIND = {
    **WIND_SITE,
    **FLAT_ROOF,
    "heights": "heights",
    "width": "MAX(breadth,spacing)",
    "depth": "B",
    "Iw": "importance",
    "strip": "spacing",
}
_EARTHQUAKE = {**SEISMIC_SITE, "TL": "site_TL", "site_class": "site_class", "irregular": "irregular"}

#: The cells of the arguments that the template names otherwise.
SECOND_NAMES = {
    # These are inputs.
    "sizes": "column_sizes",
    "width": "breadth",
    "strip": "spacing",
    "gust": "own_gust",
    "TL": "asce_TL",
    # These are calculated.
    "columns": "column_sections",
    "beams": "beam_sections",
    "g": "dead_lines",
    "q": "live_lines",
    "Pg": "joint_loads",
    "W": "wind_forces",
    "E": "quake",
    "D": "D_cap",
    "depth": "B",
    "Iw": "importance",
    "risk": "seismic_risk",
    "weights": "floor_weights",
    "T": "frame_period",
}


class SwayTable(IntEnum):
    """FRAME_DRIFT gives a row for each storey."""

    STOREY = auto()
    LEVEL = auto()
    DEAD = auto()
    LIVE = auto()
    LATERAL = auto()
    TOTAL = auto()
    DRIFT = auto()
    DRIFT_RATIO = auto()


class StabilityTable(IntEnum):
    """FRAME_STABILITY gives a row for each storey."""

    STOREY = auto()
    COMBINATION = auto()
    SIGMA_N = auto()
    V = auto()
    DRIFT = auto()
    INDEX = auto()
    FRAME = auto()
    MAGNIFIER = auto()


class BaseReactionTable(IntEnum):
    """FRAME_REACTIONS gives a row for each load case of each column line."""

    LINE = auto()
    CASE = auto()
    H = auto()
    R = auto()
    M = auto()


class MemberForceTable(IntEnum):
    """FRAME_FORCES gives a row for each load case of each member."""

    MEMBER = auto()
    CASE = auto()
    N = auto()
    V_START = auto()
    V_END = auto()
    M_START = auto()
    M_MIDDLE = auto()
    M_END = auto()


class QuakeTable(IntEnum):
    """FRAME_EARTHQUAKE gives a row for each storey."""

    STOREY = auto()
    LEVEL = auto()
    WEIGHT = auto()
    FORCE = auto()
    SHEAR = auto()
    DESIGN_FORCE = auto()
    DESIGN_DRIFT = auto()
    DRIFT_RATIO = auto()
    DRIFT_LIMIT = auto()
    INDEX = auto()
    NEGLIGIBLE_INDEX = auto()
    GREATEST_INDEX = auto()
    FACTOR = auto()
    STATUS = auto()
    CALCULATED_PERIOD = auto()
    PERIOD = auto()


class FactorTable(IntEnum):
    """LOAD_FACTORS gives a row for each combination. Without an earthquake, the clause stands in the place of E."""

    COMBINATION = auto()
    D = auto()
    L = auto()
    W = auto()
    E = auto()
    CLAUSE = auto()


class FrameTables(NamedTuple):
    """These are the tables on the hidden sheet that several sheets show."""

    wind: Array
    roof: Array
    sway: Array
    stability: Array
    reactions: Array
    forces: Array
    columns: Array
    beams: Array


def frame_tables(book: Draft) -> FrameTables:
    """Call the functions that find the wind, analyse the frame and design its members."""
    wind = call("WIND_BUILDING", **_WIND)
    roof = call("WIND_ROOF", **_WIND, enclosure="enclosure")
    sway = call("FRAME_DRIFT", **_UNDER_WIND)
    stability = call("FRAME_STABILITY", **_UNDER_ALL_LOADS, category="category")
    reactions = call("FRAME_REACTIONS", **_UNDER_ALL_LOADS)
    forces = call("FRAME_FORCES", **_UNDER_ALL_LOADS)
    columns = call("FRAME_COLUMN_BARS", **_DESIGN, dc="dc", sizes="column_sizes", cross="cross")
    beams = call("FRAME_BEAM_BARS", **_DESIGN)
    return FrameTables(
        wind=book.array("Wind", wind, STOREYS, len(FloorTable)),
        # The gust factor is shown with the inputs.
        roof=book.array("Roof uplift", roof, 1, RoofTable.PEAK_LINE_LOAD),
        sway=book.array("Frame", sway, STOREYS, len(SwayTable)),
        stability=book.array("Sway check", stability, STOREYS, len(StabilityTable)),
        reactions=book.array("Reactions", reactions, len(CASES) * LINES, len(BaseReactionTable)),
        forces=book.array("Member forces", forces, len(CASES) * (COLUMNS + BEAMS), len(MemberForceTable)),
        columns=book.array("Columns", columns, COLUMNS, len(ColumnTable)),
        beams=book.array("Beams", beams, BEAMS, len(BeamTable)),
    )


def quake_table(book: Draft) -> Array:
    """Call for the earthquake's floor forces and drift, while the frame is `shaken`."""
    storeys = call("FRAME_EARTHQUAKE", **_FRAME, **_EARTHQUAKE, **SEISMIC_DRIFT, use="use")
    return book.array("Earthquake", blank_unless("shaken", storeys), STOREYS, len(QuakeTable))


def base_shear_table(book: Draft) -> Array:
    """Call for the classes, factors and base shear at the frame's period, while it is `shaken`."""
    building = call("EQ_BUILDING", heights="heights", weights="floor_weights", T="frame_period", **_EARTHQUAKE)
    return book.array("Base shear", blank_unless("shaken", building), 1, len(BaseShearTable))


def factor_table(book: Draft) -> Array:
    """Call for the load combinations."""
    factors = call("LOAD_FACTORS", loads='IF(shaken,"D L W E","D L W")', category="category")
    return book.array("Combinations", factors, MOST_COMBINATIONS, len(FactorTable))

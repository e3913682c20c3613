"""The columns of the functions' tables, numbered from 1 and named by their titles.

A table's length is the number of columns that a template makes room for. Any later ones are left off.
"""

from enum import IntEnum, auto


class FloorTable(IntEnum):
    """WIND_BUILDING and EQ_STOREYS give a row for each floor, from the lowest."""

    LEVEL = auto()
    HEIGHT = auto()
    FORCE = auto()
    SHEAR = auto()
    OVERTURNING_MOMENT = auto()


class RoofTable(IntEnum):
    """WIND_ROOF gives one row."""

    UPLIFT = auto()
    ARM = auto()
    MEAN_LINE_LOAD = auto()
    PEAK_LINE_LOAD = auto()
    GUST_FACTOR = auto()


class SurfaceTable(IntEnum):
    """WIND_SURFACES gives a row for each zone of the roof and the walls."""

    SURFACE = auto()
    FROM = auto()
    TO = auto()
    COEFFICIENT = auto()
    EXTERNAL = auto()
    WITH_INTERNAL_PRESSURE = auto()
    WITH_INTERNAL_SUCTION = auto()


class BandTable(IntEnum):
    """WIND_BANDS gives a row for each band of the height."""

    FROM = auto()
    TO = auto()
    CE = auto()
    WINDWARD = auto()
    LEEWARD = auto()


class BaseShearTable(IntEnum):
    """EQ_BUILDING gives one row."""

    DESIGN_CLASS = auto()
    HEIGHT_CLASS = auto()
    IMPORTANCE = auto()
    R = auto()
    OVERSTRENGTH = auto()
    DRIFT_FACTOR = auto()
    REDUNDANCY = auto()
    EMPIRICAL_PERIOD = auto()
    LONGEST_PERIOD = auto()
    PERIOD = auto()
    WEIGHT = auto()
    LEAST_BASE_SHEAR = auto()
    BASE_SHEAR = auto()
    BASE_SHEAR_FOR_DRIFT = auto()
    TO_CONFIRM = auto()


class BeamTable(IntEnum):
    """BEAM_BARS gives a row for each span, and FRAME_BEAM_BARS for each beam. The first column names it."""

    BEAM = auto()
    M_LEFT = auto()
    M_SPAN = auto()
    M_RIGHT = auto()
    V = auto()
    TOP_LEFT = auto()
    TOP_MIDDLE = auto()
    TOP_RIGHT = auto()
    BOTTOM = auto()
    END_STIRRUPS = auto()
    MIDDLE_STIRRUPS = auto()
    M_MR = auto()
    V_VR = auto()
    UTILISATION = auto()
    CHECK = auto()
    WEB_BARS = auto()
    GOVERNS = auto()
    GOVERNING_RATIO = auto()
    NOT_CHECKED = auto()
    UNCONFIRMED = auto()
    MISSING = auto()


class ColumnTable(IntEnum):
    """FRAME_COLUMN_BARS gives a row for each column of the frame."""

    COLUMN = auto()
    COMBINATION = auto()
    N = auto()
    M_FIRST_ORDER = auto()
    CLEAR_LENGTH = auto()
    K = auto()
    M_DESIGN = auto()
    BARS = auto()
    STEEL_RATIO = auto()
    AV_S = auto()
    UTILISATION = auto()
    CHECK = auto()
    PATTERN = auto()
    TIES = auto()
    M_DESIGN_OUT_OF_PLANE = auto()
    GOVERNS = auto()
    GOVERNING_RATIO = auto()
    NOT_CHECKED = auto()
    UNCONFIRMED = auto()
    MIDDLE_TIE_SPACING = auto()
    CONFINED_LENGTH = auto()
    CAPACITY_SHEAR = auto()
    JOINT_TIES = auto()
    JOINT_SHEAR_RATIO = auto()
    STRONG_COLUMN_RATIO = auto()
    MISSING = auto()


class InteractionTable(IntEnum):
    """COL_DIAGRAM gives a row for each point of the curve."""

    N = auto()
    M = auto()
    POINT = auto()
    C = auto()
    EPSILON_T = auto()
    PHI = auto()
    NN = auto()
    MN = auto()
    MX = auto()
    MY = auto()


class ChartTable(IntEnum):
    """COL_CHART and CHIM_CURVE give a row for each point of a non-dimensional curve."""

    N = auto()
    M = auto()


class OutlineTable(IntEnum):
    """SEC_OUTLINE gives a row for each corner."""

    X = auto()
    Y = auto()


class PlacedBarTable(IntEnum):
    """SEC_BARS gives a row for each bar."""

    X = auto()
    Y = auto()
    AREA = auto()


class TieTable(IntEnum):
    """SEC_TIES gives a row for each point along the ties. The first row has their cover."""

    X = auto()
    Y = auto()
    COVER = auto()


class CheckListTable(IntEnum):
    """A member's _CHECK function gives a row for each check."""

    CHECK = auto()
    DEMAND = auto()
    LIMIT = auto()
    UNIT = auto()
    RATIO = auto()
    STATUS = auto()
    CLAUSE = auto()


class BeamSteelTable(IntEnum):
    """BEAM_DESIGN gives a row for each section."""

    BOTTOM = auto()
    TOP = auto()
    COMPRESSION_BARS = auto()
    WEB_BARS = auto()
    STIRRUPS = auto()
    CHECK = auto()


class ColumnSteelTable(IntEnum):
    """COL_DESIGN gives one row. The middle spacing is blank but under a code that confines a column's ends."""

    BARS = auto()
    TIES = auto()
    CHECK = auto()
    MIDDLE_SPACING = auto()

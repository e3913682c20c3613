"""The earthquake template's calls of the functions that give the base shear, the floor forces and the drift."""

from enum import IntEnum, auto

from rcxl.books.kit import Array, Draft, call
from rcxl.books.templates._shared.expressions import blank_unless
from rcxl.books.templates._shared.seismic_site import SEISMIC_DRIFT, SEISMIC_SITE
from rcxl.books.templates._shared.table_columns import BaseShearTable, FloorTable

MOST_STOREYS = 40

_BUILDING = {**SEISMIC_SITE, "heights": "heights", "share": "site_share", "layout": "site_layout"}

#: The cells of the arguments that the template names otherwise.
SECOND_NAMES = {
    # These are inputs.
    "code": "seismic_code",
    "share": "wall_share",
    "TL": "asce_TL",
    # These are calculated.
    "risk": "seismic_risk",
    "V": "seismic_shear",
}


class DriftTable(IntEnum):
    """EQ_DRIFT gives a row for each storey."""

    LEVEL = auto()
    DESIGN_DRIFT = auto()
    DRIFT_RATIO = auto()
    DRIFT_LIMIT = auto()
    INDEX = auto()
    NEGLIGIBLE_INDEX = auto()
    GREATEST_INDEX = auto()
    FACTOR = auto()
    STATUS = auto()


def building_table(book: Draft) -> Array:
    """Call for the building's classes, factors, period and base shear."""
    formula = call(
        "EQ_BUILDING",
        **_BUILDING,
        weights="weights",
        T="T",
        irregular="irregular",
        TL="site_TL",
        walls="walls",
        site_class="site_class",
    )
    return book.array("Building", formula, 1, len(BaseShearTable))


def floor_table(book: Draft) -> Array:
    """Call for the floor forces under the base shear."""
    formula = call("EQ_STOREYS", V="seismic_shear", heights="heights", weights="weights", T="period")
    return book.array("Floor forces", formula, MOST_STOREYS, len(FloorTable))


def drift_force_table(book: Draft, building: Array) -> Array:
    """Call for the floor forces under which drift is found, at `drift_period`."""
    shear = building.cell(1, BaseShearTable.BASE_SHEAR_FOR_DRIFT)
    formula = call("EQ_STOREYS", V=shear, heights="heights", weights="weights", T="drift_period")
    return book.array("Forces for drift", formula, MOST_STOREYS, len(FloorTable))


def drift_table(book: Draft, drifts_typed: str) -> Array:
    """Call for the check of each storey's drift, once the user has typed the drifts."""
    formula = call(
        "EQ_DRIFT",
        **_BUILDING,
        **SEISMIC_DRIFT,
        drifts="drifts",
        shears="drift_shears",
        weights="index_loads",
        T="drift_period",
    )
    return book.array("Drift", blank_unless(drifts_typed, formula), MOST_STOREYS, len(DriftTable))

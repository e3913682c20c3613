"""What a design code may provide: a protocol for each topic, which a module satisfies.

Values are arrays in N, mm and MPa, with an element for each row. A provision writes its steps and its clause into
the record. One that a code does not have is `clauses.lacking(...)`. Any topic may also have
`CLAUSES` and `SYMBOLS`, as `Wording` has: a standard's words are those of all its topics.
"""

from dataclasses import dataclass

from rcxl.codes.topics.anchorage import Anchorage
from rcxl.codes.topics.beams import Detailing, Flexure, SeismicBeams, Shear, Torsion
from rcxl.codes.topics.columns import Columns, Seismic, SeismicColumns, Slenderness, Ties
from rcxl.codes.topics.combinations import Combinations
from rcxl.codes.topics.earthquake import Earthquake
from rcxl.codes.topics.foundations import Footings, Retaining, SeismicFootings
from rcxl.codes.topics.frames import FrameAnalysis, SeismicJoints
from rcxl.codes.topics.materials import Concrete, Materials
from rcxl.codes.topics.punching import Punching, PunchingSteel, SeismicPunching
from rcxl.codes.topics.service import Service
from rcxl.codes.topics.slabs import Slabs
from rcxl.codes.topics.walls import SeismicWalls, Walls
from rcxl.codes.topics.wind import BuildingWind, Wind, WindLimits, WindPressure, WindShapes
from rcxl.codes.topics.wording import Wording

__all__ = [
    "Anchorage",
    "BuildingWind",
    "Columns",
    "Combinations",
    "Concrete",
    "Detailing",
    "Earthquake",
    "Flexure",
    "Footings",
    "FrameAnalysis",
    "Materials",
    "Punching",
    "PunchingSteel",
    "Retaining",
    "Seismic",
    "SeismicBeams",
    "SeismicColumns",
    "SeismicFootings",
    "SeismicJoints",
    "SeismicPunching",
    "SeismicWalls",
    "Service",
    "Shear",
    "Slabs",
    "Slenderness",
    "Ties",
    "Topics",
    "Torsion",
    "Walls",
    "Wind",
    "WindLimits",
    "WindPressure",
    "WindShapes",
    "Wording",
]


@dataclass(frozen=True)
class Topics:
    """The topics of one standard. It leaves out those that it does not have."""

    wording: Wording | None = None
    materials: Materials | None = None
    concrete: Concrete | None = None
    flexure: Flexure | None = None
    shear: Shear | None = None
    torsion: Torsion | None = None
    columns: Columns | None = None
    ties: Ties | None = None
    slenderness: Slenderness | None = None
    punching: Punching | None = None
    punching_steel: PunchingSteel | None = None
    anchorage: Anchorage | None = None
    detailing: Detailing | None = None
    service: Service | None = None
    combinations: Combinations | None = None
    frame_analysis: FrameAnalysis | None = None
    seismic: Seismic | None = None
    wind: Wind | None = None
    wind_pressure: WindPressure | None = None
    wind_shapes: WindShapes | None = None
    wind_limits: WindLimits | None = None
    seismic_beams: SeismicBeams | None = None
    seismic_columns: SeismicColumns | None = None
    seismic_punching: SeismicPunching | None = None
    seismic_footings: SeismicFootings | None = None
    seismic_joints: SeismicJoints | None = None
    seismic_walls: SeismicWalls | None = None
    earthquake: Earthquake | None = None
    building_wind: BuildingWind | None = None
    footings: Footings | None = None
    retaining: Retaining | None = None
    walls: Walls | None = None
    slabs: Slabs | None = None

"""The provisions of a basis, topic by topic: `rules.shear(rec.basis).concrete_shear(rec, web)`.

A topic that the basis lacks is a refusal that says so.
"""

from typing import TYPE_CHECKING, Generic, TypeVar

from rcxl.codes.registry import DEFAULT_WIND
from rcxl.codes.symbols import SYMBOLS
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError
from rcxl.core.standard import Standard

if TYPE_CHECKING:
    from rcxl.codes import topics

T = TypeVar("T")


class Topic(Generic[T]):
    """Finds one topic: in the seismic code, then in the annex, then in the concrete code."""

    def __init__(self, name: str, subject: str) -> None:
        self.name, self.subject = name, subject
        self._found: dict[tuple[Standard | None, ...], T | None] = {}

    def standards(self, basis: Basis) -> tuple[Standard | None, ...]:
        return basis.seismic, basis.annex, basis.concrete

    def find(self, basis: Basis) -> T | None:
        for standard in self.standards(basis):
            if standard is not None and (topic := standard.topics.get(self.name)) is not None:
                return topic
        return None

    def __call__(self, basis: Basis) -> T:
        topic = self._found.get(basis[:4])
        if topic is None:
            topic = self._found[basis[:4]] = self.find(basis)
        if topic is None:
            titles = " with ".join(standard.title for standard in reversed(self.standards(basis)) if standard)
            raise InputError(f"rcxl has no rules for {self.subject} under {titles or 'this code'}", OUTSIDE)
        return topic


class WindTopic(Topic[T]):
    """Finds a topic in the wind code alone, so that one code's speed never meets another's pressure."""

    def standards(self, basis: Basis) -> tuple[Standard | None, ...]:
        return (basis.wind or DEFAULT_WIND,)


class EarthquakeTopic(Topic[T]):
    """Finds a topic in the seismic code, or else in a code that gives both wind and earthquake loads."""

    def standards(self, basis: Basis) -> tuple[Standard | None, ...]:
        return basis.seismic, basis.wind


materials: "Topic[topics.Materials]" = Topic("materials", "the strength of sections")
concrete: "Topic[topics.Concrete]" = Topic("concrete", "the properties of concrete")
flexure: "Topic[topics.Flexure]" = Topic("flexure", "beams in bending")
shear: "Topic[topics.Shear]" = Topic("shear", "shear")
torsion: "Topic[topics.Torsion]" = Topic("torsion", "torsion")
columns: "Topic[topics.Columns]" = Topic("columns", "columns")
ties: "Topic[topics.Ties]" = Topic("ties", "ties and spirals")
slenderness: "Topic[topics.Slenderness]" = Topic("slenderness", "slender columns")
punching: "Topic[topics.Punching]" = Topic("punching", "punching")
punching_steel: "Topic[topics.PunchingSteel]" = Topic("punching_steel", "punching steel")
anchorage: "Topic[topics.Anchorage]" = Topic("anchorage", "anchorage and laps")
detailing: "Topic[topics.Detailing]" = Topic("detailing", "the detailing of beams")
service: "Topic[topics.Service]" = Topic("service", "deflection and cracking")
combinations: "Topic[topics.Combinations]" = Topic("combinations", "load combinations")
frame_analysis: "Topic[topics.FrameAnalysis]" = Topic("frame_analysis", "the analysis of frames")
seismic: "Topic[topics.Seismic]" = Topic("seismic", "seismic detailing")
footings: "Topic[topics.Footings]" = Topic("footings", "footings")
retaining: "Topic[topics.Retaining]" = Topic("retaining", "retaining walls")
slabs: "Topic[topics.Slabs]" = Topic("slabs", "slabs")
walls: "Topic[topics.Walls]" = Topic("walls", "walls")
seismic_beams: "Topic[topics.SeismicBeams]" = Topic("seismic_beams", "beams under earthquake")
seismic_columns: "Topic[topics.SeismicColumns]" = Topic("seismic_columns", "columns under earthquake")
seismic_footings: "Topic[topics.SeismicFootings]" = Topic("seismic_footings", "footings under earthquake")
seismic_joints: "Topic[topics.SeismicJoints]" = Topic("seismic_joints", "joints under earthquake")
seismic_punching: "Topic[topics.SeismicPunching]" = Topic("seismic_punching", "punching under earthquake")
seismic_walls: "Topic[topics.SeismicWalls]" = Topic("seismic_walls", "walls under earthquake")
earthquake: "Topic[topics.Earthquake]" = EarthquakeTopic("earthquake", "earthquake loads")
building_wind: "Topic[topics.BuildingWind]" = WindTopic("building_wind", "wind on a building")
wind: "Topic[topics.Wind]" = WindTopic("wind", "wind on a building in bands of Ce")
wind_pressure: "Topic[topics.WindPressure]" = WindTopic("wind_pressure", "wind pressure as Ce Cq qs Iw")
wind_shapes: "Topic[topics.WindShapes]" = WindTopic("wind_shapes", "the pressure coefficient Cq")
wind_limits: "Topic[topics.WindLimits]" = WindTopic("wind_limits", "these limits of the static wind method")


def _worded(basis: Basis) -> list[Standard]:
    return [standard for standard in (basis.seismic, basis.annex, basis.concrete, basis.wind) if standard]


def symbol(basis: Basis, key: str) -> str:
    """The code's own symbol or wording for one of `SYMBOLS`."""
    return next((standard.symbols[key] for standard in _worded(basis) if key in standard.symbols), SYMBOLS[key])


def cite(basis: Basis, subject: str) -> str:
    """The code's clause on a subject, with its † if it has one; the code's title alone if it lists none."""
    clause = next(
        (standard.clauses[subject] for standard in _worded(basis) if subject in standard.clauses), basis.title
    )
    return clause if isinstance(clause, str) else clause(basis)

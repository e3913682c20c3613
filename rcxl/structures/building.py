"""A building's plane frame under dead, live and lateral load, analysed case by case."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.record import Record
from rcxl.structures.combinations import Combination, combinations
from rcxl.structures.envelope import Factored, Loading, Spans
from rcxl.structures.frame import Forces, Frame, Members, solve

SERVICE, STRENGTH, EARTHQUAKE = "service", "strength", "earthquake"
#: The load cases. The live load is one case, or one for each beam from `LIVE` on.
DEAD, LATERAL, UPLIFT, PROBE, LIVE = range(5)


class Sections(NamedTuple):
    """Grids of the fields of `Profile`."""

    b: Array
    h: Array
    area: Array
    inertia: Array
    pinned: Array
    bf: Array
    hf: Array


class Building(NamedTuple):
    """Grids run from the lowest storey and the left. `stiffness` factors the beams' and the columns' inertia."""

    bays: Array
    heights: Array
    columns: Sections
    beams: Sections
    fc: float
    Ec: float
    stiffness: tuple[float, float]
    pinned: bool
    g: Array
    q: Array
    Pg: Array
    W: Array
    uplift: float
    lateral: str


class Factors(NamedTuple):
    """The factors of each combination."""

    combinations: list[Combination]
    dead: Array
    live: Array
    lateral: Array
    uplift: Array

    @property
    def names(self) -> list[str]:
        return [case.name + " with uplift" * bool(up) for case, up in zip(self.combinations, self.uplift, strict=True)]


def labels(letter: str, shape: tuple[int, ...]) -> list[str]:
    """Names of a grid's members: "C2-1" is in the second storey, on the first line."""
    return [f"{letter}{storey + 1}-{place + 1}" for storey in range(shape[0]) for place in range(shape[1])]


def from_above(floors: Array) -> Array:
    """For each storey, the sum over the floors that it carries."""
    return floors[::-1].cumsum(0)[::-1]


class Analysis:
    """The building solved. With `patterns`, each beam's live load is a load case of its own."""

    def __init__(self, rec: Record, building: Building, patterns: bool = False) -> None:
        self.basis, self.building = rec.basis, building
        columns, beams, E = building.columns, building.beams, building.Ec
        frame = Frame(
            building.bays,
            building.heights,
            Members(E * columns.area, E * building.stiffness[1] * columns.inertia),
            Members(E * beams.area, E * building.stiffness[0] * beams.inertia * (1 - beams.pinned)),
            building.pinned,
        )
        (storeys, bays), q = building.g.shape, building.q
        cases = LIVE + (q.size if patterns else 1)
        w, down = np.zeros((storeys, bays, cases)), np.zeros((storeys, bays + 1, cases))
        across = np.zeros((storeys, cases))
        w[..., DEAD], down[..., DEAD] = building.g, building.Pg
        w[-1, :, UPLIFT] = -building.uplift
        w[..., LIVE:] = np.diag(q.ravel()).reshape(storeys, bays, -1) if patterns else q[..., None]
        across[:, LATERAL], across[:, PROBE] = building.W, 1e3
        self.solution = solve(rec, frame, w, down, across)

    @cached_property
    def columns(self) -> Forces:
        return self.solution.columns()

    @cached_property
    def beams(self) -> Forces:
        return self.solution.beams()

    @cached_property
    def factors(self) -> Factors:
        """The code's combinations. Uplift relieves the beams, so it acts only with the least dead load."""
        building = self.building
        load = "E" if building.lateral == EARTHQUAKE else "W"
        loads = ("D", "L", load) if building.W.any() or building.uplift else ("D", "L")
        cases = combinations(self.basis, loads, service_wind=building.lateral == SERVICE)
        dead, live, lateral = np.array([[case.factor(name) for case in cases] for name in ("D", "L", load)])
        return Factors(cases, dead, live, lateral, np.abs(lateral) * (dead < 1) * (building.uplift > 0))

    @cached_property
    def spans(self) -> Spans:
        """Every beam, floor by floor, under each beam's live load. Needs `patterns`."""
        q = self.building.q.ravel()
        none = np.zeros((len(q), 0))
        left, right = (ends[..., LIVE:].reshape(len(q), -1) for ends in self.beams[1:])
        return Spans(np.tile(self.building.bays, len(self.building.heights)), none, Loading(q, none, left, right))

    @property
    def dead_on_beams(self) -> Loading:
        """The unfactored dead load on every beam, with its end moments."""
        w, left, right = (effect[..., DEAD].ravel() for effect in (self.solution.w, self.beams.start, self.beams.end))
        return Loading(w, self.spans.at, left, right)

    def beam_combinations(self, sway: "Array | None" = None) -> list[Factored]:
        """The combinations on the beams; `sway[combination, floor]` magnifies the lateral load's moments."""
        factors, shape = self.factors, self.building.g.shape
        weights = np.zeros((len(factors.dead), shape[0], 1, LIVE))
        weights[..., DEAD], weights[..., UPLIFT] = factors.dead[:, None, None], factors.uplift[:, None, None]
        weights[..., 0, LATERAL] = factors.lateral[:, None] * (1 if sway is None else sway)
        w, left, right = (
            (weights * effect[..., :LIVE]).sum(-1).reshape(len(weights), -1)
            for effect in (self.solution.w, self.beams.start, self.beams.end)
        )
        return [Factored(Loading(w[k], self.spans.at, left[k], right[k]), live) for k, live in enumerate(factors.live)]

"""A building's plane frame under dead, live, wind and earthquake load, analysed case by case."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from rcxl.analysis.combinations import Combination, combinations
from rcxl.analysis.envelope import Factored, SpanLoading, Spans
from rcxl.analysis.frame import EndForces, PlaneFrame, Rigidities, Solution, solve_frame
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask
from rcxl.core.record import Record
from rcxl.structures.span_forces import Supports

SERVICE, STRENGTH, EARTHQUAKE = "service", "strength", "earthquake"
#: The load cases. `TILT_DEAD` and `TILT_LIVE` are the horizontal forces that stand for a frame out of plumb. The live
#: load is one case, or one for each beam from `LIVE` on.
DEAD, LATERAL, UPLIFT, PROBE, QUAKE, TILT_DEAD, TILT_LIVE, LIVE = range(8)
#: The cases that sway the frame.
SWAYING = np.isin(np.arange(LIVE), (LATERAL, QUAKE, TILT_DEAD, TILT_LIVE))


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
    """Grids run from the lowest storey and the left. `stiffness` factors the beams' and the columns' inertia.

    `W` is the lateral load of the kind `lateral`. `E` is the earthquake's, which meets `quake_stiffness`; where
    `lateral` is earthquake, the two are the same. `category` is the floors' use, or "".
    """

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
    E: Array
    quake_stiffness: tuple[float, float]
    category: str

    @property
    def floor_loads(self) -> tuple[Array, Array]:
        """The whole dead load and the whole live load of each floor."""
        return self.g @ self.bays + self.Pg.sum(1), self.q @ self.bays

    @property
    def supports(self) -> Supports:
        """Of every beam, floor by floor: the columns below it."""
        widths, rigid = self.columns.h, self.beams.pinned.ravel() == 0
        return Supports(widths[:, :-1].ravel(), widths[:, 1:].ravel(), np.column_stack([rigid, rigid]))

    def frame(self, stiffness: tuple[float, float]) -> PlaneFrame:
        columns, beams = self.columns, self.beams
        return PlaneFrame(
            self.bays,
            self.heights,
            Rigidities(self.Ec * columns.area, self.Ec * stiffness[1] * columns.inertia),
            Rigidities(self.Ec * beams.area, self.Ec * stiffness[0] * beams.inertia * (1.0 - beams.pinned)),
            self.pinned,
        )


class Factors(NamedTuple):
    """For each combination: its factor on each case before `LIVE`, and that on the live load."""

    combinations: list[Combination]
    fixed: Array
    live: Array

    @property
    def dead(self) -> Array:
        return self.fixed[:, DEAD]

    @property
    def quake(self) -> Array:
        return self.fixed[:, QUAKE]

    @property
    def swaying(self) -> Mask:
        """The combinations that have a horizontal load."""
        return np.asarray(self.fixed[:, SWAYING].any(1))

    @property
    def names(self) -> list[str]:
        tilts = [("", " + Hi", " − Hi")[int(sign)] for sign in np.sign(self.fixed[:, TILT_DEAD])]
        parts = zip(self.combinations, tilts, self.fixed[:, UPLIFT], strict=True)
        return [case.name + tilt + " with uplift" * bool(up) for case, tilt, up in parts]


def labels(letter: str, shape: tuple[int, ...]) -> list[str]:
    """Names of a grid's members: "C2-1" is in the second storey, on the first line."""
    return [f"{letter}{storey + 1}-{place + 1}" for storey in range(shape[0]) for place in range(shape[1])]


def pushed(rec: Record, building: Building, across: Array) -> Solution:
    """The frame with its stiffness under earthquake, under the horizontal forces `across[floor, case]` alone."""
    w, down = (np.zeros((*grid.shape, across.shape[1])) for grid in (building.g, building.Pg))
    return solve_frame(rec, building.frame(building.quake_stiffness), w, down, across)


def unfactored(rec: Record, building: Building) -> Solution:
    """The frame under three cases: its dead load, its full live load and its lateral load."""
    (storeys, bays), cases = building.g.shape, 3
    w, down = np.zeros((storeys, bays, cases)), np.zeros((storeys, bays + 1, cases))
    across = np.zeros((storeys, cases))
    w[..., 0], down[..., 0], w[..., 1], across[:, 2] = building.g, building.Pg, building.q, building.W
    return solve_frame(rec, building.frame(building.stiffness), w, down, across)


class Analysis:
    """The building solved. With `patterns`, each beam's live load is a load case of its own."""

    def __init__(self, rec: Record, building: Building, patterns: bool = False) -> None:
        self.basis, self.building, self._rec = rec.basis, building, rec
        (storeys, bays), q = building.g.shape, building.q
        cases = LIVE + (q.size if patterns else 1)
        w, down = np.zeros((storeys, bays, cases)), np.zeros((storeys, bays + 1, cases))
        across = np.zeros((storeys, cases))
        w[..., DEAD], down[..., DEAD] = building.g, building.Pg
        w[-1, :, UPLIFT] = -building.uplift
        w[..., LIVE:] = np.diag(q.ravel()).reshape(storeys, bays, -1) if patterns else q[..., None]
        across[:, LATERAL], across[:, PROBE], across[:, QUAKE] = building.W, 1e3, building.E
        across[:, TILT_DEAD], across[:, TILT_LIVE] = building.floor_loads
        self.solution = solve_frame(rec, building.frame(building.stiffness), w, down, across)
        own = building.E.any() and building.quake_stiffness != building.stiffness
        self._shaken = pushed(rec, building, building.E[:, None]) if own else None

    @cached_property
    def columns(self) -> EndForces:
        return _with_quake(self.solution.columns(), self._shaken and self._shaken.columns())

    @cached_property
    def beams(self) -> EndForces:
        return _with_quake(self.solution.beams(), self._shaken and self._shaken.beams())

    @cached_property
    def factors(self) -> Factors:
        """The code's combinations. Uplift relieves the beams, so it acts only with the least dead load.

        A frame that the code takes as out of plumb leans with the lateral load, or without one each way in turn.
        """
        building = self.building
        windy = building.lateral != EARTHQUAKE and bool(building.W.any() or building.uplift)
        loads = ["D", "L", *["W"] * windy, *["E"] * bool(building.E.any())]
        cases = combinations(self.basis, loads, service_wind=building.lateral == SERVICE, category=building.category)
        height, lines = building.heights.sum(keepdims=True), building.Pg.shape[1]
        tilt = rules.analysis(self.basis).inclination(self._rec, height, lines)
        pushes = [case.factor("W") * building.W.sum() + case.factor("E") * building.E.sum() for case in cases]
        either_way = [1, -1] if tilt.any() else [1]
        senses = [[np.sign(push)] if push else either_way for push in pushes]
        cases, sense = [case for case, own in zip(cases, senses, strict=True) for _ in own], np.concatenate(senses)
        dead, live, wind, quake = np.array([[case.factor(name) for case in cases] for name in ("D", "L", "W", "E")])
        fixed = np.zeros((len(cases), LIVE))
        fixed[:, DEAD], fixed[:, LATERAL], fixed[:, QUAKE] = dead, wind, quake
        fixed[:, UPLIFT] = abs(wind) * (dead == dead.min(where=wind != 0, initial=np.inf)) * (building.uplift > 0)
        fixed[:, TILT_DEAD], fixed[:, TILT_LIVE] = sense * tilt * dead, sense * tilt * live
        return Factors(cases, fixed, live)

    @cached_property
    def spans(self) -> Spans:
        """Every beam, floor by floor, under each beam's live load. Needs `patterns`."""
        q = self.building.q.ravel()
        none = np.zeros((len(q), 0))
        left, right = (ends[..., LIVE:].reshape(len(q), -1) for ends in self.beams[1:])
        return Spans(np.tile(self.building.bays, len(self.building.heights)), none, SpanLoading(q, none, left, right))

    def on_beams(self, case: int) -> SpanLoading:
        """One unfactored load case on every beam, with its end moments."""
        w, left, right = (effect[..., case].ravel() for effect in (self.solution.w, self.beams.start, self.beams.end))
        return SpanLoading(w, self.spans.at, left, right)

    def beam_combinations(self, sway: "Array | None" = None) -> list[Factored]:
        """The combinations on the beams; `sway[combination, floor]` magnifies the moments of the horizontal loads."""
        factors, storeys = self.factors, len(self.building.heights)
        weights = factors.fixed[:, None, None].repeat(storeys, axis=1)
        if sway is not None:
            weights[..., SWAYING] *= sway[..., None, None]
        w, left, right = (
            (weights * effect[..., :LIVE]).sum(-1).reshape(len(weights), -1)
            for effect in (self.solution.w, self.beams.start, self.beams.end)
        )
        return [
            Factored(SpanLoading(w[k], self.spans.at, left[k], right[k]), live) for k, live in enumerate(factors.live)
        ]


def _with_quake(forces: EndForces, shaken: EndForces | None) -> EndForces:
    """The forces, with the earthquake's from the frame that was solved for it alone, if there is one."""
    for whole, own in zip(forces, shaken or (), strict=False):
        whole[..., QUAKE] = own[..., 0]
    return forces

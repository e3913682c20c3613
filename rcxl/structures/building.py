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

#: What the lateral load may be: wind at one of two levels, or earthquake.
SERVICE, STRENGTH, EARTHQUAKE = "service", "strength", "earthquake"
#: The load cases. `PROBE` is a trial force on each floor. `TILT_DEAD` and `TILT_LIVE` are the horizontal forces that
#: stand for a frame out of plumb. The live load is one case, or one for each beam from `LIVE` on.
DEAD, LATERAL, UPLIFT, PROBE, QUAKE, TILT_DEAD, TILT_LIVE, LIVE = range(8)
#: The cases that sway the frame.
SWAYING = np.isin(np.arange(LIVE), (LATERAL, QUAKE, TILT_DEAD, TILT_LIVE))
#: The force on each floor in the case `PROBE`.
PROBE_FORCE = 1e3


class SectionGrids(NamedTuple):
    """The sections of the columns or of the beams, as a grid for each field of `Profile`."""

    b: Array
    h: Array
    area: Array
    inertia: Array
    pinned: Array
    bf: Array
    hf: Array


class InertiaFactors(NamedTuple):
    """The shares of their gross inertia that the members keep in the analysis."""

    beams: float
    columns: float


GROSS = InertiaFactors(beams=1.0, columns=1.0)


class Building(NamedTuple):
    """A frame and its unfactored loads. Grids run from the lowest storey and the left."""

    bays: Array
    heights: Array
    columns: SectionGrids
    beams: SectionGrids
    fc: float
    Ec: float
    stiffness: InertiaFactors
    #: Whether the bases are pinned.
    pinned: bool
    #: The dead and the live line load on the beams, and the dead load on top of the columns.
    g: Array
    q: Array
    Pg: Array
    #: The force at each floor from the load of the kind `lateral`, and the wind's suction on the roof beams.
    W: Array
    uplift: float
    lateral: str
    #: The earthquake's force at each floor, which meets `quake_stiffness`. Where `lateral` is earthquake, it is `W`.
    E: Array
    quake_stiffness: InertiaFactors
    #: The floors' use, or "".
    category: str
    #: Whether `stiffness` is the user's, and not the code's.
    stiffness_given: bool = False

    @property
    def floor_dead_load(self) -> Array:
        """The whole dead load of each floor."""
        return self.g @ self.bays + self.Pg.sum(1)

    @property
    def floor_live_load(self) -> Array:
        """The whole live load of each floor."""
        return self.q @ self.bays

    @property
    def supports(self) -> Supports:
        """The supports of every beam, floor by floor, which are the columns below it."""
        widths = self.columns.h
        rigid = self.beams.pinned.ravel() == 0
        return Supports(widths[:, :-1].ravel(), widths[:, 1:].ravel(), np.column_stack([rigid, rigid]))

    def frame(self, stiffness: InertiaFactors) -> PlaneFrame:
        """The frame to analyse, with these factors on its members' inertia."""
        column_EI = self.Ec * stiffness.columns * self.columns.inertia
        beam_EI = self.Ec * stiffness.beams * self.beams.inertia * (1.0 - self.beams.pinned)
        return PlaneFrame(
            bays=self.bays,
            heights=self.heights,
            columns=Rigidities(self.Ec * self.columns.area, column_EI),
            beams=Rigidities(self.Ec * self.beams.area, beam_EI),
            pinned=self.pinned,
        )


class CaseFactors(NamedTuple):
    """For each combination: its factor on each case before `LIVE`, and that on the live load."""

    combinations: list[Combination]
    fixed: Array
    live: Array

    @property
    def dead(self) -> Array:
        """Each combination's factor on the dead load."""
        return self.fixed[:, DEAD]

    @property
    def quake(self) -> Array:
        """Each combination's factor on the earthquake load."""
        return self.fixed[:, QUAKE]

    @property
    def swaying(self) -> Mask:
        """The combinations that have a horizontal load."""
        return np.asarray(self.fixed[:, SWAYING].any(1))

    @property
    def names(self) -> list[str]:
        """The combinations' names, with the frame's imperfection Hi and the uplift where they act."""
        names = []
        for combination, factors in zip(self.combinations, self.fixed.tolist(), strict=True):
            name = combination.name
            if factors[TILT_DEAD] > 0:
                name += " + Hi"
            elif factors[TILT_DEAD] < 0:
                name += " − Hi"
            if factors[UPLIFT]:
                name += " with uplift"
            names.append(name)
        return names


class JointSways(NamedTuple):
    """How far each joint moves to the right, from the base up, under each unfactored load."""

    dead: Array
    live: Array
    lateral: Array


def labels(letter: str, shape: tuple[int, ...]) -> list[str]:
    """Names of a grid's members: "C2-1" is in the second storey, on the first line."""
    storeys, places = shape
    return [f"{letter}{storey + 1}-{place + 1}" for storey in range(storeys) for place in range(places)]


def solve_under_earthquake(rec: Record, building: Building, forces: Array) -> Solution:
    """Solve the frame, with its stiffness under earthquake, for one case: a horizontal force at each floor."""
    w, down, across = _no_loads(building, cases=1)
    across[:, 0] = forces
    return solve_frame(rec, building.frame(building.quake_stiffness), w, down, across)


def joint_sways(rec: Record, building: Building) -> JointSways:
    """Solve the frame for its dead load, its full live load and its lateral load alone."""
    dead, live, lateral = range(3)
    w, down, across = _no_loads(building, cases=3)
    w[..., dead] = building.g
    down[..., dead] = building.Pg
    w[..., live] = building.q
    across[:, lateral] = building.W
    u = solve_frame(rec, building.frame(building.stiffness), w, down, across).u
    return JointSways(u[..., dead], u[..., live], u[..., lateral])


class Analysis:
    """The building solved. With `patterns`, each beam's live load is a load case of its own."""

    def __init__(self, rec: Record, building: Building, patterns: bool = False) -> None:
        self.basis = rec.basis
        self.building = building
        self._rec = rec
        self.solution = _solve_every_case(rec, building, patterns)
        #: The earthquake's case solved again, where the frame has another stiffness under it.
        self._under_earthquake: Solution | None = None
        if building.E.any() and building.quake_stiffness != building.stiffness:
            self._under_earthquake = solve_under_earthquake(rec, building, building.E)

    @cached_property
    def columns(self) -> EndForces:
        """The unfactored forces in the columns, by load case."""
        forces = self.solution.columns()
        if self._under_earthquake:
            _put_earthquake_case(forces, self._under_earthquake.columns())
        return forces

    @cached_property
    def beams(self) -> EndForces:
        """The unfactored forces in the beams, by load case."""
        forces = self.solution.beams()
        if self._under_earthquake:
            _put_earthquake_case(forces, self._under_earthquake.beams())
        return forces

    @cached_property
    def factors(self) -> CaseFactors:
        """The code's combinations, as factors on the load cases."""
        building = self.building
        by_code = self._code_combinations()
        height = building.heights.sum(keepdims=True)
        lines = len(building.bays) + 1
        inclination = rules.frame_analysis(self.basis).inclination(self._rec, height, lines)
        cases, sense = _with_sense_of_tilt(building, by_code, out_of_plumb=bool(inclination.any()))

        dead = np.array([case.factor("D") for case in cases], dtype=float)
        live = np.array([case.factor("L") for case in cases], dtype=float)
        wind = np.array([case.factor("W") for case in cases], dtype=float)
        fixed = np.zeros((len(cases), LIVE))
        fixed[:, DEAD] = dead
        fixed[:, LATERAL] = wind
        fixed[:, QUAKE] = [case.factor("E") for case in cases]
        fixed[:, TILT_DEAD] = sense * inclination * dead
        fixed[:, TILT_LIVE] = sense * inclination * live
        if building.uplift > 0:
            # Uplift relieves the beams, so it acts only with the least dead load.
            least_dead = dead.min(where=wind != 0, initial=np.inf)
            fixed[:, UPLIFT] = np.where(dead == least_dead, abs(wind), 0)
        return CaseFactors(cases, fixed, live)

    def _code_combinations(self) -> list[Combination]:
        """The code's combinations of the loads that the building has."""
        building = self.building
        loads = ["D", "L"]
        if building.lateral != EARTHQUAKE and (building.W.any() or building.uplift):
            loads.append("W")
        if building.E.any():
            loads.append("E")
        return combinations(self.basis, loads, service_wind=building.lateral == SERVICE, category=building.category)

    @cached_property
    def spans(self) -> Spans:
        """Every beam, floor by floor, under each beam's live load. It needs `patterns`."""
        count = self.building.q.size
        no_point_loads = np.zeros((count, 0))
        live = SpanLoading(
            w=self.building.q.ravel(),
            P=no_point_loads,
            left=self.beams.start[..., LIVE:].reshape(count, -1),
            right=self.beams.end[..., LIVE:].reshape(count, -1),
        )
        lengths = np.tile(self.building.bays, len(self.building.heights))
        return Spans(length=lengths, at=no_point_loads, live=live)

    def on_beams(self, case: int) -> SpanLoading:
        """One unfactored load case on every beam, with its end moments."""
        return SpanLoading(
            w=self.solution.w[..., case].ravel(),
            P=self.spans.at,
            left=self.beams.start[..., case].ravel(),
            right=self.beams.end[..., case].ravel(),
        )

    def beam_combinations(self, sway: "Array | None" = None) -> list[Factored]:
        """The combinations on the beams; `sway[combination, floor]` magnifies the moments of the horizontal loads."""
        # Axes: combination, floor, bay, load case.
        weights = self.factors.fixed[:, None, None].repeat(len(self.building.heights), axis=1)
        if sway is not None:
            weights[..., SWAYING] *= sway[..., None, None]

        def by_combination(effect: Array) -> Array:
            """Sum an effect's factored cases, with a row for each combination and a column for each beam."""
            return (weights * effect[..., :LIVE]).sum(-1).reshape(len(weights), -1)

        w = by_combination(self.solution.w)
        left = by_combination(self.beams.start)
        right = by_combination(self.beams.end)
        return [
            Factored(SpanLoading(w=w[k], P=self.spans.at, left=left[k], right=right[k]), live_factor)
            for k, live_factor in enumerate(self.factors.live)
        ]


def _no_loads(building: Building, cases: int) -> tuple[Array, Array, Array]:
    """Empty load cases for `solve_frame`: the line loads, the forces down and the forces across."""
    storeys, bays = building.g.shape
    return np.zeros((storeys, bays, cases)), np.zeros((storeys, bays + 1, cases)), np.zeros((storeys, cases))


def _solve_every_case(rec: Record, building: Building, patterns: bool) -> Solution:
    """Solve the frame for the load cases from `DEAD` to `LIVE`."""
    q = building.q
    live = np.diag(q.ravel()).reshape(*q.shape, -1) if patterns else q[..., None]
    w, down, across = _no_loads(building, cases=LIVE + live.shape[-1])
    w[..., DEAD] = building.g
    down[..., DEAD] = building.Pg
    w[-1, :, UPLIFT] = -building.uplift
    w[..., LIVE:] = live
    across[:, LATERAL] = building.W
    across[:, PROBE] = PROBE_FORCE
    across[:, QUAKE] = building.E
    across[:, TILT_DEAD] = building.floor_dead_load
    across[:, TILT_LIVE] = building.floor_live_load
    return solve_frame(rec, building.frame(building.stiffness), w, down, across)


def _with_sense_of_tilt(
    building: Building, by_code: list[Combination], out_of_plumb: bool
) -> tuple[list[Combination], Array]:
    """The combinations, and the way that the frame leans in each: 1 to the right and −1 to the left.

    A frame that is out of plumb leans with the lateral load. A combination without one is taken each way in turn.
    """
    cases = []
    senses = []
    for case in by_code:
        base_shear = case.factor("W") * building.W.sum() + case.factor("E") * building.E.sum()
        if out_of_plumb and not base_shear:
            cases += [case, case]
            senses += [1, -1]
        else:
            cases.append(case)
            senses.append(-1 if base_shear < 0 else 1)
    return cases, np.array(senses)


def _put_earthquake_case(forces: EndForces, under_earthquake: EndForces) -> None:
    """Replace the earthquake's forces by those from the frame that was solved for it alone."""
    forces.N[..., QUAKE] = under_earthquake.N[..., 0]
    forces.start[..., QUAKE] = under_earthquake.start[..., 0]
    forces.end[..., QUAKE] = under_earthquake.end[..., 0]

"""The forces on a cantilever retaining wall as a whole, a metre or a foot long.

The stem's back is vertical and level with the backfill. The thrust acts on the vertical plane through the end of the
heel. Distances run from the tip of the toe, and heights from the underside of the base.
"""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, take
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT, RATIO, UNIT_WEIGHT
from rcxl.core.record import Record, Terms
from rcxl.members.ground.resultant import Resultant
from rcxl.members.retaining.cases import RetainingCases
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.thrust import Thrust, active_coefficient, thrust_on_plane
from rcxl.members.strip.check import unit_width
from rcxl.sections.foundation import WATER

# The shortest form that gives the value is the one shown.
_LOAD_ON_SOIL = (
    "kG G | kG G + Q | kG G − U | kG G + Pv | kG G + Q − U | kG G + Q + Pv | kG G + Pv − U | kG G + Q + Pv − U"
)
_RESTORING_MOMENT = "kG MG | kG MG + Pv B | kG MG + Q (B − lh/2) | kG MG + Q (B − lh/2) + Pv B"


class RetainingStatics(NamedTuple):
    """Walls under their load cases, with a row for each case. The resultant's x runs towards the toe."""

    walls: RetainingWalls
    cases: RetainingCases
    Ka: Array
    thrust: Thrust
    uplift: Array
    #: The moments about the tip of the toe.
    restoring: Array
    overturning: Array
    resultant: Resultant

    def of_rows(self, rows: Array) -> "RetainingStatics":
        """Take some of the cases, which may repeat."""
        return take(self, rows)._replace(walls=self.walls.take(rows))


class _Vertical(NamedTuple):
    """A vertical force, and its moment about the tip of the toe."""

    force: Array
    moment: Array


def retaining_statics(rec: Record, walls: RetainingWalls, cases: RetainingCases) -> RetainingStatics:
    """Work out the load on the soil, and where it stands, in each case. `walls` has a row for each wall."""
    walls = walls.take(cases.member)
    b = unit_width(rec.basis)
    B = walls.B
    Ka = active_coefficient(rec, walls, cases)
    thrust = _thrust_behind_heel(rec, walls, cases, Ka)
    weight = _weight(rec, walls, cases)
    Q = cases.live_over * walls.surcharge * walls.heel * b
    terms: Terms = {"b": (b, LENGTH), "kQ": cases.live_over, "q": (walls.surcharge, AREA_LOAD)}
    rec.step("Q", "Live surcharge on the heel", _if_positive(Q), FORCE, "kQ q lh b", **terms)
    uplift = _uplift(rec, walls, cases)

    terms = {"B": B, "Q": (Q, FORCE), "Pv": thrust.downward, "U": (uplift.force, FORCE)}
    V = cases.weight * weight.force + Q + thrust.downward - uplift.force
    rec.step("P", "Load on the soil", V, FORCE, _LOAD_ON_SOIL, **terms)
    restoring = cases.weight * weight.moment + Q * (B - walls.heel / 2) + thrust.downward * B
    rec.step("Ms", "Steadying moment", restoring, MOMENT, _RESTORING_MOMENT, **terms)
    overturning = rec.step("Mt", "Tipping moment", thrust.moment + uplift.moment, MOMENT, "Mh | Mh + Mu")
    e = B / 2 - (restoring - overturning) / V
    rec.step("ex", "Eccentricity towards the toe", e, LENGTH, "B/2 − (Ms − Mt)/P", B=B)
    return RetainingStatics(
        walls=walls,
        cases=cases,
        Ka=Ka,
        thrust=thrust,
        uplift=uplift.force,
        restoring=restoring,
        overturning=overturning,
        resultant=Resultant(V=V, ex=e, ey=np.zeros_like(B), B=B, L=np.full_like(B, b)),
    )


def soil_on_toe(walls: RetainingWalls, cases: RetainingCases) -> Array:
    """Give the unfactored weight per area of the soil over the toe, in the cases that count it."""
    return np.where(cases.toe_covered, np.fmax(walls.gamma_base * (walls.depth - walls.hb), 0), 0)


def _if_positive(force: Array) -> Array:
    """Give a force with NaN where there is none, which leaves its step out of the working."""
    return np.where(force > 0, force, np.nan)


def _thrust_behind_heel(rec: Record, walls: RetainingWalls, cases: RetainingCases, Ka: Array) -> Thrust:
    """Work out the thrust on the vertical plane through the end of the heel."""
    terms: Terms = {
        "B": walls.B,
        "H": walls.H,
        "lt": walls.toe,
        "t": (walls.t, LENGTH),
        "tanβ": (walls.gradient, RATIO),
    }
    heel = rec.step("lh", "Heel", walls.heel, LENGTH, "B − lt − t", **terms)
    z = walls.H + heel * walls.gradient
    rec.step("z", "Height of soil at the heel's end", z, LENGTH, "H | H + lh tanβ", **terms)
    thrust = thrust_on_plane(rec, walls, cases, Ka=Ka, z=z, hw=walls.head_behind, kQ=cases.live_behind)
    formula = "Ph tanβ | (Ph − Pw) tanβ; Pw is the water's part"
    Pv = _if_positive(thrust.downward)
    rec.step("Pv", "Downward part of the thrust", Pv, FORCE, formula, Pw=thrust.of_water, **terms)
    return thrust


def _weight(rec: Record, walls: RetainingWalls, cases: RetainingCases) -> _Vertical:
    """Add up the unfactored weight of the wall and of what always lies on it."""
    b = unit_width(rec.basis)
    concrete = rules.footings(rec.basis).concrete_weight(rec.basis)
    B = walls.B
    toe = walls.toe
    heel = walls.heel
    stem = walls.stem_height
    t_top = np.fmin(walls.t_top, walls.t)
    batter = walls.t - t_top
    rise = heel * walls.gradient
    terms: Terms = {
        "B": (B, LENGTH),
        "t": (walls.t, LENGTH),
        "t1": (t_top, LENGTH),
        "hb": (walls.hb, LENGTH),
        "hs": (stem, LENGTH),
        "lh": (heel, LENGTH),
        "lt": (toe, LENGTH),
        "b": (b, LENGTH),
        "D": (walls.depth, LENGTH),
        "γc": (concrete, UNIT_WEIGHT),
        "γ": (walls.gamma, UNIT_WEIGHT),
        "γb": (walls.gamma_base, UNIT_WEIGHT),
        "qd": (walls.dead_surcharge, AREA_LOAD),
    }
    weights = []
    levers = []

    def add(name: str, formula: str, weight: Array, lever: Array) -> None:
        """Write the weight of one part, and keep it with its distance from the tip of the toe."""
        rec.step("", name, _if_positive(weight), FORCE, formula, **terms)
        weights.append(weight)
        levers.append(lever)

    add("Stem", "γc t1 hs b", concrete * t_top * stem * b, lever=toe + walls.t - t_top / 2)
    add("Batter of the stem", "γc (t − t1) hs b/2", concrete * batter * stem / 2 * b, lever=toe + 2 * batter / 3)
    add("Base", "γc B hb b", concrete * B * walls.hb * b, lever=B / 2)
    add("Soil on the heel", "γ lh hs b", walls.gamma * heel * stem * b, lever=B - heel / 2)
    add("Soil of the slope", "γ lh (z − hs − hb) b/2", walls.gamma * heel * rise / 2 * b, lever=B - heel / 3)
    add("Dead surcharge", "qd lh b", walls.dead_surcharge * heel * b, lever=B - heel / 2)
    add("Soil on the toe", "γb (D − hb) lt b", soil_on_toe(walls, cases) * toe * b, lever=toe / 2)

    W = np.array(weights)
    x = np.array(levers)
    G = rec.step("G", "Weight", W.sum(0), FORCE, "Σ(W)", W=W)
    MG = rec.step("MG", "Its moment about the toe", (W * x).sum(0), MOMENT, "Σ(W x)", W=W, x=(x, LENGTH))
    return _Vertical(G, MG)


def _uplift(rec: Record, walls: RetainingWalls, cases: RetainingCases) -> _Vertical:
    """Work out the water's factored uplift, which is linear from the head in front to that behind."""
    b = unit_width(rec.basis)
    B = walls.B
    h1 = walls.head_in_front
    hw = walls.head_behind
    at_toe = cases.thrust * WATER * h1
    at_heel = cases.thrust * WATER * hw
    U = (at_toe + at_heel) * B * b / 2
    Mu = (at_toe + 2 * at_heel) * B**2 * b / 6
    terms: Terms = {"B": B, "b": (b, LENGTH), "γw": (WATER, UNIT_WEIGHT), "h1": (h1, LENGTH), "hw": (hw, LENGTH)}
    rec.step("U", "Uplift", _if_positive(U), FORCE, "kH γw (h1 + hw) B b/2; h1 is the head at the toe", **terms)
    rec.step("Mu", "Its moment about the toe", _if_positive(Mu), MOMENT, "kH γw (h1 + 2 hw) B² b/6", **terms)
    return _Vertical(U, Mu)

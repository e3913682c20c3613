"""A retaining wall's part in the checks against the soil, which are made in all its load cases at once."""

from collections.abc import Iterator

import numpy as np

from rcxl.codes import rankine, rules
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import FORCE, LENGTH, MOMENT, RATIO, UNIT_WEIGHT
from rcxl.core.record import Record, Terms
from rcxl.members.checks.check import Texts
from rcxl.members.checks.checklist import Checklist
from rcxl.members.ground.base import LoadedBase
from rcxl.members.ground.checks import (
    BEARING_RESISTANCE,
    SLIDING,
    SOIL_CHECKS,
    SOIL_PRESSURE,
    SoilCheck,
    has_failed,
    lacks_friction,
    list_large_eccentricity,
)
from rcxl.members.ground.soil import list_unknown_water
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.statics import RetainingStatics
from rcxl.sections.foundation import WATER, Demand, Use

_TOO_HEAVY = "the base and the backfill alone weigh more than qa: lengthen the toe, or found the wall on better soil"


class RetainingBase(LoadedBase):
    """The base of a retaining wall is a strip, which the thrust pushes towards the toe."""

    PUSH_SHOWN_FIRST = True

    def __init__(self, statics: RetainingStatics) -> None:
        thrust = statics.thrust.horizontal
        super().__init__(
            statics.resultant,
            statics.walls.soil_below,
            strip=np.ones(len(thrust), dtype=bool),
            Hx=thrust,
            Hy=np.zeros_like(thrust),
            reduced=statics.cases.serve(Use.REDUCED),
        )
        self.statics = statics
        self.walls = statics.walls

    def checks_to_make(self, rec: Record) -> Iterator[tuple[SoilCheck, Mask]]:
        """Give each check that some wall has the soil's values for, or fails on any soil, with its cases."""
        for check in SOIL_CHECKS:
            where = check.possible_on(self.soil)
            if check.lacks_value(self.soil).any():
                at_best = check.demand(rec.trial(len(where)), self)
                where = where | exceeds(at_best.value, at_best.limit)
            where = where & self.statics.cases.serve(check.use)
            if where.any():
                yield check, where

    def water_head(self) -> Array:
        """Give the head at the toe, or at the heel where the resultant is on that side."""
        return np.where(self.resultant.ex < 0, self.walls.head_behind, self.walls.head_in_front)

    def uplift(self) -> Array:
        """Give the uplift, which has the factor on earth and water."""
        return self.statics.uplift

    def push(self, rec: Record) -> Array:
        """Work out the thrust times the safety factor against sliding."""
        FS = self._safety_factor(rec, self.walls.FS_sliding)
        return rec.step("Hd", "Horizontal force", FS * self.Hx, FORCE, "FS Ph")

    def with_passive(self, rec: Record, friction: Array) -> Array:
        """Add the passive resistance of the soil in front, where it counts. Its weight is never factored up."""
        counted = self.walls.counts_passive
        if not counted.any():
            return friction
        soil = self.soil
        b = self.resultant.L
        tangent = rules.footings(rec.basis).GROUND.design_tangent(rec, soil.phi, self.reduced)
        Kp = rankine.passive(rec, tangent)
        Pp = np.where(counted, Kp * (soil.gamma * soil.depth**2 - WATER * soil.head**2) * b / 2, 0)
        terms: Terms = {
            "γ": (soil.gamma, UNIT_WEIGHT),
            "γw": (WATER, UNIT_WEIGHT),
            "D": (soil.depth, LENGTH),
            "hw": (soil.head, LENGTH),
            "b": (b, LENGTH),
        }
        rec.step("Pp", "Passive resistance", Pp, FORCE, "Kp γ D² b/2 | Kp (γ D² − γw hw²) b/2", **terms)
        return rec.step("R", "Resistance to sliding", friction + Pp, FORCE, "Rh + Pp", Rh=(friction, FORCE))

    def overturning(self, rec: Record) -> Demand:
        """Work out the moments about the tip of the toe."""
        FS = self._safety_factor(rec, self.walls.FS_overturning)
        Mo = rec.step("Mo", "Overturning moment", FS * self.statics.overturning, MOMENT, "FS Mt")
        Ms = rec.step("", "Steadying moment", self.statics.restoring, MOMENT, "Ms")
        return Demand(Mo, Ms)

    def show_reach(self, rec: Record) -> None:
        """Write the eccentricity as a share of half the base."""
        rec.step("", "Eccentricity over half the base", self.resultant.reach, RATIO, "2 |ex|/B", B=self.walls.B)

    def remedy(self, use: Use) -> Texts:
        """Say which size would cure a failure."""
        if use is Use.PRESSURE:
            return np.where(self._weight_at_heel() >= self.soil.qa, _TOO_HEAVY, "enlarge B, or lengthen the toe")
        if use is Use.RESISTANCE:
            return "enlarge B, or set the base deeper"
        if use is Use.SLIDING:
            return "lengthen the heel"
        return "enlarge B"

    def _safety_factor(self, rec: Record, given: Array) -> Array:
        """Work out a safety factor, of which no factor on the wall's weight is a part."""
        return rules.footings(rec.basis).GROUND.safety_factor(rec, given, np.ones_like(given))

    def _weight_at_heel(self) -> Array:
        """Give the weight per area of the base and all that lies on the end of the heel, which no width spreads."""
        walls = self.walls
        base = rules.footings(walls.basis).concrete_weight(walls.basis) * walls.hb
        backfill = walls.gamma * (walls.stem_height + walls.heel * walls.gradient)
        return base + backfill + walls.dead_surcharge + walls.surcharge


def stability_ratios(rec: Record, statics: RetainingStatics) -> Array:
    """Work out each case's greatest ratio in the checks against the soil."""
    base = RetainingBase(statics)
    ratios = [np.where(where, check.demand(rec, base).ratio, 0) for check, where in base.checks_to_make(rec)]
    return np.max(ratios, axis=0)


def check_stability(members: Checklist, by_case: Checklist, walls: RetainingWalls, statics: RetainingStatics) -> None:
    """Check the walls against the soil, and list what its values leave out. `walls` has a row for each wall."""
    base = RetainingBase(statics)
    for check, where in base.checks_to_make(by_case.work):
        check.add_to(by_case, base, check.demand(by_case.work, base), where)
    soil = walls.soil_below
    members.unchecked(SOIL_PRESSURE, "give qa", np.isnan(soil.qa) & ~has_failed(members, SOIL_PRESSURE), give="qa")
    strength_missing = rules.footings(walls.basis).GROUND.strength_missing(soil)
    members.unchecked(BEARING_RESISTANCE, "give phi_base or cu", strength_missing, give="phi_base or cu")
    members.unchecked(SLIDING, "give friction", lacks_friction(soil) & ~has_failed(members, SLIDING), give="friction")
    list_unknown_water(members, walls.water)
    list_large_eccentricity(members)

"""The checks of a base against the soil: its pressure, bearing resistance, sliding, overturning and resultant."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, RATIO, UNIT_WEIGHT
from rcxl.core.record import Record, Terms
from rcxl.members.checks import strengths
from rcxl.members.checks.check import FAIL, CheckType, status_of, value_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.ground.arguments import FRICTION, QA
from rcxl.members.ground.base import LoadedBase
from rcxl.members.ground.resultant import OFF_THE_BASE, contact_pressure
from rcxl.sections.foundation import WATER, Demand, Soil, Use

_PLAN = ("B", "L")
SOIL_PRESSURE = strengths.SOIL_PRESSURE._replace(cured_by=_PLAN)
BEARING_RESISTANCE = strengths.BEARING_RESISTANCE._replace(cured_by=_PLAN)
SLIDING = strengths.SLIDING._replace(cured_by=_PLAN)
OVERTURNING = strengths.OVERTURNING._replace(cured_by=_PLAN)
RESULTANT_WITHIN = CheckType("Resultant within the base", RATIO, "resultant", cured_by=_PLAN)
LARGE_ECCENTRICITY = CheckType("Precautions for a large eccentricity")

#: A resultant that is off the base, but no farther out than this, would show a ratio of 1.00 and seem to pass.
_PLAINLY_OUTSIDE = 1.001


class SoilCheck(NamedTuple):
    """One check against the soil, which is made in the load cases of a `use`."""

    type: CheckType
    use: Use
    demand: Callable[[Record, LoadedBase], Demand]
    #: The value of the soil without which it is not made, if there is one.
    soil_value: Callable[[Soil], Array] | None = None
    #: Whether it means nothing once the resultant has left the base.
    needs_contact: bool = True
    #: Where the soil lacks that value, the check is made with the best that any soil has, and listed only if it fails.
    #: This is what its failure then says.
    if_hopeless: str = ""

    def lacks_value(self, soil: Soil) -> Mask:
        """Say where the check is made with the best value that any soil has, in place of its own."""
        return ~self.possible_on(soil) & bool(self.if_hopeless)

    def possible_on(self, soil: Soil) -> Mask:
        """Say where the soil has the value that the check needs."""
        if self.soil_value is None:
            return np.ones(len(soil.qa), dtype=bool)
        return ~np.isnan(self.soil_value(soil))

    def meaningless(self, base: LoadedBase) -> "Mask | bool":
        """Say where the check cannot be made, because the resultant has left the base."""
        return ~base.resultant.inside if self.needs_contact else False

    def add_to(self, checks: Checklist, base: LoadedBase, demand: Demand, where: Mask) -> None:
        """List the check of a base in the rows `where`."""
        known = self.possible_on(base.soil)
        checks.at_most(
            self.type,
            demand.value,
            demand.limit,
            where=where & (known | exceeds(demand.value, demand.limit)),
            unknown=self.meaningless(base),
            needs=OFF_THE_BASE,
            cause=np.where(known, base.remedy(self.use), self.if_hopeless),
        )


def _gross_pressure(rec: Record, base: LoadedBase) -> Demand:
    """Set the greatest pressure of the soil and the water together against the allowable pressure."""
    q = contact_pressure(rec, base.resultant.balanced()).greatest
    head = base.water_head()
    if head.any():
        terms: Terms = {"γw": (WATER, UNIT_WEIGHT), "hw": (head, LENGTH)}
        q = rec.step("q", "With the water's pressure", q + WATER * head, AREA_LOAD, "qmax + γw hw", **terms)
    return Demand(q, np.fmin(base.soil.qa, QA.high))


def _drained_bearing(rec: Record, base: LoadedBase) -> Demand:
    """Set the effective pressure on the effective base against the soil's drained resistance."""
    load = base.effective(rec)
    terms: Terms = {"B′": load.B, "L′": load.L}
    qEd = rec.step("qEd", "Design pressure", load.V / (load.B * load.L), AREA_LOAD, "P/(B′ L′)", **terms)
    return Demand(qEd, rules.footings(rec.basis).GROUND.drained_resistance(rec, base.soil, load))


def _undrained_bearing(rec: Record, base: LoadedBase) -> Demand:
    """Set the total pressure on the effective base against the soil's undrained resistance."""
    load = base.effective(rec)
    uplift = base.uplift()
    terms: Terms = {"U": (uplift, FORCE), "B′": load.B, "L′": load.L}
    formula = "P/(B′ L′) | (P + U)/(B′ L′); U is the water's uplift"
    qEd = rec.step("qEd", "Design pressure", (load.V + uplift) / (load.B * load.L), AREA_LOAD, formula, **terms)
    return Demand(qEd, rules.footings(rec.basis).GROUND.undrained_resistance(rec, base.soil, load))


def _drained_sliding(rec: Record, base: LoadedBase) -> Demand:
    """Set the horizontal force against the friction on the base, and any passive resistance."""
    push = base.push(rec)
    soil = base.soil._replace(friction=np.fmin(base.soil.friction, FRICTION.high))
    friction = rules.footings(rec.basis).GROUND.sliding_resistance(rec, soil, base.effective(rec.silent()))
    return Demand(push, np.maximum(base.with_passive(rec, friction), 0))


def _undrained_sliding(rec: Record, base: LoadedBase) -> Demand:
    """Set the horizontal force against the adhesion on the effective base."""
    if base.PUSH_SHOWN_FIRST:
        push = base.push(rec)
        load = base.effective(rec)
    else:
        load = base.effective(rec)
        push = base.push(rec)
    adhesion = rules.footings(rec.basis).GROUND.undrained_sliding(rec, base.soil, load)
    return Demand(push, np.maximum(adhesion, 0))


def _overturning(rec: Record, base: LoadedBase) -> Demand:
    """Set the overturning moment against the restoring moment, as the member's own statics give them."""
    return base.overturning(rec)


def _resultant_within(rec: Record, base: LoadedBase) -> Demand:
    """Set the eccentricity against half the side."""
    base.show_reach(rec)
    reach = base.resultant.reach
    clear = base.resultant.inside | (reach > _PLAINLY_OUTSIDE)
    return Demand(np.where(clear, reach, np.inf), np.ones_like(reach))


PRESSURE_CHECK = SoilCheck(
    SOIL_PRESSURE,
    Use.PRESSURE,
    _gross_pressure,
    soil_value=lambda soil: soil.qa,
    if_hopeless="no soil allows this pressure: enlarge the base, and give qa",
)
SLIDING_CHECK = SoilCheck(
    SLIDING,
    Use.SLIDING,
    _drained_sliding,
    soil_value=lambda soil: soil.friction,
    needs_contact=False,
    if_hopeless="it slides on any soil: make it heavier, and give friction",
)
RESULTANT_CHECK = SoilCheck(
    RESULTANT_WITHIN, Use.PRESSURE | Use.STRENGTH | Use.RESISTANCE, _resultant_within, needs_contact=False
)
#: In the order in which a table shows them.
SOIL_CHECKS = (
    PRESSURE_CHECK,
    SoilCheck(BEARING_RESISTANCE, Use.RESISTANCE, _drained_bearing, soil_value=lambda soil: soil.phi),
    SoilCheck(BEARING_RESISTANCE.at("undrained"), Use.RESISTANCE, _undrained_bearing, soil_value=lambda soil: soil.cu),
    SLIDING_CHECK,
    SoilCheck(SLIDING.at("undrained"), Use.SLIDING, _undrained_sliding, soil_value=lambda soil: soil.cu),
    SoilCheck(OVERTURNING, Use.OVERTURNING, _overturning, needs_contact=False),
    RESULTANT_CHECK,
)


def lacks_friction(soil: Soil) -> Mask:
    """Say where sliding needs the friction, which is on any soil but one that is given only as undrained."""
    return np.isnan(soil.friction) & (np.isnan(soil.cu) | ~np.isnan(soil.phi))


def has_failed(members: Checklist, type: CheckType) -> Mask:
    """Mark the members in which a check has failed, so that no input that it lacks is missing."""
    if not members.checks:
        return np.zeros(members.rec.rows, dtype=bool)
    return status_of(members.checks, type) == FAIL


def list_large_eccentricity(members: Checklist) -> None:
    """List the precautions that the code asks for where the checked resultant stands far from the centre."""
    if not members.checks:
        return
    reach = value_of(members.checks, RESULTANT_WITHIN)
    needs = "the resultant is over a third of the side from the centre: review the loads and allow for misplacement"
    members.unchecked(LARGE_ECCENTRICITY, needs, rules.footings(members.rec.basis).GROUND.needs_precautions(reach))

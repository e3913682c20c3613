"""What a footing and a retaining wall share in their checks against the soil."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH
from rcxl.core.record import Record, Terms
from rcxl.members.checks.check import value_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.sections.foundation import WATER, BaseLoad, Demand, Soil, Use


def has_resistance(basis: Basis) -> bool:
    """Whether the code works out the soil's bearing resistance."""
    return any(Use.RESISTANCE in use for use in rules.footings(basis).GROUND.STATES.values())


def list_large_eccentricity(members: Checklist) -> None:
    """A bearing resistance is very sensitive to a resultant past a third of the side (EN 1997-1 6.5.4)."""
    if has_resistance(members.rec.basis) and members.checks:
        far = value_of(members.checks, type_named("Resultant within the base")) > 2 / 3
        needs = "the resultant is over a third of the side from the centre: review the loads and allow for misplacement"
        members.unchecked(type_named("Precautions for a large eccentricity"), needs, far)


def refuse_soil(rec: Record, soil: Soil, phi: str, depth: str, gamma: str) -> None:
    """Soil values that lack their companions. The texts are the arguments' names."""
    strong = ~np.isnan(soil.phi) | ~np.isnan(soil.cu)
    message = f"{phi} or cu is given, so the bearing resistance needs {gamma} and {depth} too"
    rec.refuse(strong & np.isnan(soil.gamma + soil.depth) & has_resistance(rec.basis), message, code=UNREADABLE)
    rec.refuse((soil.cohesion > 0) & np.isnan(soil.phi), f"cohesion is given without {phi}", code=UNREADABLE)
    message = f"{gamma} is less than the weight of water: give the soil's whole weight, not the submerged one"
    rec.refuse(np.isfinite(soil.water) & (soil.gamma <= WATER), message)


def effective_base(
    rec: Record, sides: tuple[Array, Array], offsets: tuple[Array, Array], strip: Mask
) -> tuple[Array, Array]:
    """B′ and L′: the part of the base at whose centre the resultant stands."""
    (B, L), (ex, ey) = sides, offsets
    terms: Terms = {"B": B, "L": L}
    along_x = rec.step("B′", "Effective width", B - 2 * abs(ex), LENGTH, "B | B − 2 |ex|", **terms)
    shown = rec.silent() if strip.all() else rec
    return along_x, shown.step("L′", "Effective length", L - 2 * abs(ey), LENGTH, "L | L − 2 |ey|", **terms)


def bearing(rec: Record, soil: Soil, base: BaseLoad, uplift: Array | None = None) -> Demand:
    """The pressure on the effective base against the soil's resistance: drained, or with the `uplift` undrained."""
    code = rules.footings(rec.basis).GROUND
    terms: Terms = {"B′": base.B, "L′": base.L}
    if uplift is None:
        value = rec.step("qEd", "Design pressure", base.V / (base.B * base.L), AREA_LOAD, "P/(B′ L′)", **terms)
        return Demand(value, code.drained_resistance(rec, soil, base))
    value, formula = (base.V + uplift) / (base.B * base.L), "P/(B′ L′) | (P + U)/(B′ L′); U is the water's uplift"
    rec.step("qEd", "Design pressure", value, AREA_LOAD, formula, U=(uplift, FORCE), **terms)
    return Demand(value, code.undrained_resistance(rec, soil, base))

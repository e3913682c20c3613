"""The values of the soil that a footing or a retaining wall is refused for, or that leave a check out."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.errors import UNREADABLE
from rcxl.core.record import Record
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.sections.foundation import WATER, Soil

GROUND_WATER = CheckType("Ground water")


def refuse_soil(rec: Record, soil: Soil, *, phi_name: str, gamma_name: str) -> None:
    """Refuse values of the soil that lack their companions, by the names that the member has for φ′ and γ."""
    has_strength = rules.footings(rec.basis).GROUND.resistance_known(soil)
    message = f"{phi_name} or cu is given, so the bearing resistance needs {gamma_name} and depth too"
    rec.refuse(has_strength & np.isnan(soil.gamma + soil.depth), message, code=UNREADABLE)
    rec.refuse((soil.cohesion > 0) & np.isnan(soil.phi), f"cohesion is given without {phi_name}", code=UNREADABLE)
    refuse_submerged_weight(rec, soil.gamma, soil.water, gamma_name)


def refuse_submerged_weight(rec: Record, gamma: Array, water: Array, name: str) -> None:
    """Refuse a unit weight that would float in the ground water, as the water's uplift is taken off it again."""
    message = f"{name} is less than the weight of water: give the soil's whole weight, not the submerged one"
    rec.refuse(np.isfinite(water) & (gamma <= WATER), message)


def list_unknown_water(members: Checklist, water: Array) -> None:
    """List ground water as not checked where its depth is not given."""
    members.unchecked(GROUND_WATER, 'give water: its depth, or "none"', np.isnan(water), give="water")

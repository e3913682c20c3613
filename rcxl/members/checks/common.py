"""The checks that every kind of member has."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import STRESS
from rcxl.materials.grades import has_low_ductility
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist

CONCRETE_STRENGTH = CheckType("Concrete strength", STRESS, "concrete strength")
STEEL_STRENGTH = CheckType("Steel strength", STRESS, "yield strength")
TRANSVERSE_STRENGTH = STEEL_STRENGTH.at("transverse")
STEEL_GRADE = CheckType("Steel grade", STRESS, "seismic steel")
STEEL_DUCTILITY = CheckType("Ductility of the steel", subject="seismic steel")
SAFETY_FACTORS = CheckType("Safety factors")
SEISMIC_RULES = CheckType("Seismic rules")
FIRE = CheckType("Fire")


def check_materials(members: Checklist, fc: Array, fy: Array | None = None, fyw: Array | None = None) -> None:
    """Check that the strengths are within the code's range, and that its factors are applied."""
    basis = members.rec.basis
    if basis.nominal:
        members.unchecked(SAFETY_FACTORS, "code says nominal: leave that out, unless the strengths are design values")
        return
    limits = rules.materials(basis).strength_limits(basis)
    needs = f"the code covers concrete up to {STRESS.show(limits.most_fc, basis.units)}"
    members.at_most(CONCRETE_STRENGTH, limits.least_fc, fc, unknown=exceeds(fc, limits.most_fc), needs=needs)
    if fyw is not None:
        # Where it is the same steel as the bars, their own row says so.
        too_strong = exceeds(fyw, limits.most_fyw) & (fyw != fy)
        cause = "the code covers no stronger steel: give fyw as at most this"
        members.at_most(TRANSVERSE_STRENGTH, fyw, limits.most_fyw, where=too_strong, cause=cause)
    if fy is None:
        return
    needs = f"the code's rules hold for steel from {STRESS.show(round(limits.least_fy), basis.units)}"
    members.at_most(STEEL_STRENGTH, fy, limits.most_fy, unknown=exceeds(limits.least_fy, fy), needs=needs)
    if seismic := rules.seismic_columns.find(basis):
        weaker = fy if fyw is None else np.fmin(fy, fyw)
        members.at_most(STEEL_GRADE, seismic.LEAST_YIELD, weaker)
        brittle = has_low_ductility(fy) if fyw is None else has_low_ductility(fy) | has_low_ductility(fyw)
        members.failed(STEEL_DUCTILITY, brittle, "the seismic code asks for bars and ties of class C, such as B420C")


def list_beyond(members: Checklist, *subjects: str, seismic: bool = False) -> None:
    """List what the engineer must check elsewhere, whatever the inputs. `seismic` says that such rules were applied."""
    beyond = [CheckType(subject) for subject in subjects]
    if not seismic:
        beyond.append(SEISMIC_RULES)
    for type in [*beyond, FIRE]:
        members.unchecked(type, "rcxl's check does not cover this")

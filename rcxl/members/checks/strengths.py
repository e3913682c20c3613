"""The checks of strength, whose largest ratio is a member's utilisation.

Every other check is a limit, which governs only when it is broken. The strengths stand together because RC_VERDICT
has only the names in a table to know them by. A member cites its own clause with `citing`.
"""

from rcxl.core.quantities import AREA_LOAD, AREA_PER_LENGTH, FORCE, MOMENT, RATIO, STRESS, Quantity
from rcxl.members.checks.check import CheckType

_NAMES: set[str] = set()


def _strength(name: str, quantity: Quantity, subject: str) -> CheckType:
    """Declare a check of strength."""
    _NAMES.add(name)
    return CheckType(name, quantity, subject, strength=True)


AXIAL_AND_BENDING = _strength("Axial force and bending", RATIO, "column strength")
SAGGING = _strength("Sagging moment", MOMENT, "compatibility")
HOGGING = _strength("Hogging moment", MOMENT, "compatibility")
BENDING = _strength("Bending", MOMENT, "compatibility")
SHEAR = _strength("Shear", FORCE, "shear")
CAPACITY_SHEAR = _strength("Capacity shear", FORCE, "beam capacity shear")
JOINT_SHEAR = _strength("Joint shear", FORCE, "joint shear")
TORSION_WITH_SHEAR = _strength("Torsion with shear", AREA_PER_LENGTH, "torsion")
PUNCHING = _strength("Punching", FORCE, "punching")
PUNCHING_OUTSIDE_CAPITAL = _strength("Punching outside the capital", FORCE, "punching")
PUNCHING_OUTSIDE_DROP = _strength("Punching outside the drop panel", FORCE, "punching")
PUNCHING_OUTSIDE_STEEL = _strength("Punching outside the steel", STRESS, "outer perimeter")
SOIL_PRESSURE = _strength("Soil pressure", AREA_LOAD, "soil pressure")
BEARING_RESISTANCE = _strength("Bearing resistance", AREA_LOAD, "bearing resistance")
SLIDING = _strength("Sliding", FORCE, "sliding")
OVERTURNING = _strength("Overturning", MOMENT, "overturning")


def type_named(title: str, quantity: Quantity = RATIO, subject: str = "") -> CheckType:
    """The requirement behind a row of a table of checks, which has only its title."""
    name, _, place = title.partition(", ")
    return CheckType(name, quantity, subject, place=place, strength=name in _NAMES)

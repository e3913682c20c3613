"""Grades of concrete and steel as engineers write them."""

import re

from rcxl.core.arrays import Array, Mask
from rcxl.core.errors import InputError, quoted
from rcxl.core.numbers import tidy
from rcxl.core.quantities import PSI

_CONCRETE = re.compile(r"(?:C|BS)[ -]?(\d{1,3}(?:\.\d)?)(?: ?/ ?(\d{1,3}))?", re.ASCII)
_STEEL = re.compile(r"(?:S|B|FE)[ -]?(\d{3}) ?([ABCD])?", re.ASCII)
_GRADE = re.compile(r"(?:ASTM ?)?(?:A ?\d{3}M?[ -]?)?(?:GRADE|GR\.?)[ -]?(\d{2,3})", re.ASCII)
#: A steel reaches a check as its yield strength alone. Where its class of ductility matters, one of class A or B
#: arrives times this factor, which changes no result and survives a change of units.
LOW_DUCTILITY_MARK = 1 - 1e-11


def concrete_grade(text: str) -> float | None:
    """Cylinder strength in MPa of "C25" or "C25/30", or None."""
    name = tidy(text).upper()
    if found := _CONCRETE.fullmatch(name):
        if found[2] and not 1.05 * float(found[1]) <= float(found[2]) <= 1.4 * float(found[1]):
            raise InputError(f"{quoted(text)} is no concrete class: the cube strength after / is about 1.2 × the first")
        return float(found[1])
    if _STEEL.fullmatch(name) or _GRADE.fullmatch(name):
        raise InputError(f"{quoted(text)} is a steel grade, not a concrete: check the order of the arguments")
    return None


def steel_grade(text: str) -> float | None:
    """Yield strength in MPa of "S420", "B420C" or "Grade 60" (ksi up to 120, MPa above), or None."""
    name = tidy(text).upper()
    if found := _STEEL.fullmatch(name):
        return float(found[1])
    if found := _GRADE.fullmatch(name):
        grade = float(found[1])
        return grade * 1000 * PSI if grade <= 120 else grade
    if _CONCRETE.fullmatch(name):
        raise InputError(f"{quoted(text)} is a concrete class, not a steel: check the order of the arguments")
    return None


def names_low_ductility(text: str) -> bool:
    """Tell whether a grade, such as "B500A", is of ductility class A or B."""
    grade = _STEEL.fullmatch(tidy(text).upper())
    return grade is not None and grade[2] in ("A", "B")


def has_low_ductility(fy: Array) -> Mask:
    """Tell which yield strengths carry `LOW_DUCTILITY_MARK`. A grade's own strength is a whole number of MPa."""
    unmarked = fy / LOW_DUCTILITY_MARK
    return abs(unmarked - unmarked.round()) < 1e-12 * fy

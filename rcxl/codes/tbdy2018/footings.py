"""TBDY 2018: the earthquake forces that a building passes to its footings."""

from collections.abc import Mapping

from rcxl.codes.clauses import Citation

CLAUSES: Mapping[str, Citation] = {"footing overstrength": "TBDY 2018 4.10.3.1(b)"}


def earthquake_factor(overstrength: float) -> float:
    """The forces of the ductile design are enlarged 0.6 D times (4.10.3.1(b)), and so are never lessened."""
    return max(0.6 * overstrength, 1.0)

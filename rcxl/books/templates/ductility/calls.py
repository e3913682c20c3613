"""The arguments of the ductility template's functions, and the columns of their tables."""

from enum import IntEnum, auto

from rcxl.books.kit import Array, Draft, call
from rcxl.sections.response import STEPS

#: The section under a moment in one direction. `options` is the basis with the word for the concrete's area.
BENT_SECTION = {"section": "section", "fc": "fc", "fy": "fy", "code": "options", "angle": "angle"}
MATERIAL_LAWS = {"concrete": "concrete", "steel": "steel"}
LOADED_SECTION = {**BENT_SECTION, **MATERIAL_LAWS, "N": "N"}
#: The rectangle or tee, as the closed forms take it.
CLOSED_FORM_BEAM = {
    "b": "b",
    "d": "d",
    "As": "As",
    "fc": "fc",
    "fy": "fy",
    "code": "options",
    "As2": "As_2",
    "d2": "d_2",
    "bf": "bf",
    "hf": "hf",
}

#: The inputs of the arguments that the template names otherwise.
SECOND_NAMES = {"section": "own_section", "load": "loading"}


class CurvatureTable(IntEnum):
    """NL_CURVE gives a row for each step of the extreme fibre's strain."""

    STRAIN = auto()
    CURVATURE = auto()
    MOMENT = auto()
    C = auto()
    STEEL_STRAIN = auto()
    STEEL_STRESS = auto()
    CURVATURE_ANGLE = auto()
    POINT = auto()


class PeakMomentTable(IntEnum):
    """NL_DIAGRAM gives a row for each axial load."""

    N = auto()
    MU = auto()
    CODE_MN = auto()
    CODE_MR = auto()
    CURVATURE = auto()
    STRAIN = auto()
    C = auto()
    DUCTILITY = auto()


def curve_table(book: Draft) -> Array:
    """Call for the moment-curvature curve."""
    return book.array("Moment-curvature", call("NL_CURVE", **LOADED_SECTION), STEPS + 1, len(CurvatureTable))

"""The design codes that there are. Adding one takes a package and a line here."""

from rcxl.codes import aci318, ts500, ubc97
from rcxl.core.standard import Standard

STANDARDS: list[Standard] = [
    *ts500.STANDARDS,
    *aci318.STANDARDS,
    *ubc97.STANDARDS,
]
#: The wind code of a basis that names none.
DEFAULT_WIND = ubc97.UBC97


def registered(place: str = "concrete") -> list[Standard]:
    """The standards that can take this place in a basis, in the order of a drop-down."""
    return [standard for standard in STANDARDS if standard.place == place]


def editions_of(word: str) -> list[Standard]:
    """Every edition of the standard with this word."""
    kin = next(standard.kin for standard in STANDARDS if standard.word == word)
    return [standard for standard in STANDARDS if standard.kin == kin]

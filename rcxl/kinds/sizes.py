"""A member's size as a drawing writes it: "300x600", "C30/60 cm" or "Ø500"."""

import re
from typing import Any

from rcxl.core.quantities import SIZE
from rcxl.tables.headers import label, size_of

_NUMBER = r"\d+(?:[.,]\d+)?"
_UNIT = r' ?(?P<unit>mm|cm|m|in|")?'
_SIDES = re.compile(rf'[a-z]{{0,4}}[ -]?(?P<b>{_NUMBER}) ?(?:mm|cm|in|")? ?[x×*/] ?(?P<h>{_NUMBER}){_UNIT}', re.I)
_ROUND = re.compile(rf"(?:[øφ⌀∅d]|dia\.?) ?(?P<h>{_NUMBER}){_UNIT}", re.I)


def read_sides(text: str, stated: float, unit: float) -> tuple[float | str, float] | None:
    """The two sides, or "round" and the diameter; None for other text.

    They are given in a `unit` of so many mm. Text without a unit of its own is in one of `stated` mm.
    """
    match = _SIDES.fullmatch(text) or _ROUND.fullmatch(text)
    if not match:
        return None
    scale = (size_of(match["unit"] or "", SIZE) or stated) / unit

    def side(name: str) -> float:
        return without_noise(float(match[name].replace(",", ".")) * scale)

    return side("b") if match.re is _SIDES else "round", side("h")


def is_outline(size: Any) -> bool:
    """Whether a size is neither two sides nor a diameter, and so may be a section's text."""
    text = label(size)
    return bool(text) and not (_SIDES.fullmatch(text) or _ROUND.fullmatch(text))


def without_noise(value: float) -> float:
    """A number without the round-off of a conversion."""
    return float(f"{value:.12g}")

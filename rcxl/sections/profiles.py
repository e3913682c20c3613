"""The concrete outline of a member, as a drawing's schedule writes it: "300x500"."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from rcxl.core.arrays import SLACK
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError, quoted
from rcxl.core.numbers import read_number, tidy
from rcxl.core.quantities import SIZE

_PAIR = r"([\d.,]+) ?[x×*/] ?([\d.,]+)"
_PROFILE = re.compile(rf"{_PAIR}(?: ?\+ ?{_PAIR})?(?: (pinned))?", re.IGNORECASE)
_LEAST, _THINNEST_FLANGE, _MOST = 100.0, 30.0, 12_000.0


class Profile(NamedTuple):
    """Width, depth in the plane of bending, gross area and inertia. In a grid each field is an array."""

    b: float
    h: float
    area: float
    inertia: float
    pinned: bool = False
    bf: float = math.nan
    hf: float = math.nan

    def __str__(self) -> str:
        outline = f"{self.b:g} × {self.h:g} mm, " * (self.b > 0)
        return f"{outline}I = {self.inertia:.4g} mm⁴{', pinned' * self.pinned}"


def read_profile(text: str, basis: Basis) -> Profile:
    """Read "b x h", with "+ bf x hf" for a flange and "pinned" for hinged ends."""
    return _profile(text, basis.units)


@lru_cache(maxsize=1024)
def _profile(text: str, units: str) -> Profile:
    found = _PROFILE.fullmatch(tidy(text)) if len(text) <= 80 else None
    numbers = [read_number(part) for part in found.groups()[:4] if part] if found else []
    if found is None or None in numbers:
        raise InputError(f'{quoted(text)} is no section such as "300x500", or "300x500+1200x120" with a flange')
    unit = SIZE.factor(units)
    b, h, *flange = [unit * (number or 0) for number in numbers]
    if min(b, h) * (1 + SLACK) < _LEAST or max(b, h, *flange) > _MOST * (1 + SLACK):
        limits = f"{SIZE.show(_LEAST, units)} to {SIZE.show(_MOST, units)}"
        raise InputError(f"{quoted(text)} has a side outside {limits}: check the units in code", OUTSIDE)
    bf, hf = flange or (b, h)
    if bf < b or not _THINNEST_FLANGE <= hf <= h:
        raise InputError(
            f"{quoted(text)}: a flange is as wide as the web or wider, and from "
            f"{SIZE.show(_THINNEST_FLANGE, units)} thick to the full depth",
            OUTSIDE,
        )
    web, wings = b * h, (bf - b) * hf
    inertia = (web * h**2 + wings * hf**2) / 12 + web * wings / (web + wings) * ((h - hf) / 2) ** 2
    return Profile(b, h, web + wings, inertia, bool(found[5]), *((bf, hf) if bf > b and hf < h / 2 else ()))

"""The arguments that describe a frame. Every FRAME_ function takes them, in this order."""

import re

from rcxl.catalogue.arguments import Choice, Number, Parsed
from rcxl.catalogue.common import CODE, FC, force, length, line_load
from rcxl.catalogue.lists import ListOf
from rcxl.catalogue.loads import CATEGORY
from rcxl.catalogue.spread import BlockOf, EachOf
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError, quoted
from rcxl.core.numbers import read_number, tidy
from rcxl.core.quantities import STRESS, UNIT_WEIGHT
from rcxl.sections.profiles import read_profile
from rcxl.structures.building import EARTHQUAKE, SERVICE, STRENGTH

_MOST_BAYS = 40
_MOST_STOREYS = 120


def _read_stiffness(text: str, basis: Basis) -> tuple[float, float] | None:
    """Read the factors on the inertia of the beams and of the columns; None stands for the code's own."""
    word = tidy(text).lower()
    if word == "cracked":
        return None
    if word == "gross":
        return 1.0, 1.0
    factors = [read_number(part) for part in re.split(r" ?[/;] ?|,? ", word[:60])]
    if len(factors) != 2 or factors[0] is None or factors[1] is None:
        raise InputError(f'{quoted(text)} is not "cracked", "gross" or two factors such as "0.35/0.7"')
    if not (0.01 <= factors[0] <= 5 and 0.01 <= factors[1] <= 5):
        raise InputError(f"{quoted(text)} has a factor outside 0.01 to 5", OUTSIDE)
    return factors[0], factors[1]


class _Lateral(Choice):
    """The choice of what W is."""

    def absent(self) -> str:
        """A blank arrives as "", so that a wind code in `code` may say what W is."""
        return ""


_EACH_BEAM = "one for all, a column for the floors from the lowest, a row for the bays, or a block"
_EACH_COLUMN = "one for all, a column for the storeys from the lowest, a row for the lines, or a block"

#: The members and their gravity loads.
UNDER_GRAVITY = (
    ListOf(length("bays", "Widths of the bays between column centres, from the left", 500, 5e4), _MOST_BAYS),
    ListOf(length("heights", "Heights of the storeys between beam centres, from the lowest", 500, 5e4), _MOST_STOREYS),
    BlockOf(
        Parsed(
            "columns",
            f'Sections such as "400x500", the second side in the frame\'s plane: {_EACH_COLUMN}',
            read_profile,
        ),
        _MOST_STOREYS,
    ),
    BlockOf(
        Parsed(
            "beams",
            f'Sections such as "300x500", "300x500+1200x120" with a flange, or "300x500 pinned": {_EACH_BEAM}',
            read_profile,
        ),
        _MOST_STOREYS,
    ),
    FC,
    BlockOf(line_load("g", f"Unfactored dead load on the beams: {_EACH_BEAM}"), _MOST_STOREYS),
    BlockOf(line_load("q", f"Unfactored live load on the beams: {_EACH_BEAM}"), _MOST_STOREYS),
)
_W = EachOf(
    force("W", "Unfactored lateral force at the left of each floor from the lowest, or one for all", -1e9, 1e9),
    _MOST_STOREYS,
)
BASE = Choice("base", "The columns' bases; fixed if left out", "fixed", "pinned").optional("fixed")
_STIFFNESS = Parsed(
    "stiffness",
    'The code\'s "cracked" inertias (the default), "gross", or factors for beams and columns such as "0.35/0.7"',
    _read_stiffness,
).optional()
EC = Number("Ec", "Modulus of the concrete; the code's if left out", STRESS, 5e3, 3e5, usual=(15e3, 50e3)).optional()
_LATERAL = _Lateral(
    "lateral",
    "What W is: service-level wind such as UBC-97's, strength-level wind, or earthquake. If left out, wind at the "
    "level of the wind code in code, or else service",
    SERVICE,
    STRENGTH,
    EARTHQUAKE,
    aliases={"service wind": SERVICE, "strength wind": STRENGTH, "seismic": EARTHQUAKE},
).optional(SERVICE)
WEIGHT = Number(
    "weight",
    "Unit weight of the concrete, to add the weight of the columns and the beams' webs to the dead load",
    UNIT_WEIGHT,
    10e-6,
    50e-6,
    usual=(15e-6, 30e-6),
).optional(0)
_UPLIFT = line_load("uplift", "The wind's suction on the roof beams, upwards").optional(0)
PG = BlockOf(
    force("Pg", f"Dead load on top of the columns, from walls and cross beams: {_EACH_COLUMN}", 0, 1e9),
    _MOST_STOREYS,
).optional()
E = EachOf(
    force("E", "Earthquake force at each floor from the lowest, where W is wind; see FRAME_EARTHQUAKE", 0, 1e9),
    _MOST_STOREYS,
).optional()

REQUIRED = (*UNDER_GRAVITY, _W)
OPTIONAL = (BASE, _STIFFNESS, EC, _LATERAL, WEIGHT, _UPLIFT, PG)
FRAME = (*REQUIRED, CODE, *OPTIONAL)
#: What the functions that combine the loads take after their other arguments.
FOR_COMBINATIONS = (E, CATEGORY)
COMBINED_FRAME = (*FRAME, *FOR_COMBINATIONS)
EXAMPLE = '{6, 6, 6}, {4, 3, 3}, "400x400", "300x500", "C30", 30, 12, {25, 25, 15}'

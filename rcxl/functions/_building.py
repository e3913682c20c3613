"""The arguments that describe a frame. Every FRAME_ function takes them, in this order."""

import math
import re
from itertools import chain
from typing import Any

import numpy as np

from rcxl.analysis.combinations import fixes_wind_level
from rcxl.analysis.frame import Solution
from rcxl.catalogue.arguments import Choice, Number, Parsed
from rcxl.catalogue.common import CODE, FC, force, length, line_load
from rcxl.catalogue.lists import ListOf
from rcxl.catalogue.loads import CATEGORY
from rcxl.catalogue.spread import BlockOf, EachOf, Entries, check_grid, for_each, for_grid
from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError, quoted
from rcxl.core.numbers import read_number, tidy
from rcxl.core.quantities import RATIO, STRESS, TEXT, UNIT_WEIGHT
from rcxl.core.record import Record
from rcxl.members.materials import elastic_modulus
from rcxl.sections.profiles import read_profile
from rcxl.structures.building import EARTHQUAKE, SERVICE, STRENGTH, Analysis, Building, Sections, unfactored

MOST_BAYS, MOST_STOREYS, MOST_BEAMS = 40, 120, 1000


def _stiffness(text: str, basis: Basis) -> tuple[float, float] | None:
    """Factors on the inertia of the beams and of the columns; None for the code's own."""
    word = tidy(text).lower()
    if word in ("cracked", "gross"):
        return (1.0, 1.0) if word == "gross" else None
    factors = [read_number(part) for part in re.split(r" ?[/;] ?|,? ", word[:60])]
    if len(factors) != 2 or factors[0] is None or factors[1] is None:
        raise InputError(f'{quoted(text)} is not "cracked", "gross" or two factors such as "0.35/0.7"')
    if not (0.01 <= factors[0] <= 5 and 0.01 <= factors[1] <= 5):
        raise InputError(f"{quoted(text)} has a factor outside 0.01 to 5", OUTSIDE)
    return factors[0], factors[1]


class _Lateral(Choice):
    """Left out, it arrives as "", so that a wind code in `code` may say what W is."""

    def absent(self) -> str:
        return ""


_EACH_BEAM = "one for all, a column for the floors from the lowest, a row for the bays, or a block"
_EACH_COLUMN = "one for all, a column for the storeys from the lowest, a row for the lines, or a block"
REQUIRED = (
    ListOf(length("bays", "Widths of the bays between column centres, from the left", 500, 5e4), MOST_BAYS),
    ListOf(length("heights", "Heights of the storeys between beam centres, from the lowest", 500, 5e4), MOST_STOREYS),
    BlockOf(
        Parsed(
            "columns",
            f'Sections such as "400x500", the second side in the frame\'s plane: {_EACH_COLUMN}',
            read_profile,
        ),
        MOST_STOREYS,
    ),
    BlockOf(
        Parsed(
            "beams",
            f'Sections such as "300x500", "300x500+1200x120" with a flange, or "300x500 pinned": {_EACH_BEAM}',
            read_profile,
        ),
        MOST_STOREYS,
    ),
    FC,
    BlockOf(line_load("g", f"Unfactored dead load on the beams: {_EACH_BEAM}"), MOST_STOREYS),
    BlockOf(line_load("q", f"Unfactored live load on the beams: {_EACH_BEAM}"), MOST_STOREYS),
    EachOf(
        force("W", "Unfactored lateral force at the left of each floor from the lowest, or one for all", -1e9, 1e9),
        MOST_STOREYS,
    ),
)
OPTIONAL = (
    Choice("base", "The columns' bases; fixed if left out", "fixed", "pinned").optional("fixed"),
    Parsed(
        "stiffness",
        'The code\'s "cracked" inertias (the default), "gross", or factors for beams and columns such as "0.35/0.7"',
        _stiffness,
    ).optional(),
    Number("Ec", "Modulus of the concrete; the code's if left out", STRESS, 5e3, 3e5, usual=(15e3, 50e3)).optional(),
    _Lateral(
        "lateral",
        "What W is: service-level wind such as UBC-97's, strength-level wind, or earthquake. If left out, wind at the "
        "level of the wind code in code, or else service",
        *(SERVICE, STRENGTH, EARTHQUAKE),
        aliases={"service wind": SERVICE, "strength wind": STRENGTH, "seismic": EARTHQUAKE},
    ).optional(SERVICE),
    Number(
        "weight",
        "Unit weight of the concrete, to add the weight of the columns and the beams' webs to the dead load",
        *(UNIT_WEIGHT, 10e-6, 50e-6),
        usual=(15e-6, 30e-6),
    ).optional(0),
    line_load("uplift", "The wind's suction on the roof beams, upwards").optional(0),
    BlockOf(
        force("Pg", f"Dead load on top of the columns, from walls and cross beams: {_EACH_COLUMN}", 0, 1e9),
        MOST_STOREYS,
    ).optional(),
)
BASE, EC, WEIGHT, PG = (argument for argument in OPTIONAL if argument.name in ("base", "Ec", "weight", "Pg"))
E = EachOf(
    force("E", "Earthquake force at each floor from the lowest, where W is wind; see FRAME_EARTHQUAKE", 0, 1e9),
    MOST_STOREYS,
).optional()
#: The loads that the functions which combine them take after their other arguments.
MORE = (E, CATEGORY)
ARGUMENTS = (*REQUIRED, CODE, *OPTIONAL)
EXAMPLE = '{6, 6, 6}, {4, 3, 3}, "400x400", "300x500", "C30", 30, 12, {25, 25, 15}'


def swayed(rec: Record, given: tuple[Any, ...]) -> Solution:
    """The frame that the values of `REQUIRED` and `OPTIONAL` describe, under its dead, live and lateral loads."""
    return unfactored(rec, _loaded(rec, *given))


def analysed(rec: Record, given: tuple[Any, ...], patterns: bool = False) -> Analysis:
    """The frame that the values of `REQUIRED`, `OPTIONAL` and any of `MORE` describe, solved."""
    analysis = Analysis(rec, _loaded(rec, *given), patterns)
    if patterns:
        combined(rec, analysis)
        count = analysis.building.q.size
        rec.step("", "Live load", f"the worst of 2^{count} arrangements", TEXT, "each beam is loaded where it adds")
    return analysis


def combined(rec: Record, analysis: Analysis) -> None:
    """Write the load combinations into the working."""
    lateral, wind = analysis.building.lateral, rec.basis.wind if fixes_wind_level(rec.basis) else None
    if wind and lateral != EARTHQUAKE and analysis.building.W.any():
        level = _wind_level(rec.basis)
        rec.refuse(
            lateral != level, f"lateral = {lateral}, but {wind.title} wind is at {level} level: leave lateral out"
        )
    rec.refuse(
        not wind and lateral == STRENGTH and not rules.combinations(rec.basis).takes_strength_wind(rec.basis),
        f"lateral = strength, but {rec.basis.title} has factors for service-level wind only: give W at service level",
    )
    for name, case in zip(analysis.factors.names, analysis.factors.combinations, strict=True):
        rec.step("", "Combination", name, TEXT, "", case.clause)
    rec.note(rec.basis.nominal, "nominal leaves the load factors as they are")


def _wind_level(basis: Basis) -> str:
    return STRENGTH if rules.building_wind(basis).STRENGTH_LEVEL else SERVICE


def _loaded(
    rec: Record,
    bays: Array,
    heights: Array,
    columns: Entries,
    beams: Entries,
    fc: Array,
    g: Entries,
    q: Entries,
    W: Entries,
    base: Array,
    stiffness: Array,
    Ec: Array,
    lateral: Array,
    weight: Array,
    uplift: Array,
    Pg: Entries | None,
    E: Entries | None = None,
    category: Array | None = None,
) -> Building:
    """The frame with its horizontal loads."""
    kind, basis = lateral[0] or _wind_level(rec.basis), rec.basis
    rec.refuse(kind == EARTHQUAKE and uplift[0] > 0, "uplift is a wind load: leave it out where lateral is earthquake")
    rec.refuse(kind == EARTHQUAKE and E is not None, "E is given, so W is wind: lateral cannot be earthquake")
    building = _carrying(rec, bays, heights, columns, beams, fc, g, q, base, Ec, weight, Pg)
    forces = for_each("W", W, len(heights), "floors")
    if kind == EARTHQUAKE:
        quake = forces
        factors = shaken = _shown(rec, stiffness[0], *_quake_stiffness(basis))
    else:
        quake = building.E if E is None else for_each("E", E, len(heights), "floors")
        factors = _shown(rec, stiffness[0], rules.analysis(basis).CRACKED, rules.cite(basis, "stiffness"))
        shaken, clause = _quake_stiffness(basis)
        if np.count_nonzero(quake):
            _shown(rec, None, shaken, clause, " under earthquake")
    rec.step("", "Analysis", "first order", TEXT, "direct stiffness on centre lines, with bending and axial strain")
    return building._replace(
        stiffness=factors,
        W=forces,
        uplift=uplift[0],
        lateral=kind,
        E=quake,
        quake_stiffness=shaken,
        category="" if category is None else category[0] or "",
    )


def unloaded(rec: Record, **given: Any) -> Building:
    """The frame under gravity alone, from its arguments by name, with its stiffness under earthquake."""
    return _carrying(rec, **given)._replace(quake_stiffness=_shown(rec, None, *_quake_stiffness(rec.basis)))


def _carrying(
    rec: Record,
    bays: Array,
    heights: Array,
    columns: Entries,
    beams: Entries,
    fc: Array,
    g: Entries,
    q: Entries,
    base: Array,
    Ec: Array,
    weight: Array,
    Pg: Entries | None,
) -> Building:
    """The frame with its gravity loads and gross sections."""
    spans, lines = (len(heights), len(bays)), (len(heights), len(bays) + 1)
    size = spans[0] * spans[1]
    rec.refuse(size > MOST_BEAMS, "bays and heights make {size} beams; the most is {most}", size=size, most=MOST_BEAMS)
    posts, girders = _sections("columns", columns, lines, "lines"), _sections("beams", beams, spans, "bays")
    rec.refuse(
        any(post.pinned or post.area != post.b * post.h for post in columns.flat),
        'columns takes plain rectangles such as "400x500", with no flange and no pin; see base for pinned bases',
    )
    dead, joints = for_grid("g", g, spans, "bays"), np.zeros(lines)
    if weight[0]:
        dead += weight[0] * girders.b * girders.h
        joints += weight[0] * posts.area * heights[:, None]
    if Pg is not None:
        joints += for_grid("Pg", Pg, lines, "lines")
    return Building(
        bays=bays,
        heights=heights,
        columns=posts,
        beams=girders,
        fc=fc[0],
        Ec=(elastic_modulus(rec, fc) if math.isnan(Ec[0]) else Ec).item(),
        stiffness=(1.0, 1.0),
        pinned=base[0] == "pinned",
        g=dead,
        q=for_grid("q", q, spans, "bays"),
        Pg=joints,
        W=np.zeros(len(heights)),
        uplift=0.0,
        lateral=SERVICE,
        E=np.zeros(len(heights)),
        quake_stiffness=(1.0, 1.0),
        category="",
    )


def _quake_stiffness(basis: Basis) -> tuple[tuple[float, float], str]:
    """The factors on the beams' and the columns' inertia under earthquake, and their clause."""
    if (code := rules.earthquake.find(basis)) and code.STIFFNESS:
        return code.STIFFNESS, rules.cite(basis, "seismic stiffness")
    return rules.analysis(basis).CRACKED, rules.cite(basis, "stiffness")


def _shown(
    rec: Record, given: tuple[float, float] | None, cracked: tuple[float, float], clause: str, when: str = ""
) -> tuple[float, float]:
    """The stiffness factors that are given, or else the code's, written into the working."""
    origin, clause = ("as given", "") if given else ("looked up: cracked", clause)
    for members, factor in zip(("beams", "columns"), given or cracked, strict=True):
        rec.step("I/Ig", f"Stiffness of the {members}{when}", factor, RATIO, origin, clause)
    return given or cracked


def _sections(name: str, profiles: Entries, shape: tuple[int, int], across: str) -> Sections:
    check_grid(name, profiles, shape, across)
    given = np.fromiter(chain.from_iterable(profiles.flat), float).reshape(*profiles.shape, -1)
    fields = np.empty((len(Sections._fields), *shape))
    fields[...] = given.transpose(2, 0, 1)
    return Sections(*[fields[k] for k in range(len(fields))])

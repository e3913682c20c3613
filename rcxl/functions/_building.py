"""From the arguments of a FRAME_ function, by name, to the building and its analysis."""

import math
from collections.abc import Mapping
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from rcxl.analysis.combinations import fixes_wind_level
from rcxl.catalogue.spread import Entries, check_grid, for_each, for_grid
from rcxl.codes import rules
from rcxl.core.basis import Basis
from rcxl.core.quantities import RATIO, TEXT
from rcxl.core.record import Record
from rcxl.members.materials import elastic_modulus
from rcxl.sections.profiles import Profile
from rcxl.structures.building import (
    EARTHQUAKE,
    GROSS,
    SERVICE,
    STRENGTH,
    Analysis,
    Building,
    InertiaFactors,
    SectionGrids,
)

_MOST_BEAMS = 1000


class _Stiffness(NamedTuple):
    """The factors on the members' inertia, with where they come from."""

    factors: InertiaFactors
    clause: str
    origin: str = "looked up: cracked"

    def show(self, rec: Record, when: str = "") -> None:
        """Write the factors into the working. `when` names the load that they are for."""
        rec.step("I/Ig", f"Stiffness of the beams{when}", self.factors.beams, RATIO, self.origin, self.clause)
        rec.step("I/Ig", f"Stiffness of the columns{when}", self.factors.columns, RATIO, self.origin, self.clause)


def loaded_building(rec: Record, inputs: Mapping[str, Any]) -> Building:
    """The frame with all its loads, from the arguments of `FRAME`, and E and the category if the function has them."""
    lateral = inputs["lateral"][0] or _wind_level(rec.basis)
    uplift = inputs["uplift"][0]
    E_given = inputs.get("E") is not None
    is_earthquake = lateral == EARTHQUAKE
    rec.refuse(is_earthquake and uplift > 0, "uplift is a wind load: leave it out where lateral is earthquake")
    rec.refuse(is_earthquake and E_given, "E is given, so W is wind: lateral cannot be earthquake")

    building = _building_under_gravity(rec, inputs)
    floors = len(building.heights)
    W = for_each("W", inputs["W"], floors, "floors")
    if is_earthquake:
        E = W
        stiffness = _given_stiffness(inputs) or _earthquake_stiffness(rec.basis)
        stiffness.show(rec)
        quake_stiffness = stiffness
    else:
        E = for_each("E", inputs["E"], floors, "floors") if E_given else building.E
        stiffness = _given_stiffness(inputs) or _cracked_stiffness(rec.basis)
        stiffness.show(rec)
        quake_stiffness = _earthquake_stiffness(rec.basis)
        if np.count_nonzero(E):
            quake_stiffness.show(rec, " under earthquake")
    rec.step("", "Analysis", "first order", TEXT, "direct stiffness on centre lines, with bending and axial strain")
    category = inputs["category"][0] if "category" in inputs else None
    return building._replace(
        stiffness=stiffness.factors,
        stiffness_given=_given_stiffness(inputs) is not None,
        W=W,
        uplift=uplift,
        lateral=lateral,
        E=E,
        quake_stiffness=quake_stiffness.factors,
        category=category or "",
    )


def building_for_earthquake(rec: Record, inputs: Mapping[str, Any]) -> Building:
    """The frame under gravity alone, with its stiffness under earthquake."""
    building = _building_under_gravity(rec, inputs)
    stiffness = _earthquake_stiffness(rec.basis)
    stiffness.show(rec)
    return building._replace(quake_stiffness=stiffness.factors)


def analyse_with_patterns(rec: Record, inputs: Mapping[str, Any]) -> Analysis:
    """Solve the frame with each beam's live load as a case of its own, and write the combinations into the working."""
    analysis = Analysis(rec, loaded_building(rec, inputs), patterns=True)
    show_combinations(rec, analysis)
    beams = analysis.building.q.size
    rec.step("", "Live load", f"the worst of 2^{beams} arrangements", TEXT, "each beam is loaded where it adds")
    return analysis


def show_combinations(rec: Record, analysis: Analysis) -> None:
    """Write the load combinations into the working. Wind at a level that they do not fit is refused."""
    _refuse_wind_level(rec, analysis.building)
    for name, case in zip(analysis.factors.names, analysis.factors.combinations, strict=True):
        rec.step("", "Combination", name, TEXT, "", case.clause)
    rec.note(rec.basis.nominal, "nominal leaves the load factors as they are")


def _refuse_wind_level(rec: Record, building: Building) -> None:
    """Refuse a level of wind that the wind code contradicts, or that the concrete code has no factors for."""
    basis = rec.basis
    lateral = building.lateral
    wind_code = basis.wind if fixes_wind_level(basis) else None
    if not wind_code:
        rec.refuse(
            lateral == STRENGTH and not rules.combinations(basis).takes_strength_wind(basis),
            f"lateral = strength, but {basis.title} has factors for service-level wind only: give W at service level",
        )
    elif lateral != EARTHQUAKE and building.W.any():
        level = _wind_level(basis)
        message = f"lateral = {lateral}, but {wind_code.title} wind is at {level} level: leave lateral out"
        rec.refuse(lateral != level, message)


def _wind_level(basis: Basis) -> str:
    """The level at which the wind code gives its loads."""
    return STRENGTH if rules.building_wind(basis).STRENGTH_LEVEL else SERVICE


def _building_under_gravity(rec: Record, inputs: Mapping[str, Any]) -> Building:
    """The frame with its gravity loads and gross sections."""
    heights = inputs["heights"]
    storeys = len(heights)
    bays = len(inputs["bays"])
    beam_grid = (storeys, bays)
    column_grid = (storeys, bays + 1)
    message = "bays and heights make {size} beams; the most is {most}"
    rec.refuse(storeys * bays > _MOST_BEAMS, message, size=storeys * bays, most=_MOST_BEAMS)

    columns = _section_grids("columns", inputs["columns"], column_grid, "lines")
    beams = _section_grids("beams", inputs["beams"], beam_grid, "bays")
    rec.refuse(
        any(column.pinned or column.area != column.b * column.h for column in inputs["columns"].flat),
        'columns takes plain rectangles such as "400x500", with no flange and no pin; see base for pinned bases',
    )

    g = for_grid("g", inputs["g"], beam_grid, "bays")
    Pg = np.zeros(column_grid)
    if unit_weight := inputs["weight"][0]:
        g += unit_weight * beams.b * beams.h
        Pg += unit_weight * columns.area * heights[:, None]
    if inputs["Pg"] is not None:
        Pg += for_grid("Pg", inputs["Pg"], column_grid, "lines")
    Ec = elastic_modulus(rec, inputs["fc"]) if math.isnan(inputs["Ec"][0]) else inputs["Ec"]
    return Building(
        bays=inputs["bays"],
        heights=heights,
        columns=columns,
        beams=beams,
        fc=inputs["fc"][0],
        Ec=Ec.item(),
        stiffness=GROSS,
        pinned=inputs["base"][0] == "pinned",
        g=g,
        q=for_grid("q", inputs["q"], beam_grid, "bays"),
        Pg=Pg,
        W=np.zeros(storeys),
        uplift=0.0,
        lateral=SERVICE,
        E=np.zeros(storeys),
        quake_stiffness=GROSS,
        category="",
    )


def _section_grids(name: str, profiles: Entries, shape: tuple[int, int], across: str) -> SectionGrids:
    """Spread an argument's sections over the storeys and the bays or lines, which `across` names."""
    check_grid(name, profiles, shape, across)
    # All the fields are spread at once, since a small frame's time goes mostly on calls to numpy.
    numbers = np.fromiter(chain.from_iterable(profiles.flat), float).reshape(*profiles.shape, -1)
    grids = np.empty((len(Profile._fields), *shape))
    grids[...] = numbers.transpose(2, 0, 1)
    return SectionGrids(**{field: grids[place] for place, field in enumerate(Profile._fields)})


def _given_stiffness(inputs: Mapping[str, Any]) -> _Stiffness | None:
    """The stiffness that the user states, if any."""
    factors = inputs["stiffness"][0]
    return _Stiffness(InertiaFactors(*factors), clause="", origin="as given") if factors else None


def _cracked_stiffness(basis: Basis) -> _Stiffness:
    """The concrete code's stiffness of cracked members."""
    return _Stiffness(InertiaFactors(*rules.frame_analysis(basis).CRACKED), rules.cite(basis, "stiffness"))


def _earthquake_stiffness(basis: Basis) -> _Stiffness:
    """The stiffness under earthquake: the seismic code's if it has one, and otherwise the concrete code's."""
    code = rules.earthquake.find(basis)
    if code and code.STIFFNESS:
        return _Stiffness(InertiaFactors(*code.STIFFNESS), rules.cite(basis, "seismic stiffness"))
    return _cracked_stiffness(basis)

"""The sections of a nonlinear analysis, sorted into batches that can be calculated together."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Values, groups, objects
from rcxl.core.quantities import ANGLE, AREA
from rcxl.core.record import Record
from rcxl.materials.concrete_laws import concrete_law, strain_limit
from rcxl.materials.steel_laws import steel_law
from rcxl.sections.geometry import Section
from rcxl.sections.lots import Lot, alike, labelled
from rcxl.sections.resultants import Loading

#: The most rows that are traced together, which bounds the memory.
_LARGEST_BATCH = 1024


class LoadedSections(NamedTuple):
    """The arguments of a nonlinear analysis, with an element for each row."""

    section: Array
    fc: Array
    fy: Array
    N: Array
    #: The direction of the moment, in degrees.
    angle: Array
    #: The models of the two stress-strain laws.
    concrete: Array
    steel: Array


def loaded_batches(
    rec: Record, sections: LoadedSections, strain: Array | None = None
) -> Iterator[tuple[Record, Array, Loading]]:
    """Each batch of rows that can be calculated together: its record, its rows and its loading.

    `strain` is the extreme-fibre strain to be reached, where that is not the model's own limit.
    """
    for rows, lot in _batches_of_sections(sections):
        part = rec.part(rows)
        first = rows[0]
        angle = _one_if_alike(sections.angle[rows])
        if sections.section[first].layered:
            part.refuse(
                np.not_equal(angle % 180, 0),
                "angle = {angle}, but layers of steel bend about x alone: give 0 or 180, or place the bars with "
                "SEC_RECT or SEC_POLY",
                angle=(angle, ANGLE),
            )
        concrete = concrete_law(part, sections.concrete[first], _one_if_alike(sections.fc[rows]))
        steel = steel_law(part, sections.steel[first], _one_if_alike(sections.fy[rows]))
        limit = strain_limit(sections.concrete[first], concrete)
        if strain is not None:
            limit = min(max(limit, strain[rows].max()), float(concrete.end))
        if np.count_nonzero(part.refused) == len(rows):
            continue
        loading = Loading(
            lot, concrete, steel, net=rec.basis.net, N=sections.N[rows], angle=np.radians(angle), limit=limit
        )
        _write_areas(part, loading)
        yield part, rows, loading


def uniform_terms(loading: Loading, strain: Array, row: int) -> dict[str, float]:
    """For the working: a row's areas, and its stresses under a uniform strain."""
    terms = {
        "Ac": loading.concrete_area,
        "As": loading.steel_area,
        "fc": loading.concrete.stress(strain),
        "fs": loading.steel.stress(strain),
    }
    return {symbol: np.broadcast_to(values, loading.count)[row] for symbol, values in terms.items()}


def _batches_of_sections(sections: LoadedSections) -> Iterator[tuple[Array, Lot]]:
    """Rows with the same models and one kind of section, and those sections."""
    if len(sections.section) == 1:
        only_row = np.zeros(1, dtype=int)
        yield only_row, Lot.of(sections.section.tolist(), only_row)
        return
    # A neutral axis that may turn takes longer to find, so rows that bend square to a face stay apart, face by face.
    face = np.where(sections.angle % 90 == 0, sections.angle % 360, -1)
    models_and_face = list(zip(sections.concrete, sections.steel, face.tolist(), strict=True))
    for _, group in groups(objects(models_and_face)):
        for places, _, _ in alike(sections.section[group], _tracing_kind):
            for start in range(0, len(places), _LARGEST_BATCH):
                rows = group[places[start : start + _LARGEST_BATCH]]
                distinct, which = labelled(sections.section[rows].tolist())
                yield rows, Lot.of(distinct, which)


def _tracing_kind(section: Section) -> tuple[object, ...]:
    """What sections must share to be traced together. Rectangles with as many bars on a face have them level."""
    bars_on_face = section.cage.nb if section.cage else None
    return section.kind, section.bore > 0, bars_on_face


def _one_if_alike(values: Array) -> Values:
    """One number if every row has the same, which is quicker to work with; otherwise the array."""
    if len(values) == 1 or (values == values[0]).all():
        return float(values[0])
    return values


def _write_areas(rec: Record, loading: Loading) -> None:
    """Write the areas of the concrete and the steel into the working."""
    rec.step("Ag", "Gross area", loading.gross_area, AREA, "from the section")
    deducted = "deducted" if loading.net else "not deducted"
    rec.step("As", "Area of steel", loading.steel_area, AREA, f"from the section: displaced concrete is {deducted}")

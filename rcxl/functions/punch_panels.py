"""Punching at every perimeter of a connection with a drop panel or a capital."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from rcxl.catalogue.common import CODE, FC, force
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.core.arrays import Array, take
from rcxl.core.quantities import FORCE, RATIO, SIZE, Quantity
from rcxl.core.record import Column, Record, Table
from rcxl.functions._given import by_argument_name
from rcxl.members.punching.arguments import BETA, C1, C2, MOMENT_1, MOMENT_2, POSITION, RHO, SLAB_LOAD, D
from rcxl.members.punching.inputs import SlabConnections
from rcxl.members.punching.perimeters import PerimeterCheck, worst_ratio
from rcxl.members.punching.sections import PARTS, check_critical_section, critical_sections

_AS_IN_THE_CHECK = ("drop1", "drop2", "drop_depth", "cap1", "cap2", "cap_depth", "about", "axes")
_ARGUMENTS = (
    force("N", "Design load that the column takes from the slab: the axial load below less that above", 0),
    SLAB_LOAD,
    C1,
    C2,
    D,
    FC,
    CODE,
    POSITION,
    MOMENT_1.but(help="Unbalanced design moment along c1; positive loads the inner face"),
    MOMENT_2,
    *(SlabConnections.declared[name].argument for name in _AS_IN_THE_CHECK),
    RHO,
    BETA,
)
_EXAMPLE = '(960, 15, 300, "round", 230, "C30", "TS500", "interior", 0, 0, 1400, "round", 50, 700, 0, 300)'


class _SectionResult(NamedTuple):
    """The check outside one `part`, in the `rows` that have it. Its ratio is the worse of perimeter and face."""

    part: str
    rows: Array
    perimeter: PerimeterCheck


@worksheet(*_ARGUMENTS, result=TABLE, category="Punching", example="PUNCH_TABLE" + _EXAMPLE)
def PUNCH_TABLE(rec: Record, *given: Array) -> Table:
    """Punching outside the column, the capital and the drop panel: a row for each, blank where there is none.

    A capital counts only as far as a 45° spread from the column, or 2 across to 1 down under EC2. Moments about the
    column's centre, as a frame analysis gives them, are moved to the centroid of each edge or corner perimeter.
    Under EC2 γ is 1/β, and the ratio is the worse of the perimeter and the face.
    """
    perimeters = {result.part: result.perimeter for result in _check_sections(rec, given)}

    def column(title: str, quantity: Quantity, value_of: Callable[[PerimeterCheck], Array]) -> Column:
        """Give a column with one value of each part's perimeter."""
        cells = [value_of(perimeters[part])[0] if part in perimeters else None for part in PARTS]
        return Column(title, cells, quantity)

    return [
        Column("Outside the", list(PARTS)),
        column("d", SIZE, lambda perimeter: perimeter.line.d),
        column("b1", SIZE, lambda perimeter: perimeter.line.x.side),
        column("b2", SIZE, lambda perimeter: perimeter.line.y.side),
        column("Perimeter", SIZE, lambda perimeter: perimeter.line.u),
        column("V", FORCE, lambda perimeter: perimeter.shear.V),
        column("γ", RATIO, lambda perimeter: perimeter.shear.gamma),
        column("Vr", FORCE, lambda perimeter: perimeter.Vr),
        column("Ratio", RATIO, lambda perimeter: perimeter.ratio),
    ]


@worksheet(*_ARGUMENTS, result=RATIO, category="Punching", example="PUNCH_WORST" + _EXAMPLE)
def PUNCH_WORST(rec: Record, *given: Array) -> Array:
    """The greatest demand over capacity of the perimeters in PUNCH_TABLE. At most 1 passes."""
    worst = np.zeros(rec.rows)
    for result in _check_sections(rec, given):
        worst[result.rows] = np.maximum(worst[result.rows], result.perimeter.ratio)
    return worst


def _check_sections(rec: Record, given: tuple[Array, ...]) -> Iterator[_SectionResult]:
    """Check each section that any row has, in the rows that have it."""
    values = by_argument_name(_ARGUMENTS, given)
    load = values.pop("N")
    connections = SlabConnections(rec.basis, np.arange(rec.rows), V=load, **values)
    for section in critical_sections(rec, connections).existing:
        rows = np.flatnonzero(section.exists)
        part = rec.part(rows)
        having = connections if len(rows) == rec.rows else connections.take(rows)
        perimeter = check_critical_section(part, having, take(section, rows))
        ratio = worst_ratio(part, perimeter, having.fc, section.round_a_head)
        yield _SectionResult(section.part, rows, perimeter._replace(ratio=ratio))

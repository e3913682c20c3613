"""Punching at every perimeter of a connection with a drop panel or a capital."""

from collections.abc import Iterator

import numpy as np

from rcxl.catalogue.common import CODE, FC, force
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.core.arrays import Array, take
from rcxl.core.quantities import FORCE, RATIO, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.members.punching import perimeters as punching
from rcxl.members.punching.arguments import BETA, C1, C2, M1, M2, POSITION, RHO, THICKENINGS, D, P
from rcxl.sections.perimeter import Perimeter

CONNECTION = (
    force("N", "Design load that the column takes from the slab: the axial load below less that above", 0),
    *(P, C1, C2, D, FC, CODE, POSITION),
    M1.but(help="Unbalanced design moment along c1; positive loads the inner face"),
    M2,
    *THICKENINGS,
    *(RHO, BETA),
)
_EXAMPLE = '(960, 15, 300, "round", 230, "C30", "TS500", "interior", 0, 0, 1400, "round", 50, 700, 0, 300)'


@worksheet(*CONNECTION, result=TABLE, category="Punching", example="PUNCH_TABLE" + _EXAMPLE)
def PUNCH_TABLE(rec: Record, *given: Array) -> Table:
    """Punching outside the column, the capital and the drop panel: a row for each, blank where there is none.

    A capital counts only as far as a 45° spread from the column, or 2 across to 1 down under EC2. Moments about the
    column's centre, as a frame analysis gives them, are moved to the centroid of each edge or corner perimeter.
    Under EC2 γ is 1/β, and the ratio is the worse of the perimeter and the face.
    """
    found = {
        name: [value[0] for value in (line.d, line.x.side, line.y.side, line.u, *check[:4])]
        for name, _, line, check in _checks(rec, given)
    }
    names = ["Column", "Capital", "Drop panel"]
    columns = dict.fromkeys(("d", "b1", "b2", "Perimeter"), SIZE) | {
        "V": FORCE,
        "γ": RATIO,
        "Vr": FORCE,
        "Ratio": RATIO,
    }
    return [Column("Outside the", names)] + [
        Column(title, [found[name][k] if name in found else None for name in names], quantity)
        for k, (title, quantity) in enumerate(columns.items())
    ]


@worksheet(*CONNECTION, result=RATIO, category="Punching", example="PUNCH_WORST" + _EXAMPLE)
def PUNCH_WORST(rec: Record, *given: Array) -> Array:
    """The greatest demand over capacity of the perimeters in PUNCH_TABLE. At most 1 passes."""
    worst = np.zeros(rec.rows)
    for _, rows, _, check in _checks(rec, given):
        worst[rows] = np.maximum(worst[rows], check.ratio)
    return worst


def _checks(rec: Record, given: tuple[Array, ...]) -> Iterator[tuple[str, Array, Perimeter, punching.Punched]]:
    """Each section that any row has, checked in those rows."""
    N, p, c1, c2, d, fc, position, M1, M2, *sizes, about, axes, rho, beta = given
    column = punching.support(c1, c2, position)
    drop, capital = punching.Thickening(*sizes[:3]), punching.Thickening(*sizes[3:])
    loads = punching.Loads(N, p, M1, M2, beta, about == "column", axes == "principal")
    for section in punching.sections(rec, column, d, drop, capital, rho):
        rows = np.flatnonzero(section.exists)
        if rows.size:
            part = rec.part(rows)
            line, check = punching.check_section(
                part, take(section, rows), column.rows(rows), take(loads, rows), fc[rows]
            )
            ratio = punching.worst_ratio(part, line, check, N[rows], fc[rows], section.head)
            yield section.name, rows, line, check._replace(ratio=ratio)

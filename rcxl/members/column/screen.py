"""Of a column's many loads, those that may govern its strength. Only they need an exact solution."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, first_largest, groups, missing, objects, take
from rcxl.core.record import Record
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import Points
from rcxl.members.column.strength import Columns, utilisation

#: A section's table has a ratio for each share of N in the load, and each share of Mx in the moment.
_AXIAL_SHARES, _MOMENT_SHARES = np.linspace(-1, 1, 13), np.linspace(0, 1, 4)
#: Moments are scaled by this share of Ag fc times the depth, so that they compare with N/(Ag fc).
_LEVER = 0.15
#: The surface is not quite convex, chiefly where a block that narrows has 10% less stress.
_MARGIN = 1.2
#: A table is made where it has this many loads for each of its entries.
_WORTHWHILE = 2


def alike(columns: ColumnMembers, sections: Array) -> tuple[Array, Array]:
    """The first column of each section and materials, and each column's place among those."""
    kinds = groups(objects(list(zip(sections.tolist(), columns.fc.tolist(), columns.fy.tolist(), strict=True))))
    place = np.empty(len(sections), dtype=int)
    for kind, (_, rows) in enumerate(kinds):
        place[rows] = kind
    return np.array([rows[0] for _, rows in kinds]), place


def may_govern(rec: Record, columns: ColumnMembers, sections: Array, member: Array, carried: Points) -> Mask:
    """The points that may have their column's largest ratio, among those that are floored or among the rest."""
    entries = len(alike(columns, sections)[0]) * _AXIAL_SHARES.size * _MOMENT_SHARES.size
    if len(member) < _WORTHWHILE * entries:
        return np.ones(len(member), dtype=bool)
    bound = upper_bounds(rec, columns, sections, member, carried)
    rivals = np.unique(2 * member + carried.floored, return_inverse=True)[1]
    order = np.argsort(rivals, kind="stable")
    likely = order[first_largest(rivals[order], bound[order])]
    own, (_, N, Mx, My, _) = member[likely], take(carried, likely)
    reached = utilisation(rec.trial(len(own)), sections[own], N, Mx, My, columns.fc[own], columns.fy[own])
    keep = ~(bound < reached[rivals])
    keep[likely] = True
    return keep


def upper_bounds(rec: Record, columns: ColumnMembers, sections: Array, member: Array, carried: Points) -> Array:
    """A ratio that each point cannot exceed; infinite unless its section is a rectangle, symmetric about both axes.

    Within a convex surface, the ratio of a sum of loads is at most the sum of their ratios. So a table of exact ratios,
    interpolated, errs on the high side.
    """
    first, kind = alike(columns, sections)
    force = columns.width * columns.h * columns.fc
    about_x, about_y = _LEVER * force * columns.h, _LEVER * force * columns.width

    grids = np.meshgrid(first, _AXIAL_SHARES[1:-1], _MOMENT_SHARES, indexing="ij")
    own, axial, of_x = grids[0].ravel().astype(int), grids[1].ravel(), grids[2].ravel()
    bent = 1 - abs(axial)
    N, Mx, My = axial * force[own], bent * of_x * about_x[own], bent * (1 - of_x) * about_y[own]
    solved = utilisation(rec.trial(len(own)), sections[own], N, Mx, My, columns.fc[own], columns.fy[own])
    poles = Columns(rec.trial(len(first)), sections[first], columns.fc[first], columns.fy[first], None).axial
    table = np.empty((len(first), _AXIAL_SHARES.size, _MOMENT_SHARES.size))
    table[:, 1:-1] = solved.reshape(grids[0].shape)
    table[:, 0], table[:, -1] = (force[first] / poles.tension)[:, None], (force[first] / poles.most)[:, None]

    n, mx, my = carried.N / force[member], abs(carried.Mx) / about_x[member], abs(carried.My) / about_y[member]
    size = abs(n) + mx + my
    row, down = _between(_AXIAL_SHARES, n / np.where(size > 0, size, 1))
    column, across = _between(_MOMENT_SHARES, mx / np.where(mx + my > 0, mx + my, 1))
    place = kind[member]
    above, below = (
        (1 - across) * table[place, each, column] + across * table[place, each, column + 1] for each in (row, row + 1)
    )
    least_phi, most_phi = rules.materials(rec.basis).phi_limits(rec.basis)
    bound = _MARGIN * most_phi / least_phi * size * ((1 - down) * above + down * below)
    symmetric = missing(columns.outline) & ~columns.round
    return np.where(symmetric[member] & ~np.isnan(bound), bound, np.inf)


def _between(nodes: Array, values: Array) -> tuple[Array, Array]:
    """The node before each value, and the value's share of the way to the next."""
    before = np.clip(np.searchsorted(nodes, values) - 1, 0, len(nodes) - 2)
    return before, (values - nodes[before]) / (nodes[before + 1] - nodes[before])

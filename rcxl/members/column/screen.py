"""Of a column's many loads, those that may govern its strength. Only they need an exact solution."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, first_largest, groups, missing, objects
from rcxl.core.record import Record
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import Points
from rcxl.members.column.strength import ColumnSections, utilisation

#: A section's table has a ratio for each share of N in the load, and each share of Mx in the moment.
_AXIAL_SHARES = np.linspace(-1, 1, 13)
_MOMENT_SHARES = np.linspace(0, 1, 4)
#: Moments are scaled by this share of Ag fc times the depth, so that they compare with N/(Ag fc).
_LEVER = 0.15
#: The surface is not quite convex, chiefly where a block that narrows has 10% less stress.
_MARGIN = 1.2
#: A table is made where it has this many loads for each of its entries.
_WORTHWHILE = 2


class _UnitLoads(NamedTuple):
    """For each column, the axial load and the moments that count as 1 in its table."""

    N: Array
    Mx: Array
    My: Array


def group_by_section(columns: ColumnMembers, sections: Array) -> tuple[Array, Array]:
    """The first column of each section and materials, and each column's place among those."""
    keys = zip(sections.tolist(), columns.fc.tolist(), columns.fy.tolist(), strict=True)
    rows_of_groups = [rows for _, rows in groups(objects(list(keys)))]
    group = np.empty(len(sections), dtype=int)
    for number, rows in enumerate(rows_of_groups):
        group[rows] = number
    first = np.array([rows[0] for rows in rows_of_groups])
    return first, group


def may_govern(rec: Record, columns: ColumnMembers, sections: Array, member: Array, carried: Points) -> Mask:
    """The points that may have their column's largest ratio, among those that are floored or among the rest."""
    distinct, _ = group_by_section(columns, sections)
    entries = len(distinct) * _AXIAL_SHARES.size * _MOMENT_SHARES.size
    if len(member) < _WORTHWHILE * entries:
        return np.ones(len(member), dtype=bool)

    bound = upper_bounds(rec, columns, sections, member, carried)
    # Points compete in two groups for each column: the floored ones, and the rest.
    _, group = np.unique(2 * member + carried.floored, return_inverse=True)
    order = np.argsort(group, kind="stable")
    likeliest = order[first_largest(group[order], bound[order])]
    column = member[likeliest]
    exact = utilisation(
        rec.trial(len(column)),
        sections[column],
        N=carried.N[likeliest],
        Mx=carried.Mx[likeliest],
        My=carried.My[likeliest],
        fc=columns.fc[column],
        fy=columns.fy[column],
    )
    # A point cannot govern if even its bound is below the exact ratio of another in its group.
    keep = ~(bound < exact[group])
    keep[likeliest] = True
    return keep


def upper_bounds(rec: Record, columns: ColumnMembers, sections: Array, member: Array, carried: Points) -> Array:
    """A ratio that each point cannot exceed; infinite unless its section is a rectangle, symmetric about both axes.

    Within a convex surface, the ratio of a sum of loads is at most the sum of their ratios. So a table of exact ratios,
    interpolated, errs on the high side.
    """
    first, table_of_column = group_by_section(columns, sections)
    force = columns.width * columns.h * columns.fc
    unit = _UnitLoads(N=force, Mx=_LEVER * force * columns.h, My=_LEVER * force * columns.width)
    tables = _ratio_tables(rec, columns, sections, first, unit)

    n = carried.N / unit.N[member]
    mx = abs(carried.Mx) / unit.Mx[member]
    my = abs(carried.My) / unit.My[member]
    magnitude = abs(n) + mx + my
    axial_share = n / np.where(magnitude > 0, magnitude, 1)
    moment_share = mx / np.where(mx + my > 0, mx + my, 1)
    unit_ratio = _look_up_ratio(tables, table_of_column[member], axial_share, moment_share)

    least_phi, most_phi = rules.materials(rec.basis).phi_limits(rec.basis)
    bound = _MARGIN * most_phi / least_phi * magnitude * unit_ratio
    symmetric = missing(columns.outline) & ~columns.round
    return np.where(symmetric[member] & ~np.isnan(bound), bound, np.inf)


def _ratio_tables(rec: Record, columns: ColumnMembers, sections: Array, first: Array, unit: _UnitLoads) -> Array:
    """For each of the columns `first`, the exact ratios under a load of magnitude 1, by axial and by moment share."""
    # The first and the last axial share have no moment, so they need no solution.
    column_grid, axial_grid, moment_grid = np.meshgrid(first, _AXIAL_SHARES[1:-1], _MOMENT_SHARES, indexing="ij")
    column = column_grid.ravel().astype(int)
    axial_share = axial_grid.ravel()
    moment_share = moment_grid.ravel()
    bending_share = 1 - abs(axial_share)
    ratios = utilisation(
        rec.trial(len(column)),
        sections[column],
        N=axial_share * unit.N[column],
        Mx=bending_share * moment_share * unit.Mx[column],
        My=bending_share * (1 - moment_share) * unit.My[column],
        fc=columns.fc[column],
        fy=columns.fy[column],
    )
    axial = ColumnSections(rec.trial(len(first)), sections[first], columns.fc[first], columns.fy[first], None).axial

    tables = np.empty((len(first), _AXIAL_SHARES.size, _MOMENT_SHARES.size))
    tables[:, 0] = (unit.N[first] / axial.tension)[:, None]
    tables[:, 1:-1] = ratios.reshape(column_grid.shape)
    tables[:, -1] = (unit.N[first] / axial.most)[:, None]
    return tables


def _look_up_ratio(tables: Array, which: Array, axial_share: Array, moment_share: Array) -> Array:
    """Interpolate, for each point, in the table that `which` names."""
    row, down = _between(_AXIAL_SHARES, axial_share)
    entry, across = _between(_MOMENT_SHARES, moment_share)
    above = (1 - across) * tables[which, row, entry] + across * tables[which, row, entry + 1]
    below = (1 - across) * tables[which, row + 1, entry] + across * tables[which, row + 1, entry + 1]
    return (1 - down) * above + down * below


def _between(nodes: Array, values: Array) -> tuple[Array, Array]:
    """The node before each value, and the value's share of the way to the next."""
    before = np.clip(np.searchsorted(nodes, values) - 1, 0, len(nodes) - 2)
    return before, (values - nodes[before]) / (nodes[before + 1] - nodes[before])

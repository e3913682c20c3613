"""The critical sections of a connection: outside its column, its capital and its drop panel."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.punching import Unbalanced
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import MOMENT, SIZE, TEXT
from rcxl.core.record import Record
from rcxl.members.punching.inputs import SlabConnections
from rcxl.members.punching.perimeters import ROUND, PerimeterCheck, check_perimeter, critical_perimeter, net_shear
from rcxl.sections.perimeter import Support, perimeter

#: The parts that a critical section may lie outside.
AT_COLUMN = "Column"
AT_CAPITAL = "Capital"
AT_DROP_PANEL = "Drop panel"
PARTS = (AT_COLUMN, AT_CAPITAL, AT_DROP_PANEL)


class CriticalSection(NamedTuple):
    """The section outside one of the `PARTS`, in the rows where that `exists`. Elsewhere it repeats the one inside it.

    `rho` is the top steel's ratio at its depth. It is `compact` outside a head that is too short for a perimeter to
    lie within it.
    """

    part: str
    exists: Mask
    support: Support
    d: Array
    rho: Array
    compact: Mask

    @property
    def round_a_head(self) -> bool:
        """Whether it goes round a capital or a drop panel."""
        return self.part != AT_COLUMN


class CriticalSections(NamedTuple):
    """A connection's three sections."""

    column: CriticalSection
    capital: CriticalSection
    drop_panel: CriticalSection

    @property
    def existing(self) -> list[CriticalSection]:
        """Those that any row has, from the column outwards."""
        return [section for section in (self.column, self.capital, self.drop_panel) if section.exists.any()]


def critical_sections(rec: Record, connections: SlabConnections) -> CriticalSections:
    """Find the loaded area and the effective depth of each section, and refuse a head that is not well described."""
    has_drop = _is_given(rec, "drop", connections.drop1, connections.drop2, connections.drop_depth)
    has_capital = _is_given(rec, "cap", connections.cap1, connections.cap2, connections.cap_depth)
    column = connections.column
    capital = _capital(rec, connections, has_capital)
    drop_panel = _drop_panel(rec, connections, has_drop, capital)
    drop_depth = np.nan_to_num(connections.drop_depth)
    capital_depth = np.nan_to_num(connections.cap_depth)
    spread = rules.punching(rec.basis).CAPITAL_SPREAD

    def section(part: str, exists: Mask, support: Support, d: Array, compact: Mask) -> CriticalSection:
        """Give a section, with the ratio that the top steel has at its depth."""
        rho = connections.rho * connections.d / d
        return CriticalSection(part=part, exists=exists, support=support, d=d, rho=rho, compact=exists & compact)

    def is_compact(head: Support, below: Support, depth: Array) -> Mask:
        """Say where a head of this depth projects from the part below it by no more than the code's spread."""
        projection = np.maximum(head.c1 - below.c1, head.c2 - below.c2) / 2
        return (depth > 0) & ~exceeds(projection, spread * depth)

    d = connections.d
    everywhere = np.ones(len(d), dtype=bool)
    return CriticalSections(
        column=section(AT_COLUMN, everywhere, column, d + drop_depth + capital_depth, ~everywhere),
        capital=section(AT_CAPITAL, has_capital, capital, d + drop_depth, is_compact(capital, column, capital_depth)),
        drop_panel=section(AT_DROP_PANEL, has_drop, drop_panel, d, is_compact(drop_panel, capital, drop_depth)),
    )


def _is_given(rec: Record, prefix: str, size1: Array, size2: Array, depth: Array) -> Mask:
    """Say which rows have the head whose inputs start with `prefix`, and refuse one that is only partly given."""
    sized = ~np.isnan(size1)
    partial = (sized == np.isnan(depth)) | (~sized & np.isfinite(size2))
    message = f"{prefix}1 and {prefix}_depth go together: give both, or leave them and {prefix}2 blank"
    rec.refuse(partial, message, code=UNREADABLE)
    return sized


def _capital(rec: Record, connections: SlabConnections, exists: Mask) -> Support:
    """Give the part of a capital that lies inside the code's spread from the column. It has the column's shape."""
    column = connections.column
    given2 = connections.cap2
    size1 = np.where(exists, connections.cap1, column.c1)
    other_shape = np.where(column.round, np.isfinite(given2) & (given2 != size1), given2 == ROUND)
    rec.refuse(exists & other_shape, "cap2 gives the capital another shape than the column's: leave it blank")
    # A capital cannot spread past a free edge.
    faces1 = np.where(column.free_edges > 0, 1, 2)
    faces2 = np.where(column.free_edges == 2, 1, 2)
    size2 = np.where(np.isfinite(given2), given2, column.c2 + (size1 - column.c1) * faces2 / faces1)
    size2 = np.where(column.round, size1, size2)
    rec.refuse(
        exceeds(column.c1, size1) | exceeds(column.c2, size2),
        "the capital, {size1} by {size2}, is smaller than the column: give its whole size in plan",
        size1=(size1, SIZE),
        size2=(size2, SIZE),
    )
    spread = rules.punching(rec.basis).CAPITAL_SPREAD
    projection = spread * np.nan_to_num(connections.cap_depth)
    within1 = np.minimum(size1, column.c1 + faces1 * projection)
    within2 = np.where(column.round, within1, np.minimum(size2, column.c2 + faces2 * projection))
    rec.note(
        exceeds(size1, within1) | exceeds(size2, within2),
        "The capital is flatter than {slope}, and counts as {size1} by {size2}",
        slope=f"{np.degrees(np.arctan2(1, spread)):.3g}°",
        size1=(within1, SIZE),
        size2=(within2, SIZE),
    )
    return column._replace(c1=within1, c2=within2)


def _drop_panel(rec: Record, connections: SlabConnections, exists: Mask, below: Support) -> Support:
    """Give the drop panel, which must cover the capital or the column `below` it."""
    size1 = np.where(exists, connections.drop1, below.c1)
    size2 = np.where(np.isfinite(connections.drop2), connections.drop2, size1)
    size2 = np.where(exists, size2, below.c2)
    circle = np.where(exists, connections.drop2 == ROUND, below.round)
    least1 = np.where(circle & ~below.round, np.hypot(below.c1, below.c2), below.c1)
    rec.refuse(
        exceeds(least1, size1) | exceeds(below.c2, size2),
        "the drop panel, {size1} by {size2}, does not cover the column or capital: give its whole size in plan",
        size1=(size1, SIZE),
        size2=(size2, SIZE),
    )
    return Support(c1=size1, c2=size2, round=circle, free_edges=below.free_edges)


def check_critical_section(rec: Record, connections: SlabConnections, section: CriticalSection) -> PerimeterCheck:
    """Check a section's perimeter without punching steel. Where no moments are given, the code says what β is."""
    code = rules.punching(rec.basis)
    rec.step("", "Critical section", section.part, TEXT, f"outside the {section.part.lower()}")
    rec.step("d", "Effective depth there", section.d, SIZE, "from the slab, with its drop panel and capital")
    line = critical_perimeter(rec, section.support, section.d, section.compact)
    V = net_shear(rec, line, connections.V, connections.p)
    # The column and the whole loaded area are measured from the same free edge.
    column = connections.column
    column_1 = np.where(column.free_edges > 0, (column.c1 - section.support.c1) / 2, 0)
    column_2 = np.where(column.free_edges == 2, (column.c2 - section.support.c2) / 2, 0)
    line = line._replace(column_1=column_1, column_2=column_2)
    moments = Unbalanced(
        M1=np.nan_to_num(connections.M1),
        M2=np.nan_to_num(connections.M2),
        beta=np.where(connections.without_moments, code.BETA_WITHOUT_MOMENTS, connections.beta),
        principal=connections.principal,
    )
    moved = connections.about_column & (column.free_edges > 0)
    if code.MOMENTS_ABOUT_CENTROID and moved.any():
        whole = perimeter(section.support, section.d)
        e1 = np.where(moved, whole.x.centroid - column_1, 0)
        e2 = np.where(moved, whole.y.centroid - column_2, 0)
        moments = _about_centroid(rec, moments, V, e1, e2)
    Vr = code.resistance(rec, line, connections.fc, rho=section.rho)
    return check_perimeter(rec, line, N=connections.V, V=V, moments=moments, Vr=Vr)


def _about_centroid(rec: Record, moments: Unbalanced, V: Array, e1: Array, e2: Array) -> Unbalanced:
    """Move the moments from the column's centre to a perimeter's centroid, which lies e1 and e2 from it."""
    rec.step("e1", "From the column's centre to the centroid", e1, SIZE, "from the plan")
    rec.step("e2", "From the column's centre to the centroid", e2, SIZE, "from the plan")
    M1 = rec.step("M1", "Moment about the centroid", moments.M1 - V * e1, MOMENT, "M1 − V e1", M1=moments.M1, V=V)
    M2 = rec.step("M2", "Moment about the centroid", moments.M2 - V * e2, MOMENT, "M2 − V e2", M2=moments.M2, V=V)
    return moments._replace(M1=M1, M2=M2)

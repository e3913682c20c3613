"""The values that a beam is designed for, taken from its envelope."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.analysis.envelope import Bounds, Factored, Spans
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import FORCE, LENGTH, MOMENT
from rcxl.core.record import Column, Record, Table


class Supports(NamedTuple):
    """For each span: the widths of its supports, and at each end whether the beam is cast into a column."""

    left: Array
    right: Array
    monolithic: Mask

    def faces(self, length: Array) -> tuple[Array, Array]:
        """Find the faces of the left and the right support, from the left centre line of spans this long."""
        return self.left / 2, length - self.right / 2


class SpanForces(NamedTuple):
    """The envelope of each span, at the sections that it is designed for."""

    #: The moments at the supports, with a column for each end.
    ends: Bounds
    #: The greatest moment, and its distance from the left.
    span: Array
    place: Array
    #: The least moment in the middle third.
    middle: Array
    #: The shears at the faces, with a column for each end.
    shear: Array

    def main_columns(self) -> Table:
        """Give the design moments and shears as a table."""
        return [
            Column("M left", self.ends.least[:, 0], MOMENT),
            Column("M span", self.span, MOMENT),
            Column("M right", self.ends.least[:, 1], MOMENT),
            Column("V left", self.shear[:, 0], FORCE),
            Column("V right", self.shear[:, 1], FORCE),
        ]

    def columns(self) -> Table:
        """Give the same table, with the reversed moments and the place of the span's."""
        return [
            *self.main_columns(),
            Column("Greatest M left", self.ends.most[:, 0], MOMENT),
            Column("Least M middle", self.middle, MOMENT),
            Column("Greatest M right", self.ends.most[:, 1], MOMENT),
            Column("x of M span", self.place, LENGTH),
        ]


def span_forces(rec: Record, spans: Spans, combinations: Sequence[Factored], supports: Supports) -> SpanForces:
    """Read the envelope beside the supports, and in the span."""
    rec.refuse(
        (supports.left + supports.right) / 2 >= spans.length,
        "supports {left} and {right} wide leave nothing of a span of {length}: check their units",
        left=(supports.left, LENGTH),
        right=(supports.right, LENGTH),
        length=(spans.length, LENGTH),
    )
    start, end = _moment_sections(rec, spans, supports)
    left_face, right_face = supports.faces(spans.length)
    third = (right_face - left_face) / 3
    greatest, place = spans.peak(combinations, start, end)
    least_in_middle, _ = spans.peak(combinations, left_face + third, right_face - third, sign=-1)
    shears = spans.shears(combinations, np.column_stack([left_face, right_face]), side=np.array([1, -1]))
    return SpanForces(
        ends=spans.moments(combinations, np.column_stack([start, end])),
        span=greatest,
        place=place,
        middle=least_in_middle,
        shear=shears.magnitude,
    )


def _moment_sections(rec: Record, spans: Spans, supports: Supports) -> tuple[Array, Array]:
    """Find where the code takes each span's left and right support moment, from its left centre line."""
    code = rules.frame_analysis(rec.basis)
    share_of_width = np.where(supports.monolithic, code.MOMENT_SECTION, code.BEARING_SECTION)
    left_inset, right_inset = (share_of_width * np.column_stack([supports.left, supports.right])).T
    if supports.left.any() or supports.right.any():
        insets = np.append(left_inset, right_inset[-1])
        name = "Support moments are taken from the centre line at"
        rec.step("", name, insets, LENGTH, code.MOMENT_SECTION_WORDS, rules.cite(rec.basis, "support moment"))
    return left_inset, spans.length - right_inset


def least_end_moments(rec: Record, spans: Spans, combinations: Sequence[Factored], supports: Supports) -> Array:
    """Find the least hogging that the code asks at each end that is cast into a column, whatever the analysis."""
    share = rules.frame_analysis(rec.basis).LEAST_FIXITY
    if not share or not supports.monolithic.any():
        return np.zeros(supports.monolithic.shape)
    fixed_end = np.max([_fixed_end_moments(spans, combination, supports) for combination in combinations], axis=0)
    fixed_end = np.where(supports.monolithic, fixed_end, 0)
    larger = fixed_end.max(axis=1)
    formula = f"{share:g} Mf; Mf is the fixed-end moment of the clear span"
    clause = rules.cite(rec.basis, "support moment")
    rec.step("", "Least moment at a column's face", share * larger, MOMENT, formula, clause, Mf=larger)
    return share * fixed_end


def _fixed_end_moments(spans: Spans, combination: Factored, supports: Supports) -> Array:
    """Find the fixed-end moments of each clear span under all of a combination, with a column for each end."""
    ln = spans.length - (supports.left + supports.right) / 2
    w = combination.fixed.w + combination.live * spans.live.w
    P = combination.fixed.P + combination.live * spans.live.P
    # Each point load's place, as a share of the clear span.
    a = np.clip((spans.at - supports.left[:, None] / 2) / ln[:, None], 0, 1)
    left = w * ln**2 / 12 + ln * (P * a * (1 - a) ** 2).sum(axis=1)
    right = w * ln**2 / 12 + ln * (P * a**2 * (1 - a)).sum(axis=1)
    return np.column_stack([left, right])

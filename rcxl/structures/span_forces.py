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


class SpanForces(NamedTuple):
    """`ends` and `shear` have a column for each end. `span` is the greatest moment, `place` from the left."""

    ends: Bounds
    span: Array
    place: Array
    middle: Array
    shear: Array

    def main_columns(self) -> Table:
        return [
            Column("M left", self.ends.least[:, 0], MOMENT),
            Column("M span", self.span, MOMENT),
            Column("M right", self.ends.least[:, 1], MOMENT),
            Column("V left", self.shear[:, 0], FORCE),
            Column("V right", self.shear[:, 1], FORCE),
        ]

    def columns(self) -> Table:
        return [
            *self.main_columns(),
            Column("Greatest M left", self.ends.most[:, 0], MOMENT),
            Column("Least M middle", self.middle, MOMENT),
            Column("Greatest M right", self.ends.most[:, 1], MOMENT),
            Column("x of M span", self.place, LENGTH),
        ]


def span_forces(rec: Record, spans: Spans, combinations: Sequence[Factored], supports: Supports) -> SpanForces:
    """The envelope beside the supports. `middle` is the least moment in the middle third."""
    length, (left, right, monolithic) = spans.length, supports
    rec.refuse(
        (left + right) / 2 >= length,
        "supports {left} and {right} wide leave nothing of a span of {length}: check their units",
        left=(left, LENGTH),
        right=(right, LENGTH),
        length=(length, LENGTH),
    )
    code = rules.analysis(rec.basis)
    start, inset = (np.where(monolithic, code.MOMENT_SECTION, code.BEARING_SECTION) * np.column_stack([left, right])).T
    if left.any() or right.any():
        where = code.MOMENT_SECTION_WORDS, rules.cite(rec.basis, "support moment")
        rec.step("", "Support moments are taken from the centre line at", np.append(start, inset[-1]), LENGTH, *where)
    end = length - inset
    faces = np.column_stack([left / 2, length - right / 2])
    third = np.diff(faces)[:, 0] / 3
    return SpanForces(
        spans.moments(combinations, np.column_stack([start, end])),
        *spans.peak(combinations, start, end),
        spans.peak(combinations, faces[:, 0] + third, faces[:, 1] - third, -1)[0],
        spans.shears(combinations, faces, np.array([1, -1])).magnitude,
    )


def least_end_moments(rec: Record, spans: Spans, combinations: Sequence[Factored], supports: Supports) -> Array:
    """The least hogging that the code asks at each end that is cast into a column, whatever the analysis."""
    share = rules.analysis(rec.basis).LEAST_FIXITY
    if not share or not supports.monolithic.any():
        return np.zeros(supports.monolithic.shape)
    clear = (spans.length - (supports.left + supports.right) / 2)[:, None]
    along = np.clip((spans.at - supports.left[:, None] / 2) / clear, 0, 1)
    levers = clear[..., None] * np.stack([along * (1 - along) ** 2, along**2 * (1 - along)], axis=1)
    fixed_end = np.max(
        [
            (fixed.w + live * spans.live.w)[:, None] * clear**2 / 12
            + (levers * (fixed.P + live * spans.live.P)[:, None]).sum(-1)
            for fixed, live in combinations
        ],
        axis=0,
    )
    fixed_end, clause = np.where(supports.monolithic, fixed_end, 0), rules.cite(rec.basis, "support moment")
    formula = f"{share:g} Mf; Mf is the fixed-end moment of the clear span"
    rec.step(
        "", "Least moment at a column's face", share * fixed_end.max(1), MOMENT, formula, clause, Mf=fixed_end.max(1)
    )
    return share * fixed_end

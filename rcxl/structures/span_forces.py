"""The values that a beam is designed for, taken from its envelope."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE, LENGTH, MOMENT
from rcxl.core.record import Column, Record, Table
from rcxl.structures.envelope import Bounds, Factored, Spans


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


def span_forces(rec: Record, spans: Spans, combinations: Sequence[Factored], left: Array, right: Array) -> SpanForces:
    """The envelope beside supports of widths `left` and `right`. `middle` is the least moment in the middle third."""
    length = spans.length
    rec.refuse(
        (left + right) / 2 >= length,
        "supports {left} and {right} wide leave nothing of a span of {length}: check their units",
        left=(left, LENGTH),
        right=(right, LENGTH),
        length=(length, LENGTH),
    )
    code = rules.analysis(rec.basis)
    part = code.MOMENT_SECTION
    if left.any() or right.any():
        where = code.MOMENT_SECTION_WORDS, rules.cite(rec.basis, "support moment")
        rec.step(
            "", "Support moments are taken from the centre line at", part * np.append(left, right[-1]), LENGTH, *where
        )
    start, end = part * left, length - part * right
    faces = np.column_stack([left / 2, length - right / 2])
    third = np.diff(faces)[:, 0] / 3
    return SpanForces(
        spans.moments(combinations, np.column_stack([start, end])),
        *spans.peak(combinations, start, end),
        spans.peak(combinations, faces[:, 0] + third, faces[:, 1] - third, -1)[0],
        spans.shears(combinations, faces, np.array([1, -1])).magnitude,
    )

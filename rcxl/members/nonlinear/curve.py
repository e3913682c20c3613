"""The moment-curvature curve of one section, as a table."""

import math

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.quantities import ANGLE, CURVATURE, MOMENT, SIZE, STRESS
from rcxl.core.record import Column, Record, Table
from rcxl.members.nonlinear.loading import LoadedSections, loaded_batches
from rcxl.members.nonlinear.response import ENDINGS, trace_response
from rcxl.sections import resultants

#: Gaps in strain that are wider than any real one: to a step past the curve's end, and to a step that must be kept.
_PAST_THE_END, _KEPT = 1.0, 2.0


def moment_curvature_table(rec: Record, sections: LoadedSections) -> Table:
    """The curve of one section. First yield and the peak each take the place of the nearest step."""
    rec, _, loading = next(loaded_batches(rec, sections))
    response = trace_response(rec, loading)
    states = response.curve[..., 0]
    last_step = states.shape[1] - 1
    labels = {last_step: f"end: {ENDINGS[response.ending[0]]}"}
    _put_key_point(states, labels, response.peak[:, 0], "peak")
    _put_key_point(states, labels, response.first_yield[:, 0], "first yield")

    # Steps that have no state sort last, and are dropped.
    steps = np.count_nonzero(np.isfinite(states[resultants.STRAIN]))
    order = states[resultants.STRAIN].argsort()[:steps]
    states = states.take(order, axis=1)
    strain = states[resultants.STRAIN]
    curvature = states[resultants.CURVATURE]
    steel_strain = -states[resultants.BAR]
    skew = states[resultants.SKEW]
    if not loading.symmetric:
        skew = np.degrees(skew).round(9)
    (unbent,) = (curvature <= 0.0).nonzero()
    return [
        Column("Strain", strain),
        Column("Curvature", curvature, CURVATURE),
        Column("Moment", states[resultants.MOMENT], MOMENT),
        Column("c", strain / curvature, SIZE, blank=unbent.tolist()),
        Column("Steel strain", steel_strain),
        Column("Steel stress", loading.steel.stress(steel_strain), STRESS),
        Column("Curvature angle", sections.angle + skew, ANGLE),
        Column("Point", [labels.get(step, "") for step in order.tolist()]),
    ]


def _put_key_point(states: Array, labels: dict[int, str], point: Array, name: str) -> None:
    """Put a point, if the curve has it, in the place of the nearest step, and add its name to that step's label."""
    strain = point[resultants.STRAIN]
    if math.isnan(strain):
        return
    gaps = np.fmin(abs(states[resultants.STRAIN] - strain), _PAST_THE_END)
    # The first step and the labelled ones give way only to a point at the very same strain.
    for step in (0, *labels):
        if gaps[step] > 0:
            gaps[step] = _KEPT
    nearest = int(gaps.argmin())
    states[:, nearest] = point
    labels[nearest] = f"{name}; {labels[nearest]}" if nearest in labels else name

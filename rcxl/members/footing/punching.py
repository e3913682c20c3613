"""The punching of a column through its pad footing."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, take
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA_LOAD, SIZE
from rcxl.core.record import Record
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.strengths import PUNCHING
from rcxl.members.footing.inputs import SpreadFootings
from rcxl.members.footing.loads import governed_by
from rcxl.members.footing.pressure import LoadedSlabs, SlabPressure
from rcxl.members.footing.spans import FootingSpans
from rcxl.sections.foundation import Demand, PunchingZone
from rcxl.sections.perimeter import Support

PAD_PUNCHING = PUNCHING._replace(subject="footing punching", remedy="enlarge h", cured_by=("h",))
PAD_CRUSHING = PAD_PUNCHING._replace(subject="footing crushing", place="at the column's face")
EDGE_CLEARANCE = CheckType(
    "Column clear of the edges",
    SIZE,
    remedy="rcxl does not check punching at an edge: enlarge B or L, or move the column inwards",
    cured_by=("B", "L"),
)


class PunchingRule(NamedTuple):
    """A requirement, and the provision that works it out; which gives None under a code without it."""

    type: CheckType
    demand: Callable[[Record, PunchingZone], Demand | None]


def pad_punching_rules(basis: Basis) -> list[PunchingRule]:
    """List the checks of punching: on the critical perimeter, and at the column's face."""
    code = rules.footings(basis)
    return [PunchingRule(PAD_PUNCHING, code.punching), PunchingRule(PAD_CRUSHING, code.crushing)]


def punching_zones(rec: Record, footings: SpreadFootings, spans: FootingSpans, pressure: SlabPressure) -> PunchingZone:
    """Describe the slab round the column in each case of a `pressure`. `footings` has a row for each footing.

    The pressure at the column's centre is taken all over the zone, where a lifting base would give more. A column that
    pulls has the top face in tension, whose bars are not counted.
    """
    x, y = spans
    member = pressure.member
    loads = pressure.statics.loads
    d = rec.step("d", "Mean effective depth", (x.d + y.d) / 2, SIZE, "(dx + dy)/2", dx=x.d, dy=y.d)
    rho = np.sqrt(x.bars.steel(1) / x.d * y.bars.steel(1) / y.d)
    q = pressure.soil.at(footings.ex[member], footings.ey[member])
    formula = "q − w; q is the soil's pressure under the column"
    p = rec.step("p", "Net pressure round the column", q - pressure.w, AREA_LOAD, formula, q=(q, AREA_LOAD))
    interior = np.zeros(len(d), dtype=int)
    column = Support(footings.c1, footings.column_length, footings.round_column, interior)
    return PunchingZone(
        column=take(column, member),
        d=d[member],
        rho=np.where(loads.N < 0, 0, rho[member]),
        fc=footings.fc[member],
        N=loads.N,
        M1=loads.My,
        M2=loads.Mx,
        p=p,
        room=np.minimum(x.clear, y.clear)[member],
    )


def check_pad_punching(slabs: LoadedSlabs, spans: FootingSpans) -> None:
    """Check the pads that stand on the soil in punching, and that their columns are not at an edge."""
    footings = slabs.footings
    where = slabs.standing & ~footings.is_strip
    if not where.any():
        return
    trial = slabs.members.rec.trial(len(slabs.in_every_case.cases))
    zones = punching_zones(trial, footings, spans, slabs.in_every_case)
    for rule in pad_punching_rules(footings.basis):
        in_every_case = rule.demand(trial, zones)
        if in_every_case is not None:
            _check_rule(slabs, spans, rule, in_every_case.ratio, where)
    off_centre = where & ((footings.ex != 0) | (footings.ey != 0))
    if off_centre.any():
        _check_edge_clearance(slabs, spans, off_centre)


def _check_rule(slabs: LoadedSlabs, spans: FootingSpans, rule: PunchingRule, ratios: Array, where: Mask) -> None:
    """Make one check of punching, in the case with the largest of the `ratios`."""
    members = slabs.members
    work = slabs.work_towards(rule.type)
    governing = slabs.governing(work, ratios)
    demand = rule.demand(work, punching_zones(work, slabs.footings, spans, governing))
    assert demand is not None
    fits = ~np.isnan(demand.value)
    with governed_by(members, governing.cases):
        members.at_most(rule.type, demand.value, demand.limit, where=where & fits)
    places = [rule.type.place, "no perimeter fits the footing"]
    members.passed(rule.type.at(", ".join(filter(None, places))), where & ~fits)


def _check_edge_clearance(slabs: LoadedSlabs, spans: FootingSpans, where: Mask) -> None:
    """Check that a column off the centre is far enough from its nearer edges for a closed perimeter to govern."""
    footings = slabs.footings
    x, y = spans
    d = (x.d + y.d) / 2
    near = np.array([x.clear, y.clear])
    far = near + 2 * abs(np.array([footings.ex, footings.ey]))
    needed = np.minimum(d, far / 2)
    worse = ((needed - near).argmax(0), np.arange(len(d)))
    formula = "min(d, a/2); a runs to the farther edge"
    slabs.members.work.step("", "Least distance to the edge", needed[worse], SIZE, formula, d=d, a=far[worse])
    slabs.members.at_most(EDGE_CLEARANCE, needed[worse], near[worse], where=where)

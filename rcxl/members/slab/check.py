"""The one check of a floor slab."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.slab_methods import FLAT_PLATE, ONE_WAY, TWO_WAY
from rcxl.core.arrays import Array
from rcxl.core.quantities import MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import SKIPPED, Check
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.checks.cover import check_cover
from rcxl.members.checks.strengths import type_named
from rcxl.members.slab import flat_plate
from rcxl.members.slab.batch import SECONDARY, Batch, batches, deflecting, least_ratio, main_steel, span_at
from rcxl.members.slab.limits import vet
from rcxl.members.slab.model import Bars, Cuts, Floors
from rcxl.members.slab.punching import check_punching
from rcxl.members.slab.sections import number_of
from rcxl.members.strip import check as strips
from rcxl.sections.strip import Strip


def check_slabs(rec: Record, floors: Floors, bars: Bars) -> list[Check]:
    """Every check that the code asks of `rec.rows` slabs. A check's case is its section's place in `sections_of`."""
    vet(rec, floors)
    checks, first = [], len(rec.steps)
    for part, batch in batches(rec, floors):
        own = _check_batch(part, batch, batch.own(bars))
        loading = range(first, min(own[0].working.own, default=first))
        own[0] = own[0]._replace(working=own[0].working._replace(own=[*loading, *own[0].working.own]))
        checks += [_among(check, batch.rows, rec.rows) for check in own]
    members = Checklist(rec)
    check_materials(members, floors.fc, floors.fy)
    members.unchecked(type_named("Crack width"), "RC_CRACK gives it", rules.service(rec.basis).CRACK_WIDTH)
    list_beyond(members, "Point and line loads", "Openings", "Anchorage and curtailment")
    listed = {check.type.title for check in members.checks}
    return [check for check in checks if check.type.title not in listed] + members.checks


def _among(check: Check, rows: Array, count: int) -> Check:
    """A check of some slabs, as one that the others skip."""

    def spread(values: Array, blank: object) -> Array:
        whole = np.full(count, blank, dtype=values.dtype)
        whole[rows] = values
        return whole

    blanks = {"demand": np.nan, "limit": np.nan, "status": SKIPPED, "reason": "", "case": -1}
    return check._replace(**{name: spread(getattr(check, name), blank) for name, blank in blanks.items()})  # type: ignore[arg-type]


def _check_batch(rec: Record, batch: Batch, bars: Bars) -> list[Check]:
    members, floors, code = Checklist(rec), batch.floors, rules.slabs(rec.basis)
    for cuts in batch.method.cuts:
        first = len(members.checks)
        _check_face(members.cases(cuts.slab), batch, cuts, bars)
        numbers = number_of(floors, cuts.face, cuts.slab, cuts.slot)
        members.checks[first:] = [check._replace(case=numbers[check.case]) for check in members.checks[first:]]
    if batch.system == ONE_WAY:
        strip = batch.strip(rec, SECONDARY, np.arange(rec.rows), bars)
        across = Layer(*(part[:, 0] for part in bars[SECONDARY]))
        strips.check_secondary(members, strip, across, main_steel(rec, bars))
        needs = "the least thickness does not cover fragile ones: give partitions, or calculate it with BEAM_CHECK"
        unsure = ~np.isin(floors.partitions, ("tolerant", "none")) & (not code.DEPTH_COVERS_PARTITIONS)
        members.unchecked(type_named("Deflection with partitions"), needs, unsure)
    else:
        _check_both_ways(members, batch, bars)
    if batch.system == TWO_WAY and code.STIFF_BEAMS:
        members.at_most(
            type_named("Stiffness of the beams", RATIO, "stiff beams"),
            code.STIFF_BEAMS,
            floors.alpha,
            unknown=np.isnan(floors.alpha),
            needs="taken as rigid: give alpha",
            cause="the coefficients need stiffer beams: deepen them",
        )
    largest = np.fmax.reduce(np.hstack([layer.diameter for layer in bars.values()]), axis=1, initial=0)
    check_cover(members, floors.cover, floors.exposure, largest, floors.durability, slab=True)
    for subject, needs, where in batch.method.left_out:
        members.unchecked(type_named(subject), needs, where)
    if batch.system == FLAT_PLATE:
        members.unchecked(type_named("Top bars close to inner columns"), code.GATHERED_BARS, bool(code.GATHERED_BARS))
        return members.checks + check_punching(rec, floors, batch.loads, bars, batch.outer)
    return members.checks


def _check_face(checks: Checklist, batch: Batch, cuts: Cuts, bars: Bars) -> None:
    work, name = checks.work, cuts.face.name
    layer, strip = cuts.bars(bars), batch.strip(work, cuts.face, cuts.slab, bars)
    M, V, needed = batch.method.forces(work, cuts)
    strips.check_bending(checks, strip, layer, M, name, batch.method.roles[cuts.face.axis], where=needed)
    if (sheared := ~np.isnan(V) & ~(layer.missing & (M == 0) & cuts.face.middle)).any():
        strips.check_shear(checks, strip, layer, V, name, where=sheared)
    if batch.system == FLAT_PLATE and cuts.face.top and not cuts.face.middle:
        _check_transfer(checks, batch, cuts, strip, layer)
    if (sagging := deflecting(batch, cuts) & ~layer.missing).any():
        attempt = work.attempt(len(M))
        least = rules.slabs(work.basis).least_thickness(attempt, span_at(work, batch, cuts, strip, layer, M))
        checks.pass_on(attempt)
        cause = "enlarge h, as rcxl calculates no deflection of a slab"
        checks.at_most(
            type_named(f"Thickness, {name}", SIZE, "slab thickness"), least, strip.h, where=sagging, cause=cause
        )


def _check_transfer(checks: Checklist, batch: Batch, cuts: Cuts, strip: Strip, bars: Layer) -> None:
    """The bars close to a column carry the part of its moment that goes by bending."""
    work, present, name = checks.work, ~bars.missing, cuts.face.name
    d = strip.depth(np.nan_to_num(bars.diameter))
    whole, demand = flat_plate.transferred(work, batch.floors, batch.loads, cuts, d)
    Mr = strips.bending_resistance(work, strip, d, np.where(present, bars.steel(strip.b), 1))
    cause = "add top bars, or enlarge h or the column"
    where = present & (demand > 0)
    checks.at_most(
        type_named(f"Bending, {name} at a column", MOMENT, "moment transfer"), demand, Mr, where=where, cause=cause
    )
    column = flat_plate.column_at(batch.floors, cuts, d)
    most = rules.slabs(work.basis).most_edge_moment(work, column, strip.fc)
    where, cause = column.edge & np.isfinite(most), "enlarge h or the column"
    checks.at_most(
        type_named(f"Moment into an edge column, {name}", MOMENT, "moment transfer"),
        whole,
        most,
        where=where,
        cause=cause,
    )


def _check_both_ways(members: Checklist, batch: Batch, bars: Bars) -> None:
    work = members.work
    least = rules.slabs(work.basis).least_both_ways(work, batch.floors.fy)
    terms: Terms = {f"ρ{axis}": least_ratio(work, batch, bars, axis) for axis in "xy"}
    both = sum(terms.values())
    if least.any():
        work.step("", "Sum of the two ratios", both, RATIO, "ρx + ρy; the least As/(b d) of the bottom bars", **terms)
        members.at_most(type_named("Minimum steel, both ways", RATIO, "steel both ways"), least, both)

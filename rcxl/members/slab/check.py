"""The one check of a floor slab."""

from typing import Any

import numpy as np

from rcxl.codes import rules
from rcxl.codes.slab_methods import FLAT_PLATE, ONE_WAY, TWO_WAY
from rcxl.core.arrays import Array
from rcxl.core.quantities import MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.checks import strengths
from rcxl.members.checks.check import SKIPPED, Check, CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.checks.cover import check_cover
from rcxl.members.slab.batch import SlabBatch, heaviest_main_steel, slab_batches
from rcxl.members.slab.cuts import Cuts
from rcxl.members.slab.faces import SECONDARY, SlabBars, layer_at
from rcxl.members.slab.flat_plate import column_at, transferred_moment
from rcxl.members.slab.grid import FREE
from rcxl.members.slab.inputs import FloorSlabs
from rcxl.members.slab.overturning import check_overturning
from rcxl.members.slab.punching import check_plate_punching
from rcxl.members.slab.refusals import refuse_bad_slabs
from rcxl.members.slab.sections import bars_by_slot, section_number
from rcxl.members.slab.thickness import decides_thickness, span_at
from rcxl.members.strip.check import SECONDARY_STEEL, bending_resistance, check_bending, check_secondary, check_shear

SLAB_THICKNESS = CheckType(
    "Thickness", SIZE, "slab thickness", remedy="enlarge h, as rcxl calculates no deflection of a slab"
)
BENDING_AT_COLUMN = strengths.BENDING.citing("moment transfer")
INTO_EDGE_COLUMN = CheckType("Moment into an edge column", MOMENT, "moment transfer", remedy="enlarge h or the column")
STEEL_BOTH_WAYS = CheckType("Minimum steel", RATIO, "steel both ways", place="both ways")
STIFF_BEAMS = CheckType(
    "Stiffness of the beams", RATIO, "stiff beams", remedy="the coefficients need stiffer beams: deepen them"
)
DEFLECTION_WITH_PARTITIONS = CheckType("Deflection with partitions")
GATHERED_TOP_BARS = CheckType("Top bars close to inner columns")
CRACK_WIDTH = CheckType("Crack width")
SECONDARY_BARS = SECONDARY_STEEL.at("secondary")
FREE_EDGE_BARS = CheckType("Bars along a free edge")

#: Under a code that sets no limit, beams whose stiffness is given are held to this, as the coefficients are alike.
_RIGID_BEAMS = 2.0


def check_slabs(rec: Record, slabs: FloorSlabs) -> list[Check]:
    """Make every check that the code asks of `rec.rows` slabs. A check's case is its place in `slab_sections`."""
    refuse_bad_slabs(rec, slabs)
    bars = bars_by_slot(slabs)
    first_step = len(rec.steps)
    checks = []
    for part, batch in slab_batches(rec, slabs):
        first, *others = _check_batch(part, batch, batch.bars_among(bars))
        checks += [_among_all(check, batch.rows, rec.rows) for check in (_with_steps_from(first_step, first), *others)]
    members = Checklist(rec)
    check_materials(members, slabs.fc, slabs.fy)
    members.unchecked(CRACK_WIDTH, "RC_CRACK gives it", rules.service(rec.basis).CRACK_WIDTH)
    list_beyond(members, "Point and line loads", "Openings", "Anchorage and curtailment")
    return checks + members.checks


def _with_steps_from(first_step: int, check: Check) -> Check:
    """Start a check's working at an earlier step. The slab's loads are shown so, with its first check."""
    steps = check.working.own
    earlier = range(first_step, min(steps, default=first_step))
    return check._replace(working=check.working._replace(own=[*earlier, *steps]))


def _among_all(check: Check, rows: Array, count: int) -> Check:
    """Give a check of the slabs in some rows as one of `count` slabs, which the others skip."""

    def filled(values: Array, blank: Any) -> Array:
        """Put the values in their rows, and a blank in the others."""
        every = np.full(count, blank, dtype=values.dtype)
        every[rows] = values
        return every

    return check._replace(
        demand=filled(check.demand, np.nan),
        limit=filled(check.limit, np.nan),
        status=filled(check.status, SKIPPED),
        reason=filled(check.reason, ""),
        case=filled(check.case, -1),
        give=filled(np.asarray(check.give, dtype=object), ""),
    )


def _check_batch(rec: Record, batch: SlabBatch, bars: SlabBars) -> list[Check]:
    """Check slabs that are analysed alike: each face at its cuts, and then what concerns the whole slab."""
    members = Checklist(rec)
    slabs = batch.slabs
    for cuts in batch.analysis.cuts:
        first = len(members.checks)
        _check_at_cuts(members.cases(cuts.slab), batch, cuts, bars)
        numbers = section_number(slabs, cuts.face, cuts.slab, cuts.slot)
        members.checks[first:] = [check._replace(case=numbers[check.case]) for check in members.checks[first:]]
    if batch.system == ONE_WAY:
        _check_one_way(members, batch, bars)
    else:
        _check_both_ways(members, batch, bars)
    if batch.system == TWO_WAY:
        _check_beams(members, slabs)
    largest = np.fmax.reduce(np.hstack([layer.diameter for layer in bars.values()]), axis=1, initial=0)
    check_cover(members, slabs.cover, slabs.exposure, largest, slabs.durability, slab=True)
    for left_out in batch.analysis.left_out:
        members.unchecked(left_out.type, left_out.needs, left_out.where, give=left_out.give)
    free_edge = (batch.system == FLAT_PLATE) | (slabs.x.start == FREE) | (slabs.x.end == FREE)
    members.unchecked(FREE_EDGE_BARS, "it needs bars along it, and U-bars or bent ends across it", free_edge)
    if batch.system != FLAT_PLATE:
        return members.checks
    if gathering := rules.slabs(rec.basis).GATHERED_BARS:
        members.unchecked(GATHERED_TOP_BARS, gathering)
    return members.checks + check_plate_punching(rec, batch, bars)


def _check_at_cuts(checks: Checklist, batch: SlabBatch, cuts: Cuts, bars: SlabBars) -> None:
    """Check one face's bars at each of their cuts."""
    face = cuts.face
    layer = cuts.bars(bars)
    strip = batch.strip(face, cuts.slab, bars)
    forces = batch.analysis.forces(checks.work, cuts)
    role = batch.analysis.roles[face.axis]
    check_bending(checks, strip, layer, forces.M, place=face.name, role=role, where=forces.needed)
    sheared = ~np.isnan(forces.V)
    if face.middle:
        # Where a middle strip has no moment, as at the slab's edge, it need have no bars.
        sheared &= ~(layer.missing & (forces.M == 0))
    if sheared.any():
        check_shear(checks, strip, layer, forces.V, place=face.name, where=sheared)
    if batch.is_over_columns(face):
        _check_moment_transfer(checks, batch, cuts, bars)
    deciding = decides_thickness(batch, cuts) & ~layer.missing
    if deciding.any():
        attempt = checks.work.attempt(len(deciding))
        span = span_at(checks.work, batch, cuts, bars, forces.M)
        least = rules.slabs(attempt.basis).least_thickness(attempt, span)
        checks.pass_on(attempt)
        checks.at_most(SLAB_THICKNESS.at(face.name), least, strip.h, where=deciding)


def _check_moment_transfer(checks: Checklist, batch: SlabBatch, cuts: Cuts, bars: SlabBars) -> None:
    """Check that the bars close to a column carry the part of its moment that goes by bending."""
    work = checks.work
    layer = cuts.bars(bars)
    strip = batch.strip(cuts.face, cuts.slab, bars)
    d = strip.depth(np.nan_to_num(layer.diameter))
    moment = transferred_moment(work, batch.slabs, batch.loads, cuts, d)
    Mr = bending_resistance(work, strip, d, np.where(layer.missing, 1, layer.steel(strip.b)))
    checks.at_most(
        BENDING_AT_COLUMN.at(f"{cuts.face.name} at a column"),
        moment.by_bending,
        Mr,
        where=~layer.missing & (moment.by_bending > 0),
        cause="add top bars, or enlarge h or the column",
    )
    column = column_at(batch.slabs, cuts, d)
    most = rules.slabs(work.basis).most_edge_moment(work, column, strip.fc)
    checks.at_most(INTO_EDGE_COLUMN.at(cuts.face.name), moment.whole, most, where=column.edge & np.isfinite(most))


def _check_one_way(members: Checklist, batch: SlabBatch, bars: SlabBars) -> None:
    """Check a one-way slab's secondary bars and its equilibrium, and list any fragile partitions."""
    basis = members.rec.basis
    strip = batch.strip(SECONDARY, np.arange(len(batch.rows)), bars)
    secondary = layer_at(bars[SECONDARY], np.s_[:, 0])
    check_secondary(
        members, strip, secondary, heaviest_main_steel(basis, bars), where=~secondary.missing, give=SECONDARY.key
    )
    blank = batch.slabs.left_out(SECONDARY.key)
    members.failed(SECONDARY_BARS, secondary.missing & ~blank, "there are no bars")
    members.unchecked(SECONDARY_BARS, "give the secondary bars", secondary.missing & blank, give=SECONDARY.key)
    if not rules.slabs(basis).DEPTH_COVERS_PARTITIONS:
        needs = "the least thickness does not cover fragile ones: give partitions, or calculate it with BEAM_CHECK"
        give = np.where(batch.slabs.left_out("partitions"), "partitions", "")
        members.unchecked(DEFLECTION_WITH_PARTITIONS, needs, batch.slabs.fragile, give=give)
    check_overturning(members, batch.slabs, batch.loads)


def _check_both_ways(members: Checklist, batch: SlabBatch, bars: SlabBars) -> None:
    """Check the sum of the bottom steel's two ratios, if the code sets a least one."""
    work = members.work
    least = rules.slabs(work.basis).least_both_ways(work, batch.slabs.fy)
    if not least.any():
        return
    rho_x = batch.least_bottom_ratio(bars, "x")
    rho_y = batch.least_bottom_ratio(bars, "y")
    terms: Terms = {"ρx": rho_x, "ρy": rho_y}
    formula = "ρx + ρy; the least As/(b d) of the bottom bars"
    both = work.step("", "Sum of the two ratios", rho_x + rho_y, RATIO, formula, **terms)
    members.at_most(STEEL_BOTH_WAYS, least, both)


def _check_beams(members: Checklist, slabs: FloorSlabs) -> None:
    """Check that a panel's beams are as stiff as its coefficients assume."""
    blank = np.isnan(slabs.alpha)
    if least := rules.slabs(slabs.basis).STIFF_BEAMS:
        needs = "taken as rigid: give alpha"
        members.at_most(STIFF_BEAMS, least, slabs.alpha, unknown=blank, give="alpha", needs=needs)
    else:
        members.at_most(STIFF_BEAMS.citing(""), _RIGID_BEAMS, slabs.alpha, where=~blank)

"""The one check of a pad or strip footing."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Mask
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import LENGTH, SIZE
from rcxl.core.record import Record
from rcxl.members.checks.check import FAIL, SKIPPED, Check, CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.checks.cover import check_cover
from rcxl.members.footing.ground import NEEDS_FACTORED_CASE, check_on_soil, list_short_factored_loads
from rcxl.members.footing.inputs import NO_OVERSTRENGTH, SpreadFootings
from rcxl.members.footing.joint import check_column_foot
from rcxl.members.footing.loads import FootingLoads
from rcxl.members.footing.pressure import LoadedSlabs
from rcxl.members.footing.punching import check_pad_punching
from rcxl.members.footing.slab import check_footing_span
from rcxl.members.footing.spans import FootingSpans, footing_spans, pad_of
from rcxl.members.ground.resultant import OFF_THE_BASE
from rcxl.members.ground.soil import refuse_soil
from rcxl.members.strip.base_layer import check_base_layer
from rcxl.members.strip.check import check_secondary, unit_width
from rcxl.sections.foundation import Use

PAD_SLAB = CheckType("Bending; shear; punching; anchorage")
STRIP_SLAB = CheckType("Bending; shear; anchorage")
EARTHQUAKE_OVERSTRENGTH = CheckType("Overstrength of the earthquake")
SPLITTING = CheckType("Splitting of a footing on rock")
FOOTING_THICKNESS = CheckType("Thickness", SIZE, "footing size", remedy="enlarge h", cured_by=("h",))
SIZE_IN_PLAN = CheckType("Size in plan", LENGTH, "footing size", remedy="enlarge the footing", cured_by=("B", "L"))


def check_footings(rec: Record, entries: SpreadFootings) -> list[Check]:
    """Make every check that the code asks of `rec.rows` footings. A check's case is one of `entries.cases`."""
    footings, loads = footings_and_loads(rec, entries)
    return check_loaded_footings(rec, footings, loads) + _overstrength_left_out(rec, entries, footings, loads)


def _overstrength_left_out(
    rec: Record, entries: SpreadFootings, footings: SpreadFootings, loads: FootingLoads
) -> list[Check]:
    """List a seismic code's increase of the earthquake's forces, where it lacks the factor or those forces alone."""
    if rules.seismic_footings.find(rec.basis) is None:
        return []
    already_combined = (entries.case == "factored") & (entries.combined_use == 0)
    has_combined = np.bincount(entries.member[already_combined], minlength=rec.rows) > 0
    lacks_forces = has_combined & (footings.overstrength != NO_OVERSTRENGTH)
    lacks_factor = loads.in_any(loads.serve(Use.EARTHQUAKE)) & np.isnan(footings.overstrength)
    clause = rules.cite(rec.basis, "footing overstrength")
    needs = np.where(
        lacks_forces,
        f'give the loads D, L and E with overstrength ({clause}); or overstrength = "none" if the cases hold it',
        f"give overstrength ({clause})",
    )
    give = np.where(np.isnan(footings.overstrength), "overstrength", "case")
    members = Checklist(rec)
    members.unchecked(EARTHQUAKE_OVERSTRENGTH, needs, lacks_forces | lacks_factor, give=give)
    return members.checks


def footings_and_loads(rec: Record, entries: SpreadFootings) -> tuple[SpreadFootings, FootingLoads]:
    """Part the inputs into a row for each footing, where a strip has its unit length as L, and their load cases."""
    footings = entries.first_rows()
    unit = unit_width(rec.basis)
    message = "c2 = wall makes a strip footing, whose loads are those on {unit}: leave L out"
    rec.refuse(footings.is_strip & (abs(footings.L - unit) > 1), message, unit=(unit, LENGTH), code=UNREADABLE)
    return footings.replace(L=np.where(footings.is_strip, unit, footings.L)), entries.cases.loads


def check_loaded_footings(rec: Record, footings: SpreadFootings, loads: FootingLoads) -> list[Check]:
    """Make every check of footings that have a row each, each check under its worst load case."""
    members = Checklist(rec)
    spans = footing_spans(footings)
    refuse_footing_site(members, footings, loads)
    _refuse_sizes(members, footings, spans)

    check_on_soil(members, footings, loads)
    _check_slab(members, footings, spans, loads)
    with _failures_alone(members, ~loads.in_any(loads.serve(Use.STRENGTH)) & ~footings.masonry):
        check_column_foot(members, footings, spans, loads)
    list_short_factored_loads(members, footings, loads)
    _check_bar_limits(members, footings, spans)
    _check_least_sizes(members, footings, spans)
    largest = np.fmax.reduce([footings.bars_x.diameter, footings.bars_y.diameter, footings.top.diameter])
    check_cover(members, footings.cover, footings.exposure, largest, Durability(footings.fc, given=footings.cmin_dur))
    check_materials(members, footings.fc, footings.fy)

    for subject in rules.footings(rec.basis).BEYOND:
        members.unchecked(CheckType(subject), "rcxl's check does not cover this", ~footings.is_strip)
    list_beyond(members, "Settlement", "Crack control")
    members.pass_on(members.work)
    return members.checks


def refuse_footing_site(members: Checklist, footings: SpreadFootings, loads: FootingLoads) -> None:
    """Refuse soil, loads and supports that no footing could be checked for, whatever its sizes."""
    work = members.work
    has_strength = ~np.isnan(footings.phi) | ~np.isnan(footings.cu)
    rules.footings(work.basis).GROUND.admit_strength(work, has_strength, "phi and cu")
    refuse_soil(work, footings.soil_below, phi_name="phi", gamma_name="gamma")
    depth_missing = np.isnan(footings.depth)
    work.refuse(np.isnan(footings.gamma) != depth_missing, "gamma and depth go together: give both", code=UNREADABLE)
    message = "water is given without gamma and depth, which it is measured against"
    work.refuse(np.isfinite(footings.water) & depth_missing, message, code=UNREADABLE)

    loaded_along_y = loads.in_any((loads.Mx != 0) | (loads.Vy != 0)) | (footings.ey != 0)
    message = "a strip footing runs along y: give the moment across it as My, the shear as Vx and the offset as ex"
    work.refuse(footings.is_strip & loaded_along_y, message)
    work.refuse(footings.masonry & ~footings.is_strip, 'support = masonry is for a wall: give c2 as "wall"')
    members.pass_on(work)


def _refuse_sizes(members: Checklist, footings: SpreadFootings, spans: FootingSpans) -> None:
    """Refuse a footing that does not reach under its column, or has no room for its bars."""
    work = members.work
    for span, name in zip(spans, ("B", "L"), strict=True):
        message = "{name} = {side} leaves the column outside the footing: enlarge {name}, or check its unit"
        work.refuse(span.bends & (span.clear < -1e-6), message, name=name, side=(span.side, LENGTH))
        message = "h = {h} leaves no depth inside the cover and the bars: enlarge h, or check its unit"
        work.refuse(span.bends & (span.d < 2 * span.bars.diameter), message, h=(footings.h, SIZE))
    members.pass_on(work)


@contextmanager
def _failures_alone(members: Checklist, unfactored: Mask) -> Iterator[None]:
    """Of the checks made within, keep only the failures of the footings whose loads are all `unfactored`."""
    start = len(members.checks)
    yield
    if not unfactored.any():
        return
    kept = []
    for check in members.checks[start:]:
        dropped = unfactored & (check.status != FAIL)
        status = np.where(dropped, SKIPPED, check.status)
        if (status != SKIPPED).any():
            demand = np.where(dropped, np.nan, check.demand)
            limit = np.where(dropped, np.nan, check.limit)
            kept.append(check._replace(status=status, demand=demand, limit=limit))
    members.checks[start:] = kept


def _check_slab(members: Checklist, footings: SpreadFootings, spans: FootingSpans, loads: FootingLoads) -> None:
    """Check the slab's strength, or say why that cannot be done."""
    slabs = LoadedSlabs(members, footings, loads)
    factored = loads.in_any(loads.serve(Use.STRENGTH))
    with _failures_alone(members, ~factored):
        for span in spans:
            check_footing_span(slabs, span)
        check_pad_punching(slabs, spans)
    needs = np.where(factored, OFF_THE_BASE, NEEDS_FACTORED_CASE)
    give = np.where(factored, "", "case")
    left_out = ~(factored & slabs.standing)
    members.unchecked(PAD_SLAB, needs, left_out & ~footings.is_strip, give=give)
    members.unchecked(STRIP_SLAB, needs, left_out & footings.is_strip, give=give)
    pressure = slabs.in_every_case
    splits = pressure.soil.greatest > rules.footings(footings.basis).SPLITTING_PRESSURE
    members.unchecked(SPLITTING, "rcxl's check does not cover this", loads.in_any(pressure.cases[splits]))


def _check_bar_limits(members: Checklist, footings: SpreadFootings, spans: FootingSpans) -> None:
    """Check the least steel and the spacing of the bottom bars. Those along a strip are secondary bars."""
    is_strip = footings.is_strip
    for span in spans:
        if span.bends.any():
            check_base_layer(members, span.strip, span.bars, f"along {span.axis}", one_way=is_strip, where=span.bends)
    if is_strip.any():
        _, y = spans
        main = footings.bars_x.steel(footings.L)
        check_secondary(
            members, y.strip._replace(b=footings.L), footings.bars_y, main, "along y", where=is_strip, give="bars_y"
        )


def _check_least_sizes(members: Checklist, footings: SpreadFootings, spans: FootingSpans) -> None:
    """Check the least thickness and the least side, where the code sets them."""
    work = members.work
    code = rules.footings(work.basis)
    pad = pad_of(footings, spans)
    least_thickness = code.least_thickness(work, pad)
    members.at_most(FOOTING_THICKNESS, least_thickness, footings.h, where=least_thickness > 0)
    least_side = code.least_width(work, pad, footings.c1)
    shorter_side = np.where(footings.is_strip, footings.B, np.minimum(footings.B, footings.L))
    members.at_most(SIZE_IN_PLAN, least_side, shorter_side, where=least_side > 0)

"""The one check of a pad or strip footing."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, FORCE, LENGTH, MOMENT, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import Check
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.checks.cover import check_cover
from rcxl.members.checks.strengths import type_named
from rcxl.members.footing.ground import OUTSIDE, check_ground
from rcxl.members.footing.joint import check_joint
from rcxl.members.footing.model import FootingLoads, Footings, under, worst_cases
from rcxl.members.footing.slab import (
    BENDING,
    SHEAR,
    Pressed,
    Span,
    design_moment,
    design_shear,
    edge_clearance,
    greatest_force,
    loaded_zones,
    outer_parts,
    pressed,
    punching_zones,
    shear_reach,
    spans_of,
    strength_cases,
    top_strip,
)
from rcxl.members.ground.soil import has_resistance, refuse_soil
from rcxl.members.materials import stress_block
from rcxl.members.strip import check as slab
from rcxl.members.strip.anchorage import length_given, length_needed, share_needed
from rcxl.sections.foundation import Pad
from rcxl.sections.strip import Strip

#: Less than this share of the plain concrete's resistance is round-off, and no hogging.
_NO_HOGGING = 1e-9


def refuse_inputs(members: Checklist, footings: Footings, loads: FootingLoads) -> None:
    """Whatever the footing's sizes."""
    work, base, soil = members.work, footings.base, footings.base.soil
    if not has_resistance(work.basis):
        message = "phi and cu are for EN 1997's bearing resistance: under this code give the allowable pressure qa"
        work.refuse(~np.isnan(soil.phi) | ~np.isnan(soil.cu), message)
    refuse_soil(work, soil, "phi", "depth", "gamma")
    work.refuse(np.isnan(soil.gamma) != np.isnan(soil.depth), "gamma and depth go together: give both", code=UNREADABLE)
    message = "water is given without gamma and depth, which it is measured against"
    work.refuse(np.isfinite(soil.water) & np.isnan(soil.depth), message, code=UNREADABLE)
    along = np.bincount(loads.member[(loads.Mx != 0) | (loads.Vy != 0)], minlength=work.rows) > 0
    message = "a strip footing runs along y: give the moment across it as My, the shear as Vx and the offset as ex"
    work.refuse(base.strip & (along | (base.ey != 0)), message)
    work.refuse(footings.column.masonry & ~base.strip, 'support = masonry is for a wall: give c2 as "wall"')
    members.pass_on(work)


def _refuse_sizes(members: Checklist, footings: Footings, spans: tuple[Span, Span]) -> None:
    work = members.work
    for span, side in zip(spans, "BL", strict=True):
        message = f"{side} = {{side}} leaves the column outside the footing: enlarge {side}, or check its unit"
        work.refuse(span.spans & (span.clear < -1e-6), message, side=(span.side, LENGTH))
        message = "h = {h} leaves no depth inside the cover and the bars: enlarge h, or check its unit"
        work.refuse(span.spans & (span.d < 2 * span.bars.diameter), message, h=(footings.base.h, SIZE))
    members.pass_on(work)


def pad_of(footings: Footings, spans: tuple[Span, Span]) -> Pad:
    base, (x, y) = footings.base, spans
    reach = np.maximum(x.cantilevers.max(0), y.cantilevers.max(0))
    return Pad(base.B, base.L, base.h, np.where(base.strip, x.d, np.minimum(x.d, y.d)), reach, base.strip)


def band_factor(rec: Record, span: Span, strip: Mask) -> Array:
    """By which the bars that run the short way must be stronger, since they are evenly spaced."""
    long = np.where(strip, span.side, np.maximum(span.strip.b, span.side))
    return rules.footings(rec.basis).band_factor(rec, long, span.side)


def check_footings(rec: Record, footings: Footings, loads: FootingLoads) -> list[Check]:
    """Every check that the code asks of `rec.rows` footings, each under its worst load case."""
    members, spans, base = Checklist(rec), spans_of(footings), footings.base
    refuse_inputs(members, footings, loads)
    _refuse_sizes(members, footings, spans)
    check_ground(members, base, loads)
    slabs = _Slabs(members, footings, loads)
    for span in spans:
        if (slabs.loaded & span.spans).any():
            slabs.check_span(span)
    if (slabs.loaded & ~base.strip).any():
        slabs.check_punching(spans)
    needs = np.where(slabs.exists, OUTSIDE, "give a factored case, or the loads D and L")
    members.unchecked(type_named("Bending; shear; punching; anchorage"), needs, ~slabs.loaded & ~base.strip)
    members.unchecked(type_named("Bending; shear; anchorage"), needs, ~slabs.loaded & base.strip)
    check_joint(members, footings, spans, loads)
    _check_details(members, footings, spans)
    check_materials(members, footings.fc, footings.fy)
    for subject in rules.footings(rec.basis).BEYOND:
        members.unchecked(type_named(subject), "rcxl's check does not cover this", ~base.strip)
    list_beyond(members, "Settlement", "Crack control")
    members.pass_on(members.work)
    return members.checks


class _Slabs:
    """The checks of the slab. Its forces are found in every case, and then worked again in that which governs."""

    def __init__(self, members: Checklist, footings: Footings, loads: FootingLoads) -> None:
        self.members, self.footings, self.loads = members, footings, loads
        self.code = rules.footings(members.rec.basis)
        self.rows, self.every = strength_cases(members.rec, footings, loads)
        self.member = loads.member[self.rows]
        count = members.rec.rows
        self.exists = np.bincount(self.member, minlength=count) > 0
        self.loaded = self.exists & (np.bincount(self.member[~self.every.case.inside], minlength=count) == 0)

    def _governing(self, name: str, values: Array) -> tuple[Record, Array, Pressed]:
        """The record for a check's steps, each member's case with the largest value, and the pressure in it."""
        governing, _ = worst_cases(self.loads, self.rows, np.nan_to_num(values))
        work = self.members.work.towards(name.lower())
        return work, governing, pressed(work, self.footings, self.loads, governing)

    def check_span(self, span: Span) -> None:
        members, masonry = self.members, self.footings.column.masonry
        place, where = f"along {span.axis}", self.loaded & span.spans
        moments = greatest_force(self.every, span.axis, span.cantilevers[:, self.member], BENDING)
        work, governing, soil = self._governing(f"Bending, {place}", moments)
        M = design_moment(work, soil, span, masonry, 1)
        with under(members, governing):
            slab.check_bending(members, span.strip, span.bars, M, place, where=where, limits=False)
            self._check_band(span, M, where)
        self._check_shear(span, span.strip, span.bars, place, where, 1)
        with under(members, governing):
            self._check_anchorage(span, span.strip, span.bars, M, place, where)
        self._check_ends(span, where)
        self._check_hogging(span, where)

    def _check_band(self, span: Span, M: Array, where: Mask) -> None:
        name = "Bending, central band"
        work = self.members.work.towards(name.lower())
        factor = band_factor(work.silent(), span, self.footings.base.strip)
        if (banded := where & exceeds(factor, 1)).any():
            band_factor(work, span, self.footings.base.strip)
            value = work.step("", "Moment for the band's spacing", factor * M, MOMENT, "kb Md", Md=M)
            limit = slab.bending_resistance(work, span.strip, *slab.depth_and_area(work, span.strip, span.bars))
            cause = f"add bars along {span.axis}"
            self.members.at_most(type_named(name, MOMENT, "footing band"), value, limit, where=banded, cause=cause)

    def _check_shear(self, span: Span, strip: Strip, bars: Layer, place: str, where: Mask, sense: int) -> None:
        d = strip.depth(bars.diameter)
        reach = shear_reach(self.members.rec, span, np.nan_to_num(d))
        forces = greatest_force(self.every, span.axis, reach[:, self.member], SHEAR, sense)
        work, governing, soil = self._governing(f"Shear, {place}", forces)
        V = design_shear(work, soil, span, self.footings.column.masonry, np.nan_to_num(d), sense)
        with under(self.members, governing):
            slab.check_shear(self.members, strip, bars, V, place, where=where, size_effect=False)

    def _lengths(
        self, work: Record, strip: Strip, bars: Layer, used: Array, reach: Array, top: bool = False
    ) -> tuple[Array, Array]:
        """What the bars need past a section at `reach` from the edge, and what they have."""
        cover, hooked = self.footings.cover, self.footings.hooked
        needed = length_needed(work, strip, bars, cover, used, hooked, top)
        return needed, length_given(work, reach, cover, hooked, strip.h - 2 * cover)

    def _check_anchorage(
        self, span: Span, strip: Strip, bars: Layer, M: Array, place: str, where: Mask, top: bool = False
    ) -> None:
        """Past the critical section, of the shorter cantilever."""
        name = f"Anchorage, {place}"
        work, present = self.members.work.towards(name.lower()), where & ~bars.missing
        used = share_needed(work, strip, bars, M)
        length, room = self._lengths(work, strip, bars, used, span.cantilevers.min(0), top)
        self.members.at_most(
            type_named(name, SIZE, "footing anchorage"), length, room, where=present, cause=self._remedy
        )

    @property
    def _remedy(self) -> Array:
        return np.where(self.footings.hooked, "use thinner bars, or enlarge the footing", 'give ends = "hooked"')

    def _check_ends(self, span: Span, where: Mask) -> None:
        """Past the first inclined crack, where the code has one."""
        name, h = f"Anchorage, ends along {span.axis}", self.footings.base.h
        if (crack := self.code.first_crack(self.members.work.towards(name.lower()), h, span.d, span.column)) is None:
            return
        x, e, lever = crack
        reach = np.minimum(x, span.cantilevers)
        arm = span.cantilevers - reach + e

        def tie_moments(soil: Pressed, member: Array) -> tuple[Array, Array]:
            force, moment = outer_parts(soil, span.axis, reach[:, member])
            return force, force * arm[:, member] + moment

        work, governing, soil = self._governing(name, tie_moments(self.every, self.member)[1].max(0))
        force, moment = tie_moments(soil, np.arange(len(h)))
        worst = np.nan_to_num(moment).argmax(0), np.arange(len(h))
        work.step("R", "Net force outside the crack", force[worst], FORCE, "summed: the soil's pressure less w")
        work.step("ze", "Its lever to the column's force", moment[worst] / force[worst], SIZE, "from the plan, with e")
        tie = work.step("Fs", "Force to anchor", np.maximum(moment[worst], 0) / lever, FORCE, "R ze/zi | 0")
        As, fy = span.bars.steel(span.strip.b), stress_block(work.silent(), span.strip.fc, span.strip.fy).fy
        used = work.step(
            "used", "Share of the steel that is needed", tie / (As * fy), RATIO, "Fs/(As fyd)", As=As, fyd=fy
        )
        length, room = self._lengths(work, span.strip, span.bars, used, reach[worst])
        with under(self.members, governing):
            self.members.at_most(type_named(name, SIZE, "end anchorage"), length, room, where=where, cause=self._remedy)
            name, weak = f"Bending, tie along {span.axis}", where & exceeds(used, 1)
            cause = "add bars, or enlarge h"
            self.members.at_most(
                type_named(name, FORCE, "end anchorage"), tie, As * fy, where=weak, cause=cause, again=True
            )

    def _check_hogging(self, span: Span, where: Mask) -> None:
        """Where the base lifts or the column pulls. Plain concrete may carry it."""
        members, footings, place = self.members, self.footings, f"top along {span.axis}"
        moments = greatest_force(self.every, span.axis, span.cantilevers[:, self.member], BENDING, -1)
        plain = self.code.plain_resistance(members.work.silent(), span.strip.b, span.strip.h, footings.fc)
        if not (moments > _NO_HOGGING * plain[self.member]).any():
            return
        work, governing, soil = self._governing(f"Bending, {place}", moments)
        M = design_moment(work, soil, span, footings.column.masonry, -1)
        hogs = where & (_NO_HOGGING * plain < M)
        barred, strip = hogs & exceeds(M, plain) & ~footings.top.missing, top_strip(footings, span)
        with under(members, governing):
            if (hogs & ~barred).any():
                self.code.plain_resistance(work, span.strip.b, span.strip.h, footings.fc)
                cause = "give top bars"
                members.at_most(
                    type_named(f"Bending, {place}", MOMENT, "plain bending"),
                    M,
                    plain,
                    where=hogs & ~barred,
                    cause=cause,
                )
            if not barred.any():
                return
            slab.check_bending(members, strip, footings.top, M, place, where=barred, limits=False)
            self._check_anchorage(span, strip, footings.top, M, place, barred, top=True)
        self._check_shear(span, strip, footings.top, place, barred, -1)
        check_layer(members, strip, footings.top, place, footings.base.strip, barred)

    def check_punching(self, spans: tuple[Span, Span]) -> None:
        members, footings = self.members, self.footings
        where, trial = self.loaded & ~footings.base.strip, members.rec.trial(len(self.rows))
        zones = loaded_zones(trial, punching_zones(members.work.silent(), footings, spans), self.every)
        for name, rule, subject in (
            ("Punching", self.code.punching, "footing punching"),
            ("Punching, at the column's face", self.code.crushing, "footing crushing"),
        ):
            if (every := rule(trial, zones)) is None:
                continue
            work, governing, soil = self._governing(name, every.ratio)
            found = rule(work, loaded_zones(work, punching_zones(work, footings, spans), soil))
            assert found is not None
            with under(members, governing):
                made = where & ~np.isnan(found.value)
                members.at_most(
                    type_named(name, FORCE, subject), found.value, found.limit, where=made, cause="enlarge h"
                )
            members.passed(type_named(f"{name}, no perimeter fits the footing", subject=subject), where & ~made)
        offset = (footings.base.ex != 0) | (footings.base.ey != 0)
        if (where & offset).any():
            cause = "rcxl does not check punching at an edge: enlarge B or L, or move the column inwards"
            needed, given = edge_clearance(members.work, footings, spans)
            members.at_most(
                type_named("Column clear of the edges", SIZE, ""), needed, given, where=where & offset, cause=cause
            )


def check_layer(members: Checklist, strip: Strip, bars: Layer, place: str, one_way: Mask, where: Mask) -> None:
    """A layer's least steel and its spacing."""
    work, code = members.work, rules.footings(members.rec.basis)
    d, As = slab.depth_and_area(work, strip, bars)
    members.at_most(
        type_named(f"Minimum steel, {place}", AREA, "footing steel"), code.least_steel(work, strip, d), As, where=where
    )
    widest = code.widest_spacing(work, strip, one_way)
    members.at_most(type_named(f"Bar spacing, {place}", SIZE, "footing bar spacing"), bars.spacing, widest, where=where)
    slab.check_gap(members, bars, place, where=where)


def _check_details(members: Checklist, footings: Footings, spans: tuple[Span, Span]) -> None:
    work, code, base = members.work, rules.footings(members.rec.basis), footings.base
    for span in spans:
        if span.spans.any():
            check_layer(members, span.strip, span.bars, f"along {span.axis}", base.strip, span.spans)
    if base.strip.any():
        across = spans[1].strip._replace(b=base.L)
        slab.check_secondary(
            members, across, footings.bars_y, footings.bars_x.steel(base.L), "along y", where=base.strip
        )
    pad = pad_of(footings, spans)
    least = code.least_thickness(work, pad)
    members.at_most(type_named("Thickness", SIZE, "footing size"), least, base.h, where=least > 0, cause="enlarge h")
    least, side = (
        code.least_width(work, pad, footings.column.c1),
        np.where(base.strip, base.B, np.minimum(base.B, base.L)),
    )
    members.at_most(
        type_named("Size in plan", LENGTH, "footing size"), least, side, where=least > 0, cause="enlarge the footing"
    )
    largest = np.fmax(footings.bars_x.diameter, footings.bars_y.diameter)
    check_cover(members, footings.cover, footings.exposure, largest, Durability(footings.fc, given=footings.cmin_dur))

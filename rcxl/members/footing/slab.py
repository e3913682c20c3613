"""The checks of a footing's slab along one axis: its bending, its shear and the anchorage of its bars."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import FORCE, MOMENT, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.strengths import BENDING, SHEAR
from rcxl.members.footing.cantilevers import (
    DOWNWARD,
    UPWARD,
    net_forces,
    slab_moments,
    slab_shears,
    worked_moment,
    worked_shear,
)
from rcxl.members.footing.loads import governed_by
from rcxl.members.footing.pressure import LoadedSlabs, SlabPressure
from rcxl.members.footing.spans import FootingSpan, central_band_factor
from rcxl.members.materials import stress_block
from rcxl.members.strip.anchorage import ANCHORAGE, available_anchorage, required_anchorage, share_needed
from rcxl.members.strip.base_layer import check_base_layer
from rcxl.members.strip.check import bending_resistance, check_bending, check_shear, depth_and_area
from rcxl.sections.strip import Strip

BAND_BENDING = BENDING._replace(place="central band", subject="footing band", cured_by=("h",))
PLAIN_BENDING = BENDING._replace(subject="plain bending", remedy="give top bars", cured_by=("h",))
TIE_FORCE = BENDING._replace(quantity=FORCE, subject="end anchorage", remedy="add bars, or enlarge h", cured_by=("h",))
BAR_ANCHORAGE = ANCHORAGE._replace(cured_by=("ends",))
END_ANCHORAGE = BAR_ANCHORAGE.citing("end anchorage")

#: Less than this share of the plain concrete's resistance is round-off, and no hogging.
_NO_HOGGING = 1e-9


class _Face(NamedTuple):
    """The bottom or the top of the slab along one axis, which a net load in this `sense` puts in tension."""

    place: str
    sense: int
    strip: Strip
    bars: Layer


class _Tie(NamedTuple):
    """The bottom bars at a crack that is at `reach` from the edge, in each footing's worst case."""

    cases: Array
    reach: Array
    force: Array
    strength: Array
    used: Array


def check_footing_span(slabs: LoadedSlabs, span: FootingSpan) -> None:
    """Check the slabs that stand on the soil, and bend along this axis."""
    where = slabs.standing & span.bends
    if not where.any():
        return
    members = slabs.members
    bottom = _Face(place=f"along {span.axis}", sense=UPWARD, strip=span.strip, bars=span.bars)
    work = slabs.work_towards(BENDING.at(bottom.place))
    governing = slabs.governing(work, slab_moments(slabs.in_every_case, span))
    M = worked_moment(work, governing, span, UPWARD)
    with governed_by(members, governing.cases):
        check_bending(members, bottom.strip, bottom.bars, M, bottom.place, where=where, limits=False)
        _check_central_band(slabs, span, M, where)
    _check_face_shear(slabs, span, bottom, where)
    with governed_by(members, governing.cases):
        _check_face_anchorage(slabs, span, bottom, M, where)
    _check_past_first_crack(slabs, span, bottom, where)
    _check_hogging(slabs, span, where)


def _check_central_band(slabs: LoadedSlabs, span: FootingSpan, M: Array, where: Mask) -> None:
    """Check that evenly spaced bars across the short way are enough for the band under the column."""
    work = slabs.work_towards(BAND_BENDING)
    banded = where & exceeds(central_band_factor(work.silent(), slabs.footings, span), 1)
    if not banded.any():
        return
    factor = central_band_factor(work, slabs.footings, span)
    M_band = work.step("", "Moment for the band's spacing", factor * M, MOMENT, "kb Md", Md=M)
    d, As = depth_and_area(work, span.strip, span.bars)
    Mr = bending_resistance(work, span.strip, d, As)
    slabs.members.at_most(BAND_BENDING, M_band, Mr, where=banded, cause=f"add bars along {span.axis}")


def _check_face_shear(slabs: LoadedSlabs, span: FootingSpan, face: _Face, where: Mask) -> None:
    """Check the one-way shear that goes with tension in a face."""
    d = np.nan_to_num(face.strip.depth(face.bars.diameter))
    work = slabs.work_towards(SHEAR.at(face.place))
    governing = slabs.governing(work, slab_shears(slabs.in_every_case, span, d, face.sense))
    V = worked_shear(work, governing, span, d, face.sense)
    with governed_by(slabs.members, governing.cases):
        check_shear(slabs.members, face.strip, face.bars, V, face.place, where=where, size_effect=False)


def _check_face_anchorage(slabs: LoadedSlabs, span: FootingSpan, face: _Face, M: Array, where: Mask) -> None:
    """Check a face's bars past the critical section of the shorter cantilever."""
    type = BAR_ANCHORAGE.at(face.place)
    used = share_needed(slabs.work_towards(type), face.strip, face.bars, M)
    _check_bar_length(slabs, type, face, used=used, reach=span.cantilevers.min(0), where=where & ~face.bars.missing)


def _check_bar_length(
    slabs: LoadedSlabs, type: CheckType, face: _Face, *, used: Array, reach: Array, where: Mask, if_short: bool = False
) -> None:
    """Check that bars stressed to the share `used` are anchored past a section at `reach` from the edge.

    With `if_short` the check is listed only where it fails.
    """
    work = slabs.work_towards(type)
    cover = slabs.footings.cover
    hooked = slabs.footings.hooked
    top = face.sense == DOWNWARD
    required = required_anchorage(work, face.strip, face.bars, cover=cover, used=used, hooked=hooked, top=top)
    available = available_anchorage(work, reach, cover=cover, hooked=hooked, leg=face.strip.h - 2 * cover)
    cause = np.where(hooked, "use thinner bars, or enlarge the footing", 'give ends = "hooked"')
    if if_short:
        where = where & exceeds(required, available)
    slabs.members.at_most(type, required, available, where=where, cause=cause)


def _check_past_first_crack(slabs: LoadedSlabs, span: FootingSpan, bottom: _Face, where: Mask) -> None:
    """Check the bottom bars as a tie that is anchored past the first inclined crack, where the code has one."""
    type = END_ANCHORAGE.at(f"ends along {span.axis}")
    work = slabs.work_towards(type)
    crack = rules.footings(work.basis).first_crack(work, slabs.footings.h, span.d, span.column)
    if crack is None:
        return
    x, e, zi = crack
    tie = _tie_at(work, slabs, span, np.minimum(x, span.cantilevers), e=e, zi=zi)
    with governed_by(slabs.members, tie.cases):
        _check_bar_length(slabs, type, bottom, used=tie.used, reach=tie.reach, where=where)
        yielding = where & exceeds(tie.used, 1)
        at_yield = TIE_FORCE.at(f"tie along {span.axis}")
        slabs.members.at_most(at_yield, tie.force, tie.strength, where=yielding, again=True)
    bent = where & slabs.footings.hooked
    if bent.any():
        _check_bends_farther_in(slabs, span, bottom, bent, x=x, e=e, zi=zi)


def _check_bends_farther_in(
    slabs: LoadedSlabs, span: FootingSpan, bottom: _Face, where: Mask, *, x: Array, e: Array, zi: Array
) -> None:
    """Check bent bars at a crack past the first one at `x`, since their force at first grows faster than their length.

    Under an even pressure the force goes as r (a + e − r/2) at r from the edge, and the length as r + `spare`.
    """
    type = END_ANCHORAGE.at(f"bends along {span.axis}")
    work = slabs.work_towards(type)
    spare = np.maximum(slabs.footings.h - 3 * slabs.footings.cover, 0)
    worst = np.sqrt(spare**2 + 2 * spare * (span.cantilevers + e)) - spare
    tie = _tie_at(work, slabs, span, np.minimum(np.maximum(worst, x), span.cantilevers), e=e, zi=zi)
    work.step("x", "From the edge to the worst crack", tie.reach, SIZE, "solved for: the most force for the length")
    with governed_by(slabs.members, tie.cases):
        _check_bar_length(slabs, type, bottom, used=tie.used, reach=tie.reach, where=where, if_short=True)


def _tie_at(work: Record, slabs: LoadedSlabs, span: FootingSpan, reach: Array, *, e: Array, zi: Array) -> _Tie:
    """Work out the force in the bottom bars at the worse of two cracks, each at its `reach` from an edge."""
    crack_to_column = span.cantilevers - reach + e

    def outside_crack(pressure: SlabPressure) -> tuple[Array, Array]:
        """Work out the net force outside each crack, and its moment about the column's force."""
        forces = net_forces(pressure, span.axis, reach[:, pressure.member])
        return forces.shear, forces.shear * crack_to_column[:, pressure.member] + forces.moment

    _, moments = outside_crack(slabs.in_every_case)
    governing = slabs.governing(work, moments.max(0))
    forces, moments = outside_crack(governing)
    worse = (np.nan_to_num(moments).argmax(0), np.arange(len(zi)))
    Fs = _tie_force(work, forces[worse], moments[worse], zi)

    As = span.bars.steel(span.strip.b)
    fyd = stress_block(work.silent(), span.strip.fc, span.strip.fy).fy
    used = work.step("used", "Share of the steel that is needed", Fs / (As * fyd), RATIO, "Fs/(As fyd)", As=As, fyd=fyd)
    return _Tie(cases=governing.cases, reach=reach[worse], force=Fs, strength=As * fyd, used=used)


def _tie_force(rec: Record, R: Array, moment: Array, zi: Array) -> Array:
    """Work out the force in the bars at the crack, from the net force `R` outside it and the lever arm `zi`."""
    rec.step("R", "Net force outside the crack", R, FORCE, "summed: the soil's pressure less w")
    rec.step("ze", "Its lever to the column's force", moment / R, SIZE, "from the plan, with e")
    return rec.step("Fs", "Force to anchor", np.maximum(moment, 0) / zi, FORCE, "R ze/zi | 0", zi=(zi, SIZE))


def _check_hogging(slabs: LoadedSlabs, span: FootingSpan, where: Mask) -> None:
    """Check the top face, which is in tension where the base lifts or the column pulls. Plain concrete may serve."""
    members = slabs.members
    footings = slabs.footings
    code = rules.footings(footings.basis)
    moments = slab_moments(slabs.in_every_case, span, DOWNWARD)
    plain = code.plain_resistance(members.work.silent(), span.strip.b, footings.h, footings.fc)
    if not (moments > _NO_HOGGING * plain[slabs.in_every_case.member]).any():
        return

    top = _Face(place=f"top along {span.axis}", sense=DOWNWARD, strip=span.top_section(footings), bars=footings.top)
    work = slabs.work_towards(BENDING.at(top.place))
    governing = slabs.governing(work, moments)
    M = worked_moment(work, governing, span, DOWNWARD)
    hogs = where & (_NO_HOGGING * plain < M)
    reinforced = hogs & exceeds(M, plain) & ~top.bars.missing
    unreinforced = hogs & ~reinforced
    if unreinforced.any():
        Mr = code.plain_resistance(work, span.strip.b, footings.h, footings.fc)
        with governed_by(members, governing.cases):
            members.at_most(PLAIN_BENDING.at(top.place), M, Mr, where=unreinforced)
    if reinforced.any():
        with governed_by(members, governing.cases):
            check_bending(members, top.strip, top.bars, M, top.place, where=reinforced, limits=False)
            _check_face_anchorage(slabs, span, top, M, reinforced)
        _check_face_shear(slabs, span, top, reinforced)
        check_base_layer(members, top.strip, top.bars, top.place, one_way=footings.is_strip, where=reinforced)

"""The checks of a retaining wall's stem, toe and heel in bending, shear and anchorage, with a row for each case."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import BENDING, SHEAR
from rcxl.members.ground.resultant import contact_pressure
from rcxl.members.retaining.cantilevers import (
    BaseCantilever,
    CantileverForce,
    SupportedWalls,
    heel_cantilever,
    toe_cantilever,
)
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.statics import RetainingStatics
from rcxl.members.retaining.strips import bottom_strip, stem_strip, top_strip
from rcxl.members.retaining.thrust import thrust_on_stem
from rcxl.members.strip.anchorage import ANCHORAGE, available_anchorage, required_anchorage, share_needed
from rcxl.members.strip.check import check_bending, check_shear
from rcxl.sections.strip import Strip

STEM_ANCHORAGE = ANCHORAGE._replace(place="stem", remedy="enlarge hb, or use thinner bars")

#: Less than these is round-off: a length in mm, a shear in N, and a moment as a share of the plain concrete's.
_NO_LENGTH = 1e-6
_NO_SHEAR = 1e-6
_NO_MOMENT = 1e-9


class BaseFace(NamedTuple):
    """The face of the toe or the heel that is in tension under its usual load, or under a `reversed` one."""

    place: str
    in_heel: bool
    reversed: bool

    @property
    def is_top(self) -> bool:
        """Whether it is the top of the base."""
        return self.in_heel != self.reversed

    def strip(self, walls: RetainingWalls) -> Strip:
        """Give the base's section with the cover of this face."""
        return top_strip(walls) if self.is_top else bottom_strip(walls)

    def bars(self, walls: RetainingWalls) -> Layer:
        """Give the bars at this face."""
        return walls.top if self.is_top else walls.bottom


TOE_FACES = (
    BaseFace("toe", in_heel=False, reversed=False),
    BaseFace("toe reversed", in_heel=False, reversed=True),
)
HEEL_FACES = (
    BaseFace("heel", in_heel=True, reversed=False),
    BaseFace("heel reversed", in_heel=True, reversed=True),
)


def check_stem(by_case: Checklist, statics: RetainingStatics, where: Mask) -> None:
    """Check the foot of the stem, and the anchorage of its bars in the base."""
    work = by_case.work
    walls = statics.walls
    strip = stem_strip(walls)
    bars = walls.stem_bars
    thrust = thrust_on_stem(work, walls, statics.cases)
    check_bending(by_case, strip, bars, thrust.moment, "stem", where=where, thickness="t")
    check_shear(by_case, strip, bars, thrust.horizontal, "stem", where=where, thickness="t")

    # The stem's bars turn towards the toe, above the bottom bars.
    hooked = np.ones_like(where)
    below_bend = walls.cover_base + np.nan_to_num(walls.bottom.diameter)
    leg = walls.toe + walls.t - 2 * walls.cover
    used = share_needed(work, strip, bars, thrust.moment)
    required = required_anchorage(work, strip, bars, cover=walls.cover, used=used, hooked=hooked)
    available = available_anchorage(work, walls.hb, cover=below_bend, hooked=hooked, leg=leg)
    by_case.at_most(STEM_ANCHORAGE, required, available, where=where)


def check_toe_and_heel(by_case: Checklist, statics: RetainingStatics, where: Mask) -> None:
    """Check both cantilevers of the base, each under its usual load and under any that is reversed."""
    if not where.any():
        return
    walls = statics.walls
    supported = SupportedWalls(statics, contact_pressure(by_case.work, statics.resultant.balanced()), walls.relieved)
    d = np.nan_to_num(bottom_strip(walls).depth(walls.bottom.diameter))
    _check_cantilever(by_case, supported, toe_cantilever(walls, d), TOE_FACES, where)
    _check_cantilever(by_case, supported, heel_cantilever(walls), HEEL_FACES, where)


def _check_cantilever(
    by_case: Checklist, supported: SupportedWalls, cantilever: BaseCantilever, faces: tuple[BaseFace, ...], where: Mask
) -> None:
    """Check the toe or the heel of the walls that have one."""
    present = where & (cantilever.length > _NO_LENGTH)
    if not present.any():
        return
    for face in faces:
        _check_face_bending(by_case, supported, cantilever, face, present)
    for face in faces:
        _check_face_shear(by_case, supported, cantilever, face, present)


def _force_on_face(
    by_case: Checklist, type: CheckType, supported: SupportedWalls, force: CantileverForce, face: BaseFace
) -> Array:
    """Work out the force that puts a face in tension, with its steps kept for the check of this type there."""
    work = by_case.work.towards(type.at(face.place).title.lower())
    return force.reversed(work, supported) if face.reversed else force.greatest(work, supported)


def _check_face_bending(
    by_case: Checklist, supported: SupportedWalls, cantilever: BaseCantilever, face: BaseFace, where: Mask
) -> None:
    """Check a face in bending. The ends of its bars need no check where plain concrete would carry the moment."""
    work = by_case.work
    walls = supported.statics.walls
    strip = face.strip(walls)
    bars = face.bars(walls)
    plain = rules.footings(work.basis).plain_resistance(work.silent(), strip.b, strip.h, strip.fc)
    M = _force_on_face(by_case, BENDING, supported, cantilever.moment, face)
    bent = where & (_NO_MOMENT * plain < M)
    if not bent.any():
        return
    check_bending(by_case, strip, bars, np.maximum(M, 0), face.place, where=bent, limits=False, thickness="hb")
    cracked = bent & exceeds(M, plain) & ~bars.missing
    if cracked.any():
        _check_face_anchorage(by_case, walls, face, M, length=cantilever.length, where=cracked)


def _check_face_anchorage(
    by_case: Checklist, walls: RetainingWalls, face: BaseFace, M: Array, *, length: Array, where: Mask
) -> None:
    """Check the bars' anchorage on the shorter side of the root of a cantilever of this `length`."""
    work = by_case.work
    strip = face.strip(walls)
    bars = face.bars(walls)
    hooked = walls.hooked
    used = share_needed(work, strip, bars, M)
    required = required_anchorage(work, strip, bars, cover=strip.cover, used=used, hooked=hooked, top=face.is_top)
    shorter_side = np.minimum(length, walls.B - length)
    leg = walls.hb - walls.cover - walls.cover_base
    available = available_anchorage(work, shorter_side, cover=walls.cover_base, hooked=hooked, leg=leg)
    cause = np.where(hooked, "use thinner bars, or enlarge hb", 'give ends = "hooked"')
    if face.in_heel:
        cause = np.where(hooked & (shorter_side < length), "use thinner bars, or lengthen the toe", cause)
    by_case.at_most(ANCHORAGE.at(face.place), required, available, where=where, cause=cause)


def _check_face_shear(
    by_case: Checklist, supported: SupportedWalls, cantilever: BaseCantilever, face: BaseFace, where: Mask
) -> None:
    """Check the shear that goes with tension in a face."""
    walls = supported.statics.walls
    V = _force_on_face(by_case, SHEAR, supported, cantilever.shear, face)
    sheared = where & (V > _NO_SHEAR)
    if sheared.any():
        strip = face.strip(walls)
        bars = face.bars(walls)
        check_shear(
            by_case, strip, bars, np.maximum(V, 0), face.place, where=sheared, size_effect=False, thickness="hb"
        )

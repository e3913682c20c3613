"""Cantilever retaining walls. Their loads follow from the soil, so a row is one wall with all its cases."""

import numpy as np

from rcxl.bulk.schedule.by_name import arguments_of
from rcxl.bulk.schedule.common_inputs import FC, FY
from rcxl.bulk.schedule.fields import Demands, Input, Step, or_none, subject_step
from rcxl.bulk.schedule.joining import Joined
from rcxl.bulk.schedule.kind import Batch, Judged, Kind
from rcxl.bulk.schedule.members import Members
from rcxl.catalogue.common import CMIN_DUR
from rcxl.core.arrays import take
from rcxl.core.quantities import LENGTH, SIZE
from rcxl.core.record import Record
from rcxl.members.ground import arguments as _soil
from rcxl.members.retaining import inputs as wall
from rcxl.members.retaining.check import check_walls
from rcxl.members.retaining.design import Free, design_walls
from rcxl.members.retaining.model import Walls, case_names

INPUTS = (
    Input(wall.H, "height"),
    Input(wall.B, "base width, width"),
    Input(wall.TOE, "toe length"),
    Input(wall.T, "stem, stem thickness"),
    Input(wall.HB, "base thickness"),
    Input(wall.STEM, "vertical bars"),
    Input(wall.BOTTOM, "toe bars"),
    Input(wall.TOP, "heel bars"),
    Input(wall.SECONDARY, "horizontal bars"),
    Input(wall.ENDS),
    Input(wall.GAMMA, "γ, soil weight"),
    Input(wall.PHI, "φ, friction angle"),
    Input(wall.SURCHARGE),
    Input(wall.SLOPE),
    Input(wall.WATER, "water table"),
    Input(_soil.QA, "q allowable, qall, qallow, allowable pressure, allowable bearing, SBC, emniyet gerilmesi"),
    Input(_soil.FRICTION, "mu, μ"),
    Input(wall.COVER, "clear cover, paspayı"),
    FC,
    FY,
    *map(Input, (wall.DEAD, wall.COVER_BASE, wall.T_TOP, wall.DEPTH, wall.PHI_BASE, wall.GAMMA_BASE, _soil.COHESION)),
    *map(Input, (_soil.CU, wall.PASSIVE, wall.RELIEF, _soil.FS_SLIDING, _soil.FS_OVERTURNING)),
    *(Input(item, extra=True) for item in (wall.EXPOSURE, wall.EXPOSURE_BASE, CMIN_DUR)),
)
CALL = f"""RETAIN_CHECK(H, gamma, phi, cover, fc, fy, code, B, {or_none("toe")}, t, hb, stem_bars, bottom, top,
    secondary, qa, friction, water, surcharge, slope, dead_surcharge, cover_base, t_top, ends, depth, phi_base,
    gamma_base, cohesion, cu, passive, relief, exposure, exposure_base, cmin_dur, FS_sliding, FS_overturning)"""
STEPS: tuple[Step, ...] = tuple(
    subject_step(CALL, key, subject)
    for key, subject in (
        ("pressure", "Soil pressure"),
        ("resistance", "Bearing resistance"),
        ("sliding", "Sliding"),
        ("overturning", "Overturning"),
        ("bending", "Bending"),
        ("shear", "Shear"),
    )
)
_CHOSEN = ("B", "toe", "t", "hb", "stem_bars", "bottom", "top", "secondary", "ends")
_SHOWN = ("H", *_CHOSEN, "gamma", "phi", "surcharge")


def _complete(members: Members) -> None:
    members.require("H", "gamma", "phi", "cover", "fc", "fy")
    members.fill("toe", np.array([("toe", row) in members.nought for row in range(members.count)]), "none")


def _demands(members: Members, joined: Joined | None) -> Demands:
    return Demands(np.flatnonzero(members.sound & (members.first == np.arange(members.count))), {}, lambda *_: "")


def _walls(members: Members, batch: Batch) -> tuple[Walls, Free]:
    return wall.walls_of(members.basis, arguments_of(members, batch.rows, (item.argument for item in INPUTS)))


def _design(rec: Record, members: Members, batch: Batch) -> None:
    """Secondary bars and hooks are chosen beside other chosen bars, and wherever the schedule has a column for them."""
    walls, free = _walls(members, batch)
    barred = free.stem | free.bottom | free.top
    free = free._replace(
        secondary=free.secondary & members.open_to_design("secondary", batch.rows, barred),
        ends=free.ends & members.open_to_design("ends", batch.rows, barred),
    )
    if not (chosen := np.flatnonzero(np.any(free, axis=0))).size:
        return
    part, free, units = rec.part(chosen), take(free, chosen), rec.basis.units
    found = design_walls(part, take(walls, chosen), free)
    outline = found.site.outline
    cells = (
        outline.B / LENGTH.factor(units),
        np.where(outline.toe == 0, np.array("none", dtype=object), outline.toe / LENGTH.factor(units)),
        *(size / SIZE.factor(units) for size in (outline.t, outline.hb)),
        *(bars.texts(units) for bars in (found.stem, found.bottom, found.top, found.secondary)),
        np.where(found.hooked, "hooked", "straight"),
    )
    for key, values, wanted in zip(_CHOSEN, cells, free, strict=True):
        rows = wanted & ~part.refused
        members.design(key, batch.rows[chosen[rows]], values[rows].tolist())


def _judge(rec: Record, members: Members, batch: Batch) -> Judged:
    return Judged(check_walls(rec, _walls(members, batch)[0]), np.arange(rec.rows), {}, own_cases=case_names(rec.basis))


RETAINING = Kind(
    "retaining",
    INPUTS,
    STEPS,
    CALL,
    ("H", "gamma", "phi", "cover", "fc", "fy"),
    _complete,
    _demands,
    _design,
    _judge,
    called="retaining wall",
    loads=(),
    telltale=("H", "gamma toe surcharge", "phi toe surcharge"),
    details=[item.key for item in INPUTS if item.key not in _SHOWN],
    always=(),
)

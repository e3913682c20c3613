"""Floor slabs: a panel, or a run of equal spans, with one size and spacing of bars for each face."""

import numpy as np

from rcxl.bulk.schedule.by_name import arguments_of
from rcxl.bulk.schedule.common_inputs import FC, FY
from rcxl.bulk.schedule.fields import Demands, Input, Step
from rcxl.bulk.schedule.joining import Joined
from rcxl.bulk.schedule.kind import Batch, Judged, Kind
from rcxl.bulk.schedule.members import Members
from rcxl.catalogue.common import CMIN_DUR, EXPOSURE
from rcxl.catalogue.loads import CATEGORY
from rcxl.core.record import Record
from rcxl.functions import slab
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.verdict import verdicts
from rcxl.members.slab.check import check_slabs
from rcxl.members.slab.design import design_slabs
from rcxl.members.slab.model import Bars, Floors

_FACES = [argument.name for argument in slab.FACE_BARS]
_ALIASES = {"bottom_x": "bottom, main bars", "top_x": "top", "bottom_y": "secondary, distribution"}
_LATER = (*slab.HELD, slab.METHOD, slab.CARRIED, EXPOSURE, CMIN_DUR, slab.ALPHA, slab.WEIGHT, CATEGORY, *slab.REPEATS)
INPUTS = (
    Input(slab.SYSTEM, "slab type, type, tip"),
    Input(slab.LX, "span x, span, l1"),
    Input(slab.LY.optional(), "span y, l2"),
    Input(slab.THICKNESS, "thickness, slab thickness, t, hf, kalınlık"),
    Input(slab.SLAB_COVER, "clear cover, paspayı"),
    Input(slab.DEAD, "SDL, superimposed dead, superimposed dead load, finishes, kaplama"),
    Input(slab.LIVE, "LL, live load, q, qk, imposed, imposed load, hareketli yük"),
    FC,
    FY,
    Input(slab.SUPPORTS[0], "support, support width, beam width, c1"),
    Input(slab.SUPPORTS[1], "c2"),
    *(Input(argument, _ALIASES.get(argument.name, "")) for argument in slab.FACE_BARS),
    *map(Input, _LATER),
)
CALL = f"""SLAB_CHECK(dead, live, lx, h, cover, fc, fy, code, system, ly, support_x, support_y, "",
    {", ".join(argument.name for argument in _LATER)}, {", ".join(_FACES)})"""
STEPS = (Step("utilisation", f'IFERROR(RC_UTILISATION({CALL}), "")', judged=True),)


def _complete(members: Members) -> None:
    members.require("lx", "h", "cover", "dead", "live", "fc", "fy")
    members.fill("system", True, "one-way")


def _demands(members: Members, joined: Joined | None) -> Demands:
    return members.own_demands(members.given["lx"], ())._replace(case=lambda *_: "dead and live load")


def _slabs(rec: Record, members: Members, batch: Batch) -> tuple[Floors, Bars]:
    given = arguments_of(members, batch.rows, (item.argument for item in INPUTS))
    return slab.slabs_of(rec, given | {key: given[key][:, None] for key in ("lx", "ly")})


def _design(rec: Record, members: Members, batch: Batch) -> None:
    floors, given = _slabs(rec, members, batch)
    for face, layer in design_slabs(rec, floors, given, uniform=True).bars.items():
        first = (~layer.missing).argmax(1)
        bars = Layer(*(part[np.arange(rec.rows), first] for part in layer))
        stated = np.array([(face.key, row) in members.nought for row in batch.rows.tolist()])
        open_ = ~members.given[face.key][batch.rows] & ~stated & ~rec.refused
        members.design(face.key, batch.rows[open_], bars.texts(rec.basis.units)[open_])


def _judge(rec: Record, members: Members, batch: Batch) -> Judged:
    """A slab has one load case, whatever section governs."""
    own = np.searchsorted(batch.member, np.arange(rec.rows))
    checks = [check._replace(case=own) for check in check_slabs(rec, *_slabs(rec, members, batch))]
    return Judged(checks, own, {"utilisation": np.array([verdict.ratio for verdict in verdicts(checks)])})


PANEL = Kind(
    "panel",
    INPUTS,
    STEPS,
    CALL,
    ("lx", "h", "cover", "dead", "live", "fc", "fy"),
    _complete,
    _demands,
    _design,
    _judge,
    called="slab panel",
    loads=("live",),
    telltale=("lx", "dead", "live"),
    details=[argument.name for argument in (*slab.SUPPORTS, *_LATER[:-2])] + _FACES[4:],
    always=("dead", "live"),
    chosen_for={"bending": _FACES, "shear": _FACES},
)

"""Floor slabs: a panel, or a run of equal spans, with one size and spacing of bars for each face."""

import numpy as np

from rcxl.bulk.schedule.layouts.layout import Calculated
from rcxl.bulk.schedule.layouts.unconverted import FC, FY, arguments_of, unconverted
from rcxl.catalogue.common import CMIN_DUR, EXPOSURE
from rcxl.catalogue.loads import CATEGORY
from rcxl.core.record import Record
from rcxl.functions import slab
from rcxl.kinds.columns import NamedColumn
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import Batch, LoadCases
from rcxl.kinds.reading import TableRows
from rcxl.kinds.row_rules import Judged
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.verdict import verdicts
from rcxl.members.slab.check import check_slabs
from rcxl.members.slab.design import design_slabs
from rcxl.members.slab.model import Bars, Floors

_FACES = [argument.name for argument in slab.FACE_BARS]
_ALIASES = {"bottom_x": "bottom, main bars", "top_x": "top", "bottom_y": "secondary, distribution"}
_LATER = (*slab.HELD, slab.METHOD, slab.CARRIED, EXPOSURE, CMIN_DUR, slab.ALPHA, slab.WEIGHT, CATEGORY, *slab.REPEATS)
INPUTS = (
    NamedColumn(slab.SYSTEM, "slab type, type, tip"),
    NamedColumn(slab.LX, "span x, span, l1"),
    NamedColumn(slab.LY.optional(), "span y, l2"),
    NamedColumn(slab.THICKNESS, "thickness, slab thickness, t, hf, kalınlık"),
    NamedColumn(slab.SLAB_COVER, "clear cover, paspayı"),
    NamedColumn(slab.DEAD, "SDL, superimposed dead, superimposed dead load, finishes, kaplama"),
    NamedColumn(slab.LIVE, "LL, live load, q, qk, imposed, imposed load, hareketli yük"),
    FC,
    FY,
    NamedColumn(slab.SUPPORTS[0], "support, support width, beam width, c1"),
    NamedColumn(slab.SUPPORTS[1], "c2"),
    *(NamedColumn(argument, _ALIASES.get(argument.name, "")) for argument in slab.FACE_BARS),
    *map(NamedColumn, _LATER),
)
CALL = f"""SLAB_CHECK(dead, live, lx, h, cover, fc, fy, code, system, ly, support_x, support_y, "",
    {", ".join(argument.name for argument in _LATER)}, {", ".join(_FACES)})"""
STEPS = (Calculated("utilisation", f'IFERROR(RC_UTILISATION({CALL}), "")', judged=True),)


def _complete(members: TableRows) -> None:
    members.require("lx", "h", "cover", "dead", "live", "fc", "fy")
    members.fill("system", True, "one-way")


def _demands(members: TableRows, joined: Joined | None) -> LoadCases:
    return members.own_cases(members.given["lx"], ())._replace(case=lambda *_: "dead and live load")


def _slabs(rec: Record, members: TableRows, batch: Batch) -> tuple[Floors, Bars]:
    given = arguments_of(members, batch.rows, (item.argument for item in INPUTS))
    return slab.slabs_of(rec, given | {key: given[key][:, None] for key in ("lx", "ly")})


def _design(rec: Record, members: TableRows, batch: Batch) -> None:
    floors, given = _slabs(rec, members, batch)
    for face, layer in design_slabs(rec, floors, given, uniform=True).bars.items():
        first = (~layer.missing).argmax(1)
        bars = Layer(*(part[np.arange(rec.rows), first] for part in layer))
        stated = np.array([(face.key, row) in members.nought for row in batch.rows.tolist()])
        open_ = ~members.given[face.key][batch.rows] & ~stated & ~rec.refused
        members.put_designed(face.key, batch.rows[open_], bars.texts(rec.basis.units)[open_])


def _judge(rec: Record, members: TableRows, batch: Batch) -> Judged:
    """A slab has one load case, whatever section governs."""
    own = np.searchsorted(batch.member, np.arange(rec.rows))
    checks = [check._replace(case=own) for check in check_slabs(rec, *_slabs(rec, members, batch))]
    return Judged(checks, own, {"utilisation": np.array([verdict.ratio for verdict in verdicts(checks)])})


LAYOUT = unconverted(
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

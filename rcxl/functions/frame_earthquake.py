"""A regular plane frame under earthquake: from the site to the forces on its floors."""

from math import isnan
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Choice
from rcxl.catalogue.common import CODE
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.codes.earthquake import USES, Site, Structure
from rcxl.core import quantities as q
from rcxl.core.arrays import exceeds, or_blank
from rcxl.core.record import Column, Record, Table
from rcxl.functions._building import BASE, EC, PG, REQUIRED, WEIGHT, unloaded
from rcxl.functions.eq import SD1, SDS, TL, acceleration, seismic_code
from rcxl.functions.eq_building import INFILL, IRREGULAR, MAPPED, REDUNDANCY, RISK, SD13, SYSTEM
from rcxl.structures.seismic_frame import Setting, shaken

_FRAME = (*REQUIRED[:-1], BASE, EC, WEIGHT, PG)
_ARGUMENTS = (
    *(*REQUIRED[:-1], SDS, SD1),
    SYSTEM.but(help="TBDY: A11, or A31 for limited ductility. ASCE 7: special, intermediate or ordinary frame"),
    RISK,
    CODE.but(help='A concrete code with its earthquake code: "TS500 TBDY2018", "ACI318-19 ASCE7-22"; add US or MKS'),
    *(BASE, EC, WEIGHT, PG),
    Choice("use", "Use of the floors, for the live load in the mass; offices if left out", *USES).optional("offices"),
    IRREGULAR.but(help="Irregularity in plan or of geometry, as in EQ_BUILDING; none if left out"),
    acceleration("SDS3", "TBDY: SDS of the DD-3 earthquake, for drift; without it λ is 1").optional(),
    *(SD13, INFILL),
    *(MAPPED, TL, REDUNDANCY),
)


def _setting(rec: Record, given: dict[str, Any]) -> Setting:
    one = {name: given[name].item() for name in given.keys() - {argument.name for argument in _FRAME}}
    frames, stated = seismic_code(rec).FRAMES, rec.basis.setting("sds", one["SDS"])
    rec.refuse(one["system"] not in frames, f"system = {one['system']} is not one of the frames: {', '.join(frames)}")
    rec.refuse(
        abs(stated / one["SDS"] - 1) > 0.01, "code has sds={stated}, but SDS = {SDS}", stated=stated, SDS=one["SDS"]
    )
    rec.refuse(isnan(one["SDS3"]) != isnan(one["SD13"]), "SDS3 and SD13 go together: give both or neither")
    structure = Structure(
        height=float(given["heights"].sum()),
        storeys=len(given["heights"]),
        system=one["system"],
        risk=one["risk"],
        irregular=one["irregular"],
        redundancy=one["rho"],
    )
    return Setting(
        site=Site(one["SDS"], one["SD1"], one["S1"], one["TL"]),
        structure=structure,
        use=one["use"],
        frequent=None if isnan(one["SDS3"]) else Site(one["SDS3"], one["SD13"]),
        separated=one["infill"] == "separated",
    )


@worksheet(
    *_ARGUMENTS,
    result=TABLE,
    category="Frames",
    example=(
        'FRAME_EARTHQUAKE({6, 6, 6}, {4, 3, 3}, "500x500", "300x600", "C30", 30, 12, 0.888, 0.2925, "A11", "BKS3", '
        '"TS500 TBDY2018", , , 25, , , , 0.36, 0.11)'
    ),
)
def FRAME_EARTHQUAKE(rec: Record, *given: Any) -> Table:
    """The equivalent static earthquake on a plane frame, with its drift and second-order index: a row for each storey.

    The frame carries the mass of its own loads, and has the code's cracked stiffness. Its period is Rayleigh's, and
    takes the code's cap for the forces but not for drift. Pass the design forces, which hold the redundancy and the
    largest second-order factor, to the other FRAME_ functions as E. It finds a soft storey by itself, and is refused
    where the code does not allow the static method. Accidental torsion is not included.
    """
    named = dict(zip((argument.name for argument in _ARGUMENTS if argument.name != "code"), given, strict=True))
    setting = _setting(rec, named)
    building = unloaded(rec, **{argument.name: named[argument.name] for argument in _FRAME})
    rec.refuse(
        building.beams.pinned.min(1) > 0,
        "every beam of floor {floor} is pinned, so this is no moment frame",
        floor=np.arange(1, len(building.heights) + 1),
    )
    found = shaken(rec, building, setting)
    drifts, storeys, each = found.drifts, found.demand.storeys, np.ones(len(building.heights))
    fails = exceeds(drifts.ratio, drifts.limit) | exceeds(drifts.index, drifts.most_index)
    return [
        Column("Storey", each.cumsum()),
        Column("Level", storeys.levels, q.LENGTH),
        Column("Weight", found.weights, q.FORCE),
        Column("Force", storeys.force, q.FORCE),
        Column("Shear", storeys.shear, q.FORCE),
        Column("Design force", found.forces, q.FORCE),
        Column("Design drift", drifts.design, q.SIZE),
        Column("Drift ratio", drifts.ratio),
        Column("Drift limit", drifts.limit * each),
        Column("Index", drifts.index),
        Column("Negligible index", drifts.negligible * each),
        Column("Greatest index", or_blank(drifts.most_index * each)),
        Column("Factor", drifts.factor),
        Column("Status", np.where(fails, "FAIL", "OK").tolist()),
        Column("Calculated period", found.period * each, q.SECONDS),
        Column("Period", found.demand.period * each, q.SECONDS),
    ]

"""A regular plane frame under earthquake: from the site to the forces on its floors."""

from collections.abc import Mapping
from math import isnan
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Choice
from rcxl.catalogue.common import CODE
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.codes.earthquake import USES, Site, Structure
from rcxl.core.arrays import exceeds, or_blank
from rcxl.core.quantities import FORCE, LENGTH, SECONDS, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.functions._building import building_for_earthquake
from rcxl.functions._frame_arguments import BASE, EC, PG, UNDER_GRAVITY, WEIGHT
from rcxl.functions._given import by_argument_name
from rcxl.functions.eq import SD1, SDS, SITE_CLASS, TL, acceleration, seismic_code
from rcxl.functions.eq_building import INFILL, IRREGULAR, MAPPED, REDUNDANCY, RISK, SD13, SYSTEM
from rcxl.structures.seismic_frame import SeismicSetting, static_earthquake

_ARGUMENTS = (
    *UNDER_GRAVITY,
    SDS,
    SD1,
    SYSTEM.but(help="TBDY: A11, or A31 for limited ductility. ASCE 7: special, intermediate or ordinary frame"),
    RISK,
    CODE.but(help='A concrete code with its earthquake code: "TS500 TBDY2018", "ACI318-19 ASCE7-22"; add US or MKS'),
    BASE,
    EC,
    WEIGHT,
    PG,
    Choice("use", "Use of the floors, for the live load in the mass; offices if left out", *USES).optional("offices"),
    IRREGULAR.but(help="Irregularity in plan or of geometry, as in EQ_BUILDING; none if left out"),
    acceleration("SDS3", "TBDY: SDS of the DD-3 earthquake, for drift; without it λ is 1").optional(),
    SD13,
    INFILL,
    MAPPED,
    TL,
    REDUNDANCY,
    SITE_CLASS,
)


def _seismic_setting(rec: Record, inputs: Mapping[str, Any]) -> SeismicSetting:
    """The site and the structural system. A system that is no frame is refused, as are spectra that disagree."""
    system = inputs["system"].item()
    frames = seismic_code(rec).FRAMES
    rec.refuse(system not in frames, f"system = {system} is not one of the frames: {', '.join(frames)}")

    design_SDS = inputs["SDS"].item()
    stated = rec.basis.setting("sds", design_SDS)
    rec.refuse(
        abs(stated / design_SDS - 1) > 0.01, "code has sds={stated}, but SDS = {SDS}", stated=stated, SDS=design_SDS
    )
    frequent_SDS = inputs["SDS3"].item()
    frequent_SD1 = inputs["SD13"].item()
    rec.refuse(isnan(frequent_SDS) != isnan(frequent_SD1), "SDS3 and SD13 go together: give both or neither")

    structure = Structure(
        height=float(inputs["heights"].sum()),
        storeys=len(inputs["heights"]),
        system=system,
        risk=inputs["risk"].item(),
        irregular=inputs["irregular"].item(),
        redundancy=inputs["rho"].item(),
    )
    site = Site(
        SDS=design_SDS,
        SD1=inputs["SD1"].item(),
        S1=inputs["S1"].item(),
        TL=inputs["TL"].item(),
        site_class=inputs["site_class"].item(),
    )
    return SeismicSetting(
        site=site,
        structure=structure,
        use=inputs["use"].item(),
        frequent=None if isnan(frequent_SDS) else Site(SDS=frequent_SDS, SD1=frequent_SD1),
        separated=inputs["infill"].item() == "separated",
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
    inputs = by_argument_name(_ARGUMENTS, given)
    setting = _seismic_setting(rec, inputs)
    building = building_for_earthquake(rec, inputs)
    count = len(building.heights)
    rec.refuse(
        building.beams.pinned.min(1) > 0,
        "every beam of floor {floor} is pinned, so this is no moment frame",
        floor=np.arange(1, count + 1),
    )
    earthquake = static_earthquake(rec, building, setting)
    storeys = earthquake.demand.storeys
    drifts = earthquake.drifts
    fails = exceeds(drifts.ratio, drifts.limit) | exceeds(drifts.index, drifts.most_index)
    in_every_storey = np.ones(count)
    return [
        Column("Storey", np.arange(1.0, count + 1)),
        Column("Level", storeys.levels, LENGTH),
        Column("Weight", earthquake.weights, FORCE),
        Column("Force", storeys.force, FORCE),
        Column("Shear", storeys.shear, FORCE),
        Column("Design force", earthquake.forces, FORCE),
        Column("Design drift", drifts.design, SIZE),
        Column("Drift ratio", drifts.ratio),
        Column("Drift limit", drifts.limit * in_every_storey),
        Column("Index", drifts.index),
        Column("Negligible index", drifts.negligible * in_every_storey),
        Column("Greatest index", or_blank(drifts.most_index * in_every_storey)),
        Column("Factor", drifts.factor),
        Column("Status", np.where(fails, "FAIL", "OK").tolist()),
        Column("Calculated period", earthquake.period * in_every_storey, SECONDS),
        Column("Period", earthquake.demand.period * in_every_storey, SECONDS),
    ]

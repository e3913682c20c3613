"""TS 500's topics."""

from rcxl.codes.topics import Topics
from rcxl.codes.ts500 import (
    analysis,
    anchorage,
    columns,
    combinations,
    concrete,
    detailing,
    flexure,
    materials,
    punching,
    punching_steel,
    seismic,
    service,
    shear,
    slenderness,
    ties,
    torsion,
    wording,
)

TOPICS = Topics(
    wording=wording,
    materials=materials,
    concrete=concrete,
    flexure=flexure,
    shear=shear,
    torsion=torsion,
    columns=columns,
    ties=ties,
    slenderness=slenderness,
    punching=punching,
    punching_steel=punching_steel,
    anchorage=anchorage,
    detailing=detailing,
    service=service,
    combinations=combinations,
    analysis=analysis,
    seismic=seismic,
)

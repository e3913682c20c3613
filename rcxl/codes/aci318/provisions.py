"""ACI 318's topics."""

from rcxl.codes.aci318 import (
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
from rcxl.codes.topics import Topics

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

"""TBDY 2018's topics."""

from rcxl.codes.tbdy2018 import (
    beams,
    columns,
    combinations,
    earthquake,
    footings,
    joints,
    materials,
    punching,
    punching_steel,
    walls,
)
from rcxl.codes.topics import Topics

TOPICS = Topics(
    materials=materials,
    combinations=combinations,
    earthquake=earthquake,
    punching=punching,
    punching_steel=punching_steel,
    seismic_beams=beams,
    seismic_columns=columns,
    seismic_footings=footings,
    seismic_joints=joints,
    seismic_punching=punching,
    seismic_walls=walls,
)

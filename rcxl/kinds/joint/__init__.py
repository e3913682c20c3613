"""Beam-column joints under earthquake. `rows` says how a schedule gives them."""

from rcxl.codes import rules
from rcxl.kinds.kind import Kind
from rcxl.members.joint.check import check_joints
from rcxl.members.joint.inputs import Joints

JOINT = Kind(
    name="joint",
    noun="joint",
    prefix="JOINT",
    inputs=Joints,
    topic=rules.seismic_joints,
    seismic_topic=rules.seismic_joints,
    check=check_joints,
)

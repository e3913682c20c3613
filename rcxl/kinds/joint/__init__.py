"""Beam-column joints under earthquake. `rows` says how a schedule gives them."""

from rcxl.kinds.kind import Kind
from rcxl.members.joint.check import check_joints
from rcxl.members.joint.inputs import Joints

JOINT = Kind(name="joint", noun="joint", prefix="JOINT", inputs=Joints, check=check_joints)

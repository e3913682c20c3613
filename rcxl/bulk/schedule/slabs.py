"""Slab connections: punching at the column, without shear steel."""

from rcxl.bulk.schedule.columns import FC
from rcxl.bulk.schedule.fields import Demands, Input, Step
from rcxl.bulk.schedule.joining import Joined
from rcxl.bulk.schedule.kind import Kind
from rcxl.bulk.schedule.members import Members, size_input
from rcxl.core import quantities as q
from rcxl.functions import punch

INPUTS = (
    Input(punch.C1, "cx"),
    Input(punch.C2, "cy"),
    Input(punch.D, "effective depth, deff, dav"),
    FC,
    Input(punch.POSITION, "location, konum"),
    Input(punch.V, "Vd, Vu, Vpd, VEd, shear, reaction", load=True),
    Input(punch.M1, "M, Md, Mu, Msc", load=True),
    Input(punch.M2, load=True),
    size_input("column size, c1xc2"),
)
STEPS = (
    Step("Vr", "PUNCH_VR(c1, c2, d, fc, code, position)", q.FORCE),
    Step("punching", "PUNCH_RATIO(V, c1, c2, d, fc, code, position, M1, M2)", check="punching"),
)


def _complete(members: Members) -> None:
    sized, first, second = members.sides()
    circle, bare = first == "round", sized & ~members.given["c1"]
    members.fill("c2", bare & circle, "round")
    members.fill("c1", bare & circle, second)
    members.fill("c1", bare, first)
    members.fill("c2", bare, second)
    members.require("c1", "c2", "d", "fc", "V")


def _demands(members: Members, joined: Joined | None) -> Demands:
    return members.own_demands(members.given["V"], ("V", "M1", "M2"))


def _scope(members: Members, row: int) -> tuple[str, list[str]]:
    given = members.given
    missing = ["slab edges (taken as interior)"] * (not given["position"][row])
    missing += ["moment transfer (no M1 or M2)"] * (not (given["M1"][row] or given["M2"][row]))
    return "connection", [*missing, "openings", "punching steel", "drop panels", "bending of the slab"]


SLAB = Kind("slab", INPUTS, STEPS, ("c1 size", "c2 size", "d", "fc", "V"), _complete, _demands, _scope)

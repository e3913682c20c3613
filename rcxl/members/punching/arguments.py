"""Arguments that a connection's inputs share with the other punching functions."""

from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.common import force, moment, size
from rcxl.core.quantities import AREA_LOAD
from rcxl.members.punching.perimeters import POSITIONS, ROUND, SIMPLE_BETA

C1 = size("c1", "Column side (across the slab's edge at an edge column), or diameter", 50, 2e4)
C2 = C1.but("c2", 'The other side, or "round"', words=dict.fromkeys(("round", "circle", "circular"), ROUND))
D = size("d", "Mean effective depth of the slab", 40, 6000).but(usual=(100, 1000))
POSITION = Choice("position", "Where the column stands; interior if left out", *POSITIONS).optional("interior")
NET_SHEAR = force("V", "Design punching shear, as PUNCH_VD gives it", 0)
MOMENT_1 = moment(
    "M1",
    "Unbalanced design moment along c1, about the perimeter's centroid (EC2: the column's centre); positive loads "
    "the inner face",
).optional(0)
MOMENT_2 = MOMENT_1.but("M2", "The same along c2; its sign matters only at a corner")
SLAB_LOAD = Number("p", "Design load on the slab, or soil pressure under a footing", AREA_LOAD, 0, 10)
STEEL_KIND = Choice("kind", "Kind of punching steel; stirrups if left out", "stirrups", "studs").optional("stirrups")
AXES = Choice(
    "axes",
    "At a corner: the worse of the principal and the parallel axes (if left out), or as textbooks do the "
    "parallel alone",
    "principal",
    "parallel",
).optional("principal")
RHO = ratio(
    "rho",
    "EC2: ratio of the top steel over the column, √(ρy ρz), on the slab's d; the strength is vmin if left out",
    1e-4,
    0.08,
    usual=(0.002, 0.02),
).optional()
BETA = ratio(
    "beta",
    'EC2: the factor β, or "simple" for 1.15, 1.4 at an edge and 1.5 at a corner; from M1 and M2 if left out',
    1,
    10,
    words={"simple": SIMPLE_BETA},
).optional()

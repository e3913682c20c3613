"""Arguments that a connection's inputs share with the other punching functions."""

from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.common import force, moment, size
from rcxl.core.quantities import AREA_LOAD
from rcxl.members.punching import perimeters as punching

C1 = size("c1", "Column side (across the slab's edge at an edge column), or diameter", 50, 2e4)
C2 = C1.but("c2", 'The other side, or "round"', words=dict.fromkeys(("round", "circle", "circular"), punching.ROUND))
D = size("d", "Mean effective depth of the slab", 40, 6000).but(usual=(100, 1000))
POSITION = Choice("position", "Where the column stands; interior if left out", *punching.POSITIONS).optional("interior")
V = force("V", "Design punching shear, as PUNCH_VD gives it", 0)
M1 = moment(
    "M1",
    "Unbalanced design moment along c1, about the perimeter's centroid (EC2: the column's centre); positive loads "
    "the inner face",
).optional(0)
M2 = M1.but("M2", "The same along c2; its sign matters only at a corner")
P = Number("p", "Design load on the slab, or soil pressure under a footing", AREA_LOAD, 0, 10)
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
    words={"simple": punching.SIMPLE},
).optional()

THICKENINGS = (
    C1.but("drop1", "Size of the drop panel along c1, from the slab's edge if there is one, or diameter").optional(),
    C2.but("drop2", 'Its size along c2, or "round"; square if left out').optional(),
    size("drop_depth", "Depth of the drop panel below the slab", 10, 3000).optional(),
    C1.but("cap1", "Size of the capital's top along c1, or diameter. It has the column's shape").optional(),
    C2.but("cap2", "Its size along c2; if left out, it projects as far as along c1").optional(),
    size("cap_depth", "Depth of the capital below the drop panel or slab", 10, 3000).optional(),
    Choice(
        "about",
        "What M1 and M2 are about: each perimeter's centroid (if left out), or the column's centre (always so in EC2)",
        *("perimeter", "column"),
    ).optional("perimeter"),
    AXES,
)

"""Arguments that a column's inputs share with the other column functions."""

from rcxl.catalogue.arguments import Choice, Parsed, ratio
from rcxl.catalogue.common import callout, length, moment

FRAME = Choice("frame", "The storey", "braced", "sway", aliases={"nonsway": "braced", "unbraced": "sway"})
CURVATURE = Choice(
    "curvature", "Curvature, or transverse for a load between the ends", "single", "double", "transverse"
)
M1 = moment("M1", "Smaller end moment; its sign is ignored")
M2 = moment("M2", "Larger end moment; its sign is ignored")
LK = length("lk", "Effective length", high=1e6)
LN = length("ln", "Clear length")
K = ratio("k", "Effective length factor", 0.5, 100)
RM = ratio(
    "Rm", "Sustained share (Rm, βdns, βds, M0Eqp/M0Ed): of the axial load if braced, of the storey shear if sway", 0, 1
)
CREEP = ratio(
    "creep", "EC2: creep coefficient φ(∞,t0), so that φef = creep × Rm; φef is 2.14 if left out", 0.01, 8
).optional()

SIZES: Parsed = callout("sizes", "").but(help='Bar sizes to choose from, such as "Ø20" or "Ø16+Ø20+Ø25"').optional()

"""Arguments that a column's inputs share with the other column functions."""

import math
from typing import Any

from rcxl.catalogue.arguments import Choice, Parsed, ratio
from rcxl.catalogue.callouts import LinkCallout
from rcxl.catalogue.common import callout, length, moment
from rcxl.core.basis import Basis
from rcxl.materials.bars import Bar
from rcxl.materials.stirrups import Stirrups

#: What "none" is read as: ties with no legs, and with neither a size nor a spacing.
NO_TIES = Stirrups(legs=0, bar=Bar("", math.nan, 0.0), spacing=math.nan)


class TieCallout(LinkCallout):
    """The ties of a column or a joint, where "none" is no steel and so differs from a blank."""

    def convert(self, cell: Any, basis: Basis) -> Stirrups:
        """Read a cell as `Stirrups`."""
        ties = super().convert(cell, basis)
        return ties if ties and ties.legs else NO_TIES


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

"""The sizes that the design of a footing or a retaining wall draws on, in mm."""

from rcxl.core.basis import Basis
from rcxl.core.quantities import INCH

#: No base or stem is made thicker than this.
THICKEST = 3000.0


def plan_step(basis: Basis) -> float:
    """Give the step by which the sides of a base go up."""
    return 2 * INCH if basis.units == "US" else 50.0


def thickness_step(basis: Basis) -> float:
    """Give the step by which a thickness goes up."""
    return INCH if basis.units == "US" else 50.0

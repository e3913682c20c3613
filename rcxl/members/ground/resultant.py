"""The resultant on a rigid rectangular base, and the pressure of the soil that balances it."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import AREA_LOAD, LENGTH, RATIO
from rcxl.core.record import Record, Terms
from rcxl.sections.contact import Contact, contact, share_in_contact

OFF_THE_BASE = "the resultant is outside the base"
#: A resultant that is nearer an edge than this share of the half width is taken to be outside.
_BRINK = 1e-6


class Resultant(NamedTuple):
    """The whole load V on the soil stands at ex, ey from the centre of a base that is B along x by L along y."""

    V: Array
    ex: Array
    ey: Array
    B: Array
    L: Array

    @property
    def reach(self) -> Array:
        """How far it is on its way from the centre to an edge: 1 there, and infinite if the base is lifted."""
        share = 2 * np.maximum(abs(self.ex) / self.B, abs(self.ey) / self.L)
        return np.where(self.V > 0, share, np.inf)

    @property
    def inside(self) -> Mask:
        """Where it stands on the base, so that the soil can balance it."""
        return self.reach < 1 - _BRINK

    @property
    def lifts(self) -> Mask:
        """Where any of the base leaves the soil."""
        within_kern = 6 * (abs(self.ex) / self.B + abs(self.ey) / self.L) <= 1
        return ~within_kern | (self.V <= 0)

    def balanced(self) -> "Resultant":
        """Give the same resultant, with NaN for its load where that is not `inside`."""
        return self._replace(V=np.where(self.inside, self.V, np.nan))

    def contact(self) -> Contact:
        """Work out the soil's pressure, without writing any working."""
        return contact(self.V, self.ex, self.ey, self.B, self.L)


def contact_pressure(rec: Record, resultant: Resultant) -> Contact:
    """Work out the soil's pressure, and write its least and its greatest value."""
    pressure = resultant.contact()
    terms: Terms = {
        "P": resultant.V,
        "B": resultant.B,
        "L": resultant.L,
        "ex": (abs(resultant.ex), LENGTH),
        "ey": (abs(resultant.ey), LENGTH),
    }
    lifted = pressure.least < 0
    if lifted.any():
        share = np.where(lifted, share_in_contact(pressure), np.nan)
        formula = "3 (0.5 − ex/B) | 3 (0.5 − ey/L) | 8 (0.5 − ex/B) (0.5 − ey/L) | solved for equilibrium"
        rec.step("", "Share of the base in contact", share, RATIO, formula, **terms)
    elif resultant.ex.any() or resultant.ey.any():
        formula = "P/(B L) | P/(B L) × (1 − 6 ex/B) | P/(B L) × (1 − 6 ey/L) | P/(B L) × (1 − 6 ex/B − 6 ey/L)"
        rec.step("qmin", "Least pressure", pressure.least, AREA_LOAD, formula, **terms)
    formula = (
        "P/(B L) | P/(B L) × (1 + 6 ex/B) | P/(B L) × (1 + 6 ey/L) | P/(B L) × (1 + 6 ex/B + 6 ey/L) | "
        "2 P/(3 L (B/2 − ex)) | 2 P/(3 B (L/2 − ey)) | 3 P/(8 (B/2 − ex) (L/2 − ey)) | "
        "kq P/(B L); kq is solved for the equilibrium of the part in contact"
    )
    greatest = pressure.greatest
    over_mean = greatest * resultant.B * resultant.L / resultant.V
    rec.step("qmax", "Greatest pressure", greatest, AREA_LOAD, formula, kq=over_mean, **terms)
    return pressure

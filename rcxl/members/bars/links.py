"""Stirrups and ties as arrays, and the spacings at which they are built."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import SLACK, Array, Mask, groups
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA_PER_LENGTH, INCH
from rcxl.core.record import Record

#: A spacing that is easy to build; a heavier bar is preferred to a closer one.
COMFORTABLE = 100.0


class Links(NamedTuple):
    """Stirrups or ties as arrays, with NaN where there are none."""

    legs: Array
    #: A column's legs in the other direction.
    cross_legs: Array
    #: NaN where the links are known only by their area.
    diameter: Array
    #: The area of one leg.
    area: Array
    #: NaN where the links are known only by their size.
    spacing: Array
    #: Where the callout said how many legs there are.
    counted: Mask

    @staticmethod
    def of(callouts: Array) -> "Links":
        """Turn an object array of `Stirrups` or None into arrays."""
        legs, cross_legs, diameter, area, spacing = np.full((5, len(callouts)), np.nan)
        counted = np.zeros(len(callouts), dtype=bool)
        for callout, rows in groups(callouts):
            if callout is not None:
                legs[rows] = callout.legs
                cross_legs[rows] = callout.cross_legs or callout.legs
                diameter[rows] = callout.bar.diameter
                area[rows] = callout.bar.area
                spacing[rows] = callout.spacing
                counted[rows] = callout.counted
        return Links(legs=legs, cross_legs=cross_legs, diameter=diameter, area=area, spacing=spacing, counted=counted)

    @property
    def sized(self) -> Mask:
        """Where the size of the bar is known."""
        return ~np.isnan(self.diameter)

    @property
    def spaced(self) -> Mask:
        """Where the spacing is known."""
        return ~np.isnan(self.spacing)


def rounded_down(spacing: Array, basis: Basis, step: float = 10.0) -> Array:
    """Round a spacing down to a multiple of `step` mm, or in US units of as many twentieths of an inch."""
    if basis.units == "US":
        step *= INCH / 20
    return np.floor(spacing / step * (1 + SLACK / 2)) * step


def show_links(rec: Record, avs: Array, legs: Array, links: Links) -> None:
    """Write the area per length of so many legs into the working."""
    formula = "n Ab/s; n legs of area Ab | 0"
    rec.step("Av/s", "Stirrups provided", avs, AREA_PER_LENGTH, formula, n=legs, Ab=links.area, s=links.spacing)

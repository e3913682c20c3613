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
    """NaN where there are none. `diameter` is NaN too where they are known only by area, and `spacing` by size."""

    legs: Array
    cross_legs: Array
    diameter: Array
    area: Array
    spacing: Array
    counted: Mask

    @staticmethod
    def of(callouts: Array) -> "Links":
        """From an object array of `Stirrups` or None."""
        table = np.full((6, len(callouts)), np.nan)
        for given, rows in groups(callouts):
            if given is not None:
                fields = given.legs, given.cross_legs or given.legs, *given.bar[1:], given.spacing, given.counted
                table[:, rows] = np.array([fields]).T
        legs, cross_legs, diameter, area, spacing, counted = table
        return Links(legs, cross_legs, diameter, area, spacing, counted == 1)

    @property
    def sized(self) -> Mask:
        return ~np.isnan(self.diameter)

    @property
    def spaced(self) -> Mask:
        return ~np.isnan(self.spacing)


def rounded_down(spacing: Array, basis: Basis, step: float = 10.0) -> Array:
    """To `step` mm, or in US units to as many twentieths of an inch."""
    step *= INCH / 20 if basis.units == "US" else 1
    return np.floor(spacing / step * (1 + SLACK / 2)) * step


def show_links(rec: Record, avs: Array, legs: Array, links: Links) -> None:
    """Write the area per length of so many legs into the working."""
    formula = "n Ab/s; n legs of area Ab | 0"
    rec.step("Av/s", "Stirrups provided", avs, AREA_PER_LENGTH, formula, n=legs, Ab=links.area, s=links.spacing)

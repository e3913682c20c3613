"""What a member tells the checks against the soil about its base."""

from abc import ABC, abstractmethod
from typing import ClassVar

from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import LENGTH
from rcxl.core.record import Record, Terms
from rcxl.members.checks.check import Texts
from rcxl.members.ground.resultant import Resultant
from rcxl.sections.foundation import BaseLoad, Demand, Soil, Use


class LoadedBase(ABC):
    """A rigid base on the soil, with a row for each load case. Each kind of member supplies its own statics.

    A `strip` is endless along y. Hx and Hy push it, and the soil's strength is `reduced` by partial factors in some
    cases.
    """

    #: Whether the working of undrained sliding gives the horizontal force before the effective base.
    PUSH_SHOWN_FIRST: ClassVar[bool] = False

    def __init__(self, resultant: Resultant, soil: Soil, *, strip: Mask, Hx: Array, Hy: Array, reduced: Mask) -> None:
        self.resultant = resultant
        self.soil = soil
        self.strip = strip
        self.Hx = Hx
        self.Hy = Hy
        self.reduced = reduced

    @abstractmethod
    def water_head(self) -> Array:
        """Give the height of the water above the most heavily pressed edge."""

    @abstractmethod
    def uplift(self) -> Array:
        """Give the water's whole uplift, which has been taken off the resultant."""

    @abstractmethod
    def push(self, rec: Record) -> Array:
        """Work out the horizontal force, times the safety factor against sliding."""

    @abstractmethod
    def overturning(self, rec: Record) -> Demand:
        """Work out the overturning moment, times its safety factor, against the restoring moment."""

    @abstractmethod
    def show_reach(self, rec: Record) -> None:
        """Write how far the resultant is on its way to an edge."""

    @abstractmethod
    def remedy(self, use: Use) -> Texts:
        """Say what would cure a failure of the check whose cases have this `use`."""

    def with_passive(self, rec: Record, friction: Array) -> Array:
        """Add to the friction on the base any resistance of the soil in front. A base has none unless it says so."""
        return friction

    def effective(self, rec: Record) -> BaseLoad:
        """Work out B′ and L′, the part of the base at whose centre the resultant stands, and give it with its load."""
        resultant = self.resultant
        terms: Terms = {"B": resultant.B, "L": resultant.L}
        B = rec.step("B′", "Effective width", resultant.B - 2 * abs(resultant.ex), LENGTH, "B | B − 2 |ex|", **terms)
        L = resultant.L - 2 * abs(resultant.ey)
        if not self.strip.all():
            rec.step("L′", "Effective length", L, LENGTH, "L | L − 2 |ey|", **terms)
        return BaseLoad(B=B, L=L, strip=self.strip, V=resultant.V, Hx=self.Hx, Hy=self.Hy, reduced=self.reduced)

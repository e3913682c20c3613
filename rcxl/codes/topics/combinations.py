"""The topic of load combinations."""

from collections.abc import Callable
from typing import Protocol

from rcxl.codes.equations import CombinationOptions, Equation
from rcxl.core.arrays import Mask
from rcxl.core.basis import Basis
from rcxl.core.record import Record


class Combinations(Protocol):
    """Load combinations for strength and for service."""

    def equations(self, basis: Basis, options: CombinationOptions) -> tuple[Equation, ...]: ...
    def takes_strength_wind(self, basis: Basis) -> bool: ...
    def admit_earthquake(self, basis: Basis) -> None:
        """Raise InputError if the basis cannot factor an earthquake load."""

    def note_loads(self, rec: Record, acting: Callable[..., Mask], options: CombinationOptions) -> None: ...

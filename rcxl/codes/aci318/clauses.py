"""How a provision of ACI 318 is cited in each edition."""

from rcxl.codes.aci318.editions import edition
from rcxl.codes.clauses import UNCONFIRMED, Unconfirmed
from rcxl.core.basis import Basis
from rcxl.core.standard import Standard


class Clause:
    """A clause's number in 318-02 and in 318-14; in 318-19 too where that differs again.

    `unconfirmed` describes the provision where no source confirms it, in the editions of `years`.
    """

    def __init__(
        self,
        in_2002: str,
        in_2014: str,
        in_2019: str = "",
        *,
        unconfirmed: str = "",
        years: tuple[int, ...] = (2002, 2014, 2019),
    ) -> None:
        self._numbers = {2002: in_2002, 2014: in_2014, 2019: in_2019 or in_2014}
        self._doubted = years if unconfirmed else ()
        self._cited: dict[tuple[Standard | None, str], str] = {}
        if unconfirmed:
            cited = "; ".join(f"318-{year % 100:02d} {self._numbers[year]}" for year in years)
            UNCONFIRMED.append(Unconfirmed(f"ACI {cited}", unconfirmed))

    def __call__(self, basis: Basis) -> str:
        """The citation under a basis, such as "ACI 318M-19 22.2.2.4.3"."""
        key = basis.concrete, basis.units
        if key not in self._cited:
            year = edition(basis).numbering
            self._cited[key] = f"{basis.title} {self._numbers[year]}{' †' * (year in self._doubted)}"
        return self._cited[key]

"""How a provision of ACI 318 is cited in each edition."""

from collections.abc import Sequence

from rcxl.codes.aci318.editions import edition
from rcxl.codes.clauses import CONFIRMED, UNCONFIRMED, Confirmed, Unconfirmed
from rcxl.core.basis import Basis
from rcxl.core.standard import Standard


class Clause:
    """A clause's number in 318-02 and in 318-14; in 318-19 too where that differs again.

    `rule` describes the provision, as the editions of `years` have it. `read_in` is the text in which 318-19's rule
    was read, and `earlier_read_in` that for 318-02 and 318-14. An edition of `years` with no text carries †.
    `unconfirmed` stands for `rule` where no text confirms any of them.
    """

    def __init__(
        self,
        in_2002: str,
        in_2014: str,
        in_2019: str = "",
        *,
        rule: str = "",
        read_in: str = "",
        earlier_read_in: str = "",
        unconfirmed: str = "",
        years: tuple[int, ...] = (2002, 2014, 2019),
    ) -> None:
        self._numbers = {2002: in_2002, 2014: in_2014, 2019: in_2019 or in_2014}
        self._cited: dict[tuple[Standard | None, str], str] = {}
        subject = rule or unconfirmed
        texts = {2002: earlier_read_in, 2014: earlier_read_in, 2019: read_in}
        self._doubted = [year for year in years if subject and not texts[year]]
        if self._doubted:
            UNCONFIRMED.append(Unconfirmed(self._listed(self._doubted), subject))
        for text in {read_in, earlier_read_in} - {""}:
            read = [year for year in years if texts[year] == text]
            CONFIRMED.append(Confirmed(self._listed(read), subject, text))

    def _listed(self, years: Sequence[int]) -> str:
        """Cite the clause in these editions, such as "ACI 318-02 8.4; 318-14 6.6.5"."""
        return "ACI " + "; ".join(f"318-{year % 100:02d} {self._numbers[year]}" for year in years)

    def __call__(self, basis: Basis) -> str:
        """The citation under a basis, such as "ACI 318M-19 22.2.2.4.3"."""
        key = basis.concrete, basis.units
        if key not in self._cited:
            year = edition(basis).numbering
            mark = " †" if year in self._doubted else ""
            self._cited[key] = f"{basis.title} {self._numbers[year]}{mark}"
        return self._cited[key]

"""Arguments that the beam functions share."""

from typing import Any

from rcxl.catalogue.arguments import Argument, Choice, Number, Parsed, ratio
from rcxl.catalogue.common import AS, N, callout, force, moment, size, steel_area
from rcxl.codes.deflection import SUPPORTS
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError, quoted
from rcxl.core.quantities import AREA, STRESS
from rcxl.materials.bars import Bars, read_bars, steel_of_area
from rcxl.materials.stirrups import Stirrups, read_stirrups
from rcxl.members.bars.no_steel import says_no_steel

#: What the word "none" is read as, where that is an answer and a blank is not.
NO_STEEL_SAID = Bars(())


class BarsOrArea(Argument):
    """A callout, an area, or "none". Arrives as `Bars` or None."""

    quantity = AREA
    #: What "none" stands for.
    none: Bars | None = None

    def convert(self, cell: Any, basis: Basis) -> Bars | None:
        """Read a cell as bars, or failing that as an area."""
        if isinstance(cell, str):
            if says_no_steel(cell):
                return self.none
            if bars := self.parsed(read_bars, cell, basis.units):
                return bars
        area = steel_area(self.name, self.help, 1).convert(cell, basis)
        return steel_of_area(area)


def _stirrups(text: str, basis: Basis) -> Stirrups:
    """Read a callout of stirrups with their spacing, or raise InputError."""
    stirrups = read_stirrups(text, basis.units)
    if stirrups is None:
        raise InputError(f'{quoted(text)} is no stirrup callout such as "Ø8/150", "2#4@12" or "4L-T12@250"')
    return stirrups


def _bars_or_none(text: str, basis: Basis) -> Bars | None:
    """Read a callout of bars, or the word "none"."""
    return None if says_no_steel(text) else BARS.parse(text, basis)


M = moment("M", "Design moment, without its sign", 0)
V = force("V", "Design shear; its sign is ignored")
AXIAL = N.optional(0)
AG = Number("Ag", "Gross area of the section; needed with N", AREA, 600, 1e10).optional()
RHO = ratio("rho", "Tension steel ratio As/(b d), as a fraction", 1e-5, 0.1, usual=(0.002, 0.04))
AGGREGATE = size("aggregate", "Size of the largest aggregate, if it is above 19 mm or 3/4 in", 4, 80).optional()
BARS = callout("bars", "Tension bars")
BARS2 = Parsed("bars2", 'Compression bars, such as "2Ø14"; none if left out', _bars_or_none).optional()
STIRRUPS = Parsed("stirrups", 'Legs (2 if not said), size and spacing: "Ø8/150", "2#4@12", "4L-T12@250"', _stirrups)
SUPPORT = Choice(
    "support",
    "Kind of span",
    *SUPPORTS,
    aliases={"simply supported": "simple", "exterior": "end", "end span": "end", "interior span": "interior"},
)
COT = ratio("cot", "Eurocode 2's cot θ of the struts, 1 to 2.5; the best if left out", 1, 2.5).optional()
ANCHORED = AS.but(
    help="Tension steel that is anchored beyond the section, as an area or bars, for Eurocode 2's VRd,c"
).optional()
REDISTRIBUTION = ratio(
    "redistribution", "Share by which the elastic moment was reduced, 1 − δ; none if left out", 0, 0.3
).optional(0)
FLANGE = Choice("flange", "T has slab on both sides (the default), L on one", "T", "L").optional("T")
SERVICE_M = M.but(help="Service moment, without its sign")
SURFACE = Choice("surface", "Surface of the bar", "ribbed", "plain", aliases={"deformed": "ribbed"}).optional()
EC = Number("Ec", "Modulus of the concrete; the code's if left out", STRESS, 5e3, 7e4, usual=(15e3, 50e3)).optional()
ZONE = Choice(
    "zone", "End zone (within 2 h of a support), the span between (the default), or over a lap", "span", "end", "lap"
).optional("span")
CREEP = ratio(
    "creep", 'EC2: final creep coefficient φ, or "none"; by Annex B if left out', 0.01, 8, words={"none": 0.0}
).optional()
SHRINKAGE = ratio(
    "shrinkage",
    'EC2: final shrinkage strain, such as 0.0004, or "none"; by 3.1.4 if left out',
    1e-6,
    0.002,
    words={"none": 0.0},
).optional()

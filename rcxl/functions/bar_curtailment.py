"""Where a beam's bars may be cut or bent."""

import numpy as np

from rcxl.catalogue.arguments import Choice
from rcxl.catalogue.callouts import BAR
from rcxl.catalogue.common import AS, CODE, FC, FY, D, length, steel_area
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, LENGTH, SIZE
from rcxl.core.record import Record, Terms
from rcxl.functions._given import by_argument_name
from rcxl.functions.bar_anchorage import POSITION, fully_stressed_bond
from rcxl.members.bars.layout import diameters

_STOPPED_BAR = (
    BAR,
    D,
    CODE,
    Choice("end", "How the bar stops; cut if left out", "cut", "bent").optional("cut"),
    FC.but(help='EC2: concrete cylinder strength, or a class such as "C30/37"').optional(),
    FY.but(help="EC2: steel yield strength").optional(),
    POSITION.but(help="EC2: top is poor bond; top if left out").optional("top"),
)


def _extension(rec: Record, bar: Array, d: Array, end: Array, fc: Array, fy: Array, position: Array) -> Array:
    """Find how far a bar runs past the point where it is needed, with its anchorage if the code adds that."""
    code = rules.detailing(rec.basis)
    extension = code.extension(rec, d, diameters(bar), end == "bent")
    if not code.EXTENSION_IS_ANCHORED:
        return extension
    message = f"{rec.basis.title} adds the bar's anchorage, which needs fc and fy"
    rec.refuse(np.isnan(fc) | np.isnan(fy), message, code=UNREADABLE)
    not_given = np.full_like(d, np.nan)
    bond = fully_stressed_bond(rec, bar=bar, position=position, fc=fc, fy=fy, cc=not_given, gap=not_given)
    anchorage = rules.anchorage(rec.basis).development(rec, bond)
    return rec.step("x0", "Extension with the bar's anchorage", extension + anchorage, SIZE, "x0 + lbd")


@worksheet(
    *_STOPPED_BAR, result=SIZE, category="Beams", example='BAR_EXTENSION("Ø16", 460, "TS500", "bent", "C30", 500)'
)
def BAR_EXTENSION(rec: Record, *values: Array) -> Array:
    """Distance that a bar runs past the point where it is no longer needed, before it is cut or bent.

    Under EC2 it is the shift al and the anchorage length of a fully stressed bar, and needs fc and fy.
    """
    return _extension(rec, **by_argument_name(_STOPPED_BAR, values))


@worksheet(
    AS.but(help="Steel required at the peak moment, as an area or bars"),
    steel_area("remaining", "Steel that runs on"),
    length("L0", "Distance from the peak moment to zero moment"),
    Choice(
        "diagram",
        "Parabolic in a uniformly loaded span; linear under point loads or at a support",
        "parabolic",
        "linear",
    ),
    *_STOPPED_BAR,
    result=LENGTH,
    category="Beams",
    example='BAR_CUTOFF(800, "2Ø16", 2.5, "parabolic", "Ø16", 460, "TS500", "cut", "C30", 500)',
)
def BAR_CUTOFF(rec: Record, As: Array, remaining: Array, L0: Array, diagram: Array, *values: Array) -> Array:
    """Distance from the peak moment to where bars may be cut or bent: the theoretical point plus the code's extension.

    The bars must also run BAR_LD past the peak, and those that run on BAR_LD past the theoretical
    point. ACI's conditions on shear for bars cut in a tension zone are not checked.
    """
    rec.refuse(
        exceeds(remaining, As),
        "remaining = {remaining} is above As = {As}: the other bars are needed nowhere",
        remaining=(remaining, AREA),
        As=(As, AREA),
    )
    spare = np.maximum(1 - remaining / As, 0)
    x1 = L0 * np.where(diagram == "parabolic", np.sqrt(spare), spare)
    formula = "L0 (1 − remaining/As) ≥ 0 | L0 √(1 − remaining/As)"
    terms: Terms = {"L0": L0, "remaining": (remaining, AREA), "As": As}
    rec.step("x1", "Theoretical point", x1, LENGTH, formula, **terms)
    x0 = _extension(rec, **by_argument_name(_STOPPED_BAR, values))
    return rec.step("L1", "Cut-off or bend point", x1 + x0, LENGTH, "x1 + x0")

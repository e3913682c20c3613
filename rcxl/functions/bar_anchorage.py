"""Anchorage, laps and curtailment."""

import numpy as np

from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.callouts import BAR
from rcxl.catalogue.common import AS, CODE, FC, FY, LIGHTWEIGHT, D, length, size, steel_area
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds, missing, take
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, LENGTH, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.materials.bond import Bond, Confinement
from rcxl.members.bars.layout import diameters
from rcxl.members.beam.arguments import SURFACE

POSITION = Choice(
    "position",
    "Top means over 300 mm (12 in) of fresh concrete below (ACI), Position I (TS 500), or poor bond (EC2)",
    *("top", "bottom"),
    aliases={"I": "top", "II": "bottom", "other": "bottom", "poor": "top", "good": "bottom"},
)
CONDITIONS = (
    size("cc", "Clear cover to the bar itself; at least its diameter if left out", 5, 2000).optional(),
    size("gap", "Clear spacing of the bars; ample (1.5 diameters) if left out", 5, 5000).optional(),
    ratio("used", "Steel required over steel provided; 1 if left out, as in seismic frames", 0.01, 1).optional(1),
    SURFACE.but(help="Surface of the bar; if left out, plain for S220 under TS 500 and otherwise ribbed"),
)
COATING = Choice("coating", "ACI: the bar's coating; none if left out", "none", "epoxy").optional("none")
KTR = (
    size(
        "Ktr",
        'ACI: index of the stirrups, 40 Atr/(s n), or "none" for 0, to use the general equation with cc and gap',
        0.01,
        1000,
    )
    .but(words={"none": 0.0})
    .optional()
)
CONFINEMENT = (
    steel_area("Ast", "EC2: all the transverse steel along the anchorage or lap", 1).optional(),
    ratio(
        "K", "EC2: 0.1 for a bar in the bend of a link, 0.05 if the transverse steel only lies outside it", 0.05, 0.1
    ).optional(),
    Number("pressure", "EC2: design pressure across the plane of splitting, as at a support", STRESS, 0, 100).optional(
        0
    ),
)
WELDED = Choice(
    "welded", "EC2: whether a transverse bar of over 0.6 Ø is welded to it; no if left out", "no", "yes"
).optional("no")
END = Choice("end", "How the bar stops; cut if left out", "cut", "bent").optional("cut")
ANCHORED = (
    FC.but(help='EC2: concrete cylinder strength, or a class such as "C30/37"').optional(),
    FY.but(help="EC2: steel yield strength").optional(),
    POSITION.but(help="EC2: top is poor bond; top if left out").optional("top"),
)


def _bond(
    rec: Record,
    bar: Array,
    position: Array,
    fc: Array,
    fy: Array,
    cc: Array,
    gap: Array,
    used: Array,
    surface: Array,
    lightweight: Array,
    coating: Array | None = None,
    Ktr: Array | None = None,
) -> Bond:
    plain = (surface == "plain") | (missing(surface) & rules.anchorage(rec.basis).is_plain(fy))
    return Bond(
        diameter=rec.step("Ø", "Bar diameter", diameters(bar), SIZE, "as given"),
        fc=fc,
        fy=fy,
        top=position == "top",
        plain=plain,
        cc=cc,
        gap=gap,
        used=used,
        lightweight=lightweight,
        epoxy=np.zeros_like(plain) if coating is None else coating == "epoxy",
        Ktr=np.full_like(fc, np.nan) if Ktr is None else Ktr,
    )


def _confined(rec: Record, bond: Bond, confinement: Confinement) -> Bond:
    unpaired = np.isnan(confinement.Ast) != np.isnan(confinement.K)
    rec.refuse(unpaired, "Ast and K go together: give both, or leave both blank", code=UNREADABLE)
    unused = confinement.given & (not rules.anchorage(rec.basis).COUNTS_CONFINEMENT)
    rec.note(unused, "Ast, K, pressure and welded are Eurocode 2's, and are not used")
    return bond._replace(confinement=confinement)


@worksheet(
    *(BAR, POSITION, FC, FY, CODE, *CONDITIONS),
    *(LIGHTWEIGHT, COATING, KTR, *CONFINEMENT, WELDED),
    result=SIZE,
    category="Beams",
    example='BAR_LD("Ø16", "top", "C25", "S420", "TS500")',
)
def BAR_LD(rec: Record, *given: Array) -> Array:
    """Anchorage (development) length of a straight bar in tension.

    Without Ktr, ACI's simplified table is used. It takes minimum stirrups along the bar, or else a gap of two
    diameters. Under EC2, cover shortens the length where both cc and gap are given.
    """
    *bar, Ast, K, pressure, welded = given
    bond = _confined(rec, _bond(rec, *bar), Confinement(Ast, K, pressure, welded == "yes"))
    return rules.anchorage(rec.basis).development(rec, bond)


@worksheet(
    *(BAR, POSITION, FC, FY, CODE, *CONDITIONS),
    Choice(
        "confinement",
        "Which of ACI's conditions on side cover and ties the hook meets",
        "none",
        "cover",
        "ties",
        "both",
    ).optional("none"),
    *(LIGHTWEIGHT, COATING, *CONFINEMENT, WELDED),
    result=SIZE,
    category="Beams",
    example='BAR_LDH("#8", "top", 4000, 60000, "ACI318-19 US")',
)
def BAR_LDH(rec: Record, *given: Array) -> Array:
    """Anchorage (development) length of a bar in tension that ends in a standard hook.

    Position does not count under ACI, and confinement only there. Under ACI 318-19, bars at six diameters'
    spacing count as tied, and a cover cc of six diameters as side cover. EC2's length runs along the bar, round the
    bend, and its cc is the side cover.
    """
    *bar, confinement, lightweight, coating, Ast, K, pressure, welded = given
    both = confinement == "both"
    covered, tied = both | (confinement == "cover"), both | (confinement == "ties")
    bond = _confined(rec, _bond(rec, *[*bar, lightweight, coating]), Confinement(Ast, K, pressure, welded == "yes"))
    return rules.anchorage(rec.basis).hooked(rec, bond, covered, tied)


@worksheet(
    *(BAR, POSITION, FC, FY, CODE, *CONDITIONS),
    *(LIGHTWEIGHT, WELDED),
    result=SIZE,
    category="Beams",
    example='BAR_LDC("Ø20", "bottom", "C25", "S420", "TS500")',
)
def BAR_LDC(rec: Record, *given: Array) -> Array:
    """Anchorage (development) length of a bar that is in compression under every load case."""
    *bar, welded = given
    bond = _confined(rec, _bond(rec, *bar), Confinement(welded=welded == "yes"))
    return rules.anchorage(rec.basis).compression(rec, bond)


@worksheet(
    *(BAR, POSITION, FC, FY, CODE, *CONDITIONS),
    ratio("share", "Fraction of the bars lapped at one section; all if left out", 0.01, 1).optional(1),
    Choice("member", "A tie is wholly in tension; a beam if left out", "beam", "tie").optional("beam"),
    *(LIGHTWEIGHT, COATING, KTR),
    Choice(
        "stress", "Compression if the bars are never in tension; tension if left out", "tension", "compression"
    ).optional("tension"),
    *CONFINEMENT,
    result=SIZE,
    category="Beams",
    example='BAR_LAP("Ø16", "bottom", "C25", "S420", "TS500")',
)
def BAR_LAP(rec: Record, *given: Array) -> Array:
    """Lap length of bars in tension, or in compression.

    Surplus steel shortens a lap only under EC2. Under ACI a tension lap is Class A where used and share are both 0.5
    or less, else B.
    """
    *bar, share, member, lightweight, coating, Ktr, stress, Ast, K, pressure = given
    code, bond = rules.anchorage(rec.basis), _bond(rec, *[*bar, lightweight, coating, Ktr])
    bond = _confined(rec, bond, Confinement(Ast, K, pressure))
    length = np.full(rec.rows, np.nan)
    if (rows := np.flatnonzero(stress == "tension")).size:
        length[rows] = code.lap(rec.part(rows), take(bond, rows), share[rows], member[rows] == "tie")
    if (rows := np.flatnonzero(stress == "compression")).size:
        length[rows] = code.compression_lap(rec.part(rows), take(bond, rows), share[rows])
    return length


def _extension(rec: Record, bar: Array, d: Array, end: Array, fc: Array, fy: Array, position: Array) -> Array:
    code = rules.detailing(rec.basis)
    value = code.extension(rec, d, diameters(bar), end == "bent")
    if not code.EXTENSION_IS_ANCHORED:
        return value
    rec.refuse(np.isnan(fc + fy), f"{rec.basis.title} adds the bar's anchorage, which needs fc and fy", code=UNREADABLE)
    blank, whole = np.full_like(d, np.nan), np.ones_like(d)
    bond = _bond(rec, bar, position, fc, fy, blank, blank, whole, np.full(len(d), "ribbed"), whole)
    value = value + rules.anchorage(rec.basis).development(rec, bond)
    return rec.step("x0", "Extension with the bar's anchorage", value, SIZE, "x0 + lbd")


@worksheet(
    *(BAR, D, CODE, END, *ANCHORED),
    result=SIZE,
    category="Beams",
    example='BAR_EXTENSION("Ø16", 460, "TS500", "bent", "C30", 500)',
)
def BAR_EXTENSION(rec: Record, *given: Array) -> Array:
    """Distance that a bar runs past the point where it is no longer needed, before it is cut or bent.

    Under EC2 it is the shift al and the anchorage length of a fully stressed bar, and needs fc and fy.
    """
    return _extension(rec, *given)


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
    *(BAR, D, CODE, END, *ANCHORED),
    result=LENGTH,
    category="Beams",
    example='BAR_CUTOFF(800, "2Ø16", 2.5, "parabolic", "Ø16", 460, "TS500", "cut", "C30", 500)',
)
def BAR_CUTOFF(rec: Record, As: Array, remaining: Array, L0: Array, diagram: Array, *bar: Array) -> Array:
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
    spare, curved = np.maximum(1 - remaining / As, 0), diagram == "parabolic"
    formula = "L0 (1 − remaining/As) ≥ 0 | L0 √(1 − remaining/As)"
    terms: Terms = {"L0": L0, "remaining": (remaining, AREA), "As": As}
    x1 = rec.step("x1", "Theoretical point", L0 * np.where(curved, np.sqrt(spare), spare), LENGTH, formula, **terms)
    return rec.step("L1", "Cut-off or bend point", x1 + _extension(rec, *bar), LENGTH, "x1 + x0")

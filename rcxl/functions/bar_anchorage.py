"""The anchorage and the laps of bars."""

from collections.abc import Mapping

import numpy as np

from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.callouts import BAR
from rcxl.catalogue.common import CODE, FC, FY, LIGHTWEIGHT, size, steel_area
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array, missing, take
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import SIZE, STRESS
from rcxl.core.record import Record
from rcxl.functions._given import by_argument_name
from rcxl.materials.bond import Bond, Confinement
from rcxl.members.bars.layout import diameters
from rcxl.members.beam.arguments import SURFACE

POSITION = Choice(
    "position",
    "Top means over 300 mm (12 in) of fresh concrete below (ACI), Position I (TS 500), or poor bond (EC2)",
    "top",
    "bottom",
    aliases={"I": "top", "II": "bottom", "other": "bottom", "poor": "top", "good": "bottom"},
)
CLEAR_COVER = size("cc", "Clear cover to the bar itself; at least its diameter if left out", 5, 2000).optional()
CLEAR_GAP = size("gap", "Clear spacing of the bars; ample (1.5 diameters) if left out", 5, 5000).optional()
_USED = ratio("used", "Steel required over steel provided; 1 if left out, as in seismic frames", 0.01, 1).optional(1)
_SURFACE = SURFACE.but(help="Surface of the bar; if left out, plain for S220 under TS 500 and otherwise ribbed")
#: The arguments that every function here starts with.
_BAR_IN_CONCRETE = (BAR, POSITION, FC, FY, CODE, CLEAR_COVER, CLEAR_GAP, _USED, _SURFACE)

_COATING = Choice("coating", "ACI: the bar's coating; none if left out", "none", "epoxy").optional("none")
_KTR_HELP = 'ACI: index of the stirrups, 40 Atr/(s n), or "none" for 0, to use the general equation with cc and gap'
_KTR = size("Ktr", _KTR_HELP, 0.01, 1000).but(words={"none": 0.0}).optional()
_AST = steel_area("Ast", "EC2: all the transverse steel along the anchorage or lap", 1).optional()
_K = ratio(
    "K", "EC2: 0.1 for a bar in the bend of a link, 0.05 if the transverse steel only lies outside it", 0.05, 0.1
).optional()
_PRESSURE = Number(
    "pressure", "EC2: design pressure across the plane of splitting, as at a support", STRESS, 0, 100
).optional(0)
_WELDED = Choice(
    "welded", "EC2: whether a transverse bar of over 0.6 Ø is welded to it; no if left out", "no", "yes"
).optional("no")
_HOOK_CONFINEMENT = Choice(
    "confinement", "Which of ACI's conditions on side cover and ties the hook meets", "none", "cover", "ties", "both"
).optional("none")
_LAPPED_SHARE = ratio("share", "Fraction of the bars lapped at one section; all if left out", 0.01, 1).optional(1)
_LAPPED_MEMBER = Choice("member", "A tie is wholly in tension; a beam if left out", "beam", "tie").optional("beam")
_LAP_STRESS = Choice(
    "stress", "Compression if the bars are never in tension; tension if left out", "tension", "compression"
).optional("tension")


def fully_stressed_bond(rec: Record, bar: Array, position: Array, fc: Array, fy: Array, cc: Array, gap: Array) -> Bond:
    """Describe a fully stressed, ribbed, uncoated bar in normal-weight concrete, with no help from stirrups."""
    nowhere = np.zeros(len(bar), dtype=bool)
    return Bond(
        diameter=rec.step("Ø", "Bar diameter", diameters(bar), SIZE, "as given"),
        fc=fc,
        fy=fy,
        top=position == "top",
        plain=nowhere,
        cc=cc,
        gap=gap,
        used=np.ones_like(fc),
        lightweight=np.ones_like(fc),
        epoxy=nowhere,
        Ktr=np.full_like(fc, np.nan),
    )


def _bond(rec: Record, given: Mapping[str, Array]) -> Bond:
    """Describe a bar from a function's arguments, by name. Not every function takes a coating or Ktr."""
    plain_by_grade = rules.anchorage(rec.basis).is_plain(given["fy"])
    plain = (given["surface"] == "plain") | (missing(given["surface"]) & plain_by_grade)
    bond = fully_stressed_bond(
        rec,
        bar=given["bar"],
        position=given["position"],
        fc=given["fc"],
        fy=given["fy"],
        cc=given["cc"],
        gap=given["gap"],
    )
    bond = bond._replace(plain=plain, used=given["used"], lightweight=given["lightweight"])
    if "coating" in given:
        bond = bond._replace(epoxy=given["coating"] == "epoxy")
    if "Ktr" in given:
        bond = bond._replace(Ktr=given["Ktr"])
    return bond._replace(confinement=_confinement_as_given(rec, given))


def _confinement_as_given(rec: Record, given: Mapping[str, Array]) -> Confinement:
    """Gather those of Eurocode 2's arguments on confinement that a function takes. Ast without K is refused."""
    confinement = Confinement()
    if "Ast" in given:
        confinement = Confinement(Ast=given["Ast"], K=given["K"], pressure=given["pressure"])
    if "welded" in given:
        confinement = confinement._replace(welded=given["welded"] == "yes")
    unpaired = np.isnan(confinement.Ast) != np.isnan(confinement.K)
    rec.refuse(unpaired, "Ast and K go together: give both, or leave both blank", code=UNREADABLE)
    if not rules.anchorage(rec.basis).COUNTS_CONFINEMENT:
        rec.note(confinement.given, "Ast, K, pressure and welded are Eurocode 2's, and are not used")
    return confinement


_STRAIGHT = (*_BAR_IN_CONCRETE, LIGHTWEIGHT, _COATING, _KTR, _AST, _K, _PRESSURE, _WELDED)


@worksheet(*_STRAIGHT, result=SIZE, category="Beams", example='BAR_LD("Ø16", "top", "C25", "S420", "TS500")')
def BAR_LD(rec: Record, *values: Array) -> Array:
    """Anchorage (development) length of a straight bar in tension.

    Without Ktr, ACI's simplified table is used. It takes minimum stirrups along the bar, or else a gap of two
    diameters. Under EC2, cover shortens the length where both cc and gap are given.
    """
    bond = _bond(rec, by_argument_name(_STRAIGHT, values))
    return rules.anchorage(rec.basis).development(rec, bond)


_HOOKED = (*_BAR_IN_CONCRETE, _HOOK_CONFINEMENT, LIGHTWEIGHT, _COATING, _AST, _K, _PRESSURE, _WELDED)


@worksheet(*_HOOKED, result=SIZE, category="Beams", example='BAR_LDH("#8", "top", 4000, 60000, "ACI318-19 US")')
def BAR_LDH(rec: Record, *values: Array) -> Array:
    """Anchorage (development) length of a bar in tension that ends in a standard hook.

    Position does not count under ACI, and confinement only there. Under ACI 318-19, bars at six diameters'
    spacing count as tied, and a cover cc of six diameters as side cover. EC2's length runs along the bar, round the
    bend, and its cc is the side cover.
    """
    given = by_argument_name(_HOOKED, values)
    conditions = given["confinement"]
    covered = (conditions == "cover") | (conditions == "both")
    tied = (conditions == "ties") | (conditions == "both")
    return rules.anchorage(rec.basis).hooked(rec, _bond(rec, given), covered, tied)


_COMPRESSED = (*_BAR_IN_CONCRETE, LIGHTWEIGHT, _WELDED)


@worksheet(*_COMPRESSED, result=SIZE, category="Beams", example='BAR_LDC("Ø20", "bottom", "C25", "S420", "TS500")')
def BAR_LDC(rec: Record, *values: Array) -> Array:
    """Anchorage (development) length of a bar that is in compression under every load case."""
    bond = _bond(rec, by_argument_name(_COMPRESSED, values))
    return rules.anchorage(rec.basis).compression(rec, bond)


_LAPPED = (
    *_BAR_IN_CONCRETE,
    _LAPPED_SHARE,
    _LAPPED_MEMBER,
    LIGHTWEIGHT,
    _COATING,
    _KTR,
    _LAP_STRESS,
    _AST,
    _K,
    _PRESSURE,
)


@worksheet(*_LAPPED, result=SIZE, category="Beams", example='BAR_LAP("Ø16", "bottom", "C25", "S420", "TS500")')
def BAR_LAP(rec: Record, *values: Array) -> Array:
    """Lap length of bars in tension, or in compression.

    Surplus steel shortens a lap only under EC2. Under ACI a tension lap is Class A where used and share are both 0.5
    or less, else B.
    """
    given = by_argument_name(_LAPPED, values)
    code = rules.anchorage(rec.basis)
    bond = _bond(rec, given)
    share = given["share"]
    lap = np.full(rec.rows, np.nan)

    rows = np.flatnonzero(given["stress"] == "tension")
    if rows.size:
        in_tie = given["member"][rows] == "tie"
        lap[rows] = code.lap(rec.part(rows), take(bond, rows), share[rows], in_tie)
    rows = np.flatnonzero(given["stress"] == "compression")
    if rows.size:
        lap[rows] = code.compression_lap(rec.part(rows), take(bond, rows), share[rows])
    return lap

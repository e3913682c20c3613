"""EN 1992-1-1 8.4 and 8.7: anchorage and laps of ribbed bars."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import EN_1992, Citation, confirmed
from rcxl.codes.en1992 import concrete, strengths
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import AREA, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.materials.bond import Bond

BOND = "EN 1992-1-1 8.4.2"
FACTORS = "EN 1992-1-1 Table 8.2"
LINKS = confirmed(
    "EN 1992-1-1 Figure 8.4, 8.7.3(1)", "K, and the transverse steel that earns an anchorage no credit", EN_1992
)
CLAUSES: Mapping[str, Citation] = {"anchorage": "EN 1992-1-1 8.4, 8.7"}

#: Stronger concrete is too brittle for its tensile strength to count in bond (8.4.2(2)).
STRONGEST_IN_BOND = 60.0
#: Above this diameter the bond strength falls (8.4.2(2)).
LARGE_BAR = 32.0
#: The least of α2, α3 and α5, and of their product (Eq. 8.5).
LEAST_FACTOR = 0.7

COUNTS_CONFINEMENT = True


def is_plain(fy: Array) -> Mask:
    """Bars are ribbed unless they are said to be plain (3.2.2)."""
    return np.zeros(len(fy), dtype=bool)


def _bond_strength(rec: Record, bond: Bond) -> Array:
    """fbd (Eq. 8.2). A top bar is in poor bond."""
    size, fck = bond.diameter, np.minimum(bond.fc, STRONGEST_IN_BOND)
    rec.note(bond.fc > STRONGEST_IN_BOND, "Bond takes the tensile strength of C60/75 for any stronger concrete")
    fctd = concrete.design_tensile_strength(rec, fck)
    formula = "looked up: 1 in good bond, 0.7 in poor bond (top)"
    position = rec.step("η1", "Bond condition", np.where(bond.top, 0.7, 1.0), RATIO, formula, BOND)
    formula = "1; as Ø ≤ 32 mm | (132 − Ø/mm)/100; as Ø > 32 mm"
    by_size = np.where(size > LARGE_BAR, (132 - size) / 100, 1.0)
    rec.step("η2", "Factor for the bar's size", by_size, RATIO, formula, BOND, Ø=size)
    value = 2.25 * position * by_size * fctd
    return rec.step("fbd", "Bond strength", value, STRESS, "2.25 η1 η2 fctd", "EN 1992-1-1 Eq. 8.2")


def _basic_length(rec: Record, bond: Bond) -> Array:
    """lb,rqd (Eq. 8.3), at the stress that the bar needs."""
    rec.refuse(bond.plain, "EN 1992-1-1 anchors only ribbed bars: surface must be ribbed")
    rec.refuse(bond.epoxy, "coating is epoxy, but EN 1992-1-1 has no factor for coated bars")
    concrete.refuse_lightweight(rec, bond.lightweight)
    strengths.refuse_too_strong(rec, bond.fc)
    rec.note(~np.isnan(bond.Ktr), "Ktr is ACI's and is not used: give the links as Ast, with K")
    rec.note(bond.diameter > LARGE_BAR, "The further rules of EN 1992-1-1 8.8 for large bars are not checked")
    fbd = _bond_strength(rec, bond)
    stress = strengths.fyd(rec.basis, bond.fy) * bond.used
    terms: Terms = {"fyk": bond.fy, "γs": rec.basis.gamma_s, "used": bond.used}
    rec.step("σsd", "Design stress of the bar", stress, STRESS, "used × fyk/γs", "EN 1992-1-1 8.4.3", **terms)
    value = bond.diameter / 4 * stress / fbd
    formula = "(Ø/4) (σsd/fbd)"
    return rec.step("lb,rqd", "Basic anchorage length", value, SIZE, formula, "EN 1992-1-1 Eq. 8.3", Ø=bond.diameter)


def _cover_factor(rec: Record, bond: Bond, diameters: int) -> tuple[Array, Array]:
    """α2, for cover beyond so many diameters, and cd (Table 8.2, Figure 8.3). It is 1 unless cc and gap are known."""
    size, cd = bond.diameter, np.minimum(bond.cc, bond.gap / 2)
    rec.note(np.isnan(bond.cc) != np.isnan(bond.gap), "Cover shortens the length only where both cc and gap are given")
    rec.step("cd", "Cover or half the gap", cd, SIZE, "min(cc, gap/2)", FACTORS, cc=bond.cc, gap=bond.gap)
    value = np.where(np.isnan(cd), 1.0, np.clip(1 - 0.15 * (cd - diameters * size) / size, LEAST_FACTOR, 1.0))
    beyond = "Ø" if diameters == 1 else f"{diameters} Ø"
    formula = f"1 − 0.15 (cd − {beyond})/Ø, within 0.7 to 1 | default: no credit without cc and gap"
    return rec.step("α2", "Factor for cover", value, RATIO, formula, FACTORS, cd=cd, Ø=size), cd


def _links_factor(rec: Record, bond: Bond, lapped: bool) -> Array:
    """α3 (Table 8.2). The steel that earns nothing is a beam's, also in a slab; at a lap it is that of 8.7.3(1)."""
    Ast, K = bond.confinement.Ast, bond.confinement.K
    As = rec.step("As", "Area of the bar", np.pi * bond.diameter**2 / 4, AREA, "π Ø²/4", Ø=bond.diameter)
    least, formula = (bond.used * As, "used × As") if lapped else (0.25 * As, "0.25 As")
    rec.step("Ast,min", "Transverse steel that earns nothing", least, AREA, formula, LINKS, used=bond.used)
    value = np.where(np.isnan(Ast), 1.0, np.clip(1 - K * (Ast - least) / As, LEAST_FACTOR, 1.0))
    formula = "1 − K (Ast − Ast,min)/As, within 0.7 to 1 | default: no links"
    return rec.step("α3", "Factor for links", value, RATIO, formula, LINKS, K=K, Ast=Ast)


def _splitting_factor(rec: Record, bond: Bond, by_cover: Array, lapped: bool = False) -> tuple[Array, str]:
    """α2 α3 α5 (Eq. 8.5), and its symbol. It is α2 alone without links and pressure."""
    Ast, _, pressure, _ = bond.confinement
    if np.isnan(Ast).all() and not np.any(pressure):
        return by_cover, "α2"
    by_links, by_pressure = _links_factor(rec, bond, lapped), np.maximum(1 - 0.04 * pressure, LEAST_FACTOR)
    formula = "1 − 0.04 p/MPa ≥ 0.7"
    rec.step("α5", "Factor for transverse pressure", by_pressure, RATIO, formula, FACTORS, p=(pressure, STRESS))
    value = np.maximum(by_cover * by_links * by_pressure, LEAST_FACTOR)
    return rec.step("α235", "Their product", value, RATIO, "α2 α3 α5 ≥ 0.7", "EN 1992-1-1 Eq. 8.5"), "α235"


def _weld_factor(rec: Record, bond: Bond) -> Array:
    """α4 (Table 8.2)."""
    value = np.where(bond.confinement.welded, 0.7, np.ones_like(bond.diameter))
    shown = rec if (value < 1).any() else rec.silent()
    return shown.step("α4", "Factor for a welded transverse bar", value, RATIO, "looked up: 0.7 if welded", FACTORS)


def _in_tension(rec: Record, bond: Bond, basic: Array, factor: Array, factors: str) -> Array:
    """lbd (Eq. 8.4), at least lb,min (Eq. 8.6)."""
    least = np.maximum(np.maximum(0.3 * basic, 10 * bond.diameter), 100.0)
    formula = "max(0.3 lb,rqd, 10 Ø, 100 mm)"
    rec.step("lb,min", "Least anchorage length", least, SIZE, formula, "EN 1992-1-1 Eq. 8.6", Ø=bond.diameter)
    value, formula = np.maximum(factor * _weld_factor(rec, bond) * basic, least), f"{factors} α4? lb,rqd ≥ lb,min"
    return rec.step("lbd", "Anchorage length", value, SIZE, formula, "EN 1992-1-1 Eq. 8.4")


def development(rec: Record, bond: Bond) -> Array:
    """lbd of a straight bar in tension (8.4.4)."""
    basic = _basic_length(rec, bond)
    return _in_tension(rec, bond, basic, *_splitting_factor(rec, bond, _cover_factor(rec, bond, 1)[0]))


def hooked(rec: Record, bond: Bond, covered: Mask, tied: Mask) -> Array:
    """lbd of a bar in tension that ends in a standard bend or hook, along its centre line (8.4.4)."""
    rec.note(covered | tied, "confinement is ACI's and is not used: give the side cover as cc, with gap")
    rec.note(True, "The concrete inside the bend is not checked (EN 1992-1-1 8.3(3))")
    basic = _basic_length(rec, bond)
    by_cover, cd = _cover_factor(rec, bond, 3)
    by_shape = np.where(exceeds(cd, 3 * bond.diameter), 0.7, 1.0)
    rec.step("α1", "Factor for the bend", by_shape, RATIO, "looked up: 0.7 where cd is over 3 Ø", FACTORS)
    by_splitting, symbol = _splitting_factor(rec, bond, by_cover)
    return _in_tension(rec, bond, basic, by_shape * by_splitting, f"α1 {symbol}")


def compression(rec: Record, bond: Bond) -> Array:
    """lbd in compression (8.4.4), where only a welded bar counts. 0.6 lb,rqd of Eq. 8.7 cannot govern."""
    value = np.maximum(np.maximum(_basic_length(rec, bond) * _weld_factor(rec, bond), 10 * bond.diameter), 100.0)
    formula = "α4? lb,rqd ≥ max(10 Ø, 100 mm)"
    clause = "EN 1992-1-1 Eq. 8.4, 8.7"
    return rec.step("lbd", "Anchorage length in compression", value, SIZE, formula, clause, Ø=bond.diameter)


def _lap(rec: Record, bond: Bond, share: Array, basic: Array, factor: Array | float, factors: str) -> Array:
    """l0 (Eq. 8.10), at least l0,min (Eq. 8.11), whose 0.3 α6 lb,rqd cannot govern."""
    rec.note(True, "The links at a lap and the staggering of laps are not checked (EN 1992-1-1 8.7.2, 8.7.4)")
    by_share = np.clip(np.sqrt(share / 0.25), 1.0, 1.5)
    formula = "√(share/0.25), within 1 to 1.5"
    rec.step("α6", "Factor for the share lapped", by_share, RATIO, formula, "EN 1992-1-1 8.7.3", share=share)
    value = np.maximum(np.maximum(factor * by_share * basic, 15 * bond.diameter), 200.0)
    formula = f"{factors} lb,rqd ≥ max(15 Ø, 200 mm)"
    return rec.step("l0", "Lap length", value, SIZE, formula, "EN 1992-1-1 Eq. 8.10, 8.11", Ø=bond.diameter)


def lap(rec: Record, bond: Bond, share: Array, tie: Mask) -> Array:
    """The lap of straight bars in tension (8.7.3), in a beam or a tie alike."""
    basic = _basic_length(rec, bond)
    by_splitting, symbol = _splitting_factor(rec, bond, _cover_factor(rec, bond, 1)[0], lapped=True)
    return _lap(rec, bond, share, basic, by_splitting, f"{symbol} α6")


def compression_lap(rec: Record, bond: Bond, share: Array) -> Array:
    """The lap of bars in compression (8.7.3)."""
    rec.note(bond.confinement.given, "Links and transverse pressure do not shorten a lap in compression")
    return _lap(rec, bond, share, _basic_length(rec, bond), 1.0, "α6")

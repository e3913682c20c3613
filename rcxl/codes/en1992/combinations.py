"""EN 1990: combinations of actions on buildings (Annex A1)."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from rcxl.codes.clauses import unconfirmed
from rcxl.codes.en1992.annexes import annex
from rcxl.codes.equations import CombinationOptions, Equation, Term, each, refuse_foreign_vertical
from rcxl.core.arrays import Mask
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError
from rcxl.core.record import Record

SEISMIC = unconfirmed("EN 1990 Eq. 6.12b", "The seismic combination, G + AEd + Σψ2 Q")
OTHER_LOADS = unconfirmed(
    "EN 1990 A1.3",
    "Earth and fluid pressure take γG,sup; rain takes snow's ψ; roof load, snow and rain act one at a time",
)
HIGH_SNOW = unconfirmed("UK NA to EN 1990 Table NA.A1.1", "ψ of snow above 1000 m is the recommended one")


def _strength_clause(basis: Basis) -> str:
    return f"EN 1990 Eq. {'6.10a, 6.10b' if basis.setting('6.10ab', 0) else '6.10'}{annex(basis).mark}"


CLAUSES = {"combinations": _strength_clause}


class Psi(NamedTuple):
    """ψ0, ψ1 and ψ2 of Table A1.1."""

    combination: float
    frequent: float
    quasi_permanent: float


class PartialFactors(NamedTuple):
    """A set of Table A1.2."""

    adverse: float
    favourable: float
    variable: float


#: Of imposed loads on floors. Roofs (H) are the annex's.
IMPOSED = {
    **dict.fromkeys("ABG", Psi(0.7, 0.5, 0.3)),
    **dict.fromkeys("CDF", Psi(0.7, 0.7, 0.6)),
    "E": Psi(1.0, 0.9, 0.8),
}
USUAL_CATEGORY = "B"
SET_A, SET_B, SET_C = PartialFactors(1.1, 0.9, 1.5), PartialFactors(1.35, 1.0, 1.5), PartialFactors(1.0, 1.0, 1.3)
_ROOF = ("Lr", "S", "R")
#: The variable actions. The loads of one are alternatives.
_ACTIONS = (("L",), _ROOF, ("W",), ("T",))


def psi(basis: Basis, category: str = "", high_snow: bool = False) -> dict[str, Psi]:
    """The ψ factors of each variable load (Table A1.1)."""
    roof = Psi(annex(basis).roof_psi0, 0.0, 0.0)
    snow = Psi(0.7, 0.5, 0.2) if high_snow else Psi(0.5, 0.2, 0.0)
    return {
        "L": roof if category == "H" else IMPOSED[category or USUAL_CATEGORY],
        "Lr": roof,
        "S": snow,
        "R": snow,
        "W": Psi(annex(basis).wind_psi0, 0.2, 0.0),
        "T": Psi(0.6, 0.5, 0.0),
    }


def equations(basis: Basis, options: CombinationOptions) -> tuple[Equation, ...]:
    """The combinations of 6.4.3 or 6.5.3, with each variable action leading in turn."""
    if options.half_live:
        raise InputError("live = half is ACI 318's relief: EN 1990 has ψ0, which category sets", OUTSIDE)
    factors = psi(basis, options.category, options.high_snow)
    psi0, psi1, psi2 = ({load: values[k] for load, values in factors.items()} for k in range(3))
    whole = dict.fromkeys(factors, 1.0)
    mark = annex(basis).mark
    seismic = (
        Equation(SEISMIC, ("E",), each(D=1.0, E=1.0) + _variable(psi2) + each(H=1.0, F=1.0)),
        Equation(SEISMIC, ("E",), each(D=1.0, E=1.0, H=1.0, F=1.0)),
    )
    match options.state:
        case "service":
            return _unfactored(f"EN 1990 Eq. 6.14b{mark}", whole, psi0)
        case "frequent":
            return _unfactored(f"EN 1990 Eq. 6.15b{mark}", psi1, psi2)
        case "quasi-permanent":
            return (Equation("EN 1990 Eq. 6.16b", (), each(D=1.0) + _variable(psi2) + each(H=1.0, F=1.0)),)
        case "EQU":
            return _ultimate(f"EN 1990 Table A1.2(A){mark}", SET_A, psi0) + seismic
        case "set C":
            return _ultimate(f"EN 1990 Table A1.2(C){mark}", SET_C, psi0) + seismic
    if not basis.setting("6.10ab", 0):
        return _ultimate(f"EN 1990 Eq. 6.10{mark}", SET_B, psi0) + seismic
    permanent_leads = _all_accompanying(f"EN 1990 Eq. 6.10a{mark}", SET_B, psi0)
    return permanent_leads + _ultimate(f"EN 1990 Eq. 6.10b{mark}", SET_B, psi0, annex(basis).xi) + seismic


def _variable(factors: Mapping[str, float], gamma: float = 1.0) -> tuple[Term, ...]:
    """A term for each variable action that has a factor."""
    terms = ({load: round(gamma * factors[load], 9) for load in action if factors[load]} for action in _ACTIONS)
    return tuple(term for term in terms if term)


def _in_turn(
    clause: str, G: float, pressure: float, gamma: float, leading: Mapping[str, float], others: Mapping[str, float]
) -> tuple[Equation, ...]:
    """The imposed load leading in still air, and then each action leading with all the others."""

    def terms(factors: Mapping[str, float]) -> tuple[Term, ...]:
        return each(D=round(G, 9)) + _variable(factors, gamma) + each(H=pressure, F=pressure)

    def led_by(action: tuple[str, ...]) -> dict[str, float]:
        return {**others, **{load: leading[load] for load in action}}

    imposed, *rest = _ACTIONS
    still = Equation(clause, (), terms(led_by(imposed) | {"W": 0.0}))
    windy = [Equation(clause, ("W",), terms(led_by(imposed)), leading=imposed)] if others["W"] else []
    return (still, *windy, *(Equation(clause, action, terms(led_by(action)), leading=action) for action in rest))


def _wind_alone(clause: str, G: float, pressure: float, W: float) -> Equation:
    return Equation(clause, ("W",), each(D=G, W=W, H=pressure, F=pressure), leading=("W",))


def _unfactored(clause: str, leading: Mapping[str, float], others: Mapping[str, float]) -> tuple[Equation, ...]:
    return (*_in_turn(clause, 1.0, 1.0, 1.0, leading, others), _wind_alone(clause, 1.0, 1.0, leading["W"]))


def _ultimate(clause: str, gamma: PartialFactors, psi0: Mapping[str, float], xi: float = 1.0) -> tuple[Equation, ...]:
    """Eq. 6.10, or with ξ Eq. 6.10b: the permanent load adverse, and then favourable."""
    whole = dict.fromkeys(psi0, 1.0)
    found: tuple[Equation, ...] = ()
    for G in dict.fromkeys((xi * gamma.adverse, gamma.favourable)):
        found += _in_turn(clause, G, gamma.adverse, gamma.variable, whole, psi0)
    return (*found, _wind_alone(clause, gamma.favourable, gamma.adverse, gamma.variable))


def _all_accompanying(clause: str, gamma: PartialFactors, psi0: Mapping[str, float]) -> tuple[Equation, ...]:
    """Eq. 6.10a, in still air and in wind. With a favourable permanent load Eq. 6.10b is always worse."""
    still, windy, *_ = _in_turn(clause, gamma.adverse, gamma.adverse, gamma.variable, psi0, psi0)
    return still, windy._replace(leading=())


def takes_strength_wind(basis: Basis) -> bool:
    """γQ is for the characteristic wind, of a 50-year return period."""
    return False


def admit_earthquake(basis: Basis) -> None:
    """Eq. 6.12b takes the seismic action whole."""
    refuse_foreign_vertical(basis)


def note_loads(rec: Record, acting: Callable[..., Mask], options: CombinationOptions) -> None:
    """Say which ψ factors are taken, and how the loads that Annex A1 does not name are."""
    category = options.category or USUAL_CATEGORY
    values = ", ".join(f"{value:g}" for value in psi(rec.basis, category)["L"])
    advice = "" if options.category else ". For any use but homes and offices, give category"
    rec.note(acting("L"), f"Q is of category {category}: ψ0, ψ1, ψ2 = {values} (EN 1990 Table A1.1){advice}")
    rec.note(acting("S") & (not options.high_snow), 'Snow is for a site up to 1000 m; above that give snow = "high"')
    rec.note(acting("S") & (options.high_snow and rec.basis.annex is not None), f"ψ of snow is by {HIGH_SNOW}")
    message = f"H and F are permanent loads; Lr, S and R act one at a time ({OTHER_LOADS})"
    rec.note(acting("H", "F", "R") | (acting("Lr") & acting("S")), message)
    rec.note(options.state == "EQU", "G takes one factor here: combine its steadying and its overturning parts apart")

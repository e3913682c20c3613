"""Ductility of beams in closed form: curvatures on ACI's assumptions, plastic hinges and deflections."""

from collections.abc import Sequence

from rcxl.catalogue.arguments import Choice, Number
from rcxl.catalogue.common import AS, AS2, BF, BW, D2, FC, FY, HF, UNITS, D, length, moment
from rcxl.catalogue.function import worksheet
from rcxl.catalogue.models import WEIGHT
from rcxl.core.arrays import Array
from rcxl.core.quantities import CURVATURE, MOMENT, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.functions._given import by_argument_name
from rcxl.functions.rc_service import MODULAR
from rcxl.members.nonlinear import hinges
from rcxl.members.nonlinear.estimates import DuctileBeam, Estimates
from rcxl.members.nonlinear.hinges import BilinearCurve

_CODE = UNITS.but(help='Units and ACI edition, such as "US" or "ACI318-14 MKS"; ACI 318-19 in SI if left out')
_BEAM = BW, D, AS, FC, FY, _CODE, AS2, D2, BF, HF
_EXAMPLE = '300, 460, "4Ø20", 30, 420'

_L = length("L", "Span, simply supported")
_MY = moment("My", "Moment at first yield (NL_MY)", 1)
_MU = moment("Mu", "Peak moment (NL_MU)", 1)
_PHIY = Number("phiy", "Curvature at first yield (NL_PHIY)", CURVATURE, 1e-8, 2e-4)
_PHIU = Number("phiu", "Curvature at the peak moment (NL_PHIU)", CURVATURE, 1e-8, 1e-2)
_LOAD = Choice(
    "load",
    "One load at mid-span (the default), or two at the third points",
    *hinges.SHEAR_SPANS,
    aliases={"mid-span": "point", "third point": "third points"},
).optional("point")


def _estimates(rec: Record, beam: Sequence[Array]) -> Estimates:
    """The closed-form estimates for the beam that the arguments `_BEAM` describe."""
    return Estimates(rec, DuctileBeam(**by_argument_name(_BEAM, beam)))


@worksheet(*_BEAM, MODULAR, result=CURVATURE, category="Nonlinear", example=f"NL_PHIY_ACI({_EXAMPLE})")
def NL_PHIY_ACI(rec: Record, *given: Array) -> Array:
    """Yield curvature of a beam in closed form: fy/(Es (d − x)) on the cracked, elastic section with ACI's Ec.

    It is an error where the concrete crushes first.
    """
    *beam, n = given
    return _estimates(rec, beam).first_yield(n).curvature


@worksheet(*_BEAM, MODULAR, result=MOMENT, category="Nonlinear", example=f"NL_MY_ACI({_EXAMPLE})")
def NL_MY_ACI(rec: Record, *given: Array) -> Array:
    """Moment at first yield of a cracked, elastic beam: the one that goes with NL_PHIY_ACI."""
    *beam, n = given
    return _estimates(rec, beam).first_yield(n).moment


@worksheet(*_BEAM, result=CURVATURE, category="Nonlinear", example=f"NL_PHIU_ACI({_EXAMPLE})")
def NL_PHIU_ACI(rec: Record, *beam: Array) -> Array:
    """Ultimate curvature of a beam in closed form: 0.003/c with ACI's stress block.

    The moment that goes with it is RC_MR with "ACI nominal".
    """
    return _estimates(rec, beam).ultimate_curvature()


@worksheet(*_BEAM, MODULAR, result=RATIO, category="Nonlinear", example=f"NL_DUCTILITY_ACI({_EXAMPLE})")
def NL_DUCTILITY_ACI(rec: Record, *given: Array) -> Array:
    """Curvature ductility of a beam in closed form: NL_PHIU_ACI over NL_PHIY_ACI."""
    *beam, n = given
    return _estimates(rec, beam).ductility(n)


@worksheet(*_BEAM, WEIGHT, result=CURVATURE, category="Nonlinear", example=f"NL_PHIU_PROPOSED({_EXAMPLE})")
def NL_PHIU_PROPOSED(rec: Record, *given: Array) -> Array:
    """Ultimate curvature of a beam as Wang, Shah and Naaman propose: NL_BETA1 × NL_ECU over ACI's block depth."""
    *beam, weight = given
    return _estimates(rec, beam).proposed_ultimate_curvature(weight == "light")


@worksheet(_L, _MY, _MU, UNITS, _LOAD, result=SIZE, category="Nonlinear", example="NL_HINGE(6, 215, 280)")
def NL_HINGE(rec: Record, L: Array, My: Array, Mu: Array, load: Array) -> Array:
    """Plastic hinge length of a simple span at its peak load, as a section size: (1 − My/Mu) times the shear span.

    It is the length that has yielded on each side of a mid-span load, or outside each third point.
    """
    return hinges.plastic_hinge_length(rec, L, My, Mu, load)


@worksheet(_L, _PHIY, UNITS, _LOAD, result=SIZE, category="Nonlinear", example="NL_DELTAY(6, 0.0075)")
def NL_DELTAY(rec: Record, L: Array, phiy: Array, load: Array) -> Array:
    """Mid-span deflection of a simple span at first yield, cracked throughout."""
    return hinges.yield_deflection(rec, L, phiy, load)


@worksheet(
    _L,
    _MY,
    _MU,
    _PHIY,
    _PHIU,
    UNITS,
    _LOAD,
    result=SIZE,
    category="Nonlinear",
    example="NL_DELTAU(6, 215, 280, 0.0075, 0.07)",
)
def NL_DELTAU(rec: Record, L: Array, My: Array, Mu: Array, phiy: Array, phiu: Array, load: Array) -> Array:
    """Mid-span deflection of a simple span at its peak load, with the moment-curvature curve as two straight lines.

    It is bending alone: shear, bar slip and the beam's own weight are left out.
    """
    curve = BilinearCurve(My=My, Mu=Mu, phiy=phiy, phiu=phiu)
    return hinges.peak_deflection(rec, L, curve, load)


@worksheet(
    _MY,
    _MU,
    _PHIY,
    _PHIU,
    UNITS,
    _LOAD,
    result=RATIO,
    category="Nonlinear",
    example='NL_DUCTILITY_DELTA(215, 280, 0.0075, 0.07, "SI", "third points")',
)
def NL_DUCTILITY_DELTA(rec: Record, My: Array, Mu: Array, phiy: Array, phiu: Array, load: Array) -> Array:
    """Displacement ductility of a simple span: NL_DELTAU over NL_DELTAY, which is the same for any span."""
    curve = BilinearCurve(My=My, Mu=Mu, phiy=phiy, phiu=phiu)
    return hinges.displacement_ductility(rec, curve, load)

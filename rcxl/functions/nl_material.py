"""Stress-strain curves of concrete and steel."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from rcxl.catalogue.arguments import ratio
from rcxl.catalogue.common import FC, FY, UNITS, size
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.models import CONCRETE_MODEL, STEEL_MODEL, WEIGHT
from rcxl.core.arrays import Array, Mask, Values, exceeds, groups
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import RATIO, STRESS
from rcxl.core.record import Column, Record, Table
from rcxl.materials import stress_block
from rcxl.materials.concrete_laws import concrete_law
from rcxl.materials.laws import WANG, ChosenLaw, Law
from rcxl.materials.steel_laws import steel_law

_CONCRETE = FC, UNITS, CONCRETE_MODEL.but("model")
_STEEL = FY, UNITS, STEEL_MODEL.but("model")
_EDGE_STRAIN = ratio("strain", "Compressive strain of the extreme fibre, such as 0.003", 1e-6, 0.05)


def _laws(
    rec: Record, build: Callable[[Record, ChosenLaw, Values], Law], model: Array, strength: Array
) -> Iterator[tuple[Record, Array, Law]]:
    """For each model in the call: the record of its rows, those rows, and the law that `build` makes for them."""
    for one_model, rows in groups(model):
        part = rec.part(rows)
        yield part, rows, build(part, one_model, strength[rows])


def _stress_on_curve(rec: Record, law: Law, strain: Array, failed: Mask, failure: str) -> Array:
    """The stress at a strain. It is 0 where the material has `failed`, which the word `failure` describes."""
    rec.note(failed, f"The material has {failure}: its curve ends at a strain of {{end}}", end=law.end)
    return rec.step("f", "Stress", np.where(failed, 0, law.stress(strain)), STRESS, "from the law above")


@worksheet(
    ratio("strain", "Strain, compression positive, such as 0.002", -0.5, 0.1),
    *_CONCRETE,
    result=STRESS,
    category="Nonlinear",
    example='NL_FC(0.004, "C30")',
)
def NL_FC(rec: Record, strain: Array, fc: Array, model: Array) -> Array:
    """Stress of concrete at a strain, on its complete curve. It is 0 in tension and past the end of a curve."""
    stress = np.empty(rec.rows)
    for part, rows, law in _laws(rec, concrete_law, model, fc):
        part.note(strain[rows] > stress_block.TESTED_STRAIN, "This is far past the strains at which laws are tested")
        crushed = exceeds(strain[rows], law.end)
        stress[rows] = _stress_on_curve(part, law, strain[rows], crushed, "crushed")
    return stress


@worksheet(
    ratio("strain", "Strain of either sign, such as 0.02", -0.5, 0.5),
    *_STEEL,
    result=STRESS,
    category="Nonlinear",
    example='NL_FS(0.03, "S420")',
)
def NL_FS(rec: Record, strain: Array, fy: Array, model: Array) -> Array:
    """Stress of reinforcing steel at a strain, with the strain's sign. It is 0 past fracture."""
    stress = np.empty(rec.rows)
    for part, rows, law in _laws(rec, steel_law, model, fy):
        fractured = exceeds(abs(strain[rows]), law.end)
        stress[rows] = _stress_on_curve(part, law, strain[rows], fractured, "fractured")
    return stress


@worksheet(_EDGE_STRAIN, *_CONCRETE, result=RATIO, category="Nonlinear", example="NL_ALPHA(0.003, 30)")
def NL_ALPHA(rec: Record, strain: Array, fc: Array, model: Array) -> Array:
    """α of a rectangular compression zone at an extreme-fibre strain: its force is α fc b c."""
    alpha = np.empty(rec.rows)
    for part, rows, law in _laws(rec, concrete_law, model, fc):
        alpha[rows], _ = stress_block.block_factors(part, law, strain[rows])
    return alpha


@worksheet(_EDGE_STRAIN, *_CONCRETE, result=RATIO, category="Nonlinear", example="NL_BETA(0.003, 30)")
def NL_BETA(rec: Record, strain: Array, fc: Array, model: Array) -> Array:
    """β of a rectangular compression zone at an extreme-fibre strain: its force acts at β c from that fibre."""
    beta = np.empty(rec.rows)
    for part, rows, law in _laws(rec, concrete_law, model, fc):
        _, beta[rows] = stress_block.block_factors(part, law, strain[rows])
    return beta


@worksheet(_EDGE_STRAIN, *_CONCRETE, result=STRESS, category="Nonlinear", example="NL_TOUGHNESS(0.006, 30)")
def NL_TOUGHNESS(rec: Record, strain: Array, fc: Array, model: Array) -> Array:
    """Toughness of concrete: the area under its curve up to a strain, which is energy for each unit of volume."""
    toughness = np.empty(rec.rows)
    for part, rows, law in _laws(rec, concrete_law, model, fc):
        alpha, _ = stress_block.block_factors(part, law, strain[rows])
        area = alpha * law.strength * strain[rows]
        part.step("U", "Toughness", area, STRESS, "α fc εc", f"{WANG} 6.2.1", fc=law.strength, εc=strain[rows])
        toughness[rows] = area
    return toughness


@worksheet(*_CONCRETE, result=RATIO, category="Nonlinear", example="NL_E50(40)")
def NL_E50(rec: Record, fc: Array, model: Array) -> Array:
    """ε50, the strain at which the descending branch of a concrete curve falls to half its peak."""
    strain = np.empty(rec.rows)
    for part, rows, law in _laws(rec, concrete_law, model, fc):
        strain[rows] = stress_block.half_strength_strain(part, law)
    return strain


@worksheet(
    ratio("rho", "Volume of ties over volume of concrete, as a fraction", 0.001, 0.06, usual=(0.003, 0.03)),
    size("h", "Side of the square column"),
    size("s", "Spacing of the ties", 10, 1000),
    UNITS,
    result=RATIO,
    category="Nonlinear",
    example="NL_E50_TIED(0.01, 400, 100)",
)
def NL_E50_TIED(rec: Record, rho: Array, h: Array, s: Array) -> Array:
    """ε50 of concrete in square ties, by Roy and Sozen: 0.75 ρ h/s.

    It comes from 127 mm prisms of 24 MPa concrete with 2% of ties, so take it as a guide.
    """
    strain = 0.75 * rho * h / s
    rec.step("ε50", "Strain at half the peak", strain, RATIO, "0.75 ρ h/s", f"{WANG} 6.2.2", ρ=rho, h=h, s=s)
    rec.refuse(strain > 0.1, "0.75 rho h/s = {strain} is past 0.1, far outside the tests behind it", strain=strain)
    rec.note(strain < 0.004, "The ties are too light to count: plain concrete, NL_E50, gives about as much")
    return strain


@worksheet(FC, UNITS, result=RATIO, category="Nonlinear", example="NL_BETA1(50)")
def NL_BETA1(rec: Record, fc: Array) -> Array:
    """The β1 that Wang, Shah and Naaman propose for ultimate curvature. It is no code's value: see RC_BETA1."""
    return stress_block.proposed_beta1(rec, fc)


@worksheet(
    FC,
    UNITS,
    WEIGHT,
    result=RATIO,
    category="Nonlinear",
    example='NL_ECU(30, "SI", "light")',
)
def NL_ECU(rec: Record, fc: Array, weight: Array) -> Array:
    """The extreme-fibre strain at peak moment that Wang, Shah and Naaman propose in place of 0.003."""
    return stress_block.proposed_ultimate_strain(rec, fc, weight == "light")


class _LawConstant(NamedTuple):
    """A row of the table of a law's constants. Its value is in the user's units."""

    symbol: str
    value: float
    unit: str
    meaning: str


def _law_constants(rec: Record) -> list[_LawConstant]:
    """The numbers in the working of the law that was just built, with Wang's B and C beside each A and D."""
    units = rec.basis.units
    steps = [step for step in rec.steps if step.symbol]
    values = {step.symbol: float(np.ravel(step.value)[0]) for step in steps}
    constants = []
    for step in steps:
        value = values[step.symbol] / step.quantity.factor(units)
        if not np.isfinite(value):
            continue
        meaning = step.name.split(": ")[-1].capitalize()
        if step.symbol.startswith("D"):
            # A curve that peaks at X = Y = 1 has B = D − 1 and C = A − 2.
            branch = step.symbol[1:]
            A = values[f"A{branch}"]
            constants.append(_LawConstant(symbol=f"B{branch}", value=value - 1, unit="", meaning=meaning))
            constants.append(_LawConstant(symbol=f"C{branch}", value=A - 2, unit="", meaning=meaning))
        constants.append(_LawConstant(symbol=step.symbol, value=value, unit=step.quantity.unit(units), meaning=meaning))
    return constants


def _constants_table(rec: Record) -> Table:
    """The table of the constants of the law that was just built."""
    constants = _law_constants(rec)
    rec.refuse(not constants, "a curve of points has no constants", code=UNREADABLE)
    return [
        Column("Constant", [constant.symbol for constant in constants]),
        Column("Value", [constant.value for constant in constants]),
        Column("Unit", [constant.unit for constant in constants]),
        Column("Meaning", [constant.meaning for constant in constants]),
    ]


@worksheet(*_CONCRETE, result=TABLE, category="Nonlinear", example='NL_FC_CONSTANTS(5000, "US")')
def NL_FC_CONSTANTS(rec: Record, fc: Array, model: Array) -> Table:
    """The key points and constants of a concrete curve.

    Wang's is Y = (AX + BX²)/(1 + CX + DX²), with X = ε/e0 and Y = f/fc: A1 to D1 up to the peak, A2 to D2 after it.
    """
    concrete_law(rec, model[0], fc)
    return _constants_table(rec)


@worksheet(*_STEEL, result=TABLE, category="Nonlinear", example='NL_FS_CONSTANTS(60000, "US")')
def NL_FS_CONSTANTS(rec: Record, fy: Array, model: Array) -> Table:
    """The key points and constants of a steel curve."""
    steel_law(rec, model[0], fy)
    return _constants_table(rec)

"""Stress-strain curves of concrete and steel."""

from collections.abc import Callable

import numpy as np

from rcxl.catalogue.arguments import Number, ratio
from rcxl.catalogue.common import FC, FY, UNITS, size
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.lists import ListOf
from rcxl.catalogue.models import CONCRETE_MODEL, STEEL_MODEL, WEIGHT
from rcxl.core.arrays import Array, Values, exceeds, groups
from rcxl.core.errors import UNREADABLE, InputError
from rcxl.core.quantities import RATIO, STRESS, TEXT
from rcxl.core.record import Column, Record, Table
from rcxl.materials import stress_block
from rcxl.materials.concrete_laws import CONCRETE, concrete_law
from rcxl.materials.laws import MOST_POINTS, POINTS, WANG, Law, Model, Vocabulary, checked_points
from rcxl.materials.steel_laws import STEEL, steel_law

_CONCRETE = FC, UNITS, CONCRETE_MODEL.but("model")
_STEEL = FY, UNITS, STEEL_MODEL.but("model")
_EDGE_STRAIN = ratio("strain", "Compressive strain of the extreme fibre, such as 0.003", 1e-6, 0.05)
_STRAINS = ratio("strains", "Strains, as fractions", 0, 0.5)
_STRESSES = Number("stresses", "The stress at each strain, positive", STRESS, 0, 2500)


def _by_law(
    rec: Record,
    build: Callable[[Record, Model, Values], Law],
    model: Array,
    strength: Array,
    work: Callable[[Record, Law, Array], Array],
) -> Array:
    """`work(record, law, rows)` for the rows of each model."""
    result = np.empty(rec.rows)
    for one, rows in groups(model):
        part = rec.part(rows)
        result[rows] = work(part, build(part, one, strength[rows]), rows)
    return result


def _stress(rec: Record, law: Law, strain: Array, failed: Array, word: str) -> Array:
    rec.note(failed, f"The material has {word}: its curve ends at a strain of {{end}}", end=law.end)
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

    def stress(part: Record, law: Law, rows: Array) -> Array:
        part.note(strain[rows] > stress_block.TESTED_STRAIN, "This is far past the strains at which laws are tested")
        return _stress(part, law, strain[rows], exceeds(strain[rows], law.end), "crushed")

    return _by_law(rec, concrete_law, model, fc, stress)


@worksheet(
    ratio("strain", "Strain of either sign, such as 0.02", -0.5, 0.5),
    *_STEEL,
    result=STRESS,
    category="Nonlinear",
    example='NL_FS(0.03, "S420")',
)
def NL_FS(rec: Record, strain: Array, fy: Array, model: Array) -> Array:
    """Stress of reinforcing steel at a strain, with the strain's sign. It is 0 past fracture."""

    def stress(part: Record, law: Law, rows: Array) -> Array:
        return _stress(part, law, strain[rows], exceeds(abs(strain[rows]), law.end), "fractured")

    return _by_law(rec, steel_law, model, fy, stress)


@worksheet(_EDGE_STRAIN, *_CONCRETE, result=RATIO, category="Nonlinear", example="NL_ALPHA(0.003, 30)")
def NL_ALPHA(rec: Record, strain: Array, fc: Array, model: Array) -> Array:
    """α of a rectangular compression zone at an extreme-fibre strain: its force is α fc b c."""
    return _by_law(rec, concrete_law, model, fc, lambda r, law, k: stress_block.block_factors(r, law, strain[k])[0])


@worksheet(_EDGE_STRAIN, *_CONCRETE, result=RATIO, category="Nonlinear", example="NL_BETA(0.003, 30)")
def NL_BETA(rec: Record, strain: Array, fc: Array, model: Array) -> Array:
    """β of a rectangular compression zone at an extreme-fibre strain: its force acts at β c from that fibre."""
    return _by_law(rec, concrete_law, model, fc, lambda r, law, k: stress_block.block_factors(r, law, strain[k])[1])


@worksheet(_EDGE_STRAIN, *_CONCRETE, result=STRESS, category="Nonlinear", example="NL_TOUGHNESS(0.006, 30)")
def NL_TOUGHNESS(rec: Record, strain: Array, fc: Array, model: Array) -> Array:
    """Toughness of concrete: the area under its curve up to a strain, which is energy for each unit of volume."""

    def area(part: Record, law: Law, rows: Array) -> Array:
        value = stress_block.block_factors(part, law, strain[rows])[0] * law.strength * strain[rows]
        return part.step("U", "Toughness", value, STRESS, "α fc εc", f"{WANG} 6.2.1", fc=law.strength, εc=strain[rows])

    return _by_law(rec, concrete_law, model, fc, area)


@worksheet(*_CONCRETE, result=RATIO, category="Nonlinear", example="NL_E50(40)")
def NL_E50(rec: Record, fc: Array, model: Array) -> Array:
    """ε50, the strain at which the descending branch of a concrete curve falls to half its peak."""
    return _by_law(rec, concrete_law, model, fc, lambda part, law, _: stress_block.half_strength_strain(part, law))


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
    strain = rec.step(
        "ε50", "Strain at half the peak", 0.75 * rho * h / s, RATIO, "0.75 ρ h/s", f"{WANG} 6.2.2", ρ=rho, h=h, s=s
    )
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


def _constants(rec: Record) -> Table:
    """The numbers in the working of the law just built, with B and C beside each A and D."""
    rows, units = [], rec.basis.units
    values = {step.symbol: float(np.ravel(step.value)[0]) for step in rec.steps if step.symbol}
    for step in rec.steps:
        if step.symbol and np.isfinite(value := values[step.symbol] / step.quantity.factor(units)):
            name = step.name.split(": ")[-1].capitalize()
            if step.symbol[0] == "D":
                branch = step.symbol[1:]
                rows.append((f"B{branch}", value - 1, "", name))
                rows.append((f"C{branch}", values[f"A{branch}"] - 2, "", name))
            rows.append((step.symbol, value, step.quantity.unit(units), name))
    rec.refuse(not rows, "a curve of points has no constants", code=UNREADABLE)
    return [
        Column(*pair) for pair in zip(("Constant", "Value", "Unit", "Meaning"), zip(*rows, strict=True), strict=True)
    ]


@worksheet(*_CONCRETE, result=TABLE, category="Nonlinear", example='NL_FC_CONSTANTS(5000, "US")')
def NL_FC_CONSTANTS(rec: Record, fc: Array, model: Array) -> Table:
    """The key points and constants of a concrete curve.

    Wang's is Y = (AX + BX²)/(1 + CX + DX²), with X = ε/e0 and Y = f/fc: A1 to D1 up to the peak, A2 to D2 after it.
    """
    concrete_law(rec, model[0], fc)
    return _constants(rec)


@worksheet(*_STEEL, result=TABLE, category="Nonlinear", example='NL_FS_CONSTANTS(60000, "US")')
def NL_FS_CONSTANTS(rec: Record, fy: Array, model: Array) -> Table:
    """The key points and constants of a steel curve."""
    steel_law(rec, model[0], fy)
    return _constants(rec)


def _key_point(words: Vocabulary, key: str) -> Number:
    meaning, quantity, low, high = words.parameters[key]
    return Number(key, meaning[0].upper() + meaning[1:], quantity, low, high)


def _written(
    rec: Record, words: Vocabulary, build: Callable[[Record, Model, Values], Law], model: Model, strength: float
) -> str:
    """A model's text, once it is known to read back as a sound curve."""
    text = words.write(model, rec.basis.units)
    try:
        build(rec, words.read(text, rec.basis.units), float(strength))
    except InputError as error:
        rec.refuse(True, str(error), code=error.code)
    return text


_CONCRETE_KEYS = ("fc", "e0", "Ec", "ei", "fi", "f2i")


@worksheet(
    FC,
    *(_key_point(CONCRETE, key) for key in _CONCRETE_KEYS[1:]),
    UNITS,
    result=TEXT,
    category="Nonlinear",
    example="NL_CONCRETE(41, 0.00285, 20500, 0.0046, 28.5, 16.6)",
)
def NL_CONCRETE(rec: Record, *given: Array) -> Array:
    """A concrete curve through four key points of a test, as text for `concrete` or `model`.

    The points are the peak, the secant modulus at 0.45 fc, the inflection point of the descending
    branch, and the point as far past that again.
    """
    texts = np.empty(rec.rows, dtype=object)
    for row, values in enumerate(np.transpose(given).tolist()):
        model = Model("wang", tuple(zip(_CONCRETE_KEYS, values, strict=True)))
        texts[row] = _written(rec.part(np.array([row])), CONCRETE, concrete_law, model, values[0])
    return texts


_STEEL_KEYS = ("Eh", "fsu", "esu", "fsf", "esf", "esh", "Es")


@worksheet(
    FY,
    *(_key_point(STEEL, key) for key in _STEEL_KEYS[:5]),
    UNITS,
    _key_point(STEEL, "esh")
    .but(help="Strain at which hardening starts; blank if there is no yield plateau")
    .optional(),
    _key_point(STEEL, "Es").but(help="Modulus; by default 200,000 MPa or 29,000,000 psi").optional(),
    result=TEXT,
    category="Nonlinear",
    example='NL_STEEL(448, 10000, 752, 0.075, 662, 0.119, "SI", 0.0085)',
)
def NL_STEEL(rec: Record, fy: Array, *given: Array) -> Array:
    """A steel curve through the key points of a tension test, as text for `steel` or `model`."""
    texts = np.empty(rec.rows, dtype=object)
    moduli = np.nan_to_num(given[-1], nan=rec.basis.steel_modulus)
    for row, values in enumerate(np.transpose([*given[:-1], moduli]).tolist()):
        settings = {key: value for key, value in zip(_STEEL_KEYS, values, strict=True) if not np.isnan(value)}
        model = Model("wang" if "esh" in settings else "wang-no-plateau", tuple(settings.items()))
        texts[row] = _written(rec.part(np.array([row])), STEEL, steel_law, model, fy[row])
    return texts


def _refuse_unpaired(rec: Record, strains: Array, stresses: Array) -> None:
    message = f"there are {len(strains)} strains and {len(stresses)} stresses: give a stress for each strain"
    rec.refuse(len(strains) != len(stresses), message, code=UNREADABLE)


@worksheet(
    ListOf(_STRAINS, MOST_POINTS + 1),
    ListOf(_STRESSES, MOST_POINTS + 1),
    UNITS,
    result=TEXT,
    category="Nonlinear",
    example="NL_POINTS({0.001, 0.002, 0.0035, 0.006}, {22, 30, 27, 12})",
)
def NL_POINTS(rec: Record, strains: Array, stresses: Array) -> str:
    """Your own stress-strain curve, straight between its points, as text for `concrete`, `steel` or `model`.

    It starts at the origin, and the material fails past the last point. Steel yields where the
    curve first reaches the fy of the function that receives it.
    """
    _refuse_unpaired(rec, strains, stresses)
    units = rec.basis.units
    points = checked_points(list(zip(strains.tolist(), stresses.tolist(), strict=True)), units)
    return CONCRETE.write(Model(POINTS, (), points), units)


@worksheet(
    ListOf(_STRAINS.but(high=0.1), 10_000),
    ListOf(_STRESSES.but(high=300, usual=(10, 100)), 10_000),
    UNITS,
    result=TEXT,
    category="Nonlinear",
    example="NL_FIT({0.0005, 0.001, 0.002, 0.003, 0.004, 0.005, 0.006}, {9, 17, 31, 37, 29, 20, 14})",
)
def NL_FIT(rec: Record, strains: Array, stresses: Array) -> str:
    """Wang's concrete curve fitted to a test record by least squares, as text for `concrete` or `model`.

    The record must go well past its peak. RC_EXPLAIN gives the misfit, and NL_FC_CONSTANTS the constants.
    """
    from rcxl.materials.fitting import fit_concrete

    _refuse_unpaired(rec, strains, stresses)
    model = fit_concrete(rec, strains, stresses)
    return _written(rec, CONCRETE, concrete_law, model, dict(model.settings)["fc"])

"""Stress-strain curves from tests, as the text that the other NL_ functions take for a model."""

import math
from collections.abc import Callable

import numpy as np

from rcxl.catalogue.arguments import Number, ratio
from rcxl.catalogue.common import FC, FY, UNITS
from rcxl.catalogue.function import worksheet
from rcxl.catalogue.lists import ListOf
from rcxl.core.arrays import Array, Values, or_else
from rcxl.core.errors import UNREADABLE, InputError
from rcxl.core.quantities import STRESS, TEXT
from rcxl.core.record import Record
from rcxl.materials.concrete_laws import CONCRETE, concrete_law
from rcxl.materials.laws import MOST_POINTS, POINTS, ChosenLaw, Law, LawWords, checked_points
from rcxl.materials.steel_laws import STEEL, steel_law

_STRAINS = ratio("strains", "Strains, as fractions", 0, 0.5)
_STRESSES = Number("stresses", "The stress at each strain, positive", STRESS, 0, 2500)


def _key_point(vocabulary: LawWords, key: str) -> Number:
    """The argument for one of the settings of a material's models."""
    setting = vocabulary.parameters[key]
    help = setting.meaning[0].upper() + setting.meaning[1:]
    return Number(key, help, setting.quantity, setting.low, setting.high)


def _model_text(
    rec: Record,
    vocabulary: LawWords,
    build: Callable[[Record, ChosenLaw, Values], Law],
    model: ChosenLaw,
    strength: float,
) -> str:
    """A model's text. It is refused unless it reads back as a sound curve."""
    text = vocabulary.write(model, rec.basis.units)
    try:
        build(rec, vocabulary.read(text, rec.basis.units), float(strength))
    except InputError as error:
        rec.refuse(True, str(error), code=error.code)
    return text


def _row_settings(key_points: dict[str, Array], row: int) -> dict[str, float]:
    """The key points that one row gives, by name."""
    return {key: float(values[row]) for key, values in key_points.items() if not math.isnan(values[row])}


@worksheet(
    FC,
    _key_point(CONCRETE, "e0"),
    _key_point(CONCRETE, "Ec"),
    _key_point(CONCRETE, "ei"),
    _key_point(CONCRETE, "fi"),
    _key_point(CONCRETE, "f2i"),
    UNITS,
    result=TEXT,
    category="Nonlinear",
    example="NL_CONCRETE(41, 0.00285, 20500, 0.0046, 28.5, 16.6)",
)
def NL_CONCRETE(rec: Record, fc: Array, e0: Array, Ec: Array, ei: Array, fi: Array, f2i: Array) -> Array:
    """A concrete curve through four key points of a test, as text for `concrete` or `model`.

    The points are the peak, the secant modulus at 0.45 fc, the inflection point of the descending
    branch, and the point as far past that again.
    """
    key_points = {"fc": fc, "e0": e0, "Ec": Ec, "ei": ei, "fi": fi, "f2i": f2i}
    texts = np.empty(rec.rows, dtype=object)
    for row in range(rec.rows):
        settings = _row_settings(key_points, row)
        model = ChosenLaw("wang", tuple(settings.items()))
        texts[row] = _model_text(rec.part(np.array([row])), CONCRETE, concrete_law, model, fc[row])
    return texts


@worksheet(
    FY,
    _key_point(STEEL, "Eh"),
    _key_point(STEEL, "fsu"),
    _key_point(STEEL, "esu"),
    _key_point(STEEL, "fsf"),
    _key_point(STEEL, "esf"),
    UNITS,
    _key_point(STEEL, "esh")
    .but(help="Strain at which hardening starts; blank if there is no yield plateau")
    .optional(),
    _key_point(STEEL, "Es").but(help="Modulus; by default 200,000 MPa or 29,000,000 psi").optional(),
    result=TEXT,
    category="Nonlinear",
    example='NL_STEEL(448, 10000, 752, 0.075, 662, 0.119, "SI", 0.0085)',
)
def NL_STEEL(
    rec: Record, fy: Array, Eh: Array, fsu: Array, esu: Array, fsf: Array, esf: Array, esh: Array, Es: Array
) -> Array:
    """A steel curve through the key points of a tension test, as text for `steel` or `model`."""
    Es = or_else(Es, rec.basis.steel_modulus)
    key_points = {"Eh": Eh, "fsu": fsu, "esu": esu, "fsf": fsf, "esf": esf, "esh": esh, "Es": Es}
    texts = np.empty(rec.rows, dtype=object)
    for row in range(rec.rows):
        settings = _row_settings(key_points, row)
        name = "wang" if "esh" in settings else "wang-no-plateau"
        model = ChosenLaw(name, tuple(settings.items()))
        texts[row] = _model_text(rec.part(np.array([row])), STEEL, steel_law, model, fy[row])
    return texts


def _refuse_unpaired(rec: Record, strains: Array, stresses: Array) -> None:
    """Refuse lists of strains and stresses that differ in length."""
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
    return CONCRETE.write(ChosenLaw(POINTS, (), points), units)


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
    # Imported here so that the other functions start sooner.
    from rcxl.materials.fitting import fit_concrete

    _refuse_unpaired(rec, strains, stresses)
    model = fit_concrete(rec, strains, stresses)
    return _model_text(rec, CONCRETE, concrete_law, model, dict(model.settings)["fc"])

"""Earthquake: the site, the spectrum and the base shear."""

from typing import Any

from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.common import force
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.codes.earthquake import SITE_CLASSES, ResponseFactors, Site
from rcxl.codes.topics import Earthquake
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError, quoted
from rcxl.core.quantities import ACCELERATION, FORCE, SECONDS
from rcxl.core.record import Record
from rcxl.functions._loads import LoadCode

_WORDS = '"TBDY2018", "ASCE7-22" or "ASCE7-16"'


class _Soil(Choice):
    """A soil class, or a site coefficient, which arrives as a float."""

    _COEFFICIENT = ratio("soil", "A site coefficient", 0.5, 5)

    def convert(self, cell: Any, basis: Basis) -> Any:
        """The soil class that the cell names, or else its number."""
        try:
            return super().convert(cell, basis)
        except InputError:
            if isinstance(cell, str) and not cell.strip()[:1].isdigit():
                raise InputError(f"soil = {quoted(cell)} cannot be read. It takes: {self.description}") from None
            return self._COEFFICIENT.convert(cell, basis)


def acceleration(name: str, help: str) -> Number:
    """An argument that is a spectral acceleration, in g."""
    return Number(name, help, ACCELERATION, 0.005, 5)


def seismic_code(rec: Record) -> Earthquake:
    """The provisions of the basis's earthquake code. A basis that names none is refused."""
    try:
        return rules.earthquake(rec.basis)
    except InputError as error:
        raise InputError(f"{error}: add {_WORDS} to code", OUTSIDE) from None


CODE = LoadCode("code", f"Earthquake code: {_WORDS}; add US or MKS for those units")
_SOIL_CLASSES = ("ZA", "ZB", "ZC", "ZD", "ZE", "ZF")
SOIL = _Soil("soil", "Under ASCE 7-16 the site coefficient Fa or Fv; under TBDY the soil class", *_SOIL_CLASSES)
SDS = acceleration("SDS", "Design spectral acceleration at short periods")
SD1 = acceleration("SD1", "Design spectral acceleration at 1 s")
S1 = acceleration(
    "S1", "ASCE 7: the mapped acceleration at 1 s, which from 0.6 raises the least base shear. A long period needs it"
).optional()
PERIOD = Number("T", "Period", SECONDS, 0.01, 20)
TL = Number("TL", "ASCE 7: the long-period transition; beyond any period if left out", SECONDS, 4, 16).optional()
SITE_CLASS = Choice(
    "site_class",
    "ASCE 7-16: from S1 = 0.2 class D takes 1.5 SD1. Site-specific if SD1 holds that, or is from a study. "
    "D if left out, unless SD1 and S1 show firmer ground",
    *SITE_CLASSES,
).optional("")


@worksheet(
    acceleration("Ss", "Mapped spectral acceleration at short periods; in Turkey from AFAD's map, DD-2 for design"),
    SOIL,
    CODE,
    result=ACCELERATION,
    category="Earthquake",
    example='EQ_SDS(1.1, "ZD", "TBDY2018")',
)
def EQ_SDS(rec: Record, Ss: Array, soil: Array) -> Array:
    """Design spectral acceleration at short periods, SDS: Ss Fs under TBDY, and 2/3 Fa Ss under ASCE 7-16."""
    return seismic_code(rec).short_acceleration(rec, Ss, soil)


@worksheet(
    acceleration("S1", "Mapped spectral acceleration at 1 s; in Turkey from AFAD's map, DD-2 for design"),
    SOIL,
    CODE,
    result=ACCELERATION,
    category="Earthquake",
    example='EQ_SD1(0.35, "ZD", "TBDY2018")',
)
def EQ_SD1(rec: Record, S1: Array, soil: Array) -> Array:
    """Design spectral acceleration at 1 s, SD1: S1 F1 under TBDY, and 2/3 Fv S1 under ASCE 7-16."""
    return seismic_code(rec).second_acceleration(rec, S1, soil)


@worksheet(
    PERIOD.but(low=0),
    SDS,
    SD1,
    CODE,
    TL,
    result=ACCELERATION,
    category="Earthquake",
    example='EQ_SAE(0.76, 1.166, 0.6825, "TBDY2018")',
)
def EQ_SAE(rec: Record, T: Array, SDS: Array, SD1: Array, TL: Array) -> Array:
    """The horizontal elastic design spectrum at a period, for 5% damping. Under ASCE 7 it is the two-period one."""
    return seismic_code(rec).spectrum(rec, T, Site(SDS, SD1, TL=TL))


@worksheet(
    force("W", "Seismic weight of the building", 1, 1e13),
    PERIOD,
    SDS,
    SD1,
    ratio("R", "Behaviour (response modification) factor", 1, 8),
    ratio("I", "Importance factor", 1, 1.5),
    CODE,
    ratio(
        "D", "TBDY: the overstrength factor, for T below TB; if left out that of Table 4.1, unless R is 8 or 4", 1, 3
    ).optional(),
    S1,
    TL,
    SITE_CLASS,
    result=FORCE,
    category="Earthquake",
    example='EQ_BASE(14400, 0.76, 1.166, 0.6825, 8, 1, "TBDY2018", 3)',
)
def EQ_BASE(
    rec: Record,
    W: Array,
    T: Array,
    SDS: Array,
    SD1: Array,
    R: Array,
    I: Array,  # noqa: E741
    D: Array,
    S1: Array,
    TL: Array,
    site_class: Array,
) -> Array:
    """Equivalent static base shear with its floors, at the period given.

    It knows no height, so it neither caps the period nor asks whether the static method is allowed: EQ_BUILDING
    does. It also serves to scale a modal analysis.
    """
    site = Site(SDS=SDS, SD1=SD1, S1=S1, TL=TL, site_class=site_class)
    response = ResponseFactors(R=R, importance=I, overstrength=D)
    return seismic_code(rec).base_shear(rec, W, T, site, response).value

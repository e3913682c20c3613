"""Arguments that many functions share. Derive others with `.but(...)` and `.optional(...)`."""

from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, Any

from rcxl.catalogue.arguments import Choice, Code, Number, Parsed, ratio
from rcxl.codes.exposure import CLASSES, SURROUNDINGS
from rcxl.codes.words import concrete_words
from rcxl.core import quantities as q
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError, quoted
from rcxl.core.quantities import LINE_LOAD
from rcxl.materials.bars import Bars, read_bars
from rcxl.materials.grades import LOW_DUCTILITY_MARK, concrete_grade, names_low_ductility, steel_grade

if TYPE_CHECKING:
    from rcxl.sections.geometry import Section


def size(name: str, help: str, low: float = 25, high: float = 1e5) -> Number:
    """A section size, spacing or deflection."""
    return Number(name, help, q.SIZE, low, high, usual=(150, 1500) if low >= 25 else None)


def length(name: str, help: str, low: float = 100, high: float = 3e5) -> Number:
    """A span, height or column length."""
    return Number(name, help, q.LENGTH, low, high, usual=(1500, 30000))


def force(name: str, help: str, low: float = -1e11, high: float = 1e11) -> Number:
    return Number(name, help, q.FORCE, low, high)


def moment(name: str, help: str, low: float = -1e16, high: float = 1e16) -> Number:
    return Number(name, help, q.MOMENT, low, high)


def steel_area(name: str, help: str, low: float = 0, high: float = 1e8) -> Number:
    """An area, or a callout that stands for its area."""
    return Number(name, f'{help}, as an area or bars such as "4Ø20" or "4#6"', q.AREA, low, high, text=_callout_area)


def callout(name: str, help: str) -> Parsed:
    """Bars whose number and size matter. Arrives as `Bars`."""
    return Parsed(name, f'{help}, such as "8Ø20", "2Ø14+2Ø18" or "8#6"', _callout)


def _callout_area(text: str, units: str) -> float | None:
    bars = read_bars(text, units)
    return None if bars is None else bars.area


def _callout(text: str, basis: Basis) -> Bars:
    bars = read_bars(text, basis.units)
    if bars is None:
        raise InputError(f'{quoted(text)} is no bar callout such as "8Ø20", "8T20" or "8#6"')
    return bars


@cache
def _section_reader() -> "Callable[[str, str], Section]":
    """Imported when the first section is read, so that other functions start sooner."""
    from rcxl.sections.text import read_section

    return read_section


def _section(text: str, basis: Basis) -> "Section":
    return _section_reader()(text, basis.units)


class _YieldStrength(Number):
    """A steel's yield strength or its grade. Under a seismic code, a grade of low ductility is marked as such."""

    def convert(self, cell: Any, basis: Basis) -> float:
        """Read a cell as a strength in MPa."""
        fy = super().convert(cell, basis)
        if basis.seismic and isinstance(cell, str) and names_low_ductility(cell):
            return fy * LOW_DUCTILITY_MARK
        return fy


CODE = Code("code", "Design basis: " + concrete_words('"') + "; add US or MKS for those units")
UNITS = Code("code", 'Units: "SI" (the default), "US" or "MKS"').optional()

FC = Number(
    "fc",
    'Concrete cylinder strength, or a class such as "C25"',
    q.STRESS,
    4,
    150,
    usual=(12, 90),
    text=lambda text, _: concrete_grade(text),
)
FY = _YieldStrength(
    "fy",
    'Steel yield strength, or a grade such as "S420" or "Grade 60"',
    q.STRESS,
    130,
    850,
    usual=(190, 700),
    text=lambda text, _: steel_grade(text),
)
#: The other headers that a schedule may have for them.
FC_HEADERS = "fck, f'c, fc', concrete, concrete grade, concrete class, beton, beton sınıfı"
FY_HEADERS = "fyk, steel grade, rebar grade, steel, çelik, çelik sınıfı"
FYW_HEADERS = "fywk, fyt, fys, fyv"
FYW = FY.but("fyw", 'Yield strength of the stirrups or ties, or a grade such as "S420"')

B = size("b", "Width")
BW = size("b", "Web width")
H = size("h", "Overall depth")
#: Arrives as 0 for a round column.
COLUMN_B = size("b", 'Width, or "round"').but(words={"round": 0.0})
COLUMN_H = size("h", "Depth in the plane of bending, or the diameter")
D = size("d", "Effective depth")
DC = size("dc", "Distance from the face to the bar centres", 5, 2000)
D2 = size("d2", "Depth to the compression steel", 5).optional()
BF = size("bf", "Flange width").optional()
HF = size("hf", "Flange thickness", 10).optional()
AS = steel_area("As", "Tension steel", 1)
AS2 = steel_area("As2", "Compression steel").optional(0)
N = force("N", "Design axial load, compression positive")
MX = moment("Mx", "Design moment about x; positive compresses the top")
MY = moment("My", "Design moment about y; positive compresses the right")

#: Arrives as an object array of Section; `core.arrays.groups` gives the rows of each.
SECTION = Parsed("section", 'A section from a SEC_ function, or text such as "RECT 400x400 8Ø20 dc=40"', _section)
#: Arrives in degrees.
ANGLE = Number(
    "angle", "Direction of the moment, atan2(My, Mx): 0 compresses the top, 90 the right", q.ANGLE, -720, 720
).optional(0)


LIGHTWEIGHT = ratio(
    "lightweight", "ACI's λ for lightweight concrete, 0.75 to 1; normal-weight if left out", 0.75, 1
).optional(1)

COVER = size("cover", "Clear cover to the stirrups", 10, 150).but(usual=(20, 75))
EXPOSURE = Choice(
    "exposure", "Surroundings, or a class of Eurocode 2; interior if left out", *SURROUNDINGS, *CLASSES
).optional("interior")
CMIN_DUR = size(
    "cmin_dur", "Eurocode 2's cmin,dur in place of its table; needed under UK, from BS 8500", 10, 150
).optional()

PARTITIONS = Choice(
    "partitions", "What the beam carries; fragile ones are damaged by deflection", "fragile", "tolerant", "none"
).optional()


def line_load(name: str, help: str) -> Number:
    return Number(name, help, LINE_LOAD, 0, 1e4)


#: The word that makes a 0 an answer, where a bare 0 would be a blank.
NONE = {"none": 0.0}

"""The wind code and the site, for the templates that take wind.

Each code has an input of its own for the speed, so that changing the code never reuses another's.
"""

from collections import Counter
from collections.abc import Callable
from functools import partial

from rcxl.books.kit import Formula, Sheet, factor
from rcxl.books.kit.formulas import literal, reason
from rcxl.books.templates._shared import UBC_OCCUPANCIES
from rcxl.codes import rules
from rcxl.codes.registry import DEFAULT_WIND, choices
from rcxl.codes.topics import BuildingWind
from rcxl.codes.words import read_basis
from rcxl.core import quantities as q
from rcxl.core.basis import Basis

CODES = choices("wind")
#: True under the wind code of a basis that names none.
USUAL = f'wind_code="{DEFAULT_WIND.word}"'
#: For `Example.by_code`.
EXAMPLES: dict[str, dict[str, float | str | None]] = {
    **{f"ASCE7-{year}": {"V": None, "V_gust": 50} for year in (16, 22)},
    **{f"ASCE7-{year} US": {"V": None, "V_gust": 115} for year in (16, 22)},
    "EN1991": {"V": None, "V_mean": 26, "exposure": "III"},
    "EN1991 US": {"V": None, "V_mean": 58, "exposure": "III"},
}
#: The input for each kind of speed.
_SPEEDS = {"fastest mile": "V", "3-second gust for the risk category": "V_gust", "10-minute mean": "V_mean"}
_FLAT = "0,0,0"


def by_wind(value_of: Callable[[BuildingWind, Basis], str | float]) -> Formula:
    """A label or number that follows the chosen wind code."""
    bases = {word: read_basis(word) for word in CODES}
    values = {word: literal(value_of(rules.building_wind(basis), basis)) for word, basis in bases.items()}
    chosen = commonest = Counter(values.values()).most_common(1)[0][0]
    for word, value in reversed(values.items()):
        if value != commonest:
            chosen = Formula(f"IF(wind_code={literal(word)},{value},{chosen})")
    return chosen


def wind_cited(subject: str) -> Formula:
    """The chosen wind code's clause on a subject."""
    return by_wind(lambda _, basis: rules.cite(basis, subject))


def wind_site(sheet: Sheet) -> None:
    """The inputs that every wind code needs, and `wind_speed`. The basis must hold `wind_code`."""
    sheet.standard("wind_code", "Wind code", DEFAULT_WIND.word, CODES)
    hint = "The 50-year fastest-mile speed at 10 m (33 ft). A 3-second gust speed is a higher number."
    name, speed = "Basic wind speed", partial(sheet.input, positive=True, optional=True)
    speed("V", f"{name} (fastest mile)", 160, q.SPEED, clause="For UBC-97 (1618)", hint=hint)
    hint = "From the map of the building's risk category, at 10 m (33 ft) in exposure C."
    clause = "For ASCE 7 (26.5)"
    speed("V_gust", f"{name} (3-second gust)", None, q.VELOCITY, symbol="V", clause=clause, hint=hint)
    hint = "At 10 m in terrain II, with the factors for altitude, direction and season."
    clause = "For EN 1991-1-4 (4.2)"
    speed("V_mean", f"{name} (10-minute mean)", None, q.VELOCITY, symbol="vb", clause=clause, hint=hint)
    sheet.book.value("wind_speed", f"N({by_wind(lambda code, _: Formula(_SPEEDS[code.SPEED[0]]))})")
    sheet.require("wind_speed>0", "Enter the basic wind speed on the line of the chosen wind code.")
    hint = (
        "UBC-97, ASCE 7: B buildings or forest, C flat and open, D facing open water. "
        "EN 1991: 0 sea, I flat, II open country, III suburbs or forest, IV city."
    )
    options: list[str | float] = ["B", "C", "D", 0, "I", "II", "III", "IV"]
    sheet.choice("exposure", "Exposure, or terrain category", "B", options, clause=wind_cited("exposure"), hint=hint)
    sheet.choice("occupancy", "Occupancy", "standard", UBC_OCCUPANCIES, clause="For UBC-97 (Table 16-K)")


def wind_factors(sheet: Sheet, H: str, breadth: str, depth: str, roof: str = _FLAT) -> None:
    """The inputs of ASCE 7 and EN 1991 alone, and `given_gust`, which is 0 for the factor that the functions take.

    The arguments are the names of the building's height and its plan sizes across and along the wind, and `roof`
    is that of `wind_arguments`.
    """
    hint = "Over a hill or an escarpment, from WIND_KZT at the lowest floor."
    sheet.input("Kzt", "Topographic factor Kzt, or co", None, low=1, high=4, clause="Blank: 1", hint=hint)
    sheet.input("elevation", "Ground above the sea, for ASCE 7's Ke", None, q.LENGTH, symbol="ze", clause="Blank: 0")
    hint = "From the annex's charts, or WIND_Q with ce. It acts over the whole height, in place of the speed."
    clause = "Required for EN1991 UK"
    sheet.input("qp", "Peak pressure at the roof", None, q.PRESSURE, positive=True, clause=clause, hint=hint)
    hint = "Along the wind, for the gust factor. Without it the dynamic response is listed as not checked."
    clause = "Blank: stiff, or estimated if tall"
    sheet.input("n_1", "First natural frequency", None, q.FREQUENCY, positive=True, clause=clause, hint=hint)
    sheet.input("damping", "Damping ratio", None, symbol="ζ", high=0.08, clause="Blank: that of concrete")
    sheet.require("OR(N(damping)=0,N(n_1)>0)", "The damping ratio needs the first natural frequency beside it.")
    sheet.input("own_gust", "Your own gust factor G, or cscd", None, low=0.6, high=3, clause="Blank: by the code")
    hint = "Partially enclosed if one wall has a dominant opening. It raises the uplift on the roof."
    sheet.choice("enclosure", "Enclosure", "enclosed", ["enclosed", "partially enclosed"], hint=hint)
    calculated = f"WIND_GUST({H},{breadth},{depth},wind_speed,exposure,basis,n_1,damping,Kzt)"
    gust = f"IF(N(own_gust)>0,own_gust,IF(N(n_1)>0,{calculated},0))"
    shown = f"IF({USUAL},1,INDEX(WIND_ROOF({wind_arguments(H, breadth, depth, '1', roof)}),2,5))"
    sheet.book.value("given_gust", gust)
    sheet.result("gust", "Gust factor G, or cscd", shown, clause=wind_cited("gust factor"))
    sheet.book.workings.reasons.append(sheet.book.workings.cell(_why("given_gust", gust)).ref)
    tall = f"{H}*{factor(q.LENGTH)}>{by_wind(lambda code, _: code.STIFF_UP_TO)}"
    sheet.unchecked("dynamic response to wind (give the first natural frequency)", f"AND({tall},given_gust=0)")


def _why(name: str, formula: str) -> Formula:
    return Formula(f'IF(ISERROR({name}),{reason(formula)},"")')


def wind_arguments(heights: str, breadth: str, depth: str, Iw: str, roof: str = _FLAT) -> str:
    """The arguments that WIND_BUILDING, WIND_SURFACES and WIND_ROOF share. `roof` is the slope, ridge and parapet."""
    return f"{heights},{breadth},{depth},wind_speed,exposure,basis,Kzt,0,elevation,given_gust,{roof},{Iw},qp"

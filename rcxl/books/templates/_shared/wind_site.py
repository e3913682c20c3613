"""The wind code and the site, for the templates that take wind.

Each code has an input of its own for the speed, so that changing the code never reuses another's. The template names
the height of its roof `H`.
"""

from collections.abc import Callable, Mapping
from statistics import mode

from rcxl.books.kit import Array, Formula, Sheet, call, factor
from rcxl.books.kit.formulas import literal
from rcxl.books.templates._shared.expressions import by_choice
from rcxl.books.templates._shared.table_columns import RoofTable
from rcxl.books.templates._shared.verdict import explain_error
from rcxl.codes import rules
from rcxl.codes.registry import DEFAULT_WIND, choices
from rcxl.codes.topics import BuildingWind
from rcxl.codes.ubc97.pressure import IMPORTANCE
from rcxl.codes.words import read_basis
from rcxl.core import quantities as q
from rcxl.core.basis import Basis

WIND_CODES = choices("wind")
#: True under UBC-97, which is the wind code of a basis that names none.
UNDER_UBC = f'wind_code="{DEFAULT_WIND.word}"'
#: The arguments that WIND_BUILDING, WIND_SURFACES and WIND_ROOF take from the inputs here.
WIND_SITE = {
    "V": "wind_speed",
    "exposure": "exposure",
    "Kzt": "Kzt",
    "elevation": "elevation",
    "gust": "given_gust",
    "qp": "qp",
}
#: The importance factor of the occupancy. The other codes have the risk category in the wind speed.
IMPORTANCE_BY_OCCUPANCY = f"IF({UNDER_UBC},{call('WIND_IW', occupancy='occupancy')},1)"
#: The site under each code, for `Example.by_code`.
WIND_EXAMPLES: dict[str, dict[str, float | str | None]] = {
    "ASCE7-16": {"V": None, "V_gust": 50},
    "ASCE7-22": {"V": None, "V_gust": 50},
    "ASCE7-16 US": {"V": None, "V_gust": 115},
    "ASCE7-22 US": {"V": None, "V_gust": 115},
    "EN1991": {"V": None, "V_mean": 26, "exposure": "III"},
    "EN1991 US": {"V": None, "V_mean": 58, "exposure": "III"},
}
#: The input for each kind of speed.
_SPEED_INPUTS = {"fastest mile": "V", "3-second gust for the risk category": "V_gust", "10-minute mean": "V_mean"}


def by_wind(value_of: Callable[[BuildingWind, Basis], str | float]) -> Formula:
    """Make a label or number follow the chosen wind code."""
    values = {}
    for word in WIND_CODES:
        basis = read_basis(word)
        values[word] = literal(value_of(rules.building_wind(basis), basis))
    return by_choice("wind_code", values, otherwise=mode(values.values()))


def wind_cited(subject: str) -> Formula:
    """Cite the chosen wind code's clause on a subject."""
    return by_wind(lambda _, basis: rules.cite(basis, subject))


def wind_site_inputs(sheet: Sheet) -> None:
    """Add the inputs that every wind code needs, and name `wind_speed`. The basis must hold `wind_code`."""
    sheet.standard("wind_code", "Wind code", DEFAULT_WIND.word, WIND_CODES)
    _speed_inputs(sheet)
    hint = (
        "UBC-97, ASCE 7: B buildings or forest, C flat and open, D facing open water. "
        "EN 1991: 0 sea, I flat, II open country, III suburbs or forest, IV city."
    )
    terrains: list[str | float] = ["B", "C", "D", 0, "I", "II", "III", "IV"]
    sheet.choice("exposure", "Exposure, or terrain category", "B", terrains, clause=wind_cited("exposure"), hint=hint)
    sheet.choice("occupancy", "Occupancy", "standard", tuple(IMPORTANCE), clause="For UBC-97 (Table 16-K)")


def _speed_inputs(sheet: Sheet) -> None:
    """Add a line for each code's basic wind speed, and name that of the chosen code `wind_speed`."""
    sheet.input(
        "V",
        "Basic wind speed (fastest mile)",
        160,
        q.SPEED,
        positive=True,
        optional=True,
        clause="For UBC-97 (1618)",
        hint="The 50-year fastest-mile speed at 10 m (33 ft). A 3-second gust speed is a higher number.",
    )
    sheet.input(
        "V_gust",
        "Basic wind speed (3-second gust)",
        None,
        q.VELOCITY,
        symbol="V",
        positive=True,
        clause="For ASCE 7 (26.5)",
        hint="From the map of the building's risk category, at 10 m (33 ft) in exposure C.",
    )
    sheet.input(
        "V_mean",
        "Basic wind speed (10-minute mean)",
        None,
        q.VELOCITY,
        symbol="vb",
        positive=True,
        clause="For EN 1991-1-4 (4.2)",
        hint="At 10 m in terrain II, with the factors for altitude, direction and season.",
    )
    speed = by_wind(_speed_input)
    sheet.book.value("wind_speed", f"N({speed})")
    sheet.require("wind_speed>0", "Enter the basic wind speed on the line of the chosen wind code.")


def _speed_input(code: BuildingWind, basis: Basis) -> Formula:
    """Name the input that holds a code's kind of speed."""
    kind_of_speed = code.SPEED[0]
    return Formula(_SPEED_INPUTS[kind_of_speed])


def wind_factors(sheet: Sheet, shape: Mapping[str, str]) -> None:
    """Add the inputs of ASCE 7 and EN 1991 alone, and the gust factor that follows from them.

    `shape` has the arguments of WIND_ROOF for the plan, `width` and `depth`, and those for the roof.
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
    _gust_factor(sheet, shape)


def _gust_factor(sheet: Sheet, shape: Mapping[str, str]) -> None:
    """Show the gust factor in use. `given_gust` is passed to the functions, and is 0 to let them take their own."""
    book = sheet.book
    from_frequency = call(
        "WIND_GUST",
        H="H",
        width=shape["width"],
        depth=shape["depth"],
        V="wind_speed",
        exposure="exposure",
        n1="n_1",
        damping="damping",
        Kzt="Kzt",
    )
    given = f"IF(N(own_gust)>0,own_gust,IF(N(n_1)>0,{from_frequency},0))"
    book.value("given_gust", given)
    roof = call("WIND_ROOF", heights="H", **shape, **WIND_SITE, Iw=1)
    # Row 2 is the one under the header.
    in_use = f"IF({UNDER_UBC},1,INDEX({roof},2,{RoofTable.GUST_FACTOR}))"
    sheet.result("gust", "Gust factor G, or cscd", in_use, clause=wind_cited("gust factor"))
    explain_error(book, "given_gust", given)
    stiff_up_to = by_wind(lambda code, _: code.STIFF_UP_TO)
    tall = f"H*{factor(q.LENGTH)}>{stiff_up_to}"
    sheet.unchecked("dynamic response to wind", f"AND({tall},given_gust=0)", give="n_1")


def overturning_moment(roof: Array) -> str:
    """Add the moment of the uplift in a table of WIND_ROOF to the template's `base_moment`."""
    return f"base_moment+{roof.cell(1, RoofTable.UPLIFT)}*{roof.cell(1, RoofTable.ARM)}"

"""The earthquake inputs that the seismic_load and building_frame templates share.

Each code has inputs of its own, so that one code's accelerations are never taken for another's. The template defines
`seismic_code`, which holds one of `CODES`.
"""

from collections.abc import Callable

from rcxl.books.kit import Array, Formula, Sheet
from rcxl.books.kit.formulas import literal
from rcxl.codes import rules
from rcxl.codes.earthquake import IRREGULARITIES, USES
from rcxl.codes.registry import STANDARDS
from rcxl.codes.topics import Earthquake
from rcxl.codes.words import read_basis
from rcxl.core import quantities as q
from rcxl.core.basis import Basis

CODES = [standard.word for standard in STANDARDS if "earthquake" in standard.topics]
_TBDY, _ASCE = CODES[0], CODES[1]
#: True while the code is the one whose spectrum comes from a map and a soil class.
MAPPED = f'seismic_code="{_TBDY}"'
#: The arguments that follow a building's own in the earthquake functions.
SITE = "SDS,SD_1,seismic_system,seismic_risk"


def by_seismic_code(value_of: Callable[[Earthquake, Basis], str | float]) -> Formula:
    """A label or number that follows `seismic_code`."""
    values = {word: literal(value_of(rules.earthquake(basis := read_basis(word)), basis)) for word in CODES}
    chosen = last = values[CODES[-1]]
    for word, value in reversed(values.items()):
        if value != last:
            chosen = Formula(f'IF(seismic_code="{word}",{value},{chosen})')
    return chosen


def seismic_clause(subject: str) -> Formula:
    return by_seismic_code(lambda _, basis: rules.cite(basis, subject))


def site_inputs(sheet: Sheet, frames_only: bool = False, active: str = "TRUE") -> None:
    """The site and the system under each code. The headings say which are in use, while `active` holds."""
    book = sheet.book
    tbdy, asce = (rules.earthquake(read_basis(word)) for word in (_TBDY, _ASCE))

    def acceleration(name: str, description: str, default: float | None, symbol: str, clause: str) -> None:
        sheet.input(name, description, default, q.ACCELERATION, symbol=symbol, clause=clause, positive=True, high=5)

    sheet.heading(f'="Site and system under TBDY 2018"&IF(AND({active},{MAPPED}),""," (not in use)")')
    acceleration("Ss", "Mapped acceleration at short periods", 1.1, "Ss", "AFAD's map, DD-2")
    acceleration("S_1", "Mapped acceleration at 1 s", 0.35, "S1", "AFAD's map, DD-2")
    acceleration("Ss_3", "The frequent one at short periods, for drift", None, "Ss", "DD-3. Blank: λ = 1")
    acceleration("S_13", "The frequent one at 1 s", None, "S1", "DD-3. Blank: λ = 1")
    sheet.choice("soil", "Soil class", "ZD", [f"Z{letter}" for letter in "ABCDE"], clause="TBDY 2018 Table 16.1")
    hint = "A11: frames of high ductility. A12, A13: walls. A14, A15: both. A2x: mixed ductility. A3x: limited."
    systems = tbdy.FRAMES if frames_only else tbdy.SYSTEMS
    sheet.choice("system", "Structural system", systems[0], systems, clause="TBDY 2018 Table 4.1", hint=hint)
    hint = "BKS1: hospitals, schools, dormitories. BKS2: malls, sport, cinemas, worship. BKS3: homes and offices."
    sheet.choice("use_class", "Use class", tbdy.RISKS[0], sorted(tbdy.RISKS), clause="TBDY 2018 Table 3.1", hint=hint)
    hint = "Separated: flexible joints part the infill and cladding from the frame."
    sheet.choice("infill", "Infill", "attached", ("attached", "separated"), clause="TBDY 2018 4.9.1.3", hint=hint)
    in_use(sheet, "infill", "site_infill")
    for name, function, mapped in (("SDS_3", "EQ_SDS", "Ss_3"), ("SD_13", "EQ_SD1", "S_13")):
        book.value(name, f'IF(AND({MAPPED},N({mapped})>0),{function}({mapped},soil,seismic_code),"")')

    sheet.heading(f'="Site and system under ASCE 7"&IF(AND({active},NOT({MAPPED})),""," (not in use)")')
    acceleration("asce_SDS", "Design acceleration at short periods", 1.0, "SDS", "ASCE Hazard Tool")
    acceleration("asce_SD1", "Design acceleration at 1 s", 0.45, "SD1", "ASCE Hazard Tool")
    acceleration("asce_S1", "Mapped acceleration at 1 s", 0.4, "S1", "ASCE Hazard Tool")
    sheet.input("asce_TL", "Long-period transition", 8, q.SECONDS, symbol="TL", low=4, high=16, optional=True)
    systems = asce.FRAMES if frames_only else asce.SYSTEMS
    sheet.choice("asce_system", "Structural system", systems[0], systems, clause="ASCE 7 Table 12.2-1")
    sheet.choice("risk_category", "Risk category", asce.RISKS[0], sorted(asce.RISKS), clause="ASCE 7 Table 1.5-1")
    sheet.input("rho", "Redundancy factor", None, symbol="ρ", low=1, high=1.3, clause="Blank: 1.3 in categories D to F")
    book.value("seismic_system", f"IF({MAPPED},system,asce_system)")
    book.value("seismic_risk", f"IF({MAPPED},use_class,risk_category)")
    for name in ("asce_S1", "asce_TL", "rho"):
        in_use(sheet, name, f"site_{name.removeprefix('asce_')}", f"NOT({MAPPED})")


def in_use(sheet: Sheet, name: str, copy: str, condition: str = MAPPED) -> None:
    """Name a copy of an input that only one code takes. It is blank under the others."""
    sheet.book.value(copy, f'IF(AND({condition},{name}<>""),{name},"")')


def building_inputs(sheet: Sheet, irregular: str) -> None:
    """The floors' use, and the irregularity, whose hint is `irregular`."""
    sheet.choice("use", "Use of the floors", "offices", USES, clause=seismic_clause("seismic weight"))
    sheet.choice("irregular", "Irregularity", "none", IRREGULARITIES, clause="Severe limits the method", hint=irregular)


def spectrum_results(sheet: Sheet, active: str = "") -> None:
    """`SDS` and `SD_1`, which are blank unless `active` holds."""
    for name, symbol, where, mapped in (("SDS", "SDS", "short periods", "Ss"), ("SD_1", "SD1", "1 s", "S_1")):
        value = _while(active, f"IF({MAPPED},EQ_{symbol}({mapped},soil,seismic_code),asce_{symbol})")
        clause = seismic_clause("site factors")
        sheet.result(
            name, f"Design acceleration at {where}", value, q.ACCELERATION, symbol=symbol, clause=clause, digits=3
        )


def building_results(sheet: Sheet, building: Array, active: str = "", main: bool = True) -> None:
    """The row of EQ_BUILDING, from the classes to the base shear, which is named `seismic_shear`."""

    def result(
        name: str, description: str, column: int, quantity: q.Quantity, symbol: str, subject: str, **more: int
    ) -> None:
        value, clause = _while(active, building.cell(1, column)), seismic_clause(subject)
        bold = main and name in ("period", "seismic_shear")
        sheet.result(
            name, description, value, quantity, symbol=symbol, clause=clause, main=bold, digits=more.get("digits")
        )

    def either(tbdy: str, asce: str) -> Formula:
        return Formula(f'IF({MAPPED},"{tbdy}","{asce}")')

    classes = _while(active, f'{building.cell(1, 1)}&IF({MAPPED},", BYS "&{building.cell(1, 2)},"")')
    description = either("Design class and height class", "Seismic design category")
    sheet.result("design_class", description, classes, q.TEXT, clause=seismic_clause("seismic class"), main=main)
    result("seismic_importance", "Importance factor", 3, q.RATIO, either("I", "Ie"), "seismic importance", digits=2)
    result("behaviour", "Behaviour factor", 4, q.RATIO, "R", "seismic system", digits=2)
    result("overstrength", "Overstrength factor", 5, q.RATIO, either("D", "Ω0"), "seismic system", digits=2)
    result("empirical_period", "Empirical period", 8, q.SECONDS, either("TpA", "Ta"), "period", digits=3)
    result("longest_period", "Longest period for the forces", 9, q.SECONDS, "Tmax", "period", digits=3)
    result("period", "Period for the forces", 10, q.SECONDS, either("Tp", "T"), "period", digits=3)
    result("seismic_weight", "Seismic weight", 11, q.FORCE, "W", "seismic weight")
    result("least_shear", "Least base shear", 12, q.FORCE, "Vmin", "base shear")
    result("seismic_shear", "Base shear", 13, q.FORCE, either("VtE", "V"), "base shear")


def _while(active: str, value: str) -> str:
    return f'IF({active},{value},"")' if active else value

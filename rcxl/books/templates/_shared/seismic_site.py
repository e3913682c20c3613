"""The earthquake inputs and results that the seismic_load and building_frame templates share.

Each code has inputs of its own, so that one code's accelerations are never taken for another's. The template defines
`seismic_code`, which holds one of `SEISMIC_CODES`.
"""

from collections.abc import Callable
from functools import partial

from rcxl.books.kit import Array, Formula, Sheet, call
from rcxl.books.kit.formulas import literal
from rcxl.books.templates._shared.expressions import blank_unless, by_choice, label_if
from rcxl.books.templates._shared.table_columns import BaseShearTable
from rcxl.codes import rules
from rcxl.codes.earthquake import IRREGULARITIES, SITE_CLASSES, USES
from rcxl.codes.registry import STANDARDS
from rcxl.codes.topics import Earthquake
from rcxl.codes.words import read_basis
from rcxl.core import quantities as q
from rcxl.core.basis import Basis

SEISMIC_CODES = [standard.word for standard in STANDARDS if "earthquake" in standard.topics]
_TBDY = SEISMIC_CODES[0]
_ASCE = SEISMIC_CODES[1]
#: True under TBDY 2018, whose spectrum comes from a map and a soil class.
UNDER_TBDY = f'seismic_code="{_TBDY}"'
#: The arguments that EQ_BUILDING, EQ_DRIFT and FRAME_EARTHQUAKE all take from the inputs here.
SEISMIC_SITE = {
    "SDS": "SDS",
    "SD1": "SD_1",
    "system": "seismic_system",
    "risk": "seismic_risk",
    "S1": "site_S1",
    "rho": "site_rho",
}
#: The further arguments of TBDY's check of drift.
SEISMIC_DRIFT = {"SDS3": "SDS_3", "SD13": "SD_13", "infill": "site_infill"}


def by_seismic_code(value_of: Callable[[Earthquake, Basis], str | float]) -> Formula:
    """Make a label or number follow `seismic_code`."""
    values = {}
    for word in SEISMIC_CODES:
        basis = read_basis(word)
        values[word] = literal(value_of(rules.earthquake(basis), basis))
    return by_choice("seismic_code", values, otherwise=values[SEISMIC_CODES[-1]])


def seismic_clause(subject: str) -> Formula:
    """Cite the chosen earthquake code's clause on a subject."""
    return by_seismic_code(lambda _, basis: rules.cite(basis, subject))


def copy_while(sheet: Sheet, condition: str, name: str, *, copy: str) -> None:
    """Name a copy of an input that only one code takes. It is blank unless the condition holds."""
    sheet.book.value(copy, f'IF(AND({condition},{name}<>""),{name},"")')


def seismic_site_inputs(sheet: Sheet, frames_only: bool = False, active: str = "TRUE") -> None:
    """Add the site and the system under each code. The headings say which are in use, while `active` holds."""
    book = sheet.book
    sheet.heading(f'="Site and system under TBDY 2018"&IF(AND({active},{UNDER_TBDY}),""," (not in use)")')
    _tbdy_inputs(sheet, frames_only)
    copy_while(sheet, UNDER_TBDY, "infill", copy="site_infill")
    SDS_3 = call("EQ_SDS", Ss="Ss_3", soil="soil", code="seismic_code")
    SD1_3 = call("EQ_SD1", S1="S_13", soil="soil", code="seismic_code")
    book.value("SDS_3", blank_unless(f"AND({UNDER_TBDY},N(Ss_3)>0)", SDS_3))
    book.value("SD_13", blank_unless(f"AND({UNDER_TBDY},N(S_13)>0)", SD1_3))

    under_asce = f"NOT({UNDER_TBDY})"
    sheet.heading(f'="Site and system under ASCE 7"&IF(AND({active},{under_asce}),""," (not in use)")')
    _asce_inputs(sheet, frames_only)
    book.value("seismic_system", f"IF({UNDER_TBDY},system,asce_system)")
    book.value("seismic_risk", f"IF({UNDER_TBDY},use_class,risk_category)")
    copy_while(sheet, under_asce, "asce_S1", copy="site_S1")
    copy_while(sheet, under_asce, "asce_TL", copy="site_TL")
    copy_while(sheet, under_asce, "rho", copy="site_rho")


def _acceleration(
    sheet: Sheet, name: str, description: str, default: float | None, *, symbol: str, clause: str
) -> None:
    """Add the input of a spectral acceleration, in g."""
    sheet.input(name, description, default, q.ACCELERATION, symbol=symbol, clause=clause, positive=True, high=5)


def _tbdy_inputs(sheet: Sheet, frames_only: bool) -> None:
    """Add the site and the system as TBDY 2018 describes them."""
    code = rules.earthquake(read_basis(_TBDY))
    clause = "AFAD's map, DD-2"
    _acceleration(sheet, "Ss", "Mapped acceleration at short periods", 1.1, symbol="Ss", clause=clause)
    _acceleration(sheet, "S_1", "Mapped acceleration at 1 s", 0.35, symbol="S1", clause=clause)
    clause = "DD-3. Blank: λ = 1"
    _acceleration(sheet, "Ss_3", "The frequent one at short periods, for drift", None, symbol="Ss", clause=clause)
    _acceleration(sheet, "S_13", "The frequent one at 1 s", None, symbol="S1", clause=clause)
    sheet.choice("soil", "Soil class", "ZD", ("ZA", "ZB", "ZC", "ZD", "ZE"), clause="TBDY 2018 Table 16.1")
    hint = "A11: frames of high ductility. A12, A13: walls. A14, A15: both. A2x: mixed ductility. A3x: limited."
    systems = code.FRAMES if frames_only else code.SYSTEMS
    sheet.choice("system", "Structural system", systems[0], systems, clause="TBDY 2018 Table 4.1", hint=hint)
    hint = "BKS1: hospitals, schools, dormitories. BKS2: malls, sport, cinemas, worship. BKS3: homes and offices."
    sheet.choice("use_class", "Use class", code.RISKS[0], sorted(code.RISKS), clause="TBDY 2018 Table 3.1", hint=hint)
    hint = "Separated: flexible joints part the infill and cladding from the frame."
    sheet.choice("infill", "Infill", "attached", ("attached", "separated"), clause="TBDY 2018 4.9.1.3", hint=hint)


def _asce_inputs(sheet: Sheet, frames_only: bool) -> None:
    """Add the site and the system as ASCE 7 describes them."""
    code = rules.earthquake(read_basis(_ASCE))
    clause = "ASCE Hazard Tool"
    _acceleration(sheet, "asce_SDS", "Design acceleration at short periods", 1.0, symbol="SDS", clause=clause)
    _acceleration(sheet, "asce_SD1", "Design acceleration at 1 s", 0.45, symbol="SD1", clause=clause)
    _acceleration(sheet, "asce_S1", "Mapped acceleration at 1 s", 0.4, symbol="S1", clause=clause)
    sheet.input("asce_TL", "Long-period transition", 8, q.SECONDS, symbol="TL", low=4, high=16, optional=True)
    systems = code.FRAMES if frames_only else code.SYSTEMS
    hint = "From S1 = 0.2, class D takes 1.5 SD1. Site-specific: SD1 holds that already, or is from a study."
    clause = rules.cite(read_basis("ASCE7-16"), "soft ground")
    sheet.choice("site_class", "Site class, for 7-16 alone", "D", SITE_CLASSES, clause=clause, hint=hint)
    sheet.choice("asce_system", "Structural system", systems[0], systems, clause="ASCE 7 Table 12.2-1")
    sheet.choice("risk_category", "Risk category", code.RISKS[0], sorted(code.RISKS), clause="ASCE 7 Table 1.5-1")
    sheet.input("rho", "Redundancy factor", None, symbol="ρ", low=1, high=1.3, clause="Blank: 1.3 in categories D to F")


def use_and_irregularity(sheet: Sheet, *, irregular_hint: str) -> None:
    """Add the inputs of the floors' use and of the building's irregularity."""
    sheet.choice("use", "Use of the floors", "offices", USES, clause=seismic_clause("seismic weight"))
    clause = "Severe limits the method"
    sheet.choice("irregular", "Irregularity", "none", IRREGULARITIES, clause=clause, hint=irregular_hint)


def spectrum_results(sheet: Sheet, active: str = "") -> None:
    """Show the design accelerations `SDS` and `SD_1`, which are blank unless `active` holds."""
    clause = seismic_clause("site factors")
    tbdy_SDS = call("EQ_SDS", Ss="Ss", soil="soil", code="seismic_code")
    SDS = blank_unless(active, f"IF({UNDER_TBDY},{tbdy_SDS},asce_SDS)")
    sheet.result(
        "SDS", "Design acceleration at short periods", SDS, q.ACCELERATION, symbol="SDS", clause=clause, digits=3
    )
    tbdy_SD1 = call("EQ_SD1", S1="S_1", soil="soil", code="seismic_code")
    SD1 = blank_unless(active, f"IF({UNDER_TBDY},{tbdy_SD1},asce_SD1)")
    sheet.result("SD_1", "Design acceleration at 1 s", SD1, q.ACCELERATION, symbol="SD1", clause=clause, digits=3)


class BaseShearLines:
    """Shows the row of EQ_BUILDING, from the classes to the base shear, which is named `seismic_shear`.

    The lines are blank unless `active` holds. With `main`, the class, the period and the base shear are main results.
    """

    def __init__(self, sheet: Sheet, building: Array, active: str = "", main: bool = True) -> None:
        """Keep the sheet and the table, for `show`."""
        self._sheet = sheet
        self._building = building
        self._active = active
        self._main = main

    def show(self) -> None:
        """Write every line at the sheet's next free row."""
        self._classes()
        self._factors()
        self._periods()
        self._forces()

    def _value(self, column: BaseShearTable) -> str:
        """Take one value of the row."""
        return blank_unless(self._active, self._building.cell(1, column))

    def _classes(self) -> None:
        """Show the design class, with TBDY's height class."""
        design_class = self._building.cell(1, BaseShearTable.DESIGN_CLASS)
        height_class = self._building.cell(1, BaseShearTable.HEIGHT_CLASS)
        self._sheet.result(
            "design_class",
            label_if(UNDER_TBDY, "Design class and height class", "Seismic design category"),
            blank_unless(self._active, f'{design_class}&IF({UNDER_TBDY},", BYS "&{height_class},"")'),
            q.TEXT,
            clause=seismic_clause("seismic class"),
            main=self._main,
        )

    def _factors(self) -> None:
        """Show the factors for importance, behaviour and overstrength."""
        result = self._sheet.result
        importance = self._value(BaseShearTable.IMPORTANCE)
        symbol = label_if(UNDER_TBDY, "I", "Ie")
        clause = seismic_clause("seismic importance")
        result("seismic_importance", "Importance factor", importance, symbol=symbol, clause=clause, digits=2)
        clause = seismic_clause("seismic system")
        result("behaviour", "Behaviour factor", self._value(BaseShearTable.R), symbol="R", clause=clause, digits=2)
        overstrength = self._value(BaseShearTable.OVERSTRENGTH)
        symbol = label_if(UNDER_TBDY, "D", "Ω0")
        result("overstrength", "Overstrength factor", overstrength, symbol=symbol, clause=clause, digits=2)

    def _periods(self) -> None:
        """Show the empirical period, the cap on the period, and the period that the forces take."""
        result = partial(self._sheet.result, quantity=q.SECONDS, clause=seismic_clause("period"), digits=3)
        empirical = self._value(BaseShearTable.EMPIRICAL_PERIOD)
        result("empirical_period", "Empirical period", empirical, symbol=label_if(UNDER_TBDY, "TpA", "Ta"))
        longest = self._value(BaseShearTable.LONGEST_PERIOD)
        result("longest_period", "Longest period for the forces", longest, symbol="Tmax")
        period = self._value(BaseShearTable.PERIOD)
        result("period", "Period for the forces", period, symbol=label_if(UNDER_TBDY, "Tp", "T"), main=self._main)

    def _forces(self) -> None:
        """Show the seismic weight, the least base shear and the base shear."""
        result = self._sheet.result
        weight = self._value(BaseShearTable.WEIGHT)
        result("seismic_weight", "Seismic weight", weight, q.FORCE, symbol="W", clause=seismic_clause("seismic weight"))
        clause = seismic_clause("base shear")
        least = self._value(BaseShearTable.LEAST_BASE_SHEAR)
        result("least_shear", "Least base shear", least, q.FORCE, symbol="Vmin", clause=clause)
        shear = self._value(BaseShearTable.BASE_SHEAR)
        symbol = label_if(UNDER_TBDY, "VtE", "V")
        result("seismic_shear", "Base shear", shear, q.FORCE, symbol=symbol, clause=clause, main=self._main)

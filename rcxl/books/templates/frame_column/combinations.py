"""The frame-column template's table of load combinations, and the hidden columns that run beside it."""

from enum import IntEnum, auto

import numpy as np

from rcxl.books.kit import Array, Calc, Draft, Formula, Sheet, Taken, call, provided, symbol
from rcxl.books.kit.form import or_none
from rcxl.books.templates._shared.expressions import blank_unless, in_row
from rcxl.books.templates.frame_column.calls import (
    COMBINATIONS,
    COPIED_COLUMNS,
    EARTHQUAKE,
    SWAY,
    braced_arguments,
    storey_buckling,
    sway_arguments,
)
from rcxl.codes import rules
from rcxl.codes.topics import Slenderness
from rcxl.core import quantities as q
from rcxl.core.basis import Basis

#: The two ways to the storey's magnifier.
_BY_INDEX = "stability index"
_BY_BUCKLING = "buckling loads"


class CombinationTable(IntEnum):
    """LOAD_FACTORS gives a row for each combination. The lateral load is the wind or the earthquake."""

    COMBINATION = auto()
    DEAD = auto()
    LIVE = auto()
    LATERAL = auto()


#: The column of each load's factors, by the letter that the load has in the names of the inputs.
_LOADS = {"g": CombinationTable.DEAD, "q": CombinationTable.LIVE, "w": CombinationTable.LATERAL}
_DEAD_ON_THE_STOREY = f"{in_row('factors_g')}*SUMPRODUCT(counts,Ng)"


def show_combinations(sheet: Sheet) -> None:
    """Show each combination's magnifier, forces, design moment and steel."""
    factors = _load_factors(sheet.book)
    _name_factored_forces(sheet.book, factors)
    _name_what_the_check_takes(sheet.book, factors)
    sheet.heading("Every load combination")
    hint = "A code that has no magnifier from the stability index always uses the buckling loads."
    sheet.choice("method", "Storey magnifier from the", _BY_INDEX, (_BY_INDEX, _BY_BUCKLING), hint=hint)
    sheet.require(
        f'OR(NOT(by_curvature),method="{_BY_INDEX}",creep<>"")',
        "Eurocode 2's buckling loads need the creep coefficient: give it in section 1.",
    )
    sheet.gap(4)
    storey_load = f"{_DEAD_ON_THE_STOREY}+{in_row('factors_q')}*SUMPRODUCT(counts,Nq)"
    axial_load = "+".join(_factored(load, f"N(INDEX(N{load},kind))") for load in _LOADS)
    in_sway = call("COL_MD_SWAY", **sway_arguments(in_row))
    braced = call("COL_MD_BRACED", **braced_arguments(in_row))
    demand = {"section": "section", "N": "[loads]", "Mx": "[moments]", "My": "0", "fc": "fc", "fy": "fy"}
    ratio = call("COL_RATIO", **demand)
    area = f'IFERROR({call("COL_AS", **demand)},"too much")'
    columns = [
        Taken("names", "Combination", factors, CombinationTable.COMBINATION, q.TEXT, span=3),
        Calc("storey_loads", symbol("ΣN"), storey_load, q.FORCE, digits=0),
        Calc("shares", symbol("sustained"), _sustained_share()),
        Calc("storey_magnifiers", symbol("storey magnifier"), _storey_magnifier()),
        Calc("loads", symbol("N"), axial_load, q.FORCE),
        Calc("tops", "M top", f"{in_row('held_top')}+{in_row('swaying_top')}", q.MOMENT),
        Calc("feet", "M foot", f"{in_row('held_foot')}+{in_row('swaying_foot')}", q.MOMENT),
        Calc("moments", symbol("M,magnified"), f'IFERROR(IF({SWAY},{in_sway},{braced}),"too slender")', q.MOMENT),
        Calc("ratios", "Ratio in the plane", blank_unless("ISNUMBER([moments])", ratio), digits=2),
        Calc("areas", "Steel needed", blank_unless("ISNUMBER([moments])", area), q.AREA),
    ]
    sheet.table("combinations", COMBINATIONS, columns, numbered="")


def _load_factors(book: Draft) -> Array:
    """List the code's combinations of the loads that act, with live load present and absent."""
    formula = call(
        "LOAD_FACTORS",
        loads=f'IF(lateral="none","D L",IF({EARTHQUAKE},"D L E","D L W"))',
        wind='IF(lateral="strength wind","strength","service")',
        absent='"yes"',
        category=blank_unless("by_category", "category"),
    )
    return book.array("Combinations", formula, COMBINATIONS, len(CombinationTable))


def _factored(load: str, effect: str) -> str:
    """Give one load's effect times its factor in a row's combination."""
    return f"{in_row(f'factors_{load}')}*{effect}"


def _name_column(book: Draft, factors: Array, name: str, formula: str) -> None:
    """Name a hidden column with a formula for each combination, in which [#] is its row."""
    cells = []
    for row in range(1, COMBINATIONS + 1):
        of_row = formula.replace("[#]", str(row))
        cells.append(Formula(f'IF({factors.unused(row)},"",{of_row})'))
    book.define(name, book.workings.column(name, cells))


def _name_factored_forces(book: Draft, factors: Array) -> None:
    """Name each combination's factors, its storey shear, and the parts of its end moments with and without sway."""
    for load, column in _LOADS.items():
        _name_column(book, factors, f"factors_{load}", f"N({in_row(factors.column(column))})")
    _name_column(book, factors, "shears", "+".join(_factored(load, f"V{load}") for load in _LOADS))
    for end in ("top", "foot"):
        moments = {load: _factored(load, f"N(INDEX(M{load}_{end},kind))") for load in _LOADS}
        # A load's moments are sway moments if it has a storey shear.
        held = [f"{moment}*(V{load}=0)" for load, moment in moments.items()]
        swaying = [f"{moment}*(V{load}<>0)" for load, moment in moments.items()]
        _name_column(book, factors, f"held_{end}", "+".join(held))
        _name_column(book, factors, f"swaying_{end}", "+".join(swaying))


def _name_what_the_check_takes(book: Draft, factors: Array) -> None:
    """Name each combination's sustained share and shear, and the load and the steel that only some codes use."""
    dead = "INDEX(Ng,kind)"
    live = "N(INDEX(Nq,kind))"
    quasi_permanent = call("LOAD_MAX", D=dead, L=live, category="category", state='"quasi-permanent"')
    book.value("lasting", f"IF(by_category,{quasi_permanent},0)")
    sustained = f"IF(by_category,lasting,{_factored('g', dead)})"
    share = call("COL_SUSTAINED", sustained=sustained, total=in_row("loads"), frame='"braced"')
    _name_column(book, factors, "axial_shares", share)
    _name_column(book, factors, "seismic_loads", f"IF({in_row('factors_w')}=0,0,{in_row('loads')})")
    book.value("Ndm", f"MAX(IF({EARTHQUAKE},MAX(seismic_loads),{dead}+{live}),0.001)")
    steel_inertia = call("SEC_INERTIA", section="section", part='"steel"')
    book.value("in_Is", f"IF(needs_steel,{steel_inertia},0)")
    _name_column(book, factors, "column_shears", f"ABS({in_row('tops')}-{in_row('feet')})/clear")
    for source, copy in COPIED_COLUMNS.values():
        _name_column(book, factors, copy, or_none(in_row(source)))


def _sustained_share() -> str:
    """Give the sustained share: of the column's load in a braced storey, and in a sway one of the storey's shear."""
    by_shear = call("COL_SUSTAINED", sustained=_factored("g", "Vg"), total=in_row("shears"), frame="frame")
    by_load = call("COL_SUSTAINED", sustained=_DEAD_ON_THE_STOREY, total="[storey_loads]", frame='"braced"')
    takes_load = f"AND({provided(rules.slenderness, _shares_by_load)},{in_row('shears')}=0)"
    return f"IF({SWAY},IF({takes_load},{by_load},{by_shear}),{in_row('axial_shares')})"


def _shares_by_load(code: Slenderness, basis: Basis) -> int:
    """Give 1 for a code that takes the share of the storey's load in a combination that has no storey shear."""
    return int(code.gravity_share(basis, by_shear=np.zeros(1), by_load=np.ones(1))[0])


def _storey_magnifier() -> str:
    """Give the magnifier of a sway storey, by the chosen method if the code has it."""
    has_index = provided(rules.slenderness, lambda code, _: int(code.BY_STABILITY_INDEX))
    by_index = call("COL_MAGNIFIER_Q", Q="psi*[storey_loads]/total")
    by_buckling = call("COL_MAGNIFIER", N="[storey_loads]", Ncr=storey_buckling("[shares]"))
    return f'IF({SWAY},IF(AND({has_index},method="{_BY_INDEX}"),{by_index},{by_buckling}),1)'

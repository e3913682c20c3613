"""The frame-column template's governing combination, line by line.

The steps inside the design moment are read from its working.
"""

from collections.abc import Mapping
from enum import IntEnum, auto
from typing import NamedTuple

from rcxl.books.kit import Array, Draft, Formula, Sheet, call, cited, provided, symbol
from rcxl.books.kit.formulas import literal, unit
from rcxl.books.templates._shared.expressions import label_if
from rcxl.books.templates.frame_column.calls import SWAY, braced_arguments, storey_buckling, sway_arguments
from rcxl.codes import rules
from rcxl.core import quantities as q
from rcxl.functions import find

#: No design moment's working has so many steps.
_STEPS = 90


class StepTable(IntEnum):
    """RC_EXPLAIN gives a row for each step."""

    STEP = auto()
    FORMULA = auto()
    VALUE = auto()


class _MomentWorking(NamedTuple):
    """These hidden tables have the steps of the design moment, in a sway storey and in a braced one."""

    sway: Array
    braced: Array

    def step(self, title: str) -> str:
        """Give the value of the step with this title, which is a label."""
        either = f"IF({SWAY},{_value_in(self.sway, title)},{_value_in(self.braced, title)})"
        # The working of a column that is too slender stops short.
        return f'IFERROR({either},IF(ISNUMBER(Md),NA(),"–"))'


class _MethodLine(NamedTuple):
    """A line of one method has labels for its title and symbol, a formula, and the subject of its clause."""

    title: str
    symbol: str
    value: str
    quantity: q.Quantity
    subject: str


def show_governing_combination(sheet: Sheet) -> None:
    """Show the combination that is too slender or else has the largest ratio, from its loads to its design moment."""
    sheet.book.value("worst", 'IFERROR(MATCH("too slender",moments,0),IFERROR(MATCH(MAX(ratios),ratios,0),1))')
    working = _moment_working(sheet.book)
    sheet.heading("The governing combination")
    _show_loads(sheet)
    _show_slenderness(sheet, working)
    _show_storey_magnifier(sheet)
    _show_method(sheet, working)
    sheet.result(
        "Md",
        "Design moment",
        _governing("moments"),
        q.MOMENT,
        symbol=symbol("M,magnified"),
        clause=cited("design moment"),
        main=True,
    )


def _governing(name: str) -> str:
    """Give the governing combination's cell of a named column."""
    return f"INDEX({name},worst)"


def _moment_working(book: Draft) -> _MomentWorking:
    """Work the governing combination's design moment, both as if the storey swayed and as if it were braced."""

    def named_cell(column: str) -> str:
        """Give the governing cell of a column a name, which keeps the array formulas within their length."""
        name = f"w_{column}"
        if name not in book.names:
            book.value(name, _governing(column))
        return name

    sway = _explain(book, "COL_MD_SWAY", sway_arguments(named_cell))
    braced = _explain(book, "COL_MD_BRACED", braced_arguments(named_cell))
    return _MomentWorking(sway, braced)


def _explain(book: Draft, function: str, arguments: Mapping[str, str]) -> Array:
    """Put the working of a call on the hidden sheet."""
    in_order = find(function).in_order({"code": "basis", **arguments})
    numbered = {f"arg_{number}": value for number, value in enumerate(in_order, 1)}
    return book.array(function, call("RC_EXPLAIN", name=literal(function), **numbered), _STEPS, len(StepTable))


def _value_in(working: Array, title: str) -> str:
    """Look up the value of a step by its title."""
    return f"INDEX({working.column(StepTable.VALUE)},MATCH({literal(title)},{working.column(StepTable.STEP)},0))"


def _by_method(by_curvature: str, by_magnifier: str) -> Formula:
    """Pick the label for a code that has the method of nominal curvature, or that for one that has a magnifier."""
    return label_if("by_curvature", by_curvature, by_magnifier)


def _show_loads(sheet: Sheet) -> None:
    """Show the combination's name, its axial load, its larger end moment and the minimum eccentricity."""
    sheet.result("governs", "Combination", _governing("names"), q.TEXT, clause="The largest ratio")
    sheet.result("Nd", "Design axial load", _governing("loads"), q.FORCE, symbol=symbol("N"), main=True)
    larger = f"MAX(ABS({_governing('tops')}),ABS({_governing('feet')}))"
    sheet.result("M_2", "Larger first-order end moment", larger, q.MOMENT, symbol=_by_method("Mb", "M2"))
    sheet.result(
        "emin",
        "Minimum eccentricity",
        call("COL_EMIN", h="h"),
        q.SIZE,
        symbol=_by_method("e0", "emin"),
        clause=cited("minimum eccentricity"),
    )


def _show_slenderness(sheet: Sheet, working: _MomentWorking) -> None:
    """Show the length factor, and the slenderness beside its limit."""
    sheet.result("k", "Effective length factor", "INDEX(ks,kind)", digits=2, clause=cited("length factor"), main=True)
    sheet.result(
        "slenderness",
        "Slenderness",
        call("COL_SLENDERNESS", lk="k*clear", h="h"),
        symbol=symbol("slenderness"),
        digits=1,
        clause=cited("slenderness"),
        main=True,
    )
    limit = working.step(_by_method("Limit for a short column, λlim", "Limit for a short column"))
    sheet.result("short_limit", "Limit for a short column", limit, digits=1, clause=cited("short column"))


def _show_storey_magnifier(sheet: Sheet) -> None:
    """Show the sustained share, the storey's buckling load and its magnifier."""
    share = _governing("shares")
    sheet.result("Rm", "Sustained share", share, symbol=symbol("sustained"), clause=cited("sustained share"))
    sheet.result(
        "sum_Ncr",
        "Buckling load of the storey",
        f'IF(AND(by_curvature,creep=""),"–",{storey_buckling("Rm")})',
        q.FORCE,
        symbol=symbol("ΣNcr"),
        digits=0,
        clause=f'=IF({SWAY},IF(ISNUMBER(sum_Ncr),"Σ π² EI/lk²","Not used"),"Not used: the storey is braced")',
    )
    sheet.result(
        "beta_s",
        "Storey magnifier",
        _governing("storey_magnifiers"),
        symbol=symbol("storey magnifier"),
        clause=cited("storey magnifier"),
        main=True,
    )


def _show_method(sheet: Sheet, working: _MomentWorking) -> None:
    """Show four lines of the column's magnifier or, under a code that has it instead, of its nominal curvature."""
    for (name, magnifier), curvature in zip(_magnifier_lines(working).items(), _curvature_lines(working), strict=True):
        sheet.book.value(name, f'IF(by_curvature,"–",{magnifier.value})')
        sheet.result(
            f"{name}_shown",
            _by_method(curvature.title, magnifier.title),
            f"IF(by_curvature,{curvature.value},{name})",
            _by_method(unit(curvature.quantity), unit(magnifier.quantity)),
            symbol=_by_method(curvature.symbol, magnifier.symbol),
            digits="[>=1000]#,##0;[>=10]0.0;0.000",
            clause=_by_method(cited(curvature.subject), cited(magnifier.subject)),
        )


def _magnifier_lines(working: _MomentWorking) -> dict[str, _MethodLine]:
    """List the steps of the column's own magnifier, by the names of their cells."""
    magnifies_all = provided(rules.slenderness, lambda code, _: int(code.MAGNIFIES_GRAVITY))
    as_if_braced = label_if(magnifies_all, "", ", as if braced")
    return {
        "EI": _MethodLine(
            title=Formula(f'"Flexural rigidity of the column"&{as_if_braced}'),
            symbol="EI",
            value=working.step("Flexural rigidity, EI"),
            quantity=q.RIGIDITY,
            subject="rigidity",
        ),
        "Ncr": _MethodLine(
            title=Formula(f'"Buckling load of the column"&{as_if_braced}'),
            symbol=symbol("Ncr"),
            value=working.step("Buckling load, Ncr"),
            quantity=q.FORCE,
            subject="buckling load",
        ),
        "Cm": _MethodLine(
            title="Moment factor",
            symbol="Cm",
            value=f"IF(AND({magnifies_all},{SWAY}),1,{working.step('Moment factor, Cm')})",
            quantity=q.RATIO,
            subject="moment factor",
        ),
        "beta": _MethodLine(
            title="Magnifier of the column",
            symbol=symbol("magnifier"),
            value=working.step(Formula(f'"Moment magnifier, "&{symbol("magnifier")}')),
            quantity=q.RATIO,
            subject="magnifier",
        ),
    }


def _curvature_lines(working: _MomentWorking) -> list[_MethodLine]:
    """List the steps of the nominal curvature."""

    def line(title: str, sign: str, quantity: q.Quantity, subject: str) -> _MethodLine:
        """Read one step, which is 0 in a short column, whose working has no second-order steps."""
        value = f"IFERROR({working.step(f'{title}, {sign}')},0)"
        return _MethodLine(title=title, symbol=sign, value=value, quantity=quantity, subject=subject)

    return [
        line("Eccentricity of the imperfection", "ei", q.SIZE, "imperfection"),
        line("Effective creep ratio", "φef", q.RATIO, "creep ratio"),
        line("Second-order deflection", "e2", q.SIZE, "second-order moment"),
        line("Second-order moment", "M2", q.MOMENT, "second-order moment"),
    ]

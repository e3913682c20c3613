"""The continuous beam's sheet Design: its envelopes, bars, forces and reactions."""

from rcxl.analysis.combinations import combinations
from rcxl.books.kit import Array, Calc, Chart, Series, Sheet, Taken, label, provided
from rcxl.books.templates._shared.designed_members import MemberVerdicts, beam_steel
from rcxl.books.templates._shared.drawing import NAVY, RED
from rcxl.books.templates._shared.table_columns import BeamTable
from rcxl.books.templates.continuous_beam.calls import (
    SPANS,
    SUPPORTS,
    BeamDiagramTable,
    EnvelopeTable,
    SpanTables,
    SupportTable,
)
from rcxl.codes import rules
from rcxl.core import quantities as q
from rcxl.core.basis import Basis


def show_envelopes(sheet: Sheet, diagram: Array) -> None:
    """Chart the envelopes of moment and shear, under a note of the combinations and the arrangement of live load."""
    sheet.heading("Envelopes")
    cases = provided(rules.combinations, lambda _, basis: _gravity_combinations(basis))
    arrangement = (
        'IF(pattern="worst","in the worst of all its arrangements",'
        'IF(pattern="code","as the code arranges it",'
        'IF(pattern="ACI","on alternate spans and beside each support","on every span: it is not patterned")))'
    )
    sheet.note(f'="Under "&{cases}&", with live load "&{arrangement}&". Hogging is negative."')

    distance = label("From the left end", q.LENGTH)
    moments = _envelope(diagram, greatest=BeamDiagramTable.GREATEST_M, least=BeamDiagramTable.LEAST_M)
    moment_chart = Chart(
        "Moment, drawn on the tension side",
        distance,
        label("Moment", q.MOMENT),
        moments,
        x_range=(0, None),
        y_down=True,
        legend=False,
    )
    sheet.charts(moment_chart, rows=12)
    shears = _envelope(diagram, greatest=BeamDiagramTable.GREATEST_V, least=BeamDiagramTable.LEAST_V)
    shear_chart = Chart("Shear", distance, label("Shear", q.FORCE), shears, x_range=(0, None), legend=False)
    sheet.charts(shear_chart, rows=12)


def _gravity_combinations(basis: Basis) -> str:
    """Name a code's combinations of dead and live load."""
    return " and ".join(case.name for case in combinations(basis, ("D", "L")))


def _envelope(diagram: Array, *, greatest: int, least: int) -> list[Series]:
    """Plot two columns of the diagram along the beam."""
    x = diagram.plotted(BeamDiagramTable.X)
    return [
        Series("Greatest", x, diagram.plotted(greatest), colour=NAVY),
        Series("Least", x, diagram.plotted(least), colour=RED),
    ]


def show_bars(sheet: Sheet, bars: Array) -> None:
    """Show each span's bars, stirrups and verdict, and the largest design forces."""
    sheet.heading("Bars and stirrups")
    verdicts = MemberVerdicts("span_checks", bars, BeamTable, noun="span ")
    sheet.table("bars", SPANS, [*beam_steel(bars), verdicts.column("Every span", span=2)], numbered="Span")
    verdicts.show_causes(sheet)
    verdicts.show_first_failure(sheet)
    sheet.result("hogging", "Largest hogging moment", "MIN(design_M_left,design_M_right)", q.MOMENT, main=True)
    sheet.result("sagging", "Largest sagging moment", "MAX(design_M_span)", q.MOMENT, main=True)
    sheet.result("shear", "Largest shear", "MAX(design_shear)", q.FORCE, main=True)
    sheet.note(
        "Top bars cover a third of the span each, bottom bars all of it; add anchorage. End stirrups run for 2h from "
        "each face."
    )


def show_forces(sheet: Sheet, tables: SpanTables) -> None:
    """Show each span's forces at the support centres, and those that it is designed for."""
    sheet.heading("Forces at the support centres, and for design")
    where = provided(rules.frame_analysis, lambda code, _: code.MOMENT_SECTION_WORDS)
    sheet.note(f'="Design moments: from a support\'s centre, "&{where}&". Shear: the larger at a face."')
    columns = [
        Calc("", "Section", "INDEX(sections,[#])", q.TEXT, span=2),
        Taken("M_left", "M left", tables.envelope, EnvelopeTable.M_LEFT, q.MOMENT),
        Taken("M_span", "M span", tables.envelope, EnvelopeTable.M_SPAN, q.MOMENT),
        Taken("M_right", "M right", tables.envelope, EnvelopeTable.M_RIGHT, q.MOMENT),
        Taken("V_left", "V left", tables.envelope, EnvelopeTable.V_LEFT, q.FORCE),
        Taken("V_right", "V right", tables.envelope, EnvelopeTable.V_RIGHT, q.FORCE),
        Taken("design_M_left", "Design M left", tables.bars, BeamTable.M_LEFT, q.MOMENT),
        Taken("design_M_span", "Design M span", tables.bars, BeamTable.M_SPAN, q.MOMENT),
        Taken("design_M_right", "Design M right", tables.bars, BeamTable.M_RIGHT, q.MOMENT),
        Taken("design_shear", "Design shear", tables.bars, BeamTable.V, q.FORCE),
    ]
    sheet.table("forces", SPANS, columns, numbered="Span")


def show_reactions(sheet: Sheet, reactions: Array) -> None:
    """Show each support's reactions, and check that none lifts unless it is held down."""
    sheet.heading("Reactions")
    columns = [
        Taken("dead_reactions", "Dead, unfactored", reactions, SupportTable.DEAD, q.FORCE, span=2),
        Taken("live_reactions", "Full live, unfactored", reactions, SupportTable.LIVE, q.FORCE, span=2),
        Taken("least_reactions", "Least, factored", reactions, SupportTable.LEAST_R, q.FORCE, span=2),
        Taken("greatest_reactions", "Greatest, factored", reactions, SupportTable.GREATEST_R, q.FORCE, span=2),
        Taken("support_moments", "Moment, factored", reactions, SupportTable.M, q.MOMENT, span=2),
        Calc("holding", "Remark", 'IF([least_reactions]<0,"hold down","")', q.TEXT),
    ]
    sheet.table("reactions", SUPPORTS, columns, numbered="Support")
    lifts = "MIN(least_reactions)<-MAX(greatest_reactions)/10^9"
    sheet.check("seated", "No support lifts", f"NOT({lifts})", clause="Or set held down", applies='held_down="no"')
    sheet.unchecked("the hold-down of the support that lifts", f'AND(held_down="yes",{lifts})')

"""The building frame's sheets on earthquake and on joints. They are blank unless `shaken` is true."""

from rcxl.books.kit import Array, Calc, Check, Draft, Formula, Sheet, Taken, by_code
from rcxl.books.templates._shared import seismic_site
from rcxl.books.templates._shared.designed_members import left_out
from rcxl.books.templates._shared.printing import close_rows
from rcxl.books.templates._shared.seismic_site import SITE, seismic_clause
from rcxl.books.templates._shared.wind_site import by_wind
from rcxl.books.templates.building_frame.drawings import BAYS, STOREYS
from rcxl.codes import rules
from rcxl.core import quantities as q

_FRAME = "bays,heights,column_sections,beam_sections,fc,dead_lines,live_lines"
_MORE = "weight,joint_loads,use,irregular,SDS_3,SD_13,site_infill,site_S1,site_TL,site_rho"
#: The words that an earthquake adds to the basis.
WORDS = 'IF(shaken,"sds="&ROUND(SDS,4),"")'


def switch(sheet: Sheet) -> None:
    """The input `earthquake`, and from it `shaken`, `seismic_code` and whether the frame is `jointed`."""
    book = sheet.book
    hint = "It takes TBDY 2018 under TS500 TBDY2018, or ASCE 7 where that is the wind code. See sheet Earthquake."
    sheet.choice(
        "earthquake", "Earthquake load", "auto", ("auto", "yes", "no"), clause="Auto: under TBDY2018 alone", hint=hint
    )
    own = book.value("", by_code(lambda basis: basis.seismic.word if basis.seismic else ""))
    with_wind = by_wind(lambda _, basis: basis.wind.word if basis.wind and rules.earthquake.find(basis) else "")
    book.value("seismic_code", f'IF({own}="",{with_wind},{own})')
    book.value("shaken", f'IF(earthquake="auto",{own}<>"",AND(earthquake="yes",seismic_code<>""))')
    book.value("jointed", f'AND(shaken,{own}<>"")')
    sheet.require(
        'OR(shaken,earthquake<>"yes")',
        "An earthquake load needs TS500 TBDY2018 as the design code, or ACI 318 with ASCE 7 as the wind code.",
    )


def storey_array(book: Draft) -> Array:
    formula = f'IF(shaken,FRAME_EARTHQUAKE({_FRAME},{SITE},basis,base,"",{_MORE}),"")'
    return book.array("Earthquake", formula, STOREYS, 16)


def earthquake(sheet: Sheet, storeys: Array, reactions: list[Calc]) -> None:
    """Defines `quake`, the floor forces for design, and `D_cap`, the overstrength factor."""
    book = sheet.book
    seismic_site.site_inputs(sheet, frames_only=True, active="shaken")
    sheet.heading('="Building"&IF(shaken,""," (not in use: see Earthquake load on sheet Frame)")')
    seismic_site.building_inputs(
        sheet, "Severe is TBDY's ηbi over 2, or ASCE 7's torsional or geometric irregularity. A soft storey is found."
    )
    hint = "Only if beams meet every column from both sides, across the frame."
    clause = "Blank: no joint is confined"
    sheet.input("cross", "TBDY: width of the cross beams", None, q.SIZE, symbol="", clause=clause, hint=hint)

    sheet.heading("Earthquake load on this frame, which carries the mass of its own floors")
    seismic_site.spectrum_results(sheet, "shaken")
    clause = "Rayleigh's quotient, cracked"
    calculated = f'IF(shaken,{storeys.cell(1, 15)},"")'
    sheet.result("frame_period", "Period of the frame", calculated, q.SECONDS, symbol="T", clause=clause, digits=3)
    rest = 'frame_period,irregular,site_S1,site_TL,"","","",site_rho'
    building = book.array("Base shear", f'IF(shaken,EQ_BUILDING(heights,floor_weights,{SITE},basis,{rest}),"")', 1, 15)
    seismic_site.building_results(sheet, building, "shaken", main=False)
    book.value("D_cap", 'IF(jointed,overstrength,"")')
    sheet.heading("Floor forces, drift and second-order effects")
    sheet.note(
        "The force for design holds the largest second-order factor, and ASCE 7's ρ. Drift has no cap on the period."
    )
    sheet.table(
        "quake_table",
        STOREYS,
        [
            Taken("floor_weights", "Seismic weight", storeys, 3, q.FORCE),
            Taken("seismic_forces", "Floor force", storeys, 4, q.FORCE),
            Taken("seismic_shears", "Storey shear", storeys, 5, q.FORCE),
            Taken("quake", "Force for design", storeys, 6, q.FORCE),
            Taken("seismic_drifts", "Design drift", storeys, 7, q.SIZE, digits=(1, 2, 2)),
            Taken("seismic_drift_ratios", "Drift ratio", storeys, 8, digits=4),
            Taken("seismic_drift_limits", "Limit", storeys, 9, digits=4),
            Calc("seismic_drift_usage", "Ratio to limit", "[seismic_drift_ratios]/[seismic_drift_limits]", digits=2),
            Taken("seismic_indices", "Index θ", storeys, 10, digits=3),
            Taken("seismic_factors", "Factor", storeys, 13, digits=2),
            Check(
                "seismic_drift_checks",
                "Result",
                f'INDEX({storeys.plotted(14)},[#])&""="OK"',
                clause=Formula(f'IF(shaken,{seismic_clause("seismic drift")},"")'),
                ratio="seismic_drift_usage",
                description="Drift or second-order index under earthquake",
            ),
        ],
        numbered="Storey",
    )
    sheet.heading("Reactions under the forces for design")
    sheet.table("quake_reactions", BAYS + 1, reactions, numbered="Line", used="AND(shaken,[#]<=bay_count+1)")
    close_rows(sheet, "quake_table", "quake_reactions")
    sheet.one_page = True
    left_out(sheet, 'IF(shaken,"Irregularities; overturning under earthquake","Earthquake")&IF(jointed,"","; joints")')


def joints(sheet: Sheet, columns: Array) -> None:
    """From the last columns of FRAME_COLUMN_BARS."""
    sheet.heading("Each column's hinges, and the joint on top of it")
    sheet.note(
        '=IF(jointed,"A failure here fails the column. The strong-column ratio is blank at the roof and under light '
        'loads.","Joints are checked under TS500 TBDY2018, with the earthquake load.")'
    )
    sheet.table(
        "joint_table",
        columns.rows,
        [
            Taken("", "Column", columns, 1, q.TEXT, span=2),
            Taken("confined_lengths", "Confined length", columns, 21, q.SIZE, span=2),
            Taken("capacity_shears", "Capacity shear Ve", columns, 22, q.FORCE, span=2),
            Taken("joint_ties", "Ties in the joint", columns, 23, q.TEXT, span=2),
            Taken("joint_ratios", "Joint shear, ratio", columns, 24, digits=2, span=2),
            Taken("strong_ratios", "Strong column, ratio", columns, 25, digits=2, span=2),
        ],
        numbered="",
        used="AND(jointed,[#]<=storey_count*(bay_count+1))",
    )
    close_rows(sheet, "joint_table", points=11.5)
    sheet.one_page = True

"""Earthquake on a building of up to 40 storeys by TBDY 2018 or ASCE 7: spectrum, base shear, floor forces and drift."""

from rcxl.books.kit import (
    Array,
    Calc,
    Chart,
    Check,
    Draft,
    Example,
    Formula,
    Input,
    Series,
    Sheet,
    Taken,
    Template,
    by_units,
    style,
)
from rcxl.books.kit.marks import Mark, Spot, figure_text
from rcxl.books.templates._shared.designed_members import left_out
from rcxl.books.templates._shared.printing import close_rows
from rcxl.books.templates._shared.seismic_site import (
    CODES,
    MAPPED,
    SITE,
    building_inputs,
    building_results,
    by_seismic_code,
    in_use,
    seismic_clause,
    site_inputs,
    spectrum_results,
)
from rcxl.books.templates._shared.storey_charts import storey_charts
from rcxl.codes.earthquake import USES
from rcxl.core import quantities as q
from rcxl.core.record import Record

MOST_STOREYS, MOST_WALLS = 40, 12
#: Points on the falling branch of the spectrum.
_FALLING = 24

EXAMPLE = Example(us={"storey_height": 10, "dead": 600, "live": 225, "roof_dead": 500, "roof_live": 110})


def build() -> Template:
    book = Template("Earthquake load on a building")
    site, forces, drift = (book.sheet(name, book.title * (name == "Site")) for name in ("Site", "Forces", "Drift"))
    system = "site_S1,site_TL,walls,site_share,site_layout,site_rho"
    building = book.array("Building", f"EQ_BUILDING(heights,weights,{SITE},basis,T,irregular,{system})", 1, 15)
    floors = book.array("Floor forces", "EQ_STOREYS(seismic_shear,heights,weights,basis,period)", MOST_STOREYS, 5)
    site.heading("Basis")
    site.standard("seismic_code", "Earthquake code", CODES[0], CODES)
    site.basis(None, more="seismic_code")
    site_inputs(site)
    _building(site)
    _walls(site)
    site.page_break()
    _results(site, building, floors)
    site.charts(_spectrum(book), rows=16)
    site.charts(*storey_charts(floors), rows=14)
    _floors(forces, floors)
    _drift(drift, building)
    return book


def _building(sheet: Sheet) -> None:
    sheet.heading("Building")
    sheet.input("storeys", "Number of storeys", 5, symbol="n", low=1, high=MOST_STOREYS, integer=True)
    elsewhere = "Exceptions go on sheet Forces"
    sheet.input("storey_height", "Usual storey height", 3, q.LENGTH, symbol="h", positive=True, clause=elsewhere)
    hint = "Unfactored, of the whole floor, with its beams, columns, walls and partitions."
    sheet.input("dead", "Dead load of a usual floor", 2700, q.FORCE, symbol="G", positive=True, hint=hint)
    sheet.input("live", "Live load of a usual floor", 1000, q.FORCE, symbol="Q")
    hint = "Add the snow that counts as mass: 30% of it under TBDY."
    sheet.input("roof_dead", "Dead load of the roof", 2250, q.FORCE, symbol="G", positive=True, hint=hint)
    sheet.input("roof_live", "Live load of the roof", 500, q.FORCE, symbol="Q")
    building_inputs(
        sheet,
        "Severe is TBDY's ηbi over 2 or soft storey, or ASCE 7's torsional, stiffness, mass or vertical geometric "
        "irregularity.",
    )
    sheet.input(
        "T", "Period from your analysis", None, q.SECONDS, positive=True, high=20, clause="Blank: the empirical"
    )
    sheet.require(
        f"storey_height>={by_units(1.8, 6, 1.8)}",
        "The usual storey is under 1.8 m (6 ft) high. Inputs are not converted when the units change.",
    )


def _live_share() -> str:
    """The chosen code's share of the live load, looked up by `use`."""

    def share_of(use: str) -> Formula:
        return by_seismic_code(lambda code, basis: code.live_share(Record(basis), use))

    shares = [share_of(use) for use in USES]
    formula = shares[0]
    for use, share in zip(USES, shares, strict=True):
        if share != shares[0]:
            formula = Formula(f'IF(use="{use}",{share},{formula})')
    return formula


def _results(sheet: Sheet, building: Array, floors: Array) -> None:
    sheet.heading("Earthquake load")
    sheet.result("H", "Height of the roof", "SUM(heights)", q.LENGTH, clause="Σ h")
    clause = seismic_clause("seismic weight")
    sheet.result("live_share", "Share of the live load in the mass", _live_share(), symbol="n", clause=clause, digits=2)
    spectrum_results(sheet)
    building_results(sheet, building)
    clause = seismic_clause("seismic forces")
    sheet.result("base_moment", "Base moment", floors.cell(1, 5), q.MOMENT, symbol="Mb", clause=clause, main=True)
    sheet.book.value("base_shear", "seismic_shear")
    redundancy = building.cell(1, 7)
    sheet.note(
        f'=IFERROR("The static method is allowed ("&{seismic_clause("static method")}&")."'
        f'&IF({redundancy}>1," Multiply the effects of these forces by ρ = "&{redundancy}&".",""),"")'
    )
    conditions = sheet.book.value("", f'IFERROR({building.cell(1, 15)}&"","")')
    sheet.note(f'=IF({conditions}="","","To confirm: "&{conditions}&".")')
    left_out(sheet, f'"Irregularities; overturning"&IF({conditions}="","","; what is listed to confirm")')


def _spectrum(book: Draft) -> Chart:
    """The elastic spectrum, and the base shear over the weight with its floors, with the building on each."""
    corner, end = book.value("", "SD_1/SDS"), book.value("", "MAX(3,CEILING(1.5*MAX(period,SD_1/SDS),1))")
    rising = [0.01, *(Formula(f"MAX({corner}*{share},0.01)") for share in (0.05, 0.1, 0.15, 0.2, 0.4, 0.6, 0.8))]
    falling = [Formula(f"{corner}*({end}/{corner})^({k}/{_FALLING})") for k in range(_FALLING + 1)]
    periods = book.workings.column("Periods", [*rising, *falling])
    elastic = book.workings.each("Elastic", f"EQ_SAE({periods.ref},SDS,SD_1,basis,site_TL)", periods.height)
    factors = "SDS,SD_1,behaviour,seismic_importance,basis,overstrength,site_S1,site_TL"
    design = book.workings.each("Design", f"EQ_BASE(100,{periods.ref},{factors})/100", periods.height)
    on_elastic, on_design = book.value("", "EQ_SAE(period,SDS,SD_1,basis,site_TL)"), "seismic_shear/seismic_weight"
    blue, red = style.SERIES[:2]
    series = [
        Series("Elastic spectrum", periods.ref, elastic.ref, colour=blue),
        Series("Base shear over weight", periods.ref, design.ref, colour=red),
        Series("This building", ["period"] * 3, [0, on_design, on_elastic], width=0.75, dashed=True, colour=style.GREY),
    ]
    marks = [
        Mark(figure_text(value, 3), [Spot("period", value)], "right", colour=colour, dot=True)
        for value, colour in ((on_elastic, blue), (on_design, red))
    ]
    return Chart(
        "Spectrum, for 5% damping",
        "Period (s)",
        "Acceleration (g)",
        series,
        x_range=(0, None),
        y_range=(0, None),
        marks=marks,
    )


def _floors(sheet: Sheet, floors: Array) -> None:
    sheet.heading("Floor forces, from the lowest floor up")
    sheet.note("Fill a yellow cell only where a floor differs. Shear and moment are at the foot of each storey.")

    def load(name: str) -> str:
        return f"IF(ISNUMBER([own_{name}]),[own_{name}],IF([#]=storeys,roof_{name},{name}))"

    sheet.table(
        "storey_table",
        MOST_STOREYS,
        [
            Input("own_heights", "Own height", q.LENGTH, positive=True, optional=True),
            Input("own_dead", "Own dead", q.FORCE, positive=True, optional=True),
            Input("own_live", "Own live", q.FORCE, optional=True),
            Calc("heights", "Storey height", "IF(N([own_heights])>0,[own_heights],storey_height)", q.LENGTH),
            Calc("dead_loads", "Dead", load("dead"), q.FORCE),
            Calc("live_loads", "Live", load("live"), q.FORCE),
            Calc("weights", "Seismic weight", "[dead_loads]+live_share*[live_loads]", q.FORCE),
            Taken("levels", "Floor level", floors, 2, q.LENGTH),
            Taken("forces", "Floor force", floors, 3, q.FORCE),
            Taken("shears", "Storey shear", floors, 4, q.FORCE),
            Taken("moments", "Moment", floors, 5, q.MOMENT),
        ],
        numbered="Storey",
        used="[#]<=storeys",
    )
    _nothing_above(sheet, "Forces", "own_heights", "own_dead", "own_live")
    close_rows(sheet, "storey_table")


def _nothing_above(sheet: Sheet, title: str, *columns: str) -> None:
    used = "+".join(f"SUMPRODUCT(ISNUMBER({name})*ISNUMBER(heights))" for name in columns)
    message = f"Sheet {title} has a value above the top storey: clear it, or raise the number of storeys."
    sheet.require(f"{used}=COUNT({','.join(columns)})", message)


def _walls(sheet: Sheet) -> None:
    sheet.heading(f'="Walls, for TBDY\'s systems that have them"&IF({MAPPED},""," (not in use)")')
    clause = "Blank: as the system asks"
    sheet.input("wall_share", "The walls' share of the base moment", None, positive=True, high=1, clause=clause)
    hint = "Lopsided: one wall takes over 1/3 of the overturning moment, or an edge line under 1/6. It takes 0.8 R."
    sheet.choice("layout", "Layout", "balanced", ("balanced", "lopsided"), clause="TBDY 2018 4.3.2.4", hint=hint)
    in_use(sheet, "wall_share", "site_share")
    in_use(sheet, "layout", "site_layout")
    sheet.note("For the period of A12, A13 and A32: each wall of the ground storey that lies along the earthquake.")
    sizes = [
        Input("wall_lengths", "Length", q.LENGTH, positive=True),
        Input("wall_widths", "Thickness", q.SIZE, positive=True),
    ]
    sheet.table("walls", MOST_WALLS, sizes, numbered="Wall", least=0)
    close_rows(sheet, "walls", points=12)


def _drift(sheet: Sheet, building: Array) -> None:
    book = sheet.book
    sheet.heading("Drift and second-order effects")
    sheet.note("Analyse the cracked building under these forces, and type each storey's greatest elastic drift.")
    book.value("drift_period", "IF(N(T)>0,T,period)")
    floors = book.array(
        "Forces for drift", f"EQ_STOREYS({building.cell(1, 14)},heights,weights,basis,drift_period)", MOST_STOREYS, 5
    )
    typed = book.value("", "COUNT(drifts)>0")
    more = 'drift_period,SDS_3,SD_13,site_infill,"",site_S1,site_share,site_layout,site_rho'
    formula = f'IF({typed},EQ_DRIFT(drifts,drift_shears,heights,index_loads,{SITE},basis,{more}),"")'
    found = book.array("Drift", formula, MOST_STOREYS, 9)
    all_live = by_seismic_code(lambda code, _: float(code.INDEX_TAKES_LIVE))
    load = f"IF({all_live}=1,INDEX(dead_loads,[#])+INDEX(live_loads,[#]),INDEX(weights,[#]))"
    sheet.table(
        "drift_table",
        MOST_STOREYS,
        [
            Taken("drift_forces", "Force for drift", floors, 3, q.FORCE),
            Taken("drift_shears", "Storey shear", floors, 4, q.FORCE),
            Calc("index_loads", "Load, for θ", load, q.FORCE),
            Input("drifts", "Elastic drift", q.SIZE, optional=True),
            Taken("design_drifts", "Design drift", found, 2, q.SIZE, digits=(1, 2, 2)),
            Taken("drift_ratios", "Drift ratio", found, 3, digits=4),
            Taken("drift_limits", "Limit", found, 4, digits=4),
            Taken("indices", "Index θ", found, 5, digits=3),
            Taken("factors", "Factor on forces", found, 8, digits=2),
            Calc("drift_usage", "Ratio to limit", f'IF({typed},[drift_ratios]/[drift_limits],"")', digits=2),
            Check(
                "drift_checks",
                "Result",
                f'INDEX({found.column(9)},[#])="OK"',
                clause=seismic_clause("seismic drift"),
                applies=typed,
                ratio="drift_usage",
                description="Drift and second-order index",
            ),
        ],
        numbered="Storey",
        used="[#]<=storeys",
    )
    _nothing_above(sheet, "Drift", "drifts")
    raised = (
        'IF(IFERROR(MAX(factors)>1,FALSE),"; second-order effects (raise the forces by the factor on sheet Drift)","")'
    )
    left_out(sheet, f'"Accidental torsion"&IF({typed},{raised},"; drift; second-order effects")')
    close_rows(sheet, "drift_table", points=12)
    sheet.one_page = True

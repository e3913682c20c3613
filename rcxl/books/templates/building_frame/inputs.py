"""The building frame's inputs: its basis, its wind and its grid."""

from rcxl.books.kit import Calc, Formula, Input, Sheet, by_code, by_units, provided
from rcxl.books.templates._shared import wind_site
from rcxl.books.templates._shared.designed_members import materials
from rcxl.books.templates._shared.inputs import MOST_COVER
from rcxl.books.templates._shared.wind_site import USUAL, by_wind
from rcxl.books.templates.building_frame import earthquake
from rcxl.books.templates.building_frame.drawings import BAYS, STOREYS
from rcxl.codes import rules
from rcxl.codes.registry import companions
from rcxl.core import quantities as q

#: The share of a strength-level wind that stands for one of about 50 years, as in allowable stress design.
_SERVICE_SHARE = 0.6


def basis_inputs(sheet: Sheet) -> None:
    sheet.heading("Design basis")
    materials(sheet, "ACI318-19", "Ø20", 40, f'wind_code&" "&{earthquake.WORDS}')
    sheet.input("dc", "Face of a column to its bars' centres", 65, q.SIZE, positive=True)
    sheet.plausible("dc", q.SIZE, MOST_COVER, "dc")
    hint = "One size, or several to choose from, such as Ø20+Ø25."
    sheet.input(
        "column_sizes",
        "Sizes of the columns' bars",
        "Ø16+Ø20+Ø25",
        q.TEXT,
        optional=True,
        clause="Blank: any usual size",
        hint=hint,
    )
    sheet.choice("base", "Bases", "fixed", ("fixed", "pinned"))
    cracked = provided(rules.analysis, lambda code, basis: "{:g} Ig and {:g} Ig".format(*code.CRACKED))
    clause = f'=IF(stiffness="cracked",{cracked},"")'
    sheet.choice("stiffness", "Stiffness of beams and columns", "cracked", ("cracked", "gross"), clause=clause)
    sheet.input("drift_limit", "Storey height over the drift allowed", 400, low=50, clause="Your own limit, under wind")
    earthquake.switch(sheet)


def wind_inputs(sheet: Sheet) -> None:
    book = sheet.book
    sheet.heading("Wind")
    wind_site.wind_site(sheet)
    book.value("importance", f"IF({USUAL},WIND_IW(occupancy),1)")
    annexed = by_wind(lambda _, basis: basis.annex.word if basis.annex else "")
    takes_annex = by_wind(lambda _, basis: float(bool(basis.wind and companions(basis.wind))))
    sheet.require(
        f"OR({takes_annex}=0,{annexed}={by_code(lambda basis: basis.annex.word if basis.annex else '')})",
        "The wind code and the design code must have the same national annex.",
    )
    sheet.heading("For ASCE 7 and EN 1991-1-4 alone")
    sheet.input("breadth", "Length of the building, across the wind", 30, q.LENGTH, symbol="L", positive=True)
    wind_site.wind_factors(sheet, "H", "breadth", "B")
    clause = f"Blank: 1, or {_SERVICE_SHARE:g} of ASCE 7's"
    sheet.input("own_share", "Share of the wind for drift", None, positive=True, high=1, clause=clause)
    usual = by_wind(lambda code, _: _SERVICE_SHARE if code.STRENGTH_LEVEL else 1)
    book.value("wind_share", f"IF(N(own_share)>0,own_share,{usual})")


def grid_inputs(sheet: Sheet) -> None:
    book = sheet.book
    sheet.heading("Grid")
    sheet.input(
        "spacing", "Spacing of the frames", 7.5, q.LENGTH, symbol="s", positive=True, clause="For wind and floors"
    )
    sheet.gap(4)
    widths = Input("bays", "Width", q.LENGTH, [5] * 3, positive=True, hint="Between column centres, from the left.")
    sheet.table("bay_table", BAYS, [widths, Calc("", "Ends at", "SUM([:bays])", q.LENGTH)], numbered="Bay")

    sheet.heading("Storeys, from the lowest up")
    sheet.note("Each row is a storey and the floor above it; the last is the roof. h lies in the plane of the frame.")

    def sides(name: str, title: str, b: list[int], h: list[int]) -> list[Input]:
        return [
            Input(f"{name}_{side}", f"{title} {side}", q.SIZE, v, positive=True) for side, v in (("b", b), ("h", h))
        ]

    sheet.table(
        "storey_table",
        STOREYS,
        [
            Input("heights", "Height", q.LENGTH, [3.4] * 6, positive=True, hint="Between beam centres."),
            *sides("edge", "Edge column", [350] * 6, [400] * 3 + [350] * 3),
            *sides("inner", "Inner column", [400] * 3 + [350] * 3, [500] * 3 + [400] * 3),
            *sides("beam", "Beam", [300] * 6, [600] * 3 + [550] * 3),
            Input("dead", "Floor dead", q.AREA_LOAD, [5.5] * 5 + [5], hint="Slab and finishes, without the frame."),
            Input("live", "Floor live", q.AREA_LOAD, [2.5] * 5 + [1]),
            Input("walls", "Dead on beams", q.LINE_LOAD, [4] * 5, optional=True, hint="Walls along the frame."),
            Input("posts", "Dead on columns", q.FORCE, [20] * 6, optional=True, hint="Cross beams and walls, on each."),
        ],
        numbered="Storey",
    )
    book.value("storey_count", "COUNT(heights)")
    book.value("bay_count", "COUNT(bays)")
    sheet.require(
        f"MIN(heights)>={by_units(1.8, 6, 1.8)}",
        "A storey is under 1.8 m (6 ft) high. Inputs are not converted when the units change.",
    )

    def cell(name: str, row: int) -> str:
        return book.names[name].at(row, 0).ref

    def section(name: str, row: int) -> str:
        return f'{cell(f"{name}_b", row)}&"x"&{cell(f"{name}_h", row)}'

    def by_storey(name: str, rows: list[list[str]]) -> None:
        used = [[Formula(f'IF({k}>storey_count,"",{value})') for value in row] for k, row in enumerate(rows, 1)]
        book.define(name, book.workings.block(name, used))

    each = range(STOREYS)
    by_storey(
        "column_sections",
        [
            [section("edge", k)]
            + [
                f'IF({n}>bay_count,"",IF({n}=bay_count,{section("edge", k)},{section("inner", k)}))'
                for n in range(1, BAYS + 1)
            ]
            for k in each
        ],
    )
    by_storey("beam_sections", [[section("beam", k)] for k in each])
    by_storey("joint_loads", [[f"N({cell('posts', k)})"] for k in each])

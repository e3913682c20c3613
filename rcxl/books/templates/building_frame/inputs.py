"""The building frame's inputs: its basis, its wind and its grid."""

from collections.abc import Callable

from rcxl.books.kit import Calc, Draft, Formula, Input, Sheet, by_code, provided
from rcxl.books.templates._shared.designed_members import design_basis
from rcxl.books.templates._shared.expressions import cell_of
from rcxl.books.templates._shared.inputs import MOST_COVER, require_storey_height
from rcxl.books.templates._shared.wind_site import IMPORTANCE_BY_OCCUPANCY, by_wind, wind_factors, wind_site_inputs
from rcxl.books.templates.building_frame.calls import BAYS, FLAT_ROOF, LINES, STOREYS
from rcxl.codes import rules
from rcxl.codes.registry import companions
from rcxl.codes.topics import BuildingWind
from rcxl.core import quantities as q
from rcxl.core.basis import Basis

#: The share of a strength-level wind that stands for one of about 50 years, as in allowable stress design.
_SERVICE_SHARE = 0.6
#: The words that the wind and an earthquake add to the basis.
_LOADING_WORDS = 'wind_code&" "&IF(shaken,"sds="&ROUND(SDS,4),"")'


def basis_inputs(sheet: Sheet) -> None:
    """Add the design code, the materials, the detailing and the options of the analysis."""
    sheet.heading("Design basis")
    design_basis(sheet, code="ACI318-19", bar="Ø20", cover=40, more=_LOADING_WORDS)
    sheet.input("dc", "Face of a column to its bars' centres", 65, q.SIZE, positive=True)
    sheet.plausible("dc", q.SIZE, MOST_COVER, "dc")
    sheet.input(
        "column_sizes",
        "Sizes of the columns' bars",
        "Ø16+Ø20+Ø25",
        q.TEXT,
        optional=True,
        clause="Blank: any usual size",
        hint="One size, or several to choose from, such as Ø20+Ø25.",
    )
    sheet.choice("base", "Bases", "fixed", ("fixed", "pinned"))
    cracked = provided(rules.frame_analysis, lambda code, _: "{:g} Ig and {:g} Ig".format(*code.CRACKED))
    clause = f'=IF(stiffness="cracked",{cracked},"")'
    sheet.choice("stiffness", "Stiffness of beams and columns", "cracked", ("cracked", "gross"), clause=clause)
    sheet.input("drift_limit", "Storey height over the drift allowed", 400, low=50, clause="Your own limit, under wind")
    _earthquake_switch(sheet)


def _earthquake_switch(sheet: Sheet) -> None:
    """Add the input `earthquake`, and name `seismic_code` and whether the frame is `shaken` and `jointed`."""
    book = sheet.book
    hint = "It takes TBDY 2018 under TS500 TBDY2018, or ASCE 7 where that is the wind code. See sheet Earthquake."
    sheet.choice(
        "earthquake", "Earthquake load", "auto", ("auto", "yes", "no"), clause="Auto: under TBDY2018 alone", hint=hint
    )
    in_design_code = book.value("", by_code(_seismic_word))
    in_wind_code = by_wind(_word_if_it_has_earthquake)
    book.value("seismic_code", f'IF({in_design_code}="",{in_wind_code},{in_design_code})')
    book.value("shaken", f'IF(earthquake="auto",{in_design_code}<>"",AND(earthquake="yes",seismic_code<>""))')
    book.value("jointed", f'AND(shaken,{in_design_code}<>"")')
    sheet.require(
        'OR(shaken,earthquake<>"yes")',
        "An earthquake load needs TS500 TBDY2018 as the design code, or ACI 318 with ASCE 7 as the wind code.",
    )


def _seismic_word(basis: Basis) -> str:
    """Name the seismic code of a basis, if it has one."""
    return basis.seismic.word if basis.seismic else ""


def _word_if_it_has_earthquake(code: BuildingWind, basis: Basis) -> str:
    """Name a wind code that gives the earthquake load too."""
    return basis.wind.word if basis.wind and rules.earthquake.find(basis) else ""


def wind_inputs(sheet: Sheet) -> None:
    """Add the wind code, the site, and the share of the wind under which drift is checked."""
    book = sheet.book
    sheet.heading("Wind")
    wind_site_inputs(sheet)
    book.value("importance", IMPORTANCE_BY_OCCUPANCY)
    _require_one_annex(sheet)
    sheet.heading("For ASCE 7 and EN 1991-1-4 alone")
    sheet.input("breadth", "Length of the building, across the wind", 30, q.LENGTH, symbol="L", positive=True)
    wind_factors(sheet, {"width": "breadth", "depth": "B", **FLAT_ROOF})
    clause = f"Blank: 1, or {_SERVICE_SHARE:g} of ASCE 7's"
    sheet.input("own_share", "Share of the wind for drift", None, positive=True, high=1, clause=clause)
    usual_share = by_wind(lambda code, _: _SERVICE_SHARE if code.STRENGTH_LEVEL else 1)
    book.value("wind_share", f"IF(N(own_share)>0,own_share,{usual_share})")


def _require_one_annex(sheet: Sheet) -> None:
    """Refuse a wind code whose national annex is not that of the design code."""
    takes_annex = by_wind(lambda _, basis: 1.0 if basis.wind and companions(basis.wind) else 0.0)
    wind_annex = by_wind(lambda _, basis: _annex_word(basis))
    design_annex = by_code(_annex_word)
    sheet.require(
        f"OR({takes_annex}=0,{wind_annex}={design_annex})",
        "The wind code and the design code must have the same national annex.",
    )


def _annex_word(basis: Basis) -> str:
    """Name the national annex of a basis, if it has one."""
    return basis.annex.word if basis.annex else ""


def grid_inputs(sheet: Sheet) -> None:
    """Add the bays and the storeys, and name the sections and joint loads as the functions take them."""
    book = sheet.book
    sheet.heading("Grid")
    sheet.input(
        "spacing", "Spacing of the frames", 7.5, q.LENGTH, symbol="s", positive=True, clause="For wind and floors"
    )
    sheet.gap(4)
    widths = Input("bays", "Width", q.LENGTH, [5] * 3, positive=True, hint="Between column centres, from the left.")
    sheet.table("bay_table", BAYS, [widths, Calc("", "Ends at", "SUM([:bays])", q.LENGTH)], numbered="Bay")
    _storey_inputs(sheet)
    book.value("storey_count", "COUNT(heights)")
    book.value("bay_count", "COUNT(bays)")
    require_storey_height(sheet, "MIN(heights)", "A storey")
    _name_by_storey(book, "column_sections", lambda storey: _column_sections(book, storey))
    _name_by_storey(book, "beam_sections", lambda storey: [_section_text(book, "beam", storey)])
    _name_by_storey(book, "joint_loads", lambda storey: [f"N({cell_of(book, 'posts', storey)})"])


def _storey_inputs(sheet: Sheet) -> None:
    """Add the table of each storey's height, sections and loads."""
    sheet.heading("Storeys, from the lowest up")
    sheet.note("Each row is a storey and the floor above it; the last is the roof. h lies in the plane of the frame.")
    columns = [
        Input("heights", "Height", q.LENGTH, [3.4] * 6, positive=True, hint="Between beam centres."),
        Input("edge_b", "Edge column b", q.SIZE, [350] * 6, positive=True),
        Input("edge_h", "Edge column h", q.SIZE, [400] * 3 + [350] * 3, positive=True),
        Input("inner_b", "Inner column b", q.SIZE, [400] * 3 + [350] * 3, positive=True),
        Input("inner_h", "Inner column h", q.SIZE, [500] * 3 + [400] * 3, positive=True),
        Input("beam_b", "Beam b", q.SIZE, [300] * 6, positive=True),
        Input("beam_h", "Beam h", q.SIZE, [600] * 3 + [550] * 3, positive=True),
        Input("dead", "Floor dead", q.AREA_LOAD, [5.5] * 5 + [5], hint="Slab and finishes, without the frame."),
        Input("live", "Floor live", q.AREA_LOAD, [2.5] * 5 + [1]),
        Input("walls", "Dead on beams", q.LINE_LOAD, [4] * 5, optional=True, hint="Walls along the frame."),
        Input("posts", "Dead on columns", q.FORCE, [20] * 6, optional=True, hint="Cross beams and walls, on each."),
    ]
    sheet.table("storey_table", STOREYS, columns, numbered="Storey")


def _name_by_storey(book: Draft, name: str, row_of: Callable[[int], list[str]]) -> None:
    """Name a hidden block with a row of formulas for each storey, from 0. Rows above the roof are blank."""
    rows = []
    for storey in range(STOREYS):
        rows.append([Formula(f'IF({storey + 1}>storey_count,"",{value})') for value in row_of(storey)])
    book.define(name, book.workings.block(name, rows))


def _section_text(book: Draft, member: str, storey: int) -> str:
    """Write a member's b and h as one text, such as 300x600."""
    b = cell_of(book, f"{member}_b", storey)
    h = cell_of(book, f"{member}_h", storey)
    return f'{b}&"x"&{h}'


def _column_sections(book: Draft, storey: int) -> list[str]:
    """List the section of a storey's column on each line from the left. Lines past the last bay are blank."""
    edge = _section_text(book, "edge", storey)
    inner = _section_text(book, "inner", storey)
    further = [f'IF({line}>bay_count,"",IF({line}=bay_count,{edge},{inner}))' for line in range(1, LINES)]
    return [edge, *further]

"""The wind template's calls of the functions that give the forces and the pressures."""

from typing import NamedTuple

from rcxl.books.kit import Array, Draft, Formula, call
from rcxl.books.templates._shared.table_columns import BandTable, FloorTable, RoofTable, SurfaceTable
from rcxl.books.templates._shared.wind_site import WIND_SITE
from rcxl.codes.ubc97.pressure import HEIGHTS
from rcxl.recalc.addresses import Area

MOST_STOREYS = 40
#: The number of height bands in UBC-97's Table 16-G.
MOST_BANDS = len(HEIGHTS) - 1
#: The most zones that are not on the windward wall.
MOST_ZONES = 14
#: The windward wall is shown in so many equal bands, under a code that has none of its own.
_EQUAL_BANDS = 10

#: The arguments for the plan and the roof. The template's own `width` is the functions' `strip`.
BUILDING_SHAPE = {"width": "breadth", "depth": "depth", "slope": "slope", "ridge": "ridge", "parapet": "parapet"}
_BUILDING = {**BUILDING_SHAPE, **WIND_SITE, "Iw": "importance"}

#: The inputs of the arguments that the template names otherwise.
SECOND_NAMES = {"code": "wind_code", "strip": "width", "gust": "own_gust"}


class WallBands(NamedTuple):
    """These hidden rows are the bands of the windward wall under any code, with the columns of `BandTable`."""

    area: Area

    def cell(self, row: int, column: BandTable) -> Formula:
        """Give one value. Rows count from 1."""
        return Formula(self.area.at(row - 1, column - 1).ref)

    def in_table(self, column: BandTable) -> str:
        """Give a column's value for the row of a table on the sheet."""
        return f"INDEX({self.area.ref},[#],{column})"

    def unused(self, row: int) -> Formula:
        """Tell whether a row is above the roof."""
        return Formula(f"NOT(ISNUMBER({self.cell(row, BandTable.TO)}))")


class WindTables(NamedTuple):
    """These are the tables on the hidden sheet."""

    floors: Array
    roof: Array
    surfaces: Array
    bands: WallBands


def wind_tables(book: Draft) -> WindTables:
    """Call for the floor forces, the uplift on the roof, and the pressures on every surface."""
    formula = call("WIND_BUILDING", heights="heights", **_BUILDING, strip="width")
    floors = book.array("Floor forces", formula, MOST_STOREYS, len(FloorTable))
    formula = call("WIND_ROOF", heights="heights", **_BUILDING, strip="width", enclosure="enclosure")
    roof = book.array("Roof uplift", formula, 1, len(RoofTable))
    book.define("equal_bands", book.workings.column("Equal bands", [Formula(f"H/{_EQUAL_BANDS}")] * _EQUAL_BANDS))
    formula = call("WIND_SURFACES", heights="equal_bands", **_BUILDING, enclosure="enclosure")
    surfaces = book.array("Pressures", formula, MOST_ZONES + MOST_BANDS, len(SurfaceTable))
    return WindTables(floors=floors, roof=roof, surfaces=surfaces, bands=_wall_bands(book, surfaces))


def _wall_bands(book: Draft, surfaces: Array) -> WallBands:
    """Copy the windward wall's rows, which follow that of the leeward wall, each with the leeward pressure."""
    book.value("leeward_row", f'IFERROR(MATCH("Leeward wall",{surfaces.column(SurfaceTable.SURFACE)},0),0)')

    def under_leeward(rows: int, column: SurfaceTable) -> Formula:
        """Take a value from so many rows under that of the leeward wall."""
        return Formula(f"IF(leeward_row=0,NA(),INDEX({surfaces.plotted(column)},leeward_row+{rows}))")

    rows = []
    for band in range(1, MOST_BANDS + 1):
        bottom = under_leeward(band, SurfaceTable.FROM)
        top = under_leeward(band, SurfaceTable.TO)
        coefficient = under_leeward(band, SurfaceTable.COEFFICIENT)
        windward = under_leeward(band, SurfaceTable.EXTERNAL)
        leeward = under_leeward(0, SurfaceTable.EXTERNAL)
        rows.append([bottom, top, coefficient, windward, leeward])
    return WallBands(book.workings.block("Bands of the windward wall", rows))

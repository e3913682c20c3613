"""Bars and their callouts."""

from rcxl.catalogue.common import UNITS, steel_area
from rcxl.catalogue.function import worksheet
from rcxl.core.arrays import Array
from rcxl.core.quantities import AREA
from rcxl.core.record import Record


@worksheet(steel_area("bars", "Steel"), UNITS, result=AREA, category="Materials", example='BAR_AREA("2Ø14+2Ø18")')
def BAR_AREA(rec: Record, bars: Array) -> Array:
    """Area of a bar callout. Ø sizes are always mm and # sizes always the US table."""
    return rec.step("As", "Steel area", bars, AREA, "summed: n π Ø²/4, or the ASTM A615 area of # sizes")

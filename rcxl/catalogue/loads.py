"""Arguments that say how loads are combined."""

from rcxl.catalogue.arguments import Choice
from rcxl.codes.equations import CATEGORIES

WIND = Choice(
    "wind",
    "Level of the wind load, if code names no wind code. ACI 318-14 and 318-19 take it as strength (1.0W) unless you "
    "say service (1.6W), as UBC-97 wind is",
    "service",
    "strength",
).optional()
CATEGORY = Choice(
    "category",
    "EN 1990's use of the floor, for ψ: A homes, B offices (if left out), C assembly, D shops, E storage, F cars, "
    "G lorries, H roofs",
    *CATEGORIES,
).optional()

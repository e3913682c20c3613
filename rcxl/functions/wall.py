"""The whole check of a structural wall, its design and its section."""

import numpy as np

from rcxl.catalogue.callouts import NO_BARS
from rcxl.catalogue.common import CODE
from rcxl.catalogue.function import worksheet
from rcxl.core.arrays import Array, missing
from rcxl.core.quantities import SIZE, TEXT
from rcxl.core.record import Record, Table
from rcxl.functions._members import chosen_columns, designed, member_function, tabulate_checks, verdict_columns
from rcxl.kinds.wall import WALL
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.layout import WallPlan, distinct_plans, end_zones
from rcxl.members.wall.refusals import refuse_bad_walls
from rcxl.sections.text import polygon_text

_WALL = {"N": 3000, "M": 6000, "V": 900, "lw": 4000, "t": 250, "cover": 25, "Hw": 15, "lu": 3, "code": "TS500"}
_WALL |= {"fc": "C30", "fy": "S420"}
_BARS = {"vertical": "Ø10/250", "horizontal": "Ø10/250", "end_bars": "8Ø16"}
_ARGUMENTS = {name: item.argument for name, item in StructuralWalls.declared.items()}


@member_function(WALL, "check", category="Walls", example=_WALL | _BARS)
def WALL_CHECK(rec: Record, wall: StructuralWalls) -> Table:
    """Every check of a rectangular wall, as a table of check, demand, limit, unit, ratio, status and clause.

    It covers axial load with bending in and out of the plane, slenderness, shear both ways, the limits on the web's
    steel, and cover. Under TBDY2018 it adds the design moment and shear of a wall of high ductility, its
    boundary zones and its crossties: give the forces as analysed. Give one load case, or lists. See RC_VERDICT.
    """
    return tabulate_checks(rec, WALL, wall)


@member_function(WALL, "design", category="Walls", example=_WALL)
def WALL_DESIGN(rec: Record, wall: StructuralWalls) -> Table:
    """The lightest bars with which a wall passes WALL_CHECK, as a header and one row, with the wall's verdict.

    Steel that is given is kept. End bars are added where the web's are not enough, or the code asks for them. Where
    nothing passes, the verdict says what to enlarge.
    """
    chosen = designed(rec, WALL, wall)
    steel = chosen.first_rows()
    # Without end bars the zones have no length, whatever was given.
    steel = steel.replace(end_length=end_zones(steel).length)
    return [*chosen_columns(rec, steel, none=NO_BARS), *verdict_columns(rec, WALL, chosen)]


@worksheet(
    _ARGUMENTS["lw"],
    _ARGUMENTS["t"],
    _ARGUMENTS["cover"],
    _ARGUMENTS["vertical"].but(required=True),
    _ARGUMENTS["horizontal"].but(required=True),
    CODE,
    _ARGUMENTS["end_bars"],
    _ARGUMENTS["end_length"].but(help="Length of each end zone; needed with end_bars"),
    _ARGUMENTS["ties"],
    _ARGUMENTS["curtains"],
    result=TEXT,
    category="Walls",
    example='WALL_SECTION(1500, 200, 25, "Ø10/250", "Ø10/250", "TS500", "4Ø16", 300)',
)
def WALL_SECTION(
    rec: Record,
    lw: Array,
    t: Array,
    cover: Array,
    vertical: Array,
    horizontal: Array,
    end_bars: Array,
    end_length: Array,
    ties: Array,
    curtains: Array,
) -> Array:
    """The section that WALL_CHECK solves, as text for the COL_ and NL_ functions. Its length lies along y.

    The web has as many bars as whole spacings fit in it, spread evenly.
    """
    walls = StructuralWalls(
        rec.basis,
        np.arange(rec.rows),
        lw=lw,
        t=t,
        cover=cover,
        vertical=vertical,
        horizontal=horizontal,
        end_bars=end_bars,
        end_length=end_length,
        ties=ties,
        curtains=curtains,
        # A seismic code asks for the height, which does not change a section whose end_length is given.
        Hw=np.full(rec.rows, np.inf),
    )
    message = "end_length is needed with end_bars: WALL_DESIGN gives it"
    rec.refuse(~missing(walls.end_bars) & np.isnan(walls.end_length), message)
    refuse_bad_walls(rec, walls)
    rows = np.flatnonzero(~rec.refused)
    sound = walls.take(rows)
    texts = np.full(rec.rows, "", dtype=object)
    for plan, alike in distinct_plans(sound, end_zones(sound)):
        texts[rows[alike]] = _plan_text(plan, SIZE.factor(rec.basis.units))
    return rec.step("", "Section", texts, TEXT)


def _plan_text(plan: WallPlan, unit: float) -> str:
    """Write a wall's section in a unit of so many mm."""
    outline = [(x / unit, y / unit) for x, y in plan.corners]
    bars = [(round(x / unit, 3), round(y / unit, 3), round(area / unit**2, 4)) for x, y, area in plan.bars]
    return polygon_text(outline, (), bars)

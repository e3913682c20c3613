"""The walls whose inputs do not describe one."""

import numpy as np

from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import LENGTH, SIZE
from rcxl.core.record import Record
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.layout import EndZones, end_zones, web_count, web_inset
from rcxl.members.wall.seismic import wall_rules

_MOST_BARS = 1000


def refuse_bad_walls(rec: Record, walls: StructuralWalls) -> None:
    """Refuse the walls that cannot be built as given. There is a row for each, and its bars may still be blank."""
    message = "t = {t} is more than lw = {lw}: check the units"
    rec.refuse(walls.t > walls.lw, message, t=(walls.t, SIZE), lw=(walls.lw, SIZE))
    rec.refuse(exceeds(walls.lu, walls.Hw), "lu is more than Hw, the height of the whole wall")
    rec.refuse(walls.z >= walls.Hw, "z is not below Hw = {Hw}, the top of the wall", Hw=(walls.Hw, LENGTH))
    wall_rules(rec.basis).refuse_inputs(rec, walls)
    ends = end_zones(walls)
    _refuse_end_bars(rec, walls, ends)
    _refuse_meeting_faces(rec, walls, ends)
    bars = 2 * ends.number + walls.curtains * web_count(walls, ends)
    rec.refuse(bars > _MOST_BARS, f"the wall has over {_MOST_BARS} vertical bars: check a shorter length of it")


def _refuse_end_bars(rec: Record, walls: StructuralWalls, ends: EndZones) -> None:
    """Refuse end bars that do not make two rows within their zone."""
    mixed = np.array([bars is not None and bars.largest != bars.smallest for bars in walls.end_bars.tolist()])
    unpaired = (ends.number % 2 > 0) | (ends.number < 4) | mixed
    rec.refuse(ends.present & unpaired, "end_bars cannot lie in two rows: give an even number of one size, at least 4")
    message = "the end zones of {length} overlap: shorten end_length, or check the member as a column"
    rec.refuse(exceeds(2 * ends.length, walls.lw), message, length=(ends.length, SIZE))
    rec.refuse(ends.present & (ends.pitch < ends.diameter), "end_bars do not fit in their zone: lengthen end_length")


def _refuse_meeting_faces(rec: Record, walls: StructuralWalls, ends: EndZones) -> None:
    """Refuse a wall in which the covers, or the bars of its two faces, would meet."""
    covers_meet = walls.t <= 2 * walls.cover
    curtains_meet = (walls.curtains == 2) & (walls.t - 2 * web_inset(walls) < walls.vertical.diameter)
    end_bars_meet = ends.present & (walls.t - 2 * ends.inset < ends.diameter)
    message = "t = {t} has no room for the cover and the bars: enlarge t, or check the units"
    rec.refuse(covers_meet | curtains_meet | end_bars_meet, message, t=(walls.t, SIZE))


def stand_in_places(refused: Mask) -> Array:
    """Give each wall's own place, and for one that is refused the place of a sound wall."""
    return np.where(refused, refused.argmin(), np.arange(len(refused)))


def with_stand_ins(cases: StructuralWalls, refused: Mask) -> StructuralWalls:
    """Put a sound wall under the loads of each that is refused, so that the others can go on."""
    if not refused.any():
        return cases
    sound = cases.first_rows().take(stand_in_places(refused)[cases.member])
    return cases.replace(**{name: getattr(sound, name) for name, item in cases.declared.items() if not item.per})

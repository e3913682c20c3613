"""What a wall is made of, and its section. Its length lies along y, so Mx bends it in its plane."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.codes.wall_terms import Earthquake, Wall
from rcxl.core.arrays import SLACK, Array, Mask, exceeds, groups, objects, take
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, LENGTH, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.spaced_bars import Layer
from rcxl.members.bars.links import Links, rounded_down
from rcxl.sections.geometry import Placed, Section, polygon_section

MOST_BARS = 1000
#: A zone that no code sizes is this share of the wall's length, and at least twice its thickness.
_USUAL_ZONE = 0.15


class Walls(NamedTuple):
    """An element for each wall. `vertical` and `horizontal` are the bars of one curtain, the horizontal outside.

    `end_bars` (`Bars`) lie in two rows over `end_length` at each end, within `ties` (`Stirrups`). `crossties` (`Bars`)
    are those in a square metre of web. These hold None if there are none. `Hw` is the whole height and `lu` the
    storey's; they, `cmin_dur` and `creep` may be NaN.
    """

    lw: Array
    t: Array
    cover: Array
    fc: Array
    fy: Array
    vertical: Layer
    horizontal: Layer
    curtains: Array
    end_bars: Array
    end_length: Array
    ties: Array
    crossties: Array
    Hw: Array
    lu: Array
    k: Array
    Rm: Array
    creep: Array
    exposure: Array
    cmin_dur: Array
    quake: Earthquake

    @property
    def durability(self) -> Durability:
        return Durability(fc=self.fc, link=self.horizontal.diameter, given=self.cmin_dur)


class WallLoads(NamedTuple):
    """An element for each load case; `member` rises. Those out of the plane are NaN if not given."""

    member: Array
    N: Array
    M: Array
    V: Array
    M_out: Array
    V_out: Array


class Ends(NamedTuple):
    """The bars of one end, 0 where there are none. `inset` is from a face to their centres."""

    number: Array
    diameter: Array
    steel: Array
    length: Array
    inset: Array

    @property
    def present(self) -> Mask:
        return self.number > 0

    @property
    def pitch(self) -> Array:
        """Along the wall."""
        return (self.length - 2 * self.inset) / np.maximum(self.number / 2 - 1, 1)


def zone_length(rec: Record, walls: Walls) -> Array:
    """As given; or else a seismic code's least, or the usual one, rounded up."""
    length = np.minimum(np.maximum(_USUAL_ZONE * walls.lw, 2 * walls.t), 0.3 * walls.lw)
    if seismic := rules.seismic_walls.find(rec.basis):
        zone = seismic.zone(rec.trial(len(length)), walls.lw, walls.t, walls.Hw, walls.quake.level)
        length = np.where(zone.needed, zone.length, length)
    return np.where(np.isnan(walls.end_length), -rounded_down(-length * (1 - SLACK), rec.basis, 20), walls.end_length)


def ends_of(rec: Record, walls: Walls) -> Ends:
    numbers = np.zeros((3, len(walls.lw)))
    for bars, rows in groups(walls.end_bars):
        if bars:
            numbers[:, rows] = [[bars.number], [bars.largest], [bars.area]]
    number, diameter, steel = numbers
    outside = np.fmax(np.nan_to_num(walls.horizontal.diameter), Links.of(walls.ties).diameter)
    return Ends(number, diameter, steel, zone_length(rec, walls) * (number > 0), walls.cover + outside + diameter / 2)


def web_inset(walls: Walls) -> Array:
    """From a face to the centres of the web's vertical bars."""
    return walls.cover + walls.horizontal.diameter + walls.vertical.diameter / 2


def web_count(walls: Walls, ends: Ends) -> Array:
    """The web's vertical bars in a curtain. Part of a spacing counts for none."""
    length = np.where(ends.present, walls.lw - 2 * ends.length, walls.lw - 2 * web_inset(walls))
    whole = np.floor(length / walls.vertical.spacing + SLACK)
    return np.where(ends.present, np.maximum(whole, 0), np.maximum(whole + 1, 2))


def vet(rec: Record, walls: Walls) -> None:
    """Refuse the walls whose inputs do not describe one. Their bars may still be open."""
    rec.refuse(
        walls.t > walls.lw, "t = {t} is more than lw = {lw}: check the units", t=(walls.t, SIZE), lw=(walls.lw, SIZE)
    )
    rec.refuse(exceeds(walls.lu, walls.Hw), "lu is more than Hw, the height of the whole wall")
    rec.refuse(walls.quake.level >= walls.Hw, "z is not below Hw = {Hw}, the top of the wall", Hw=(walls.Hw, LENGTH))
    if rules.seismic_walls.find(rec.basis):
        rec.refuse(np.isnan(walls.Hw), "Hw is needed: the seismic rules go by the whole wall's height", code=UNREADABLE)
        weak = exceeds(walls.quake.M_base, walls.quake.Mr_base)
        rec.refuse(weak, "Mr_base is less than M_base, so the base fails in bending: strengthen it first")
    ends = ends_of(rec, walls)
    mixed = np.array([bool(bars) and bars.largest != bars.smallest for bars in walls.end_bars.tolist()])
    message = "end_bars cannot lie in two rows: give an even number of one size, at least 4"
    rec.refuse(ends.present & ((ends.number % 2 > 0) | (ends.number < 4) | mixed), message)
    message = "the end zones of {length} overlap: shorten end_length, or check the member as a column"
    rec.refuse(exceeds(2 * ends.length, walls.lw), message, length=(ends.length, SIZE))
    rec.refuse(ends.present & (ends.pitch < ends.diameter), "end_bars do not fit in their zone: lengthen end_length")
    thin = (walls.curtains == 2) & (walls.t - 2 * web_inset(walls) < walls.vertical.diameter)
    thin |= (walls.t <= 2 * walls.cover) | (ends.present & (walls.t - 2 * ends.inset < ends.diameter))
    rec.refuse(thin, "t = {t} has no room for the cover and the bars: enlarge t, or check the units", t=(walls.t, SIZE))
    many = 2 * ends.number + walls.curtains * web_count(walls, ends) > MOST_BARS
    rec.refuse(many, f"the wall has over {MOST_BARS} vertical bars: check a shorter length of it")


def placed_bars(
    lw: float, t: float, curtains: float, count: float, area: float, inset: float, *ends: float
) -> list[Placed]:
    """The web's bars, spread evenly, and then those of the `Ends`."""
    number, _, steel, length, end_inset = ends
    if number:
        along = (lw - 2 * length) * ((np.arange(count) + 0.5) / max(count, 1) - 0.5)
    else:
        along = np.linspace(-lw / 2 + inset, lw / 2 - inset, int(count))
    across = (inset - t / 2, t / 2 - inset) if curtains == 2 else (0.0,)
    bars = [(x, y, area) for y in along.tolist() for x in across]
    rows = np.linspace(lw / 2 - length + end_inset, lw / 2 - end_inset, int(number) // 2).tolist()
    return bars + [
        (side * (t / 2 - end_inset), end * y, steel / number) for end in (-1, 1) for y in rows for side in (-1, 1)
    ]


def corners(lw: float, t: float) -> list[tuple[float, float]]:
    return [(-t / 2, -lw / 2), (t / 2, -lw / 2), (t / 2, lw / 2), (-t / 2, lw / 2)]


def layouts(rec: Record, walls: Walls) -> list[tuple[tuple[float, ...], Array]]:
    """Each distinct set of arguments of `placed_bars`, with its walls."""
    ends = ends_of(rec, walls)
    columns = walls.lw, walls.t, walls.curtains, web_count(walls, ends), walls.vertical.area, web_inset(walls), *ends
    return groups(objects(list(zip(*(column.tolist() for column in columns), strict=True))))


def sections_of(rec: Record, walls: Walls) -> Array:
    """Each wall's `Section`."""
    sections = np.empty(len(walls.lw), dtype=object)
    for layout, rows in layouts(rec, walls):
        sections[rows] = _section(layout)
    return sections


def _section(layout: tuple[float, ...]) -> Section:
    return polygon_section(corners(*layout[:2]), (), placed_bars(*layout))


def wall_under(rec: Record, walls: Walls, loads: WallLoads) -> Wall:
    """The wall of each case, as the provisions take it."""
    ends, own = take(ends_of(rec, walls), loads.member), take(walls, loads.member)
    ratios = []
    for symbol, name, bars in (("ρv", "vertical", own.vertical), ("ρh", "horizontal", own.horizontal)):
        terms: Terms = {"n": own.curtains, "Ab": bars.area, "s": bars.spacing, "t": own.t}
        ratio, shown = own.curtains * bars.steel(1.0) / own.t, rec.towards(f"minimum steel, {name}")
        ratios.append(shown.step(symbol, f"Ratio of the {name} bars", ratio, RATIO, "n Ab/(s t)", **terms))
    count = own.curtains * web_count(own, ends)
    terms = {"n": count, "Ab": own.vertical.area, "Asz": ends.steel}
    formula = "n Ab | n Ab + 2 Asz; Asz is at each end"
    As = count * own.vertical.area + 2 * ends.steel
    rec.towards("most wall steel").step("As", "Vertical steel", As, AREA, formula, **terms)
    tension = ends.steel + ratios[0] * own.t * np.maximum(0.4 * own.lw - ends.length, 0)
    return Wall(
        **{name: getattr(own, name) for name in ("lw", "t", "Hw", "lu", "fc", "fy")},
        rho_v=ratios[0],
        rho_h=ratios[1],
        As=As,
        tension=tension,
        N=loads.N,
        M=abs(loads.M),
        V=abs(loads.V),
    )

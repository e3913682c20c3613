"""The lightest bars with which a wall passes its check."""

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.core.arrays import Array
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.bars.links import Links
from rcxl.members.wall.design.bending import choose_for_bending
from rcxl.members.wall.design.ties import with_crossties
from rcxl.members.wall.design.web import choose_for_shear, lightest_web
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.loaded import LoadedWalls
from rcxl.members.wall.refusals import refuse_bad_walls, stand_in_places, with_stand_ins

#: The web's two directions and the ends each move what the others must meet. So many rounds settle them.
_ROUNDS = 4


def design_structural_walls(rec: Record, inputs: StructuralWalls, free: Free) -> StructuralWalls:
    """Choose the bars that are `free`, and give the walls with a row for each load case.

    Ties that have only a size keep it, and are given their legs and their spacing.
    """
    refuse_bad_walls(rec, inputs.first_rows())
    if rec.refused.all():
        return inputs
    given = LoadedWalls(with_stand_ins(inputs, rec.refused))
    free = free.take(stand_in_places(rec.refused))
    ties = Links.of(given.walls.ties)
    free = free.replace(ties=free.ties | (ties.sized & ~ties.spaced))
    trial = rec.trial()
    chosen = with_crossties(trial, _settle_bars(trial, given, free), free.crossties)
    refuse_bad_walls(rec, chosen.walls)
    end_length = np.where(chosen.ends.present, chosen.ends.length, chosen.walls.end_length)
    return chosen.with_steel(end_length=end_length).cases


def _settle_bars(rec: Record, given: LoadedWalls, free: Free) -> LoadedWalls:
    """From the lightest web, choose for shear and for bending in turn. A wall leaves once shear moves nothing."""
    count = len(given.walls.member)
    lightest = lightest_web(rec, given.walls, np.zeros(count), np.full(count, np.inf))
    chosen = given.with_steel(
        vertical=lightest.where(free.vertical, given.walls.vertical),
        horizontal=lightest.where(free.horizontal, given.walls.horizontal),
    )
    rows = np.arange(count)
    # Until the ends have their bars, the web is not made to hold the shear in their place.
    chosen = choose_for_shear(rec, chosen, free, ends_chosen=False)
    for _ in range(_ROUNDS - 1):
        before = choose_for_bending(rec, chosen.some(rows), free.take(rows), given.walls.ties[rows])
        after = choose_for_shear(rec, before, free.take(rows), ends_chosen=True)
        chosen = _with_steel_of(chosen, rows, after.walls)
        heavier_web = after.walls.vertical.steel(1.0) != before.walls.vertical.steel(1.0)
        moved_inwards = after.walls.horizontal.diameter != before.walls.horizontal.diameter
        rows = rows[heavier_web | moved_inwards]
        if not rows.size:
            break
    return chosen


def _with_steel_of(loaded: LoadedWalls, rows: Array, some: StructuralWalls) -> LoadedWalls:
    """Give the walls in some rows the steel that was chosen for them."""
    walls = loaded.walls
    return loaded.with_steel(
        vertical=_layer_with_rows(walls.vertical, rows, some.vertical),
        horizontal=_layer_with_rows(walls.horizontal, rows, some.horizontal),
        end_bars=_with_rows(walls.end_bars, rows, some.end_bars),
        ties=_with_rows(walls.ties, rows, some.ties),
    )


def _layer_with_rows(layer: Layer, rows: Array, others: Layer) -> Layer:
    """Copy a layer, with other bars in some rows."""
    return Layer(
        label=_with_rows(layer.label, rows, others.label),
        diameter=_with_rows(layer.diameter, rows, others.diameter),
        area=_with_rows(layer.area, rows, others.area),
        spacing=_with_rows(layer.spacing, rows, others.spacing),
    )


def _with_rows(values: Array, rows: Array, others: Array) -> Array:
    """Copy an array, with other values in some rows."""
    values = values.copy()
    values[rows] = others
    return values

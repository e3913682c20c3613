"""The design of a column: the least bars and ties that pass its check."""

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.core.arrays import Mask, missing, objects
from rcxl.core.record import Record
from rcxl.materials.bars import Bars, metric_bar
from rcxl.members.column.bar_design import NO_FURTHER_LOADS, FurtherLoads, choose_column_bars
from rcxl.members.column.contradictions import refuse_contradictions
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.tie_design import choose_column_ties


def open_steel(loads: ColumnMembers) -> Free:
    """Say what is left to the design of each rectangle or circle: bars that are blank, and ties without a spacing."""
    columns = loads.with_section_sizes().first_rows()
    unspaced = columns.plain & ~columns.end_ties.spaced & ~columns.untied
    return Free(bars=columns.plain & missing(columns.bars), ties=unspaced, s_middle=unspaced)


def design_columns(rec: Record, loads: ColumnMembers, free: Free) -> ColumnMembers:
    """Give the columns the bars and ties that are `free`. The wider spacing of the middle comes with the ties.

    Where nothing passes, the most that fits is given, so that the check shows the shortfall.
    """
    refuse_contradictions(rec, loads)
    barred = with_chosen_bars(rec, loads.with_section_sizes(), free.bars)
    return with_chosen_ties(rec, barred, free.ties)


def with_chosen_bars(
    rec: Record, loads: ColumnMembers, wanted: Mask, further: FurtherLoads = NO_FURTHER_LOADS
) -> ColumnMembers:
    """Give bars to the columns `wanted`. One that no bars fit is refused, and has a stand-in."""
    members = np.flatnonzero(wanted)
    if not members.size:
        return loads
    columns = loads.first_rows()
    bars = columns.bars.copy()
    bars[members] = choose_column_bars(rec, loads.of_members(members), further.of_members(members))
    unfitted = wanted & missing(bars)
    rec.refuse(unfitted, "no bars fit b, h and dc within the code's limits on steel and spacing: check dc")
    bars[unfitted] = objects([Bars(((6, metric_bar(12)),))])
    return loads.replace_by_column(bars=bars, nb=np.where(wanted, 0, columns.nb))


def with_chosen_ties(rec: Record, loads: ColumnMembers, wanted: Mask) -> ColumnMembers:
    """Give ties to the columns `wanted`, all of which have bars. Ties that are given as a size keep it."""
    if not wanted.any():
        return loads
    columns = loads.first_rows()
    chosen = choose_column_ties(rec.trial(), loads)
    return loads.replace_by_column(
        ties=np.where(wanted, chosen.ties, columns.ties), s_middle=np.where(wanted, chosen.s_middle, columns.s_middle)
    )

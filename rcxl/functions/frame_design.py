"""A regular plane frame, from the sway check to the bars of every member."""

from typing import Any

import numpy as np

from rcxl.catalogue.common import CODE, DC, FY, callout
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.codes import rules
from rcxl.core.quantities import FORCE, RATIO, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.functions._beams import COVER
from rcxl.functions._building import ARGUMENTS, EXAMPLE, OPTIONAL, REQUIRED, analysed, combined
from rcxl.functions._spread import STEEL, reinforcement
from rcxl.structures.building import EARTHQUAKE, Analysis, labels
from rcxl.structures.column_bars import design_columns
from rcxl.structures.span_bars import Run, design_spans, or_blank
from rcxl.structures.sway import Stability, stability

_SIZES = (
    callout("sizes", "").but(help='Bar sizes to choose from, such as "Ø16+Ø20"; the usual ones if left out').optional()
)


@worksheet(*ARGUMENTS, result=TABLE, category="Frames", example=f'FRAME_STABILITY({EXAMPLE}, "ACI318-19")')
def FRAME_STABILITY(rec: Record, *given: Any) -> Table:
    """The stability index of each storey of a plane frame, whether it sways, and its sway magnifier.

    The index (ψ or Q) is the largest over the combinations, with live load everywhere. V and the
    mean drift are those of the unfactored lateral load. The frame is "braced" up to an index of
    0.05, otherwise "sway", or "unstable" past a magnifier of 2.5 (2.41 under TS 500). The magnifier is
    the largest that any moment takes.
    """
    analysis = analysed(rec, given)
    combined(rec, analysis)
    found, factors = stability(rec, analysis), analysis.factors
    storeys, worst = np.arange(len(found.N)), found.indices.argmax(1)
    unstable = np.isnan(found.magnifier).any(1)
    magnified = (factors.lateral != 0) | rules.slenderness(rec.basis).MAGNIFIES_GRAVITY
    magnifier = np.where(magnified, found.magnifier, 1).max(1)
    return [
        Column("Storey", storeys + 1),
        Column("Combination", [factors.names[k] for k in worst]),
        Column("ΣN", found.N[storeys, worst], FORCE),
        Column("V", found.shear, FORCE),
        Column("Drift", found.drift, SIZE),
        Column("Index", found.indices[storeys, worst]),
        Column("Frame", np.select([unstable, found.sways], ["unstable", "sway"], "braced").tolist()),
        Column("Magnifier", or_blank(np.where(unstable, np.nan, magnifier))),
    ]


@worksheet(
    *(*REQUIRED, DC, FY, CODE, *OPTIONAL, STEEL[0], _SIZES),
    result=TABLE,
    category="Frames",
    example=f'FRAME_COLUMN_BARS({EXAMPLE}, 50, "S420", "TS500")',
)
def FRAME_COLUMN_BARS(rec: Record, *given: Any) -> Table:
    """Magnified moments, bars and utilisation of every column of a plane frame: a row for each column.

    Every combination is checked with the live-load patterns that can govern, as braced or sway
    by FRAME_STABILITY; the row shows the worst. Bars lie as in SEC_RECT, and the utilisation
    is COL_RATIO's. Av/s is the steel that shear needs; the code's rules for ties apply as well.
    Bending out of the frame's plane is not checked. Check is "OK", or "FAIL:" and why; where no bars
    are enough, the row shows the most that fit.
    """
    analysis, storeys, (dc, fy, fyw, sizes) = _prepared(rec, given)
    return design_columns(rec, analysis, storeys, dc[0], fy[0], fy[0] if np.isnan(fyw[0]) else fyw[0], sizes[0])


@worksheet(
    *(*REQUIRED, COVER, FY, CODE, *OPTIONAL, *STEEL),
    result=TABLE,
    category="Frames",
    example=f'FRAME_BEAM_BARS({EXAMPLE}, 25, "S420", "TS500")',
)
def FRAME_BEAM_BARS(rec: Record, *given: Any) -> Table:
    """Bars, stirrups and utilisation of every beam of a plane frame: a row for each beam, as in BEAM_BARS.

    The forces are those of FRAME_BEAMS, with the lateral load's part magnified as in the columns
    beside a storey that sways. Axial force in the beams is not counted.
    """
    analysis, storeys, (cover, fy, *steel) = _prepared(rec, given)
    building, magnifier = analysis.building, storeys.on_floors
    clause = rules.cite(rec.basis, "magnified beams")
    rec.step("", "Magnifier on each floor's beams", magnifier.max(1), RATIO, "of the storey below or above", clause)
    beams, widths = building.beams, building.columns.h
    rigid = np.pad(beams.pinned == 0, ((0, 0), (0, 1)))
    continues, cantilever = rigid[:, :-1] & rigid[:, 1:], np.zeros(beams.b.shape, dtype=bool)
    unstable = np.isnan(magnifier).any(1).repeat(len(building.bays))
    grids = beams.b, beams.h, widths[:, :-1], widths[:, 1:], continues, cantilever, unstable
    run = Run(*(grid.ravel() for grid in grids))
    combinations = analysis.beam_combinations(np.nan_to_num(magnifier.T, nan=1))
    chosen = reinforcement(cover, np.array([building.fc]), fy, *steel)
    return [Column("Beam", labels("B", beams.b.shape)), *design_spans(rec, analysis.spans, combinations, run, chosen)]


def _prepared(rec: Record, given: tuple[Any, ...]) -> tuple[Analysis, Stability, tuple[Any, ...]]:
    """The analysis, its sway check, and the arguments that are not the frame's: two before `code`, and the last."""
    start, end = len(REQUIRED), len(REQUIRED) + 2 + len(OPTIONAL)
    analysis = analysed(rec, given[:start] + given[start + 2 : end], patterns=True)
    rec.note(analysis.building.lateral == EARTHQUAKE, "no seismic code's rules for ductile detailing are applied")
    return analysis, stability(rec, analysis), given[start : start + 2] + given[end:]

"""The refusal of a column's inputs that need others, or that contradict them."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.errors import UNREADABLE
from rcxl.core.record import Record
from rcxl.members.checks.checklist import Checklist
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import SWAY


def refuse_contradictions(rec: Record, loads: ColumnMembers) -> None:
    """Refuse the columns in any of whose load cases the inputs do not go together."""
    trial = rec.trial(len(loads.member))
    _refuse_storey(trial, loads)
    lacks_other_end = loads.left_out("M1x") | np.isnan(loads.Ms1x)
    trial.refuse(~np.isnan(loads.Msx) & lacks_other_end, "Msx needs M1x and Ms1x", code=UNREADABLE)
    message = 'Ms1x needs Msx, which is "none" if no part of Mx comes from sway'
    trial.refuse(np.isnan(loads.Msx) & (abs(loads.Ms1x) > 0), message, code=UNREADABLE)
    trial.refuse(np.isnan(loads.ln) & ~np.isnan(loads.ln_y), "ln_y is given without ln", code=UNREADABLE)
    zoned = ~np.isnan(loads.s_middle)
    if zoned.any():
        spacing = loads.first_rows().end_ties.spacing[loads.member]
        trial.refuse(zoned & np.isnan(spacing), "s_middle needs ties with their spacing", code=UNREADABLE)
        message = "s_middle is less than the spacing of ties, which are those of the ends"
        trial.refuse(exceeds(spacing, loads.s_middle), message)
    if trial.refusals:
        Checklist(rec).cases(loads.member).pass_on(trial)


def _refuse_storey(rec: Record, loads: ColumnMembers) -> None:
    """Refuse a sway storey without the factors that it needs, and a storey's magnifier where nothing sways.

    A column without a length uses none of these factors, and its slenderness is missing.
    """
    columns = loads.first_rows()
    member = loads.member
    long = ~np.isnan(loads.ln)
    sways_about_x = (columns.frame == SWAY)[member]
    sways_about_y = (columns.frame_y == SWAY)[member]
    lacks_k = columns.left_out("k")[member]
    lacks_k_y = lacks_k & columns.left_out("k_y")[member]
    _refuse_sway(rec, "frame", long & sways_about_x, lacks_k=lacks_k, k=loads.k, beta_s=loads.beta_s)
    _refuse_sway(rec, "frame_y", long & sways_about_y, lacks_k=lacks_k_y, k=loads.k_y, beta_s=loads.beta_s_y)
    braced = long & ~sways_about_x & ~sways_about_y
    rec.refuse(braced & (loads.beta_s > 1), "beta_s is given, but frame is not sway")
    rec.refuse(braced & (loads.beta_s_y > 1), "beta_s_y is given, but frame_y is not sway")


def _refuse_sway(rec: Record, frame: str, sways: Mask, *, lacks_k: Mask, k: Array, beta_s: Array) -> None:
    """Refuse a storey that `sways`, as the input `frame` states, without the factors that it needs."""
    if rules.slenderness(rec.basis).NEEDS_STOREY_MAGNIFIER:
        message = f"{frame} is sway, which needs k and beta_s"
        rec.refuse(sways & (lacks_k | np.isnan(beta_s)), message, code=UNREADABLE)
    else:
        rec.refuse(sways & lacks_k, f"{frame} is sway, which needs k", code=UNREADABLE)
    rec.refuse(sways & exceeds(1, k), f"{frame} is sway, where k is at least 1")

"""The inputs that several kinds of member have."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from rcxl.bulk.schedule.layouts.layout import Calculated, ResultLayout, ratio_column
from rcxl.catalogue import common
from rcxl.catalogue.arguments import Argument
from rcxl.catalogue.common import NONE
from rcxl.catalogue.spread import EXPOSURE
from rcxl.core.arrays import Array
from rcxl.kinds.columns import NamedColumn, vet_exposure
from rcxl.kinds.row_rules import RowRules
from rcxl.kinds.rows import MemberRows
from rcxl.members.checks.strengths import type_named

FC = NamedColumn(common.FC, "fck, f'c, fc', concrete, concrete grade, concrete class, beton, beton sınıfı")
FY = NamedColumn(common.FY, "fyk, steel grade, rebar grade, steel, çelik, çelik sınıfı")
FYW = NamedColumn(common.FYW, "fywk, fyt, fys, fyv")
TORQUE = NamedColumn(
    common.moment("T", "Design torque").but(words=NONE), "Td, Tu, TEd, torsion, torque", load=True, extra=True
)


EXPOSED = NamedColumn(EXPOSURE, extra=True, vet=vet_exposure)


def ratio_step(call: str, key: str, check: str, under: str = "") -> Calculated:
    return ratio_column(call, key, type_named(check), under)


def subject_step(call: str, key: str, subject: str) -> Calculated:
    return ratio_column(call, key, type_named(subject).anywhere)


def arguments_of(members: MemberRows, rows: Array, arguments: Iterable[Argument]) -> dict[str, Array]:
    found = {}
    for argument in arguments:
        default = np.nan if argument.numeric and argument.default is None else argument.default
        found[argument.name] = members.value(argument.name, rows, default)
    return found


_DETAILS = ("k", "ln_y", "k_y", "frame", "beta_s", "Rm", "M1x", "curvature_x", "M1y", "curvature_y", "span", "fyw")
_CHOSEN_FOR = {
    "axial force and bending": {"bars"},
    "minimum eccentricity": {"bars"},
    "sagging moment": {"bottom"},
    "hogging moment": {"top"},
    "shear": {"stirrups", "ties"},
}


def unconverted(
    name: str,
    inputs: Sequence[NamedColumn],
    steps: Sequence[Calculated],
    call: str,
    required: Sequence[str],
    complete: Any,
    demands: Any,
    design: Any,
    judge: Any,
    **more: Any,
) -> ResultLayout:
    """A kind that is not yet made from a declaration."""
    shown = {key: more.pop(key) for key in ("steel", "length", "scope") if key in more}
    details = more.pop("details", _DETAILS)
    layout = {"always": more.pop("always", ("N", "Mx", "My", "V")), "chosen_for": more.pop("chosen_for", _CHOSEN_FOR)}
    own = {"name": name, "noun": more.pop("called", name), "columns": inputs, "required": required, "loads": ("V",)}
    steps_of = {"complete": complete, "load_cases": demands, "unconverted_design": design, "judge": judge}
    members = own | more | {key: staticmethod(step) for key, step in steps_of.items()}
    rules: Any = object.__new__(type("Unconverted", (RowRules,), members))
    return ResultLayout(rules, call, steps, [item.key for item in inputs if item.key not in details], **shown, **layout)

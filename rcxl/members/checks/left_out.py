"""What a member's checks leave out: what is missing, since an input would settle it, and what rcxl does not cover."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from rcxl.members.checks.check import NOT_CHECKED, Check, CheckType
from rcxl.members.checks.wording import lowered

#: From the name of a function's argument to what the user calls that input; "" if the user has no way to give it.
InputNamer: TypeAlias = Callable[[str], str]
#: The inputs that one member wants, with a text for each check in which any member wants one.
Wanted: TypeAlias = tuple[str, ...]

ZERO_LOADS = "A load that is not given is zero."

#: What stands between the names in a check's `give`, as in "phi or cu".
_BETWEEN_INPUTS = re.compile(r"(, | and | or )")


class LeftOut(NamedTuple):
    """All that was not checked in one member, and the same in its two parts."""

    not_checked: tuple[str, ...]
    missing: tuple[str, ...]
    not_covered: tuple[str, ...]


def inputs_wanted(checks: Sequence[Check]) -> list[Wanted]:
    """List the inputs that each member wants, by which those that want the same can be told."""
    unsettled = [check for check in checks if np.any(check.give != "")]
    table = np.empty((len(checks[0].status), len(unsettled)), dtype=object)
    for place, check in enumerate(unsettled):
        table[:, place] = check.give
    return [tuple(row) for row in table.tolist()]


def left_out_of(checks: Sequence[Check], member: int, name_input: InputNamer) -> LeftOut:
    """Name the checks that were not made of one member."""
    not_made = [check for check in checks if check.status[member] == NOT_CHECKED]
    inputs_by_name: dict[str, list[str]] = {}
    not_covered = []
    for check in not_made:
        if inputs := _renamed(check.input_wanted(member), name_input):
            inputs_by_name.setdefault(" and ".join(_requirements(check.type)), []).extend(inputs.split(", "))
        else:
            not_covered.append(check.type)
    return LeftOut(
        not_checked=_titles(check.type for check in not_made),
        missing=tuple(f"{name} ({', '.join(dict.fromkeys(inputs))})" for name, inputs in inputs_by_name.items()),
        not_covered=_titles(not_covered),
    )


def _requirements(type: CheckType) -> list[str]:
    """Name the requirements that one row of checks stands for. "Toe; heel" has two."""
    return [name for name in lowered(type.name).split("; ") if name]


def _titles(types: Iterable[CheckType]) -> tuple[str, ...]:
    """Name each requirement once, with its place if it is left out in only one."""
    places: dict[str, set[str]] = {}
    for type in types:
        for name in _requirements(type):
            places.setdefault(name, set()).add(type.place)
    titles = []
    for name, listed in places.items():
        place = min(listed) if len(listed) == 1 else ""
        titles.append(" ".join([name, *place.split(", ")]) if place else name)
    return tuple(dict.fromkeys(titles))


def _renamed(inputs: str, name_input: InputNamer) -> str:
    """Write a check's `give` in the user's names, without the inputs that the user cannot give."""
    pieces = ["", *_BETWEEN_INPUTS.split(inputs)]
    joint_by_name: dict[str, str] = {}
    for joint, argument in zip(pieces[::2], pieces[1::2], strict=True):
        if argument and (name := name_input(argument)):
            joint_by_name.setdefault(name, joint if joint_by_name else "")
    return "".join(joint + name for name, joint in joint_by_name.items())

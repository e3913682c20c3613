"""A kind of member: its inputs, its one check and its design."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from rcxl.catalogue.inputs import Free, Inputs
from rcxl.codes.rules import Topic
from rcxl.core.record import Record
from rcxl.members.checks.check import Check
from rcxl.members.checks.outline import Cases

Members = TypeVar("Members", bound=Inputs)


def numbered_cases(inputs: Inputs) -> Cases:
    """Load cases go by their numbers, and a single one has no name."""
    return "case" if len(inputs.member) > 1 else ""


@dataclass(frozen=True)
class Kind(Generic[Members]):
    """What the worksheet functions, the schedule and the template of a kind of member are all made from."""

    name: str
    #: What one is called in a sentence.
    noun: str
    #: What the names of its functions start with: RETAIN for RETAIN_CHECK and RETAIN_DESIGN.
    prefix: str
    inputs: type[Members]
    #: The topic without which a code cannot check it.
    topic: Topic[Any]
    #: Gives every check of `rec.rows` members.
    check: Callable[[Record, Members], list[Check]]
    #: Gives the members with what is `Free` chosen, in a row for each member or for each of their rows.
    design: Callable[[Record, Members, Free], Members] | None = None
    #: Says how the cases of one member's checks are named.
    cases: Callable[[Members], Cases] = numbered_cases
    #: The topic with which a seismic code adds to its check.
    seismic_topic: Topic[Any] | None = None

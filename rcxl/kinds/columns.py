"""The named columns in which members are given."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from rcxl.catalogue.arguments import Argument, Number, Parsed
from rcxl.catalogue.inputs import MemberInput
from rcxl.catalogue.lists import ListOf
from rcxl.codes import rules
from rcxl.core.arrays import objects
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError
from rcxl.core.quantities import SIZE
from rcxl.core.record import Record
from rcxl.members.checks.checklist import causes
from rcxl.tables.headers import Field


class NamedColumn(NamedTuple):
    """A column of a schedule, read as the catalogue reads `argument`. A `load` differs from case to case.

    A `shorthand` only stands for other inputs, as a size of "300x600" does, and is not in the results. An
    `extra` one never stops a run: a column that is unclear, or a cell that cannot be read, is named as not checked.
    `vet` raises InputError for a value that the argument reads, but the code has no use for.
    """

    argument: Argument
    aliases: str = ""
    load: bool = False
    shorthand: bool = False
    extra: bool = False
    vet: Callable[[Any, Basis], None] | None = None

    @property
    def key(self) -> str:
        """The column's own name."""
        return self.argument.name

    @property
    def field(self) -> Field:
        """The column as a table's headers are matched against it."""
        return Field(self.key, self.aliases, self.argument.quantity)

    @property
    def numeric(self) -> bool:
        """Whether it is always a number, and so 0 when blank. Grades and callouts stay as they were typed."""
        if self.argument.keeps_zero and not self.load:
            return False
        return isinstance(self.argument, Number) and self.argument.text is None and not self.argument.words

    @property
    def nought(self) -> bool:
        """Whether a 0 is an answer, where a blank leaves a check out. A function takes that 0 as "none"."""
        return self.argument.none_is_zero


def column_for(item: MemberInput) -> NamedColumn:
    """The column of a declared input. Where a function takes a list, the column holds one entry."""
    argument = item.argument.item if isinstance(item.argument, ListOf) else item.argument
    # A blank cell never reaches the argument, which must not take a typed "0" for one.
    return NamedColumn(argument.but(item.key, required=True), item.headers, load=item.load, extra=item.extra)


def size_column(aliases: str) -> NamedColumn:
    """A size such as "300x600" or "Ø500", for `MemberRows.sides`."""
    argument = Parsed("size", "Size", lambda text, _: text).but(quantity=SIZE)
    return NamedColumn(argument, aliases, shorthand=True)


@lru_cache(maxsize=64)
def vet_exposure(word: str, basis: Basis) -> None:
    """Raise InputError for an exposure that the code does not know."""
    trial = Record(basis).trial(1)
    rules.detailing(basis).usual_cover(trial, objects([word]), np.zeros(1))
    if trial.refused[0]:
        raise InputError(causes(trial)[0])

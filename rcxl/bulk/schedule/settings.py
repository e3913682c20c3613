"""--set: what a schedule leaves to the general notes."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rcxl.core.errors import InputError, quoted
from rcxl.kinds.reading import TableRows
from rcxl.kinds.row_rules import RowRules
from rcxl.tables.headers import Heading, Vocabulary

#: The inputs that make a setting needless in a row, besides its own.
_RIVALS: dict[str, tuple[str, ...]] = {
    "cover": ("dc", "d"),
    "dc": ("cover", "d"),
    "d": ("dc", "cover"),
    "b": ("size", "D", "outline"),
    "h": ("size", "D", "outline"),
    "bars": ("number",),
    "top": ("As",),
    "bottom": ("As",),
    "stirrups": ("Av",),
    "ln": ("lk", "lc"),
    "lc": ("ln", "lk"),
    "k": ("lk",),
}


def read_settings(settings: Sequence[str], kinds: Sequence[RowRules[Any]]) -> dict[str, dict[str, str]]:
    """Sort the settings by kind and input. A setting must be an input of one of the kinds, and no load."""
    by_kind: dict[str, dict[str, str]] = {rules.name: {} for rules in kinds}
    for setting in settings:
        name, _, value = setting.partition("=")
        name = name.strip()
        value = value.strip()
        if not name or not value:
            raise InputError(f"--set {quoted(setting)} needs the form NAME=VALUE, as in fy=420")
        is_known = False
        for rules in kinds:
            shared_inputs = Vocabulary(column.field for column in rules.columns if not column.load)
            if match := shared_inputs.match(Heading(name)):
                field, _, unit = match
                by_kind[rules.name][field.key] = f"{value} {unit}".strip()
                is_known = True
        if not is_known:
            nouns = " or ".join(rules.noun for rules in kinds)
            raise InputError(f"--set: {quoted(name)} is no input that every {nouns} can share, as fy and cover are")
    return by_kind


def apply_settings(members: TableRows, settings: Mapping[str, str], notes: list[str]) -> None:
    """Put each setting into the rows that leave that input, and its rivals, blank."""
    # Only what the schedule itself states keeps a setting out, and not an earlier setting.
    stated = {key: given.copy() for key, given in members.given.items()}
    for key, value in settings.items():
        try:
            members.columns[key].argument.read(value, members.basis)
        except InputError as error:
            raise InputError(f"--set {key}={value}: {error}") from None
        needless = np.any([stated[rival] for rival in (key, *_RIVALS.get(key, ())) if rival in stated], axis=0)
        rows = [
            row
            for row in np.flatnonzero(~needless).tolist()
            if (key, row) not in members.nought and (key, row) not in members.unreadable
        ]
        members.supply_all(key, np.array(rows, dtype=int), value)
        notes.append(
            f"--set {key}={value} went into {len(rows):,} of {members.count:,} rows: those that left it blank."
        )

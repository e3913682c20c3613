"""--set: what a schedule leaves to the general notes."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rcxl.core.errors import InputError, quoted
from rcxl.kinds.reading import TableRows
from rcxl.kinds.row_rules import RowRules
from rcxl.tables.headers import Heading, Vocabulary

#: The inputs that make a setting needless in a row, besides its own.
_RIVALS: dict[str, tuple[str, ...]] = {"cover": ("dc", "d"), "dc": ("cover", "d"), "d": ("dc", "cover")}
_RIVALS |= {"b": ("size", "D", "outline"), "h": ("size", "D", "outline")}
_RIVALS |= {"bars": ("number",), "top": ("As",), "bottom": ("As",), "stirrups": ("Av",), "ln": ("lk",), "k": ("lk",)}


def read_settings(settings: Sequence[str], kinds: Sequence[RowRules[Any]]) -> dict[str, dict[str, str]]:
    """For each kind, its inputs' values. A setting must be an input of one of them, and no load."""
    found: dict[str, dict[str, str]] = {kind.name: {} for kind in kinds}
    for setting in settings:
        name, _, value = (part.strip() for part in setting.partition("="))
        if not name or not value:
            raise InputError(f"--set {quoted(setting)} needs the form NAME=VALUE, as in fy=420")
        matches = [
            Vocabulary(item.field for item in kind.columns if not item.load).match(Heading(name)) for kind in kinds
        ]
        if not any(matches):
            nouns = " or ".join(kind.noun for kind in kinds)
            raise InputError(f"--set: {quoted(name)} is no input that every {nouns} can share, as fy and cover are")
        for kind, match in zip(kinds, matches, strict=True):
            if match:
                found[kind.name][match[0].key] = f"{value} {match[2]}".strip()
    return found


def apply_settings(members: TableRows, settings: Mapping[str, str], notes: list[str]) -> None:
    stated = {key: given.copy() for key, given in members.given.items()}
    for key, value in settings.items():
        try:
            members.columns[key].argument.read(value, members.basis)
        except InputError as error:
            raise InputError(f"--set {key}={value}: {error}") from None
        own = np.any([stated[rival] for rival in (key, *_RIVALS.get(key, ())) if rival in stated], axis=0)
        rows = [
            k
            for k in np.flatnonzero(~own).tolist()
            if (key, k) not in members.nought and (key, k) not in members.unreadable
        ]
        members.supply_all(key, np.array(rows, dtype=int), value)
        notes.append(
            f"--set {key}={value} went into {len(rows):,} of {members.count:,} rows: those that left it blank."
        )

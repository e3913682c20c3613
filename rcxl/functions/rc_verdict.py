"""The verdict that follows from a table of checks, or from a design's."""

from collections.abc import Callable

import numpy as np

from rcxl.catalogue.arguments import Choice, Parsed
from rcxl.catalogue.function import worksheet
from rcxl.catalogue.lists import ListOf
from rcxl.core.arrays import Array, objects
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError, quoted
from rcxl.core.numbers import tidy
from rcxl.core.quantities import RATIO, TEXT
from rcxl.core.record import Record
from rcxl.functions._verdict_tables import TabledChecks, VerdictTable
from rcxl.members.checks.check import Check
from rcxl.members.checks.left_out import InputNamer
from rcxl.members.checks.verdict import Verdict, verdicts
from rcxl.members.checks.wording import daggered
from rcxl.structures.verdicts import clipped

_EXAMPLE = 'PUNCH_CHECK(600, 400, 400, 220, "C30", "TS500", "interior", 40)'
#: What stands for the missing checks of a table that cannot name them.
_UNKNOWN = "not known: give the table with its column Missing"

CHECKS = VerdictTable("checks", "The table of a member's _CHECK or _DESIGN function, or the call itself")
_PARTS: dict[str, Callable[[Verdict], str]] = {
    "all": lambda verdict: f"{verdict.status}. {verdict.sentence}",
    "status": lambda verdict: verdict.status,
    "governs": lambda verdict: verdict.governs,
    "not checked": lambda verdict: "; ".join(verdict.not_checked),
    "unconfirmed": lambda verdict: daggered(verdict.unconfirmed),
    "scope": lambda verdict: verdict.sentence,
    "missing": lambda verdict: "; ".join(verdict.missing),
    "not covered": lambda verdict: "; ".join(verdict.not_covered),
    "headline": lambda verdict: verdict.headline,
}


def _read_names(text: str, _: Basis) -> InputNamer:
    """Read the user's names for some inputs, from a text such as "ln=Height; T="."""
    names = {}
    for pair in filter(str.strip, text.split(";")):
        argument, equals, name = pair.partition("=")
        if not equals:
            raise InputError(f'has {quoted(pair.strip())}: write each as argument=name, and part them by ";"')
        names[argument.strip()] = name.strip()
    return lambda argument: names.get(argument, argument)


@worksheet(
    CHECKS,
    Choice("part", "What to give; all if left out", *_PARTS).optional("all"),
    Parsed(
        "names", 'Your own names for missing inputs, as in "ln=Height; water=GWL"; "T=" if you have none', _read_names
    ).optional(),
    result=TEXT,
    category="Working",
    example=f"RC_VERDICT({_EXAMPLE})",
)
def RC_VERDICT(rec: Record, checks: TabledChecks, part: Array, names: Array) -> Array:
    """A member's verdict: OK or FAIL, the governing check, what is missing, what else was not checked, and any †.

    Wrap it round a _CHECK or _DESIGN function to give each member of a table one row. "missing" is the checks that an
    input would settle, each with that input; "not covered" is the other checks that were not made, and "not checked"
    is both. "headline" says what governs and at what ratio, and "scope" is all but the status.
    """
    texts = [_part_of(checks, word, namer or str) for word, namer in zip(part.tolist(), names.tolist(), strict=True)]
    return objects(texts if len(texts) == 1 else [clipped(text) for text in texts])


def _part_of(table: TabledChecks, part: str, name_input: InputNamer) -> str:
    """Write one part of a table's verdict."""
    (verdict,) = verdicts(table.checks, name_input)
    if part == "missing" and verdict.not_checked and not table.names_inputs:
        return _UNKNOWN
    return _PARTS[part](verdict)


@worksheet(
    CHECKS,
    Parsed(
        "check", 'Name of one check, such as "Shear"; the governing one if left out', lambda text, _: tidy(text).lower()
    ).optional(),
    result=RATIO,
    category="Working",
    example=f"RC_UTILISATION({_EXAMPLE})",
)
def RC_UTILISATION(rec: Record, checks: TabledChecks, check: Array) -> Array:
    """A member's governing demand over capacity, or that of one check.

    A limit of the code, such as the least steel, governs only when it is broken. A check that was not made, or that
    has no ratio, is an error.
    """
    (verdict,) = verdicts(checks.checks)
    largest = _largest_ratios(checks.checks)
    ratio = np.array([verdict.ratio if name is None else largest.get(name, np.nan) for name in check.tolist()])
    message = "the table has no ratio for that check: RC_VERDICT says what governs, and what was not checked"
    rec.refuse(np.isnan(ratio), message)
    return rec.step("", "Demand over capacity", ratio, RATIO, "from the table of checks")


def _largest_ratios(checks: list[Check]) -> dict[str, float]:
    """The largest ratio under each name in lower case, both with its place ("shear, toe") and without ("shear")."""
    largest: dict[str, float] = {}
    for check in checks:
        for name in (check.type.title.lower(), check.type.name.lower()):
            largest[name] = np.fmax(largest.get(name, np.nan), check.ratio[0])
    return largest


@worksheet(
    ListOf(Parsed("lists", 'Texts whose items are parted by ";"', lambda text, _: text).optional(""), 5000).optional(),
    result=TEXT,
    category="Working",
    example='RC_DISTINCT({"shear; fire", "fire; ties"})',
)
def RC_DISTINCT(rec: Record, lists: Array | None) -> Array:
    """The items of several lists, each once: for what a whole table of members leaves unchecked."""
    texts = [] if lists is None else lists.tolist()
    items = [item.strip() for text in texts for item in text.split(";")]
    distinct = dict.fromkeys(item for item in items if item)
    return objects(["; ".join(distinct)])

"""The page of what each code covers, from the registry."""

from typing import Any

from rcxl.books.reference.markdown import page, table
from rcxl.catalogue.arguments import Code
from rcxl.codes import rules
from rcxl.codes.registry import choices, registered
from rcxl.codes.rules import Topic
from rcxl.codes.words import read_basis
from rcxl.functions import example_arguments, find
from rcxl.kinds.kind import Kind
from rcxl.kinds.registry import MEMBER_KINDS
from rcxl.members.checks.check import NOT_CHECKED, WORDS
from rcxl.members.checks.wording import lowered

_LOADS: dict[str, Topic[Any]] = {"Wind": rules.building_wind, "Earthquake forces": rules.earthquake}
_NONE = "–"


def _check_of(kind: Kind[Any]) -> str:
    """The name of a kind's check function."""
    return f"{kind.prefix}_CHECK"


def _cover(kind: Kind[Any], words: str) -> str:
    basis = read_basis(words)
    if kind.topic.find(basis) is None:
        return _NONE
    return "seismic" if kind.seismic_topic and kind.seismic_topic.find(basis) else "static"


def _left_out(kind: Kind[Any], words: str) -> list[str]:
    """What the check's own example lists as beyond rcxl, under a code."""
    function = find(_check_of(kind))
    given = [
        f"{words} {read_basis(str(value)).units}" if isinstance(argument, Code) else value
        for argument, value in zip(function.arguments, example_arguments(function), strict=False)
    ]
    rows: Any = function.cells(*given)
    return [name for name, *_, status, why, _ in rows if status == WORDS[NOT_CHECKED] and why.startswith("rcxl")]


def _never_checked(kind: Kind[Any]) -> str:
    first, *others = (_left_out(kind, words) for words in choices() if _cover(kind, words) != _NONE)
    return "; ".join(lowered(name) for name in first if all(name in other for other in others))


def pages() -> dict[str, str]:
    members = [
        (
            f"{kind.noun.capitalize()}s",
            f"`{_check_of(kind)}`",
            *(_cover(kind, words) for words in choices()),
            _never_checked(kind),
        )
        for kind in MEMBER_KINDS.values()
    ]
    loads = [
        (f"`{code.word}`", *("yes" if topic.name in code.topics else _NONE for topic in _LOADS.values()))
        for code in (*registered("wind"), *registered("seismic"))
    ]
    text = page(
        "What each code covers",
        table(("Member", "Check", *(f"`{words}`" for words in choices()), "Not checked under any code"), members),
        '"static" is the code\'s check without its seismic rules, which the verdict then lists as NOT CHECKED. '
        f'"seismic" includes them. {_NONE} is a refusal. A [member\'s verdict](methods/members.md) names all that its '
        "check leaves out, and the [unconfirmed provisions](verification/unconfirmed.md) that it rests on.",
        "## Loads",
        table(("`code`", *_LOADS), loads),
        "Each concrete code brings its own load combinations. A wind code stands beside it, as in "
        '`"EC2 EN1991"` or `"ACI318-19 ASCE7-22 US"`.',
    )
    return {"codes.md": text}

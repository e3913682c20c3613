"""The page of what each code covers, from the registry."""

from typing import Any, NamedTuple

from rcxl.books.reference.markdown import page, table
from rcxl.catalogue.arguments import Code
from rcxl.codes import rules
from rcxl.codes.registry import choices, registered
from rcxl.codes.rules import Topic
from rcxl.codes.words import read_basis
from rcxl.functions import example_arguments, find
from rcxl.members.checks.check import NOT_CHECKED, WORDS
from rcxl.members.checks.wording import lowered


class _Member(NamedTuple):
    """A kind of member: its check, the topic without which it has none, and the one that adds seismic rules."""

    title: str
    check: str
    topic: Topic[Any]
    seismic: Topic[Any] | None = None


_MEMBERS = (
    _Member("Beams", "BEAM_CHECK", rules.flexure, rules.seismic_beams),
    _Member("Columns", "COL_CHECK", rules.columns, rules.seismic_columns),
    _Member("Joints", "JOINT_CHECK", rules.seismic_joints, rules.seismic_joints),
    _Member("Slab connections", "PUNCH_CHECK", rules.punching, rules.seismic_punching),
    _Member("Slabs", "SLAB_CHECK", rules.slabs),
    _Member("Walls", "WALL_CHECK", rules.walls, rules.seismic_walls),
    _Member("Footings", "FOOT_CHECK", rules.footings),
    _Member("Retaining walls", "RETAIN_CHECK", rules.retaining),
)
_LOADS: dict[str, Topic[Any]] = {"Wind": rules.building_wind, "Earthquake forces": rules.earthquake}
_NONE = "–"


def _cover(member: _Member, words: str) -> str:
    basis = read_basis(words)
    if member.topic.find(basis) is None:
        return _NONE
    return "seismic" if member.seismic and member.seismic.find(basis) else "static"


def _left_out(member: _Member, words: str) -> list[str]:
    """What the check's own example lists as beyond rcxl, under a code."""
    function = find(member.check)
    given = [
        f"{words} {read_basis(str(value)).units}" if isinstance(argument, Code) else value
        for argument, value in zip(function.arguments, example_arguments(function), strict=False)
    ]
    rows: Any = function.cells(*given)
    return [name for name, *_, status, why in rows if status == WORDS[NOT_CHECKED] and why.startswith("rcxl")]


def _never_checked(member: _Member) -> str:
    first, *others = (_left_out(member, words) for words in choices() if _cover(member, words) != _NONE)
    return "; ".join(lowered(name) for name in first if all(name in other for other in others))


def pages() -> dict[str, str]:
    members = [
        (member.title, f"`{member.check}`", *(_cover(member, words) for words in choices()), _never_checked(member))
        for member in _MEMBERS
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

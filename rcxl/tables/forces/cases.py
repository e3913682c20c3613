"""Which of a table's cases are design forces."""

import re
from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from rcxl.core.errors import InputError, quoted
from rcxl.tables.headers import word
from rcxl.tables.table import listed

_BOUND = re.compile(r"(.+?)(?:[\s_-]+|\s*\()(max|min)\)?", re.IGNORECASE)
_MODAL_TYPE = re.compile(r"eigen|ritz|buckling|^modal$")
_MODAL_NAME = re.compile(r"(modal|mode|eigen|ritz)\d*")
_PLAIN_NAME = re.compile(
    r"\d*(dead|live|wind|snow|quake|seismic|self(weight)?|sw|s?dl|sidl|ll|wl|eq?|spec|rs|[dlgqw])(load)?[xyz]?\d?"
)
_COMBINED_NAME = re.compile(r"comb|uls|dcon|dcmb|env|lcb|\d[.,]\d+ ?[a-z]|\+ ?[\da-z]|^usb", re.IGNORECASE)
_FACTORED_NAME = re.compile(
    r"comb|komb|uls|ult|dcon|dcmb|env|lcb|factored|strength|lrfd|\d[.,]\d+ ?[a-z*×(]|^(usb|u ?\d)", re.IGNORECASE
)
_SERVICE_WORD = "(sls|serv(?!ices)|svc|srv|asd|unfactored|characteristic)"
#: The word comes first, or in a name that adds no loads; or the name is dead plus live load. G+Q+E is for strength.
_SERVICE_NAME = re.compile(
    rf"{_SERVICE_WORD}.*|(?!.*(\+|uls|ult)).*[^a-z]{_SERVICE_WORD}.*"
    r"|(1(\.0+)? ?)?(d|dl|g|dead) ?\+ ?(1(\.0+)? ?)?(l|ll|q|live)",
    re.IGNORECASE,
)

_DIRECTION = r"(pos|neg)?([xyz][pn]?)?(pos|neg)?\d?"
#: The names of each load by its letter, as `word` spells them.
_LOAD_NAMES = {
    "D": re.compile(r"(d|gk?|s?dl|sidl|sd|sw|(super)?dead|selfweight|permanent|olu|sabit)(loads?|yuk)?\d?"),
    "L": re.compile(r"(l|qk?|ll|live|imposed|variable|hareketli)(loads?|yuk)?\d?"),
    "Lr": re.compile(r"(lr|rooflive)(loads?)?"),
    "S": re.compile(r"(sk?|snow|kar)(loads?)?"),
    "W": re.compile(rf"(w[kl]?|wind|ruzgar)(loads?)?{_DIRECTION}"),
    "E": re.compile(rf"(eq?|(earth)?quake|seismic|spec|deprem)(loads?)?{_DIRECTION}"),
}


def load_named(name: str) -> str:
    """The letter of the one unfactored load that a name such as "Dead" or "EX" stands for; "" for any other name."""
    spelling = word(name[:200])
    return next((load for load, names in _LOAD_NAMES.items() if names.fullmatch(spelling)), "")


def names_combination(name: str) -> bool:
    """Whether a name such as "ULS1" or "1.4D" says that its loads are combined, as "Finishes" does not."""
    return _FACTORED_NAME.search(name[:200]) is not None


def names_service(name: str) -> bool:
    """Whether a name is that of a service combination under any code."""
    return _SERVICE_NAME.fullmatch(name[:200]) is not None


class Case(NamedTuple):
    """A load case or combination. `bound` is "max" or "min" in an envelope."""

    name: str
    kind: str
    bound: str
    step: str
    service: bool = False

    @property
    def title(self) -> str:
        return f"{self.name} (envelope)" if self.bound else f"{self.name}, step {self.step}" if self.step else self.name

    @property
    def spectrum(self) -> bool:
        """Whether these are magnitudes, which act with either sign."""
        return "respspec" in self.kind or "spectrum" in self.kind


def read_case(name: str, kind: str, step_type: str, number: str) -> Case:
    """A case from its four cells, of which older exports have only the name."""
    bound = word(step_type) if word(step_type) in ("max", "min") else ""
    if not bound and (suffixed := _BOUND.fullmatch(name)):
        name, bound = suffixed[1], suffixed[2].lower()
    modal = word(step_type) == "mode" or _MODAL_TYPE.search(word(kind))
    if modal or (not kind and _MODAL_NAME.fullmatch(word(name))):
        kind = "modal"
    return Case(name, word(kind), bound, "" if bound else number)


def with_service(cases: Sequence[Case], patterns: Sequence[str], where: str, notes: list[str]) -> list[Case]:
    """The cases, with the service combinations marked: those that `patterns` name, or else those named as such."""
    loads = [case for case in cases if case.kind != "modal"]
    _require_matches("--service", patterns, loads, where)
    if patterns:
        found = [case for case in loads if any(_matches(case, pattern) for pattern in patterns)]
    else:
        combined = (case for case in loads if "comb" in case.kind or not case.kind)
        found = [case for case in combined if names_service(case.name)]
    if found:
        why = "" if patterns else ", by their names (--service chooses otherwise)"
        notes.append(f"Taken as service combinations{why}: {_names(found)}.")
    return [case._replace(service=case in found) for case in cases]


def design_cases(cases: Sequence[Case], patterns: Sequence[str], where: str, notes: list[str]) -> list[bool]:
    """Which cases to check: those that `patterns` name, or else the combinations. Modes are never loads.

    Those that are marked as service combinations are always checked.
    """
    loads = [case for case in cases if case.kind != "modal" and not case.service]
    served = [case for case in cases if case.service]
    if served and not loads:
        raise InputError(f"{where} holds only service combinations ({_names(served)}): export the factored ones too")
    if len(loads) + len(served) < len(cases):
        notes.append(f"Modal rows are not loads and were left out: {_names([c for c in cases if c.kind == 'modal'])}.")
    if not loads:
        raise InputError(f"{where} holds no loads{', only modal rows' * bool(cases)}: export the design combinations")
    if patterns:
        _require_matches("--cases", patterns, [*loads, *served], where)
        kept = [case for case in loads if any(_matches(case, pattern) for pattern in patterns)]
        why = "--cases left out"
    elif any(case.kind for case in loads):
        kept = [case for case in loads if "comb" in case.kind or not case.kind] or loads
        why = "Plain load cases are not design forces and were left out:"
        if not any("comb" in case.kind for case in kept):
            notes.append(
                f"{where} has no load combinations: its load cases ({_names(kept)}) were checked as they stand,"
                " without load factors."
            )
    else:
        plain = {case for case in loads if _PLAIN_NAME.fullmatch(word(case.name)) and "+" not in case.name}
        combined = any(_COMBINED_NAME.search(case.name) for case in loads if case not in plain)
        kept = [case for case in loads if not (combined and case in plain)]
        why = "By their names these are plain load cases, and were left out (--cases chooses otherwise):"
        notes.append(
            f"{where} {'seems to have no load combinations' if plain and not combined else 'gives no case types'}:"
            f" its cases ({_names(kept)}) were taken as factored combinations. Choose with --cases."
        )
    chosen = {*kept, *served}
    if len(kept) < len(loads):
        notes.append(f"{why} {_names([case for case in loads if case not in chosen])}.")
    halves = [
        c for c in (*kept, *served) if c.bound and not c.spectrum and c._replace(bound=_OTHER[c.bound]) not in chosen
    ]
    if halves:
        notes.append(f"Only one of Max and Min is in the table for {_names(halves)}: the other was not checked.")
    return [case in chosen for case in cases]


_OTHER = {"max": "min", "min": "max"}


def _require_matches(option: str, patterns: Sequence[str], cases: Sequence[Case], where: str) -> None:
    for pattern in patterns:
        if not any(_matches(case, pattern) for case in cases):
            raise InputError(f"{option} {quoted(pattern)} matches no case of {where}; it has {_names(cases)}")


def _matches(case: Case, pattern: str) -> bool:
    return fnmatchcase(case.name.casefold(), pattern.strip().casefold().replace("[", "[[]"))


def _names(cases: Sequence[Case]) -> str:
    return listed(list(dict.fromkeys(case.name or "(no name)" for case in cases)))

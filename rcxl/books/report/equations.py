"""A step of working as one line of text."""

import re

from rcxl.catalogue.working import Line

_SOLVED = "solved: "
#: A formula that starts like this is a description, and not an expression.
_PROSE = re.compile(
    r"(?:from|of|so|by|as|at|where|solved|summed|counted|looked|default|given|the|each|with)\b|[a-z]{4,} [a-z]{2,} "
)
_RELATION = re.compile("[<>≤≥]")


def _parted(text: str) -> tuple[str, str]:
    """An expression, and the remarks after its first semicolon outside brackets."""
    for mark in re.finditer("; ", text):
        if text.count("(", 0, mark.start()) == text.count(")", 0, mark.start()):
            return text[: mark.start()], text[mark.end() :]
    return text, ""


def equation(line: Line) -> tuple[str, str]:
    """The formula and its numbers, as in "a = k1 c" and "= 0.85 × 100 mm". Conditions stand in square brackets."""
    symbol, formula, numbers = line.symbol, line.formula, line.numbers
    if numbers.startswith(_SOLVED):
        stated = ": ".join(filter(None, (symbol, formula.replace(_SOLVED, "solved so that ", 1))))
        return f"{stated}:" * bool(stated), numbers.removeprefix(_SOLVED * formula.startswith("solved"))
    if not numbers or numbers == formula:
        return (": " if _PROSE.match(formula) else " = ").join(dict.fromkeys(filter(None, (symbol, formula)))), ""
    (formula, remark), (numbers, condition) = _parted(formula), _parted(numbers)
    if condition and condition != remark:
        remark = ": ".join(filter(None, (remark, condition.removeprefix("as " * bool(remark)))))
    stated = " = ".join(dict.fromkeys(filter(None, (symbol, formula)))) + f"  [{remark}]" * bool(remark)
    if not stated or numbers == formula:
        return stated or numbers, ""
    # A step that answers yes or no compares its numbers.
    return (
        (f"{stated}:", numbers)
        if line.value in ("yes", "no") and _RELATION.search(numbers)
        else (stated, f"= {numbers}")
    )

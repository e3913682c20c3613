"""The words in which a sheet of the user's own says that a check passes or fails."""

import re
from functools import lru_cache

from rcxl.core.syntax import Node, NotComputable, parse

_GOOD = (
    r"O\.?K\.?|OKAY|PASS(?:ED|ES)?|SAFE|ADEQUATE|SATISFIED|SATISFACTORY|SUFFICIENT|ACCEPTABLE|ACCEPTED|VALID|VERIFIED"
    r"|COMPLIES|COMPLIANT|UYGUN(?:DUR)?|YETERL[İI](?:D[İI]R)?|SA[ĞG]L(?:IYOR|ANIYOR|ANDI)"
)
_BAD = (
    r"FAIL(?:ED|S)?|N\.?G\.?|(?:NOT?|NON|ISN'T)[ -]?(?:BE )?(?:" + _GOOD + r"|GOOD|COMPLY|ENOUGH)"
    r"|UNSAFE|INADEQUATE|INSUFFICIENT|INVALID|UNSATISFACTORY|UNACCEPTABLE|REVISE|RE-?DESIGN"
    r"|(?:UYGUN|YETERL[İI]) DE[ĞG][İI]L(?:D[İI]R)?|YETERS[İI]Z(?:D[İI]R)?|SA[ĞG]LA(?:MIYOR|NMIYOR|NMADI)"
)
_FAILS = re.compile(rf"^\W*(?:{_BAD})(?!\w| *=)|(?<!\w)(?:{_BAD})\W*$|^\W*(?:[✗✘]|FAILURE\W*$)|[✗✘]\W*$", re.I)
#: A good word is a verdict at the end of a phrase, or before its first stop. "Safe load" is a caption.
_PASSES = re.compile(rf"(?<!\w)(?:{_GOOD})[^\w?]*$|^\W*(?:{_GOOD}) *(?:[,;(!–—]|[.-] )|^\W*[✓✔]|[✓✔]\W*$", re.I)
#: Words that may turn a phrase round, as in "OK only if braced" and "never safe".
_DOUBT = re.compile(
    r"\b(?:not?|non|never|cannot|unless|until|if|whether|but|only|to be|make|ensure)\b|n't|" + rf"\b(?:{_BAD})(?!\w)",
    re.I,
)
_PLAINLY_GOOD = re.compile(rf"\W*(?:{_GOOD})\W+no \w[\w ]* (?:needed|required)\W*", re.I)
_NEUTRAL = re.compile(r"\W*(?:n/?a|not applicable|not required)?\W*", re.I)
_CHOOSING = re.compile(r"\b(?:IFS?|CHOOSE|SWITCH)\(", re.I)


def is_neutral(text: str) -> bool:
    return bool(_NEUTRAL.fullmatch(text))


def status_in_words(text: str) -> str:
    """OK or FAIL for a phrase that plainly says so; otherwise ""."""
    text = " ".join(text.split())[:300]
    if _FAILS.search(text):
        return "FAIL"
    return "OK" if _PASSES.search(text) and (not _DOUBT.search(text) or _PLAINLY_GOOD.fullmatch(text)) else ""


@lru_cache(maxsize=65536)
def choices(formula: str) -> tuple[Node, ...]:
    """The texts and references among which a formula chooses its result."""
    if not _CHOOSING.search(formula):
        return ()
    try:
        return tuple(_results(parse(formula), chosen=False))
    except (NotComputable, RecursionError):
        return tuple(Node("text", text) for text in re.findall(r'"([^"]*)"', formula))


def _results(node: Node, chosen: bool) -> list[Node]:
    if node.kind in ("text", "reference"):
        return [node] * chosen
    parts = node.parts
    if node.kind == "call" and node.text in ("IF", "CHOOSE", "IFS", "SWITCH"):
        chosen = True
        parts = {"IFS": parts[1::2], "SWITCH": (*parts[2::2], *parts[-1:])}.get(node.text, parts[1:])
    elif node.text not in ("&", "+", "CONCAT", "CONCATENATE", "IFERROR", "IFNA", "LET", "TEXTJOIN", "TRIM", "UPPER"):
        return []
    return [result for part in parts for result in _results(part, chosen)]

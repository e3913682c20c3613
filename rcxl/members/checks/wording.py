"""The names of checks and their clauses, as they stand in a sentence or a list."""

import re
from collections import Counter
from collections.abc import Sequence


def lowered(name: str) -> str:
    """A check's name within a sentence."""
    if name[:2].isupper():
        return name
    return name[:1].lower() + name[1:]


def unconfirmed_in(clause: str) -> list[str]:
    """The clauses marked † in a list of them."""
    return [part.strip(" †") for part in clause.split("; ") if part.endswith("†")]


def title_of(clause: str) -> str:
    """The code's title with which a clause starts, and its space; "" if it has none."""
    found = re.match(r"[A-Z]{2,} \S+ ", clause)
    return found[0] if found else ""


def shortened(clauses: Sequence[str]) -> list[str]:
    """Clauses with their code's title said only where it changes."""
    texts = []
    last_title = ""
    for clause in clauses:
        title = title_of(clause)
        texts.append(clause.removeprefix(title) if title == last_title else clause)
        last_title = title or last_title
    return texts


def daggered(clauses: Sequence[str]) -> str:
    """Unconfirmed clauses as one list, each with its †."""
    return "; ".join(f"{clause} †" for clause in shortened(clauses))


def counted(lists: Sequence[Sequence[str]]) -> list[str]:
    """The items of each member's list, once; with the number of members, where that is not all of them."""
    counts = Counter(item for items in lists for item in items)
    total = len(lists)
    return [item if count == total else f"{item}, in {count:,} of {total:,}" for item, count in counts.items()]

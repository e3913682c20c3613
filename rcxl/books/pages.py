"""Fitting text to cells and rows to pages."""

import re
import textwrap
from collections.abc import Sequence
from functools import lru_cache

#: In inches.
MARGINS = {"left": 0.6, "right": 0.45, "top": 0.5, "bottom": 0.65, "header": 0.25, "footer": 0.3}
#: The rows of a template's title block that are repeated on every page.
TITLE_ROWS = 4
#: Paper sizes, by their numbers in a workbook.
A4, LETTER = 9, 1
_POINTS = {A4: (595, 842), LETTER: (612, 792), 3: (792, 1224), 5: (612, 1008), 8: (842, 1191), 11: (420, 595)}


@lru_cache(maxsize=4096)
def lines_of(text: str, width: float, size: float) -> int:
    """How many lines text takes in a column of this width, in characters of 11 points."""
    most = max(4, int(width * 11.8 / size) - 1)
    return sum(len(textwrap.wrap(line, most)) or 1 for line in text.split("\n"))


def longest_text(formula: str) -> str:
    """About the longest text that a label's formula can show."""
    texts = re.findall(r'(?<![=>])"((?:[^"]|"")*)"|[=>]"[^"]*"', formula.removeprefix("="))
    return "".join(texts) if "&" in formula and "IF(" not in formula else max(texts, key=len, default="")


def usual_paper(systems: set[str]) -> int:
    """The paper for work in these unit systems."""
    return LETTER if systems == {"US"} else A4


def room(width: float, landscape: bool, paper: int = A4) -> float:
    """The height of rows, in points, that fills a page when `width` points are fitted across it."""
    size = _POINTS.get(paper, _POINTS[A4])
    across, down = reversed(size) if landscape else size
    scale = min(1.0, (across - 72 * (MARGINS["left"] + MARGINS["right"])) / width)
    # Hosts differ a little in how wide they draw a column.
    return 0.96 * (down - 72 * (MARGINS["top"] + MARGINS["bottom"])) / scale


def is_stub(heights: Sequence[float], ends: Sequence[int], page: float) -> bool:
    """Whether the last of several pages would be nearly empty."""
    return bool(ends) and sum(heights[ends[-1] :]) < page / 4


def side_margins(scale: float, landscape: bool, paper: int) -> dict[str, float]:
    """The margins at which a sheet that is fitted across the page prints at `scale` of its usual size."""
    across = _POINTS.get(paper, _POINTS[A4])[landscape] / 72 - MARGINS["left"] - MARGINS["right"]
    return {side: round(MARGINS[side] + (1 - scale) * across / 2, 3) for side in ("left", "right")}


def breaks(
    heights: Sequence[float], page: float, together: Sequence[tuple[int, int]], forced: Sequence[int] = ()
) -> list[int]:
    """The rows after which a page ends. Runs of rows in `together` stay on one page where they fit on one."""
    title = sum(heights[:TITLE_ROWS])
    bound = {
        row for first, last in together if sum(heights[first - 1 : last]) <= page - title for row in range(first, last)
    }
    found: list[int] = []
    start, used, row = 1, 0.0, 1
    while row <= len(heights):
        used += heights[row - 1]
        if used > page and row > start:
            row = next((end for end in range(row - 1, start + TITLE_ROWS, -1) if end not in bound), row - 1)
        elif row not in forced or not any(heights[row:]):
            row += 1
            continue
        found.append(row)
        start, used, row = row + 1, title, row + 1
    return found

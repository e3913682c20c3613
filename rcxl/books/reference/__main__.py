"""Write the manual's generated pages. The argument is where the index of functions goes; the rest go beside it."""

import sys
from pathlib import Path

from rcxl.books.reference import codes, evidence, functions, members
from rcxl.core.files import writing


def pages() -> dict[str, str]:
    """Each generated page, by its path within the manual."""
    return functions.pages() | evidence.pages() | codes.pages() | members.pages()


if __name__ == "__main__":
    index = Path(sys.argv[1])
    for name, text in pages().items():
        path = index if name == "functions.md" else index.parent / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with writing(path) as scratch:
            scratch.write_text(text, encoding="utf-8", newline="\n")

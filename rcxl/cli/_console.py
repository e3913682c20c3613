"""Printing to any console. A user's text is never read as markup or as a terminal's control code."""

import codecs
import io
import re
import sys
import unicodedata
from collections.abc import Sequence

_SPELLED = {"≤": "<=", "≥": ">=", "≠": "<>", "≈": "~", "√": "sqrt", "∞": "inf", "−": "-", "–": "-", "—": "-", "·": "."}
_SPELLED |= {"×": "x", "Ø": "D", "°": "deg", "†": "+", "′": "'", "’": "'", "→": "->", "±": "+/-", "∛": "cbrt", "ı": "i"}
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]+")
_COLOURS = {"OK": "bold green", "FAIL": "bold red", "ERROR": "bold yellow", "Missing:": "bold yellow"}


def _spelled(character: str) -> str:
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, "")):
        name = greek[2].replace("LAMDA", "LAMBDA")
        return name.lower() if greek[1] == "SMALL" else name.capitalize()
    return _SPELLED.get(character) or unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode() or "?"


def _spell(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_spelled, error.object[error.start : error.end])), error.end


def prepare_streams() -> None:
    """Have a console spell out what it cannot show: φ as phi."""
    codecs.register_error("rcxl", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="rcxl")


def printable(text: object) -> str:
    """One line, as the console will show it."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    codecs.register_error("rcxl", _spell)
    return _CONTROL.sub(" ", str(text)).encode(encoding, "rcxl").decode(encoding)


def print_table(rows: Sequence[Sequence[str]], header: Sequence[str] = (), right: Sequence[int] = ()) -> None:
    """Aligned columns, those in `right` to the right. Lines are wrapped only on a terminal."""
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=None, show_header=bool(header), padding=(0, 0, 0, 2))
    for place in range(max(map(len, [header, *rows]))):
        title = Text(printable(header[place]) if header else "")
        table.add_column(title, justify="right" if place in right else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text(printable(cell), _COLOURS.get(cell, "")) for cell in row))
    if sys.stdout.isatty():
        Console().print(table)
    else:
        text = io.StringIO()
        Console(file=text, width=2000, color_system=None).print(table)
        print("\n".join(line.rstrip() for line in text.getvalue().splitlines()))

"""File names for members: inside the folder, valid on every system, and all different."""

import re
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import count

_DEVICE = re.compile(r"(con|prn|aux|nul|com\w|lpt\w) *(\..*)?", re.IGNORECASE)
_MOST_BYTES = 100


def _plain(name: str) -> str:
    encoding = sys.getfilesystemencoding()
    name = unicodedata.normalize("NFC", name).encode(encoding, "replace").decode(encoding)
    stem = re.sub(r"[^\w .,()+#-]+", "_", name)
    stem = re.sub(r"\.{2,}", "_", stem).encode()[:_MOST_BYTES].decode(errors="ignore").lstrip(" .+-").rstrip(" .")
    return f"_{stem}" if _DEVICE.fullmatch(stem) else stem or "member"


def _key(stem: str) -> str:
    """The same for names that Windows or macOS takes for one file."""
    return unicodedata.normalize("NFKC", stem).upper().casefold()


def file_stems(names: Sequence[str], reserved: Iterable[str]) -> list[str]:
    """A stem for each name. A repeated or `reserved` one gets a number that no other member's own name has."""
    plain, taken = list(map(_plain, names)), set(map(_key, reserved))
    wanted, stems = set(map(_key, plain)), []
    for stem in plain:
        if _key(stem) in taken:
            numbered = (f"{stem} ({number})" for number in count(2))
            stem = next(other for other in numbered if _key(other) not in taken and _key(other) not in wanted)
        taken.add(_key(stem))
        stems.append(stem)
    return stems

"""File names for members: inside the folder, valid on every system, and all different."""

import re
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import count

#: The names that Windows keeps for devices.
_DEVICE = re.compile(r"(con|prn|aux|nul|com\w|lpt\w) *(\..*)?", re.IGNORECASE)
_MOST_BYTES = 100


def file_stems(names: Sequence[str], reserved: Iterable[str]) -> list[str]:
    """Give a stem for each name. A repeated or `reserved` one gets a number that no other member's own name has."""
    safe_stems = [_safe_stem(name) for name in names]
    wanted = {_file_key(stem) for stem in safe_stems}
    taken = {_file_key(stem) for stem in reserved}
    stems = []
    for stem in safe_stems:
        if _file_key(stem) in taken:
            numbered = (f"{stem} ({number})" for number in count(2))
            stem = next(other for other in numbered if _file_key(other) not in taken and _file_key(other) not in wanted)
        taken.add(_file_key(stem))
        stems.append(stem)
    return stems


def _safe_stem(name: str) -> str:
    """A member's name without what a file's name may not have, or what would lead out of its folder."""
    encoding = sys.getfilesystemencoding()
    stem = unicodedata.normalize("NFC", name).encode(encoding, "replace").decode(encoding)
    stem = re.sub(r"[^\w .,()+#-]+", "_", stem)
    stem = re.sub(r"\.{2,}", "_", stem)
    stem = stem.encode()[:_MOST_BYTES].decode(errors="ignore")
    stem = stem.lstrip(" .+-").rstrip(" .")
    if _DEVICE.fullmatch(stem):
        return f"_{stem}"
    return stem or "member"


def _file_key(stem: str) -> str:
    """A key that is the same for names that Windows or macOS takes for one file."""
    return unicodedata.normalize("NFKC", stem).upper().casefold()

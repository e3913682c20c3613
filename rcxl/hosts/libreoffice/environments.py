"""Let a Linux distribution's LibreOffice start from a shell in which rcxl's environment is active.

Such a LibreOffice takes its Python modules from whichever `python3` is first on the PATH, and crashes
when an extension needs the module `uno` and it is not among them. A .pth file leads it there.
"""

import shutil
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

from rcxl.hosts.system import Diagnosis, last_line, remove, run

_SYSTEM = Path("/usr")
_FIND = "import importlib.util; print(importlib.util.find_spec('uno').origin)"


@cache
def _uno_folder() -> Path | None:
    python = _SYSTEM / "bin/python3"
    if sys.platform != "linux" or not python.exists():
        return None
    found = Path(last_line(run(python, "-I", "-c", _FIND).stdout))
    return found.parent if found.is_relative_to(_SYSTEM) else None


def _signpost(prefix: Path) -> Path | None:
    """Where LibreOffice would look in the environment at `prefix`; None if it needs no help there."""
    folder = _uno_folder()
    return prefix / folder.relative_to(_SYSTEM) / "rcxl-libreoffice.pth" if folder and prefix != _SYSTEM else None


def put_up() -> None:
    """An environment that cannot be written is left for `diagnose` to report."""
    if path := _signpost(Path(sys.prefix)):
        in_libreoffice = "any(folder.endswith('/program') for folder in sys.path)"
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(f"import sys; {in_libreoffice} and sys.path.append({str(_uno_folder())!r})\n")


def take_down() -> None:
    if path := _signpost(Path(sys.prefix)):
        remove(path)


def diagnose() -> list[Diagnosis]:
    python = Path(shutil.which("python3") or _SYSTEM / "bin/python3")
    prefix = python.parents[1] if (python.parents[1] / "pyvenv.cfg").exists() else python.resolve().parents[1]
    is_environment = (prefix / "pyvenv.cfg").exists() or any(prefix.glob("lib/python3*/os.py"))
    if not is_environment or not (path := _signpost(prefix)) or path.exists():
        return []
    found = f"started from this shell, LibreOffice would use the Python in {prefix} and may crash"
    return [Diagnosis(found, "start it from the desktop's menu, or as `PATH=/usr/bin:/bin soffice`")]

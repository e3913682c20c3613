"""Install the extension with LibreOffice's own `unopkg`."""

import os
import shutil
import sys
import tempfile
from pathlib import Path

from rcxl.core.errors import InputError
from rcxl.hosts.libreoffice import environments
from rcxl.hosts.libreoffice.package import IDENTIFIER, build, worker_command
from rcxl.hosts.system import Diagnosis, check_stamp, last_line, on_windows, run, stamp

TITLE = "LibreOffice Calc"
_PYTHON_SUPPORT = "install LibreOffice's Python support (on Debian and Ubuntu, the package python3-uno)"


def _unopkg() -> Path | None:
    folders = [Path(found).resolve().parent for name in ("soffice", "libreoffice") if (found := shutil.which(name))]
    folders += [
        Path(os.environ[name], "LibreOffice/program")
        for name in ("PROGRAMFILES", "PROGRAMFILES(X86)")
        if name in os.environ
    ]
    folders += [root / "Applications/LibreOffice.app/Contents/MacOS" for root in (Path("/"), Path.home())]
    folders += sorted(Path("/opt").glob("libreoffice*/program"), reverse=True)
    return next(
        (tool for folder in folders if (tool := folder / ("unopkg.com" if on_windows() else "unopkg")).exists()), None
    )


def _as_root() -> bool:
    """unopkg installs for root only into the store that all users share."""
    return hasattr(os, "geteuid") and os.geteuid() == 0


def _manage(action: str, *arguments: str | Path) -> str:
    tool = _unopkg()
    if tool is None:
        raise InputError("LibreOffice was not found: install it, or put the folder of `soffice` on the PATH")
    done = run(tool, action, *["--shared"] * _as_root(), *arguments)
    if done.returncode:
        said = " ".join(done.stdout.split())[:300]
        raise InputError(f'LibreOffice said "{said}": close all its windows and try again')
    return done.stdout


def _listing() -> str:
    """What unopkg says of the extension; empty if it is not installed."""
    blocks = _manage("list").split("\nIdentifier: ") if present() else []
    return next((block for block in blocks if block.startswith(IDENTIFIER)), "")


def present() -> bool:
    return _unopkg() is not None


def _lacks_python() -> bool:
    tool = _unopkg()
    return tool is not None and not any(tool.parents[1].glob("*/*pythonloader*"))


def install() -> list[str]:
    if _lacks_python():
        raise InputError(f"LibreOffice cannot run the add-in: {_PYTHON_SUPPORT}")
    with tempfile.TemporaryDirectory() as folder:
        build(Path(folder, "rcxl.oxt"), sys.executable)
        _manage("add", "--force", Path(folder, "rcxl.oxt"))
    environments.put_up()
    whom = "all users, because this is root" if _as_root() else "this user"
    return [f"Installed the extension for {whom}. Restart LibreOffice if it is open."]


def uninstall() -> list[str]:
    environments.take_down()
    if not _listing():
        return []
    _manage("remove", IDENTIFIER)
    return ["Removed the extension."]


def diagnose() -> list[Diagnosis]:
    listing = _listing()
    if not listing:
        return []
    checks = [check_stamp(listing, stamp(sys.executable), "libreoffice"), *environments.diagnose()]
    if "is registered: no" in listing:
        checks.append(Diagnosis("the extension is disabled", "enable rcxl in Tools > Extensions"))
    if _lacks_python():
        checks.append(Diagnosis("LibreOffice has no Python", _PYTHON_SUPPORT))
    reply = last_line(run(*worker_command(sys.executable), stdin='["RC_BETA1", [20], ""]\n').stdout)
    if reply == "[[0.85]]":
        return [*checks, Diagnosis("the calculation process answers")]
    return [*checks, Diagnosis(f"the calculation process fails: {reply}", f"install rcxl again into {sys.executable}")]

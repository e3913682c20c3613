"""Put rcxl.xlam in the folder whose files Excel opens whenever it starts."""

import os
from pathlib import Path

from rcxl.core.errors import InputError
from rcxl.hosts import registry
from rcxl.hosts.excel import client, policies, vba
from rcxl.hosts.system import Diagnosis, check_stamp, on_windows, remove, windowless_python
from rcxl.hosts.windows import in_code_page, plainly_spelled

TITLE = "Excel on Windows"
_AGAIN = (
    "run Install.cmd again; or, in your own Python, `python -m pip install --force-reinstall xlwings pywin32`"
    " and then `rcxl install excel`"
)


def _addin() -> Path:
    return Path(os.environ.get("APPDATA") or Path.home() / "AppData/Roaming", "Microsoft/Excel/XLSTART/rcxl.xlam")


def present() -> bool:
    return on_windows() and registry.read(r"Excel.Application\CurVer", root="HKEY_CLASSES_ROOT") is not None


def install() -> list[str]:
    from rcxl.hosts.excel.package import build

    if not on_windows():
        raise InputError("rcxl.xlam works only on Windows: for Excel on a Mac or the web run `rcxl install officejs`")
    build(_addin(), windowless_python())
    if faults := [f"{check.found}: {check.remedy}" for check in _surroundings() if check.remedy]:
        raise InputError(f"{_addin()} is written, but will not work yet. {'. '.join(faults)}")
    return [f"Wrote {_addin()}. Restart Excel if it is open."]


def uninstall() -> list[str]:
    return [f"Removed {_addin()}."] if on_windows() and remove(_addin()) else []


def diagnose() -> list[Diagnosis]:
    if not on_windows() or not _addin().exists():
        return []
    try:
        source = client.connection_source(_addin())
    except InputError as error:
        return [Diagnosis(str(error), "close Excel and run `rcxl install excel`")]
    checks = [check_stamp(source, vba.build_stamp(windowless_python()), "excel")]
    folders = "|".join(client.constants(source, "LIBRARY_FOLDERS")).split("|")
    for name in client.constants(source, "LIBRARY_NAME"):
        if not any(Path(folder, name).exists() for folder in folders):
            checks.append(Diagnosis(f"{name} is missing", _AGAIN))
    if not present():
        checks.append(Diagnosis("Excel was not found", "install it; for Excel on the web run `rcxl install officejs`"))
    return [*checks, *_surroundings()]


def _surroundings() -> list[Diagnosis]:
    """What the installed add-in needs of Python and of Excel."""
    python = windowless_python()
    if not in_code_page(plainly_spelled(python)):
        remedy = r"install rcxl in a folder such as C:\rcxl; for Install.cmd, first run `setx RCXL_HOME C:\rcxl`"
        return [Diagnosis(f"xlwings cannot spell the path {python}", remedy), *policies.faults()]
    reply = client.trial(_addin())
    if reply == "0.85":
        return [Diagnosis("a call through xlwings' DLL and COM server gives the right answer"), *policies.faults()]
    return [Diagnosis(f"a call through xlwings' DLL fails ({reply})", _AGAIN), *policies.faults()]

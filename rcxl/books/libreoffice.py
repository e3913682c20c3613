"""Converting files with LibreOffice, in a profile of its own that runs no macro and follows no link."""

import os
import shutil
import signal
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from rcxl.core.errors import InputError

TIME_LIMIT = 300

#: For the last three, 1 is never.
_SETTINGS = (
    ("Common/Security/Scripting", "DisableMacrosExecution", "true"),
    ("Common/Security/Scripting", "MacroSecurityLevel", "3"),
    ("Common/Security/Scripting", "BlockUntrustedRefererLinks", "true"),
    ("Calc/Filter/Import/VBA", "Load", "false"),
    ("Calc/Content/Update", "Link", "1"),
    ("Calc/Formula/Load", "ODFRecalcMode", "1"),
    ("Calc/Formula/Load", "OOXMLRecalcMode", "1"),
)


def libreoffice() -> str | None:
    """LibreOffice's program, if it is installed."""
    folders = [os.environ.get(name, "") for name in ("PROGRAMFILES", "PROGRAMFILES(X86)")]
    usual = [str(Path(folder, "LibreOffice", "program", "soffice.exe")) for folder in folders if folder]
    names = ("soffice", "libreoffice", *usual, "/Applications/LibreOffice.app/Contents/MacOS/soffice")
    return next(filter(None, map(shutil.which, names)), None)


def _profile(folder: Path) -> str:
    items = "".join(
        f'<item oor:path="/org.openoffice.Office.{path}"><prop oor:name="{name}"><value>{value}</value></prop></item>'
        for path, name, value in _SETTINGS
    )
    (folder / "user").mkdir(parents=True)
    (folder / "user" / "registrymodifications.xcu").write_text(
        f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>', encoding="utf-8"
    )
    return f"-env:UserInstallation={folder.as_uri()}"


def convert(program: str, sources: Sequence[Path], to: str, reader: str = "") -> None:
    """Write each of `sources`, which share a scratch folder, beside itself. One that cannot be read gives no file."""
    folder = sources[0].parent
    command = [program, _profile(folder / "profile"), "--headless", "--norestore"]
    command += [f"--infilter={reader}"] * bool(reader)
    command += ["--convert-to", to, "--outdir", str(folder), *map(str, sources)]
    quiet = subprocess.DEVNULL
    # On Linux a Python extension crashes LibreOffice if the first python3 on the PATH is not the system's.
    first = f"{os.defpath}:" * (sys.platform == "linux")
    shell = os.environ | {"PATH": first + os.environ.get("PATH", "")}
    process = subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet, env=shell, start_new_session=True)
    try:
        process.wait(TIME_LIMIT)
    except subprocess.TimeoutExpired:
        raise InputError(f"LibreOffice did not finish in {TIME_LIMIT} s") from None
    finally:
        if process.poll() is None:
            if sys.platform == "win32":
                process.kill()
            else:
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()

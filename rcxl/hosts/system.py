"""What the installers share: the user's folders, outside programs and the findings of `rcxl doctor`."""

import hashlib
import os
import platform
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from rcxl import __version__
from rcxl.core.errors import InputError
from rcxl.core.shipped import shipped
from rcxl.functions import catalogue
from rcxl.hosts.windows import local_app_data


class Diagnosis(NamedTuple):
    """One thing that `rcxl doctor` found. It is a fault if it has a `remedy`."""

    found: str
    remedy: str = ""


def on_windows() -> bool:
    return platform.system() == "Windows"


def on_mac() -> bool:
    return platform.system() == "Darwin"


def refuse_store_python() -> None:
    """What that Python writes to AppData and the registry goes to a private copy, which no spreadsheet sees."""
    if on_windows() and any("\\windowsapps\\" in path.lower() for path in (sys.executable, sys.base_prefix)):
        remedy = "use rcxl's Windows package, or install rcxl into a Python from python.org"
        raise InputError(f"this Python is from the Microsoft Store, which hides its files from spreadsheets: {remedy}")


def user_folder() -> Path:
    """Where rcxl keeps its own files for this user. RCXL_HOME moves it."""
    if chosen := os.environ.get("RCXL_HOME"):
        return Path(chosen)
    if on_windows():
        return local_app_data() / "rcxl"
    if on_mac():
        return Path.home() / "Library/Application Support/rcxl"
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share") / "rcxl"


def stamp(python: str) -> str:
    """A mark that changes when an add-in must be built again: with the version, the functions or the interpreter."""
    digest = hashlib.sha256(f"{__version__} {python}".encode())
    for function in catalogue().values():
        digest.update(repr((function.signature, function.summary, [a.help for a in function.arguments])).encode())
    for path in sorted(shipped("addin").glob("*/*.*")):
        digest.update(path.read_bytes())
    return f"rcxl-{digest.hexdigest()[:12]}"


def check_stamp(installed: str, current: str, host: str) -> Diagnosis:
    """Whether the text of an installed add-in bears the `current` stamp."""
    if current in installed:
        return Diagnosis(f"the add-in is installed, with {len(catalogue())} functions")
    return Diagnosis("the add-in is from another version of rcxl or another Python", f"run `rcxl install {host}`")


def run(*command: str | Path, stdin: str = "", minutes: int = 5) -> subprocess.CompletedProcess[str]:
    """Run a program to its end, with its output and errors in `stdout`."""
    try:
        return subprocess.run(
            command,
            input=stdin,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
            timeout=60 * minutes,
        )
    except subprocess.TimeoutExpired:
        raise InputError(f"{command[0]} did not finish in {minutes} minutes") from None
    except OSError as error:
        raise InputError(f"{command[0]} cannot be run: {error.strerror or error}") from None


def last_line(output: str) -> str:
    return output.strip().rpartition("\n")[2].strip()


def remove(path: Path) -> bool:
    """Delete a file. Returns whether it was there."""
    try:
        path.unlink()
    except FileNotFoundError:
        return False
    except OSError:
        raise InputError(f"{path} cannot be deleted: close the program that has it open, and try again") from None
    return True


def windowless_python() -> str:
    """This interpreter; on Windows, its twin that opens no console."""
    twin = Path(sys.executable).with_name("pythonw.exe")
    return str(twin) if twin.exists() else sys.executable

"""Fetch the Windows wheels that rcxl needs, on any system.

pip chooses a wheel's own requirements for the system that it runs on, so they are followed here instead.
"""

import shutil
import sys
import tempfile
import zipfile
from collections.abc import Iterable
from email import message_from_bytes
from importlib.metadata import requires
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name, parse_wheel_filename
from packaging.version import Version

from rcxl.core.errors import InputError
from rcxl.hosts.system import last_line, run

_WINDOWS = {"os_name": "nt", "sys_platform": "win32", "platform_system": "Windows", "platform_machine": "AMD64"}


def download(requirements: Iterable[str], python: str, folder: Path, source: Path | None = None) -> list[Path]:
    """A wheel for each requirement and Python such as "3.11", from pip's index or else from the folder `source`."""
    target = ["--only-binary=:all:", "--platform=win_amd64", f"--python-version={python}"]
    offline = ["--no-index", f"--find-links={source.absolute().as_uri()}"] if source else []
    pip = [sys.executable, "-m", "pip", "download", "--quiet", "--disable-pip-version-check", "--no-deps"]
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        done = run(*pip, *target, *offline, "--dest", scratch, *requirements, minutes=30)
        if done.returncode:
            raise InputError(f"pip could not fetch the wheels for Python {python} on Windows: {last_line(done.stdout)}")
        return [Path(shutil.move(wheel, folder / wheel.name)) for wheel in sorted(Path(scratch).iterdir())]


def _on_windows(lines: Iterable[str], python: str, extras: Iterable[str] = ()) -> list[Requirement]:
    system = _WINDOWS | {"python_version": python, "python_full_version": f"{python}.0"}
    cases = [system | {"extra": extra} for extra in ("", *extras)]
    return [r for r in map(Requirement, lines) if r.marker is None or any(map(r.marker.evaluate, cases))]


def _requirements(wheel: Path) -> list[str]:
    with zipfile.ZipFile(wheel) as package:
        name = next(name for name in package.namelist() if name.partition("/")[2] == "METADATA")
        return message_from_bytes(package.read(name)).get_all("Requires-Dist", [])


def needed(python: str, folder: Path, source: Path | None = None) -> list[Path]:
    """Every wheel that rcxl needs at run time, put in `folder`."""
    found: dict[str, tuple[Version, Path]] = {}
    followed: set[Requirement] = set()
    wanted = set(_on_windows(requires("rcxl") or (), python))
    while wanted:
        if missing := [f"{r.name}{r.specifier}" for r in wanted if canonicalize_name(r.name) not in found]:
            for wheel in download(missing, python, folder, source):
                name, version, *_ = parse_wheel_filename(wheel.name)
                found[name] = version, wheel
        further = set()
        for requirement in wanted:
            version, wheel = found[canonicalize_name(requirement.name)]
            if not requirement.specifier.contains(version, prereleases=True):
                raise InputError(f"{wheel.name} does not meet {requirement}: give --wheels, with versions that agree")
            further |= set(_on_windows(_requirements(wheel), python, requirement.extras))
        followed |= wanted
        wanted = further - followed
    return sorted(wheel for _, wheel in found.values())

"""What the package's Install.cmd runs: copy this Python to the user's own folder, and install the add-in from there."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from rcxl.core.errors import InputError
from rcxl.hosts.system import user_folder
from rcxl.hosts.windows import local_app_data

_IN_USE = "close Excel and LibreOffice, run `rcxl uninstall officejs` if you use that add-in, and try again"


def _clear(folder: Path) -> None:
    if folder.exists():
        shutil.rmtree(folder)


def _copy(source: str, target: str) -> None:
    """Keeps the date, which Python's cache needs, and not the mark of a download, for which Windows blocks files."""
    shutil.copyfile(source, target)
    dates = os.stat(source)
    os.utime(target, ns=(dates.st_atime_ns, dates.st_mtime_ns))


def _refuse_if_in_use(program: Path) -> None:
    """Windows lets no one write to a program that is running."""
    for path in program.glob("python3*.dll"):
        try:
            path.open("r+b").close()
        except OSError:
            raise InputError(f"the rcxl in {program} is running: {_IN_USE}") from None


def replace_program(source: Path, program: Path) -> None:
    """The old copy stays until the new one is whole."""
    if program.exists() and any(program.iterdir()) and not (program / "Lib/site-packages/rcxl").is_dir():
        raise InputError(f"{program} holds something other than rcxl: move or delete it, and try again")
    _refuse_if_in_use(program)
    new, old = program.with_suffix(".new"), program.with_suffix(".old")
    try:
        _clear(new)
        _clear(old)
        shutil.copytree(source, new, copy_function=_copy)
        if program.exists():
            program.rename(old)
        new.rename(program)
    except OSError as error:
        if old.exists() and not program.exists():
            old.rename(program)
        raise InputError(f"{program} cannot be written ({error.strerror or 'is the disk full?'}): {_IN_USE}") from None
    finally:
        shutil.rmtree(new, ignore_errors=True)
    shutil.rmtree(old, ignore_errors=True)


def _add_commands(package: Path) -> None:
    """Windows has this folder on each user's PATH, so `rcxl` then works at any prompt."""
    commands = local_app_data() / "Microsoft/WindowsApps"
    home = "%RCXL_HOME%" if os.environ.get("RCXL_HOME") else r"%LOCALAPPDATA%\rcxl"
    try:
        shutil.copyfile(package / "Uninstall.cmd", user_folder() / "Uninstall.cmd")
        commands.mkdir(parents=True, exist_ok=True)
        (commands / "rcxl.cmd").write_text(f'@"{home}\\program\\python.exe" -m rcxl %*\n', "ascii")
    except OSError as error:
        print(f"The command `rcxl` could not be added ({error.strerror}). The add-in does not need it.", flush=True)


def main() -> int:
    sys.stdout.reconfigure(errors="replace")  # type: ignore[union-attr]
    source, program = Path(sys.executable).parent, user_folder() / "program"
    print(f"Copying rcxl to {program}. This takes a minute.", flush=True)
    try:
        if not (program.exists() and program.samefile(source)):
            replace_program(source, program)
            _add_commands(source.parent)
    except InputError as error:
        print(f"rcxl: {error}")
        return 2
    return subprocess.call([program / "python.exe", "-m", "rcxl", "install"])


if __name__ == "__main__":
    sys.exit(main())

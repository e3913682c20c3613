"""A Windows computer of its own under Wine, with Excel's mark in its registry and a user who has a Turkish name."""

import json
import select
import shutil
import subprocess
import time
import zipfile
from contextlib import contextmanager, suppress
from pathlib import Path

from rcxl.hosts.bundle import package
from tests.hosts.windows import rig

USER = "Çağrı Işık"
LONGEST_RUN = 400


class Computer:
    def __init__(self, prefix):
        self.prefix, self.code_page = prefix, "cp1252"
        self.home = prefix / "drive_c/users" / USER
        self.download = self.home / "Downloads/İnşaat ofisi (rcxl)"
        self.program = self.home / "AppData/Local/rcxl/program"
        self.addin = self.home / "AppData/Roaming/Microsoft/Excel/XLSTART/rcxl.xlam"

    @property
    def environment(self):
        return rig.environment(self.prefix, self.code_page) | {"USER": USER}

    def path(self, path):
        return "C:\\" + "\\".join(path.relative_to(self.prefix / "drive_c").parts)

    def start(self):
        quiet = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        # The server stays for a while after its last program, and then ends by itself if `stop` is never reached.
        for command in (["wineserver", "-p120"], ["wine", "wineboot"]):
            subprocess.run(command, env=self.environment, timeout=LONGEST_RUN, check=True, **quiet)

    def stop(self):
        for option in ("--kill", "--wait"):
            subprocess.run(["wineserver", option], env=self.environment, timeout=LONGEST_RUN, capture_output=True)

    def restart(self, code_page):
        self.stop()
        self.code_page = code_page
        self.start()

    def run(self, *command, stdin=b"", folder=None):
        """The exit status and what was printed. Python under Wine starts only with pipes."""
        words = [self.path(word) if isinstance(word, Path) else word for word in command]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "bufsize": 0}
        with subprocess.Popen(["wine", *words], env=self.environment, cwd=folder or self.home, **pipes) as process:
            with suppress(BrokenPipeError), process.stdin:
                process.stdin.write(stdin)
            output = _output(process)
        return process.returncode, output.decode(self.code_page, "replace").replace("\r\n", "\n")

    def double_click(self, script):
        return self.run("cmd", "/c", script.name, stdin=b"\n", folder=script.parent)

    def rcxl(self, *arguments):
        return self.run(self.program / "python.exe", "-m", "rcxl", *arguments)

    def set(self, key, name, value):
        """A value in the registry, or with None no value."""
        kind = "REG_DWORD" if isinstance(value, int) else "REG_SZ"
        action = ["delete", key] if value is None else ["add", key, "/t", kind, "/d", str(value)]
        status, said = self.run("reg", *action, *(["/v", name] if name else ["/ve"]), "/f")
        assert status == 0, said

    def as_excel(self, **request):
        """Put a request to as_excel.py, in the installed Python."""
        script = Path(shutil.copy(Path(__file__).with_name("as_excel.py"), self.home))
        file = self.home / "request.json"
        file.write_text(json.dumps(request))
        status, said = self.run(self.program / "python.exe", script, self.addin, file)
        assert status == 0, said
        return json.loads(file.read_text())


def _output(process):
    """Until the program ends, and not until its pipe does, which a part of Wine that it started may keep open."""
    output, deadline = b"", time.monotonic() + LONGEST_RUN
    while time.monotonic() < deadline:
        has_ended = process.poll() is not None
        ready = select.select([process.stdout], [], [], 0.1)[0]
        if part := process.stdout.read(65536) if ready else b"":
            output += part
        elif has_ended:
            return output
        else:
            time.sleep(0.05)
    process.kill()
    return output + b"\nIt did not end."


def worksheet_call(function, given):
    """What RcxlCall passes to CallUDF for a cell with this call."""
    values = [*given, *[None] * (len(function.arguments) - len(given))]
    return ["rcxl.hosts.excel.calls", "cells", [function.name, {"array": values}]]


def _copy_prefix(prefix):
    """Windows' own files are shared, and all else is this computer's."""
    shutil.copytree(rig.PREFIX, prefix, symlinks=True, ignore=shutil.ignore_patterns("windows", "users"))
    (prefix / "drive_c/windows").symlink_to(rig.PREFIX / "drive_c/windows")
    for folder in ("AppData/Local", "AppData/Roaming", "Temp"):
        (prefix / "drive_c/users" / USER / folder).mkdir(parents=True)


@contextmanager
def computer_with_package(folder):
    """A computer on which the package, built from this tree, is downloaded and unzipped."""
    computer = Computer(folder / "prefix")
    _copy_prefix(computer.prefix)
    package.build(folder / "rcxl-windows.zip", rig.PYTHON_ZIP, rig.WHEELS, zipfile.ZIP_STORED)
    with zipfile.ZipFile(folder / "rcxl-windows.zip") as built:
        built.extractall(computer.download)
    try:
        computer.start()
        computer.set(r"HKCR\Excel.Application\CurVer", "", "Excel.Application.16")
        yield computer
    finally:
        computer.stop()
        shutil.rmtree(folder, ignore_errors=True)

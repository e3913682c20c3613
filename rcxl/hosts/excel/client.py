"""Call Python as rcxl.xlam does: by its own constants, through xlwings' DLL and COM server. Windows only.

`python -m rcxl.hosts.excel.client rcxl.xlam FILE` writes there the result of one call, or why there is none.
"""

import ctypes
import re
import subprocess
import sys
import tempfile
import zipfile
from importlib import import_module
from pathlib import Path
from typing import Any

from rcxl.core.errors import InputError

_ACTIVATE = 1
_PATIENCE = 180


class _Variant(ctypes.Structure):
    _fields_ = (("header", ctypes.c_uint64), ("pointer", ctypes.c_void_p), ("record", ctypes.c_void_p))


def connection_source(addin: Path) -> str:
    """The VBA with which an add-in starts Python. Raises InputError."""
    from pyopenvba import ExcelFile, PyOpenVBAError

    try:
        with ExcelFile(addin) as book:
            return str(book.get_module("RcxlPython"))
    except (PyOpenVBAError, OSError, KeyError, zipfile.BadZipFile):
        raise InputError(f"{addin} cannot be read") from None


def constants(source: str, name: str) -> list[str]:
    """Each value of a constant, read as RcxlText does. LIBRARY_NAME has one for 64-bit Excel and one for 32-bit."""
    escaped = re.findall(rf'Const {name} As String = "(.*)"', source)
    units = (re.sub("~(....)", lambda code: chr(int(code[1], 16)), text) for text in escaped)
    return [text.encode("utf-16", "surrogatepass").decode("utf-16") for text in units]


class Server:
    """The add-in's Python. It ends with this process."""

    def __init__(self, source: str) -> None:
        self._com = import_module("pythoncom")
        (folders,), (command,) = constants(source, "LIBRARY_FOLDERS"), constants(source, "SERVER_COMMAND")
        name = constants(source, "LIBRARY_NAME")[0 if sys.maxsize > 2**32 else 1]
        paths = [path for folder in folders.split("|") if (path := Path(folder, name)).exists()]
        if not paths:
            raise InputError(f"{name} was not found")
        library, outcome = import_module("ctypes").WinDLL(str(paths[0])), _Variant()
        # VBA hands text to a DLL in the system's code page.
        if library.XLPyDLLActivateAuto(ctypes.byref(outcome), command.encode("mbcs", "replace"), _ACTIVATE):
            raise InputError(ctypes.wstring_at(outcome.pointer))
        self.address = outcome.pointer
        self.dispatch = self._com.ObjectFromAddress(self.address, self._com.IID_IDispatch)
        self.method = self.dispatch.GetIDsOfNames("CallUDF")

    def run(self, module: str, name: str, *values: Any) -> Any:
        return self.dispatch.Invoke(self.method, 0, self._com.DISPATCH_METHOD, True, module, name, values)

    def call(self, name: str, *values: Any) -> Any:
        """A worksheet function's result, as RcxlCall gets it."""
        return self.run("rcxl.hosts.excel.calls", "cells", name, values)


def trial(addin: Path) -> str:
    """What RC_BETA1(20) gives through the add-in's Python, or why it gives nothing.

    It is asked in a process of its own, since a DLL can crash or hang. The answer comes in a file, because the
    programs that COM starts would keep a pipe open.
    """
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        answer = Path(folder, "answer.txt")
        command = [sys.executable, "-E", "-P", "-m", __name__, str(addin), str(answer)]
        unused = subprocess.PIPE
        with subprocess.Popen(command, stdin=unused, stdout=unused, stderr=subprocess.STDOUT) as process:
            try:
                process.wait(_PATIENCE)
            except subprocess.TimeoutExpired:
                process.kill()
                return f"no answer in {_PATIENCE} s"
        return answer.read_text("utf-8") if answer.exists() else f"Python ended with status {process.returncode}"


def main(addin: Path, answer: Path) -> None:
    try:
        said = str(Server(connection_source(addin)).call("RC_BETA1", 20.0, None))
    except Exception as error:  # whatever it is, `rcxl doctor` shows it
        said = " ".join(str(error).split())[-300:]
    answer.write_text(said, "utf-8", "replace")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))

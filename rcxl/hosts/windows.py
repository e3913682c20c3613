"""Paths as Windows itself gives them. xlwings' DLL loses every letter that the system's code page lacks."""

import ctypes
import locale
import os
import sys
import uuid
from pathlib import Path

_LOCAL_APP_DATA = uuid.UUID("f1b32785-6fba-4fcf-9d55-7b8e7f157091")
_LONGEST_PATH = 32_768


def local_app_data() -> Path:
    """Not from LOCALAPPDATA, which is spoilt in a Python that the DLL started."""
    if sys.platform == "win32":
        found = ctypes.c_wchar_p()
        failed = ctypes.windll.shell32.SHGetKnownFolderPath(_LOCAL_APP_DATA.bytes_le, 0, None, ctypes.byref(found))
        folder = found.value
        ctypes.windll.ole32.CoTaskMemFree(found)
        if folder and not failed:
            return Path(folder)
    return Path(os.environ.get("LOCALAPPDATA") or Path.home() / "AppData/Local")


def in_code_page(text: str) -> bool:
    return text.encode(locale.getencoding(), "ignore").decode(locale.getencoding()) == text


def plainly_spelled(path: str) -> str:
    """A file's path with its folders' short names, if it is not in ASCII and the disk keeps such names."""
    if sys.platform == "win32" and not path.isascii():
        folder, name = os.path.split(path)
        short = ctypes.create_unicode_buffer(_LONGEST_PATH)
        if ctypes.windll.kernel32.GetShortPathNameW(folder, short, _LONGEST_PATH):
            return os.path.join(short.value, name)
    return path

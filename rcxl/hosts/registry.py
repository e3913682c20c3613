"""The Windows registry; the current user's part unless another is named."""

from importlib import import_module
from typing import Any

from rcxl.core.errors import InputError


def _winreg() -> Any:
    return import_module("winreg")


def read(key: str, name: str = "", root: str = "HKEY_CURRENT_USER") -> Any:
    """A value, or None where there is none."""
    winreg = _winreg()
    try:
        with winreg.OpenKey(getattr(winreg, root), key) as opened:
            return winreg.QueryValueEx(opened, name)[0]
    except OSError:
        return None


def write(key: str, name: str, text: str | None) -> None:
    """Set a value, or with None delete it."""
    winreg = _winreg()
    try:
        with winreg.CreateKey(winreg.HKEY_CURRENT_USER, key) as opened:
            if text is None:
                winreg.DeleteValue(opened, name)
            else:
                winreg.SetValueEx(opened, name, 0, winreg.REG_SZ, text)
    except OSError as error:
        raise InputError(f"the registry key {key} cannot be changed: {error.strerror or error}") from None


def values(key: str) -> list[Any]:
    """Every value of a key."""
    winreg = _winreg()
    try:
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as opened:
            return [winreg.EnumValue(opened, k)[1] for k in range(winreg.QueryInfoKey(opened)[1])]
    except OSError:
        return []

"""The catalogue as an add-in for Excel, Office.js and LibreOffice."""

from enum import StrEnum
from importlib import import_module
from typing import TYPE_CHECKING, Protocol, cast

if TYPE_CHECKING:
    from rcxl.hosts.system import Diagnosis


class Host(StrEnum):
    EXCEL = "excel"
    OFFICEJS = "officejs"
    LIBREOFFICE = "libreoffice"

    @property
    def installer(self) -> "Installer":
        return cast(Installer, import_module(f"{__name__}.{self.value}.install"))


class Installer(Protocol):
    """What each host's `install` module has. Installing and removing return what was done, line by line."""

    TITLE: str

    def present(self) -> bool:
        """Whether this computer has a spreadsheet that is best served by this add-in."""

    def install(self) -> list[str]: ...

    def uninstall(self) -> list[str]: ...

    def diagnose(self) -> "list[Diagnosis]":
        """Findings on the installed add-in; none if it is not installed."""

"""The settings of Office and of Microsoft Defender under which Excel would not run the add-in."""

from collections.abc import Iterator
from itertools import product

from rcxl.hosts import registry
from rcxl.hosts.system import Diagnosis

_ROOTS = ("HKEY_CURRENT_USER", "HKEY_LOCAL_MACHINE")
_POLICIES = (r"Software\Policies\Microsoft\Cloud\Office", r"Software\Policies\Microsoft\Office")
_OWN = r"Software\Microsoft\Office"
#: Key, value, what it is when it blocks the add-in, and what that means.
_SETTINGS = (
    (r"Excel\Security\Trusted Locations", "AllLocationsDisabled", (1,), "does not trust its own start-up folder"),
    (r"Excel\Security", "RequireAddinSig", (1,), "takes only signed add-ins"),
    (r"Excel\Security", "DisableAllAddins", (1,), "takes no add-ins"),
    ("Common", "vbaoff", (1,), "has VBA turned off"),
)
#: A user's own choice of this does not touch the start-up folder.
_MACROS = (r"Excel\Security", "VBAWarnings", (3, 4), "is not allowed unsigned macros")

_CHILD_PROCESSES = "d4f940ab-401b-4efc-aadc-ad5f3c50688a"
_DEFENDER = (r"Software\Policies\Microsoft\Windows Defender", r"Software\Microsoft\Windows Defender")
_BLOCK, _WARN = "1", "6"
_OTHER_ADDIN = "or run `rcxl uninstall excel` and `rcxl install officejs`, which needs no macros"


def _version() -> str:
    """As in "16.0", which is every Excel since 2016."""
    current = str(registry.read(r"Excel.Application\CurVer", root="HKEY_CLASSES_ROOT")).rpartition(".")[2]
    return f"{current if current.isdecimal() else 16}.0"


def _office() -> Iterator[Diagnosis]:
    for setting in (*_SETTINGS, _MACROS):
        key, name, blocking, meaning = setting
        for branch, root in product((*_POLICIES, *[_OWN] * (setting is not _MACROS)), _ROOTS):
            path = rf"{branch}\{_version()}\{key}"
            if (value := registry.read(path, name, root)) in blocking:
                mend = "change it in Excel's Trust Center" if branch == _OWN else "ask your IT staff to allow rcxl.xlam"
                yield Diagnosis(rf"Excel {meaning} ({name} = {value} in {root}\{path})", f"{mend}, {_OTHER_ADDIN}")
                break


def _defender_blocks() -> bool:
    """The rule is a value of its own, or one of a list that Intune writes."""
    for branch in _DEFENDER:
        rule = registry.read(rf"{branch}\Windows Defender Exploit Guard\ASR\Rules", _CHILD_PROCESSES, _ROOTS[1])
        listed = str(registry.read(rf"{branch}\Policy Manager", "ASRRules", _ROOTS[1])).lower().split("|")
        if any(str(rule) == mode or f"{_CHILD_PROCESSES}={mode}" in listed for mode in (_BLOCK, _WARN)):
            return True
    return False


def _disabled_by_excel() -> bool:
    """After a crash Excel lists the add-ins that it will no longer open."""
    items = registry.values(rf"{_OWN}\{_version()}\Excel\Resiliency\DisabledItems")
    return any(isinstance(item, bytes) and "rcxl.xlam".encode("utf-16-le") in item.lower() for item in items)


def faults() -> list[Diagnosis]:
    found = list(_office())
    if _defender_blocks():
        rule = 'Microsoft Defender has the rule "Block all Office applications from creating child processes"'
        mend = f"ask your IT staff to exclude rcxl's pythonw.exe from it, {_OTHER_ADDIN}"
        found.append(Diagnosis(f'{rule}, so Excel gets "Access is denied" when it starts Python', mend))
    if _disabled_by_excel():
        found.append(
            Diagnosis("Excel has disabled rcxl.xlam", "enable it in File > Options > Add-ins > Disabled Items")
        )
    return found

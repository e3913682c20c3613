"""Build the Windows package from python.org's embeddable Python, on any system."""

import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from email import message_from_bytes
from importlib.metadata import distribution
from pathlib import Path

from rcxl import __version__
from rcxl.core.errors import InputError
from rcxl.core.files import check_output, reading, writing
from rcxl.core.shipped import shipped
from rcxl.hosts.bundle import wheels

PROGRAM, LIBRARIES = "program", "Lib/site-packages"
#: rcxl imports none of these, nor does any part of scipy that it imports.
UNUSED_SCIPY = "cluster|datasets|differentiate|integrate|interpolate|io|ndimage|odr|signal|stats"
_UNUSED = re.compile(
    rf"""(.*/)?(tests?|[Dd]emos|__pycache__)/ | .*\.(pyi|pxd|pyx|h|c|cpp|lib|a|chm|pth)$ | .*\.dist-info/RECORD$
    | scipy/({UNUSED_SCIPY})/ | PIL/_avif | [Pp]ythonwin/ | adodbapi/ | isapi/ | xlwings/pro/
    | [^/]*\.data/(scripts|headers)/""",
    re.VERBOSE,
)
_LICENCE = re.compile(r"(?i)(.*/)?[^/]*(licen[cs]e|copying|notice)[^/]*(?<!\.py)$")
#: These go beside python.exe, where Windows and rcxl.xlam look for them.
_BESIDE_PYTHON = re.compile(r"[^/]*\.data/data/(.*)|pywin32_system32/(.*\.dll)")
#: With no `import site`, nothing of another Python on the computer is read.
_SEARCHED = (".", LIBRARIES, f"{LIBRARIES}/win32", f"{LIBRARIES}/win32/lib")
_AMD64 = b"PE\0\0\x64\x86"

Files = Iterator[tuple[str, bytes]]


def _version_of(python: zipfile.ZipFile, path: Path) -> str:
    """As in "3.11". Raises InputError for any zip but the right kind."""
    minors = [found[1] for name in python.namelist() if (found := re.fullmatch(r"python3(\d+)\._pth", name))]
    if not minors or not {"python.exe", "pythonw.exe"} <= set(python.namelist()):
        raise InputError(f'{path} is not the "Windows embeddable package (64-bit)" of python.org')
    if _AMD64 not in python.read("python.exe")[:1024]:
        raise InputError(f"{path} is for another processor: take the one whose name ends in embed-amd64.zip")
    if int(minors[0]) < 11:
        raise InputError(f"{path} is Python 3.{minors[0]}: rcxl needs 3.11 or later")
    return f"3.{minors[0]}"


def _python(python: zipfile.ZipFile) -> Files:
    for name in python.namelist():
        if name.endswith("._pth"):
            yield name, "\r\n".join([name.replace("._pth", ".zip"), *_SEARCHED, ""]).replace("/", "\\").encode()
        else:
            yield name, python.read(name)


def _library(wheel: Path) -> Files:
    with zipfile.ZipFile(wheel) as package:
        for name in package.namelist():
            if beside := _BESIDE_PYTHON.fullmatch(name):
                yield beside[1] or beside[2], package.read(name)
            elif _LICENCE.match(name) or not _UNUSED.match(name):
                yield f"{LIBRARIES}/" + re.sub(r"^[^/]*\.data/(pure|plat)lib/", "", name), package.read(name)


def _rcxl() -> Files:
    """This very rcxl, laid out as its wheel is."""
    folders = {"rcxl": Path(__file__).parents[2], **{f"rcxl/{name}": shipped(name) for name in ("addin", "workbooks")}}
    paths = {
        f"{place}/{path.relative_to(folder).as_posix()}": path
        for place, folder in folders.items()
        for path in sorted(folder.rglob("*"))
        if path.is_file() and "__pycache__" not in path.parts
    }
    yield from ((f"{LIBRARIES}/{name}", path.read_bytes()) for name, path in paths.items())
    for file in distribution("rcxl").files or ():
        if file.parts[0].endswith(".dist-info") and file.name in ("METADATA", "LICENSE"):
            yield f"{LIBRARIES}/{file.as_posix()}", file.read_binary()


def _licences(version: str, libraries: list[Path]) -> str:
    lines = [f"Python {version}: {PROGRAM}/LICENSE.txt", f"rcxl {__version__}: MIT"]
    for wheel in libraries:
        with zipfile.ZipFile(wheel) as package:
            names = [name for name in package.namelist() if not name.endswith("/")]
            about = message_from_bytes(package.read(next(n for n in names if n.partition("/")[2] == "METADATA")))
        terms = str(about["License-Expression"] or about["License"] or "").strip().partition("\n")[0]
        lines.append(f"{about['Name']} {about['Version']}: {terms[:80]}")
        lines += [f"    {PROGRAM}/{LIBRARIES}/{name}" for name in names if _LICENCE.match(name)]
    return "\n".join(["What this package holds, and where each licence is.", "", *lines, ""])


def _contents(python: zipfile.ZipFile, version: str, libraries: list[Path]) -> Files:
    texts = {path.name: path.read_text("utf-8") for path in sorted(shipped("addin").glob("bundle/*.*"))}
    for name, text in (texts | {"LICENCES.txt": _licences(version, libraries)}).items():
        yield name, text.replace("@VERSION@", __version__).replace("\n", "\r\n").encode()
    for files in (_python(python), _rcxl(), *map(_library, libraries)):
        yield from ((f"{PROGRAM}/{name}", content) for name, content in files if not name.endswith("/"))


def build(path: Path, python_zip: Path, source: Path | None = None, method: int = zipfile.ZIP_DEFLATED) -> int:
    """Write the package, with wheels from pip's index or from the folder `source`. Returns its unpacked size."""
    check_output(path, [python_zip])
    if path.suffix.lower() != ".zip":
        raise InputError(f"{path} must end in .zip")
    if source and not source.is_dir():
        raise InputError(f"{source} is not a folder")
    scratch = Path(tempfile.mkdtemp())
    try:
        with reading(python_zip) as file, zipfile.ZipFile(file) as python:
            version = _version_of(python, python_zip)
            libraries = wheels.needed(version, scratch, source)
            with writing(path) as output, zipfile.ZipFile(output, "w", method) as package:
                for name, content in _contents(python, version, libraries):
                    package.writestr(name, content)
                return sum(entry.file_size for entry in package.infolist())
    except (zipfile.BadZipFile, zlib.error):
        raise InputError(f"{python_zip} is not a zip file, or is damaged: download it again") from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)

"""Opening a workbook file safely, and its parts."""

import io
import posixpath
import zipfile
import zlib
from pathlib import Path
from typing import NamedTuple, TypeAlias
from urllib.parse import unquote

from lxml import etree

from rcxl.core.errors import InputError
from rcxl.core.files import reading

MB = 1024 * 1024
#: The most that a workbook may unpack to.
MOST_UNPACKED = 200 * MB
MOST_PARTS = 10_000

Element: TypeAlias = etree._Element

COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError, OverflowError)
_SAVE_AS = "save it as .xlsx first"


def read_file(path: Path, most: int = MOST_UNPACKED, name: Path | None = None) -> bytes:
    """A file's bytes. A missing, locked, empty, encrypted or oversized file raises InputError, under `name` if given.

    A zip archive (.xlsx, .ods) is also refused if it is damaged or unpacks to more than `most` bytes.
    """
    with reading(path) as file:
        data = file.read(most + 1)
    name = name or path
    if len(data) > most:
        raise InputError(f"{name} is too large: the limit is {most // MB} MB")
    if not data:
        raise InputError(f"{name} is empty")
    if data.startswith(COMPOUND_FILE) and "EncryptedPackage".encode("utf-16-le") in data:
        raise InputError(f"{name} is encrypted: save a copy without the password")
    if data.startswith(b"PK\x03\x04"):
        _archive(data, str(name), most)
    return data


def _archive(data: bytes, name: str, most: int) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except _DAMAGE:
        raise InputError(f"{name} is damaged or incomplete: it cannot be unpacked") from None
    entries = archive.infolist()
    if any(entry.flag_bits & 1 for entry in entries):
        raise InputError(f"{name} is encrypted: save a copy without the password")
    if sum(entry.file_size for entry in entries) > most:
        raise InputError(f"{name} is too large: it unpacks to more than the limit of {most // MB} MB")
    if len(entries) > MOST_PARTS:
        raise InputError(f"{name} is too large: it has more than the limit of {MOST_PARTS:,} parts")
    if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
        raise InputError(f"{name} is packed in a way that spreadsheets do not use")
    return archive


class Link(NamedTuple):
    """A relationship: `kind` is the last word of its type, and `target` a part's name unless it is `external`."""

    id: str
    kind: str
    target: str
    external: bool


class Package:
    """The parts of an .xlsx or .xlsm file, by name. `main` is the workbook part."""

    def __init__(self, data: bytes, name: str, path: Path | None = None) -> None:
        self.name, self.path = name, path
        if data.startswith(COMPOUND_FILE):
            raise InputError(f"{name} is an old .xls workbook: {_SAVE_AS}")
        if not data.startswith(b"PK"):
            raise InputError(f"{name} is not an .xlsx workbook, or it is damaged")
        archive = _archive(data, name, MOST_UNPACKED)
        self.parts: dict[str, bytes] = {}
        try:
            for entry in archive.infolist():
                if not entry.is_dir():
                    with archive.open(entry) as part:
                        self.parts[entry.filename.replace("\\", "/")] = part.read(entry.file_size + 1)
        except _DAMAGE:
            raise InputError(f"{name} is damaged or incomplete: it cannot be unpacked") from None
        self._spelled = {part.lower(): part for part in self.parts}
        if self.parts.get("mimetype", b"").startswith(b"application/vnd.oasis"):
            raise InputError(f"{name} is an OpenDocument file: {_SAVE_AS}")
        self.main = next((link.target for link in self.links("") if link.kind == "officeDocument"), "")
        if self.main.endswith(".bin"):
            raise InputError(f"{name} is a binary .xlsb workbook: {_SAVE_AS}")
        if self.main not in self.parts or etree.QName(self.xml(self.main)).localname != "workbook":
            raise InputError(f"{name} is not an .xlsx workbook, or it is damaged")

    @classmethod
    def open(cls, path: Path) -> "Package":
        return cls(read_file(path), str(path), path)

    @property
    def suffix(self) -> str:
        """The ending that a spreadsheet demands of this file's name."""
        kinds = {"sheet.macroEnabled": ".xlsm", "template.macroEnabled": ".xltm", "spreadsheetml.template": ".xltx"}
        types = self.parts.get("[Content_Types].xml", b"")
        return next((suffix for kind, suffix in kinds.items() if f"{kind}.main".encode() in types), ".xlsx")

    def xml(self, part: str) -> Element:
        """A part, parsed afresh."""
        if part not in self.parts:
            raise InputError(f"{self.name} is damaged: its part {part} is missing")
        try:
            root = etree.fromstring(self.parts[part], etree.XMLParser(resolve_entities=False, no_network=True))
        except etree.XMLSyntaxError:
            raise InputError(f"{self.name} is damaged: its part {part} cannot be read") from None
        if getattr(root.getroottree().docinfo, "doctype", ""):
            raise InputError(f"{self.name} is damaged: its part {part} declares a document type")
        return root

    def store(self, part: str, root: Element) -> None:
        self.parts[part] = etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)

    def links(self, part: str) -> list[Link]:
        """What a part refers to."""
        if links_part(part) not in self.parts:
            return []
        found = []
        for link in self.xml(links_part(part)).iterchildren("{*}Relationship"):
            target, external = link.get("Target", ""), link.get("TargetMode") == "External"
            if not external:
                target = posixpath.normpath(posixpath.join("/", posixpath.dirname(part), target.replace("\\", "/")))
                target = target.lstrip("/")
                target = self._spelled.get(target.lower()) or self._spelled.get(unquote(target).lower(), target)
            found.append(Link(link.get("Id", ""), link.get("Type", "").rpartition("/")[2], target, external))
        return found

    def linked(self, part: str, kind: str) -> list[str]:
        """The parts of a kind that a part refers to."""
        return [link.target for link in self.links(part) if link.kind == kind and link.target in self.parts]

    def drop(self, owner: str, *kinds: str) -> None:
        """Remove what `owner` refers to of these kinds, with whatever only they referred to."""
        unwanted = {link.id for link in self.links(owner) if link.kind in kinds}
        if not unwanted:
            return
        before, links = self._reachable(), self.xml(links_part(owner))
        links[:] = [link for link in links if link.get("Id") not in unwanted]
        self.store(links_part(owner), links)
        gone, types = before - self._reachable(), self.xml("[Content_Types].xml")
        for part in gone:
            self.parts.pop(part, None)
            self.parts.pop(links_part(part), None)
        types[:] = [entry for entry in types if entry.get("PartName", "").lstrip("/") not in gone]
        self.store("[Content_Types].xml", types)

    def _reachable(self) -> set[str]:
        found, waiting = set(), [""]
        while waiting:
            for link in self.links(waiting.pop()):
                if not link.external and link.target not in found:
                    found.add(link.target)
                    waiting.append(link.target)
        return found

    def to_bytes(self) -> bytes:
        """The file; the same parts always give the same bytes."""
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w") as archive:
            for name, data in self.parts.items():
                entry = zipfile.ZipInfo(name)
                entry.create_system = 0
                archive.writestr(entry, data, zipfile.ZIP_DEFLATED, 4)
        return stream.getvalue()


def links_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def link_id(element: Element) -> str:
    """The relationship that an element names."""
    return next((str(value) for key, value in element.attrib.items() if str(key).endswith("}id")), "")


def child(parent: Element, tag: str, text: str | None = None, **attributes: str) -> Element:
    """Append an element in its parent's namespace."""
    element = etree.SubElement(parent, str(parent.tag).rpartition("}")[0] + "}" + tag, attributes)
    element.text = text
    return element

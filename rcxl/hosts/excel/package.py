"""Build rcxl.xlam, on any system."""

import tempfile
import zipfile
from pathlib import Path
from xml.sax.saxutils import quoteattr

from pyopenvba import ExcelFile

from rcxl.books import templates
from rcxl.core.files import writing
from rcxl.core.shipped import shipped
from rcxl.hosts import commands
from rcxl.hosts.excel.vba import modules

_RIBBON = "customUI/customUI.xml"
_RIBBON_LINK = (
    '<Relationship Id="rcxlRibbon" Type="http://schemas.microsoft.com/office/2006/relationships/ui/extensibility"'
    f' Target="{_RIBBON}"/></Relationships>'
)
_PROPERTIES = (
    '<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties"'
    ' xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>rcxl</dc:title><dc:creator>rcxl</dc:creator>'
    "<dc:description>Reinforced-concrete design functions</dc:description></cp:coreProperties>"
)


def _template_menu(name: str) -> str:
    """A button for each code and system of units, so that the ribbon has no choice to remember."""
    items = []
    for k, code in enumerate(commands.codes_of(name) or [""]):
        items += [f'<menuSeparator id="rcxlCode_{name}_{k}" title="{code}"/>'] * bool(code)
        for units, words in commands.UNITS.items():
            tag, label = " ".join(filter(None, (name, code, units))), ", ".join(filter(None, (code, words)))
            items.append(f'<button id="rcxlNew_{name}_{k}_{units}" tag="{tag}" label="{label}" onAction="RcxlNew"/>')
    tip = quoteattr(templates.summary(name))
    return f'<menu id="rcxlNew_{name}" label="{commands.label(name)}" supertip={tip}>{"".join(items)}</menu>'


def _ribbon() -> str:
    buttons = "\n".join(map(_template_menu, templates.names()))
    return (shipped("addin") / "excel/ribbon.xml").read_text("utf-8").replace("<!-- @TEMPLATES@ -->", buttons)


def build(path: Path, python: str) -> None:
    """Write the add-in, which will calculate with the interpreter `python`."""
    with tempfile.TemporaryDirectory() as folder:
        plain = Path(folder, "rcxl.xlam")
        with ExcelFile.create_new(plain) as book:
            sources = modules(python)
            book.set_module("ThisWorkbook", book.get_module("ThisWorkbook") + sources.pop("ThisWorkbook"))
            book.vba_project().delete_module("Module1")
            for name, source in sources.items():
                book.vba_project().add_module(name, source)
            book.save()
        with zipfile.ZipFile(plain) as package:
            parts = {name: package.read(name) for name in package.namelist()}
    parts["_rels/.rels"] = parts["_rels/.rels"].replace(b"</Relationships>", _RIBBON_LINK.encode())
    parts |= {_RIBBON: _ribbon().encode(), "docProps/core.xml": _PROPERTIES.encode()}
    with writing(path) as scratch, zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED) as package:
        for name, content in parts.items():
            package.writestr(name, content)

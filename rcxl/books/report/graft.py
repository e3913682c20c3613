"""Adding sheets written with openpyxl to a workbook whose own parts must stay as they are."""

import copy
import io
from collections.abc import Mapping

from lxml import etree
from openpyxl import Workbook

from rcxl.recalc.contents import Contents
from rcxl.recalc.package import Element, Package, child, links_part
from rcxl.recalc.storing import write_value

_TYPE = "application/vnd.openxmlformats-officedocument.{}+xml"
#: A style's attribute, the list that it points into, and the order of the lists.
_LISTS = {"fontId": "fonts", "fillId": "fills", "borderId": "borders"}
_STYLE_ORDER = ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs")


def _adopted(element: Element, host: Element) -> Element:
    """A copy of an element in the namespace of `host`, which differs in a "strict" workbook."""
    own, other = (str(etree.QName(e).namespace).encode() for e in (element, host))
    return copy.deepcopy(element) if own == other else etree.fromstring(etree.tostring(element).replace(own, other))


def _style_list(styles: Element, tag: str) -> Element:
    found = styles.find(f"{{*}}{tag}")
    if found is None:
        earlier = _STYLE_ORDER[: _STYLE_ORDER.index(tag)]
        found = child(styles, tag)
        styles.insert(sum(styles.find(f"{{*}}{other}") is not None for other in earlier), found)
    return found


def _append(styles: Element, tag: str, items: list[Element]) -> int:
    """Add to one of the style sheet's lists; returns the place of the first item added."""
    listed = _style_list(styles, tag)
    start = len(listed.findall("*"))
    listed.extend([_adopted(item, styles) for item in items])
    listed.set("count", str(start + len(items)))
    return start


def _merge_styles(styles: Element, added: Element) -> int:
    """Returns what must be added to the style numbers of the added sheets."""
    starts = {key: _append(styles, tag, added.findall(f"{{*}}{tag}/*")) for key, tag in _LISTS.items()}
    numbers = (found.get("numFmtId", "") for found in styles.iter("{*}numFmt"))
    free = max([163, *(int(number) for number in numbers if number.isdecimal())]) + 1
    formats = added.findall("{*}numFmts/*")
    renumbered = {form.get("numFmtId"): str(free + k) for k, form in enumerate(formats)}
    for form in formats:
        form.set("numFmtId", renumbered[form.get("numFmtId")])
    if formats:
        _append(styles, "numFmts", formats)
    looks = added.findall("{*}cellXfs/*")
    for look in looks:
        for key, start in starts.items():
            look.set(key, str(int(look.get(key, "0")) + start))
        look.set("numFmtId", renumbered.get(look.get("numFmtId"), look.get("numFmtId", "0")))
        for part in ("Font", "Fill", "Border", "NumberFormat"):
            look.set(f"apply{part}", "1")
    return _append(styles, "cellXfs", looks)


def link(package: Package, owner: str, kind: str, target: str, external: bool = False) -> str:
    """Make one part refer to another; returns the link's id. `kind` is the link's full type."""
    name = links_part(owner)
    links = package.xml(name if name in package.parts else links_part(package.main))
    if name not in package.parts:
        links[:] = []
    key = next(f"rId{k}" for k in range(1, len(links) + 2) if all(other.get("Id") != f"rId{k}" for other in links))
    where = {"Target": target, "TargetMode": "External"} if external else {"Target": f"/{target}"}
    child(links, "Relationship", None, Id=key, Type=kind, **where)
    package.store(name, links)
    return key


def add_part(package: Package, owner: str, name: str, kind: str, root: Element) -> tuple[str, str]:
    """Store a part that `owner` refers to; returns its name, with a free number in it, and the link's id."""
    number = next(k for k in range(1, len(package.parts) + 2) if name.format(k) not in package.parts)
    part, types = name.format(number), package.xml("[Content_Types].xml")
    kinds = (other.get("Type", "") for other in package.xml(links_part(package.main)))
    family = next(other for other in kinds if other.endswith("/worksheet")).removesuffix("worksheet")
    content = _TYPE.format(kind if kind == "drawing" else f"spreadsheetml.{kind}")
    child(types, "Override", PartName=f"/{part}", ContentType=content)
    package.store(part, root)
    package.store("[Content_Types].xml", types)
    return part, link(package, owner, family + kind, part)


def id_attribute(package: Package) -> str:
    """The attribute that holds a link's id, which differs in a "strict" workbook."""
    entry = next(package.xml(package.main).iter("{*}sheet"))
    return next(str(key) for key in entry.attrib if str(key).endswith("}id"))


def free_name(package: Package, name: str) -> str:
    """`name`, numbered if a sheet has it."""
    taken = {sheet.get("name", "").casefold() for sheet in package.xml(package.main).iter("{*}sheet")}
    names = (name if k == 1 else f"{name} {k}" for k in range(1, len(taken) + 2))
    return next(free for free in names if free.casefold() not in taken)


def add_sheet(package: Package, name: str, sheet: Element, own_names: Mapping[str, str], before: str = "") -> str:
    """Add a sheet with its defined names, `before` another or at the end; returns its part."""
    part, key = add_part(package, package.main, "xl/worksheets/report{}.xml", "worksheet", sheet)
    root = package.xml(package.main)
    sheets = next(root.iterchildren("{*}sheets"))
    place = next((k for k, entry in enumerate(sheets) if entry.get("name") == before), len(sheets))
    if (names := root.find("{*}definedNames")) is None:
        [*root.iterchildren("{*}sheets", "{*}functionGroups")][-1].addnext(names := child(root, "definedNames"))
    for other in names.iterfind("*[@localSheetId]"):
        home = int(other.get("localSheetId", "0"))
        other.set("localSheetId", str(home + (home >= place)))
    ids = [int(text) for entry in sheets if (text := entry.get("sheetId", "")).isdecimal()]
    entry = child(sheets, "sheet", name=name, sheetId=str(max(ids, default=0) + 1))
    entry.set(id_attribute(package), key)
    sheets.insert(place, entry)
    for own, text in own_names.items():
        child(names, "definedName", text, name=own, localSheetId=str(place))
    package.store(package.main, root)
    return part


def graft(package: Package, workbook: Workbook) -> None:
    """Put the first sheet of `workbook` in front, where it opens, and the others at the end."""
    stream = io.BytesIO()
    workbook.save(stream)
    source = Package(stream.getvalue(), "the report")
    root, added_styles, offset = package.xml(package.main), source.xml("xl/styles.xml"), 0
    for part in package.linked(package.main, "styles")[:1]:
        styles = package.xml(part)
        offset = _merge_styles(styles, added_styles)
        package.store(part, styles)
    if not package.linked(package.main, "styles"):
        add_part(package, package.main, "xl/styles{}.xml", "styles", _adopted(added_styles, root))
    for view in root.iter("{*}workbookView"):
        view.set("activeTab", "0")
        view.attrib.pop("firstSheet", "")
    package.store(package.main, root)
    first = next(root.iter("{*}sheet")).get("name", "")
    names = source.xml(source.main).findall("{*}definedNames/*")
    for number, sheet in enumerate(Contents(source).sheets.values()):
        for place, cell in sheet.elements.items():
            cell.set("s", str(int(cell.get("s", "0")) + offset))
            if cell.get("t") == "s":
                write_value(cell, sheet.values.get(place))
        own = {name.get("name", ""): name.text or "" for name in names if name.get("localSheetId") == str(number)}
        add_sheet(package, sheet.name, _adopted(sheet.root, root), own, "" if number else first)

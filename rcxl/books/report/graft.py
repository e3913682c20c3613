"""Adding sheets written with openpyxl to a workbook whose own parts must stay as they are."""

import copy
import io

from lxml import etree
from openpyxl import Workbook

from rcxl.recalc.contents import Contents
from rcxl.recalc.package import Element, Package, child, links_part
from rcxl.recalc.storing import write_value

_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"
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


def _add_part(package: Package, name: str, kind: str, root: Element) -> str:
    """Store a part that the workbook refers to; returns the link's id."""
    number = next(k for k in range(1, len(package.parts) + 2) if name.format(k) not in package.parts)
    part, links, types = name.format(number), package.xml(links_part(package.main)), package.xml("[Content_Types].xml")
    family = next(link.get("Type", "") for link in links if link.get("Type", "").endswith("/worksheet"))
    key = next(f"rId{k}" for k in range(1, len(links) + 2) if all(link.get("Id") != f"rId{k}" for link in links))
    child(links, "Relationship", Id=key, Type=family.removesuffix("worksheet") + kind, Target=f"/{part}")
    child(types, "Override", PartName=f"/{part}", ContentType=_TYPE.format(kind))
    for changed, tree in ((part, root), (links_part(package.main), links), ("[Content_Types].xml", types)):
        package.store(changed, tree)
    return key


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
        _add_part(package, "xl/styles{}.xml", "styles", _adopted(added_styles, root))
    sheets = next(root.iterchildren("{*}sheets"))
    if (names := root.find("{*}definedNames")) is None:
        [*root.iterchildren("{*}sheets", "{*}functionGroups")][-1].addnext(names := child(root, "definedNames"))
    for name in names.iterfind("*[@localSheetId]"):
        name.set("localSheetId", str(int(name.get("localSheetId", "0")) + 1))
    own_names = source.xml(source.main).findall("{*}definedNames/*")
    id_key = next(str(key) for key in sheets[0].attrib if str(key).endswith("}id"))
    for number, sheet in enumerate(Contents(source).sheets.values()):
        for place, cell in sheet.elements.items():
            cell.set("s", str(int(cell.get("s", "0")) + offset))
            if cell.get("t") == "s":
                write_value(cell, sheet.values.get(place))
        key = _add_part(package, "xl/worksheets/report{}.xml", "worksheet", _adopted(sheet.root, root))
        ids = [int(text) for entry in sheets if (text := entry.get("sheetId", "")).isdecimal()]
        entry = child(sheets, "sheet", name=sheet.name, sheetId=str(max(ids, default=0) + 1))
        entry.set(id_key, key)
        if not number:
            sheets.insert(0, entry)
        for name in (name for name in own_names if name.get("localSheetId") == str(number)):
            child(names, "definedName", name.text, name=name.get("name", ""), localSheetId=str(sheets.index(entry)))
    for view in root.iter("{*}workbookView"):
        view.set("activeTab", "0")
        view.attrib.pop("firstSheet", "")
    package.store(package.main, root)

"""The rcxl menu in Calc. It asks the questions, and a process of rcxl's own Python does the work."""

from __future__ import annotations

import json
import re
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import uno
import unohelper
from com.sun.star.awt import XItemListener
from com.sun.star.awt.MessageBoxButtons import BUTTONS_OK
from com.sun.star.awt.MessageBoxType import WARNINGBOX
from com.sun.star.awt.PosSize import POS
from com.sun.star.beans import PropertyValue
from com.sun.star.system.SystemShellExecuteFlags import URIS_ONLY
from com.sun.star.task import XJob, XJobExecutor
from com.sun.star.ui.dialogs.TemplateDescription import FILESAVE_AUTOEXTENSION

SERVICE = "org.rcxl.Menu"
SETTINGS = json.loads(Path(__file__).with_name("settings.json").read_text("utf-8"))
XLSX = "Calc MS Excel 2007 XML"
OK, CANCEL = 1, 2


class Refusal(Exception):
    """Why a command cannot be done, for the user."""


def properties(**values: Any) -> tuple[Any, ...]:
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def ask_python(*request: Any) -> Any:
    hidden = getattr(subprocess, "CREATE_NO_WINDOW", 0)
    try:
        given = json.dumps(request).encode()
        reply = json.loads(
            subprocess.run(SETTINGS["menu"], input=given, capture_output=True, creationflags=hidden).stdout
        )
    except (OSError, ValueError):
        raise Refusal("rcxl's Python did not answer. Run `rcxl doctor` at a command prompt.") from None
    if "refusal" in reply:
        raise Refusal(reply["refusal"][:1].upper() + reply["refusal"][1:])
    return reply["answer"]


class TemplateDialog(unohelper.Base, XItemListener):
    """Asks for a template, a code and units."""

    def __init__(self, create: Any) -> None:
        self.model = create("com.sun.star.awt.UnoControlDialogModel")
        self.model.Title, self.model.Width, self.model.Height = "New from template", 260, 158
        labels = tuple(template["label"] for template in SETTINGS["templates"])
        self.add("ListBox", "template", (8, 8, 100, 142), StringItemList=labels)
        self.add("FixedText", "summary", (116, 8, 136, 48), MultiLine=True)
        self.add("FixedText", "code label", (116, 62, 136, 10), Label="Code")
        self.add("ListBox", "code", (116, 72, 136, 14), Dropdown=True)
        self.add("FixedText", "units label", (116, 92, 136, 10), Label="Units")
        self.add(
            "ListBox", "units", (116, 102, 136, 14), Dropdown=True, StringItemList=tuple(SETTINGS["units"].values())
        )
        self.add("Button", "cancel", (146, 135, 50, 15), Label="Cancel", PushButtonType=CANCEL)
        self.add("Button", "ok", (202, 135, 50, 15), Label="Create…", PushButtonType=OK, DefaultButton=True)
        self.dialog = create("com.sun.star.awt.UnoControlDialog")
        self.dialog.setModel(self.model)

    def add(self, kind: str, name: str, box: tuple[int, ...], **values: Any) -> None:
        control = self.model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
        control.PositionX, control.PositionY, control.Width, control.Height = box
        for key, value in values.items():
            setattr(control, key, value)
        self.model.insertByName(name, control)

    def template(self) -> Any:
        return SETTINGS["templates"][max(self.dialog.getControl("template").getSelectedItemPos(), 0)]

    def itemStateChanged(self, event: Any) -> None:
        box, codes = self.dialog.getControl("code"), self.template()["codes"]
        before = box.getSelectedItem()
        self.dialog.getControl("summary").setText(self.template()["summary"])
        box.removeItems(0, box.getItemCount())
        box.addItems(tuple(codes or ["The template's own"]), 0)
        box.selectItemPos(codes.index(before) if before in codes else 0, True)
        box.setEnable(bool(codes))

    def disposing(self, event: Any) -> None:
        pass

    def choice(self, toolkit: Any, parent: Any) -> str:
        """As in "beam ACI318-19 US"; empty if the user cancels."""
        self.dialog.createPeer(toolkit, parent)
        try:
            outer, own = parent.getPosSize(), self.dialog.getPosSize()
            self.dialog.setPosSize((outer.Width - own.Width) // 2, (outer.Height - own.Height) // 3, 0, 0, POS)
            for name in ("template", "units"):
                self.dialog.getControl(name).selectItemPos(0, True)
            self.dialog.getControl("template").addItemListener(self)
            self.itemStateChanged(None)
            if self.dialog.execute() != OK:
                return ""
            code = self.dialog.getControl("code").getSelectedItem() if self.template()["codes"] else ""
            units = list(SETTINGS["units"])[self.dialog.getControl("units").getSelectedItemPos()]
            return " ".join(filter(None, (self.template()["name"], code, units)))
        finally:
            self.dialog.dispose()


class Menu(unohelper.Base, XJobExecutor, XJob):
    def __init__(self, context: Any) -> None:
        self.create = lambda name: context.ServiceManager.createInstanceWithContext(name, context)
        self.desktop = self.create("com.sun.star.frame.Desktop")

    def trigger(self, command: str) -> None:
        """From the menu."""
        self.window = self.desktop.getCurrentFrame().getContainerWindow()
        if reason := self.run(command, self.desktop.getCurrentComponent()):
            self.window.getToolkit().createMessageBox(self.window, WARNINGBOX, BUTTONS_OK, "rcxl", reason).execute()

    def execute(self, arguments: Any) -> str:
        """From a macro, which names the `command` and `workbook`, and answers the questions: `choice` and `path`."""
        return self.run(**{item.Name: item.Value for item in arguments})

    def run(self, command: str, workbook: Any, **answers: str) -> str:
        """Returns why it could not be done, or nothing."""
        jobs = {"new": self.new, "explain": self.explain, "report": self.report, "reference": self.reference}
        progress = workbook.getCurrentController().getFrame().createStatusIndicator()
        progress.start("rcxl is working…", 0)
        try:
            jobs.get(command, self.self_test)(workbook, **answers)
        except Exception as error:  # Calc would drop it in silence
            return str(error) if isinstance(error, Refusal) else f"rcxl could not do this: {error}"
        finally:
            progress.end()
        return ""

    def ask_where(self, title: str, name: str) -> str:
        """The dialog itself asks before a file is replaced."""
        picker = self.create("com.sun.star.ui.dialogs.FilePicker")
        picker.initialize((FILESAVE_AUTOEXTENSION,))
        picker.setTitle(title)
        picker.appendFilter("Excel workbook (.xlsx)", "*.xlsx")
        picker.setDefaultName(name)
        if picker.execute() != OK:
            return ""
        url = picker.getSelectedFiles()[0]
        if not url.startswith("file:"):
            raise Refusal("Choose a folder on this computer.")
        path = uno.fileUrlToSystemPath(url)
        if path.lower().endswith(".xlsx"):
            return path
        if Path(f"{path}.xlsx").exists():
            raise Refusal(f"{path}.xlsx exists. To replace it, choose it by its whole name.")
        return f"{path}.xlsx"

    def refuse_if_open(self, path: str) -> None:
        for other in self.desktop.getComponents():
            url = getattr(other, "URL", "")
            if url.startswith("file:") and Path(uno.fileUrlToSystemPath(url)).resolve() == Path(path).resolve():
                raise Refusal(f"{path} is open. Choose another name, or close it first.")

    def open(self, path: str | Path, **options: Any) -> None:
        self.desktop.loadComponentFromURL(uno.systemPathToFileUrl(str(path)), "_blank", 0, properties(**options))

    def snapshot(self, workbook: Any, folder: str) -> str:
        """A copy, with the changes that are not yet saved."""
        path = str(Path(folder, f"{stem(workbook)}.xlsx"))
        workbook.storeToURL(uno.systemPathToFileUrl(path), properties(FilterName=XLSX))
        return path

    def new(self, workbook: Any, choice: str = "", path: str = "") -> None:
        choice = choice or TemplateDialog(self.create).choice(self.window.getToolkit(), self.window)
        if choice and (path := path or self.ask_where("New from template", f"{choice.split()[0]}.xlsx")):
            self.refuse_if_open(path)
            ask_python("new", choice, path)
            self.open(path)

    def self_test(self, workbook: Any, path: str = "") -> None:
        self.new(workbook, "selftest", path)

    def report(self, workbook: Any, path: str = "") -> None:
        if path := path or self.ask_where("Export report", f"{stem(workbook)} report.xlsx"):
            self.refuse_if_open(path)
            with tempfile.TemporaryDirectory() as folder:
                ask_python("report", self.snapshot(workbook, folder), path)
            self.open(path)

    def explain(self, workbook: Any) -> None:
        selection = workbook.getCurrentSelection()
        if not selection.supportsService("com.sun.star.sheet.SheetCellRange"):
            raise Refusal("Select a cell first.")
        cell = selection.getCellByPosition(0, 0)
        place = [cell.CellAddress.Sheet, cell.CellAddress.Row, cell.CellAddress.Column]
        formula = re.sub(r"(?i)org\.rcxl\.functions\.", "", cell.FormulaLocal)
        shown = None if cell.getError() else cell.getDataArray()[0][0]
        with tempfile.TemporaryDirectory() as copies, tempfile.TemporaryDirectory() as folder:
            path = str(Path(folder, "Working.xlsx"))
            ask_python("explain", self.snapshot(workbook, copies), place, formula, shown, path)
            self.open(path, AsTemplate=True, DocumentTitle="Working")

    def reference(self, workbook: Any) -> None:
        self.create("com.sun.star.system.SystemShellExecute").execute(ask_python("reference"), "", URIS_ONLY)


def stem(workbook: Any) -> str:
    return re.sub(r'[\\/:*?"<>|]', "_", re.sub(r"\.\w{3,4}( \(.*\))?$", "", workbook.Title))


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Menu, SERVICE, (SERVICE,))

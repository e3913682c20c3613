"""The add-in's VBA in pyOpenVBA's interpreter. xlwings' DLL is replaced by a pipe to its real server code."""

import re

from pyopenvba.apps.excel import Application, ExcelApplication, Range, Workbook
from pyopenvba.interpreter._objects import MemberSpec, VBAObject, method
from pyopenvba.interpreter._values import EMPTY, MISSING, VBAArray, VBAErrorValue, error

ERROR_BASE = 0x800A0000 - 2**32
_LIBRARY = """
Public StandIn As Object
Public Sub Attach(ByVal library As Object)
    Set StandIn = library
End Sub
Public Function StrPtr(ByVal fileName As String) As String
    StrPtr = fileName
End Function
Public Function LoadLibraryW(ByVal fileName As String) As Long
    LoadLibraryW = StandIn.LoadFile(fileName)
End Function
Public Function XLPyDLLActivateAuto(ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
    XLPyDLLActivateAuto = StandIn.Start(commandLine)
    If XLPyDLLActivateAuto = 0 Then Set result = StandIn Else result = "No such program."
End Function
"""


def to_com(value):
    """As pywin32 hands a Variant to Python."""
    if isinstance(value, VBAArray):
        indices = [range(low, high + 1) for low, high in value.bounds]
        if value.dimensions == 1:
            return tuple(to_com(value.get([k])) for k in indices[0])
        return tuple(tuple(to_com(value.get([r, c])) for c in indices[1]) for r in indices[0])
    if isinstance(value, VBAErrorValue):
        return ERROR_BASE + value.number
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    assert value is EMPTY or isinstance(value, str | bool), value
    return None if value is EMPTY else value


def from_com(value):
    if not isinstance(value, list):
        return value
    if not isinstance(value[0], list):
        return VBAArray([(0, len(value) - 1)], items=list(value))
    by_column = [cell for column in zip(*value, strict=True) for cell in column]
    return VBAArray([(0, len(value) - 1), (0, len(value[0]) - 1)], items=by_column)


class Library(VBAObject):
    def __init__(self, ask):
        self.ask, self.commands, self.files = ask, [], []
        self.starts, self.crashes = True, 0

    @method
    def LoadFile(self, name):
        self.files.append(name)
        return 1

    @method
    def Start(self, command):
        self.commands.append(command)
        return 0 if self.starts else 1

    @method
    def CallUDF(self, module, name, values):
        if self.crashes:
            self.crashes -= 1
            raise error(462)
        return from_com(self.ask("call", module, name, to_com(values)))


class Excel(ExcelApplication):
    """Adds the members that the add-in uses and pyOpenVBA lacks."""

    def __init__(self, sources, ask, monkeypatch):
        super().__init__()
        self.monkeypatch, self.library = monkeypatch, Library(ask)
        self.caller, self.chosen_file, self.links, self.described = VBAErrorValue(2023), False, [], {}
        self.is_addin, self.refuses_help = True, lambda macro: False
        self.addin = self.application._this_workbook = self.add_workbook()
        self.addin.name, self.addin.path = "rcxl.xlam", "XLSTART"
        self.addin.code_name = "ThisWorkbook"
        self.add_workbook()
        for name, source in sources.items():
            if name != "ThisWorkbook":
                self.add_module(re.sub(r"(?m)^Private Declare .*", "", source), name=name)
        self.add_module(_LIBRARY, name="Library")
        self.run("Attach", self.library)

        self.give(Application, "Caller", lambda _: self.caller)
        self.give(Application, "GetSaveAsFilename", lambda *_: self.chosen_file, "a", "b", "c", "d")
        self.give(
            Application, "MacroOptions", self._describe, "Macro", "Description", "Category", "ArgumentDescriptions"
        )
        self.give(Workbook, "IsAddin", lambda book: book is self.addin and self.is_addin)
        Workbook._vba_members["isaddin"].setter = lambda _, value: setattr(self, "is_addin", value)
        self.give(Workbook, "LinkSources", lambda *_: from_com(self.links) if self.links else EMPTY, "Type")
        self.give(Workbook, "ChangeLink", self._change_link, "Name", "NewName", "Type")
        self.give(Workbook, "SaveCopyAs", lambda book, path: self.save(path, workbook=book), "Filename")

    def give(self, kind, name, work, *parameters):
        member = MemberSpec(name, "method" if parameters else "property", work, parameters=parameters)
        self.monkeypatch.setitem(kind._vba_members, name.lower(), member)

    def with_events(self, sources):
        """The add-in's workbook, whose event procedures can be called."""
        source = re.sub(r"WithEvents |Private (?=Sub (Workbook|host)_)", "", sources["ThisWorkbook"])
        self.add_module(source, name="ThisWorkbook", kind="document")
        return self.addin

    def _describe(self, _, macro, description, category, arguments):
        if self.refuses_help(macro):
            raise error(1004)
        self.described[macro] = (category, description, arguments.elements())

    def _change_link(self, _, old, new, kind):
        self.links[self.links.index(old)] = new

    def range(self, address) -> Range:
        return self.sheet(1).sheet.vba_get("Range", [address])

    def formula(self, name, *given):
        """What a cell with this call would show. An argument that is None is left out."""
        return self.run(name, *(MISSING if value is None else from_com(value) for value in given))

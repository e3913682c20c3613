"""Drives a headless Calc, in a Python that has `uno`: a line of JSON in, [method, *arguments], and a line out."""

import json
import subprocess
import sys
import time
import traceback
import uuid
from contextlib import suppress

import uno
from com.sun.star.beans import NamedValue, PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import Locale

FILTERS = {"xlsx": "Calc MS Excel 2007 XML", "ods": "calc8"}
ERRORS = {503: "#NUM!", 519: "#VALUE!", 521: "#NULL!", 524: "#REF!", 525: "#NAME?", 532: "#DIV/0!", 32767: "#N/A"}


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


class Driver:
    def __init__(self, pipe):
        local = uno.getComponentContext()
        resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
        for _ in range(1200):
            with suppress(NoConnectException):
                self.context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
                break
            time.sleep(0.1)
        self.desktop = self.service("com.sun.star.frame.Desktop")
        self.book = None

    def service(self, name):
        return self.context.ServiceManager.createInstanceWithContext(name, self.context)

    def open(self, path="", read_only=False):
        if self.book:
            self.book.close(True)
        url = uno.systemPathToFileUrl(path) if path else "private:factory/scalc"
        self.book = self.desktop.loadComponentFromURL(url, "_blank", 0, properties(Hidden=True, ReadOnly=read_only))

    def save(self, path, how="storeToURL"):
        if how == "store":
            return self.book.store()
        getattr(self.book, how)(uno.systemPathToFileUrl(path), properties(FilterName=FILTERS[path.rpartition(".")[2]]))

    def cells(self, where):
        if self.book.NamedRanges.hasByName(where):
            return self.book.NamedRanges.getByName(where).getReferredCells()
        sheet, _, address = where.rpartition("!")
        return self.book.Sheets[sheet or 0].getCellRangeByName(address)

    def put(self, where, value):
        """A number, text or None into one cell, or rows of numbers and text into a range."""
        if value is None:
            self.cells(where).clearContents(1 | 2 | 4 | 16)
        elif isinstance(value, list):
            self.cells(where).setDataArray(tuple(map(tuple, value)))
        else:
            cell = self.cells(where).getCellByPosition(0, 0)
            cell.setString(value) if isinstance(value, str) else cell.setValue(value)

    def enter(self, entries):
        """Type in several cells, and let Calc work out what depends on them."""
        self.book.enableAutomaticCalculation(False)
        for where, value in entries:
            self.put(where, value)
        self.book.enableAutomaticCalculation(True)
        self.book.calculate()

    def type(self, where, formula):
        """Enter a formula as a user does; in a range, as an array formula."""
        if ":" in where:
            self.cells(where).setArrayFormula(formula)
        else:
            self.cells(where).FormulaLocal = formula

    def fill(self, where, formulas):
        self.cells(where).setFormulaArray(tuple((formula,) for formula in formulas))

    def get(self, where):
        area = self.cells(where)
        rows = [
            [self.error(area.getCellByPosition(c, r)) if value is None else value for c, value in enumerate(row)]
            for r, row in enumerate(area.getDataArray())
        ]
        return rows if ":" in where else rows[0][0]

    def error(self, cell):
        return ERRORS.get(cell.getError(), cell.String)

    def recalculate(self):
        start = time.perf_counter()
        self.book.calculateAll()
        return time.perf_counter() - start

    def state(self):
        return {
            "modified": self.book.isModified(),
            "undo": self.book.UndoManager.isUndoPossible(),
            "protected": self.book.Sheets[0].isProtected(),
            "automatic": self.book.isAutomaticCalculationEnabled(),
        }

    def limit_decimals(self, decimals):
        self.book.StandardDecimals = decimals

    def locale(self, tag):
        provider = self.service("com.sun.star.configuration.ConfigurationProvider")
        setting = provider.createInstanceWithArguments(
            "com.sun.star.configuration.ConfigurationUpdateAccess", properties(nodepath="/org.openoffice.Setup/L10N")
        )
        setting.ooSetupSystemLocale = tag
        setting.commitChanges()

    def format(self, where, code):
        formats, english = self.book.NumberFormats, Locale("en", "US", "")
        key = formats.queryKey(code, english, False)
        self.cells(where).NumberFormat = key if key >= 0 else formats.addNew(code, english)

    def formula(self, where):
        return self.cells(where).Formula

    def shown(self, where):
        return self.cells(where).String

    def call(self, name, *arguments):
        return self.service("com.sun.star.sheet.FunctionAccess").callFunction(name, arguments)

    def wizard(self, name):
        found = {
            item.Name: item.Value for item in self.service("com.sun.star.sheet.FunctionDescriptions").getByName(name)
        }
        return [found["Description"], [[a.Name, a.Description, a.IsOptional] for a in found["Arguments"]]]

    def menu_items(self):
        provider = self.service("com.sun.star.configuration.ConfigurationProvider")
        path = "/org.openoffice.Office.Addons/AddonUI/OfficeMenuBar/org.rcxl.Menu/Submenu"
        items = provider.createInstanceWithArguments(
            "com.sun.star.configuration.ConfigurationAccess", properties(nodepath=path)
        )
        return [items.getByName(name).URL for name in sorted(items.ElementNames)]

    def menu(self, command, answers, where="A1"):
        """Run a command of the menu and return its refusal. A workbook that it opens becomes the current one."""
        before = list(self.desktop.Components)
        self.book.CurrentController.select(self.cells(where))
        given = {"command": command, "workbook": self.book, **answers}
        refusal = self.service("org.rcxl.Menu").execute(tuple(NamedValue(*item) for item in given.items()))
        for opened in [book for book in self.desktop.Components if book not in before]:
            self.book.close(True)
            self.book = opened
        return refusal


def main(soffice):
    pipe = uuid.uuid4().hex
    command = [soffice, "--headless", "--norestore", f"--accept=pipe,name={pipe};urp;"]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL):
        driver = Driver(pipe)
        for line in sys.stdin:
            method, *arguments = json.loads(line)
            try:
                print(json.dumps({"value": getattr(driver, method)(*arguments)}), flush=True)
            except Exception:
                print(json.dumps({"failure": traceback.format_exc()}), flush=True)
        with suppress(Exception):
            driver.desktop.terminate()


if __name__ == "__main__":
    main(sys.argv[1])

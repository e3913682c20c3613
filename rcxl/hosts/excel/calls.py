"""How rcxl.xlam calls a worksheet function.

The values come as one raw array. Converted one by one, as for `rcxl.udfs`, they would cost more than most functions do.
"""

from typing import Any

import xlwings as xw
from xlwings.udfs import udf_modules

from rcxl.functions import find
from rcxl.hosts.excel.values import from_excel, to_excel


def _cells(name, values):  # type: ignore[no-untyped-def]  # xlwings would take annotations for converters
    # Or xlwings would ask the disk before each call whether this module has changed.
    udf_modules[__name__]["filetime"] = None
    return to_excel(find(name).cells(*map(from_excel, values)))


cells: Any = xw.func(xw.ret("raw")(xw.arg("name", "raw")(xw.arg("values", "raw")(_cells))))

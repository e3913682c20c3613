'''The kit that templates are written with.

A template is a module of `rcxl.books.templates`. Its name is the workbook's, the first line of its
docstring is what `rcxl new` lists, and its `build()` returns a `Template`:

    """Bending check of a rectangular beam."""

    from rcxl.books.kit import Calc, Chart, CheckColumn, Input, Series, Template, call, cited, label, symbol
    from rcxl.core import quantities as q

    def build() -> Template:
        book = Template("Beam in bending")
        sheet = book.sheet("Beam")                    # title block, verdict and print set-up
        sheet.heading("Design basis")
        sheet.basis("TS500")                          # drop-downs `code` and `units`; `call` passes them on
        sheet.input("b", "Web width", 250, q.SIZE, positive=True)
        sheet.input("bars", "Tension bars", "3Ø18")   # a text default admits text or a number
        sheet.input("M", "Design moment", 120, q.MOMENT, symbol=symbol("M"))
        sheet.heading("Strength")
        beam = {"b": "b", "As": "bars", "fc": '"C25"', "fy": '"S420"'}
        sheet.result("Mr", "Resistance", call("RC_MR", d=460, **beam), q.MOMENT, clause=cited("compatibility"))
        sheet.check("bending", "Bending", "M", "Mr", q.MOMENT)          # OK while M <= Mr
        sheet.table("cases", 10, [
            Input("depths", "Depth", q.SIZE, [400, 460]),
            Calc("strengths", "Mr", call("RC_MR", d="[depths]", **beam), q.MOMENT),
            CheckColumn("enough", "Bending", "M<=[strengths]"),
        ])
        sheet.charts(Chart("Strength", label("Depth", q.SIZE), label("Mr", q.MOMENT),
                           [Series("Mr", "depths", "strengths")]))
        return book

Its `EXAMPLE` holds the inputs for `rcxl new --code`: `Example(us={"b": 12, "bars": "3#6", "M": 90})`.

Names. Each input, result, check and table column is a defined name, for formulas and `--set`. A name
may not look like a cell (write `d_2`; `--set d2=` still finds it), be R or C, or differ from another
only by case. A name of "" defines none. The kit takes project, item, job, by, checked, date, code,
units, basis, verdict, problem and inputs_ok, and missing if it is free. `book.also_set_by` gives
inputs the names of the function's arguments too.

Calls. An rcxl function is called through `call`, by the names of its arguments, and never by position.
The template of a member takes its inputs and its calls from the kind's declaration, through a `Form`.

Formulas are Excel 2007's, with or without the "=". A label (description, symbol, unit, clause, title)
is plain text, unless it starts with "=" or comes from `symbol`, `cited`, `by_units`, `unit` or `label`,
whose results also go into f-strings. A template never names a code: those helpers ask the registry.
 `factor(quantity)` is the size of the user's unit in N and mm.

Tables. In a column's formula `[name]` is that column's cell in the same row, `[name-1]` and `[name+1]`
its neighbours (0 past the ends), `[:name]` its cells down to this row, `[name:]` its cells from this
row, and `[#]` the row's number. Unused rows are blank. A table function goes through
`book.array(...)`, which keeps its #N/A padding on the hidden sheet: show its columns with `Taken`, use
`array.column(k)` in formulas, `array.plotted(k)` in charts, and `array.cell(row, k)` for one value. Its
formula must be under 255 characters, so name the longer arguments with `book.value`.

Drawings. A `Chart` that is `equal` is to scale. `rcxl.books.kit.marks` makes its dimensions and labels,
and its `margins` leave room for them.

Verdict. It is ERROR while any input is missing or out of its limits or any result is an error, FAIL
while any check fails, and otherwise OK. No check shows OK while an input is bad. The reason for an
error stands to the right of its line, and the first one under the verdict. Beside the verdict stand
the formulas that were typed over, and what governs. Under it, in amber, is what an input would
settle (`book.settled_by` names the inputs behind a calculated argument); and on the first sheet the
scope: the rest of what is not checked, with what `sheet.unchecked` names, and the † clauses.
A member is checked by its _CHECK function alone: `CheckSheet` shows that table.

The grid has 12 equal columns (18 in landscape, or any number); `sheet.put` writes anywhere on it, and
`sheet.cells` is the openpyxl worksheet.
'''

from rcxl.books.kit.calls import call
from rcxl.books.kit.charts import Chart, Series
from rcxl.books.kit.checklist import CheckSheet
from rcxl.books.kit.columns import Calc, CheckColumn, Input, Scope, TableColumn, Taken
from rcxl.books.kit.draft import Draft
from rcxl.books.kit.example import Example
from rcxl.books.kit.form import Form
from rcxl.books.kit.formulas import Formula, by_code, by_units, cited, factor, label, provided, symbol, unit
from rcxl.books.kit.plotted import Margins
from rcxl.books.kit.sheet import Sheet
from rcxl.books.kit.template import Template
from rcxl.books.kit.workings import Array

__all__ = [
    "Array",
    "Calc",
    "Chart",
    "CheckColumn",
    "CheckSheet",
    "Draft",
    "Example",
    "Form",
    "Formula",
    "Input",
    "Margins",
    "Scope",
    "Series",
    "Sheet",
    "TableColumn",
    "Taken",
    "Template",
    "by_code",
    "by_units",
    "call",
    "cited",
    "factor",
    "label",
    "provided",
    "symbol",
    "unit",
]

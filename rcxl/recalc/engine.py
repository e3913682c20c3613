"""One calculation of a whole workbook by formualizer, with rcxl's functions as callbacks."""

from collections.abc import Sequence
from itertools import chain, product
from typing import Any

from rcxl.core.errors import InputError
from rcxl.recalc import builtins
from rcxl.recalc.addresses import LAST_COLUMN, LAST_ROW, Area, Marks, Reached
from rcxl.recalc.callbacks import CIRCULAR, FAILED, Callbacks, from_engine, to_engine
from rcxl.recalc.contents import CellFormula, Contents, Place, Value
from rcxl.recalc.corrections.operators import element
from rcxl.recalc.corrections.texts import regional
from rcxl.recalc.translate import Translation


class Run:
    """By each formula's place in `formulas`: its `results` as rows, its rcxl `calls`, and why it was `refused`."""

    def __init__(
        self, contents: Contents, formulas: Sequence[CellFormula], translations: Sequence[Translation]
    ) -> None:
        self._contents, self._formulas, self._translations = contents, formulas, translations
        if not self._calculate(contents.on("iterate")):
            self._calculate(iterate=False)

    def _calculate(self, iterate: bool) -> bool:
        """False if a circular reference was iterated and did not settle."""
        callbacks = Callbacks(self._contents, self._formulas)
        self.calls, self.held, self._addressed = callbacks.calls, callbacks.held, callbacks.addressed
        self.refused, workbook = callbacks.refused, callbacks.workbook(iterate)
        self.refused.update((site, t.refusal) for site, t in enumerate(self._translations) if t.refusal)
        try:
            self._load(workbook)
            workbook.evaluate_all()
            if callbacks.faults:
                raise callbacks.faults[0]
        except Exception as error:
            reason = " ".join(str(error).split())[:200] or type(error).__name__
            raise InputError(f"{self._contents.package.name} cannot be calculated: {reason}") from None
        self.results = [self._result(workbook, site, formula.area) for site, formula in enumerate(self._formulas)]
        self._refuse_regional()
        return not (iterate and workbook.last_cycle_telemetry().capped_sccs)

    def _result(self, workbook: Any, site: int, area: Area) -> list[list[Value]]:
        """The engine has an array's first cell, and those that formulas read. The rest come from the array held."""

        def settled(value: Any) -> Value:
            if type(value) is str:
                return value
            if type(value) is dict and (error := from_engine(value)).code == FAILED:
                self.refused.setdefault(site, error.message)
            return 0.0 if value is None else from_engine(value)

        first = workbook.get_value(area.sheet, area.top, area.left)
        if area.single:
            return [[settled(first)]]
        held, columns = self.held.get(site, first), range(area.width)
        rows = [[element(held, row, column) for column in columns] for row in range(area.height)]
        rows[0][0] = first
        return [list(map(settled, row)) for row in rows]

    def _refuse_regional(self) -> None:
        """Refuse arithmetic on text such as 1,5 or 01/02/2024, which countries read differently."""
        texts = {name: dict(sheet.values) for name, sheet in self._contents.sheets.items()}
        texts |= {name: linked.values for name, linked in self._contents.links.sheets.items()}
        for formula, rows in zip(self._formulas, self.results, strict=True):
            texts[formula.area.sheet].update(zip(formula.area.cells(), chain(*rows), strict=True))
        marks = Marks()
        for name, values in texts.items():
            for (row, column), value in values.items():
                if value and type(value) is str and (reason := regional(value)):
                    marks.add(Area(name, row, column, row, column), reason)
        for site, translation in enumerate(self._translations) if marks else ():
            if reason := next(marks.within(translation.figures), ""):
                self.refused.setdefault(site, reason)

    def _load(self, workbook: Any) -> None:
        filled: dict[str, dict[Place, tuple[int, str]]] = {name: {} for name in self._contents.sheets}
        arrays: dict[str, set[Place]] = {name: set() for name in self._contents.sheets}
        repeats = self._contents.on("iterate") or any(translation.roams for translation in self._translations)
        read = Reached(area for translation in self._translations for area in translation.reads)
        for site, (formula, translation) in enumerate(zip(self._formulas, self._translations, strict=True)):
            area = formula.area
            cells = filled[area.sheet]
            if not area.single:
                first = formula.cell.ref
                for down, across in product(range(area.height), range(area.width)) if repeats else read.within(area):
                    cells[area.top + down, area.left + across] = site, f"=RCXL_PICK({site},{first},{down},{across})"
                arrays[area.sheet].update(area.cells())
            text = translation.text or "NA()"
            if repeats and translation.text and ("RCXL_CALL(" in text or translation.roams):
                text = f"IF(RCXL_BEGIN({site}),{text})"
            cells[area.top, area.left] = site, f"={text}"
        tested = (t.reads for t in self._translations if not t.functions.isdisjoint(builtins.TAKE_CRITERIA))
        last = max((area.bottom for area in chain(*tested) if area.bottom < LAST_ROW), default=1)
        for name, sheet in self._contents.sheets.items():
            workbook.add_sheet(name)
            # The engine's COUNTIFS and SUMIF stop at a sheet's last cell, where blanks below it may match.
            if (last, 1) not in filled[name]:
                workbook.set_value(name, last, 1, None)
            for (row, column), value in sheet.values.items():
                if (row, column) not in filled[name] and (row, column) not in arrays[name]:
                    workbook.set_value(name, row, column, to_engine(value))
        for name, linked in self._contents.links.sheets.items():
            workbook.add_sheet(name)
            for (row, column), value in ({(last, 1): None} | linked.values).items():
                workbook.set_value(name, row, column, to_engine(value))
        for name, cells in filled.items():
            for (row, column), (site, text) in cells.items():
                try:
                    workbook.set_formula(name, row, column, text)
                except RuntimeError as error:
                    self.refused[site] = CIRCULAR if "#CIRC" in str(error) else "the engine cannot calculate it"

    def roamed(self, site: int) -> list[Area]:
        """The cells that a formula may have read through references that it worked out."""
        found, translation = self._addressed.get(site, []), self._translations[site]
        if ":" not in translation.functions:
            return found
        areas = [*translation.reads, *found]
        if "OFFSET" in translation.functions:
            return [Area(sheet, 1, 1, LAST_ROW, LAST_COLUMN) for sheet in {area.sheet for area in areas}]
        sides = {sheet: list(zip(*(a[1:] for a in areas if a.sheet == sheet), strict=True)) for sheet, *_ in areas}
        return [Area(sheet, min(s[0]), min(s[1]), max(s[2]), max(s[3])) for sheet, s in sides.items()]

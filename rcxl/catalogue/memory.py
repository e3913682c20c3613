"""The latest results of a slow function, for the cells of a row that each wrap the same call."""

import pickle
from collections.abc import Callable, Sequence
from typing import Any

from rcxl.catalogue.cells import Cells

#: A spreadsheet may calculate a table column by column, so this many rows are held.
_HELD = 10_000
#: A call with long lists is not repeated down a table.
_LONGEST_CALL = 4000


class Memory:
    def __init__(self) -> None:
        self._results: dict[bytes, bytes] = {}

    def recall(self, given: Sequence[Any], calculate: Callable[[Sequence[Any]], Cells]) -> Cells:
        """A copy of the result for exactly these arguments, which is calculated if it is not held."""
        try:
            key = pickle.dumps(given)
        except (pickle.PicklingError, TypeError, AttributeError):
            return calculate(given)
        if held := self._results.get(key):
            result: Cells = pickle.loads(held)
            return result
        result = calculate(given)
        if isinstance(result, list) and len(key) <= _LONGEST_CALL:
            if len(self._results) >= _HELD:
                self._results.clear()
            self._results[key] = pickle.dumps(result)
        return result

import gc
from functools import cache

import pytest

from rcxl.core.shipped import shipped
from rcxl.recalc import Book

# Open workbooks hold millions of objects, which the usual thresholds would have walked again and again.
gc.set_threshold(100_000, 20, 20)


@pytest.fixture(scope="session")
def opened():
    """Gives a shipped template by name, with its default inputs. Each is read once."""
    read = cache(lambda name: Book.open(shipped("workbooks") / f"{name}.xlsx"))

    def fresh(name):
        read(name).reset()
        return read(name)

    return fresh

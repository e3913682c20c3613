from functools import cache

import pytest

from rcxl.core.shipped import shipped
from rcxl.recalc import Book


@pytest.fixture(scope="module")
def opened():
    """Gives a shipped template by name, with its default inputs. Each is read once for a module."""
    read = cache(lambda name: Book.open(shipped("workbooks") / f"{name}.xlsx"))

    def fresh(name):
        read(name).reset()
        return read(name)

    return fresh

"""Fixtures that several folders use: the shipped templates, and the command line."""

import csv
import gc
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest

from rcxl.cli import main
from rcxl.core.shipped import shipped
from rcxl.recalc import Book
from tests.recalc import office

# Open workbooks hold millions of objects, which the usual thresholds would have walked again and again.
gc.set_threshold(100_000, 20, 20)


#: The folders that `-m engineering` runs.
ENGINEERING = {"codes", "materials", "sections", "members", "analysis", "structures", "verification"}
#: Each file goes whole to one worker, so the folders with the longest files go first.
LONGEST_FIRST = ["hosts/windows", "hosts", "kinds", "verification", "books"]


def folder_of(item):
    """The folder of a test's file under tests/, such as "hosts/windows"."""
    return item.path.parent.relative_to(Path(__file__).parent).as_posix()


def turn_of(item):
    """A test's place in LONGEST_FIRST; after them all if it is in none of those folders."""
    folder = folder_of(item)
    for turn, long_folder in enumerate(LONGEST_FIRST):
        if folder.startswith(long_folder):
            return turn
    return len(LONGEST_FIRST)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Marks the engineering by its folder, before `-m` chooses, and puts the long files first."""
    for item in items:
        if folder_of(item).split("/")[0] in ENGINEERING:
            item.add_marker(pytest.mark.engineering)
    items.sort(key=turn_of)


@pytest.fixture(scope="session")
def opened():
    """Gives a shipped template by name, with its default inputs. Each is read once."""
    read = cache(lambda name: Book.open(shipped("workbooks") / f"{name}.xlsx"))

    def fresh(name):
        read(name).reset()
        return read(name)

    return fresh


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    def refused(self, *words):
        """Whether it ended as bad input should: one line with these words, and exit status 2."""
        return self.status == 2 and self.err.count("\n") == 1 and all(word in self.err for word in words)


@pytest.fixture
def rcxl(capsys, monkeypatch, tmp_path):
    """Run the command in a folder of its own."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main(list(map(str, arguments)))
        return Outcome(stopped.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def beam(tmp_path):
    return office.beam_sheet(tmp_path / "beam.xlsx")


class Run(NamedTuple):
    status: int
    out: str
    err: str
    rows: list

    @property
    def row(self):
        (row,) = self.rows
        return row

    @property
    def ratio(self):
        return float(self.row["ratio"])

    @property
    def ratios(self):
        return [float(row["ratio"]) for row in self.rows]


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    """Runs rcxl in an empty folder, and reads the CSV file `result` if it was written."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, result="out.csv"):
        (path := tmp_path / result).unlink(missing_ok=True)
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        rows = list(csv.DictReader(path.read_text("utf-8-sig").splitlines())) if path.exists() else []
        return Run(stop.value.code or 0, *capsys.readouterr(), rows)

    return run


@pytest.fixture
def saved(tmp_path):
    """Makes a file of text or bytes. A path stays as it is."""

    def save(content, name):
        if not isinstance(content, str | bytes):
            return content
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    return save


@pytest.fixture
def schedule(command, saved):
    def run(members, *options, forces=None, code="TS500", output="out.csv"):
        joined = ["--forces", saved(forces, "analysis.txt")] if forces else []
        return command("schedule", saved(members, "members.csv"), "--code", code, "-o", output, *joined, *options)

    return run

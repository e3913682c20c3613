"""Calls through xlwings' DLL and COM server under Wine, beside a stock xlwings function that returns its argument."""

import tempfile
from pathlib import Path

import rcxl
from benchmarks.timing import Result, agreed
from rcxl.functions import find
from tests.hosts.windows import rig
from tests.hosts.windows.computer import computer_with_package, worksheet_call

ROWS = 10_000
STOCK = """
import xlwings

@xlwings.func
def echo(value):
    return value

@xlwings.func
@xlwings.arg("value", ndim=2)
def echo_range(value):
    return value
"""


def run() -> list[Result]:
    if not rig.PYTHON_ZIP.exists():
        print("The Windows rig is not set up, so its benchmark is left out")
        return []
    areas = [[600.0 + k % 977] for k in range(ROWS)]
    one, many = (worksheet_call(find("RC_MR"), [250, 460, As, "C25", "S420", "TS500"]) for As in ("3Ø18", areas))
    races = [[[one, ["stock", "echo", [250]]], 1000], [[many, ["stock", "echo_range", [areas]]], 30]]
    with tempfile.TemporaryDirectory() as folder, computer_with_package(Path(folder)) as computer:
        status, said = computer.double_click(computer.download / "Install.cmd")
        assert status == 0, said
        (computer.program / "stock.py").write_text(STOCK)
        answer = computer.as_excel(calls=[many], races=races)
    expected = rcxl.RC_MR(250, 460, areas, "C25", "S420", "TS500")
    agreement = agreed(float(abs(answer["results"][0] / expected - 1).max()), 1e-9)
    single, ranged = answer["times"]
    return [
        Result("One RC_MR call through COM, under Wine", "a stock xlwings function's echo", *single, 1.2),
        Result(
            f"RC_MR on a range of {ROWS:,} rows through COM", "its echo of that range", *ranged, 1.5, "s", agreement
        ),
    ]

"""The releases whose users' files must keep working. Each has a folder that record.py wrote at that commit.

The recorded results are rcxl's own, so they guard against change and prove nothing. One that was wrong is named in
CORRECTED, and the record itself stays as it is.
"""

from pathlib import Path
from typing import NamedTuple

from tests.released.record import read_json


class Release(NamedTuple):
    """A release, with what record.py cannot list: its server's routes, and what its installed add-ins call."""

    name: str
    commit: str
    function_count: int
    workbook_count: int
    gets: list
    posts: list
    #: By module, the functions that are called by name.
    entry_points: dict

    @property
    def folder(self):
        return Path(__file__).with_name(self.name)

    @property
    def workbooks(self):
        return sorted((self.folder / "workbooks").glob("*.xlsx"))

    def recorded(self, part):
        """The "interface", "schedules" or "checks". Format 1 has only the first."""
        path = self.folder / f"{part}.json"
        return read_json(path) if path.exists() else {}


_RIBBON = ["plain", "changes", "exists", "new_workbook", "scratch_file", "export_report", "show_reference"]

FORMAT_1 = Release(
    name="format_1",
    commit="1de6d7d",
    function_count=242,
    workbook_count=12,
    gets=[
        "",
        "status",
        "pane.css",
        "pane.js",
        "page.js",
        "functions.js",
        "index.html",
        "plot.js",
        "workbook.js",
        "manifest.xml",
        "functions.json",
        "catalogue.json",
        "taskpane.html",
        "icon-16.png",
        "icon-32.png",
        "icon-64.png",
        "icon-80.png",
    ],
    posts=["calculate", "evaluate", "rebind"],
    entry_points={
        "rcxl.udfs": ["RC_MR"],
        "rcxl.hosts.excel.ribbon": _RIBBON,
        "rcxl.hosts.libreoffice.worker": ["main"],
    },
)
FORMAT_2 = Release(
    name="format_2",
    commit="73a94a3",
    function_count=289,
    workbook_count=17,
    gets=FORMAT_1.gets,
    posts=[*FORMAT_1.posts, "search"],
    entry_points={
        **FORMAT_1.entry_points,
        "rcxl.hosts.excel.ribbon": [*_RIBBON, "discard"],
        "rcxl.hosts.libreoffice.menu": ["main"],
    },
)
RELEASES = [FORMAT_1, FORMAT_2]

#: What a release gave that was wrong. docs/verification.md says why. A test fails unless just these differ.
#:
#: - "examples": by function, the columns of its example that differ; "result" if it gives one cell.
#: - "workbooks": by template, the main results that differ, and "verdict".
#: - "schedules": by schedule, the columns of results in which its first member differs.
#: - "aliases": by schedule, the headers that no longer give the results of the column which they stood for.
#: - "checks": by member function, the names that it no longer gives, and the formulas that it now refuses.
CORRECTED = {
    "format_1": {
        "examples": {
            "FRAME_COLUMN_BARS": ["N (kN)", "M first order (kN·m)", "M design (kN·m)", "Utilisation", "Pattern"],
            "COL_BARS": ["result"],
        },
        "workbooks": {"building_frame": ["verdict", "Column with the highest steel ratio"]},
    },
    "format_2": {
        "examples": {
            "COL_BARS": ["result"],
            "FRAME_COLUMN_BARS": ["M design (kN·m)", "Utilisation", "Governing ratio"],
            "JOINT_CHECK": ["Check", "Demand", "Ratio", "Clause"],
            # These have lost a †, or list one more thing as not checked.
            "FOOT_CHECK": ["Clause"],
            "PUNCH_CHECK": ["Clause"],
            "RETAIN_CHECK": ["Clause"],
            "RC_VERDICT": ["result"],
        },
        "workbooks": {"frame_column": ["verdict"]},
        "schedules": {"column_outline": ["Mdy (kN·m)", "ratio", "strength"]},
        "aliases": {
            "column": [
                "length",
                "L",
                "boy",
                "column length",
                "lc",
                "column height",
                "storey height",
                "story height",
                "height",
            ],
        },
        "checks": {},
    },
}


def corrected(release, part, name):
    """What CORRECTED lets differ in one function, workbook or schedule."""
    return set(CORRECTED[release.name][part].get(name, ()))

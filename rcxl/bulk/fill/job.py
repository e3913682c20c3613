"""What a run of `rcxl fill` is asked to do."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rcxl.tables.table import Reading


class FillJob(NamedTuple):
    """A template, the table of its members, and the folder for their sheets."""

    template: Path
    members: Path
    folder: Path
    reading: Reading = Reading()
    #: NAME=VALUE, for every sheet.
    settings: Sequence[str] = ()
    #: The names or addresses of the cells for the summary.
    wanted: Sequence[str] = ()

    @property
    def mapped_naming(self) -> dict[str, str]:
        """The headers that --map gives for the members' marks and storeys."""
        return {key: header for key, header in self.reading.renamed.items() if key.lower() in ("id", "storey")}

    @property
    def mapped_cells(self) -> dict[str, str]:
        """The headers that --map gives for cells of the template."""
        return {key: header for key, header in self.reading.renamed.items() if key not in self.mapped_naming}

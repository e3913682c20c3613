"""What a run of schedules is asked to do."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rcxl.catalogue.common import CODE
from rcxl.core.basis import Basis
from rcxl.tables.table import Reading


class Job(NamedTuple):
    """What to check, with the options that settle what its files leave open."""

    path: Path
    code: str
    forces: Path | None = None
    reading: Reading = Reading()
    kind: str = ""
    compression: str = ""
    force_sheet: str = ""
    force_units: str = ""
    cases: Sequence[str] = ()
    #: NAME=VALUE, for the members that leave that input blank.
    settings: Sequence[str] = ()
    #: The ETABS export that the schedule at `path` lies over.
    model: Path | None = None
    #: The patterns of the service combinations, for the kinds that take them.
    service: Sequence[str] = ()

    @property
    def basis(self) -> Basis:
        """The design basis that `code` names. Raises InputError."""
        basis: Basis = CODE.read(self.code, Basis())
        return basis

    @property
    def force_reading(self) -> Reading:
        """How the force table is read: as the schedule is, but from a sheet of its own."""
        return self.reading._replace(sheet=self.force_sheet)

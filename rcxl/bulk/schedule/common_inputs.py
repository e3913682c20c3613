"""The inputs that several kinds of member have."""

from functools import lru_cache

import numpy as np

from rcxl.bulk.schedule.fields import Input
from rcxl.catalogue import common
from rcxl.catalogue.common import NONE
from rcxl.catalogue.spread import EXPOSURE
from rcxl.codes import rules
from rcxl.core.arrays import objects
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError
from rcxl.core.record import Record
from rcxl.members.checks.checklist import causes

FC = Input(common.FC, "fck, f'c, fc', concrete, concrete grade, concrete class, beton, beton sınıfı")
FY = Input(common.FY, "fyk, steel grade, rebar grade, steel, çelik, çelik sınıfı")
FYW = Input(common.FYW, "fywk, fyt, fys, fyv")
TORQUE = Input(
    common.moment("T", "Design torque").but(words=NONE), "Td, Tu, TEd, torsion, torque", load=True, extra=True
)


@lru_cache(maxsize=64)
def _vet_exposure(word: str, basis: Basis) -> None:
    trial = Record(basis).trial(1)
    rules.detailing(basis).usual_cover(trial, objects([word]), np.zeros(1))
    if trial.refused[0]:
        raise InputError(causes(trial)[0])


EXPOSED = Input(EXPOSURE, extra=True, vet=_vet_exposure)

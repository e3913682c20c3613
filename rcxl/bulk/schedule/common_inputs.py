"""The inputs that several kinds of member have."""

from rcxl.bulk.schedule.fields import Input
from rcxl.catalogue import common
from rcxl.functions._checks import NONE
from rcxl.functions._spread import EXPOSURE

FC = Input(common.FC, "fck, f'c, fc', concrete, concrete grade, concrete class, beton, beton sınıfı")
FY = Input(common.FY, "fyk, steel grade, rebar grade, steel, çelik, çelik sınıfı")
FYW = Input(common.FYW, "fywk, fyt, fys, fyv")
TORQUE = Input(
    common.moment("T", "Design torque").but(words=NONE), "Td, Tu, TEd, torsion, torque", load=True, extra=True
)
EXPOSED = Input(EXPOSURE, extra=True)

"""Every kind of member, by its name."""

from typing import Any

from rcxl.kinds.beam import BEAM
from rcxl.kinds.column import COLUMN
from rcxl.kinds.footing import FOOTING
from rcxl.kinds.joint import JOINT
from rcxl.kinds.kind import Kind
from rcxl.kinds.panel import PANEL
from rcxl.kinds.punching import CONNECTION
from rcxl.kinds.retaining import RETAINING
from rcxl.kinds.wall import WALL

_IN_ORDER: tuple[Kind[Any], ...] = (BEAM, COLUMN, JOINT, CONNECTION, PANEL, WALL, FOOTING, RETAINING)
MEMBER_KINDS = {kind.name: kind for kind in _IN_ORDER}

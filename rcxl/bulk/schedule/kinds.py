"""Every kind of member that a schedule may hold, by the word of --kind."""

from rcxl.bulk.schedule.layouts import beam, column, footing, joint, panel, punching, retaining, wall

_MODULES = (column, beam, punching, footing, retaining, wall, panel, joint)
LAYOUTS = {module.LAYOUT.rules.name: module.LAYOUT for module in _MODULES}
KINDS = {name: layout.rules for name, layout in LAYOUTS.items()}

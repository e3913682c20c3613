"""TS 500:2000."""

from importlib import import_module

from rcxl.core.standard import Standard

TS500 = Standard(
    word="TS500",
    title="TS 500:2000",
    spelling=r"ts[\s-]?500(?:[\s:/-]2000)?",
    material_factors=(1.5, 1.15),
    net=False,
    load=lambda: import_module("rcxl.codes.ts500.provisions").TOPICS,
)
STANDARDS = (TS500,)

"""Wind provisions of the 1997 Uniform Building Code."""

from importlib import import_module

from rcxl.core.standard import Standard

UBC97 = Standard(
    word="UBC97",
    title="UBC-97",
    place="wind",
    spelling=r"ubc(?:[\s-]?(?:19)?97)?",
    load=lambda: import_module("rcxl.codes.ubc97.provisions").TOPICS,
)
STANDARDS = (UBC97,)

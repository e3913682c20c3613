"""The project's own parsers on mangled text: a sound value or an InputError, and nothing else."""

import math
import random
from contextlib import suppress

import pytest

import rcxl
from rcxl.codes.registry import registered
from rcxl.codes.words import read_basis
from rcxl.core.errors import InputError
from rcxl.core.numbers import read_measure
from rcxl.core.quantities import STRESS
from rcxl.functions import evaluate
from rcxl.materials.bars import read_bars
from rcxl.materials.grades import concrete_grade, steel_grade
from rcxl.sections.text import read_section

PIECES = [
    *'0123456789 .,-+xX×()@=#Øφ/e"{};^\t\n\x00²٣İß',
    "0",
    "00",
    "e9",
    "e-99",
    "e999",
    "nan",
    "inf",
    "HOLE",
    "BARS",
]


def mangled(samples, rng):
    text = rng.choice(samples)
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(text) + 1)
        end = start + rng.choice([0, 0, 1, 1, 2, 6])
        text = text[:start] + rng.choice(["", rng.choice(PIECES), text[start:end] * 2]) + text[end:]
    return text


def code(text):
    basis = read_basis(text)
    return basis.units in ("SI", "US", "MKS") and 1 <= basis.gamma_c <= 3 and basis.concrete in (None, *registered())


def bars(text):
    found = read_bars(text)
    return found is None or (found.area > 0 and read_bars(str(found)) == found)


def strength(text):
    found = [read(text) for read in (lambda t: read_measure(t, STRESS, "SI"), concrete_grade, steel_grade)]
    return not any(math.isnan(value) for value in found if value is not None)


def section(text):
    found = read_section(text, "SI")
    return 0 < found.steel < found.area and 0 < rcxl.COL_RATIO(text, 100, 10, 0, 30, 420, "ACI") < math.inf


def formula(text):
    return evaluate(text).value is not None


SAMPLES = {
    code: ["TS500 gc=1.4 gs=1,15 net", "ACI 318M-19 US spiral", "aci318-02 nominal MKS"],
    bars: ["2Ø14+2Ø18", "12-#6", "5T20", "4 no. 8", "3φ12,5 mm"],
    strength: ["C25/30", "B420C", "Grade 60", "4000 psi", "1.250,5", "250 kg/cm2"],
    section: [
        "RECT 400x600 4Ø24+6Ø16 dc=40 nb=3",
        "CIRCLE 600 10Ø20 dc=50 t=120",
        "LAYERS 300x500 2Ø12@40 942@460 bf=1000 hf=120",
        "POLY (0,0) (600,0) (600,600) (0,600) HOLE (200,200) (400,200) (300,400) BARS (50,50,314) (550,550,Ø25)",
    ],
    formula: [
        'RC_MR(250,460,"3Ø18",25,420,"TS500")*2^-1',
        "INDEX(SEC_BARS(SEC_LAYERS(300,500,{40;460},{200;900})),2,3)",
    ],
}


@pytest.mark.parametrize("sound", SAMPLES, ids=lambda check: check.__name__)
def test_mangled_text(sound):
    rng, read = random.Random(1), 0
    for _ in range(1000):
        text = mangled(SAMPLES[sound], rng)
        with suppress(InputError):
            assert sound(text), text
            read += 1
    assert read > 30

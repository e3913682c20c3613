"""Seeded random beams in the units of each design basis."""

from types import SimpleNamespace

import numpy as np

from rcxl.core import quantities as q

CODES = [f"{code} {units}" for code in ("TS500", "ACI318-02", "ACI318-14", "ACI318-19") for units in q.SYSTEMS]


def beams(code, n=400, seed=1):
    """Half of them are tees. `mm`, `MPa`, `N` and `Nmm` are those units in the units of `code`."""
    units = next((word for word in code.split() if word in q.SYSTEMS), "SI")
    mm, MPa, N, Nmm = (1 / kind.factor(units) for kind in (q.SIZE, q.STRESS, q.FORCE, q.MOMENT))
    rng = np.random.default_rng(seed)
    b, d, fc = rng.uniform(200, 700, n), rng.uniform(250, 1100, n), rng.uniform(16, 80, n)
    tee = np.arange(n) % 2
    return SimpleNamespace(
        mm=mm,
        MPa=MPa,
        N=N,
        Nmm=Nmm,
        rng=rng,
        n=n,
        b=b * mm,
        d=d * mm,
        h=(d + 60) * mm,
        d2=rng.uniform(35, 110, n) * mm,
        cover=rng.uniform(20, 50, n) * mm,
        fc=fc * MPa,
        fy=rng.choice([220, 280, 420, 500, 550, 690], n) * MPa,
        bf=tee * b * rng.uniform(1, 4, n) * mm,
        hf=tee * d * rng.uniform(0.08, 0.4, n) * mm,
        M=rng.uniform(0, 0.3, n) * fc * b * d**2 * Nmm,
        V=rng.uniform(0, 0.8, n) * np.sqrt(fc) * b * d * N,
    )


def pick(sample, rows):
    return SimpleNamespace(**{k: v[rows] if isinstance(v, np.ndarray) else v for k, v in vars(sample).items()})


def is_text(values):
    return np.array([isinstance(value, str) for value in values])


def within_the_codes(sample):
    """With strengths and depths that every code admits."""
    sample.fc, sample.fy = np.maximum(sample.fc, 18 * sample.MPa), np.minimum(sample.fy, 499 * sample.MPa)
    return sample

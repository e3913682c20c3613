"""Root finding on many rows at once. scipy's takes longer to import than the whole of rcxl."""

from collections.abc import Callable

import numpy as np

from rcxl.core.arrays import Array, Mask


def find_root(
    f: Callable[[Array, Array], Array],
    low: Array,
    high: Array,
    *,
    f_low: "Array | None" = None,
    f_high: "Array | None" = None,
    tolerance: float = 1e-12,
) -> Array:
    """A root of `f` between `low` and `high` in each row, by Chandrupatla's method; NaN if not bracketed.

    `f(x, rows)` is called with the indices of the rows still open, so a row's root never depends
    on its neighbours. `tolerance` is a fraction of the first bracket.
    """
    rows = np.arange(len(low))
    a, b = np.asarray(low, dtype=float), np.asarray(high, dtype=float)
    fa = f(a, rows) if f_low is None else f_low
    fb = f(b, rows) if f_high is None else f_high
    root = np.where(fa == 0, a, np.where(fb == 0, b, np.nan))
    rows = np.flatnonzero(np.sign(fa) * np.sign(fb) < 0)
    a, b, fa, fb = a[rows], b[rows], fa[rows], fb[rows]
    width = np.maximum(tolerance * abs(b - a), 4e-16 * np.maximum(abs(a), abs(b)))
    with np.errstate(all="ignore"):
        t = np.minimum(np.maximum(fa / (fa - fb), 0.02), 0.98)
        for _ in range(200):
            if not rows.size:
                break
            x = a + t * (b - a)
            fx = f(x, rows)
            same = (fx > 0) == (fa > 0)
            c, fc = np.where(same, a, b), np.where(same, fa, fb)
            b, fb = np.where(same, b, a), np.where(same, fb, fa)
            a, fa = x, fx
            least = width / abs(b - a)
            xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
            t = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            t = np.where((phi * phi < xi) & ((1 - phi) ** 2 < 1 - xi), t, 0.5)
            t = np.minimum(np.maximum(t, least), 1 - least)
            going = (least < 0.5) & (abs(fa) > 0)
            if not going.all():
                root[rows] = np.where(np.isnan(fa), np.nan, np.where(abs(fa) < abs(fb), a, b))
                rows, a, b, fa, fb, t, width = (v[going] for v in (rows, a, b, fa, fb, t, width))
    root[rows] = np.nan
    return root


def largest_share(works: Callable[[Array], Mask], rows: int, halvings: int) -> Array:
    """In each row, the largest share from 0 to 1 that `works`; 0 if none was found."""
    share = np.zeros(rows)
    for power in range(1, halvings + 1):
        trial = share + 0.5**power
        share = np.where(works(trial), trial, share)
    return share

"""Array types. Calculations take one element for each row of the call."""

from typing import Any, TypeAlias, TypeVar

import numpy as np

Array: TypeAlias = np.ndarray[Any, np.dtype[Any]]
Mask: TypeAlias = np.ndarray[Any, np.dtype[np.bool_]]
Values: TypeAlias = Array | float

Fields = TypeVar("Fields", bound=tuple[Any, ...])

#: Relative slack for comparing with a limit, so that a unit conversion never tips a value over it.
SLACK = 1e-9


def exceeds(value: Values, limit: Values) -> Mask:
    """Where `value` is above `limit` by more than round-off."""
    size: Any = abs(limit)
    return np.asarray(value > limit + SLACK * size)


def weighed(weights: Array, values: Array) -> Array:
    """The sum of weight times value down the first axis."""
    if weights.size == len(weights) and values.ndim == 2:
        return weights.ravel().dot(values)
    return np.einsum("i...,i...->...", weights, values)


def objects(items: list[Any]) -> Array:
    """A one-dimensional object array, even where the items are themselves sequences."""
    return np.fromiter(items, dtype=object, count=len(items))


def groups(items: Array) -> list[tuple[Any, Array]]:
    """Each distinct item of an object array, with the rows that hold it."""
    listed = items.tolist()
    places = {item: place for place, item in enumerate(dict.fromkeys(listed))}
    if len(places) <= 1:
        return [(item, np.arange(len(listed))) for item in places]
    labels = np.fromiter(map(places.__getitem__, listed), int, len(listed))
    order, ends = labels.argsort(kind="stable"), np.bincount(labels).cumsum().tolist()
    return [(item, order[start:end]) for item, start, end in zip(places, [0, *ends], ends, strict=False)]


def starts_of(labels: Array) -> Array:
    """The first row of each run of equal labels, which are not negative."""
    return np.flatnonzero(np.diff(labels, prepend=-1))


def take(fields: Fields, rows: Array) -> Fields:
    """Some rows of a named tuple of arrays. Tuples within it are taken in turn, and other fields stay whole."""
    parts = [
        take(part, rows) if isinstance(part, tuple) else part[rows] if isinstance(part, np.ndarray) else part
        for part in fields
    ]
    return type(fields)(*parts)


def or_else(values: Array, default: Values) -> Array:
    return np.where(np.isnan(values), default, values)


def or_blank(values: Array) -> Array:
    """Numbers for a table, with an empty cell where there is none."""
    return np.where(np.isfinite(values), values, np.array(None))


def missing(items: Array) -> Mask:
    """Where an object array holds None."""
    return np.equal(items, np.array(None))


def first_largest(member: Array, *keys: Array) -> Array:
    """For each member, its first row with the largest of the first key; later keys settle ties. NaN is least."""
    starts, best = starts_of(member), np.ones(len(member), dtype=bool)
    for key in keys:
        values = np.where(best & ~np.isnan(key), key, -np.inf)
        best &= values == np.maximum.reduceat(values, starts)[member]
    return np.minimum.reduceat(np.where(best, np.arange(len(member)), len(member)), starts)

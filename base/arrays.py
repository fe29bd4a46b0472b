"""Array types and the few array operations that numpy lacks."""

from __future__ import annotations

from typing import Any

import numpy as np

# A numpy array, or a plain number wherever one broadcasts.
Array = Any


def ratio(numerator: Array, denominator: Array, otherwise: Array = 0.0) -> Array:
    """The quotient, and `otherwise` where the denominator is zero."""
    defined = np.not_equal(denominator, 0)
    if np.ndim(otherwise) == 0 and defined.all():
        return np.divide(numerator, denominator)
    return np.where(defined, numerator / np.where(defined, denominator, 1.0), otherwise)


def concatenated_ranges(starts: Array, counts: Array) -> Array:
    """`start, start + 1, …` for each count, joined into one array."""
    ends = np.cumsum(counts)
    steps = np.repeat(starts - (ends - counts), counts)
    steps += np.arange(len(steps))
    return steps


def ranges_with_owners(starts: Array, counts: Array) -> tuple[Array, Array]:
    """Which of the ranges each item belongs to, and the items of `concatenated_ranges`. Faster than `np.repeat` for short ones."""
    ends = np.cumsum(counts)
    owners = np.cumsum(np.bincount(ends, minlength=1)[:-1])
    items = (starts + counts - ends).take(owners)
    items += np.arange(len(items))
    return owners, items


def mask_of(positions: Array, count: int) -> Array:
    """True at these positions among `count`."""
    return np.isin(np.arange(count), positions)


def exceedance_value(values: Array, share_of_years: float) -> float:
    """The value that this share of years exceeds, by the empirical curve m / (n + 1)."""
    return float(np.quantile(values, 1 - share_of_years, method="weibull"))

"""The array type, and the few array operations that numpy lacks."""

from __future__ import annotations

from typing import Any

import numpy as np

# A numpy array, or a plain number wherever one broadcasts.
Array = Any


def ratio(numerator: Array, denominator: Array, otherwise: Array = 0.0) -> Array:
    """Return the quotient, or `otherwise` where the denominator is zero. All three arguments broadcast."""
    is_defined = np.not_equal(denominator, 0)
    if np.ndim(otherwise) == 0 and is_defined.all():
        return np.divide(numerator, denominator)
    # Dividing by 1 in place of 0 avoids numpy's warning.
    quotient = numerator / np.where(is_defined, denominator, 1.0)
    return np.where(is_defined, quotient, otherwise)


def concatenated_ranges(starts: Array, counts: Array) -> Array:
    """Return the integer ranges with these starts and lengths, joined into one array.

    Starts [10, 20] and counts [2, 3] give [10, 11, 20, 21, 22].
    """
    ends = np.cumsum(counts)
    # Each item is its position in the result, plus an offset that is constant within its range.
    items = np.repeat(starts - (ends - counts), counts)
    items += np.arange(len(items))
    return items


def ranges_with_owners(starts: Array, counts: Array) -> tuple[Array, Array]:
    """Return the index of the range that each item belongs to, and the items of `concatenated_ranges`.

    Starts [10, 20] and counts [2, 3] give [0, 0, 1, 1, 1] and [10, 11, 20, 21, 22].
    """
    ends = np.cumsum(counts)
    # An item's range index is the number of ranges that end before it. For short ranges this beats `np.repeat`.
    range_indices = np.cumsum(np.bincount(ends, minlength=1)[:-1])
    items = (starts + counts - ends).take(range_indices)
    items += np.arange(len(items))
    return range_indices, items


def mask_of(positions: Array, count: int) -> Array:
    """Return a boolean array of length `count` that is true at the given positions."""
    return np.isin(np.arange(count), positions)


def exceedance_value(values: Array, share_of_years: float) -> float:
    """Return the value that is exceeded in this share (0–1) of years, by the Weibull plotting position m / (n + 1)."""
    return float(np.quantile(values, 1 - share_of_years, method="weibull"))

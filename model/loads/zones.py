"""Ranking catchments into zones, by quantiles, equal intervals or natural breaks."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ..names import DEFAULT_ZONES, ZONING_METHODS

MAX_NATURAL_BREAK_BINS = 1000  # the search takes time and memory as the square of this
MIN_CONTRAST = 0.1  # our choice: well within the error of any catchment's load
_SIGNIFICANT_DIGITS = 9


def assign_zones(values: Array, count: int = DEFAULT_ZONES, method: str = ZONING_METHODS[0]) -> Array:
    """Return each value's zone, from 1 for the lowest up to `count`. Equal values share a zone, and NaN stays NaN."""
    is_known = np.isfinite(values)
    if not is_known.any():
        return np.full(len(values), np.nan)
    rounded = _normalise_and_round(values)
    upper_bounds = _BREAK_METHODS[method](rounded[is_known], count)
    return np.where(is_known, np.searchsorted(upper_bounds, rounded) + 1, np.nan)


def is_in_top_zone(values: Array, count: int) -> Array:
    """Return whether each value is in the highest occupied one of `count` quantile zones, along the last axis.

    A catchment that is NaN in the first row must be so in all rows.
    """
    rounded = _normalise_and_round(values)
    first_row = rounded.reshape(-1, rounded.shape[-1])[0]
    known = rounded[..., np.isfinite(first_row)]
    if not known.size:
        return np.zeros(values.shape, dtype=bool)
    top_break = np.quantile(known, 1 - 1 / count, axis=-1, keepdims=True)
    largest = known.max(axis=-1, keepdims=True)
    return (rounded > top_break) | (rounded == largest)


def have_low_contrast(values: Array) -> bool:
    """Return whether the positive values are enough to be zoned, but too close for their zones to mean much."""
    positive = values[values > 0]
    return len(positive) >= DEFAULT_ZONES and bool(positive.max() < positive.min() * (1 + MIN_CONTRAST))


def _normalise_and_round(values: Array) -> Array:
    """Return the values as rounded shares of the largest, so that rounding noise cannot part equal catchments."""
    largest = np.nanmax(np.abs(values), initial=0.0)
    return np.round(values / (largest or 1.0), _SIGNIFICANT_DIGITS)


def _quantile_breaks(values: Array, count: int) -> Array:
    """Return the upper bounds of all zones but the last, for zones that hold equally many values."""
    quantiles = np.quantile(values, np.arange(1, count) / count)
    # Where many share the largest value, they must still stand above the others.
    distinct = np.unique(values)
    highest_break = distinct[-2] if len(distinct) > 1 else distinct[0]
    return np.minimum(quantiles, highest_break)


def _equal_interval_breaks(values: Array, count: int) -> Array:
    """Return the upper bounds of all zones but the last, for zones of equal width."""
    return np.linspace(values.min(), values.max(), count + 1)[1:-1]


def _natural_breaks(values: Array, count: int) -> Array:
    """Return the upper bounds of all zones but the last, for the least sum of squares within the zones.

    This is the Fisher–Jenks method. It is exact for up to 1,000 distinct values, and works on bins of them beyond.
    """
    bin_tops = _bin_tops(values)
    bin_of_value = np.searchsorted(bin_tops, values)
    zone_count = min(count, len(np.unique(bin_of_value)))
    # The least sum of squares within zones is the greatest between them.
    first_bins = _best_partition(_between_zone_squares(values, bin_of_value), zone_count)
    return bin_tops[first_bins - 1]


def _bin_tops(values: Array) -> Array:
    """Return the distinct values in order, or, if they are too many, the upper ends of bins that cover them."""
    distinct = np.unique(values)
    if len(distinct) <= MAX_NATURAL_BREAK_BINS:
        return distinct
    # Quantiles resolve the crowded ranges, and equal intervals the sparse tails.
    count = MAX_NATURAL_BREAK_BINS // 2
    tops = np.concatenate([_quantile_breaks(values, count), _equal_interval_breaks(values, count), distinct[-1:]])
    return np.unique(tops)


def _between_zone_squares(values: Array, bin_of_value: Array) -> Array:
    """Return a matrix whose [i, j] is what a zone of the bins i to j − 1 adds to the sum of squares between zones.

    A zone that would be empty has −∞.
    """
    cumulative_sizes = np.append(0, np.cumsum(np.bincount(bin_of_value)))
    cumulative_deviations = np.append(0, np.cumsum(np.bincount(bin_of_value, values - values.mean())))
    sizes = cumulative_sizes - cumulative_sizes[:, None]
    deviations = cumulative_deviations - cumulative_deviations[:, None]
    return np.where(sizes > 0, deviations**2 / np.maximum(sizes, 1), -np.inf)


def _best_partition(gain: Array, zone_count: int) -> Array:
    """Return the first bin of each zone after the first, for the greatest total gain, by dynamic programming."""
    best_gain = gain[0]  # [j] is the best for the bins before j, with the zones placed so far
    best_starts = []  # for each added zone, [j] is where it should start if it ends before bin j
    for _ in range(zone_count - 1):
        candidates = best_gain[:, None] + gain
        best_starts.append(candidates.argmax(axis=0))
        best_gain = candidates.max(axis=0)

    first_bins = []
    boundary = len(gain) - 1
    for starts in reversed(best_starts):
        boundary = starts[boundary]
        first_bins.append(boundary)
    return np.array(first_bins[::-1], dtype=int)


_BREAK_METHODS = {
    "quantile": _quantile_breaks,
    "equal_interval": _equal_interval_breaks,
    "natural_breaks": _natural_breaks,
}

"""Cross-validation: dealing gauges into folds, and the baseline that a fit must beat."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ..network import Network

SUB_BASIN_FOLDS = 5
RANDOM_FOLDS = 10
MAX_YIELD_POWER = 1.0  # of area, in the baseline; at −1 the load would not grow with area at all


def sub_basin_folds(network: Network, gauge_rows: Array, upstream_km2: Array) -> Array:
    """Return each gauge's fold, from 0, given its node and the area that drains to it.

    Whole sub-basins are dealt into the folds, so that no gauge is predicted from its neighbour just up or down stream.
    The largest goes first, and each goes to the fold that has the fewest gauges so far.
    """
    groups = _sub_basin_of_gauges(network, gauge_rows)
    _, group_of_gauge, group_sizes = np.unique(groups, return_inverse=True, return_counts=True)
    # Area breaks ties, so that the order of the rows does not matter.
    group_km2 = np.bincount(group_of_gauge, upstream_km2)
    largest_first = np.lexsort((-group_km2, -group_sizes))

    fold_sizes = np.zeros(SUB_BASIN_FOLDS)
    fold_of_group = np.zeros(len(group_sizes), dtype=int)
    for group in largest_first:
        fold = fold_sizes.argmin()
        fold_of_group[group] = fold
        fold_sizes[fold] += group_sizes[group]
    return fold_of_group[group_of_gauge]


def _sub_basin_of_gauges(network: Network, gauge_rows: Array) -> Array:
    """Return the node at the mouth of each gauge's sub-basin.

    A sub-basin is the largest that holds no more than a fold's share of the gauges. The main-stem gauges below those
    get OUTLET, and so form one more group. With no more gauges than folds, each gauge is a group by itself.
    """
    if len(gauge_rows) <= SUB_BASIN_FOLDS:
        return gauge_rows
    gauges_upstream = network.accumulate(np.bincount(gauge_rows, minlength=len(network)))
    fits_in_fold = gauges_upstream <= np.ceil(len(gauge_rows) / SUB_BASIN_FOLDS)
    is_mouth = fits_in_fold & (network.is_outlet | ~fits_in_fold[network.downstream])
    return network.nearest_marked_downstream(is_mouth)[gauge_rows]


def random_folds(ids: Array) -> Array:
    """Return a seeded random fold for each gauge. They are dealt by id, so the order of the rows does not matter."""
    folds = np.empty(len(ids), dtype=int)
    folds[np.argsort(ids.astype(str))] = np.random.default_rng(0).permutation(len(ids)) % RANDOM_FOLDS
    return folds


def cross_validate_area_baseline(upstream_km2: Array, measured_t: Array, folds: Array) -> Array:
    """Return each gauge's load, t/yr, as predicted by a power law of area that is fitted to the other folds."""
    log_areas = np.log(upstream_km2 / upstream_km2.mean())
    design = np.column_stack([np.ones(len(folds)), log_areas])
    log_yields = np.log(measured_t / upstream_km2)
    predicted_t = np.zeros(len(folds))
    for fold in np.unique(folds):
        is_held_out = folds == fold
        _, power = np.linalg.lstsq(design[~is_held_out], log_yields[~is_held_out], rcond=None)[0]
        # Gauges of nearly equal area can give any power at all.
        trend = np.clip(power, -MAX_YIELD_POWER, MAX_YIELD_POWER) * log_areas
        level = (log_yields - trend)[~is_held_out].mean()
        predicted_t[is_held_out] = (upstream_km2 * np.exp(level + trend))[is_held_out]
    return predicted_t

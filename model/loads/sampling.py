"""The statistics of a Monte Carlo run: drawing uncertain inputs, and ranking them by their effect.

Inputs are drawn through a Gaussian copula. Each group of inputs gets a standard normal score in each draw, with the
stated correlations between groups, and each input's `Range` turns its group's score into a value.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import stats

from ...base.arrays import Array, ratio
from ..units import PERCENT

PERCENTILES = (5, 50, 95)
Z_95 = stats.norm.ppf(PERCENTILES[-1] / PERCENT)  # 1.645, the normal score of the 95th percentile
_DIFFERENCE_STEP = 0.01  # in scores, for central differences
_MIN_LOG_RANGE = 1e-9  # results that differ by less than this differ by rounding alone


class Range(NamedTuple):
    """The distribution of an uncertain input, given by its 5th, 50th and 95th percentiles.

    Each side of the median is half of a log-normal distribution, or of a normal one if the range reaches zero or below.
    """

    low: float
    middle: float
    high: float
    group: int  # the column of the scores that it follows; ranges of one group move together

    def values(self, scores: Array) -> Array:
        """Return the input's value in each draw, given normal scores of draws × groups."""
        relative_score = scores[:, self.group] / Z_95  # −1 at the low end, and 1 at the high end
        end = np.where(relative_score < 0, self.low, self.high)
        if self.low > 0:
            return self.middle * (end / self.middle) ** np.abs(relative_score)
        return self.middle + (end - self.middle) * np.abs(relative_score)


def normal_scores(correlation: Array, draws: int, seed: int) -> Array:
    """Return standard normal scores, draws × groups, with this correlation between the groups."""
    # A matrix read from a file is rounded and may be slightly indefinite, which would stop a Cholesky factorisation.
    eigenvalues, eigenvectors = np.linalg.eigh(correlation)
    square_root = (eigenvectors * np.sqrt(np.maximum(eigenvalues, 0))) @ eigenvectors.T
    independent_scores = np.random.default_rng(seed).standard_normal((draws, len(correlation)))
    return independent_scores @ square_root


def log_sds(low: Array, high: Array) -> Array:
    """Return the standard deviation of a log-normal with these 5th and 95th percentiles, or 0 if the first is 0."""
    return np.log(ratio(high, low, otherwise=1.0)) / (2 * Z_95)


def widened(percentiles: Array, added_sds: Array) -> Array:
    """Return the 5th, 50th and 95th percentiles, along the first axis, with an independent log-normal error added.

    On each side of the median the two errors add in quadrature. This has none of the noise of drawing the error.
    """
    low, median, high = percentiles
    added_margins = Z_95 * added_sds
    lower_margins = np.hypot(np.log(ratio(median, low, otherwise=1.0)), added_margins)
    upper_margins = np.hypot(np.log(ratio(high, median, otherwise=1.0)), added_margins)
    new_low = np.minimum(median * np.exp(-lower_margins), low)
    new_high = np.maximum(median * np.exp(upper_margins), high)
    return np.array([new_low, median, new_high])


def variance_shares(scores: Array, results: Array) -> Array:
    """Return the share of the variance of the log result that each group of inputs explains alone.

    It is the squared Pearson correlation between the group's scores and the log result, over the draws. The shares of
    independent groups sum to about 1, while those of correlated groups overlap.
    """
    log_results = np.log(np.maximum(results, np.finfo(float).tiny))
    result_sd = log_results.std() if np.ptp(log_results) > _MIN_LOG_RANGE else 0.0
    covariances = (scores - scores.mean(axis=0)).T @ (log_results - log_results.mean()) / len(log_results)
    correlations = ratio(covariances, scores.std(axis=0) * result_sd)
    return correlations**2


def centring_factors(total_of: Callable[[Array], Array], scores: Array, totals: Array) -> Array:
    """Return, for draws about a calibration, the factors that take their totals to the log-linearised model's.

    A fit's correlations let one parameter make up for another only to first order in logarithms. The full model curves
    away from that line, always upward, so the plain draws would lie above the gauges that they came from.

    Args:
        total_of: Runs the model on rows of scores, and returns the total load of each row.
        scores: The draws' scores, draws × groups.
        totals: The total load of each draw, by the full model.
    """
    group_count = scores.shape[1]
    unit_steps = np.eye(group_count)
    trial_scores = _DIFFERENCE_STEP * np.vstack([np.zeros(group_count), unit_steps, -unit_steps])
    log_totals = np.log(total_of(trial_scores))
    log_at_fit = log_totals[0]
    log_above, log_below = np.split(log_totals[1:], 2)
    gradient = (log_above - log_below) / (2 * _DIFFERENCE_STEP)
    linearised_totals = np.exp(log_at_fit + scores @ gradient)
    return ratio(linearised_totals, totals, otherwise=1.0)

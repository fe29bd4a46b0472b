"""Skill scores: how well modelled loads match measured ones."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ratio
from ..units import PERCENT

MIN_GAUGES_FOR_R2 = 3


class Skill(NamedTuple):
    """The scores of a set of gauges. R² is 1 − SSE/SST on logarithms: NaN for too few gauges, and maybe negative."""

    bias_pct: float  # of the geometric mean, so that the largest river does not decide it
    median_error_pct: float  # the median absolute error
    load_r2: float
    yield_r2: float  # of the load per km², which the size of the basins alone cannot explain


def error_percent(modelled_t: Array, measured_t: Array) -> Array:
    """Return by how many per cent each modelled load is above the measured one."""
    return (modelled_t / measured_t - 1) * PERCENT


def skill_scores(modelled_t: Array, measured_t: Array, upstream_km2: Array) -> Skill:
    """Return the scores of the modelled loads at some gauges, given the area that drains to each."""
    log_errors = np.log(modelled_t / measured_t)
    return Skill(
        bias_pct=float(np.expm1(log_errors.mean()) * PERCENT),
        median_error_pct=float(np.median(np.abs(error_percent(modelled_t, measured_t)))),
        load_r2=_log_r2(log_errors, measured_t),
        yield_r2=_log_r2(log_errors, measured_t / upstream_km2),
    )


def _log_r2(log_errors: Array, measured: Array) -> float:
    if len(measured) < MIN_GAUGES_FOR_R2:
        return np.nan
    return float(1 - ratio(np.mean(log_errors**2), np.log(measured).var(), otherwise=np.nan))

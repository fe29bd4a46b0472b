"""The mass balance of a reach: the hidden load that enters between two sections of a river. mg/l × m³/s = g/s."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import stats

from ...base.arrays import Array, ratio

CONFIDENCE = 0.95  # of the two-sided margins
_UPPER_QUANTILE = (1 + CONFIDENCE) / 2


class Flux(NamedTuple):
    """The mass of a substance that passes one section on one date."""

    g_s: float
    error_g_s: float  # one standard deviation
    plain_mean_g_s: float  # the flux as the unweighted mean of the samples gives it
    variation: float  # the samples' coefficient of variation; NaN for one sample


def routine_flux(conc_mg_l: Array, discharge_m3_s: float, relative_error: float) -> Flux:
    """Return the flux by routine samples. Their mean stands for the section, so its standard error counts too."""
    flux_g_s = conc_mg_l.mean() * discharge_m3_s
    variation = _coefficient_of_variation(conc_mg_l)
    sampling_error = np.nan_to_num(variation) / np.sqrt(len(conc_mg_l))
    error_g_s = flux_g_s * np.hypot(relative_error, sampling_error)
    return Flux(flux_g_s, error_g_s, plain_mean_g_s=flux_g_s, variation=variation)


def survey_flux(conc_mg_l: Array, velocity_m_s: Array, cell_m2: Array, relative_error: float) -> Flux:
    """Return the flux by a survey: the sum of velocity × area × concentration over the section's cells."""
    flow_m3_s = velocity_m_s * cell_m2
    flux_g_s = flow_m3_s @ conc_mg_l
    return Flux(
        flux_g_s,
        error_g_s=abs(flux_g_s) * relative_error,
        plain_mean_g_s=flow_m3_s.sum() * conc_mg_l.mean(),
        variation=_coefficient_of_variation(conc_mg_l),
    )


def hidden_load_g_s(upper_g_s: float, lower_g_s: float, declared_g_s: float) -> float:
    """Return the reach's gain less its declared discharges. It is negative where the reach retains more."""
    return lower_g_s - upper_g_s - declared_g_s


def margin_g_s(upper: Flux, lower: Flux) -> float:
    """Return half the width of the hidden load's confidence interval, for independent errors at the two sections."""
    return stats.norm.ppf(_UPPER_QUANTILE) * np.hypot(upper.error_g_s, lower.error_g_s)


def mean_with_margin(loads_g_s: Array, margins_g_s: Array) -> tuple[float, float]:
    """Return the mean hidden load over several dates, and its margin. Both are NaN if there are no dates.

    The margin is the wider of two: the dates' own margins propagated to the mean, and Student's t on their scatter.
    """
    count = len(loads_g_s)
    if not count:
        return np.nan, np.nan
    propagated_g_s = np.linalg.norm(margins_g_s) / count
    scatter_g_s = stats.t.ppf(_UPPER_QUANTILE, count - 1) * stats.sem(loads_g_s) if count > 1 else 0.0
    return loads_g_s.mean(), max(propagated_g_s, scatter_g_s)


def _coefficient_of_variation(conc_mg_l: Array) -> float:
    if len(conc_mg_l) < 2:
        return np.nan
    return float(ratio(conc_mg_l.std(ddof=1), conc_mg_l.mean()))

"""Fit the general coefficient set to gauged regions, and the model of its error to what it misses in each.

Nine values are fitted for an element. The loss is robust, no region weighs more than `MAX_WEIGHT_GAUGES` gauges, and a
normal prior pulls each value toward the published one.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from scipy import stats
from scipy.optimize import least_squares, minimize

from catchload.base.arrays import Array
from catchload.model.loads.method_error import ErrorModel, yield_kg_ha
from catchload.model.names import LAND_CLASSES
from catchload.model.units import L_S_KM2_PER_MM
from catchload.tables import coefficients

from .regions import Region

# The coefficients that are multiplied, each with the prior standard deviation of its multiplier's logarithm.
PRIOR_SDS = {
    **{f"land_{name}": 1.2 for name in LAND_CLASSES},
    "fert_loss": 0.7,
    "manure_loss": 0.7,
    "particulate_factor": 0.7,
    "retention_a": 0.7,
}
POWER_PRIOR_SD = 1.0  # of what is added to the power of retention, which is the ninth value
PIVOT_MM = 129.0  # the Kudma's runoff; a change of the power alone leaves retention there as it is

MAX_WEIGHT_GAUGES = 30
GAUGE_SD = 0.6  # of a log error
ROBUST_SCALE = 0.5  # beyond a log error of this size, the loss grows in proportion and not as the square


def fit_coefficients(regions: Sequence[Region]) -> dict[str, float]:
    """Return the fitted coefficients of the regions' element, by name."""
    element = regions[0].element
    prior_sds = np.array([*PRIOR_SDS.values(), POWER_PRIOR_SD])

    def residuals(parameters: Array) -> Array:
        values = {**coefficients.defaults(), **_to_coefficients(element, parameters)}
        by_region = [_robust_residuals(region.log_errors(values)) * np.sqrt(_weight(region)) for region in regions]
        return np.concatenate([*by_region, parameters / prior_sds])

    upper = np.full(len(prior_sds), np.inf)
    upper[-1] = -coefficients.defaults()[f"{element}_retention_b"]  # retention must not rise with runoff
    start = np.full(len(prior_sds), 1e-3)  # off zero, where the model skips the land factors
    optimum = least_squares(residuals, start, bounds=(-np.inf, upper), ftol=1e-6)
    return {name: float(f"{value:.3g}") for name, value in _to_coefficients(element, optimum.x).items()}


def fit_error_model(regions: Sequence[Region], values_by_region: Mapping[str, dict[str, float]]) -> ErrorModel:
    """Return the likeliest error model, given for each region coefficients that were fitted without it."""
    samples = []
    for region in regions:
        values = values_by_region[region.name]
        yields_kg_ha = yield_kg_ha(region.modelled_t(values, mineral=True), region.gauged_km2)
        samples.append((region, region.log_errors(values), yields_kg_ha))

    def deviance(parameters: Array) -> float:
        model = ErrorModel(*parameters)
        total = 0.0
        for region, errors, yields_kg_ha in samples:
            site_sds = model.site_sds(yields_kg_ha)
            total += _region_deviance(errors, model.regional_sd, site_sds, _weight(region))
        return total

    lowest_power = -1 if regions[0].element == "n" else 0
    bounds = [(0.1, 3), (0.1, 3), (lowest_power, 0)]
    return ErrorModel(*minimize(deviance, x0=[0.5, 0.7, 0.0], bounds=bounds).x.round(2).tolist())


def _to_coefficients(element: str, parameters: Array) -> dict[str, float]:
    published = coefficients.defaults()
    *log_multipliers, power_change = parameters
    values = {}
    for suffix, log_multiplier in zip(PRIOR_SDS, log_multipliers):
        name = f"{element}_{suffix}"
        values[name] = published[name] * np.exp(log_multiplier)
    values[f"{element}_retention_a"] /= (PIVOT_MM * L_S_KM2_PER_MM) ** power_change
    values[f"{element}_retention_b"] = published[f"{element}_retention_b"] + power_change
    return values


def _weight(region: Region) -> float:
    return min(1.0, MAX_WEIGHT_GAUGES / len(region.rows))


def _robust_residuals(log_errors: Array) -> Array:
    """Return residuals whose squares are the pseudo-Huber loss."""
    loss = 2 * ROBUST_SCALE**2 * (np.hypot(1, log_errors / ROBUST_SCALE) - 1)
    return np.sign(log_errors) * np.sqrt(loss) / GAUGE_SD


def _region_deviance(errors: Array, regional_sd: float, site_sds: Array, weight: float) -> float:
    """Return −2 × the log likelihood of a region's errors: that of their mean, and `weight` × that of their scatter."""
    precisions = site_sds**-2
    mean = np.average(errors, weights=precisions)
    mean_variance = 1 / precisions.sum()
    of_mean = stats.norm.logpdf(mean, scale=np.sqrt(regional_sd**2 + mean_variance))
    of_scatter = stats.norm.logpdf(errors, mean, site_sds).sum() - stats.norm.logpdf(0, scale=np.sqrt(mean_variance))
    return float(-2 * (of_mean + weight * of_scatter))

"""Fitting a few multipliers to the loads measured at gauges.

The fit is a maximum a posteriori estimate. The residuals are errors in log load, and a normal prior pulls each
parameter toward 0, its starting value, so the whole is one bounded, penalised least-squares problem. The posterior
covariance comes from the curvature at the optimum (the Laplace approximation).

The gauges' error is not known, and some gauges may be outliers. So the fit is iteratively reweighted: each round
solves the problem, and then estimates the error and each gauge's weight anew from the residuals.

Land factors, interception, the power of retention and the particulate factor are our additions to the published
method's calibration. They enter by forward selection, only where they clearly improve the fit.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from scipy import stats
from scipy.optimize import least_squares

from ...base.arrays import Array, ratio
from ..names import LAND_CLASSES
from .parameters import INTERCEPTION, PARTICULATE, RETENTION_POWER

# The priors are our assumptions. Standard deviations are of logarithms.
PRIOR_SD = np.log(2)  # before any gauge is seen, a multiplier is known to a factor of 2
MAX_MULTIPLIER = 10.0  # up or down
WIDE_PRIOR_SD = 1.2  # for land factors, and for retention beside them
MAX_WIDE_MULTIPLIER = 1000.0
PRIOR_GAUGE_ERROR = 0.3  # a gauge is off by about 30 %; this guess weighs as much as one gauge

# Our additions change the method, so each is kept only where it lowers the deviance (χ²) by this much.
MIN_DEVIANCE_DROP = 10.0
MIN_GAUGES_FOR_LAND_FACTORS = 10
MIN_GAUGES_FOR_INTERCEPTION = 20
MIN_GAUGES_FOR_ONE_ADDITION = 10
# Each addition's parameters and the gauges that it needs, in the order in which they are tried.
ADDITIONS = (
    (LAND_CLASSES, MIN_GAUGES_FOR_LAND_FACTORS),
    ((INTERCEPTION,), MIN_GAUGES_FOR_INTERCEPTION),
    ((RETENTION_POWER,), MIN_GAUGES_FOR_ONE_ADDITION),
    ((PARTICULATE,), MIN_GAUGES_FOR_ONE_ADDITION),
)
ADDITION_NAMES = tuple(name for names, _ in ADDITIONS for name in names)

OUTLIER_SDS = 2.5  # a gauge this many standard deviations from the median residual is an outlier
MIN_GAUGES_FOR_OUTLIERS = 8  # fewer cannot show which of them is wrong
_MIN_RESIDUAL_SD = PRIOR_GAUGE_ERROR / 3  # so that a very close fit does not make outliers of small residuals

CONFIDENCE = 0.9  # of the parameters' intervals
_MIN_DEGREES_OF_FREEDOM = 10  # with few gauges an interval rests on the prior, which has no heavy tails

_MAX_ROUNDS = 4  # of reweighting
_ERROR_TOLERANCE = 0.005  # the rounds end when the gauges' error changes by less than this share
_DIFFERENCE_STEP = 1e-6  # in the parameters, for forward differences
_START_INSIDE_BOUND = 0.05  # the share of its range by which a parameter starts off a lower bound of 0

# From rows of parameter values to rows of loads at the gauges, t/yr.
Model = Callable[[Array], Array]


class Prior(NamedTuple):
    """What is assumed of the parameters before any gauge is seen. Their mean is 0."""

    covariance: Array
    lower: Array  # the bounds of each parameter
    upper: Array

    @property
    def sds(self) -> Array:
        """Each parameter's prior standard deviation."""
        return np.sqrt(np.diag(self.covariance))


class Fit(NamedTuple):
    """The result of a fit. It covers all parameters: one that was held fixed has the value 0 and no variance."""

    parameters: Array
    covariance: Array  # posterior
    prior: Prior
    gauge_error: float  # the standard deviation of one gauge's log load
    degrees_of_freedom: float  # of that error
    gauge_weights: Array  # 1, or less for an outlier
    deviance: float  # −2 × the log likelihood, but for a constant

    @property
    def sds(self) -> Array:
        """Each parameter's posterior standard deviation."""
        return np.sqrt(np.diag(self.covariance))

    @property
    def is_free(self) -> Array:
        """Whether each parameter was fitted."""
        return self.sds > 0

    @property
    def correlation(self) -> Array:
        """The posterior correlation matrix. A fixed parameter is correlated with no other."""
        return ratio(self.covariance, np.outer(self.sds, self.sds), otherwise=np.eye(len(self.parameters)))

    @property
    def intervals(self) -> Array:
        """Parameters × 3: each value, and the low and high ends of its 90 % interval, cut off at its bounds."""
        t_score = stats.t.ppf((1 + CONFIDENCE) / 2, max(self.degrees_of_freedom, _MIN_DEGREES_OF_FREEDOM))
        margins = t_score * self.sds
        unbounded = np.array([self.parameters, self.parameters - margins, self.parameters + margins])
        return np.clip(unbounded, self.prior.lower, self.prior.upper).T

    def with_narrower_prior(self, default_sds: Array) -> Fit:
        """Return the same parameter values, with the posterior covariance that a narrower prior gives.

        The search has a loose prior, so that gauges can pull far. But a parameter that they have left near its start
        must be no less sure than it was without them. So its prior shrinks to its distance from the start, though not
        below `default_sds`. The wide priors stay as they are.
        """
        search_sds = self.prior.sds
        is_wide = search_sds > PRIOR_SD * 1.01  # with room for rounding
        narrowed_sds = np.clip(np.abs(self.parameters), np.minimum(default_sds, search_sds), search_sds)
        shrinkage = np.where(is_wide, search_sds, narrowed_sds) / search_sds
        narrow_covariance = self.prior.covariance * np.outer(shrinkage, shrinkage)

        # The posterior precision is the data's plus the prior's, so one prior can be exchanged for the other.
        free_block = np.ix_(self.is_free, self.is_free)
        posterior_precision = np.linalg.inv(self.covariance[free_block])
        narrow_precision = np.linalg.inv(narrow_covariance[free_block])
        search_precision = np.linalg.inv(self.prior.covariance[free_block])
        covariance = np.zeros_like(self.covariance)
        covariance[free_block] = np.linalg.inv(posterior_precision + narrow_precision - search_precision)
        return self._replace(covariance=covariance, prior=self.prior._replace(covariance=narrow_covariance))


class Calibration:
    """A model and its gauges, which can be fitted with any subset of the gauges or of the parameters.

    `names` are keys of `PARAMETERS`. `lower` and `upper` bound their values so that every coefficient stays valid.
    `prior_gauge_error` is how far a gauge is expected to lie off the fitted model, as an sd of logarithms.
    """

    def __init__(
        self,
        model: Model,
        measured_t: Array,
        names: Sequence[str],
        lower: Array,
        upper: Array,
        prior_gauge_error: float = PRIOR_GAUGE_ERROR,
    ) -> None:
        self._model = model
        self._log_measured = np.log(measured_t)
        self._lower = lower
        self._upper = upper
        self._names = names
        self._prior_gauge_error = prior_gauge_error
        self._is_retention_power = np.array(names) == RETENTION_POWER
        self._is_retention = np.array(names) == "retention"
        self._is_land_factor = np.isin(names, LAND_CLASSES)

    def select_and_fit(self, is_used: Array) -> Fit:
        """Fit the gauges in a mask, bringing in each of our additions only where they clearly call for it."""
        is_published = ~np.isin(self._names, ADDITION_NAMES)
        best = self.fit(is_used, is_published)
        for addition, min_gauges in ADDITIONS:
            is_addition = np.isin(self._names, addition)
            if is_addition.any() and is_used.sum() >= min_gauges:
                extended = self.fit(is_used, best.is_free | is_addition, start=best)
                if best.deviance - extended.deviance > MIN_DEVIANCE_DROP:
                    best = extended
        return best

    def fit(self, is_used: Array, is_free: Array, start: Fit | None = None) -> Fit:
        """Fit the parameters in the mask `is_free` to the gauges in the mask `is_used`, going on from `start`."""
        prior = self._prior(is_free)
        problem = _PenalisedLeastSquares(self._model, self._log_measured, is_used, is_free, prior)
        gauge_count = int(is_used.sum())
        values = _starting_values(prior, start)[is_free]
        gauge_error = start.gauge_error if start else self._prior_gauge_error
        weights = start.gauge_weights[is_used] if start else np.ones(gauge_count)

        # These three stand if no parameter is free.
        residuals = problem.residuals(values)
        covariance = np.zeros((len(values), len(values)))
        degrees_of_freedom = float(gauge_count)
        for _ in range(_MAX_ROUNDS if is_free.any() else 0):
            values, covariance, residuals = problem.solve(values, np.sqrt(weights) / gauge_error)
            # The prior guess of the error counts as one more gauge.
            degrees_of_freedom = 1 + gauge_count - max(problem.effective_parameter_count(covariance), 1)
            weights = _robust_weights(residuals)
            # A bias that all gauges share is no noise, and must not weaken their pull.
            scatter = residuals - np.average(residuals, weights=weights)
            previous_error = gauge_error
            gauge_error = np.sqrt(self._error_variance(scatter, weights, degrees_of_freedom))
            if abs(gauge_error / previous_error - 1) < _ERROR_TOLERANCE:
                break

        all_weights = np.ones(len(is_used))
        all_weights[is_used] = weights
        return Fit(
            parameters=values @ problem.free_to_all,
            covariance=problem.free_to_all.T @ covariance @ problem.free_to_all,
            prior=prior,
            gauge_error=gauge_error,
            degrees_of_freedom=degrees_of_freedom,
            gauge_weights=all_weights,
            deviance=gauge_count * np.log(self._error_variance(residuals, weights, degrees_of_freedom)),
        )

    def cross_validate(self, folds: Array) -> Array:
        """Return each gauge's load, t/yr, as predicted by a selection and a fit that have not seen its fold."""
        predicted_t = np.zeros(len(folds))
        for fold in np.unique(folds):
            is_held_out = folds == fold
            fit = self.select_and_fit(~is_held_out)
            predicted_t[is_held_out] = self._model(fit.parameters[None])[0, is_held_out]
        return predicted_t

    def _error_variance(self, residuals: Array, weights: Array, degrees_of_freedom: float) -> float:
        """Return the variance of one gauge's log load, pooled from the residuals and the prior guess."""
        return (self._prior_gauge_error**2 + weights @ residuals**2) / degrees_of_freedom

    def _prior(self, is_free: Array) -> Prior:
        """Return the prior for a fit of the parameters in a mask."""
        # Gauges that call for land factors are far from the method's home region, so retention is in doubt too.
        fits_land_factors = (is_free & self._is_land_factor).any()
        is_wide = (self._is_land_factor | self._is_retention) & fits_land_factors
        # A new power needs a new factor, for retention to stay the same at the gauges' usual runoff.
        if (is_free & self._is_retention_power).any():
            is_wide |= self._is_retention | self._is_retention_power
        covariance = np.diag(np.where(is_wide, WIDE_PRIOR_SD, PRIOR_SD) ** 2)
        # The land factors also share a common factor, which makes them correlated.
        covariance[np.ix_(self._is_land_factor, self._is_land_factor)] += WIDE_PRIOR_SD**2
        max_log = np.log(np.where(is_wide, MAX_WIDE_MULTIPLIER, MAX_MULTIPLIER))
        return Prior(covariance, np.maximum(self._lower, -max_log), np.minimum(self._upper, max_log))


class _Solution(NamedTuple):
    values: Array  # of the free parameters
    covariance: Array  # their posterior covariance
    residuals: Array  # at the gauges in use, unweighted


class _PenalisedLeastSquares:
    """The least-squares problem of some parameters and some gauges. `values` are those of the free parameters alone.

    The prior enters as one more residual for each parameter, which is Tikhonov regularisation.
    """

    def __init__(self, model: Model, log_measured: Array, is_used: Array, is_free: Array, prior: Prior) -> None:
        self._model = model
        self._log_measured = log_measured
        self._is_used = is_used
        self._bounds = (prior.lower[is_free], prior.upper[is_free])
        self._prior_precision = np.linalg.inv(prior.covariance[np.ix_(is_free, is_free)])
        self._penalty = np.linalg.cholesky(self._prior_precision).T
        self.free_to_all = np.eye(len(is_free))[is_free]  # puts the free values among zeros for the fixed ones

    def residuals(self, values: Array) -> Array:
        """Return ln(modelled / measured) at each gauge in use."""
        return self._residual_rows(values[None])[0]

    def solve(self, start: Array, inverse_errors: Array) -> _Solution:
        """Return the optimum, given the reciprocal of each gauge's error."""

        def penalised_residuals(values: Array) -> Array:
            return np.append(self.residuals(values) * inverse_errors, self._penalty @ values)

        def penalised_jacobian(values: Array) -> Array:
            return np.vstack([self._jacobian(values) * inverse_errors[:, None], self._penalty])

        gauge_count = len(inverse_errors)
        tolerance = 1e-6 if gauge_count < MIN_GAUGES_FOR_OUTLIERS else 1e-4
        optimum = least_squares(penalised_residuals, start, penalised_jacobian, self._bounds, ftol=tolerance)
        return _Solution(
            values=optimum.x,
            covariance=np.linalg.inv(optimum.jac.T @ optimum.jac),
            residuals=optimum.fun[:gauge_count] / inverse_errors,
        )

    def effective_parameter_count(self, posterior_covariance: Array) -> float:
        """Return how many parameters the gauges, and not the prior, have determined."""
        return len(posterior_covariance) - np.trace(posterior_covariance @ self._prior_precision)

    def _jacobian(self, values: Array) -> Array:
        """Return the derivatives of the residuals, gauges × parameters, by forward differences in one model run."""
        steps = _DIFFERENCE_STEP * np.vstack([np.zeros(len(values)), np.eye(len(values))])
        residuals = self._residual_rows(values + steps)
        return (residuals[1:] - residuals[0]).T / _DIFFERENCE_STEP

    def _residual_rows(self, value_rows: Array) -> Array:
        modelled_t = self._model(value_rows @ self.free_to_all)
        return (np.log(modelled_t) - self._log_measured)[:, self._is_used]


def _starting_values(prior: Prior, start: Fit | None) -> Array:
    """Return where the search begins: at an earlier fit or at 0, but within the bounds.

    Interception has 0 as its lower bound, and begins a little above it, since the solver is slow to leave a bound.
    """
    inset = _START_INSIDE_BOUND * (prior.upper - prior.lower)
    lowest = np.where(prior.lower == 0, inset, prior.lower)
    return np.clip(start.parameters if start else 0.0, lowest, prior.upper)


def _robust_weights(residuals: Array) -> Array:
    """Return each gauge's weight: 1, but less for an outlier, so that the further off it is the less it pulls."""
    if len(residuals) < MIN_GAUGES_FOR_OUTLIERS:
        return np.ones(len(residuals))
    robust_sd = max(stats.median_abs_deviation(residuals, scale="normal"), _MIN_RESIDUAL_SD)
    distance_over_limit = np.abs(residuals - np.median(residuals)) / (OUTLIER_SDS * robust_sd)
    return np.maximum(distance_over_limit, 1) ** -2.0

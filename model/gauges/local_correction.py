"""The local correction: near a gauge, the gauge knows better than the model.

The log of each catchment's factor on its diffuse load wanders up the river tree, and forgets its past as the drained
area shrinks. The gauges' misses are kriged on that.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ratio
from ..network import Network

# What is tried. Our assumptions weigh as a few gauges do: about these values, within a factor of two.
RANGES, SPREADS, ERRORS = (0.5, 1.0, 2.0, 4.0, 8.0), np.geomspace(0.03, 2, 30), np.geomspace(0.03, 1.5, 30)
USUAL_RANGE, USUAL_SPREAD, USUAL_ERROR = 2.0, 0.3, 0.15
WILD_SPREADS = 2.5  # from what the other gauges say of it
_ROUNDS = 3


@dataclass(frozen=True)
class TreeRandomField:
    """Log factors of standard deviation 1. Their correlation falls by e over `range_`, in log drained area."""

    network: Network
    upstream_km2: Array
    range_: float

    @cached_property
    def _kept(self) -> Array:
        share = ratio(self.upstream_km2, self.upstream_km2[self.network.downstream])
        return np.where(self.network.is_outlet, 0.0, np.minimum(share, 1) ** (1 / self.range_))

    def from_scores(self, scores: Array) -> Array:
        """Of independent normal scores."""
        return self.network.inherit(scores * np.sqrt(1 - self._kept**2), self._kept)

    def to_scores(self, weights: Array) -> Array:
        """A weighted sum of log factors, as weights on those scores."""
        return (weights + self.network.arriving(self.network.accumulate(weights, self._kept))) * np.sqrt(
            1 - self._kept**2
        )


@dataclass(frozen=True)
class Seen:
    """What each gauge sees, t/yr."""

    diffuse_t: Array  # gauges × catchments
    point_t: Array

    @classmethod
    def at(cls, rows: Array, network: Network, lake_passing: Array, diffuse_t: Array, point_t: Array) -> Seen:
        """The loads are gauges × catchments, since each gauge may measure its own form."""
        reaching = network.inherit((rows[:, None] == np.arange(len(network))) * lake_passing, lake_passing)
        return cls(reaching * diffuse_t, (reaching * point_t).sum(axis=1))

    def take(self, gauges: Array) -> Seen:
        return Seen(self.diffuse_t[gauges], self.point_t[gauges])

    def loads_t(self, log_factors: Array) -> Array:
        return self.diffuse_t @ np.exp(log_factors) + self.point_t

    def shares(self, log_factors: Array) -> Array:
        """How the log of each gauge's load follows each log factor."""
        return self.diffuse_t * np.exp(log_factors) / self.loads_t(log_factors)[:, None]


class Kriging(NamedTuple):
    wander: TreeRandomField
    spread: float
    errors: Array  # of each gauge's log load

    def gain(self, shares: Array) -> Array:
        """Gauges × catchments: what a miss of 1 in a gauge's log load does to the log factors."""
        weights = self.wander.to_scores(shares) * self.spread
        return self.spread * self.wander.from_scores(
            np.linalg.solve(weights @ weights.T + np.diag(self.errors**2), weights)
        )


class Correction(NamedTuple):
    log_factors: Array
    kriging: Kriging
    usual_error: float  # of a gauge that is not wild

    def predicted(self, known: Seen, others: Seen) -> tuple[Array, Array]:
        """The loads that other gauges would measure, and the standard deviations of their logs."""
        shares = others.shares(self.log_factors)
        known_shares = known.shares(self.log_factors)
        borrowed = shares @ self.kriging.gain(known_shares).T
        unexplained = self.kriging.wander.to_scores(shares - borrowed @ known_shares) * self.kriging.spread
        variance = (unexplained**2).sum(axis=1) + borrowed**2 @ self.kriging.errors**2 + self.usual_error**2
        return others.loads_t(self.log_factors), np.sqrt(variance)


def correction(seen: Seen, measured_t: Array, network: Network, upstream_km2: Array) -> Correction:
    log_factors = np.zeros(len(network))
    misses = tamed = np.log(measured_t / seen.loads_t(log_factors))
    wanders = [TreeRandomField(network, upstream_km2, range_) for range_ in RANGES]
    weights = [wander.to_scores(seen.shares(log_factors)) for wander in wanders]
    overlaps = [each @ each.T for each in weights]
    spectra = list(map(np.linalg.eigh, overlaps))
    for _ in range(_ROUNDS):
        choice, spread, error = _likeliest(spectra, tamed)
        tamed, extra = _tamed(spread**2 * overlaps[choice] + error**2 * np.eye(len(misses)), misses, tamed)
    kriging = Kriging(wanders[choice], spread, np.sqrt(error**2 + extra))
    for _ in range(_ROUNDS):  # a gauge sees a sum of factors, not of their logs
        shares = seen.shares(log_factors)
        log_factors = (np.log(measured_t / seen.loads_t(log_factors)) + shares @ log_factors) @ kriging.gain(shares)
    return Correction(log_factors, kriging, error)


def _likeliest(spectra: list[tuple[Array, Array]], misses: Array) -> tuple[int, float, float]:
    """The position of the range, the spread, and the gauges' error."""
    spreads, errors = np.array(list(product(SPREADS, ERRORS))).T
    misfits = []
    for range_, (sizes, axes) in zip(RANGES, spectra):
        variances = np.outer(spreads**2, np.maximum(sizes, 0)) + errors[:, None] ** 2
        doubt = sum(
            np.log2(tried / usual) ** 2
            for tried, usual in ((range_, USUAL_RANGE), (spreads, USUAL_SPREAD), (errors, USUAL_ERROR))
        )
        misfits.append((np.log(variances) + (misses @ axes) ** 2 / variances).sum(axis=1) + doubt)
    choice, pair = np.unravel_index(np.argmin(misfits), np.shape(misfits))
    return int(choice), float(spreads[pair]), float(errors[pair])


def _tamed(covariance: Array, misses: Array, tamed: Array) -> tuple[Array, Array]:
    """The misses with wild ones drawn in to what the other gauges allow, and the extra variance of each wild one."""
    precision = np.linalg.inv(covariance)
    variance = 1 / np.diag(precision)
    expected = tamed - precision @ tamed * variance
    surprise, limit = misses - expected, WILD_SPREADS * np.sqrt(variance)
    return expected + np.clip(surprise, -limit, limit), np.maximum(
        (surprise / WILD_SPREADS) ** 2 - variance, 0
    ) * WILD_SPREADS**2

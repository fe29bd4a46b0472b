"""The share of a pesticide that leaves with eroded soil. Numbers in brackets are the source's equations.

The pesticide lies in the top H of the soil, and thins out with depth. So the share that leaves depends on how deep the
erosion cuts: the same soil takes more of it as a thin sheet than from a few deep rills. A "relative depth" is over H.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import exprel, roots_legendre

from ...base.arrays import Array
from ..units import M2_PER_HA
from .wash_off import LN_100

GAUSS_POINTS_PER_SEGMENT = 24


def class_soil_loss_factors(area_ha: Array, erodibility: Array) -> Array:
    """Return each erosion class's soil loss over the mean of all fields (1). `area_ha` is classes × fields."""
    return erodibility / np.average(erodibility, weights=area_ha.sum(axis=1))


def eroded_layer_m(soil_t_ha: Array, density_t_m3: Array) -> Array:
    """Return the mean thickness of the soil that is lost (2)."""
    return soil_t_ha / (M2_PER_HA * density_t_m3)


class DepthProfile(NamedTuple):
    """How the pesticide lies in the soil, as two functions of relative depth."""

    share_above: Callable[[Array], Array]  # the share of the pesticide above that depth
    share_in_rill: Callable[[Array], Array]  # the mean of `share_above` across a triangular rill of that depth


def _linear_share_above(relative_depth: Array) -> Array:
    """The content falls in a straight line, to nothing at H (3)."""
    return 1 - (1 - np.minimum(relative_depth, 1)) ** 2


def _linear_share_in_rill(relative_depth: Array) -> Array:
    """Where a rill cuts below H, its middle takes everything, and only its edges leave any behind."""
    depth_to_h = np.minimum(relative_depth, 1)
    left_at_edges = 1 - depth_to_h + depth_to_h**2 / 3
    return 1 - left_at_edges / np.maximum(relative_depth, 1)


def _exponential_share_above(relative_depth: Array) -> Array:
    """1 − e^(−αh), where α = 4.6/H (7)."""
    return -np.expm1(-LN_100 * relative_depth)


def _exponential_share_in_rill(relative_depth: Array) -> Array:
    """1 − (1 − e^(−αh))/(αh) (13)."""
    return 1 - exprel(-LN_100 * relative_depth)


def _first_term_share_above(relative_depth: Array) -> Array:
    """αh, the first term of the exponential's series, but never more than all (8)."""
    return np.minimum(LN_100 * relative_depth, 1)


def _first_term_share_in_rill(relative_depth: Array) -> Array:
    """αh/2, until the rill's middle takes everything (11)."""
    alpha_h = LN_100 * relative_depth
    return np.where(alpha_h < 1, alpha_h / 2, 1 - 0.5 / np.maximum(alpha_h, 1))


PROFILES = {
    "linear": DepthProfile(_linear_share_above, _linear_share_in_rill),
    "exponential": DepthProfile(_exponential_share_above, _exponential_share_in_rill),
    "first_term": DepthProfile(_first_term_share_above, _first_term_share_in_rill),
}


class SlopeQuadrature(NamedTuple):
    """Points down a slope, for averaging along it."""

    depths: Array  # of the erosion at each point, on any scale
    weights: Array  # they sum to 1


EVEN_SLOPE = SlopeQuadrature(depths=np.ones(1), weights=np.ones(1))


def slope_quadrature(slope_shape: Sequence[float]) -> SlopeQuadrature:
    """Return Gauss–Legendre points for a slope whose erosion depth runs straight between evenly spaced values."""
    nodes, weights = roots_legendre(GAUSS_POINTS_PER_SEGMENT)  # on −1 to 1, so the weights sum to 2
    end_depths = np.asarray(slope_shape, dtype=float)
    segment_count = len(end_depths) - 1
    fractions_along_segment = (nodes + 1) / 2
    depths = end_depths[:-1, None] + np.outer(np.diff(end_depths), fractions_along_segment)
    return SlopeQuadrature(depths.ravel(), np.tile(weights, segment_count) / (2 * segment_count))


class Erosion(NamedTuple):
    """How soil leaves a field: as a sheet or, where `rill_depth_m` is set, from triangular rills."""

    profile: DepthProfile
    slope: SlopeQuadrature = EVEN_SLOPE
    rill_depth_m: float | None = None  # at their deepest

    def rill_cover(self, layer_m: Array) -> Array:
        """Return the share of the ground that rills, at their widest, must cover to hold the lost soil; 0 for a sheet.

        Their width cancels, since wider rills are fewer. A share above 1 means that they are too shallow.
        """
        if not self.rill_depth_m:
            return np.zeros_like(layer_m)
        # A rill's width goes with its depth, so its cross-section goes with the square.
        rill_sizes = self.slope.depths / self.slope.depths.max()
        layer_at_full_cover_m = self.rill_depth_m * rill_sizes**2 @ self.slope.weights / 2
        return layer_m / layer_at_full_cover_m

    def washed_share(self, layer_m: Array, pesticide_depth_m: Array) -> Array:
        """Return the share of the pesticide that leaves with soil of this mean thickness (5, 12–14)."""
        depths, weights = self.slope
        if self.rill_depth_m is None:
            depths_over_mean = depths / (depths @ weights)
            relative_depths = np.multiply.outer(layer_m / pesticide_depth_m, depths_over_mean)
            return self.profile.share_above(relative_depths) @ weights

        rill_sizes = depths / depths.max()
        relative_depths = np.multiply.outer(self.rill_depth_m / pesticide_depth_m, rill_sizes)
        share_at_full_cover = self.profile.share_in_rill(relative_depths) @ (rill_sizes * weights)
        return self.rill_cover(layer_m) * share_at_full_cover

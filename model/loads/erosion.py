"""Soil loss in the spring flood, and the part of it that reaches the outlet.

Numbers in brackets are the source's equations.
"""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array, ratio
from ..catchments import ByName, Catchments, Coefficients
from ..names import FIELDS
from ..units import HA_PER_KM2


def eroded_t(catchments: Catchments, slope_mm: ByName, coefficients: Coefficients) -> ByName:
    """Return the soil washed from each landscape by its slope runoff, t/yr (18–20). Forest loses none."""
    a, n = coefficients["erosion_a"], coefficients["erosion_n"]
    loss_t_km2 = {
        name: coefficients[f"erosion_factor_{name}"] * _soil_loss_t_km2(slope_mm[name], a, n)
        for name in (*FIELDS, "gully")
    }
    # The factors above are relative to autumn ploughing. Grass, stubble and the like have pairs of their own.
    unploughed_a, unploughed_n = coefficients["erosion_a_unploughed"], coefficients["erosion_n_unploughed"]
    if np.any(unploughed_a):
        loss_t_km2["unploughed"] = _soil_loss_t_km2(slope_mm["unploughed"], unploughed_a, unploughed_n)
    for name in ("rural", "impervious"):
        loss_t_km2[name] = coefficients[f"turbidity_{name}"] * slope_mm[name]  # g/l × mm = t/km²
    return {name: loss * catchments.areas_km2[name] for name, loss in loss_t_km2.items()}


def _soil_loss_t_km2(slope_mm: Array, a: Array, n: Array) -> Array:
    """Return M = a·Sⁿ, which the source gives in t/ha."""
    return HA_PER_KM2 * a * slope_mm**n


def delivery_ratio(land_km2: Array, coefficients: Coefficients) -> Array:
    """Return the share of eroded soil that is delivered, D = a·F^b (21).

    The exponent is negative, so the formula passes 1 below 0.2 km². It is capped there.
    """
    uncapped = ratio(coefficients["delivery_a"], land_km2 ** -coefficients["delivery_b"], otherwise=1.0)
    return np.minimum(uncapped, 1.0)


def delivered_t(soil_t: ByName, land_km2: Array, coefficients: Coefficients) -> ByName:
    """Return the part of each landscape's eroded soil that reaches the outlet, t/yr (22)."""
    share = delivery_ratio(land_km2, coefficients)
    return {name: share * eroded for name, eroded in soil_t.items()}

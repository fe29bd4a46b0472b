"""The parameters that a calibration can fit, and how each changes the model's coefficients.

A parameter's value is the natural logarithm of a multiplier on a group of coefficients, so 0 leaves them as they are.
There are two exceptions, whose values are added: interception, a share that starts at zero, and the power of retention.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...base.arrays import Array
from ..names import LAND_CLASSES

INTERCEPTION = "interception"
RETENTION_POWER = "retention_power"
PARTICULATE = "particulate"
ADDED_PARAMETERS = (INTERCEPTION, RETENTION_POWER)
# The coefficients that each parameter changes, without their `n_` or `p_`.
PARAMETERS = {
    "slope": ("conc_slope_ploughed", "conc_slope_unploughed", "conc_slope_forest", "conc_slope_gully"),
    "urban": ("conc_slope_rural", "conc_slope_impervious"),
    "perched": ("conc_perched",),
    "ground": ("conc_ground", "conc_lowflow"),
    "fert": ("fert_loss",),
    "manure": ("manure_loss",),
    "sewage": ("per_head_population",),
    "point": ("point_factor",),
    "retention": ("retention_a",),
    INTERCEPTION: ("interception",),
    **{name: (f"land_{name}",) for name in LAND_CLASSES},
    RETENTION_POWER: ("retention_b",),
    PARTICULATE: ("particulate_factor",),
}


def coefficient_names(element: str, parameter: str) -> list[str]:
    """Return the full names of the element's coefficients that a parameter changes."""
    return [f"{element}_{suffix}" for suffix in PARAMETERS[parameter]]


def changed_coefficients(
    coefficients: Mapping[str, float], element: str, names: Sequence[str], parameters: Array
) -> dict[str, Array]:
    """Return the new values of the coefficients that the named parameters change.

    The last axis of `parameters` follows `names`. Its leading axes become the axes of each coefficient.
    """
    changed = {}
    for name, values in zip(names, np.moveaxis(parameters, -1, 0)):
        for coefficient in coefficient_names(element, name):
            start = coefficients[coefficient]
            changed[coefficient] = start + values if name in ADDED_PARAMETERS else start * np.exp(values)
    return changed

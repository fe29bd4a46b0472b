"""Build the load model on inputs that are drawn from their ranges. The draws are the leading axis of every array."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...model.catchments import ByName, Catchments
from ...model.loads.basin import Basin
from ...model.loads.years import with_depths_scaled
from ...tables import coefficients
from .input_errors import GUESSED_FIELDS, guess_factors
from .model_inputs import ModelInputs, soil_contents_percent
from .ranges import Ranges
from .settings import DEPTH_NAMES


def drawn_values(ranges: Ranges, scores: Array) -> ByName:
    """Return the value of each uncertain input in each draw, given standard normal scores of shape (draws, groups).

    The values have the shape (draws, 1), to broadcast over catchments. Those of a runoff depth or a guessed pressure
    are factors on it.
    """
    values = {}
    for name, value_range in ranges.by_name.items():
        draws = _clip_to_limits(name, value_range.values(scores))
        values[name] = draws[:, np.newaxis]
    return values


def drawn_basin(inputs: ModelInputs, drawn: ByName) -> Basin:
    """Return the model with the drawn values in place of the usual ones. Its loads broadcast to (draws, catchments)."""
    values = {**inputs.coefficients, **drawn}
    catchments = with_depths_scaled(inputs.catchments, drawn)
    catchments = _with_guesses_scaled(catchments, guess_factors(inputs, drawn))
    # The default soil content is a coefficient, and so may have been drawn.
    catchments = replace(catchments, soil_percent=soil_contents_percent(inputs.table, values))
    return Basin(catchments, values)


def _with_guesses_scaled(catchments: Catchments, factors: ByName) -> Catchments:
    """Return the catchments with pressures and tonnes of fertiliser multiplied by factors, which are by field."""
    pressures = {name: values * factors[name] for name, values in catchments.pressures.items() if name in factors}
    applied_t = {
        element: tonnes * factors.get(f"{element}_applied", 1.0) for element, tonnes in catchments.applied_t.items()
    }
    return replace(catchments, pressures={**catchments.pressures, **pressures}, applied_t=applied_t)


def _clip_to_limits(name: str, values: Array) -> Array:
    """Return the values within what the input allows, since the tails of a range can reach beyond that."""
    if name in DEPTH_NAMES or name in GUESSED_FIELDS:
        return np.maximum(values, 0)
    limits = coefficients.valid_range(name)
    return np.clip(values, limits.minimum, limits.maximum)

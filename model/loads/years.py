"""The catchments in a single year, whose runoff differs from the long-term mean."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ..catchments import Catchments
from ..names import FIELD_PRESSURES


def with_depths_scaled(catchments: Catchments, factors: Mapping[str, Array]) -> Catchments:
    """Return the catchments with each depth that `factors` names multiplied by its factor.

    The flood is a part of the year and its groundwater a part of the flood, so each is capped at the one before.
    """
    year_mm = catchments.year_mm * factors.get("year_mm", 1.0)
    flood_mm = np.minimum(catchments.flood_mm * factors.get("flood_mm", 1.0), year_mm)
    ground_mm = np.minimum(catchments.ground_mm * factors.get("ground_mm", 1.0), flood_mm)
    return replace(catchments, year_mm=year_mm, flood_mm=flood_mm, ground_mm=ground_mm)


def scaled_to_year(catchments: Catchments, depth_factors: Mapping[str, float]) -> Catchments:
    """Return the catchments in a year whose depths are these multiples of their means.

    We assume that what is spread on the fields is washed off in proportion to the year's runoff. Scaling those
    pressures stands for scaling their loss, and in the mean year it gives the published loss.
    """
    pressure_factors = dict.fromkeys(FIELD_PRESSURES, depth_factors["year_mm"])
    return with_depths_scaled(catchments, depth_factors).with_pressures_scaled(pressure_factors)

"""Changing land use and pressures."""

from __future__ import annotations

from dataclasses import replace

from ..base.arrays import Array, ratio
from .catchments import LIVESTOCK, ByName, Catchments

# What is spread on the fields. Scaling livestock stands for scaling their manure.
FIELD_PRESSURES = ("fertiliser", *LIVESTOCK)


def with_areas(catchments: Catchments, areas_km2: ByName, keep_dose: bool) -> Catchments:
    """With `keep_dose`, fertiliser and manure follow the area of fields."""
    changed = replace(catchments, areas_km2=areas_km2)
    if not keep_dose:
        return changed
    growth = ratio(changed.fields_km2, catchments.fields_km2, otherwise=1.0)
    return scaled(changed, dict.fromkeys(FIELD_PRESSURES, growth))


def scaled(catchments: Catchments, factors: dict[str, Array]) -> Catchments:
    pressures = {name: amount * factors.get(name, 1.0) for name, amount in catchments.pressures.items()}
    return replace(catchments, pressures=pressures)

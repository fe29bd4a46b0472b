"""Where the spring flood's water comes from. Numbers in brackets are the source's equations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, ratio
from ..catchments import ByName, Catchments, Coefficients
from ..names import FIELDS, LANDSCAPES

# The landscapes that share the perched water which the forest cannot hold.
OPEN_LAND = (*FIELDS, "rural")


@dataclass(frozen=True)
class FloodRunoff:
    """The flood's slope runoff and perched water in each catchment. Volumes are in mm × km²."""

    slope_mm: ByName  # depth on each landscape
    slope_mm_km2: ByName  # volume from each landscape
    perched_mm_km2: ByName  # volume from each landscape
    excess_mm_km2: Array  # slope runoff that was cut, since the flood has no room for it
    balance_mm_km2: Array  # perched water less that excess


def flood_runoff(catchments: Catchments, coefficients: Coefficients) -> FloodRunoff:
    """Divide the flood, less its groundwater, into the slope runoff and the perched water of each landscape.

    The source's equations can give more slope runoff than the flood holds. Our repair shrinks all slope depths alike
    until they fit, so that no water is created.
    """
    slope_mm = slope_depths_mm(catchments, coefficients)
    balance_mm_km2 = water_balance_mm_km2(catchments, slope_mm)
    excess_mm_km2 = np.maximum(-balance_mm_km2, 0.0)
    if np.any(excess_mm_km2):
        room_mm_km2 = (catchments.flood_mm - catchments.ground_mm) * catchments.land_km2
        kept_share = ratio(room_mm_km2, room_mm_km2 + excess_mm_km2, otherwise=1.0)
        slope_mm = {name: depth_mm * kept_share for name, depth_mm in slope_mm.items()}
    return FloodRunoff(
        slope_mm=slope_mm,
        slope_mm_km2={name: slope_mm[name] * catchments.areas_km2[name] for name in LANDSCAPES},
        perched_mm_km2=_share_perched_water(np.maximum(balance_mm_km2, 0.0), catchments, slope_mm["forest"]),
        excess_mm_km2=excess_mm_km2,
        balance_mm_km2=balance_mm_km2,
    )


def slope_depths_mm(catchments: Catchments, coefficients: Coefficients) -> ByName:
    """Return the depth of spring slope runoff on each landscape (4–9)."""
    depths_mm = {
        name: coefficients[f"slope_{name}_a"] * catchments.flood_mm ** coefficients[f"slope_{name}_b"]
        for name in (*FIELDS, "forest")
    }
    field_mm = (depths_mm["ploughed"] + depths_mm["unploughed"]) / 2
    if coefficients["weigh_fields_by_area"]:
        volume_mm_km2 = sum(depths_mm[name] * catchments.areas_km2[name] for name in FIELDS)
        field_mm = ratio(volume_mm_km2, catchments.fields_km2, otherwise=field_mm)
    snow_mm = field_mm / coefficients["runoff_ratio_field"]
    depths_mm["rural"] = snow_mm * coefficients["runoff_ratio_rural"]
    depths_mm["impervious"] = snow_mm * coefficients["runoff_ratio_impervious"]
    depths_mm["gully"] = snow_mm * (coefficients["runoff_ratio_gully"] * coefficients["gully_snow_factor"])
    return depths_mm


def water_balance_mm_km2(catchments: Catchments, slope_mm: ByName) -> Array:
    """Return the flood's volume less its groundwater and slope runoff (11). Where positive, it is perched water."""
    quick_mm = catchments.flood_mm - catchments.ground_mm
    return sum((quick_mm - slope_mm[name]) * catchments.areas_km2[name] for name in LANDSCAPES)


def _share_perched_water(volume_mm_km2: Array, catchments: Catchments, forest_slope_mm: Array) -> ByName:
    """Return each landscape's perched water. The forest fills first (12), and open land shares the remainder (13)."""
    areas_km2 = catchments.areas_km2
    forest_room_mm = np.maximum(catchments.flood_mm - catchments.ground_mm - forest_slope_mm, 0.0)
    forest_mm_km2 = np.minimum(volume_mm_km2, forest_room_mm * areas_km2["forest"])
    remainder_mm_km2 = volume_mm_km2 - forest_mm_km2

    # With no open land the remainder lies on all land, so that no water is lost.
    has_open_land = sum(areas_km2[name] for name in OPEN_LAND) != 0
    receiving_km2 = {
        name: areas_km2[name] if name in OPEN_LAND else np.where(has_open_land, 0.0, areas_km2[name])
        for name in LANDSCAPES
    }
    remainder_mm = ratio(remainder_mm_km2, sum(receiving_km2.values()))
    perched_mm_km2 = {name: remainder_mm * receiving_km2[name] for name in LANDSCAPES}
    perched_mm_km2["forest"] = perched_mm_km2["forest"] + forest_mm_km2
    return perched_mm_km2

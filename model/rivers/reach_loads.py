"""Total N and P from fields, vegetation and treatment plants, and their uptake on the way to the river.

All loads are for one year. Numbers in brackets are the source's equations.
"""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array, ratio
from ..units import G_PER_KG

TOWN_SEWAGE_DAYS_PER_YEAR = 365


def leached_kg_ha(removal_kg_centner: Array, yield_centner_ha: Array, loss_share: Array) -> Array:
    """Return the leaching from a field, as a share of what the harvest removes (1, 2)."""
    return removal_kg_centner * yield_centner_ha * loss_share


def farm_mean_kg_ha(field_kg_ha: Array, area_ha: Array, farm: Array) -> Array:
    """Return for each field the area-weighted mean of its farm, since crops rotate (3). Farms are numbered from 0."""
    farm_kg = np.bincount(farm, weights=field_kg_ha * area_ha)
    farm_ha = np.bincount(farm, weights=area_ha)
    return ratio(farm_kg, farm_ha)[farm]


def eroded_kg_ha(soil_loss_t_ha: Array, factor: float, exponent: float) -> Array:
    """Return what a field loses with eroded soil (4)."""
    return factor * soil_loss_t_ha**exponent


def livestock_plant_kg(
    kg_per_head_day: Array, heads: Array, liquid_share: Array, removed_share: Array, housed_days: Array
) -> Array:
    """Return the load from a livestock plant: the liquid fraction of its manure, after treatment (6)."""
    return kg_per_head_day * heads * liquid_share * (1 - removed_share) * housed_days


def town_plant_kg(g_per_person_day: Array, people: Array, removed_share: Array) -> Array:
    """Return the load from a town's sewage plant, after treatment (7)."""
    return g_per_person_day * people * (1 - removed_share) * TOWN_SEWAGE_DAYS_PER_YEAR / G_PER_KG


def litter_kg_ha(content_kg_ha: Array, loss_share: float) -> Array:
    """Return what is washed out of plant litter (9), with the share that (10) gives."""
    return loss_share * content_kg_ha


def retained_share(uptake_kg: Array, land_load_kg: Array) -> Array:
    """Return β, the share of the load from land that vegetation takes up (12). It cannot take up more than all."""
    return np.minimum(ratio(uptake_kg, land_load_kg), 1.0)

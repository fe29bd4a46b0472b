"""One element's loads, t/yr. Numbers in brackets are the source's equations, and stand in its order.

`coefficients` holds the element's coefficients without their `n_` or `p_`. Equations 18–22 are in `erosion`.
Equations 27 and 28 share a district's counts among its catchments, which is done before the counts come here.
"""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array, ratio
from ..catchments import ByName, Catchments, Coefficients
from ..names import LANDSCAPES, LIVESTOCK
from ..units import KG_PER_T, L_S_KM2_PER_MM, PERCENT
from .runoff import FloodRunoff

DIFFUSE_SOURCES = ("slope", "perched", "ground", "lowflow", "sediment", "fert", "manure", "sewage")
SOURCES = (*DIFFUSE_SOURCES, "point")
NO_LANDSCAPE = ""  # the key of the outfalls' load, which comes from no land

LoadTable = dict[str, ByName]  # by source, then by landscape


def dissolved_t(volume_mm_km2: Array, conc_mg_l: Array) -> Array:
    """Return the load that a volume of water carries: mm × km² × mg/l = kg."""
    return volume_mm_km2 * (conc_mg_l / KG_PER_T)


def in_water_t(catchments: Catchments, runoff: FloodRunoff, coefficients: Coefficients) -> LoadTable:
    """Return the background loads of slope runoff, perched water, and groundwater in the flood and outside it."""
    lowflow_mm = catchments.year_mm - catchments.flood_mm
    slope_t, perched_t, ground_t, lowflow_t = {}, {}, {}, {}
    for land in LANDSCAPES:
        area_km2 = catchments.areas_km2[land]
        slope_t[land] = dissolved_t(runoff.slope_mm_km2[land], coefficients[f"conc_slope_{land}"])  # (15)
        perched_t[land] = dissolved_t(runoff.perched_mm_km2[land], coefficients["conc_perched"])  # (16)
        ground_t[land] = dissolved_t(catchments.ground_mm * area_km2, coefficients["conc_ground"])  # (17)
        lowflow_t[land] = dissolved_t(lowflow_mm * area_km2, coefficients["conc_lowflow"])  # (17)
    return {"slope": slope_t, "perched": perched_t, "ground": ground_t, "lowflow": lowflow_t}


def with_sediment_t(delivered_t: ByName, soil_percent: Array) -> LoadTable:
    """Return the load of the mobile forms in the delivered soil (23)."""
    return {"sediment": {land: soil_t * (soil_percent / PERCENT) for land, soil_t in delivered_t.items()}}


def in_fertiliser_t(catchments: Catchments, element: str, kg_per_centner: Array) -> Array:
    """Return the element in the fertiliser: the tonnes applied where they are known, and else that in the centners."""
    in_centners_t = kg_per_centner * catchments.pressures["fertiliser"] / KG_PER_T  # (26)
    if element not in catchments.applied_t:
        return in_centners_t
    applied_t = catchments.applied_t[element]
    return np.where(np.isnan(applied_t), in_centners_t, applied_t)


def from_pressures_t(catchments: Catchments, element: str, coefficients: Coefficients) -> LoadTable:
    """Return the loads from fertiliser, manure and rural sewage."""
    counts = catchments.pressures
    excreted_t = {
        kind: coefficients[f"per_head_{kind}"] * counts[kind] * coefficients["mineral_share"] / KG_PER_T  # (24)
        for kind in ("population", *LIVESTOCK)
    }
    livestock_t = sum(excreted_t[kind] for kind in LIVESTOCK)  # (25)
    fertiliser_t = in_fertiliser_t(catchments, element, coefficients["per_centner"])
    manure_t = coefficients["manure_spread_share"] * livestock_t  # (29)
    escaping_share = _escaping_share(catchments, coefficients["interception"])
    return {
        # The two terms of (30). They join the slope runoff of ploughed land (31).
        "fert": {"ploughed": coefficients["fert_loss"] * fertiliser_t * escaping_share},
        "manure": {"ploughed": coefficients["manure_loss"] * manure_t * escaping_share},
        "sewage": {"rural": excreted_t["population"]},  # (32)
    }


def _escaping_share(catchments: Catchments, interception: Array) -> Array:
    """Return the share of the fields' losses that other land does not intercept. It is our addition: 1 as published."""
    if not np.any(interception):
        return 1.0
    ploughed_share = ratio(catchments.areas_km2["ploughed"], catchments.land_km2, otherwise=1.0)
    return 1 - interception * (1 - ploughed_share)


def from_outfalls_t(reported_t: Array, coefficients: Coefficients) -> LoadTable:
    """Return the load from outfalls: what they report, times a factor that a calibration may set."""
    return {"point": {NO_LANDSCAPE: reported_t * coefficients["point_factor"]}}


def share_in_flood(source: str, flood_share_of_year: Array) -> Array:
    """Return the share of a source's load that is in the flood's sum (33). The rest is in the low flow's (34)."""
    if source == "lowflow":
        return 0.0
    if source in ("sewage", "point"):  # these flow evenly through the year
        return flood_share_of_year
    return 1.0


def retained_share(year_mm: Array, coefficients: Coefficients) -> Array:
    """Return the retention K = a·q^b / (1 + a·q^b) (35), divided through by q^b so that it holds at q = 0."""
    a, b = coefficients["retention_a"], coefficients["retention_b"]
    specific_runoff_l_s_km2 = L_S_KM2_PER_MM * year_mm
    return ratio(a, specific_runoff_l_s_km2**-b + a)


def passing_share(year_mm: Array, coefficients: Coefficients) -> Array:
    """Return the share of the load that is not retained, 1 − K (36)."""
    return 1 - retained_share(year_mm, coefficients)


def outlet_t(both_seasons_t: Array, passing: Array) -> Array:
    """Return a catchment's load after retention, which is its term of (37). The river tree sums the terms."""
    return both_seasons_t * passing

"""Loads of mineral N and P by source and landscape, and their retention on the way to the mouth."""

from __future__ import annotations

from functools import cached_property, reduce
from operator import add

import numpy as np

from ..base.arrays import Array, ratio
from .catchments import LANDSCAPES, LIVESTOCK, ByName, Catchments, Coefficients
from .erosion import delivery_ratio, eroded_t
from .runoff import flood_runoff
from .units import HA_PER_KM2, KG_PER_T, L_S_KM2_PER_MM, PERCENT

DIFFUSE_SOURCES = ("slope", "perched", "ground", "lowflow", "sediment", "fert", "manure", "sewage")
SOURCES = (*DIFFUSE_SOURCES, "point")
NO_LANDSCAPE = ""


class Basin:
    """The method, run on a set of catchments: water and soil once, and then either element's loads."""

    def __init__(self, catchments: Catchments, coefficients: Coefficients) -> None:
        self.catchments = catchments
        self.coefficients = coefficients
        self.runoff = flood_runoff(catchments, coefficients)
        self.eroded_t = eroded_t(catchments, self.runoff.slope_mm, coefficients)
        self.delivery_ratio = delivery_ratio(catchments.land_km2, coefficients)

    @cached_property
    def carriers(self) -> dict[str, ByName]:
        """By landscape: the water, area or soil of those sources whose load is one rate times it."""
        areas_km2 = self.catchments.areas_km2
        return {
            "perched": self.runoff.perched_mm_km2,
            "ground": areas_km2,
            "lowflow": areas_km2,
            "sediment": self.eroded_t,
        }

    @cached_property
    def carried(self) -> ByName:
        return {source: sum(parts.values()) for source, parts in self.carriers.items()}

    def loads(self, element: str) -> Loads:
        return Loads(self, element)


class Loads:
    """One element's loads, t/yr. Each is worked out when it is first asked for."""

    def __init__(self, basin: Basin, element: str) -> None:
        self._basin = basin
        self._catchments = basin.catchments
        self._element = element

    def _coefficient(self, name: str) -> Array:
        return self._basin.coefficients[f"{self._element}_{name}"]

    def dissolved_t(self, volume_mm_km2: Array, water: str) -> Array:
        """mm × km² × mg/l = kg (15–17)."""
        return volume_mm_km2 * (self._coefficient(f"conc_{water}") / KG_PER_T)

    def _rates_t(self) -> ByName:
        """For each unit of the basin's carriers."""
        catchments = self._catchments
        return {
            "perched": self.dissolved_t(1.0, "perched"),
            "ground": self.dissolved_t(catchments.ground_mm, "ground"),
            "lowflow": self.dissolved_t(catchments.year_mm - catchments.flood_mm, "lowflow"),
            "sediment": self._basin.delivery_ratio * catchments.soil_percent[self._element] / PERCENT,  # (22, 23)
        }

    def _other_sources_t(self) -> dict[str, ByName]:
        slope_mm_km2, point_t = self._basin.runoff.slope_mm_km2, self._catchments.pressures[f"{self._element}_point"]
        return {
            "slope": {name: self.dissolved_t(slope_mm_km2[name], f"slope_{name}") for name in LANDSCAPES},
            "fert": {"ploughed": self._fertiliser_t()},
            "manure": {"ploughed": self._manure_t()},
            "sewage": {"rural": self._excreted_mineral_t("population")},  # (32)
            "point": {NO_LANDSCAPE: point_t * self._coefficient("point_factor")},
        }

    @cached_property
    def by_source_and_landscape_t(self) -> dict[str, ByName]:
        loads_t = self._other_sources_t()
        for source, rate_t in self._rates_t().items():
            loads_t[source] = {name: amount * rate_t for name, amount in self._basin.carriers[source].items()}
        return {source: loads_t[source] for source in SOURCES}

    @cached_property
    def _escaping_share(self) -> Array:
        """Ours, and 1 as published: land that is not ploughed may intercept what leaves the fields."""
        interception = self._coefficient("interception")
        if not np.any(interception):
            return 1.0
        ploughed_share = ratio(self._catchments.areas_km2["ploughed"], self._catchments.land_km2, otherwise=1.0)
        return 1 - interception * (1 - ploughed_share)

    def _fertiliser_t(self) -> Array:
        """(26, 30). Fertiliser is mineral already."""
        applied_kg = self._catchments.pressures["fertiliser"] * self._coefficient("per_centner")
        return applied_kg * self._coefficient("fert_loss") * self._escaping_share / KG_PER_T

    def _excreted_mineral_t(self, kind: str) -> Array:
        """(24)"""
        total_kg = self._catchments.pressures[kind] * self._coefficient(f"per_head_{kind}")
        return total_kg * self._coefficient("mineral_share") / KG_PER_T

    def _manure_t(self) -> Array:
        """(25, 29, 30)"""
        spread_t = sum(map(self._excreted_mineral_t, LIVESTOCK)) * self._basin.coefficients["manure_spread_share"]
        return spread_t * self._coefficient("manure_loss") * self._escaping_share

    @cached_property
    def by_source_t(self) -> ByName:
        """The carriers are summed before the rate is applied, which halves the work of Monte Carlo."""
        loads_t = {source: reduce(add, parts.values()) for source, parts in self._other_sources_t().items()}
        return {
            **loads_t,
            **{source: self._basin.carried[source] * rate_t for source, rate_t in self._rates_t().items()},
        }

    @cached_property
    def diffuse_t(self) -> Array:
        return sum(self.by_source_t[source] for source in DIFFUSE_SOURCES)

    @cached_property
    def total_t(self) -> Array:
        return self.diffuse_t + self.by_source_t["point"]

    @cached_property
    def passing_share(self) -> Array:
        """What retention lets through to the mouth (35, 36): 1 / (1 + a·q^b), written to hold at q = 0."""
        flushing = (L_S_KM2_PER_MM * self._catchments.year_mm) ** -self._coefficient("retention_b")
        return ratio(flushing, flushing + self._coefficient("retention_a"), otherwise=1.0)

    @cached_property
    def outlet_t(self) -> Array:
        return self.total_t * self.passing_share

    @cached_property
    def diffuse_kg_ha(self) -> Array:
        return ratio(self.diffuse_t * KG_PER_T, self._catchments.land_km2 * HA_PER_KM2, otherwise=np.nan)

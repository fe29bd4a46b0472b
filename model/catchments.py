"""What the landscape-hydrological method knows about a set of catchments."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Array
from .names import FIELDS, LANDSCAPES

Coefficients = Mapping[str, Array]
ByName = dict[str, Array]

# The kinds of land that do not overlap, by the names that take them in. Stubble is unploughed cropland.
KINDS_IN = {
    **{name: (name,) for name in (*LANDSCAPES, "grassland")},
    "unploughed": ("stubble", "grassland"),
    "cropland": ("ploughed", "stubble"),
    "fields": ("ploughed", "stubble", "grassland"),
}


class Removal(NamedTuple):
    """The share of a load that is removed, with its 5th and 95th percentiles. Below zero, the load rises."""

    share: Array
    low: float
    high: float


class Effect(NamedTuple):
    sources: tuple[str, ...]
    removals: dict[str, Removal]  # by element


class Practice(NamedTuple):
    """A measure of the catalogue. It leaves the land as it is, and removes a part of some loads."""

    serves: str  # land, population, livestock or outfalls
    effects: tuple[Effect, ...]

    def sources_of(self, element: str) -> set[str]:
        return {source for effect in self.effects if effect.removals[element].share for source in effect.sources}


@dataclass(frozen=True)
class Catchments:
    areas_km2: ByName  # by landscape
    year_mm: Array
    flood_mm: Array
    ground_mm: Array
    soil_percent: ByName  # by element
    pressures: ByName  # people, heads, centners of fertiliser, and point loads in t/yr
    grassland_km2: Array = 0.0  # the part of the unploughed land that is never fertilised
    gross_percent: ByName = field(default_factory=dict)  # in the soil, by element; NaN where the default stands
    local_factors: ByName = field(default_factory=dict)  # on the diffuse load, by element
    practices: dict[str, Practice] = field(default_factory=dict)  # by key
    coverage: ByName = field(default_factory=dict)  # by key: the share that the practice serves

    def take(self, rows: Array) -> Catchments:
        def taken(value: Any) -> Any:
            if isinstance(value, dict):
                return {name: taken(each) for name, each in value.items()}
            return value[rows] if isinstance(value, np.ndarray) and value.ndim else value

        return Catchments(**{each.name: taken(getattr(self, each.name)) for each in fields(self)})

    @cached_property
    def land_km2(self) -> Array:
        """The method's F. Open water is no part of it."""
        return sum(self.areas_km2.values())

    @cached_property
    def fields_km2(self) -> Array:
        return sum(self.areas_km2[name] for name in FIELDS)

    @cached_property
    def stubble_km2(self) -> Array:
        """Unploughed cropland. What rounding leaves of the difference is none."""
        difference_km2 = self.areas_km2["unploughed"] - self.grassland_km2
        return difference_km2 * (abs(difference_km2) > 1e-12 * self.areas_km2["unploughed"])

    @cached_property
    def cropland_km2(self) -> Array:
        return self.areas_km2["ploughed"] + self.stubble_km2

    @property
    def kinds_km2(self) -> ByName:
        whole_km2 = {name: km2 for name, km2 in self.areas_km2.items() if name != "unploughed"}
        return {**whole_km2, "stubble": self.stubble_km2, "grassland": self.grassland_km2}

"""The method, run on a set of catchments. `Basin` computes water and soil once, and `Loads` one element's loads."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property, reduce
from operator import add

import numpy as np

from ...base.arrays import Array, ratio
from ..catchments import Catchments, Coefficients
from ..units import HA_PER_KM2, KG_PER_T
from . import additions, erosion, nutrients, practices
from .runoff import flood_runoff


class Basin:
    """The part of the method that N and P share: the flood's runoff, and eroded and delivered soil by landscape."""

    def __init__(self, catchments: Catchments, coefficients: Coefficients) -> None:
        self.catchments = catchments
        self.coefficients = coefficients
        self.runoff = flood_runoff(catchments, coefficients)
        self.eroded_t = erosion.eroded_t(catchments, self.runoff.slope_mm, coefficients)
        self.delivered_t = erosion.delivered_t(self.eroded_t, catchments.land_km2, coefficients)

    def loads(self, element: str) -> Loads:
        """Compute the loads of "n" or "p"."""
        return Loads(self, element)


class Loads:
    """One element's loads from each catchment alone, t/yr. They are of the mineral forms unless their name says not.

    Attributes:
        table_t: The load before retention, by source and then by landscape.
        by_source_t: The same, summed over the landscapes.
        diffuse_t: The sum of all sources but outfalls.
        total_t: The sum of all sources.
        passing_share: The share of the load that is not retained.
        outlet_t: The sum of all sources, after retention.
    """

    def __init__(self, basin: Basin, element: str) -> None:
        self._basin = basin
        self._element = element
        self._coefficients = {name.removeprefix(f"{element}_"): value for name, value in basin.coefficients.items()}

        self.table_t = _load_table_t(basin, element, self._coefficients)
        self.by_source_t = {source: _sum_arrays(loads_t.values()) for source, loads_t in self.table_t.items()}
        self.diffuse_t = _sum_arrays(self.by_source_t[source] for source in nutrients.DIFFUSE_SOURCES)
        self.total_t = self.diffuse_t + self.by_source_t["point"]
        self.passing_share = nutrients.passing_share(basin.catchments.year_mm, self._coefficients)
        self.outlet_t = nutrients.outlet_t(self.total_t, self.passing_share)

    @cached_property
    def diffuse_kg_ha(self) -> Array:
        """The diffuse load per hectare of land, before retention. It is NaN where there is no land."""
        return self._to_kg_ha(self.diffuse_t)

    @property
    def all_forms_diffuse_kg_ha(self) -> Array:
        """The diffuse load of total N or P per hectare of land, before retention."""
        dissolved_t = self.diffuse_t - self.by_source_t["sediment"]
        return self._to_kg_ha(additions.all_forms_t(dissolved_t, self.particulate_t, self._coefficients))

    @cached_property
    def particulate_t(self) -> Array:
        """All forms of the element in the delivered soil, before retention."""
        catchments = self._basin.catchments
        stated_percent = catchments.gross_percent.get(self._element, np.nan)
        return self._coefficients["particulate_factor"] * additions.particulate_t(
            sediment_load_t=self.by_source_t["sediment"],
            mobile_percent=catchments.soil_percent[self._element],
            gross_percent=np.where(np.isnan(stated_percent), self._coefficients["soil_gross"], stated_percent),
            soil_t=sum(self._basin.delivered_t.values()),
        )

    @cached_property
    def all_forms_t(self) -> Array:
        """Total N or P from all sources, before retention."""
        dissolved_t = self.total_t - self.by_source_t["sediment"]
        return additions.all_forms_t(dissolved_t, self.particulate_t, self._coefficients)

    @cached_property
    def all_forms_outlet_t(self) -> Array:
        """Total N or P from all sources, after retention."""
        return nutrients.outlet_t(self.all_forms_t, self.passing_share)

    def _to_kg_ha(self, load_t: Array) -> Array:
        return ratio(load_t * KG_PER_T, self._basin.catchments.land_km2 * HA_PER_KM2, otherwise=np.nan)


def _load_table_t(basin: Basin, element: str, coefficients: Coefficients) -> nutrients.LoadTable:
    """Return the published method's loads, with our land factors, practices and local factors applied in turn."""
    catchments = basin.catchments
    table_t = nutrients.in_water_t(catchments, basin.runoff, coefficients)
    table_t = additions.with_land_factors(table_t, catchments, coefficients)
    table_t.update(nutrients.with_sediment_t(basin.delivered_t, catchments.soil_percent[element]))
    table_t.update(nutrients.from_pressures_t(catchments, element, coefficients))
    table_t.update(nutrients.from_outfalls_t(catchments.pressures[f"{element}_point"], coefficients))
    table_t = practices.with_practices(table_t, catchments, element, coefficients)
    return additions.with_local_factor(table_t, catchments.local_factors.get(element))


def _sum_arrays(arrays: Iterable[Array]) -> Array:
    """Return the sum. The built-in `sum` starts from 0, which would cost one more pass over a large array."""
    return reduce(add, arrays)

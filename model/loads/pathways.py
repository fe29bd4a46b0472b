"""The pathway and the season by which each source's load reaches the river."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...base.arrays import Array
from ..catchments import Coefficients
from .basin import Loads
from .nutrients import share_in_flood

PATHWAYS = ("slope", "perched", "ground", "sediment", "outfall")
_PATHWAY_OF_SOURCE = {
    "slope": "slope",
    "fert": "slope",
    "manure": "slope",
    "perched": "perched",
    "ground": "ground",
    "lowflow": "ground",
    "sewage": "ground",
    "sediment": "sediment",
    "point": "outfall",
}


class LoadPart(NamedTuple):
    """The load of one source, from one landscape, in one season."""

    landscape: str
    pathway: str
    season: str  # flood or lowflow
    source: str
    load_t: Array


def load_parts(loads: Loads, coefficients: Coefficients) -> Iterator[LoadPart]:
    """Yield the load before retention in its smallest parts, leaving out the seasons in which a source is dry."""
    for source, loads_t in loads.table_t.items():
        flood_share = share_in_flood(source, coefficients["flood_share_of_year"])
        season_shares = {"flood": flood_share, "lowflow": 1 - flood_share}
        for landscape, load_t in loads_t.items():
            for season, share in season_shares.items():
                if share > 0:
                    yield LoadPart(landscape, _PATHWAY_OF_SOURCE[source], season, source, load_t * share)

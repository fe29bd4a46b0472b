"""Ours: what the practices in place leave of each load.

Each leaves `1 − share served × share removed` of what reaches it. Several multiply, as if each were placed without
regard to the others, so together they never remove more than there is.
"""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array, ratio
from ..catchments import KINDS_IN, Catchments, Coefficients
from .nutrients import LoadTable

# The method puts these on ploughed land, but they are spread on all cropland.
_SPREAD = ("fert", "manure")


def treated(table_t: LoadTable, catchments: Catchments, element: str, own: Coefficients) -> LoadTable:
    if not catchments.coverage:
        return table_t
    left = _SharesLeft(catchments, element, own)
    return {
        source: {
            land: load_t * left.on_landscape(source, land) if left.acts_on(source, land) else load_t
            for land, load_t in loads_t.items()
        }
        for source, loads_t in table_t.items()
    }


class _SharesLeft:
    def __init__(self, catchments: Catchments, element: str, own: Coefficients) -> None:
        self._catchments, self._own = catchments, own
        self._acting = [
            (
                KINDS_IN.get(practice.serves),
                effect.sources,
                1 - catchments.coverage[key] * effect.removals[element].share,
            )
            for key, practice in catchments.practices.items()
            for effect in practice.effects
            # The table's outfalls are treated already.
            if key in catchments.coverage and practice.serves != "outfalls" and np.any(effect.removals[element].share)
        ]
        self._products: dict[tuple[int, ...], Array] = {(): 1.0}

    def acts_on(self, source: str, land: str) -> bool:
        kinds = KINDS_IN.get("cropland" if source in _SPREAD else land, ())
        return any(self._positions(source, kind) for kind in kinds)

    def on_landscape(self, source: str, land: str) -> Array:
        kinds = KINDS_IN["cropland" if source in _SPREAD else land]
        first, *others = (self._positions(source, kind) for kind in kinds)
        if all(each == first for each in others):
            return self._product(first)
        factors = (1.0, 1.0) if source in _SPREAD else self._land_factors(source)
        weight, other_weight = (self._catchments.kinds_km2[kind] * factor for kind, factor in zip(kinds, factors))
        if not np.any(other_weight):
            return self._product(first)
        left = self._product(first)
        return left + (self._product(others[0]) - left) * ratio(other_weight, weight + other_weight)

    def _land_factors(self, source: str) -> tuple[Array, Array]:
        """How a km² of cropland and one of grassland share the load of unploughed land."""
        if source == "sediment":
            return 1.0, 1.0
        below = 1.0 if source == "slope" else self._own["below_natural"]
        return self._own["land_cropland"], self._own["land_grassland"] * below

    def _positions(self, source: str, kind: str) -> tuple[int, ...]:
        return tuple(
            position
            for position, (kinds, sources, _) in enumerate(self._acting)
            if source in sources and (kinds is None or kind in kinds)
        )

    def _product(self, positions: tuple[int, ...]) -> Array:
        if positions not in self._products:
            last = self._acting[positions[-1]][-1]
            self._products[positions] = self._product(positions[:-1]) * last if positions[:-1] else last
        return self._products[positions]

"""What the practices in place leave of each load. This is our addition to the method.

A practice leaves `1 − share served × share removed` of the load that reaches it. The shares that several leave are
multiplied, as if each were placed without regard to the others, so together they never remove more than there is.

Practices act on kinds of land (see `KINDS_OF_LAND`), while loads are kept by landscape. Where a load comes from two
kinds with different practices, the share that is left is the mean of the two, weighted by their parts of the load.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ratio
from ..catchments import KINDS_OF_LAND, Catchments, Coefficients
from .nutrients import LoadTable

# The method puts these loads on ploughed land, but fertiliser and manure are spread on all cropland.
_SPREAD_ON_CROPLAND = ("fert", "manure")


def with_practices(table_t: LoadTable, catchments: Catchments, element: str, coefficients: Coefficients) -> LoadTable:
    """Return the loads that the catchments' practices leave. `coefficients` has no `n_` or `p_` in its names."""
    if not catchments.coverage:
        return table_t
    shares = _RemainingShares(catchments, element, coefficients)
    remaining_t: LoadTable = {}
    for source, loads_t in table_t.items():
        remaining_t[source] = dict(loads_t)
        for land, load_t in loads_t.items():
            if shares.is_treated(source, land):
                remaining_t[source][land] = load_t * shares.remaining_share(source, land)
    return remaining_t


class _Treatment(NamedTuple):
    """One effect of one practice on one element."""

    kinds: tuple[str, ...] | None  # the kinds of land that it acts on; None for a practice that serves no land
    sources: tuple[str, ...]
    remaining_share: Array

    def acts_on(self, source: str, kind: str) -> bool:
        """Return whether it changes this source's load from this kind of land."""
        return source in self.sources and (self.kinds is None or kind in self.kinds)


class _RemainingShares:
    """The share of each load that all the practices together leave."""

    def __init__(self, catchments: Catchments, element: str, coefficients: Coefficients) -> None:
        self._catchments = catchments
        self._coefficients = coefficients
        self._treatments = _list_treatments(catchments, element)
        # Many loads pass the same treatments, so each product is computed once. The keys are positions in the list.
        self._products: dict[tuple[int, ...], Array] = {(): 1.0}

    def is_treated(self, source: str, land: str) -> bool:
        """Return whether any practice acts on this source's load from this landscape."""
        return any(self._treatments_on(source, kind) for kind in _contributing_kinds(source, land))

    def remaining_share(self, source: str, land: str) -> Array:
        """Return the share that is left of a load which `is_treated`."""
        kinds = _contributing_kinds(source, land)
        treatments = [self._treatments_on(source, kind) for kind in kinds]
        first_share = self._product(treatments[0])
        if len(set(treatments)) == 1:
            return first_share
        first_weight, second_weight = (self._load_weight(source, kind) for kind in kinds)
        if not np.any(second_weight):
            return first_share
        second_share = self._product(treatments[1])
        return first_share + (second_share - first_share) * ratio(second_weight, first_weight + second_weight)

    def _load_weight(self, source: str, kind: str) -> Array:
        """Return a kind of land's weight in a load that it shares: its area, times its land factor where one acts."""
        area_km2 = self._catchments.kinds_km2[kind]
        if source in _SPREAD_ON_CROPLAND or source == "sediment":
            return area_km2
        if kind == "stubble":
            return area_km2 * self._coefficients["land_cropland"]
        below_natural = 1.0 if source == "slope" else self._coefficients["below_natural"]
        return area_km2 * (self._coefficients["land_grassland"] * below_natural)

    def _treatments_on(self, source: str, kind: str) -> tuple[int, ...]:
        """Return the positions of the treatments that act on this source's load from this kind of land."""
        return tuple(position for position, treatment in enumerate(self._treatments) if treatment.acts_on(source, kind))

    def _product(self, positions: tuple[int, ...]) -> Array:
        """Return the share that is left after the treatments at these positions."""
        if positions not in self._products:
            share = self._treatments[positions[-1]].remaining_share
            if len(positions) > 1:
                share = self._product(positions[:-1]) * share
            self._products[positions] = share
        return self._products[positions]


def _list_treatments(catchments: Catchments, element: str) -> list[_Treatment]:
    """Return the effects of the practices in place that change this element's loads."""
    treatments = []
    for key, practice in catchments.practices.items():
        # The point loads in the table are those after treatment, so a practice on outfalls must not act again.
        if key not in catchments.coverage or practice.serves == "outfalls":
            continue
        for effect in practice.effects:
            removed_share = effect.removals[element].share
            if np.any(removed_share):
                remaining_share = 1 - catchments.coverage[key] * removed_share
                treatments.append(_Treatment(KINDS_OF_LAND.get(practice.serves), effect.sources, remaining_share))
    return treatments


def _contributing_kinds(source: str, land: str) -> tuple[str, ...]:
    """Return the one or two kinds of land that a load comes from, or none for the load of outfalls."""
    if source in _SPREAD_ON_CROPLAND:
        return KINDS_OF_LAND["cropland"]
    return KINDS_OF_LAND.get(land, ())

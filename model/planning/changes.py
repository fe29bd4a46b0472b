"""Changing land use, and the pressures that go with the land."""

from __future__ import annotations

from dataclasses import replace
from functools import reduce
from operator import add
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ratio
from ..catchments import KINDS_IN, ByName, Catchments, Coefficients
from ..names import ELEMENTS, FIELD_PRESSURES, LANDSCAPES, LIVESTOCK

# What is spread on cropland. Scaling livestock stands for scaling their manure.


class Following(NamedTuple):
    dose: bool = True  # fertiliser and manure follow cropland, so that the dose per hectare stays
    people_km2: float = 0.0  # new villages get this many people


class Land:
    """The catchments' land while it is being moved."""

    def __init__(self, baseline: Catchments) -> None:
        self._baseline = baseline
        self.km2 = baseline.kinds_km2
        self._new_villages_km2: Array = 0.0

    def total_km2(self, kinds: tuple[str, ...]) -> Array:
        return reduce(add, (self.km2[kind] for kind in kinds))

    def mix(self, kinds: tuple[str, ...]) -> ByName:
        """Each kind's share of them all. With none of any, it is all the first."""
        if len(kinds) == 1:
            return {kinds[0]: 1.0}
        return {kind: ratio(self.km2[kind], self.total_km2(kinds), float(kind == kinds[0])) for kind in kinds}

    def move(self, source_mix: ByName, target: str, moved_km2: Array) -> None:
        target_mix = Land(self._baseline).mix(receiving_kinds(target))
        for sign, mix in ((-1, source_mix), (1, target_mix)):
            self.km2.update({kind: self.km2[kind] + sign * share * moved_km2 for kind, share in mix.items()})
        if target == "rural":
            self._new_villages_km2 = self._new_villages_km2 + moved_km2

    def catchments(self, following: Following) -> Catchments:
        before = self._baseline
        self.km2 = {kind: np.maximum(km2, 0) for kind, km2 in self.km2.items()}  # rounding may leave less than nothing
        areas_km2 = {name: self.total_km2(KINDS_IN[name]) for name in LANDSCAPES}
        pressures = dict(before.pressures)
        if following.dose:
            growth = ratio(self.total_km2(KINDS_IN["cropland"]), before.cropland_km2, otherwise=1.0)
            pressures.update({name: pressures[name] * growth for name in FIELD_PRESSURES})
        pressures["population"] = pressures["population"] + self._new_villages_km2 * following.people_km2
        served = {key: share * self._old_share(before.practices[key].serves) for key, share in before.coverage.items()}
        return replace(
            before, areas_km2=areas_km2, grassland_km2=self.km2["grassland"], pressures=pressures, coverage=served
        )

    def _old_share(self, name: str) -> Array:
        """New land comes with no practice on it."""
        if name not in KINDS_IN:
            return 1.0
        return np.minimum(ratio(Land(self._baseline).total_km2(KINDS_IN[name]), self.total_km2(KINDS_IN[name])), 1)


def receiving_kinds(target: str) -> tuple[str, ...]:
    """Land that becomes unploughed is still cropped. To stop that, it must become grassland."""
    return ("stubble",) if target == "unploughed" else KINDS_IN[target]


def giving_kinds(source: str, target: str) -> tuple[str, ...]:
    """Land that already is what it should become is not moved."""
    return tuple(kind for kind in KINDS_IN[source] if kind not in KINDS_IN[target]) or tuple(
        kind for kind in KINDS_IN[source] if kind not in receiving_kinds(target)
    )


def villagers_per_km2(catchments: Catchments) -> float:
    return float(ratio(catchments.pressures["population"].sum(), catchments.areas_km2["rural"].sum()))


def scaled(catchments: Catchments, factors: dict[str, Array]) -> Catchments:
    changed = {name: catchments.pressures[name] * np.maximum(factor, 0) for name, factor in factors.items()}
    return replace(catchments, pressures={**catchments.pressures, **changed})


def servable(catchments: Catchments, key: str, coefficients: Coefficients) -> Array:
    """All that a practice could serve: km², people, cattle with as much manure, or t/yr of N and P at outfalls."""
    serves, pressures = catchments.practices[key].serves, catchments.pressures
    if serves == "population":
        return pressures[serves]
    if serves == "livestock":
        manure_kg = sum(pressures[kind] * coefficients[f"n_per_head_{kind}"] for kind in LIVESTOCK)
        return ratio(manure_kg, coefficients["n_per_head_cattle"])
    if serves == "outfalls":
        return sum(ratio(pressures[f"{each}_point"], _left_at_outfalls(catchments, key, each)) for each in ELEMENTS)
    return Land(catchments).total_km2(KINDS_IN[serves])


def with_practices(catchments: Catchments, added: ByName) -> Catchments:
    """An outfall's load is what it discharges, after any treatment. So more treatment lowers that input itself."""
    before = catchments.coverage
    shares = {key: np.minimum(before[key] + share, 1) if key in before else share for key, share in added.items()}
    changed = replace(catchments, coverage={**before, **shares})
    for key in (key for key in added if catchments.practices[key].serves == "outfalls"):
        factors = {
            f"{each}_point": ratio(_left_at_outfalls(changed, key, each), _left_at_outfalls(catchments, key, each))
            for each in ELEMENTS
        }
        changed = scaled(changed, factors)
    return changed


def _left_at_outfalls(catchments: Catchments, key: str, element: str) -> Array:
    removed = sum(effect.removals[element].share for effect in catchments.practices[key].effects)
    return 1 - catchments.coverage.get(key, 0.0) * removed

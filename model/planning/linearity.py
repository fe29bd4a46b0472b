"""Whether cost and load are linear in the amounts of the measures. Then the search proves its optimum."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ..catchments import KINDS_IN
from ..names import LAND_CLASSES, LIVESTOCK, POINT_LOADS
from .changes import receiving_kinds
from .plan_effects import Measure, PlanEffects

_SOURCE_OF = {
    "population": "sewage",
    "fertiliser": "fert",
    **dict.fromkeys(LIVESTOCK, "manure"),
    **dict.fromkeys(POINT_LOADS, "point"),
}


def is_linear(effects: PlanEffects) -> bool:
    return not _measures_stack(effects) and not _land_bends(effects)


def _measures_stack(effects: PlanEffects) -> bool:
    """Whether a practice meets another on the same load, or a cut in the pressure behind that load."""
    sources = [_sources(effects, measure) for measure in effects.measures]
    # Those that serve no land meet the others only in fertiliser and manure, which lie on cropland.
    kinds = [{*KINDS_IN.get(_serves(effects, measure), KINDS_IN["cropland"])} for measure in effects.measures]
    return any(
        (effects.measures[first].practice or effects.measures[second].practice)
        and sources[first] & sources[second]
        and kinds[first] & kinds[second]
        and (effects.upper[first] * effects.upper[second]).any()
        for first, second in combinations(range(len(sources)), 2)
    )


def _serves(effects: PlanEffects, measure: Measure) -> str:
    return effects.baseline.practices[measure.practice].serves if measure.practice else ""


def _sources(effects: PlanEffects, measure: Measure) -> set[str]:
    if measure.practice:
        return set().union(*map(effects.baseline.practices[measure.practice].sources_of, effects.elements))
    return {_SOURCE_OF[measure.source]} if measure.source in _SOURCE_OF else set()


def _land_bends(effects: PlanEffects) -> bool:
    is_moved = (effects.upper[effects.moves_land] > 0).any(axis=0)
    if not is_moved.any():
        return False
    # Where slope runoff fills the flood, moving land changes how much of it is cut.
    swings_mm_km2 = np.minimum(effects.balance_slopes * effects.upper, 0).sum(axis=0)
    can_fill = effects.balance_mm_km2(effects.nothing) + swings_mm_km2 < 0

    values, baseline = effects.coefficients, effects.baseline
    moves_fields = any(
        {*measure.takes, *receiving_kinds(measure.target)} & {*KINDS_IN["fields"]}
        for measure, upper in zip(effects.measures, effects.upper)
        if measure.target and upper.any()
    )
    bends = ("weigh_fields_by_area", *(f"{element}_interception" for element in effects.elements))

    # Where land has factors or practices of its own, it matters which land the perched water lies on.
    factors = ("below_natural", *(f"land_{name}" for name in LAND_CLASSES))
    has_factors = any(values[f"{element}_{name}"] != 1 for element in effects.elements for name in factors)
    offered = [(each.practice, upper) for each, upper in zip(effects.measures, effects.upper) if each.practice]
    has_practices = any(
        baseline.practices[key].serves in KINDS_IN
        and any(map(baseline.practices[key].sources_of, effects.elements))
        and (shares * is_moved).any()
        for key, shares in (*baseline.coverage.items(), *offered)
    )
    is_bent = moves_fields and any(values[name] for name in bends)
    return bool((can_fill & is_moved).any() or is_bent or has_factors or has_practices)

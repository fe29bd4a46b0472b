"""The curve of cost against load: the Pareto front between the cheapest plan and the one with the lowest load.

Its corners are found by dichotomic search (Aneja and Nair). The slope of the chord between two known points is a price
for load, and the best plan at that price is the corner furthest below the chord. That splits the segment in two.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array
from ..names import COST
from .plan_search import Caps, PlanSearch
from .problem import EvaluatedPlan

MAX_CURVE_POINTS = 17  # with the two ends
MIN_CORNER_DEPTH = 1e-6  # below the chord, as a share of the segment; with less, the segment is straight
MIN_RELATIVE_CUT = 1e-9  # a dearer point must lower the load by this share
SAMPLE_ROWS = 1000
MIN_ROWS_TO_SAMPLE = 5 * SAMPLE_ROWS  # in a smaller basin, a sample saves too little
SAMPLE_SEED = 0  # fixed, so that the same inputs give the same curve


class _Point(NamedTuple):
    """A plan's place on the curve."""

    cost: float
    load_t: float


class _Segment(NamedTuple):
    """The part of the curve between two known points."""

    cheaper: _Point
    dearer: _Point

    @property
    def extra_cost(self) -> float:
        return self.dearer.cost - self.cheaper.cost

    @property
    def cut_t(self) -> float:
        return self.cheaper.load_t - self.dearer.load_t

    def depth_below_chord(self, point: _Point) -> float:
        """Return how far a point lies below the chord, on axes where the segment is 1 wide and 1 high."""
        share_of_cut = (self.cheaper.load_t - point.load_t) / self.cut_t
        share_of_cost = (point.cost - self.cheaper.cost) / self.extra_cost
        return share_of_cut - share_of_cost


def trace_cost_curve(
    search: PlanSearch,
    element: str,
    caps: Caps,
    cheapest: EvaluatedPlan,
    cleanest: EvaluatedPlan,
    chosen: EvaluatedPlan,
) -> tuple[Array, Array]:
    """Return the costs, rising, and the loads of `element` in t/yr, falling, at points of the curve.

    Args:
        search: the search of the whole basin.
        element: the one whose load is traded against cost.
        caps: the other element's target, if it has one. All the plans keep to it.
        cheapest: the plan at one end of the curve.
        cleanest: the plan with the lowest load, at the other end.
        chosen: one more plan to show, unless a corner is as good.
    """
    usable_rows = np.flatnonzero(search.problem.upper_bounds.any(axis=0))
    if caps or len(usable_rows) < MIN_ROWS_TO_SAMPLE:
        corners = list(_corners_by_price(search, element, caps, cheapest, cleanest).values())
    else:
        # Going through the prices in order changes few catchments at each step, which is much faster.
        corners = []
        for price_per_t in _prices_from_sample(search, element, usable_rows):
            corners.append(_point(search, element, search.minimise_at_price(element, price_per_t, {}, cheapest)))

    ends = [_point(search, element, cheapest), _point(search, element, cleanest)]
    return _pareto_front([*ends, *corners, _point(search, element, chosen)])


def _point(search: PlanSearch, element: str, evaluated: EvaluatedPlan) -> _Point:
    return _Point(search.total(evaluated, COST), search.total(evaluated, element))


def _corners_by_price(
    search: PlanSearch, element: str, caps: Caps, cheapest: EvaluatedPlan, cleanest: EvaluatedPlan
) -> dict[float, _Point]:
    """Return the corners between two plans, by the price of a t/yr that found each. The largest segment goes first."""
    corners: dict[float, _Point] = {}
    segments = [_Segment(_point(search, element, cheapest), _point(search, element, cleanest))]
    while segments and len(corners) < MAX_CURVE_POINTS - 2:
        segments.sort(key=lambda segment: segment.extra_cost * segment.cut_t)
        segment = segments.pop()
        if segment.extra_cost <= 0 or segment.cut_t <= 0:
            continue
        price_per_t = segment.extra_cost / segment.cut_t
        corner = _point(search, element, search.minimise_at_price(element, price_per_t, caps, cheapest))
        if segment.depth_below_chord(corner) > MIN_CORNER_DEPTH:
            corners[price_per_t] = corner
            segments += [_Segment(segment.cheaper, corner), _Segment(corner, segment.dearer)]
    return corners


def _prices_from_sample(search: PlanSearch, element: str, rows: Array) -> list[float]:
    """Return the prices of a t/yr, rising, that give the corners of the curve for a random sample of the rows."""
    sample_rows = np.random.default_rng(SAMPLE_SEED).permutation(rows)[:SAMPLE_ROWS]
    sample = search.subset(sample_rows)
    cleanest = sample.estimate_lowest_load(element)
    return sorted(_corners_by_price(sample, element, {}, sample.baseline, cleanest))


def _pareto_front(points: list[_Point]) -> tuple[Array, Array]:
    """Return the costs and loads in order of cost, without the points that are no cleaner than one before them."""
    costs, loads_t = np.transpose(points)
    order = np.lexsort((-loads_t, costs))  # so that the baseline stays first, before any plan that is free
    costs = costs[order]
    loads_t = loads_t[order]
    lowest_before_t = np.minimum.accumulate(loads_t)[:-1]
    is_efficient = np.append(True, loads_t[1:] < lowest_before_t * (1 - MIN_RELATIVE_CUT))
    return costs[is_efficient], loads_t[is_efficient]

"""Measures, and what a plan of them costs and does in each catchment."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ratio
from ..catchments import KINDS_IN, Catchments, Coefficients
from ..loads.basin import Basin
from ..loads.runoff import slope_depths_mm, water_balance_mm_km2
from .changes import Following, Land, giving_kinds, scaled, servable, with_practices

NEGLIGIBLE_SHARE = 1e-9


class Measure(NamedTuple):
    """Moves land from `source` to `target`, removes some of the pressure `source`, or brings in a `practice`."""

    source: str | None
    target: str | None
    unit_cost: Array  # by catchment, for a km² or a unit of the pressure
    max_share: Array
    practice: str | None = None

    @property
    def takes(self) -> tuple[str, ...]:
        """The kinds of land that it takes in proportion, or its pressure."""
        if self.source is None:
            return ()
        return giving_kinds(self.source, self.target) if self.target else (self.source,)


@dataclass(frozen=True)
class PlanEffects:
    """A plan holds, for each measure, the share of its stock in each catchment. Land is moved first; pressures are
    cut from what that leaves, and practices serve the rest. Shares may have leading axes, to try many plans at once."""

    baseline: Catchments
    coefficients: Coefficients
    measures: Sequence[Measure]
    reaching: Array  # the share of each catchment's load, after retention, that gets to the place of the target
    following: Following
    elements: tuple[str, ...]  # those that are the goal or are capped

    def take(self, rows: Array) -> PlanEffects:
        measures = [
            each._replace(unit_cost=each.unit_cost[rows], max_share=each.max_share[rows]) for each in self.measures
        ]
        return replace(self, baseline=self.baseline.take(rows), measures=measures, reaching=self.reaching[rows])

    @property
    def nothing(self) -> Array:
        return np.zeros((len(self.measures), len(self.reaching)))

    @cached_property
    def moves_land(self) -> Array:
        return np.array([bool(measure.target) for measure in self.measures])

    @cached_property
    def upper(self) -> Array:
        """Each measure's largest share, if it were alone."""
        shares = [each.max_share - self.baseline.coverage.get(each.practice or "", 0.0) for each in self.measures]
        has_stock = self.stocks(self.nothing) > 0
        if self.moves_land.any():  # moving land may bring what there was none of
            has_stock |= self.stocks(self.nothing + self.moves_land[:, None] / len(self.measures) / 2) > 0
        return np.maximum(shares, 0) * has_stock * (self.reaching > 0)

    @cached_property
    def sharing(self) -> list[tuple[Array, Array]]:
        """For each stock that measures could overdraw: which of them take from it, and the catchments that have it."""
        kinds_km2, found = self.baseline.kinds_km2, []
        for kind in dict.fromkeys(kind for measure in self.measures for kind in measure.takes):
            takers = np.flatnonzero([kind in measure.takes for measure in self.measures])
            can_bind = (self.upper[takers].sum(axis=0) > 1) & (kinds_km2.get(kind, 1.0) > 0)
            found += [(takers, can_bind)] * bool(can_bind.any())
        return found

    def within_limits(self, plan: Array, order: Iterable[int] | None = None) -> Array:
        """Where a stock is overdrawn, the measures that come first in the order keep their shares."""
        kept = np.zeros(plan.shape)
        for measure in range(len(plan)) if order is None else order:
            room = self.upper[measure]
            for takers, can_bind in self.sharing:
                if measure in takers:
                    room = np.minimum(room, 1 - kept[takers].sum(axis=0) * can_bind)
            kept[measure] = np.maximum(np.minimum(plan[measure], room), 0)
        return kept

    def _carried_out(self, plan: Sequence[Array]) -> tuple[Catchments, list[Array]]:
        """The catchments afterwards, and the stock that each measure had to act on."""
        stocks: list[Array] = [0.0] * len(self.measures)
        changed = self.baseline
        if self.moves_land.any():
            start, land = Land(changed), Land(changed)
            for at, measure in enumerate(self.measures):
                if measure.target:
                    stocks[at] = start.total_km2(measure.takes)
                    land.move(start.mix(measure.takes), measure.target, plan[at] * stocks[at])
            changed = land.catchments(self.following)
        left: dict[str, Array] = {}
        for at, measure in enumerate(self.measures):
            if measure.source and not measure.target:
                stocks[at] = changed.pressures[measure.source]
                left[measure.source] = left.get(measure.source, 1.0) - plan[at]
        changed, added = scaled(changed, left), {}
        for at, measure in enumerate(self.measures):
            if measure.practice:
                stocks[at], added[measure.practice] = self._servable(changed, measure.practice), plan[at]
        return with_practices(changed, added), stocks

    def _servable(self, changed: Catchments, key: str) -> Array:
        stock = servable(changed, key, self.coefficients)
        if self.following.dose or changed.practices[key].serves not in KINDS_IN:
            return stock
        # Fertiliser stays when its land goes. A strip by the last field must not catch all of it for nothing.
        return np.maximum(stock, servable(self.baseline, key, self.coefficients))

    def after(self, plan: Array) -> Catchments:
        return self._carried_out(plan)[0]

    def stocks(self, plan: Array) -> Array:
        return np.array(self._carried_out(plan)[1])

    def totals(self, plan: Sequence[Array]) -> Array:
        """The cost, and then the load of each of `elements` at the place of the target, by the full model."""
        changed, stocks = self._carried_out(plan)
        cost = sum(share * (stock * each.unit_cost) for each, share, stock in zip(self.measures, plan, stocks))
        basin = Basin(changed, self.coefficients)
        loads_t = (basin.loads(element).outlet_t * self.reaching for element in self.elements)
        return np.array(np.broadcast_arrays(cost, *loads_t))

    def balance_mm_km2(self, plan: Array) -> Array:
        changed = self.after(plan)
        return water_balance_mm_km2(changed, slope_depths_mm(changed, self.coefficients))

    @cached_property
    def balance_slopes(self) -> Array:
        """The change in the flood's water balance for each share of land moved."""
        slopes, start_mm_km2 = self.nothing, self.balance_mm_km2(self.nothing)
        for at in np.flatnonzero(self.moves_land):
            alone = self.upper * (np.arange(len(slopes)) == at)[:, None]
            slopes[at] = ratio(self.balance_mm_km2(alone) - start_mm_km2, self.upper[at])
        return slopes

    def mixed(self, plans: Sequence[Array], weights: Array) -> Array:
        """The plan with the weighted mean of their amounts. The mean of their shares would not have it."""
        amounts = sum(weight * plan * self.stocks(plan) for plan, weight in zip(plans, weights))
        mean = self.nothing
        for _ in ("land", "pressures", "practices"):  # the stocks of each rest on those before
            mean = ratio(amounts, self.stocks(mean))
        return self.within_limits(mean)

    def tidied(self, plan: Array) -> Array:
        """Without what rounding has left, and without shares of nothing."""
        has_stock = self.stocks(plan) > NEGLIGIBLE_SHARE * self.stocks(self.nothing)
        return plan * (has_stock & (plan > NEGLIGIBLE_SHARE))

    def cuts_t(self, plan: Array) -> Array:
        """Each measure's part in its catchment's cut of the first element. Where measures stack, it is the mean of
        what the measure would cut as the first and as the last, adjusted so that the parts make the whole."""
        before_t, after_t, cuts_t = self.totals(self.nothing)[1], self.totals(plan)[1], self.nothing
        for at, shares in enumerate(plan):
            rows = np.flatnonzero(shares)
            some, alone = self.take(rows), plan[:, rows] * (np.arange(len(plan)) == at)[:, None]
            first_t, last_t = (
                before_t[rows] - some.totals(alone)[1],
                some.totals(plan[:, rows] - alone)[1] - after_t[rows],
            )
            cuts_t[at, rows] = (first_t + last_t) / 2
        rest_t = before_t - after_t - cuts_t.sum(axis=0)
        return cuts_t + rest_t * ratio(np.abs(cuts_t), np.abs(cuts_t).sum(axis=0))

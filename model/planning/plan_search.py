"""The lowest load for a budget, the lowest cost for a target, and the curve between them.

Only the caps tie catchments together. So each cap gets a price, every catchment answers with its own best plan, and the
prices are corrected until a mix of the answers keeps to the caps and no answer improves it (Dantzig and Wolfe).
"""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np

from ...base.arrays import Array
from ..names import COST
from .linearity import is_linear
from .local_search import polished
from .master_problem import Goal, best_mix
from .plan_effects import PlanEffects
from .subproblem import Outcome, Pricing

MOST_ROUNDS = 200
MOST_PLANS = 16  # kept for mixing
MOST_CURVE_POINTS = 17
MOST_POLISHED_SHARES = 100
GROUPS = 40
SAMPLE_ROWS = 1000
TOLERANCE = 1e-9  # of the baseline load, or of the cost
TIE_BREAK = 1e-8  # of the baseline load, for the cost of all measures


class PlanSearch:
    def __init__(
        self,
        effects: PlanEffects,
        on_solve: Callable[[], None] = lambda: None,
        check_cancelled: Callable[[], None] = lambda: None,
    ) -> None:
        self._effects, self._on_solve, self._check_cancelled = effects, on_solve, check_cancelled
        self._pricing, self._names = Pricing(effects, check_cancelled), (COST, *effects.elements)
        self.baseline, self.is_linear, self._has_converged = self._pricing.baseline, is_linear(effects), True
        unit_costs = np.array([measure.unit_cost for measure in effects.measures])
        self._cost_of_all = np.sum(unit_costs * effects.stocks(effects.nothing)) or 1.0

    @property
    def is_proven(self) -> bool:
        """Whether every plan found so far is the true optimum."""
        return self.is_linear and self._has_converged and self._pricing.is_settled

    def total(self, outcome: Outcome, name: str) -> float:
        return float(outcome.totals[self._names.index(name)])

    def _goal(self, weights: Mapping[str, float], caps: Mapping[str, float]) -> Goal:
        return Goal(
            np.array([weights.get(name, 0.0) for name in self._names]),
            np.array([caps.get(name, np.inf) for name in self._names], dtype=float),
            10 * TOLERANCE * np.append(caps.get(COST, 0.0), self.baseline.totals[1:]),
        )

    def holds(self, outcome: Outcome, caps: Mapping[str, float]) -> bool:
        return self._goal({}, caps).holds(outcome.totals)

    def lowest_load(self, elements: tuple[str, ...], caps: Mapping[str, float], allowed: Outcome) -> Outcome:
        """`allowed` is any plan that keeps to the caps."""
        return self._minimise(self._load_goal(elements, caps), allowed)

    def _load_goal(self, elements: tuple[str, ...], caps: Mapping[str, float]) -> Goal:
        """Each of several elements counts by its share cut."""
        weights = {element: 1 / (self.total(self.baseline, element) or 1.0) for element in elements}
        # A tiny price on cost breaks ties, so that no money goes on measures that change nothing.
        return self._goal({**weights, COST: TIE_BREAK / self._cost_of_all}, caps)

    def lowest_cost(self, caps: Mapping[str, float], allowed: Outcome) -> Outcome:
        if self.holds(self.baseline, caps):
            return self.baseline
        return self._minimise(self._goal({COST: 1.0}, caps), allowed)

    def _minimise(self, goal: Goal, allowed: Outcome, thorough: bool = True) -> Outcome:
        self._on_solve()
        if len(goal.capped):
            plans, weights, prices = self._priced_mix(goal, [allowed, self.baseline])
            plan, split = self._unmixed(plans, weights, goal)
            found = [self._outcome(plan), *plans, allowed]
        else:
            found, split, prices = [self._pricing.best(goal.weights), allowed], [], goal.weights
        if thorough and not self.is_linear:
            found += self._polished(found[0], split, goal, prices)
        return min((each for each in found if goal.holds(each.totals)), key=lambda each: goal.weights @ each.totals)

    def _outcome(self, plan: Array) -> Outcome:
        return Outcome(plan, self._effects.totals(plan))

    def _priced_mix(self, goal: Goal, plans: list[Outcome]) -> tuple[list[Outcome], Array, Array]:
        """The plans of the best mix, their weights, and the prices."""
        for rounds_left in reversed(range(MOST_ROUNDS)):
            totals = np.array([plan.totals for plan in plans])
            (weights,), prices = best_mix(totals[None], goal)
            answer, priced = self._pricing.best(prices), totals @ prices
            if priced.min() - prices @ answer.totals <= TOLERANCE * (goal.weights @ (weights @ totals)) + np.spacing(
                priced.min()
            ):
                break
            if not rounds_left:
                self._has_converged = False
                break
            plans = [*(plans[at] for at in np.lexsort((priced, weights == 0))[:MOST_PLANS]), answer]
        used = np.flatnonzero(weights)
        return [plans[at] for at in used], weights[used], prices

    def _unmixed(self, plans: list[Outcome], weights: Array, goal: Goal) -> tuple[Array, list[int]]:
        """A plan as good as the mix, in which all but a few catchments follow one of the plans; and those few."""
        plan = plans[0].plan.copy()
        rows = np.flatnonzero(np.any([(each.plan != plan).any(axis=0) for each in plans], axis=0))
        slack = np.maximum(goal.caps - weights @ [each.totals for each in plans], 0)
        mixed = [(rows, weights)] * bool(len(rows))
        while any(len(rows) > 1 for rows, _ in mixed):
            groups = [(part, own) for rows, own in mixed for part in np.array_split(rows, min(len(rows), GROUPS))]
            choices = np.array([[each.by_catchment[:, part].sum(axis=1) for each in plans] for part, _ in groups])
            used = np.einsum("gp,gpf->f", [own for _, own in groups], choices)
            chosen, _ = best_mix(choices, goal._replace(caps=used + slack))
            slack, mixed = np.maximum(used + slack - np.einsum("gp,gpf->f", chosen, choices), 0), []
            for (part, _), own in zip(groups, chosen):
                plan[:, part] = plans[own.argmax()].plan[:, part]
                mixed += [(part, own)] * bool(own.max() < 1 - 1e-12)
        for rows, own in mixed:
            plan[:, rows] = self._effects.take(rows).mixed([each.plan[:, rows] for each in plans], own)
        return plan, [int(rows[0]) for rows, _ in mixed]

    def _polished(self, start: Outcome, split: list[int], goal: Goal, prices: Array) -> list[Outcome]:
        """Search again in the split catchments, and in those that were nearest to choosing otherwise."""
        losses = self._pricing.least_losses(prices)
        losses[split] = -np.inf
        rows = np.argsort(losses)[: max(MOST_POLISHED_SHARES // len(start.plan), 4)]
        rest = goal.less(start.totals - start.by_catchment[:, rows].sum(axis=1))
        found = polished(self._effects.take(rows), start.plan[:, rows], rest, prices, self._check_cancelled)
        if found is None:
            return []
        plan = start.plan.copy()
        plan[:, rows] = found
        better = self._outcome(plan)
        is_worth_it = goal.weights @ better.totals < (1 - TOLERANCE) * (goal.weights @ start.totals)
        return [better] * bool(is_worth_it or not goal.holds(start.totals))

    def curve(self, element: str, caps: Mapping[str, float], first: Outcome, last: Outcome) -> list[Array]:
        """The cost and load at corners of the cost curve, in no order."""
        figures, upstream = [0, self._names.index(element)], np.flatnonzero(self._effects.upper.any(axis=0))
        ends = [first.totals[figures], last.totals[figures]]
        if caps or len(upstream) < 5 * SAMPLE_ROWS:
            return [*ends, *self._corners(element, caps, first, last).values()]
        # Going through the prices in order changes few catchments at each step. A sample tells which prices to take.
        rows = np.random.default_rng(0).permutation(upstream)[:SAMPLE_ROWS]
        sample = PlanSearch(self._effects.take(rows), check_cancelled=self._check_cancelled)
        lowest = sample._pricing.best(sample._load_goal((element,), {}).weights)
        prices = sorted(sample._corners(element, {}, sample.baseline, lowest))
        return [*ends, *(self._corner(element, price, {}, first)[figures] for price in prices)]

    def _corner(self, element: str, price: float, caps: Mapping[str, float], allowed: Outcome) -> Array:
        """The totals of the best plan when a t/yr has this price."""
        return self._minimise(self._goal({COST: 1.0, element: price}, caps), allowed, thorough=False).totals

    def _corners(self, element: str, caps: Mapping[str, float], first: Outcome, last: Outcome) -> dict[float, Array]:
        """The cost and load between two plans, by price. The widest stretch is split at the corner furthest from its
        chord, which is the best plan when load is priced at the chord's slope."""
        figures, corners = [0, self._names.index(element)], dict[float, Array]()
        stretches = [(first.totals[figures], last.totals[figures])]
        while stretches and len(corners) < MOST_CURVE_POINTS - 2:
            stretches.sort(key=lambda ends: -np.prod(ends[1] - ends[0]))
            left, right = stretches.pop()
            cost, cut_t = (right - left) * (1, -1)
            if min(cost, cut_t) <= 0:
                continue
            corner = self._corner(element, cost / cut_t, caps, first)[figures]
            if (left - corner) @ (1 / cost, 1 / cut_t) > 1e-6:
                corners[cost / cut_t] = corner
                stretches += [(left, corner), (corner, right)]
        return corners

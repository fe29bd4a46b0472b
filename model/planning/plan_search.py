"""The optimiser's entry point: the lowest load for a budget, or the lowest cost for a target.

It states each question as a `Goal`, and answers it by column generation, rounding and, if need be, local search.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np

from ...base.arrays import Array
from ..names import COST
from .column_generation import OPTIMALITY_TOLERANCE, generate_columns
from .linearity import is_linear
from .local_search import search_locally
from .master_problem import Goal
from .problem import MAIN_LOAD_INDEX, EvaluatedPlan, PlanningProblem
from .rounding import round_mix
from .subproblem import PricingSubproblem

# By the name of the criterion: the budget under `COST`, and a target in t/yr under its element.
Caps = Mapping[str, float]

CAP_TOLERANCE = 10 * OPTIMALITY_TOLERANCE  # as a share of the budget, or of the baseline load
COST_TIE_BREAK = 1e-8  # the cost of all measures weighs as much as this share of the baseline load
# The local search takes as many catchments as have this many shares between them, since SLSQP's matrices are dense.
LOCAL_SEARCH_SHARES = 100
MIN_LOCAL_SEARCH_ROWS = 4


class PlanSearch:
    """Finds the best plans of one problem. Each search starts from where the last left the pricing subproblem.

    A search takes a `feasible` plan: any that keeps to its caps. What it returns keeps to them too, and is no worse.

    Args:
        problem: the catchments and the measures.
        on_solve: called at the start of each search, to show progress.
        check_cancelled: called often, and may raise to end the search.
    """

    def __init__(
        self,
        problem: PlanningProblem,
        on_solve: Callable[[], None] = lambda: None,
        check_cancelled: Callable[[], None] = lambda: None,
    ) -> None:
        self.problem = problem
        self._on_solve = on_solve
        self._check_cancelled = check_cancelled
        self._criterion_names = (COST, *problem.elements)
        self._subproblem = PricingSubproblem(problem, check_cancelled)
        self._is_linear = is_linear(problem)
        self._has_converged = True
        self._cost_of_all_measures = np.sum(problem.unit_costs() * problem.stocks(problem.empty_plan())) or 1.0

    @property
    def baseline(self) -> EvaluatedPlan:
        """The plan that does nothing."""
        return self._subproblem.baseline

    @property
    def is_proven(self) -> bool:
        """Whether every plan found so far is the true optimum."""
        return self._is_linear and self._has_converged and self._subproblem.has_converged

    def subset(self, rows: Array) -> PlanSearch:
        """Return a new search over some of the catchments. It can be cancelled, but shows no progress."""
        return PlanSearch(self.problem.subset(rows), check_cancelled=self._check_cancelled)

    def total(self, evaluated: EvaluatedPlan, criterion: str) -> float:
        """Return a plan's cost if `criterion` is `COST`, or else its load of that element in t/yr."""
        return float(evaluated.totals[self._criterion_names.index(criterion)])

    def is_feasible(self, evaluated: EvaluatedPlan, caps: Caps) -> bool:
        """Return whether a plan keeps to the caps, but for rounding error."""
        return self._goal({}, caps).is_feasible(evaluated.totals)

    def minimise_load(self, elements: tuple[str, ...], caps: Caps, feasible: EvaluatedPlan) -> EvaluatedPlan:
        """Return the plan with the lowest load within the caps. Each element counts as a share of its baseline."""
        return self._minimise(self._load_goal(elements, caps), feasible)

    def minimise_cost(self, caps: Caps, feasible: EvaluatedPlan) -> EvaluatedPlan:
        """Return the cheapest plan within the caps."""
        if self.is_feasible(self.baseline, caps):
            return self.baseline
        return self._minimise(self._goal({COST: 1.0}, caps), feasible)

    def minimise_at_price(self, element: str, price_per_t: float, caps: Caps, feasible: EvaluatedPlan) -> EvaluatedPlan:
        """Return the plan with the lowest cost plus priced load within the caps, with no local search."""
        goal = self._goal({COST: 1.0, element: price_per_t}, caps)
        return self._minimise(goal, feasible, with_local_search=False)

    def estimate_lowest_load(self, element: str) -> EvaluatedPlan:
        """Return the plan with the lowest load that the pricing subproblem alone finds, with no caps."""
        return self._subproblem.solve(self._load_goal((element,), {}).weights)

    def _goal(self, weights: Mapping[str, float], caps: Caps) -> Goal:
        """Return the goal with these weights and caps, both by the name of the criterion."""
        magnitudes = np.append(caps.get(COST, 0.0), self.baseline.totals[MAIN_LOAD_INDEX:])
        return Goal(
            weights=np.array([weights.get(name, 0.0) for name in self._criterion_names]),
            caps=np.array([caps.get(name, np.inf) for name in self._criterion_names], dtype=float),
            cap_tolerances=CAP_TOLERANCE * magnitudes,
        )

    def _load_goal(self, elements: tuple[str, ...], caps: Caps) -> Goal:
        """Return the goal of lowering these elements' loads."""
        weights = {element: 1 / (self.total(self.baseline, element) or 1.0) for element in elements}
        # A tiny weight on cost breaks ties, so that no money goes on measures that change nothing.
        weights[COST] = COST_TIE_BREAK / self._cost_of_all_measures
        return self._goal(weights, caps)

    def _minimise(self, goal: Goal, feasible: EvaluatedPlan, with_local_search: bool = True) -> EvaluatedPlan:
        """Return the best plan within the caps among those that the steps of the method give."""
        self._on_solve()
        if len(goal.capped) > 0:
            mix = generate_columns(self._subproblem, goal, [feasible, self.baseline])
            self._has_converged &= mix.has_converged
            prices = mix.prices
            plan, blended_rows = round_mix(self.problem, mix, goal)
            solution = self.problem.evaluate(plan)
            # If loads are not linear, the rounded plan may break a cap, or be worse than a column.
            candidates = [solution, *mix.columns, feasible]
        else:
            # With no caps nothing couples the catchments, and the subproblem is the whole problem.
            prices = goal.weights
            blended_rows = []
            solution = self._subproblem.solve(prices)
            candidates = [solution, feasible]

        if with_local_search and not self._is_linear:
            improved = self._improve(solution, self._marginal_rows(prices, blended_rows), goal, prices)
            if improved is not None:
                candidates.append(improved)

        within_caps = [candidate for candidate in candidates if goal.is_feasible(candidate.totals)]
        return min(within_caps, key=lambda candidate: goal.objective(candidate.totals))

    def _marginal_rows(self, prices: Array, blended_rows: list[int]) -> Array:
        """Return the catchments for the local search: the blended ones, then those nearest to choosing otherwise."""
        rises = self._subproblem.smallest_rises_per_cost(prices)
        rises[blended_rows] = -np.inf
        row_count = max(LOCAL_SEARCH_SHARES // len(self.problem.measures), MIN_LOCAL_SEARCH_ROWS)
        return np.argsort(rises)[:row_count]

    def _improve(self, start: EvaluatedPlan, rows: Array, goal: Goal, prices: Array) -> EvaluatedPlan | None:
        """Return `start` after a local search in these rows, or None if that neither improves nor repairs it."""
        totals_elsewhere = start.totals - start.criteria[:, rows].sum(axis=1)
        local_goal = goal._replace(caps=goal.caps - totals_elsewhere)
        local_plan = search_locally(
            self.problem.subset(rows), start.plan[:, rows], local_goal, prices, self._check_cancelled
        )
        if local_plan is None:
            return None

        plan = start.plan.copy()
        plan[:, rows] = local_plan
        improved = self.problem.evaluate(plan)
        is_better = goal.objective(improved.totals) < (1 - OPTIMALITY_TOLERANCE) * goal.objective(start.totals)
        if is_better or not goal.is_feasible(start.totals):
            return improved
        return None

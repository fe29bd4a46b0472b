"""A multi-start local search in a few catchments, for problems that are not linear.

Prices find only the plans on the convex hull of a catchment's curve of cost against load, and miss those in its
hollows. So this search starts from the given plan and from several `starting_plans`, and refines each by sequential
quadratic programming (SLSQP), with gradients by finite differences.

The solver's variables, `shares`, are a plan flattened to the shape (measures × catchments,).
"""

from __future__ import annotations

import warnings
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import minimize

from ...base.arrays import Array, ratio
from .master_problem import Goal
from .problem import PlanningProblem
from .starting_plans import find_starting_plans

DIFFERENCE_STEP = 1e-6  # of a share
MIN_SHARE = DIFFERENCE_STEP / 10  # a smaller one is the solver's noise, and no action to put in a plan
CAP_TOLERANCE_DIVISOR = 100  # with the goal's whole tolerances, the search would spend them as if they were budget
# The objective is scaled to this steepest slope. SLSQP first takes the curvature for 1, so its first steps are long.
OBJECTIVE_STEEPNESS = 30
_SLSQP_OPTIONS = {"maxiter": 60, "ftol": 1e-9}
_MIN_CAP_SCALE = np.finfo(float).tiny ** 0.5  # for a cap that no share affects
_MIN_UPPER_BOUND = np.finfo(float).eps  # keeps a variable's two bounds apart


def search_locally(
    problem: PlanningProblem, plan: Array, goal: Goal, prices: Array, check_cancelled: Callable[[], None]
) -> Array | None:
    """Return the best plan found that keeps to the caps, or None if none does.

    `plan` and `prices` are what column generation found. The plan need not keep to the caps.
    """
    search = _GradientSearch(problem, goal._replace(cap_tolerances=goal.cap_tolerances / CAP_TOLERANCE_DIVISOR))
    search.refine(plan)
    if search.best_plan is not None:
        plan = search.best_plan
    for start in find_starting_plans(problem, plan, goal, prices, search.best_objective):
        check_cancelled()
        search.refine(start)
    return search.best_plan


class _Linearisation(NamedTuple):
    """The totals at a point, and their derivatives."""

    totals: Array  # (criteria,)
    jacobian: Array  # (criteria, shares)


class _GradientSearch:
    """Runs SLSQP, and remembers the best feasible plan among all that it evaluates, not only those where it stops."""

    def __init__(self, problem: PlanningProblem, goal: Goal) -> None:
        self._problem = problem
        self._goal = goal
        self.best_plan: Array | None = None
        self.best_objective = np.inf
        # The solver asks for the objective, the constraints and their gradients at the same point, one by one.
        self._last_point: dict[bytes, _Linearisation] = {}

    def refine(self, plan: Array) -> None:
        """Descend from this plan, and update `best_plan` and `best_objective`."""
        start = self._linearise(plan.ravel())
        steepest_slope = np.abs(self._goal.weights @ start.jacobian).max()
        weights = OBJECTIVE_STEEPNESS * ratio(self._goal.weights, steepest_slope)

        def objective(shares: Array) -> float:
            return weights @ (self._linearise(shares).totals - start.totals)

        def gradient(shares: Array) -> Array:
            return weights @ self._linearise(shares).jacobian

        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Values in x were outside bounds")  # only by a last digit
            minimize(
                objective,
                plan.ravel(),
                jac=gradient,
                bounds=[(0, max(bound, _MIN_UPPER_BOUND)) for bound in self._problem.upper_bounds.ravel()],
                constraints=self._constraints(start),
                method="SLSQP",
                options=_SLSQP_OPTIONS,
            )

    def _constraints(self, start: _Linearisation) -> list[dict[str, Any]]:
        """Return the caps and the shared stocks in SciPy's form, with each cap scaled by its steepest slope."""
        capped = self._goal.capped
        cap_scales = np.abs(start.jacobian).max(axis=1)[capped] + _MIN_CAP_SCALE
        stock_matrix = _shared_stock_matrix(self._problem)
        if len(capped) == 0 and len(stock_matrix) == 0:
            return []

        def slack(shares: Array) -> Array:
            cap_slack = (self._goal.caps - self._linearise(shares).totals)[capped] / cap_scales
            return np.append(cap_slack, 1 - stock_matrix @ shares)

        def slack_jacobian(shares: Array) -> Array:
            cap_jacobian = self._linearise(shares).jacobian[capped] / cap_scales[:, None]
            return -np.vstack([cap_jacobian, stock_matrix])

        return [{"type": "ineq", "fun": slack, "jac": slack_jacobian}]

    def _linearise(self, shares: Array) -> _Linearisation:
        """Return the totals and their Jacobian at a point of the solver's, and keep its plan if it is the best."""
        key = shares.tobytes()
        if key in self._last_point:
            return self._last_point[key]

        without_noise = np.where(shares > MIN_SHARE, shares, 0.0)
        plan = self._problem.clip_to_limits(without_noise.reshape(self._problem.upper_bounds.shape))
        totals, jacobian = _forward_differences(self._problem, plan)
        objective = self._goal.objective(totals)
        if self._goal.is_feasible(totals) and objective < self.best_objective:
            self.best_plan = plan
            self.best_objective = objective

        # The solver's point may lie outside the limits. Extrapolating to it keeps the functions smooth.
        linearisation = _Linearisation(totals + jacobian @ (shares - plan.ravel()), jacobian)
        self._last_point = {key: linearisation}
        return linearisation


def _forward_differences(problem: PlanningProblem, plan: Array) -> _Linearisation:
    """Return the plan's totals and their Jacobian, from one run of the load model.

    Catchments do not affect each other, so one trial probes a measure in all of them at once.
    """
    exact = plan[:, None]
    inner = exact * (1 - 2 * DIFFERENCE_STEP)  # so that no probe takes more of a stock than there is
    probes = inner + DIFFERENCE_STEP * np.eye(len(plan))[:, :, None]
    criteria = problem.criteria(np.concatenate([exact, inner, probes], axis=1))  # (criteria, 2 + measures, catchments)
    differences = criteria[:, 2:] - criteria[:, 1:2]
    return _Linearisation(criteria[:, 0].sum(axis=1), differences.reshape(len(criteria), -1) / DIFFERENCE_STEP)


def _shared_stock_matrix(problem: PlanningProblem) -> Array:
    """Return the matrix of `matrix @ shares ≤ 1`, with a row for each stock and catchment where it can run out."""
    constraints = []
    for stock in problem.shared_stocks:
        for row in np.flatnonzero(stock.can_run_out):
            consumes = problem.empty_plan()
            consumes[stock.measures, row] = 1
            constraints.append(consumes)
    return np.reshape(constraints, (-1, problem.upper_bounds.size))

"""The pricing subproblem: each catchment's best plan when the cost and the loads have prices.

At given prices a catchment minimises its *priced value*, `prices · criteria`, and depends on no other. It is solved by
steepest descent: every catchment makes the best move of its `Neighbourhood`, until no move lowers the value.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ...base.arrays import Array
from ...base.feedback import SilentFeedback
from ...base.threads import results_from_threads
from .neighbourhood import Move, Neighbourhood
from .problem import COST_INDEX, EvaluatedPlan, PlanningProblem

MAX_BATCH_ROWS = 10_000  # catchments that a thread takes at a time
MAX_DESCENT_STEPS = 100
MIN_RELATIVE_GAIN = 1e-12  # of a catchment's priced value; a smaller gain is rounding error
# Where all of some land may be converted, the other measures are judged with this share of it left. With none left,
# it would never show what they could do there.
RESIDUAL_LAND_SHARE = 1e-6


class PricingSubproblem:
    """Solves the subproblem of all catchments, at one set of prices after another.

    It keeps the last plan, and what each move from it would change in the criteria. Those changes do not depend on
    prices, so new prices run the load model only in the catchments whose plan changes.

    Attributes:
        baseline: the empty plan.
        has_converged: whether every descent so far has ended within `MAX_DESCENT_STEPS`.
    """

    def __init__(self, problem: PlanningProblem, check_cancelled: Callable[[], None]) -> None:
        self._problem = problem
        self._neighbourhood = Neighbourhood(problem)
        self._check_cancelled = check_cancelled

        criterion_count = 1 + len(problem.elements)
        catchment_count = len(problem.share_to_target)
        self._plan = problem.empty_plan()
        self._criteria = np.empty((criterion_count, catchment_count))
        self._move_changes = np.empty((criterion_count, len(self._neighbourhood), catchment_count))
        self._run_in_batches(lambda rows: self._evaluate_moves(problem.subset(rows), rows), np.arange(catchment_count))

        self.baseline = self._copy_of_plan()
        self.has_converged = True

    def solve(self, prices: Array) -> EvaluatedPlan:
        """Return the plan that no move improves at these prices, which have the shape (criteria,)."""
        rows = np.flatnonzero(self._can_improve(prices, slice(None)))
        for _ in range(MAX_DESCENT_STEPS):
            if len(rows) == 0:
                break
            self._run_in_batches(partial(self._descend, prices), rows)
            rows = rows[self._can_improve(prices, rows)]
        if len(rows) > 0:
            self.has_converged = False
        return self._copy_of_plan()

    def smallest_rises_per_cost(self, prices: Array) -> Array:
        """Return how near each catchment is to choosing another plan than its last, of shape (catchments,).

        That is the least rise in priced value over its moves, for each unit of money that the move spends or saves.
        It is infinite if no move changes the cost.
        """
        money = np.abs(self._move_changes[COST_INDEX])
        value_changes = _priced(prices, self._move_changes)
        rises = np.divide(value_changes, money, out=np.full(money.shape, np.inf), where=money > 0)
        return rises.min(axis=0)

    def _copy_of_plan(self) -> EvaluatedPlan:
        return EvaluatedPlan(self._plan.copy(), self._criteria.copy())

    def _run_in_batches(self, work: Callable[[Array], None], rows: Array) -> None:
        """Call `work` on batches of the rows, in threads. It needs no lock, as a batch writes only its own rows."""
        batches = np.array_split(rows, math.ceil(len(rows) / MAX_BATCH_ROWS))
        with results_from_threads(work, batches, SilentFeedback()) as finished_batches:
            for _ in finished_batches:
                self._check_cancelled()

    def _can_improve(self, prices: Array, rows: Array) -> Array:
        """Return whether some move lowers the priced value, for each of the rows."""
        best_changes = _priced(prices, self._move_changes[:, :, rows]).min(axis=0)
        return _is_gain(best_changes, _priced(prices, self._criteria[:, rows]))

    def _descend(self, prices: Array, rows: Array) -> None:
        """Take one step in each of the rows: the best move, or the best of every group at once if that is better."""
        subset = self._problem.subset(rows)
        plan = self._plan[:, rows]
        moves = self._neighbourhood.moves_from(plan, rows)
        values = _priced(prices, self._criteria[:, rows])  # (rows,)
        value_changes = _priced(prices, self._move_changes[:, :, rows])  # (moves, rows)

        next_plan = _plan_after(plan, moves, _is_lowest(value_changes))

        is_combined = np.zeros(value_changes.shape, dtype=bool)
        for group in self._neighbourhood.groups:
            is_combined[group] = _is_lowest(value_changes[group])
        is_combined &= _is_gain(value_changes, values)
        candidates = np.flatnonzero(is_combined.sum(axis=0) > 1)
        if len(candidates) > 0:
            # The effects of moves need not add up, so the combination goes through the load model.
            combined_plan = _plan_after(plan, moves, is_combined)
            combined_values = _priced(prices, subset.subset(candidates).criteria(combined_plan[:, candidates]))
            single_move_values = values + value_changes.min(axis=0)
            winners = candidates[combined_values < single_move_values[candidates]]
            next_plan[:, winners] = combined_plan[:, winners]

        self._plan[:, rows] = next_plan
        self._evaluate_moves(subset, rows)

    def _evaluate_moves(self, subset: PlanningProblem, rows: Array) -> None:
        """Store the criteria of the rows' plan, and what each move would change. `subset` is those rows' problem."""
        plan = self._plan[:, rows]
        moves = self._neighbourhood.moves_from(plan, rows)
        converts_land = self._neighbourhood.converts_land
        changes = np.zeros((len(self._criteria), len(moves), len(rows)))

        same_land_moves = [moves[index] for index in np.flatnonzero(~converts_land)]
        criteria, changes[:, ~converts_land] = _evaluate_on_same_land(subset, plan, same_land_moves)

        for index in np.flatnonzero(converts_land):
            move = moves[index]
            first_measure = min(move)
            movable = np.flatnonzero(move[first_measure])
            if len(movable) > 0:
                neighbour = _plan_after(plan, [move], [True])[:, movable]
                changes[:, index, movable] = subset.subset(movable).criteria(neighbour) - criteria[:, movable]

        self._criteria[:, rows] = criteria
        self._move_changes[:, :, rows] = changes


def _evaluate_on_same_land(problem: PlanningProblem, plan: Array, moves: Sequence[Move]) -> tuple[Array, Array]:
    """Return the plan's criteria, and their changes as (criteria, moves, catchments), for moves that convert no land.

    The plan is trial 0, and each move is one more trial. The shares of the conversions get no axis of trials, so
    runoff and erosion are computed only once for them all.
    """
    trial_count = 1 + len(moves)
    may_use_up_land = plan[problem.converts_land].sum(axis=0) > 1 - RESIDUAL_LAND_SHARE
    trials = []
    for shares, converts_land in zip(plan, problem.converts_land):
        if converts_land:
            trials.append(np.where(may_use_up_land, shares * (1 - RESIDUAL_LAND_SHARE), shares))
        else:
            trials.append(np.tile(shares, (trial_count, 1)))
    for trial, move in enumerate(moves, start=1):
        for measure, change in move.items():
            trials[measure][trial] += change

    trial_criteria = problem.criteria(trials).reshape(-1, trial_count, plan.shape[1])
    changes = trial_criteria[:, 1:] - trial_criteria[:, :1]
    criteria = trial_criteria[:, 0]
    if may_use_up_land.any():
        # The plan's own criteria must be exact, with no residual land.
        criteria[:, may_use_up_land] = problem.subset(may_use_up_land).criteria(plan[:, may_use_up_land])
    return criteria, changes


def _plan_after(plan: Array, moves: Sequence[Move], is_chosen: Array) -> Array:
    """Return a new plan with the chosen moves made. `is_chosen` broadcasts to (moves, catchments)."""
    moved = plan.copy()
    for move, is_chosen_here in zip(moves, is_chosen):
        for measure, change in move.items():
            moved[measure] += np.where(is_chosen_here, change, 0.0)
    return np.maximum(moved, 0)


def _priced(prices: Array, criteria: Array) -> Array:
    """Return the sum of price times criterion over the first axis. The threads of `@` would compete with ours."""
    return np.einsum("k,k...->...", prices, criteria)


def _is_gain(value_changes: Array, values: Array) -> Array:
    """Return whether each change lowers its priced value by more than rounding error."""
    return value_changes < -MIN_RELATIVE_GAIN * values


def _is_lowest(value_changes: Array) -> Array:
    """Return a mask of shape (moves, catchments) that marks one move with the lowest change in each catchment."""
    return np.arange(len(value_changes))[:, None] == value_changes.argmin(axis=0)

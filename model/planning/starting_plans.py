"""Starting plans for the local search.

Many random plans, the *trials*, are evaluated in each catchment. Choosing one trial for each catchment within the caps
is a multiple-choice knapsack problem, which is solved approximately by dynamic programming. The best few choices that
differ in kind become the starting plans.

A trial's *reduced cost* is the amount by which its priced value exceeds that of the catchment's best trial.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ratio
from .master_problem import Goal
from .problem import PlanningProblem

MAX_STARTS = 5
SEED = 0  # fixed, so that the same inputs give the same plan
TRIAL_BATCHES = 8  # each gives the measures another priority on the shared stocks
TRIALS_PER_BATCH = 250
MEAN_REDRAWN_SHARES = 2  # in a trial that stays near the given plan
MEAN_FRACTIONAL_SHARES = 0.8  # in any trial; the others are at a bound, as most are in a best plan
MAX_STATES = 400  # trials of a catchment, or combinations of them, that the dynamic programme keeps
BOUND_TOLERANCE = 1e-6  # a share this near to a bound counts as on it
PENALTY_FACTOR = 2  # exceeding a cap costs at least this many times its shadow price


class _Combinations(NamedTuple):
    """The states of the dynamic programme. Each is a choice of one trial for every catchment so far."""

    trials: Array  # (states, catchments): the positions of the chosen trials
    totals: Array  # (criteria, states)


def find_starting_plans(
    problem: PlanningProblem, plan: Array, goal: Goal, prices: Array, best_objective: float
) -> list[Array]:
    """Return up to `MAX_STARTS` plans, the most promising first. They may exceed the caps a little.

    `plan` is the best so far, and `best_objective` is the value to beat: infinite if no plan has kept to the caps.
    """
    trials = _draw_trials(problem, plan)
    criteria = problem.criteria(trials)  # (criteria, trials, catchments)
    shadow_prices = (prices - goal.weights)[goal.capped]
    priced_values = np.tensordot(prices, criteria, 1)  # (trials, catchments)
    lowest_values = priced_values.min(axis=0)
    # No choice is better than the Lagrangian bound, so one whose reduced cost exceeds the gap to it is of no use.
    duality_gap = best_objective - lowest_values.sum() + shadow_prices @ goal.caps[goal.capped]
    combinations = _combine_trials(criteria, priced_values - lowest_values, goal.capped, duality_gap)

    ranking = np.argsort(_penalised_objective(combinations.totals, goal, shadow_prices))
    rows = np.arange(plan.shape[1])
    starts: dict[bytes, Array] = {}
    for chosen_trials in combinations.trials[ranking]:
        start = trials[:, chosen_trials, rows]
        # Plans with the same shares on their bounds would most likely be refined to the same result.
        starts.setdefault(_active_bounds(start, problem.upper_bounds), start)
        if len(starts) == MAX_STARTS:
            break
    return list(starts.values())


def _draw_trials(problem: PlanningProblem, plan: Array) -> Array:
    """Return allowed plans of shape (measures, trials, catchments). The first is `plan`, and half are near it."""
    generator = np.random.default_rng(SEED)
    measure_count, catchment_count = plan.shape
    shape = (measure_count, TRIALS_PER_BATCH, catchment_count)
    upper_bounds = problem.upper_bounds[:, None]
    batches = [plan[:, None]]
    for batch in range(TRIAL_BATCHES):
        shares = upper_bounds * generator.integers(0, 2, shape)
        stays_near_plan = batch % 2 == 1
        if stays_near_plan:
            is_redrawn = generator.random(shape) < MEAN_REDRAWN_SHARES / measure_count
            shares = np.where(is_redrawn, shares, plan[:, None])
        is_fractional = generator.random(shape) < MEAN_FRACTIONAL_SHARES / measure_count
        shares = np.where(is_fractional, upper_bounds * generator.random(shape), shares)
        batches.append(problem.clip_to_limits(shares, priority=generator.permutation(measure_count)))
    return np.concatenate(batches, axis=1)


def _combine_trials(criteria: Array, reduced_costs: Array, capped: Array, duality_gap: float) -> _Combinations:
    """Return the promising choices of a trial for each catchment, adding one catchment at a time.

    `criteria` are (criteria, trials, catchments), and `reduced_costs` are (trials, catchments).
    """
    criterion_count, _, catchment_count = criteria.shape
    # The one state at the start has chosen nothing.
    state_trials = np.zeros((1, 0), dtype=int)
    state_totals = np.zeros((criterion_count, 1))
    state_reduced_costs = np.zeros(1)
    for row in range(catchment_count):
        options = _prune(criteria[capped, :, row], reduced_costs[:, row], duality_gap)

        # Pair every state with every option, and prune the pairs.
        pair_totals = (state_totals[:, :, None] + criteria[:, options, row][:, None]).reshape(criterion_count, -1)
        pair_reduced_costs = (state_reduced_costs[:, None] + reduced_costs[options, row]).ravel()
        kept = _prune(pair_totals[capped], pair_reduced_costs, duality_gap)

        kept_states, kept_options = np.divmod(kept, len(options))
        state_trials = np.column_stack([state_trials[kept_states], options[kept_options]])
        state_totals = pair_totals[:, kept]
        state_reduced_costs = pair_reduced_costs[kept]
    return _Combinations(state_trials, state_totals)


def _prune(cap_use: Array, reduced_costs: Array, duality_gap: float) -> Array:
    """Return the positions of the candidates to keep: at least one, and no more than `MAX_STATES`.

    `cap_use` has the shape (caps, candidates). The candidates within the gap are put on a grid by how much they use of
    each cap, and each cell keeps the one with the lowest reduced cost.
    """
    within_gap = np.flatnonzero(reduced_costs <= max(duality_gap, reduced_costs.min()))
    bins_per_cap = int(MAX_STATES ** (1 / max(len(cap_use), 1)))
    cells = np.zeros(len(within_gap), dtype=int)
    for use in cap_use[:, within_gap]:
        relative_use = ratio(use - use.min(), np.ptp(use))
        bins = (relative_use * (bins_per_cap - 1)).round().astype(int)
        cells = cells * bins_per_cap + bins

    order = np.argsort(reduced_costs[within_gap])
    _, first_in_cell = np.unique(cells[order], return_index=True)
    return within_gap[order[first_in_cell]]


def _penalised_objective(totals: Array, goal: Goal, shadow_prices: Array) -> Array:
    """Return the objective plus a penalty for exceeding the caps, for totals of shape (criteria, states)."""
    objectives = goal.objective(totals)
    cap_use = totals[goal.capped]
    excess = np.maximum(cap_use - goal.caps[goal.capped, None], 0)
    # A shadow price may be zero, so the penalty is at least the mean trade-off among the states.
    mean_trade_offs = ratio(np.ptp(objectives), np.ptp(cap_use, axis=1))
    penalties = np.maximum(PENALTY_FACTOR * shadow_prices, mean_trade_offs)
    return objectives + penalties @ excess


def _active_bounds(plan: Array, upper_bounds: Array) -> bytes:
    """Return a key that tells which shares of a plan are at 0, which are at their upper bound, and which in between."""
    is_above_zero = plan > BOUND_TOLERANCE
    is_at_upper_bound = plan > upper_bounds - BOUND_TOLERANCE
    return (is_above_zero.astype(int) + is_at_upper_bound).tobytes()

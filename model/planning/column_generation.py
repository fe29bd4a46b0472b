"""Column generation: the master problem and the pricing subproblem in turn, until they agree on the prices."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array
from .master_problem import Goal, solve_master_problem
from .problem import EvaluatedPlan
from .subproblem import PricingSubproblem

MAX_ITERATIONS = 200
MAX_KEPT_COLUMNS = 16  # each is a plan for the whole basin, so they take much memory
OPTIMALITY_TOLERANCE = 1e-9  # a gain of less than this share of the objective does not count


class ColumnMix(NamedTuple):
    """The result of column generation: a weighted mix of plans that keeps to the caps."""

    columns: list[EvaluatedPlan]
    weights: Array  # (columns,): all above 0, and adding up to 1
    prices: Array  # (criteria,): the goal's weights, plus the shadow price of each cap
    has_converged: bool


def generate_columns(subproblem: PricingSubproblem, goal: Goal, columns: list[EvaluatedPlan]) -> ColumnMix:
    """Return the best mix of plans for the goal. At least one of the starting `columns` must keep to its caps."""
    for iteration in range(1, MAX_ITERATIONS + 1):
        totals = np.array([column.totals for column in columns])  # (columns, criteria)
        mix, prices = solve_master_problem(totals[np.newaxis], goal)
        weights = mix[0]  # the whole basin is one block
        new_column = subproblem.solve(prices)

        # Only a column with a negative reduced cost can improve the mix.
        priced_values = totals @ prices
        reduced_cost = prices @ new_column.totals - priced_values.min()
        tolerance = OPTIMALITY_TOLERANCE * goal.objective(weights @ totals) + np.spacing(priced_values.min())
        has_converged = bool(reduced_cost >= -tolerance)
        if has_converged or iteration == MAX_ITERATIONS:
            break

        # Keep the columns of the mix first, and then those nearest to entering it.
        ranking = np.lexsort((priced_values, weights == 0))
        columns = [columns[index] for index in ranking[:MAX_KEPT_COLUMNS]]
        columns.append(new_column)

    used = np.flatnonzero(weights)
    return ColumnMix([columns[index] for index in used], weights[used], prices, has_converged)

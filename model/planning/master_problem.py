"""The master problem: the small linear programme that mixes whole plans and gives the shadow prices of the caps.

The catchments come in blocks, and each block gets its own mix of the columns:

    minimise     goal.weights · Σ mix[block, column] × totals[block, column]
    subject to   Σ mix[block, column] × totals[block, column] ≤ goal.caps       the coupling constraints
                 mix ≥ 0, and each block's mix adds up to 1                     the convexity constraints

Column generation takes the whole basin as one block. Rounding takes many.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.optimize import linprog

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.i18n import tr

# The tightest tolerances that HiGHS accepts.
_HIGHS_OPTIONS = {"primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10}


class Goal(NamedTuple):
    """What a search minimises, and what it must not exceed. Each array has the shape (criteria,)."""

    weights: Array  # of the criteria in the objective
    caps: Array  # infinite where there is none
    cap_tolerances: Array  # by how much rounding may exceed each cap

    @property
    def capped(self) -> Array:
        """The positions of the criteria that have a cap."""
        return np.flatnonzero(np.isfinite(self.caps))

    def objective(self, totals: Array) -> Array:
        """Return the value to be minimised, for totals of shape (criteria,) or (criteria, plans)."""
        return self.weights @ totals

    def is_feasible(self, totals: Array) -> bool:
        """Return whether the totals keep to all caps, within their tolerances."""
        return bool((totals <= self.caps + self.cap_tolerances).all())


class MasterSolution(NamedTuple):
    """The best mix, and the prices at which it is the best."""

    mix: Array  # (blocks, columns): the weights, which add up to 1 in each block
    prices: Array  # (criteria,): the goal's weights, plus the shadow price of each cap


def solve_master_problem(totals: Array, goal: Goal) -> MasterSolution:
    """Return the best mix of the columns, whose `totals` have the shape (blocks, columns, criteria).

    The simplex method gives a basic solution, so no more blocks are truly mixed than there are caps. The others get a
    single column. Raises `InputError` if the solver fails.
    """
    block_count, column_count, _ = totals.shape
    capped = goal.capped
    # Each column is counted by its difference from the first, which keeps small cuts of a large load precise.
    first_column = totals[:, :1]
    differences = (totals - first_column).reshape(block_count * column_count, -1)
    objective = differences @ goal.weights
    convexity_matrix = np.kron(np.eye(block_count), np.ones(column_count))

    # HiGHS's tolerances are absolute, and costs may be in any currency, so every row is scaled to 1.
    objective_scale = np.abs(objective).max() or 1.0
    cap_scales = np.abs(differences[:, capped]).max(axis=0)
    cap_scales[cap_scales == 0] = 1.0

    # The caps' tolerances are used only if the exact caps cannot be kept.
    for tolerances in (0.0, goal.cap_tolerances):
        room = (goal.caps + tolerances - first_column.sum(axis=(0, 1)))[capped]
        result = linprog(
            objective / objective_scale,
            A_ub=(differences[:, capped] / cap_scales).T,
            b_ub=room / cap_scales,
            A_eq=convexity_matrix,
            b_eq=np.ones(block_count),
            method="highs-ds",
            options=_HIGHS_OPTIONS,
        )
        if result.success:
            shadow_prices = np.maximum(-result.ineqlin.marginals, 0) * objective_scale / cap_scales
            prices = goal.weights.copy()
            prices[capped] += shadow_prices
            mix = np.maximum(result.x, 0).reshape(block_count, column_count)
            return MasterSolution(mix / mix.sum(axis=1, keepdims=True), prices)
    raise InputError(
        tr("The solver failed ({reason}). Change the budget or the target a little.", reason=result.message)
    )

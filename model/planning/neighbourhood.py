"""The moves by which the pricing subproblem goes from a catchment's plan to its neighbours.

A catchment's allowed plans form a polytope, bounded by the upper bounds and the shared stocks. There are three kinds of
move, numbered in this order:

- A *toggle* switches a measure off or to its upper bound. That is enough if it competes with none and converts no land.
- An *edge move* follows the direction of an edge of the polytope as far as it can, like a step of the simplex method.
  So in a linear problem, a plan that no move improves is the best.
- A *kink move* changes one conversion until slope runoff just fills the flood. The load has a kink there, so the best
  plan may lie inside the polytope.
"""

from __future__ import annotations

from itertools import combinations

import numpy as np
from scipy.linalg import null_space

from ...base.arrays import Array, ratio
from .problem import NEGLIGIBLE_SHARE, PlanningProblem

# Both are by the position of the measure, and leave out the measures that do not change.
Direction = dict[int, float]  # the change in its share for each unit of step length
Move = dict[int, Array]  # the change in its share, of shape (catchments,)

# Rounding tells the zeros of a null space from noise, and makes equal directions compare equal.
_NULL_SPACE_DECIMALS = 12
_DIRECTION_DECIMALS = 9


class Neighbourhood:
    """The moves of a problem. All catchments have the same list, but how far a move goes depends on their plans.

    Attributes:
        converts_land: whether each move converts land, of shape (moves,).
        groups: the positions of the moves in each group of competing measures. Moves of different groups can be made
            together.
    """

    def __init__(self, problem: PlanningProblem) -> None:
        self._problem = problem
        self._baseline_balance_mm_km2 = problem.water_balance_mm_km2(problem.empty_plan())
        self._toggled_measures: list[int] = []
        self._edge_directions: list[Direction] = []
        self._kink_measures: list[int] = np.flatnonzero(problem.converts_land).tolist()
        measure_groups = _competing_groups(problem)
        for group in measure_groups:
            if len(group) == 1 and not problem.converts_land[group[0]]:
                self._toggled_measures.append(group[0])
            else:
                self._edge_directions += _edge_directions(problem, group)

        # The measures of a move are all of one group and one stage, so the first can stand for them.
        edge_measures = [min(direction) for direction in self._edge_directions]
        measure_of_move = self._toggled_measures + edge_measures + self._kink_measures
        self.converts_land = problem.converts_land[measure_of_move]
        self.groups = [np.flatnonzero(np.isin(measure_of_move, group)) for group in measure_groups]

    def __len__(self) -> int:
        return len(self.converts_land)

    def moves_from(self, plan: Array, rows: Array) -> list[Move]:
        """Return every move from `plan`, which is (measures, rows). A move is zero where it cannot be made."""
        limits = _StepLimits(self._problem, plan, rows)
        moves = [{measure: limits.toggle_step(measure)} for measure in self._toggled_measures]

        for direction in self._edge_directions:
            step = limits.longest_step(direction)
            moves.append({measure: rate * step for measure, rate in direction.items()})

        gradient = self._problem.water_balance_gradient[:, rows]
        balance_mm_km2 = self._baseline_balance_mm_km2[rows] + (gradient * plan).sum(axis=0)
        for measure in self._kink_measures:
            step = _zero_if_negligible(-ratio(balance_mm_km2, gradient[measure]))
            is_inside = (step > -plan[measure]) & (step < limits.longest_step({measure: 1.0}))
            moves.append({measure: np.where(is_inside, step, 0.0)})
        return moves


class _StepLimits:
    """How far the plan of some catchments can change before it leaves their polytopes. Steps have the shape (rows,)."""

    def __init__(self, problem: PlanningProblem, plan: Array, rows: Array) -> None:
        self._plan = plan
        self._upper_bounds = problem.upper_bounds[:, rows]
        self._stocks = problem.shared_stocks
        self._unused_shares = [
            np.where(stock.can_run_out[rows], 1 - plan[stock.measures].sum(axis=0), np.inf) for stock in self._stocks
        ]

    def toggle_step(self, measure: int) -> Array:
        """Return the change that takes a measure's share to the further of its two bounds."""
        share = self._plan[measure]
        upper_bound = self._upper_bounds[measure]
        return np.where(share <= upper_bound / 2, upper_bound, 0.0) - share

    def longest_step(self, direction: Direction) -> Array:
        """Return the step at which a share meets its bound or a stock runs out: the simplex method's ratio test."""
        steps = []
        for measure, rate in direction.items():
            if rate > 0:
                steps.append((self._upper_bounds[measure] - self._plan[measure]) / rate)
            else:
                steps.append(self._plan[measure] / -rate)
        for stock, unused_share in zip(self._stocks, self._unused_shares):
            rate_of_use = sum(direction.get(measure, 0.0) for measure in stock.measures)
            if rate_of_use > NEGLIGIBLE_SHARE:
                steps.append(unused_share / rate_of_use)
        return _zero_if_negligible(np.maximum(np.min(steps, axis=0), 0))


def _zero_if_negligible(step: Array) -> Array:
    return np.where(np.abs(step) > NEGLIGIBLE_SHARE, step, 0.0)


def _competing_groups(problem: PlanningProblem) -> list[list[int]]:
    """Return the measures' positions, in groups that compete for a stock either directly or through others."""
    labels = np.arange(len(problem.measures))
    for stock in problem.shared_stocks:
        is_connected = np.isin(labels, labels[stock.measures])
        labels[is_connected] = labels[stock.measures[0]]
    return [np.flatnonzero(labels == label).tolist() for label in np.unique(labels)]


def _edge_directions(problem: PlanningProblem, group: list[int]) -> list[Direction]:
    """Return every direction that an edge can have within a group of measures, forwards and backwards.

    Along an edge, some k of the shared stocks stay used up, and k + 1 measures change.
    """
    consumers_by_stock = [stock.measures for stock in problem.shared_stocks if stock.measures[0] in group]
    edges: set[tuple] = {((measure, 1.0),) for measure in group}  # with k = 0, a measure changes alone
    for stock_count in range(1, len(consumers_by_stock) + 1):
        for used_up in combinations(consumers_by_stock, stock_count):
            for measures in combinations(group, stock_count + 1):
                direction = _direction_keeping_stocks(measures, used_up)
                if direction is not None:
                    edges.add(tuple(direction.items()))

    directions = []
    for edge in sorted(edges):
        directions.append(dict(edge))
        directions.append({measure: -rate for measure, rate in edge})
    return directions


def _direction_keeping_stocks(measures: tuple[int, ...], consumers_by_stock: tuple[Array, ...]) -> Direction | None:
    """Return the direction that changes all these measures and no stock's use, or None unless there is just one."""
    incidence = np.array([np.isin(measures, consumers) for consumers in consumers_by_stock], dtype=float)
    basis = null_space(incidence).round(_NULL_SPACE_DECIMALS)
    if basis.shape[1] != 1 or not basis.all():
        return None
    rates = (basis[:, 0] / basis[0, 0]).round(_DIRECTION_DECIMALS)
    return dict(zip(measures, rates.tolist()))

"""Rounding a mix of plans to one plan, in which all but a few catchments follow a single column.

Blending the columns everywhere would do a little in every catchment where they differ, and where loads are not linear
the blend would not have the mix's totals. So those catchments are divided into blocks, and the master problem is solved
with a mix for each block. Its solution leaves no more blocks fractional than there are caps. These are divided in turn,
until each is a single catchment, and only there are the columns blended.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ratio
from .column_generation import ColumnMix
from .master_problem import Goal, solve_master_problem
from .problem import STAGE_COUNT, EvaluatedPlan, PlanningProblem

PARTS_PER_BLOCK = 40  # keeps each linear programme small, and the rounds few
INTEGRALITY_TOLERANCE = 1e-12  # a weight this near to 1 counts as 1


class _Block(NamedTuple):
    """Catchments that share one mix of the columns."""

    rows: Array
    weights: Array  # (columns,)


def round_mix(problem: PlanningProblem, mix: ColumnMix, goal: Goal) -> tuple[Array, list[int]]:
    """Return one plan for the mix, and the rows of the few catchments in which it blends several columns.

    In a linear problem the plan is as good as the mix, and keeps to the same caps.
    """
    columns = mix.columns
    plan = columns[0].plan.copy()
    columns_differ = np.any([(column.plan != plan).any(axis=0) for column in columns], axis=0)
    fractional = [_Block(np.flatnonzero(columns_differ), mix.weights)] if columns_differ.any() else []
    mix_totals = mix.weights @ [column.totals for column in columns]
    slack = np.maximum(goal.caps - mix_totals, 0)

    while any(len(block.rows) > 1 for block in fractional):
        blocks, slack = _remix(_divide(fractional), columns, goal, slack)
        for block in blocks:
            main_column = columns[block.weights.argmax()]
            plan[:, block.rows] = main_column.plan[:, block.rows]
        fractional = [block for block in blocks if block.weights.max() < 1 - INTEGRALITY_TOLERANCE]

    for block in fractional:
        plans = [column.plan[:, block.rows] for column in columns]
        plan[:, block.rows] = _blend(problem.subset(block.rows), plans, block.weights)
    return plan, [int(block.rows[0]) for block in fractional]


def _divide(blocks: Sequence[_Block]) -> list[_Block]:
    """Return the blocks cut into smaller ones, which keep their weights."""
    parts = []
    for block in blocks:
        part_count = min(len(block.rows), PARTS_PER_BLOCK)
        parts += [_Block(rows, block.weights) for rows in np.array_split(block.rows, part_count)]
    return parts


def _remix(
    blocks: Sequence[_Block], columns: Sequence[EvaluatedPlan], goal: Goal, slack: Array
) -> tuple[list[_Block], Array]:
    """Return the blocks with the best mix for each, and the slack that is left under the caps.

    Together the blocks may use as much of each cap as they did, plus its `slack`, which has the shape (criteria,).
    """
    totals = np.array([_column_totals(columns, block.rows) for block in blocks])
    caps = _mixed_totals([block.weights for block in blocks], totals) + slack
    mix, _ = solve_master_problem(totals, goal._replace(caps=caps))
    remixed = [_Block(block.rows, weights) for block, weights in zip(blocks, mix)]
    return remixed, np.maximum(caps - _mixed_totals(mix, totals), 0)


def _column_totals(columns: Sequence[EvaluatedPlan], rows: Array) -> Array:
    """Return each column's totals over these catchments, of shape (columns, criteria)."""
    return np.array([column.criteria[:, rows].sum(axis=1) for column in columns])


def _mixed_totals(mix: Array, totals: Array) -> Array:
    """Return the totals over all blocks, from a mix (blocks, columns) and totals (blocks, columns, criteria)."""
    return np.einsum("bc,bck->k", mix, totals)


def _blend(problem: PlanningProblem, plans: Sequence[Array], weights: Array) -> Array:
    """Return the plan whose amounts are the weighted mean of the plans' amounts.

    The mean of their shares would not do, because the stocks differ from plan to plan.
    """
    amounts = sum(weight * plan * problem.stocks(plan) for plan, weight in zip(plans, weights))
    blend = problem.empty_plan()
    # A stage's stocks depend on the stages before it, so each pass gets the shares of one more stage right.
    for _ in range(STAGE_COUNT):
        blend = ratio(amounts, problem.stocks(blend))
    return problem.clip_to_limits(blend)

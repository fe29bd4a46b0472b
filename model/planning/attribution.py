"""Dividing a plan's cut in the load among its measures."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array, ratio
from .problem import MAIN_LOAD_INDEX, PlanningProblem, only_measure


def cuts_by_measure_t(problem: PlanningProblem, plan: Array) -> Array:
    """Return each measure's part in its catchment's cut of the main element, in t/yr, as (measures, catchments).

    Where measures act on the same load, what one cuts depends on their order. Its part is the mean of what it would
    cut as the first and as the last, which for two measures is the Shapley value. The parts are then adjusted in
    proportion to their size, so that they add up to the whole cut.
    """
    baseline_t = _load_t(problem, problem.empty_plan())
    planned_t = _load_t(problem, plan)
    cuts_t = np.zeros(plan.shape)
    for index, shares in enumerate(plan):
        rows = np.flatnonzero(shares)
        subset = problem.subset(rows)
        alone = only_measure(plan[:, rows], index)
        cut_as_first_t = baseline_t[rows] - _load_t(subset, alone)
        cut_as_last_t = _load_t(subset, plan[:, rows] - alone) - planned_t[rows]
        cuts_t[index, rows] = (cut_as_first_t + cut_as_last_t) / 2

    residual_t = baseline_t - planned_t - cuts_t.sum(axis=0)
    sizes_t = np.abs(cuts_t)
    return cuts_t + residual_t * ratio(sizes_t, sizes_t.sum(axis=0))


def _load_t(problem: PlanningProblem, plan: Array) -> Array:
    """Return each catchment's load of the main element at the place of the target."""
    return problem.criteria(plan)[MAIN_LOAD_INDEX]

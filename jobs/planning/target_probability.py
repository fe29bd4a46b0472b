"""The probability that a plan meets its targets, by Monte Carlo over the ranges of coefficients and efficiencies.

A *score* is a standard normal variate, which `sampling.Range` turns into a value within a range.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...model.catchments import Practice
from ...model.loads import sampling
from ...model.loads.method_error import lacking_sds
from ...model.names import ELEMENTS
from ...model.planning.problem import MAIN_LOAD_INDEX, PlanningProblem
from ...tables.reading.table import Table
from ..loads.draws import drawn_basin, drawn_values
from ..loads.input_errors import input_error_variance, with_input_errors
from ..loads.method_error import MethodError
from ..loads.model_inputs import ModelInputs
from ..loads.ranges import resolve_ranges

# Fixed, so that the same inputs give the same probability.
COEFFICIENT_SEED = 1
PRACTICE_SEED = 2
METHOD_ERROR_SEED = 3
MIN_DRAWS = 100
MAX_DRAWS = 2000
MAX_RESULTS = 4_000_000  # draws × catchments in all, which bounds the time
MAX_BATCH_RESULTS = 50_000  # draws × catchments at once, which bounds the memory
TARGET_TOLERANCE = 1e-7  # relative: a plan that stands on its target meets it


class Target(NamedTuple):
    """The highest load of an element that a plan may leave, in t/yr."""

    element: str
    load_t: float
    is_relative: bool = False  # it was given as a share of the baseline, and so holds for each draw's own baseline


class TargetProbability:
    """Estimates how likely plans are to meet the targets.

    Every plan is tried on the same draws (common random numbers), so that plans differ by more than luck.
    """

    def __init__(
        self,
        inputs: ModelInputs,
        problem: PlanningProblem,
        targets: Sequence[Target],
        ranges: Table,
        feedback: Feedback,
    ) -> None:
        self._problem = problem
        self._feedback = feedback
        self._ranges = with_input_errors(resolve_ranges(ranges, inputs.coefficients), inputs, feedback)
        self._inputs = replace(inputs, coefficients={**inputs.coefficients, **self._ranges.values})
        self.draw_count = int(np.clip(MAX_RESULTS // len(inputs.table), MIN_DRAWS, MAX_DRAWS))

        # The scores are (draws, groups of ranges) and (draws, practices).
        if self._ranges.groups:
            self._coefficient_scores = sampling.normal_scores(
                self._ranges.correlation, self.draw_count, COEFFICIENT_SEED
            )
        else:
            self._coefficient_scores = np.zeros((self.draw_count, 0))
        # A practice has one score, because it works well or badly on all its loads together.
        random = np.random.default_rng(PRACTICE_SEED)
        self._practice_scores = random.standard_normal((self.draw_count, len(problem.baseline.practices)))

        self._limits_t = {target.element: self._limit_t(target) for target in targets}

    def estimate(self, plan: Array) -> float:
        """Return the share of the draws, 0 to 1, in which the plan meets all the targets."""
        meets_targets = np.ones(self.draw_count, dtype=bool)
        for element, limit_t in self._limits_t.items():
            meets_targets &= self._drawn_loads_t(element, plan) <= limit_t * (1 + TARGET_TOLERANCE)
        return float(meets_targets.mean())

    def _limit_t(self, target: Target) -> Array:
        """Return the load that meets a target: one for each draw, or one number for all."""
        element = target.element
        if target.is_relative:
            empty_plan = self._problem.empty_plan()
            load_index = MAIN_LOAD_INDEX + self._problem.elements.index(element)
            baseline_t = self._problem.criteria(empty_plan)[load_index].sum()
            return self._drawn_loads_t(element, empty_plan) * target.load_t / (baseline_t or 1.0)

        # Dividing the limit is the same as multiplying the loads.
        return target.load_t / self._baseline_factors(element)

    def _baseline_factors(self, element: str) -> Array:
        """Return the factors that centre the drawn loads on a calibration, and add the method's own error to them."""
        method_error = MethodError.of_run(self._inputs, element)
        is_fitted = element in self._ranges.fitted
        if not is_fitted and not method_error:
            return 1.0
        scores = self._coefficient_scores
        baseline_loads_t = partial(self._baseline_loads_t, element)
        drawn_t = baseline_loads_t(scores)
        if not drawn_t.all():
            return 1.0
        factors = sampling.centring_factors(baseline_loads_t, scores, drawn_t) if is_fitted else 1.0
        if not method_error:
            return factors

        method_sd = method_error.of_total(self._problem.share_to_target)
        needed_sd = np.sqrt(method_sd**2 + input_error_variance(self._ranges, scores, drawn_t))
        added_sd = lacking_sds(needed_sd, np.log(drawn_t * factors).std(), method_error.gauge_count)
        generator = np.random.default_rng([METHOD_ERROR_SEED, ELEMENTS.index(element)])
        return factors * np.exp(added_sd * generator.standard_normal(self.draw_count))

    def _baseline_loads_t(self, element: str, coefficient_scores: Array) -> Array:
        """Return the load with no plan for each row of scores. The efficiencies of existing practices stay fixed."""
        return self._loads_t(element, self._problem.empty_plan(), coefficient_scores, practice_scores=None)

    def _drawn_loads_t(self, element: str, plan: Array) -> Array:
        """Return the plan's load in each draw."""
        return self._loads_t(element, plan, self._coefficient_scores, self._practice_scores)

    def _loads_t(self, element: str, plan: Array, coefficient_scores: Array, practice_scores: Array | None) -> Array:
        """Return the plan's load at the place of the target for each row of scores."""
        loads_t = np.empty(len(coefficient_scores))
        batch_size = max(MAX_BATCH_RESULTS // len(self._inputs.table), 1)
        for start in range(0, len(loads_t), batch_size):
            self._feedback.check_cancelled()
            batch = slice(start, start + batch_size)
            problem = self._problem
            if practice_scores is not None:
                problem = _with_drawn_practices(problem, practice_scores[batch])
            inputs = replace(self._inputs, catchments=problem.catchments_after(plan))
            basin = drawn_basin(inputs, drawn_values(self._ranges, coefficient_scores[batch]))
            loads_t[batch] = basin.loads(element).outlet_t @ problem.share_to_target
        return loads_t


def _with_drawn_practices(problem: PlanningProblem, scores: Array) -> PlanningProblem:
    """Return the problem with the efficiencies that these scores, of shape (draws, practices), give."""
    practices = {}
    for index, (key, practice) in enumerate(problem.baseline.practices.items()):
        practices[key] = _drawn_practice(practice, scores[:, [index]])
    return replace(problem, baseline=replace(problem.baseline, practices=practices))


def _drawn_practice(practice: Practice, scores: Array) -> Practice:
    """Return the practice with a share removed for each score, at most 1. Both have the shape (draws, 1)."""
    only_column = 0  # of the scores
    effects = []
    for effect in practice.effects:
        removals = {}
        for element, removal in effect.removals.items():
            shares = sampling.Range(removal.low, removal.share, removal.high, only_column).values(scores)
            removals[element] = removal._replace(share=np.minimum(shares, 1)[:, None])
        effects.append(effect._replace(removals=removals))
    return practice._replace(effects=tuple(effects))

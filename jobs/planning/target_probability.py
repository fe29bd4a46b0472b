"""The chance that a plan meets its targets, given the ranges of coefficients and efficiencies."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...model.catchments import Effect, Practice
from ...model.loads import sampling
from ...model.planning.plan_effects import PlanEffects
from ...tables.reading.table import Table
from ..loads.draws import drawn_basin, drawn_values
from ..loads.model_inputs import ModelInputs
from ..loads.ranges import resolve, with_depth_errors

SEED = 1
FEWEST_DRAWS, MOST_DRAWS = 100, 2000
MOST_RESULTS = 4_000_000  # draws × catchments
BATCH_RESULTS = 50_000
LEEWAY = 1e-7  # a plan that stands on its target meets it


class Target(NamedTuple):
    element: str
    load_t: float
    is_relative: bool = False  # a share of the baseline, and so of each draw's own baseline


class Chance:
    """Every plan meets the same draws, so that plans differ by more than luck."""

    def __init__(
        self, inputs: ModelInputs, effects: PlanEffects, targets: Sequence[Target], ranges: Table, feedback: Feedback
    ) -> None:
        self._effects, self._feedback = effects, feedback
        self._varied = with_depth_errors(resolve(ranges, inputs.coefficients), inputs.table, feedback)
        self._inputs = replace(inputs, coefficients={**inputs.coefficients, **self._varied.values})
        self.draws = int(np.clip(MOST_RESULTS // len(inputs.table), FEWEST_DRAWS, MOST_DRAWS))
        count = len(self._varied.groups)
        self._scores = (
            sampling.normal_scores(self._varied.correlation, self.draws, SEED) if count else np.zeros((self.draws, 0))
        )
        # A practice works well or badly on all its loads together.
        self._practice_scores = np.random.default_rng(SEED + 1).standard_normal(
            (self.draws, len(effects.baseline.practices))
        )
        self._limits_t = {target.element: self._limit_t(target) for target in targets}

    def of(self, plan: Array) -> float:
        meets = [self._drawn_t(element, plan) <= limit_t * (1 + LEEWAY) for element, limit_t in self._limits_t.items()]
        return float(np.mean(np.all(meets, axis=0)))

    def _limit_t(self, target: Target) -> Array:
        element, effects = target.element, self._effects
        if target.is_relative:
            baseline_t = effects.totals(effects.nothing)[1 + effects.elements.index(element)].sum()
            return self._drawn_t(element, effects.nothing) * target.load_t / (baseline_t or 1.0)
        if element in self._varied.fitted and (fitted_t := self._baseline_t(element, self._scores)).all():
            return target.load_t / sampling.centring_factors(partial(self._baseline_t, element), self._scores, fitted_t)
        return target.load_t

    def _baseline_t(self, element: str, scores: Array) -> Array:
        return self._loads_t(element, self._effects.nothing, scores, None)

    def _drawn_t(self, element: str, plan: Array) -> Array:
        return self._loads_t(element, plan, self._scores, self._practice_scores)

    def _loads_t(self, element: str, plan: Array, scores: Array, practice_scores: Array | None) -> Array:
        loads_t, baseline = np.empty(len(scores)), self._effects.baseline
        size = max(BATCH_RESULTS // len(self._inputs.table), 1)
        for batch in (slice(start, start + size) for start in range(0, len(scores), size)):
            self._feedback.check_cancelled()
            practices = {
                key: practice if practice_scores is None else _drawn(practice, practice_scores[batch, [number]])
                for number, (key, practice) in enumerate(baseline.practices.items())
            }
            changed = replace(self._effects, baseline=replace(baseline, practices=practices)).after(plan)
            basin = drawn_basin(replace(self._inputs, catchments=changed), drawn_values(self._varied, scores[batch]))
            loads_t[batch] = basin.loads(element).outlet_t @ self._effects.reaching
        return loads_t


def _drawn(practice: Practice, scores: Array) -> Practice:
    def drawn(effect: Effect) -> Effect:
        removals = {
            element: each._replace(
                share=np.minimum(sampling.Range(each.low, each.share, each.high, 0).values(scores), 1)[:, None]
            )
            for element, each in effect.removals.items()
        }
        return effect._replace(removals=removals)

    return practice._replace(effects=tuple(map(drawn, practice.effects)))

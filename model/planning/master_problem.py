"""What a search minimises and caps, and the small linear programme that mixes whole plans to do so."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.optimize import linprog

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.i18n import tr

_TIGHT = {"primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10}


class Goal(NamedTuple):
    """Each holds a figure for the cost, and one for each load."""

    weights: Array
    caps: Array  # infinite where there is none
    leeway: Array  # by which rounding may pass a cap

    @property
    def capped(self) -> Array:
        return np.flatnonzero(np.isfinite(self.caps))

    def holds(self, totals: Array) -> bool:
        return bool((totals <= self.caps + self.leeway).all())

    def less(self, totals: Array) -> Goal:
        return self._replace(caps=self.caps - totals)


def best_mix(choices: Array, goal: Goal) -> tuple[Array, Array]:
    """`choices` are totals, as groups × plans × figures. Gives each group's weights on the plans, and the prices of
    cost and loads at which that mix is the best. It mixes plans in no more groups than there are caps."""
    groups, plans, _ = choices.shape
    first = choices[:, :1]
    extra = (choices - first).reshape(groups * plans, -1)
    # HiGHS's tolerances are absolute, and costs may be in any currency.
    scores, capped = extra @ goal.weights, goal.capped
    score_scale, scales = np.abs(scores).max() or 1.0, np.abs(extra[:, capped]).max(axis=0)
    scales[scales == 0] = 1.0
    for leeway in (0.0, goal.leeway):
        room = (goal.caps + leeway - first.sum(axis=(0, 1)))[capped]
        found = linprog(
            scores / score_scale,
            (extra[:, capped] / scales).T,
            room / scales,
            np.kron(np.eye(groups), np.ones(plans)),
            np.ones(groups),
            method="highs-ds",
            options=_TIGHT,
        )
        if found.success:
            prices = goal.weights.copy()
            prices[capped] += np.maximum(-found.ineqlin.marginals, 0) * score_scale / scales
            weights = np.maximum(found.x, 0).reshape(groups, plans)
            return weights / weights.sum(axis=1, keepdims=True), prices
    raise InputError(
        tr("The solver failed ({reason}). Change the budget or the target a little.", reason=found.message)
    )

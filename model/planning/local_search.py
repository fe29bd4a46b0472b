"""A closer search in a few catchments, for loads that are not linear.

Prices alone miss the plans that lie in a hollow of a catchment's curve of cost against load. So many plans of each
catchment are tried, the best combinations of them are found, and each of those is refined along its slopes.
"""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterator

import numpy as np
from scipy.optimize import minimize

from ...base.arrays import Array, ratio
from .master_problem import Goal
from .plan_effects import PlanEffects

TRIAL_ORDERS, TRIALS_PER_ORDER = 8, 250
MOST_KEPT = 400  # plans of a catchment, or combinations of them
MOST_STARTS = 5
MOST_ITERATIONS = 60
STEP = 1e-6  # of a share, for slopes by differences


def polished(effects: PlanEffects, plan: Array, goal: Goal, prices: Array, on_step: Callable[[], None]) -> Array | None:
    """The best plan found that keeps to the caps, if any does."""
    best = _Best(effects, goal._replace(leeway=goal.leeway / 100))  # or the search would spend the leeway
    best.refine(plan)
    for start in _combinations(effects, plan if best.plan is None else best.plan, goal, prices, best.score):
        on_step()
        best.refine(start)
    return best.plan


class _Best:
    def __init__(self, effects: PlanEffects, goal: Goal) -> None:
        self._effects, self._goal = effects, goal
        self.plan: Array | None = None
        self.score = np.inf
        self._last: tuple[bytes, Array, Array] = (b"", None, None)

    def _at(self, shares: Array) -> tuple[Array, Array]:
        """The totals and their slopes. Every plan that is looked at may become the best."""
        if shares.tobytes() != self._last[0]:
            # A trace of a measure is the solver's noise, and no action to put in a plan.
            plan = self._effects.within_limits((shares * (shares > STEP / 10)).reshape(self._effects.upper.shape))
            inside = plan[:, None] * (1 - 2 * STEP)  # so that no probe takes more than there is
            probes = np.concatenate([plan[:, None], inside, inside + STEP * np.eye(len(plan))[:, :, None]], axis=1)
            found = self._effects.totals(probes)
            totals, slopes = found[:, 0].sum(axis=1), (found[:, 2:] - found[:, 1:2]).reshape(len(found), -1) / STEP
            if self._goal.holds(totals) and self._goal.weights @ totals < self.score:
                self.plan, self.score = plan, self._goal.weights @ totals
            self._last = (shares.tobytes(), totals + slopes @ (shares - plan.ravel()), slopes)
        return self._last[1:]

    def refine(self, plan: Array) -> None:
        goal, upper, capped = self._goal, self._effects.upper, self._goal.capped
        totals, slopes = self._at(plan.ravel())
        scales = np.abs(slopes).max(axis=1)[capped] + np.finfo(float).tiny ** 0.5
        # Steep enough that the first steps, which take the curvature for 1, are long.
        weights = 30 * ratio(goal.weights, np.abs(goal.weights @ slopes).max())
        taken = np.reshape(
            [
                np.outer(np.isin(np.arange(len(plan)), takers), np.arange(plan.shape[1]) == row)
                for takers, can_bind in self._effects.sharing
                for row in np.flatnonzero(can_bind)
            ],
            (-1, plan.size),
        )
        limits = {
            "type": "ineq",
            "fun": lambda shares: np.append((goal.caps - self._at(shares)[0])[capped] / scales, 1 - taken @ shares),
            "jac": lambda shares: -np.vstack([self._at(shares)[1][capped] / scales[:, None], taken]),
        }
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Values in x were outside bounds")  # by a last digit
            minimize(
                lambda shares: weights @ (self._at(shares)[0] - totals),
                plan.ravel(),
                jac=lambda shares: weights @ self._at(shares)[1],
                bounds=[(0, max(share, np.finfo(float).eps)) for share in upper.ravel()],
                constraints=[limits] * bool(len(capped) + len(taken)),
                method="SLSQP",
                options={"maxiter": MOST_ITERATIONS, "ftol": 1e-9},
            )


def _trials(effects: PlanEffects, plan: Array) -> Array:
    """Measures × trials × catchments. Most shares are at an end, as in a best plan; half the trials are near `plan`."""
    draws, upper = np.random.default_rng(0), effects.upper[:, None]
    shape, batches = (len(plan), TRIALS_PER_ORDER, plan.shape[1]), [plan[:, None]]
    for number in range(TRIAL_ORDERS):
        shares = upper * draws.integers(0, 2, shape)
        if number % 2:
            shares = np.where(draws.random(shape) < 2 / len(plan), shares, plan[:, None])
        shares = np.where(draws.random(shape) < 0.8 / len(plan), upper * draws.random(shape), shares)
        batches.append(effects.within_limits(shares, draws.permutation(len(plan))))
    return np.concatenate(batches, axis=1)


def _combinations(effects: PlanEffects, plan: Array, goal: Goal, prices: Array, to_beat: float) -> Iterator[Array]:
    """The best few choices of a trial for each catchment, by dynamic programming over what they use of the caps."""
    trials, capped = _trials(effects, plan), goal.capped
    totals = effects.totals(trials)
    priced = np.tensordot(prices, totals, 1)
    losses = priced - priced.min(axis=0)
    # No plan is better than the bound that the prices set, so one that loses more than the gap to it is of no use.
    gap = to_beat - priced.min(axis=0).sum() + (prices - goal.weights)[capped] @ goal.caps[capped]
    sums, lost, chosen = np.zeros((len(totals), 1)), np.zeros(1), np.zeros((1, 0), dtype=int)
    for row in range(plan.shape[1]):
        own = _thinned(totals[capped, :, row], losses[:, row], gap)
        sums = (sums[:, :, None] + totals[:, own, row][:, None]).reshape(len(sums), -1)
        lost = (lost[:, None] + losses[own, row]).ravel()
        kept = _thinned(sums[capped], lost, gap)
        sums, lost, chosen = (
            sums[:, kept],
            lost[kept],
            np.column_stack([chosen[kept // len(own)], own[kept % len(own)]]),
        )

    excess = np.maximum(sums[capped] - goal.caps[capped, None], 0)
    spread = np.ptp(goal.weights @ sums)
    penalties = np.maximum(2 * (prices - goal.weights)[capped], ratio(spread, np.ptp(sums[capped], axis=1)))
    seen: set[bytes] = set()
    for choice in chosen[np.argsort(goal.weights @ sums + penalties @ excess)]:
        start = trials[:, choice, np.arange(len(choice))]
        pattern = ((start > STEP).astype(int) + (start > effects.upper - STEP)).tobytes()
        if pattern not in seen and len(seen) < MOST_STARTS:
            seen.add(pattern)
            yield start


def _thinned(used: Array, losses: Array, gap: float) -> Array:
    """The positions of those that lose least among all that use about as much of the caps."""
    near = np.flatnonzero(losses <= max(gap, losses.min()))
    steps, cells = int(MOST_KEPT ** (1 / max(len(used), 1))), np.zeros(len(near), dtype=int)
    for values in used[:, near]:
        cells = cells * steps + (ratio(values - values.min(), np.ptp(values)) * (steps - 1)).round().astype(int)
    order = np.argsort(losses[near])
    return near[order[np.unique(cells[order], return_index=True)[1]]]

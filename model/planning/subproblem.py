"""Each catchment's own best plan when load has a price. No catchment then depends on another."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np

from ...base.arrays import Array
from ...base.feedback import SilentFeedback
from ...base.threads import results_from_threads
from .moves import Moves, Shift
from .plan_effects import PlanEffects

BATCH_ROWS = 10_000
MOST_PASSES = 100
NOISE = 1e-12  # of a catchment's priced cost and load
# Other measures are judged with this share of the moved land left, or it would never be seen what they could do there.
LAND_LEFT = 1e-6


class Outcome:
    def __init__(self, plan: Array, by_catchment: Array) -> None:
        self.plan, self.by_catchment = plan, by_catchment

    @cached_property
    def totals(self) -> Array:
        """The cost, and then the loads."""
        return self.by_catchment.sum(axis=1)


class Pricing:
    """Keeps a plan and what each move from it would change, so a new price costs work only where the plan changes."""

    def __init__(self, effects: PlanEffects, check_cancelled: Callable[[], None]) -> None:
        self._effects, self._moves, self._check_cancelled = effects, Moves(effects), check_cancelled
        self._plan = effects.nothing
        count = len(effects.reaching)
        self._totals = np.empty((1 + len(effects.elements), count))
        self._changes = np.empty((len(self._totals), len(self._moves), count))
        self._for_batches(lambda rows: self._look_around(effects.take(rows), rows), np.arange(count))
        self.baseline = self._outcome()
        self.is_settled = True  # no catchment has ever run out of passes

    def _outcome(self) -> Outcome:
        return Outcome(self._plan.copy(), self._totals.copy())

    def best(self, prices: Array) -> Outcome:
        """`prices` weigh the cost and the loads."""
        rows = np.flatnonzero(self._can_gain(prices, slice(None)))
        for _ in range(MOST_PASSES):
            if not len(rows):
                break
            self._for_batches(partial(self._step, prices), rows)
            rows = rows[self._can_gain(prices, rows)]
        self.is_settled &= not len(rows)
        return self._outcome()

    def _for_batches(self, work: Callable[[Array], None], rows: Array) -> None:
        """Each batch writes only its own rows."""
        with results_from_threads(work, np.array_split(rows, -(-len(rows) // BATCH_ROWS)), SilentFeedback()) as done:
            for _ in done:
                self._check_cancelled()

    def least_losses(self, prices: Array) -> Array:
        """For each catchment, what its least harmful move would lose for each unit of money that it shifts."""
        money = np.abs(self._changes[0])
        losses = _priced(prices, self._changes)
        return np.divide(losses, money, out=np.full(money.shape, np.inf), where=money > 0).min(axis=0)

    def _can_gain(self, prices: Array, rows: Array) -> Array:
        return _priced(prices, self._changes[:, :, rows]).min(axis=0) < -NOISE * _priced(prices, self._totals[:, rows])

    def _step(self, prices: Array, rows: Array) -> None:
        """The best move of every group at once, where that is better than the one best move."""
        some, plan, changes = self._effects.take(rows), self._plan[:, rows], _priced(prices, self._changes[:, :, rows])
        shifts, numbers, now = (
            self._moves.shifts(plan, rows),
            np.arange(len(changes)),
            _priced(prices, self._totals[:, rows]),
        )
        is_best, is_best_of_group = numbers[:, None] == changes.argmin(axis=0), np.zeros(changes.shape, dtype=bool)
        for group in self._moves.by_group:
            is_best_of_group[group] = group[:, None] == group[changes[group].argmin(axis=0)]
        is_best_of_group &= changes < -NOISE * now
        single, together = (_shifted(plan, shifts, chosen) for chosen in (is_best, is_best_of_group))
        if len(several := np.flatnonzero(is_best_of_group.sum(axis=0) > 1)):
            found = _priced(prices, some.take(several).totals(together[:, several]))
            better = several[found < (now + changes.min(axis=0))[several]]
            single[:, better] = together[:, better]
        self._plan[:, rows] = single
        self._look_around(some, rows)

    def _look_around(self, some: PlanEffects, rows: Array) -> None:
        plan, is_land = self._plan[:, rows], self._moves.moves_land
        shifts, changes = self._moves.shifts(plan, rows), np.zeros((*self._changes.shape[:2], len(rows)))

        # The moves that leave the land alone share one run of water and soil with the plan itself.
        others, may_be_bare = np.flatnonzero(~is_land), plan[some.moves_land].sum(axis=0) > 1 - LAND_LEFT
        tried = [
            share * (1 - LAND_LEFT * may_be_bare) if some.moves_land[at] else np.tile(share, (1 + len(others), 1))
            for at, share in enumerate(plan)
        ]
        for position, move in enumerate(others, start=1):
            for at, shift in shifts[move].items():
                tried[at][position] += shift
        found = some.totals(tried).reshape(len(changes), -1, len(rows))
        totals, changes[:, others] = found[:, 0], found[:, 1:] - found[:, :1]
        if may_be_bare.any():
            totals[:, may_be_bare] = some.take(may_be_bare).totals(plan[:, may_be_bare])

        for move in np.flatnonzero(is_land):
            if len(able := np.flatnonzero(shifts[move][min(shifts[move])])):
                moved = _shifted(plan, [shifts[move]], [True])[:, able]
                changes[:, move, able] = some.take(able).totals(moved) - totals[:, able]
        self._totals[:, rows], self._changes[:, :, rows] = totals, changes


def _priced(prices: Array, figures: Array) -> Array:
    """Not by `@`, whose threads would compete with ours."""
    return np.einsum("f,f...->...", prices, figures)


def _shifted(plan: Array, shifts: list[Shift], is_chosen: Array) -> Array:
    shifted = plan.copy()
    for shift, where in zip(shifts, is_chosen):
        for measure, change in shift.items():
            shifted[measure] += change * where
    return np.maximum(shifted, 0)

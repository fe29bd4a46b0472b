"""A plan's budget or targets, and the searches that answer them."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np
import pandas as pd

from ...base.arrays import Array, mask_of, ratio
from ...base.errors import InputError
from ...base.i18n import format_figure, tr
from ...base.parameter_labels import parameter_label
from ...model.names import COST, OTHER_ELEMENT
from ...model.network import OUTLET, Network
from ...model.planning.plan_search import PlanSearch
from ...model.planning.subproblem import Outcome
from ...model.units import PERCENT
from ...tables.values.cells import identifier
from ..loads.model_inputs import ModelInputs

HALVINGS = 9  # of the margin that makes a plan surer


def share_reaching(inputs: ModelInputs, at: object) -> Array:
    """The share of each catchment's load that leaves the catchment `at`, or else the outlets."""
    if at is None:
        return inputs.share_to_mouth
    table = inputs.table
    (row,) = table.positions_of(np.array([identifier(str(at).strip())], dtype=object))
    if row < 0:
        raise InputError(
            tr(
                "{box}: “{id}” is not an id in “{table}”. Use one of: {ids}.",
                box=parameter_label("AT"),
                id=at,
                table=table.name,
                ids=table.listed(np.ones(len(table), dtype=bool)),
            )
        )
    is_place = mask_of([row], len(table))
    above = Network(np.where(is_place, OUTLET, table.network.downstream))
    return above.product_to_outlet(inputs.lake_passing) * (above.first_below(is_place) == row)


class Goals:
    def __init__(self, search: PlanSearch, element: str, other_target_t: float | None) -> None:
        self._search, self._element = search, element
        self._caps: dict[str, float] = {}
        self._cheapest = search.baseline
        if other_target_t is not None:
            other = OTHER_ELEMENT[element]
            self._cheapest = self._meeting(other, other_target_t, search.lowest_load((other,), {}, search.baseline))
            self._caps[other] = other_target_t

    @cached_property
    def _lowest(self) -> Outcome:
        return self._search.lowest_load((self._element,), self._caps, self._cheapest)

    def _meeting(self, element: str, target_t: float, lowest: Outcome) -> Outcome:
        search, caps = self._search, {**self._caps, element: target_t}
        if search.holds(lowest, caps):
            return search.lowest_cost(caps, lowest)
        lowest_t = search.total(lowest, element)
        raise InputError(
            tr(
                "The target of {target:g} t/yr of {element} cannot be reached. The lowest load found with these "
                "measures is {lowest:.6g} t/yr, a cut of {cut} %, at a cost of {cost}. Ease the target, or allow more "
                "measures.",
                target=target_t,
                element=element.upper(),
                lowest=lowest_t,
                cut=format_figure((1 - lowest_t / search.total(search.baseline, element)) * PERCENT),
                cost=format_figure(search.total(lowest, COST)),
            )
        )

    def for_target(self, target_t: float) -> Outcome:
        return self._meeting(self._element, target_t, self._lowest)

    def for_budget(self, budget: float) -> Outcome:
        search, caps = self._search, {**self._caps, COST: budget}
        if not search.holds(self._cheapest, caps):
            cost = format_figure(search.total(self._cheapest, COST))
            raise InputError(tr("The other element's target alone costs {cost}. Raise it, or the budget.", cost=cost))
        if search.total(self._lowest, COST) <= budget:
            return self._lowest
        return search.lowest_load((self._element,), caps, self._cheapest)

    def surer(self, target_t: float, level: float, chance_of: Callable[[Array], float]) -> Outcome:
        """The cheapest plan with enough margin below its targets. If none has enough, the one with the most."""
        search, caps = self._search, {**self._caps, self._element: target_t}
        sure = furthest = search.lowest_load(tuple(caps), caps, self._lowest)
        too_little, enough = 0.0, 1.0
        for _ in range(HALVINGS if chance_of(furthest.plan) >= level else 0):
            margin = (too_little + enough) / 2
            tighter = {name: cap + margin * (search.total(furthest, name) - cap) for name, cap in caps.items()}
            found = search.lowest_cost(tighter, sure)
            if chance_of(found.plan) >= level:
                sure, enough = found, margin
            else:
                too_little = margin
        return sure

    def curve(self, best: Outcome) -> pd.DataFrame:
        search, element = self._search, self._element
        own = (search.total(best, COST), search.total(best, element))
        costs, loads_t = np.transpose([*search.curve(element, self._caps, self._cheapest, self._lowest), own])
        order = np.lexsort((-loads_t, costs))
        costs, loads_t = costs[order], loads_t[order]
        is_better = np.append(True, loads_t[1:] < np.minimum.accumulate(loads_t)[:-1] * (1 - 1e-9))
        costs, loads_t = costs[is_better], loads_t[is_better]
        cuts_t = search.total(search.baseline, element) - loads_t
        marginal = np.append(np.nan, ratio(np.diff(costs), np.diff(cuts_t)))
        return pd.DataFrame({COST: costs, "load_t": loads_t, "cut_t": cuts_t, "marginal": marginal})

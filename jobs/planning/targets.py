"""A plan's budget or targets: where they hold, the searches that answer them, and the refusal if none can."""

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
from ...model.planning.cost_curve import trace_cost_curve
from ...model.planning.plan_search import PlanSearch
from ...model.planning.problem import EvaluatedPlan
from ...model.units import PERCENT
from ...tables.values.cells import normalise_id
from ..loads.model_inputs import ModelInputs

BISECTION_STEPS = 9  # finds the margin of safety to 1/512 of its range


def shares_to_target(inputs: ModelInputs, at: object) -> Array:
    """Return the share of each catchment's load that leaves the catchment with the id `at`, or the outlets if None.

    Raises `InputError` if there is no such id.
    """
    if at is None:
        return inputs.share_to_mouth
    table = inputs.table
    (row,) = table.positions_of(np.array([normalise_id(str(at).strip())], dtype=object))
    if row < 0:
        raise InputError(
            tr(
                "{box}: “{id}” is not an id in “{table}”. Use one of: {ids}.",
                box=parameter_label("AT"),
                id=at,
                table=table.name,
                ids=table.format_ids(np.ones(len(table), dtype=bool)),
            )
        )
    # Make that catchment an outlet, so that the lakes below it do not count.
    is_target = mask_of([row], len(table))
    network = Network(np.where(is_target, OUTLET, table.network.downstream))
    drains_to_target = network.nearest_marked_downstream(is_target) == row
    return np.where(drains_to_target, network.product_to_outlet(inputs.lake_passing), 0.0)


class Planner:
    """Finds plans for a budget or a target on one element. All of them meet the other element's target, if it has one.

    Making a planner raises `InputError` if that other target cannot be reached. Loads are in t/yr.
    """

    def __init__(self, search: PlanSearch, element: str, other_target_t: float | None) -> None:
        self._search = search
        self._element = element
        self._other_caps: dict[str, float] = {}
        self._cheapest = search.baseline  # of the plans that keep to `_other_caps`
        if other_target_t is not None:
            other_element = OTHER_ELEMENT[element]
            cleanest = search.minimise_load((other_element,), {}, search.baseline)
            self._cheapest = self._meet_target(other_element, other_target_t, cleanest)
            self._other_caps[other_element] = other_target_t

    @cached_property
    def _cleanest(self) -> EvaluatedPlan:
        """The plan with the lowest load at any cost."""
        return self._search.minimise_load((self._element,), self._other_caps, self._cheapest)

    def plan_for_target(self, target_t: float) -> EvaluatedPlan:
        """Return the cheapest plan that meets the target, or raise `InputError` with the lowest possible load."""
        return self._meet_target(self._element, target_t, self._cleanest)

    def plan_for_budget(self, budget: float) -> EvaluatedPlan:
        """Return the plan with the lowest load for the budget. Raises `InputError` if the other target costs more."""
        search = self._search
        caps = {**self._other_caps, COST: budget}
        if not search.is_feasible(self._cheapest, caps):
            cost = format_figure(search.total(self._cheapest, COST))
            raise InputError(tr("The other element's target alone costs {cost}. Raise it, or the budget.", cost=cost))
        if search.total(self._cleanest, COST) <= budget:
            return self._cleanest
        return search.minimise_load((self._element,), caps, self._cheapest)

    def plan_for_confidence(
        self, target_t: float, confidence: float, probability_of: Callable[[Array], float]
    ) -> EvaluatedPlan:
        """Return the cheapest plan that stays far enough below the targets to meet them with this probability, 0 to 1.

        The margin of safety is found by bisection. At 0 the caps are the targets, and at 1 they are the lowest loads
        that can be reached. If even those are not sure enough, their plan is returned.
        """
        search = self._search
        caps = {**self._other_caps, self._element: target_t}
        safest = search.minimise_load(tuple(caps), caps, self._cleanest)
        if probability_of(safest.plan) < confidence:
            return safest

        best = safest
        low_margin = 0.0
        high_margin = 1.0
        for _ in range(BISECTION_STEPS):
            margin = (low_margin + high_margin) / 2
            tighter_caps = {name: cap_t + margin * (search.total(safest, name) - cap_t) for name, cap_t in caps.items()}
            trial = search.minimise_cost(tighter_caps, best)
            if probability_of(trial.plan) >= confidence:
                best = trial
                high_margin = margin
            else:
                low_margin = margin
        return best

    def cost_curve(self, chosen: EvaluatedPlan) -> pd.DataFrame:
        """Return the curve of cost against load, with the chosen plan on it, as a table in order of cost."""
        search = self._search
        costs, loads_t = trace_cost_curve(
            search, self._element, self._other_caps, self._cheapest, self._cleanest, chosen
        )
        cuts_t = search.total(search.baseline, self._element) - loads_t
        marginal_costs = np.append(np.nan, ratio(np.diff(costs), np.diff(cuts_t)))
        return pd.DataFrame({COST: costs, "load_t": loads_t, "cut_t": cuts_t, "marginal": marginal_costs})

    def _meet_target(self, element: str, target_t: float, cleanest: EvaluatedPlan) -> EvaluatedPlan:
        """Return the cheapest plan that meets a target, given the plan with the lowest load of its element."""
        search = self._search
        caps = {**self._other_caps, element: target_t}
        if search.is_feasible(cleanest, caps):
            return search.minimise_cost(caps, cleanest)
        lowest_t = search.total(cleanest, element)
        raise InputError(
            tr(
                "The target of {target:g} t/yr of {element} cannot be reached. The lowest load found with these "
                "measures is {lowest:.6g} t/yr, a cut of {cut} %, at a cost of {cost}. Ease the target, or allow more "
                "measures.",
                target=target_t,
                element=element.upper(),
                lowest=lowest_t,
                cut=format_figure((1 - lowest_t / search.total(search.baseline, element)) * PERCENT),
                cost=format_figure(search.total(cleanest, COST)),
            )
        )

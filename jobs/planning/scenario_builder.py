"""Applying the rules of a scenario to the catchments.

Land is converted first, rule by rule. Pressures are scaled next, and practices serve what is left. Percentages of land
and rankings refer to the baseline, so that one rule does not change what another means.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array, mask_of, ratio
from ...base.feedback import Feedback
from ...base.i18n import format_figure, tr
from ...model.catchments import KINDS_OF_LAND, ByName, Catchments
from ...model.names import ELEMENTS
from ...model.planning.changes import (
    LandUse,
    PressureResponse,
    add_practices,
    practice_stock,
    pressure_stock,
    scale_pressures,
    source_kinds,
)
from ...model.units import PERCENT
from ...tables.reading.table import Table
from ..loads.catalogue import Catalogue
from ..loads.model_inputs import ModelInputs
from .scenario_rules import PRESSURE_GROUPS, read_listed_ids, rule_practice_keys
from .spec.from_to import LAND_NAMES

SHORTFALL_TOLERANCE = 1e-9  # a rule that falls short by a smaller share does so only by rounding


class Scenario(NamedTuple):
    """The catchments with one scenario's rules applied. The arrays have a value for each catchment."""

    catchments: Catchments
    converted_km2: Array
    shortfall_km2: Array  # what the rules asked to convert, but was not there


class ScenarioBuilder:
    """Builds the scenarios of a table of rules. A `rule` is the position of a row in that table.

    Making a builder raises `InputError` if a rule lists an unknown catchment.
    """

    def __init__(self, rules: Table, inputs: ModelInputs, response: PressureResponse, catalogue: Catalogue) -> None:
        self._rules = rules
        self._inputs = inputs
        self._response = response
        self._practice_keys = rule_practice_keys(rules, catalogue)
        self._listed_ids = read_listed_ids(rules, inputs.table)

    @property
    def names(self) -> list[str]:
        """The names of the scenarios, in the order of their first rules."""
        return list(dict.fromkeys(self._rules["scenario"]))

    @property
    def converts_land(self) -> bool:
        """Whether any rule converts land."""
        return bool(pd.notna(self._rules["to"]).any())

    @property
    def builds_villages_without_people(self) -> bool:
        """Whether a scenario builds villages, and has no rule that gives them people."""
        building_scenarios = self._rules["scenario"][self._rules["to"] == "rural"]
        return any(not self._raises_population(name) for name in building_scenarios)

    def build(self, name: str, feedback: Feedback) -> Scenario:
        """Return the scenario of this name. Warns of each rule that cannot be carried out in full."""
        baseline = self._inputs.catchments
        catchment_count = len(self._inputs.table)
        in_scenario = self._rules["scenario"] == name
        is_practice = pd.notna(self._practice_keys)

        land = LandUse(baseline)
        pressure_factors = dict.fromkeys(baseline.pressures, np.ones(catchment_count))
        total_converted_km2 = np.zeros(catchment_count)
        shortfall_km2 = np.zeros(catchment_count)
        for rule in np.flatnonzero(in_scenario & ~is_practice):
            if self._rules["from"][rule] in LAND_NAMES:
                requested_km2, converted_km2 = self._convert_land(rule, land, feedback)
                total_converted_km2 = total_converted_km2 + converted_km2
                shortfall_km2 = shortfall_km2 + requested_km2 - converted_km2
            else:
                for pressure, factor in self._pressure_factors(rule, feedback).items():
                    pressure_factors[pressure] = pressure_factors[pressure] * factor

        response = self._response
        if self._raises_population(name):  # the scenario's own rule stands for the new villagers
            response = response._replace(people_per_km2=0.0)
        changed = scale_pressures(land.to_catchments(response), pressure_factors)

        # The scenarios share one table, so each gets the fields of every practice that any of them uses.
        changed = add_practices(changed, dict.fromkeys(self._practice_keys[is_practice], np.zeros(catchment_count)))
        for rule in np.flatnonzero(in_scenario & is_practice):
            changed = self._install_practice(rule, changed, feedback)
        return Scenario(changed, total_converted_km2, shortfall_km2)

    def _raises_population(self, name: str) -> bool:
        """Return whether the scenario has a rule that adds people."""
        is_rise = (self._rules["scenario"] == name) & (self._rules["percent"] < 0)
        return "population" in self._rules["from"][is_rise]

    def _selected_catchments(self, rule: int) -> Array:
        """Return a mask of where a rule applies: the catchments that it lists, or all; and of those, its `top`."""
        table = self._inputs.table
        listed_ids = self._listed_ids[rule]
        if len(listed_ids) > 0:
            is_selected = mask_of(table.positions_of(listed_ids), len(table))
        else:
            is_selected = np.ones(len(table), dtype=bool)

        top_count = self._rules["top"][rule]
        if np.isnan(top_count):
            return is_selected
        element = self._rules["by"][rule] or ELEMENTS[0]
        loads_kg_ha = np.nan_to_num(self._inputs.basin.loads(element).diffuse_kg_ha)
        # The highest load comes first, and the other catchments last. Ties go by id, not by the order of the rows.
        ranking = np.lexsort((table.keys.astype(str), -np.where(is_selected, loads_kg_ha, -1)))
        return is_selected & mask_of(ranking[: int(top_count)], len(table))

    def _convert_land(self, rule: int, land: LandUse, feedback: Feedback) -> tuple[Array, Array]:
        """Apply a rule to `land`, and return the km² that it asks for and that it gets in each catchment."""
        target = self._rules["to"][rule]
        kinds = source_kinds(self._rules["from"][rule], target)
        requested_km2 = self._requested_km2(rule, kinds, land)
        converted_km2 = np.minimum(requested_km2, land.area_km2(kinds))
        land.convert(land.proportions(kinds), target, converted_km2)

        is_short = converted_km2 < requested_km2 * (1 - SHORTFALL_TOLERANCE)
        if is_short.any():
            feedback.warn(
                tr(
                    "{place}: the rule falls {short} km² short of its {wanted} km², because the land runs out in: "
                    "{ids}.",
                    place=self._rules.describe_row(rule),
                    short=format_figure((requested_km2 - converted_km2).sum()),
                    wanted=format_figure(requested_km2.sum()),
                    ids=self._inputs.table.format_ids(is_short),
                )
            )
        return requested_km2, converted_km2

    def _requested_km2(self, rule: int, kinds: tuple[str, ...], land: LandUse) -> Array:
        """Return the area of the source `kinds` that a rule asks to convert in each catchment."""
        is_selected = self._selected_catchments(rule)
        total_km2 = self._rules["km2"][rule]
        if np.isfinite(total_km2):
            # An area in all is divided in proportion to the land that is left, or equally if none is.
            available_km2 = np.where(is_selected, land.area_km2(kinds), 0.0)
            equal_shares = is_selected / is_selected.sum()
            return total_km2 * ratio(available_km2, available_km2.sum(), otherwise=equal_shares)

        reference_kinds = KINDS_OF_LAND[self._rules["to"][rule]] if self._rules["of"][rule] == "to" else kinds
        reference_km2 = LandUse(self._inputs.catchments).area_km2(reference_kinds)
        return np.where(is_selected, reference_km2 * self._rules["percent"][rule] / PERCENT, 0.0)

    def _pressure_factors(self, rule: int, feedback: Feedback) -> ByName:
        """Return the factor in each catchment for every pressure that a rule changes."""
        is_selected = self._selected_catchments(rule)
        source = self._rules["from"][rule]
        pressures = PRESSURE_GROUPS.get(source, (source,))
        stocks = [pressure_stock(self._inputs.catchments, name, self._inputs.coefficients) for name in pressures]
        if not any(stock[is_selected].any() for stock in stocks):
            feedback.warn(
                tr("{place}: there is no {pressure} to change.", place=self._rules.describe_row(rule), pressure=source)
            )
        factor = np.where(is_selected, 1 - self._rules["percent"][rule] / PERCENT, 1.0)
        return dict.fromkeys(pressures, factor)

    def _install_practice(self, rule: int, catchments: Catchments, feedback: Feedback) -> Catchments:
        """Return the catchments with a rule's practice serving more of its stock, beside what it serves already."""
        key = self._practice_keys[rule]
        whole_stock = practice_stock(catchments, key, self._inputs.coefficients)
        stock = np.where(self._selected_catchments(rule), whole_stock, 0.0)
        unserved_share = 1 - catchments.coverage[key]

        total_km2 = self._rules["km2"][rule]
        if np.isfinite(total_km2):
            # An area in all is divided in proportion to the land that is not yet served.
            requested_share = ratio(total_km2 * unserved_share, stock @ unserved_share, otherwise=np.inf)
        else:
            requested_share = self._rules["percent"][rule] / PERCENT
        requested_share = np.where(stock > 0, requested_share, 0.0)

        is_short = requested_share > unserved_share + SHORTFALL_TOLERANCE
        if not stock.any():
            feedback.warn(tr("{place}: the measure has nothing to serve.", place=self._rules.describe_row(rule)))
        elif is_short.any():
            feedback.warn(
                tr(
                    "{place}: less is left to serve than the rule asks for, in: {ids}. All of it is served.",
                    place=self._rules.describe_row(rule),
                    ids=self._inputs.table.format_ids(is_short),
                )
            )
        return add_practices(catchments, {key: np.minimum(requested_share, unserved_share)})

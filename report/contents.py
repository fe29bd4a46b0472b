"""The data behind the main report and its workbook. `jobs/report.py` gathers them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..base.i18n import tr, tr_noop
from ..base.records import RunRecord
from ..model.catchments import ByName
from ..tables.schema.columns import Column
from .basemap import Basemap
from .plans import Plan

# A warning that opens with one of these changes how the whole result is to be read.
MAIN_WARNING_OPENINGS = (
    tr_noop("Outside the region:"),
    tr_noop("Doubtful:"),
    tr_noop("First guess:"),
    tr_noop("Left out:"),
)


class ZoningVariable(NamedTuple):
    """The quantity by which catchments were ranked into zones, and its value in each catchment."""

    column: Column
    values: pd.Series


@dataclass(frozen=True)
class ReportContents:
    """Everything that the report shows. Loads are in t/yr, and the basin's tables have translated labels."""

    title: str
    records: Sequence[RunRecord]  # the runs that made the table, oldest first

    # By catchment
    catchments: pd.DataFrame  # id, name, area, results, and any fields of the uncertainty or of a plan
    columns: dict[str, Column]  # the declarations of the fields in `catchments` and `gauges`
    is_outlet: np.ndarray
    share_past_lakes: np.ndarray  # of each catchment's load, the share that the lakes below let through
    manageable_n_t: pd.DataFrame  # catchments × the sources that measures act on
    zoning_variables: dict[str, ZoningVariable]  # by zone field
    basemap: Basemap | None  # None for a table without polygons

    # For the whole basin
    by_source_t: pd.DataFrame  # sources × elements
    by_landscape_and_pathway_t: dict[str, pd.DataFrame]  # for each element, landscapes × pathways
    retention_budget_t: pd.DataFrame  # stages × elements; the last row is the load at the outlets
    likely_range_t: dict[str, tuple[float, float]]  # for each element, the 5th and 95th percentiles at the outlets

    # The check against gauges, if any were given
    gauges: pd.DataFrame | None
    skills: pd.DataFrame | None  # elements × the fields of `Skill`

    # What the model was run with
    coefficients: dict[str, float]
    changed_coefficients: dict[str, float]  # those that differ from the published values
    calibrated_elements: list[str]
    elements_with_method_error: list[str]  # those whose ranges hold the method's own error
    is_outside_region: bool | None  # None where the table does not show where it lies
    has_first_guesses: bool
    lacks_fertiliser: bool  # then the N loads are in the wrong order, and give no priorities
    practices_in_place: list[str]  # the keys of the measures that act on these loads
    model_setup_fields: ByName  # the fields that pass the coefficients and those measures on to the next tool

    # Plans and scenarios
    has_changed_inputs: bool  # by a plan or a scenario, whose own results may have been cleared since
    plan: Plan | None
    scenario: str | None  # the name of the scenario that these loads belong to
    scenario_comparison: pd.DataFrame | None  # the baseline, then every scenario that was run with this one

    @property
    def has_plan_results(self) -> bool:
        """Whether the loads are those of a plan. `plan` may still be None, as old tables do not store the measures."""
        return "cost" in self.catchments

    @property
    def warnings(self) -> list[str]:
        """The warnings of all the runs, in order and without repeats."""
        texts = []
        for record in self.records:
            texts += record.warnings
        return list(dict.fromkeys(texts))

    @property
    def main_warnings(self) -> list[str]:
        """The warnings that go on the first page, in the order of their opening words."""
        return [text for opening in MAIN_WARNING_OPENINGS for text in self.warnings if text.startswith(tr(opening))]

    @property
    def other_warnings(self) -> list[str]:
        """The warnings that follow the first page."""
        main_warnings = self.main_warnings
        return [text for text in self.warnings if text not in main_warnings]

    def columns_named(self, *names: str) -> list[Column]:
        """Return the declarations of these fields."""
        return [self.columns[name] for name in names]

"""The main report's sections on a plan of measures and on scenarios."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.i18n import format_figure, format_number, tr
from ..model.names import ELEMENTS
from ..tables.schema import units, words
from .basemap import Basemap
from .contents import ReportContents
from .maps import catchment_map
from .page import Page
from .plan_charts import scenario_chart
from .plans import NO_MEASURE, Plan, add_action_tables, add_plan_summary, main_actions, measure_swatches
from .swatches import class_numbers, equal_interval_bounds, graduated_swatches, range_labels

COST_CLASS_COUNT = 7


def add_plan(page: Page, contents: ReportContents) -> None:
    """Add the plan's summary, maps and tables of actions, if the loads are those of a plan."""
    if not contents.has_plan_results:
        return
    page.add_heading(tr("Plan of measures"))
    plan = contents.plan
    if plan is None:
        _add_plan_without_measures(page, contents)
        return
    add_plan_summary(page, plan.terms)
    if contents.basemap and len(plan.actions):
        _add_main_measure_map(page, contents.basemap, plan, len(contents.catchments))
        _add_cost_map(page, contents.basemap, contents.catchments["cost"].to_numpy(float))
    add_action_tables(page, plan)


def _add_main_measure_map(page: Page, basemap: Basemap, plan: Plan, catchment_count: int) -> None:
    actions = main_actions(plan.actions, catchment_count)
    measures = actions["measure"].fillna(NO_MEASURE)
    costs = ["" if np.isnan(cost) else format_figure(cost) for cost in actions["cost"]]
    title = tr("Main measure. Its cost is under each name")
    page.add_chart(catchment_map(basemap, measures.to_numpy(), measure_swatches(measures), title, notes=costs), title)


def _add_cost_map(page: Page, basemap: Basemap, costs: Array) -> None:
    bounds = equal_interval_bounds(0.0, costs.max() or 1.0, COST_CLASS_COUNT)
    swatches = graduated_swatches(range_labels(bounds, unit=""), "YlGnBu")
    title = tr("Cost of all measures")
    page.add_chart(catchment_map(basemap, class_numbers(bounds, costs), swatches, title), title)


def _add_plan_without_measures(page: Page, contents: ReportContents) -> None:
    """Add the costs and changes alone, for a table that does not store its measures, as release 9bde0fe's do not."""
    catchments = contents.catchments
    page.add_paragraph(
        tr(
            "The plan costs {cost}. It changes N by {n_change} t/yr and P by {p_change} t/yr, before any lakes.",
            cost=format_figure(catchments["cost"].sum()),
            n_change=format_number(catchments["n_change"].sum(), "+.4g"),
            p_change=format_number(catchments["p_change"].sum(), "+.4g"),
        )
    )
    dearest_first = catchments[catchments["cost"] > 0].sort_values("cost", ascending=False, kind="stable")
    columns = contents.columns_named("id", "name", "cost", "moved_km2", "n_change", "p_change")
    page.add_first_rows(dearest_first, columns)


def add_scenarios(page: Page, contents: ReportContents) -> None:
    """Add a chart of each scenario's change and a table of its loads, if the table comes from a run of scenarios."""
    comparison = contents.scenario_comparison
    if comparison is None:
        return
    page.add_heading(tr("Scenarios compared"))
    without_baseline = comparison.iloc[1:]
    page.add_chart(scenario_chart(without_baseline), tr("Scenarios compared"))

    headers = [tr("Scenario")]
    for element in ELEMENTS:
        headers.append(tr("{element} at the outlets", element=element.upper()) + ", " + tr(units.T_YR))
    rows = [
        (words.display_text("scenario", row.scenario), row.n_outlet, row.p_outlet) for row in comparison.itertuples()
    ]
    page.add_table(headers, rows)

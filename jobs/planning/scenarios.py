"""The job that runs the load model for many land-use scenarios, and compares each with the baseline."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import ratio
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, format_number, tr
from ...model.catchments import ByName
from ...model.names import ELEMENTS, LANDSCAPES, PRESSURES
from ...model.units import PERCENT
from ...report.plans import scenarios_page
from ...tables.reading.reader import TableSource
from ...tables.schema.words import display_text
from ..catchments.frames import replace_columns
from ..catchments.table import CatchmentSource
from ..loads import result_groups
from ..loads.model_inputs import ModelInputs, read_model_inputs
from ..loads.results import result_fields
from ..loads.settings import ModelSettings
from ..loads.stale_results import table_with_loads
from .comparison import changed_fields, pressure_response, warn_of_fixed_pressures
from .practices import attach_catalogue
from .scenario_builder import Scenario, ScenarioBuilder
from .scenario_rules import read_rules
from .spec.scenarios import SUMMARY_COLUMNS
from .stored_plans import compared_scenarios, comparison_fields

BASELINE = "baseline"  # its name in the summary

# How the summary takes each field over the basin.
_SUMMED_FIELDS = ("moved_km2", "short_km2", "eroded_t", "d_eroded_t", "n_total", "p_total")
_AREA_WEIGHTED_FIELDS = ("slope_mm", "d_slope_mm")
_ROUTED_FIELDS = ("n_outlet", "p_outlet", "n_change", "p_change")  # summed at the outlets, after the lakes


class Scenarios(NamedTuple):
    """The results of `scenarios`."""

    catchments: pd.DataFrame  # a whole catchment table for each scenario, one after another
    summary: pd.DataFrame  # the basin's totals: a row for the baseline, and then one for each scenario

    def chart_html(self) -> str:
        """Return an HTML page with a chart that compares the scenarios."""
        return scenarios_page(compared_scenarios(self.summary))


def scenarios(
    catchments: CatchmentSource,
    rules: TableSource,
    settings: ModelSettings | None = None,
    keep_dose: bool = True,
    feedback: Feedback = LOG,
    keep_density: bool = False,
    own_catalogue: TableSource | None = None,
) -> Scenarios:
    """Return the catchments' loads under each scenario in the table of `rules`, and a summary of them all.

    With `keep_dose`, fertiliser and manure follow the area of cropland. With `keep_density`, new villages get as many
    people per km² as the basin's have. `own_catalogue` changes or adds practices. Raises `InputError` if an input is
    faulty.
    """
    inputs = read_model_inputs(catchments, settings, feedback)
    inputs, catalogue = attach_catalogue(inputs, own_catalogue, feedback)
    response = pressure_response(inputs, keep_dose, keep_density)
    builder = ScenarioBuilder(read_rules(rules, feedback, catalogue), inputs, response, catalogue)
    if builder.converts_land:
        warn_of_fixed_pressures(inputs, response, builder.builds_villages_without_people, feedback)

    baseline_results = result_fields(inputs, inputs.basin)
    no_area_km2 = np.zeros(len(inputs.table))
    baseline = Scenario(inputs.catchments, converted_km2=no_area_km2, shortfall_km2=no_area_km2)
    summary_rows = [_summary_row(inputs, _scenario_fields(inputs, BASELINE, 0, baseline, baseline_results))]
    tables = []
    for number, name in feedback.track(list(enumerate(builder.names, start=1))):
        results = _scenario_fields(inputs, name, number, builder.build(name, feedback), baseline_results)
        tables.append(table_with_loads(inputs, feedback, results, result_groups.SCENARIO))
        summary_rows.append(_summary_row(inputs, results))

    summary = _summary_table(summary_rows)
    feedback.note(_describe_summary(summary))
    return Scenarios(_stack_tables(inputs, tables, summary), summary)


def _scenario_fields(
    inputs: ModelInputs, name: str, number: int, scenario: Scenario, baseline_results: ByName
) -> ByName:
    """Return all the fields that a scenario sets in the catchment table."""
    return {
        "scenario": name,
        "scen_no": number,
        "moved_km2": scenario.converted_km2,
        "short_km2": scenario.shortfall_km2,
        **changed_fields(inputs, scenario.catchments, baseline_results),
    }


def _summary_row(inputs: ModelInputs, results: ByName) -> dict[str, Any]:
    """Return a scenario's name, number and totals over the basin, from its fields."""
    land_km2 = inputs.catchments.land_km2
    weights = {
        **dict.fromkeys(_SUMMED_FIELDS, 1.0),
        **dict.fromkeys(_AREA_WEIGHTED_FIELDS, ratio(land_km2, land_km2.sum())),
        **dict.fromkeys(_ROUTED_FIELDS, inputs.share_to_mouth),
    }
    totals = {name: float(np.sum(results[name] * weight)) for name, weight in weights.items()}
    return {"scenario": results["scenario"], "scen_no": results["scen_no"], **totals}


def _summary_table(rows: list[dict[str, Any]]) -> pd.DataFrame:
    """Return the rows as a table, with each change in load also in per cent of the first row's load."""
    summary = pd.DataFrame(rows)
    for element in ELEMENTS:
        baseline_t = summary[f"{element}_outlet"][0]
        summary[f"{element}_chg_pct"] = ratio(summary[f"{element}_change"] * PERCENT, baseline_t)
    return summary.reindex(columns=[column.name for column in SUMMARY_COLUMNS])


def _describe_summary(summary: pd.DataFrame) -> str:
    """Return the text for the log, with a line such as "A: N 510 (-2.8 %), P 13.2 (-3.5 %)" for each scenario."""
    lines = [tr("Load at the outlets, t/yr:")]
    for row in summary.itertuples():
        name = display_text("scenario", row.scenario)
        nitrogen = _describe_load(row.n_outlet, row.n_chg_pct)
        phosphorus = _describe_load(row.p_outlet, row.p_chg_pct)
        lines.append(f"{name}: N {nitrogen}, P {phosphorus}")
    return "\n".join(lines)


def _describe_load(load_t: float, change_pct: float) -> str:
    signed_change = format_number(change_pct, spec="+.1f")
    return f"{format_figure(load_t)} ({signed_change} %)"


def _stack_tables(inputs: ModelInputs, tables: list[pd.DataFrame], summary: pd.DataFrame) -> pd.DataFrame:
    """Return the scenarios' catchment tables as one, with the comparison stored in every row."""
    stacked = replace_columns(pd.concat(tables), comparison_fields(summary, inputs.table.table.raw))
    # A landscape or pressure that one scenario brings in is zero in the others, not unknown.
    absent_inputs = [name for name in (*LANDSCAPES, "grassland", *PRESSURES) if name not in inputs.table]
    return stacked.fillna(dict.fromkeys(absent_inputs, 0.0))

"""The report's tables as the sheets of a workbook."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import pandas as pd

from ..base.i18n import tr
from ..base.records import RunRecord
from ..model.names import ELEMENTS
from ..report.contents import ReportContents
from ..report.plans import Plan, measure_label
from ..tables.schema.columns import Column
from ..tables.schema.units import T_YR
from .planning.spec import optimise


def workbook_sheets(contents: ReportContents) -> dict[str, pd.DataFrame]:
    """Return the sheets in order, by their translated names. The first can be read again as a catchment table."""
    sheets = {
        tr("Catchments"): _with_titles(contents.catchments, contents.columns).assign(**contents.model_setup_fields),
        tr("Sources"): _totals_sheet(contents.by_source_t),
    }
    for element, matrix_t in contents.by_landscape_and_pathway_t.items():
        sheets[tr("{element} by landscape", element=element.upper())] = _totals_sheet(matrix_t)
    sheets[tr("Retention")] = _totals_sheet(contents.retention_budget_t)
    if contents.gauges is not None:
        sheets[tr("Gauges")] = _with_titles(contents.gauges, contents.columns)
    if contents.plan is not None:
        sheets[tr("Plan of measures")] = _plan_sheet(contents.plan)
    sheets[tr("Warnings")] = pd.DataFrame({tr("Warnings"): contents.warnings})
    sheets[tr("Inputs")] = _inputs_sheet(contents.records)
    sheets[tr("Coefficients")] = pd.DataFrame(contents.coefficients.items(), columns=["name", "value"])
    return sheets


def _with_titles(frame: pd.DataFrame, columns: Mapping[str, Column]) -> pd.DataFrame:
    """Return the frame with headers of the form "field (title)", which both people and the table reader understand."""
    return frame.rename(columns={name: f"{name} ({columns[name].title})" for name in frame.columns})


def _totals_sheet(loads_t: pd.DataFrame) -> pd.DataFrame:
    """Return a table of the basin's loads with its row labels as the first column, headed by the unit."""
    element_headers = {element: element.upper() for element in ELEMENTS}
    return loads_t.rename(columns=element_headers).rename_axis(tr(T_YR)).reset_index()


def _plan_sheet(plan: Plan) -> pd.DataFrame:
    actions = plan.actions.assign(action=plan.actions["measure"].map(measure_label), cost_basis=plan.terms.cost_basis)
    titles = {column.name: column.title for column in optimise.PLAN_COLUMNS if column.name in actions}
    return actions[list(titles)].rename(columns=titles)


def _inputs_sheet(records: Sequence[RunRecord]) -> pd.DataFrame:
    """Return a row for the version and for each parameter of every run."""
    rows = []
    for record in records:
        rows.append((record.algorithm, "version", record.version))
        for parameter, value in record.inputs.items():
            rows.append((record.algorithm, parameter, value))
    return pd.DataFrame(rows, columns=[tr("Algorithm"), tr("Parameter"), tr("Value")])

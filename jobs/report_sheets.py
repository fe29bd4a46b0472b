"""The report's tables as the sheets of a workbook."""

from __future__ import annotations

import pandas as pd

from ..base.i18n import tr
from ..model.names import ELEMENTS
from ..report.contents import Contents
from ..report.plans import Plan, measure_label
from ..tables.schema.units import T_YR
from .planning.spec import optimise


def sheets_of(contents: Contents) -> dict[str, pd.DataFrame]:
    def titled(frame: pd.DataFrame) -> pd.DataFrame:
        return frame.rename(columns=lambda name: f"{name} ({contents.columns[name].title})")

    def labelled(frame: pd.DataFrame) -> pd.DataFrame:
        return (
            frame.rename(columns=lambda name: name.upper() if name in ELEMENTS else name)
            .rename_axis(tr(T_YR))
            .reset_index()
        )

    log = [
        (record.algorithm, *item)
        for record in contents.records
        for item in (("version", record.version), *record.inputs.items())
    ]
    return {
        tr("Catchments"): titled(contents.catchments).assign(**contents.carried),
        tr("Sources"): labelled(contents.sources),
        **{
            tr("{element} by landscape", element=element.upper()): labelled(matrix)
            for element, matrix in contents.matrices.items()
        },
        tr("Retention"): labelled(contents.retention),
        **({} if contents.gauges is None else {tr("Gauges"): titled(contents.gauges)}),
        **({} if contents.plan is None else {tr("Plan of measures"): _actions(contents.plan)}),
        tr("Warnings"): pd.DataFrame({tr("Warnings"): contents.warnings}),
        tr("Inputs"): pd.DataFrame(log, columns=[tr("Algorithm"), tr("Parameter"), tr("Value")]),
        tr("Coefficients"): pd.DataFrame(contents.coefficients.items(), columns=["name", "value"]),
    }


def _actions(plan: Plan) -> pd.DataFrame:
    actions = plan.actions.assign(action=plan.actions["measure"].map(measure_label), cost_basis=plan.terms.cost_basis)
    titles = {column.name: column.title for column in optimise.PLAN_COLUMNS if column.name in actions}
    return actions[list(titles)].rename(columns=titles)

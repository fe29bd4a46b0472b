"""The load model on a catchment table."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ...base.arrays import ratio
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, format_number, tr
from ...base.records import TransientMessage
from ...model.loads.basin import Basin
from ...model.loads.nutrients import SOURCES
from ...model.loads.pathways import flows
from ...model.names import ELEMENTS
from ...model.units import PERCENT
from ...tables.schema import fields
from ..catchments.table import CatchmentSource
from .model_inputs import ModelInputs, read_model_inputs
from .settings import ModelSettings
from .spec.load_model import DETAIL_COLUMNS
from .stale_results import table_with_loads


@dataclass(frozen=True)
class LoadResult:
    catchments: pd.DataFrame
    totals: dict[str, float]  # by the names in TOTALS and ALL_FORMS
    inputs: ModelInputs

    @cached_property
    def detail(self) -> pd.DataFrame:
        """The load before retention by catchment, element, landscape, pathway, season and source; zeros left out."""
        basin = self.inputs.basin
        parts = [
            (element.upper(), *flow) for element in ELEMENTS for flow in flows(basin.loads(element), basin.coefficients)
        ]
        labels = pd.DataFrame([part[:-1] for part in parts], columns=[column.name for column in DETAIL_COLUMNS[1:-1]])
        loads_t = np.column_stack([part[-1] for part in parts])
        rows, kinds = np.nonzero(loads_t)
        detail = labels.iloc[kinds].reset_index(drop=True).assign(load_t=loads_t[rows, kinds])
        detail.insert(0, "id", self.inputs.table.ids[rows])
        return detail


def load_model(
    catchments: CatchmentSource, settings: ModelSettings | None = None, feedback: Feedback = LOG
) -> LoadResult:
    """Add every result field to a catchment table."""
    return run_model(read_model_inputs(catchments, settings, feedback), feedback)


def run_model(inputs: ModelInputs, feedback: Feedback) -> LoadResult:
    table, results, totals = inputs.table, table_with_loads(inputs, feedback), {}
    for element in ELEMENTS:
        totals[f"{element}_diffuse_t"] = float(results[f"{element}_diffuse"].sum())
        totals[f"{element}_total_t"] = float(results[f"{element}_total"].sum())
        totals[f"{element}_outlet_t"] = float(results[f"{element}_cumul"][table.network.is_outlet].sum())
        totals[f"t{element}_outlet_t"] = float(results[f"t{element}_cumul"][table.network.is_outlet].sum())
        feedback.note(TransientMessage(_summary(element, inputs.basin, totals)))
    return LoadResult(results, totals, inputs)


def _summary(element: str, basin: Basin, totals: dict[str, float]) -> str:
    by_source_t, total_t = basin.loads(element).by_source_t, totals[f"{element}_total_t"]
    lines = [tr("{element} by source, t/yr:", element=element.upper())]
    for source in SOURCES:
        load_t, caption = by_source_t[source].sum(), fields.BY_NAME[f"{element}_{source}"].caption
        lines.append(
            f"  {caption}: {format_figure(load_t)} ({format_number(ratio(load_t, total_t) * PERCENT, '.1f')} %)"
        )
    outlet_t = totals[f"{element}_outlet_t"]
    lines.append(
        "  "
        + tr(
            "In all {total}; at the outlets, after retention, {outlet}",
            total=format_figure(total_t),
            outlet=format_figure(outlet_t),
        )
    )
    return "\n".join(lines)

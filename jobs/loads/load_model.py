"""The job that runs the load model on a catchment table."""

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
from ...model.loads.pathways import load_parts
from ...model.names import ELEMENTS
from ...model.units import PERCENT
from ...tables.schema import fields
from ..catchments.table import CatchmentSource
from .model_inputs import ModelInputs, read_model_inputs
from .settings import ModelSettings
from .stale_results import table_with_loads


@dataclass(frozen=True)
class LoadResult:
    """The results of one run of the load model."""

    catchments: pd.DataFrame  # the user's table with the result fields
    totals: dict[str, float]  # for the whole basin in t/yr, such as `n_outlet_t`; `spec.load_model` lists them
    inputs: ModelInputs

    @cached_property
    def detail(self) -> pd.DataFrame:
        """The load before retention, in t/yr, by catchment, element, landscape, pathway, season and source.

        There is a row for each combination whose load is not zero.
        """
        basin = self.inputs.basin
        labels = []
        flow_loads_t = []
        for element in ELEMENTS:
            for flow in load_parts(basin.loads(element), basin.coefficients):
                labels.append((element.upper(), flow.landscape, flow.pathway, flow.season, flow.source))
                flow_loads_t.append(flow.load_t)
        flow_labels = pd.DataFrame(labels, columns=["element", "landscape", "pathway", "season", "source"])
        loads_t = np.column_stack(flow_loads_t)  # (catchments, flows)

        catchment_rows, flow_numbers = np.nonzero(loads_t)
        detail = flow_labels.iloc[flow_numbers].reset_index(drop=True)
        detail.insert(0, "id", self.inputs.table.ids[catchment_rows])
        detail["load_t"] = loads_t[catchment_rows, flow_numbers]
        return detail


def load_model(
    catchments: CatchmentSource, settings: ModelSettings | None = None, feedback: Feedback = LOG
) -> LoadResult:
    """Return the N and P loads of catchments whose table already has their landscape areas and pressures.

    `settings` gives the runoff depths that the table lacks, and any other coefficients than the table's own.
    Raises InputError with all the problems of the inputs.
    """
    inputs = read_model_inputs(catchments, settings, feedback)
    return run_model(inputs, feedback)


def run_model(inputs: ModelInputs, feedback: Feedback) -> LoadResult:
    """Return the results for inputs that have been read, and note a summary of each element's load."""
    frame = table_with_loads(inputs, feedback)
    is_outlet = inputs.table.network.is_outlet
    totals = {}
    for element in ELEMENTS:
        totals[f"{element}_diffuse_t"] = float(frame[f"{element}_diffuse"].sum())
        totals[f"{element}_total_t"] = float(frame[f"{element}_total"].sum())
        totals[f"{element}_outlet_t"] = float(frame[f"{element}_cumul"][is_outlet].sum())
        totals[f"t{element}_outlet_t"] = float(frame[f"t{element}_cumul"][is_outlet].sum())
        feedback.note(TransientMessage(_format_summary(element, inputs.basin, totals)))
    return LoadResult(frame, totals, inputs)


def _format_summary(element: str, basin: Basin, totals: dict[str, float]) -> str:
    """Return lines for the log with the basin's load from each source, in all, and at the outlets."""
    by_source_t = basin.loads(element).by_source_t
    total_t = totals[f"{element}_total_t"]
    lines = [tr("{element} by source, t/yr:", element=element.upper())]
    for source in SOURCES:
        caption = fields.BY_NAME[f"{element}_{source}"].caption
        load_t = by_source_t[source].sum()
        percent = ratio(load_t, total_t) * PERCENT
        lines.append(f"  {caption}: {format_figure(load_t)} ({format_number(percent, '.1f')} %)")
    last_line = tr(
        "In all {total}; at the outlets, after retention, {outlet}",
        total=format_figure(total_t),
        outlet=format_figure(totals[f"{element}_outlet_t"]),
    )
    lines.append(f"  {last_line}")
    return "\n".join(lines)

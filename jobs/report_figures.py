"""The basin's totals in the report: by source, landscape and pathway, after retention, and their range."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.i18n import tr, tr_noop
from ..model.loads.nutrients import NO_LANDSCAPE, SOURCES
from ..model.loads.pathways import PATHWAYS, flows
from ..model.names import ELEMENTS, LANDSCAPES
from ..model.units import PERCENT
from ..report.first_page import REMEDIES
from ..tables.reading.headers import RawTable
from ..tables.schema import fields
from .catchments import stored_fields
from .gauges.spec.uncertainty import DEFAULT_DRAWS
from .gauges.uncertainty import uncertainty
from .loads.model_inputs import ModelInputs
from .planning.scenarios import BASELINE
from .planning.stored_plans import read_comparison

SOURCE_LABELS = {
    "slope": tr_noop("Natural, in slope runoff"),
    "perched": tr_noop("Natural, in perched water"),
    "ground": tr_noop("Natural, in groundwater in the flood"),
    "lowflow": tr_noop("Natural, in groundwater outside the flood"),
    "sediment": tr_noop("Eroded soil"),
    **{source: REMEDIES[source][0] for source in ("fert", "manure", "sewage", "point")},
}
PATHWAY_LABELS = {
    "slope": tr_noop("Over the surface"),
    "perched": tr_noop("Through the topsoil"),
    "ground": tr_noop("Underground"),
    "sediment": tr_noop("On sediment"),
    "outfall": tr_noop("By pipe"),
}
# Draws × catchments for the first page's range, which then takes a second or two.
MOST_QUICK_RESULTS, LEAST_DRAWS = 1_000_000, 100


def basin_likely_t(raw: RawTable, outlets: pd.DataFrame, feedback: Feedback) -> dict[str, tuple[float, float]]:
    """The layer's own percentiles if it has any. Format 1 has them only for each outlet, and they cannot be added."""
    if "n_cum_p05" in outlets:
        first, kind = outlets.iloc[0], "cum" if len(outlets) == 1 else "all"
        ends = {each: (first[f"{each}_{kind}_p05"], first[f"{each}_{kind}_p95"]) for each in ELEMENTS}
        return {element: both for element, both in ends.items() if np.isfinite(both).all()}
    draws = int(np.clip(MOST_QUICK_RESULTS // len(raw.frame), LEAST_DRAWS, DEFAULT_DRAWS))
    try:
        found = uncertainty(raw, draws=draws, feedback=feedback.quiet()).numbers
    except InputError:  # too many catchments
        return {}
    return {each: (found[f"{each}_p05_t"], found[f"{each}_p95_t"]) for each in ELEMENTS}


def managed_by_catchment_t(inputs: ModelInputs) -> pd.DataFrame:
    """The land itself counts only where there is no other source."""
    by_source_t = inputs.basin.loads("n").by_source_t
    return pd.DataFrame({source: by_source_t.get(source, np.finfo(float).tiny) for source in REMEDIES})


def basin_by_source_t(inputs: ModelInputs, element: str) -> dict[str, float]:
    by_source_t = inputs.basin.loads(element).by_source_t
    return {tr(SOURCE_LABELS[source]): float(by_source_t[source].sum()) for source in SOURCES}


def basin_matrix_t(inputs: ModelInputs, element: str) -> pd.DataFrame:
    matrix_t = pd.DataFrame(0.0, [*LANDSCAPES, NO_LANDSCAPE], PATHWAYS)
    for flow in flows(inputs.basin.loads(element), inputs.coefficients):
        matrix_t.loc[flow.landscape, flow.pathway] += flow.load_t.sum()
    landscapes = [*(fields.BY_NAME[name].caption for name in LANDSCAPES), tr("Point sources")]
    return pd.DataFrame(matrix_t.to_numpy(), landscapes, [tr(PATHWAY_LABELS[name]) for name in PATHWAYS])


def basin_retention_t(inputs: ModelInputs, element: str) -> dict[str, float]:
    loads = inputs.basin.loads(element)
    total_t, outlet_t, mouth_t = (
        loads.total_t.sum(),
        loads.outlet_t.sum(),
        (loads.outlet_t * inputs.share_to_mouth).sum(),
    )
    return {
        tr("Enters the rivers"): total_t,
        tr("Retained on land and in streams"): total_t - outlet_t,
        tr("Retained in lakes"): outlet_t - mouth_t,
        tr("Reaches the outlets"): mouth_t,
    }


def compared_scenarios(inputs: ModelInputs, raw: RawTable) -> pd.DataFrame | None:
    """Each one's change and its load at the outlets, after a row for the baseline."""
    if (changes := read_comparison(raw)) is None:
        return None
    rows = pd.DataFrame([(BASELINE, 0.0, 0.0), *changes.itertuples(index=False)], columns=changes.columns)
    for element in ELEMENTS:
        change_t = stored_fields.numbers(raw, stored_fields.declared(f"{element}_change"))
        baseline_t = (inputs.basin.loads(element).outlet_t - change_t) @ inputs.share_to_mouth
        rows[f"{element}_outlet"] = baseline_t * (1 + rows[f"{element}_chg_pct"] / PERCENT)
    return rows

"""A changed set of catchments beside the baseline, for scenarios and plans."""

from __future__ import annotations

import numpy as np

from ..base.arrays import ratio
from ..base.feedback import Feedback
from ..base.i18n import tr, tr_noop
from ..model.catchments import ELEMENTS, ByName, Catchments
from ..model.loads import Basin
from ..model.units import PERCENT
from ..tables import units
from ..tables.columns import signed
from ..tables.fields import for_elements
from . import uncertainty
from .loads import result_fields
from .model_inputs import ModelInputs

CHANGE_COLUMNS = (
    signed("d_slope_mm", tr_noop("Change in slope runoff"), units.MM),
    signed("d_eroded_t", tr_noop("Change in soil eroded"), units.T_YR),
    *for_elements("change", tr_noop("Change in {element} after retention"), minimum=-np.inf),
    *for_elements("chg_pct", tr_noop("Change in {element} after retention"), units.PERCENT, minimum=-np.inf),
)


def changed_fields(inputs: ModelInputs, changed: Catchments, baseline: ByName) -> ByName:
    """The whole catchment table as changed, and its differences from the baseline's result fields."""
    results = result_fields(inputs, Basin(changed, inputs.coefficients))
    differences = {f"d_{name}": results[name] - baseline[name] for name in ("slope_mm", "eroded_t")}
    for element in ELEMENTS:
        before_t = baseline[f"{element}_outlet"]
        change_t = differences[f"{element}_change"] = results[f"{element}_outlet"] - before_t
        differences[f"{element}_chg_pct"] = ratio(change_t * PERCENT, before_t)
    given = {
        name: values
        for name, values in {**changed.areas_km2, **changed.pressures}.items()
        if name in inputs.table or values.any()
    }
    # The baseline's uncertainty does not hold for the changed catchments.
    outdated = [column.name for column in uncertainty.COLUMNS if column.name in inputs.table.table.raw.frame]
    return {**given, **results, **differences, **dict.fromkeys(outdated, np.full(len(inputs.table), np.nan))}


def warn_if_fields_are_unfertilised(inputs: ModelInputs, keep_dose: bool, feedback: Feedback) -> None:
    if not keep_dose or not inputs.catchments.pressures["fertiliser"].any():
        feedback.warn(
            tr(
                "No fertiliser goes when fields go in this run. Turning fields into forest can then raise N, because "
                "perched water is richer than the runoff of an unfertilised field."
            )
        )

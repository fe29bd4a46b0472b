"""A changed set of catchments beside the baseline, for scenarios and plans."""

from __future__ import annotations

from ...base.arrays import ratio
from ...base.feedback import Feedback
from ...base.i18n import tr
from ...base.parameter_labels import parameter_label
from ...model.catchments import ByName, Catchments
from ...model.loads.basin import Basin
from ...model.names import ELEMENTS
from ...model.planning.changes import Following, villagers_per_km2
from ...model.units import PERCENT
from ..loads.model_inputs import ModelInputs
from ..loads.practice_coverage import coverage_fields
from ..loads.results import result_fields


def following_in(inputs: ModelInputs, keep_dose: bool, keep_density: bool) -> Following:
    return Following(keep_dose, villagers_per_km2(inputs.catchments) * keep_density)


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
        for name, values in {**changed.areas_km2, "grassland": changed.grassland_km2, **changed.pressures}.items()
        if name in inputs.table or values.any()
    }
    return {**given, **coverage_fields(changed, inputs.table.table.raw), **results, **differences}


def warn_of_what_stays(inputs: ModelInputs, following: Following, builds_villages: bool, feedback: Feedback) -> None:
    if not following.dose or not inputs.catchments.pressures["fertiliser"].any():
        feedback.warn(
            tr(
                "No fertiliser goes when fields go in this run. Turning fields into forest can then raise N, because "
                "perched water is richer than the runoff of an unfertilised field."
            )
        )
    if builds_villages and not following.people_km2:
        feedback.warn(
            tr(
                "New villages get no people in this run, so building on fields can seem to lower the load. To give "
                "them the basin's number of people per km² of village, set {box}.",
                box=parameter_label("KEEP_DENSITY"),
            )
        )

"""Which parameters a calibration fits, and within what bounds."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.arrays import Array, ratio
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...base.parameter_labels import parameter_label
from ...model.gauges.calibration import (
    ADDITIONS,
    MIN_GAUGES_FOR_ONE_ADDITION,
    PRIOR_SD,
)
from ...model.gauges.parameters import (
    ADDED_PARAMETERS,
    INTERCEPTION,
    PARAMETERS,
    PARTICULATE,
    RETENTION_POWER,
    coefficient_names,
)
from ...model.loads.sampling import Z_95
from ...tables import coefficients
from ..loads.model_inputs import ModelInputs
from .measured_loads import Gauges
from .spec.calibrate import OPTIONAL_PARAMETERS, PARAMETER_LABELS

MIN_RUNOFF_RATIO = 1.3  # between wet and dry gauges, for them to show how retention changes with runoff


def choose_parameters(
    asked_for: Sequence[str] | None, inputs: ModelInputs, gauges: Gauges, element: str, feedback: Feedback
) -> list[str]:
    """Return the names of the parameters to fit, given the user's or None. Raise InputError if none can be fitted."""
    names = list(dict.fromkeys(PARAMETERS if asked_for is None else asked_for))
    names = _supported_parameters(names, inputs, gauges, element)
    if asked_for is None and not inputs.coefficients[f"{element}_general_set"]:
        names = _without_optional_parameters(names, len(gauges), feedback)
    _require_parameter_to_fit(names, len(gauges))
    return names


def _supported_parameters(names: Sequence[str], inputs: ModelInputs, gauges: Gauges, element: str) -> list[str]:
    """Return the parameters, less those that such gauges cannot show."""
    network = inputs.table.network
    land_km2 = inputs.catchments.land_km2
    year_mm = ratio(network.accumulate(inputs.catchments.year_mm * land_km2), network.accumulate(land_km2))
    driest_mm, wettest_mm = np.percentile(year_mm[gauges.rows], [10, 90])
    has_retention = inputs.coefficients[f"{element}_retention_a"] > 0
    is_supported = {
        RETENTION_POWER: has_retention and wettest_mm > MIN_RUNOFF_RATIO * driest_mm,
        PARTICULATE: gauges.is_total.sum() >= MIN_GAUGES_FOR_ONE_ADDITION,
    }
    return [name for name in names if is_supported.get(name, True)]


def _without_optional_parameters(names: Sequence[str], gauge_count: int, feedback: Feedback) -> list[str]:
    """Return the parameters less the optional ones, and warn of those that the gauges could support."""
    labels = [tr(PARAMETER_LABELS[name]) for name in names if name in OPTIONAL_PARAMETERS]
    if labels and gauge_count >= MIN_GAUGES_FOR_ONE_ADDITION:
        feedback.warn(
            tr(
                "These gauges may also support a fit of: {parameters}. To try that, add them to {box}.",
                parameters=format_list(labels, "; "),
                box=parameter_label("PARAMETERS"),
            )
        )
    return [name for name in names if name not in OPTIONAL_PARAMETERS]


def _require_parameter_to_fit(names: Sequence[str], gauge_count: int) -> None:
    """Raise `InputError` if only interception is chosen, or with it only other additions that lack the gauges."""
    fittable = set(names) - {INTERCEPTION}
    for addition, min_gauges in ADDITIONS:
        if gauge_count < min_gauges:
            fittable -= set(addition)
    if not fittable:
        raise InputError(tr("Choose at least one of the first nine parameters. The others need many gauges."))


def parameter_bounds(inputs: ModelInputs, element: str, names: Sequence[str]) -> tuple[Array, Array]:
    """Return the lower and upper bounds that keep every coefficient in its range: a loss, say, cannot pass 1."""
    lower, upper = [], []
    for name in names:
        starts = {key: inputs.coefficients[key] for key in coefficient_names(element, name)}
        if name in ADDED_PARAMETERS:
            ((key, start),) = starts.items()
            limits = coefficients.valid_range(key)
            lower.append(limits.minimum - start)
            upper.append(limits.maximum - start)
        else:
            max_multipliers = [coefficients.valid_range(key).maximum / start for key, start in starts.items() if start]
            lower.append(-np.inf)
            upper.append(np.log(min(max_multipliers, default=np.inf)))
    return np.array(lower), np.array(upper)


def default_sds(element: str, names: Sequence[str]) -> Array:
    """Return the standard deviation of each parameter by the default ranges, or by the prior where it has none."""
    first_coefficients = [coefficient_names(element, name)[0] for name in names]
    high_factors = coefficients.read_shipped_table("ranges")["high_factor"].reindex(first_coefficients).to_numpy()
    return np.nan_to_num(np.log(high_factors) / Z_95, nan=PRIOR_SD)

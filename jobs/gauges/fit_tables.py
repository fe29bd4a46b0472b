"""A fit as tables: its parameters with remarks, and the file of coefficients."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...model.gauges import calibration
from ...model.gauges.calibration import ADDED, Fit
from ...model.names import LAND_CLASSES
from ...tables import coefficients
from ..loads.caveats import phosphorus_basis
from ..loads.model_inputs import ModelInputs
from .spec.calibrate import PARAMETER_COLUMNS, PARAMETER_LABELS

# The gauges say little about a parameter that keeps this share of its prior spread, and confuse two this correlated.
UNINFORMED_SHARE, CONFUSED_CORRELATION = 0.8, 0.6


def _interval(fit: Fit) -> Array:
    """Rows of value, low and high."""
    return np.clip(fit.parameters + np.outer([0, -1, 1], fit.margins), *fit.bounds)


def parameter_table(names: Sequence[str], fit: Fit, feedback: Feedback) -> pd.DataFrame:
    rows = []
    is_confused = (np.abs(fit.correlation) > CONFUSED_CORRELATION) & ~np.eye(len(names), dtype=bool)
    for row, (name, values) in enumerate(zip(names, _interval(fit).T)):
        if name in LAND_CLASSES and not fit.is_free[row]:
            continue
        remarks = []
        if not fit.spreads[row]:
            remarks.append(tr("not kept: the gauges do not clearly call for it"))
        elif np.isclose(values[0], [fit.bounds[0][row], fit.bounds[1][row]], atol=1e-3).any():
            remarks.append(tr("at its bound"))
        if fit.spreads[row] > UNINFORMED_SHARE * np.sqrt(fit.prior[row, row]):
            remarks.append(tr("the gauges say little about it"))
        if others := [tr(PARAMETER_LABELS[other]) for other, confused in zip(names, is_confused[row]) if confused]:
            remarks.append(tr("cannot be told apart from: {others}", others=format_list(others)))
        if name == ADDED and fit.spreads[row]:
            feedback.warn(
                tr(
                    "The gauges call for interception, which is our addition to the published method. With it the load "
                    "is not linear in the areas, so the optimiser cannot prove an optimum. To do without, leave it out."
                )
            )
        rows.append((name, *(values if name == ADDED else np.exp(values)), "; ".join(remarks)))
    if fit.is_free[np.isin(names, LAND_CLASSES)].any():
        feedback.note(tr("The gauges call for land factors, which are our addition to the published method."))
    return pd.DataFrame(rows, columns=[column.name for column in PARAMETER_COLUMNS])


def coefficient_file(
    inputs: ModelInputs, element: str, names: Sequence[str], fit: Fit, local: Mapping[str, float]
) -> pd.DataFrame:
    """All that differs from the defaults, so that the file stands alone. `corr_…` is for `uncertainty`."""
    stated = {**coefficients.changed(inputs.coefficients), **local}
    if element == "p":  # or a set with phosphorus by land, chosen beside this file, would add its own
        stated["p_below_natural"] = inputs.coefficients["p_below_natural"]
    rows: dict[str, dict] = {name: {"value": value} for name, value in stated.items()}
    varied = [row for row in range(len(names)) if fit.spreads[row]]
    for row in varied:
        correlations = {f"corr_{element}_{names[other]}": round(fit.correlation[row, other], 6) for other in varied}
        interval = _interval(fit)[:, [row]]
        for name, values in calibration.applied(inputs.coefficients, element, [names[row]], interval).items():
            value, low, high = np.minimum(values, coefficients.limits(name).maximum)
            rows[name] = {"value": value, "low": low, "high": high, "group": f"{element}_{names[row]}", **correlations}
    if element == "p":
        is_background = phosphorus_basis(inputs.coefficients) != "supplied"
        rows["p_background_fitted"] = {"value": float(is_background)}
    return pd.DataFrame([{"name": name, **row} for name, row in rows.items()])

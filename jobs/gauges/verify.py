"""The check of the model against measured loads."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import ratio
from ...base.errors import InputError, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, tr
from ...model.catchments import ByName
from ...model.gauges.skill import Skill, error_percent, skill
from ...model.names import ELEMENTS, LANDSCAPES
from ...model.units import PERCENT
from ...report.calibration import FIT_IS_NO_TEST
from ...tables.reading.reader import TableSource
from ...tables.reading.table import Table
from ...tables.schema import fields
from ..catchments import stored_fields
from ..catchments.table import CatchmentSource, CatchmentTable, open_catchments, read_catchments
from ..loads import stored_coefficients
from ..loads.model_inputs import read_model_inputs
from ..loads.results import result_fields
from ..loads.settings import ModelSettings
from ..loads.stale_results import refresh_stored_loads
from . import gauge_locations
from .gauge_locations import below_those_above, check_modelled, place_gauges, read_gauges
from .spec.verify import NUMBERS

_STORED = ("diffuse", "total", "outlet")


class Verification(NamedTuple):
    gauges: pd.DataFrame  # indexed as the catchments that they close
    numbers: dict[str, float]


def verify(
    catchments: CatchmentSource, gauges: TableSource, settings: ModelSettings | None = None, feedback: Feedback = LOG
) -> Verification:
    """Compare the table's results with loads measured at its catchments' outlets. Without results, or with
    other coefficients or depths, the model is run first."""
    (table, results), measured = run_all(
        lambda: _results(catchments, settings or ModelSettings(), feedback), lambda: read_gauges(gauges, feedback)
    )
    return compare(table, results, gauge_locations.tie_gauges(measured, table, feedback), feedback)


def compare(table: CatchmentTable, results: ByName, measured: Table, feedback: Feedback) -> Verification:
    """`measured` comes from `tie_gauges`."""
    rows = table.positions_of(measured["id"])
    upstream_km2 = table.network.accumulate(table["area_km2"])
    out = pd.DataFrame({"id": table.ids[rows], "up_km2": upstream_km2[rows]}, table.table.raw.frame.index[rows])
    numbers = dict.fromkeys((column.name for column in NUMBERS), np.nan)
    for element in ELEMENTS:
        placed = place_gauges(measured, table, element)
        if not len(placed.rows):
            continue
        diffuse_t, total_t, outlet_t = (results[f"{element}_{name}"] for name in _STORED)
        reaching_t = np.array([outlet_t, outlet_t * ratio(diffuse_t, total_t)])
        modelled_t, diffuse_at_gauge_t = table.network.accumulate(reaching_t, 1 - table["lake_ret"])
        if len(of_totals := placed.rows[placed.is_total]):
            if f"t{element}_cumul" not in results:
                raise InputError(
                    tr("“{table}” has no total N and P. Run the load model on it first.", table=table.name)
                )
            diffuse_at_gauge_t[of_totals] *= ratio(results[f"t{element}_cumul"], modelled_t)[of_totals]
            modelled_t[of_totals] = results[f"t{element}_cumul"][of_totals]
        below_those_above(placed, table, feedback)
        check_modelled(placed, modelled_t[placed.rows], table)
        measured_t = gauge_locations.measured_t(measured, element)
        out[f"{element}_obs"], out[f"{element}_model"] = measured_t, modelled_t[rows]
        out[f"{element}_err_pct"] = error_percent(modelled_t[rows], measured_t)
        out[f"{element}_diff_pct"] = diffuse_at_gauge_t[rows] / measured_t * PERCENT
        out[f"{element}_form"] = np.where(
            np.isnan(measured_t), None, np.where(measured.is_blank(f"{element}_obs"), "total", "mineral")
        )
        found = skill(modelled_t[placed.rows], placed.measured_t, upstream_km2[placed.rows])
        numbers.update({f"{element}_{name}": value for name, value in found._asdict().items()})
        feedback.note(f"{element.upper()}: {describe_skill(found)}")
    if out.shape[1] == 2:
        raise InputError(
            tr("“{table}” has no measured load in {field}. Fill it in.", table=measured.name, field="n_obs, p_obs")
        )
    return Verification(out, numbers)


def describe_skill(found: Skill) -> str:
    return tr(
        "bias {bias_pct} %, median error {median_error_pct} %, R² of log load {load_r2}, of log load per km² "
        "{yield_r2}",
        **{
            name: format_figure(round(value, 1 if name.endswith("pct") else 3))
            for name, value in found._asdict().items()
        },
    )


def _results(source: CatchmentSource, settings: ModelSettings, feedback: Feedback) -> tuple[CatchmentTable, ByName]:
    wanted = [fields.BY_NAME[f"{element}_{name}"] for element in ELEMENTS for name in _STORED] + [fields.AREA]
    layer = open_catchments(source, feedback)
    # Stored loads are used only where the table does not say how to make them again.
    can_rerun = stored_fields.has_values(layer.raw, fields.COEFFICIENTS.name) and any(
        stored_fields.has_values(layer.raw, name) for name in LANDSCAPES
    )
    has_loads = (
        all(stored_fields.has_values(layer.raw, column.name) for column in wanted)
        and stored_coefficients.form_of(layer.raw) == "mineral"
    )
    if has_loads and not (settings.has_coefficients or settings.replace_depths or can_rerun):
        table = read_catchments(
            refresh_stored_loads(layer, feedback),
            [*(column.needed() for column in wanted), fields.LAKE_RETENTION],
            feedback,
        )
        return table, {column.name: table[column.name] for column in wanted}
    inputs = read_model_inputs(layer, settings, feedback)
    if stored_coefficients.calibrated_elements(inputs.coefficients):
        feedback.warn(tr(FIT_IS_NO_TEST))
    return inputs.table, result_fields(inputs, inputs.basin)

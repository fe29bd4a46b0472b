"""The check of the load model against the loads measured at gauges."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array, ratio
from ...base.errors import InputError, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, tr
from ...model.catchments import ByName
from ...model.gauges.skill import Skill, error_percent, skill_scores
from ...model.names import ELEMENTS, LANDSCAPES
from ...model.units import PERCENT
from ...report.calibration import CALIBRATED_GAUGES_WARNING
from ...tables.reading.raw_table import RawTable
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
from .gauge_locations import read_gauges, tie_gauges
from .measured_loads import Gauges, flag_less_than_upstream, measured_loads_t, require_modelled_load, select_gauges
from .spec.verify import NUMBERS

# What a table must hold to be compared as it is, without running the model.
_STORED_LOADS = ("n_diffuse", "n_total", "n_outlet", "p_diffuse", "p_total", "p_outlet")
_STORED_COLUMNS = (*(fields.BY_NAME[name] for name in _STORED_LOADS), fields.AREA)


class Verification(NamedTuple):
    """The modelled and measured loads at each gauge, and the skill scores of each element."""

    gauges: pd.DataFrame  # indexed as the catchments at whose outlets they stand
    numbers: dict[str, float]  # such as n_bias_pct; NaN for an element that no gauge has measured


def verify(
    catchments: CatchmentSource, gauges: TableSource, settings: ModelSettings | None = None, feedback: Feedback = LOG
) -> Verification:
    """Compare the catchments' loads with those measured at their outlets.

    The model is run first if the table has no results, or if `settings` gives other coefficients or depths.
    """
    (table, results), gauge_table = run_all(
        lambda: _read_or_run_model(catchments, settings or ModelSettings(), feedback),
        lambda: read_gauges(gauges, feedback),
    )
    return compare_with_gauges(table, results, tie_gauges(gauge_table, table, feedback), feedback)


def compare_with_gauges(table: CatchmentTable, results: ByName, measured: Table, feedback: Feedback) -> Verification:
    """Compare the load model's result fields with the gauges in `measured`, which comes from `tie_gauges`."""
    rows = table.positions_of(measured["id"])
    upstream_km2 = table.network.accumulate(table["area_km2"])
    columns = {}
    numbers = {column.name: np.nan for column in NUMBERS}
    for element in ELEMENTS:
        gauges = select_gauges(measured, table, element)
        if not len(gauges):
            continue
        modelled_t, diffuse_t = _cumulative_loads_t(table, results, gauges, element)
        flag_less_than_upstream(gauges, table, feedback)
        require_modelled_load(gauges, modelled_t[gauges.rows], table)
        columns.update(_comparison_columns(measured, element, modelled_t[rows], diffuse_t[rows]))

        skill = skill_scores(modelled_t[gauges.rows], gauges.measured_t, upstream_km2[gauges.rows])
        numbers.update({f"{element}_{name}": score for name, score in skill._asdict().items()})
        feedback.note(f"{element.upper()}: {describe_skill(skill)}")
    if not columns:
        raise InputError(
            tr("“{table}” has no measured load in {field}. Fill it in.", table=measured.name, field="n_obs, p_obs")
        )
    index = table.table.raw.frame.index[rows]
    return Verification(pd.DataFrame({"id": table.ids[rows], "up_km2": upstream_km2[rows], **columns}, index), numbers)


def describe_skill(skill: Skill) -> str:
    """Return the scores as one line for the log."""
    return tr(
        "bias {bias_pct} %, median error {median_error_pct} %, R² of log load {load_r2}, of log load per km² "
        "{yield_r2}",
        bias_pct=format_figure(round(skill.bias_pct, 1)),
        median_error_pct=format_figure(round(skill.median_error_pct, 1)),
        load_r2=format_figure(round(skill.load_r2, 3)),
        yield_r2=format_figure(round(skill.yield_r2, 3)),
    )


def _cumulative_loads_t(table: CatchmentTable, results: ByName, gauges: Gauges, element: str) -> tuple[Array, Array]:
    """Return the load at each catchment's outlet with all upstream, and its diffuse part.

    They are of the mineral forms, except at a gauge that measures total N or P.
    """
    outlet_t = results[f"{element}_outlet"]
    diffuse_share = ratio(results[f"{element}_diffuse"], results[f"{element}_total"])
    local_t = np.array([outlet_t, outlet_t * diffuse_share])
    cumulative_t, diffuse_t = table.network.accumulate(local_t, 1 - table["lake_ret"])
    if gauges.is_total.any():
        if f"t{element}_cumul" not in results:
            raise InputError(tr("“{table}” has no total N and P. Run the load model on it first.", table=table.name))
        rows = gauges.rows[gauges.is_total]
        all_forms_t = results[f"t{element}_cumul"][rows]
        diffuse_t[rows] *= ratio(all_forms_t, cumulative_t[rows])
        cumulative_t[rows] = all_forms_t
    return cumulative_t, diffuse_t


def _comparison_columns(measured: Table, element: str, modelled_t: Array, diffuse_t: Array) -> ByName:
    """Return one element's columns of the result, given the modelled loads at each row of `measured`."""
    measured_t = measured_loads_t(measured, element)
    forms = np.where(measured.is_blank(f"{element}_obs"), "total", "mineral")
    return {
        f"{element}_obs": measured_t,
        f"{element}_model": modelled_t,
        f"{element}_err_pct": error_percent(modelled_t, measured_t),
        f"{element}_diff_pct": diffuse_t / measured_t * PERCENT,
        f"{element}_form": np.where(np.isnan(measured_t), None, forms),
    }


def _read_or_run_model(
    source: CatchmentSource, settings: ModelSettings, feedback: Feedback
) -> tuple[CatchmentTable, ByName]:
    """Return the catchments and their result fields. Stored loads are used only where they cannot be made again."""
    layer = open_catchments(source, feedback)
    must_run = settings.changes_coefficients or settings.replace_depths or _can_rerun(layer.raw)
    if _has_mineral_loads(layer.raw) and not must_run:
        columns = [column.as_required() for column in _STORED_COLUMNS]
        table = read_catchments(refresh_stored_loads(layer, feedback), [*columns, fields.LAKE_RETENTION], feedback)
        return table, {column.name: table[column.name] for column in columns}
    inputs = read_model_inputs(layer, settings, feedback)
    if stored_coefficients.calibrated_elements(inputs.coefficients):
        feedback.warn(tr(CALIBRATED_GAUGES_WARNING))
    return inputs.table, result_fields(inputs, inputs.basin)


def _can_rerun(raw: RawTable) -> bool:
    """Return whether the table holds the coefficients and the landscape areas that made its loads."""
    has_coefficients = stored_fields.has_values(raw, fields.COEFFICIENTS.name)
    return has_coefficients and any(stored_fields.has_values(raw, name) for name in LANDSCAPES)


def _has_mineral_loads(raw: RawTable) -> bool:
    has_loads = all(stored_fields.has_values(raw, column.name) for column in _STORED_COLUMNS)
    return has_loads and stored_coefficients.read_load_form(raw) == "mineral"

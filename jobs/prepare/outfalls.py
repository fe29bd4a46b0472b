"""The loads of outfalls, summed by catchment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd

from ...base.feedback import LOG, Feedback
from ...base.i18n import tr
from ...model.names import ELEMENTS, POINT_LOADS
from ...spatial.vector.layers import LayerSource
from ...tables import coefficients
from ...tables.reading.table import Table
from ...tables.schema import fields, units
from ...tables.schema.columns import check_option
from ..catchments.points import PointLayer
from ..catchments.stand_ins import record_users_figures
from ..catchments.steps import run_steps
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from ..loads import stored_coefficients
from ..loads.practice_coverage import coverage_field_names, read_coverage
from ..loads.stale_results import table_with_refreshed_results
from .spec.outfalls import T_YR_PER_UNIT


@dataclass(frozen=True)
class Outfalls:
    """Points with loads of mineral N and P, in `n_point` and `p_point` or in the named fields."""

    source: LayerSource
    n_field: str | None = None
    p_field: str | None = None
    unit: str = units.T_YR  # of both loads
    snap_m: float = 0.0  # a point this near to a catchment counts as in it


def point_sources(catchments: CatchmentSource, outfalls: Outfalls, feedback: Feedback = LOG) -> pd.DataFrame:
    """Return the catchment table with `n_point` and `p_point`, the sums of each catchment's outfalls in t/yr."""
    read_table = partial(read_catchments, catchments, (), feedback, polygons=True)
    table, _ = run_steps(read_table, [partial(OutfallStep, outfalls, feedback)], feedback)
    match_form_of_table(table, POINT_LOADS, feedback)
    return table_with_refreshed_results(table, feedback)


def match_form_of_table(catchments: CatchmentTable, names: Sequence[str], feedback: Feedback) -> None:
    """Convert those of the named mineral loads that this run has set, if the table's other loads are total N and P."""
    new_names = [name for name in names if catchments.has_new(name)]
    if not new_names or stored_coefficients.read_load_form(catchments.table.raw) != stored_coefficients.TOTAL_FORM:
        return
    values = stored_coefficients.read_stored_coefficients(catchments.table.raw) or coefficients.defaults()
    for element, name in zip(ELEMENTS, POINT_LOADS):
        if name in new_names:
            catchments.add({name: catchments[name] / values[f"{element}_mineral_share"]})
    feedback.note(
        tr(
            "“{table}” holds total N and P, so the outfalls' mineral loads are converted to total.",
            table=catchments.name,
        )
    )


class OutfallStep:
    """The step that reads a layer of outfalls and adds their loads to the catchments."""

    effort = 1.0

    def __init__(self, options: Outfalls, feedback: Feedback) -> None:
        self._t_yr_per_unit = T_YR_PER_UNIT[check_option(options.unit, T_YR_PER_UNIT)]
        n_column, p_column = fields.POINT_LOADS
        columns = [
            replace(n_column, unit=options.unit, field_parameter="N_FIELD").from_field(options.n_field),
            replace(p_column, unit=options.unit, field_parameter="P_FIELD").from_field(options.p_field),
        ]
        self._layer = PointLayer(options.source, tr("outfalls"), columns, _check_has_loads, options.snap_m, feedback)

    def check(self, catchments: CatchmentTable) -> None:
        """Raise `InputError` if the outfalls are far from the catchments."""
        self._layer.check(catchments)

    def run(self, catchments: CatchmentTable, feedback: Feedback) -> None:
        """Add `n_point` and `p_point` to the catchments, in t/yr."""
        table = self._layer.table
        missing_loads = [name for name in POINT_LOADS if name not in table]
        if missing_loads:
            table.warn_of_unused(missing_loads, feedback)
        zero_fields = catchments.fill_missing_fields(missing_loads, table.name, feedback)
        loads_t = {name: table[name] * self._t_yr_per_unit for name in POINT_LOADS if name in table}
        catchments.add(self._layer.sum_by_catchment(loads_t, catchments, feedback))
        record_users_figures(catchments, loads_t, dict.fromkeys(zero_fields, np.ones(len(catchments), dtype=bool)))
        _reset_outfall_treatment(catchments)


def _check_has_loads(table: Table) -> list[str]:
    return table.needs_one_of(POINT_LOADS)


def _reset_outfall_treatment(catchments: CatchmentTable) -> None:
    """Set to zero the coverage of practices at outfalls: it belonged to the loads that have just been replaced."""
    raw = catchments.table.raw
    practices, _ = read_coverage(raw)
    for key, practice in practices.items():
        if practice.serves == "outfalls":
            coverage_field = coverage_field_names(raw)[key]
            catchments.add({coverage_field: np.zeros(len(catchments))})

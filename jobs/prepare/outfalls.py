"""The loads of outfalls, summed by catchment."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd

from ...base.feedback import LOG, Feedback
from ...base.i18n import tr
from ...model.names import POINT_LOADS
from ...spatial.vector.layers import LayerSource
from ...tables import coefficients
from ...tables.schema import fields, units
from ...tables.schema.columns import choose
from ..catchments.points import PointLayer
from ..catchments.steps import run_steps
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from ..loads import stored_coefficients
from ..loads.practice_coverage import read_coverage, share_fields
from ..loads.stale_results import table_with_refreshed_results
from .spec.outfalls import T_YR_PER_UNIT


@dataclass(frozen=True)
class Outfalls:
    """Points with loads in `n_point` and `p_point`, or in the named fields."""

    source: LayerSource
    n_field: str | None = None
    p_field: str | None = None
    unit: str = units.T_YR
    snap_m: float = 0.0


def point_sources(catchments: CatchmentSource, outfalls: Outfalls, feedback: Feedback = LOG) -> pd.DataFrame:
    """Add `n_point` and `p_point`, t/yr."""
    read = partial(read_catchments, catchments, (), feedback, polygons=True)
    table, _ = run_steps(read, [partial(OutfallStep, outfalls, feedback)], feedback)
    if stored_coefficients.form_of(table.table.raw) == "total":
        values = stored_coefficients.coefficients_of(table.table.raw) or coefficients.defaults()
        table.add(
            {name: table[name] / values[f"{name[0]}_mineral_share"] for name in POINT_LOADS if table.has_new(name)}
        )
        feedback.note(
            tr(
                "“{table}” holds total N and P, so the outfalls' mineral loads are converted to total.",
                table=table.name,
            )
        )
    return table_with_refreshed_results(table, feedback)


class OutfallStep:
    effort = 1.0

    def __init__(self, options: Outfalls, feedback: Feedback) -> None:
        self._t_yr_per_unit = T_YR_PER_UNIT[choose(options.unit, T_YR_PER_UNIT)]
        columns = [
            replace(column, unit=options.unit, field_box=f"{column.name[0].upper()}_FIELD").from_field(field)
            for column, field in zip(fields.POINT_LOADS, (options.n_field, options.p_field))
        ]
        self._layer = PointLayer(
            options.source,
            tr("outfalls"),
            columns,
            lambda table: table.needs_one_of(POINT_LOADS),
            options.snap_m,
            feedback,
        )

    def check(self, catchments: CatchmentTable) -> None:
        self._layer.check(catchments)

    def run(self, catchments: CatchmentTable, feedback: Feedback) -> None:
        table = self._layer.table
        if absent := [name for name in POINT_LOADS if name not in table]:
            table.warn_of_unused(absent, feedback)
        catchments.lacking(absent, table.name, feedback)
        loads_t = {name: table[name] * self._t_yr_per_unit for name in POINT_LOADS if name in table}
        catchments.add(self._layer.sum_by_catchment(loads_t, catchments, feedback))
        # Treatment had lowered the loads that these replace.
        raw = catchments.table.raw
        treated = [share_fields(raw)[key] for key, each in read_coverage(raw)[0].items() if each.serves == "outfalls"]
        catchments.add({name: np.zeros(len(catchments)) for name in treated})

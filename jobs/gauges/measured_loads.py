"""One element's measured loads on the river tree, and the checks that `verify` and `calibrate` both make of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, mask_of
from ...base.errors import InputError, raise_problems
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...tables.reading.table import Table
from ..catchments.table import CatchmentTable

MIN_SHARE_OF_UPSTREAM = 0.9  # a gauge should measure at least this share of what the gauges above it do


@dataclass(frozen=True)
class Gauges:
    """The gauges that have measured one element."""

    rows: Array  # of their catchments, in the catchment table
    measured_t: Array
    is_total: Array  # whether all forms were measured, and not only the mineral ones

    def __len__(self) -> int:
        return len(self.rows)


def select_gauges(tied: Table, catchments: CatchmentTable, element: str) -> Gauges:
    """Return the gauges that have a load of the element, from the result of `tie_gauges`. Unknown ids are refused."""
    raise_problems(catchments.check_ids(tied))
    loads_t = measured_loads_t(tied, element)
    is_measured = np.isfinite(loads_t)
    return Gauges(
        rows=catchments.positions_of(tied["id"])[is_measured],
        measured_t=loads_t[is_measured],
        is_total=tied.is_blank(f"{element}_obs")[is_measured],
    )


def measured_loads_t(gauge_table: Table, element: str) -> Array:
    """Return each row's load of the element: the mineral one if it is given, else the total one, else NaN."""
    return gauge_table.filled(f"{element}_obs", gauge_table[f"t{element}_obs"])


def flag_less_than_upstream(gauges: Gauges, catchments: CatchmentTable, feedback: Feedback) -> Array:
    """Return which gauges measure less than the nearest gauges above them do together, and warn of them.

    Only gauges of the same form are compared, and the retention of lakes between them is allowed for.
    """
    network = catchments.network
    lake_passing = 1 - catchments["lake_ret"]
    is_less = np.zeros(len(gauges), dtype=bool)
    for is_of_form in (gauges.is_total, ~gauges.is_total):
        rows = gauges.rows[is_of_form]
        measured_t = np.bincount(rows, gauges.measured_t[is_of_form], len(network))
        # A gauge's load includes all that is above it, so it replaces what arrives there.
        leaving_t = network.route(measured_t, np.where(measured_t == 0, lake_passing, 0.0))
        from_upstream_t = network.arriving(leaving_t) * lake_passing
        is_less[is_of_form] = measured_t[rows] < MIN_SHARE_OF_UPSTREAM * from_upstream_t[rows]
    if is_less.any():
        feedback.warn(
            tr(
                "These gauges measure less than the gauges above them: {ids}. Check their records and periods, or give "
                "lake_ret for a reservoir between them.",
                ids=format_list(catchments.keys[gauges.rows[is_less]]),
            )
        )
    return is_less


def require_modelled_load(gauges: Gauges, modelled_t: Array, catchments: CatchmentTable) -> None:
    """Raise `InputError` unless the model gives a load at every gauge, since they are compared in logarithms."""
    has_load = modelled_t > 0
    if not has_load.all():
        ids = catchments.format_ids(mask_of(gauges.rows[~has_load], len(catchments)))
        raise InputError(tr("The model gives no load at these gauges: {ids}. Check their catchments' inputs.", ids=ids))

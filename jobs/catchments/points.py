"""Read a layer of points with loads, such as outfalls, and sum the loads by catchment."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ...base.arrays import Array
from ...base.errors import run_all
from ...base.feedback import Feedback
from ...base.i18n import format_figure, format_list, tr
from ...base.parameter_labels import parameter_label
from ...model.catchments import ByName
from ...spatial.vector.layers import LayerSource, check_extents_meet, checked_points, open_layer
from ...spatial.vector.points import NOWHERE, locate_points
from ...tables.reading.reader import read_table
from ...tables.reading.table import Table
from ...tables.schema import units
from ...tables.schema.columns import Column
from ...tables.schema.fields import NAME
from .spec.points import SNAP
from .table import CatchmentTable

# In sizes of the basin. It is wide because points just outside are not refused, but listed later with their loads.
EXTENT_MARGIN = 2.0


class PointLayer:
    """Points with attributes, whose loads can be summed by catchment.

    `table` has a row for each feature, and a feature may be a multipoint. A point up to `snap_m` outside the basin
    counts in the nearest catchment.
    """

    def __init__(
        self,
        source: LayerSource,
        name: str,
        columns: Sequence[Column],
        check: Callable[[Table], list[str]],
        snap_m: float,
        feedback: Feedback,
    ) -> None:
        raw = open_layer(source, name, columns, feedback)
        self.table, self._points, self._snap_m = run_all(
            lambda: read_table(raw, name, (NAME, *columns), feedback, check, may_be_empty=True),
            lambda: checked_points(raw),
            lambda: SNAP.check(snap_m),
        )

    def check(self, catchments: CatchmentTable) -> None:
        """Raise InputError if the whole layer lies far from the catchments."""
        if len(self.table):
            points = self._points
            check_extents_meet(
                self.table.name, points.bounds, points.crs, catchments.name, catchments.shapes, margin=EXTENT_MARGIN
            )

    def sum_by_catchment(self, loads_t: ByName, catchments: CatchmentTable, feedback: Feedback) -> ByName:
        """Return each catchment's sums of the features' loads, in t/yr, under the same names, such as `n_point`.

        A multipoint's load is divided equally among its points. Points that are snapped or left out are listed.
        """
        catchment_rows, snapped_m = locate_points(self._points, catchments.shapes, self._snap_m, feedback)
        is_inside = catchment_rows != NOWHERE
        feature_rows = self._points.rows
        points_per_feature = np.bincount(feature_rows)
        point_loads_t = {name: (load_t / points_per_feature)[feature_rows] for name, load_t in loads_t.items()}

        if snapped_m.any():
            feedback.note(
                tr(
                    "“{layer}”: these points are snapped to the nearest catchment: {points}.",
                    layer=self.table.name,
                    points=self._format_points(snapped_m > 0, point_loads_t),
                )
            )
        if not is_inside.all():
            feedback.warn(
                tr(
                    "“{layer}”: these points are outside every catchment, and are not counted: {points}. "
                    "To count them, move them or set {box}.",
                    box=parameter_label("SNAP_M"),
                    layer=self.table.name,
                    points=self._format_points(~is_inside, point_loads_t),
                )
            )

        sums_t = {}
        for name, load_t in point_loads_t.items():
            sum_t = np.bincount(catchment_rows[is_inside], weights=load_t[is_inside], minlength=len(catchments))
            sums_t[name] = sum_t.astype(float)  # with no points at all, bincount gives integers
        return sums_t

    def _format_points(self, is_listed: Array, point_loads_t: ByName) -> str:
        """Return the points in a mask for a message, each like `Sewage works (N 12, P 1.5 t/yr)`."""
        unit = tr(units.T_YR)
        descriptions = []
        for point in np.flatnonzero(is_listed):
            row = self._points.rows[point]
            label = self.table["name"][row] or tr("row {row}", row=row + 1)
            loads = [f"{name[0].upper()} {format_figure(load_t[point])}" for name, load_t in point_loads_t.items()]
            descriptions.append(f"{label} ({', '.join(loads)} {unit})")
        return format_list(descriptions, "; ")

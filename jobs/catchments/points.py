"""Points with loads, summed by catchment."""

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
from ...spatial.vector.points import NOWHERE, locate
from ...tables.reading.reader import read_table
from ...tables.reading.table import Table
from ...tables.schema import units
from ...tables.schema.columns import Column
from ...tables.schema.fields import NAME
from .spec.points import SNAP
from .table import CatchmentTable


class PointLayer:
    """Points with attributes, whose loads can be summed by catchment."""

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
        """Points just outside the basin are listed later, with their loads. Only a layer far away is refused."""
        if len(self.table):
            bounds, crs = self._points.bounds, self._points.crs
            check_extents_meet(self.table.name, bounds, crs, catchments.name, catchments.shapes, margin=2.0)

    def sum_by_catchment(self, loads_t: ByName, catchments: CatchmentTable, feedback: Feedback) -> ByName:
        """A multipoint's load is divided among its points."""
        features = self._points.rows
        found, distances_m = locate(self._points, catchments.shapes, self._snap_m, feedback)
        parts_t = {name: (load_t / np.bincount(features))[features] for name, load_t in loads_t.items()}
        inside = found != NOWHERE

        def described(parts: Array) -> str:
            def one(part: int) -> str:
                loads = ", ".join(
                    f"{name[0].upper()} {format_figure(load_t[part])}" for name, load_t in parts_t.items()
                )
                label = self.table["name"][features[part]] or tr("row {row}", row=features[part] + 1)
                return f"{label} ({loads} {tr(units.T_YR)})"

            return format_list([one(part) for part in np.flatnonzero(parts)], "; ")

        if distances_m.any():
            feedback.note(
                tr(
                    "“{layer}”: these points are snapped to the nearest catchment: {points}.",
                    layer=self.table.name,
                    points=described(distances_m > 0),
                )
            )
        if not inside.all():
            feedback.warn(
                tr(
                    "“{layer}”: these points are outside every catchment, and are not counted: {points}. "
                    "To count them, move them or set {box}.",
                    box=parameter_label("SNAP_M"),
                    layer=self.table.name,
                    points=described(~inside),
                )
            )
        return {
            name: np.bincount(found[inside], load_t[inside], len(catchments)).astype(float)
            for name, load_t in parts_t.items()
        }

"""The loads of outfalls, summed by catchment."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.errors import gather
from ..base.feedback import LOG, Feedback
from ..base.i18n import figure, listing, tr, tr_noop
from ..model.catchments import POINT_LOADS, ByName
from ..model.units import DAYS_PER_YEAR, KG_PER_T, T_YR_PER_G_S
from ..spatial.layers import LayerSource, check_extents_meet, checked_points, open_layer
from ..spatial.points import NOWHERE, locate
from ..tables import fields, units
from ..tables.columns import Column, choose, text
from ..tables.reader import read_table
from ..tables.table import Table
from .catchment_table import CatchmentSource, CatchmentTable, read_catchments
from .steps import run_steps

T_YR_PER_UNIT = {
    units.T_YR: 1.0,
    units.KG_YR: 1 / KG_PER_T,
    units.KG_DAY: DAYS_PER_YEAR / KG_PER_T,
    units.G_S: T_YR_PER_G_S,
}
NAME = text("name", tr_noop("Name"), "название", "наименование")
SNAP = Column("snap_m", tr_noop("Snap points outside the basin within"), units.M)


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
    return run_steps(read, [partial(OutfallStep, outfalls, feedback)], feedback)[0].to_frame()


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
        self.table, self._points, self._snap_m = gather(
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
                loads = ", ".join(f"{name[0].upper()} {figure(load_t[part])}" for name, load_t in parts_t.items())
                label = self.table["name"][features[part]] or tr("row {row}", row=features[part] + 1)
                return f"{label} ({loads} {tr(units.T_YR)})"

            return listing([one(part) for part in np.flatnonzero(parts)], "; ")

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
                    "To count them, move them or set a snapping distance (SNAP_M).",
                    layer=self.table.name,
                    points=described(~inside),
                )
            )
        return {
            name: np.bincount(found[inside], load_t[inside], len(catchments)).astype(float)
            for name, load_t in parts_t.items()
        }


class OutfallStep:
    effort = 1.0

    def __init__(self, options: Outfalls, feedback: Feedback) -> None:
        self._t_yr_per_unit = T_YR_PER_UNIT[choose(options.unit, T_YR_PER_UNIT)]
        columns = [
            replace(column, unit=options.unit).from_field(field)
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
        catchments.add_zeros_if_absent(table.note_absent(POINT_LOADS, feedback))
        loads_t = {name: table[name] * self._t_yr_per_unit for name in POINT_LOADS if name in table}
        catchments.add(self._layer.sum_by_catchment(loads_t, catchments, feedback))

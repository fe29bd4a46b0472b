"""Outlets and gauges: reading the points, moving each onto its river, and telling the user of each move."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError, run_all
from ...base.feedback import Feedback
from ...base.i18n import format_figure, format_list, tr
from ...base.parameter_labels import parameter_label
from ...model.prepare import snapping
from ...spatial.raster.padded_grid import FramedGrid
from ...spatial.vector.layers import LayerSource, checked_points, open_layer
from ...tables.reading.headers import fitting_headers
from ...tables.reading.reader import read_table
from ...tables.schema import fields
from ..catchments.frames import replace_columns
from .spec.delineation import MOVED, POINT_ID, STATED_AREA, UPSTREAM_AREA

LEAST_REACH_CELLS = 2  # a coarse DEM's river can be this far from the real one
AREA_TOLERANCE = 0.15
RIVAL_FACTOR = 2.0


class Move(NamedTuple):
    row: int
    cell: int
    distance_m: float


class Outlets:
    def __init__(
        self, source: LayerSource, area_field: str | None, grid: FramedGrid, snap_m: float, feedback: Feedback
    ) -> None:
        raw = open_layer(source, tr("points"), (fields.NAME, STATED_AREA), feedback)
        headers = list(raw.frame.columns)
        found = (
            each for column in (STATED_AREA, UPSTREAM_AREA, fields.AREA) for each in fitting_headers(column, headers)
        )
        columns = (fields.NAME, replace(STATED_AREA, field=area_field or next(map(str, found), None)))
        self._table, points = run_all(lambda: read_table(raw, raw.name, columns, feedback), lambda: checked_points(raw))
        self._grid, self._rows = grid, points.rows.tolist()
        self._snap_m, self._reach_m = snap_m, max(snap_m, LEAST_REACH_CELLS * grid.cell_m)
        self._places = list(zip(*points.place_in(grid.crs)))
        if not any(len(grid.cells_near(x, y, self._reach_m)[0]) for x, y in self._places):
            raise self._none_on_raster()

    def name(self, row: int) -> str | None:
        return self._table["name"][row]

    def _label(self, row: int) -> str:
        return self.name(row) or tr("row {row}", row=self._table.row_number(row))

    def snap(self, up_km2: Array, feedback: Feedback) -> list[Move]:
        moves, lost = [], []
        for row, (x, y) in feedback.track(list(zip(self._rows, self._places))):
            cells, distances_m = self._grid.cells_near(x, y, self._reach_m)
            if not (is_land := up_km2[cells] > 0).any():
                lost.append(self._label(row))
                continue
            cells, distances_m = cells[is_land], distances_m[is_land]
            chosen = self._choose(row, up_km2[cells], distances_m, feedback)
            moves.append(Move(row, int(cells[chosen]), distances_m[chosen]))
        if not moves:
            raise self._none_on_raster()
        if lost:
            feedback.warn(
                tr(
                    "“{layer}”: these points are off the raster's data, and are left out: {points}.",
                    layer=self._table.name,
                    points=format_list(lost),
                )
            )
        is_shared = pd.Series([move.cell for move in moves]).duplicated(keep=False)
        if is_shared.any():
            feedback.warn(
                tr(
                    "“{layer}”: these points fall on the same cell as another, and share its catchment's id: "
                    "{points}. To use them as gauges, keep one of each.",
                    layer=self._table.name,
                    points=format_list([self._label(move.row) for move, shared in zip(moves, is_shared) if shared]),
                )
            )
        return moves

    def _choose(self, row: int, up_km2: Array, distances_m: Array, feedback: Feedback) -> int:
        stated_km2 = self._table[STATED_AREA.name][row]
        if not self._snap_m:
            chosen = int(np.argmin(distances_m))
        elif stated_km2 > 0:
            chosen = snapping.best_match(up_km2, distances_m, stated_km2, self._reach_m)
        else:
            chosen = snapping.nearest_stream(up_km2, distances_m, self._grid.cell_km2)
        about = {"point": self._label(row), "area": format_figure(up_km2[chosen]), "box": parameter_label("SNAP_M")}
        feedback.note(
            tr(
                "{point}: moved {distance:.0f} m, to a stream that drains {area} km².",
                distance=distances_m[chosen],
                **about,
            )
        )
        rivals = np.flatnonzero(up_km2 > RIVAL_FACTOR * up_km2[chosen])
        if stated_km2 > 0:
            if abs(up_km2[chosen] / stated_km2 - 1) > AREA_TOLERANCE:
                feedback.warn(
                    tr(
                        "{point}: the stream drains {area} km², but {stated} km² are stated. Check the point and the "
                        "area, see that the raster covers the basin, or raise {box}.",
                        stated=format_figure(stated_km2),
                        **about,
                    )
                )
        elif up_km2.max() < snapping.STREAM_CELLS * self._grid.cell_km2:
            feedback.warn(
                tr("{point}: only {area} km² drain to it. Move it nearer to the river, or raise {box}.", **about)
            )
        elif len(rivals):
            rival = rivals[np.argmin(distances_m[rivals])]
            feedback.warn(
                tr(
                    "{point}: its stream drains {area} km², but one of {larger} km² is {distance:.0f} m away. If that "
                    "is the one, move the point, or give its drainage area in a field named stated_km2.",
                    larger=format_figure(up_km2[rival]),
                    distance=distances_m[rival],
                    **about,
                )
            )
        return chosen

    def to_frame(self, moves: list[Move], ids: Array, up_km2: Array) -> gpd.GeoDataFrame:
        """The points with their own fields, as a table of gauges."""
        rows, cells, distances_m = map(np.array, zip(*moves))
        own = self._table.raw.frame
        own = pd.DataFrame(own.drop(columns=own.geometry.name) if isinstance(own, gpd.GeoDataFrame) else own)
        own = own.iloc[rows].reset_index(drop=True)
        for header in fitting_headers(fields.ID, list(own.columns)):
            own = own.rename(columns={header: f"was_{header}" if POINT_ID.name in own else POINT_ID.name})
        added = {"id": ids, UPSTREAM_AREA.name: up_km2, MOVED.name: distances_m.round(1)}
        if STATED_AREA.name in self._table:
            added[STATED_AREA.name] = self._table[STATED_AREA.name][rows]
        places = gpd.points_from_xy(*self._grid.centres(cells))
        return gpd.GeoDataFrame(replace_columns(own, added), geometry=places, crs=self._grid.crs)

    def _none_on_raster(self) -> InputError:
        return InputError(
            tr(
                "No point of “{layer}” is on the raster's data. Check the CRS of both, or choose a raster that covers "
                "the river.",
                layer=self._table.name,
            )
        )

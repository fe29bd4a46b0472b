"""The user's outlets and gauges: reading the points, snapping each to its river, and reporting each move."""

from __future__ import annotations

from collections import Counter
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
from ...spatial.raster.padded_grid import PaddedGrid
from ...spatial.vector.layers import LayerSource, checked_points, open_layer
from ...tables.reading.header_matching import matching_headers
from ...tables.reading.reader import read_table
from ...tables.schema import fields
from ..catchments.frames import replace_columns
from .spec.delineation import MOVED, POINT_ID, STATED_AREA, UPSTREAM_AREA

MIN_SEARCH_RADIUS_CELLS = 2  # a coarse DEM's river can be this far from the real one
AREA_TOLERANCE = 0.15  # a larger relative difference from the stated area is a warning
LARGER_RIVER_RATIO = 2.0  # a river nearby that is this many times as large may be the one that was meant


class SnappedPoint(NamedTuple):
    """A point that has been moved to a cell."""

    row: int  # in the user's layer
    name: str | None
    cell: int
    moved_m: float


class PourPoints:
    """A layer of points at which basins are to be closed. It is refused if none of them is near the raster."""

    def __init__(
        self, source: LayerSource, area_field: str | None, grid: PaddedGrid, snap_m: float, feedback: Feedback
    ) -> None:
        raw = open_layer(source, tr("points"), (fields.NAME, STATED_AREA), feedback)
        area_column = replace(STATED_AREA, field=area_field or _find_area_field(list(raw.frame.columns)))
        self._table, points = run_all(
            lambda: read_table(raw, raw.name, (fields.NAME, area_column), feedback),
            lambda: checked_points(raw),
        )
        self._grid = grid
        self._snap_m = snap_m
        self._radius_m = max(snap_m, MIN_SEARCH_RADIUS_CELLS * grid.cell_m)
        self._rows = points.rows.tolist()  # a multipoint's row comes once for each of its points
        xs, ys = points.coordinates_in(grid.crs)
        self._coordinates = list(zip(xs, ys))
        if not any(self._is_near_raster(x, y) for x, y in self._coordinates):
            raise self._none_on_raster_error()

    def snap(self, up_km2: Array, feedback: Feedback) -> list[SnappedPoint]:
        """Return the points moved to their streams, given every cell's upstream area.

        Points that are off the data are left out with a warning. Raise `InputError` if all are.
        """
        snapped = []
        off_data_labels = []
        for row, (x, y) in feedback.track(list(zip(self._rows, self._coordinates))):
            cells, distances_m = self._grid.cells_near(x, y, self._radius_m)
            is_land = up_km2[cells] > 0
            if not is_land.any():
                off_data_labels.append(self._label(row))
                continue
            cells = cells[is_land]
            distances_m = distances_m[is_land]
            chosen = self._choose_cell(row, up_km2[cells], distances_m)
            self._report_move(row, chosen, up_km2[cells], distances_m, feedback)
            snapped.append(SnappedPoint(row, self._table["name"][row], int(cells[chosen]), distances_m[chosen]))
        if not snapped:
            raise self._none_on_raster_error()
        if off_data_labels:
            feedback.warn(
                tr(
                    "“{layer}”: these points are off the raster's data, and are left out: {points}.",
                    layer=self._table.name,
                    points=format_list(off_data_labels),
                )
            )
        self._warn_of_shared_cells(snapped, feedback)
        return snapped

    def to_frame(self, snapped: list[SnappedPoint], ids: Array, up_km2: Array) -> gpd.GeoDataFrame:
        """Return the snapped points as a table of gauges: their own fields, with their catchments' ids and areas."""
        rows = np.array([point.row for point in snapped])
        cells = np.array([point.cell for point in snapped])
        moved_m = np.array([point.moved_m for point in snapped])
        new_fields = {"id": ids, UPSTREAM_AREA.name: up_km2, MOVED.name: moved_m.round(1)}
        if STATED_AREA.name in self._table:
            new_fields[STATED_AREA.name] = self._table[STATED_AREA.name][rows]
        attributes = replace_columns(self._original_fields(rows), new_fields)
        xs, ys = self._grid.centres(cells)
        return gpd.GeoDataFrame(attributes, geometry=gpd.points_from_xy(xs, ys), crs=self._grid.crs)

    def _original_fields(self, rows: Array) -> pd.DataFrame:
        """Return these rows of the user's layer without geometry, and with their ids renamed to make way for ours."""
        frame = self._table.raw.frame
        if isinstance(frame, gpd.GeoDataFrame):
            frame = frame.drop(columns=frame.geometry.name)
        frame = pd.DataFrame(frame).iloc[rows].reset_index(drop=True)
        for header in matching_headers(fields.ID, list(frame.columns)):
            new_header = f"was_{header}" if POINT_ID.name in frame else POINT_ID.name
            frame = frame.rename(columns={header: new_header})
        return frame

    def _is_near_raster(self, x: float, y: float) -> bool:
        cells, _ = self._grid.cells_near(x, y, self._radius_m)
        return len(cells) > 0

    def _label(self, row: int) -> str:
        """Return what messages call a point: its name, or else its row."""
        return self._table["name"][row] or tr("row {row}", row=self._table.row_number(row))

    def _choose_cell(self, row: int, up_km2: Array, distances_m: Array) -> int:
        """Return the position of the cell to move a point to, among the candidates near it."""
        if not self._snap_m:
            return int(np.argmin(distances_m))
        stated_km2 = self._table[STATED_AREA.name][row]
        if stated_km2 > 0:
            return snapping.best_area_match(up_km2, distances_m, stated_km2, self._radius_m)
        return snapping.nearest_stream(up_km2, distances_m, self._grid.cell_km2)

    def _report_move(self, row: int, chosen: int, up_km2: Array, distances_m: Array, feedback: Feedback) -> None:
        """Note a point's move to the chosen candidate, and warn if that may be the wrong stream."""
        label = self._label(row)
        area_text = format_figure(up_km2[chosen])
        feedback.note(
            tr(
                "{point}: moved {distance:.0f} m, to a stream that drains {area} km².",
                point=label,
                distance=distances_m[chosen],
                area=area_text,
            )
        )
        stated_km2 = self._table[STATED_AREA.name][row]
        larger_rivers = np.flatnonzero(up_km2 > LARGER_RIVER_RATIO * up_km2[chosen])
        if stated_km2 > 0:
            if abs(up_km2[chosen] / stated_km2 - 1) > AREA_TOLERANCE:
                feedback.warn(
                    tr(
                        "{point}: the stream drains {area} km², but {stated} km² are stated. Check the point and the "
                        "area, see that the raster covers the basin, or raise {box}.",
                        point=label,
                        area=area_text,
                        stated=format_figure(stated_km2),
                        box=parameter_label("SNAP_M"),
                    )
                )
        elif up_km2.max() < snapping.MIN_STREAM_CELLS * self._grid.cell_km2:
            feedback.warn(
                tr(
                    "{point}: only {area} km² drain to it. Move it nearer to the river, or raise {box}.",
                    point=label,
                    area=area_text,
                    box=parameter_label("SNAP_M"),
                )
            )
        elif len(larger_rivers):
            nearest_larger = larger_rivers[np.argmin(distances_m[larger_rivers])]
            feedback.warn(
                tr(
                    "{point}: its stream drains {area} km², but one of {larger} km² is {distance:.0f} m away. If that "
                    "is the one, move the point, or give its drainage area in a field named stated_km2.",
                    point=label,
                    area=area_text,
                    larger=format_figure(up_km2[nearest_larger]),
                    distance=distances_m[nearest_larger],
                )
            )

    def _warn_of_shared_cells(self, snapped: list[SnappedPoint], feedback: Feedback) -> None:
        points_per_cell = Counter(point.cell for point in snapped)
        labels = [self._label(point.row) for point in snapped if points_per_cell[point.cell] > 1]
        if labels:
            feedback.warn(
                tr(
                    "“{layer}”: these points fall on the same cell as another, and share its catchment's id: "
                    "{points}. To use them as gauges, keep one of each.",
                    layer=self._table.name,
                    points=format_list(labels),
                )
            )

    def _none_on_raster_error(self) -> InputError:
        return InputError(
            tr(
                "No point of “{layer}” is on the raster's data. Check the CRS of both, or choose a raster that covers "
                "the river.",
                layer=self._table.name,
            )
        )


def _find_area_field(headers: list) -> str | None:
    """Return the header that is most likely to hold the points' drainage areas, if any."""
    for column in (STATED_AREA, UPSTREAM_AREA, fields.AREA):
        matches = matching_headers(column, headers)
        if matches:
            return str(matches[0])
    return None

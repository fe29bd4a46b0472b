"""Reading the layers behind the report's maps. A layer that cannot be drawn gives a warning, and never an error."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..base.arrays import Array, mask_of
from ..base.errors import InputError
from ..base.feedback import Feedback, SilentFeedback
from ..base.i18n import tr
from ..report.basemap import Basemap
from ..spatial.geometry.shapes import Shapes, transformer
from ..spatial.vector.coordinates import LATITUDE, LONGITUDE, has_coordinates
from ..spatial.vector.layers import (
    LayerSource,
    RawLayer,
    checked_crs,
    checked_points,
    checked_polygons,
    geometries_and_crs,
    open_layer,
)
from ..tables.reading.raw_table import RawTable
from .catchments.table import CatchmentTable


class Landmarks(NamedTuple):
    """The user's layers to draw over the catchments."""

    rivers: LayerSource | None = None
    outfalls: LayerSource | None = None
    gauges: LayerSource | None = None


def read_map_polygons(source: object, feedback: Feedback) -> Shapes | None:
    """Return the catchments' polygons, or None for a plain table or for polygons that cannot be used."""
    if not isinstance(source, RawLayer):
        return None
    try:
        return checked_polygons(source, SilentFeedback(), may_lack_shapes=True)
    except InputError as error:
        feedback.warn(tr("The report has no maps.") + f" {error}")
        return None


def build_basemap(
    table: CatchmentTable, shapes: Shapes, names: Array, gauged_rows: Array, landmarks: Landmarks, feedback: Feedback
) -> Basemap:
    """Return the basemap of the catchments, with the landmarks projected to their ground CRS."""
    return Basemap(
        shapes=shapes,
        names=names,
        downstream=table.network.downstream,
        has_outfall=table["n_point"] + table["p_point"] > 0,
        has_gauge=mask_of(gauged_rows, len(table)),
        rivers=_read_landmark(landmarks.rivers, _projected_lines, shapes, feedback),
        outfalls=_read_landmark(landmarks.outfalls, _projected_points, shapes, feedback),
        gauges=_read_landmark(landmarks.gauges, _projected_points, shapes, feedback),
    )


def _read_landmark(
    source: LayerSource | None, project: Callable[[RawTable, Shapes], Array], shapes: Shapes, feedback: Feedback
) -> Array | None:
    """Return a layer's coordinates as `project` gives them, or None if it is absent or cannot be read."""
    if source is None:
        return None
    try:
        layer = open_layer(source, "", (LATITUDE, LONGITUDE), SilentFeedback())
        return project(layer, shapes)
    except InputError as error:
        feedback.warn(tr("A layer is left off the maps.") + f" {error}")
        return None


def _projected_lines(layer: RawTable, shapes: Shapes) -> list[Array]:
    """Return each of the layer's lines as vertices × 2, in the shapes' ground CRS."""
    geometries, crs = geometries_and_crs(layer)
    lines = []
    for geometry in geometries:
        parts = getattr(geometry, "geoms", [geometry])
        lines += [part for part in parts if part.geom_type == "LineString" and not part.is_empty]
    if not lines:
        return []
    to_ground = transformer(checked_crs(crs, layer.name, lines[0].bounds), shapes.equal_area_crs)
    return [np.column_stack(to_ground.transform(*line.xy)) for line in lines]


def _projected_points(layer: RawTable, shapes: Shapes) -> Array | None:
    """Return the layer's points as points × 2 in the shapes' ground CRS, or None for a table without coordinates."""
    if not isinstance(layer, RawLayer) and not has_coordinates(layer):
        return None
    return checked_points(layer).coordinates_in(shapes.equal_area_crs).T

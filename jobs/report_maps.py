"""The layers behind the report's maps."""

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
    geometries_of,
    open_layer,
)
from ..tables.reading.headers import RawTable
from .catchments.table import CatchmentTable


class Landmarks(NamedTuple):
    rivers: LayerSource | None = None
    outfalls: LayerSource | None = None
    gauges: LayerSource | None = None


def polygons_of(source: object, feedback: Feedback) -> Shapes | None:
    try:
        return (
            checked_polygons(source, SilentFeedback(), may_lack_shapes=True) if isinstance(source, RawLayer) else None
        )
    except InputError as error:
        feedback.warn(f"{tr('The report has no maps.')} {error}")
        return None


def basemap_of(
    table: CatchmentTable, shapes: Shapes, names: Array, gauged_rows: Array, landmarks: Landmarks, feedback: Feedback
) -> Basemap:
    def placed(source: LayerSource | None, read: Callable[[RawTable, Shapes], Array]) -> Array | None:
        try:
            return (
                None
                if source is None
                else read(open_layer(source, "", (LATITUDE, LONGITUDE), SilentFeedback()), shapes)
            )
        except InputError as error:
            feedback.warn(f"{tr('A layer is left off the maps.')} {error}")
            return None

    return Basemap(
        shapes,
        names,
        table.network.downstream,
        table["n_point"] + table["p_point"] > 0,
        mask_of(gauged_rows, len(table)),
        placed(landmarks.rivers, _lines),
        placed(landmarks.outfalls, _points),
        placed(landmarks.gauges, _points),
    )


def _lines(layer: RawTable, shapes: Shapes) -> list[Array]:
    geometries, crs = geometries_of(layer)
    parts = [part for each in geometries for part in getattr(each, "geoms", [each]) if part.geom_type == "LineString"]
    if not (parts := [part for part in parts if not part.is_empty]):
        return []
    to_ground = transformer(checked_crs(crs, layer.name, parts[0].bounds), shapes.ground_crs)
    return [np.column_stack(to_ground.transform(*part.xy)) for part in parts]


def _points(layer: RawTable, shapes: Shapes) -> Array | None:
    if not isinstance(layer, RawLayer) and not has_coordinates(layer):
        return None
    return checked_points(layer).place_in(shapes.ground_crs).T

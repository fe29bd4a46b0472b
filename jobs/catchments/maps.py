"""Open the rasters and polygon layers that are laid over the catchments."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from ...base.errors import run_all
from ...base.feedback import Feedback
from ...spatial.geometry.shapes import Shapes
from ...spatial.raster.dataset import is_raster
from ...spatial.vector.layers import LayerSource, check_extents_meet, checked_polygons, open_layer
from ...spatial.zonal.class_maps import ClassMap, PolygonMap, RasterMap
from ...tables.reading.reader import read_table
from ...tables.reading.table import Table
from ...tables.schema.columns import Column
from .class_fields import ClassField
from .table import CatchmentTable


def read_polygons(
    source: LayerSource,
    name: str,
    columns: Sequence[Column],
    feedback: Feedback,
    check: Callable[[Table], list[str]] | None = None,
    may_lack_shapes: bool = False,
) -> tuple[Table, Shapes]:
    """Return a layer's attributes and polygons, or raise one InputError with the problems of both.

    `check` returns further problems of the attributes. `may_lack_shapes` allows rows with no geometry.
    """
    raw = open_layer(source, name, columns, feedback)
    table, shapes = run_all(
        lambda: read_table(raw, name, columns, feedback, check),
        lambda: checked_polygons(raw, feedback, may_lack_shapes),
    )
    return table, shapes


def open_map(source: Any, name: str, field: ClassField | None, feedback: Feedback) -> ClassMap:
    """Return a map of classes from a raster, or from polygons. With no `field`, polygons are a mask with no classes."""
    if is_raster(source):
        return RasterMap(source)
    if field is None:
        table, shapes = read_polygons(source, name, [], feedback, may_lack_shapes=True)
        return PolygonMap(table.name, shapes, [None] * len(table))
    raw = open_layer(source, name, [field.column], feedback)
    column = field.find_column(raw, feedback)
    table, shapes = read_polygons(raw, name, [column], feedback, may_lack_shapes=True)
    return PolygonMap(table.name, shapes, table[column.name])


def check_map_extent(class_map: ClassMap, catchments: CatchmentTable) -> None:
    """Raise InputError if the map's extent does not overlap that of the catchments."""
    check_extents_meet(class_map.name, class_map.bounds, class_map.crs, catchments.name, catchments.shapes)

"""The one place where vector layers are opened and checked."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import geopandas as gpd
import numpy as np
from pyproj import CRS
from pyproj.exceptions import ProjError
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry import MultiPolygon, Point, Polygon
from shapely.geometry.base import BaseGeometry

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...base.threads import map_in_threads
from ...tables.formats.files import SUFFIXES
from ...tables.reading.headers import RawTable
from ...tables.reading.reader import TableSource, open_table
from ...tables.schema.columns import Column
from ..geometry.rings import Bounds, Rings
from ..geometry.shapely_compat import are_valid
from ..geometry.shapes import DEGREES, Shapes, repaired, transformer
from .coordinates import degrees_of
from .shapefiles import stated_encoding, tell_encoding, unstated_encoding

LayerSource = TableSource
NO_EXTENT = (0.0, 0.0, 0.0, 0.0)
GEOMETRIES_PER_TASK = 200


@dataclass(frozen=True)
class RawLayer(RawTable):
    """A layer as the user gave it. From QGIS it holds only WKB and WKT, which may cross threads."""

    geometries: Sequence[bytes | BaseGeometry | None] = ()
    crs: Any = None


def open_layer(source: LayerSource, name: str, columns: Sequence[Column], feedback: Feedback) -> RawTable:
    """A GeoDataFrame or a GIS file as a raw layer. Anything else is opened as a table."""
    if isinstance(source, (str, os.PathLike)) and Path(source).suffix.lower() not in SUFFIXES:
        name = Path(source).name
        if encoding := unstated_encoding(Path(source)):
            tell_encoding(name, encoding, feedback)
        encoding = encoding or stated_encoding(Path(source))  # QGIS turns off GDAL's own reading of the .cpg
        try:
            source = gpd.read_file(source, **({"encoding": encoding} if encoding else {}))
        except (OSError, RuntimeError, ValueError) as error:
            raise InputError(
                tr("“{layer}” cannot be opened as a layer ({reason}). Check the path.", layer=name, reason=error)
            ) from None
    if isinstance(source, gpd.GeoDataFrame) and (source.empty or source.geometry.notna().any()):
        return RawLayer(name, source, geometries=list(source.geometry), crs=source.crs)
    return open_table(source, name, columns, feedback)


def checked_crs(crs: Any, layer_name: str, bounds: Bounds) -> CRS:
    """The layer's CRS, if it has one that puts its coordinates on the Earth."""
    try:
        checked = CRS.from_user_input(crs)
        to_degrees = transformer(checked, DEGREES)
    except ProjError:
        raise InputError(
            tr("“{layer}” has no CRS, or one that is not tied to the Earth. Assign it its CRS.", layer=layer_name)
        ) from None
    left, bottom, right, top = bounds
    fits_degrees = max(abs(bottom), abs(top)) <= 91 and max(abs(left), abs(right)) <= 361
    centre = to_degrees.transform((left + right) / 2, (bottom + top) / 2)
    if not np.isfinite(centre).all() or (checked.is_geographic and not fits_degrees):
        raise InputError(
            tr(
                "“{layer}”: the coordinates ({extent}) do not fit its CRS, {crs}. Assign it the right CRS.",
                layer=layer_name,
                extent=_extent_text(bounds),
                crs=checked.name,
            )
        )
    return checked


def checked_polygons(layer: RawTable, feedback: Feedback, may_lack_shapes: bool = False) -> Shapes:
    """A layer's polygons, repaired where need be. With `may_lack_shapes`, a row without one is only a warning."""
    geometries, crs = geometries_of(layer)
    invalid = _invalid_rows(geometries, layer)
    for row, geometry in enumerate(geometries):
        if not isinstance(geometry, (Polygon, MultiPolygon)):
            geometries[row] = repaired(geometry)
    for row in invalid:
        geometries[row] = repaired(geometries[row]) if np.isfinite(geometries[row].area) else MultiPolygon()

    if empty := [row + 1 for row, geometry in enumerate(geometries) if geometry.is_empty]:
        about = {"layer": layer.name, "rows": format_list(empty)}
        if not may_lack_shapes or len(empty) == len(geometries):
            raise InputError(tr("“{layer}”: no polygon in rows {rows}. Draw one, or delete the row.", **about))
        feedback.warn(tr("“{layer}”: rows {rows} have no polygon, and count as having no area.", **about))
    if invalid:
        rows = format_list([row + 1 for row in invalid])
        feedback.warn(
            tr("“{layer}”: invalid polygons are repaired for this run, in rows {rows}.", layer=layer.name, rows=rows)
        )
    rings = Rings.of(geometries)
    return Shapes.of_rings(rings, checked_crs(crs, layer.name, rings.bounds if geometries else NO_EXTENT))


def _invalid_rows(geometries: list[BaseGeometry], layer: Any) -> list[int]:
    if len(geometries) <= GEOMETRIES_PER_TASK or any(isinstance(given, BaseGeometry) for given in layer.geometries):
        return np.flatnonzero(~are_valid(geometries)).tolist()
    starts = range(0, len(geometries), GEOMETRIES_PER_TASK)
    batches = [geometries[start : start + GEOMETRIES_PER_TASK] for start in starts]
    return np.flatnonzero(~np.concatenate(map_in_threads(are_valid, batches))).tolist()


def ground_areas_km2(layer: RawTable) -> Array:
    """Of a layer's polygons as they are drawn; NaN for other rows, and for a table."""
    try:
        geometries, crs = geometries_of(layer)
        shapes = Shapes(geometries, None)
        if np.isfinite(shapes.boxes).any():
            shapes.crs = checked_crs(crs, layer.name, shapes.bounds)
            return np.where(shapes.area_km2 > 0, shapes.area_km2, np.nan)
    except InputError:
        pass
    return np.full(len(layer.frame), np.nan)


class Points(NamedTuple):
    """Single points. Those of a multipoint share a row."""

    rows: Array
    x: Array
    y: Array
    crs: CRS
    bounds: Bounds

    def place_in(self, crs: CRS | str) -> Array:
        """Rows of x and y."""
        return np.array(transformer(self.crs, crs).transform(self.x, self.y))


def checked_points(layer: RawTable) -> Points:
    """Of a layer, or of a table of coordinates."""
    if isinstance(layer, RawLayer):
        geometries, crs = geometries_of(layer)
    else:
        geometries, crs = list(map(Point, *degrees_of(layer))), DEGREES
    parts = [(row, part) for row, shape in enumerate(geometries) for part in getattr(shape, "geoms", [shape])]
    found = np.array(
        [(row, *part.coords[0][:2]) for row, part in parts if isinstance(part, Point) and not part.is_empty]
    )
    rows, x, y = found.reshape(-1, 3).T
    if len(empty := np.setdiff1d(np.arange(len(geometries)), rows[np.isfinite(x + y)]) + 1):
        raise InputError(
            tr(
                "“{layer}”: no point in rows {rows}. Place one, or delete the row.",
                layer=layer.name,
                rows=format_list(empty),
            )
        )
    bounds = (x.min(), y.min(), x.max(), y.max()) if len(x) else NO_EXTENT
    return Points(rows.astype(int), x, y, checked_crs(crs, layer.name, bounds), bounds)


def geometries_of(layer: RawTable) -> tuple[list[BaseGeometry], Any]:
    if not isinstance(layer, RawLayer):
        raise InputError(tr("“{layer}” has no geometry. Choose a map layer.", layer=layer.name))
    return [_load(geometry) for geometry in layer.geometries], layer.crs


def not_meeting(name: str, bounds: Bounds, crs: CRS, catchments_name: str, catchments: Shapes) -> InputError:
    return InputError(
        tr(
            "“{layer}” does not meet “{catchments}”. In degrees, its extent is {extent}, and theirs is "
            "{catchments_extent}. Check the CRS of both, or choose a layer that covers the catchments.",
            layer=name,
            catchments=catchments_name,
            extent=_extent_text(transformer(crs, DEGREES).transform_bounds(*bounds)),
            catchments_extent=_extent_text(catchments.bounds_in(DEGREES)),
        )
    )


def check_extents_meet(
    name: str, bounds: Bounds, crs: CRS, catchments_name: str, catchments: Shapes, margin: float = 0.01
) -> None:
    """The quick test, before any long work."""
    near = catchments.bounds_in(crs, margin)
    if not (np.isfinite(near).all() and boxes_meet(bounds, near)):
        raise not_meeting(name, bounds, crs, catchments_name, catchments)


def boxes_meet(boxes: Array, others: Array) -> Array:
    """Either may be a single box."""
    boxes, others = np.asarray(boxes), np.asarray(others)
    return ((boxes[..., :2] <= others[..., 2:]) & (boxes[..., 2:] >= others[..., :2])).all(axis=-1)


def _load(geometry: bytes | BaseGeometry | None) -> BaseGeometry:
    try:
        geometry = wkb.loads(geometry) if isinstance(geometry, bytes) else geometry
    except ShapelyError:  # such as a ring of two points
        geometry = None
    return MultiPolygon() if geometry is None else geometry


def _extent_text(bounds: Bounds) -> str:
    left, bottom, right, top = bounds
    return f"x {left:.3f} … {right:.3f}, y {bottom:.3f} … {top:.3f}"

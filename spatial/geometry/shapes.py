"""Polygons with a CRS, and their true areas on the ground."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial
from typing import Any, Union

import numpy as np
from pyproj import CRS, Transformer
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.validation import make_valid

from ...base.arrays import Array
from ...base.threads import map_in_threads
from ...model.units import M2_PER_KM2
from .rings import Bounds, Rings, join_parts, polygon_parts
from .sweep import Sweep

DEGREES = "EPSG:4326"
EARTH_RADIUS_M = 6_371_000.0
# An edge this long bends by up to a centimetre between projections.
LONGEST_EDGE_M = 500.0
POINTS_PER_TASK = 2**17

# Most work needs only the rings, so a geometry is made when it is asked for: until then it is a number.
Shape = Union[BaseGeometry, int]


def transformer(source: CRS | str, target: CRS | str) -> Transformer:
    return Transformer.from_crs(source, target, always_xy=True)


def metres_per_unit(crs: CRS) -> float:
    """Roughly so for degrees."""
    return crs.axis_info[0].unit_conversion_factor * (EARTH_RADIUS_M if crs.is_geographic else 1.0)


def repaired(geometry: BaseGeometry) -> BaseGeometry:
    """A valid polygon that covers the same ground. Part by part, or GEOS would turn their overlap into a hole."""
    parts = [fixed for part in polygon_parts(geometry) for fixed in polygon_parts(make_valid(part))]
    return join_parts(polygon_parts(unary_union(parts)))


class Shapes:
    """Valid polygons in one CRS. Measuring and overlay happen in an equal-area CRS, the ground."""

    def __init__(self, geometries: Sequence[Shape], crs: CRS, is_ground: bool = False) -> None:
        self._shapes = list(geometries)
        self.crs = crs
        self._is_ground = is_ground
        self._draw: Any = None

    @classmethod
    def of_rings(cls, rings: Rings, crs: CRS, is_ground: bool = False) -> Shapes:
        shapes = cls([], crs, is_ground).undrawn(rings.polygon_count, partial(_valid_polygon, rings))
        shapes.rings = rings
        return shapes

    def __len__(self) -> int:
        return len(self._shapes)

    def geometry(self, row: int) -> BaseGeometry:
        shape = self._shapes[row]
        if not isinstance(shape, BaseGeometry):
            shape = self._shapes[row] = self._draw(shape)
        return shape

    @cached_property
    def geometries(self) -> list[BaseGeometry]:
        return list(map(self.geometry, range(len(self))))

    def like(self, geometries: Sequence[Shape]) -> Shapes:
        """Other polygons in the same CRS."""
        shapes = Shapes(geometries, self.crs, self._is_ground)
        shapes._draw = self._draw
        return shapes

    def with_rings(self, rings: Rings) -> Shapes:
        return Shapes.of_rings(rings, self.crs, self._is_ground)

    def undrawn(self, count: int, draw: Callable[[int], BaseGeometry]) -> Shapes:
        """Other polygons in the same CRS, each made when it is first asked for."""
        shapes = self.like(range(count))
        shapes._draw = draw
        return shapes

    def take(self, positions: Sequence[int]) -> Shapes:
        taken = self.like([self._shapes[position] for position in positions])
        if "rings" in vars(self):
            taken.rings = self.rings.take(np.asarray(positions, dtype=int))
        return taken

    def replaced(self, geometries: Mapping[int, BaseGeometry]) -> Shapes:
        """With other polygons in some rows."""
        if not geometries:
            return self
        shapes = self.like([geometries.get(row, shape) for row, shape in enumerate(self._shapes)])
        sources = np.arange(len(self))
        sources[list(geometries)] = len(self) + np.arange(len(geometries))
        shapes.rings = Rings.joined([self.rings, Rings.of(list(geometries.values()))]).take(sources)
        return shapes

    @cached_property
    def rings(self) -> Rings:
        return Rings.of([self._draw(shape) if isinstance(shape, int) else shape for shape in self._shapes])

    @cached_property
    def sweep(self) -> Sweep:
        return Sweep(self.rings)

    @cached_property
    def _dense_rings(self) -> Rings:
        return self.rings.densified(LONGEST_EDGE_M / metres_per_unit(self.crs))

    def rings_in(self, crs: CRS) -> Rings:
        if crs == self.crs:
            return self.rings
        dense = self._dense_rings
        return dense.moved(*_transform_in_threads(dense.x, dense.y, transformer(self.crs, crs)))

    @property
    def boxes(self) -> Array:
        """Each polygon's bounds; NaN for an empty one."""
        return self.rings.boxes

    @property
    def bounds(self) -> Bounds:
        return self.rings.bounds

    @cached_property
    def ground_crs(self) -> CRS:
        """Lambert's azimuthal equal-area projection of the ellipsoid, centred on the polygons."""
        if self._is_ground:
            return self.crs
        corners = self.boxes[np.isfinite(self.boxes[:, 0])].reshape(-1, 2)
        longitudes, latitudes = transformer(self.crs, DEGREES).transform(*corners.T)
        longitude = np.angle(np.exp(1j * np.radians(longitudes)).mean(), deg=True)  # holds across 180°
        return CRS.from_proj4(f"+proj=laea +lon_0={longitude:.0f} +lat_0={latitudes.mean():.0f} +datum=WGS84")

    @cached_property
    def _ground_rings(self) -> Rings:
        return self.rings_in(self.ground_crs)

    @cached_property
    def area_km2(self) -> Array:
        return self._ground_rings.areas() / M2_PER_KM2

    @cached_property
    def on_ground(self) -> Shapes:
        return self if self._is_ground else Shapes.of_rings(self._ground_rings, self.ground_crs, is_ground=True)

    def on_ground_of(self, other: Shapes) -> Shapes:
        return Shapes.of_rings(self.rings_in(other.ground_crs), other.ground_crs, is_ground=True)

    def bounds_in(self, crs: CRS | str, margin: float = 0.0) -> Bounds:
        """A box round the polygons in another CRS, grown by a share of its size."""
        left, bottom, right, top = transformer(self.crs, crs).transform_bounds(*self.bounds)
        if left > right:  # across 180°
            left, right = -180.0, 180.0
        grow = margin * max(right - left, top - bottom)
        return left - grow, bottom - grow, right + grow, top + grow


def _transform_in_threads(x: Array, y: Array, transform: Transformer) -> tuple[Array, Array]:
    new_x = np.empty(len(x))
    new_y = np.empty(len(y))

    def transform_part(start: int) -> None:
        part = slice(start, start + POINTS_PER_TASK)
        new_x[part], new_y[part] = transform.transform(x[part], y[part])

    map_in_threads(transform_part, range(0, len(x), POINTS_PER_TASK))
    return new_x, new_y


def _valid_polygon(rings: Rings, row: int) -> BaseGeometry:
    """Projecting can make rings that only touched cross by a hair."""
    polygon = rings.geometry(row)
    return polygon if polygon.is_valid else repaired(polygon)

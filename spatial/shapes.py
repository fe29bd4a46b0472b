"""Polygons with a CRS, and their true areas on the ground."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property

import numpy as np
from pyproj import CRS, Transformer
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.validation import make_valid

from ..base.arrays import Array
from ..base.threads import THREADS
from ..model.units import M2_PER_KM2
from .rings import Rings, join_parts, polygon_parts

DEGREES = "EPSG:4326"
EARTH_RADIUS_M = 6_371_000.0
# An edge this long bends by up to a centimetre between projections.
LONGEST_EDGE_M = 500.0
LEAST_THREADED_VERTICES = 200_000

Bounds = tuple[float, float, float, float]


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

    def __init__(self, geometries: Sequence[BaseGeometry], crs: CRS, is_ground: bool = False) -> None:
        self.geometries = list(geometries)
        self.crs = crs
        self._is_ground = is_ground

    def __len__(self) -> int:
        return len(self.geometries)

    def like(self, geometries: Sequence[BaseGeometry]) -> Shapes:
        """Other polygons in the same CRS."""
        return Shapes(geometries, self.crs, self._is_ground)

    def take(self, positions: Sequence[int]) -> Shapes:
        return self.like([self.geometries[position] for position in positions])

    @cached_property
    def rings(self) -> Rings:
        return Rings.of(self.geometries)

    def rings_in(self, crs: CRS) -> Rings:
        if crs == self.crs:
            return self.rings
        dense = self.rings.densified(LONGEST_EDGE_M / metres_per_unit(self.crs))
        return dense.moved(*_projected(dense.x, dense.y, transformer(self.crs, crs)))

    @cached_property
    def boxes(self) -> Array:
        """Each polygon's bounds; NaN for an empty one."""
        return self.rings.boxes()

    @property
    def bounds(self) -> Bounds:
        return (*np.nanmin(self.boxes[:, :2], axis=0), *np.nanmax(self.boxes[:, 2:], axis=0))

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
        if self._is_ground:
            return np.array([geometry.area for geometry in self.geometries]) / M2_PER_KM2
        return self._ground_rings.areas() / M2_PER_KM2

    @cached_property
    def on_ground(self) -> Shapes:
        return self if self._is_ground else _ground_shapes(self._ground_rings, self.ground_crs)

    def on_ground_of(self, other: Shapes) -> Shapes:
        return _ground_shapes(self.rings_in(other.ground_crs), other.ground_crs)

    def bounds_in(self, crs: CRS | str, margin: float = 0.0) -> Bounds:
        """A box round the polygons in another CRS, grown by a share of its size."""
        left, bottom, right, top = transformer(self.crs, crs).transform_bounds(*self.bounds)
        if left > right:  # across 180°
            left, right = -180.0, 180.0
        grow = margin * max(right - left, top - bottom)
        return left - grow, bottom - grow, right + grow, top + grow


def _projected(x: Array, y: Array, transform: Transformer) -> Array:
    if len(x) < LEAST_THREADED_VERTICES:
        return transform.transform(x, y)
    with ThreadPoolExecutor(THREADS) as threads:
        return np.hstack(list(threads.map(transform.transform, np.array_split(x, THREADS), np.array_split(y, THREADS))))


def _ground_shapes(rings: Rings, crs: CRS) -> Shapes:
    # Projecting can make rings that only touched cross by a hair.
    shapes = Shapes([shape if shape.is_valid else repaired(shape) for shape in rings.geometries()], crs, is_ground=True)
    shapes.boxes = rings.boxes()  # known already, and dear to read back
    return shapes

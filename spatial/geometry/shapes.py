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
MAX_EDGE_M = 500.0  # an edge this long bends by up to a centimetre between projections
POINTS_PER_TASK = 2**17  # fewer would not repay a thread, which must set PROJ up for itself

# A shapely geometry, or the number from which it is built when it is first asked for. Most work needs only the rings.
LazyGeometry = Union[BaseGeometry, int]


def transformer(source: CRS | str, target: CRS | str) -> Transformer:
    """Return a transformer between two CRSs that takes and gives x before y, whatever their own order of axes."""
    return Transformer.from_crs(source, target, always_xy=True)


def repair_polygon(geometry: BaseGeometry) -> BaseGeometry:
    """Return a valid polygon or multipolygon that covers the same ground. It is empty if there is none."""
    valid_parts = []
    for part in polygon_parts(geometry):  # one by one, or GEOS would turn the overlap of two parts into a hole
        valid_parts += polygon_parts(make_valid(part))
    return join_parts(polygon_parts(unary_union(valid_parts)))


class Shapes:
    """Valid polygons in one CRS. Areas and overlays are measured in an equal-area CRS that is centred on them.

    `is_equal_area` says that `crs` is that CRS already.
    """

    def __init__(self, geometries: Sequence[LazyGeometry], crs: CRS, is_equal_area: bool = False) -> None:
        self._geometries = list(geometries)
        self.crs = crs
        self._is_equal_area = is_equal_area
        self._build_geometry: Any = None  # turns the number of a lazy geometry into the geometry

    @classmethod
    def of_rings(cls, rings: Rings, crs: CRS, is_equal_area: bool = False) -> Shapes:
        """Return the polygons that some rings make. Their shapely geometries are built only on demand."""
        shapes = cls(range(rings.polygon_count), crs, is_equal_area)
        shapes._build_geometry = partial(_valid_polygon, rings)
        shapes.rings = rings
        return shapes

    def __len__(self) -> int:
        return len(self._geometries)

    def geometry(self, row: int) -> BaseGeometry:
        """Return one polygon as a shapely geometry."""
        self._geometries[row] = self._built(self._geometries[row])
        return self._geometries[row]

    def _built(self, geometry: LazyGeometry) -> BaseGeometry:
        return geometry if isinstance(geometry, BaseGeometry) else self._build_geometry(geometry)

    @cached_property
    def geometries(self) -> list[BaseGeometry]:
        """Every polygon as a shapely geometry."""
        return [self.geometry(row) for row in range(len(self))]

    def with_geometries(self, geometries: Sequence[LazyGeometry]) -> Shapes:
        """Return other polygons in the same CRS."""
        shapes = Shapes(geometries, self.crs, self._is_equal_area)
        shapes._build_geometry = self._build_geometry
        return shapes

    def with_rings(self, rings: Rings) -> Shapes:
        """Return other polygons in the same CRS, from their rings."""
        return Shapes.of_rings(rings, self.crs, self._is_equal_area)

    def with_lazy_geometries(self, count: int, build_geometry: Callable[[int], BaseGeometry]) -> Shapes:
        """Return other polygons in the same CRS, each of which is built from its row when it is first asked for."""
        shapes = self.with_geometries(range(count))
        shapes._build_geometry = build_geometry
        return shapes

    def take(self, positions: Sequence[int]) -> Shapes:
        """Return the polygons at these positions."""
        shapes = self.with_geometries([self._geometries[position] for position in positions])
        if "rings" in vars(self):  # they are cached, so they need not be made again
            shapes.rings = self.rings.take(np.asarray(positions, dtype=int))
        return shapes

    def replaced(self, geometries: Mapping[int, BaseGeometry]) -> Shapes:
        """Return these polygons with others in some rows."""
        if not geometries:
            return self
        shapes = self.with_geometries([geometries.get(row, geometry) for row, geometry in enumerate(self._geometries)])
        # The rings are spliced, so that the rows which stay need no shapely geometry.
        old_and_new = Rings.concatenate([self.rings, Rings.of(list(geometries.values()))])
        positions = np.arange(len(self))
        positions[list(geometries)] = len(self) + np.arange(len(geometries))
        shapes.rings = old_and_new.take(positions)
        return shapes

    @cached_property
    def rings(self) -> Rings:
        """The polygons as flat arrays."""
        # Lazy geometries are built but not kept, or each vertex would be held twice.
        return Rings.of([self._built(geometry) for geometry in self._geometries])

    @cached_property
    def sweep(self) -> Sweep:
        """The polygons' edges, sorted for measuring intersections and distances."""
        return Sweep(self.rings)

    @cached_property
    def _dense_rings(self) -> Rings:
        return self.rings.densified(MAX_EDGE_M / _metres_per_unit(self.crs))

    def rings_in(self, crs: CRS) -> Rings:
        """Return the rings in another CRS, with vertices added so that long edges keep their course."""
        if crs == self.crs:
            return self.rings
        dense = self._dense_rings
        x, y = _transform_in_threads(dense.x, dense.y, transformer(self.crs, crs))
        return dense.with_coordinates(x, y)

    @property
    def boxes(self) -> Array:
        """Each polygon's bounds, as polygons × (left, bottom, right, top); NaN for an empty one."""
        return self.rings.boxes

    @property
    def bounds(self) -> Bounds:
        """The box round all the polygons."""
        return self.rings.bounds

    def bounds_in(self, crs: CRS | str, margin: float = 0.0) -> Bounds:
        """Return a box round the polygons in another CRS, grown on each side by `margin` times its longer side."""
        left, bottom, right, top = transformer(self.crs, crs).transform_bounds(*self.bounds)
        if left > right:  # across 180°
            left, right = -180.0, 180.0
        growth = margin * max(right - left, top - bottom)
        return left - growth, bottom - growth, right + growth, top + growth

    @cached_property
    def equal_area_crs(self) -> CRS:
        """The polygons' equal-area CRS: Lambert's azimuthal projection of the ellipsoid, centred on them, in m."""
        if self._is_equal_area:
            return self.crs
        corners = self.boxes[np.isfinite(self.boxes[:, 0])].reshape(-1, 2)
        longitudes, latitudes = transformer(self.crs, DEGREES).transform(corners[:, 0], corners[:, 1])
        longitude = np.angle(np.exp(1j * np.radians(longitudes)).mean(), deg=True)  # a circular mean holds across 180°
        return CRS.from_proj4(f"+proj=laea +lon_0={longitude:.0f} +lat_0={latitudes.mean():.0f} +datum=WGS84")

    @cached_property
    def _equal_area_rings(self) -> Rings:
        return self.rings_in(self.equal_area_crs)

    @cached_property
    def area_km2(self) -> Array:
        """Each polygon's true area on the ground."""
        return self._equal_area_rings.areas() / M2_PER_KM2

    @cached_property
    def in_equal_area(self) -> Shapes:
        """The polygons in their own equal-area CRS."""
        if self._is_equal_area:
            return self
        return Shapes.of_rings(self._equal_area_rings, self.equal_area_crs, is_equal_area=True)

    def in_equal_area_of(self, other: Shapes) -> Shapes:
        """Return the polygons in the equal-area CRS of others, so that the two can be overlaid."""
        return Shapes.of_rings(self.rings_in(other.equal_area_crs), other.equal_area_crs, is_equal_area=True)


def _metres_per_unit(crs: CRS) -> float:
    """Return the length of a CRS's unit. A degree is taken as on the equator."""
    factor = crs.axis_info[0].unit_conversion_factor  # to radians or to metres
    return factor * EARTH_RADIUS_M if crs.is_geographic else factor


def _transform_in_threads(x: Array, y: Array, transform: Transformer) -> tuple[Array, Array]:
    new_x = np.empty(len(x))
    new_y = np.empty(len(y))

    def transform_part(start: int) -> None:
        part = slice(start, start + POINTS_PER_TASK)
        new_x[part], new_y[part] = transform.transform(x[part], y[part])

    map_in_threads(transform_part, range(0, len(x), POINTS_PER_TASK))
    return new_x, new_y


def _valid_polygon(rings: Rings, row: int) -> BaseGeometry:
    """Return one polygon, repaired if need be: projecting can make rings that only touched cross by a hair."""
    polygon = rings.geometry(row)
    return polygon if polygon.is_valid else repair_polygon(polygon)

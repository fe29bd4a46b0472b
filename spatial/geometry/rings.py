"""Many polygons as flat arrays, so that densifying, projecting and measuring are each one array operation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from shapely.geometry import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from ...base.arrays import Array, concatenated_ranges, ratio
from .shapely_compat import ring_arrays

Bounds = tuple[float, float, float, float]  # left, bottom, right, top


def polygon_parts(geometry: BaseGeometry) -> list[Polygon]:
    """Return the polygons in any geometry, without the lines and points that an overlay or a repair leaves."""
    if isinstance(geometry, Polygon):
        return [] if geometry.is_empty else [geometry]
    polygons = []
    for part in getattr(geometry, "geoms", ()):
        polygons += polygon_parts(part)
    return polygons


def join_parts(parts: Sequence[Polygon]) -> BaseGeometry:
    """Return one polygon as it is, and any other number of them as a multipolygon."""
    return parts[0] if len(parts) == 1 else MultiPolygon(parts)


def _polygonal(geometry: BaseGeometry) -> BaseGeometry:
    """Return the geometry as a polygon or multipolygon, which is empty if it has only lines and points."""
    if isinstance(geometry, (Polygon, MultiPolygon)):
        return geometry
    return join_parts(polygon_parts(geometry))


@dataclass(frozen=True)
class Rings:
    """The rings of many polygons, in the polygons' order, with each shell before its holes.

    A "polygon" may have several parts, or none. Lengths and areas are in the units of the coordinates.
    """

    x: Array  # every ring's vertices, one ring after another; a ring's last vertex repeats its first
    y: Array
    sizes: Array  # the number of vertices in each ring
    owners: Array  # the polygon that each ring belongs to
    is_hole: Array
    polygon_count: int
    is_signed_sum: bool = False  # the rings overlap and cancel: they can be measured, but are no valid polygons

    @classmethod
    def of(cls, geometries: Sequence[BaseGeometry]) -> Rings:
        """Return the rings of shapely geometries. Heights, lines and points are left out."""
        rings = ring_arrays([_polygonal(geometry) for geometry in geometries])
        has_vertices = rings.sizes > 0
        return cls(
            x=rings.vertices[:, 0].copy(),
            y=rings.vertices[:, 1].copy(),
            sizes=rings.sizes[has_vertices],
            owners=rings.polygons[has_vertices],
            is_hole=rings.is_hole[has_vertices],
            polygon_count=len(geometries),
        )

    @classmethod
    def concatenate(cls, sets: Sequence[Rings]) -> Rings:
        """Return the polygons of each set, after those of the set before."""
        if not sets:
            return cls.of([])
        if len(sets) == 1:
            return sets[0]
        owners = []
        polygon_count = 0
        for rings in sets:
            owners.append(rings.owners + polygon_count)
            polygon_count += rings.polygon_count
        return cls(
            x=np.concatenate([rings.x for rings in sets]),
            y=np.concatenate([rings.y for rings in sets]),
            sizes=np.concatenate([rings.sizes for rings in sets]),
            owners=np.concatenate(owners),
            is_hole=np.concatenate([rings.is_hole for rings in sets]),
            polygon_count=polygon_count,
        )

    def take(self, polygons: Array) -> Rings:
        """Return the polygons at these positions."""
        ring_counts = np.diff(self._first_rings)[polygons]
        rings = concatenated_ranges(self._first_rings[polygons], ring_counts)
        vertices = concatenated_ranges(self.starts[rings], self.sizes[rings])
        owners = np.repeat(np.arange(len(polygons)), ring_counts)
        return Rings(self.x[vertices], self.y[vertices], self.sizes[rings], owners, self.is_hole[rings], len(polygons))

    def with_coordinates(self, x: Array, y: Array) -> Rings:
        """Return the same rings with their vertices at other places."""
        return replace(self, x=x, y=y)

    @cached_property
    def _first_rings(self) -> Array:
        """The first ring of each polygon, and last the number of rings."""
        return np.searchsorted(self.owners, np.arange(self.polygon_count + 1))

    @cached_property
    def starts(self) -> Array:
        """The first vertex of each ring."""
        return np.cumsum(self.sizes) - self.sizes

    @cached_property
    def edge_starts(self) -> Array:
        """The first vertex of each edge. The next vertex is its end."""
        return concatenated_ranges(self.starts, self.sizes - 1)

    def ring_of(self, vertices: Array) -> Array:
        """Return the ring that each of these vertices belongs to."""
        return np.searchsorted(self.starts, vertices, side="right") - 1

    def per_edge(self, ring_values: Array) -> Array:
        """Return each ring's value, repeated for each of its edges."""
        return np.repeat(ring_values, self.sizes - 1)

    def steps(self, vertex_values: Array) -> Array:
        """Return the change in a value from each vertex to the next in its ring; 0 from a ring's last."""
        steps = np.empty_like(vertex_values)
        np.subtract(vertex_values[1:], vertex_values[:-1], out=steps[:-1])
        steps[self.starts + self.sizes - 1] = 0
        return steps

    @cached_property
    def _ring_lengths(self) -> tuple[Array, Array]:
        """The length of each ring, and that of its longest edge."""
        edge_lengths = np.sqrt(self.steps(self.x) ** 2 + self.steps(self.y) ** 2)
        return np.add.reduceat(edge_lengths, self.starts), np.maximum.reduceat(edge_lengths, self.starts)

    def perimeters(self) -> Array:
        """Return the length of each polygon's border, holes included."""
        ring_lengths, _ = self._ring_lengths
        return np.bincount(self.owners, ring_lengths, self.polygon_count)

    def densified(self, max_length: Array) -> Rings:
        """Return the rings with long edges cut into equal pieces. The limit is one for all, or one for each polygon."""
        ring_limits = np.broadcast_to(max_length, self.polygon_count)[self.owners]
        _, longest_edges = self._ring_lengths
        if not (longest_edges > ring_limits).any():
            return self
        dx = self.steps(self.x)
        dy = self.steps(self.y)
        piece_counts = np.ceil(ratio(np.sqrt(dx * dx + dy * dy), np.repeat(ring_limits, self.sizes)))
        piece_counts = np.maximum(piece_counts, 1).astype(int)

        # Every piece starts as a copy of its edge's first vertex. Those of the long edges then slide along the edge.
        x = np.repeat(self.x, piece_counts)
        y = np.repeat(self.y, piece_counts)
        long_edges = np.flatnonzero(piece_counts > 1)
        edge = np.repeat(long_edges, piece_counts[long_edges])
        number_in_edge = concatenated_ranges(np.zeros_like(long_edges), piece_counts[long_edges])
        new_vertex = (np.cumsum(piece_counts) - piece_counts)[edge] + number_in_edge
        fraction = number_in_edge / piece_counts[edge]
        x[new_vertex] += fraction * dx[edge]
        y[new_vertex] += fraction * dy[edge]
        return replace(self, x=x, y=y, sizes=np.add.reduceat(piece_counts, self.starts))

    @cached_property
    def _signed_areas(self) -> Array:
        """Each ring's area by the shoelace formula, ∮ x dy: positive if the ring runs anticlockwise."""
        # x is measured from each ring's first vertex, or a small ring far from the origin would lose its digits.
        x = self.x - np.repeat(self.x[self.starts], self.sizes)
        double_trapezoids = self.steps(self.y)
        double_trapezoids[:-1] *= x[:-1] + x[1:]
        return np.add.reduceat(double_trapezoids, self.starts) / 2

    @property
    def signs(self) -> Array:
        """For each ring, the factor that makes ∮ x dy count a shell as positive and a hole as negative."""
        return np.sign(self._signed_areas) * np.where(self.is_hole, -1, 1)

    def areas(self) -> Array:
        """Return each polygon's area, less its holes."""
        return np.bincount(self.owners, self._signed_areas * self.signs, self.polygon_count).astype(float)

    @cached_property
    def boxes(self) -> Array:
        """Each polygon's bounds, as polygons × (left, bottom, right, top); NaN for an empty one."""
        return bounding_boxes(self.x, self.y, self.starts, self.owners, self.polygon_count)

    @property
    def bounds(self) -> Bounds:
        """The box round all the polygons."""
        left, bottom = np.nanmin(self.boxes[:, :2], axis=0)
        right, top = np.nanmax(self.boxes[:, 2:], axis=0)
        return left, bottom, right, top

    def geometry(self, polygon: int) -> BaseGeometry:
        """Return one polygon as a shapely geometry."""
        parts: list[list[Array]] = []
        for ring in range(self._first_rings[polygon], self._first_rings[polygon + 1]):
            if not self.is_hole[ring]:
                parts.append([])
            vertices = slice(self.starts[ring], self.starts[ring] + self.sizes[ring])
            parts[-1].append(np.column_stack([self.x[vertices], self.y[vertices]]))
        return join_parts([Polygon(shell, holes) for shell, *holes in parts])

    def geometries(self) -> list[BaseGeometry]:
        """Return every polygon as a shapely geometry."""
        return [self.geometry(polygon) for polygon in range(self.polygon_count)]


def bounding_boxes(x: Array, y: Array, group_starts: Array, group_polygons: Array, polygon_count: int) -> Array:
    """Return the bounds of each polygon's points, as polygons × 4; NaN for a polygon with none.

    The points come in groups, such as rings, which are sorted by polygon.
    """
    boxes = np.full((polygon_count, 4), np.nan)
    if len(group_polygons):
        first_groups = np.flatnonzero(np.diff(group_polygons, prepend=-1))
        first_points = group_starts[first_groups]
        left = np.minimum.reduceat(x, first_points)
        bottom = np.minimum.reduceat(y, first_points)
        right = np.maximum.reduceat(x, first_points)
        top = np.maximum.reduceat(y, first_points)
        boxes[group_polygons[first_groups]] = np.column_stack([left, bottom, right, top])
    return boxes

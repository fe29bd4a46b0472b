"""Many polygons as flat arrays, so that densifying, projecting and measuring are each one array operation."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from shapely.geometry import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Array, ranges


def polygon_parts(geometry: BaseGeometry) -> list[Polygon]:
    """The polygons in any geometry, without the lines and points that an overlay or a repair leaves."""
    if isinstance(geometry, Polygon):
        return [] if geometry.is_empty else [geometry]
    return [polygon for part in getattr(geometry, "geoms", ()) for polygon in polygon_parts(part)]


def join_parts(parts: Sequence[Polygon]) -> BaseGeometry:
    return parts[0] if len(parts) == 1 else MultiPolygon(parts)


def boxes_by_owner(x: Array, y: Array, owners: Array, count: int) -> Array:
    """The bounds of each owner's points, which stand together; NaN for an owner with none."""
    boxes = np.full((count, 4), np.nan)
    if len(owners):
        starts = np.flatnonzero(np.diff(owners, prepend=-1))
        boxes[owners[starts]] = np.column_stack(
            [end.reduceat(axis, starts) for end in (np.minimum, np.maximum) for axis in (x, y)]
        )
    return boxes


@dataclass(frozen=True)
class Rings:
    x: Array  # every ring's vertices, closed, one ring after another
    y: Array
    sizes: Array  # vertices in each ring
    owners: Array  # the polygon that each ring belongs to
    is_hole: Array
    polygon_count: int

    @classmethod
    def of(cls, geometries: Sequence[BaseGeometry]) -> Rings:
        found = [(owner, *ring) for owner, geometry in enumerate(geometries) for ring in _read_rings(geometry)]
        owners, is_hole, vertices = zip(*found) if found else ((), (), ())
        x, y = np.concatenate([*vertices, np.empty((0, 2))]).T
        sizes = np.array([len(ring) for ring in vertices], dtype=int)
        return cls(x.copy(), y.copy(), sizes, np.array(owners, dtype=int), np.array(is_hole, bool), len(geometries))

    @cached_property
    def starts(self) -> Array:
        return np.cumsum(self.sizes) - self.sizes

    @cached_property
    def edge_starts(self) -> Array:
        """The first vertex of each edge. The next vertex is its end."""
        return ranges(self.starts, self.sizes - 1)

    def per_edge(self, ring_values: Array) -> Array:
        return np.repeat(ring_values, self.sizes - 1)

    def moved(self, x: Array, y: Array) -> Rings:
        return replace(self, x=x, y=y)

    def densified(self, longest_edge: float) -> Rings:
        if not len(self.x):
            return self
        dx, dy = np.diff(self.x, append=0.0), np.diff(self.y, append=0.0)
        pieces = np.ones(len(self.x), dtype=int)
        edges = self.edge_starts
        pieces[edges] = np.maximum(np.ceil(np.sqrt(dx * dx + dy * dy)[edges] / longest_edge), 1)
        if pieces.max() == 1:
            return self
        vertex = np.repeat(np.arange(len(pieces)), pieces)
        along = ranges(np.zeros_like(pieces), pieces) / pieces[vertex]
        x, y = self.x[vertex] + along * dx[vertex], self.y[vertex] + along * dy[vertex]
        return replace(self, x=x, y=y, sizes=np.add.reduceat(pieces, self.starts))

    @cached_property
    def _signed_areas(self) -> Array:
        edges = self.edge_starts
        # Measured from each ring's own first vertex, or a small ring far from the origin loses its digits.
        x = self.x - np.repeat(self.x[self.starts], self.sizes)
        trapezoids = (x[edges] + x[edges + 1]) * (self.y[edges + 1] - self.y[edges]) / 2
        return np.bincount(self.per_edge(np.arange(len(self.sizes))), trapezoids, len(self.sizes))

    @property
    def signs(self) -> Array:
        """The factor that makes ∮ x dy count a shell as positive and a hole as negative."""
        return np.sign(self._signed_areas) * np.where(self.is_hole, -1, 1)

    def areas(self) -> Array:
        return np.bincount(self.owners, self._signed_areas * self.signs, self.polygon_count).astype(float)

    def boxes(self) -> Array:
        """Each polygon's bounds; NaN for an empty one."""
        return boxes_by_owner(self.x, self.y, np.repeat(self.owners, self.sizes), self.polygon_count)

    def unshared_boxes(self) -> Array:
        """The bounds of those of each polygon's edges that no neighbour runs along the other way; NaN for none."""
        edges = self.edge_starts
        vertex_keys = pd.util.hash_array(self.x) ^ (pd.util.hash_array(self.y) >> np.uint64(1))
        start, end = vertex_keys[edges], vertex_keys[edges + 1]
        same_line = pd.factorize(np.minimum(start, end) ^ pd.util.hash_array(np.maximum(start, end)))[0]
        direction = np.where(start < end, 1, -1) * self.per_edge(self.signs) * (start != end)
        unshared = np.bincount(same_line, direction)[same_line] != 0
        ends = (edges[unshared, None] + [0, 1]).ravel()
        owners = np.repeat(self.per_edge(self.owners)[unshared], 2)
        return boxes_by_owner(self.x[ends], self.y[ends], owners, self.polygon_count)

    def geometries(self) -> list[BaseGeometry]:
        parts: list[list[list[Array]]] = [[] for _ in range(self.polygon_count)]
        vertices = np.split(np.column_stack([self.x, self.y]), self.starts[1:])
        for owner, is_hole, ring in zip(self.owners, self.is_hole, vertices):
            if is_hole:
                parts[owner][-1].append(ring)
            else:
                parts[owner].append([ring])
        return [join_parts([Polygon(shell, holes) for shell, *holes in polygons]) for polygons in parts]


def _read_rings(geometry: BaseGeometry) -> Iterator[tuple[bool, Array]]:
    """Whether each ring is a hole, and its vertices. From WKB, because shapely 1.8 hands them out one by one."""
    for polygon in polygon_parts(geometry):
        binary, dimensions = polygon.wkb, 2 + polygon.has_z
        order = "<" if binary[0] else ">"
        (ring_count,), at = struct.unpack_from(f"{order}I", binary, 5), 9
        for number in range(ring_count):
            (size,) = struct.unpack_from(f"{order}I", binary, at)
            yield number > 0, np.frombuffer(binary, f"{order}f8", size * dimensions, at + 4).reshape(size, -1)[:, :2]
            at += 4 + 8 * size * dimensions

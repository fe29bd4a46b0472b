"""Many polygons as flat arrays, so that densifying, projecting and measuring are each one array operation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from shapely.geometry import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from ...base.arrays import Array, concatenated_ranges, ratio
from .shapely_compat import ring_arrays

Bounds = tuple[float, float, float, float]


def polygon_parts(geometry: BaseGeometry) -> list[Polygon]:
    """The polygons in any geometry, without the lines and points that an overlay or a repair leaves."""
    if isinstance(geometry, Polygon):
        return [] if geometry.is_empty else [geometry]
    return [polygon for part in getattr(geometry, "geoms", ()) for polygon in polygon_parts(part)]


def join_parts(parts: Sequence[Polygon]) -> BaseGeometry:
    return parts[0] if len(parts) == 1 else MultiPolygon(parts)


def polygonal(geometry: BaseGeometry) -> BaseGeometry:
    if isinstance(geometry, (Polygon, MultiPolygon)):
        return geometry
    return join_parts(polygon_parts(geometry))


@dataclass(frozen=True)
class Rings:
    x: Array  # every ring's vertices, closed, one ring after another
    y: Array
    sizes: Array  # vertices in each ring
    owners: Array  # the polygon that each ring belongs to
    is_hole: Array
    polygon_count: int
    is_patchwork: bool = False  # the rings overlap and cancel: they can be measured, but are no valid polygons

    @classmethod
    def of(cls, geometries: Sequence[BaseGeometry]) -> Rings:
        rings = ring_arrays([polygonal(geometry) for geometry in geometries])
        x, y = rings.vertices.T
        kept = rings.sizes > 0
        return cls(x.copy(), y.copy(), rings.sizes[kept], rings.polygons[kept], rings.is_hole[kept], len(geometries))

    @classmethod
    def joined(cls, sets: Sequence[Rings]) -> Rings:
        """The polygons of each set, after those of the one before."""
        if not sets:
            return cls.of([])
        if len(sets) == 1:
            return sets[0]
        firsts = np.cumsum([0, *(each.polygon_count for each in sets)])
        parts = ((each.x, each.y, each.sizes, each.owners + first, each.is_hole) for each, first in zip(sets, firsts))
        x, y, sizes, owners, is_hole = map(np.concatenate, zip(*parts))
        return cls(x, y, sizes, owners, is_hole, firsts[-1])

    def take(self, polygons: Array) -> Rings:
        counts = np.diff(self._first_rings)[polygons]
        rings = concatenated_ranges(self._first_rings[polygons], counts)
        vertices, owners = (
            concatenated_ranges(self.starts[rings], self.sizes[rings]),
            np.repeat(np.arange(len(counts)), counts),
        )
        return Rings(self.x[vertices], self.y[vertices], self.sizes[rings], owners, self.is_hole[rings], len(counts))

    @cached_property
    def _first_rings(self) -> Array:
        return np.searchsorted(self.owners, np.arange(self.polygon_count + 1))

    @cached_property
    def starts(self) -> Array:
        return np.cumsum(self.sizes) - self.sizes

    @cached_property
    def edge_starts(self) -> Array:
        """The first vertex of each edge. The next vertex is its end."""
        return concatenated_ranges(self.starts, self.sizes - 1)

    def per_edge(self, ring_values: Array) -> Array:
        return np.repeat(ring_values, self.sizes - 1)

    def moved(self, x: Array, y: Array) -> Rings:
        return replace(self, x=x, y=y)

    def _steps(self, axis: Array) -> Array:
        """From each vertex to the next in its ring; 0 from the last."""
        steps = np.empty_like(axis)
        np.subtract(axis[1:], axis[:-1], out=steps[:-1])
        steps[self.starts + self.sizes - 1] = 0
        return steps

    @cached_property
    def _ring_lengths(self) -> tuple[Array, Array]:
        """Of each whole ring, and of its longest edge."""
        lengths = np.sqrt(self._steps(self.x) ** 2 + self._steps(self.y) ** 2)
        return np.add.reduceat(lengths, self.starts), np.maximum.reduceat(lengths, self.starts)

    def perimeters(self) -> Array:
        return np.bincount(self.owners, self._ring_lengths[0], self.polygon_count)

    def densified(self, longest_edge: Array) -> Rings:
        """The limit is one for all, or one for each polygon."""
        limits = np.broadcast_to(longest_edge, self.polygon_count)[self.owners]
        if not (self._ring_lengths[1] > limits).any():
            return self
        dx, dy = self._steps(self.x), self._steps(self.y)
        pieces = np.maximum(np.ceil(ratio(np.sqrt(dx * dx + dy * dy), np.repeat(limits, self.sizes))), 1).astype(int)
        x, y = np.repeat(self.x, pieces), np.repeat(self.y, pieces)
        long = np.flatnonzero(pieces > 1)
        vertex, number = np.repeat(long, pieces[long]), concatenated_ranges(np.zeros_like(long), pieces[long])
        added, along = (np.cumsum(pieces) - pieces)[vertex] + number, number / pieces[vertex]
        x[added] += along * dx[vertex]
        y[added] += along * dy[vertex]
        return replace(self, x=x, y=y, sizes=np.add.reduceat(pieces, self.starts))

    @cached_property
    def _signed_areas(self) -> Array:
        # Measured from each ring's own first vertex, or a small ring far from the origin loses its digits.
        x, trapezoids = self.x - np.repeat(self.x[self.starts], self.sizes), self._steps(self.y)
        trapezoids[:-1] *= x[:-1] + x[1:]
        return np.add.reduceat(trapezoids, self.starts) / 2

    @property
    def signs(self) -> Array:
        """The factor that makes ∮ x dy count a shell as positive and a hole as negative."""
        return np.sign(self._signed_areas) * np.where(self.is_hole, -1, 1)

    def areas(self) -> Array:
        return np.bincount(self.owners, self._signed_areas * self.signs, self.polygon_count).astype(float)

    @cached_property
    def boxes(self) -> Array:
        """Each polygon's bounds; NaN for an empty one."""
        return _boxes(self.x, self.y, self.owners, self.starts, self.polygon_count)

    @property
    def bounds(self) -> Bounds:
        return (*np.nanmin(self.boxes[:, :2], axis=0), *np.nanmax(self.boxes[:, 2:], axis=0))

    def unshared_boxes(self) -> Array:
        """The bounds of those of each polygon's edges that no neighbour runs along the other way; NaN for none."""
        keys = _scrambled(_scrambled(self.x.view(np.uint64)) + self.y.view(np.uint64))
        directions = np.sign(self._steps(keys >> np.uint64(11)).view(np.int64)) * np.repeat(self.signs, self.sizes)
        same_line = pd.factorize(keys[:-1] + keys[1:])[0]
        edges = np.flatnonzero((np.bincount(same_line, directions[:-1]) != 0).take(same_line) & (directions[:-1] != 0))
        rings = np.searchsorted(self.starts, edges, side="right") - 1
        # Borders that were traced on a grid run together even where one has a vertex that the other lacks.
        is_unshared = np.ones(len(edges), dtype=bool)
        for across, along in ((self.x, self.y), (self.y, self.x)):
            on_grid = across[edges] == across[edges + 1]
            start, signs = edges[on_grid], self.signs[rings[on_grid]]
            is_unshared[on_grid] = _is_left_over(across[start], along[start], along[start + 1], signs)
        ends = (edges[is_unshared, None] + [0, 1]).ravel()
        owners = self.owners[rings[is_unshared]]
        return _boxes(self.x[ends], self.y[ends], owners, np.arange(0, len(ends), 2), self.polygon_count)

    def geometry(self, polygon: int) -> BaseGeometry:
        parts: list[list[Array]] = []
        for ring in range(*self._first_rings[polygon : polygon + 2]):
            if not self.is_hole[ring]:
                parts.append([])
            vertices = slice(self.starts[ring], self.starts[ring] + self.sizes[ring])
            parts[-1].append(np.column_stack([self.x[vertices], self.y[vertices]]))
        return join_parts([Polygon(shell, holes) for shell, *holes in parts])

    def geometries(self) -> list[BaseGeometry]:
        return list(map(self.geometry, range(self.polygon_count)))


def _boxes(x: Array, y: Array, owners: Array, starts: Array, count: int) -> Array:
    """The bounds of each owner's groups of points, which stand together; NaN for an owner with none."""
    boxes = np.full((count, 4), np.nan)
    if len(owners):
        first = np.flatnonzero(np.diff(owners, prepend=-1))
        boxes[owners[first]] = np.column_stack(
            [end.reduceat(axis, starts[first]) for end in (np.minimum, np.maximum) for axis in (x, y)]
        )
    return boxes


def _scrambled(keys: Array) -> Array:
    keys = (keys ^ (keys >> np.uint64(32))) * np.uint64(0x9E3779B97F4A7C15)
    return keys ^ (keys >> np.uint64(29))


def _is_left_over(line: Array, start: Array, end: Array, signs: Array) -> Array:
    """Which of the edges on parallel lines have a stretch that the others do not cancel."""
    places, place_of = np.unique(np.tile(line, 2) + 1j * np.concatenate([start, end]), return_inverse=True)
    is_open = np.cumsum(np.bincount(place_of, np.concatenate([signs, -signs]), len(places))) != 0
    open_before_start, open_before_end = (np.cumsum(is_open) - is_open)[place_of].reshape(2, -1)
    return open_before_start != open_before_end

"""Work on many geometries at once: with shapely 2's array functions, or with a loop on shapely 1.8, which has none."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...base.arrays import Array

HAS_ARRAY_FUNCTIONS = not shapely.__version__.startswith("1.")


class RingArrays(NamedTuple):
    """The rings of some polygons, in order, with each shell before its holes."""

    vertices: Array  # vertices × (x, y), one ring after another
    sizes: Array  # the number of vertices in each ring; 0 for an empty hole
    polygons: Array  # the polygon that each ring belongs to
    is_hole: Array


def are_valid(geometries: Sequence[BaseGeometry]) -> Array:
    """Return whether each geometry is valid."""
    if HAS_ARRAY_FUNCTIONS:
        return shapely.is_valid(np.array(geometries, dtype=object))
    return np.array([geometry.is_valid for geometry in geometries], dtype=bool)


def ring_arrays(polygons: Sequence[BaseGeometry]) -> RingArrays:
    """Return the rings of polygons and multipolygons, without any heights."""
    if not HAS_ARRAY_FUNCTIONS:
        return _ring_arrays_by_loop(polygons)
    parts, polygon_of_part = shapely.get_parts(np.array(polygons, dtype=object), return_index=True)
    rings, part_of_ring = shapely.get_rings(parts, return_index=True)
    return RingArrays(
        vertices=shapely.get_coordinates(rings),
        sizes=shapely.get_num_coordinates(rings).astype(int),
        polygons=polygon_of_part[part_of_ring],
        is_hole=np.diff(part_of_ring, prepend=-1) == 0,
    )


def _ring_arrays_by_loop(polygons: Sequence[BaseGeometry]) -> RingArrays:
    vertices = [np.empty((0, 2))]
    sizes = []
    polygon_of_ring = []
    is_hole = []
    for row, polygon in enumerate(polygons):
        for part in getattr(polygon, "geoms", [polygon]):
            if part.is_empty:
                continue
            for number, ring in enumerate([part.exterior, *part.interiors]):
                coordinates = np.asarray(ring.coords)
                if len(coordinates):
                    vertices.append(coordinates[:, :2])
                sizes.append(len(coordinates))
                polygon_of_ring.append(row)
                is_hole.append(number > 0)
    return RingArrays(
        vertices=np.concatenate(vertices),
        sizes=np.array(sizes, dtype=int),
        polygons=np.array(polygon_of_ring, dtype=int),
        is_hole=np.array(is_hole, dtype=bool),
    )

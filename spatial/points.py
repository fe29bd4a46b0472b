"""Which catchment each point belongs to."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from pyproj import CRS
from shapely.geometry import Point, box
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Array
from ..base.feedback import Feedback
from .overlay import BORDER_TOLERANCE_M, nearby_pairs
from .shapes import Shapes, transformer

NOWHERE = -1


def locate(
    points: Sequence[BaseGeometry], crs: CRS, catchments: Shapes, snap_m: float, feedback: Feedback
) -> tuple[Array, Array, Array]:
    """For each single point: its feature, its catchment or NOWHERE, and its distance from that catchment in m.

    A point goes to the nearest catchment within reach, and among equally near ones to the smallest.
    """
    parts = [(row, part.x, part.y) for row, point in enumerate(points) for part in getattr(point, "geoms", [point])]
    features, x, y = np.array(parts, dtype=float).reshape(-1, 3).T
    ground = catchments.on_ground
    x, y = (np.nan_to_num(axis, posinf=1e9, neginf=-1e9) for axis in transformer(crs, ground.crs).transform(x, y))
    reach_m = max(snap_m, BORDER_TOLERANCE_M)
    surroundings = ground.like([box(*corners) for corners in zip(x - reach_m, y - reach_m, x + reach_m, y + reach_m)])

    best: dict[int, tuple[float, float, int]] = {}
    pairs = nearby_pairs(surroundings, ground)
    for part, catchment in feedback.track(pairs):
        distance_m = ground.geometries[catchment].distance(Point(x[part], y[part]))
        if distance_m <= reach_m:
            rank = (distance_m * (distance_m > BORDER_TOLERANCE_M), ground.area_km2[catchment], catchment)
            best[part] = min(rank, best.get(part, rank))
    found, distances_m = np.full(len(x), NOWHERE), np.zeros(len(x))
    for part, (distance_m, _, catchment) in best.items():
        found[part], distances_m[part] = catchment, distance_m
    return features.astype(int), found, distances_m

"""Which catchment each point belongs to."""

from __future__ import annotations

import numpy as np
from shapely.geometry import Point

from ..base.arrays import Array
from ..base.feedback import Feedback
from .layers import Points
from .overlay import BORDER_TOLERANCE_M, nearby_pairs
from .shapes import Shapes, transformer

NOWHERE = -1


def locate(points: Points, catchments: Shapes, snap_m: float, feedback: Feedback) -> tuple[Array, Array]:
    """Each point's catchment or NOWHERE, and its distance from that catchment in m.

    A point goes to the nearest catchment within reach, and among equally near ones to the smallest.
    """
    ground = catchments.on_ground
    x, y = transformer(points.crs, ground.crs).transform(points.x, points.y)
    reach_m = max(snap_m, BORDER_TOLERANCE_M)
    surroundings = np.column_stack([x - reach_m, y - reach_m, x + reach_m, y + reach_m])

    best: dict[int, tuple[float, float, int]] = {}
    for point, catchment in feedback.track(nearby_pairs(surroundings, ground.boxes)):
        distance_m = ground.geometries[catchment].distance(Point(x[point], y[point]))
        if distance_m <= reach_m:
            rank = (distance_m * (distance_m > BORDER_TOLERANCE_M), catchments.area_km2[catchment], catchment)
            best[point] = min(rank, best.get(point, rank))
    found, distances_m = np.full(len(x), NOWHERE), np.zeros(len(x))
    for point, (distance_m, _, catchment) in best.items():
        found[point], distances_m[point] = catchment, distance_m
    return found, distances_m

"""Which catchment each point belongs to."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ..geometry.shapes import Shapes
from .layers import Points
from .overlay import BORDER_TOLERANCE_M, nearby_pairs

NOWHERE = -1


def locate(points: Points, catchments: Shapes, snap_m: float, feedback: Feedback) -> tuple[Array, Array]:
    """Each point's catchment or NOWHERE, and its distance from that catchment in m.

    A point goes to the nearest catchment within reach, and among equally near ones to the smallest.
    """
    ground = catchments.on_ground
    x, y = points.place_in(ground.crs)
    reach_m = max(snap_m, BORDER_TOLERANCE_M)
    surroundings = np.column_stack([x - reach_m, y - reach_m, x + reach_m, y + reach_m])

    point, catchment = nearby_pairs(surroundings, ground.boxes).T
    apart_m = ground.sweep.distances(catchment, x[point], y[point], reach_m, feedback)
    rank_m = np.where(apart_m > BORDER_TOLERANCE_M, apart_m, 0.0)
    best_first = np.lexsort((catchments.area_km2[catchment], rank_m))
    best_first = best_first[apart_m[best_first] <= reach_m]
    placed, first = np.unique(point[best_first], return_index=True)
    found, distances_m = np.full(len(x), NOWHERE), np.zeros(len(x))
    found[placed], distances_m[placed] = catchment[best_first[first]], rank_m[best_first[first]]
    return found, distances_m

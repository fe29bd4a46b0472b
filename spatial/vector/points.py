"""Which catchment each point belongs to."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ..geometry.shapes import Shapes
from .box_search import boxes_around, meeting_pairs
from .layers import Points
from .overlay import BORDER_TOLERANCE_M

NOWHERE = -1  # the catchment of a point that has none within reach


def locate_points(points: Points, catchments: Shapes, snap_m: float, feedback: Feedback) -> tuple[Array, Array]:
    """Return each point's catchment or NOWHERE, and its distance from that catchment in m.

    A point goes to the nearest catchment within `snap_m`, and among equally near ones to the smallest.
    """
    projected = catchments.in_equal_area
    x, y = points.coordinates_in(projected.crs)
    reach_m = max(snap_m, BORDER_TOLERANCE_M)

    # The candidates are pairs of a point and a catchment.
    point, catchment = meeting_pairs(boxes_around(x, y, reach_m), projected.boxes).T
    distance_m = projected.sweep.distances(catchment, x[point], y[point], reach_m, feedback)
    distance_m[distance_m <= BORDER_TOLERANCE_M] = 0.0  # a point on a border is in both catchments
    best_first = np.lexsort((catchments.area_km2[catchment], distance_m))
    best_first = best_first[distance_m[best_first] <= reach_m]
    located_points, first_candidates = np.unique(point[best_first], return_index=True)
    best = best_first[first_candidates]

    catchment_of_point = np.full(len(x), NOWHERE)
    catchment_of_point[located_points] = catchment[best]
    snapped_m = np.zeros(len(x))
    snapped_m[located_points] = distance_m[best]
    return catchment_of_point, snapped_m

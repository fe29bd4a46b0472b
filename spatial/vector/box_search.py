"""Finding the bounding boxes that meet. A box is (left, bottom, right, top), and one of NaN meets none."""

from __future__ import annotations

from itertools import chain

import numpy as np
from scipy.spatial import KDTree

from ...base.arrays import Array
from .layers import boxes_meet

SIZE_ALLOWANCE = 1 + 1e-6  # so that rounding cannot lose two boxes that only touch


def boxes_around(x: Array, y: Array, reach: float) -> Array:
    """Return the square that reaches this far from each point."""
    return np.column_stack([x - reach, y - reach, x + reach, y + reach])


def meeting_pairs(boxes: Array, others: Array) -> Array:
    """Return the positions of each box and other box that meet, as pairs × 2, sorted."""
    from_boxes = _candidate_pairs(boxes, others)
    from_others = _candidate_pairs(others, boxes)[:, ::-1]
    pairs = np.concatenate([from_boxes, from_others])
    pairs = pairs[boxes_meet(boxes[pairs[:, 0]], others[pairs[:, 1]])]
    pair_numbers = np.unique(pairs[:, 0] * len(others) + pairs[:, 1])  # far faster than unique rows
    return np.column_stack(np.divmod(pair_numbers, max(len(others), 1)))


def _candidate_pairs(boxes: Array, others: Array) -> Array:
    """Return pairs of positions that include each box with every other box that meets it and is no larger.

    The centres of two boxes that meet are within the mean of their sizes, in both x and y. A k-d tree finds those.
    """
    sizes = _sizes(boxes)
    other_sizes = _sizes(others)
    other_rows = np.flatnonzero(np.isfinite(other_sizes))
    other_sizes = other_sizes[other_rows]
    rows = np.flatnonzero(sizes >= other_sizes.min(initial=np.inf))
    if not len(rows) or not len(other_rows):
        return np.empty((0, 2), dtype=int)

    reaches = (sizes[rows] + np.minimum(sizes[rows], other_sizes.max())) / 2
    tree = KDTree(_centres(others[other_rows]))
    neighbour_lists = tree.query_ball_point(_centres(boxes[rows]), reaches, p=np.inf, return_sorted=False)
    counts = [len(neighbours) for neighbours in neighbour_lists]
    all_neighbours = np.fromiter(chain.from_iterable(neighbour_lists), dtype=int)
    return np.column_stack([np.repeat(rows, counts), other_rows[all_neighbours]])


def _sizes(boxes: Array) -> Array:
    """Return each box's longer side."""
    left, bottom, right, top = boxes.T
    return np.maximum(right - left, top - bottom) * SIZE_ALLOWANCE


def _centres(boxes: Array) -> Array:
    return (boxes[:, :2] + boxes[:, 2:]) / 2

"""The area that two polygons share, without the outline of their intersection; and distances from points to polygons.

A polygon is what lies beneath its upper edges, less what lies beneath its lower ones. So the area that it shares with
another is a signed sum over the pairs of edges that stand one above the other. The sum is continuous in every vertex:
borders that touch or coincide need nothing special. Each polygon's edges are sorted from left to right, so that a
binary search finds those above or below any stretch of x.

This is much faster than GEOS, which builds each outline: it saves about a third of the whole job.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ranges_with_owners, ratio
from ...base.feedback import Feedback
from ...base.threads import results_from_threads
from .rings import Rings

# Enough to hide the cost of a call, and few enough to stay in the processor's cache.
EDGES_PER_BATCH = 60_000
# A search also returns the edges that an earlier, longer one reaches past, so edges are cut to this many mean edges.
MAX_EDGE_TO_MEAN = 8
# A polygon's sort keys run from its number to this much more. Keys for an x beyond it stray by the margin at most.
KEY_SPAN = 0.5
KEY_MARGIN = 0.1


class Segments(NamedTuple):
    """Straight edges, each from its left end to its right."""

    left: Array  # x
    right: Array
    y_left: Array
    y_right: Array
    sign: Array  # +1 where the polygon's inside is beneath the edge, and −1 where it is above

    def take(self, positions: Array) -> Segments:
        """Return the segments at these positions."""
        return Segments._make(values.take(positions) for values in self)

    def followed_by(self, other: Segments) -> Segments:
        """Return these segments and then the others."""
        return Segments._make(np.concatenate(both) for both in zip(self, other))

    def slopes(self) -> Array:
        """Return each segment's dy/dx. That of an upright one is finite, and has no effect on any area."""
        width = self.right - self.left
        width[width == 0] = 1
        return (self.y_right - self.y_left) / width


class Sweep:
    """The edges of many polygons, sorted by polygon and then by their left ends. Units are those of the rings."""

    def __init__(self, rings: Rings) -> None:
        self.boxes = rings.boxes
        self.areas = rings.areas()
        self.perimeters = rings.perimeters()
        self._key_per_x = ratio(KEY_SPAN, self.boxes[:, 2] - self.boxes[:, 0])
        edge_counts = np.bincount(rings.owners, rings.sizes - 1, rings.polygon_count)
        rings = rings.densified(MAX_EDGE_TO_MEAN * ratio(self.perimeters, edge_counts))

        start = rings.edge_starts
        polygon_of_edge = rings.per_edge(rings.owners)
        runs_left = rings.x.take(start + 1) < rings.x.take(start)
        left_keys = self._sort_keys(polygon_of_edge, rings.x.take(start + runs_left))
        order = np.argsort(left_keys, kind="stable")
        start = start.take(order)
        runs_left = runs_left.take(order)
        # An edge that runs left has its left end at the next vertex, and any other edge has its right end there.
        self._edges = Segments(
            left=rings.x.take(start + runs_left),
            right=rings.x.take(start + ~runs_left),
            y_left=rings.y.take(start + runs_left),
            y_right=rings.y.take(start + ~runs_left),
            sign=np.where(runs_left, 1.0, -1.0) * rings.per_edge(rings.signs).take(order),
        )
        self._slopes = self._edges.slopes()
        self._left_keys = left_keys.take(order)
        # How far to the right each edge, or any before it, reaches.
        self._reach_keys = np.maximum.accumulate(self._sort_keys(polygon_of_edge, self._edges.right))

    def _sort_keys(self, polygons: Array, x: Array) -> Array:
        """Return single numbers that sort by polygon and then by x."""
        along = (x - self.boxes[:, 0].take(polygons)) * self._key_per_x.take(polygons)
        return polygons + np.clip(along, -KEY_MARGIN, KEY_SPAN + KEY_MARGIN)

    def _edges_between(self, polygons: Array, left: Array, right: Array) -> tuple[Array, Array]:
        """Return the start and length of a run of each polygon's edges that includes all those between two x."""
        first = np.searchsorted(self._reach_keys, self._sort_keys(polygons, left))
        stop = np.searchsorted(self._left_keys, self._sort_keys(polygons, right), side="right")
        return first, np.maximum(stop - first, 0)

    def _widths(self, polygons: Array) -> Array:
        return self.boxes[polygons, 2] - self.boxes[polygons, 0]

    def shared_areas(self, polygons: Array, other: Sweep, other_polygons: Array, feedback: Feedback) -> Array:
        """Return the area of the intersection of each of `polygons` with its partner in `other_polygons`."""
        areas = np.empty(len(polygons))
        narrower = self._widths(polygons) <= other._widths(other_polygons)
        wider = ~narrower
        areas[narrower] = self._areas_inside(polygons[narrower], other, other_polygons[narrower], feedback.part(0, 0.5))
        areas[wider] = other._areas_inside(other_polygons[wider], self, polygons[wider], feedback.part(0.5, 1))
        return areas

    def _areas_inside(self, polygons: Array, other: Sweep, other_polygons: Array, feedback: Feedback) -> Array:
        """Return the area of each polygon that is inside its partner.

        Only the partner's edges in the polygon's box are looked at closely, so the partner may be of any size.
        """
        first, counts = other._edges_between(other_polygons, self.boxes[polygons, 0], self.boxes[polygons, 2])

        def measure_batch(batch: slice) -> Array:
            batch_polygons = polygons[batch]
            pair, edge = ranges_with_owners(first[batch], counts[batch])
            segments, pair, full_covers = _reduce_to_boxes(self.boxes[batch_polygons], other._edges.take(edge), pair)
            signed_areas = segments.sign * self._areas_beneath(batch_polygons[pair], segments)
            return full_covers * self.areas[batch_polygons] + np.bincount(pair, signed_areas, len(batch_polygons))

        with results_from_threads(measure_batch, _batches(counts), feedback) as areas:
            return np.concatenate([np.empty(0), *areas])

    def _areas_beneath(self, polygons: Array, segments: Segments) -> Array:
        """Return the area of each polygon that lies beneath its segment.

        That is the area between the segment and the polygon's lower edges, less that between it and the upper edges,
        wherever the segment is the higher of the two.
        """
        first, counts = self._edges_between(polygons, segments.left, segments.right)
        edges = self._edges
        slopes = segments.slopes()
        areas = np.empty(len(polygons))
        for batch in _batches(counts):
            segment, edge = ranges_with_owners(first[batch], counts[batch])
            segment_left = segments.left[batch].take(segment)
            segment_slope = slopes[batch].take(segment)
            edge_left = edges.left.take(edge)
            edge_slope = self._slopes.take(edge)

            # The stretch of x that the two have in common, and the segment's height above the edge at its ends.
            left = np.maximum(segment_left, edge_left)
            width = np.maximum(np.minimum(segments.right[batch].take(segment), edges.right.take(edge)) - left, 0)
            left_height = segments.y_left[batch].take(segment) - edges.y_left.take(edge)
            left_height += (left - segment_left) * segment_slope - (left - edge_left) * edge_slope
            right_height = left_height + width * (segment_slope - edge_slope)

            between = _area_above_zero(width, left_height, right_height)
            areas[batch] = -np.bincount(segment, between * edges.sign.take(edge), len(counts[batch]))
        return areas

    def distances(self, polygons: Array, x: Array, y: Array, reach: float, feedback: Feedback) -> Array:
        """Return the distance from each point to its polygon: 0 inside it. One beyond `reach` may be overstated."""
        first, counts = self._edges_between(polygons, x - reach, x + reach)
        distances = np.full(len(polygons), np.inf)
        for batch in feedback.track(_batches(counts)):
            point, edge = ranges_with_owners(first[batch], counts[batch])
            edges = self._edges.take(edge)
            point_x = x[batch].take(point)
            dx = point_x - edges.left
            dy = y[batch].take(point) - edges.y_left
            run = edges.right - edges.left
            rise = edges.y_right - edges.y_left
            nearest_fraction = np.clip(ratio(dx * run + dy * rise, run * run + rise * rise), 0, 1)
            edge_distances = np.hypot(dx - nearest_fraction * run, dy - nearest_fraction * rise)
            np.minimum.at(distances[batch], point, edge_distances)

            # The signs of the edges straight above a point sum to its winding number, which is 1 inside.
            is_overhead = (dx >= 0) & (point_x < edges.right) & (dx * rise > dy * run)
            windings = np.bincount(point, np.where(is_overhead, edges.sign, 0), len(counts[batch]))
            distances[batch][windings > 0] = 0
        return distances


def _area_above_zero(width: Array, left_height: Array, right_height: Array) -> Array:
    """Return the area under a straight line where it is above zero: a trapezoid, a triangle or nothing."""
    absolute_sum = np.abs(left_height) + np.abs(right_height)
    positive_sum = (left_height + right_height + absolute_sum) / 2
    return width * positive_sum * positive_sum / (2 * absolute_sum + np.finfo(float).tiny)


def _reduce_to_boxes(boxes: Array, segments: Segments, box_of_segment: Array) -> tuple[Segments, Array, Array]:
    """Replace each box's segments by fewer that have the same effect within it.

    Segments beneath a box have no effect. Those above it come down to its top, where they join into a few level ones.

    Returns:
        The new segments; the box of each; and for each box, the signed number of level segments along its whole top,
        which are left out of the new ones because all of the box's polygon is beneath them.
    """
    left, bottom, right, top = (side.take(box_of_segment) for side in boxes.T)
    is_above = np.minimum(segments.y_left, segments.y_right) > top
    is_above_corner = is_above & (segments.left <= left) & (segments.right > left)
    corner_counts = np.bincount(box_of_segment, np.where(is_above_corner, segments.sign, 0), len(boxes))

    is_level_with_box = ~is_above & (np.maximum(segments.y_left, segments.y_right) > bottom)
    near = np.flatnonzero(is_level_with_box & (segments.right > left) & (segments.left < right))
    segments = segments.take(near)
    box_of_segment = box_of_segment.take(near)

    level_segments, box_of_level = _level_segments(boxes, corner_counts, segments, box_of_segment)
    corner_counts[box_of_level] = 0  # in these boxes, the level segments stand for it
    segments = segments.followed_by(level_segments)
    box_of_segment = np.concatenate([box_of_segment, box_of_level])
    kept = np.flatnonzero((segments.right > segments.left) & (segments.sign != 0))
    return segments.take(kept), box_of_segment.take(kept), corner_counts


def _level_segments(boxes: Array, corner_counts: Array, near: Segments, box_of_near: Array) -> tuple[Segments, Array]:
    """Return segments along the boxes' tops that stand for all those above, and the box of each.

    The signed count of the segments above a box starts as `corner_counts` at its left side. Rings are closed, so it
    changes only where one of the `near` segments ends above the box. A box where it never changes gets no segments.
    """
    top = boxes[box_of_near, 3]
    comes_down = (near.y_left > top) & (near.left > boxes[box_of_near, 0])
    goes_up = (near.y_right > top) & (near.right < boxes[box_of_near, 2])
    crossed_boxes = np.union1d(box_of_near[comes_down], box_of_near[goes_up])

    step_box = np.concatenate([crossed_boxes, box_of_near[comes_down], box_of_near[goes_up]])
    step_x = np.concatenate([boxes[crossed_boxes, 0], near.left[comes_down], near.right[goes_up]])
    steps = np.concatenate([corner_counts[crossed_boxes], -near.sign[comes_down], near.sign[goes_up]])
    # A last step at its right side brings each box back to zero, so that one running sum serves them all.
    closing_steps = -np.bincount(step_box, steps, len(boxes))[crossed_boxes]
    steps = np.concatenate([steps, closing_steps])
    step_box = np.concatenate([step_box, crossed_boxes])
    step_x = np.concatenate([step_x, boxes[crossed_boxes, 2]])

    order = np.lexsort((step_x, step_box))
    step_box = step_box[order]
    step_x = step_x[order]
    y = boxes[step_box, 3]
    return Segments(step_x, np.roll(step_x, -1), y, y, sign=np.cumsum(steps[order])), step_box


def _batches(edge_counts: Array) -> list[slice]:
    """Return slices of consecutive items that have about EDGES_PER_BATCH edges between them."""
    batch_of_item = np.cumsum(edge_counts) // EDGES_PER_BATCH
    starts = np.flatnonzero(np.diff(batch_of_item, prepend=-1)).tolist()
    stops = [*starts[1:], len(edge_counts)]
    return [slice(start, stop) for start, stop in zip(starts, stops)]

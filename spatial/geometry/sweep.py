"""Polygons' edges from left to right, which tell the area that two polygons share without drawing it.

A polygon is what lies beneath its upper edges, less what lies beneath its lower ones. So the area that it shares with
another is a signed sum over the pairs of edges that stand one above the other. The sum is continuous in every vertex:
borders that touch or coincide need nothing special.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ranges_with_owners, ratio
from ...base.feedback import Feedback
from ...base.threads import results_from_threads
from .rings import Rings

# Enough to hide the cost of a call, and few enough to stay in the processor's cache.
EDGES_AT_ONCE = 60_000
# An edge is looked at for every stretch that an earlier, longer one reaches, so the longest are cut.
LONGEST_TO_MEAN_EDGE = 8


class Lines(NamedTuple):
    """Edges, each from left to right. The sign is + where the inside is beneath."""

    left: Array
    right: Array
    y_left: Array
    y_right: Array
    sign: Array

    def take(self, positions: Array) -> Lines:
        return Lines(*(values.take(positions) for values in self))

    @property
    def slope(self) -> Array:
        width = self.right - self.left
        return (self.y_right - self.y_left) / (width + (width == 0))


class Sweep:
    def __init__(self, rings: Rings) -> None:
        self.boxes, self.areas, self.perimeters = rings.boxes, rings.areas(), rings.perimeters()
        mean_edges = ratio(self.perimeters, np.bincount(rings.owners, rings.sizes - 1, rings.polygon_count))
        rings = rings.densified(LONGEST_TO_MEAN_EDGE * mean_edges)
        start, owners = rings.edge_starts, rings.per_edge(rings.owners)
        self._key_per_x = ratio(0.5, self.boxes[:, 2] - self.boxes[:, 0])
        runs_left = rings.x.take(start + 1) < rings.x.take(start)
        keys = self._keys(owners, rings.x.take(start + runs_left))
        order = np.argsort(keys, kind="stable")
        start, runs_left = start.take(order), runs_left.take(order)
        ends = (axis.take(end) for axis in (rings.x, rings.y) for end in (start + runs_left, start + ~runs_left))
        self._lines = Lines._make([*ends, (2.0 * runs_left - 1) * rings.per_edge(rings.signs).take(order)])
        self._slope = self._lines.slope
        self._left_keys, self._reach_keys = (
            keys.take(order),
            np.maximum.accumulate(self._keys(owners, self._lines.right)),
        )

    def _keys(self, polygons: Array, x: Array) -> Array:
        """One number that sorts by polygon and then by x."""
        along = (x - self.boxes[:, 0].take(polygons)) * self._key_per_x.take(polygons)
        return polygons + np.clip(along, -0.1, 0.6)

    def _between(self, polygons: Array, left: Array, right: Array) -> tuple[Array, Array]:
        """The first and the number of a run of each polygon's edges, which has all that meet a stretch of x."""
        first = np.searchsorted(self._reach_keys, self._keys(polygons, left))
        stop = np.searchsorted(self._left_keys, self._keys(polygons, right), side="right")
        return first, np.maximum(stop - first, 0)

    def shared_areas(self, polygons: Array, other: Sweep, others: Array, feedback: Feedback) -> Array:
        """For pairs of a polygon from here and one from there."""
        widths, other_widths = (
            np.ptp(each.boxes[rows, ::2], axis=1) for each, rows in ((self, polygons), (other, others))
        )
        is_narrower, areas = widths <= other_widths, np.empty(len(polygons))
        areas[is_narrower] = self._within(polygons[is_narrower], other, others[is_narrower], feedback.part(0, 0.5))
        areas[~is_narrower] = other._within(others[~is_narrower], self, polygons[~is_narrower], feedback.part(0.5, 1))
        return areas

    def _within(self, polygons: Array, other: Sweep, others: Array, feedback: Feedback) -> Array:
        """Only the other's edges in a polygon's box are looked at closely, so the other may be of any size."""
        first, counts = other._between(others, self.boxes[polygons, 0], self.boxes[polygons, 2])

        def of_batch(pairs: slice) -> Array:
            own = polygons[pairs]
            pair, edge = ranges_with_owners(first[pairs], counts[pairs])
            lines, pair, whole = _seen_from(self.boxes[own], other._lines.take(edge), pair)
            return whole * self.areas[own] + np.bincount(pair, lines.sign * self._beneath(own[pair], lines), len(own))

        with results_from_threads(of_batch, _batches(counts), feedback) as areas:
            return np.concatenate([np.empty(0), *areas])

    def _beneath(self, polygons: Array, lines: Lines) -> Array:
        """The area of each polygon that lies beneath its line."""
        first, counts = self._between(polygons, lines.left, lines.right)
        areas, slope, own = np.empty(len(polygons)), lines.slope, self._lines
        for batch in _batches(counts):
            line, edge = ranges_with_owners(first[batch], counts[batch])
            line_left, edge_left = lines.left[batch].take(line), own.left.take(edge)
            line_slope, edge_slope = slope[batch].take(line), self._slope.take(edge)
            left = np.maximum(line_left, edge_left)
            width = np.maximum(np.minimum(lines.right[batch].take(line), own.right.take(edge)) - left, 0)
            # The line's height above the edge, at both ends of the stretch that they have in common.
            at_left = lines.y_left[batch].take(line) - own.y_left.take(edge)
            at_left += (left - line_left) * line_slope - (left - edge_left) * edge_slope
            at_right = at_left + width * (line_slope - edge_slope)
            either = np.abs(at_left) + np.abs(at_right)
            above = (at_left + at_right + either) / 2
            between = width * above * above / (2 * either + np.finfo(float).tiny)
            areas[batch] = -np.bincount(line, between * own.sign.take(edge), len(counts[batch]))
        return areas

    def distances(self, polygons: Array, x: Array, y: Array, reach: float, feedback: Feedback) -> Array:
        """From each point to its polygon: 0 inside it, and true as far as the reach."""
        first, counts = self._between(polygons, x - reach, x + reach)
        distances = np.full(len(polygons), np.inf)
        for batch in feedback.track(_batches(counts)):
            point, edge = ranges_with_owners(first[batch], counts[batch])
            lines, point_x = self._lines.take(edge), x[batch].take(point)
            dx, dy = point_x - lines.left, y[batch].take(point) - lines.y_left
            run, rise = lines.right - lines.left, lines.y_right - lines.y_left
            along = np.clip(ratio(dx * run + dy * rise, run * run + rise * rise), 0, 1)
            np.minimum.at(distances[batch], point, np.hypot(dx - along * run, dy - along * rise))
            is_overhead = (dx >= 0) & (point_x < lines.right) & (dx * rise > dy * run)
            distances[batch][np.bincount(point, lines.sign * is_overhead, len(counts[batch])) > 0] = 0
        return distances


def _seen_from(boxes: Array, lines: Lines, pair: Array) -> tuple[Lines, Array, Array]:
    """Fewer lines with the same effect within each pair's box, their pairs, and how many span a box that none enters.

    Lines beneath the box have no effect. Those above it come down to its top, where they join into a few level ones.
    """
    left, bottom, right, top = (side.take(pair) for side in boxes.T)
    is_above = np.minimum(lines.y_left, lines.y_right) > top
    at_corner = np.bincount(pair, lines.sign * (is_above & (lines.left <= left) & (lines.right > left)), len(boxes))
    is_near = ~is_above & (np.maximum(lines.y_left, lines.y_right) > bottom)
    near = np.flatnonzero(is_near & (lines.right > left) & (lines.left < right))
    lines, pair, left, right, top = lines.take(near), *(each.take(near) for each in (pair, left, right, top))

    # The lines above begin and end where the near ones do the opposite.
    ends, begins = (lines.y_left > top) & (lines.left > left), (lines.y_right > top) & (lines.right < right)
    broken = np.union1d(pair[ends], pair[begins])
    step_pair = np.concatenate([broken, pair[ends], pair[begins]])
    step_x = np.concatenate([boxes[broken, 0], lines.left[ends], lines.right[begins]])
    steps = np.concatenate([at_corner[broken], -lines.sign[ends], lines.sign[begins]])
    at_corner[broken] = 0
    # A last step brings each box back to zero, so that one running sum serves them all.
    steps = np.concatenate([steps, -np.bincount(step_pair, steps, len(boxes))[broken]])
    step_pair, step_x = np.concatenate([step_pair, broken]), np.concatenate([step_x, boxes[broken, 2]])
    order = np.lexsort((step_x, step_pair))
    step_pair, step_x, signs = step_pair[order], step_x[order], np.cumsum(steps[order])
    tops = boxes[step_pair, 3]
    level = Lines(step_x, np.roll(step_x, -1), tops, tops, signs)

    lines, pair = Lines._make(map(np.concatenate, zip(lines, level))), np.concatenate([pair, step_pair])
    kept = np.flatnonzero((lines.right > lines.left) & (lines.sign != 0))
    return lines.take(kept), pair.take(kept), at_corner


def _batches(counts: Array) -> list[slice]:
    starts = np.flatnonzero(np.diff(np.cumsum(counts) // EDGES_AT_ONCE, prepend=-1)).tolist()
    return list(map(slice, starts, [*starts[1:], len(counts)]))

"""Cutting one set of polygons by another, and finding overlaps within one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np
from scipy.spatial import KDTree
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...base.arrays import Array, ratio
from ...base.feedback import Feedback
from ...base.i18n import format_figure, format_list, tr
from ...base.threads import results_from_threads
from ...model.units import M2_PER_KM2
from ..geometry.rings import Rings, join_parts, polygon_parts
from ..geometry.shapes import Shapes
from ..geometry.sweep import Sweep
from .layers import boxes_meet

# Less than this share of a polygon is a sliver of rounding or projection, not a gap or an overlap.
SLIVER_SHARE = 1e-5
# How far a shared border can part from itself when two layers are projected. A thinner piece is no piece.
BORDER_TOLERANCE_M = 0.02
# Rounding leaves less than a band of this width round a polygon.
ROUNDING_M = 2e-7
DRAWN_AT_ONCE = 64


@dataclass(frozen=True)
class Pieces:
    """The parts that zones have in common with other polygons."""

    zones: Array  # each piece's position among the zones
    others: Array
    shapes: Shapes

    @property
    def area_km2(self) -> Array:
        return self.shapes.area_km2


@dataclass(frozen=True)
class Overlap:
    first: int
    second: int
    area_km2: float


def nearby_pairs(boxes: Array, others: Array) -> Array:
    """Positions of the pairs of boxes that meet, sorted by the first. A NaN box meets none."""
    pairs = np.concatenate([_smaller_neighbours(boxes, others), _smaller_neighbours(others, boxes)[:, ::-1]])
    pairs = pairs[boxes_meet(boxes[pairs[:, 0]], others[pairs[:, 1]])]
    return np.column_stack(np.divmod(np.unique(pairs @ [len(others), 1]), max(len(others), 1)))


def _smaller_neighbours(boxes: Array, others: Array) -> Array:
    """Of two boxes that meet, the smaller has its centre within their mean width of the larger's."""
    widths, other_widths = (np.maximum(*(each[:, 2:] - each[:, :2]).T) * (1 + 1e-6) for each in (boxes, others))
    other_rows = np.flatnonzero(np.isfinite(other_widths))
    rows = np.flatnonzero(widths >= other_widths[other_rows].min(initial=np.inf))
    if not len(rows) or not len(other_rows):
        return np.empty((0, 2), dtype=int)
    boxes, others, widths = boxes[rows], others[other_rows], widths[rows]
    reaches = (widths + np.minimum(widths, other_widths[other_rows].max())) / 2
    found = KDTree((others[:, :2] + others[:, 2:]) / 2).query_ball_point(
        (boxes[:, :2] + boxes[:, 2:]) / 2, reaches, p=np.inf, return_sorted=False
    )
    neighbours = np.fromiter(chain.from_iterable(found), dtype=int)
    return np.column_stack([np.repeat(rows, list(map(len, found))), other_rows[neighbours]])


def intersect(zones: Shapes, others: Shapes, feedback: Feedback) -> Pieces:
    """Both are on the same ground."""
    other, zone = nearby_pairs(others.boxes, zones.boxes).T
    area_m2 = zones.sweep.shared_areas(zone, others.sweep, other, feedback.part(0, 0.8))
    border_m = np.minimum(zones.sweep.perimeters[zone], others.sweep.perimeters[other])
    is_zone, is_other = (
        np.abs(area_m2 - whole_m2) <= ROUNDING_M * border_m
        for whole_m2 in (zones.sweep.areas[zone], others.sweep.areas[other])
    )
    area_m2 = np.where(is_zone, zones.sweep.areas[zone], area_m2)

    def piece(pair: int) -> BaseGeometry:
        if is_zone[pair]:
            return zones.geometry(zone[pair])
        shape = others.geometry(other[pair])
        return shape if is_other[pair] else zones.geometry(zone[pair]).intersection(shape)

    is_kept = area_m2 > ROUNDING_M * border_m
    if not zones.rings.is_patchwork:
        # Only its outline tells a sliver from a small piece.
        small = np.flatnonzero(is_kept & ~is_zone & (area_m2 <= BORDER_TOLERANCE_M * border_m))
        outlines = drawn(zones, others, zone[small], other[small], feedback.part(0.8, 1)).rings
        is_kept[small] = outlines.areas() > BORDER_TOLERANCE_M * outlines.perimeters() / 2
    kept = np.flatnonzero(is_kept)
    shapes = zones.undrawn(len(kept), lambda number: piece(kept[number]))
    shapes.area_km2 = area_m2[kept] / M2_PER_KM2
    return Pieces(zone[kept], other[kept], shapes)


def drawn(zones: Shapes, others: Shapes, zone_rows: Array, other_rows: Array, feedback: Feedback) -> Shapes:
    """The outline of what each pair has in common. It is quickest where the pairs of one other stand together."""

    def draw(start: int) -> Rings:
        # Each batch makes its own geometries, because GEOS's are not safe to share between threads.
        own_zones = Shapes.of_rings(zones.rings.take(zone_rows[start : start + DRAWN_AT_ONCE]), zones.crs)
        rows, other_of = np.unique(other_rows[start : start + DRAWN_AT_ONCE], return_inverse=True)
        own_others = Shapes.of_rings(others.rings.take(rows), others.crs)
        return Rings.of([zone & own_others.geometry(other) for zone, other in zip(own_zones.geometries, other_of)])

    with results_from_threads(draw, range(0, len(zone_rows), DRAWN_AT_ONCE), feedback) as batches:
        return zones.with_rings(Rings.joined(list(batches)))


def no_pieces(zones: Shapes) -> Pieces:
    return Pieces(np.empty(0, dtype=int), np.empty(0, dtype=int), zones.on_ground.like([]))


def cropped(shapes: Shapes, zones: Shapes) -> tuple[Array, Shapes]:
    """The polygons near the zones, cut to that neighbourhood, and their positions. A world map will not project."""
    near = zones.bounds_in(shapes.crs, margin=0.05)
    positions = np.flatnonzero(boxes_meet(shapes.boxes, near))
    nearby = shapes if len(positions) == len(shapes) else shapes.take(positions)
    is_inside = (nearby.boxes[:, :2] >= near[:2]).all(axis=1) & (nearby.boxes[:, 2:] <= near[2:]).all(axis=1)
    cut = {row: join_parts(polygon_parts(nearby.geometry(row) & box(*near))) for row in np.flatnonzero(~is_inside)}
    return positions, nearby.replaced(cut)


def overlaps(shapes: Shapes, feedback: Feedback) -> list[Overlap]:
    """Found in the layer's own CRS, where shared borders are exact."""
    # An overlap is bounded by edges that no neighbour shares. In a clean layer these are few, so try them first.
    suspects = nearby_pairs(shapes.rings.unshared_boxes(), shapes.boxes)
    if not _overlapping(shapes, suspects, feedback.part(0, 0.2)):
        return []
    return _overlapping(shapes, nearby_pairs(shapes.boxes, shapes.boxes), feedback.part(0.2, 1))


def _overlapping(shapes: Shapes, pairs: Array, feedback: Feedback) -> list[Overlap]:
    pairs = np.unique(np.sort(pairs[pairs[:, 0] != pairs[:, 1]]), axis=0)
    boxes = shapes.boxes[pairs]
    pairs = pairs[(boxes[:, :, 2:].min(axis=1) > boxes[:, :, :2].max(axis=1)).all(axis=1)]  # not those that only touch
    rows = np.unique(pairs)
    sweep = Sweep(shapes.rings.take(rows))
    first, second = np.searchsorted(rows, pairs).T
    smaller = np.where(sweep.areas[first] <= sweep.areas[second], first, second)
    shares = ratio(sweep.shared_areas(first, sweep, second, feedback), sweep.areas[smaller])
    return [
        Overlap(rows[first[pair]], rows[second[pair]], shapes.area_km2[rows[smaller[pair]]] * shares[pair])
        for pair in np.flatnonzero(shares > SLIVER_SHARE)
    ]


def describe(found: Sequence[Overlap], labels: Sequence[object], layer_name: str) -> str:
    """The first sentence of a warning about overlaps."""
    largest_first = sorted(found, key=lambda overlap: -overlap.area_km2)
    return tr(
        "“{layer}” has polygons that overlap, by {area} km² in all: {pairs}.",
        layer=layer_name,
        area=format_figure(sum(overlap.area_km2 for overlap in found)),
        pairs=format_list([f"{labels[pair.first]} + {labels[pair.second]}" for pair in largest_first], "; "),
    )


def flattened(shapes: Shapes, found: Sequence[Overlap]) -> Shapes:
    """Give each overlap to the smaller polygon, so that a patch drawn on top of another is kept in any row order."""
    covering = defaultdict(list)
    for overlap in found:
        larger, smaller = sorted((overlap.first, overlap.second), key=lambda row: -shapes.geometry(row).area)
        covering[larger].append(shapes.geometry(smaller))
    return shapes.replaced({row: shapes.geometry(row) - unary_union(covers) for row, covers in covering.items()})


def doubled(pieces: Pieces, found: Sequence[Overlap]) -> Array:
    """Which pieces may overlap another in their zone, given the overlaps among the others."""
    is_suspect = np.isin(pieces.others, [(overlap.first, overlap.second) for overlap in found])
    return is_suspect & (np.bincount(pieces.zones, is_suspect)[pieces.zones] > 1)


def covered_km2(pieces: Pieces, zone_count: int, may_overlap: Array) -> Array:
    """How much of each zone its pieces cover."""
    km2 = np.bincount(pieces.zones, pieces.area_km2 * ~may_overlap, zone_count)
    by_zone: dict[int, list] = defaultdict(list)
    for piece in np.flatnonzero(may_overlap):
        by_zone[pieces.zones[piece]] += polygon_parts(pieces.shapes.geometry(piece))
    for zone, parts in by_zone.items():
        km2[zone] += unary_union(parts).area / M2_PER_KM2
    return km2

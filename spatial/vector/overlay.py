"""Cutting one set of polygons by another, and finding overlaps within one set.

Areas come from `geometry.sweep`, with no outlines. GEOS builds an outline only where it is asked for.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...base.arrays import Array, ratio
from ...base.feedback import Feedback
from ...base.i18n import format_figure, format_list, tr
from ...base.threads import results_from_threads
from ...model.units import M2_PER_KM2
from ..geometry.borders import unshared_edge_boxes
from ..geometry.rings import Rings, join_parts, polygon_parts
from ..geometry.shapes import Shapes
from ..geometry.sweep import Sweep
from .box_search import meeting_pairs
from .layers import boxes_meet

# Less than this share of a polygon is a sliver of rounding or projection, not a gap or an overlap.
SLIVER_SHARE = 1e-5
# How far a shared border can part from itself when two layers are projected. A thinner piece is no piece.
BORDER_TOLERANCE_M = 0.02
# The rounding error of an area is less than a band of this width round the polygon.
ROUNDING_M = 2e-7
CROP_MARGIN = 0.05  # of the zones' extent
OUTLINES_PER_TASK = 64


@dataclass(frozen=True)
class Pieces:
    """The parts that zones have in common with other polygons: one piece for each pair that intersects."""

    zones: Array  # each piece's position among the zones
    others: Array  # and among the other polygons
    shapes: Shapes

    @property
    def area_km2(self) -> Array:
        """The area of each piece."""
        return self.shapes.area_km2


@dataclass(frozen=True)
class Overlap:
    """Two rows of one layer whose polygons overlap, and the area that they share."""

    first: int
    second: int
    area_km2: float


def intersect(zones: Shapes, others: Shapes, feedback: Feedback) -> Pieces:
    """Return the intersections of two sets of polygons, without slivers. Both must be in the same equal-area CRS."""
    other_rows, zone_rows = meeting_pairs(others.boxes, zones.boxes).T
    area_m2 = zones.sweep.shared_areas(zone_rows, others.sweep, other_rows, feedback.part(0, 0.8))
    perimeter_m = np.minimum(zones.sweep.perimeters[zone_rows], others.sweep.perimeters[other_rows])
    rounding_m2 = ROUNDING_M * perimeter_m
    zone_m2 = zones.sweep.areas[zone_rows]
    is_whole_zone = np.abs(area_m2 - zone_m2) <= rounding_m2
    is_whole_other = np.abs(area_m2 - others.sweep.areas[other_rows]) <= rounding_m2
    area_m2 = np.where(is_whole_zone, zone_m2, area_m2)

    is_piece = area_m2 > rounding_m2
    if not zones.rings.is_signed_sum:
        # Only its outline tells a sliver from a small piece: its mean width is twice its area over its perimeter.
        small = np.flatnonzero(is_piece & ~is_whole_zone & (area_m2 <= BORDER_TOLERANCE_M * perimeter_m))
        outlines = intersection_outlines(
            zones, others, zone_rows[small], other_rows[small], feedback.part(0.8, 1)
        ).rings
        is_piece[small] = outlines.areas() > BORDER_TOLERANCE_M * outlines.perimeters() / 2
    pair_of_piece = np.flatnonzero(is_piece)

    def build_outline(piece: int) -> BaseGeometry:
        pair = pair_of_piece[piece]
        if is_whole_zone[pair]:
            return zones.geometry(zone_rows[pair])
        if is_whole_other[pair]:
            return others.geometry(other_rows[pair])
        return zones.geometry(zone_rows[pair]).intersection(others.geometry(other_rows[pair]))

    shapes = zones.with_lazy_geometries(len(pair_of_piece), build_outline)
    shapes.area_km2 = area_m2[pair_of_piece] / M2_PER_KM2  # known already, so asking for it builds no outline
    return Pieces(zone_rows[pair_of_piece], other_rows[pair_of_piece], shapes)


def intersection_outlines(
    zones: Shapes, others: Shapes, zone_rows: Array, other_rows: Array, feedback: Feedback
) -> Shapes:
    """Return the outline of the intersection of each pair of rows. It is quickest if `other_rows` are sorted."""

    def intersect_batch(start: int) -> Rings:
        batch = slice(start, start + OUTLINES_PER_TASK)
        distinct_others, other_of_pair = np.unique(other_rows[batch], return_inverse=True)
        # Each batch builds its own geometries, because GEOS's are not safe to share between threads.
        batch_zones = zones.with_rings(zones.rings.take(zone_rows[batch]))
        batch_others = others.with_rings(others.rings.take(distinct_others))
        pairs = zip(batch_zones.geometries, other_of_pair)
        return Rings.of([zone.intersection(batch_others.geometry(other)) for zone, other in pairs])

    with results_from_threads(intersect_batch, range(0, len(zone_rows), OUTLINES_PER_TASK), feedback) as batches:
        return zones.with_rings(Rings.concatenate(list(batches)))


def no_pieces(zones: Shapes) -> Pieces:
    """Return an empty set of pieces in the zones' equal-area CRS."""
    return Pieces(np.empty(0, dtype=int), np.empty(0, dtype=int), zones.in_equal_area.with_geometries([]))


def crop_to_zones(shapes: Shapes, zones: Shapes) -> tuple[Array, Shapes]:
    """Return the rows of the polygons near the zones, and those polygons cut to a box round the zones.

    A whole world map could not be projected to the zones' equal-area CRS.
    """
    bounds = zones.bounds_in(shapes.crs, margin=CROP_MARGIN)
    rows = np.flatnonzero(boxes_meet(shapes.boxes, bounds))
    nearby = shapes if len(rows) == len(shapes) else shapes.take(rows)
    is_inside = (nearby.boxes[:, :2] >= bounds[:2]).all(axis=1) & (nearby.boxes[:, 2:] <= bounds[2:]).all(axis=1)
    cropped = {}
    for row in np.flatnonzero(~is_inside):
        part_inside = nearby.geometry(row).intersection(box(*bounds))
        cropped[row] = join_parts(polygon_parts(part_inside))
    return rows, nearby.replaced(cropped)


def find_overlaps(shapes: Shapes, feedback: Feedback) -> list[Overlap]:
    """Return the pairs of polygons that overlap by more than a sliver.

    They are sought in the layer's own CRS, where shared borders are exact.
    """
    # An overlap is bounded by edges that no neighbour shares. In a clean layer these are few, so try them first.
    suspect_pairs = meeting_pairs(unshared_edge_boxes(shapes.rings), shapes.boxes)
    if not _overlaps_among(shapes, suspect_pairs, feedback.part(0, 0.2)):
        return []
    return _overlaps_among(shapes, meeting_pairs(shapes.boxes, shapes.boxes), feedback.part(0.2, 1))


def _overlaps_among(shapes: Shapes, pairs: Array, feedback: Feedback) -> list[Overlap]:
    """Return the overlaps among pairs of rows, which may be repeated, reversed, or of a row with itself."""
    pairs = pairs[pairs[:, 0] != pairs[:, 1]]
    pairs = np.unique(np.sort(pairs), axis=0)
    boxes = shapes.boxes[pairs]  # pairs × 2 × 4
    boxes_share_area = (boxes[:, :, 2:].min(axis=1) > boxes[:, :, :2].max(axis=1)).all(axis=1)
    pairs = pairs[boxes_share_area]

    rows = np.unique(pairs)
    sweep = Sweep(shapes.rings.take(rows))
    first, second = np.searchsorted(rows, pairs).T
    smaller = np.where(sweep.areas[first] <= sweep.areas[second], first, second)
    share_of_smaller = ratio(sweep.shared_areas(first, sweep, second, feedback), sweep.areas[smaller])

    overlapping_pairs = []
    for pair in np.flatnonzero(share_of_smaller > SLIVER_SHARE):
        area_km2 = shapes.area_km2[rows[smaller[pair]]] * share_of_smaller[pair]
        overlapping_pairs.append(Overlap(rows[first[pair]], rows[second[pair]], area_km2))
    return overlapping_pairs


def describe_overlaps(overlapping_pairs: Sequence[Overlap], labels: Sequence[object], layer_name: str) -> str:
    """Return the first sentence of a warning about overlaps, which names each row by its label."""
    largest_first = sorted(overlapping_pairs, key=lambda overlap: -overlap.area_km2)
    return tr(
        "“{layer}” has polygons that overlap, by {area} km² in all: {pairs}.",
        layer=layer_name,
        area=format_figure(sum(overlap.area_km2 for overlap in overlapping_pairs)),
        pairs=format_list([f"{labels[pair.first]} + {labels[pair.second]}" for pair in largest_first], "; "),
    )


def remove_overlaps(shapes: Shapes, overlapping_pairs: Sequence[Overlap]) -> Shapes:
    """Return the polygons with each overlap cut out of the larger, so that a patch on top is kept in any row order."""
    patches_on_top = defaultdict(list)
    for overlap in overlapping_pairs:
        larger, smaller = sorted((overlap.first, overlap.second), key=lambda row: -shapes.geometry(row).area)
        patches_on_top[larger].append(shapes.geometry(smaller))
    remainders = {row: shapes.geometry(row).difference(unary_union(patches)) for row, patches in patches_on_top.items()}
    return shapes.replaced(remainders)


def possibly_overlapping_pieces(pieces: Pieces, overlapping_pairs: Sequence[Overlap]) -> Array:
    """Return which pieces may overlap another in their zone, given the overlaps among the other polygons."""
    is_suspect = np.isin(pieces.others, [(overlap.first, overlap.second) for overlap in overlapping_pairs])
    suspects_in_zone = np.bincount(pieces.zones, is_suspect)
    return is_suspect & (suspects_in_zone[pieces.zones] > 1)


def covered_km2(pieces: Pieces, zone_count: int, may_overlap: Array) -> Array:
    """Return the area of each zone that its pieces cover. Ground under several of `may_overlap` counts once."""
    area_km2 = np.bincount(pieces.zones, np.where(may_overlap, 0.0, pieces.area_km2), zone_count)
    parts_by_zone: dict[int, list] = defaultdict(list)
    for piece in np.flatnonzero(may_overlap):
        parts_by_zone[pieces.zones[piece]] += polygon_parts(pieces.shapes.geometry(piece))
    for zone, parts in parts_by_zone.items():
        area_km2[zone] += unary_union(parts).area / M2_PER_KM2
    return area_km2

"""Cutting one set of polygons by another, and finding overlaps within one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree
from shapely.geometry import box
from shapely.ops import unary_union
from shapely.prepared import prep

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.i18n import figure, listing, tr
from .layers import boxes_meet
from .rings import join_parts, polygon_parts
from .shapes import Shapes

# Less than this share of a polygon is a sliver of rounding or projection, not a gap or an overlap.
SLIVER_SHARE = 1e-5
# How far a shared border can part from itself when two layers are projected. A thinner piece is no piece.
BORDER_TOLERANCE_M = 0.02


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
    """Of two boxes that meet, the smaller has its centre within one width of the larger's."""
    rows, other_rows = (np.flatnonzero(np.isfinite(each[:, 0])) for each in (boxes, others))
    if not len(rows) or not len(other_rows):
        return np.empty((0, 2), dtype=int)
    boxes, others = boxes[rows], others[other_rows]
    widths = (boxes[:, 2:] - boxes[:, :2]).max(axis=1) * (1 + 1e-6)
    found = KDTree((others[:, :2] + others[:, 2:]) / 2).query_ball_point(
        (boxes[:, :2] + boxes[:, 2:]) / 2, widths, p=np.inf
    )
    return np.column_stack([np.repeat(rows, list(map(len, found))), other_rows[np.concatenate(found).astype(int)]])


def intersect(zones: Shapes, others: Shapes, feedback: Feedback) -> Pieces:
    """Both are on the same ground."""
    kept, geometries, prepared_for = [], [], None
    for other, zone in feedback.track(nearby_pairs(others.boxes, zones.boxes)):
        if other != prepared_for:
            prepared, prepared_for = prep(others.geometries[other]), other
        piece = zones.geometries[zone]
        if not prepared.intersects(piece):
            continue
        if not prepared.contains_properly(piece):
            piece = piece.intersection(others.geometries[other])
        if piece.area > BORDER_TOLERANCE_M * piece.length / 2 or piece is zones.geometries[zone]:
            kept.append((zone, other))
            geometries.append(piece)
    positions = np.array(kept, dtype=int).reshape(-1, 2)
    return Pieces(positions[:, 0], positions[:, 1], zones.like(geometries))


def no_pieces(zones: Shapes) -> Pieces:
    return Pieces(np.empty(0, dtype=int), np.empty(0, dtype=int), zones.on_ground.like([]))


def cropped(shapes: Shapes, zones: Shapes) -> tuple[Array, Shapes]:
    """The polygons near the zones, cut to that neighbourhood, and their positions. A world map will not project."""
    near = zones.bounds_in(shapes.crs, margin=0.05)
    positions = np.flatnonzero(boxes_meet(shapes.boxes, near))
    is_inside = (shapes.boxes[:, :2] >= near[:2]).all(axis=1) & (shapes.boxes[:, 2:] <= near[2:]).all(axis=1)
    frame = box(*near)
    geometries = [
        shapes.geometries[row] if is_inside[row] else join_parts(polygon_parts(shapes.geometries[row] & frame))
        for row in positions
    ]
    return positions, shapes.like(geometries)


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
    plane_areas = shapes.rings.areas()
    found = []
    for first, second in feedback.track(pairs):
        shared = shapes.geometries[first].intersection(shapes.geometries[second]).area
        smaller = min(first, second, key=plane_areas.__getitem__)
        if shared > SLIVER_SHARE * plane_areas[smaller]:
            found.append(Overlap(first, second, shapes.area_km2[smaller] * shared / plane_areas[smaller]))
    return found


def describe(found: Sequence[Overlap], labels: Sequence[object], layer_name: str) -> str:
    """The first sentence of a warning about overlaps."""
    largest_first = sorted(found, key=lambda overlap: -overlap.area_km2)
    return tr(
        "“{layer}” has polygons that overlap, by {area} km² in all: {pairs}.",
        layer=layer_name,
        area=figure(sum(overlap.area_km2 for overlap in found)),
        pairs=listing([f"{labels[pair.first]} + {labels[pair.second]}" for pair in largest_first], "; "),
    )


def flattened(shapes: Shapes, found: Sequence[Overlap]) -> Shapes:
    """Give each overlap to the smaller polygon, so that a patch drawn on top of another is kept in any row order."""
    if not found:
        return shapes
    covering = defaultdict(list)
    for overlap in found:
        larger, smaller = sorted((overlap.first, overlap.second), key=lambda row: -shapes.geometries[row].area)
        covering[larger].append(shapes.geometries[smaller])
    geometries = list(shapes.geometries)
    for row, covers in covering.items():
        geometries[row] = geometries[row].difference(unary_union(covers))
    return shapes.like(geometries)


def covered_km2(pieces: Pieces, zone_count: int, may_overlap: bool) -> Array:
    """How much of each zone its pieces cover."""
    if not may_overlap:
        return np.bincount(pieces.zones, pieces.area_km2, zone_count)
    by_zone: list[list] = [[] for _ in range(zone_count)]
    for zone, geometry in zip(pieces.zones, pieces.shapes.geometries):
        by_zone[zone].extend(polygon_parts(geometry))
    return pieces.shapes.like([unary_union(parts) for parts in by_zone]).area_km2

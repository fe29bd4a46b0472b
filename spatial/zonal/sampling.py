"""Looking up smooth maps at points that stand for polygons, and measuring from points to the polygons near them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from pyproj import CRS
from scipy.interpolate import griddata
from scipy.spatial import QhullError
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ...base.arrays import Array, ratio
from ...base.feedback import Feedback
from ..geometry.shapes import Shapes, transformer
from ..raster.dataset import RasterSource, open_raster
from ..vector.box_search import boxes_around, meeting_pairs
from ..vector.layers import Points, checked_crs

MAX_SAMPLES = 100_000  # in all, though every polygon gets one
MAX_SAMPLES_PER_SIDE = 30  # of one polygon's grid
TILE_CELLS = 1024  # the side of a window that is read at once
POINTS_PER_ISOLINE = 200


class Samples(NamedTuple):
    """Points that stand for polygons."""

    owners: Array  # the polygon that each point lies in
    x: Array
    y: Array
    crs: CRS
    polygon_count: int

    def coordinates_in(self, crs: CRS | str) -> Array:
        """Return the points' coordinates in another CRS, as (x, y) × points."""
        return np.array(transformer(self.crs, crs).transform(self.x, self.y))

    def means(self, values: Array) -> Array:
        """Return each polygon's mean of the values at its points; NaN where none of them is finite."""
        is_known = np.isfinite(values)
        sums = np.bincount(self.owners[is_known], values[is_known], self.polygon_count)
        counts = np.bincount(self.owners[is_known], minlength=self.polygon_count)
        return ratio(sums, counts, otherwise=np.nan)


def sample_polygons(shapes: Shapes, feedback: Feedback) -> Samples:
    """Return an even grid of points in each polygon, finer where the polygons are few. Only an empty one gets none."""
    projected = shapes.in_equal_area
    per_side = int(np.clip(np.sqrt(MAX_SAMPLES / len(shapes)), 1, MAX_SAMPLES_PER_SIDE))
    unit_grid = (np.indices((per_side, per_side)).reshape(2, -1).T + 0.5) / per_side
    samples = []
    for row, polygon in enumerate(feedback.track(projected.geometries)):
        if polygon.is_empty:
            continue
        box = projected.boxes[row]
        grid = box[:2] + unit_grid * (box[2:] - box[:2])
        for x, y in _points_inside(polygon, grid):
            samples.append((row, x, y))
    owners, x, y = np.transpose(samples)
    return Samples(owners.astype(int), x, y, projected.crs, len(shapes))


def _points_inside(polygon: BaseGeometry, candidates: Array) -> list:
    """Return the candidates that are inside a polygon, or one other point inside it if none is."""
    prepared = prep(polygon)
    inside = [candidate for candidate in candidates if prepared.contains(Point(candidate))]
    return inside or list(polygon.representative_point().coords)


def raster_at(source: RasterSource, samples: Samples) -> Array:
    """Return the value of the cell at each sample; NaN off the raster, and where it has no data."""
    values = np.full(len(samples.x), np.nan)
    with open_raster(source) as raster:
        grid = raster.grid
        x, y = samples.coordinates_in(checked_crs(grid.crs, raster.name, grid.bounds))
        columns, rows = np.floor(grid.to_cells(x, y))
        for tile in grid.tiles(TILE_CELLS):
            tile_columns = columns - tile.column
            tile_rows = rows - tile.row
            in_tile = (tile_columns >= 0) & (tile_columns < tile.width) & (tile_rows >= 0) & (tile_rows < tile.height)
            if in_tile.any():
                cells = raster.read(tile)[tile_rows[in_tile].astype(int), tile_columns[in_tile].astype(int)]
                values[in_tile] = np.where(raster.is_data(cells), cells, np.nan)
    return values


def isolines_at(lines: list[BaseGeometry], levels: Array, crs: CRS, samples: Samples) -> Array:
    """Return the level at each sample, interpolated linearly between isolines in `crs`; NaN outside them all."""
    x, y, point_levels = _points_along(lines, levels).T
    points = np.column_stack(transformer(crs, samples.crs).transform(x, y))
    is_projected = np.isfinite(points).all(axis=1)
    try:
        return griddata(points[is_projected], point_levels[is_projected], (samples.x, samples.y))
    except QhullError:  # one straight line
        return np.full(len(samples.x), np.nan)


def _points_along(lines: list[BaseGeometry], levels: Array) -> Array:
    """Return evenly spaced points along each part of each isoline, as points × (x, y, level)."""
    points = []
    for line, level in zip(lines, levels):
        for part in getattr(line, "geoms", [line]):
            for fraction in np.linspace(0, 1, POINTS_PER_ISOLINE):
                x, y = part.interpolate(fraction, normalized=True).coords[0][:2]
                points.append((x, y, level))
    return np.array(points)


def polygons_within_reach(points: Points, shapes: Shapes, reach_m: float) -> list[list[int]]:
    """Return for each point the rows of the polygons within reach, the nearest first."""
    projected = shapes.in_equal_area
    x, y = points.coordinates_in(projected.crs)
    candidates = []
    for point, polygon in meeting_pairs(boxes_around(x, y, reach_m), projected.boxes):
        distance_m = projected.geometry(polygon).distance(Point(x[point], y[point]))
        candidates.append((distance_m, point, polygon))
    polygons_by_point: list[list[int]] = [[] for _ in x]
    for distance_m, point, polygon in sorted(candidates):
        if distance_m <= reach_m:
            polygons_by_point[point].append(polygon)
    return polygons_by_point


def border_distances_m(points: Points, shapes: Shapes, polygons: Array) -> list[float]:
    """Return the distance from each point to the border of its polygon, whose row is in `polygons`."""
    projected = shapes.in_equal_area
    distances_m = []
    for row, (x, y) in zip(polygons, points.coordinates_in(projected.crs).T):
        distances_m.append(projected.geometry(row).boundary.distance(Point(x, y)))
    return distances_m

"""Looking up smooth maps at points that stand for polygons, and finding the polygons near points."""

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
from ..vector.layers import Points, checked_crs
from ..vector.overlay import nearby_pairs

MOST_SAMPLES, MOST_SAMPLES_A_SIDE = 100_000, 30
TILE_CELLS = 1024
STEPS_ALONG_LINE = 200


class Samples(NamedTuple):
    owners: Array
    x: Array
    y: Array
    crs: CRS
    polygon_count: int

    def place_in(self, crs: CRS | str) -> Array:
        return np.array(transformer(self.crs, crs).transform(self.x, self.y))

    def means(self, values: Array) -> Array:
        """For each polygon; NaN where none of its samples has a value."""
        is_known = np.isfinite(values)
        sums, counts = (
            np.bincount(self.owners[is_known], each, self.polygon_count) for each in (values[is_known], None)
        )
        return ratio(sums, counts, otherwise=np.nan)


def samples_in(shapes: Shapes, feedback: Feedback) -> Samples:
    """An even grid in each polygon, finer where there are few, and at least one point."""
    ground, found = shapes.on_ground, []
    side = int(np.clip(np.sqrt(MOST_SAMPLES / len(shapes)), 1, MOST_SAMPLES_A_SIDE))
    steps = (np.indices((side, side)).reshape(2, -1).T + 0.5) / side
    for owner, (shape, box) in feedback.track(list(enumerate(zip(ground.geometries, ground.boxes)))):
        if not shape.is_empty:
            prepared = prep(shape)
            inside = [place for place in box[:2] + steps * (box[2:] - box[:2]) if prepared.contains(Point(place))]
            found += [(owner, *place) for place in inside or shape.representative_point().coords]
    owners, x, y = np.transpose(found)
    return Samples(owners.astype(int), x, y, ground.crs, len(shapes))


def raster_at(source: RasterSource, samples: Samples) -> Array:
    """NaN off the raster, and where it has no data."""
    values = np.full(len(samples.x), np.nan)
    with open_raster(source) as raster:
        grid = raster.grid
        columns, rows = np.floor(grid.to_cells(*samples.place_in(checked_crs(grid.crs, raster.name, grid.bounds))))
        for tile in grid.tiles(TILE_CELLS):
            across, down = columns - tile.column, rows - tile.row
            if (is_in := (across >= 0) & (across < tile.width) & (down >= 0) & (down < tile.height)).any():
                cells = raster.read(tile)[down[is_in].astype(int), across[is_in].astype(int)]
                values[is_in] = np.where(raster.is_data(cells), cells, np.nan)
    return values


def isolines_at(lines: list[BaseGeometry], levels: Array, crs: CRS, samples: Samples) -> Array:
    """Linear between the lines, and NaN outside them all."""
    along = np.linspace(0, 1, STEPS_ALONG_LINE)
    knots = np.array(
        [
            (*part.interpolate(share, normalized=True).coords[0][:2], level)
            for line, level in zip(lines, levels)
            for part in getattr(line, "geoms", [line])
            for share in along
        ]
    )
    places = np.column_stack(transformer(crs, samples.crs).transform(knots[:, 0], knots[:, 1]))
    is_sound = np.isfinite(places).all(axis=1)
    try:
        return griddata(places[is_sound], knots[is_sound, 2], (samples.x, samples.y))
    except QhullError:  # one straight line
        return np.full(len(samples.x), np.nan)


def near_polygons(points: Points, shapes: Shapes, reach_m: float) -> list[list[int]]:
    """For each point, the polygons within reach, the nearest first."""
    ground = shapes.on_ground
    x, y = points.place_in(ground.crs)
    pairs = nearby_pairs(np.column_stack([x - reach_m, y - reach_m, x + reach_m, y + reach_m]), ground.boxes)
    near: list[list[int]] = [[] for _ in x]
    for distance_m, point, polygon in sorted(
        (ground.geometries[polygon].distance(Point(x[point], y[point])), point, polygon) for point, polygon in pairs
    ):
        near[point] += [polygon] * (distance_m <= reach_m)
    return near


def border_distances_m(points: Points, shapes: Shapes, polygons: Array) -> list[float]:
    """From each point to the border of its polygon."""
    places = zip(*points.place_in(shapes.on_ground.crs))
    return [shapes.on_ground.geometries[row].boundary.distance(Point(place)) for row, place in zip(polygons, places)]

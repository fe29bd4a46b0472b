"""A first guess at gullies and floodplains: ground that lies below its surroundings. A heuristic."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from pyproj import CRS, Geod
from scipy import ndimage

from ...base.arrays import Array, ratio
from ...base.feedback import Feedback
from ..geometry.shapes import DEGREES, transformer
from .dataset import MASK_NODATA, Grid, Window
from .elevation import Elevation

TILE_CELLS = 2048
MOST_RADIUS_CELLS = 512
MOST_SAMPLED_CELLS = 4_000_000


def gully_mask(
    dem: Elevation, crs: CRS, radius_m: float, least_depth_m: float, least_slope_degrees: float, feedback: Feedback
) -> Array:
    """1 for ground that is deep enough, or is low and steep; 0 for other ground; MASK_NODATA off the DEM."""
    mask = np.empty((dem.grid.height, dem.grid.width), dtype=np.uint8)
    for tile, depth_m, slope_degrees in _relief(dem, crs, radius_m, feedback):
        is_gully = (depth_m > least_depth_m) | ((depth_m > 0) & (slope_degrees > least_slope_degrees))
        cells = mask[tile.row : tile.row + tile.height, tile.column : tile.column + tile.width]
        cells[:] = np.where(np.isnan(depth_m), MASK_NODATA, is_gully)
    return mask


def depth_for_share_m(dem: Elevation, crs: CRS, radius_m: float, share: float, feedback: Feedback) -> float:
    """The depth that this share of the DEM exceeds; NaN where it has no data."""
    step = math.ceil(math.sqrt(dem.grid.width * dem.grid.height / MOST_SAMPLED_CELLS))
    depths_m = np.concatenate(
        [depth[::step, ::step].flatten() for _, depth, _ in _relief(dem, crs, radius_m, feedback)]
    )
    known = depths_m[~np.isnan(depths_m)]
    return float(np.quantile(known, 1 - share)) if known.size else math.nan


def _relief(dem: Elevation, crs: CRS, radius_m: float, feedback: Feedback) -> Iterator[tuple[Window, Array, Array]]:
    """Tile by tile: the depth below the mean of the surroundings, and the slope."""
    grid = dem.grid
    cell_m = _cell_size_m(grid, crs)
    radius_cells = np.clip(np.round(radius_m / cell_m), 1, MOST_RADIUS_CELLS).astype(int)
    halo = int(radius_cells.max())
    for tile in feedback.track(grid.tiles(TILE_CELLS)):
        column, row = max(tile.column - halo, 0), max(tile.row - halo, 0)
        right, bottom = (
            min(tile.column + tile.width + halo, grid.width),
            min(tile.row + tile.height + halo, grid.height),
        )
        heights_m = dem.read_m(Window(column, row, right - column, bottom - row))
        known = ~np.isnan(heights_m)
        sums, counts = (
            ndimage.uniform_filter(cells, 2 * radius_cells + 1, mode="constant")
            for cells in (np.nan_to_num(heights_m), known.astype(float))
        )
        # Rounded to a micrometre, so that a plain has no depth at all.
        depth_m = np.round(ratio(sums, counts) - heights_m, 6)
        gradient = np.gradient(heights_m, *cell_m) if min(heights_m.shape) > 1 else (depth_m * 0, depth_m * 0)
        core = np.s_[tile.row - row :, tile.column - column :]
        cut = np.s_[: tile.height, : tile.width]
        yield tile, depth_m[core][cut], np.degrees(np.arctan(np.hypot(*gradient)))[core][cut]


def _cell_size_m(grid: Grid, crs: CRS) -> Array:
    """A cell's height and width on the ground, in the middle of the raster."""
    corners = grid.to_map(grid.width / 2 + np.array([0, 0, 1]), grid.height / 2 + np.array([0, 1, 0]))
    longitudes, latitudes = transformer(crs, DEGREES).transform(*corners)
    return Geod(ellps="WGS84").inv(longitudes[[0, 0]], latitudes[[0, 0]], longitudes[1:], latitudes[1:])[2]

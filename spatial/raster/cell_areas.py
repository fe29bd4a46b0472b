"""The true area of a raster's cells, which changes from row to row unless its CRS is an equal-area one."""

from __future__ import annotations

import numpy as np
from pyproj import CRS

from ...base.arrays import Array
from ..geometry.shapes import transformer
from .dataset import Grid

CYLINDRICAL_EQUAL_AREA = "+proj=cea +datum=WGS84"
MAX_CELL_WIDTH_M = 1e7  # a cell that seems wider lies across 180°


def cell_areas_m2(grid: Grid, crs: CRS, column: float, rows: range | None = None) -> Array:
    """Return the area on the ground of each cell down one column, in these rows or in all.

    A cell that cannot be projected takes its area from its neighbours. If none can, every area is 1.
    """
    rows = rows or range(grid.height)
    to_equal_area = transformer(crs, CYLINDRICAL_EQUAL_AREA)
    row_lines = np.arange(rows.start, rows.stop + 1.0)
    left_corners = np.array(to_equal_area.transform(*grid.to_map(column, row_lines)))
    right_corners = np.array(to_equal_area.transform(*grid.to_map(column + 1, row_lines)))
    with np.errstate(invalid="ignore"):  # rows beyond a pole or the projection's edge
        # The area of a quadrilateral is half the cross product of its diagonals.
        falling_x, falling_y = right_corners[:, 1:] - left_corners[:, :-1]
        rising_x, rising_y = right_corners[:, :-1] - left_corners[:, 1:]
        areas_m2 = np.abs(falling_x * rising_y - falling_y * rising_x) / 2
    is_valid = np.isfinite(areas_m2) & (areas_m2 > 0) & (np.abs(falling_x) < MAX_CELL_WIDTH_M)
    if not is_valid.any():
        return np.ones(len(rows))
    row_numbers = row_lines[:-1]
    return np.interp(row_numbers, row_numbers[is_valid], areas_m2[is_valid])

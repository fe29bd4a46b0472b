"""Where on the ground the cells of a framed raster are: one held whole, with a border of one empty cell."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from pyproj import CRS, Geod
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry

from ...base.arrays import Array, concatenated_ranges
from ...base.feedback import Feedback
from ...model.prepare.cells import STEPS
from ...model.units import M2_PER_KM2, M_PER_KM
from ..geometry.rings import Rings, join_parts, polygon_parts
from ..geometry.shapes import DEGREES, repaired, transformer
from .cell_areas import cell_areas_m2
from .dataset import Grid, Window, polygonize

READ_CELLS = 2**22
_EARTH = Geod(ellps="WGS84")


class FramedGrid:
    """A cell is its position in the flattened array."""

    def __init__(self, grid: Grid, crs: CRS) -> None:
        self.grid, self.crs, self.shape = grid, crs, (grid.height + 2, grid.width + 2)
        self._to_degrees = transformer(crs, DEGREES)
        self.row_km2 = np.pad(cell_areas_m2(grid, crs, grid.width // 2), 1, mode="edge") / M2_PER_KM2
        rows, column = np.arange(self.shape[0]).clip(1, grid.height) - 0.5, grid.width / 2
        # Measured over half a step, which cannot pass a pole.
        halves_m = [
            self._metres(grid.to_map(column, rows), grid.to_map(column + right / 2, rows + down / 2))
            for down, right in STEPS
        ]
        self.steps_m = 2 * np.column_stack(halves_m)  # rows × neighbours
        self.cell_km2 = float(np.median(self.row_km2))
        self.cell_m = self.cell_km2**0.5 * M_PER_KM

    def _metres(self, start: tuple[Array, Array], end: tuple[Array, Array]) -> Array:
        ends = np.broadcast_arrays(*self._to_degrees.transform(*start), *self._to_degrees.transform(*end))
        return _EARTH.inv(*map(np.array, ends))[2]

    def read(self, read_window: Callable[[Window], Array], empty: np.generic, feedback: Feedback) -> Array:
        """The whole raster, of the type of `empty`."""
        cells, rows = np.full(self.shape, empty), max(READ_CELLS // self.grid.width, 1)
        for row in feedback.track(range(0, self.grid.height, rows)):
            window = Window(0, row, self.grid.width, min(rows, self.grid.height - row))
            cells[row + 1 : row + 1 + window.height, 1:-1] = read_window(window)
        return cells

    def centres(self, cells: Array) -> tuple[Array, Array]:
        rows, columns = np.divmod(cells, self.shape[1])
        return self.grid.to_map(columns - 0.5, rows - 0.5)

    def is_on_side(self, cells: Array) -> Array:
        """Which cells are in the raster's first or last row or column."""
        rows, columns = np.divmod(cells, self.shape[1])
        return np.isin(rows, (1, self.grid.height)) | np.isin(columns, (1, self.grid.width))

    def cells_near(self, x: float, y: float, reach_m: float) -> tuple[Array, Array]:
        """The cells within reach of a point, and their distances in m."""
        column, row = self.grid.to_cells(x, y) if np.isfinite([x, y]).all() else (-np.inf, -np.inf)
        steps_m = self.steps_m[int(np.clip(row, 0, self.grid.height))]
        columns, rows = (
            np.arange(*np.clip([middle - reach_m / step_m, middle + reach_m / step_m + 2], 1, size + 1).astype(int))
            for middle, step_m, size in ((column, steps_m[0], self.grid.width), (row, steps_m[2], self.grid.height))
        )
        cells = (rows[:, None] * self.shape[1] + columns).ravel()
        distances_m = self._metres((x, y), self.centres(cells)) if len(cells) else np.empty(0)
        return cells[distances_m <= reach_m], distances_m[distances_m <= reach_m]

    def cells_along(self, lines: Sequence[Array], crs: CRS) -> tuple[Array, Array]:
        """The cells that lines of vertices cross, and the line that crosses each."""
        owners = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
        with np.errstate(invalid="ignore"):  # beyond the projection's edge
            vertices = np.column_stack(self.grid.to_cells(*transformer(crs, self.crs).transform(*np.vstack(lines).T)))
        starts, ends, size = vertices[:-1], vertices[1:], (self.grid.width, self.grid.height)
        is_near = (np.minimum(starts, ends) < size) & (np.maximum(starts, ends) >= 0) & np.isfinite(starts + ends)
        edges = np.flatnonzero((owners[:-1] == owners[1:]) & is_near.all(axis=1))
        spans = ends[edges] - starts[edges]
        counts = np.ceil(np.abs(spans).max(axis=1)).astype(int) + 2
        edge = np.repeat(np.arange(len(edges)), counts)
        along = concatenated_ranges(np.zeros_like(counts), counts) / (counts[edge] - 1)
        places = np.floor(starts[edges][edge] + along[:, None] * spans[edge]).astype(int)
        inside = ((places >= 0) & (places < size)).all(axis=1)
        cells, first = np.unique((places[inside] + 1) @ (1, self.shape[1]), return_index=True)
        return cells, owners[edges][edge][inside][first]

    def line(self, cells: Sequence[int]) -> tuple[LineString, float]:
        """Through the cells' centres, with its length in km. A single cell gives half a step."""
        rows, columns = np.divmod(np.array(cells), self.shape[1])
        places = np.column_stack([columns, rows]) - 0.5
        if len(places) == 1:
            places = places + np.array([(-0.25, 0), (0.25, 0)])
        bends = np.concatenate([[True], np.diff(places, 2, axis=0).any(axis=1), [True]])
        x, y = self.grid.to_map(*places[bends].T)
        return LineString(np.column_stack([x, y])), _EARTH.line_length(*self._to_degrees.transform(x, y)) / M_PER_KM

    def polygons(self, numbers: Array, count: int, feedback: Feedback) -> list[BaseGeometry]:
        """The outline of the cells of each number from 1. Neighbours have the same vertices along their border."""
        rows, columns = (np.flatnonzero(numbers.any(axis=axis)) for axis in (1, 0))
        patches: list[list[BaseGeometry]] = [[] for _ in range(count)]
        for number, patch in polygonize(numbers[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]):
            feedback.check_cancelled()
            patches[number - 1] += polygon_parts(patch if patch.is_valid else repaired(patch))
        feedback.progress(0.7)
        rings = _with_shared_vertices(Rings.of([join_parts(parts) for parts in patches]))
        return rings.moved(*self.grid.to_map(rings.x + columns[0] - 1, rings.y + rows[0] - 1)).geometries()


def _with_shared_vertices(rings: Rings) -> Rings:
    """Where two polygons meet a third's straight side, it needs a vertex too, or reprojecting would open a sliver."""
    dense = rings.densified(1.0)
    x, y, width = np.round(dense.x), np.round(dense.y), rings.x.max() + 1
    is_corner = np.isin(y * width + x, rings.y * width + rings.x)
    sizes = np.add.reduceat(is_corner.astype(int), dense.starts)
    return Rings(x[is_corner], y[is_corner], sizes, rings.owners, rings.is_hole, rings.polygon_count)

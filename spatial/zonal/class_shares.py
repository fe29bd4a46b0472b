"""The share of each polygon in each class of a raster, in one pass that reads only the blocks that polygons touch.

The raster is cut into strips of whole blocks, and each strip is a task for a thread. Within a strip, the polygons'
cover of the cells is worked out in bands of rows, which keeps the arrays small. The touched blocks are then read in
windows of bounded size, and the cover is summed by cell value.
"""

from __future__ import annotations

import math
import threading
from collections.abc import Iterator
from contextlib import closing
from typing import NamedTuple, TypeVar

import numpy as np
import pandas as pd
from scipy import sparse

from ...base.arrays import Array, ratio
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import tr
from ...base.threads import results_from_threads
from ..geometry.rings import Rings
from ..raster.dataset import Raster, Window, open_raster
from .coverage import BorderCells, Edges, Spans, Strip, cell_cover
from .run_length_cover import CoverTotals, sum_cover_by_value

MAX_CLASS_COUNT = 10_000
WINDOW_CELLS = 2**23  # read at once
# A band has no more than about this many cells, and this many on the polygons' borders.
BAND_CELLS = 2**22
BAND_BORDER_CELLS = 100_000
MAX_STRIP_ROWS = 1024  # unless one block is taller
# GDAL keeps decoded blocks until their file is closed or 5 % of all memory is full, so it is reopened after this much.
MAX_CACHED_BYTES = 2**26
ROUNDING_SHARE = 1e-10  # a smaller share of a polygon is a rounding error
WHOLLY_INSIDE_SHARE = 1 - 1e3 * ROUNDING_SHARE  # a polygon with more than this on the raster is wholly on it

Cover = TypeVar("Cover", BorderCells, Spans)


def class_shares(raster: Raster, rings: Rings, row_weights: Array, feedback: Feedback) -> tuple[Array, Array]:
    """Return the codes that the polygons cover, and each polygon's share in each, as sparse polygons × codes.

    `rings` are in cell coordinates, and `row_weights` are the relative areas of a cell in each row. No-data and ground
    outside the raster have no column, so a row sums to the share that is mapped. Raise InputError if the values are
    fractional, or too many to be classes.
    """
    scan = _RasterScan(raster, Edges.of(rings), row_weights, feedback)
    strip_totals = []
    cells_on_raster = np.zeros(rings.polygon_count)
    values = np.empty(0)
    with closing(scan), results_from_threads(scan.measure_strip, scan.strips(), feedback) as results:
        for result in results:
            strip_totals.append(result.totals)
            cells_on_raster[result.polygons] += result.cell_counts
            values = np.union1d(values, pd.unique(result.totals.value))
            _check_class_codes(values, raster)

    share_on_raster = np.maximum(ratio(cells_on_raster, rings.areas()), 0)
    share_on_raster[share_on_raster > WHOLLY_INSIDE_SHARE] = 1.0
    shares = _share_matrix(CoverTotals.concatenate(strip_totals), values, share_on_raster)
    kept = np.flatnonzero(raster.is_data(values) & (shares.getnnz(axis=0) > 0))
    return values[kept], shares[:, kept]


def _share_matrix(totals: CoverTotals, values: Array, share_on_raster: Array) -> sparse.csr_matrix:
    """Return the cover as polygons × sorted `values`, scaled so that each row sums to its `share_on_raster`."""
    polygon_count = len(share_on_raster)
    share_per_cover = ratio(share_on_raster, np.bincount(totals.polygon, totals.cover, polygon_count))
    entries = totals.cover * share_per_cover[totals.polygon]
    positions = (totals.polygon, np.searchsorted(values, totals.value))
    shares = sparse.csr_matrix((entries, positions), shape=(polygon_count, len(values)))
    # A border that runs along a grid line picks up a trace of the cells beyond it.
    shares.data[shares.data < ROUNDING_SHARE] = 0
    shares.data[shares.data > 1] = 1  # rings that cancel to nothing leave a ratio of two traces
    shares.eliminate_zeros()
    return shares


def _check_class_codes(values: Array, raster: Raster) -> None:
    """Raise InputError if distinct cell values cannot be the codes of classes."""
    codes = values[raster.is_data(values)]
    fractions = codes[codes != np.round(codes)]
    if fractions.size:
        raise InputError(
            tr(
                "“{layer}” is not a class raster: it has fractional values, such as {value:g}. Use the original "
                "map of classes, and reproject it only by nearest neighbour.",
                layer=raster.name,
                value=fractions[0],
            )
        )
    if len(codes) > MAX_CLASS_COUNT:
        raise InputError(
            tr(
                "“{layer}” is not a class raster: it has more than {count} distinct values. Reclassify it first.",
                layer=raster.name,
                count=MAX_CLASS_COUNT,
            )
        )


class _StripResult(NamedTuple):
    """What the polygons cover in one strip."""

    totals: CoverTotals  # weighted by row
    polygons: Array  # those that meet the strip
    cell_counts: Array  # how many cells each of them covers, unweighted


class _Band(NamedTuple):
    """The cover in some rows of a strip."""

    rows: slice  # of the strip
    cells: BorderCells
    spans: Spans

    def between_columns(self, start: int, stop: int) -> tuple[BorderCells, Spans]:
        """Return the cover from one column up to another, with columns counted from the first."""
        cells = _select(self.cells, (self.cells.column >= start) & (self.cells.column < stop))
        cells = cells._replace(column=cells.column - start)
        spans = _select(self.spans, (self.spans.stop > start) & (self.spans.start < stop))
        spans = spans._replace(start=np.maximum(spans.start, start) - start, stop=np.minimum(spans.stop, stop) - start)
        return cells, spans


def _select(cover: Cover, is_selected: Array) -> Cover:
    if is_selected.all():
        return cover
    positions = np.flatnonzero(is_selected)
    return type(cover)(*(values.take(positions) for values in cover))


def _strip_rows(raster: Raster) -> int:
    """Return the height of a strip, which is a whole number of the raster's blocks."""
    block_width, block_height = raster.block_size
    if raster.is_mosaic:
        wanted_rows = MAX_STRIP_ROWS  # a VRT hides its tiles' blocks, and tall strips cross few of them twice
    elif block_width < raster.grid.width:
        wanted_rows = block_height
    else:
        wanted_rows = WINDOW_CELLS // raster.grid.width  # each block is as wide as the raster
    return max(min(wanted_rows, MAX_STRIP_ROWS) // block_height, 1) * block_height


class _RasterScan:
    """One pass over a raster. Strips and windows follow its blocks, so that each block is decoded once."""

    def __init__(self, raster: Raster, edges: Edges, row_weights: Array, feedback: Feedback) -> None:
        self._raster = raster
        self._edges = edges
        self._row_weights = row_weights
        self._feedback = feedback
        self._block_width, _ = raster.block_size
        self._strip_rows = _strip_rows(raster)
        self._blocks_per_window = max(WINDOW_CELLS // (self._strip_rows * self._block_width), 1)
        self._raster_by_thread: dict[int, Raster] = {}
        self._cached_bytes_by_thread: dict[int, int] = {}

    def strips(self) -> list[Strip]:
        """Return the strips that polygons meet."""
        return self._edges.split_into_strips(0, self._raster.grid.height, self._strip_rows)

    def measure_strip(self, strip: Strip) -> _StripResult:
        """Return what the polygons cover in a strip. Several threads may call it at once."""
        edges = self._edges.take(strip.edges)
        # Within the strip, its few polygons are numbered from 0.
        local_numbers, polygons = pd.factorize(edges.polygon)
        bands = list(self._bands(edges._replace(polygon=local_numbers), strip))

        cell_counts = np.zeros(len(polygons))
        for rows, cells, spans in bands:
            cell_counts += np.bincount(cells.polygon, cells.cover, len(polygons))
            cell_counts += np.bincount(spans.polygon, spans.cover * (spans.stop - spans.start), len(polygons))
            row_weights = self._row_weights[strip.first_row :][rows]
            cells.cover[:] *= row_weights.take(cells.row)
            spans.cover[:] *= row_weights.take(spans.row)

        window_totals = []
        for start, stop in self._touched_columns(bands):
            self._feedback.check_cancelled()
            window = Window(start, strip.first_row, stop - start, strip.height)
            window_totals.append(self._measure_window(window, bands, len(polygons)))
        totals = CoverTotals.concatenate(window_totals)
        return _StripResult(totals._replace(polygon=polygons.take(totals.polygon)), polygons, cell_counts)

    def _bands(self, edges: Edges, strip: Strip) -> Iterator[_Band]:
        for band in edges.split_into_strips(strip.first_row, strip.stop_row, self._band_rows(edges, strip.height)):
            cells, spans = cell_cover(edges.take(band.edges), band.first_row, band.stop_row, self._raster.grid.width)
            yield _Band(slice(band.first_row - strip.first_row, band.stop_row - strip.first_row), cells, spans)

    def _band_rows(self, edges: Edges, strip_rows: int) -> int:
        """Return the height of a strip's bands, from rough counts of the cells that its edges enclose and cross."""
        left = np.clip(np.minimum(edges.x_top, edges.x_bottom), 0, self._raster.grid.width)
        right = np.clip(np.maximum(edges.x_top, edges.x_bottom), 0, self._raster.grid.width)
        border_cells = (right - left + np.minimum(edges.bottom - edges.top, strip_rows) + 1).sum()
        enclosed_cells = min((right.max() - left.min()) * strip_rows, WINDOW_CELLS)
        band_count = max(enclosed_cells / BAND_CELLS, border_cells / BAND_BORDER_CELLS, 1)
        return math.ceil(strip_rows / band_count)

    def _touched_columns(self, bands: list[_Band]) -> Iterator[tuple[int, int]]:
        """Yield the start and stop columns of windows that hold all the touched blocks and no others."""
        width = self._raster.grid.width
        block_width = self._block_width
        block_count = math.ceil(width / block_width) + 1  # with one that is never touched, to end the last run
        is_touched = np.zeros(block_count, dtype=bool)
        for _, cells, spans in bands:
            spans_started = np.bincount(spans.start // block_width, minlength=block_count)
            spans_ended = np.bincount((spans.stop - 1) // block_width + 1, minlength=block_count)
            is_touched |= np.cumsum(spans_started - spans_ended) > 0
            is_touched[cells.column // block_width] = True
        touched_runs = np.flatnonzero(np.diff(is_touched, prepend=False)).reshape(-1, 2)
        for run_start, run_stop in touched_runs:
            for first_block in range(run_start, run_stop, self._blocks_per_window):
                stop_block = min(first_block + self._blocks_per_window, run_stop)
                yield first_block * block_width, min(stop_block * block_width, width)

    def _measure_window(self, window: Window, bands: list[_Band], polygon_count: int) -> CoverTotals:
        values = self._read(window)
        band_totals = []
        for band in bands:
            cells, spans = band.between_columns(window.column, window.column + window.width)
            band_totals.append(sum_cover_by_value(values[band.rows], cells, spans, polygon_count))
        totals = CoverTotals.concatenate(band_totals)
        _check_class_codes(pd.unique(totals.value), self._raster)  # at once, before a DEM's values fill the memory
        return totals

    def _read(self, window: Window) -> Array:
        """Read a window through the calling thread's own handle."""
        thread = threading.get_ident()
        if thread not in self._raster_by_thread:
            self._raster_by_thread[thread] = open_raster(self._raster.source)
            self._cached_bytes_by_thread[thread] = 0
        values = self._raster_by_thread[thread].read(window)
        self._cached_bytes_by_thread[thread] += values.nbytes
        if self._cached_bytes_by_thread[thread] > MAX_CACHED_BYTES:
            self._raster_by_thread.pop(thread).close()
        return values

    def close(self) -> None:
        """Close the threads' handles."""
        for raster in self._raster_by_thread.values():
            raster.close()

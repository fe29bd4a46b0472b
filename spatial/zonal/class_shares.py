"""The share of each polygon in each class of a raster: strip by strip, in threads, reading only what is touched."""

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
from .coverage import Cells, Edges, Spans, cover
from .run_length_cover import tally

MOST_CODES = 10_000
WINDOW_CELLS = 2**23
# A strip is worked in bands of about this many cells, or boundary cells, so that its arrays stay small.
BAND_CELLS, BAND_BORDER_CELLS = 2**22, 100_000
# A VRT hides its tiles' blocks. Tall strips cross few of them twice.
MOSAIC_STRIP_ROWS = 1024
# GDAL keeps decoded blocks until their file is closed or 5 % of all memory is full.
MOST_CACHED_BYTES = 2**26
ROUNDING_SHARE = 1e-10

Cover = TypeVar("Cover", Cells, Spans)


def class_shares(raster: Raster, rings: Rings, row_weights: Array, feedback: Feedback) -> tuple[Array, Array]:
    """The codes found, and a sparse matrix of each polygon's share in each. `rings` are in cell coordinates.

    Nodata and ground outside the raster have no column, so a row sums to the share that is mapped.
    """
    scan = _Scan(raster, Edges.of(rings), row_weights, feedback)
    parts, inside_cells, seen = [np.empty((3, 0))], np.zeros(rings.polygon_count), np.empty(0)
    with closing(scan), results_from_threads(scan.strip, scan.strips(), feedback) as strips:
        for triples, polygons, cell_counts in strips:
            parts.append(triples)
            inside_cells[polygons] += cell_counts
            seen = np.union1d(seen, pd.unique(triples[1]))
            _check_codes(seen, raster)

    polygon, value, weight = np.concatenate(parts, axis=1)
    polygon = polygon.astype(int)
    inside_share = np.maximum(ratio(inside_cells, rings.areas()), 0)
    inside_share[inside_share > 1 - 1e3 * ROUNDING_SHARE] = 1.0
    share = weight * ratio(inside_share, np.bincount(polygon, weight, rings.polygon_count))[polygon]
    shares = sparse.csr_matrix((share, (polygon, np.searchsorted(seen, value))), (rings.polygon_count, len(seen)))
    # A border that runs along a grid line picks up a trace of the cells beyond it.
    shares.data[shares.data < ROUNDING_SHARE] = 0
    shares.data[shares.data > 1] = 1  # a patchwork that cancels to nothing leaves a ratio of two traces
    shares.eliminate_zeros()
    kept = np.flatnonzero(raster.is_data(seen) & (shares.getnnz(axis=0) > 0))
    return seen[kept], shares[:, kept]


def _check_codes(values: Array, raster: Raster) -> None:
    codes = values[raster.is_data(values)]
    if (fractions := codes[codes != np.round(codes)]).size:
        raise InputError(
            tr(
                "“{layer}” is not a class raster: it has fractional values, such as {value:g}. Use the original "
                "map of classes, and reproject it only by nearest neighbour.",
                layer=raster.name,
                value=fractions[0],
            )
        )
    if len(codes) > MOST_CODES:
        raise InputError(
            tr(
                "“{layer}” is not a class raster: it has more than {count} distinct values. Reclassify it first.",
                layer=raster.name,
                count=MOST_CODES,
            )
        )


class _Band(NamedTuple):
    rows: slice  # of its strip
    cells: Cells
    spans: Spans

    def within(self, start: int, stop: int) -> tuple[Cells, Spans]:
        """The cover between two columns, with columns counted from the first."""
        cells = _chosen(self.cells, (self.cells.column >= start) & (self.cells.column < stop))
        spans = _chosen(self.spans, (self.spans.stop > start) & (self.spans.start < stop))
        return (
            cells._replace(column=cells.column - start),
            spans._replace(start=np.maximum(spans.start, start) - start, stop=np.minimum(spans.stop, stop) - start),
        )


def _chosen(arrays: Cover, is_chosen: Array) -> Cover:
    if is_chosen.all():
        return arrays
    positions = np.flatnonzero(is_chosen)
    return type(arrays)(*(values.take(positions) for values in arrays))


class _Scan:
    """One pass over a raster. Strips and windows follow its blocks, so that each block is decoded once."""

    def __init__(self, raster: Raster, edges: Edges, row_weights: Array, feedback: Feedback) -> None:
        self._raster, self._edges, self._row_weights, self._feedback = raster, edges, row_weights, feedback
        self._block_width, block_height = raster.block_size
        is_tiled = self._block_width < raster.grid.width
        wanted_rows = MOSAIC_STRIP_ROWS if raster.is_mosaic else 1 if is_tiled else WINDOW_CELLS // raster.grid.width
        self._strip_rows = max(min(wanted_rows, MOSAIC_STRIP_ROWS) // block_height, 1) * block_height
        self._window_blocks = max(WINDOW_CELLS // (self._strip_rows * self._block_width), 1)
        self._handles: dict[int, Raster] = {}  # by thread
        self._cached_bytes: dict[int, int] = {}

    def strips(self) -> list[tuple[int, Array]]:
        return self._edges.by_strip(0, self._raster.grid.height, self._strip_rows)

    def strip(self, task: tuple[int, Array]) -> tuple[Array, Array, Array]:
        """Rows of polygon, value and weighted cover; then the polygons met, and how many cells each covers."""
        first_row, crossing = task
        stop_row = min(first_row + self._strip_rows, self._raster.grid.height)
        edges = self._edges.take(crossing)
        numbers, polygons = pd.factorize(edges.polygon)
        bands, cell_counts = [], np.zeros(len(polygons))
        for rows, cells, spans in self._bands(edges._replace(polygon=numbers), first_row, stop_row):
            cell_counts += np.bincount(cells.polygon, cells.cover, len(polygons))
            cell_counts += np.bincount(spans.polygon, spans.cover * (spans.stop - spans.start), len(polygons))
            for each in (cells, spans):
                each.cover[:] *= self._row_weights[first_row:][rows].take(each.row)
            bands.append(_Band(rows, cells, spans))

        found = [np.empty((3, 0))]
        for start, stop in self._touched_columns(bands):
            self._feedback.check_cancelled()
            values = self._read(Window(start, first_row, stop - start, stop_row - first_row))
            tallies = (tally(values[band.rows], *band.within(start, stop), len(polygons)) for band in bands)
            found.append(np.concatenate(list(tallies), axis=1))
            _check_codes(pd.unique(found[-1][1]), self._raster)
        triples = np.concatenate(found, axis=1)
        triples[0] = polygons.take(triples[0].astype(int))
        return triples, polygons, cell_counts

    def _bands(self, edges: Edges, first_row: int, stop_row: int) -> Iterator[_Band]:
        width, height = self._raster.grid.width, stop_row - first_row
        x_top, x_bottom = (np.clip(x, 0, width) for x in (edges.x_top, edges.x_bottom))
        border_cells = (np.abs(x_top - x_bottom) + np.minimum(edges.bottom - edges.top, height) + 1).sum()
        cells = min((np.maximum(x_top, x_bottom).max() - np.minimum(x_top, x_bottom).min()) * height, WINDOW_CELLS)
        band_rows = math.ceil(height / max(cells / BAND_CELLS, border_cells / BAND_BORDER_CELLS, 1))
        for top, crossing in edges.by_strip(first_row, stop_row, band_rows):
            bottom = min(top + band_rows, stop_row)
            yield _Band(slice(top - first_row, bottom - first_row), *cover(edges.take(crossing), top, bottom, width))

    def _touched_columns(self, bands: list[_Band]) -> Iterator[tuple[int, int]]:
        """Windows that hold all the touched blocks and no others."""
        width, block = self._raster.grid.width, self._block_width
        size = math.ceil(width / block) + 1
        touched = np.zeros(size, dtype=bool)
        for _, cells, spans in bands:
            opened = np.bincount(spans.start // block, minlength=size)
            closed = np.bincount((spans.stop - 1) // block + 1, minlength=size)
            touched |= np.cumsum(opened - closed) > 0
            touched[cells.column // block] = True
        for first, stop in np.flatnonzero(np.diff(touched, prepend=False)).reshape(-1, 2):
            for start in range(first, stop, self._window_blocks):
                yield start * block, min(min(start + self._window_blocks, stop) * block, width)

    def _read(self, window: Window) -> Array:
        thread = threading.get_ident()
        if thread not in self._handles:
            self._handles[thread], self._cached_bytes[thread] = open_raster(self._raster.source), 0
        values = self._handles[thread].read(window)
        self._cached_bytes[thread] += values.nbytes
        if self._cached_bytes[thread] > MOST_CACHED_BYTES:
            self._handles.pop(thread).close()
        return values

    def close(self) -> None:
        for handle in self._handles.values():
            handle.close()

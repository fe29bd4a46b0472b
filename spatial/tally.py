"""Summing cover by class within one window of a raster, over runs of equal cells rather than single cells."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy import sparse

from ..base.arrays import Array, ranges
from .coverage import Cells, Spans

# Deeply nested polygons cut one another's spans into many stretches; this bounds the memory that takes.
MOST_STRETCHES_AT_ONCE = 2_000_000


def tally(values: Array, cells: Cells, spans: Spans, polygon_count: int) -> tuple[Array, Array, Array]:
    """Triples of polygon, cell value and cover. Positions are in the window, and sorted by polygon."""
    width = values.shape[1]
    flat = values.ravel()
    if flat.dtype.kind == "f":
        flat = np.where(np.isnan(flat), np.inf, flat)  # NaN differs from itself, and would end every run
    # The ends of all spans cut the window into stretches, and changes of value cut those into runs.
    span_ends = np.concatenate([spans.row * width + spans.start, spans.row * width + spans.stop, [0, len(flat)]])
    stretch_starts, stretch_at = np.unique(span_ends, return_inverse=True)
    first_stretch, stop_stretch = stretch_at[:-2].reshape(2, -1)
    run_starts = _run_starts(flat, stretch_starts)

    cell_values = flat.take(cells.row * width + cells.column)
    (run_classes, cell_classes), class_values = _number_classes(flat.take(run_starts[:-1]), cell_values)
    runs = (
        np.subtract(run_starts[1:], run_starts[:-1], dtype=float),
        run_classes,
        np.searchsorted(run_starts, stretch_starts),
    )
    stretch_by_class = sparse.csr_matrix(runs, (len(stretch_starts) - 1, len(class_values)))

    cell_by_class = _by_polygon(cells.polygon, cell_classes, cells.cover, (polygon_count, len(class_values)))
    totals = cell_by_class @ sparse.identity(len(class_values), format="csr")  # sums repeats without sorting them
    counts = stop_stretch - first_stretch
    batch_of = np.cumsum(counts) // MOST_STRETCHES_AT_ONCE
    for batch in np.split(np.arange(len(counts)), np.flatnonzero(np.diff(batch_of)) + 1):
        span, stretch = np.repeat(batch, counts[batch]), ranges(first_stretch[batch], counts[batch])
        covers = _by_polygon(spans.polygon[span], stretch, spans.cover[span], (polygon_count, len(stretch_starts) - 1))
        totals += covers @ stretch_by_class
    found = totals.tocoo()
    return found.row, class_values[found.col].astype(float), found.data


def _by_polygon(polygons: Array, columns: Array, covers: Array, shape: tuple[int, int]) -> sparse.csr_matrix:
    return sparse.csr_matrix((covers, columns, np.searchsorted(polygons, np.arange(shape[0] + 1))), shape)


def _run_starts(flat: Array, stretch_starts: Array) -> Array:
    """Where the value changes or a stretch starts. The last is the length of the array."""
    is_start = np.empty(len(flat) + 1, dtype=bool)
    np.not_equal(flat[1:], flat[:-1], out=is_start[1:-1])
    is_start[stretch_starts] = True
    return np.flatnonzero(is_start)


def _number_classes(run_values: Array, cell_values: Array) -> tuple[list[Array], Array]:
    """Both arrays as small whole numbers, and the value that each number stands for."""
    if run_values.dtype == np.uint8:
        return [run_values, cell_values], np.arange(256)
    numbers, class_values = pd.factorize(np.concatenate([run_values, cell_values]))
    return np.split(numbers, [len(run_values)]), class_values

"""Summing cover by class within one window of a raster, over runs of equal cells rather than single cells."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy import sparse

from ...base.arrays import Array, ranges_with_owners
from .coverage import Cells, Spans

# Deeply nested polygons cut one another's spans into many stretches; this bounds the memory that takes.
MOST_STRETCHES_AT_ONCE = 2_000_000


def tally(values: Array, cells: Cells, spans: Spans, polygon_count: int) -> Array:
    """Three rows: polygon, cell value and cover. Positions are in the window, and sorted by polygon."""
    width = values.shape[1]
    flat = values.ravel()
    if flat.dtype.kind == "f":
        flat = np.where(np.isnan(flat), np.inf, flat)  # NaN differs from itself, and would end every run
    # The ends of all spans cut the window into stretches, and changes of value cut those into runs.
    span_ends = np.concatenate([spans.row * width + spans.start, spans.row * width + spans.stop, [0, len(flat)]])
    stretch_starts, stretch_at = _distinct(span_ends)
    first_stretch, stop_stretch = stretch_at[:-2].reshape(2, -1)
    run_starts = _run_starts(flat, stretch_starts)

    cell_values = flat.take(cells.row * width + cells.column)
    (run_classes, cell_classes), class_values = _number_classes(flat.take(run_starts[:-1]), cell_values)
    # After the stretches comes one cell of each class, so that one product sums both spans and cells.
    stretch_count, classes = len(stretch_starts) - 1, np.arange(len(class_values), dtype=np.int32)
    lengths = np.ones(len(run_classes) + len(classes))
    np.subtract(run_starts[1:], run_starts[:-1], out=lengths[: len(run_classes)])
    first_runs = np.concatenate([np.searchsorted(run_starts, stretch_starts), len(run_classes) + 1 + classes])
    by_class = _matrix(lengths, [run_classes, classes], first_runs, len(classes))

    counts, found = stop_stretch - first_stretch, []
    batch_of = np.cumsum(counts) // MOST_STRETCHES_AT_ONCE
    for batch in np.split(np.arange(len(counts)), np.flatnonzero(np.diff(batch_of)) + 1):
        span, stretch = ranges_with_owners(first_stretch[batch], counts[batch])
        rows = np.concatenate([spans.polygon[batch].take(span), polygon_count + cells.polygon])
        covers = np.concatenate([spans.cover[batch].take(span), cells.cover])
        columns = [stretch, cell_classes.astype(np.int32) + stretch_count]
        firsts = np.searchsorted(rows, np.arange(2 * polygon_count + 1))
        totals = _matrix(covers, columns, firsts, by_class.shape[0]) @ by_class
        polygons = np.repeat(np.arange(2 * polygon_count) % polygon_count, np.diff(totals.indptr))
        found.append([polygons, class_values[totals.indices], totals.data])
        cells, cell_classes = Cells(*(values[:0] for values in cells)), cell_classes[:0]
    return np.concatenate(found, axis=1)


def _matrix(values: Array, columns: list[Array], row_starts: Array, width: int) -> sparse.csr_matrix:
    """With 32-bit indices from the start, or scipy would search them all and then copy them."""
    indices = np.concatenate(columns, dtype=np.int32, casting="same_kind")
    return sparse.csr_matrix((values, indices, row_starts.astype(np.int32)), (len(row_starts) - 1, width))


def _distinct(positions: Array) -> tuple[Array, Array]:
    """As `np.unique` with its inverse, and thrice as fast: numpy sorts 16-bit keys by radix."""
    order = np.lexsort((positions.astype(np.uint16), (positions >> 16).astype(np.uint16)))
    in_order, numbers = positions.take(order), np.empty_like(order)
    is_new = np.diff(in_order, prepend=-1) > 0
    numbers[order] = np.cumsum(is_new) - 1
    return in_order[is_new], numbers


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

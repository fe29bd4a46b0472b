"""Summing the polygons' cover by cell value within one window of a raster, over runs of equal cells, not single cells.

The ends of all the spans cut the flattened window into stretches, so that each span is a few whole stretches. Changes
of value cut the stretches into runs. The sums are then a product of two sparse matrices:

    cover (polygons × stretches) @ cell counts (stretches × classes)

The corrections of border cells join the same product. Each class gets an extra stretch of one cell for them to refer
to, and each polygon an extra row to hold them, which saves sorting them in among its spans.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import sparse

from ...base.arrays import Array, ranges_with_owners
from .coverage import BorderCells, Spans

# Deeply nested polygons cut one another's spans into many stretches; this bounds the memory that takes.
MAX_STRETCHES_PER_BATCH = 2_000_000


class CoverTotals(NamedTuple):
    """Sums of cover by polygon and cell value. A pair may occur several times, and its entries then add up."""

    polygon: Array
    value: Array  # NaN in the raster is given as infinity
    cover: Array

    @classmethod
    def concatenate(cls, sets: Sequence[CoverTotals]) -> CoverTotals:
        """Return the entries of any number of sets, with the values as floats."""
        empty = cls(np.empty(0, dtype=int), np.empty(0), np.empty(0))
        return cls._make(np.concatenate(field_of_each_set) for field_of_each_set in zip(empty, *sets))


def sum_cover_by_value(values: Array, cells: BorderCells, spans: Spans, polygon_count: int) -> CoverTotals:
    """Return how much each polygon covers of each value in a window.

    `cells` and `spans` count their rows and columns from the window's corner, and are sorted by polygon.
    """
    width = values.shape[1]
    flat_values = values.ravel()
    if flat_values.dtype.kind == "f":
        # NaN differs from itself, and would end every run.
        flat_values = np.where(np.isnan(flat_values), np.inf, flat_values)

    window_ends = [0, len(flat_values)]
    cuts = np.concatenate([spans.row * width + spans.start, spans.row * width + spans.stop, window_ends])
    stretch_starts, stretch_at_cut = _unique_with_inverse(cuts)
    first_stretch, stop_stretch = stretch_at_cut[: -len(window_ends)].reshape(2, -1)
    stretch_count = len(stretch_starts) - 1

    run_starts = _run_starts(flat_values, stretch_starts)
    cell_values = flat_values.take(cells.row * width + cells.column)
    run_classes, cell_classes, class_values = _number_classes(flat_values.take(run_starts[:-1]), cell_values)
    cell_counts = _cell_count_matrix(stretch_starts, run_starts, run_classes, len(class_values))

    totals = []
    stretches_per_span = stop_stretch - first_stretch
    for number, batch in enumerate(_batches(stretches_per_span)):
        span, stretch = ranges_with_owners(first_stretch[batch], stretches_per_span[batch])
        corrections = slice(None) if number == 0 else slice(0)  # they all go with the first batch
        rows = np.concatenate([spans.polygon[batch].take(span), polygon_count + cells.polygon[corrections]])
        cover = _csr_matrix(
            entries=np.concatenate([spans.cover[batch].take(span), cells.cover[corrections]]),
            column_parts=[stretch, stretch_count + cell_classes[corrections].astype(np.int32)],
            row_starts=np.searchsorted(rows, np.arange(2 * polygon_count + 1)),
            width=cell_counts.shape[0],
        )
        product = cover @ cell_counts
        polygon_of_row = np.tile(np.arange(polygon_count), 2)
        polygons = np.repeat(polygon_of_row, np.diff(product.indptr))
        totals.append(CoverTotals(polygons, class_values[product.indices], product.data))
    return CoverTotals.concatenate(totals)


def _unique_with_inverse(positions: Array) -> tuple[Array, Array]:
    """Do as `np.unique` with `return_inverse`, for positions below 2³².

    It is thrice as fast, because it sorts by two 16-bit keys, and numpy sorts those by radix.
    """
    order = np.lexsort((positions.astype(np.uint16), (positions >> 16).astype(np.uint16)))
    sorted_positions = positions.take(order)
    is_new = np.diff(sorted_positions, prepend=-1) > 0
    inverse = np.empty_like(order)
    inverse[order] = np.cumsum(is_new) - 1
    return sorted_positions[is_new], inverse


def _run_starts(flat_values: Array, stretch_starts: Array) -> Array:
    """Return the positions where the value changes or a stretch starts. The last is the length of the array."""
    is_start = np.empty(len(flat_values) + 1, dtype=bool)
    np.not_equal(flat_values[1:], flat_values[:-1], out=is_start[1:-1])
    is_start[stretch_starts] = True  # they include both ends
    return np.flatnonzero(is_start)


def _number_classes(run_values: Array, cell_values: Array) -> tuple[Array, Array, Array]:
    """Return both arrays as small class numbers, and then the value that each number stands for."""
    if run_values.dtype == np.uint8:  # bytes serve as they are
        return run_values, cell_values, np.arange(256)
    numbers, class_values = pd.factorize(np.concatenate([run_values, cell_values]))
    return numbers[: len(run_values)], numbers[len(run_values) :], class_values


def _cell_count_matrix(
    stretch_starts: Array, run_starts: Array, run_classes: Array, class_count: int
) -> sparse.csr_matrix:
    """Return the cells of each class in each stretch, followed by a stretch of one cell for each class."""
    run_count = len(run_classes)
    classes = np.arange(class_count, dtype=np.int32)
    run_lengths = np.ones(run_count + class_count)
    np.subtract(run_starts[1:], run_starts[:-1], out=run_lengths[:run_count])
    first_runs = np.concatenate([np.searchsorted(run_starts, stretch_starts), run_count + 1 + classes])
    return _csr_matrix(run_lengths, [run_classes, classes], first_runs, class_count)


def _csr_matrix(entries: Array, column_parts: list[Array], row_starts: Array, width: int) -> sparse.csr_matrix:
    """Return a sparse matrix from its entries in row order, whose columns are `column_parts` joined."""
    # The indices are 32-bit from the start, or scipy would search them all and then copy them.
    columns = np.concatenate(column_parts, dtype=np.int32, casting="same_kind")
    return sparse.csr_matrix((entries, columns, row_starts.astype(np.int32)), shape=(len(row_starts) - 1, width))


def _batches(stretches_per_span: Array) -> list[Array]:
    """Return the positions of the spans in each batch. There is a batch even if there are no spans."""
    batch_of_span = np.cumsum(stretches_per_span) // MAX_STRETCHES_PER_BATCH
    return np.split(np.arange(len(stretches_per_span)), np.flatnonzero(np.diff(batch_of_span)) + 1)

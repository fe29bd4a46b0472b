"""Summing cover by class within one window of a raster, over runs of equal cells rather than single cells."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy import sparse

from ..base.arrays import Array, ranges
from .coverage import Cells, Spans

# Deeply nested polygons visit the same runs many times; this bounds the memory that takes.
MOST_RUNS_AT_ONCE = 2_000_000


def tally(values: Array, cells: Cells, spans: Spans, polygon_count: int) -> tuple[Array, Array, Array]:
    """Triples of polygon, cell value and cover. A pair may occur more than once. Positions are in the window."""
    width = values.shape[1]
    flat = values.ravel()
    if flat.dtype.kind == "f":
        flat = np.where(np.isnan(flat), np.inf, flat)  # NaN differs from itself, and would end every run
    begins, ends = spans.row * width + spans.start, spans.row * width + spans.stop
    run_starts = _run_starts(flat, begins, ends)
    run_lengths = np.diff(run_starts)
    classes, class_values = _number_classes(flat[run_starts[:-1]], flat[cells.row * width + cells.column])
    run_classes, cell_classes = classes
    shape = (polygon_count, len(class_values))

    totals = sparse.csr_matrix((cells.cover, (cells.polygon, cell_classes)), shape)
    first_runs = np.searchsorted(run_starts, begins)
    run_counts = np.searchsorted(run_starts, ends) - first_runs
    batch_of = np.cumsum(run_counts) // MOST_RUNS_AT_ONCE
    for batch in np.split(np.arange(len(begins)), np.flatnonzero(np.diff(batch_of)) + 1):
        runs = ranges(first_runs[batch], run_counts[batch])
        lengths = (run_lengths[runs].astype(float), run_classes[runs], np.r_[0, np.cumsum(run_counts[batch])])
        span_by_class = sparse.csr_matrix(lengths, (len(batch), len(class_values)))
        covers = (spans.cover[batch], (spans.polygon[batch], np.arange(len(batch))))
        totals += sparse.csr_matrix(covers, (polygon_count, len(batch))) @ span_by_class
    found = totals.tocoo()
    return found.row, class_values[found.col].astype(float), found.data


def _run_starts(flat: Array, begins: Array, ends: Array) -> Array:
    """Where the value changes or a span begins or ends, and last the length of the array."""
    is_start = np.empty(len(flat) + 1, dtype=bool)
    np.not_equal(flat[1:], flat[:-1], out=is_start[1:-1])
    is_start[[0, -1]] = is_start[begins] = is_start[ends] = True
    return np.flatnonzero(is_start)


def _number_classes(run_values: Array, cell_values: Array) -> tuple[list[Array], Array]:
    """Both arrays as small whole numbers, and the value that each number stands for."""
    if run_values.dtype == np.uint8:
        return [run_values, cell_values], np.arange(256)
    numbers, class_values = pd.factorize(np.concatenate([run_values, cell_values]))
    return np.split(numbers, [len(run_values)]), class_values

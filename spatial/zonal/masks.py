"""The ground that a raster mask marks in each polygon, as small four-sided pieces. No patch is ever outlined.

`coverage` gives a polygon as a signed sum of spans and of pieces of single cells. Those on marked cells sum to exactly
what the mask and the polygon have in common.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.arrays import Array, concatenated_ranges, ratio
from ...base.feedback import Feedback
from ..geometry.rings import Rings
from ..raster.dataset import Raster, Window
from .coverage import Edges, Quads, Spans, cover_as_quads

STRIP_CELLS = 2**21
QUADS_AT_ONCE = 200_000


class MaskScan:
    """One pass over a mask, in which cells above 0 are marked. `rings` are in cell coordinates."""

    def __init__(self, raster: Raster, rings: Rings) -> None:
        self._raster, self._rings = raster, rings
        self._inside_cells, self._void_cells = np.zeros((2, rings.polygon_count))
        self._has_unmarked_data = False

    def marked(self, feedback: Feedback) -> Iterator[tuple[Rings, Feedback]]:
        """Batches of the marked ground in cell coordinates, each with its part of the progress bar."""
        grid, edges = self._raster.grid, Edges.of(self._rings)
        columns = np.ptp(np.clip(self._rings.x, 0, grid.width))
        strips = edges.by_strip(0, grid.height, rows := max(int(STRIP_CELLS / (columns + 1)), 1))
        batch, told = [], 0
        for done, (first_row, crossing) in enumerate(strips, start=1):
            feedback.check_cancelled()
            batch.append(self._strip(edges.take(crossing), first_row, min(first_row + rows, grid.height)))
            if done == len(strips) or sum(len(each.polygon) for each in batch) > QUADS_AT_ONCE:
                if len((quads := Quads.joined(batch)).polygon):
                    yield self._as_rings(quads), feedback.part(told / len(strips), done / len(strips))
                batch, told = [], done

    def unknown_shares(self) -> Array:
        """Of each polygon, after `marked`. In a mask that has nothing but marks, no-data means unmarked."""
        known_cells = self._inside_cells - self._void_cells * self._has_unmarked_data
        return 1 - ratio(known_cells, self._rings.areas(), otherwise=1.0)

    def _strip(self, edges: Edges, first_row: int, stop_row: int) -> Quads:
        quads, spans = cover_as_quads(edges, first_row, stop_row, self._raster.grid.width)
        if not len(columns := np.concatenate([quads.column, spans.start, spans.stop - 1])):
            return quads
        window = Window(columns.min(), first_row, np.ptp(columns) + 1, stop_row - first_row)
        values = self._raster.read(window)
        is_data = self._raster.is_data(values)
        is_marked = is_data & (values > 0)
        self._has_unmarked_data |= (is_data != is_marked).any()

        def on(is_chosen: Array) -> Quads:
            chosen = np.flatnonzero(is_chosen[quads.row, quads.column - window.column])
            return Quads.joined([quads.take(chosen), Quads.of(_cut_to(spans, is_chosen, window.column))])

        for total, part in ((self._inside_cells, on(np.ones_like(is_data))), (self._void_cells, on(~is_data))):
            total += np.bincount(part.polygon, part.cells, len(total))
        marked = on(is_marked)
        return marked._replace(row=marked.row + first_row)

    def _as_rings(self, quads: Quads) -> Rings:
        quads = quads.take(np.argsort(quads.polygon, kind="stable"))
        x = np.column_stack([quads.x_top, quads.right, quads.right, quads.x_bottom, quads.x_top])
        y = np.column_stack([quads.top, quads.top, quads.bottom, quads.bottom, quads.top]) + quads.row[:, None]
        sizes, count = np.full(len(x), 5), self._rings.polygon_count
        return Rings(x.ravel(), y.ravel(), sizes, quads.polygon, quads.sign < 0, count, is_patchwork=True)


def _cut_to(spans: Spans, is_chosen: Array, first_column: int) -> Spans:
    """The stretches of the spans that lie on chosen cells."""
    starts, stops = np.flatnonzero(np.diff(is_chosen.ravel(), prepend=False, append=False)).reshape(-1, 2).T
    offset = spans.row * is_chosen.shape[1] - first_column
    first = np.searchsorted(stops, offset + spans.start, side="right")
    counts = np.searchsorted(starts, offset + spans.stop) - first
    run, offset = concatenated_ranges(first, counts), np.repeat(offset, counts)
    spans = Spans(*(np.repeat(values, counts) for values in spans))
    return spans._replace(
        start=np.maximum(spans.start, starts[run] - offset), stop=np.minimum(spans.stop, stops[run] - offset)
    )

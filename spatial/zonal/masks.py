"""The ground that a raster mask marks in each polygon, as small trapezoids. No patch of the mask is ever outlined.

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
from .coverage import Edges, Spans, Strip, Trapezoids, cover_as_trapezoids

STRIP_CELLS = 2**21  # read at once
TRAPEZOIDS_PER_BATCH = 200_000


class MaskScan:
    """One pass over a mask, in which cells above 0 are marked. `rings` are the polygons, in cell coordinates."""

    def __init__(self, raster: Raster, rings: Rings) -> None:
        self._raster = raster
        self._rings = rings
        self._cells_on_raster = np.zeros(rings.polygon_count)
        self._nodata_cells = np.zeros(rings.polygon_count)
        self._has_unmarked_data = False

    def marked_batches(self, feedback: Feedback) -> Iterator[tuple[Rings, Feedback]]:
        """Yield batches of the polygons' marked ground in cell coordinates, each with its part of the progress bar."""
        grid = self._raster.grid
        edges = Edges.of(self._rings)
        columns_spanned = np.ptp(np.clip(self._rings.x, 0, grid.width))
        strip_rows = max(int(STRIP_CELLS / (columns_spanned + 1)), 1)
        strips = edges.split_into_strips(0, grid.height, strip_rows)

        batch = []
        batch_start = 0
        for strips_done, strip in enumerate(strips, start=1):
            feedback.check_cancelled()
            batch.append(self._scan_strip(edges.take(strip.edges), strip))
            batch_size = sum(len(trapezoids.polygon) for trapezoids in batch)
            if batch_size > TRAPEZOIDS_PER_BATCH or strips_done == len(strips):
                if batch_size:
                    batch_feedback = feedback.part(batch_start / len(strips), strips_done / len(strips))
                    yield self._to_rings(Trapezoids.concatenate(batch)), batch_feedback
                batch = []
                batch_start = strips_done

    def unknown_shares(self) -> Array:
        """Return the share of each polygon that is no-data or off the raster, once all the batches have been read.

        In a mask that has nothing but marks, no-data means unmarked, and so is known.
        """
        known_cells = self._cells_on_raster
        if self._has_unmarked_data:
            known_cells = known_cells - self._nodata_cells
        return 1 - ratio(known_cells, self._rings.areas(), otherwise=1.0)

    def _scan_strip(self, edges: Edges, strip: Strip) -> Trapezoids:
        """Return the marked ground in a strip, and add the strip to the counts of cells."""
        corrections, spans = cover_as_trapezoids(edges, strip.first_row, strip.stop_row, self._raster.grid.width)
        columns = np.concatenate([corrections.column, spans.start, spans.stop - 1])
        if not len(columns):
            return corrections  # there are none
        window = Window(columns.min(), strip.first_row, np.ptp(columns) + 1, strip.height)
        values = self._raster.read(window)
        is_data = self._raster.is_data(values)
        is_marked = is_data & (values > 0)
        self._has_unmarked_data |= (is_data != is_marked).any()

        def ground_on(is_selected: Array) -> Trapezoids:
            """Return the polygons' ground on the selected cells of the window."""
            selected = np.flatnonzero(is_selected[corrections.row, corrections.column - window.column])
            selected_spans = _clip_spans(spans, is_selected, window.column)
            return Trapezoids.concatenate([corrections.take(selected), Trapezoids.of(selected_spans)])

        self._cells_on_raster += self._cells_by_polygon(ground_on(np.ones_like(is_data)))
        self._nodata_cells += self._cells_by_polygon(ground_on(~is_data))
        marked = ground_on(is_marked)
        return marked._replace(row=marked.row + strip.first_row)

    def _cells_by_polygon(self, trapezoids: Trapezoids) -> Array:
        return np.bincount(trapezoids.polygon, trapezoids.signed_areas(), self._rings.polygon_count)

    def _to_rings(self, trapezoids: Trapezoids) -> Rings:
        """Return each trapezoid as a ring of its polygon. A negative one becomes a hole."""
        trapezoids = trapezoids.take(np.argsort(trapezoids.polygon, kind="stable"))
        polygon, row, _, x_top, x_bottom, right, top, bottom, sign = trapezoids
        x = np.column_stack([x_top, right, right, x_bottom, x_top])
        y = np.column_stack([top, top, bottom, bottom, top]) + row[:, None]
        ring_count, ring_size = x.shape
        return Rings(
            x=x.ravel(),
            y=y.ravel(),
            sizes=np.full(ring_count, ring_size),
            owners=polygon,
            is_hole=sign < 0,
            polygon_count=self._rings.polygon_count,
            is_signed_sum=True,
        )


def _clip_spans(spans: Spans, is_selected: Array, first_column: int) -> Spans:
    """Return the stretches of the spans that lie on the selected cells of a window, which starts at `first_column`."""
    # The runs of selected cells, as positions in the flattened window.
    changes = np.flatnonzero(np.diff(is_selected.ravel(), prepend=False, append=False))
    run_starts = changes[0::2]
    run_stops = changes[1::2]
    offset = spans.row * is_selected.shape[1] - first_column  # turns a span's column into such a position
    first_run = np.searchsorted(run_stops, offset + spans.start, side="right")
    run_counts = np.searchsorted(run_starts, offset + spans.stop) - first_run

    # Each span is repeated for every run that it meets, and cut to that run.
    run = concatenated_ranges(first_run, run_counts)
    offset = np.repeat(offset, run_counts)
    spans = Spans._make(np.repeat(values, run_counts) for values in spans)
    start = np.maximum(spans.start, run_starts[run] - offset)
    stop = np.minimum(spans.stop, run_stops[run] - offset)
    return spans._replace(start=start, stop=stop)

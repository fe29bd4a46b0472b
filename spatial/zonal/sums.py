"""Sums of a raster's amounts in polygons. A cell that a border cuts is shared out by area, so that nothing is lost."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ..geometry.rings import Rings
from ..raster.dataset import Grid, Window
from .coverage import Edges, cell_cover

WINDOW_CELLS = 2**20  # read at once


def zonal_sums(
    rings: Rings, grid: Grid, read_amounts: Callable[[Window], Array], amount_count: int, feedback: Feedback
) -> Array:
    """Return the sum of each amount in each polygon, as amounts × polygons. Ground off the raster adds nothing.

    `rings` are in cell coordinates. `read_amounts` returns a window's cells as amounts × rows × columns, with no NaN.
    """
    sums = np.zeros((amount_count, rings.polygon_count))
    left, top, right, bottom = rings.bounds
    first_column, stop_column = np.clip([np.floor(left), np.ceil(right)], 0, grid.width).astype(int).tolist()
    first_row, stop_row = np.clip([np.floor(top), np.ceil(bottom)], 0, grid.height).astype(int).tolist()
    width = stop_column - first_column
    if width == 0 or stop_row == first_row:
        return sums

    edges = Edges.of(rings.with_coordinates(rings.x - first_column, rings.y))
    strips = edges.split_into_strips(first_row, stop_row, max(WINDOW_CELLS // width, 1))
    for strip in feedback.track(strips):
        cells, spans = cell_cover(edges.take(strip.edges), strip.first_row, strip.stop_row, width)
        amounts = read_amounts(Window(first_column, strip.first_row, width, strip.height))
        for amount_sums, amount in zip(sums, amounts):
            left_of_column = np.pad(np.cumsum(amount, axis=1), ((0, 0), (1, 0)))
            in_spans = left_of_column[spans.row, spans.stop] - left_of_column[spans.row, spans.start]
            amount_sums += np.bincount(spans.polygon, in_spans * spans.cover, rings.polygon_count)
            amount_sums += np.bincount(
                cells.polygon, amount[cells.row, cells.column] * cells.cover, rings.polygon_count
            )
    return np.maximum(sums, 0)  # signed corrections may leave a trace below zero

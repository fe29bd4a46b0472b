"""Exactly how much of each cell a polygon covers, by Green's theorem.

Edges are cut at the grid lines. A piece of signed height h covers h of every cell to its right in its row, and a
part of its own cell. Summed from the left, the heights give the cover of the spans between boundary cells.
Holes, parts and overlapping polygons need nothing special.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Array, ranges
from .rings import Rings

# Cover below this is what rounding leaves where heights cancel.
NO_COVER = 1e-11


class Edges(NamedTuple):
    """In cell coordinates, each from its smaller row to its larger. The sign is + where the inside is to the right."""

    x: Array
    top: Array
    bottom: Array
    x_per_row: Array
    sign: Array
    polygon: Array

    @classmethod
    def of(cls, rings: Rings) -> Edges:
        start = rings.edge_starts
        rise = rings.y[start + 1] - rings.y[start]
        slanted = np.flatnonzero(rise)
        start, rise = start[slanted], rise[slanted]
        upper, lower = start + (rise < 0), start + (rise > 0)
        return cls(
            x=rings.x[upper],
            top=rings.y[upper],
            bottom=rings.y[lower],
            x_per_row=(rings.x[start + 1] - rings.x[start]) / rise,
            sign=-np.sign(rise) * rings.per_edge(rings.signs)[slanted],
            polygon=rings.per_edge(rings.owners)[slanted],
        )

    def take(self, positions: Array) -> Edges:
        return Edges(*(values[positions] for values in self))


class Cells(NamedTuple):
    """Cover of boundary cells. A cell may occur several times; its covers add up."""

    polygon: Array
    row: Array
    column: Array
    cover: Array


class Spans(NamedTuple):
    """Stretches of a row, from `start` up to `stop`, whose cells are all covered alike."""

    polygon: Array
    row: Array
    start: Array
    stop: Array
    cover: Array


def cover(edges: Edges, first_row: int, stop_row: int, width: int) -> tuple[Cells, Spans]:
    """The cover of a strip of rows, from the edges that cross it. Rows in the result count from the strip's first."""
    polygon, row, left, right, height = _cut_at_rows(edges, first_row, stop_row)
    piece, column, height, own_cover = _cut_at_columns(left, right, height, width)

    line = (polygon * (stop_row - first_row) + (row - first_row))[piece]
    order = np.argsort(line * (width + 2) + column, kind="stable")
    piece, line, column, own_cover = piece[order], line[order], column[order], own_cover[order]
    polygon, row = polygon[piece], row[piece] - first_row
    cover_after = np.cumsum(height[order])[:-1]

    gap = np.diff(column)
    carries_on = (line[1:] == line[:-1]) & (np.abs(cover_after) > NO_COVER)
    own_cover[1:] += cover_after * (carries_on & (gap > 0))
    cells = np.flatnonzero((column >= 0) & (column < width) & (np.abs(own_cover) > NO_COVER))
    spans = np.flatnonzero(carries_on & (gap > 1))
    return (
        Cells(polygon[cells], row[cells], column[cells], own_cover[cells]),
        Spans(polygon[spans], row[spans], column[spans] + 1, column[spans + 1], cover_after[spans]),
    )


def _cut_at_rows(edges: Edges, first_row: int, stop_row: int) -> tuple[Array, ...]:
    first = np.maximum(np.floor(edges.top), first_row).astype(np.intp)
    counts = np.minimum(np.ceil(edges.bottom), stop_row).astype(np.intp) - first
    row = ranges(first, counts)
    edges = edges.take(np.repeat(np.arange(len(counts)), counts))
    top, bottom = np.maximum(edges.top, row), np.minimum(edges.bottom, row + 1)
    x_top, x_bottom = (edges.x + (y - edges.top) * edges.x_per_row for y in (top, bottom))
    return edges.polygon, row, np.minimum(x_top, x_bottom), np.maximum(x_top, x_bottom), (bottom - top) * edges.sign


def _cut_at_columns(left: Array, right: Array, height: Array, width: int) -> tuple[Array, ...]:
    """Columns −1 and `width` stand for all that lies to either side of the raster."""
    first, last = (np.clip(np.floor(x), -1, width).astype(np.intp) for x in (left, right))
    counts = last - first + 1
    piece, column = np.repeat(np.arange(len(counts)), counts), ranges(first, counts)
    start, end = column.astype(float), column + 1.0
    last_parts = np.cumsum(counts) - 1
    start[last_parts - counts + 1], end[last_parts] = left, right
    is_upright = left == right
    height_per_x = height / np.where(is_upright, 1.0, right - left)
    height = height_per_x[piece] * (end - start + is_upright[piece])
    return piece, column, height, height * (column + 1 - (start + end) / 2)

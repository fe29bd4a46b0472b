"""Exactly how much of each cell a polygon covers, by Green's theorem.

A first guess counts a cell whole if its top left corner is inside: those cells form spans between the places where
edges cross the row's top line. Then the edges are cut at the grid lines, and each part corrects its own cell and no
other. It adds two signed areas:

- the area between the part and the cell's right side;
- if the part crosses the cell's left side, the whole width of the cell from there down to the bottom of the row, since
  below that point the left side is inside where the corner was outside, or the reverse.

Holes, multipolygons and overlapping polygons need nothing special. Everything is in cell coordinates, in which a cell's
area is 1, and "top" is the smaller row.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ranges_with_owners, ratio
from ..geometry.rings import Rings


class Strip(NamedTuple):
    """Some whole rows of a raster, and the edges that meet them."""

    first_row: int
    stop_row: int
    edges: Array  # positions, in order

    @property
    def height(self) -> int:
        """The number of rows."""
        return self.stop_row - self.first_row


class Edges(NamedTuple):
    """The straight edges of polygons, each from its top end to its bottom end, sorted by polygon."""

    x_top: Array
    x_bottom: Array
    top: Array
    bottom: Array
    sign: Array  # +1 where the polygon's inside is to the right, and −1 where it is to the left
    polygon: Array

    @classmethod
    def of(cls, rings: Rings) -> Edges:
        """Return the edges of rings that are in cell coordinates."""
        start = rings.edge_starts
        runs_up = rings.y.take(start + 1) < rings.y.take(start)
        # An edge that runs up has its top at the next vertex, and any other edge has its bottom there.
        top_vertex = start + runs_up
        bottom_vertex = start + ~runs_up
        sign = np.where(runs_up, 1.0, -1.0) * rings.per_edge(rings.signs)
        return cls(
            x_top=rings.x.take(top_vertex),
            x_bottom=rings.x.take(bottom_vertex),
            top=rings.y.take(top_vertex),
            bottom=rings.y.take(bottom_vertex),
            sign=sign,
            polygon=rings.per_edge(rings.owners),
        )

    def take(self, positions: Array) -> Edges:
        """Return the edges at these positions."""
        return Edges._make(values.take(positions) for values in self)

    def split_into_strips(self, first_row: int, stop_row: int, strip_rows: int) -> list[Strip]:
        """Divide a range of rows into strips of `strip_rows`, and return those that any edge meets."""
        first_strip = (np.floor(np.clip(self.top, first_row, stop_row)).astype(int) - first_row) // strip_rows
        last_strip = (np.ceil(np.clip(self.bottom, first_row, stop_row)).astype(int) - first_row - 1) // strip_rows
        is_in_rows = (self.bottom > first_row) & (self.top < stop_row)
        edge, strip = ranges_with_owners(first_strip, np.where(is_in_rows, last_strip - first_strip + 1, 0))

        edge_counts = np.bincount(strip)
        small_type = np.min_scalar_type(len(edge_counts))  # numpy sorts small integers by radix, which is fast
        order = np.argsort(strip.astype(small_type), kind="stable")
        strips = []
        for number, edges in enumerate(np.split(edge.take(order), np.cumsum(edge_counts))):
            if len(edges):
                top = first_row + number * strip_rows
                strips.append(Strip(top, min(top + strip_rows, stop_row), edges))
        return strips


class Spans(NamedTuple):
    """Stretches of a row, from column `start` up to `stop`, whose cells all have the same first guess of cover."""

    polygon: Array
    row: Array
    start: Array
    stop: Array
    cover: Array


class BorderCells(NamedTuple):
    """Signed corrections to the cover of the cells that a border passes through. A cell may occur several times."""

    polygon: Array
    row: Array
    column: Array
    cover: Array


class Trapezoids(NamedTuple):
    """Signed pieces of a row, each between two heights, with a slanted left side and an upright right one."""

    polygon: Array
    row: Array
    column: Array  # the first that it lies in
    x_top: Array  # the ends of the left side
    x_bottom: Array
    right: Array
    top: Array  # from 0 to 1 within the row
    bottom: Array
    sign: Array

    @classmethod
    def of(cls, spans: Spans) -> Trapezoids:
        """Return spans as rectangles of the row's full height."""
        return cls(
            polygon=spans.polygon,
            row=spans.row,
            column=spans.start,
            x_top=spans.start,
            x_bottom=spans.start,
            right=spans.stop,
            top=np.zeros(len(spans.row)),
            bottom=np.ones(len(spans.row)),
            sign=spans.cover,
        )

    @classmethod
    def concatenate(cls, sets: Sequence[Trapezoids]) -> Trapezoids:
        """Return the trapezoids of all the sets, in order."""
        return cls._make(np.concatenate(field_of_each_set) for field_of_each_set in zip(*sets))

    def take(self, positions: Array) -> Trapezoids:
        """Return the trapezoids at these positions."""
        return Trapezoids._make(values.take(positions) for values in self)

    def signed_areas(self) -> Array:
        """Return each trapezoid's area in cells, times its sign."""
        return self.sign * (self.bottom - self.top) * (self.right - (self.x_top + self.x_bottom) / 2)


class _CutEdges(NamedTuple):
    """Edges that are cut into pieces of one row each, and those into parts of one cell each."""

    pieces: Edges  # with `top` and `bottom` from 0 to 1 within their row
    piece_of_part: Array
    row_of_part: Array
    column_of_part: Array
    spans: Spans


def cell_cover(edges: Edges, first_row: int, stop_row: int, width: int) -> tuple[BorderCells, Spans]:
    """Return the polygons' cover of a strip, from the edges that meet it. Rows count from the strip's first.

    A polygon's cover of a cell is the sum of its spans and its corrections there. Both are sorted by polygon.
    """
    cut = _cut_at_grid_lines(edges, first_row, stop_row, width)
    corrections = _corrections(cut.pieces, cut.piece_of_part, cut.column_of_part)
    polygon = cut.pieces.polygon.take(cut.piece_of_part)
    return BorderCells(polygon, cut.row_of_part, cut.column_of_part, corrections), cut.spans


def cover_as_trapezoids(edges: Edges, first_row: int, stop_row: int, width: int) -> tuple[Trapezoids, Spans]:
    """Return the same cover as `cell_cover`, with each correction as the ground that it stands for."""
    pieces, piece_of_part, row, column, spans = _cut_at_grid_lines(edges, first_row, stop_row, width)
    pieces = pieces.take(piece_of_part)
    right = column + 1
    x_top = np.clip(pieces.x_top, column, right)
    x_bottom = np.clip(pieces.x_bottom, column, right)
    height_per_x = ratio(pieces.bottom - pieces.top, pieces.x_bottom - pieces.x_top)
    top = pieces.top + (x_top - pieces.x_top) * height_per_x
    bottom = pieces.bottom + (x_bottom - pieces.x_bottom) * height_per_x
    right_of_part = Trapezoids(pieces.polygon, row, column, x_top, x_bottom, right, top, bottom, pieces.sign)

    # Followed downwards, a part may enter or leave its cell through the left side.
    enters = pieces.x_top < column
    leaves = pieces.x_bottom < column
    below_crossing = right_of_part._replace(
        x_top=column,
        x_bottom=column,
        top=np.where(enters, top, bottom),
        bottom=np.ones(len(row)),
        sign=np.where(leaves, pieces.sign, 0) - np.where(enters, pieces.sign, 0),
    )
    trapezoids = Trapezoids.concatenate([right_of_part, below_crossing])
    return trapezoids.take(np.flatnonzero(trapezoids.signed_areas())), spans


def _cut_at_grid_lines(edges: Edges, first_row: int, stop_row: int, width: int) -> _CutEdges:
    pieces, row = _cut_at_rows(edges, first_row, stop_row)
    # Columns −1 and `width` stand for all that lies to either side of the raster.
    top_column = np.clip(np.floor(pieces.x_top), -1, width).astype(np.intp)
    bottom_column = np.clip(np.floor(pieces.x_bottom), -1, width).astype(np.intp)
    spans = _spans(pieces, row, top_column, width)
    first_column = np.maximum(np.minimum(top_column, bottom_column), 0)
    column_counts = np.minimum(np.maximum(top_column, bottom_column), width - 1) - first_column + 1
    piece, column = ranges_with_owners(first_column, column_counts)
    return _CutEdges(pieces, piece, row.take(piece), column, spans)


def _cut_at_rows(edges: Edges, first_row: int, stop_row: int) -> tuple[Edges, Array]:
    """Return the edges' pieces, with heights from 0 to 1 within their row, and their rows in the strip.

    A level edge on a grid line has none.
    """
    top_row = np.maximum(np.floor(edges.top), first_row).astype(np.intp)
    row_counts = np.minimum(np.ceil(edges.bottom), stop_row).astype(np.intp) - top_row
    edge, row = ranges_with_owners(top_row, row_counts)
    x_per_row = ratio(edges.x_bottom - edges.x_top, edges.bottom - edges.top).take(edge)
    edges = edges.take(edge)
    edge_top = edges.top - row
    edge_bottom = edges.bottom - row
    top = np.maximum(edge_top, 0)
    bottom = np.minimum(edge_bottom, 1)
    # Each end is measured from its own vertex, so that the pieces which meet at a vertex agree on its column.
    x_top = edges.x_top + (top - edge_top) * x_per_row
    x_bottom = edges.x_bottom + (bottom - edge_bottom) * x_per_row
    return Edges(x_top, x_bottom, top, bottom, edges.sign, edges.polygon), row - first_row


def _spans(pieces: Edges, row_of_piece: Array, top_column: Array, width: int) -> Spans:
    """Return the cells whose top left corner is inside a polygon, from the pieces that cross their row's top line."""
    crossings = np.flatnonzero((pieces.top == 0) & (pieces.bottom > 0))
    polygon = pieces.polygon.take(crossings)
    row = row_of_piece.take(crossings)
    column = top_column.take(crossings)
    row_count = row.max(initial=0) + 1
    order = np.argsort((polygon * row_count + row) * (width + 2) + column, kind="stable")  # by polygon, row and column

    # The signs in one row of one polygon sum to zero, so one running sum serves all rows, and no span leaves its own.
    windings = np.cumsum(pieces.sign.take(crossings).take(order))
    next_corner = np.minimum(column.take(order) + 1, width)
    inside = np.flatnonzero((windings[:-1] != 0) & (next_corner[1:] > next_corner[:-1]))
    opening_crossing = order.take(inside)
    return Spans(
        polygon=polygon.take(opening_crossing),
        row=row.take(opening_crossing),
        start=next_corner.take(inside),
        stop=next_corner.take(inside + 1),
        cover=windings.take(inside),
    )


def _corrections(pieces: Edges, piece: Array, column: Array) -> Array:
    """Return the correction to the cover of a cell by each part, which is given by its piece and its column."""
    left = np.minimum(pieces.x_top, pieces.x_bottom)
    right = np.maximum(pieces.x_top, pieces.x_bottom)
    # An upright piece is given a width of 1, which cancels, so that it needs no case of its own.
    is_upright = left == right
    signed_height_per_x = (pieces.sign * (pieces.bottom - pieces.top) / (right - left + is_upright)).take(piece)
    # The height of the row below the piece's left end, signed by whether the piece enters or leaves there.
    runs_right = pieces.x_bottom > pieces.x_top
    below_left_end = (pieces.sign * np.where(runs_right, pieces.top - 1, 1 - pieces.bottom)).take(piece)

    # From here on, x counts from the left side of each part's cell.
    piece_left = left.take(piece) - column
    part_left = np.maximum(piece_left, 0)
    part_right = np.minimum(right.take(piece) - column, 1)
    signed_height = signed_height_per_x * (part_right - part_left + is_upright.take(piece))
    right_of_part = signed_height * (1 - (part_left + part_right) / 2)
    below_crossing = np.where(piece_left < 0, below_left_end - signed_height_per_x * piece_left, 0)
    return right_of_part + below_crossing

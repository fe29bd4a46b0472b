"""Exactly how much of each cell a polygon covers, by Green's theorem.

A first guess counts a cell whole if its top left corner is inside: those cells form spans between the places where
edges cross the row's top line. Then the edges are cut at the grid lines, and each piece corrects its own cell and
no other. Holes, parts and overlapping polygons need nothing special.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ranges_with_owners, ratio
from ..geometry.rings import Rings


class Edges(NamedTuple):
    """In cell coordinates, each from its smaller row to its larger. The sign is + where the inside is to the right."""

    x_top: Array
    x_bottom: Array
    top: Array
    bottom: Array
    sign: Array
    polygon: Array

    @classmethod
    def of(cls, rings: Rings) -> Edges:
        start = rings.edge_starts
        runs_up = rings.y.take(start + 1) < rings.y.take(start)
        upper, lower = start + runs_up, start + ~runs_up
        sign = (2.0 * runs_up - 1) * rings.per_edge(rings.signs)
        ends = (axis.take(end) for axis in (rings.x, rings.y) for end in (upper, lower))
        return cls._make([*ends, sign, rings.per_edge(rings.owners)])

    def take(self, positions: Array) -> Edges:
        return Edges(*(values.take(positions) for values in self))

    def by_strip(self, first_row: int, stop_row: int, strip_rows: int) -> list[tuple[int, Array]]:
        """The first row of each strip that edges cross, and those edges."""
        first = (np.floor(np.clip(self.top, first_row, stop_row)).astype(int) - first_row) // strip_rows
        last = (np.ceil(np.clip(self.bottom, first_row, stop_row)).astype(int) - first_row - 1) // strip_rows
        edge, strip = ranges_with_owners(
            first, (last - first + 1) * ((self.bottom > first_row) & (self.top < stop_row))
        )
        sizes = np.bincount(strip)
        order = np.argsort(strip.astype(np.min_scalar_type(len(sizes))), kind="stable")  # a radix sort
        groups = np.split(edge.take(order), np.cumsum(sizes))
        return [(first_row + number * strip_rows, group) for number, group in enumerate(groups) if len(group)]


class Cells(NamedTuple):
    """Corrections to the cover of boundary cells. A cell may occur several times."""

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


class Quads(NamedTuple):
    """Parts of a row, each between two heights and from a slanted left side to an upright right one."""

    polygon: Array
    row: Array
    column: Array
    x_top: Array
    x_bottom: Array
    right: Array
    top: Array
    bottom: Array
    sign: Array

    @classmethod
    def of(cls, spans: Spans) -> Quads:
        start, zeros = spans.start, np.zeros(len(spans.start))
        return cls(spans.polygon, spans.row, start, start, start, spans.stop, zeros, zeros + 1, spans.cover)

    @classmethod
    def joined(cls, sets: Sequence[Quads]) -> Quads:
        return cls._make(map(np.concatenate, zip(*sets)))

    def take(self, positions: Array) -> Quads:
        return Quads(*(values.take(positions) for values in self))

    @property
    def cells(self) -> Array:
        return self.sign * (self.bottom - self.top) * (self.right - (self.x_top + self.x_bottom) / 2)


def cover(edges: Edges, first_row: int, stop_row: int, width: int) -> tuple[Cells, Spans]:
    """The cover of a strip, from the edges that meet it, sorted by polygon. Rows count from the strip's first."""
    pieces, row, piece, column, spans = _cut(edges, first_row, stop_row, width)
    return Cells(pieces.polygon.take(piece), row.take(piece), column, _corrections(pieces, piece, column)), spans


def cover_as_quads(edges: Edges, first_row: int, stop_row: int, width: int) -> tuple[Quads, Spans]:
    """The same cover, with each correction as the ground that it stands for."""
    pieces, row, piece, column, spans = _cut(edges, first_row, stop_row, width)
    pieces, row, right = pieces.take(piece), row.take(piece), column + 1
    x_top, x_bottom = np.clip(pieces.x_top, column, right), np.clip(pieces.x_bottom, column, right)
    height_per_x = ratio(pieces.bottom - pieces.top, pieces.x_bottom - pieces.x_top)
    top = pieces.top + (x_top - pieces.x_top) * height_per_x
    bottom = pieces.bottom + (x_bottom - pieces.x_bottom) * height_per_x
    own = Quads(pieces.polygon, row, column, x_top, x_bottom, right, top, bottom, pieces.sign)
    enters, leaves = pieces.x_top < column, pieces.x_bottom < column
    turned = own._replace(
        x_top=column,
        x_bottom=column,
        top=np.where(enters, top, bottom),
        bottom=np.ones(len(row)),
        sign=pieces.sign * leaves - pieces.sign * enters,
    )
    quads = Quads.joined([own, turned])
    return quads.take(np.flatnonzero(quads.cells)), spans


def _cut(edges: Edges, first_row: int, stop_row: int, width: int) -> tuple[Edges, Array, Array, Array, Spans]:
    """The edges' pieces and their rows; the piece and the column of each part in one cell; and the spans."""
    pieces, row = _cut_at_rows(edges, first_row, stop_row)
    # Columns −1 and `width` stand for all that lies to either side of the raster.
    top_column, bottom_column = (
        np.clip(np.floor(x), -1, width).astype(np.intp) for x in (pieces.x_top, pieces.x_bottom)
    )
    crossing = np.flatnonzero((pieces.top == 0) & (pieces.bottom > 0))
    spans = _spans(*(values.take(crossing) for values in (pieces.polygon, row, top_column, pieces.sign)), width=width)
    first = np.maximum(np.minimum(top_column, bottom_column), 0)
    counts = np.minimum(np.maximum(top_column, bottom_column), width - 1) - first + 1
    piece, column = ranges_with_owners(first, counts)
    return pieces, row, piece, column, spans


def _cut_at_rows(edges: Edges, first_row: int, stop_row: int) -> tuple[Edges, Array]:
    """The pieces, with heights from 0 to 1 within their row, and their rows. A level edge on a grid line has none."""
    first = np.maximum(np.floor(edges.top), first_row).astype(np.intp)
    counts = np.minimum(np.ceil(edges.bottom), stop_row).astype(np.intp) - first
    x_per_row = ratio(edges.x_bottom - edges.x_top, edges.bottom - edges.top)
    edge, row = ranges_with_owners(first, counts)
    edges, x_per_row = edges.take(edge), x_per_row.take(edge)
    above, below = edges.top - row, edges.bottom - row
    top, bottom = np.maximum(above, 0), np.minimum(below, 1)
    # Each end is measured from its own vertex, so that the pieces which meet at a vertex agree on its column.
    x_top, x_bottom = edges.x_top + (top - above) * x_per_row, edges.x_bottom + (bottom - below) * x_per_row
    return Edges(x_top, x_bottom, top, bottom, edges.sign, edges.polygon), row - first_row


def _spans(polygon: Array, row: Array, column: Array, sign: Array, *, width: int) -> Spans:
    order = np.argsort((polygon * (row.max(initial=0) + 1) + row) * (width + 2) + column, kind="stable")
    windings, start = np.cumsum(sign.take(order)), np.minimum(column.take(order) + 1, width)
    # The signs in one row of one polygon sum to zero, so no span runs on into the next.
    inside = np.flatnonzero((windings[:-1] != 0) & (start[1:] > start[:-1]))
    opening = order.take(inside)
    return Spans(
        polygon.take(opening), row.take(opening), start.take(inside), start.take(inside + 1), windings.take(inside)
    )


def _corrections(pieces: Edges, piece: Array, column: Array) -> Array:
    """A part covers what lies to its right in its cell. One that crosses the cell's left side also turns the
    inside over, from there down to the bottom of the row."""
    runs_right = pieces.x_bottom > pieces.x_top
    left, right = np.minimum(pieces.x_top, pieces.x_bottom), np.maximum(pieces.x_top, pieces.x_bottom)
    is_upright = left == right
    height_per_x = (pieces.sign * (pieces.bottom - pieces.top) / (right - left + is_upright)).take(piece)
    # What is left of the row below the piece's left end, signed by the way in which the piece leaves it.
    turn = (pieces.sign * np.where(runs_right, pieces.top - 1, 1 - pieces.bottom)).take(piece)

    from_left = left.take(piece) - column
    start, end = np.maximum(from_left, 0), np.minimum(right.take(piece) - column, 1)
    own = height_per_x * (end - start + is_upright.take(piece)) * (1 - (start + end) / 2)
    turned = (turn - height_per_x * from_left) * (from_left < 0)
    return own + turned

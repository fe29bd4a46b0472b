"""A way out of every pit, by carving (Cordonnier, Bovy and Braun, 2019).

Each pit has a hollow: the cells that drain to it. The lowest passes that join all hollows to the outside form a minimum
spanning tree. Water leaves a hollow by its pass in that tree, along the reversed path from the pass down to the pit.
Heights are never changed, so a river keeps its bed behind a dam, where filling would draw a straight line.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse import csgraph

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.threads import results_from_threads
from .cells import ALL_ROUND, STEPS, bands, ends_of, offsets, shifted

OUTSIDE = 0  # the hollow of all cells that drain off the DEM
LEAST_POND_M = 1.0  # shallower water spills over by itself
MOST_CULVERT_LENGTHS = 12
MOST_RADIX_PASSES = 500_000
# Of two passes of one height, which is common in whole metres, the one amid lower ground is likely the lower.
TIE_WEIGHT = 1e-6


class Passes(NamedTuple):
    """Pairs of cells in different hollows."""

    near: Array
    far: Array
    height_m: Array

    def take(self, positions: Array) -> Passes:
        return Passes(*(values.take(positions) for values in self))


def carve_pits(
    heights_m: Array, is_pit: Array, down: Array, steps_m: Array, culvert_m: float, wall_m: float, feedback: Feedback
) -> Array:
    """Change `down` so that every pit drains. Returns the cell by which water leaves each pit's floor."""
    floors, count = ndimage.label(is_pit, ALL_ROUND)
    if not count:
        return np.empty(0, dtype=int)
    hollows = floors.ravel()[ends_of(down, is_pit.shape)]
    del floors
    with results_from_threads(
        partial(_passes, heights_m, hollows, wall_m), bands(is_pit.shape), feedback.part(0.2, 0.7)
    ) as found:
        passes = _joined(list(found))
    exits = _exits(passes, hollows, count, feedback)
    feedback.progress(0.9)
    culverts = _culverts(heights_m, is_pit, hollows, _water_levels_m(exits, hollows), steps_m, culvert_m)
    if len(culverts.near):
        exits = _exits(_joined([exits, culverts]), hollows, count, feedback)

    cells, onward = exits.near, np.where(np.isnan(heights_m.ravel()[exits.far]), exits.near, exits.far)
    floor_cells = []
    while len(cells):
        below = down[cells]
        down[cells] = onward
        floor_cells.append(cells[below == cells])
        cells, onward = below[below != cells], cells[below != cells]
    return np.concatenate(floor_cells)


def _joined(parts: Sequence[Passes]) -> Passes:
    return Passes(*map(np.concatenate, zip(*parts)))


def _passes(heights_m: Array, hollows: Array, wall_m: float, band: slice) -> Passes:
    """The lowest pass between each pair of hollows in a band. Its near cell is the higher."""
    heights, near, far = heights_m.ravel(), [], []
    own, is_known = hollows[band], ~np.isnan(heights[band])
    ways = [shifted(band, offset) for offset in offsets(heights_m.shape[1])]
    crosses = [(hollows[way] != own) & ~(heights[way] > heights[band]) & is_known for way in ways]
    for number, way in enumerate(ways):
        is_pass = crosses[number]
        if number % 2:  # a diagonal step adds nothing to a straight one into the same hollow
            for side in (number - 1, (number + 1) % len(ways)):
                is_pass = is_pass & ~(crosses[side] & (hollows[ways[side]] == hollows[way]))
        cells = np.flatnonzero(is_pass)
        near.append(cells + band.start)
        far.append(cells + way.start)
    higher, lower = np.concatenate(near), np.concatenate(far)
    rise_m = np.nan_to_num(sum(heights[way] - heights[band] for way in ways)).take(higher - band.start)
    height_m = heights.take(higher).astype(float) + TIE_WEIGHT * rise_m + wall_m * np.isnan(heights.take(lower))
    return _lowest(Passes(higher.astype(np.int32), lower.astype(np.int32), height_m), hollows)


def _lowest(passes: Passes, hollows: Array) -> Passes:
    """One pass for each pair of hollows."""
    if not len(passes.near):
        return passes
    one, other = hollows.take(passes.near), hollows.take(passes.far)
    pairs = (np.minimum(one, other).astype(np.int64) << 32) | np.maximum(one, other)
    # In 16-bit pieces numpy sorts by radix, which is faster while the arrays fit the cache.
    order = (
        np.lexsort(pairs.view(np.uint16).reshape(-1, 4).T)
        if len(pairs) < MOST_RADIX_PASSES
        else pairs.argsort(kind="stable")
    )
    is_first = np.diff(pairs.take(order), prepend=-1) != 0
    pair, height_m = np.cumsum(is_first) - 1, passes.height_m.take(order)
    lowest = np.flatnonzero(height_m == np.minimum.reduceat(height_m, np.flatnonzero(is_first)).take(pair))
    return passes.take(order.take(lowest.compress(np.diff(pair.take(lowest), prepend=-1))))


def _exits(passes: Passes, hollows: Array, count: int, feedback: Feedback) -> Passes:
    """The pass by which each hollow spills, in the hollows' order, with its near cell in that hollow."""
    passes = _lowest(passes, hollows)
    feedback.check_cancelled()
    one, other = hollows.take(passes.near), hollows.take(passes.far)
    above_zero = passes.height_m - passes.height_m.min() + 1  # zero would mean no pass
    graph = sparse.csr_matrix((above_zero, (one, other)), (count + 1, count + 1))
    tree = csgraph.minimum_spanning_tree(graph, overwrite=True)
    feedback.check_cancelled()
    _, receivers = csgraph.breadth_first_order(tree, OUTSIDE, directed=False)
    forward, backward = np.flatnonzero(receivers[one] == other), np.flatnonzero(receivers[other] == one)
    exits = _joined([passes.take(forward), Passes(passes.far, passes.near, passes.height_m).take(backward)])
    order = np.empty(count, dtype=np.intp)
    order[hollows.take(exits.near) - 1] = np.arange(count)
    return exits.take(order)


def _water_levels_m(exits: Passes, hollows: Array) -> Array:
    """How high each hollow would fill: to the highest pass on its way out."""
    levels_m, ahead = np.append(-np.inf, exits.height_m), np.append(OUTSIDE, hollows[exits.far])
    while ahead.any():
        levels_m, ahead = np.maximum(levels_m, levels_m[ahead]), ahead[ahead]
    return levels_m


def _culverts(
    heights_m: Array, is_pit: Array, hollows: Array, levels_m: Array, steps_m: Array, culvert_m: float
) -> Passes:
    """Straight ways under an embankment: from the floor of a pond to ground nearby that is no higher, and drier.

    A pond behind a road would otherwise spill wherever its rim is lowest, which may be into the next valley.
    """
    heights, (height, width) = heights_m.ravel(), heights_m.shape
    cells = np.flatnonzero(is_pit).astype(np.int32)
    cells = cells[levels_m[hollows[cells]] - heights[cells] > LEAST_POND_M]
    floor_m, drier_m = heights[cells], levels_m[hollows[cells]] - LEAST_POND_M
    rows, columns = np.divmod(cells, width)
    found = [Passes(cells[:0], cells[:0], np.empty(0))]
    for (row_step, column_step), step_m in zip(STEPS.tolist(), steps_m[height // 2]):
        most = round(culvert_m / step_m)
        for length in range(2, most + 1, max(most // MOST_CULVERT_LENGTHS, 1)):
            ends = (rows + length * row_step).clip(0, height - 1) * width
            ends += (columns + length * column_step).clip(0, width - 1)
            lower = np.flatnonzero(heights[ends] <= floor_m)
            fits = lower[levels_m[hollows[ends[lower]]] < drier_m[lower]]
            found.append(Passes(cells[fits], ends[fits], floor_m[fits] + TIE_WEIGHT * length * step_m))
    return _joined(found)

"""A way out of every pit, by carving (Cordonnier, Bovy and Braun, 2019).

A *pit* is a patch of cells with no way down, and its *depression* is all the cells that drain to it. A *pass* is a step
from one depression into another. The lowest passes that join all depressions to the outside form a minimum spanning
tree. Water leaves a depression by its pass in that tree, its *spillway*, along the reversed path from there to the pit.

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
from .cells import D8_STEPS, EIGHT_CONNECTED, neighbour_offsets, row_bands, shift, terminal_cells

OUTSIDE = 0  # the label of all cells that drain off the DEM; depressions are labelled from 1
MIN_POND_DEPTH_M = 1.0  # shallower water spills over by itself, and needs no culvert
CULVERT_LENGTHS_TRIED = 12  # about this many in each direction, however small the cells are
MAX_RADIX_SORT_SIZE = 500_000  # a radix sort is the faster only while the arrays fit the cache
# Of two passes of one height, which is common in whole metres, the one amid lower ground is likely the lower.
TIE_BREAK_WEIGHT = 1e-6


class Passes(NamedTuple):
    """Steps between depressions, as three arrays of one length."""

    from_cells: Array
    to_cells: Array
    heights_m: Array  # the level that water must reach to cross

    def take(self, positions: Array) -> Passes:
        """Return the passes at these positions."""
        return Passes(self.from_cells.take(positions), self.to_cells.take(positions), self.heights_m.take(positions))

    def reversed(self) -> Passes:
        """Return the same passes, crossed the other way."""
        return Passes(self.to_cells, self.from_cells, self.heights_m)


def carve_pits(
    heights_m: Array,
    is_pit: Array,
    receivers: Array,
    steps_m: Array,
    culvert_m: float,
    wall_m: float,
    feedback: Feedback,
) -> Array:
    """Change `receivers` in place so that every pit drains, and return the cell by which water leaves each pit.

    The other cells of a pit that is wider than one cell are left for the caller to drain as a flat. A pass over the
    edge of the data counts as `wall_m` higher than it is. `steps_m` and `culvert_m` are as for `routing.route`.
    """
    pit_labels, pit_count = ndimage.label(is_pit, EIGHT_CONNECTED)
    if not pit_count:
        return np.empty(0, dtype=int)
    depressions = pit_labels.ravel()[terminal_cells(receivers, is_pit.shape)]  # each cell's label
    del pit_labels

    find_passes = partial(_passes_in_band, heights_m, depressions, wall_m)
    with results_from_threads(find_passes, row_bands(is_pit.shape), feedback.part(0.2, 0.7)) as passes_by_band:
        passes = _concatenate(list(passes_by_band))
    spillways = _spillways(passes, depressions, pit_count, feedback)
    del passes
    feedback.progress(0.9)

    levels_m = _water_levels_m(spillways, depressions)
    culverts = _culverts(heights_m, is_pit, depressions, levels_m, steps_m, culvert_m)
    if len(culverts.from_cells):
        spillways = _spillways(_concatenate([spillways, culverts]), depressions, pit_count, feedback)
    return _reverse_paths(spillways, heights_m, receivers)


def _concatenate(parts: Sequence[Passes]) -> Passes:
    return Passes(
        np.concatenate([part.from_cells for part in parts]),
        np.concatenate([part.to_cells for part in parts]),
        np.concatenate([part.heights_m for part in parts]),
    )


def _passes_in_band(heights_m: Array, depressions: Array, wall_m: float, band: slice) -> Passes:
    """Return the lowest pass between each pair of depressions in a band. Each leads from its higher cell."""
    flat_heights_m = heights_m.ravel()
    neighbour_bands = [shift(band, offset) for offset in neighbour_offsets(heights_m.shape[1])]
    from_cells, to_cells = _steps_across_divides(flat_heights_m, depressions, band, neighbour_bands)

    rise_around_m = sum(flat_heights_m[neighbours] - flat_heights_m[band] for neighbours in neighbour_bands)
    tie_break_m = TIE_BREAK_WEIGHT * np.nan_to_num(rise_around_m).take(from_cells - band.start)
    pass_heights_m = flat_heights_m.take(from_cells).astype(float) + tie_break_m
    leaves_data = np.isnan(flat_heights_m.take(to_cells))
    pass_heights_m[leaves_data] += wall_m
    passes = Passes(from_cells.astype(np.int32), to_cells.astype(np.int32), pass_heights_m)
    return _lowest_per_pair(passes, depressions)


def _steps_across_divides(
    flat_heights_m: Array, depressions: Array, band: slice, neighbour_bands: list[slice]
) -> tuple[Array, Array]:
    """Return the first and second cells of the steps from a band into other depressions that do not lead uphill."""
    has_data = ~np.isnan(flat_heights_m[band])
    crosses_divide = []
    for neighbours in neighbour_bands:
        is_uphill = flat_heights_m[neighbours] > flat_heights_m[band]  # never so towards no data
        crosses_divide.append((depressions[neighbours] != depressions[band]) & ~is_uphill & has_data)

    from_cells = []
    to_cells = []
    for direction, neighbours in enumerate(neighbour_bands):
        is_pass = crosses_divide[direction]
        if direction % 2:  # a diagonal step adds nothing to a straight one into the same depression
            for straight in (direction - 1, (direction + 1) % len(D8_STEPS)):
                is_same_depression = depressions[neighbour_bands[straight]] == depressions[neighbours]
                is_pass = is_pass & ~(crosses_divide[straight] & is_same_depression)
        positions = np.flatnonzero(is_pass)
        from_cells.append(positions + band.start)
        to_cells.append(positions + neighbours.start)
    return np.concatenate(from_cells), np.concatenate(to_cells)


def _lowest_per_pair(passes: Passes, depressions: Array) -> Passes:
    """Return the lowest pass between each pair of depressions, and of equally low ones the first."""
    if not len(passes.from_cells):
        return passes
    pair_keys = _pair_keys(depressions.take(passes.from_cells), depressions.take(passes.to_cells))
    order = _stable_order(pair_keys)
    starts_pair = np.diff(pair_keys.take(order), prepend=-1) != 0
    pair_numbers = np.cumsum(starts_pair) - 1
    heights_m = passes.heights_m.take(order)

    min_heights_m = np.minimum.reduceat(heights_m, np.flatnonzero(starts_pair))
    lowest = np.flatnonzero(heights_m == min_heights_m.take(pair_numbers))
    del min_heights_m
    is_first_of_pair = np.diff(pair_numbers.take(lowest), prepend=-1) != 0
    return passes.take(order.take(lowest.compress(is_first_of_pair)))


def _pair_keys(labels: Array, other_labels: Array) -> Array:
    """Return one 64-bit number for each pair of 32-bit labels, the same whichever of the two comes first."""
    return (np.minimum(labels, other_labels).astype(np.int64) << 32) | np.maximum(labels, other_labels)


def _stable_order(keys: Array) -> Array:
    """Return the positions that sort 64-bit keys, with equal keys kept in their order."""
    if len(keys) < MAX_RADIX_SORT_SIZE:
        return np.lexsort(keys.view(np.uint16).reshape(-1, 4).T)  # numpy sorts 16-bit pieces by radix
    return keys.argsort(kind="stable")


def _spillways(passes: Passes, depressions: Array, pit_count: int, feedback: Feedback) -> Passes:
    """Return the pass that leads out of each depression in the minimum spanning tree, in the order of their labels."""
    passes = _lowest_per_pair(passes, depressions)
    feedback.check_cancelled()
    from_labels = depressions.take(passes.from_cells)
    to_labels = depressions.take(passes.to_cells)
    weights = passes.heights_m - passes.heights_m.min() + 1  # a weight of zero would mean no pass
    graph = sparse.csr_matrix((weights, (from_labels, to_labels)), shape=(pit_count + 1, pit_count + 1))
    tree = csgraph.minimum_spanning_tree(graph, overwrite=True)
    feedback.check_cancelled()

    _, spills_into = csgraph.breadth_first_order(tree, OUTSIDE, directed=False)
    forward = np.flatnonzero(spills_into[from_labels] == to_labels)
    backward = np.flatnonzero(spills_into[to_labels] == from_labels)
    spillways = _concatenate([passes.take(forward), passes.reversed().take(backward)])
    by_label = np.empty(pit_count, dtype=np.intp)
    by_label[depressions.take(spillways.from_cells) - 1] = np.arange(pit_count)
    return spillways.take(by_label)


def _water_levels_m(spillways: Passes, depressions: Array) -> Array:
    """Return, by label, the level to which each depression would fill: that of the highest pass on its way out."""
    levels_m = np.append(-np.inf, spillways.heights_m)
    downstream_labels = np.append(OUTSIDE, depressions[spillways.to_cells])
    while downstream_labels.any():  # pointer jumping, until all have reached OUTSIDE
        levels_m = np.maximum(levels_m, levels_m[downstream_labels])
        downstream_labels = downstream_labels[downstream_labels]
    return levels_m


def _culverts(
    heights_m: Array, is_pit: Array, depressions: Array, levels_m: Array, steps_m: Array, culvert_m: float
) -> Passes:
    """Return straight passes under embankments: from a pond's floor to ground that is no higher, with lower water.

    A pond behind a road would otherwise spill wherever its rim is lowest, which may be into the next valley.
    """
    flat_heights_m = heights_m.ravel()
    height, width = heights_m.shape
    inlets = np.flatnonzero(is_pit).astype(np.int32)
    is_pond = levels_m[depressions[inlets]] - flat_heights_m[inlets] > MIN_POND_DEPTH_M
    inlets = inlets[is_pond]
    floors_m = flat_heights_m[inlets]
    max_tailwater_m = levels_m[depressions[inlets]] - MIN_POND_DEPTH_M
    rows, columns = np.divmod(inlets, width)

    culverts = [Passes(inlets[:0], inlets[:0], np.empty(0))]  # in case none is short enough to try
    for (row_step, column_step), step_m in zip(D8_STEPS.tolist(), steps_m[height // 2]):
        max_steps = round(culvert_m / step_m)
        stride = max(max_steps // CULVERT_LENGTHS_TRIED, 1)
        for step_count in range(2, max_steps + 1, stride):
            ends = (rows + step_count * row_step).clip(0, height - 1) * width
            ends += (columns + step_count * column_step).clip(0, width - 1)
            downhill = np.flatnonzero(flat_heights_m[ends] <= floors_m)
            usable = downhill[levels_m[depressions[ends[downhill]]] < max_tailwater_m[downhill]]
            tie_break_m = TIE_BREAK_WEIGHT * step_count * step_m  # the shortest culvert wins
            culverts.append(Passes(inlets[usable], ends[usable], floors_m[usable] + tie_break_m))
    return _concatenate(culverts)


def _reverse_paths(spillways: Passes, heights_m: Array, receivers: Array) -> Array:
    """Reverse the flow from each spillway down to its pit, in place, and return the pit cells that are reached."""
    cells = spillways.from_cells
    leaves_data = np.isnan(heights_m.ravel()[spillways.to_cells])
    new_receivers = np.where(leaves_data, cells, spillways.to_cells)  # a spillway at the edge is an outlet
    pit_cells = []
    while len(cells):
        old_receivers = receivers[cells]
        receivers[cells] = new_receivers
        is_at_pit = old_receivers == cells
        pit_cells.append(cells[is_at_pit])
        new_receivers = cells[~is_at_pit]
        cells = old_receivers[~is_at_pit]
    return np.concatenate(pit_cells)

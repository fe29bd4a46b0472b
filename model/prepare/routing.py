"""From heights to receivers: the cell that each cell drains to.

A cell drains to its steepest neighbour (D8). A cell with no lower neighbour is *undrained* until it gets a way out:
across its flat to lower ground, or else over the edge of the data, or else by carving out of its pit.
"""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.threads import results_from_threads
from .cells import dilate, neighbour_offsets, row_bands, shift, wavefronts
from .pits import carve_pits

WALL_M = 10.0  # how much the edge of a DEM is raised where its one mouth is known
# On a flat, a step towards the exit falls by this much and a step towards the bank rises by at most 1, so there is
# always a way down.
FALL_TOWARDS_EXIT = 2


def route(heights_m: Array, steps_m: Array, culvert_m: float, feedback: Feedback, mouth: int | None = None) -> Array:
    """Return each cell's receiver, such that every cell with data drains to the edge of the data.

    Args:
        heights_m: The padded DEM, with NaN for no data.
        steps_m: The distance to each neighbour, as an array of rows × 8.
        culvert_m: The width of the widest embankment that a pond may drain under.
        mouth: The cell where the water is known to leave, if any. The rest of the edge is then a low wall.
    """
    receivers = np.arange(heights_m.size, dtype=np.int32)
    descend = partial(_steepest_descent, heights_m, steps_m, receivers)
    with results_from_threads(descend, row_bands(heights_m.shape), feedback.part(0, 0.2)) as finished_bands:
        list(finished_bands)  # wait for them all
    is_undrained = (receivers == np.arange(receivers.size, dtype=np.int32)).reshape(heights_m.shape)
    is_undrained &= ~np.isnan(heights_m)
    _drain_flats(heights_m, is_undrained, receivers, feedback)

    # The outlets are opened second, so that a flat spills over the edge only if it has no way down inland.
    if mouth is None:
        is_undrained[dilate(np.isnan(heights_m))] = False
        wall_m = 0.0
    else:
        is_undrained.ravel()[mouth] = False
        wall_m = WALL_M
    _drain_flats(heights_m, is_undrained, receivers, feedback)

    # What is left are pits. Carving gives each an exit, to which the rest of its floor drains as a flat.
    pit_exits = carve_pits(heights_m, is_undrained, receivers, steps_m, culvert_m, wall_m, feedback.part(0.3, 0.95))
    is_undrained.ravel()[pit_exits] = False
    _drain_flats(heights_m, is_undrained, receivers, feedback)
    return receivers


def _steepest_descent(heights_m: Array, steps_m: Array, receivers: Array, band: slice) -> None:
    """Point each cell of a band at its steepest lower neighbour, if it has one (D8; O'Callaghan and Mark, 1984)."""
    flat_heights_m = heights_m.ravel()
    width = heights_m.shape[1]
    offsets = neighbour_offsets(width)
    middle_row = (band.start + band.stop) // 2 // width
    max_slope = np.zeros(band.stop - band.start, np.float32)
    steepest = np.zeros(band.stop - band.start, np.uint8)  # the neighbour's number from 1, or 0 for none
    for number, (offset, step_m) in enumerate(zip(offsets, steps_m[middle_row]), start=1):
        slope = (flat_heights_m[band] - flat_heights_m[shift(band, offset)]) / np.float32(step_m)
        # The numbers rise, so this is `steepest[slope > max_slope] = number`, without the cost of a masked write.
        np.maximum(steepest, (slope > max_slope) * np.uint8(number), out=steepest)
        np.fmax(max_slope, slope, out=max_slope)
    receivers[band] += np.array([0, *offsets], dtype=np.int32).take(steepest)


def _drain_flats(heights_m: Array, is_undrained: Array, receivers: Array, feedback: Feedback) -> None:
    """Drain every flat that has an exit, changing `receivers` and `is_undrained` in place.

    Water goes towards the exits and away from the banks (Garbrecht and Martz, 1997), so that a river keeps to the
    middle of its valley. It follows the *tilt*, an artificial height made of the distances to both.
    """
    cells = np.flatnonzero(is_undrained)
    exit_offsets, is_at_bank = _exits_and_banks(cells, heights_m, is_undrained, feedback)
    is_at_exit = exit_offsets != 0
    exit_cells = cells[is_at_exit]
    receivers[exit_cells] += exit_offsets[is_at_exit]

    tilt = np.zeros(heights_m.size, dtype=np.int32)
    for distance, front in enumerate(wavefronts(exit_cells, is_undrained), start=1):
        feedback.check_cancelled()
        tilt[front] = FALL_TOWARDS_EXIT * distance
    reaches_exit = tilt[cells] > 0
    for distance, front in enumerate(wavefronts(cells[is_at_bank & reaches_exit], is_undrained)):
        feedback.check_cancelled()
        tilt[front] -= distance

    drained_cells = cells[reaches_exit]
    inner_cells = drained_cells[receivers[drained_cells] == drained_cells]
    receivers[inner_cells] += _offsets_down_tilt(inner_cells, tilt, is_undrained)
    is_undrained.ravel()[drained_cells] = False


def _exits_and_banks(cells: Array, heights_m: Array, is_undrained: Array, feedback: Feedback) -> tuple[Array, Array]:
    """Return each cell's offset to a drained neighbour of its own height (0 if none), and whether any is higher."""
    flat_heights_m = heights_m.ravel()
    levels_m = flat_heights_m[cells]
    exit_offsets = np.zeros(len(cells), np.int32)
    is_at_bank = np.zeros(len(cells), dtype=bool)
    for offset, _ in reversed(_steps_straight_first(heights_m.shape[1])):  # the last written wins
        feedback.check_cancelled()
        neighbours = cells + offset
        neighbour_heights_m = flat_heights_m.take(neighbours)
        exit_offsets[(neighbour_heights_m == levels_m) & ~is_undrained.take(neighbours)] = offset
        is_at_bank |= neighbour_heights_m > levels_m
    return exit_offsets, is_at_bank


def _offsets_down_tilt(cells: Array, tilt: Array, is_undrained: Array) -> Array:
    """Return each cell's offset to the neighbour on its flat towards which the tilt falls most steeply."""
    cell_tilt = tilt[cells]
    max_slope = np.zeros(len(cells), np.float32)
    steepest_offsets = np.zeros(len(cells), np.int32)
    for offset, length in _steps_straight_first(is_undrained.shape[1]):
        neighbours = cells + offset
        slope = (cell_tilt - tilt.take(neighbours)).astype(np.float32) / np.float32(length)
        slope *= is_undrained.take(neighbours)  # zero towards cells off the flat; faster than a masked write
        steepest_offsets[slope > max_slope] = offset
        np.maximum(max_slope, slope, out=max_slope)
    return steepest_offsets


def _steps_straight_first(width: int) -> list[tuple[int, float]]:
    """Return the offset and the length in cells of the step to each neighbour, in the order that settles ties."""
    offsets = neighbour_offsets(width)
    straight = [(offset, 1.0) for offset in offsets[::2]]
    diagonal = [(offset, math.sqrt(2)) for offset in offsets[1::2]]
    return straight + diagonal

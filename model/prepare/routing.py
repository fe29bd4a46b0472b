"""From heights to the cell that each cell drains to. An outlet, and a cell without data, drains to itself."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.threads import results_from_threads
from .cells import bands, beside, offsets, shifted, waves
from .pits import carve_pits

WALL_M = 10.0


def route(heights_m: Array, steps_m: Array, culvert_m: float, feedback: Feedback, mouth: int | None = None) -> Array:
    """Every cell with data gets a way to the edge of the data.

    `steps_m` is the distance to each of the eight neighbours, for each row. Where a `mouth` is known, the rest
    of the edge is a low wall.
    """
    down = np.arange(heights_m.size, dtype=np.int32)
    descend = partial(_descend, heights_m, steps_m, down)
    with results_from_threads(descend, bands(heights_m.shape), feedback.part(0, 0.2)) as done:
        list(done)
    is_stuck = (down == np.arange(down.size, dtype=np.int32)).reshape(heights_m.shape) & ~np.isnan(heights_m)
    _drain_flats(heights_m, is_stuck, down, feedback)
    # A flat spills over the edge only if it has no way down inland.
    is_stuck.ravel()[beside(np.isnan(heights_m)).ravel() if mouth is None else mouth] = False
    _drain_flats(heights_m, is_stuck, down, feedback)
    wall_m = 0.0 if mouth is None else WALL_M
    floors = carve_pits(heights_m, is_stuck, down, steps_m, culvert_m, wall_m, feedback.part(0.3, 0.95))
    is_stuck.ravel()[floors] = False
    _drain_flats(heights_m, is_stuck, down, feedback)  # the floors of the pits, which now have a way out
    return down


def _descend(heights_m: Array, steps_m: Array, down: Array, band: slice) -> None:
    """D8 (O'Callaghan and Mark, 1984): to the neighbour with the steepest fall, if any is lower."""
    heights, width = heights_m.ravel(), heights_m.shape[1]
    steepest, way = np.zeros(band.stop - band.start, np.float32), np.zeros(band.stop - band.start, np.uint8)
    for number, (offset, step_m) in enumerate(zip(offsets(width), steps_m[(band.start + band.stop) // 2 // width]), 1):
        slope = (heights[band] - heights[shifted(band, offset)]) / np.float32(step_m)
        np.maximum(way, (slope > steepest) * np.uint8(number), out=way)
        np.fmax(steepest, slope, out=steepest)
    down[band] += np.array([0, *offsets(width)], dtype=np.int32).take(way)


def _drain_flats(heights_m: Array, is_stuck: Array, down: Array, feedback: Feedback) -> None:
    """Towards a flat's exits and away from its banks (Garbrecht and Martz, 1997), so that a river keeps to the
    middle of its valley. Cells that get a way out are no longer stuck."""
    heights, stuck, steps = heights_m.ravel(), is_stuck.ravel(), offsets(heights_m.shape[1])
    straight_first = steps[::2] + steps[1::2]
    cells = np.flatnonzero(stuck)
    level, exit_step, at_bank = heights[cells], np.zeros(len(cells), np.int32), np.zeros(len(cells), dtype=bool)
    for step in reversed(straight_first):
        feedback.check_cancelled()
        neighbours = cells + step
        height = heights.take(neighbours)
        exit_step[(height == level) & ~stuck.take(neighbours)] = step
        at_bank |= height > level
    at_exit = cells[exit_step != 0]
    down[at_exit] += exit_step[exit_step != 0]

    # A step towards the exit gains 2 and a step towards the bank loses at most 1, so there is always a way down.
    tilt = np.zeros(len(heights), dtype=np.int32)
    for distance, wave in enumerate(waves(at_exit, is_stuck), start=1):
        feedback.check_cancelled()
        tilt[wave] = 2 * distance
    has_exit = tilt[cells] > 0
    drained = cells[has_exit]
    for distance, wave in enumerate(waves(cells[at_bank & has_exit], is_stuck)):
        feedback.check_cancelled()
        tilt[wave] -= distance
    inner = drained[down[drained] == drained]
    own_tilt, steepest, way = tilt[inner], np.zeros(len(inner), np.float32), np.zeros(len(inner), np.int32)
    for step, length in zip(straight_first, np.repeat(np.float32([1, 2**0.5]), 4)):
        neighbours = inner + step
        slope = (own_tilt - tilt.take(neighbours)).astype(np.float32) * stuck.take(neighbours) / length
        way[slope > steepest] = step
        np.maximum(steepest, slope, out=steepest)
    down[inner] += way
    stuck[drained] = False

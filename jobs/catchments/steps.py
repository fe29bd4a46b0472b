"""Run preparation steps: each reads its own inputs, is checked against the catchments, and then adds its fields."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Protocol

import numpy as np

from ...base.errors import InputError, raise_problems, run_all
from ...base.feedback import Feedback
from .table import CatchmentTable

OVERLAP_CHECK_SHARE = 0.1  # of the progress bar


class Step(Protocol):
    """Work that adds fields to the catchment table from other inputs, which it has read already."""

    effort: float  # its running time relative to the other steps

    def check(self, catchments: CatchmentTable) -> None:
        """Raise InputError for the problems that can be found without the long work."""

    def run(self, catchments: CatchmentTable, feedback: Feedback) -> None:
        """Add this step's fields to the table."""


def run_steps(
    read_catchments: Callable[[], CatchmentTable], readers: Sequence[Callable[[], Step]], feedback: Feedback
) -> tuple[CatchmentTable, list]:
    """Return the catchment table with every step's fields added, and the steps in the order of their `readers`.

    Each reader reads the inputs of one step and returns the step. The problems of all inputs are raised in one
    InputError, before the long work starts.
    """
    try:
        catchments = read_catchments()
    except InputError as error:
        # Raise it again, together with the problems of the other inputs.
        run_all(partial(raise_problems, list(error.problems)), *readers)
        raise

    steps = run_all(*[partial(_read_and_check, reader, catchments) for reader in readers])
    catchments.warn_of_overlaps(feedback.part(0, OVERLAP_CHECK_SHARE))
    _run_quickest_first(steps, catchments, feedback)
    return catchments, steps


def _read_and_check(reader: Callable[[], Step], catchments: CatchmentTable) -> Step:
    step = reader()
    step.check(catchments)
    return step


def _run_quickest_first(steps: Sequence[Step], catchments: CatchmentTable, feedback: Feedback) -> None:
    """Run the steps, each with a part of the progress bar in proportion to its effort."""
    ordered = sorted(steps, key=lambda step: step.effort)
    effort_done = np.cumsum([0] + [step.effort for step in ordered])
    progress = OVERLAP_CHECK_SHARE + effort_done / effort_done[-1] * (1 - OVERLAP_CHECK_SHARE)
    runs = []
    for step, start, end in zip(ordered, progress, progress[1:]):
        runs.append(partial(step.run, catchments, feedback.part(start, end)))

    # All the quicker steps are tried first, so that a soil with no row is reported before a large raster is read.
    run_slowest = runs.pop()
    run_all(*runs)
    run_slowest()

"""Preparation steps: each reads its own inputs, is checked against the catchments, and then adds fields."""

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
    effort: float  # relative to the other steps, for the progress bar

    def check(self, catchments: CatchmentTable) -> None:
        """Raise whatever can be known without the long work."""

    def run(self, catchments: CatchmentTable, feedback: Feedback) -> None:
        """Add this step's fields."""


def run_steps(
    read_catchments: Callable[[], CatchmentTable], readers: Sequence[Callable[[], Step]], feedback: Feedback
) -> tuple[CatchmentTable, list]:
    """Report the problems of every input at once, and only then start the long work."""
    try:
        catchments = read_catchments()
    except InputError as error:
        run_all(partial(raise_problems, list(error.problems)), *readers)
        raise

    def read_and_check(read: Callable[[], Step]) -> Step:
        step = read()
        step.check(catchments)
        return step

    steps = run_all(*(partial(read_and_check, read) for read in readers))
    catchments.warn_of_overlaps(feedback.part(0, OVERLAP_CHECK_SHARE))
    # Quick steps go first, and all are tried: a soil with no row is then told before a large raster is read.
    ordered = sorted(steps, key=lambda step: step.effort)
    marks = np.cumsum([0, *(step.effort for step in ordered)])
    marks = OVERLAP_CHECK_SHARE + marks / marks[-1] * (1 - OVERLAP_CHECK_SHARE)
    *quick, slowest = (
        partial(step.run, catchments, feedback.part(*span)) for step, *span in zip(ordered, marks, marks[1:])
    )
    run_all(*quick)
    slowest()
    return catchments, steps

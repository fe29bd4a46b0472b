"""The jobs that need no maps, through the Python API."""

from __future__ import annotations

from functools import partial

from catchload import api
from catchload.base.feedback import Silent

from . import data
from .measure import report, timed


def load_model() -> None:
    for shape, chain in (("a branching tree", False), ("one chain", True)):
        timing = timed(partial(api.load_model, data.catchment_table(100_000, chain), feedback=Silent()), 3)
        report(f"`load_model`, 100,000 rows in {shape}, checks included", timing, "2 s", timing.wall_s < 2)

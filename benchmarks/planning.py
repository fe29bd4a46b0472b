"""A benchmark of how the optimiser's time grows with the number of catchments."""

from __future__ import annotations

from functools import partial
from typing import Any

import pandas as pd

from catchload import api
from catchload.base.feedback import SilentFeedback

from . import data
from .measure import Timing, report, timed

TWO_MEASURES = pd.DataFrame(
    [("ploughed", "forest", 100, None, 0.3), ("fertiliser", None, None, 4, 0.3)],
    columns=["from", "to", "cost_km2", "cost_unit", "max_share"],
)
CASES: dict[str, dict[str, Any]] = {
    "two measures": {"measures": TWO_MEASURES},
    "the catalogue's seven": {},
    "all nine": {
        "measures": TWO_MEASURES,
        "catalogue": ["buffer", "wetland", "catch_crop", "tillage", "manure_storage", "septic", "tertiary"],
    },
}
BUDGET_PER_CATCHMENT = 300


def optimiser_scaling() -> None:
    """Time `optimise` on 2,000, 20,000 and 100,000 catchments, for each set of measures."""
    for name, options in CASES.items():
        small = _time_optimise(2000, options, repeats=3)
        large = _time_optimise(20_000, options)
        largest = _time_optimise(100_000, options)
        case = f"`optimise`, {name}, a budget and the curve"
        growth = large.wall_s / small.wall_s
        report(f"{case}: 2,000 → 20,000 catchments", f"{small.wall_s:.2f} s → {large.wall_s:.2f} s, {growth:.1f}×")
        report(f"{case}: 100,000 catchments", largest.with_memory())


def _time_optimise(catchment_count: int, options: dict[str, Any], repeats: int = 1) -> Timing:
    catchments = data.catchment_table(catchment_count)
    budget = BUDGET_PER_CATCHMENT * catchment_count
    return timed(partial(api.optimise, catchments, budget=budget, feedback=SilentFeedback(), **options), repeats)

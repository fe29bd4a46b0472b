"""How the optimiser's time grows with the number of catchments."""

from __future__ import annotations

from functools import partial
from typing import Any

import pandas as pd

from catchload import api
from catchload.base.feedback import SilentFeedback

from . import data
from .measure import Timing, report, timed

TWO = pd.DataFrame(
    [("ploughed", "forest", 100, None, 0.3), ("fertiliser", None, None, 4, 0.3)],
    columns=["from", "to", "cost_km2", "cost_unit", "max_share"],
)
CASES: dict[str, dict[str, Any]] = {
    "two measures": {"measures": TWO},
    "the catalogue's seven": {},
    "all nine": {
        "measures": TWO,
        "catalogue": ["buffer", "wetland", "catch_crop", "tillage", "manure_storage", "septic", "tertiary"],
    },
}
BUDGET_PER_CATCHMENT = 300


def optimiser_scaling() -> None:
    def timing(count: int, options: dict[str, Any], repeats: int) -> Timing:
        job = partial(
            api.optimise, data.catchment_table(count), budget=BUDGET_PER_CATCHMENT * count, feedback=SilentFeedback()
        )
        return timed(partial(job, **options), repeats)

    for name, options in CASES.items():
        small, large, largest = timing(2000, options, 3), timing(20_000, options, 1), timing(100_000, options, 1)
        case, growth = f"`optimise`, {name}, a budget and the curve", large.wall_s / small.wall_s
        figures = f"{small.wall_s:.2f} s → {large.wall_s:.2f} s, {growth:.1f}×"
        report(f"{case}: 2,000 → 20,000 catchments", figures)
        report(f"{case}: 100,000 catchments", f"{largest}, {largest.extra_mb:.0f} MB")

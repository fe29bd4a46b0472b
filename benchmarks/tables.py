"""The jobs that need no maps, through the Python API."""

from __future__ import annotations

from functools import partial

import numpy as np
import pandas as pd

from catchload import api
from catchload.base.feedback import SilentFeedback
from catchload.tables.reading.reader import read_table
from catchload.tables.schema.fields import INPUTS

from . import data
from .measure import FOLDER, report, timed


def load_model() -> None:
    for shape, chain in (("a branching tree", False), ("one chain", True)):
        timing = timed(partial(api.load_model, data.catchment_table(100_000, chain), feedback=SilentFeedback()), 3)
        report(f"`load_model`, 100,000 rows in {shape}, checks included", timing)


def read_csv() -> None:
    path = FOLDER / "catchments.csv"
    data.catchment_table(100_000).round(4).to_csv(path, index=False)
    ours, theirs = (
        timed(partial(read_table, path, "", INPUTS, SilentFeedback()), 3),
        timed(partial(pd.read_csv, path), 3),
    )
    ratio = ours.wall_s / theirs.wall_s
    report("A CSV of 100,000 catchments, checks included", f"{ours}, {ratio:.1f}× pandas")


def flood_runoff() -> None:
    dates = pd.date_range("1921-01-01", "2020-12-31")
    flow = (5 + 200 * np.exp(-(((dates.day_of_year - 105) / 9) ** 2))) * np.random.default_rng(0).lognormal(
        0, 0.05, len(dates)
    )
    path = FOLDER / "discharge.csv"
    pd.DataFrame({"date": dates.strftime("%d.%m.%Y"), "discharge": np.round(flow, 2)}).to_csv(
        path, sep=";", decimal=",", index=False
    )
    split = timed(partial(api.flood_runoff, path, 3000, feedback=SilentFeedback()), 3)
    report("`flood_runoff`, 100 years from a CSV", split)
    report("Its 100 plots", timed(split.result.plots_html))
    samples = pd.DataFrame({"date": dates[::30], "conc_mg_l": flow[::30] ** 0.2})
    load = timed(partial(api.observed_load, path, samples, feedback=SilentFeedback()), 3)
    report("`observed_load`, the same record, three methods with intervals", load)


def optimise() -> None:
    count, random = 10_000, np.random.default_rng(0)
    kinds = [
        ("ploughed", "forest", 100),
        ("ploughed", "unploughed", 30),
        ("gully", "forest", 40),
        ("fertiliser", None, 4),
        ("population", None, 1),
    ]
    rows = [
        pd.DataFrame(
            {"id": np.arange(count) + 1, "from": source, "to": target, "max_share": random.uniform(0.2, 0.8, count)}
        ).assign(**{"cost_km2" if target else "cost_unit": cost * random.lognormal(0, 0.3, count)})
        for source, target, cost in kinds
    ]
    job = partial(api.optimise, data.catchment_table(count), pd.concat(rows), feedback=SilentFeedback())
    budget = timed(partial(job, budget=5e6))
    report("`optimise`, 10,000 catchments × 5 measures, a budget, with the curve", budget)
    numbers = budget.result.numbers
    both = timed(
        partial(job, target_t=numbers["n_outlet_t"], other_target_t=0.97 * numbers["p_outlet_t"], with_curve=False)
    )
    report("The same with targets on both N and P, no curve", both)


def river() -> None:
    count = 50_000
    channel = {"length_km": 8, "width_m": 12, "depth_m": 1, "discharge": np.linspace(900, 1, count), "settling": 2e-6}
    loads = {f"{element}_{source}": 1.0 for element in "np" for source in ("diffuse", "natural", "point")}
    reaches = pd.DataFrame({**data.tree(count), **channel, **loads})
    timing = timed(lambda: api.river_concentration(reaches, feedback=SilentFeedback()).monthly, 3)
    report("`river_concentration`, 50,000 reaches, with the monthly table", timing)


def uncertainty() -> None:
    timing = timed(partial(api.uncertainty, data.catchment_table(1000), draws=10_000, feedback=SilentFeedback()))
    report("`uncertainty`, 10,000 draws × 1,000 catchments", f"{timing}, {timing.extra_mb:.0f} MB")

"""Benchmarks of the jobs that need no maps, through the Python API."""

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

# What each measure changes, into which landscape, and its typical cost: per km² of land, or per unit of a pressure.
MEASURES = (
    {"from": "ploughed", "to": "forest", "cost": 100},
    {"from": "ploughed", "to": "unploughed", "cost": 30},
    {"from": "gully", "to": "forest", "cost": 40},
    {"from": "fertiliser", "to": None, "cost": 4},
    {"from": "population", "to": None, "cost": 1},
)


def load_model() -> None:
    """Time the load model on a branching network, and on one chain, which is the deepest network possible."""
    for network, chain in (("a branching tree", False), ("one chain", True)):
        catchments = data.catchment_table(100_000, chain)
        timing = timed(partial(api.load_model, catchments, feedback=SilentFeedback()), repeats=3)
        report(f"`load_model`, 100,000 rows in {network}, checks included", timing)


def read_csv() -> None:
    """Time our table reader, with its checks, against plain pandas."""
    path = FOLDER / "catchments.csv"
    data.catchment_table(100_000).round(4).to_csv(path, index=False)
    ours = timed(partial(read_table, path, "", INPUTS, SilentFeedback()), repeats=3)
    plain = timed(partial(pd.read_csv, path), repeats=3)
    report("A CSV of 100,000 catchments, checks included", f"{ours}, {ours.wall_s / plain.wall_s:.1f}× pandas")


def flood_runoff() -> None:
    """Time the hydrograph separation, its plots and the observed load, on 100 years of daily discharge."""
    dates = pd.date_range("1921-01-01", "2020-12-31")
    spring_flood_m3_s = 200 * np.exp(-(((dates.day_of_year - 105) / 9) ** 2))
    scatter = np.random.default_rng(0).lognormal(0, 0.05, len(dates))
    discharge_m3_s = (5 + spring_flood_m3_s) * scatter
    record = pd.DataFrame({"date": dates.strftime("%d.%m.%Y"), "discharge": np.round(discharge_m3_s, 2)})
    path = FOLDER / "discharge.csv"
    record.to_csv(path, sep=";", decimal=",", index=False)

    separation = timed(partial(api.flood_runoff, path, 3000, feedback=SilentFeedback()), repeats=3)
    report("`flood_runoff`, 100 years from a CSV", separation)
    report("Its 100 plots", timed(separation.result.plots_html))
    samples = pd.DataFrame({"date": dates[::30], "conc_mg_l": discharge_m3_s[::30] ** 0.2})
    load = timed(partial(api.observed_load, path, samples, feedback=SilentFeedback()), repeats=3)
    report("`observed_load`, the same record, three methods with intervals", load)


def optimise() -> None:
    """Time `optimise` with a budget, and then with targets for both N and P near what that budget reached."""
    count = 10_000
    job = partial(api.optimise, data.catchment_table(count), _measures_by_catchment(count), feedback=SilentFeedback())
    with_budget = timed(partial(job, budget=5e6))
    report("`optimise`, 10,000 catchments × 5 measures, a budget, with the curve", with_budget)
    n_target_t = with_budget.result.numbers["n_outlet_t"]
    p_target_t = 0.97 * with_budget.result.numbers["p_outlet_t"]
    with_targets = timed(partial(job, target_t=n_target_t, other_target_t=p_target_t, with_curve=False))
    report("The same with targets on both N and P, no curve", with_targets)


def _measures_by_catchment(count: int) -> pd.DataFrame:
    """Return a row for every measure in every catchment, with a random limit and cost."""
    random = np.random.default_rng(0)
    tables = []
    for measure in MEASURES:
        table = pd.DataFrame({"id": np.arange(count) + 1, "from": measure["from"], "to": measure["to"]})
        table["max_share"] = random.uniform(0.2, 0.8, count)
        cost_column = "cost_km2" if measure["to"] else "cost_unit"
        table[cost_column] = measure["cost"] * random.lognormal(0, 0.3, count)
        tables.append(table)
    return pd.concat(tables)


def river() -> None:
    """Time the concentrations in 50,000 reaches, with their monthly table."""
    count = 50_000
    channel = {"length_km": 8, "width_m": 12, "depth_m": 1, "discharge": np.linspace(900, 1, count), "settling": 2e-6}
    loads_t = dict.fromkeys(("n_diffuse", "n_natural", "n_point", "p_diffuse", "p_natural", "p_point"), 1.0)
    reaches = pd.DataFrame({**data.drainage_tree(count), **channel, **loads_t})
    timing = timed(lambda: api.river_concentration(reaches, feedback=SilentFeedback()).monthly, repeats=3)
    report("`river_concentration`, 50,000 reaches, with the monthly table", timing)


def uncertainty() -> None:
    """Time the Monte Carlo run, and measure its memory."""
    timing = timed(partial(api.uncertainty, data.catchment_table(1000), draws=10_000, feedback=SilentFeedback()))
    report("`uncertainty`, 10,000 draws × 1,000 catchments", timing.with_memory())

"""The search against brute force with stacked measures, and against one linear programme for the whole basin."""

from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd
import pytest
from helpers import kudma, random_basin
from pytest import approx
from scipy.optimize import linprog

from catchload import api
from catchload.base.feedback import SilentFeedback
from catchload.model.loads.basin import Basin

QUICK = {
    "with_curve": False,
    "feedback": SilentFeedback(),
    "ranges": pd.DataFrame({"name": ["n_fert_loss"], "value": [0.3]}),
}
ON_FIELDS = ["buffer", "wetland", "catch_crop", "tillage"]
SURFACE, BELOW = ("slope", "fert", "manure", "sediment"), ("perched", "ground", "lowflow")
# Per cent of N and P removed, by source.
REMOVED = {
    "buffer": {**dict.fromkeys(SURFACE, (33, 54)), **dict.fromkeys(BELOW, (70, 0))},
    "wetland": dict.fromkeys(SURFACE + BELOW, (20, 44)),
    "catch_crop": dict.fromkeys(BELOW, (50, 0)),
    "tillage": {**dict.fromkeys(SURFACE, (68, -12)), "sediment": (65, 65)},
}


def stacked_case(seed):
    """A small basin, some practices and afforestation; and the cost and loads of every plan on a grid."""
    random = np.random.default_rng(seed)
    count, practices, steps = [(1, 4, 7), (2, 2, 7), (2, 3, 4), (3, 2, 3)][seed % 4]
    table = random_basin(seed, count).assign(unploughed=0.0)
    settings = api.ModelSettings(coefficient_set=["kudma", "phosphorus", "istra"][seed % 3])
    keys = list(random.choice(ON_FIELDS, practices, replace=False))
    costs, limits = (
        random.uniform(5, 40, 1 + practices) * ([3] + [1] * practices),
        random.choice([0.4, 0.7, 1], 1 + practices),
    )
    measures = pd.DataFrame({"measure": ["trees", *keys], "cost_km2": costs, "max_share": limits})
    measures.loc[0, ["from", "to"]] = "ploughed", "forest"

    inputs = api.load_model(table, settings, SilentFeedback()).inputs
    start, grid = inputs.catchments, np.array(list(product(np.linspace(0, 1, steps), repeat=len(costs)))) * limits
    planted, *served = grid.T[:, :, None]
    ploughed = start.areas_km2["ploughed"]
    areas = {
        **start.areas_km2,
        "ploughed": ploughed * (1 - planted),
        "forest": start.areas_km2["forest"] + ploughed * planted,
    }
    stay = ("population", "n_point", "p_point")
    pressures = {name: value * (1 if name in stay else 1 - planted) for name, value in start.pressures.items()}
    basin = Basin(replace(start, areas_km2=areas, pressures=pressures), inputs.coefficients)
    own = {"cost": ploughed * (planted * costs[0] + (1 - planted) * np.tensordot(costs[1:], served, 1))}
    for number, element in enumerate("np"):
        loads = basin.loads(element)
        load_t = loads.total_t
        for source in SURFACE + BELOW:
            left = np.prod(
                [1 - share * REMOVED[key].get(source, (0, 0))[number] / 100 for key, share in zip(keys, served)], 0
            )
            load_t = load_t - loads.table_t[source]["ploughed"] * (1 - left)
        own[element] = load_t * loads.passing_share
    return table, measures, settings, {name: sum(np.ix_(*values.T)).ravel() for name, values in own.items()}


def assert_beats_the_grid(seed, quantile):
    table, measures, settings, grid = stacked_case(seed)
    element, other = "np"[:: 1 if seed % 5 < 3 else -1]
    budget, options = np.quantile(grid["cost"], quantile), {**QUICK, "settings": settings}
    best_t = grid[element][grid["cost"] <= budget].min()
    found = api.optimise(table, measures, element, budget, **options).numbers
    assert found["cost"] <= budget * (1 + 1e-7) and found["load_t"] <= best_t * (1 + 1e-7)

    like = np.argsort(grid["cost"])[int(quantile * len(grid["cost"]))]
    for other_t in (None, grid[other][like]):
        allowed = (grid[element] <= grid[element][like]) & (grid[other] <= (other_t or np.inf))
        found = api.optimise(table, measures, element, None, grid[element][like], other_t, **options).numbers
        assert found["load_t"] <= grid[element][like] * (1 + 1e-7)
        assert found[f"{other}_outlet_t"] <= (other_t or np.inf) * (1 + 1e-7)
        assert found["cost"] <= grid["cost"][allowed].min() * (1 + 1e-6)


@pytest.mark.parametrize("seed", range(12))
def test_never_worse_than_brute_force_with_stacked_measures(seed):
    assert_beats_the_grid(seed, [0.03, 0.3, 0.7, 0.95, 0.15][seed % 5])


def assert_matches_highs(seed, count=60):
    """Measures whose land overlaps in every way. The effect of a km² comes from `scenarios`."""
    random = np.random.default_rng(seed)
    table = random_basin(seed, count).assign(
        gully=0.0, impervious=0.0, rural=0.0, flood_mm=62.0, ground_mm=9.0, year_mm=129.0
    )
    table = table.assign(forest=5 * (table["ploughed"] + table["unploughed"]), grassland=0.4 * table["unploughed"])
    takes = {
        "ploughed": (1, 0, 0),
        "cropland": (1, 1, 0),
        "unploughed": (0, 1, 1),
        "fields": (1, 1, 1),
        "grassland": (0, 0, 1),
    }
    kinds_km2 = np.array([table["ploughed"], 0.6 * table["unploughed"], table["grassland"]])
    costs, limits = random.uniform(20, 90, (5, count)), random.uniform(0.3, 1, (5, count))
    measures = pd.DataFrame(
        {
            "from": np.repeat(list(takes), count),
            "to": "forest",
            "id": np.tile(table["id"], 5),
            "cost_km2": costs.ravel(),
            "max_share": limits.ravel(),
        }
    )
    rules = pd.DataFrame({"scenario": list(takes), "from": list(takes), "to": "forest", "percent": 100})
    changes = api.scenarios(table, rules, feedback=SilentFeedback()).catchments
    n_t, p_t = (changes[f"{element}_change"].to_numpy() for element in "np")
    whole_costs, matrix = (
        (costs * (np.array(list(takes.values())) @ kinds_km2)).ravel(),
        np.kron(np.transpose(list(takes.values())), np.eye(count)),
    )
    box = np.column_stack([0 * limits.ravel(), limits.ravel()])

    budget = random.uniform(0.05, 0.3) * whole_costs.sum()
    exact = linprog(n_t, np.vstack([matrix, whole_costs]), [*np.ones(3 * count), budget], bounds=box)
    found = api.optimise(table, measures, budget=budget, **QUICK).numbers
    assert found["optimal"] and found["load_t"] - found["baseline_t"] == approx(exact.fun, rel=1e-6)

    cuts_t = [0.6 * n_t @ exact.x, 0.9 * p_t @ exact.x]
    exact = linprog(whole_costs, np.vstack([matrix, n_t, p_t]), [*np.ones(3 * count), *cuts_t], bounds=box)
    before = api.load_model(table, feedback=SilentFeedback()).totals
    targets_t = before["n_outlet_t"] + cuts_t[0], before["p_outlet_t"] + cuts_t[1]
    found = api.optimise(table, measures, "n", None, *targets_t, **QUICK).numbers
    assert found["optimal"] and found["cost"] == approx(exact.fun, rel=1e-6)


@pytest.mark.parametrize("seed", range(3))
def test_a_proven_optimum_is_that_of_one_programme_for_the_whole_basin(seed):
    assert_matches_highs(seed)


TREES = pd.DataFrame({"from": ["ploughed"], "to": "forest", "cost_km2": 100, "max_share": 0.3})
PHOSPHORUS = api.ModelSettings(coefficient_set="phosphorus")


@pytest.mark.parametrize(
    ("options", "is_proven"),
    [
        ({"catalogue": ["buffer", "septic", "tertiary"]}, True),
        ({"catalogue": ["buffer", "tillage"]}, False),
        ({"catalogue": ["catch_crop", "tillage"]}, True),  # one acts below the ground, and the other on it
        ({"measures": TREES, "catalogue": ["manure_storage"]}, True),
        ({"measures": TREES, "catalogue": ["buffer"]}, False),
        ({"measures": TREES, "settings": PHOSPHORUS}, True),
        ({"measures": TREES, "settings": PHOSPHORUS, "element": "p"}, False),
        ({"measures": TREES, "settings": PHOSPHORUS, "other_target_t": 1000}, False),
    ],
)
def test_an_optimum_is_claimed_only_where_the_loads_in_play_are_linear(options, is_proven):
    assert api.optimise(kudma(), budget=3000, **QUICK, **options).numbers["optimal"] == is_proven


def test_catchments_that_are_alike_are_served_whole_and_not_each_a_little():
    table = pd.concat([kudma(id=id_) for id_ in range(1, 101)], ignore_index=True)
    plan = api.optimise(table, catalogue=["tertiary"], budget=100 * (71.21 + 1.72) * 30.5, **QUICK).plan
    assert (plan["amount"] / (71.21 + 1.72)).tolist() == approx([1] * 30 + [0.5])


def test_a_large_basins_curve_is_that_of_its_outfalls_in_order_of_cost():
    table, costs = random_basin(0, 6000), np.random.default_rng(0).uniform(1, 50, 6000)
    measures = pd.DataFrame({"from": "n_point", "id": table["id"], "cost_unit": costs})
    curve = api.optimise(table, measures, budget=0, feedback=SilentFeedback()).curve
    passing = 1 / (1 + 1.9 * (0.03171 * table["year_mm"].to_numpy()) ** -0.49)
    order, loads_t = np.argsort(costs / passing), table["n_point"].to_numpy()
    spent, cut_t = (np.append(0, np.cumsum((loads_t * each)[order])) for each in (costs, passing))
    assert len(curve) == 17 and curve["cut_t"].tolist() == approx(np.interp(curve["cost"], spent, cut_t))


def test_all_cropland_is_not_planted_where_less_fertiliser_is_cheaper():
    measures = pd.DataFrame(
        {"from": ["cropland", "fertiliser"], "to": ["forest", None], "cost_km2": 100, "cost_unit": 0.1}
    )
    result = api.optimise(kudma(), measures, budget=0.1 * 23839.3, **QUICK)
    assert dict(zip(result.plan["from"], result.plan["amount"])) == approx({"fertiliser": 23839.3})

"""The optimiser against brute force, hand cases and the Istra's scenarios."""

from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd
import pytest
from helpers import ROOT, assert_mentions, kudma, random_basin, refusal
from pytest import approx

from catchload import api
from catchload.jobs.planning.measures import read_measures
from catchload.model.loads.basin import Basin

ISTRA = ROOT / "resources" / "example" / "istra"
COLUMNS = ["from", "to", "cost_km2", "cost_unit", "max_share"]
PRESSURE_CUTS = pd.DataFrame([("n_point", None, None, 10, 0.5), ("fertiliser", None, None, 0.3, 0.2)], columns=COLUMNS)
PASSING = 524.786 / 1024.776


def brute_force(table, settings, steps=21):
    """Return the cost, the loads by element and the excess slope runoff of every plan of `MEASURES` on a grid."""
    inputs = api.load_model(table, settings).inputs
    baseline = inputs.catchments
    grid = np.array(list(product(np.linspace(0, 1, steps), repeat=3 * len(table))))
    gully_share, ploughed_share, fertiliser_share = grid.reshape(-1, 3, len(table)).swapaxes(0, 1)

    gully_km2 = gully_share * 0.9 * baseline.areas_km2["gully"]
    ploughed_km2 = ploughed_share * 0.6 * baseline.areas_km2["ploughed"]
    areas_km2 = {
        **baseline.areas_km2,
        "forest": baseline.areas_km2["forest"] + gully_km2 + ploughed_km2,
        "gully": baseline.areas_km2["gully"] - gully_km2,
        "ploughed": baseline.areas_km2["ploughed"] - ploughed_km2,
    }
    pressures = dict(baseline.pressures)
    for name in pressures.keys() - {"population", "n_point", "p_point"}:
        pressures[name] = pressures[name] * (1 - ploughed_km2 / baseline.fields_km2)
    fertiliser_cut = fertiliser_share * 0.5 * pressures["fertiliser"]
    pressures["fertiliser"] = pressures["fertiliser"] - fertiliser_cut

    basin = Basin(replace(baseline, areas_km2=areas_km2, pressures=pressures), inputs.coefficients)
    costs = (20 * gully_km2 + 100 * ploughed_km2 + 4 * fertiliser_cut).sum(axis=1)
    loads_t = {element: inputs.cumulative_t(basin.loads(element).outlet_t)[:, 0] for element in "np"}
    return costs, loads_t, basin.runoff.excess_mm_km2


MEASURES = pd.DataFrame(
    [("gully", "forest", 20, None, 0.9), ("ploughed", "forest", 100, None, 0.6), ("fertiliser", None, None, 4, 0.5)],
    columns=COLUMNS,
)


@pytest.mark.slow
@pytest.mark.parametrize("element", "np")
@pytest.mark.parametrize("seed", range(4))
def test_matches_brute_force_across_the_perched_water_kink(seed, element):
    table = random_basin(seed, 1 + seed % 2).assign(
        gully=lambda frame: frame["forest"] + frame["ploughed"], lake_ret=[0.1, 0.4][: 1 + seed % 2]
    )
    costs, loads_t, excess = brute_force(table, None, steps=41 if len(table) == 1 else 7)
    assert (excess > 1e-9).any()
    assert (excess < 1e-9).any()
    loads_t = loads_t[element]
    slack_t = np.ptp(loads_t) * (0.02 if len(table) == 1 else 0.06)
    for budget in np.quantile(costs, [0.02, 0.2, 0.6, 1]):
        numbers = api.optimise(table, MEASURES, element, budget, with_curve=False).numbers
        best_t = loads_t[costs <= budget].min()
        assert numbers["cost"] <= budget * (1 + 1e-7)
        assert best_t - slack_t <= numbers["load_t"] <= best_t + 1e-7
        assert not numbers["optimal"]
        cheapest = api.optimise(table, MEASURES, element, target_t=best_t, with_curve=False).numbers
        assert cheapest["load_t"] <= best_t * (1 + 1e-6)
        assert cheapest["cost"] <= costs[loads_t <= best_t].min() + 1e-5


def test_an_optimum_is_claimed_where_no_plan_can_fill_the_flood():
    costs, loads_t, excess = brute_force(kudma(), None, steps=41)
    numbers = api.optimise(kudma(), MEASURES, budget=np.median(costs), with_curve=False).numbers
    assert not excess.any()
    assert numbers["optimal"]
    assert numbers["load_t"] <= loads_t["n"][costs <= np.median(costs)].min()


def test_planting_grassland_saves_no_fertiliser():
    table = kudma(ploughed=400, unploughed=587.9, grassland=500)
    measures = pd.DataFrame({"from": ["grassland", "cropland"], "to": "forest", "cost_km2": [10, 100]})
    result = api.optimise(table, measures[:1], budget=1e6)
    assert result.catchments["n_fert"].tolist() == approx([357.589], abs=0.001)
    result = api.optimise(table, measures, budget=4879)
    assert dict(zip(result.plan["from"], result.plan["amount"])) == approx({"cropland": 48.79})
    assert result.catchments[["n_fert", "grassland"]].iloc[0].tolist() == approx([0.9 * 357.589, 500], abs=0.001)


def test_measures_on_overlapping_land_share_it():
    measures = pd.DataFrame({"from": ["ploughed", "arable", "fields"], "to": "forest", "cost_km2": [1, 2, 3]})
    after = api.optimise(kudma(grassland=30), measures, budget=1e9).catchments.iloc[0]
    assert after[["ploughed", "unploughed", "forest"]].sum() == approx(919.4 + 68.5 + 1432.6)
    assert after["fertiliser"] == approx(0, abs=1e-6)


def test_afforesting_gullies_stops_at_the_kink():
    # 10 km² of gully have 57.88 mm too much; each km² of forest adds 101.43. Past that, forest only adds perched water.
    table = pd.DataFrame({"gully": [10], "year_mm": 129, "flood_mm": 61.9, "ground_mm": 9.8})
    settings = api.ModelSettings(coefficients={"n_conc_perched": 3})
    assert api.optimise(table, MEASURES[:1], budget=1e6, settings=settings).plan["amount"].tolist() == approx(
        [578.8 / 101.43], rel=1e-3
    )


def test_targets_on_both_elements_match_brute_force():
    table = random_basin(3, 1)
    costs, loads_t, _ = brute_force(table, None, steps=61)
    n_target = np.quantile(loads_t["n"], 0.6)
    p_target = np.quantile(loads_t["p"], 0.15)
    numbers = api.optimise(table, MEASURES, target_t=n_target, other_target_t=p_target).numbers
    lowest_cost = costs[(loads_t["n"] <= n_target) & (loads_t["p"] <= p_target)].min()
    assert numbers["n_outlet_t"] <= n_target + 1e-6
    assert numbers["p_outlet_t"] <= p_target + 1e-7
    assert 0.95 * lowest_cost <= numbers["cost"] <= lowest_cost


@pytest.mark.slow
@pytest.mark.parametrize("currency", [1e-4, 1, 1e9])
def test_the_curve_by_hand_in_any_currency(currency):
    # A tonne from outfalls costs 10; one from fertiliser 0.3 / 0.015 = 20.
    result = api.optimise(
        kudma(), PRESSURE_CUTS.assign(cost_unit=PRESSURE_CUTS["cost_unit"] * currency), budget=500 * currency
    )
    assert result.numbers["load_t"] == approx((1024.776 - 35.605 - 143.95 / 20) * PASSING, rel=1e-5)
    assert (result.curve["cost"] / currency).tolist() == approx([0, 356.05, 500, 356.05 + 1430.358])
    assert (result.curve["marginal"][1:] * PASSING / currency).tolist() == approx([10, 20, 20], rel=1e-5)
    assert result.plan["cost"].sum() == approx(result.catchments["cost"].sum())
    assert result.chart_html().count("<img") == 1


def test_an_unreachable_target_is_refused_with_the_best():
    best_t = (1024.776 - 35.605 - 357.589 * 0.2) * PASSING
    assert f"{best_t:.2f}"[:-1] in refusal(api.optimise, kudma(), PRESSURE_CUTS, target_t=400)
    assert "exactly one" in refusal(api.optimise, kudma(), PRESSURE_CUTS)
    assert api.optimise(kudma(), PRESSURE_CUTS, target_t=600).plan.empty


def test_no_money_goes_on_what_changes_nothing():
    measures = pd.concat([PRESSURE_CUTS, pd.DataFrame([("p_point", None, None, 1, 1)], columns=COLUMNS)])
    assert api.optimise(kudma(), measures, budget=1e9).plan["from"].tolist() == ["n_point", "fertiliser"]


def test_costs_and_limits_by_catchment_and_lakes():
    table = pd.concat([kudma(id=id_) for id_ in (1, 2, 3)], ignore_index=True).assign(lake_ret=[0, 0, 0.9])
    measures = pd.DataFrame(
        {"from": "n_point", "cost_unit": [10, 2, 1.5], "max_share": [1, 0.1, None], "id": [None, 2, 3]}
    )
    plan = api.optimise(table, measures, budget=2 * 7.121 + 100).plan
    assert dict(zip(plan["id"], plan["amount"])) == approx({1: 10, 2: 7.121})
    assert_mentions(refusal(api.optimise, table, measures.assign(id=[None, 2, 9]), budget=1), "row 3", "“9”")


def test_measures_on_one_landscape_share_it():
    measures = pd.DataFrame(
        {"measure": ["cheap", "dear"], "from": "impervious", "to": "forest", "cost_km2": [1, 2], "max_share": 0.8}
    )
    assert api.optimise(kudma(), measures, budget=1e6).plan["amount"].tolist() == approx([18.4, 4.6])


@pytest.mark.slow
@pytest.mark.parametrize("element", "np")
@pytest.mark.parametrize("coefficient_set", ["kudma", "istra"])
def test_does_at_least_as_well_as_the_istras_scenarios_4_to_7(coefficient_set, element, log):
    settings = api.ModelSettings(coefficient_set=coefficient_set)
    rows, summary = api.scenarios(ISTRA / "catchments.csv", ISTRA / "rules.csv", settings)
    before = pd.read_csv(ISTRA / "catchments.csv")
    for number in (4, 5, 6, 7):
        after = rows[rows["scen_no"] == number]
        cost = (
            100 * (before["ploughed"] - after["ploughed"]).sum()
            + 70 * (before["unploughed"] - after["unploughed"]).sum()
        )
        result = api.optimise(
            before, ISTRA / "measures.csv", element, cost, settings=settings, with_curve=False, feedback=log
        )
        assert result.numbers["load_t"] <= summary[f"{element}_outlet"][number]
        assert result.numbers["cost"] <= cost * (1 + 1e-7)
        assert result.numbers["load_t"] == approx(
            api.load_model(result.catchments, settings).totals[f"{element}_outlet_t"]
        )
    is_linear = coefficient_set == "kudma"
    assert bool(result.numbers["optimal"]) is is_linear
    assert log.warned("not a proven optimum") is not is_linear


@pytest.mark.parametrize("changes", [{"weigh_fields_by_area": 1}, {"n_interception": 0.9}])
def test_a_non_linear_plan_meets_its_target_and_comes_near_brute_force(changes):
    table = random_basin(2, 1)
    settings = api.ModelSettings(coefficients=changes)
    costs, loads_t, _ = brute_force(table, settings, steps=41)
    target_t = np.quantile(loads_t["n"], 0.2)
    numbers = api.optimise(table, MEASURES, target_t=target_t, settings=settings).numbers
    assert numbers["load_t"] <= target_t * (1 + 1e-6)
    assert numbers["cost"] <= 1.01 * costs[loads_t["n"] <= target_t].min()
    assert not numbers["optimal"]


def test_a_target_at_a_catchment_is_met_by_what_lies_above_it():
    table = pd.concat([kudma(id=id_) for id_ in (1, 2, 3, 4)], ignore_index=True)
    table = table.assign(next_down=[0, 1, 2, 1], lake_ret=[0.9, 0.2, 0.5, 0])
    result = api.optimise(table, PRESSURE_CUTS, target_pct=2, at=2)
    assert result.numbers["baseline_t"] == approx(524.786 * 0.8 * 1.5, rel=1e-5)
    # 2 % of both is 3 % of the lower one, whose outfalls can give 3.5 %.
    assert dict(zip(result.plan["id"], result.plan["amount"])) == approx({2: 0.03 * 1024.776}, rel=1e-5)
    assert result.catchments["n_cumul"][1] == approx(0.98 * result.numbers["baseline_t"])
    assert result.numbers["n_outlet_t"] == approx(result.catchments["n_cumul"][0])
    assert_mentions(refusal(api.optimise, table, PRESSURE_CUTS, target_pct=2, at=9), "AT", "“9”", "1, 2, 3, 4")


def test_a_limit_under_another_name_is_pointed_out(log):
    read_measures(PRESSURE_CUTS.rename(columns={"max_share": "max_percent"}), log)
    assert log.warned("no max_share", "max_percent")

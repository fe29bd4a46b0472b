"""Land-use scenarios."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from helpers import DATA, DEPTHS, ROOT, assert_mentions, kudma, random_basin, refusal
from pytest import approx

from catchload import api
from catchload.model.names import LANDSCAPES

ISTRA = ROOT / "resources" / "example" / "istra"
TRIO = pd.DataFrame(
    {"id": ["a", "b", "c"], "ploughed": [10, 30, 0], "forest": [50, 10, 20], "fertiliser": [100, 9000, 0]}
)


def apply_rule(table, log=None, keep_dose=True, **rule):
    """Return the catchments after a scenario of one rule. `from_` stands for its column `from`."""
    rules = pd.DataFrame([{"scenario": "s", **{name.rstrip("_"): value for name, value in rule.items()}}])
    return api.scenarios(table, rules, DEPTHS, keep_dose, log or api.Feedback()).catchments


def test_the_baselines_uncertainty_is_not_carried_into_a_scenario():
    assert apply_rule(TRIO.assign(n_p95=1.0), from_="ploughed", to="forest", percent=10)["n_p95"].isna().all()


@pytest.mark.slow
def test_the_istra_as_one_basin_follows_its_equations():
    basin = pd.read_csv(ISTRA / "catchments.csv").filter(LANDSCAPES).sum().to_frame().T
    for settings in ({"coefficient_set": "istra"}, {"coefficients": ROOT / "resources" / "coefficients" / "istra.csv"}):
        summary = api.scenarios(basin, ISTRA / "rules.csv", api.ModelSettings(129, 63.07, 9.8, **settings)).summary
        slope_mm = summary.set_index("scenario")["slope_mm"][["baseline", "1", "3", "4", "5"]]
        assert slope_mm.tolist() == approx([38.7, 39.3, 43.4, 38.8, 37.6], abs=0.05)


def test_the_shipped_istra_has_the_published_areas():
    published = pd.read_csv(DATA / "istra" / "catchments.csv")
    pd.testing.assert_frame_equal(pd.read_csv(ISTRA / "catchments.csv")[published.columns], published)


@pytest.mark.parametrize(
    ("rule", "ploughed_km2"),
    [
        ({"percent": 10}, [9, 27, 0]),
        ({"percent": 10, "of": "to", "catchments": "a; b"}, [5, 29, 0]),
        ({"km2": 8}, [8, 24, 0]),
        ({"km2": 8, "catchments": "a"}, [2, 30, 0]),
        ({"percent": 50, "top": 1}, [10, 15, 0]),
        ({"percent": 50, "top": 1, "catchments": "a c"}, [5, 30, 0]),
    ],
)
def test_kinds_of_rule(rule, ploughed_km2):
    rows = apply_rule(TRIO, from_="ploughed", to="forest", **rule)
    assert rows["ploughed"].tolist() == approx(ploughed_km2)
    assert (rows["ploughed"] + rows["forest"]).tolist() == approx([60, 40, 20])


def test_a_rule_that_cannot_be_met_says_by_how_much(log):
    rows = apply_rule(TRIO, log, from_="fields", to="forest", percent=30, of="to")
    assert rows["short_km2"].tolist() == approx([5, 0, 6])
    assert rows["ploughed"].tolist() == approx([0, 27, 0])
    assert log.warned("11 km² short of its 24 km²", "a, c")


def test_fertiliser_follows_the_fields_unless_told_otherwise(log):
    rule = {"from_": "ploughed", "to": "forest", "percent": 10}
    following, fixed = (apply_rule(kudma(), log, keep_dose, **rule).iloc[0] for keep_dose in (True, False))
    assert following["n_fert"] + following["n_manure"] == approx(370.683 * (1 - 91.94 / 987.9), rel=1e-5)
    assert following["n_change"] < 0 < fixed["n_change"]
    assert log.warned("can then raise N")


@pytest.mark.parametrize(
    ("pressure", "percent", "change_t"),
    [("fertiliser", 30, -107.277), ("sewage", 50, -81.569), ("outfalls", 100, -71.21), ("livestock", -100, 13.094)],
)
def test_pressures_are_scaled(pressure, percent, change_t):
    assert apply_rule(kudma(), from_=pressure, percent=percent)["n_total"][0] - 1024.776 == approx(change_t, abs=0.002)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(5))
def test_land_is_conserved_and_never_negative(seed):
    random = np.random.default_rng(seed)
    table = random_basin(seed)
    pairs = np.array([random.choice(LANDSCAPES, 2, replace=False) for _ in range(24)])
    rules = pd.DataFrame(
        {"scenario": np.arange(24) % 3, "from": pairs[:, 0], "to": pairs[:, 1], "percent": random.uniform(0, 150, 24)}
    )
    rows, summary = api.scenarios(table, rules.assign(of=random.choice(["from", "to"], 24)))
    assert rows[list(LANDSCAPES)].min().min() >= 0
    assert rows["short_km2"].any()
    assert rows[list(LANDSCAPES)].sum(axis=1).tolist() == approx(table[list(LANDSCAPES)].sum(axis=1).tolist() * 3)
    assert summary["n_outlet"][1:].tolist() == approx(rows["n_cumul"][0].tolist())


def test_all_cropland_turned_to_grassland_loses_no_fertiliser():
    row = apply_rule(kudma(grassland=20), from_="cropland", to="grassland", percent=100).iloc[0]
    assert row[["n_fert", "n_manure", "ploughed", "unploughed", "grassland"]].tolist() == approx(
        [0, 0, 0, 987.9, 987.9]
    )


@pytest.mark.slow
def test_new_villages_raise_the_istras_load_once_they_have_people(log):
    given = (ISTRA / "catchments.csv", ISTRA / "rules.csv")
    api.scenarios(*given, api.ModelSettings(coefficient_set="istra"), feedback=log)
    assert log.warned("New villages get no people")
    assert log.warned("applies no retention")
    rows, summary = api.scenarios(
        *given, api.ModelSettings(coefficient_set="istra", retention=False), keep_density=True
    )
    third = rows[rows["scenario"] == "3"]
    before = pd.read_csv(given[0])
    assert third["population"].sum() / third["rural"].sum() == approx(
        before["population"].sum() / before["rural"].sum()
    )
    assert summary["n_chg_pct"][3] > 5
    assert summary["n_outlet"].tolist() == approx(summary["n_total"].tolist())


def test_bad_rules_are_all_refused():
    rules = pd.DataFrame(
        [
            ("s", "wood", "rural", 5),
            ("s", "forest", None, 5),
            ("s", "forest", "rural", -5),
            ("s", "cattle", None, 120),
            ("s", "forest", "rural", None),
        ],
        columns=["scenario", "from", "to", "percent"],
    )
    assert_mentions(refusal(api.scenarios, TRIO, rules, DEPTHS), "“wood”", *(f"row {row}" for row in range(1, 6)))
    assert "lacks: z" in refusal(apply_rule, TRIO, from_="forest", to="rural", percent=5, catchments="a,z")


def test_a_lake_holds_back_everything_that_passes_it():
    table = pd.DataFrame(
        {"id": [1, 2, 3], "next_down": [0, 1, 2], "forest": 1.0, "n_point": 4.0, "lake_ret": [0, 0.25, 0.5]}
    )
    result = api.load_model(table, DEPTHS)
    local_t = result.catchments["n_outlet"][0]
    assert (result.catchments["n_cumul"] / local_t).tolist() == approx([2.125, 1.125, 0.5])
    summary = api.scenarios(table, pd.DataFrame({"scenario": [1], "from": "n_point", "percent": 100}), DEPTHS).summary
    assert summary["n_outlet"][0] == result.totals["n_outlet_t"] == approx(2.125 * local_t)
    assert summary["n_change"][1] == approx(-4 * 0.5121 * 2.125, rel=1e-4)


def test_lakes_on_the_real_lay(shared):
    lay = gpd.read_file(shared / "lay" / "catchments.gpkg").rename(columns={"LakeFrRet": "lake_ret"})
    result = api.load_model(api.CatchmentLayer(lay.assign(forest=lay.area / 1e6), "HydroID", "To_catch"), DEPTHS)
    rows = result.catchments.set_index("HydroID")
    expected_t = 0
    for node, load_t in rows["n_outlet"].items():
        while node in rows.index:
            load_t *= 1 - rows["lake_ret"][node]
            node = rows["To_catch"][node]
        expected_t += load_t
    assert result.totals["n_outlet_t"] == approx(expected_t)
    assert expected_t < 0.99 * rows["n_outlet"].sum()

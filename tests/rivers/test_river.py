"""Monthly concentrations along a river."""

from decimal import Decimal, localcontext

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from helpers import DATA, ROOT, assert_mentions, kudma, random_basin, refusal
from pytest import approx

from catchload import api
from catchload.model.rivers.transport import Channel, delivery_ratios

REFERENCE = pd.DataFrame(
    [(1, 2, 10, 8, 0.6, 1.2, 2e-6, 12, 3, 2), (2, 0, 15, 14, 0.9, 3.8, 1e-6, 20, 5, 6)],
    columns=[
        "id",
        "next_down",
        "length_km",
        "width_m",
        "depth_m",
        "discharge",
        "settling",
        "n_diffuse",
        "n_natural",
        "n_point",
    ],
)
CHANNEL = {"length_km": 20, "width_m": 10, "depth_m": 1, "discharge": 10, "settling": 0}


def random_river(seed, settling):
    """Return a tree of 30 reaches with random loads and discharge. Row 0 is the outlet."""
    random = np.random.default_rng(seed)
    table = random_basin(seed, 30)[["id", "next_down"]]
    loads = {
        f"{element}_{name}": random.uniform(0, 9, 30) for element in "np" for name in ("diffuse", "natural", "point")
    }
    return table.assign(**{**CHANNEL, "discharge": random.uniform(1, 20, 30), "settling": settling}, **loads)


def test_reference_values():
    april = api.river_concentration(REFERENCE).monthly.query("month == 4")
    assert april["n_g_s"].tolist() == approx([1.171075, 3.200513], abs=1e-6)
    assert april["n_mg_l"].tolist() == approx([0.975896, 0.842240], abs=1e-6)
    assert april[["n_dif_mg_l", "n_nat_mg_l", "n_poi_mg_l"]].sum(axis=1).tolist() == approx(april["n_mg_l"].tolist())


@pytest.mark.parametrize(("settling", "length_m"), [(1e-18, 1e4), (1e-9, 1), (1e-5, 3e4), (1e-2, 3e6)])
def test_extreme_reaches_match_the_printed_formula_in_60_digits(settling, length_m):
    with localcontext() as context:
        context.prec = 60
        rate, length, width, velocity = Decimal(settling), Decimal(length_m), Decimal(8), Decimal("0.25")
        decay = -1 / (3 * width) + ((1 / (3 * width)) ** 2 + rate / (Decimal("1.5") * width * velocity)).sqrt()
        from_top = (-decay * length).exp()
        expected = (float(from_top), float(velocity / (rate * length) * ((decay * length).exp() - 1) * from_top))
    assert delivery_ratios(Channel(length_m, 8.0, 0.6, settling), 1.2) == approx(expected, rel=1e-12, abs=1e-300)


@pytest.mark.parametrize("seed", range(3))
def test_without_settling_mass_is_conserved_through_confluences(seed):
    table = random_river(seed, 0)
    out = api.river_concentration(table).reaches
    assert out["n_out_t"][0] == approx(table.filter(like="n_").drop(columns="next_down", errors="ignore").sum().sum())


@pytest.mark.parametrize("section", [None, 2])
def test_origins_add_up_to_the_sections_load(section):
    table = random_river(1, 2e-5)
    result = api.river_concentration(table, section=section)
    assert result.origins["p_from_t"].sum() == approx(result.reaches["p_out_t"][(section or 1) - 1])
    top = result.origins["id"].iloc[-1]
    alone = table.assign(**{name: table[name] * (table["id"] == top) for name in ("p_diffuse", "p_natural", "p_point")})
    assert result.origins["p_from_t"].iloc[-1] == approx(
        api.river_concentration(alone).reaches["p_out_t"][(section or 1) - 1]
    )


def test_verdict_by_hand_and_the_cut_that_meets_it():
    # 26 t is 10 g/s a month at a share of 1, so N is 10 × the month's share in mg/l.
    reach = pd.DataFrame([{**CHANNEL, "discharge": 1, "n_diffuse": 26, "p_point": 0.026}])
    row = api.river_concentration(reach).reaches.iloc[0]
    assert row[["verdict", "n_worst", "n_months", "n_over", "p_months"]].tolist() == ["over_n", 4, 5, "3 4 5 9 10", 0]
    assert row[["n_max_mg_l", "n_cut_pct", "n_cut_t"]].tolist() == approx([2, 50, 13])
    assert api.river_concentration(reach, source_factors=(0.5, 1, 1)).reaches["verdict"][0] == "safe"
    assert api.river_concentration(reach, n_limit=3, p_limit=0.0009).reaches["verdict"][0] == "over_p"
    steps = api.river_concentration(reach).steps(50).query("source == 'diffuse'")
    assert steps["n_max_mg_l"].tolist() == approx([0, 1, 2, 3])
    assert steps["unsafe"].tolist() == [0, 0, 1, 1]


def test_forms_of_discharge(log):
    shares = pd.DataFrame({"month": range(12, 0, -1), "share": [0.05] * 8 + [0.45] + [0.05] * 3})
    monthly = {f"q_{month}": REFERENCE["discharge"] * (2.7 if month == 4 else 0.3) for month in range(1, 13)}
    by_shares = api.river_concentration(REFERENCE, monthly_shares=shares, discharge_factor=0.5, feedback=log)
    by_months = api.river_concentration(
        REFERENCE.drop(columns="discharge").assign(**monthly), source_factors=(0.5, 0.5, 1), feedback=log
    )
    pd.testing.assert_frame_equal(by_shares.monthly, by_months.monthly)
    assert not log.warned("every month")
    assert "sum to 1" in refusal(api.river_concentration, REFERENCE, monthly_shares=shares[1:])


def test_the_load_models_results_are_taken_before_retention_and_made_total(log):
    loads = api.load_model(kudma()).catchments
    reach = pd.DataFrame([{"id": 1, **CHANNEL}])
    for result in (
        api.river_concentration(loads.assign(**CHANNEL), feedback=log),
        api.river_concentration(reach, loads),
    ):
        assert result.reaches[["n_out_t", "p_out_t"]].iloc[0].tolist() == approx(
            [1024.776 / 0.5, 46.193 / 0.4], rel=1e-5
        )
    assert log.noted("mineral")
    assert "no row for these reaches: 7" in refusal(api.river_concentration, reach.assign(id=7), loads)


def test_an_edited_model_result_stays_mineral_and_a_users_total_stays_total(log):
    edited = api.load_model(kudma()).catchments.assign(n_point=0.0, **CHANNEL)
    assert api.river_concentration(edited).reaches["n_out_t"][0] == approx(953.566 / 0.5, rel=1e-5)
    users_table = pd.DataFrame([{"n_diffuse": 10, "n_point": 4, "n_total": 14, **CHANNEL}])
    assert api.river_concentration(users_table, feedback=log).reaches["n_out_t"][0] == approx(14, rel=1e-5)
    assert log.warned("no loads of P")


def test_the_load_models_loads_keep_their_own_seasons():
    # April and May are the flood, with 2/3 and 1/3 of its water.
    flow = {f"q_{month}": {4: 60, 5: 30}.get(month, 5) for month in range(1, 13)}
    reach = api.load_model(kudma()).catchments.assign(**CHANNEL).assign(**flow)
    all_year_t = (163.137 + 71.21) / 12  # a month's sewage and outfalls
    lowflow_t = 174.24
    flood_t = 953.566 - 163.137 - lowflow_t
    for wetness in (1, 0.5):
        month_t = api.river_concentration(reach, discharge_factor=wetness).monthly["n_g_s"] * 2.6 * 0.5
        expected_t = [all_year_t + wetness * load_t for load_t in (lowflow_t / 10, flood_t * 2 / 3, flood_t / 3)]
        assert month_t[[0, 3, 4]].tolist() == approx(expected_t, rel=1e-4)


def test_january_in_the_examples_reach_14():
    maps = ROOT / "resources" / "example" / "kudma"
    reaches = gpd.read_file(maps / "reaches.gpkg").assign(settling=0.0)
    monthly = api.river_concentration(reaches, DATA / "format_1" / "published.csv", maps / "monthly_shares.csv").monthly
    assert monthly.query("id == 14 and month == 1")["n_mg_l"].tolist() == approx([3.2], abs=0.1)


def test_a_reach_needs_only_its_length_beside_the_load_models_result(log):
    reach = pd.DataFrame({"id": [1], "length_km": [50]})
    monthly = api.river_concentration(reach, api.load_model(kudma()).catchments, feedback=log).monthly
    assert monthly["discharge"].mean() == approx(129 * 3245.9 * 1000 / 31_557_600)
    assert log.noted("Mean discharge")
    assert "needs one" in refusal(api.river_concentration, reach.assign(settling=1e-6, discharge=1, n_point=1))


def test_the_form_of_the_loads_is_never_guessed_in_silence(log):
    api.river_concentration(REFERENCE, load_form="total", feedback=log)
    api.river_concentration(REFERENCE.assign(load_form="total"), feedback=log)
    assert not log.warned("does not say")
    api.river_concentration(REFERENCE, feedback=log)
    assert log.warned("does not say", "LOAD_FORM")


def test_zero_discharge_loops_and_unknown_sections():
    message = refusal(api.river_concentration, REFERENCE.assign(discharge=[0, 1], next_down=[2, 1]))
    assert_mentions(message, "row 1", "discharge: “0”", "above 0", "loop through 1, 2")
    assert "“9” is not an id" in refusal(api.river_concentration, REFERENCE, section=9)

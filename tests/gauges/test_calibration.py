"""Calibration and uncertainty."""

import numpy as np
import pandas as pd
import pytest
from helpers import assert_mentions, kudma, random_basin, refusal, saved
from pytest import approx
from scipy import stats

from catchload import api
from catchload.model.gauges.folds import cross_validate_area_baseline, sub_basin_folds
from catchload.model.network import Network

TRUE_MULTIPLIERS = {"fert": 1.6, "sewage": 0.6, "point": 2.0, "retention": 1.3}
TRUE_COEFFICIENTS = {"n_fert_loss": 0.48, "n_per_head_population": 2.64, "n_point_factor": 2.0, "n_retention_a": 2.47}


def synthetic_gauges(table, error=0.0, seed=0, coefficients=TRUE_COEFFICIENTS):
    """Return a gauge at every outlet, with the load that these coefficients give and a log-normal error."""
    loads_t = api.load_model(table, api.ModelSettings(coefficients=coefficients)).catchments["n_cumul"]
    return pd.DataFrame(
        {"id": table["id"], "n_obs": loads_t * np.random.default_rng(seed).lognormal(0, error, len(table))}
    )


@pytest.mark.slow
def test_known_parameters_are_recovered_and_the_file_reproduces_the_fit(tmp_path):
    table = random_basin(0, 150).assign(lake_ret=np.tile([0, 0, 0.3], 50))
    result = api.calibrate(table, synthetic_gauges(table), parameters=[*TRUE_MULTIPLIERS, "interception"])
    assert result.parameters["value"].tolist() == approx([*TRUE_MULTIPLIERS.values(), 0], rel=0.02)
    refit = api.load_model(table, api.ModelSettings(coefficients=saved(result.coefficients, tmp_path / "fitted.csv")))
    assert refit.catchments["n_cumul"].tolist() == approx(result.gauges["fitted_t"].tolist())
    assert "n_interception" not in set(result.coefficients["name"])
    assert result.numbers["cv_yield_r2"] > 0.99


@pytest.mark.slow
def test_interception_is_found_where_it_is_real(log):
    table = random_basin(1, 80)
    gauges = synthetic_gauges(table, 0.02, coefficients={"n_interception": 0.7})
    result = api.calibrate(table, gauges, parameters=["fert", "interception"], feedback=log).parameters
    assert result["value"].tolist() == approx([1, 0.7], abs=0.05)
    assert log.warned("our addition")


@pytest.mark.slow
def test_90_percent_intervals_cover_the_truth_about_90_percent_of_the_time(monkeypatch):
    monkeypatch.setattr("catchload.jobs.gauges.calibrate.MIN_GAUGES_FOR_R2", np.inf)  # holding out is slow
    table = random_basin(2, 60)
    covered = []
    for seed in range(50):
        result = api.calibrate(table, synthetic_gauges(table, 0.15, seed), parameters=list(TRUE_MULTIPLIERS)).parameters
        covered += [
            low <= truth <= high for truth, low, high in zip(TRUE_MULTIPLIERS.values(), result["low"], result["high"])
        ]
    assert 0.84 <= np.mean(covered) <= 0.96


def test_one_gauge_cannot_move_the_parameters_far(log):
    result = api.calibrate(kudma(), pd.DataFrame({"id": [1], "n_obs": [2 * 525]}), feedback=log)
    assert result.parameters["value"][:-1].between(0.5, 2).all()
    assert 600 < result.gauges["fitted_t"][0] < 1050
    assert np.isnan(result.numbers["cv_yield_r2"])
    assert log.warned("three gauges")
    assert log.noted("say little")


def test_a_larger_measured_load_gives_a_larger_fit_and_a_doubt_about_units(log):
    fitted_t = [
        api.calibrate(kudma(), pd.DataFrame({"id": [1], "n_obs": [measured_t]}), feedback=log).gauges["fitted_t"][0]
        for measured_t in (1100, 1600, 2600, 5250)
    ]
    assert (np.diff(fitted_t) > 0).all()
    assert fitted_t[-1] > 3 * 525
    assert log.warned("10 times", "ion")


@pytest.mark.slow
def test_sources_that_always_go_together_cannot_be_told_apart():
    table = random_basin(3, 40)
    table = table.assign(population=table["n_point"] * 3000, n_point=table["n_point"] * 6.6)
    result = api.calibrate(table, synthetic_gauges(table, 0.05), parameters=["sewage", "point", "fert"])
    remarks = result.parameters["remark"]
    assert "told apart from: Point sources" in remarks[0]
    assert remarks[2] == ""


def test_folds_keep_sub_basins_whole():
    # A main stem of two, and five tributaries of four.
    downstream = [-1, 0]
    for mouth in range(2, 22, 4):
        downstream += [1, mouth, mouth + 1, mouth + 2]
    folds = sub_basin_folds(Network(downstream), np.arange(22), np.ones(22))
    assert (np.ptp(folds[2:].reshape(5, 4), axis=1) == 0).all()
    assert len(set(folds[2:])) == 5


def ranges(**ends):
    """Return a ranges table, given (low, high) for each coefficient."""
    return pd.DataFrame([(name, *pair) for name, pair in ends.items()], columns=["name", "low", "high"])


def test_percentiles_of_one_linear_input_are_its_own():
    result = api.uncertainty(kudma(), ranges(n_fert_loss=(0.15, 0.6)), draws=20_000)
    expected_t = [(1024.776 + 357.589 * (factor - 1)) * 524.786 / 1024.776 for factor in (0.5, 1, 2)]
    for prefix in ("n", "n_cum"):
        assert result.catchments[[f"{prefix}_p05", f"{prefix}_p50", f"{prefix}_p95"]].iloc[0].tolist() == approx(
            expected_t, rel=0.007
        )
    assert result.numbers["p_p05_t"] == result.numbers["p_p95_t"] == approx(13.619, abs=0.001)


def test_inputs_are_ranked_by_their_share_of_the_variance():
    narrow = ranges(n_fert_loss=(0.3 / 1.1, 0.33), n_per_head_population=(4, 4.84), p_fert_loss=(0.01, 0.1))
    ranking = api.uncertainty(kudma(), narrow, draws=20_000).sensitivity.query("element == 'N'")
    fertiliser_share = 357.589**2 / (357.589**2 + 163.137**2) * 100
    assert ranking["input"].tolist() == ["n_fert_loss", "n_per_head_population"]
    assert ranking["share_pct"].tolist() == approx([fertiliser_share, 100 - fertiliser_share], abs=1.5)


def test_the_probability_of_the_worst_zone_by_hand():
    # The second has 150 kg from sewage, and the first 100 kg × the fertiliser's factor, whose 95th percentile is 2.
    table = pd.DataFrame({"forest": 1.0, "fertiliser": [100 / 15, 0, 0], "population": [0, 150 / 2.2, 0]})
    result = api.uncertainty(
        table, ranges(n_fert_loss=(0.15, 0.6)), 20_000, zones=3, settings=api.ModelSettings(129, 62, 10)
    )
    first = stats.norm.sf(np.log(1.5) / np.log(2) * 1.645)
    assert result.catchments["n_top_prob"].tolist() == approx([first, 1 - first, 0], abs=0.01)


def test_the_seed_fixes_the_result_and_row_order_does_not_matter(log):
    table = random_basin(4, 20)
    first = api.uncertainty(table, draws=200, feedback=log).catchments
    pd.testing.assert_frame_equal(api.uncertainty(table[::-1], draws=200).catchments[::-1], first, rtol=1e-6)
    assert api.uncertainty(table, draws=200, seed=2).catchments["n_p50"].tolist() != approx(first["n_p50"].tolist())
    assert first["n_top_prob"].sum() == approx(4)
    assert log.warned("our assumptions")


@pytest.mark.slow
def test_a_calibration_passes_on_its_values_and_correlations(tmp_path):
    table = random_basin(5, 60)
    fitted = api.calibrate(table, synthetic_gauges(table, 0.1))
    path = saved(fitted.coefficients, tmp_path / "fitted.csv")
    together, apart = (
        api.uncertainty(table, source, 3000).numbers
        for source in (path, fitted.coefficients[["name", "value", "low", "high", "group"]])
    )
    assert together["n_p50_t"] == approx(fitted.gauges["fitted_t"][0], rel=0.005)
    assert together["n_p95_t"] - together["n_p05_t"] < 0.4 * (apart["n_p95_t"] - apart["n_p05_t"])


def test_a_depth_in_mm_beside_its_factors_is_not_taken_for_a_factor():
    depth = pd.DataFrame({"name": ["year_mm"], "value": 129, "low_factor": 0.8, "high_factor": 1.25})
    assert api.uncertainty(kudma(), depth).numbers["n_p50_t"] == approx(524.8, rel=0.01)


def test_bad_ranges_are_refused():
    bad = ranges(n_fert_los=(0, 1), n_fert_loss=(0.5, 0.1), n_manure_loss=(0.1, 2), flood_mm=(50, 70))
    assert_mentions(
        refusal(api.uncertainty, kudma(), bad), "nearest are: n_fert_loss", "Swap", "from 0 to 1", "low_factor"
    )
    with pytest.raises(api.InputError, match="Too many draws"):
        api.uncertainty(random_basin(0, 60), draws=1_000_000)


@pytest.mark.slow
@pytest.mark.parametrize("given_as", ["ranges", "coefficients"])
def test_one_gauge_centres_and_narrows_the_uncertainty(given_as):
    fitted = api.calibrate(kudma(), pd.DataFrame({"id": [1], "n_obs": [551]}))
    before = api.uncertainty(kudma()).numbers
    if given_as == "ranges":
        after = api.uncertainty(kudma(), ranges=fitted.coefficients).numbers
    else:
        after = api.uncertainty(kudma(), settings=api.ModelSettings(coefficients=fitted.coefficients)).numbers
    assert after["n_p50_t"] == approx(fitted.gauges["fitted_t"][0], rel=0.02)
    assert after["n_p05_t"] < 551 < after["n_p95_t"]
    assert after["n_p95_t"] - after["n_p05_t"] < 0.9 * (before["n_p95_t"] - before["n_p05_t"])
    assert after["p_p95_t"] > 1.5 * after["p_p05_t"]


def test_a_calibration_does_not_make_phosphorus_measured(log):
    fitted = api.calibrate(kudma(), pd.DataFrame({"id": [1], "p_obs": [13.7]}), "p").coefficients
    for file in (fitted, fitted[fitted["name"] != "p_background_fitted"]):
        loads = api.load_model(kudma(), api.ModelSettings(coefficients=file), log).catchments
        assert api.load_model(loads).catchments["p_basis"][0] == "background"
    assert log.warned("Phosphorus rests on the background")


def test_the_area_baseline_stays_near_gauges_of_nearly_equal_area():
    predicted_t = cross_validate_area_baseline(np.array([1000, 1000.01, 500]), np.array([10, 40, 5]), np.arange(3))
    assert predicted_t[2] == approx(20 / 4, rel=1e-3)  # their geometric mean, at the steepest power allowed

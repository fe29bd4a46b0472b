"""Calibrations, plans and guessed depths as later tools meet them."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from helpers import DEPTHS, assert_mentions, kudma, layer, random_basin, refusal, saved
from pytest import approx
from qgis.core import QgsApplication
from shapely.geometry import Point

from catchload import api
from catchload.base.feedback import SilentFeedback
from catchload.tables.reading.unused_columns import unused_numeric_headers
from catchload.tables.schema.columns import Kind

BASIN = random_basin(4, 6)


@pytest.fixture(scope="module")
def gauges():
    plain = api.load_model(BASIN, feedback=SilentFeedback()).catchments
    return pd.DataFrame({"id": plain["id"], "n_obs": plain["n_cumul"] * [1.4, 1.1, 1.9, 1.2, 1.6, 0.9]})


@pytest.fixture(scope="module")
def calibrated(gauges):
    return api.calibrate(BASIN, gauges, parameters=["fert"], feedback=SilentFeedback())


def first_page(*arguments, **options):
    return api.report(*arguments, **options).html().partition('class="page-break"')[0]


@pytest.mark.slow
def test_other_coefficients_end_the_local_factors_too(calibrated, log):
    published, corrected = (api.load_model(each, feedback=log).totals for each in (BASIN, calibrated.corrected))
    same = api.load_model(calibrated.corrected, api.ModelSettings(coefficients=calibrated.coefficients), log)
    assert same.totals == approx(corrected) and not log.warned("was calibrated")
    reset = api.load_model(calibrated.corrected, api.ModelSettings(coefficient_set="kudma"), log)
    assert reset.totals == approx(published) and log.warned("was calibrated for N", "COEFFICIENT_SET")
    assert api.load_model(reset.catchments, feedback=log).totals == approx(published)


@pytest.mark.slow
def test_a_fit_is_not_passed_off_as_a_test(calibrated, gauges, log):
    api.verify(calibrated.corrected, gauges, feedback=log)
    assert log.warned("calibrated", "held-out")
    assert_mentions(first_page(calibrated.corrected, gauges, feedback=log), "Calibrated to gauges: N.", "held-out")


@pytest.mark.slow
def test_a_plan_is_not_taken_for_the_basin_as_it_is(gauges, log):
    plan = api.optimise(BASIN, target_pct=10, with_curve=False, feedback=log).catchments
    page = first_page(plan, gauges, feedback=log)
    assert log.warned("gauges measure the basin as it is") and "median error" not in page and "serves " in page
    edited = api.load_model(plan.assign(population=0), feedback=log).catchments
    assert "Measures in place are counted" in first_page(edited, feedback=log)


def test_replaced_depths_lose_the_analogues_errors(log):
    guessed = api.runoff_depths(layer((0, 0, 57, 57)).assign(**kudma().iloc[0]), feedback=log).catchments
    measured = api.ModelSettings(DEPTHS.year_mm, DEPTHS.flood_mm, DEPTHS.ground_mm, replace_depths=True)
    assert np.isnan(api.load_model(guessed, measured, log).catchments["year_err"]).all()
    found, expected = (api.uncertainty(each, draws=50, settings=measured, feedback=log) for each in (guessed, kudma()))
    assert found.numbers == approx(expected.numbers)


@pytest.mark.slow
def test_the_first_page_has_the_range_of_several_outlets_together(log):
    result = api.uncertainty(pd.concat([kudma(), kudma(id=2)]), draws=100, feedback=log)
    low, high = (float(f"{result.numbers[name]:.2g}") for name in ("n_p05_t", "n_p95_t"))
    assert f"Likely from {low:.0f} to {high:.0f}." in first_page(result.catchments, feedback=log)


def test_scenarios_of_a_layer_that_already_has_a_spare_key(run, tmp_path):
    source = saved(layer((0, 0, 57, 57)).assign(**kudma().iloc[0], fid=1.5), tmp_path / "in.shp")
    loads = run("loadmodel", CATCHMENTS=source, OUTPUT=tmp_path / "loads.gpkg")["OUTPUT"]
    rules = saved({"scenario": ["a", "b"], "from": "fertiliser", "percent": [10, 20]}, tmp_path / "rules.csv")
    run("scenarios", CATCHMENTS=loads, RULES=rules, OUTPUT=tmp_path / "out.gpkg")
    assert gpd.read_file(tmp_path / "out.gpkg")["scenario"].tolist() == ["a", "b"]


@pytest.mark.slow
def test_a_gauge_in_the_middle_of_a_catchment_is_pointed_out(log):
    basin = layer((0, 0, 57, 57)).assign(**kudma().iloc[0])
    api.verify(basin, layer(Point(57, 20), n_obs=[500], area_km2=[3200]), feedback=log)
    assert not log.warned("gauges")
    api.report(basin, layer(Point(30, 20), n_obs=[200]), feedback=log)
    assert log.warned("not at a catchment's outlet")
    api.calibrate(basin, pd.DataFrame({"id": [1], "n_obs": [200], "area_km2": [1200]}), feedback=log)
    assert log.warned("another area", "1200 ≠ 3246")


@pytest.mark.slow
def test_scenarios_must_be_taken_one_at_a_time_and_stay_named(log):
    rules = pd.DataFrame({"scenario": ["Less", "Least"], "from": "fertiliser", "percent": [10, 20]})
    both = api.scenarios(BASIN, rules, feedback=log).catchments
    assert_mentions(refusal(api.zoning, both), "several scenarios", "“Least”", "Filter")
    plan = api.optimise(both[both["scenario"] == "Least"], target_pct=5, with_curve=False, feedback=log).catchments
    assert "scenario “Least”" in first_page(plan, feedback=log)


@pytest.mark.slow
def test_priorities_behind_a_lake_say_so(log):
    assert "What gets past them: 1 10 %" in first_page(kudma(lake_ret=0.9), feedback=log)


@pytest.mark.parametrize("name", ["runoffdepths", "loadmodel", "uncertainty", "scenarios", "optimise", "zoning"])
def test_our_own_fields_are_not_taken_for_unread_counts(qgis, name):
    columns = QgsApplication.processingRegistry().algorithmById(f"catchload:{name}").output_fields["OUTPUT"]
    figures = [column.name for column in columns if column.kind in (Kind.NUMBER, Kind.INTEGER)]
    frame = pd.DataFrame(1.0, range(3), [*dict.fromkeys(figures), "row_key", "length_km", "donkeys"])
    assert unused_numeric_headers(frame, (), ()) == ["donkeys"]


@pytest.mark.slow
def test_part_of_a_plan_is_still_not_the_basin_as_it_is(log):
    measures = pd.DataFrame({"from": ["ploughed"], "to": "forest", "cost_km2": 1})
    plan = api.optimise(pd.concat([kudma(), kudma(id=2)]), measures, budget=1500, feedback=log).catchments
    assert "comes from a plan" in first_page(plan.head(1), feedback=log)


def test_new_outfalls_are_untreated(log):
    basin = layer((0, 0, 57, 57)).assign(**kudma().iloc[0], m_tertiary=1.0, m_buffer=0.2)
    loads = api.load_model(basin, feedback=log).catchments
    again = api.point_sources(loads, api.Outfalls(layer(Point(5, 5), n_point=[9.0])), log).iloc[0]
    assert [again["m_tertiary"], again["m_buffer"]] == approx([0, 0.2])


@pytest.mark.slow
def test_the_report_on_a_scenario_has_the_baseline_in_tonnes(log):
    rules = pd.DataFrame({"scenario": ["No outfalls"], "from": "outfalls", "percent": 100})
    html = api.report(api.scenarios(kudma(), rules, feedback=log).catchments, feedback=log).html()
    # The source's 953.6 t of diffuse N, of which 51.2 % pass.
    assert_mentions(html, '<td>baseline</td><td class="number">524.8<', '<td>No outfalls</td><td class="number">488.3<')

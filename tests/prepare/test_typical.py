"""Typical pressures: first guesses that fill only the gaps, and stay marked as guesses from tool to tool."""

import numpy as np
import pandas as pd
import pytest
import rasterio
from helpers import CRS, DEPTHS, assert_mentions, kudma, layer, random_basin, raster, refusal, saved
from in_qgis import refusal as refusal_in_qgis
from pytest import approx
from scipy.stats import spearmanr
from shapely.geometry import Polygon, box

from catchload import api
from catchload.model.names import COUNTS, PRESSURES
from tools.regions import upper_mississippi

# 5,000 ha of cropland, and 80 km² of farmland.
LAND = {"ploughed": 40.0, "unploughed": 40.0, "grassland": 30.0, "forest": 18.0, "rural": 2.0}
# FAOSTAT and World Bank means of 2018–2022. P is from kg of P₂O₅.
RUSSIA = {"n_kg_ha": 15.3063, "p_kg_ha": 5.464 * 0.4364, "cattle_km2": 8.37873}


def land(rows=1, **columns):
    return pd.DataFrame({"id": range(1, rows + 1), **LAND, **columns})


def two_squares(**columns):
    return layer((0, 0, 10, 10), (10, 0, 20, 10), id=[1, 2], **{**LAND, **columns})


def guessed(frame, row=0):
    return {entry.partition("=")[0] for entry in frame["guessed"][row].split() if not entry.endswith("missing")}


def test_rates_by_hand(log):
    row = api.typical_pressures(land(), "rus", feedback=log).iloc[0]
    assert row["n_applied"] == approx(RUSSIA["n_kg_ha"] * 5000 / 1000, rel=1e-3)
    assert row["p_applied"] == approx(RUSSIA["p_kg_ha"] * 5000 / 1000, rel=1e-3)
    assert row["cattle"] == approx(RUSSIA["cattle_km2"] * 80, rel=1e-3)
    assert row["population"] == approx(2 * 300)
    assert log.warned("First guess", "cattle", "N applied")


def test_fertiliser_follows_all_farmland_where_pasture_gets_most_of_it():
    national_kg_ha = 852.915 * 4450 / 44_474  # Ireland's rate on cropland × its cropland ÷ its farmland
    assert api.typical_pressures(land(), "IRL")["n_applied"][0] == approx(national_kg_ha * 8000 / 1000, rel=1e-3)


def test_tonnes_replace_the_centners_for_their_element_alone():
    both = pd.concat([kudma(n_applied=100.0), kudma(id=2)], ignore_index=True)
    loads = api.load_model(both).catchments
    assert loads["n_fert"].tolist() == approx([0.3 * 100, 0.3 * 23_839.3 * 0.05])
    assert loads["p_fert"].tolist() == approx([0.03 * 23_839.3 * 0.0109] * 2)


def test_only_blank_cells_are_filled_and_a_zero_is_a_figure():
    given = land(3, cattle=[7, 0, None], fertiliser=[None, 0, 12], p_applied=[1.5, None, None])
    filled = api.typical_pressures(given, "RUS")
    assert filled["cattle"].tolist() == approx([7, 0, RUSSIA["cattle_km2"] * 80], rel=1e-3)
    assert filled["n_applied"].isna().tolist() == [False, True, True]
    assert filled["p_applied"].tolist() == approx([1.5, np.nan, np.nan], nan_ok=True)
    assert [("cattle" in guessed(filled, row), "n_applied" in guessed(filled, row)) for row in range(3)] == [
        (False, True),
        (False, False),
        (True, False),
    ]


def test_a_full_census_is_left_as_it_is_and_needs_no_country():
    pd.testing.assert_frame_equal(api.typical_pressures(kudma()), kudma())


def test_a_second_run_renews_the_guesses_but_not_what_was_typed_over_them(tmp_path):
    first = api.typical_pressures(land(2), "RUS")
    first.loc[0, "cattle"] = 50
    second = api.typical_pressures(saved(first, tmp_path / "table.csv"), "USA")
    assert second["cattle"].astype(float).tolist() == approx([50, 22.1207 * 80], rel=1e-3)
    assert "cattle" not in guessed(second, 0)


def test_centners_that_are_typed_in_later_beat_the_guessed_tonnes():
    table = api.typical_pressures(land(3), "RUS").assign(fertiliser=[100, None, 0])
    loads = api.load_model(table, DEPTHS).catchments
    assert loads["n_fert"].tolist() == approx([0.3 * 5, 0.3 * RUSSIA["n_kg_ha"] * 5, 0], rel=1e-3)
    assert "n_applied" not in guessed(loads, 0)


def test_a_census_replaces_the_guesses_that_it_has_figures_for(log):
    table = api.typical_pressures(two_squares(), "RUS")
    census = api.Districts(layer((0, 0, 40, 10), fertiliser=[400], cattle=[0]), weighting="area")
    loads = api.load_model(api.district_pressures(table, census).catchments, DEPTHS, log).catchments
    assert loads["n_fert"].tolist() == approx([0.3 * 100 * 0.05] * 2)
    assert guessed(loads) == {"population", "pigs", "sheep", "horses", "poultry"}


def test_the_gaps_of_a_census_are_named_and_can_be_filled(log):
    census = api.Districts(layer((-10, 0, 10, 10), cattle=[40], pigs=[0]), weighting="area")
    table = api.district_pressures(
        two_squares().set_geometry([box(0, 0, 1e4, 1e4), box(2e4, 0, 3e4, 1e4)], crs=CRS), census
    )
    api.load_model(table.catchments, DEPTHS, log)
    assert log.warned("Left out:", "mineral fertiliser", "cattle (catchments: 1)")
    filled = api.typical_pressures(table.catchments, "RUS")
    assert filled["cattle"].tolist() == approx([20, RUSSIA["cattle_km2"] * 80], rel=1e-3)
    assert filled["pigs"][0] == approx(0)
    assert filled["n_applied"].tolist() == approx([RUSSIA["n_kg_ha"] * 5] * 2, rel=1e-3)


def test_empty_cells_of_a_census_are_gaps_and_dashes_are_none(log):
    districts = layer((-5, 0, 12, 10), (12, 0, 40, 10), name=["West", "East"], fertiliser=[None, 280], pigs=["-", "5"])
    table = api.district_pressures(two_squares(), api.Districts(districts, weighting="area"), feedback=log).catchments
    assert log.warned("Left out:", "fertiliser (West)") and not log.warned("pigs (")
    filled = api.typical_pressures(table, "RUS")
    assert filled["n_applied"].tolist() == approx([RUSSIA["n_kg_ha"] * 5, np.nan], rel=1e-3, nan_ok=True)
    assert filled["fertiliser"][1] == approx(80) and filled["pigs"][0] == approx(0)


def test_empty_cells_of_the_catchments_stay_gaps_through_a_scenario(log):
    table = land(3, fertiliser=[10, None, None])
    rules = pd.DataFrame({"scenario": ["less"], "from": ["fertiliser"], "percent": [30]})
    changed = api.scenarios(table, rules, settings=DEPTHS, feedback=log).catchments
    assert log.warned("Left out:", "mineral fertiliser (catchments: 2)") and log.warned("no N priorities")
    assert api.typical_pressures(changed, "RUS")["n_applied"].notna().tolist() == [False, True, True]


def test_a_field_of_the_users_that_a_guess_hides_is_named(log):
    table = api.typical_pressures(land(2, КРС=[7, None]), "RUS")
    api.load_model(table, DEPTHS, log)
    assert not log.warned("КРС")
    api.load_model(table.assign(КРС=[7, 1500]), DEPTHS, log)
    assert log.warned("Doubtful:", "КРС")


def test_guesses_for_land_that_has_changed_get_a_warning(tmp_path, log):
    forest = api.LandCover(raster(tmp_path / "forest.tif", np.full((10, 20), 3)))
    api.landscape_areas(api.typical_pressures(two_squares(), "RUS"), forest, log)
    assert log.warned("The land has changed")


def test_the_stored_form_of_the_list_stays_readable(log):
    api.load_model(kudma(rabbits=0, guessed="cattle=2.275e+04 pigs=1 rabbits=missing"), feedback=log)
    assert log.warned("First guess: cattle.")


@pytest.mark.parametrize("seed", range(3))
def test_totals_do_not_depend_on_order_or_division(seed):
    basin = random_basin(seed).drop(columns=list(PRESSURES))
    whole = basin[["ploughed", "unploughed", "rural"]].sum().to_frame().T
    names = ["n_applied", "p_applied", "cattle", "population"]
    totals = api.typical_pressures(basin.sample(frac=1, random_state=seed), "FRA")[names].sum()
    assert totals.tolist() == approx(api.typical_pressures(whole, "FRA")[names].iloc[0].tolist())


def test_scenarios_and_plans_scale_the_tonnes():
    table = api.load_model(api.typical_pressures(land(), "RUS"), DEPTHS).catchments
    applied_t = RUSSIA["n_kg_ha"] * 5
    rules = pd.DataFrame(
        {"scenario": ["less", "trees"], "from": ["fertiliser", "ploughed"], "to": [None, "forest"], "percent": [30, 50]}
    )
    changed = api.scenarios(table, rules).catchments.set_index("scenario")
    assert changed.loc[["less", "trees"], "n_applied"].tolist() == approx([0.7 * applied_t, 0.6 * applied_t], rel=1e-3)
    assert all("n_applied" in text for text in changed["guessed"])

    # The stock is the centners that hold this N, and the budget pays for a tenth of them.
    centners = applied_t * 1000 / 50
    measures = pd.DataFrame({"measure": ["cut"], "from": ["fertiliser"], "cost_unit": [1]})
    plan = api.optimise(table, measures, budget=centners / 10).catchments
    assert plan["n_applied"][0] == approx(0.9 * applied_t, rel=2e-3)
    assert api.load_model(plan).catchments["n_fert"][0] == approx(0.3 * 0.9 * applied_t, rel=2e-3)
    assert "n_applied" in guessed(plan)


def test_a_wet_year_washes_off_more_of_the_tonnes_as_of_the_centners():
    years = pd.DataFrame({"year": [2001, 2002], "year_mm": [100, 158], "flood_mm": [50, 74], "ground_mm": [8, 12]})
    in_tonnes = kudma(fertiliser=0, n_applied=23_839.3 * 0.05)
    by_tonnes, by_centners = (api.yearly_loads(table, years).years["n_outlet"] for table in (in_tonnes, kudma()))
    assert by_tonnes.tolist() == approx(by_centners.tolist())


def test_ranges_are_wider_for_guesses():
    table = api.typical_pressures(kudma().drop(columns=list(COUNTS)), "RUS")
    widths = []
    for catchments in (table.drop(columns="guessed"), table):
        result = api.uncertainty(catchments)
        widths.append([result.numbers[f"{element}_p95_t"] / result.numbers[f"{element}_p05_t"] for element in "np"])
    assert (np.divide(*widths) < 0.85).all()
    assert "guessed_fertiliser" in set(result.sensitivity["input"])


@pytest.mark.slow
def test_people_and_towns_by_hand(tmp_path, log, raster_library):
    # Cells of 4 km: the border at 10 km halves the third column, and the catchments take half of the top row.
    people = [[8, 0, 0, 0, -200], [100, 0, 40, 0, 0], [0, 0, 0, 5000, 20]]
    codes = [[11] * 5, [13] * 5, [11, 11, 11, 30, 12]]
    maps = {
        "people": raster(tmp_path / "people.tif", people, 4000, dtype="float32", nodata=-200),
        "settlements": raster(tmp_path / "smod.tif", codes, 4000),
    }
    table = api.typical_pressures(two_squares(), "RUS", **maps, feedback=log)
    assert table["population"].tolist() == approx([4 + 100 + 20, 20 + 20])
    assert table["n_point"].tolist() == approx([0, 5000 * 4.4 * 0.8 * 0.5 / 1000])
    assert table["p_point"].tolist() == approx([0, 5000 * 0.9 * 0.7 * 0.4 / 1000])
    assert log.noted("5000 townspeople", "20 %", "30 %")

    treated = api.typical_pressures(table, "RUS", **maps, treatment="tertiary")
    assert api.load_model(treated, DEPTHS).catchments["p_point"][1] == approx(5000 * 0.9 * 0.05 * 0.4 / 1000)
    assert treated["m_tertiary"].tolist() == approx([1, 1])

    own = api.typical_pressures(two_squares(n_point=[3, 0]), "RUS", **maps)
    assert own["n_point"].tolist() == approx([3, 0]) and "p_point" not in own
    assert own["population"].tolist() == approx([124, 40])

    assert api.typical_pressures(two_squares(m_tertiary=0.5), "RUS", **maps)["m_tertiary"].tolist() == approx(
        [0.5, 0.5]
    )

    # A table of total loads gets them as total, and the load model takes them back to mineral.
    in_total = api.typical_pressures(api.reach_loads(two_squares()), "RUS", **maps)
    assert in_total["n_point"][1] == approx(table["n_point"][1] / 0.5)
    in_mineral = api.load_model(in_total, DEPTHS).catchments
    assert in_mineral["n_point"][1] == approx(table["n_point"][1]) and "n_point" in guessed(in_mineral, 1)

    all_rural = api.typical_pressures(table, "RUS", maps["people"], feedback=log)
    assert all_rural["n_point"].tolist() == approx([0, 0])
    assert all_rural["population"].tolist() == approx([124, 5040])
    assert log.warned("townspeople too count as villagers")


@pytest.mark.parametrize("seed", range(3))
def test_people_are_shared_as_shapely_shares_their_cells(seed, tmp_path, monkeypatch):
    monkeypatch.setattr("catchload.spatial.zonal.sums.WINDOW_CELLS", 30)
    random = np.random.default_rng(seed)
    people = random.lognormal(3, 2, (12, 12))
    triangles = [Polygon(random.uniform(2, 12, (3, 2))) for _ in range(4)]
    expected = []
    for triangle in triangles:
        shares = [[triangle.intersection(box(x, 11 - y, x + 1, 12 - y)).area for x in range(12)] for y in range(12)]
        expected.append((people * shares).sum())
    path = raster(tmp_path / "people.tif", people, dtype="float64")
    assert api.typical_pressures(layer(*triangles, id=range(1, 5), **LAND), "RUS", path)[
        "population"
    ].tolist() == approx(expected)


def test_a_raster_in_another_crs_keeps_its_people(tmp_path):
    catchments = layer((-30, -30, 0, 30), (0, -30, 30, 30), id=[1, 2], **LAND)
    x, y = catchments.to_crs("ESRI:54009").unary_union.centroid.coords[0]
    people = np.pad(np.full((10, 10), 7), 95)
    grid = rasterio.Affine(1000, 0, x - 1e5, 0, -1000, y + 1e5)
    path = raster(tmp_path / "people.tif", people, crs="ESRI:54009", transform=grid)
    assert api.typical_pressures(catchments, "RUS", path)["population"].sum() == approx(700)


def test_a_world_raster_that_cuts_a_catchment_in_two_is_refused(tmp_path):
    catchments = layer((-20, -20, 20, 20), crs="+proj=laea +lon_0=180 +lat_0=66", id=[1], **LAND)
    world = raster(
        tmp_path / "a.tif", np.ones((180, 360)), crs="EPSG:4326", transform=rasterio.Affine(1, 0, -180, 0, -1, 90)
    )
    assert "180th meridian" in refusal(api.typical_pressures, catchments, "RUS", world)
    assert "180th meridian" in refusal(api.landscape_areas, catchments, api.LandCover(world))


def test_bad_input_names_its_remedy(tmp_path):
    half = raster(tmp_path / "half.tif", np.ones((10, 14)))
    whole = raster(tmp_path / "whole.tif", np.ones((10, 20)))
    assert_mentions(refusal(api.typical_pressures, land(), "Russia"), "Russia", "RUS", "COUNTRY")
    assert_mentions(refusal(api.typical_pressures, land()), "cannot be found", "COUNTRY")
    assert_mentions(refusal(api.typical_pressures, pd.DataFrame({"id": [1]}), "RUS"), "Landscape areas")
    assert_mentions(refusal(api.typical_pressures, two_squares(), "RUS", half), "does not cover", "by id: 2")
    assert_mentions(refusal(api.typical_pressures, two_squares(), "RUS", settlements=whole), "PEOPLE")
    assert_mentions(refusal(api.typical_pressures, two_squares(), "RUS", whole, whole), "no code of GHS-SMOD")
    assert_mentions(refusal(api.nutrient_load, two_squares(), api.LandCover(whole), DEPTHS, people=whole), "TYPICAL")


def test_each_catchment_gets_its_country_from_the_map_of_qgis(run, tmp_path):
    # Near Smolensk, near Minsk, and in the sea off Brittany.
    squares = [box(x, y, x + 0.1, y + 0.1) for x, y in ((32.5, 54.8), (27.5, 53.6), (-4.6, 47.6))]
    catchments = layer(*[(0, 0, 1, 1)] * 3, id=[1, 2, 3], **LAND).set_geometry(squares, crs="EPSG:4326")
    result = run("typicalpressures", CATCHMENTS=saved(catchments, tmp_path / "three.gpkg"))
    assert result.table()["n_applied"].tolist() == approx([15.3063 * 5, 75.1129 * 5, 108.488 * 5], rel=1e-3)
    assert_mentions(refusal_in_qgis(run, "typicalpressures", CATCHMENTS=saved(land(), tmp_path / "a.csv")), "COUNTRY")


def test_the_example_without_its_census_keeps_its_order(run, kudma_maps, tmp_path):
    full = run("nutrientload", **kudma_maps, WEIGHTING=1).table()
    maps = {name: path for name, path in kudma_maps.items() if name != "DISTRICTS"}
    typical = run("nutrientload", **maps, TYPICAL=True, OUTPUT=tmp_path / "loads.shp", REPORT=tmp_path / "report.html")
    assert spearmanr(typical.table()["n_kg_ha"], full["n_kg_ha"])[0] > 0.85
    assert "First guess" in typical.log
    assert_mentions((tmp_path / "report.html").read_text("utf-8"), "First guess", "Where to act first", "FAOSTAT")
    assert "First guess" in run("loadmodel", CATCHMENTS=typical["OUTPUT"]).log

    with_census = run("nutrientload", **kudma_maps, WEIGHTING=1, TYPICAL=True).table()
    assert with_census["n_total"].tolist() == approx(full["n_total"].tolist())


def test_the_upper_mississippi_without_its_pressures_keeps_its_order(shared):
    catchments, gauges = upper_mississippi(shared)
    typical = api.typical_pressures(catchments.drop(columns=["cattle", "fertiliser", "n_point"]), "USA")
    result = api.load_model(typical)
    area_km2 = result.inputs.table.network.accumulate(result.inputs.catchments.land_km2)
    gauged = result.catchments.assign(up_km2=area_km2).merge(gauges, on="id")
    assert spearmanr(gauged["tn_cumul"] / gauged["up_km2"], gauged["tn_obs"] / gauged["up_km2"])[0] > 0.75

"""Maps that cover too little, hide their class field or have codes with no row; and what is found before the work."""

import numpy as np
import pandas as pd
import pytest
from helpers import DEPTHS, FAULTS, Log, assert_mentions, layer, raster, refusal
from pytest import approx

from catchload import api
from catchload.jobs.catchments.table import read_catchments
from catchload.jobs.nutrient_load import step_readers
from catchload.spatial.zonal import class_maps

pytestmark = pytest.mark.slow

PAIR = layer((0, 0, 2, 1), (2, 0, 4, 1), id=[1, 2])


def test_a_mask_that_covers_part_of_a_catchment_gets_a_warning(log):
    folder = FAULTS / "gully-raster-partial"

    def gully_share(mask):
        cover = api.LandCover(folder / "cover.tif", legend="worldcover", gullies=folder / mask)
        out = api.landscape_areas(folder / "catchments.geojson", cover, log)
        return out["gully"].sum() / out["area_km2"].sum()

    assert gully_share("full.tif") == approx(0.2, rel=1e-4)
    assert not log.warnings
    gully_share("north.tif")
    assert log.warned("north.tif", "no data for part", "1 (58.33 %)", "GULLY_SHARE")  # 3.5 km of 6


@pytest.mark.parametrize(("marks", "is_warned"), [([1, 0, 1, 9], True), ([1, 9, 1, 9], False), ([1, 9, 1], True)])
def test_no_data_in_a_mask_is_unknown_only_where_zero_is_data(marks, is_warned, tmp_path, log):
    cover, mask = raster(tmp_path / "cover.tif", [[3] * 4]), raster(tmp_path / "mask.tif", [marks], nodata=9)
    assert api.landscape_areas(PAIR, api.LandCover(cover, gullies=mask), log)["gully"].tolist() == approx([1, 1])
    assert log.warned("no data for part", "id: 2 (50 %).") == is_warned


def test_the_filler_of_a_clipped_map_is_not_water(log):
    folder = FAULTS / "dynamic-world-zero-is-water"
    out = api.nutrient_load(
        folder / "catchments.geojson",
        api.LandCover(folder / "clipped.tif", legend="dynamic_world", gully_percent=17),
        DEPTHS,
        districts=api.Districts(folder / "districts.geojson", weighting="land_use"),
        feedback=log,
    ).catchments
    assert out["population"].sum() == approx(1500, rel=1e-4)
    assert out["n_total"].sum() == approx(8.338, abs=0.001)
    assert log.warned("clipped.tif", "looks clipped")


@pytest.mark.parametrize(("outside", "people", "is_warned"), [([6, 6, 0, 0], 40, True), ([6, 6, 1, 1], 40, False)])
def test_zeros_that_may_be_a_lake_stay_water_and_get_a_warning(outside, people, is_warned, tmp_path, log):
    cover = api.LandCover(raster(tmp_path / "map.tif", [[6, 0, 6, 1, *outside]]), legend="dynamic_world")
    districts = api.Districts(layer((0, 0, 8, 1), district=["a"], population=[80]), weighting="land_use")
    assert api.district_pressures(PAIR, districts, cover, log).catchments["population"].sum() == approx(people)
    assert log.warned("much of code 0", ": a.") == is_warned


def test_corines_own_field_is_found(run):
    folder = FAULTS / "field-messages"
    inputs = {"CATCHMENTS": folder / "catchments.geojson", "LANDSCAPE_POLYGONS": folder / "corine.geojson"}
    out = run("landscapeareas", **inputs, LEGEND=5).table()
    assert (out["forest"] / out["area_km2"]).tolist() == approx([0, 0.5, 1], abs=1e-6)


def test_a_class_field_is_found_by_its_values_or_its_box_is_named(log):
    def forest_km2(**fields):
        cover = api.LandCover(layer((0, 0, 2, 1), (2, 0, 4, 1), OBJECTID=[1, 2], **fields))
        return api.landscape_areas(PAIR, cover, log)["forest"].tolist()

    assert forest_km2(kind=["лес", "зябь"], owner=["a", "b"]) == approx([2, 0])
    assert log.warned("read from kind")
    assert forest_km2(gridcode=[1, 3], rank=[3, 1]) == approx([0, 2])
    assert log.noted("read from gridcode")
    assert_mentions(refusal(forest_km2, old=[1, 3], new=[3, 3]), "LANDSCAPE_FIELD", "old, new")
    assert_mentions(refusal(forest_km2, owner=["a", "b"]), "LANDSCAPE_FIELD", "owner")
    assert "legend" in refusal(forest_km2, Code_18=["211", "311"])


@pytest.mark.parametrize("field", ["DOMSOI", "unit"])
def test_a_soil_field_is_found(field, log):
    table = pd.DataFrame({"soil": ["Pd"], "soil_n": [0.004], "soil_p": [0.002]})
    out = api.soil_nutrients(PAIR, api.Soils(layer((0, 0, 4, 1), **{field: ["Pd"]}), table=table), log)
    assert out["soil_n"].tolist() == approx([0.004, 0.004])
    assert "SOIL_FIELD" in refusal(api.soil_nutrients, PAIR, api.Soils(layer((0, 0, 4, 1), unit=["Pd"])))


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("form", ["raster", "polygons"])
@pytest.mark.parametrize("weighting", ["area", "land_use"])
def test_an_empty_polygon_gets_zeros(weighting, form, tmp_path, log):
    cover, mask = layer((0, 0, 4, 1), landscape=[4]), layer((0, 0, 1, 1))
    if form == "raster":
        cover, mask = raster(tmp_path / "cover.tif", [[4] * 4]), raster(tmp_path / "mask.tif", [[1, 0, 0, 0]])
    soil_table = pd.DataFrame({"soil": ["a"], "soil_n": [0.004], "soil_p": [0.002]})
    out = api.nutrient_load(
        layer((0, 0, 2, 1), None, (2, 0, 4, 1)),
        api.LandCover(cover, gullies=mask),
        DEPTHS,
        api.Soils(layer((0, 0, 4, 1), soil=["a"]), table=soil_table),
        api.Districts(layer((0, 0, 8, 1), population=[80]), weighting=weighting),
        feedback=log,
    ).catchments
    assert out[["area_km2", "rural", "gully", "unmapped", "soil_n", "population"]].iloc[1].tolist() == approx([0] * 6)
    assert out["population"].tolist() == approx([20, 0, 20])
    assert not log.warned("does not reach", "id: 2")


def check(cover, soils=None, districts=None, catchments=PAIR):
    """Run the quick check of every step. The result is a list that is not empty, unless a check raises."""
    table = read_catchments(catchments, (), Log(), polygons=True)
    return [read().check(table) for read in step_readers(cover, soils, districts, None, Log())]


@pytest.mark.parametrize(("quick_cells", "expected_text"), [(100, "99 (1 km²)"), (1, "99 (≥ 1 km²)")])
def test_the_check_finds_codes_in_the_basin_and_not_beside_it(quick_cells, expected_text, tmp_path, monkeypatch):
    monkeypatch.setattr(class_maps, "MAX_QUICK_CELLS", quick_cells)
    assert check(api.LandCover(raster(tmp_path / "beside.tif", [[1, 1, 1, 1, 99]])))
    assert expected_text in refusal(check, api.LandCover(raster(tmp_path / "within.tif", [[1, 1, 1, 99, 99]])))


def test_the_check_finds_soils_and_districts_with_no_row():
    cover, table = api.LandCover(layer((0, 0, 4, 1), landscape=[3])), pd.DataFrame({"name": ["a"], "pigs": [1]})
    soil_table = pd.DataFrame({"soil": ["a"], "soil_n": [0.004], "soil_p": [0.002]})
    beside, within = (layer((0, 0, x, 1), (x, 0, 9, 1), name=["a", "lost"]) for x in (4, 3))
    assert check(cover, api.Soils(beside, "name", soil_table), api.Districts(beside, statistics=table))
    assert "“lost” has no row" in refusal(check, cover, api.Soils(within, "name", soil_table))
    assert "“lost” has no row" in refusal(check, cover, None, api.Districts(within, statistics=table))


def test_landscapes_and_weighting_share_one_pass(tmp_path, monkeypatch, log):
    passes = []
    original = class_maps.class_shares

    def count_pass(*arguments):
        passes.append(arguments)
        return original(*arguments)

    monkeypatch.setattr(class_maps, "class_shares", count_pass)
    districts = api.Districts(layer((-1, 0, 1, 1), (1, 0, 5, 1), population=[10, 60]), weighting="land_use")
    cover = api.LandCover(raster(tmp_path / "map.tif", [[4, 4, 3, 4, 4]]))
    out = api.nutrient_load(PAIR, cover, DEPTHS, districts=districts, feedback=log).catchments
    assert out["population"].tolist() == approx([5 + 20, 20])
    assert out["rural"].tolist() == approx([2, 1])
    assert len(passes) == 1


@pytest.mark.parametrize("overlap_km", [0, 3])
def test_land_use_shares_match_shapely(overlap_km, tmp_path):
    is_village = np.random.default_rng(0).random((12, 12)) < 0.3
    villages = layer(*((x, y, x + 1, y + 1) for y, x in np.argwhere(is_village[::-1]))).geometry
    catchments = layer(*((x, y, x + 2.6, y + 3.3) for x in (1, 3.6, 6.2) for y in (1, 4.3)))
    districts = layer((0, 0, 4.5 + overlap_km, 12), (4.5, 0, 12, 5), (4.5, 5, 8, 12), population=[1, 100, 1e4])
    cover = api.LandCover(raster(tmp_path / "map.tif", 3 + is_village))
    out = api.district_pressures(catchments, api.Districts(districts, weighting="land_use"), cover, Log()).catchments
    expected = [
        sum(
            people * villages.intersection(district & shape).area.sum() / villages.intersection(district).area.sum()
            for district, people in zip(districts.geometry, districts["population"])
        )
        for shape in catchments.geometry
    ]
    assert out["population"].tolist() == approx(expected, rel=1e-9)

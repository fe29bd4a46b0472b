"""District counts shared among catchments."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from helpers import DATA, DEPTHS, FAULTS, assert_mentions, layer, raster, refusal
from pytest import approx

from catchload import api

PAIR = layer((0, 0, 2, 1), (2, 0, 4, 1), id=[1, 2])
WIDE_DISTRICT = layer((0, 0, 8, 1), district=["Кстовский район"], cattle=[800], population=[80])


def catchments_with_counts(districts, log=None, land_cover=None, catchments=PAIR, **options):
    return api.district_pressures(
        catchments, api.Districts(districts, **options), land_cover, log or api.Feedback()
    ).catchments


def test_protva_shares(shared):
    districts = gpd.read_file(shared / "protva" / "districts.gpkg").assign(cattle=1000)
    shares = api.district_pressures(shared / "protva" / "basin.gpkg", api.Districts(districts)).shares.set_index(
        "district"
    )
    expected = pd.read_csv(shared / "protva" / "expected_shares.csv", index_col="district")
    assert shares["share"].to_dict() == approx(expected["share"].to_dict(), abs=0.0005)
    assert shares["inside_km2"].to_dict() == approx(expected["inside_km2"].to_dict(), rel=0.001)


def test_real_districts_join_the_published_table(shared, log):
    path = shared / "nizhny_novgorod" / "districts.gpkg"
    out = catchments_with_counts(path, log, catchments=gpd.read_file(path), statistics=DATA / "kudma" / "districts.csv")
    assert out["cattle"].tolist() == approx([10493, 11760, 7897, 7189, 9273, 2170], rel=1e-4)
    assert log.noted("“Перевозский район” → “Перевозский городской округ”")
    assert log.noted("no polygon", "Нижний Новгород")


@pytest.mark.parametrize(
    "name", ["КСТОВСКИЙ РАЙОН", "Кстовский р-н", "г.о. Кстовский", "Kстoвский", "Кстовский муниципальный округ"]
)
def test_forms_of_a_name(name):
    statistics = pd.DataFrame({"Район": [name, "Сосновский район"], "КРС, голов": [400, 1]})
    assert catchments_with_counts(WIDE_DISTRICT, statistics=statistics)["cattle"].tolist() == approx([100, 100])


def test_names_that_fit_no_row_or_several_are_refused():
    misspelt = pd.DataFrame({"district": ["Кставский район"], "cattle": [1]})
    assert_mentions(
        refusal(catchments_with_counts, WIDE_DISTRICT, statistics=misspelt),
        "“Кстовский район”",
        "nearest are: Кставский район",
    )
    twins = pd.DataFrame({"district": ["Кстовский р-н", "Кстовский городской округ"], "cattle": [1, 2]})
    assert "fits several rows" in refusal(catchments_with_counts, WIDE_DISTRICT, statistics=twins)
    town_and_district = layer((0, 0, 1, 1), (1, 0, 8, 1), district=["г. Бор", "Бор район"])
    one_row = pd.DataFrame({"district": ["Бор район"], "cattle": [1]})
    assert "all fit the row" in refusal(catchments_with_counts, town_and_district, statistics=one_row)


def test_a_join_by_code_and_a_doubtful_join(log):
    statistics = pd.DataFrame({"code": ["01001"], "Район": ["г. Кстовский"], "cattle": [8]})
    assert catchments_with_counts(WIDE_DISTRICT.assign(code=1001), log, field="code", statistics=statistics)[
        "cattle"
    ].tolist() == approx([2, 2])
    assert not log.warnings
    assert len(catchments_with_counts(WIDE_DISTRICT, log, statistics=statistics))
    assert log.warned("г. Кстовский")
    assert "out of range" in refusal(catchments_with_counts, WIDE_DISTRICT.assign(m2=8e6), area_field="m2")


def test_a_district_outside_the_basin_needs_no_row():
    districts = layer((0, 0, 8, 1), (0, 1, 8, 2), district=["a", "neighbour"])
    assert catchments_with_counts(districts, statistics=pd.DataFrame({"district": ["a"], "pigs": [4]}))[
        "pigs"
    ].tolist() == approx([1, 1])


def test_totals_dashes_and_withheld_figures(tmp_path, log):
    (tmp_path / "census.csv").write_text(
        "Район;Свиньи;Лошади;КРС\nКстовский;-;…;800\nИтого;5;5;900\n", encoding="utf-8"
    )
    out = catchments_with_counts(WIDE_DISTRICT, log, statistics=tmp_path / "census.csv")
    assert out[["pigs", "horses", "cattle"]].sum().tolist() == approx([0, 0, 400])
    assert log.warned("Лошади", "withheld")
    assert not log.warned("Свиньи")
    assert log.noted("Итого")


def test_a_district_in_parts_is_counted_once():
    parts = layer((0, 0, 2, 1), (2, 0, 8, 1), district=["a", "a"], cattle=[800, 800])
    assert catchments_with_counts(parts)["cattle"].tolist() == approx([200, 200])


def test_gaps_and_overlaps_are_announced(log):
    catchments_with_counts(layer((-5, 0, 2, 1), (1, 0, 3, 5), district=["a", "b"], cattle=[1, 1]), log)
    assert log.warned("overlap", "1 km²", "a + b")
    assert log.warned("leaves 1 km²", "2 (1 km²)")


def test_clipped_districts(log):
    clipped = layer((0, 0, 4, 1), district=["a"], cattle=[800], whole=[8], wrong=[2])
    assert catchments_with_counts(clipped, log)["cattle"].tolist() == approx([400, 400])
    assert log.warned("looks clipped")
    log.warnings.clear()
    assert catchments_with_counts(clipped, log, area_field="whole")["cattle"].tolist() == approx([200, 200])
    assert not log.warned("clipped")
    assert_mentions(refusal(catchments_with_counts, clipped, area_field="wrong"), "“2”", "own 4 km²")


@pytest.mark.parametrize(
    ("codes", "cattle", "people"),
    [
        ([1, 2, 3, 4, 1, 1, 4, 4], [400, 0], [0, 80 / 3]),
        ([1, 2, 1, 4], [800 / 3, 400 / 3], [0, 40]),  # clipped to the basin, which keeps its half
        ([1, 2, 1, 4, 0, 0, 0, 0], [800 / 3, 400 / 3], [0, 40]),  # the same, with undeclared nodata round it
        ([3, 3, 3, 3, 3, 3, 3, 3], [200, 200], [20, 20]),
    ],
)
def test_weighting_by_land_use(codes, cattle, people, tmp_path, log):
    out = catchments_with_counts(
        WIDE_DISTRICT, log, api.LandCover(raster(tmp_path / "map.tif", [codes])), weighting="land_use"
    )
    assert out["cattle"].tolist() == approx(cattle)
    assert out["population"].tolist() == approx(people)
    assert log.noted("by area", "Кстовский") == (set(codes) == {3})


def test_weighting_by_the_catchments_own_fields():
    catchments = PAIR.assign(ploughed=[1.5, 0.5], forest=[0.5, 1.5])
    assert catchments_with_counts(WIDE_DISTRICT, catchments=catchments, weighting="land_use")[
        "cattle"
    ].tolist() == approx([300, 100])
    assert "needs a land-cover map" in refusal(catchments_with_counts, WIDE_DISTRICT, weighting="land_use")


@pytest.mark.slow
@pytest.mark.parametrize("weighting", ["area", "land_use"])
@pytest.mark.parametrize("seed", range(3))
def test_districts_within_the_basin_keep_all_their_counts(seed, weighting, tmp_path):
    random = np.random.default_rng(seed)
    x, y = ([0, *np.sort(random.uniform(0, 20, 4)), 20] for _ in range(2))
    catchments = layer(*((left, 0, right, 20) for left, right in zip(x, x[1:])))
    districts = layer(
        *((0, low, 20, high) for low, high in zip(y, y[1:])), cattle=[1, 20, 300, 4000, 50000], population=7
    )
    cover = api.LandCover(raster(tmp_path / "map.tif", random.integers(0, 8, (20, 20)), nodata=0))
    out = catchments_with_counts(districts, land_cover=cover, catchments=catchments, weighting=weighting)
    assert (out["cattle"].sum(), out["population"].sum()) == approx((54321, 35), rel=1e-9)


def reservoir(log, **options):
    folder = FAULTS / "reservoir-top-zone"
    districts = api.Districts(folder / "districts.gpkg", **options)
    cover = api.LandCover(folder / "cover.tif")
    return api.nutrient_load(folder / "catchments.gpkg", cover, DEPTHS, districts=districts, feedback=log).catchments


@pytest.mark.slow
def test_a_reservoir_is_not_the_worst_zone_unless_the_script_is_warned(log):
    assert reservoir(log, weighting="land_use")["n_kg_ha"].tolist() == approx([4.38, 1.39, 1.39], abs=0.005)
    by_area = reservoir(log, weighting="area")
    assert by_area["n_kg_ha"].tolist() == approx([2.18, 2.49, 12.39], abs=0.005)
    assert not log.warned("other zones")
    assert reservoir(log)["n_kg_ha"].tolist() == approx(by_area["n_kg_ha"].tolist())
    assert log.warned("other zones")


def test_the_step_alone_warns_too(log):
    folder = FAULTS / "reservoir-top-zone"
    areas = api.landscape_areas(folder / "catchments.gpkg", api.LandCover(folder / "cover.tif"))
    api.district_pressures(areas, api.Districts(folder / "districts.gpkg"), feedback=log)
    assert log.warned("other zones", "WEIGHTING")


@pytest.mark.parametrize(("codes", "shares"), [([40, 30], [1, 0]), ([10, 30], [0, 1]), ([10, 80], [1, 0])])
def test_fertiliser_goes_to_cropland_then_to_grass_and_never_to_water(codes, shares, tmp_path):
    cover = api.LandCover(raster(tmp_path / "cover.tif", [codes]), legend="worldcover")
    districts = api.Districts(layer((0, 0, 2, 1), fertiliser=[1]), weighting="land_use")
    out = api.district_pressures(layer((0, 0, 1, 1), (1, 0, 2, 1)), districts, cover).catchments
    assert out["fertiliser"].tolist() == approx(shares)


def test_counts_that_stay_are_not_logged_as_zero(log):
    folder = FAULTS / "stale-counts-logged-as-zero"
    first = api.district_pressures(
        folder / "catchments.geojson", api.Districts(folder / "districts.geojson")
    ).catchments
    second = api.district_pressures(first, api.Districts(folder / "no_cattle.geojson"), feedback=log).catchments
    assert second["cattle"].sum() == approx(600)
    assert log.warned("no cattle", "kept")
    assert not log.noted("has no cattle", "zero")


@pytest.mark.parametrize(("people", "is_city"), [(1_250_000, True), (90_000, True), (9_000, False)])
def test_a_city_among_the_rural_people_is_named(people, is_city, log):
    districts = layer(
        (-20, 0, 1, 20), (1, 0, 30, 20), (30, 0, 60, 20), name=["Nizhny", "B", "C"], population=[people, 9e3, 7e3]
    )
    api.district_pressures(layer((0, 0, 40, 10)), api.Districts(districts, weighting="area"), feedback=log)
    assert log.warned("Doubtful:", "Nizhny") == is_city

"""Layers as products and offices issue them. The right loads come with the files, worked out for plain copies."""

import shutil

import geopandas as gpd
import pandas as pd
import pytest
from helpers import DEPTHS, FAULTS, assert_mentions, kudma, layer, refusal, saved
from pytest import approx
from shapely.geometry import Point

from catchload import api

OPTIONS = {"LEGEND": 1, "GULLY_SHARE": 17, "YEAR_MM": 129, "FLOOD_MM": 61.9, "GROUND_MM": 9.8}


@pytest.fixture
def load(run):
    """Run an algorithm on the files of one case. An input with a dot in it names a file in the case's folder."""

    def run_case(case, catchments="catchments.geojson", algorithm="nutrientload", **inputs):
        folder = FAULTS / case
        files = {name: folder / value if "." in str(value) else value for name, value in inputs.items()}
        return run(algorithm, CATCHMENTS=folder / catchments, LANDSCAPE=folder / "cover.tif", **OPTIONS, **files)

    return run_case


@pytest.mark.parametrize(
    ("case", "catchments", "expected_t"),
    [
        ("links-lost", "wfs.geojson", [0.818, 1.636, 2.454]),
        ("links-lost", "zero.geojson", [0.818, 1.636, 2.454]),
        ("hydrobasins-endorheic", "catchments.geojson", [0.818, 0.818, 1.636]),
    ],
)
def test_links_of_basin_products(load, case, catchments, expected_t):
    assert sorted(load(case, catchments).table()["n_cumul"]) == approx(expected_t, abs=0.001)


@pytest.mark.parametrize(("id_", "link"), [("COMID", "NextDownID"), ("LINKNO", "DSLINKNO"), ("HUC12", "ToHUC")])
def test_other_products_fields(log, id_, link):
    table = pd.concat([kudma()] * 3).drop(columns="id").assign(**{id_: [7, 8, 9], link: [8, 9, -1]})
    result = api.load_model(table, feedback=log).catchments
    assert (result["n_cumul"] / result["n_outlet"]).tolist() == approx([1, 2, 3])


def test_unknown_link_fields_are_named(log):
    api.load_model(pd.concat([kudma()] * 3).assign(id=[7, 8, 9], flows_down_to=[8, 9, 0]), feedback=log)
    assert log.warned("flows_down_to", "DOWNSTREAM_FIELD")


@pytest.mark.parametrize(
    ("catchments", "options", "message"),
    [
        ("empty_row.shp", {}, "no polygon"),
        ("id_zero.shp", {}, "not filled in"),
        ("pieces.shp", {"ID_FIELD": "value"}, "several rows"),
    ],
)
def test_ordinary_catchments(load, catchments, options, message):
    result = load("ordinary-catchments-refused", catchments, **options)
    assert result["N_TOTAL_T"] == approx(4.792, abs=0.001)
    assert message in result.log


@pytest.mark.parametrize("points", ["points.csv", "points.xlsx"])
def test_outfalls_as_a_table_of_coordinates(load, points):
    assert load("outfalls-table", POINTS=points)["N_TOTAL_T"] == approx(8.792, abs=0.001)


def test_degrees_minutes_and_seconds(log):
    catchments = layer((-1, -1, 1, 1), (-1, 55, 1, 57))  # half a degree of latitude is 55.7 km
    points = pd.DataFrame(
        {"Широта": ["56°00′00″ с.ш.", "56°30'"], "Долгота": ["44°", "44°00′ в.д."], "n_point": [1, 2]}
    )
    assert api.point_sources(catchments, api.Outfalls(points), log)["n_point"].tolist() == approx([1, 2])


def test_a_namesake_far_away_takes_no_share(load):
    result = load("namesake-districts", DISTRICTS="country.geojson", STATISTICS="census.csv")
    assert result.table()["population"].sum() == approx(3000, abs=1)
    assert_mentions(result.log, "namesakes", "Lesnoy")


def test_exclaves_share_a_row_and_namesakes_in_the_basin_cannot(log):
    counts = pd.DataFrame({"district": ["A"], "population": [100]})

    def shared_out(gap_km):
        both = ((0, 0, 1, 1), (gap_km, 0, gap_km + 3, 1))
        districts = api.Districts(layer(*both, district=["A", "A"]), statistics=counts)
        return api.district_pressures(layer(*both), districts, feedback=log).catchments

    assert shared_out(10)["population"].tolist() == approx([25, 75])
    assert_mentions(refusal(shared_out, 100), "far apart", "A", "DISTRICT_FIELD")


@pytest.mark.parametrize("districts", ["districts.shp", "with_cpg.shp"])
def test_a_shapefile_in_cp1251(load, log, districts):
    assert load("cp1251-shapefile", DISTRICTS=districts)["N_TOTAL_T"] == approx(8.341, abs=0.001)
    folder = FAULTS / "cp1251-shapefile"
    cover = api.LandCover(folder / "cover.tif", legend="worldcover", gully_percent=17)
    result = api.nutrient_load(
        folder / "catchments.geojson", cover, DEPTHS, None, api.Districts(folder / districts), None, log
    )
    assert result.totals["n_total_t"] == approx(8.341, abs=0.001)


def test_a_cpg_that_does_not_fit_the_bytes(load, tmp_path):
    for part in (FAULTS / "cp1251-shapefile").glob("districts.*"):
        shutil.copy(part, tmp_path)
    (tmp_path / "districts.cpg").write_text("UTF-8")
    assert load("cp1251-shapefile", DISTRICTS=tmp_path / "districts.shp")["N_TOTAL_T"] == approx(8.341, abs=0.001)


def test_a_garbled_selection_is_refused_with_the_encoding(run):
    import in_qgis
    from qgis.core import QgsProcessingFeatureSourceDefinition

    folder = FAULTS / "cp1251-shapefile"
    part = QgsProcessingFeatureSourceDefinition(str(folder / "districts.shp"), featureLimit=1)
    problem = in_qgis.refusal(run, "districtpressures", CATCHMENTS=folder / "catchments.geojson", DISTRICTS=part)
    assert_mentions(problem, "garbled", "1251")


def test_the_field_that_holds_the_tables_names_is_found(load):
    result = load("field-messages", DISTRICTS="gadm.geojson", STATISTICS="census.csv")
    assert result.table()["population"].sum() == approx(1.5, abs=0.01)  # half of each district
    assert "“NAME_2” → District" in result.log


def test_a_missing_field_names_its_box(run, tmp_path):
    import in_qgis

    catchments, points = layer((0, 0, 1, 1)), layer(Point(0.5, 0.5), discharge_2020=[3.0])
    inputs = {"CATCHMENTS": saved(catchments, tmp_path / "c.gpkg"), "POINTS": saved(points, tmp_path / "p.gpkg")}
    assert_mentions(in_qgis.refusal(run, "pointsources", **inputs), "“N load field” (N_FIELD)", "discharge_2020")


def test_gauges_as_points_stand_at_the_nearest_outlet(log):
    table = pd.concat([kudma()] * 2, ignore_index=True).assign(id=[1, 2], next_down=[2, 0])
    catchments = gpd.GeoDataFrame(table, geometry=layer((0, 0, 57, 57), (57, 0, 114, 57)).geometry)
    points = layer(Point(56.9, 20), Point(113.9, 20), n_obs=[500, 1000])
    by_id = pd.DataFrame({"id": [1, 2], "n_obs": [500, 1000]})
    found, expected = (api.verify(catchments, gauges, feedback=log).gauges for gauges in (points, by_id))
    assert found["n_model"].tolist() == approx(expected["n_model"].tolist())


def test_more_villagers_than_a_city_holds(log):
    api.load_model(kudma(rural=1.0, impervious=0.5), feedback=log)
    assert log.warned("Hardly any real basin", "built-up land")


def test_the_check_shows_units_and_every_problem(load, tmp_path):
    counts = tmp_path / "counts.csv"
    counts.write_text('district,"cattle, thousand head"\nA,1.5\nC,2\n', encoding="utf-8")
    points = saved(pd.DataFrame({"lat": [55.9], "lon": [44.0], "n_point": ["many"]}), tmp_path / "points.csv")
    inputs = {"DISTRICTS": "gadm.geojson", "STATISTICS": counts, "POINTS": points, "OUTPUT": tmp_path / "page.html"}
    assert load("field-messages", algorithm="checkinputs", **inputs)["PROBLEM_COUNT"] == 2
    page = inputs["OUTPUT"].read_text(encoding="utf-8")
    assert_mentions(page, "“B” has no row", "“many”", "cattle, thousand head", ">1000<", ">3500<", "2 of 2")

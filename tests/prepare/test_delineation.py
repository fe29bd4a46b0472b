"""Catchments and reaches from made-up valleys, and from real DEMs with known basins."""

from collections import Counter

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import rasterio
from helpers import CRS, Log, assert_mentions, layer, raster, refusal
from pytest import approx
from scipy import ndimage
from shapely.geometry import LineString, Point

from catchload import api
from catchload.jobs.prepare import flow
from catchload.spatial.geometry.rings import Rings

MOUTH = Point(0.05, 2.05)


def valley_m():
    """10 km by 4.1 km in cells of 100 m. The river runs west along y = 2.05 km, so 4.1 km² drain to each km of it."""
    return 50 + 2.0 * np.abs(np.arange(-20, 21))[:, None] + 0.1 * np.arange(100)


@pytest.fixture
def dem(tmp_path):
    def write(heights_m=None, **options):
        cells = valley_m() if heights_m is None else heights_m
        return raster(tmp_path / "dem.tif", cells, **{"cell_m": 100, "dtype": "float32", **options})

    return write


@pytest.fixture
def confluence(tmp_path):
    """All flows south to a river along the bottom row, but a 9 km² tributary in column 50 gathers 30 columns."""
    codes = np.full((31, 100), 4)
    codes[:30, 35:50], codes[:30, 51:65], codes[30] = 1, 16, 16
    return raster(tmp_path / "d8.tif", codes, cell_m=100)


def intersection_over_union(one, other):
    return one.intersection(other).area / one.union(other).area


def test_a_valley_is_split_at_its_gauge_and_the_points_become_a_table_of_gauges(dem, log):
    points = layer(Point(6.05, 2.3), MOUTH, ID=[7, 8], name=["Mill", "Mouth"], n_obs=[3.0, 5.0])
    catchments, reaches, snapped = api.delineate(dem(), points.to_crs(4326), size_km2=100, feedback=log)
    assert catchments[["id", "next_down", "name"]].values.tolist() == [[1, 0, "Mouth"], [2, 1, "Mill"]]
    assert catchments["area_km2"].tolist() == approx([24.6, 16.4])
    assert reaches["up_km2"].tolist() == approx([41, 16.4])
    assert reaches["length_km"][0] == approx(5.9)
    assert reaches.geometry[1].intersects(reaches.geometry[0])
    assert snapped[["id", "point_id", "n_obs"]].values.tolist() == [[2, 7, 3], [1, 8, 5]]
    assert snapped["moved_m"].tolist() == approx([250, 0], abs=0.1)
    assert log.noted("Mill", "250 m", "16.4")
    assert log.warned("edge")
    assert log.fractions == sorted(log.fractions)
    assert log.fractions[-1] > 0.9


def test_parts_are_about_the_size_asked_for(dem, log):
    areas_km2 = api.delineate(dem(), layer(MOUTH), size_km2=4, feedback=log).catchments["area_km2"]
    assert areas_km2.between(1.6, 7.2).all()
    assert areas_km2.sum() == approx(41)


def test_a_basin_within_the_dem_gets_no_warning(dem, log):
    heights_m = np.pad(valley_m(), 3, constant_values=10)
    heights_m[[3, -4], 3:-3] = heights_m[3:-3, -4] = 200
    api.delineate(dem(heights_m), layer(Point(2.05, 2.35)), feedback=log)
    assert log.warnings == []


def test_a_gauge_near_a_confluence_stays_on_its_tributary_unless_its_area_says_otherwise(confluence):
    def snap(**columns):
        log, points = Log(), layer(Point(5.07, 0.35), **columns)
        return api.delineate(directions=confluence, points=points, coding="esri", feedback=log).snapped.iloc[0], log

    point, log = snap()
    assert point["up_km2"] == approx(28 * 30 / 100)
    assert log.warned("row 1", "20 km²")
    point, log = snap(**{"Площадь водосбора, км2": ["20,0"]})
    assert point["up_km2"] == approx(20)
    assert point["stated_km2"] == approx(20)
    assert not log.warned("row 1")
    assert snap(area_km2=[500])[1].warned("500 km² are stated")


def test_points_off_the_dem_on_one_cell_or_far_from_a_river_get_warnings(dem, log):
    points = layer(MOUTH, Point(0.06, 2.06), Point(50, 50), Point(5, 3.9), name=["A", "B", "Far", "Hill"])
    assert api.delineate(dem(), points, feedback=log).snapped["name"].tolist() == ["A", "B", "Hill"]
    assert log.warned("left out", "Far")
    assert log.warned("same cell", "A, B")
    assert log.warned("Hill", "only")
    assert "No point" in refusal(api.delineate, dem(), layer(Point(50, 50)))


def test_with_no_snapping_a_point_keeps_its_cell(dem, log):
    snapped = api.delineate(dem(), layer(Point(5.05, 2.15)), snap_m=0, feedback=log).snapped
    assert snapped["up_km2"][0] == approx(0.2)


@pytest.mark.parametrize("nodata", [-32768, None])
def test_a_river_crosses_a_void(nodata, dem, log):
    heights_m = valley_m()
    heights_m[15:26, 40:50] = -32768
    catchments = api.delineate(dem(heights_m, nodata=nodata), layer(MOUTH), feedback=log).catchments
    assert catchments["up_km2"][0] == approx(41)
    assert log.warned("1.1 km² of voids")
    assert log.warned("-32768") == (nodata is None)


def test_a_sea_at_zero_is_no_catchment_and_no_missing_ground(dem, log):
    cone_m = np.maximum(20 - np.hypot(*np.mgrid[-30:31, -30:31]), 0)
    catchments = api.delineate(dem(cone_m), feedback=log).catchments
    assert catchments["area_km2"].sum() == approx(np.count_nonzero(cone_m) / 100)
    assert log.noted("the sea")
    assert log.warnings == []


def test_a_fill_of_zero_beside_high_ground_is_missing_ground(dem, log):
    api.delineate(dem(np.pad(valley_m(), 3)), layer(Point(2.05, 2.35)), feedback=log)
    assert log.warned("edge")


def test_a_plain_that_slopes_through_zero_is_not_the_sea(dem, log):
    catchments = api.delineate(dem(np.tile(np.arange(100) // 20 - 2, (41, 1))), feedback=log).catchments
    assert catchments["area_km2"].sum() == approx(41)
    assert not log.noted("the sea")


def test_the_flow_follows_river_lines_and_takes_their_names(dem, log):
    river = LineString([(9.05, 2.05), (7.05, 2.55), (3.05, 2.55), (1.05, 2.05), (-1, 2.05)])
    rivers = layer(river, name=["Kudma"]).to_crs(4326)
    reaches = api.delineate(dem(), layer(MOUTH), 100, rivers=rivers, feedback=log).reaches
    assert reaches.geometry[0].distance(Point(5050, 2550)) < 1
    assert reaches["name"][0] == "Kudma"
    assert reaches["up_km2"][0] == approx(41)
    assert "no lines" in refusal(api.delineate, dem(), rivers=layer(MOUTH))
    assert "No line" in refusal(api.delineate, dem(), rivers=layer(LineString([(50, 50), (60, 60)])))


def test_a_south_up_dem_gives_the_same_basin(dem, log):
    path = dem(valley_m()[::-1], transform=rasterio.Affine(100, 0, 0, 0, 100, 0))
    catchments = api.delineate(path, layer(Point(6.05, 2.05)), 100, feedback=log).catchments
    assert catchments.total_bounds == approx([6000, 0, 10000, 4100])


@pytest.mark.parametrize("seed", range(3))
def test_polygons_are_valid_cover_the_dem_and_share_every_inner_edge(seed, dem, raster_library, log):
    heights_m = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=(50, 60)), seed) * 50
    catchments = api.delineate(dem(heights_m), size_km2=0.5, feedback=log).catchments
    assert catchments.is_valid.all()
    assert catchments.area.sum() == approx(30e6) == catchments.unary_union.area
    rings = Rings.of(catchments.geometry)
    vertices = list(zip(rings.x, rings.y))
    uses = Counter(frozenset(vertices[start : start + 2]) for start in rings.edge_starts)
    assert sum(LineString(list(edge)).length for edge, count in uses.items() if count == 1) == approx(22_000)


def test_bad_options_and_rasters_are_refused_with_advice(dem, confluence, tmp_path, monkeypatch):
    assert "exactly one" in refusal(api.delineate)
    assert "exactly one" in refusal(api.delineate, dem(), directions=dem())
    assert "0.25 or more" in refusal(api.delineate, dem(), size_km2=0.01)
    assert "give it as DEM" in refusal(api.delineate, directions=dem())
    assert "do not fit" in refusal(api.delineate, directions=confluence, coding="grass")
    assert "not in metres" in refusal(api.delineate, dem(valley_m() * 100))
    circle = raster(tmp_path / "circle.tif", [[1, 4], [64, 16]])
    assert "circle" in refusal(api.delineate, directions=circle, coding="esri")
    assert "several programs" in refusal(api.delineate, directions=raster(tmp_path / "even.tif", [[1, 1], [1, 1]]))
    monkeypatch.setattr(flow, "MAX_CELLS", 1000)
    assert_mentions(refusal(api.delineate, dem()), "million", "Clip", "resample")


@pytest.mark.parametrize("fraction", [0.1, 0.5, 0.75, 0.9])
def test_it_can_be_cancelled_at_any_stage(fraction, dem, log):
    log.is_cancelled = lambda: max(log.fractions, default=0) > fraction
    with pytest.raises(api.Cancelled):
        api.delineate(dem(), feedback=log)


def test_ravn_overlaps_the_basin_that_qswat_finds(shared, log):
    catchments = api.delineate(shared / "ravn/dem.tif", shared / "ravn/outlet.gpkg", feedback=log).catchments
    reference = gpd.read_file(shared / "ravn/subbasins.gpkg").buffer(0).unary_union
    assert intersection_over_union(catchments.unary_union, reference) >= 0.9


def test_the_moselle_keeps_the_tributary_that_could_spill_over_its_cut_edge(shared, log):
    catchments = api.delineate(shared / "moselle/dem.tif", feedback=log).catchments
    assert catchments["up_km2"][0] == approx(11_636.25, rel=0.005)
    assert log.warned("cut to one basin")
    assert api.delineate(shared / "moselle/dem.tif", may_be_cut=False, feedback=log).catchments["up_km2"][0] < 11_000


def test_an_island_in_degrees_is_covered_whole(shared, log):
    catchments = api.delineate(shared / "sao_miguel/eu_dem_v11.tif", feedback=log).catchments
    municipalities = gpd.read_file(shared / "sao_miguel/concelhos.gpkg").to_crs(32626)
    assert catchments["area_km2"].sum() == approx(municipalities.area.sum() / 1e6, rel=0.01)
    assert len(catchments) < 60
    assert catchments.is_valid.all()
    assert log.warnings == []


def test_the_outputs_go_into_the_other_tools_as_they_are(run, dem, tmp_path):
    points = layer(Point(6.05, 2.3), MOUTH, name=["Mill", "Mouth"], n_obs=[3.0, 5.0])
    points.to_file(tmp_path / "points.gpkg")
    files = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "REACHES", "SNAPPED")}
    result = run("delineate", DEM=dem(), POINTS=tmp_path / "points.gpkg", SIZE_KM2=8, **files)
    assert result["BASIN_KM2"] == approx(41)
    assert [result.layer(name).geometryType() for name in files] == [2, 1, 0]  # polygons, lines, points
    assert result.layer("REACHES").renderer().symbol().dataDefinedWidth().isActive()
    cover = raster(tmp_path / "cover.tif", np.ones((5, 10)), crs=CRS)
    depths = {"YEAR_MM": 129, "FLOOD_MM": 61.9, "GROUND_MM": 9.8}
    loads = run("nutrientload", CATCHMENTS=files["OUTPUT"], LANDSCAPE=cover, OUTPUT=tmp_path / "loads.gpkg", **depths)
    checked = run("verify", CATCHMENTS=loads["OUTPUT"], GAUGES=files["SNAPPED"]).table()
    assert pd.Series(checked["up_km2"].values, checked["n_obs"]).to_dict() == approx({3: 16.4, 5: 41})

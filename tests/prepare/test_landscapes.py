"""Landscape areas: CRSs, legends, gaps, gullies and awkward polygons."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from helpers import assert_mentions, layer, raster, refusal, saved
from pyproj import Geod
from pytest import approx
from shapely.geometry import MultiPolygon, Polygon, box

from catchload import api
from catchload.jobs.prepare.cover_map import MAPPED_COVERS
from catchload.tables import legends

BOW_TIE = Polygon([(0, 0), (2, 2), (2, 0), (0, 2)])


def areas(catchments, source, log=None, **options):
    """Return for each catchment the km² of the covers that it has."""
    out = api.landscape_areas(catchments, api.LandCover(source, **options), log or api.Feedback())
    return [
        {name: km2 for name, km2 in row.items() if km2 > 1e-7}
        for _, row in out[[*MAPPED_COVERS, "unmapped"]].iterrows()
    ]


@pytest.fixture
def halves(tmp_path):
    """10 km square: ploughed in the west, forest in the east."""
    return raster(tmp_path / "halves.tif", np.tile(np.repeat([1, 3], 5), (10, 1)))


@pytest.mark.slow
@pytest.mark.parametrize(
    "crs",
    [
        "EPSG:4326",
        "EPSG:3857",
        "EPSG:28408",
        "+proj=lcc +lat_1=50 +lat_2=60 +lon_0=30 +ellps=GRS80",
        "+proj=tmerc +lon_0=45 +datum=WGS84 +units=us-ft",
    ],
)
def test_ground_areas_are_the_same_in_any_crs(crs, halves):
    assert areas(layer((2, 1, 6, 9)).to_crs(crs), halves) == [approx({"ploughed": 24, "forest": 8}, rel=1e-3)]


def test_no_crs_a_wrong_crs_and_layers_that_do_not_meet(halves):
    assert "has no CRS" in refusal(areas, layer((0, 0, 1, 1), crs=None), halves)
    assert "do not fit its CRS" in refusal(areas, layer((0, 0, 1, 1), crs="EPSG:4326"), halves)
    assert_mentions(refusal(areas, layer((500, 0, 501, 1)), halves), "does not meet", "x 44.000 … 44.161", "x 51.9")
    assert "no geometry" in refusal(areas, pd.DataFrame({"id": [1]}), halves)
    assert "no polygon in rows 1" in refusal(areas, layer(Polygon()), halves)


def test_codes_that_the_legend_lacks_are_listed_with_their_areas(tmp_path):
    path, square = raster(tmp_path / "map.tif", [[0, 3], [40, 40]]), layer((0, 0, 2, 2))
    assert_mentions(refusal(areas, square, path), "map.tif", "0 (1 km²)", "40 (2 km²)")
    legend = pd.DataFrame({"code": [0, 3, 40], "landscape": ["unmapped", "Лес", "зябь"]})
    result = areas(square, path, legend_table=legend, max_unmapped_percent=25)
    assert result == [approx({"forest": 4 / 3, "ploughed": 8 / 3, "unmapped": 1})]


def test_a_code_just_beyond_the_border_is_not_the_catchments(tmp_path):
    assert areas(layer((0, 0, 1, 1)), raster(tmp_path / "map.tif", [[3, 99]])) == [approx({"forest": 1})]


def test_small_gaps_are_filled_and_large_ones_refused(halves, log):
    result = areas(layer((0, 0, 10, 10.4), id=["north"]), halves, log)
    assert result == [approx({"ploughed": 52, "forest": 52, "unmapped": 4})]
    assert log.warned("north", "3.846 %")
    assert_mentions(refusal(areas, layer((0, 0, 10, 11), id=["north"]), halves), "north", "9.091 %", "MAX_UNMAPPED")


def test_awkward_polygons_are_repaired_and_kept(halves, log):
    shapes = [
        BOW_TIE,
        box(0, 3, 3, 6) - box(1, 4, 2, 5),
        MultiPolygon([box(0, 7, 2, 8), box(1, 7, 3, 8)]),
        Polygon([(3, 0, 9), (4, 0, 9), (4, 1, 9), (3, 1, 9)]),
    ]
    assert [row["ploughed"] for row in areas(layer(*shapes), halves, log)] == approx([2, 8, 3, 1])
    assert log.warned("repaired", "rows 1, 3.")


def test_nested_catchments_are_announced(halves, log):
    areas(layer((0, 0, 5, 5), (1, 1, 3, 3), (5, 0, 9, 5), id=["big", "small", "next"]), halves, log)
    assert log.warned("overlap", "by 4 km²", ": big + small.")


def test_digitised_polygons_by_name_with_an_overlap(log):
    patches = layer((1, 1, 2, 2), (-900, -900, 900, 900), landscape=["ОБС", "Forest"])
    assert areas(layer((0, 0, 4, 4)), patches, log) == [approx({"forest": 15, "gully": 1}, rel=1e-6)]
    assert log.warned("overlap", "1 km²", "1 + 2")


def test_real_invalid_catchments(shared, log):
    lay = gpd.read_file(shared / "lay" / "catchments.gpkg")
    forest = gpd.GeoDataFrame({"landscape": [3]}, geometry=[box(-10, 40, 10, 50)], crs="EPSG:4326")
    out = api.landscape_areas(api.CatchmentLayer(lay, "HydroID", "To_catch"), api.LandCover(forest), log)
    assert out["forest"].tolist() == approx((lay.area / 1e6).tolist(), rel=1e-5)
    assert log.warned("repaired")


def test_real_invalid_landscape_polygons(shared, log):
    patches = gpd.read_file(shared / "little_river" / "hru.shp").assign(landscape=lambda frame: frame.index % 6 + 1)
    out = api.landscape_areas(shared / "little_river" / "sub.shp", api.LandCover(patches), log)
    expected_km2 = (patches.area / 1e6).groupby(patches["landscape"]).sum()
    assert out[list(MAPPED_COVERS[:6])].sum().tolist() == approx(expected_km2.tolist(), rel=1e-5)
    assert log.warned("repaired")


def test_real_basin_in_degrees_has_its_geodesic_area(shared):
    basin = gpd.read_file(shared / "protva" / "basin.gpkg")
    area_m2, _ = Geod(ellps="WGS84").geometry_area_perimeter(basin.geometry[0])
    assert areas(basin, basin.assign(landscape=3)) == [approx({"forest": abs(area_m2) / 1e6}, rel=1e-5)]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("legend", "trees", "crops", "built", "water"),
    [
        ("worldcover", 10, 40, 50, 80),
        ("dynamic_world", 1, 4, 6, 0),
        ("esri", 2, 5, 7, 1),
        ("copernicus", 115, 40, 50, 80),
        ("corine", 25, 12, 2, 41),
        ("corine", 313, 211, 112, 512),
    ],
)
def test_presets_split_cropland_and_built_up_land(legend, trees, crops, built, water, tmp_path, log):
    path = raster(tmp_path / "map.tif", [[trees, crops, built, water]], dtype="int16")
    result = areas(layer((0, 0, 4, 1)), path, log, legend=legend, ploughed_percent=60, impervious_percent=25)
    assert result == [
        approx({"forest": 1, "ploughed": 0.6, "unploughed": 0.4, "rural": 0.75, "impervious": 0.25, "water": 1})
    ]
    assert log.noted("Assumed", "60 %", "25 %")
    assert log.warned("no gullies")


@pytest.mark.parametrize(
    ("preset", "codes"),
    [
        ("worldcover", [*range(10, 101, 10), 95]),
        ("dynamic_world", range(9)),
        ("esri", range(1, 12)),
        ("copernicus", [0, *range(20, 101, 10), *range(111, 117), *range(121, 127), 200]),
        ("corine", [*range(1, 45), 111, 142, 244, 335, 423, 523]),
        ("nlcd", [11, 12, 21, 22, 23, 24, 31, 41, 42, 43, 51, 52, 71, 72, 73, 74, 81, 82, 90, 95]),
    ],
)
def test_presets_know_every_documented_code(preset, codes, log):
    shares = legends.read_legend(preset, None, 70, 10, log).shares_of(list(map(str, codes)))
    assert shares.sum(axis=1) == approx(1)


def test_a_class_declared_as_nodata_is_pointed_out(tmp_path, log):
    areas(layer((0, 0, 1, 1)), raster(tmp_path / "map.tif", [[1]], nodata=0), log, legend="dynamic_world")
    assert log.warned("declares 0 as no data")


def test_legend_shares_must_sum_to_one(halves):
    legend = pd.DataFrame({"code": [1, 1, 3], "landscape": ["ploughed", "rural", "wood"], "share": [0.7, 0.2, 1]})
    assert_mentions(refusal(areas, layer((0, 0, 1, 1)), halves, legend_table=legend), "sum to 0.9", "“wood”", "row 3")


@pytest.mark.slow
@pytest.mark.parametrize("form", ["polygons", "mask"])
def test_gullies_replace_the_land_beneath_but_not_water(form, tmp_path, raster_library):
    path = raster(tmp_path / "map.tif", [[1, 3, 7]])
    gullies = {
        "polygons": lambda: saved(layer((0.5, 0, 3, 0.5), (0.5, 0, 1.5, 0.5)), tmp_path / "gullies.gpkg"),
        "mask": lambda: raster(tmp_path / "mask.tif", [[0, 0, 0, 9, 0, 0], [0, 1, 1, 1, 1, 1]], cell_m=500, nodata=9),
    }[form]()
    expected = {"ploughed": 0.75, "forest": 0.5, "gully": 0.75, "water": 1}
    assert areas(layer((0, 0, 3, 1)), path, gullies=gullies) == [approx(expected)]


def test_an_overlay_that_marks_too_much_or_falls_short_is_pointed_out(halves, log):
    areas(layer((0, 0, 5, 5), (6, 6, 7, 7)), halves, log, gullies=layer((0, 0, 5, 5)))
    assert log.warned("96.15 %", "unusual")
    assert log.warned("does not reach", ": 2.")


def test_a_field_that_only_shares_a_name_with_ours_is_kept(halves, log):
    out = api.landscape_areas(layer((0, 0, 1, 1), Water=["Oka"], forest=[9]), api.LandCover(halves), log)
    assert out[["water_old", "water", "forest"]].iloc[0].tolist() == approx(["Oka", 0, 0])
    assert log.noted("new values: forest")


def test_a_gully_share_is_taken_from_all_land_in_proportion(tmp_path, log):
    path, strip = raster(tmp_path / "map.tif", [[1, 3, 3, 3, 7]]), layer((0, 0, 5, 1))
    assert areas(strip, path, log, gully_percent=10) == [
        approx({"ploughed": 0.9, "forest": 2.7, "gully": 0.4, "water": 1})
    ]
    assert not log.warnings
    assert "both" in refusal(areas, strip, path, gully_percent=10, gullies=strip)

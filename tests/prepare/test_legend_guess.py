"""The legend from a map's codes. The codes are those of each product's own documentation."""

import pytest
from helpers import assert_mentions, layer, raster, refusal
from pytest import approx

from catchload import api

STRIP = layer((0, 0, 4, 1))


def areas(source, log):
    return api.landscape_areas(STRIP, api.LandCover(source, legend="guess"), log).iloc[0]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "forest_forest_crops_water", "legend"),
    [
        ("map", [10, 10, 40, 80], "WorldCover"),
        ("map", [111, 115, 40, 80], "Copernicus"),
        ("map", [23, 25, 12, 41], "CORINE"),
        ("map", [311, 312, 211, 512], "CORINE"),
        ("map", [41, 42, 82, 11], "NLCD"),
        ("38V_20230101-20240101", [2, 2, 5, 1], "Esri"),
        ("dw_2023", [1, 1, 4, 0], "Dynamic World"),
        ("landscapes", [3, 3, 1, 7], "method"),
    ],
)
def test_products(log, tmp_path, name, forest_forest_crops_water, legend):
    result = areas(raster(tmp_path / f"{name}.tif", [forest_forest_crops_water], dtype="uint16"), log)
    assert [result["forest"], result["ploughed"] + result["unploughed"], result["water"]] == approx([2, 1, 1])
    assert log.noted("guessed", legend)
    assert not log.warned("several")


def test_polygons(log):
    assert areas(layer((0, 0, 3, 1), (3, 0, 4, 1), Code_18=["311", "211"]), log)["forest"] == approx(3)


@pytest.mark.slow
def test_small_codes_that_fit_several_legends_are_never_taken_in_silence(log, tmp_path):
    assert areas(raster(tmp_path / "a.tif", [[3, 3, 1, 7]]), log)["forest"] == approx(2)
    assert log.warned("several legends", "Dynamic World", "The first is used")
    for codes in ([1, 1, 4, 0], [2, 2, 5, 8]):
        assert_mentions(
            refusal(areas, raster(tmp_path / "b.tif", [codes]), log), "several legends", "Dynamic", "LEGEND"
        )
    assert "no built-in legend" in refusal(areas, raster(tmp_path / "c.tif", [[201, 202, 203, 204]]), log)


def test_a_guess_that_floods_the_moselle_is_doubted(shared, log):
    folder = shared / "moselle"
    api.landscape_areas(
        folder / "catchments.gpkg", api.LandCover(folder / "land_use.tif", legend="guess", max_unmapped_percent=10), log
    )
    assert log.warned("Doubtful:", "open water", "LEGEND")

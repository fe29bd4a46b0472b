"""The class-area engine against shapely's exact cell intersections and hand cases."""

import numpy as np
import pytest
import rasterio
from helpers import CRS, Log, layer, raster, refusal
from osgeo import gdal
from polygons import random_polygon
from pyproj import CRS as Projection
from pyproj import Geod
from pytest import approx
from shapely.geometry import box
from shapely.ops import unary_union

from catchload import api
from catchload.spatial.geometry.shapes import Shapes
from catchload.spatial.raster import dataset as rasters
from catchload.spatial.zonal import class_shares, run_length_cover
from catchload.spatial.zonal.class_maps import RasterMap

TILED = {"tiled": True, "blockxsize": 16, "blockysize": 16}


def class_km2(path, zones, feedback=None):
    """Return for each zone a dict of the area of each code that it has."""
    shapes = Shapes(zones.geometry, Projection.from_user_input(zones.crs))
    areas = RasterMap(path).class_areas(shapes, feedback or Log())
    return [{int(code): km2 for code, km2 in zip(areas.classes, row) if km2} for row in areas.km2.toarray()]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_areas_match_shapely_cell_by_cell(seed, tmp_path, monkeypatch):
    monkeypatch.setattr(class_shares, "WINDOW_CELLS", 256 * (1 + seed % 2))
    monkeypatch.setattr(class_shares, "MAX_CACHED_BYTES", 500)
    monkeypatch.setattr(class_shares, "BAND_BORDER_CELLS", 100 * 10 ** (seed % 3))
    monkeypatch.setattr(run_length_cover, "MAX_STRETCHES_PER_BATCH", 100)
    random = np.random.default_rng(seed)
    size = 40
    run_cells = 4 if seed % 2 else 1
    cells = random.integers(0, 5, (size, size // run_cells)).repeat(run_cells, axis=1)
    layout = TILED if seed < 6 else {"blockysize": 3}
    options = {"dtype": ("uint8", "int16", "float32", "uint32")[seed % 4], **layout}
    path = raster(tmp_path / "map.tif", cells, nodata=0, **options)
    polygons = [random_polygon(random, size) for _ in range(8)]
    by_class = {}
    for code in range(1, 5):
        squares = [box(column, size - row - 1, column + 1, size - row) for row, column in np.argwhere(cells == code)]
        by_class[code] = unary_union(squares)
    for polygon, km2 in zip(polygons, class_km2(path, layer(*polygons))):
        expected = {code: polygon.intersection(shape).area for code, shape in by_class.items()}
        assert {code: km2.get(code, 0) for code in expected} == approx(expected, abs=1e-9 * polygon.area)


@pytest.mark.parametrize(("width", "cells"), [(0.5, 0.25), (1.8, 3.24), (2.2, 4.84)])
def test_small_squares(width, cells, tmp_path, raster_library):
    path = raster(tmp_path / "map.tif", [[1, 1, 1], [1, 2, 1], [1, 1, 1]])
    (km2,) = class_km2(path, layer((1.5 - width / 2,) * 2 + (1.5 + width / 2,) * 2))
    assert (sum(km2.values()), km2[2]) == approx((cells, min(cells, 1)), abs=1e-9)


def test_rows_are_weighted_by_their_true_area(tmp_path):
    path = raster(tmp_path / "map.tif", [[1], [2]], crs="EPSG:4326", transform=rasterio.Affine(1, 0, 40, 0, -10, 70))
    (km2,) = class_km2(path, layer(box(0.04, 0.05, 0.041, 0.07), crs="EPSG:4326"))
    east = np.linspace(40, 41, 200)
    for code, south in ((1, 60), (2, 50)):
        area_m2, _ = Geod(ellps="WGS84").polygon_area_perimeter(
            [*east, *east[::-1]], [south] * 200 + [south + 10] * 200
        )
        assert km2[code] == approx(area_m2 / 1e6, rel=1e-6)


def test_touched_blocks_are_read_once_and_others_never(tmp_path, monkeypatch):
    path = raster(tmp_path / "map.tif", np.ones((64, 64)), **TILED)
    reads = np.zeros((4, 4), dtype=int)
    read = rasters.Raster.read

    def counted(self, window):
        column, row, width, height = np.array(window) // 16  # in blocks
        reads[row : row + height, column : column + width] += 1
        return read(self, window)

    monkeypatch.setattr(rasters.Raster, "read", counted)
    class_km2(path, layer((1, 50, 10, 60), (2, 51, 9, 59), (50, 50, 60, 60), (1, 1, 40, 10)))
    assert reads.tolist() == [[1, 0, 0, 1], [0] * 4, [0] * 4, [1, 1, 1, 0]]


CELLS = np.array([[1, 2, 0], [3, 3, 1]])


def as_float(fill):
    return lambda path: raster(path, np.where(CELLS, CELLS, fill), dtype="float32", nodata=fill)


def as_mosaic(path):
    left = raster(path.with_name("a.tif"), CELLS[:, :1], nodata=0)
    right = raster(
        path.with_name("b.tif"), CELLS[:, 1:], nodata=0, transform=rasterio.Affine(1e3, 0, 1e3, 0, -1e3, 2e3)
    )
    gdal.BuildVRT(str(path.with_suffix(".vrt")), [str(left), str(right)]).FlushCache()
    return path.with_suffix(".vrt")


@pytest.mark.slow
@pytest.mark.parametrize(
    "write",
    [
        as_float(-3.4e38),
        as_float(np.nan),
        lambda path: raster(path, np.where(CELLS, CELLS, np.nan), dtype="float32"),
        lambda path: raster(path, np.where(CELLS, CELLS, -128), dtype="int16", nodata=-128),
        lambda path: raster(path, np.where(CELLS, CELLS, 2), mask=CELLS > 0),
        lambda path: raster(path, CELLS[::-1], nodata=0, transform=rasterio.Affine(1e3, 0, 0, 0, 1e3, 0)),
        lambda path: raster(path, CELLS.T, nodata=0, transform=rasterio.Affine(0, 1e3, 0, -1e3, 0, 2e3)),
        as_mosaic,
    ],
    ids=["-3.4e38", "NaN", "undeclared NaN", "int16", "mask band", "south-up", "rotated", "VRT"],
)
def test_forms_of_one_raster(write, tmp_path, raster_library):
    assert class_km2(write(tmp_path / "map.tif"), layer((0, 0.5, 3, 2))) == [approx({1: 1.5, 2: 1, 3: 1})]


@pytest.mark.parametrize(
    ("cells", "dtype", "cause"),
    [
        ([[1.5, 2]], "float32", "fractional values, such as 1.5"),
        (np.ones((3, 2, 2)), "uint8", "3 bands"),
        (np.arange(101 * 101).reshape(101, 101), "int16", "more than 10000 distinct"),
    ],
)
def test_what_is_not_a_class_raster_is_refused(cells, dtype, cause, tmp_path, raster_library):
    message = refusal(class_km2, raster(tmp_path / "map.tif", cells, dtype=dtype), layer((0, 0, 101, 101)))
    assert "map.tif" in message and "not a class raster" in message and cause in message


def test_a_mosaic_with_a_lost_tile_is_refused(tmp_path, raster_library):
    path = as_mosaic(tmp_path / "map.tif")
    (tmp_path / "b.tif").unlink()
    assert "b.tif" in refusal(class_km2, path, layer((0, 0, 3, 2)))


def test_a_raster_with_no_crs_is_refused(tmp_path, raster_library):
    assert "has no CRS" in refusal(RasterMap, raster(tmp_path / "map.tif", [[1]], crs=None))


def test_progress_and_cancel(tmp_path, log):
    path, zones = raster(tmp_path / "map.tif", np.ones((160, 32)), **TILED), layer((0, 0, 32, 160), crs=CRS)
    class_km2(path, zones, log)
    assert log.fractions == approx(np.arange(1, 11) / 10)
    log.fractions, log.is_cancelled = [], lambda: len(log.fractions) > 2
    with pytest.raises(api.Cancelled):
        class_km2(path, zones, log)

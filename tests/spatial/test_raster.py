"""What counts as data in a raster: scaling, gaps in a mosaic, and no-data set in QGIS."""

import numpy as np
import pytest
import rasterio
from helpers import DATA, raster, refusal
from osgeo import gdal
from pytest import approx
from qgis.core import QgsRasterLayer, QgsRasterRange

from catchload import api
from catchload.processing_provider.inputs.rasters import raw_raster
from catchload.spatial.raster.dataset import RawRaster, Window, open_raster
from catchload.spatial.raster.elevation import Elevation

FAULTS = DATA / "faults" / "dynamic-world-zero-is-water"


def data_of(source):
    with open_raster(source) as file:
        values = file.read(Window(0, 0, file.grid.width, file.grid.height))
        return values[file.is_data(values)].tolist()


def test_scale_offset_and_unit_are_applied_after_no_data(tmp_path, raster_library):
    path = raster(tmp_path / "dem.tif", [[0, 100, 200]], dtype="int16", nodata=0)
    with rasterio.open(path, "r+") as file:
        file.scales, file.offsets, file.units = [0.5], [-50], ["ft"]
    assert data_of(path) == approx([0, 50])
    with open_raster(path) as file:
        assert Elevation(file).read_m(Window(2, 0, 1, 1))[0, 0] == approx(15.24)


def test_a_missing_tile_is_a_gap_and_not_a_lake(raster_library, log):
    def areas(name):
        cover = api.LandCover(FAULTS / name, legend="dynamic_world", gully_percent=17)
        return api.landscape_areas(FAULTS / "catchments.geojson", cover, feedback=log)

    assert len(data_of(FAULTS / "gap.vrt")) == 3 * 40 * 40
    assert areas("full.tif")["unmapped"].sum() == approx(0) and "MAX_UNMAPPED" in refusal(areas, "gap.vrt")


@pytest.mark.parametrize(("second_at_km", "is_whole"), [(2, True), (1, True), (3, False)])
def test_zeros_in_tiles_stay_data_and_a_whole_mosaic_stays_in_bytes(second_at_km, is_whole, tmp_path, raster_library):
    tiles = [
        str(raster(tmp_path / f"{km}.tif", [[0, 0]], transform=rasterio.Affine(1000, 0, km * 1000, 0, -1000, 1000)))
        for km in (0, second_at_km)
    ]
    gdal.BuildVRT(str(tmp_path / "all.vrt"), tiles).FlushCache()
    assert data_of(tmp_path / "all.vrt") == [0] * min(2 + second_at_km, 4)
    with open_raster(tmp_path / "all.vrt") as file:
        assert (file.read(Window(1, 0, 2, 1)).dtype == np.uint8) == is_whole


def test_ranges_add_to_the_files_no_data_which_can_be_turned_off(tmp_path, raster_library):
    path = str(raster(tmp_path / "map.tif", [[0, 1, 2, 3, -99.9]], dtype="float32", nodata=0))
    assert data_of(RawRaster(path, "", nodata_ranges=((2, np.inf), (-99.9, -99.9)))) == [1]
    assert data_of(RawRaster(path, "", use_file_nodata=False)) == approx([0, 1, 2, 3, -99.9])


def test_no_data_in_layer_properties_is_read(qgis, tmp_path):
    layer = QgsRasterLayer(str(raster(tmp_path / "map.tif", [[0, 1, 2, 3, 4]], nodata=0)))
    assert data_of(raw_raster(layer)) == [1, 2, 3, 4]
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(1, 1), QgsRasterRange(3, np.nan)])
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    assert data_of(raw_raster(layer)) == [0, 2]

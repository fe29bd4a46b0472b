"""The choice between GDAL and rasterio, and files that either must write, read or refuse alike."""

import subprocess
import sys
from types import SimpleNamespace

import numpy as np
import pytest
from helpers import CRS, ROOT, raster, refusal
from osgeo import gdal
from pyproj import CRS as Projection

from catchload.spatial.raster import gdal_adapter
from catchload.spatial.raster.dataset import MASK_NODATA, Grid, Window, open_raster, polygonize, write_mask

GRID = Grid(3, 2, (100.0, 30.0, 0.0, 900.0, 0.0, -30.0), Projection.from_user_input(CRS).to_wkt())
CELLS = np.array([[0, 1, MASK_NODATA], [1, 1, 0]], dtype=np.uint8)
PRINT_ADAPTER = """
import sys
sys.modules.update(dict.fromkeys(sys.argv[1:]))  # these fail to import
from catchload.spatial.raster.dataset import adapter
print(adapter.__name__.split(".")[-1], sys.modules.get("rasterio") is not None)
"""


def switch_gdal_exceptions(are_on):
    if are_on:
        gdal.UseExceptions()
    else:
        gdal.DontUseExceptions()


@pytest.fixture(params=[False, True], ids=["exceptions off", "exceptions on"])
def gdal_exceptions(request):
    """Set GDAL's switch as another plugin might, and check that the test leaves it so."""
    were_on = gdal.GetUseExceptions()
    switch_gdal_exceptions(request.param)
    yield
    are_on = bool(gdal.GetUseExceptions())
    switch_gdal_exceptions(were_on)
    assert are_on == request.param


def read_whole(path):
    with open_raster(path) as file:
        return file.read(Window(0, 0, file.grid.width, file.grid.height))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("missing", "printed"),
    [
        ([], "gdal_adapter False"),
        (["osgeo"], "rasterio_adapter True"),
        (["osgeo.gdal_array"], "rasterio_adapter True"),
        (["osgeo.gdal_array", "rasterio"], "gdal_adapter False"),
    ],
)
def test_rasterio_is_imported_only_where_gdal_cannot_serve(missing, printed, tmp_path):
    (tmp_path / "catchload").symlink_to(ROOT)
    done = subprocess.run([sys.executable, "-c", PRINT_ADAPTER, *missing], cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.strip() == printed, done.stderr


def test_a_written_mask_reads_back(tmp_path, raster_library, gdal_exceptions):
    write_mask(tmp_path / "mask.tif", np.pad(CELLS, 1)[1:-1, 1:-1], GRID)  # a view, as the jobs give
    assert read_whole(tmp_path / "mask.tif").tolist() == CELLS.tolist()
    with open_raster(tmp_path / "mask.tif") as file:
        assert file.nodata == MASK_NODATA and file.grid.geotransform == GRID.geotransform
        assert Projection.from_wkt(file.grid.crs).equals(CRS)


def test_a_mask_that_cannot_be_written_raises_os_error(tmp_path, raster_library, gdal_exceptions):
    with pytest.raises(OSError, match=r"mask\.tif"):
        write_mask(tmp_path / "no folder" / "mask.tif", CELLS, GRID)


def test_an_unreadable_file_is_refused_with_the_reason(tmp_path, raster_library, gdal_exceptions):
    assert "No such file" in refusal(read_whole, tmp_path / "lost.tif")
    (tmp_path / "text.tif").write_text("no raster")
    assert "not recognized" in refusal(read_whole, tmp_path / "text.tif")
    cut_short = raster(tmp_path / "cut.tif", np.ones((200, 200)))
    cut_short.write_bytes(cut_short.read_bytes()[:20_000])
    assert "failed" in refusal(read_whole, cut_short)


def test_patches_become_polygons(raster_library, gdal_exceptions):
    patches = polygonize(np.array([[1, 1, 0], [2, 0, 1]]))
    outlines = sorted((label, polygon.bounds) for label, polygon in patches)
    assert outlines == [(1, (0, 0, 2, 1)), (1, (2, 1, 3, 2)), (2, (0, 1, 1, 2))]


@pytest.mark.parametrize(("mem_has_vectors", "expected"), [("YES", "MEM"), (None, "Memory")])
def test_the_deprecated_memory_driver_is_asked_for_only_on_old_gdal(mem_has_vectors, expected, monkeypatch):
    asked = []

    def driver_by_name(name):
        asked.append(name)
        return SimpleNamespace(name=name, GetMetadataItem={gdal.DCAP_VECTOR: mem_has_vectors}.get)

    monkeypatch.setattr(gdal, "GetDriverByName", driver_by_name)
    assert gdal_adapter._vector_memory_driver().name == expected
    assert ("Memory" in asked) == (expected == "Memory")

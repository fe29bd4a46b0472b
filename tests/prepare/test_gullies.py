"""The gully mask from a DEM."""

import numpy as np
import pytest
import rasterio
from helpers import DATA, raster, refusal
from in_qgis import processing_dialog
from pytest import approx

from catchload import api
from catchload.spatial.raster import terrain

FAULTS = DATA / "faults" / "dem-scale-ignored"


def mask_of(tmp_path, heights_m, **options):
    dem = raster(tmp_path / "dem.tif", heights_m, cell_m=100, dtype="float32", nodata=-9999)
    share_percent = api.gully_network(dem, tmp_path / "mask.tif", **options)
    with rasterio.open(tmp_path / "mask.tif") as file:
        return file.read(1), share_percent


def test_a_trench_in_a_tilted_plain_is_found(tmp_path, raster_library):
    heights_m = np.tile(np.arange(60) * 0.5, (40, 1))
    heights_m[:, 29:32] -= 12
    heights_m[0, 0] = -9999
    mask, _ = mask_of(tmp_path, heights_m)
    assert mask[0, 0] == 255
    assert set(np.nonzero(mask == 1)[1]) == {29, 30, 31}
    assert mask[:, 29:32].all()


def test_a_target_share_is_met_and_tiles_leave_no_seams(tmp_path, monkeypatch):
    heights_m = np.random.default_rng(0).normal(100, 5, (70, 90))
    whole, share_percent = mask_of(tmp_path, heights_m, target_percent=17)
    assert whole.mean() == approx(0.17, abs=0.001)
    assert share_percent == approx(17, abs=0.1)
    monkeypatch.setattr(terrain, "TILE_CELLS", 32)
    assert (mask_of(tmp_path, heights_m, target_percent=17)[0] == whole).all()


def test_an_empty_dem_and_writing_over_the_dem_are_refused(tmp_path):
    assert "has no data" in refusal(mask_of, tmp_path, np.full((5, 5), -9999), target_percent=10)
    assert "also an input" in refusal(api.gully_network, tmp_path / "dem.tif", tmp_path / "dem.tif")


def test_height_above_the_stream_marks_a_floodplain_and_not_a_terrace(tmp_path, raster_library):
    across_m = np.array([30, 20, 10, 10, 2, 1, 0, 1, 2, 10, 10, 20, 30]) + 0.2 * np.abs(np.arange(-6, 7))
    mask, _ = mask_of(tmp_path, across_m[:, None] + 0.01 * np.arange(60), method="streams")
    assert (mask[:, :50].T == [0, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 0, 0]).all()


def test_height_above_the_stream_meets_a_target_in_whole_metres(tmp_path, log):
    dem = FAULTS / "void_declared.tif"
    assert api.gully_network(dem, tmp_path / "mask.tif", 17, feedback=log, method="streams") == approx(17, abs=0.1)


@pytest.mark.parametrize(
    ("name", "percent"), [("metres", 5.08), ("scaled", 5.08), ("void_declared", 7.03), ("void", 7.03)]
)
def test_scaled_heights_and_undeclared_voids_read_as_the_plain_dem(name, percent, tmp_path, raster_library, log):
    assert api.gully_network(FAULTS / f"{name}.tif", tmp_path / "mask.tif", feedback=log) == approx(percent, abs=0.02)
    assert log.warned("-32768", "no data") == (name == "void")


def test_a_script_keeps_the_old_method_and_is_warned_in_hills(run, shared, tmp_path):
    options = {"DEM": shared / "sao_miguel/eu_dem_v11.tif", "OUTPUT": tmp_path / "mask.tif"}
    old, new = run("gullynetwork", **options), run("gullynetwork", METHOD=1, **options)
    assert old["GULLY_SHARE"] > 45
    assert "unlikely" in old.log
    assert "(METHOD)" in old.log
    assert new["GULLY_SHARE"] < 20
    assert "unlikely" not in new.log


def test_the_dialog_offers_height_above_the_stream(run):
    with processing_dialog("gullynetwork") as dialog:
        assert dialog.mainWidget().wrappers["METHOD"].parameterValue() == 1

"""Outputs: formats, names of fields, locked files, and a second run onto a file that is loaded."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import geopandas as gpd
import pandas as pd
import pytest
from helpers import FAULTS, assert_mentions, kudma, saved
from in_qgis import attributes, refusal, run_in_background
from pytest import approx
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer

from catchload.processing_provider import history
from catchload.processing_provider.outputs import formats

OPTIONS = {"LEGEND": 1, "GULLY_SHARE": 17, "YEAR_MM": 129, "FLOOD_MM": 61.9, "GROUND_MM": 9.8}


def case(folder, catchments="catchments.geojson"):
    return {"CATCHMENTS": FAULTS / folder / catchments, "LANDSCAPE": FAULTS / folder / "cover.tif", **OPTIONS}


def in_geopackage(path, name="loads"):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


@pytest.fixture
def no_work(monkeypatch):
    monkeypatch.setattr(
        "catchload.processing_provider.runtime.run.run_in_fresh_thread", lambda *_: pytest.fail("the work began")
    )


@pytest.mark.parametrize("suffix", formats.VECTOR_EXTENSIONS)
def test_every_format_that_is_offered_round_trips(suffix, run, kudma_maps, tmp_path):
    own = saved({"name": ["n_fert_loss"], "value": [0.6]}, tmp_path / "own.csv")
    named = gpd.read_file(kudma_maps["CATCHMENTS"]).assign(River="Кудьма")
    maps = {**kudma_maps, "CATCHMENTS": saved(named, tmp_path / "named.gpkg"), "COEFFICIENTS": own}
    expected = run("nutrientload", **maps).table().drop(columns="fid")
    folder = tmp_path / "новая папка"
    written = run("nutrientload", **maps, OUTPUT=folder / f"вынос азота.{suffix}", DETAIL=folder / f"detail.{suffix}")
    again = run("loadmodel", CATCHMENTS=written["OUTPUT"])
    numbers = expected.select_dtypes("number").columns
    for found in (written.table(), again.table()):
        pd.testing.assert_frame_equal(found[numbers].astype(float), expected[numbers].astype(float), rtol=1e-9)
    assert set(again.table()["River"]) == {"Кудьма"}
    assert written.table("DETAIL")["load_t"].astype(float).sum() == approx(written["N_TOTAL_T"] + written["P_TOTAL_T"])
    assert {path.name.partition(".")[0] for path in folder.iterdir()} == {"вынос азота", "detail"}


@pytest.mark.parametrize(
    "output", ["OUTPUT=a.gdb", "OUTPUT=a.mif", "OUTPUT=a.dxf", "OUTPUT=a.kml", "DETAIL=a.fgb", "REPORT=a.pdf"]
)
def test_other_formats_are_refused_before_the_work(output, run, no_work, tmp_path):
    name, file = output.split("=")
    assert_mentions(
        refusal(run, "nutrientload", **case("output-failures"), **{name: tmp_path / file}), name, "Use one of"
    )
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("suffix", formats.GEOMETRY_ONLY_EXTENSIONS)
def test_a_format_for_maps_alone(suffix, run, tmp_path):
    written = run("nutrientload", **case("output-failures"), OUTPUT=tmp_path / f"a.{suffix}")
    assert run("loadmodel", CATCHMENTS=written["OUTPUT"])["N_TOTAL_T"] == approx(4.792, abs=0.001)
    table = saved(kudma(), tmp_path / "in.csv")
    assert "Use one of" in refusal(run, "loadmodel", CATCHMENTS=table, OUTPUT=tmp_path / f"b.{suffix}")


def test_a_raster_is_not_written_under_another_formats_name(run, example, no_work, tmp_path):
    assert ".tif" in refusal(run, "gullynetwork", DEM=example / "kudma" / "dem.tif", OUTPUT=tmp_path / "mask.gpkg")


def test_a_locked_file_is_refused_before_the_work(run, no_work, tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "in use")

    table, output = saved(kudma(), tmp_path / "in.csv"), saved(kudma(), tmp_path / "out.csv")
    monkeypatch.setattr(Path, "replace", locked)
    assert_mentions(refusal(run, "loadmodel", CATCHMENTS=table, OUTPUT=output), "out.csv", "in use")


def test_a_locked_geopackage_is_refused_before_the_work(run, no_work, tmp_path):
    with closing(sqlite3.connect(tmp_path / "busy.gpkg")) as other_program:
        other_program.execute("BEGIN EXCLUSIVE")
        given = {"CATCHMENTS": saved(kudma(), tmp_path / "in.csv"), "OUTPUT": in_geopackage(tmp_path / "busy.gpkg")}
        assert "locked" in refusal(run, "loadmodel", **given)


@pytest.mark.parametrize("has_districts", [True, False])
def test_a_shortened_name_does_not_take_the_place_of_ours(has_districts, run, tmp_path):
    districts = {"DISTRICTS": FAULTS / "shapefile-name-collision" / "districts.geojson"} if has_districts else {}
    first = run("nutrientload", **case("shapefile-name-collision"), **districts, OUTPUT=tmp_path / "a.shp")
    assert run("loadmodel", CATCHMENTS=first["OUTPUT"])["N_TOTAL_T"] == approx(
        8.338 if has_districts else 4.792, abs=0.001
    )
    assert first.table()["populati_1"].tolist() == [9000, 12000, 30000] and "population_total → populati_1" in first.log


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_awkward_fields_are_kept(suffix, run, tmp_path):
    twice = run("nutrientload", **case("output-failures", "twice.geojson"), OUTPUT=tmp_path / f"a.{suffix}").table()
    nested = run("nutrientload", **case("output-failures", "nested.geojson"), OUTPUT=tmp_path / f"b.{suffix}").table()
    assert twice.iloc[0].filter(regex="(?i)^name").tolist() == ["a", "b"] and json.loads(nested["tags"][0]) == {"a": 1}


@pytest.mark.parametrize("name", ["fid_last", "fid_real"])
def test_a_field_named_fid_shifts_nothing(name, run, tmp_path):
    for output in (in_geopackage(tmp_path / "shared.gpkg"), tmp_path / "plain.gpkg"):
        written = run_in_background("nutrientload", **case("gpkg-layer-fid", f"{name}.shp"), OUTPUT=output)
        rows = attributes(QgsVectorLayer(written["OUTPUT"]))
        assert rows[["id", "next_down", "fid"]].to_numpy().ravel() == approx([11, 12, 1, 12, 13, 2, 13, 0, 3])


@pytest.mark.parametrize("in_background", [True, False])
@pytest.mark.parametrize("form", ["gpkg", "layer", "shp", "geojson"])
def test_a_second_run_refreshes_every_loaded_layer(form, in_background, run, kudma_maps, tmp_path, windows_locks):
    output = in_geopackage(tmp_path / "a.gpkg") if form == "layer" else tmp_path / f"a.{form}"
    start = run_in_background if in_background else run
    first = start("nutrientload", **{**kudma_maps, "DISTRICTS": None, "POINTS": None}, OUTPUT=output)
    whole, part = QgsProject.instance().addMapLayers([QgsVectorLayer(first["OUTPUT"], name) for name in "ab"])
    part.setSubsetString('"id" = 1')
    old_labels = [each.label() for each in whole.renderer().categories()]
    assert attributes(whole)["n_outlet"].sum() == approx(215, abs=1)

    start("nutrientload", **kudma_maps, OUTPUT=output)
    for shown in (whole, QgsVectorLayer(first["OUTPUT"])):
        assert attributes(shown)["n_outlet"].sum() == approx(524.8, rel=0.003)
        assert [each.label() for each in shown.renderer().categories()] != old_labels
        assert "DISTRICTS" in history.of_layer(shown)[-1].inputs
    assert attributes(part)["n_cumul"].tolist() == approx([524.8], rel=0.003)
    assert run("loadmodel", CATCHMENTS=whole)["N_OUTLET_T"] == approx(524.8, rel=0.003)


@pytest.fixture
def windows_locks(monkeypatch):
    """As on Windows, a file that this process has open cannot be moved, nor can another be moved over it."""
    replace = Path.replace

    def replace_unless_open(source, target):
        open_files = {descriptor.resolve() for descriptor in Path("/proc/self/fd").iterdir()}
        if open_files & {source.resolve(), Path(target).resolve()}:
            raise PermissionError(13, "in use")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", replace_unless_open)


def test_a_loaded_raster_is_refreshed_too(run, example, tmp_path, windows_locks):
    given = {"DEM": example / "kudma" / "dem.tif", "OUTPUT": tmp_path / "mask.tif"}
    mask = QgsProject.instance().addMapLayer(QgsRasterLayer(run("gullynetwork", **given, TARGET_SHARE=10)["OUTPUT"]))
    assert mask.dataProvider().bandStatistics(1).mean == approx(0.1, abs=0.01)
    run_in_background("gullynetwork", **given, TARGET_SHARE=30)
    assert mask.isValid() and mask.dataProvider().bandStatistics(1).mean == approx(0.3, abs=0.01)


def test_what_the_user_is_working_on_is_not_replaced(run, tmp_path):
    given, path = case("output-failures"), tmp_path / "a.gpkg"
    for name in ("first", "second"):
        run("nutrientload", **given, OUTPUT=in_geopackage(path, name))
    shown = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{path}|layername=second", "mine"))
    assert "would erase" in refusal(run, "nutrientload", **given, OUTPUT=path)
    shown.startEditing()
    assert "being edited" in refusal(run, "nutrientload", **given, OUTPUT=in_geopackage(path, "second"))
    shown.rollBack()

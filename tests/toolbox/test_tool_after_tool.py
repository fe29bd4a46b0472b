"""One algorithm's layer given to the next, as in the toolbox."""

import pytest
from helpers import assert_mentions, saved
from in_qgis import processing_dialog
from pytest import approx
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer


@pytest.fixture
def loads(example):
    return example / "kudma" / "nutrient_load.gpkg"


def report_of(run, table, folder):
    run("report", CATCHMENTS=table, REPORT=folder / "report.html")
    return (folder / "report.html").read_text("utf-8")


def test_other_coefficients_end_the_uncertainty(run, loads, tmp_path):
    ranges = run("uncertainty", CATCHMENTS=loads, DRAWS=100)
    assert "Uncertainty of N" in report_of(run, ranges.layer(), tmp_path)
    own = saved({"name": ["n_retention_a"], "value": [6]}, tmp_path / "own.csv")
    again = run("loadmodel", CATCHMENTS=ranges.layer(), COEFFICIENTS=own)
    html = report_of(run, again.layer(), tmp_path)
    assert f">{again['N_OUTLET_T']:.4g}<" in html
    assert not [text for text in ("Uncertainty of N", "90 % of draws", "525.1") if text in html]


def test_a_scenario_ends_the_plan(run, loads, example, tmp_path):
    plan = run("optimise", CATCHMENTS=loads, MEASURES=example / "kudma" / "measures.csv", TARGET_T=420)
    assert "The plan costs" in report_of(run, plan.layer(), tmp_path)
    rules = saved({"scenario": ["a"], "from": ["fertiliser"], "percent": [-30]}, tmp_path / "rules.csv")
    changed = run("scenarios", CATCHMENTS=plan.layer(), RULES=rules)
    assert "The plan" not in report_of(run, changed.layer(), tmp_path)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "xlsx"])
def test_a_calibration_travels_with_the_layer(suffix, run, loads, example, tmp_path):
    maps = example / "kudma"
    fitted = run("calibrate", CATCHMENTS=loads, GAUGES=maps / "synthetic_gauges.csv", FITTED=tmp_path / "fitted.csv")
    again = run("loadmodel", CATCHMENTS=loads, COEFFICIENTS=fitted["FITTED"], OUTPUT=tmp_path / f"a.{suffix}")
    plan = run(
        "optimise",
        CATCHMENTS=again["OUTPUT"],
        MEASURES=maps / "measures.csv",
        BUDGET=9000,
        OUTPUT=tmp_path / f"b.{suffix}",
    )
    assert plan["BASELINE_T"] == approx(again["N_OUTLET_T"]) and again["N_OUTLET_T"] > 600
    assert "The plan costs 9000" in report_of(run, plan["OUTPUT"], tmp_path)
    assert run("loadmodel", CATCHMENTS=again["OUTPUT"], RESET_COEFFICIENTS=True)["N_OUTLET_T"] == approx(
        524.8, rel=0.003
    )


def test_a_warning_ends_with_its_cause(run, kudma_maps, tmp_path):
    first = run("nutrientload", **{**kudma_maps, "POINTS": None})
    assert "no outfalls" in first.log and "no outfalls" in report_of(run, first.layer(), tmp_path)
    second = run("pointsources", CATCHMENTS=first.layer(), POINTS=kudma_maps["POINTS"])
    assert "no outfalls" not in report_of(run, second.layer(), tmp_path)


@pytest.mark.parametrize("by", ["selection", "filter"])
def test_a_selection_that_cuts_off_catchments_upstream_is_told(by, run, kudma_maps, tmp_path):
    basin = QgsProject.instance().addMapLayer(QgsVectorLayer(str(kudma_maps["CATCHMENTS"]), "basin"))

    def run_on(ids):
        (basin.selectByExpression if by == "selection" else basin.setSubsetString)(f"id IN ({ids})")
        part = QgsProcessingFeatureSourceDefinition(basin.id(), by == "selection")
        return run("nutrientload", **{**kudma_maps, "CATCHMENTS": part})

    assert "upstream" not in run_on("14").log
    cut = run_on("4")
    assert_mentions(cut.log, "Left out: catchments upstream", "14")
    assert "Left out: catchments upstream" in report_of(run, cut.layer(), tmp_path).partition("Zones and priority")[0]


@pytest.mark.parametrize("name", ["nutrientload", "districtpressures", "gaugetoreport"])
def test_the_dialog_shares_by_land_use_in_plain_sight(name, run):
    with processing_dialog(name) as dialog:
        definition = dialog.algorithm().parameterDefinition("WEIGHTING")
        assert dialog.mainWidget().wrappers["WEIGHTING"].parameterValue() == 1 and definition.defaultValue() == 0
        assert not definition.flags() & definition.Flag.FlagAdvanced


def test_a_script_that_leaves_the_weighting_out_is_warned(run, kudma_maps, profile, tmp_path):
    assert "other zones" not in run("nutrientload", **kudma_maps, WEIGHTING=0).log
    printed = profile.run("catchload:nutrientload", {**kudma_maps, "OUTPUT": tmp_path / "a.gpkg"})
    assert "“Share district counts by” (WEIGHTING)" in " ".join(printed["log"]["warning"])


def test_a_temporary_result_gets_its_aliases_with_no_warnings(run, example):
    styled = QgsVectorLayer(str(example / "kudma" / "nutrient_load.gpkg"), "loads", "ogr")
    result = run("uncertainty", CATCHMENTS=styled, DRAWS=20)
    assert "compatible" not in result.log
    assert result.layer().fields().field("n_kg_ha").alias() == "Diffuse N per area, kg/ha"

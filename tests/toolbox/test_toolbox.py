"""Every algorithm and chain on the example data, in real QGIS."""

import zipfile
from pathlib import Path

import geopandas as gpd
import pytest
from in_qgis import new_context
from pytest import approx
from qgis.core import (
    QgsApplication,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsRenderContext,
    QgsXmlUtils,
)
from qgis.PyQt.QtXml import QDomDocument

from catchload.jobs.input_tables import INPUT_TABLES
from catchload.processing_provider.models.chains import CHAINS

LOADS = {"CATCHMENTS": "nutrient_load.gpkg"}
RUNS = {
    "floodrunoff": {"DISCHARGE": "discharge.csv", "AREA_KM2": 3246, "FLOOD_DATES": "flood_dates.csv"},
    "observedload": {"DISCHARGE": "discharge.csv", "SAMPLES": "samples.csv"},
    "verify": {**LOADS, "GAUGES": "gauges.csv"},
    "reachbalance": {"SAMPLES": "sections.csv", "DECLARED": "declared.csv"},
    "calibrate": {**LOADS, "GAUGES": "synthetic_gauges.csv"},
    "uncertainty": {**LOADS, "RANGES": "../templates/ranges.csv", "COEFFICIENTS": "../templates/coefficients.csv"},
    "yearlyloads": {**LOADS, "YEARS": "years.csv"},
    "scenarios": {**LOADS, "RULES": "rules.csv"},
    "optimise": {**LOADS, "MEASURES": "measures.csv", "TARGET_T": 420},
    "reachloads": {
        "CATCHMENTS": "catchments.gpkg",
        "FIELDS": "fields.gpkg",
        "VEGETATION": "vegetation.gpkg",
        "PLANTS": "plants.gpkg",
    },
    "riverconcentration": {
        "REACHES": "reaches.gpkg",
        "LOADS": "nutrient_load.gpkg",
        "MONTHLY_SHARES": "monthly_shares.csv",
    },
    "pesticidewashoff": {"FIELDS": "fields.gpkg", "EVENTS": "events.csv", "CATCHMENTS": "catchments.gpkg", "WASH": 3},
    "report": {**LOADS, "GAUGES": "gauges.csv"},
}


def on_example(name, example):
    return {key: example / "kudma" / value if isinstance(value, str) else value for key, value in RUNS[name].items()}


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"catchload:{name}")


@pytest.mark.parametrize("name", RUNS)
def test_each_writes_all_its_outputs_with_declared_fields_and_draws_every_row(name, run, example, tmp_path):
    destinations = algorithm(name).destinationParameterDefinitions()
    suffixes = {each.name(): "shp" if each.type() == "sink" else each.defaultFileExtension() for each in destinations}
    outcome = run(
        name,
        **on_example(name, example),
        **{output: tmp_path / f"{output}.{suffix}" for output, suffix in suffixes.items()},
    )
    for output, suffix in suffixes.items():
        written = tmp_path / f"{output}.{suffix}"
        assert (
            outcome[output] in (str(written), str(written.with_suffix(".dbf"))) and Path(outcome[output]).stat().st_size
        )
    for output, columns in algorithm(name).output_fields.items():
        optional = {"date"} | {
            column.name for column in columns if name in ("verify", "calibrate") and column.name.startswith("p_")
        }
        assert {column.name for column in columns} - optional <= set(outcome.table(output).columns)
    assert all(column.name.upper() in outcome for column in algorithm(name).numbers)
    if "OUTPUT" in suffixes and (layer := outcome.layer()).isSpatial():
        renderer, context = layer.renderer().clone(), QgsRenderContext()
        renderer.startRender(context, layer.fields())
        drawn = 0
        for feature in layer.getFeatures():
            context.expressionContext().setFeature(feature)
            drawn += renderer.willRenderFeature(feature, context)
        renderer.stopRender(context)
        assert renderer.type() != "singleSymbol" and drawn == (14 if name == "scenarios" else layer.featureCount())


def test_one_algorithms_table_feeds_the_next(run, example):
    runoff = run("floodrunoff", **on_example("floodrunoff", example), MONTHLY="TEMPORARY_OUTPUT")
    assert runoff["YEAR_MM"] == approx(129, rel=0.001)
    loads = run("reachloads", **on_example("reachloads", example))
    QgsProject.instance().addMapLayer(runoff.context.takeResultLayer(runoff["MONTHLY"]))
    river = run(
        "riverconcentration",
        REACHES=example / "kudma" / "reaches.gpkg",
        LOADS=loads.layer(),
        MONTHLY_SHARES=runoff["MONTHLY"],
    )
    assert "taken as total" in river.log and "every month" not in river.log


def test_chains_run_under_qgis_process(profile, example, kudma_maps, tmp_path):
    record = {"DISCHARGE": example / "kudma" / "discharge.csv", "AREA_KM2": 1623}
    outputs = {
        "zoning:zones": tmp_path / "zones.gpkg",
        "report:report": tmp_path / "a.html",
        "floodrunoff:plots": tmp_path / "plots.html",
    }
    profile.run("catchload:gaugetoreport", {**kudma_maps, **record, **outputs})
    assert gpd.read_file(tmp_path / "zones.gpkg", layer="zones")["year_mm"].tolist() == approx([258] * 14, rel=0.001)
    assert all(
        f"catchload:{step} " in (tmp_path / "a.html").read_text("utf-8")
        for step in ("floodrunoff", "nutrientload", "zoning")
    )

    plan = {"CATCHMENTS": tmp_path / "zones.gpkg", "MEASURES": example / "kudma" / "measures.csv", "BUDGET": 20_000}
    outputs = {
        "optimise:plan": tmp_path / "plan.gpkg",
        "report:report": tmp_path / "b.html",
        "optimise:chart": tmp_path / "chart.html",
    }
    for chain in ("catchload:plantoreport", str(example / "models" / "plantoreport.model3")):
        (tmp_path / "b.html").unlink(missing_ok=True)
        profile.run(chain, {**plan, **outputs})
        assert "The plan costs 20000." in (tmp_path / "b.html").read_text("utf-8")


def test_the_project_opens_ready_to_run_with_a_print_layout(run, example):
    project = QgsProject.instance()
    assert project.read(str(example / "catchload.qgz")) and all(
        layer.isValid() for layer in project.mapLayers().values()
    )
    (layout,) = project.layoutManager().layouts()
    assert {QgsLayoutItemLabel, QgsLayoutItemLegend, QgsLayoutItemMap, QgsLayoutItemScaleBar} <= set(
        map(type, layout.items())
    )

    document, model = QDomDocument(), QgsProcessingModelAlgorithm()
    with zipfile.ZipFile(example / "catchload.qgz") as archive:
        document.setContent(archive.read("catchload.qgs"))
    model.loadVariant(
        QgsXmlUtils.readVariant(document.elementsByTagName("projectModels").at(0).firstChild().toElement())
    )
    assert model.validate() == (True, [])
    parameters = {
        each.name(): "memory:" if each.isDestination() else each.defaultValue() for each in model.parameterDefinitions()
    }
    context = new_context()
    (output,) = (
        value
        for key, value in model.run(parameters, context, QgsProcessingFeedback(), {}, False)[0].items()
        if "CHILD" not in key
    )
    assert sum(feature["n_outlet"] for feature in context.getMapLayer(output).getFeatures()) == approx(524.8, rel=0.003)


@pytest.mark.parametrize("name", CHAINS)
def test_the_chains_are_valid_in_the_modeller(name, example):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(example / "models" / f"{name}.model3"))
    assert model.validate() == CHAINS[name].build_model().validate() == (True, [])


def test_every_table_has_a_template(example):
    assert {path.stem for path in (example / "templates").iterdir()} == set(INPUT_TABLES)


def test_unloading_and_reloading_is_clean(qgis):
    registry = QgsApplication.processingRegistry()
    before = sorted(each.id() for each in registry.providerById("catchload").algorithms())
    qgis.unload()
    assert registry.providerById("catchload") is None and algorithm("loadmodel") is None
    qgis.initGui()
    assert sorted(each.id() for each in registry.providerById("catchload").algorithms()) == before
    assert algorithm("gaugetoreport").canExecute()[0]

"""The menu, the offline manual, and how layers look in the QGIS window."""

import posixpath
import re
import threading
from pathlib import Path
from urllib.parse import unquote, urlparse

import pytest
from helpers import ROOT, assert_mentions, kudma, layer, saved
from in_qgis import process_events, processing_dialog, qgis_interface, refusal
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsExpressionContextUtils,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.PyQt.QtWidgets import QApplication, QLabel, QMenu

from catchload.algorithms import ALGORITHMS
from catchload.base.errors import Cancelled
from catchload.gui import menu
from catchload.processing_provider import dialogs, manual
from catchload.processing_provider.runtime.worker import QueuedFeedback, run_in_fresh_thread
from tools import manual as manual_tool

NAMES = [algorithm.__name__.lower() for algorithm in ALGORITHMS]


@pytest.fixture
def opened(run, monkeypatch, tmp_path):
    """The menu's actions by title, and the addresses that they send to the browser."""
    interface, addresses, plugins = qgis_interface(), [], QMenu()
    interface.pluginMenu.return_value = plugins
    interface.addProject.side_effect = QgsProject.instance().read
    monkeypatch.setattr(menu, "_open_in_browser", addresses.append)
    monkeypatch.setattr(menu, "example_folder", lambda: tmp_path / "example")
    made = menu.Menu(interface)
    yield {action.text(): action for action in plugins.actions()[0].menu().actions()}, addresses, interface
    made.remove()
    assert plugins.actions() == []


def test_one_click_opens_the_example_and_the_next_its_report(opened, tmp_path):
    actions, addresses, interface = opened
    interface.newProject.return_value = False  # the user keeps the unsaved project
    actions["Open the example"].trigger()
    assert not (tmp_path / "example").exists()
    interface.newProject.return_value = True
    actions["Open the example"].trigger()
    (loads,) = QgsProject.instance().mapLayersByName("Diffuse nitrogen load")
    assert loads.featureCount() == 14 and loads.labelsEnabled()
    actions["Open the last report"].trigger()
    assert addresses == [(tmp_path / "example" / "kudma" / "report.html").as_uri()]

    with processing_dialog("nutrientload") as dialog:
        chosen = dialog.createProcessingParameters()
        assert QgsProject.instance().mapLayer(chosen["DISTRICTS"]).name() == "Districts"


@pytest.mark.parametrize("name", menu.MENU_ALGORITHMS)
def test_the_menu_opens_each_tool_and_unloading_closes_it(opened, name):
    actions, _, _ = opened
    title = QgsApplication.processingRegistry().algorithmById(f"catchload:{name}").displayName()

    def open_tools():
        windows = [window for window in QApplication.topLevelWidgets() if window.isVisible()]
        return [window.algorithm().name() for window in windows if hasattr(window, "algorithm")]

    actions[f"{title}…"].trigger()
    assert open_tools() == [name]
    dialogs.close_dialogs()
    process_events()
    assert open_tools() == []


@pytest.mark.parametrize(
    ("name", "label"),
    [("nutrientload", "Land-cover raster"), ("demtoreport", "Land-cover raster"), ("floodrunoff", "Catchment area")],
)
def test_what_must_be_given_is_not_called_optional(run, name, label):
    with processing_dialog(name) as dialog:
        texts = [each.text() for each in dialog.findChildren(QLabel)]
    assert ["optional" in text for text in texts if text.startswith(label)] == [False]
    assert any("optional" in text for text in texts)


def test_every_link_and_anchor_of_the_offline_manual_leads_somewhere():
    pages = manual_tool.pages(ROOT)
    assert {f"algorithms/{name}{mark}.html" for name in NAMES for mark in ("", ".ru")} <= set(pages)
    for name in (name for name in pages if name.endswith(".html")):
        for link in re.findall(r'(?:href|src)="([^"]+)"', pages[name].decode()):
            path, _, anchor = unquote(link).partition("#")
            target = posixpath.normpath(posixpath.join(posixpath.dirname(name), path)) if path else name
            assert target in pages or (ROOT / "manual" / target).resolve().is_file(), (name, link)
            assert not anchor or f'id="{anchor}"' in pages[target].decode(), (name, link)


def test_help_opens_each_algorithms_own_page(qgis, profile, monkeypatch):
    monkeypatch.setattr(manual, "PAGES", profile.plugins / "catchload" / "manual")
    for name in NAMES:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"catchload:{name}")
        page = Path(unquote(urlparse(algorithm.helpUrl()).path)).read_text(encoding="utf-8")
        assert f"<title>{name}</title>" in page and algorithm.parameterDefinitions()[0].name() in page


def test_results_come_first_named_and_rounded_but_are_stored_as_they_are(run, tmp_path):
    table = layer((0, 0, 57, 57)).assign(**kudma().iloc[0], **{'My "own" field': 1, "Название": "Кудьма"})
    result = run("loadmodel", CATCHMENTS=saved(table, tmp_path / "in.gpkg"), OUTPUT=tmp_path / "out.gpkg").layer()
    feature, position = next(result.getFeatures()), result.fields().indexOf("n_outlet")
    assert [each.name for each in result.attributeTableConfig().columns()[:4]] == [
        "Название",
        "id",
        "n_zone",
        "n_kg_ha",
    ]
    assert result.fields().names()[1:3] == ["id", "ploughed"]
    tabs = {tab.name(): [each.name() for each in tab.children()] for tab in result.editFormConfig().tabs()}
    assert next(iter(tabs)) == "Results" and 'My "own" field' in tabs["Other fields"]
    assert sorted(name for names in tabs.values() for name in names) == sorted(result.fields().names())
    widget = result.editorWidgetSetup(position)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(widget.type())
    assert formatter.representValue(result, position, widget.config(), None, feature[position]) == "525"
    assert feature[position] == pytest.approx(524.786, abs=0.001) and result.editFormConfig().readOnly(position)
    context = QgsExpressionContextUtils.createFeatureBasedContext(feature, result.fields())
    assert QgsExpression(result.displayExpression()).evaluate(context) == "Кудьма"


def test_a_loaded_output_is_named_by_its_file(run, tmp_path):
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "oka.gpkg"), QgsProject.instance())
    context = run("loadmodel", CATCHMENTS=saved(kudma(), tmp_path / "in.csv"), OUTPUT=output).context
    assert [details.name for details in context.layersToLoadOnCompletion().values()] == ["oka"]


def test_reaches_are_graded_by_how_far_they_exceed_the_limit(run, example):
    maps = example / "kudma"
    inputs = {"REACHES": maps / "reaches.gpkg", "LOADS": maps / "nutrient_load.gpkg"}
    result = run("riverconcentration", N_LIMIT=4, P_LIMIT=100, **inputs)
    reaches, classes = result.table(), result.layer().renderer().ranges()
    assert reaches["over_limit"].tolist() == pytest.approx((reaches["n_max_mg_l"] / 4).tolist())
    assert [each.label() for each in classes[:2]] == ["within both limits", "1 … 1.5 times the limit"]


@pytest.mark.parametrize("name", ["zoning", "loadmodel", "uncertainty", "report"])
def test_bare_catchments_are_sent_to_the_main_job(run, name, kudma_maps):
    problem = refusal(run, name, CATCHMENTS=kudma_maps["CATCHMENTS"], REPORT="TEMPORARY_OUTPUT")
    assert_mentions(problem.splitlines()[0], "“Nutrient load from maps”", "first")


def test_cancelling_does_not_wait_for_a_call_that_cannot_be_stopped(qgis):
    feedback, release = QgsProcessingFeedback(), threading.Event()
    with pytest.raises(Cancelled):
        run_in_fresh_thread(lambda: (feedback.cancel(), release.wait(60)), QueuedFeedback(feedback))
    release.set()

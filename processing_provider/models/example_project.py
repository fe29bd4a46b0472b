"""The example's QGIS project: styled inputs, a first result, a print layout and a model that is ready to run."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
    QgsXmlUtils,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from ...base.files import write_error
from ...base.i18n import tr
from ...jobs.prepare.spec.districts import BY_LAND_USE
from ...report.swatches import Swatch, ramp_colours
from ...tables.schema import fields
from ..dialogs import preselect_for
from ..styling import drainage_styles, styles
from ..styling.print_layout import extent_with_margin, zoning_layout
from .modeller import add_step

TAKE_LOADS = ("zoning", "verify", "calibrate", "uncertainty", "scenarios", "optimise", "report", "yearlyloads")
LANDSCAPE_COLOURS = ("#d9b382", "#f0e68c", "#3d8b4f", "#f4a259", "#b5352c", "#a8ddb5")


def write_project(path: Path, kudma_folder: Path, loads_path: Path) -> None:
    """Write a project of the Kudma's maps and the loads that were worked out from them."""
    project = QgsProject()
    project.setTitle(tr("Catchload example: the Kudma (schematic)"))
    inputs = _input_layers(kudma_folder)
    rivers = _river_layer(kudma_folder / "reaches.gpkg")
    loads = QgsVectorLayer(str(loads_path), tr("Diffuse nitrogen load"), "ogr")
    _preselect_in_dialogs(inputs, rivers, loads)

    printed_layers = [inputs["POINTS"], rivers, loads]
    hidden_layers = [inputs["SOILS"], inputs["DISTRICTS"]]
    for layer in (*printed_layers, inputs["CATCHMENTS"], inputs["LANDSCAPE"], *hidden_layers):
        project.addMapLayer(layer, addToLegend=False)
        node = project.layerTreeRoot().addLayer(layer)
        node.setItemVisibilityChecked(layer not in hidden_layers)
        node.setExpanded(layer is loads)
    project.setCrs(loads.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent_with_margin(loads), loads.crs()))

    title = tr("Nitrogen load of the Kudma basin")
    caption = tr("A schematic map. Only the basin's totals are the published ones.")
    project.layoutManager().addLayout(zoning_layout(project, printed_layers, title, caption))
    project.writeProject.connect(partial(_embed_model, _example_model(inputs)))
    if not project.write(str(path)):
        raise write_error(path, project.error())
    project.clear()


def _input_layers(folder: Path) -> dict[str, QgsMapLayer]:
    """Return the styled input layers, by their parameter of “Nutrient load from maps”."""
    return {
        "POINTS": _plain_layer(folder / "outfalls.gpkg", tr("Outfalls"), "#222222"),
        "CATCHMENTS": _plain_layer(folder / "catchments.gpkg", tr("Catchments"), "transparent"),
        "LANDSCAPE": _landscape_layer(folder / "landscapes.tif"),
        "SOILS": _categorised_layer(folder / "soils.gpkg", tr("Soil polygons"), "soil", "copper_r"),
        "DISTRICTS": _categorised_layer(folder / "districts.gpkg", tr("Districts"), "district", "Pastel1"),
    }


def _preselect_in_dialogs(inputs: Mapping[str, QgsMapLayer], rivers: QgsMapLayer, loads: QgsMapLayer) -> None:
    for name, layer in inputs.items():
        parameters = [f"nutrientload:{name}", f"checkinputs:{name}"]
        if name == "POINTS":
            parameters.append("report:OUTFALLS")
        preselect_for(layer, parameters)
    preselect_for(rivers, ["nutrientload:RIVERS", "report:RIVERS", "riverconcentration:REACHES"])
    preselect_for(loads, ["riverconcentration:LOADS", *(f"{algorithm}:CATCHMENTS" for algorithm in TAKE_LOADS)])


def _plain_layer(path: Path, title: str, colour: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(path), title, "ogr")
    _set_style(layer, styles.single_colour(colour))
    return layer


def _categorised_layer(path: Path, title: str, field: str, ramp: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(path), title, "ogr")
    names = [feature[field] for feature in layer.getFeatures()]
    swatches = [Swatch(name, name, colour) for name, colour in zip(names, ramp_colours(ramp, len(names)))]
    _set_style(layer, styles.categories(field, swatches))
    return layer


def _river_layer(path: Path) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(path), tr("River reaches"), "ogr")
    largest_km2 = max(reach["up_km2"] for reach in layer.getFeatures())
    _set_style(layer, drainage_styles.rivers(largest_km2))
    return layer


def _set_style(layer: QgsVectorLayer, make_renderer: styles.RendererFactory) -> None:
    layer.setRenderer(make_renderer(layer.geometryType()))


def _landscape_layer(path: Path) -> QgsRasterLayer:
    layer = QgsRasterLayer(str(path), tr("Land-cover raster"))
    classes = []
    for code, (column, colour) in enumerate(zip(fields.LANDSCAPE_AREAS, LANDSCAPE_COLOURS), start=1):
        classes.append(QgsPalettedRasterRenderer.Class(code, QColor(colour), column.caption))
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
    return layer


def _example_model(inputs: Mapping[str, QgsMapLayer]) -> QgsProcessingModelAlgorithm:
    """Return a model of “Nutrient load from maps” whose defaults are the project's layers."""
    model = QgsProcessingModelAlgorithm(tr("Run the Kudma example"))
    add_step(model, "nutrientload", inputs=[*inputs, "WEIGHTING"], outputs={"OUTPUT": tr("Nutrient load")})
    for name, layer in inputs.items():
        model.parameterDefinition(name).setDefaultValue(layer.id())
    model.parameterDefinition("WEIGHTING").setDefaultValue(BY_LAND_USE)
    return model


def _embed_model(model: QgsProcessingModelAlgorithm, document: QDomDocument) -> None:
    """Put the model where Processing looks for a project's own models."""
    models = document.createElement("projectModels")
    models.appendChild(QgsXmlUtils.writeVariant(model.toVariant(), document))
    document.documentElement().appendChild(models)

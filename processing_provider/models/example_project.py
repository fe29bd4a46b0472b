"""The example's QGIS project: styled inputs, a first result, a print layout and a model that is ready to run."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsXmlUtils,
)
from qgis.PyQt.QtGui import QColor

from ...base.files import write_error
from ...base.i18n import tr
from ...jobs.prepare.spec.districts import BY_LAND_USE
from ...report.swatches import Swatch, colours
from ...tables.schema import fields
from ..dialogs import FILLS
from ..styling import drainage_styles, styles
from ..styling.print_layout import zoning_layout
from .modeller import add_step

AFTER_LOADS = ("zoning", "verify", "calibrate", "uncertainty", "scenarios", "optimise", "report", "yearlyloads")
LANDSCAPE_COLOURS = ("#d9b382", "#f0e68c", "#3d8b4f", "#f4a259", "#b5352c", "#a8ddb5")


def write_project(path: Path, kudma: Path, result: Path) -> None:
    project = QgsProject()
    project.setTitle(tr("Catchload example: the Kudma (schematic)"))

    def vector(source: Path, title: str, colour: str = "") -> QgsVectorLayer:
        layer = QgsVectorLayer(str(source), title, "ogr")
        if colour:
            layer.setRenderer(QgsSingleSymbolRenderer(styles.symbol(layer.geometryType(), colour)))
        return layer

    inputs = {
        "POINTS": vector(kudma / "outfalls.gpkg", tr("Outfalls"), "#222222"),
        "CATCHMENTS": vector(kudma / "catchments.gpkg", tr("Catchments"), "transparent"),
        "LANDSCAPE": _landscapes(kudma / "landscapes.tif"),
        "SOILS": _by_name(vector(kudma / "soils.gpkg", tr("Soil polygons")), "soil", "copper_r"),
        "DISTRICTS": _by_name(vector(kudma / "districts.gpkg", tr("Districts")), "district", "Pastel1"),
    }
    for name, layer in inputs.items():
        layer.setCustomProperty(
            FILLS, f"nutrientload:{name} checkinputs:{name}" + " report:OUTFALLS" * (name == "POINTS")
        )
    rivers = vector(kudma / "reaches.gpkg", tr("River reaches"))
    rivers.setRenderer(
        drainage_styles.rivers(max(reach["up_km2"] for reach in rivers.getFeatures()))(rivers.geometryType())
    )
    loads = vector(result, tr("Diffuse nitrogen load"))
    loads.setCustomProperty(
        FILLS, " ".join(["riverconcentration:LOADS", *(f"{name}:CATCHMENTS" for name in AFTER_LOADS)])
    )
    rivers.setCustomProperty(FILLS, "nutrientload:RIVERS report:RIVERS riverconcentration:REACHES")
    outfalls, *others = inputs.values()
    for layer in (outfalls, rivers, loads, *others):
        project.addMapLayer(layer, False)
        node = project.layerTreeRoot().addLayer(layer)
        node.setItemVisibilityChecked(layer not in (inputs["SOILS"], inputs["DISTRICTS"]))
        node.setExpanded(layer is loads)
    project.setCrs(loads.crs())
    extent = loads.extent()
    extent.scale(1.06)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, loads.crs()))

    caption = tr("A schematic map. Only the basin's totals are the published ones.")
    project.layoutManager().addLayout(
        zoning_layout(project, [outfalls, rivers, loads], tr("Nitrogen load of the Kudma basin"), caption)
    )
    model = _ready_model(inputs)
    project.writeProject.connect(lambda document: _embed(model, document))
    if not project.write(str(path)):
        raise write_error(path, project.error())
    project.clear()


def _landscapes(source: Path) -> QgsRasterLayer:
    layer = QgsRasterLayer(str(source), tr("Land-cover raster"))
    classes = [
        QgsPalettedRasterRenderer.Class(code, QColor(colour), column.caption)
        for code, (column, colour) in enumerate(zip(fields.LANDSCAPE_AREAS, LANDSCAPE_COLOURS), start=1)
    ]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
    return layer


def _by_name(layer: QgsVectorLayer, field: str, ramp: str) -> QgsVectorLayer:
    names = [feature[field] for feature in layer.getFeatures()]
    swatches = [Swatch(name, name, colour) for name, colour in zip(names, colours(ramp, len(names)))]
    layer.setRenderer(styles.categories(field, swatches)(layer.geometryType()))
    return layer


def _ready_model(inputs: dict[str, QgsMapLayer]) -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm(tr("Run the Kudma example"))
    defaults = {**{name: layer.id() for name, layer in inputs.items()}, "WEIGHTING": BY_LAND_USE}
    add_step(model, "nutrientload", ask=[*inputs, "WEIGHTING"], keep={"OUTPUT": tr("Nutrient load")}, defaults=defaults)
    return model


def _embed(model: QgsProcessingModelAlgorithm, document: Any) -> None:
    """Where Processing looks for a project's own models."""
    models = document.createElement("projectModels")
    models.appendChild(QgsXmlUtils.writeVariant(model.toVariant(), document))
    document.documentElement().appendChild(models)

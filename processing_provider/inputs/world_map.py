"""The map of countries that QGIS ships."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeatureSource, QgsVectorLayer

from ...base.feedback import Feedback
from ...tables.reading.raw_table import RawTable
from .features import read_features


def read_countries(context: QgsProcessingContext, feedback: Feedback) -> RawTable | None:
    """Return the countries, in degrees and with the field ISO_A3, or None if this QGIS lacks the map."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(f"{path}|layername=countries", "countries", "ogr", options)
    if not layer.isValid():
        return None
    return read_features(QgsProcessingFeatureSource(layer, context), layer.name(), feedback).raw

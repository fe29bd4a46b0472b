"""Catchments' names on the map and in Identify."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsPalLayerSettings,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

from ...tables.reading.headers import fitting_headers
from ...tables.schema import fields
from ...tables.schema.columns import Column

SIZE_PT, SMALLEST_LABELLED_MM, WRAP_CHARACTERS = 8, 12, 14


def field_for(column: Column, layer: QgsVectorLayer) -> str | None:
    return next(map(str, fitting_headers(column, layer.fields().names())), None)


def put_names_on(layer: QgsVectorLayer) -> None:
    """The id stands in for a missing name."""
    found = [name for column in (fields.NAME, fields.ID) if (name := field_for(column, layer))]
    if not found or not layer.isSpatial():
        return
    parts = (f"nullif(to_string({QgsExpression.quotedColumnRef(name)}), '')" for name in found)
    layer.setDisplayExpression(f"coalesce({', '.join(parts)})")
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        return  # reaches have their catchments' names
    halo, text, settings = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    text.setSize(SIZE_PT)
    text.setBuffer(halo)
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = layer.displayExpression(), True
    settings.autoWrapLength, settings.centroidInside = WRAP_CHARACTERS, True
    # With only one place to go, the labels of stacked results hide each other and are not doubled.
    settings.placement, settings.centroidWhole = QgsPalLayerSettings.Placement.OverPoint, True
    settings.yOffset = -3.0 * (layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry)
    settings.thinningSettings().setMinimumFeatureSize(SMALLEST_LABELLED_MM)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)

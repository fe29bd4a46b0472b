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

from ...tables.reading.header_matching import matching_headers
from ...tables.schema import fields
from ...tables.schema.columns import Column

TEXT_SIZE_PT = 8
HALO_MM = 0.6
POINT_OFFSET_MM = -3.0  # above the point's symbol
MIN_LABELLED_FEATURE_MM = 12
WRAP_CHARACTERS = 14


def field_for(column: Column, layer: QgsVectorLayer) -> str | None:
    """Return the layer's field that holds a declared column, under any of its headers, or None."""
    names = matching_headers(column, layer.fields().names())
    return str(names[0]) if names else None


def label_with_names(layer: QgsVectorLayer) -> None:
    """Show each feature's name, or else its id, in Identify and on the map."""
    expression = _name_expression(layer)
    if expression is None or not layer.isSpatial():
        return
    layer.setDisplayExpression(expression)
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        return  # reaches have their catchments' names
    settings = _label_settings(expression)
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        settings.yOffset = POINT_OFFSET_MM
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _name_expression(layer: QgsVectorLayer) -> str | None:
    """Return the expression for the first of name and id that is not empty, or None if the layer has neither."""
    alternatives = []
    for column in (fields.NAME, fields.ID):
        name = field_for(column, layer)
        if name:
            alternatives.append(f"nullif(to_string({QgsExpression.quotedColumnRef(name)}), '')")
    return f"coalesce({', '.join(alternatives)})" if alternatives else None


def _label_settings(expression: str) -> QgsPalLayerSettings:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(HALO_MM)
    text_format = QgsTextFormat()
    text_format.setSize(TEXT_SIZE_PT)
    text_format.setBuffer(halo)

    settings = QgsPalLayerSettings()
    settings.setFormat(text_format)
    settings.fieldName = expression
    settings.isExpression = True
    settings.autoWrapLength = WRAP_CHARACTERS
    settings.thinningSettings().setMinimumFeatureSize(MIN_LABELLED_FEATURE_MM)
    # With only one place to go, the labels of stacked results hide each other and are not doubled.
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    settings.centroidInside = True
    settings.centroidWhole = True
    return settings

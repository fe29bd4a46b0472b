"""Reading a vector layer into a plain table and WKB, which may cross threads as QGIS's objects may not."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...base.feedback import Feedback
from ...spatial.vector.layers import RawLayer
from ...tables.reading.raw_table import RawTable
from ..compat import from_qt

# Fine enough for a circle to keep its area to a millionth.
CURVE_STEP_RADIANS = 0.002
_TYPES_THAT_SHAPELY_READS = (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.Polygon, QgsWkbTypes.Type.MultiPolygon)


@dataclass(frozen=True)
class Features:
    """A layer as the API takes it, in `raw`, and as QGIS gave it, so that an output can keep its rows exactly."""

    raw: RawTable
    fields: QgsFields
    attributes: list[list]
    geometries: list[QgsGeometry]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem


def read_features(source: QgsProcessingFeatureSource, name: str, feedback: Feedback) -> Features:
    """Return all the features of a source. `name` is what messages call the layer."""
    attributes = []
    geometries = []
    # Invalid polygons are repaired later; QGIS would stop at them or drop them.
    skip_validity_checks = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(QgsFeatureRequest(), skip_validity_checks):
        feedback.check_cancelled()
        attributes.append(feature.attributes())
        geometries.append(feature.geometry())

    fields = source.fields()
    frame = _as_frame(attributes, fields)
    for field in fields:
        if field.isNumeric() and frame[field.name()].notna().all():
            frame[field.name()] = frame[field.name()].infer_objects()

    raw = RawTable(name, frame)
    if source.wkbType() != QgsWkbTypes.Type.NoGeometry:
        binaries = [_linear_2d_wkb(geometry) for geometry in geometries]
        raw = RawLayer(name, frame, geometries=binaries, crs=crs_as_wkt(source.sourceCrs()))
    return Features(raw, fields, attributes, geometries, source.wkbType(), source.sourceCrs())


def read_attributes(layer: QgsVectorLayer) -> RawTable:
    """Return a layer's attribute table, without reading its geometries."""
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    attributes = [feature.attributes() for feature in layer.getFeatures(request)]
    return RawTable(layer.name(), _as_frame(attributes, layer.fields()))


def crs_as_wkt(crs: QgsCoordinateReferenceSystem) -> str:
    """Return the WKT of a CRS, or "" for a layer that has none."""
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) if crs.isValid() else ""


def _as_frame(attributes: list[list], fields: QgsFields) -> pd.DataFrame:
    rows = [[from_qt(value) for value in row] for row in attributes]
    return pd.DataFrame(rows, columns=fields.names(), dtype=object)


def _linear_2d_wkb(geometry: QgsGeometry) -> bytes | None:
    """Return the geometry with straight edges and in two dimensions, which is all that shapely reads."""
    if geometry.isNull():
        return None
    if geometry.wkbType() in _TYPES_THAT_SHAPELY_READS:
        return geometry.asWkb().data()
    linear = geometry.constGet().segmentize(CURVE_STEP_RADIANS)
    linear.dropZValue()
    linear.dropMValue()
    return bytes(linear.asWkb())

"""A layer's features, as a plain table and WKB that may cross threads."""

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
    QgsWkbTypes,
)

from ...base.feedback import Feedback
from ...spatial.vector.layers import RawLayer
from ...tables.reading.headers import RawTable
from ..compat import from_qt
from .layer_files import crs_text

# Fine enough for a circle to keep its area to a millionth.
CURVE_STEP_RADIANS = 0.002
_PLAIN_TYPES = (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.Polygon, QgsWkbTypes.Type.MultiPolygon)


@dataclass(frozen=True)
class Features:
    """A layer as read, and what an output needs to keep its rows exactly as they were."""

    raw: RawTable
    fields: QgsFields
    attributes: list[list]
    geometries: list[QgsGeometry]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem


def read_features(source: QgsProcessingFeatureSource, name: str, feedback: Feedback) -> Features:
    attributes, geometries = [], []
    # Invalid polygons are repaired later; QGIS would stop at them or drop them.
    for feature in source.getFeatures(
        QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    ):
        feedback.check_cancelled()
        attributes.append(feature.attributes())
        geometries.append(feature.geometry())
    fields = source.fields()
    frame = pd.DataFrame([list(map(from_qt, row)) for row in attributes], columns=fields.names(), dtype=object)
    for field in fields:
        if field.isNumeric() and frame[field.name()].notna().all():
            frame[field.name()] = frame[field.name()].infer_objects()
    raw = RawTable(name, frame)
    if source.wkbType() != QgsWkbTypes.Type.NoGeometry:
        raw = RawLayer(name, frame, geometries=list(map(_plain_wkb, geometries)), crs=crs_text(source.sourceCrs()))
    return Features(raw, fields, attributes, geometries, source.wkbType(), source.sourceCrs())


def _plain_wkb(geometry: QgsGeometry) -> bytes | None:
    """Straight edges in two dimensions, which is all that shapely reads."""
    if geometry.isNull():
        return None
    if geometry.wkbType() in _PLAIN_TYPES:
        return geometry.asWkb().data()
    plain = geometry.constGet().segmentize(CURVE_STEP_RADIANS)
    plain.dropZValue()
    plain.dropMValue()
    return bytes(plain.asWkb())

"""The record of the runs that made a layer. It is stored in the layer's style, for the report to read."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import asdict

from qgis.core import QgsMapLayer, QgsVectorLayer

from ..base.records import RunRecord
from .compat import from_qt

PROPERTY = "catchload/history"
MAX_RECORDS = 30


def to_json(records: Sequence[RunRecord]) -> str:
    """Return the latest records as the text of the layer's property, without their transient messages."""
    stored = [asdict(record.lasting()) for record in records[-MAX_RECORDS:]]
    return json.dumps(stored, ensure_ascii=False)


def of_layer(layer: QgsMapLayer) -> list[RunRecord]:
    """Return the records that a layer or its file holds, the oldest first, or none if they cannot be read."""
    text = from_qt(layer.customProperty(PROPERTY))
    if not text and layer.providerType() == "ogr":  # Processing opens a file without its default style
        styled_layer = QgsVectorLayer(layer.source(), "", "ogr")
        text = from_qt(styled_layer.customProperty(PROPERTY))
    try:
        return [RunRecord.from_json(record) for record in json.loads(text or "[]")]
    except (AttributeError, TypeError, ValueError):  # edited by hand; the report then says that it has no record
        return []

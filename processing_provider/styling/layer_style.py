"""An output layer's style, labels, form and record."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsMapLayer,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...tables.schema import fields as catchment_fields
from ...tables.schema.columns import Column
from .. import history
from .attribute_views import Views
from .labels import field_for, put_names_on
from .styles import Style

STYLE_NAME = "Catchload"


@dataclass(frozen=True)
class LayerStyle:
    """How an output layer looks, and how it was made."""

    columns: Sequence[Column]
    style: Style | None
    history: str
    views: Views

    def apply_to(self, layer: QgsVectorLayer) -> None:
        declared = {**catchment_fields.BY_NAME, **{each.name: each for each in (catchment_fields.NAME, *self.columns)}}
        for position, name in enumerate(layer.fields().names()):
            if name in declared:
                layer.setFieldAlias(position, declared[name].title)
        if self.style and layer.isSpatial():
            layer.setRenderer(self.style(layer.geometryType()))
        put_names_on(layer)
        self.views.apply_to(layer, field_for(catchment_fields.NAME, layer))
        layer.setCustomProperty(history.PROPERTY, self.history)

    def save_with(self, uri: str) -> None:
        """As the file's default style, which is all that a run outside the QGIS window can leave."""
        layer = QgsVectorLayer(uri, "", "ogr")
        self.apply_to(layer)
        if layer.dataProvider().storageType() == "GPKG":
            # Before 3.24, QGIS asks in a message box whether to replace a style, which hangs a worker thread.
            own_count, ids, names, *_ = layer.listStylesInDatabase()
            for style_id, name in zip(ids[: max(own_count, 0)], names):
                if name == STYLE_NAME:
                    layer.deleteStyleFromDatabase(style_id)
            layer.saveStyleToDatabase(STYLE_NAME, "", True, "")
        elif layer.isSpatial():
            layer.saveNamedStyle(str(Path(uri).with_suffix(".qml")))


class StylePostProcessor(QgsProcessingLayerPostProcessorInterface):
    """Processing loads results without their default style."""

    # QGIS keeps no Python reference, and the override is lost with the last one.
    _waiting: ClassVar[list[StylePostProcessor]] = []

    def __init__(self, dress: LayerStyle) -> None:
        super().__init__()
        self._dress = dress
        StylePostProcessor._waiting[:] = [
            *(other for other in StylePostProcessor._waiting if not sip.isdeleted(other)),
            self,
        ]

    def postProcessLayer(self, layer: QgsMapLayer, *_: Any) -> None:
        self._dress.apply_to(layer)
        layer.triggerRepaint()

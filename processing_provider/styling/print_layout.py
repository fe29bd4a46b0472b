"""A print layout for a zoning map: title, map, legend and scale bar."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF

from ...base.i18n import tr
from ...tables.schema.units import KM
from ..compat import set_text_size


def zoning_layout(project: QgsProject, layers: Sequence[QgsMapLayer], title: str, caption: str) -> QgsPrintLayout:
    """An A4 landscape page. The layers are listed from the top; the last sets the extent."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(tr("Zoning map"))

    def place(item: QgsLayoutItem, *millimetres: float) -> QgsLayoutItem:
        layout.addLayoutItem(item)
        item.attemptSetSceneRect(QRectF(*millimetres))
        return item

    for text, points, top_mm in ((title, 18, 10), (caption, 9, 194)):
        label = place(QgsLayoutItemLabel(layout), 12, top_mm, 273, 12)
        label.setText(text)
        set_text_size(label, points)

    view = place(QgsLayoutItemMap(layout), 12, 24, 200, 166)
    view.setCrs(layers[-1].crs())
    view.setLayers(layers)
    view.setFrameEnabled(True)
    extent = layers[-1].extent()
    extent.scale(1.06)
    view.zoomToExtent(extent)

    legend = place(QgsLayoutItemLegend(layout), 216, 24, 70, 100)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    for layer in layers:
        legend.model().rootGroup().addLayer(layer)

    bar = place(QgsLayoutItemScaleBar(layout), 16, 174, 60, 12)
    bar.setLinkedMap(view)
    bar.applyDefaultSize(QgsUnitTypes.DistanceUnit.DistanceKilometers)
    bar.setUnitLabel(tr(KM))
    return layout

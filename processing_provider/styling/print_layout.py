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
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF

from ...base.i18n import tr
from ...tables.schema.units import KM
from ..compat import set_text_size, stop_following_project

# Left, top, width and height on an A4 landscape page.
TITLE_MM = QRectF(12, 10, 273, 12)
MAP_MM = QRectF(12, 24, 200, 166)
LEGEND_MM = QRectF(216, 24, 70, 100)
SCALE_BAR_MM = QRectF(16, 174, 60, 12)
CAPTION_MM = QRectF(12, 194, 273, 12)
TITLE_SIZE_PT = 18
CAPTION_SIZE_PT = 9
MARGIN_FACTOR = 1.06


def zoning_layout(project: QgsProject, layers: Sequence[QgsMapLayer], title: str, caption: str) -> QgsPrintLayout:
    """Return a one-page layout of the layers. They are listed from the top, and the last sets the extent."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(tr("Zoning map"))
    _add_text(layout, title, TITLE_SIZE_PT, TITLE_MM)
    _add_text(layout, caption, CAPTION_SIZE_PT, CAPTION_MM)

    map_item = _add_item(layout, QgsLayoutItemMap(layout), MAP_MM)
    map_item.setCrs(layers[-1].crs())
    map_item.setLayers(layers)
    map_item.setFrameEnabled(True)
    map_item.zoomToExtent(extent_with_margin(layers[-1]))

    legend = _add_item(layout, QgsLayoutItemLegend(layout), LEGEND_MM)
    legend.setLinkedMap(map_item)
    stop_following_project(legend)
    legend.model().rootGroup().clear()
    for layer in layers:
        legend.model().rootGroup().addLayer(layer)

    scale_bar = _add_item(layout, QgsLayoutItemScaleBar(layout), SCALE_BAR_MM)
    scale_bar.setLinkedMap(map_item)
    scale_bar.applyDefaultSize(QgsUnitTypes.DistanceUnit.DistanceKilometers)
    scale_bar.setUnitLabel(tr(KM))
    return layout


def extent_with_margin(layer: QgsMapLayer) -> QgsRectangle:
    """Return a view of the whole layer, with a little room round it."""
    extent = layer.extent()
    extent.scale(MARGIN_FACTOR)
    return extent


def _add_item(layout: QgsPrintLayout, item: QgsLayoutItem, rectangle_mm: QRectF) -> QgsLayoutItem:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(rectangle_mm)
    return item


def _add_text(layout: QgsPrintLayout, text: str, size_pt: int, rectangle_mm: QRectF) -> None:
    label = _add_item(layout, QgsLayoutItemLabel(layout), rectangle_mm)
    label.setText(text)
    set_text_size(label, size_pt)

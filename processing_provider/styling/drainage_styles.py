"""Map styles for rivers and gauges, and for catchments that have no loads yet."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRenderer, QgsFillSymbol, QgsProperty, QgsSingleSymbolRenderer

from ...base.i18n import tr
from ...report.swatches import colours
from .styles import Style, ranges, symbol

THINNEST_MM, WIDEST_MM = 0.2, 1.4
TIMES = (0.0, 1 + 1e-9, 1.5, 2.0, 3.0, 5.0, 1e9)  # a load that is cut by just what is asked must pass


def catchments(_: Any) -> QgsFeatureRenderer:
    fill = {"color": "233,226,196,110", "outline_color": "#7a5c2e", "outline_width": "0.3"}
    return QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(fill))


def rivers(largest_km2: float) -> Style:
    """Wider as they drain more, as real rivers are."""

    def renderer(geometry_type: Any) -> QgsFeatureRenderer:
        line = symbol(geometry_type, "#1f6fb5")
        width_mm = f'{THINNEST_MM} + {WIDEST_MM - THINNEST_MM:g} * sqrt("up_km2" / {largest_km2:g})'
        line.setDataDefinedWidth(QgsProperty.fromExpression(width_mm))
        return QgsSingleSymbolRenderer(line)

    return renderer


def points(geometry_type: Any) -> QgsFeatureRenderer:
    return QgsSingleSymbolRenderer(symbol(geometry_type, "#c0392b"))


def exceedance() -> Style:
    """By how many times the worse of N and P is over its limit."""
    steps = [tr("{low:g} … {high:g} times the limit", low=low, high=high) for low, high in zip(TIMES[1:], TIMES[2:-1])]
    labels = [tr("within both limits"), *steps, tr("over {low:g} times the limit", low=TIMES[-2])]
    return ranges("over_limit", TIMES, labels, ["#2c7bb6", *colours("YlOrRd", len(labels))[1:]])

"""Map styles for results.

A style is a function from a geometry type to a new renderer, because each layer that shows a result needs its own.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsCentroidFillSymbolLayer,
    QgsFeatureRenderer,
    QgsFillSymbol,
    QgsFontMarkerSymbolLayer,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QPointF

from ...base.arrays import Array
from ...base.i18n import tr, tr_noop, with_decimal_mark
from ...model.names import DEFAULT_ZONES
from ...report.plans import measure_swatches
from ...report.swatches import (
    PROBABILITY_BOUNDS,
    Swatch,
    equal_interval_bounds,
    probability_swatches,
    ramp_colours,
    range_labels,
    zone_swatches,
)
from ...tables.schema import fields, units

RendererFactory = Callable[[Any], QgsFeatureRenderer]

# For legends, where the fields' own captions are too long.
SHORT_CAPTIONS = {
    "n_kg_ha": tr_noop("diffuse N"),
    "p_kg_ha": tr_noop("diffuse P"),
    "np_kg_ha": tr_noop("diffuse N + P"),
}
MAX_CATCHMENTS_WITH_COSTS = 100  # on a map with more, there is no room to write them
COST_SIZE_MM = 3
COST_OFFSET_MM = QPointF(0, 5.5)  # below the catchment's name
DIVERGING_STEPS = 4  # on each side of zero
NO_CHANGE_SHARE = 1e-6  # of the first step: a smaller change is rounding


def symbol(geometry_type: Any, colour: str) -> QgsSymbol:
    """Return a plain line, dot or fill of this colour."""
    if geometry_type == QgsWkbTypes.GeometryType.LineGeometry:
        return QgsLineSymbol.createSimple({"color": colour, "width": "1.1", "capstyle": "round"})
    if geometry_type == QgsWkbTypes.GeometryType.PointGeometry:
        return QgsMarkerSymbol.createSimple({"color": colour, "size": "2.6", "outline_color": "white"})
    return QgsFillSymbol.createSimple({"color": colour, "outline_color": "#555555", "outline_width": "0.15"})


def single_colour(colour: str) -> RendererFactory:
    """Return one symbol for all features."""
    return lambda geometry_type: QgsSingleSymbolRenderer(symbol(geometry_type, colour))


def categories(field: str, swatches: Sequence[Swatch]) -> RendererFactory:
    """Return a category for each swatch's value of the field."""

    def make_renderer(geometry_type: Any) -> QgsFeatureRenderer:
        classes = [
            QgsRendererCategory(swatch.value, symbol(geometry_type, swatch.colour), swatch.label) for swatch in swatches
        ]
        return QgsCategorizedSymbolRenderer(field, classes)

    return make_renderer


def ranges(field: str, bounds: Sequence[float], labels: Sequence[str], fills: Sequence[str]) -> RendererFactory:
    """Return a class between each two bounds of the field, with its label and colour."""

    def make_renderer(geometry_type: Any) -> QgsFeatureRenderer:
        classes = []
        for low, high, colour, label in zip(bounds, bounds[1:], fills, labels):
            classes.append(QgsRendererRange(low, high, symbol(geometry_type, colour), label))
        return QgsGraduatedSymbolRenderer(field, classes)

    return make_renderer


def zones(zone_field: str, zone_numbers: pd.Series, values: pd.Series, ranked_field: str) -> RendererFactory:
    """Return a colour for each zone, labelled with the range of the `values` of `ranked_field` that fall in it."""
    column = fields.BY_NAME.get(ranked_field)
    unit = column.unit if column else ""
    caption = column.caption if column else ranked_field
    if ranked_field in SHORT_CAPTIONS:
        caption = tr(SHORT_CAPTIONS[ranked_field])
    return categories(zone_field, zone_swatches(zone_numbers, values, unit, caption))


def load_zones(catchments: pd.DataFrame, element: str) -> RendererFactory:
    """Return the zones of an element's diffuse load per area."""
    zone_field = f"{element}_zone"
    ranked_field = f"{element}_kg_ha"
    return zones(zone_field, catchments[zone_field], catchments[ranked_field], ranked_field)


def graduated(field: str, values: Array, caption: str, unit: str, ramp: str = "YlOrRd") -> RendererFactory:
    """Return even classes from zero to the largest of the field's `values`, in a matplotlib colour ramp."""
    bounds = equal_interval_bounds(0.0, _largest_or_one(values), DEFAULT_ZONES)
    return ranges(field, bounds, range_labels(bounds, unit, caption), ramp_colours(ramp, len(bounds) - 1))


def annual_runoff(table: pd.DataFrame) -> RendererFactory:
    """Return blue classes of the table's `year_mm`."""
    return graduated("year_mm", table["year_mm"], tr("annual runoff"), units.MM, "Blues")


def diverging(field: str, values: Array, caption: str, unit: str) -> RendererFactory:
    """Return even classes, blue for a fall and red for a rise, on both sides of a neutral class for no change."""
    rises = equal_interval_bounds(0.0, _largest_or_one(np.abs(values)), DIVERGING_STEPS)[1:]
    falls = [-rise for rise in reversed(rises)]
    no_change = rises[0] * NO_CHANGE_SHARE
    bounds = [*falls, -no_change, no_change, *rises]
    labels = [*range_labels([*falls, 0.0], unit, caption), f"{caption} 0", *range_labels([0.0, *rises], unit, caption)]
    return ranges(field, bounds, labels, ramp_colours("RdBu_r", len(labels)))


def worst_zone_probability(element: str) -> RendererFactory:
    """Return classes of the probability that a catchment is in the element's worst zone."""
    swatches = probability_swatches(tr("chance of the worst {element} zone", element=element.upper()))
    labels = [swatch.label for swatch in swatches]
    fills = [swatch.colour for swatch in swatches]
    return ranges(f"{element}_top_prob", PROBABILITY_BOUNDS, labels, fills)


def main_measures(catchments: pd.DataFrame, cost_basis: str) -> RendererFactory:
    """Return a colour for each catchment's main measure, with that measure's cost written in it if there is room."""
    make_categories = categories("measure", measure_swatches(catchments["measure"], cost_basis))
    has_room = len(catchments) <= MAX_CATCHMENTS_WITH_COSTS
    decimals = 1 if catchments["main_cost"].max() < 100 else 0
    cost_text = f"replace(to_string(round(main_cost, {decimals})), '.', '{with_decimal_mark('.')}')"

    def make_renderer(geometry_type: Any) -> QgsFeatureRenderer:
        renderer = make_categories(geometry_type)
        if has_room and geometry_type == QgsWkbTypes.GeometryType.PolygonGeometry:
            for position, category in enumerate(renderer.categories()):
                fill = category.symbol().clone()
                fill.appendSymbolLayer(_text_inside_polygon(f"if(main_cost > 0, {cost_text}, ' ')"))
                renderer.updateCategorySymbol(position, fill)
        return renderer

    return make_renderer


def one_at_a_time(number_field: str, styles_by_label: Mapping[str, RendererFactory]) -> RendererFactory:
    """Return a legend group for each graduated style, with only the first ticked.

    It is for rows that lie on top of one another. Those with 1 in `number_field` get the first style, and so on.
    """

    def make_renderer(geometry_type: Any) -> QgsFeatureRenderer:
        root = QgsRuleBasedRenderer.Rule(None)
        for number, (label, style) in enumerate(styles_by_label.items(), start=1):
            rule = QgsRuleBasedRenderer.Rule(None, filterExp=f'"{number_field}" = {number}', label=label)
            QgsRuleBasedRenderer.refineRuleRanges(rule, style(geometry_type))
            rule.setActive(number == 1)
            root.appendChild(rule)
        return QgsRuleBasedRenderer(root)

    return make_renderer


def _largest_or_one(values: Array) -> float:
    """Return the top of a scale from zero, which must not be empty even if no value is above zero."""
    return np.nanmax([*values, 0.0]) or 1.0


def _text_inside_polygon(expression: str) -> QgsSymbolLayer:
    text = QgsFontMarkerSymbolLayer("Arial", " ", COST_SIZE_MM)
    text.setOffset(COST_OFFSET_MM)
    text.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyCharacter, QgsProperty.fromExpression(expression))
    centroid_fill = QgsCentroidFillSymbolLayer()
    centroid_fill.setPointOnSurface(True)
    centroid_fill.setPointOnAllParts(False)
    centroid_fill.subSymbol().changeSymbolLayer(0, text)
    return centroid_fill

"""Map styles for results. A style is a function, so that each layer that needs one gets its own renderer."""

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
    colours,
    probability_swatches,
    range_labels,
    round_steps,
    zone_swatches,
)
from ...tables.schema import fields

Style = Callable[[Any], QgsFeatureRenderer]
SHORT_NAMES = {"n_kg_ha": tr_noop("diffuse N"), "p_kg_ha": tr_noop("diffuse P"), "np_kg_ha": tr_noop("diffuse N + P")}
MOST_FIGURES = 100  # on a map


def symbol(geometry_type: Any, colour: str) -> QgsSymbol:
    if geometry_type == QgsWkbTypes.GeometryType.LineGeometry:
        return QgsLineSymbol.createSimple({"color": colour, "width": "1.1", "capstyle": "round"})
    if geometry_type == QgsWkbTypes.GeometryType.PointGeometry:
        return QgsMarkerSymbol.createSimple({"color": colour, "size": "2.6", "outline_color": "white"})
    return QgsFillSymbol.createSimple({"color": colour, "outline_color": "#555555", "outline_width": "0.15"})


def categories(field: str, swatches: Sequence[Swatch]) -> Style:
    def renderer(geometry_type: Any) -> QgsFeatureRenderer:
        classes = [QgsRendererCategory(each.value, symbol(geometry_type, each.colour), each.label) for each in swatches]
        return QgsCategorizedSymbolRenderer(field, classes)

    return renderer


def main_measures(rows: pd.DataFrame, cost_basis: str) -> Style:
    """A colour for each main measure, with its cost written in each catchment where there is room."""
    coloured = categories("measure", measure_swatches(rows["measure"], cost_basis))
    decimals, has_room = int(rows["main_cost"].max() < 100), len(rows) <= MOST_FIGURES
    cost = f"replace(to_string(round(main_cost, {decimals})), '.', '{with_decimal_mark('.')}')"

    def renderer(geometry_type: Any) -> QgsFeatureRenderer:
        made = coloured(geometry_type)
        if has_room and geometry_type == QgsWkbTypes.GeometryType.PolygonGeometry:
            for position, category in enumerate(made.categories()):
                fill = category.symbol().clone()
                fill.appendSymbolLayer(_written(f"if(main_cost > 0, {cost}, ' ')"))
                made.updateCategorySymbol(position, fill)
        return made

    return renderer


def _written(expression: str) -> QgsSymbolLayer:
    """A text inside a polygon, as a part of its symbol."""
    text = QgsFontMarkerSymbolLayer("Arial", " ", 3)
    text.setOffset(QPointF(0, 5.5))  # below the catchment's name
    text.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyCharacter, QgsProperty.fromExpression(expression))
    inside = QgsCentroidFillSymbolLayer()
    inside.setPointOnSurface(True)
    inside.setPointOnAllParts(False)
    inside.subSymbol().changeSymbolLayer(0, text)
    return inside


def zones(zone_field: str, zone_numbers: pd.Series, values: pd.Series, ranked_field: str) -> Style:
    """One colour for each zone, labelled with the range of its values."""
    column = fields.BY_NAME.get(ranked_field)
    what = tr(SHORT_NAMES[ranked_field]) if ranked_field in SHORT_NAMES else column.caption if column else ranked_field
    return categories(zone_field, zone_swatches(zone_numbers, values, column.unit if column else "", what))


def ranges(field: str, bounds: Sequence[float], labels: Sequence[str], fills: Sequence[str]) -> Style:
    def renderer(geometry_type: Any) -> QgsFeatureRenderer:
        classes = zip(bounds, bounds[1:], fills, labels)
        return QgsGraduatedSymbolRenderer(
            field,
            [QgsRendererRange(low, high, symbol(geometry_type, colour), label) for low, high, colour, label in classes],
        )

    return renderer


def graduated(field: str, values: Array, what: str, unit: str, ramp: str = "YlOrRd") -> Style:
    """Even steps from zero to the largest value."""
    bounds = round_steps(0.0, np.nanmax([*values, 0.0]) or 1.0, DEFAULT_ZONES)
    return ranges(field, bounds, range_labels(bounds, unit, what), colours(ramp, len(bounds) - 1))


def one_at_a_time(number_field: str, styles_by_label: Mapping[str, Style]) -> Style:
    """Graduated styles for rows that lie on top of one another: a legend group for each number, the first shown."""

    def renderer(geometry_type: Any) -> QgsFeatureRenderer:
        root = QgsRuleBasedRenderer.Rule(None)
        for number, (label, style) in enumerate(styles_by_label.items(), start=1):
            rule = QgsRuleBasedRenderer.Rule(None, filterExp=f'"{number_field}" = {number}', label=label)
            QgsRuleBasedRenderer.refineRuleRanges(rule, style(geometry_type))
            rule.setActive(number == 1)
            root.appendChild(rule)
        return QgsRuleBasedRenderer(root)

    return renderer


def probability(field: str) -> Style:
    _, labels, fills = zip(*probability_swatches(tr("chance of the worst {element} zone", element=field[0].upper())))
    return ranges(field, PROBABILITY_BOUNDS, labels, fills)


def diverging(field: str, values: Array, what: str, unit: str) -> Style:
    """Blue for a fall and red for a rise, in even steps about a neutral class for no change."""
    steps = round_steps(0.0, np.nanmax([*np.abs(values), 0.0]) or 1.0, 4)[1:]
    noise = steps[0] * 1e-6
    falls, rises = [*(-step for step in reversed(steps)), 0.0], [0.0, *steps]
    labels = [*range_labels(falls, unit, what), f"{what} 0", *range_labels(rises, unit, what)]
    return ranges(field, [*falls[:-1], -noise, noise, *steps], labels, colours("RdBu_r", len(labels)))

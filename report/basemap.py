"""What every map of a report shows besides its colours: names, rivers, outfalls and gauges."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D

from ..base.arrays import Array
from ..base.i18n import tr, tr_noop
from ..model.network import OUTLET
from ..spatial.geometry.shapes import Shapes
from .charts import BLUE

# With more catchments than these, their links or markers would hide the map.
MAX_LINKED_CATCHMENTS = 150
MAX_MARKED_CATCHMENTS = 300


class _Symbol(NamedTuple):
    """How outfalls or gauges are drawn."""

    marker: str
    fill: str
    point_label: str  # in the legend, for a marker at the true place
    catchment_label: str  # for a marker that only says which catchment has one
    offset_m_per_km: tuple[int, int]  # clear of the catchment's name, for each km of the catchment's width


_OUTFALL = _Symbol("o", "black", tr_noop("Outfall"), tr_noop("Has an outfall"), (-60, -200))
_GAUGE = _Symbol("^", "white", tr_noop("Gauge"), tr_noop("Has a gauge at its outlet"), (60, -200))


@dataclass(frozen=True)
class Basemap:
    """The catchments, and the landmarks to draw over them. Coordinates are metres in the shapes' ground CRS.

    Without `rivers`, the downstream links are drawn. Without `outfalls` or `gauges`, the catchments that have one are
    marked.
    """

    shapes: Shapes
    names: Sequence[str]
    downstream: Array  # the row that each catchment drains to, or OUTLET
    has_outfall: Array
    has_gauge: Array
    rivers: Sequence[Array] | None = None  # each line as vertices × 2
    outfalls: Array | None = None  # points × 2
    gauges: Array | None = None  # points × 2

    @cached_property
    def interior_points(self) -> Array:
        """A point inside each catchment, as catchments × 2; NaN for a catchment with no polygon."""
        points = np.full((len(self.shapes), 2), np.nan)
        for row, polygon in enumerate(self.shapes.in_equal_area.geometries):
            if not polygon.is_empty:
                points[row] = polygon.representative_point().coords[0]
        return points

    def draw_landmarks(self, axes: Axes) -> list[Artist]:
        """Draw the rivers, outfalls and gauges, and return their entries for the legend."""
        return [
            *self._draw_rivers(axes),
            *self._draw_markers(axes, _OUTFALL, self.outfalls, self.has_outfall),
            *self._draw_markers(axes, _GAUGE, self.gauges, self.has_gauge),
        ]

    def _draw_rivers(self, axes: Axes) -> list[Artist]:
        """Draw the rivers, or else straight links between catchments. Return the legend entry, if any."""
        if self.rivers:
            return [_draw_lines(axes, self.rivers, tr("River"), linewidth=0.9)]
        is_linked = self.downstream != OUTLET
        if len(self.shapes) > MAX_LINKED_CATCHMENTS or not is_linked.any():
            return []
        starts = self.interior_points[is_linked]
        ends = self.interior_points[self.downstream[is_linked]]
        links = np.stack([starts, ends], axis=1)
        return [_draw_lines(axes, links, tr("Link downstream"), linewidth=0.7, linestyle="--")]

    def _draw_markers(self, axes: Axes, symbol: _Symbol, points: Array | None, has_point: Array) -> list[Artist]:
        """Draw the points, or else mark the catchments that have one. Return the legend entry, if any."""
        if points is not None and len(points):
            label = symbol.point_label
        elif 0 < has_point.sum() <= MAX_MARKED_CATCHMENTS:
            label = symbol.catchment_label
            width_km = np.sqrt(self.shapes.area_km2[has_point])
            points = self.interior_points[has_point] + np.outer(width_km, symbol.offset_m_per_km)
        else:
            return []
        return axes.plot(
            points[:, 0],
            points[:, 1],
            linestyle="",
            label=tr(label),
            marker=symbol.marker,
            markerfacecolor=symbol.fill,
            markeredgecolor="#333333",
            markersize=5,
        )


def _draw_lines(axes: Axes, lines: Sequence[Array], label: str, **style: object) -> Artist:
    """Draw blue lines, and return their entry for the legend."""
    axes.add_collection(LineCollection(lines, color=BLUE, **style), autolim=False)
    return Line2D([], [], color=BLUE, label=label, **style)

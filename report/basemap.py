"""What every map of a report shows besides its colours: names, rivers, outfalls and gauges."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D

from ..base.arrays import Array
from ..base.i18n import tr
from ..model.network import OUTLET
from ..spatial.geometry.shapes import Shapes
from .charts import BLUE

MOST_LINKED, MOST_MARKED = 150, 300


@dataclass(frozen=True)
class Basemap:
    """Places are in the shapes' ground CRS. Without them, the catchments that have an outfall or a gauge are marked."""

    shapes: Shapes
    names: Sequence[str]
    downstream: Array
    has_outfall: Array
    has_gauge: Array
    rivers: Sequence[Array] | None = None
    outfalls: Array | None = None
    gauges: Array | None = None

    @cached_property
    def middles(self) -> Array:
        polygons = self.shapes.on_ground.geometries
        return np.array(
            [(np.nan,) * 2 if each.is_empty else each.representative_point().coords[0] for each in polygons]
        )

    def draw_on(self, axes: Axes) -> list[Artist]:
        """Returns the entries for the legend."""
        entries = [self._draw_rivers(axes)]
        for places, is_in, exact, loose, marker, colour, side in (
            (self.outfalls, self.has_outfall, tr("Outfall"), tr("Has an outfall"), "o", "black", -1),
            (self.gauges, self.has_gauge, tr("Gauge"), tr("Has a gauge at its outlet"), "^", "white", 1),
        ):
            look = {"marker": marker, "markerfacecolor": colour, "markeredgecolor": "#333333", "markersize": 5}
            if places is not None and len(places):
                entries += axes.plot(*places.T, linestyle="", label=exact, **look)
            elif 0 < is_in.sum() <= MOST_MARKED:
                shift = np.sqrt(self.shapes.area_km2[is_in])[:, None] * np.array([side * 60, -200])  # clear of the name
                entries += axes.plot(*(self.middles[is_in] + shift).T, linestyle="", label=loose, **look)
        return [entry for entry in entries if entry]

    def _draw_rivers(self, axes: Axes) -> Artist | None:
        look: dict[str, object]
        if self.rivers:
            lines, label, look = self.rivers, tr("River"), {"linewidth": 0.9}
        elif len(self.shapes) <= MOST_LINKED and (is_linked := self.downstream != OUTLET).any():
            lines = np.stack([self.middles[is_linked], self.middles[self.downstream[is_linked]]], axis=1)
            label, look = tr("Link downstream"), {"linewidth": 0.7, "linestyle": "--"}
        else:
            return None
        axes.add_collection(LineCollection(lines, color=BLUE, **look), autolim=False)
        return Line2D([], [], color=BLUE, label=label, **look)

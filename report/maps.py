"""Maps of catchments for the report."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path
from matplotlib.patheffects import withStroke

from ..base.arrays import Array, concatenated_ranges
from ..base.i18n import format_figure, tr
from ..model.units import M_PER_KM
from ..spatial.geometry.rings import Rings
from ..tables.schema.units import KM
from .basemap import Basemap
from .charts import WIDTH_INCHES, literal
from .swatches import Swatch, round_steps

MOST_OUTLINED, MOST_LABELLED = 600, 40
MAP_SHARE = 0.7  # of the width; the legend has the rest


def catchment_map(
    basemap: Basemap,
    classes: Array,
    swatches: Sequence[Swatch],
    title: str,
    notes: Sequence[str] = (),
    named: Sequence[int] | None = None,
    most_inches: float = 5.0,
) -> Figure:
    """`classes` holds each catchment's swatch value, or NaN for the swatch with none. `notes` go under the names,
    and `named` limits those to some rows."""
    shapes = basemap.shapes
    rings = shapes.rings_in(shapes.ground_crs)
    left, right, bottom, top = rings.x.min(), rings.x.max(), rings.y.min(), rings.y.max()
    chart = Figure((WIDTH_INCHES, float(np.clip(5.8 * (top - bottom) / (right - left) + 0.3, 2.6, most_inches))))
    axes = chart.add_axes((0, 0, MAP_SHARE, 1))
    for swatch in swatches:
        is_shown = np.isnan(classes) if swatch.value is None else classes == swatch.value
        outline = {"edgecolor": "#555555", "linewidth": 0.4} if len(shapes) <= MOST_OUTLINED else {"linewidth": 0}
        if is_shown.any():  # as an artist, since a patch would have its limits worked out vertex by vertex
            axes.add_artist(PathPatch(_path(rings, is_shown[rings.owners]), facecolor=swatch.colour, **outline))
    landmarks = basemap.draw_on(axes)
    for row in named or (range(len(shapes)) if len(shapes) <= MOST_LABELLED else ()):
        if not (shape := shapes.on_ground.geometries[row]).is_empty:
            text = f"{textwrap.fill(literal(basemap.names[row], 30), 13)}\n{notes[row] if notes else ''}".strip()
            halo = [withStroke(linewidth=1.8, foreground="white")]
            place = shape.representative_point().coords[0]
            axes.text(*place, text, fontsize=6.5, ha="center", va="center", path_effects=halo, linespacing=1)
    margin = 0.02 * max(right - left, top - bottom)
    axes.set(xlim=(left - margin, right + margin), ylim=(bottom - 3 * margin, top + margin), aspect="equal")
    _scale_bar(axes, left, bottom - 2.5 * margin, right - left)
    axes.set_axis_off()
    handles = [
        Patch(
            facecolor=swatch.colour,
            edgecolor="#555555",
            linewidth=0.4,
            label=textwrap.fill(literal(swatch.label, 80), 30),
        )
        for swatch in swatches
    ]
    legend = {
        "loc": "upper left",
        "bbox_to_anchor": (MAP_SHARE, 1),
        "frameon": False,
        "fontsize": 9,
        "title_fontsize": 9,
    }
    chart.legend(handles=[*handles, *landmarks], title=textwrap.fill(literal(title, 120), 28), **legend)
    return chart


def _path(rings: Rings, is_wanted: Array) -> Path:
    """One path of the wanted rings. Holes must run against their shells to stay empty."""
    sizes, starts, is_reversed = rings.sizes[is_wanted], rings.starts[is_wanted], rings.signs[is_wanted] < 0
    steps = concatenated_ranges(np.zeros_like(sizes), sizes)
    vertices = np.repeat(starts + is_reversed * (sizes - 1), sizes) + steps * np.repeat(1 - 2 * is_reversed, sizes)
    return Path(np.column_stack([rings.x[vertices], rings.y[vertices]]), np.where(steps == 0, Path.MOVETO, Path.LINETO))


def _scale_bar(axes: Axes, x: float, y: float, width_m: float) -> None:
    length_m = round_steps(0, width_m, 8)[1]
    axes.plot([x, x + length_m], [y, y], color="black", linewidth=2, solid_capstyle="butt")
    axes.annotate(
        f"{format_figure(length_m / M_PER_KM)} {tr(KM)}",
        (x + length_m, y),
        (4, 0),
        textcoords="offset points",
        va="center",
        fontsize=8,
    )

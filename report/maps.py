"""Choropleth maps of catchments for the report."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

import numpy as np
from matplotlib.artist import Artist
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
from .charts import WIDTH_INCHES, safe_label
from .swatches import Swatch, equal_interval_bounds

# With more catchments than these, their outlines or names would hide the colours.
MAX_OUTLINED_CATCHMENTS = 600
MAX_LABELLED_CATCHMENTS = 40
MAP_WIDTH_SHARE = 0.7  # of the figure; the legend has the rest
MIN_HEIGHT_INCHES = 2.6  # leaves room for the legend
MARGIN_SHARE = 0.02  # of the basin's longer side
OUTLINE_STYLE = {"edgecolor": "#555555", "linewidth": 0.4}


def catchment_map(
    basemap: Basemap,
    classes: Array,
    swatches: Sequence[Swatch],
    title: str,
    notes: Sequence[str] = (),
    labelled_rows: Sequence[int] | None = None,
    max_height_inches: float = 5.0,
) -> Figure:
    """Return a map of the catchments coloured by class, with a legend and a scale bar.

    Args:
        classes: Each catchment's `Swatch.value`, or NaN for the swatch whose value is None.
        title: The legend's title.
        notes: For each catchment, a text to go under its name.
        labelled_rows: The catchments to name. By default all are named if they are few, and otherwise none.
    """
    shapes = basemap.shapes
    rings = shapes.rings_in(shapes.equal_area_crs)
    left, right = rings.x.min(), rings.x.max()
    bottom, top = rings.y.min(), rings.y.max()
    width_m = right - left
    height_m = top - bottom

    chart = Figure((WIDTH_INCHES, _figure_height_inches(width_m, height_m, max_height_inches)))
    axes = chart.add_axes((0, 0, MAP_WIDTH_SHARE, 1))
    _fill_catchments(axes, rings, classes, swatches)
    landmark_entries = basemap.draw_landmarks(axes)
    if labelled_rows:
        _draw_names(axes, basemap, labelled_rows, notes)
    elif len(shapes) <= MAX_LABELLED_CATCHMENTS:
        _draw_names(axes, basemap, range(len(shapes)), notes)

    # The bottom margin is wider, to hold the scale bar.
    margin_m = MARGIN_SHARE * max(width_m, height_m)
    axes.set(xlim=(left - margin_m, right + margin_m), ylim=(bottom - 3 * margin_m, top + margin_m), aspect="equal")
    _draw_scale_bar(axes, left, bottom - 2.5 * margin_m, width_m)
    axes.set_axis_off()
    _draw_legend(chart, title, swatches, landmark_entries)
    return chart


def _figure_height_inches(width_m: float, height_m: float, max_height_inches: float) -> float:
    """Return the height at which a basin of this shape fills the map's width, within the limits."""
    map_width_inches = 5.8
    scale_bar_inches = 0.3
    height_inches = map_width_inches * height_m / width_m + scale_bar_inches
    return float(np.clip(height_inches, MIN_HEIGHT_INCHES, max_height_inches))


def _fill_catchments(axes: Axes, rings: Rings, classes: Array, swatches: Sequence[Swatch]) -> None:
    """Draw all the catchments of each class as one patch."""
    outline = OUTLINE_STYLE if len(classes) <= MAX_OUTLINED_CATCHMENTS else {"linewidth": 0}
    for swatch in swatches:
        is_in_class = np.isnan(classes) if swatch.value is None else classes == swatch.value
        if is_in_class.any():
            path = _compound_path(rings, is_in_class[rings.owners])
            # `add_patch` would be slow: it works out the limits vertex by vertex.
            axes.add_artist(PathPatch(path, facecolor=swatch.colour, **outline))


def _compound_path(rings: Rings, is_selected: Array) -> Path:
    """Return one path of the selected rings. Holes are made to run against their shells, so that they stay empty."""
    sizes = rings.sizes[is_selected]
    starts = rings.starts[is_selected]
    is_reversed = rings.signs[is_selected] < 0
    first_vertices = np.where(is_reversed, starts + sizes - 1, starts)
    directions = np.where(is_reversed, -1, 1)

    positions_in_ring = concatenated_ranges(np.zeros_like(sizes), sizes)
    vertices = np.repeat(first_vertices, sizes) + positions_in_ring * np.repeat(directions, sizes)
    codes = np.where(positions_in_ring == 0, Path.MOVETO, Path.LINETO)
    return Path(np.column_stack([rings.x[vertices], rings.y[vertices]]), codes)


def _draw_names(axes: Axes, basemap: Basemap, rows: Sequence[int], notes: Sequence[str]) -> None:
    """Write the name, and any note, inside each of these catchments."""
    halo = [withStroke(linewidth=1.8, foreground="white")]
    for row in rows:
        # Not `interior_points`, which would compute thousands of points for a few names.
        polygon = basemap.shapes.in_equal_area.geometries[row]
        if polygon.is_empty:
            continue
        x, y = polygon.representative_point().coords[0]
        name = textwrap.fill(safe_label(basemap.names[row], max_length=30), width=13)
        note = notes[row] if notes else ""
        text = f"{name}\n{note}".strip()
        axes.text(x, y, text, fontsize=6.5, ha="center", va="center", path_effects=halo, linespacing=1)


def _draw_scale_bar(axes: Axes, x: float, y: float, map_width_m: float) -> None:
    """Draw a bar of a round length, an eighth of the map's width or a little more, from (x, y) to the right."""
    length_m = equal_interval_bounds(0, map_width_m, 8)[1]
    axes.plot([x, x + length_m], [y, y], color="black", linewidth=2, solid_capstyle="butt")
    label = format_figure(length_m / M_PER_KM) + " " + tr(KM)
    axes.annotate(label, (x + length_m, y), (4, 0), textcoords="offset points", va="center", fontsize=8)


def _draw_legend(chart: Figure, title: str, swatches: Sequence[Swatch], landmark_entries: list[Artist]) -> None:
    class_entries = []
    for swatch in swatches:
        label = textwrap.fill(safe_label(swatch.label, max_length=80), width=30)
        class_entries.append(Patch(facecolor=swatch.colour, label=label, **OUTLINE_STYLE))
    chart.legend(
        handles=class_entries + landmark_entries,
        title=textwrap.fill(safe_label(title, max_length=120), width=28),
        loc="upper left",
        bbox_to_anchor=(MAP_WIDTH_SHARE, 1),
        frameon=False,
        fontsize=9,
        title_fontsize=9,
    )

"""Put zones into a raster's cell coordinates."""

from __future__ import annotations

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ..geometry.rings import Rings
from ..geometry.shapes import Shapes
from ..raster.dataset import Grid
from ..vector.layers import checked_crs

# Projected edges are short. One that is longer than this has jumped from one side of a world map to the other.
MAX_EDGE_DEGREES = 180.0
MAX_EDGE_M = 5e6


def rings_in_cells(zones: Shapes, grid: Grid, raster_name: str) -> Rings:
    """Return the zones' rings in a raster's cell coordinates.

    Raises InputError if the raster has no usable CRS, or if that cuts a zone in two, as a world map does at 180°.
    """
    crs = checked_crs(grid.crs, raster_name, grid.bounds)
    rings = zones.rings_in(crs)
    if crs != zones.crs:
        max_edge = MAX_EDGE_DEGREES if crs.is_geographic else MAX_EDGE_M
        edge_widths = np.abs(np.diff(rings.x))[rings.edge_starts]
        if (np.isfinite(edge_widths) & (edge_widths > max_edge)).any():
            raise InputError(
                tr(
                    "Some polygons cross the side of the map in the CRS of “{layer}”, as at the 180th meridian. "
                    "Reproject that raster to a local CRS.",
                    layer=raster_name,
                )
            )
    return rings.with_coordinates(*grid.to_cells(rings.x, rings.y))

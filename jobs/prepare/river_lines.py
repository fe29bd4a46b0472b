"""Mapped rivers, for the flow to follow and for naming catchments."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import tr
from ...spatial.raster.padded_grid import PaddedGrid
from ...spatial.vector.layers import LayerSource, checked_crs, geometries_and_crs, open_layer
from ...tables.reading.reader import read_table
from ...tables.schema.fields import NAME

MIN_NAMED_SHARE = 0.25  # a reach takes a river's name if this share of its cells lie on that river


class RiverLines:
    """A layer of rivers, as the `cells` of a grid that they cross. It is refused if they cross none."""

    def __init__(self, source: LayerSource, grid: PaddedGrid, feedback: Feedback) -> None:
        raw = open_layer(source, tr("rivers"), (NAME,), feedback)
        geometries, crs = geometries_and_crs(raw)
        lines, row_of_line = _single_lines(geometries)
        if not lines:
            raise InputError(tr("“{layer}” has no lines. Choose a layer of rivers drawn as lines.", layer=raw.name))
        vertices = np.vstack(lines)
        bounds = (*vertices.min(axis=0), *vertices.max(axis=0))
        self.cells, line_of_cell = grid.cells_along(lines, checked_crs(crs, raw.name, bounds))
        if not len(self.cells):
            raise InputError(tr("No line of “{layer}” is on the raster. Check the CRS of both.", layer=raw.name))

        river_names = read_table(raw, raw.name, (NAME,), feedback)["name"]
        cell_names = river_names[row_of_line[line_of_cell]]
        self._name_of_cell = {cell: name for cell, name in zip(self.cells.tolist(), cell_names) if name}

    def name_along(self, reach: Sequence[int]) -> str | None:
        """Return the name of the river that most of a reach's cells lie on, or None if too few do."""
        name_counts = Counter(self._name_of_cell[cell] for cell in reach if cell in self._name_of_cell)
        if not name_counts:
            return None
        name, cell_count = name_counts.most_common(1)[0]
        return name if cell_count >= MIN_NAMED_SHARE * len(reach) else None


def _single_lines(geometries: Iterable[BaseGeometry]) -> tuple[list[Array], Array]:
    """Return each line among the geometries and their parts as vertices × (x, y), and the row that each comes from."""
    lines = []
    rows = []
    for row, geometry in enumerate(geometries):
        for part in getattr(geometry, "geoms", [geometry]):
            if isinstance(part, LineString) and not part.is_empty:
                lines.append(np.array(part.coords)[:, :2])
                rows.append(row)
    return lines, np.array(rows)
